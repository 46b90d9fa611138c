(** * Far and near pairs: Lemmas 4.1, 4.2, 4.4 and 4.5

    All nodes know the blockers Q and the height H of their in-trees. [learns g x c held served]
    says that c holds no label from x below the true one, and the true one if [served]. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Congest Require Import FindBlockers FindHittingSet Parcels SmallForest NearPairs.

(** Algorithm 8 with the selection [find], if that takes [selection] rounds for r nodes at most. *)
Definition serves_far_pairs find g H Q r selection : Prop := let n := order g in
  exists2 labels : nat -> seq (option label),
    (forall x c, x < n -> c \in Q -> learns g x c (labels c) (far_pair g H x c)) &
    within g (fun v => serve_far_pairs find (view_of g v) (station_of g v) H Q)
      (size Q * (3 * H + 1) + 4 * leader_depth g + r * (3 * n - 2) + selection)
      (fun v => (places_of n (in_trees_of g H Q) v, labels v)).

(** This holds of any selection that covers the in-trees, and so of the paper's and of the hitting
    set, with their own bounds. *)
Definition claim_4_1 : Prop := forall g H Q, let n := order g in let q := size Q in
  connected g -> 0 < H -> all (gtn n) Q -> size Q <= n ->
  [/\ forall find r selection, finds_blockers find g H (in_trees_of g H Q) r selection ->
        serves_far_pairs find g H Q r selection,
      forall set_first w, n <= w * H ->
        serves_far_pairs (find_blockers set_first) g H Q (greedy_size n q w) (greedy_rounds n q H w)
    & serves_far_pairs find_hitting_set g H Q (hitting_size n q H) (hitting_rounds n q H)].

(** @proves{4.1} *)
Theorem holds_4_1 : claim_4_1.
Proof.
move=> g H Q n q whole pos inside few; have forest := in_trees_forest H inside few.
have any find r selection : finds_blockers find g H (in_trees_of g H Q) r selection ->
    serves_far_pairs find g H Q r selection.
  case/(serve_far_pairs_runs whole inside) => labels spec ran.
  by exists labels => //; move: ran; rewrite [selection + _]addnC !addnA.
split=> // [set_first w wide|]; apply: any.
  by apply: find_blockers_meets_contract; rewrite ?size_map.
by apply: hitting_set_within_limits; rewrite ?size_map.
Qed.

Example premise_4_1 : let g := small_graph in
  [/\ connected g, all (gtn (order g)) [:: 0; 3], size [:: 0; 3] <= order g & far_pair g 2 0 3].
Proof. by split; [exact: small_connected | | | exists (3, 3)]; vm_compute. Qed.

(** The relay through any nodes B. Algorithm 9 runs it on the bottlenecks. *)
Definition claim_4_2 : Prop := forall g H B, let n := order g in
  connected g -> all (gtn n) B -> size B <= n ->
  exists2 labels : nat -> seq (option label),
    (forall x c, x < n -> c < n ->
       learns g x c (labels c) (near_pair g H x c /\ has (mem B) (way_up (in_tree_of g H c) x))) &
    within g (fun v => relay (view_of g v) (station_of g v) B)
      (4 * leader_depth g + size B * (3 * n - 2)) labels.

(** @proves{4.2} *)
Theorem holds_4_2 : claim_4_2.
Proof.
move=> g H B n whole inside /(bypass_runs H whole inside)[labels spec ran].
exists labels => // x c xn cn.
by apply: learns_weaker (spec x c xn cn) _; right.
Qed.

Example premise_4_2 : let g := small_graph in let B := bottlenecks_of g 3 (iota 0 5) in
  [/\ connected g, all (gtn (order g)) B, size B <= order g, near_pair g 3 0 3 &
      has (mem B) (way_up (in_tree_of g 3 3) 0)].
Proof. by split; [exact: small_connected | | | exists (3, 3) | ]; vm_compute. Qed.

(** Algorithm 9 at a node that knows its places in the in-trees and its label to each blocker. *)
Definition algorithm_9 staged g H Q v : program (seq (option label)) :=
  serve_near_pairs staged (view_of g v) (station_of g v) H
    (places_of (order g) (in_trees_of g H Q) v) [seq delta g v c | c <- Q].

Definition claim_4_4 : Prop := forall staged g H Q, let n := order g in
  connected g -> 0 < H -> all (gtn n) Q -> size Q <= n ->
  exists2 labels : nat -> seq (option label),
    (forall x c, x < n -> c \in Q -> learns g x c (labels c) (near_pair g H x c)) &
    exists wire, traces g (algorithm_9 staged g H Q) wire labels.

(** @proves{4.4} *)
Theorem holds_4_4 : claim_4_4.
Proof.
move=> staged g H Q n whole pos inside few.
have [labels spec [wire _ ran]] := serve_near_pairs_runs inside few staged whole pos.
by exists labels; last exists wire.
Qed.

(** The label of 3 reaches 2 by the round robin, as its way has no bottleneck. *)
Example premise_4_4 : let g := small_graph in let Q := iota 0 5 in
  [/\ connected g, all (gtn (order g)) Q, size Q <= order g, near_pair g 3 3 2 &
      ~~ has (mem (bottlenecks_of g 3 Q)) (way_up (in_tree_of g 3 2) 3)].
Proof. by split; [exact: small_connected | | | exists (1, 1) | ]; vm_compute. Qed.

(** The rounds of Lemmas A.17, 4.2 and 4.3 for b bottlenecks, and qH to remove their subtrees. *)
Definition claim_4_5 : Prop := forall staged g H Q,
  let n := order g in let D := leader_depth g in
  let q := size Q in let b := size (bottlenecks_of g H Q) in
  connected g -> 0 < H -> all (gtn n) Q -> size Q <= n ->
  exists labels, within g (algorithm_9 staged g H Q)
    ((q * H + 4 * D + n + b * (4 * D + n + 2 * (q + H))) + (4 * D + b * (3 * n - 2)) +
     schedule_rounds staged n q + q * H) labels.

(** @proves{4.5} *)
Theorem holds_4_5 : claim_4_5.
Proof.
move=> staged g H Q n D q b whole pos inside few.
have [labels _ ran] := serve_near_pairs_runs inside few staged whole pos.
by exists labels; move: ran; rewrite /near_rounds [_ * H + schedule_rounds _ _ _]addnC !addnA.
Qed.

Example premise_4_5 : let g := small_graph in let Q := iota 0 5 in
  [/\ connected g, all (gtn (order g)) Q, size Q <= order g & bottlenecks_of g 3 Q = [:: 1]].
Proof. by split; [exact: small_connected | | | ]; vm_compute. Qed.
