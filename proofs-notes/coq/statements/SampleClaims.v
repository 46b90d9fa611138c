(** * The sampled sets: Lemmas A.8 to A.11 and 3.8

    The input of a selection step is n and the open paths. GoodSet.v has i, j, V_i, P_i, P_ij, p and
    delta_j, and [x%:R] is the natural number x as a rational. [holds_of_points a b] counts all
    points of Points.v, by the numbers that the nodes give them: a / b of them, or more, have a set
    A as stated. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
From Congest Require Import Thresholds GoodSet GoodSetThresholds GoodSetShare GoodSetExample.
From Congest Require Import ThresholdsAgree GoodPoints.
Import Order.TTheory.

(** The single-node test, as the nodes make it: on the greatest score in P_ij, in integers. *)
Definition single_node_test_fails (n : nat) (paths : seq (seq nat)) : bool :=
  let Pij := phase_paths n paths in
  largest (map (score Pij) (heavy_nodes n paths)) < least_single_score (phase n paths) (size Pij).

(** A selection step in which no single node suffices. *)
Definition needs_a_set (n : nat) (paths : seq (seq nat)) : Prop :=
  work_remains n paths /\ single_node_test_fails n paths.

Lemma single_node_testE n paths : single_node_test_fails n paths = ~~ single_node_suffices n paths.
Proof.
rewrite /single_node_suffices (eq_has (fun v => above_shareE n paths _)) /single_node_test_fails.
by elim: (heavy_nodes n paths) => [//|v Vi IH]; rewrite [LHS]gtn_max IH ltnNge -negb_or.
Qed.

(** On a ring of 3491 nodes with h = 1, each node is a path of its own. *)
Lemma ring_needs_a_set n : 3490 < n -> needs_a_set n (ring_paths n).
Proof. by rewrite /needs_a_set single_node_testE; apply: large_rings_need_a_good_set. Qed.

Definition claim_A_8 : Prop := forall n paths, work_remains n paths ->
  let Vi := heavy_nodes n paths in let Pij := phase_paths n paths in
  let d := phase_delta n paths in
  single_node_test_fails n paths =
    all (fun v => (score Pij v)%:R <= d ^+ 3 / growth * (size Pij)%:R)%R Vi /\
  (single_node_test_fails n paths -> (growth ^+ phase n paths / d ^+ 3 < (size Vi)%:R)%R).

(** @proves{A.8} *)
Theorem holds_A_8 : claim_A_8.
Proof.
move=> n paths work; rewrite single_node_testE; split; last exact: many_heavy_nodes.
by rewrite -all_predC; apply: eq_all => v; rewrite leNgt.
Qed.

Example premise_A_8 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: ring_needs_a_set. Qed.

Definition claim_A_9 : Prop := forall n paths, needs_a_set n paths ->
  let mean := (rate n paths * (size (heavy_nodes n paths))%:R)%R in let d := phase_delta n paths in
  holds_of_points 3 4 n paths
    (fun A => mean - 2 * d * mean <= (size A)%:R <= mean + 2 * d * mean)%R.

(** @proves{A.9} *)
Theorem holds_A_9 : claim_A_9.
Proof.
move=> n paths [work]; rewrite single_node_testE => /(usual_points_abound _ _ work).
by move/leq_trans; apply; apply: leq_mul (sub_count _ _) => // w; rewrite usual_sizeE.
Qed.

Example premise_A_9 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: premise_A_8. Qed.

Definition claim_A_10 : Prop := forall n paths, needs_a_set n paths ->
  holds_of_points 1 2 n paths (fun A =>
    (size A)%:R * growth ^+ stage n paths * (1 - 3 * phase_delta n paths - epsilon)
      <= (covered A (stage_paths n paths))%:R)%R.

(** @proves{A.10} *)
Theorem holds_A_10 : claim_A_10.
Proof. by move=> n paths [work]; rewrite single_node_testE; apply: stage_points_abound. Qed.

Example premise_A_10 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: premise_A_8. Qed.

Definition claim_A_11 : Prop := forall n paths, needs_a_set n paths ->
  let Pij := phase_paths n paths in
  holds_of_points 5 8 n paths
    (fun A => phase_delta n paths / 2 * (size Pij)%:R <= (covered A Pij)%:R)%R.

(** @proves{A.11} *)
Theorem holds_A_11 : claim_A_11.
Proof. by move=> n paths [work]; rewrite single_node_testE; apply: phase_points_abound. Qed.

Example premise_A_11 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: premise_A_8. Qed.

(** [good_set] is the covers of A.10 and A.11 together, and it is what the leader tests for. *)
Definition claim_3_8 : Prop := forall n paths, needs_a_set n paths ->
  let i := stage n paths in let j := phase n paths in
  let Pi := stage_paths n paths in let Pij := phase_paths n paths in
  holds_of_points 1 8 n paths (good_set n paths) /\
  forall A, good_set n paths A = (least_stage_cover i j (size A) <= covered A Pi) &&
                                 (least_phase_cover j (size Pij) <= covered A Pij).

(** @proves{3.8} *)
Theorem holds_3_8 : claim_3_8.
Proof.
move=> n paths [work]; rewrite single_node_testE => fails; split=> [|A].
  by rewrite /holds_of_points mul1n; apply: good_points_abound.
by rewrite -covers_stageE -covers_phaseE.
Qed.

Example premise_3_8 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: premise_A_8. Qed.
