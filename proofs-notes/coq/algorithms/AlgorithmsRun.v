(** * Algorithm 1 with each deterministic blocker set, on one connected network *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import IntegerRoots FindBlockers FindHittingSet ClosedFormsGrow.
From Congest Require Import BuildCssspRuns CssspForest BroadcastDeliveryRuns.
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

Theorem pipelined_answers o g : hops o != Some 0 -> connected g ->
  answers g (pipelined_hitting_set o) (pipelined_bound (hops o) (order g)).
Proof.
move=> /(pipelined_heights_valid _ (order g)) + joined.
rewrite /answers /pipelined_hitting_set /pipelined_bound /pipelined_bounds.
cbn [network_size view_of].
case: (pipelined_heights _ _) => h H [tall taller _].
apply: (seven_steps_runs _ _ _ _ _ _ _ _ _ joined tall taller) => trees forest few.
  exact: hitting_set_within_limits joined tall forest few.
exact: hitting_set_within_limits joined taller forest few.
Qed.

Theorem broadcast_answers o g : hops o != Some 0 -> connected g ->
  answers g (broadcast_hitting_set o) (broadcast_bound (hops o) (order g)).
Proof.
move=> /(broadcast_height_valid _ (order g)) + joined.
rewrite /answers /broadcast_hitting_set /broadcast_bound /broadcast_bounds.
cbn [network_size view_of]; move: (broadcast_height _ _) => h tall.
have sources : all (gtn (order g)) (iota 0 (order g)) by apply/allP => v /[!mem_iota].
have [||Q found] :=
  hitting_set_within_sharp_limits g h _ (order g) joined tall (trees_of_forest h sources _);
  rewrite ?size_map ?size_iota //.
have [increasing inside _ few _] := found.
apply: (algorithm_one_runs broadcast_to_blockers joined found).
apply: within_le (broadcast_to_blockers_runs g Q joined (size_increasing increasing inside)) _.
by rewrite leq_add ?leq_mul //; have := @leader_depth_lt g joined; clear; lia.
Qed.

Theorem hitting_set_answers o g : hops o != Some 0 -> connected g ->
  answers g (hitting_set o) (hitting_set_bound (hops o) (order g)).
Proof.
rewrite /answers /hitting_set /hitting_set_bound /hitting_set_bounds; cbn [network_size view_of].
by case: (broadcast_is_cheaper _ _); [apply: broadcast_answers | apply: pipelined_answers].
Qed.
