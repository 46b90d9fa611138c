(** * The sampled sets: Lemmas A.8 to A.11 and 3.8

    The input of a selection step is n and the open paths. GoodSet.v has i, j, V_i, P_i, P_ij, p and
    delta_j, and [x%:R] is the natural number x as a rational. [holds_of_points a b] counts all
    points of Points.v, by the numbers that the nodes give them: a / b of them, or more, have a set
    A as stated. The claims hold for any epsilon and delta that are [chosen]; see Constants.v. The
    examples take 1/12 for both. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
From Congest Require Import Thresholds GoodSet GoodSetThresholds GoodSetShare GoodSetExample.
From Congest Require Import ThresholdsAgree GoodPoints TwelfthsStep.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Section Test.
Context {chosen : constants}.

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

End Test.

(** On a ring of 3491 nodes with h = 1, each node is a path of its own. *)
Lemma ring_needs_a_set n : 3490 < n -> needs_a_set n (ring_paths n).
Proof. by rewrite /needs_a_set single_node_testE; apply: large_rings_need_a_good_set. Qed.

Definition claim_A_8 : Prop := forall (chosen : constants) n paths, work_remains n paths ->
  let Vi := heavy_nodes n paths in let Pij := phase_paths n paths in
  let d := phase_delta n paths in
  single_node_test_fails n paths =
    all (fun v => (score Pij v)%:R <= d ^+ 3 / growth * (size Pij)%:R)%R Vi /\
  (single_node_test_fails n paths -> (growth ^+ phase n paths / d ^+ 3 <= (size Vi)%:R)%R).

(** @proves{A.8} *)
Theorem holds_A_8 : claim_A_8.
Proof.
move=> chosen n paths work; rewrite single_node_testE; split=> [|fails].
  by rewrite -all_predC; apply: eq_all => v; rewrite leNgt.
by rewrite ler_pdivrMr ?exprn_gt0 ?phase_delta_gt0 // many_heavy_nodes.
Qed.

(** With epsilon = delta = 1/12 the inequality is strict, as in the paper. *)
Theorem strict_A_8 n paths : needs_a_set n paths ->
  (growth ^+ phase n paths / phase_delta n paths ^+ 3 < (size (heavy_nodes n paths))%:R)%R.
Proof. by case=> work; rewrite single_node_testE; apply: more_heavy_nodes. Qed.

Example premise_A_8 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: ring_needs_a_set. Qed.

Definition claim_A_9 : Prop := forall (chosen : constants) n paths, needs_a_set n paths ->
  let mean := (rate n paths * (size (heavy_nodes n paths))%:R)%R in let d := phase_delta n paths in
  holds_of_points 3 4 n paths
    (fun A => mean - 2 * d * mean <= (size A)%:R <= mean + 2 * d * mean)%R.

(** @proves{A.9} *)
Theorem holds_A_9 : claim_A_9.
Proof.
move=> chosen n paths [work]; rewrite single_node_testE => fails.
have := points_from_share 3 3 n paths _ (size_concentrates work fails).
by move/leq_trans; apply; apply: leq_mul (sub_count _ _) => // w; rewrite usual_sizeE.
Qed.

Example premise_A_9 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: premise_A_8. Qed.

Definition claim_A_10 : Prop := forall (chosen : constants) n paths, needs_a_set n paths ->
  holds_of_points 1 2 n paths (fun A =>
    (size A)%:R * growth ^+ stage n paths * (1 - 3 * phase_delta n paths - epsilon)
      <= (covered A (stage_paths n paths))%:R)%R.

(** @proves{A.10} *)
Theorem holds_A_10 : claim_A_10.
Proof.
move=> chosen n paths [work]; rewrite single_node_testE => fails.
by apply: points_from_share; rewrite div1r; apply: stage_covered.
Qed.

Example premise_A_10 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: premise_A_8. Qed.

Definition claim_A_11 : Prop := forall (chosen : constants) n paths, needs_a_set n paths ->
  let Pij := phase_paths n paths in
  holds_of_points 5 8 n paths
    (fun A => phase_delta n paths / 2 * (size Pij)%:R <= (covered A Pij)%:R)%R.

(** @proves{A.11} *)
Theorem holds_A_11 : claim_A_11.
Proof.
move=> chosen n paths [work]; rewrite single_node_testE => fails.
exact/points_from_share/phase_covered.
Qed.

Example premise_A_11 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: premise_A_8. Qed.

(** [good_set] is the covers of A.10 and A.11 together, and it is what the leader tests for. *)
Definition claim_3_8 : Prop := forall (chosen : constants) n paths, needs_a_set n paths ->
  let i := stage n paths in let j := phase n paths in
  let Pi := stage_paths n paths in let Pij := phase_paths n paths in
  holds_of_points 1 8 n paths (good_set n paths) /\
  forall A, good_set n paths A = (least_stage_cover i j (size A) <= covered A Pi) &&
                                 (least_phase_cover j (size Pij) <= covered A Pij).

(** @proves{3.8} *)
Theorem holds_3_8 : claim_3_8.
Proof.
move=> chosen n paths [work]; rewrite single_node_testE => fails; split=> [|A].
  by apply: points_from_share; rewrite div1r; apply: good_share.
by rewrite -covers_stageE -covers_phaseE.
Qed.

Example premise_3_8 : needs_a_set 3491 (ring_paths 3491).
Proof. exact: premise_A_8. Qed.
