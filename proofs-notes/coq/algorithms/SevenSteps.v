(** * Algorithm 1 is right, and keeps to its bounds, with any blocker set and any delivery *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export AlgorithmOne BlockerContract ClosedForms.
From Congest Require Import IntegerRoots ClosedFormsGrow Parcels NearPairs ExtensionRuns.

(** After Step 6 each blocker has its true label from each source. *)
Lemma deliver_runs {find} staged {g H Q r second} :
  connected g -> 0 < H -> all (gtn (order g)) Q -> size Q <= order g ->
  finds_blockers find g H (in_trees_of g H Q) r second ->
  within g (fun v => deliver find staged (view_of g v) (station_of g v) H Q
                       [seq delta g v c | c <- Q])
    (size Q * (3 * H + 1) + (second + relay_rounds g r) +
     near_rounds g staged H (size Q) (size (bottlenecks_of g H Q)))
    (labels_at_blocker g Q).
Proof.
move=> whole pos inside few /(serve_far_pairs_runs whole inside)[far far_spec first].
have [near near_spec then_] := serve_near_pairs_runs inside few staged whole pos.
apply: within_bind first _; apply: within_map then_ _ => c _; rewrite /labels_at_blocker /=.
case: ifP => // listed; apply/eq_in_map => x /[!mem_iota] xn.
have [far_low far_exact] := far_spec x c xn listed.
have [near_low near_exact] := near_spec x c xn listed.
apply: no_worse_anti; last by rewrite above_better far_low.
case known: (delta g x c) => [l|//]; rewrite -known; have [short|long] := leqP l.2 H.
  by rewrite -near_exact ?better_right //; exists l.
by rewrite -far_exact ?better_left //; exists l.
Qed.

Lemma near_rounds_le {g} staged H {Q q} : connected g -> size Q <= q ->
  let n := order g in let d := n.-1 in let b := floor_sqrt q in
  near_rounds g staged H (size Q) (size (bottlenecks_of g H Q)) <=
  (q * H + 4 * d + n + b * (4 * d + n + 2 * (q + H))) +
  (4 * d + b * (3 * n - 2) + (q * H + staged_rounds n q)).
Proof.
move=> /leader_depth_lt deep few /=; set n := order g; have shallow : leader_depth g <= n.-1 by lia.
have cuts : size (bottlenecks_of g H Q) <= floor_sqrt q.
  by rewrite floor_sqrtP (leq_trans (few_bottlenecks_of _ _ _)).
have frames : schedule_rounds staged n (size Q) <= staged_rounds n q.
  by apply: leq_trans (schedule_rounds_le _ _ _) _; apply: staged_rounds_mono.
by rewrite /near_rounds /relay_rounds; do ![done | apply: leq_add | apply: leq_mul].
Qed.

Definition answers g (algorithm : view -> program (seq route)) (rounds : nat) : Prop :=
  exists2 tables : nat -> seq route,
    forall v, v < order g -> size (tables v) = order g /\
      forall x, x < order g -> true_route g x v (nth None (tables v) x) &
    within g (fun v => algorithm (view_of g v)) rounds tables.

(** All that Algorithm 1 needs of a delivery is that each blocker learns its true labels. *)
Theorem algorithm_one_runs {find} (step_6 : delivery) {g h Q q first sixth} : connected g ->
  finds_these find g h (trees_of g h (iota 0 (order g))) q first Q ->
  within g (fun v => step_6 (view_of g v) (station_of g v) Q [seq delta g v c | c <- Q])
    sixth (labels_at_blocker g Q) ->
  let n := order g in let d := n.-1 in
  answers g (algorithm_one find step_6 h)
    (sumn [:: 3 * d + 2; n * (3 * h + 1); first; q * h; 4 * d + q * q.-1; sixth; n * h; n]).
Proof.
move=> whole [increasing inside hit few selected] delivered n d.
have at_most_n := size_increasing increasing inside.
exists (routes_to g); first exact: routes_to_true.
have sources : all (gtn (order g)) (iota 0 (order g)) by apply/allP => v /[!mem_iota].
have covered : blocks_all g h (iota 0 (order g)) Q by apply/andP.
apply: within_le.
  apply: within_bind (@build_leader_tree_runs g whole) _.
  apply: within_bind (build_csssp_runs h sources) _.
  apply: within_bind selected _.
  apply: within_bind (extend_to_all_runs covered).
  have steps_3_to_6 := within_bind (K := fun v => step_6 (view_of g v) (station_of g v) Q)
    (blocker_distances_runs whole covered at_most_n) delivered.
  by case: nilP => [empty|_]; [apply: within_halt; rewrite empty | apply: steps_3_to_6].
have deep := @leader_depth_lt g whole; have toward : size Q * h <= q * h by rewrite leq_mul.
have between : size Q * (size Q).-1 <= q * q.-1 by rewrite leq_mul // -!subn1 leq_sub2r.
by rewrite {}/d {}/n; clear -deep toward between; rewrite size_iota /=; lia.
Qed.

Lemma answers_le {g algorithm rounds more} :
  answers g algorithm rounds -> rounds <= more -> answers g algorithm more.
Proof. by case=> tables right ran le; exists tables => //; apply: within_le ran le. Qed.

(** The rounds for the second blockers may depend on the blockers Q. *)
Theorem seven_steps_after {find find_second} staged {g h H Q q first r second} :
  connected g -> 0 < H ->
  finds_these find g h (trees_of g h (iota 0 (order g))) q first Q ->
  finds_blockers find_second g H (in_trees_of g H Q) r second ->
  answers g (seven_steps find find_second staged h H)
    (sumn (seven_steps_bounds (order g) h H q first r second)).
Proof.
move=> whole pos found; have [increasing inside _ few _] := found.
move=> /(deliver_runs staged whole pos inside (size_increasing increasing inside)) delivered.
apply: answers_le (algorithm_one_runs (fun node st => deliver find_second staged node st H)
  whole found delivered) _.
have /= near := near_rounds_le staged H whole few; have deep := @leader_depth_lt g whole.
have in_trees : size Q * (3 * H + 1) <= q * (3 * H + 1) by rewrite leq_mul.
by clear -near deep in_trees; rewrite /seven_steps_bounds /relay_rounds /=; lia.
Qed.

Corollary seven_steps_runs find staged g h H q first r second : connected g -> 0 < h -> 0 < H ->
  (forall trees, is_forest g h trees -> size trees <= order g ->
     finds_blockers find g h trees q first) ->
  (forall trees, is_forest g H trees -> size trees <= q ->
     finds_blockers find g H trees r second) ->
  answers g (seven_steps find find staged h H)
    (sumn (seven_steps_bounds (order g) h H q first r second)).
Proof.
move=> whole _ pos finds finds_second.
have sources : all (gtn (order g)) (iota 0 (order g)) by apply/allP => v /[!mem_iota].
have [||Q found] := finds _ (trees_of_forest h sources _); rewrite ?size_map ?size_iota //.
have [increasing inside _ few _] := found; apply: (seven_steps_after staged whole pos found).
apply: finds_second (in_trees_forest H inside (size_increasing increasing inside)) _.
by rewrite size_map.
Qed.
