(** * The leaf of each open path learns the nodes on it

    Before: each node knows its places and which of them are covered. In a tree's h rounds an open
    place below the root sends its own id to its children, and then passes on the ids that reach
    it, one per round. After: a node knows, for each tree, the open path that ends in it. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Mail Forest.
From Congest Require Import ForestFacts TreePass.

(** The state is the ids so far, from the node's own upwards. *)
Definition relay_ancestors (me c : nat) (open : bool) (below : seq nat) : stepper (seq nat) :=
  fun r inbox known =>
    let fresh := if ~~ open then [::] else if r == 1 then [:: me] else map number_in inbox in
    if fresh is x :: _ then (rcons known x, to_each below (tree_message c x)) else (known, [::]).

Definition collect_ancestors (me h : nat) (own : places) (covered : seq nat) :
    program (seq (seq nat)) :=
  tree_by_tree own covered (fun c p closed =>
    let open := (closed == 0) && (0 < depth_at p) in
    let* known := for_rounds h (relay_ancestors me c open (children_at p)) restless [::] in
    Halt (if depth_at p == h then known else [::])).

Section OneTree.
Variables (g : digraph) (h c : nat) (t : tree) (Q : seq nat).
Hypotheses (index : in_word g c) (fits : fits_network g h t).
Let ok := fits_is_tree fits.

Let open v := ~~ covered_by Q t v && (0 < depth t v).
Let speaks r v := [&& ~~ covered_by Q t v, 0 < r & r <= depth t v].
Let state r v := if covered_by Q t v then [::] else take r (path_to t v).
Let id_sent r v := tree_message c (nth 0 (path_to t v) r.-1).
Let receivers r v := if speaks r v then children (order g) t v else [::].
Let sent r v := to_each (receivers r v) (id_sent r v).
Let step v := relay_ancestors v c (open v) (children (order g) t v).

Lemma relay_ancestors_step r v :
  step v r.+1 (mail_to (order g) (sent r) v) (state r v) = (state r.+1 v, sent r.+1 v).
Proof.
rewrite (@mail_to_each _ _ (receivers r) (id_sent r)); last first.
  by move=> u _; split=> //; rewrite /receivers; case: ifP; rewrite ?children_uniq.
rewrite senders_above // /step /relay_ancestors /open /state /sent /receivers /speaks /id_sent.
case uncovered: (covered_by Q t v) => //=; case: posnP => [top|below] /=.
  by rewrite path_to_top // top.
move: uncovered; rewrite (covered_by_parent ok) // (path_to_parent ok below) => /norP[_ ->].
case: r => [|r] /=; first by rewrite take0 below.
have [_ ->] := parent_above ok below; rewrite ltnS -size_path_to.
case: ltnP => [more|done] /=; first by rewrite (take_nth 0 more).
by rewrite !take_oversize // ltnW.
Qed.

Lemma relay_ancestors_runs :
  within g (fun v => for_rounds h (step v) restless [::]) h
    (fun v => if covered_by Q t v then [::] else path_to t v).
Proof.
apply: (@for_rounds_within _ _ _ _ state sent);
  [split | exact: restless_idle | move=> v _ | move=> v _].
- by move=> v _; rewrite /sent /receivers /speaks andbF.
- by move=> r v _ _; rewrite relay_ancestors_step.
- by move=> r v _ _; rewrite relay_ancestors_step.
- move=> r v _ _; rewrite /sent /receivers; case: ifP => // _.
  rewrite lawful_to_each ?children_uniq ?(fits_children fits) // two_words_fit index /=.
  have [/(all_nthP 0 (path_to_lt ok v))/id_fits//|over] := ltnP r (size (path_to t v)).
  by rewrite nth_default ?zero_fits.
- by rewrite /state take0 if_same.
by rewrite /state take_oversize // size_path_to leqW ?(fits_depth fits).
Qed.

End OneTree.

Lemma collect_ancestors_runs g h trees Q : 0 < h -> is_forest g h trees ->
  within g (fun v => collect_ancestors v h (places_of (order g) trees v)
                       (on_places trees (covered_by Q) v))
    (size trees * h)
    (fun v => [seq if [&& member t v, depth t v == h & ~~ covered_by Q t v]
                   then path_to t v else [::] | t <- trees]).
Proof.
move=> tall forest; apply: tree_by_tree_runs => // c t index fits.
apply: (@within_map _ _ _ _ _ _ _ (fun v => if covered_by Q t v then [::] else path_to t v)).
  apply: within_eq (relay_ancestors_runs _ _ c _ Q index fits) _ _ => // v _.
  rewrite depth_at_place (children_at_place _ (fits_is_tree fits)).
  case: (posnP (depth t v)) => [_|/member_of_depth->]; rewrite ?andbF //.
  by case: (covered_by Q t v).
move=> v _; rewrite depth_at_place; case: eqP => [leaf|_]; rewrite ?andbF //.
by rewrite member_of_depth ?leaf //; case: (covered_by Q t v).
Qed.
