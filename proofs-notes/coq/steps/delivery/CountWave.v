(** * A wave from one node through all trees at once

    The node b starts tree c in round c + 1, and every message is passed on in the round in which it
    is read. If a node v lies the same number of hops, [lag v], from b in all trees in which the
    wave reaches it, then all that v reads in one round is about one tree, and no two messages meet
    on a link. The wave takes q + H rounds. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export TreePass.
From Congest Require Import ForestFacts.

Set Implicit Arguments.
Unset Strict Implicit.

(** From a count and the number heard, or [None] at b: the new count and what to pass on. *)
Definition reaction : Type := nat -> option nat -> nat * option nat.

Definition wave_news (starts : bool) (trees r : nat) (inbox : mail) : option (nat * option nat) :=
  if inbox is m :: _ then Some (number_at m.2 0, Some (number_in m))
  else if starts && (r <= trees) then Some (r.-1, None) else None.

Definition wave_step (toward : option place -> seq nat) (react : reaction) starts (own : places) :
    stepper (seq nat) :=
  let trees := size own in fun r inbox counts =>
  if wave_news starts trees r inbox is Some (c, heard) then
    let: (count, told) := react (nth 0 counts c) heard in
    (set_nth 0 counts c count,
     if told is Some x then to_each (toward (nth None own c)) (tree_message c x) else [::])
  else (counts, [::]).

Definition count_wave toward react starts (H : nat) own (counts : seq nat) : program (seq nat) :=
  for_rounds (size own + H) (wave_step toward react starts own) restless counts.

Section Wave.
Variables (g : digraph) (H b : nat) (trees : seq tree).
Variables (toward : option place -> seq nat) (react : reaction).

(** In tree t the wave takes v's count from [old] to [new]. If v [tells], it sends [word t]. *)
Variables (old new : tree -> nat -> nat) (tells : tree -> nat -> bool) (word : tree -> nat).
Variable lag : nat -> nat.

Local Notation n := (order g).
Local Notation q := (size trees).
Local Notation T c := (nth no_tree trees c).
Local Notation next t v := (toward (place_of n t v)).
Local Notation reached t v := (has (fun u => tells t u && (v \in next t u)) (iota 0 n)).

Hypothesis over_links : forall c v, c < q -> uniq (next (T c) v) && all (linked g v) (next (T c) v).
Hypothesis lag_start : lag b = 0.
Hypothesis lag_small : forall v, lag v <= H.+1.
Hypothesis lag_next : forall c u v,
  c < q -> tells (T c) u -> v \in next (T c) u -> lag v = (lag u).+1.
Hypothesis index_fits : forall c, c < q -> in_word g c.
Hypothesis told_fits : forall c v, c < q -> tells (T c) v -> in_word g (word (T c)).
Hypothesis reacts : forall c v, c < q -> let t := T c in
  if (v == b) || reached t v then
    react (old t v) (if v == b then None else Some (word t))
    = (new t v, if tells t v then Some (word t) else None)
  else new t v = old t v /\ tells t v = false.

(** The tree that v deals with in round r, if it is busy. *)
Let due r v := r - (lag v).+1.
Let busy r v := (lag v < r) && (due r v < q).
Let receivers r v := if busy r v && tells (T (due r v)) v then next (T (due r v)) v else [::].
Let words r v := tree_message (due r v) (word (T (due r v))).
Let sent r v := to_each (receivers r v) (words r v).
Let state r v := mkseq (fun c => if c + lag v < r then new (T c) v else old (T c) v) q.

Lemma wave_receivers r v : uniq (receivers r v) && all (linked g v) (receivers r v).
Proof. by rewrite /receivers; case: ifP => // /andP[/andP[_ /over_links]]. Qed.

Lemma wave_mail r v : let t := T (due r.+1 v) in
  mail_to n (sent r) v =
  [seq (u, words r.+1 v) | u <- iota 0 n & busy r.+1 v && (tells t u && (v \in next t u))].
Proof.
move=> t; rewrite (@mail_to_each _ _ (receivers r) (words r)); last first.
  by move=> u _; case/andP: (wave_receivers r u).
have shift u : lag v = (lag u).+1 -> due r u = due r.+1 v /\ busy r u = busy r.+1 v.
  by rewrite /busy /due => ->.
have from u : v \in receivers r u -> lag v = (lag u).+1.
  by rewrite /receivers; case: ifP => // /andP[/andP[_]]; apply: lag_next.
rewrite -(@eq_filter _ (fun u => v \in receivers r u) (fun u => busy r.+1 v && _)).
  by apply/eq_in_map => u /[!mem_filter] /andP[/from/shift[same _] _]; rewrite /words same.
move=> u; apply/idP/and3P => [to_v|[now told to_v]].
  by have [] := shift u (from u to_v); move: to_v; rewrite /receivers => /[swap]-> /[swap]->;
     case: ifP => // /andP[].
by rewrite /receivers; have [-> ->] := shift u (lag_next (andP now).2 told to_v); rewrite now told.
Qed.

Lemma wave_news_at r v : let c := due r.+1 v in
  wave_news (v == b) q r.+1 (mail_to n (sent r) v) =
  if busy r.+1 v && ((v == b) || reached (T c) v)
  then Some (c, if v == b then None else Some (word (T c))) else None.
Proof.
move=> c; rewrite wave_mail -/c; case now: (busy r.+1 v) => /=; last first.
  by rewrite filter_pred0 /=; case: eqP now => // ->; rewrite /busy /due lag_start subn1 /= => ->.
have lt : c < q := (andP now).2.
rewrite has_filter; case E: (filter _ _) => [|u ?] /=.
  by case: eqP lt => //= at_b; rewrite /c /due at_b lag_start subn1 /= => ->.
have := mem_filter (fun u => tells (T c) u && (v \in next (T c) u)) u (iota 0 n).
rewrite E mem_head => /esym/andP[/andP[told /(lag_next lt told)]].
by case: eqP => [->|//]; rewrite lag_start.
Qed.

Lemma wave_state r v : let c := due r.+1 v in
  state r.+1 v = if busy r.+1 v then set_nth 0 (state r v) c (new (T c) v) else state r v.
Proof.
move=> c; case: ifP => [/andP[late lt]|idle]; last first.
  apply/eq_in_map => i /[!mem_iota] lt; congr (if _ then _ else _).
  by move: idle lt; rewrite /busy /due; clear; lia.
apply: (@eq_from_nth _ 0) => [|i]; first by rewrite size_set_nth !size_mkseq; apply/esym/maxn_idPr.
rewrite size_mkseq nth_set_nth /= => inside; rewrite !nth_mkseq //.
case: eqP => [->|other]; first by rewrite ifT //; move: late; rewrite /c /due; clear; lia.
by congr (if _ then _ else _); move: other; rewrite /c /due; clear; lia.
Qed.

Lemma wave_step_at r v :
  wave_step toward react (v == b) (places_of n trees v) r.+1 (mail_to n (sent r) v) (state r v)
  = (state r.+1 v, sent r.+1 v).
Proof.
rewrite /wave_step size_places_of wave_news_at wave_state /sent /receivers /words.
set c := due r.+1 v; case now: (busy r.+1 v) => //=; have [late lt] := andP now.
have before : nth 0 (state r v) c = old (T c) v.
  by rewrite nth_mkseq // ifF //; move: late; rewrite /c /due; clear; lia.
have /= := reacts v lt; rewrite -/c; case: (_ || _) => [acts|[-> ->]].
  by rewrite before acts nth_places_of; case: (tells _ _).
rewrite -before; congr (_, _); apply: (@eq_from_nth _ 0) => [|i _].
  by rewrite size_set_nth size_mkseq; apply/esym/maxn_idPr.
by rewrite nth_set_nth /=; case: eqP => [->|].
Qed.

Theorem count_wave_runs :
  within g (fun v => count_wave toward react (v == b) H (places_of n trees v)
                       [seq old t v | t <- trees])
    (q + H) (fun v => [seq new t v | t <- trees]).
Proof.
have by_index (f : tree -> nat) : map f trees = mkseq (fun c => f (T c)) q.
  by rewrite -{1}(mkseq_nth no_tree trees) -map_comp.
pose step v := wave_step toward react (v == b) (places_of n trees v).
apply: within_eq (@for_rounds_within g _ _ step state sent (q + H) (fun=> restless) _ _ _ _
                    (fun _ _ => erefl) (fun _ _ => erefl)) _ _.
- split=> [//|r v _ _|r v _ _|r v _ _]; rewrite /step ?wave_step_at //.
  case/andP: (wave_receivers r.+1 v); rewrite /sent /receivers.
  case: ifP => // /andP[/andP[_ lt] /(told_fits lt) small] *.
  by rewrite lawful_to_each // two_words_fit index_fits.
- exact: restless_idle.
- by move=> v _; rewrite /count_wave size_places_of by_index.
move=> v _; rewrite by_index; apply/eq_in_map => c /[!mem_iota] lt; rewrite ifT //.
by move: lt (lag_small v); clear; lia.
Qed.

End Wave.
