(** * Algorithm 9 serves each ready tree within a frame

    While a tree waits, the pointer cannot pass it, so no other tree is served twice before it. All
    that are served are open, and a frame has a round for each of those. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Import Trees.
From Congest Require Import TreeFacts.
From Congest Require Import Frames.
From Congest Require Import Courier.
From Congest Require Import ParcelFlow.
From Congest Require Import CourierRuns.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma in_turn_ready : serves_ready in_turn.
Proof.
move=> r pointer ready open c /=; case E: (_ ++ _) => [|d s] // [<-].
by have := mem_head d s; rewrite -E mem_cat mem_filter => /orP[/andP[]|].
Qed.

Lemma count_lt (T : eqType) (a b : pred T) s x :
  {in s, subpred a b} -> x \in s -> ~~ a x -> b x -> count a s < count b s.
Proof.
move=> ab xs /negbTE ax bx; rewrite !count_sum !(big_rem x xs) /= ax bx ltnS !big_seq.
by apply: leq_sum => y /mem_rem/ab; case: (a y) => // ->.
Qed.

Lemma first_in_range (a : pred nat) lo k :
  if ohead [seq c <- iota lo k | a c] is Some d
  then [/\ a d, lo <= d < lo + k & forall c, lo <= c < d -> ~~ a c]
  else forall c, lo <= c < lo + k -> ~~ a c.
Proof.
elim: k lo => [|k IH] lo /=; first by move=> c; lia.
case: ifPn => [alo|nlo] /=; first by split=> // [|c]; lia.
case: ohead (IH lo.+1) => [d [ad range none]|none]; [split=> //; first lia|];
  by move=> c ?; case: (eqVneq c lo) => [->//|?]; apply: none; lia.
Qed.

(** The place of c in the cyclic order that starts at p. *)
Definition turn_from q p c := if p <= c then c else c + q.

Lemma in_turnP q (a : pred nat) r p open c : c < q -> a c ->
  exists2 d, in_turn r p [seq c <- iota 0 q | a c] open = (d.+1, Some d) &
    [/\ d < q, a d & turn_from q p d <= turn_from q p c].
Proof.
move=> cq ac; rewrite /in_turn -filter_predI /turn_from.
have := first_in_range (predI (leq p) a) 0 q.
case: (filter (predI _ _) _) => [|d _] /= => [none_later|[/andP[pd ad] dq least]].
  case: ohead (first_in_range a 0 q) => [d [ad dq least]|/(_ c cq)/negP//]; exists d => //.
  by split=> //; move: (none_later c) (least c); rewrite ac; do 2!case: ifP; lia.
by exists d => //; split=> //; move: (least c); rewrite ac; do 2!case: ifP; lia.
Qed.

Section InTurn.
Variables (P : eqType) (n : nat) (trees : seq tree) (own : nat -> nat -> P).
Variables (f : flow n trees own) (pointer : nat -> nat -> nat).
Hypotheses (valid : all (is_tree n) trees) (is_light : light n trees).
Hypothesis turns : obeys f in_turn pointer.
Local Notation q := (size trees).
Local Notation done r v c := (size (passed f r v c)).

(** Each round that passes c over leaves fewer open trees between the pointer and c. *)
Lemma served_in_turn r k v c : v < n -> c < q -> is_ready f r v c ->
  count (is_open f r v) (iota 0 q) <= k -> done r v c < done (r + k) v c.
Proof.
move=> vn cq ready few.
pose ahead r d := is_open f r v d && (turn_from q (pointer r v) d <= turn_from q (pointer r v) c).
have {few} : count (ahead r) (iota 0 q) <= k by apply: leq_trans few; apply: sub_count => d /andP[].
elim: k r ready => [|k IH] r ready few.
  move: few; rewrite leqNgt -has_count => /hasP[]; exists c; first by rewrite mem_iota.
  by rewrite /ahead ready_is_open ?leqnn.
have [d] := in_turnP r.+1 (pointer r v) [seq c <- iota 0 q | is_open f r v c] cq ready.
rewrite turns // -addSnnS => -[moved serves] [dq ready_d before].
have [now|later] := eqVneq d c.
  apply: leq_trans (done_grows f v c (leq_addr k r.+1)).
  by rewrite done_next // serves now eqxx addn1.
apply: leq_ltn_trans (done_grows f v c (leqnSn r)) (IH _ _ _).
  by apply: stays_ready; rewrite // serves.
rewrite -ltnS; apply: leq_trans few.
apply: (@count_lt _ _ _ _ d); rewrite ?mem_iota /ahead ?moved //.
- move=> /= e /[!mem_iota] eq /andP[/(was_open (leqnSn r))-> /=].
  by move: (pointer r v) eq cq dq later before; rewrite /turn_from; clear=> p; do 5!case: ifP; lia.
- by apply/nandP; right; move: cq later; rewrite /turn_from; clear; do 2!case: ifP; lia.
by rewrite ready_is_open.
Qed.

Theorem progress_in_turn F : progress f (frames_end false n q F) F.
Proof.
elim: F => [v c|F IH]; first by rewrite minn0.
rewrite frames_endS; apply: (one_frame valid IH (leq_addr _ _)) => v c vn cq ready.
exact/served_in_turn/few_open.
Qed.

End InTurn.
