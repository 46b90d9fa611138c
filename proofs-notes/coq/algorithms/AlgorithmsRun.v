(** * Algorithm 1 with each blocker set, on one connected network *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import IntegerRoots SevenSteps FindBlockers DrawBlockers FindHittingSet.
From Congest Require Import ClosedFormsGrow.
From Congest Require Export Algorithms.

Definition answers g (algorithm : view -> program (seq route)) (rounds : nat) : Prop :=
  exists2 tables : nat -> seq route,
    forall v, v < order g -> size (tables v) = order g /\
      forall x, x < order g -> true_route g x v (nth None (tables v) x) &
    within g (fun v => algorithm (view_of g v)) rounds tables.

Lemma paper_heights_fit hops n : hops != Some 0 -> 0 < n ->
  let: (h, H) := paper_heights hops n in
  [/\ 0 < h, 0 < H, n <= (if hops is Some _ then ceil_div n h else H) * h & n <= ceil_cbrt n * H].
Proof.
move=> valid some /=; have positive x : 0 < x -> 0 < ceil_cbrt x by case: x.
have product : n <= ceil_cbrt n * ceil_cbrt (n * n).
  rewrite -(@leq_exp2r _ _ 3) // expnMn [n ^ 3]expnS -mulnn.
  by apply: leq_mul; rewrite -ceil_cbrtP.
case: hops valid => [[|h]|] //= _; split; rewrite ?positive ?muln_gt0 ?some //.
  by rewrite -ceil_divP.
by rewrite mulnC.
Qed.

Theorem paper_answers o g : hops o != Some 0 -> connected g ->
  answers g (paper o) (paper_bound (hops o) (order g)).
Proof.
move=> valid joined; have [tall taller wide wider] := paper_heights_fit _ _ valid joined.1.
apply: (seven_steps_runs _ _ _ _ _ _ _ _ _ joined tall taller) => trees forest few.
  exact: find_blockers_meets_contract joined tall forest few wide.
exact: find_blockers_meets_contract joined taller forest few wider.
Qed.

Theorem hitting_set_answers o g : hops o != Some 0 -> connected g ->
  answers g (hitting_set o) (hitting_set_bound (hops o) (order g)).
Proof.
move=> /(hitting_set_heights_valid _ (order g)) + joined.
rewrite /answers /hitting_set /hitting_set_bound /hitting_set_bounds.
cbn [network_size view_of].
case: (hitting_set_heights _ _) => h H [tall taller _].
apply: (seven_steps_runs _ _ _ _ _ _ _ _ _ joined tall taller) => trees forest few.
  exact: find_hitting_set_meets_contract joined tall forest few.
exact: find_hitting_set_meets_contract joined taller forest few.
Qed.

Theorem randomized_answers o : hops o != Some 0 -> exists bound, forall draws g, connected g ->
  answers g (randomized o draws) (bound (order g)).
Proof.
move=> valid; exists (fun n => let: (h, H) := paper_heights (hops o) n in
  let q := greedy_size n n n in
  sumn (seven_steps_bounds n h H q (draw_rounds n n h n) (greedy_size n q n)
                           (draw_rounds n q H n))).
move=> draws g joined; have [tall taller _ _] := paper_heights_fit _ _ valid joined.1.
have meets h trees S : 0 < h -> is_forest g h trees -> size trees <= S ->
    finds_blockers (drawn_blockers o draws) g h trees
      (greedy_size (order g) S (order g)) (draw_rounds (order g) S h (order g)).
  move=> pos forest few; have [Q [? ? ? ? ran]] := draw_blockers_meets_contract (set_first o)
    (draws (size trees) h) g h trees S (order g) joined pos forest few (leq_pmulr _ pos).
  exists Q; split; try assumption.
  by apply: within_eq ran _ _ => [v _|//]; rewrite /drawn_blockers size_map.
apply: (seven_steps_runs _ _ _ _ _ _ _ _ _ joined tall taller) => trees forest few.
  exact: meets tall forest few.
exact: meets taller forest few.
Qed.
