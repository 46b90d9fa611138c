(** * The nodes build the trees of Csssp.v

    A member at depth d joins in round d + 1 of the confirmation, and its parent hears of it in the
    next. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export BuildCsssp BellmanFordRuns CssspForest.
From Congest Require Import TreeFacts CssspBellmanFord CssspTrees.

Set Implicit Arguments.
Unset Strict Implicit.

Section OneTree.
Variables (g : digraph) (h x : nat).
Local Notation n := (order g).
Hypothesis xn : x < n.
Local Notation table := (csssp_tree g h x).
Local Notation t := (tree_of g h x).
Local Notation own := (cell (bellman_ford g x (2 * h))).
Let fits := tree_of_fits h xn.
Let tree_t := tree_of_is_tree h xn.

Lemma member_own v : member t v -> own v = cell table v.
Proof. by rewrite member_cell; case held: (cell table v) => [e|//] _; apply: tree_final held. Qed.

Let joins_in r u := member t u && (r == (depth t u).+1).
Let sent r u := to_each (if joins_in r u then neighbours g u else [::]) (joining (own u)).

Lemma confirm_mail r v : mail_to n (sent r) v =
  [seq (u, joining (own u)) | u <- iota 0 n & joins_in r u && linked g u v].
Proof.
rewrite (@mail_to_each _ _ (fun u => if joins_in r u then neighbours g u else [::])
                       (joining \o own)).
  by congr map; apply: eq_filter => u; case: (joins_in r u); rewrite ?mem_neighbours.
by move=> u _; split=> //; case: ifP; rewrite ?neighbours_uniq.
Qed.

Lemma offered_joining u v : member t u -> linked g u v ->
  offered (view_of g v) (u, joining (own u)) = offer g table u v.
Proof.
move=> m; rewrite linked_sym offerE /offered member_own // => /arc_from_view->.
by move: m; rewrite member_cell; case: (cell table u) => // -[[? ?] ?].
Qed.

Lemma joins_on_time r v :
  joins_now (view_of g v) h r.+1 (mail_to n (sent r) v) (own v) = joins_in r.+1 v.
Proof.
case final: (own v) => [[l [u|]]|]; last 1 first.
- by apply/esym/andP => -[/[dup] /member_own]; rewrite member_cell final => <-.
- rewrite /joins_now confirm_mail has_map; apply/andP/andP => [[/leP short /hasP[w]]|[m /eqP[->]]].
    rewrite mem_filter => /andP[/andP[/andP[m /eqP->] near] _] /andP[/eqP same].
    rewrite [_.1]/= in same; rewrite offered_joining // same => /eqP made.
    have [-> -> _] := cell_seat (tree_closed _ _ _ u _ _ final erefl short made).
    by have [e [? [/cell_seat[_ -> _] [_ ->]]]] := (offer_some _ _ _ _ _).1 made; rewrite /= -addn1.
  move: (final); rewrite member_own // => held.
  have [/leP short [e [w [above [step /= sum]]]]] := tree_parent _ _ _ u _ _ held erefl.
  have [[mu du _] [_ dv /= pv]] := (cell_seat above, cell_seat held).
  have deeper : depth t v = (depth t u).+1 by rewrite du dv sum /=; lia.
  have near : linked g u v by rewrite linked_sym -pv (fits_parent fits) // deeper.
  split=> //; apply/hasP; exists u.
    by rewrite mem_filter /joins_in mu deeper eqxx near mem_iota; case/linked_lt: near.
  by apply/andP; split=> //; rewrite offered_joining // offerE above sum (extend_arc _ step).
have [[-> _] _] := bellman_ford_justified _ _ (ltP xn) _ _ _ final.
by rewrite /joins_in; have [-> -> _] := cell_seat (csssp_root _ h _ (ltP xn)).
Qed.

Lemma children_on_time r v :
  [seq m.1 | m <- mail_to n (sent r) v & nth None m.2 2 == Some v] =
  if r == (depth t v).+2 then children n t v else [::].
Proof.
have names u : member t u -> (nth None (joining (own u)) 2 == Some v) = (u \in children n t v).
  move=> m; rewrite member_own // (mem_children tree_t); apply/eqP/andP.
    case held: (cell table u) => [[l p]|//] /= via.
    by have [|-> ->] := (tree_arcP h xn v u).1; first by exists (Build_entry l p).
  by case=> below /eqP via; have [[l p] [-> ?]] := (tree_arcP h xn v u).2 (conj below via).
rewrite confirm_mail filter_map -map_comp map_id -filter_predI.
rewrite (@eq_filter _ _ (fun u => (r == (depth t v).+2) && (u \in children n t v))).
  case: ifP => _; last exact: filter_pred0.
  by apply/esym/subseq_uniqP; [apply: iota_uniq | apply: subseq_trans; apply: filter_subseq].
move=> u; rewrite /= /joins_in; have [child|other] := boolP (u \in children n t v).
  have [m _ _ ->] := child_below tree_t child.
  by rewrite names // child m linked_sym (allP (fits_children fits v)).
by case m: (member t u); rewrite ?andbF // names // (negbTE other).
Qed.

Lemma joining_fits v : sendable g (joining (own v)).
Proof.
have := within_fits (2 * h) v xn; rewrite /delta_within.
case final: (own v) => [[l above]|//] /andP[distance hops]; rewrite /message_fits /= distance hops.
case: above final {distance hops} => // u /(bellman_ford_justified _ _ (ltP xn)).
by case=> -[[k [w [_ [/has_arcP[/id_fits->]]]]]].
Qed.

Let state r v :=
  (member t v && (depth t v < r), if (depth t v).+2 < r then children n t v else [::]).

Lemma confirmation_runs :
  within g (fun v => for_rounds h.+1 (confirm_step (view_of g v) h (own v)) (not_before h.+2)
                       (false, [::]))
    h.+1 (fun v => (member t v, children n t v)).
Proof.
apply: (@for_rounds_within _ _ _ (fun v => confirm_step (view_of g v) h (own v)) state sent _
  (fun=> not_before h.+2)).
- split=> [v _|r v _ _|r v _ _|r v _ _].
  + by rewrite /sent /joins_in andbF.
  + rewrite /confirm_step joins_on_time children_on_time /state /joins_in /=; congr pair;
      first by lia.
    by rewrite [_ < r.+1]ltnS; case: ltngtP; rewrite ?cats0.
  + by rewrite /confirm_step joins_on_time neighbours_of_view /sent; case: ifP.
  rewrite /sent; case: ifP => // _.
  by rewrite lawful_to_each ?neighbours_uniq ?filter_all ?joining_fits.
- move=> v [//|r] [b s] [//|[//|later]] *; rewrite /confirm_step.
  by case: (own v) => [[l [u|]]|]; rewrite /= ?andbF orbF cats0.
- by move=> v _; rewrite /state andbF.
move=> v _; rewrite /state; have low := fits_depth fits v; congr pair; first by lia.
by case: ifP => // ?; apply: (fits_childless fits); lia.
Qed.

Lemma build_tree_runs :
  within g (fun v => build_tree (view_of g v) h x) (3 * h + 1) (place_of n t).
Proof.
have -> : 3 * h + 1 = 2 * h + h.+1 by lia.
apply: within_bind (search_from_runs _ _ _) _; apply: within_map confirmation_runs _ => v _.
rewrite /place_from /place_of [_.1]/=; case: ifP => // /[dup] /member_own->; rewrite member_cell.
by case held: (cell table v) => [e|//] _; have [_ -> ->] := cell_seat held.
Qed.

End OneTree.

Theorem build_csssp_runs g h roots : all (gtn (order g)) roots ->
  within g (fun v => build_csssp (view_of g v) h roots) (size roots * (3 * h + 1))
    (places_of (order g) (trees_of g h roots)).
Proof.
move/allP=> inside; apply: within_eq.
- by apply: (within_for_each (items := roots)) => x /inside xn; apply: (build_tree_runs h xn).
- by [].
by move=> v _; rewrite /places_of -map_comp.
Qed.

Corollary build_in_trees_runs g h roots : all (gtn (order g)) roots ->
  within g (fun v => build_csssp (turned (view_of g v)) h roots) (size roots * (3 * h + 1))
    (places_of (order g) (trees_of (reversed g) h roots)).
Proof.
move=> inside; apply: (within_turned (F := fun node => build_csssp node h roots)).
exact: (@build_csssp_runs (reversed g)).
Qed.
