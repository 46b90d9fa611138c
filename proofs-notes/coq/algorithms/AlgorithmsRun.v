(** * Algorithm 1 with each deterministic blocker set, on one connected network *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import IntegerRoots FindBlockers FindHittingSet ClosedFormsGrow.
From Congest Require Export Algorithms SevenSteps.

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
