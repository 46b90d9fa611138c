(** * The search for a good set: Lemmas A.13, A.14 and 3.12

    Q holds the blockers so far, and the nodes have surveyed the open paths. The claims hold for
    any epsilon and delta that are [chosen]; see Constants.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import BlockerSetting Ancestors.

(** The leaves learn their paths. From those and the marks that the survey left, the leader then
    learns in D + M - 1 rounds how many of the paths in [part] each point covers. *)
Definition leader_learns_covers {chosen : constants} (marks : survey -> seq nat) part : Prop :=
  forall g h trees Q, blocker_input g h trees ->
  let n := order g in let open := open_paths g h trees Q in let M := step_points n open in
  within g (fun v => collect_ancestors v h (places_of n trees v) (removed_by trees Q v))
    (size trees * h) (own_paths h trees Q) /\
  within g (fun v => let known := survey_of n h trees open v in
                     sum_cover (station_of g v) known (own_paths h trees Q v) (marks known))
    (leader_depth g + M - 1)
    (fun v => if v == 0 then [seq covered (point_nodes n open w) (part n open) | w <- iota 0 M]
              else [::]).

Definition claim_A_13 : Prop :=
  forall chosen : constants, leader_learns_covers stage_leaves stage_paths.

(** @proves{A.13} *)
Theorem holds_A_13 : claim_A_13.
Proof.
move=> chosen g h trees Q [joined ? ?].
by split; [apply: collect_ancestors_runs | apply: sum_cover_runs].
Qed.

Example premise_A_13 : small_step.
Proof. exact: small_step_holds. Qed.

Definition claim_A_14 : Prop :=
  forall chosen : constants, leader_learns_covers phase_leaves phase_paths.

(** @proves{A.14} *)
Theorem holds_A_14 : claim_A_14.
Proof.
move=> chosen g h trees Q [joined ? ?].
by split; [apply: collect_ancestors_runs | apply: sum_cover_runs].
Qed.

Example premise_A_14 : small_step.
Proof. exact: small_step_holds. Qed.

(** The empty list says that no point is good, since a good set is never empty. *)
Definition claim_3_12 : Prop := forall (chosen : constants) g h trees Q, blocker_input g h trees ->
  let n := order g in let open := open_paths g h trees Q in let M := step_points n open in
  let good := [seq w <- iota 0 M | good_set n open (point_nodes n open w)] in
  work_remains n open ->
  within g (fun v => at_node g h trees search_for_good_set v (removed_by trees Q v)
                       (survey_of n h trees open v))
    (size trees * h + 6 * leader_depth g + 2 * M + n)
    (fun=> if good is w :: _ then point_nodes n open w else [::]) /\
  forall A, good_set n open A -> ~~ nilp A.

(** @proves{3.12} *)
Theorem holds_3_12 : claim_3_12.
Proof.
move=> chosen g h trees Q [joined h_gt0 forest] n open M good work.
split; last exact: good_set_not_nil.
apply: within_eq (search_runs Q joined h_gt0 forest) _ _ => // v _.
by rewrite /first_good -/good; case: good.
Qed.

Example premise_3_12 : small_step.
Proof. exact: small_step_holds. Qed.
