(** * The survey of the open paths: Lemmas 3.2 to 3.5

    Q holds the blockers so far. GoodSet.v defines the scores, i, V_i, P_i, j and P_ij of the open
    paths in rationals. Each part starts from what the earlier ones have left at the node. The
    claims hold for any epsilon and delta that are [chosen]; see Constants.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import BlockerSetting PathPasses Thresholds.

(** A node learns its score, and the stage or that no path is open. Then all learn V_i. *)
Definition claim_3_2 : Prop := forall (chosen : constants) g h trees Q, blocker_input g h trees ->
  let n := order g in let D := leader_depth g in let open := open_paths g h trees Q in
  [/\ within g (fun v => find_stage (station_of g v) h (places_of n trees v) (removed_by trees Q v))
        (size trees * h + 2 * D)
        (fun v => (score open v, if work_remains n open then Some (stage n open) else None)),
      stage n open = level_of (top_score n open) &
      within g (fun v => find_heavy_nodes (view_of g v) (station_of g v)
                           (score open v) (stage n open))
        (4 * D + n) (fun=> heavy_nodes n open)].

(** @proves{3.2} *)
Theorem holds_3_2 : claim_3_2.
Proof.
move=> chosen g h trees Q [? ? ?].
by split; [apply: find_stage_runs | apply: stageE | apply: find_heavy_nodes_runs].
Qed.

Example premise_3_2 : small_step.
Proof. exact: small_step_holds. Qed.

Definition claim_3_3 : Prop := forall (chosen : constants) g h trees Q, blocker_input g h trees ->
  let n := order g in let open := open_paths g h trees Q in
  within g (fun v => mark_stage h (places_of n trees v) (removed_by trees Q v)
                       (v \in heavy_nodes n open))
    (size trees * h) (leaf_marks h trees (stage_paths n open)).

(** @proves{3.3} *)
Theorem holds_3_3 : claim_3_3.
Proof. by move=> chosen g h trees Q [? ? ?]; apply: mark_stage_runs. Qed.

Example premise_3_3 : small_step.
Proof. exact: small_step_holds. Qed.

Definition claim_3_4 : Prop := forall (chosen : constants) g h trees Q, blocker_input g h trees ->
  let n := order g in let open := open_paths g h trees Q in let Vi := heavy_nodes n open in
  let counts :=
    on_places trees (fun t v => if covered_by Q t v then 0 else count (mem Vi) (path_to t v)) in
  [/\ within g (fun v => count_marked_on_paths h (places_of n trees v)
                           (removed_by trees Q v) (v \in Vi))
        (size trees * h) counts,
      within g (fun v => find_phase (station_of g v) h (places_of n trees v)
                           (leaf_marks h trees (stage_paths n open) v) (counts v))
        (2 * leader_depth g) (fun v => (phase n open, leaf_marks h trees (phase_paths n open) v)) &
      phase n open = level_of (largest [seq hits Vi p | p <- open])].

(** @proves{3.4} *)
Theorem holds_3_4 : claim_3_4.
Proof.
move=> chosen g h trees Q [? ? ?].
by split; [apply: heavy_counts_runs | apply: find_phase_runs | apply: phaseE].
Qed.

Example premise_3_4 : small_step.
Proof. exact: small_step_holds. Qed.

Definition claim_3_5 : Prop := forall (chosen : constants) g h trees Q, blocker_input g h trees ->
  let n := order g in let D := leader_depth g in let open := open_paths g h trees Q in
  let Vi := heavy_nodes n open in let Pij := phase_paths n open in
  within g (fun v => count_paths (view_of g v) (station_of g v) (leaf_marks h trees Pij v))
    (4 * D + n) (fun=> size Pij) /\
  within g (fun v => at_node g h trees share_scores v (leaf_marks h trees Pij v) (v \in Vi))
    (size trees * h + (4 * D + n)) (fun=> [seq (u, score Pij u) | u <- Vi]).

(** @proves{3.5} *)
Theorem holds_3_5 : claim_3_5.
Proof.
by move=> chosen g h trees Q [? ? ?]; split; [apply: count_paths_runs | apply: share_scores_runs].
Qed.

Example premise_3_5 : small_step.
Proof. exact: small_step_holds. Qed.
