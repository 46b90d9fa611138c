(** * What the hitting set's runtime checks assert

    These are not the paper's statements. With k = ceil (log2 h), p = 2^-k and a = ceil (n / 2^k),
    sigma is h p - h (h - 1) p^2 / 2. The choices of a step are defined in HittingPoint.v, and the
    set in HittingSteps.v; [hitting_set_rounds] says that the nodes compute just those. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div prime.
From Congest Require Import Points ForestFacts SmallForest.
From Congest Require Import HittingPoint HittingSteps HittingLoop FindHittingSet.

(** Whichever paths are open, some z reaches the mean, and the best y of the first such z closes at
    least sigma P >= 3 P / 8 of them. *)
Theorem hitting_step_closes_its_share n h open (k := up_log 2 h) (P := size open)
    (z := chosen_block n h open) (closed := closed_count n h open) :
  0 < h -> all (is_path n h) open ->
  [/\ z < 2 ^ degree_for n k /\ reaches_mean (space_of n k) h P (meetings (space_of n k) open z),
      P * (2 * h * 2 ^ k - h * h.-1) <= 2 * (2 ^ k * 2 ^ k) * closed /\ 3 * P <= 8 * closed &
      size (left_open n h open) + closed = P].
Proof.
move=> h_gt0 ok.
exact: And3 (some_block_reaches_mean ok) (best_point_closes h_gt0 ok) (size_left_open _ _ _).
Qed.

(** For S trees there are at most t steps, the least with (5/8)^t S 2^k <= 1, and at most t',
    which has 1 - sigma in place of 5/8. Each adds at most a nodes, and so do the leaves of the
    paths that are left. *)
Theorem hitting_set_steps_and_size g h trees S
    (n := order g) (paths := paths_of n h trees) (Q := hitting_set n h paths) :
  0 < h -> is_forest g h trees -> size trees <= S ->
  [/\ steps_taken n h paths <= hitting_steps S h, steps_taken n h paths <= sharp_steps S h,
      size Q <= (steps_taken n h paths).+1 * blocks n h & size Q <= hitting_size n S h].
Proof.
move=> h_gt0 /forest_paths_shaped ok /(size_paths_le n h) few.
have steps := at_most_hitting_steps h_gt0 ok few; have [? ?] := hitting_set_is_small h_gt0 ok steps.
by split=> //; apply: at_most_sharp_steps.
Qed.

(** All nodes learn that set. A step takes 2 D (1 + m / 3) + 2^m + 3 D + 2^k + a rounds at most. *)
Theorem hitting_set_rounds g h trees (n := order g) (D := leader_depth g)
    (paths := paths_of n h trees) (Q := hitting_set n h paths) :
  connected g -> 0 < h -> is_forest g h trees ->
  within g (fun v => find_hitting_set (view_of g v) (station_of g v) h (places_of n trees v))
    (2 * D + size trees * h + steps_taken n h paths * step_rounds n h D + 4 * D + size Q) (fun=> Q).
Proof. exact: find_hitting_set_runs. Qed.

Example a_small_forest_takes_a_step (paths := paths_of 5 small_height small_forest) :
  [/\ connected small_graph, is_forest small_graph small_height small_forest,
      steps_taken 5 small_height paths = 1 & hitting_set 5 small_height paths = [:: 0; 2; 4]].
Proof. by split; [exact: small_connected | exact: small_is_forest | vm_compute ..]. Qed.
