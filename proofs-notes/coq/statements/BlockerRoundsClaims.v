(** * The rounds of the blocker set: Lemmas A.12 and 3.11, and Corollary 3.13 *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From Congest Require Import BlockerSetting DrawOutcomes GoodPoints ExpectedRounds.

(** [rounds_for_set] is T + 7D + n for each draw up to the first good one, or the rounds of a
    search if there is one. The leader's number alone decides a draw. *)
Definition claim_A_12 : Prop := forall g h trees Q, blocker_input g h trees ->
  let n := order g in let D := leader_depth g in let T := size trees * h in
  let open := open_paths g h trees Q in let M := step_points n open in
  let after_survey A (f : _ -> _ -> _ -> _ -> _ -> _ -> A) v :=
    at_node g h trees f v (removed_by trees Q v) (survey_of n h trees open v) in
  work_remains n open ->
  [/\ forall set_first x t, let A := pick_of set_first x n t open in
        within g (fun v => at_node g h trees (selection_step set_first x t) v
                             (removed_by trees Q v))
          (5 * T + 16 * D + 3 * n + rounds_for_set set_first x n T D t open)
          (fun v => Some (A, removed_by trees (Q ++ A) v)),
      forall number : nat -> nat, let w := number 0 %% M in let A := point_nodes n open w in
        w < M /\
        within g (fun v => after_survey _ draw_set v (number v)) (T + 7 * D + n)
          (fun=> (A, good_set n open A)) &
      forall numbers, let drawn := [seq x %% M | x <- numbers] in
        within g (fun v => after_survey _ draw_until_good v numbers)
          (draws_until (point_is_good n open) drawn * (T + 7 * D + n))
          (fun=> first_good n open drawn)].

(** @proves{A.12} *)
Theorem holds_A_12 : claim_A_12.
Proof.
move=> g h trees Q input n D T open M after_survey work; have [joined h_gt0 forest] := input.
split=> [set_first x t|number|numbers].
- exact: (select_blockers_runs joined h_gt0 forest (variant_tries set_first x _ _ _ input t) work).
- by split; [rewrite ltn_mod step_points_gt0 | apply: draw_set_runs].
by have := draw_until_good_runs Q joined h_gt0 forest (fun=> id) numbers; rewrite /= map_id.
Qed.

Example premise_A_12 : small_step.
Proof. exact: small_step_holds. Qed.

(** Over the M^1000 outcomes of its draws, a step that needs a set makes at most 8 on average. *)
Definition claim_3_11 : Prop :=
  (forall set_first draws g h trees, blocker_input g h trees ->
     let n := order g in let D := leader_depth g in let T := size trees * h in
     let paths := paths_of n h trees in let pick := pick_of set_first (Drawing draws) n in
     let s := step_count n paths pick in
     let d := sumn [seq draws_made set_first draws n t (open_at paths pick t) | t <- iota 0 s] in
     within g (at_node g h trees (draw_blockers set_first draws))
       (s * (5 * T + 16 * D + 3 * n) + d * (T + 7 * D + n) + (T + 2 * D))
       (fun=> blocker_set n paths pick)) /\
  forall n open, needs_set n open -> let M := step_points n open in
    sumn [seq draws_until (point_is_good n open) drawn | drawn <- outcomes M 1000] <= 8 * M ^ 1000.

(** @proves{3.11} The argument is [mean_draws]. *)
Theorem holds_3_11 : claim_3_11.
Proof.
split=> [set_first draws g h trees [joined h_gt0 forest] n D T paths pick s d|n open [work needed]].
  apply: within_le (select_all_runs joined h_gt0 forest
    (set_by_draws_tries set_first (fun=> draws) g h trees joined h_gt0 forest)) _.
  rewrite leq_add2r leq_add2l -/s /d; elim: (iota 0 s) => //= t steps.
  by rewrite mulnDl leq_add2l.
exact (mean_draws (good_points_abound n open work needed) 1000).
Qed.

Example premise_3_11 : small_step /\ exists n open, needs_set n open.
Proof. exact: (conj small_step_holds some_step_needs_a_set). Qed.

(** Lemma 3.11 as the paper puts it. Over all outcomes of the tosses, the mean of the rounds is at
    most six times the closed form of Algorithm 2'. *)
Theorem expected_rounds_of_blocker_set set_first g h trees w :
  blocker_input g h trees -> order g <= w * h -> let n := order g in let t := tosses_per_set n in
  exists2 rounds : seq bool -> nat,
    forall coins, exists Q,
      within g (at_node g h trees (draw_blockers set_first (draws_from n coins))) (rounds coins)
        (fun=> Q) &
    coin_sum t rounds <= 2 ^ t * (6 * greedy_rounds n (size trees) h w).
Proof.
move=> [joined h_gt0 forest] wide n t.
exists (fun coins => draw_rounds set_first (draws_from n coins) g h trees) => [coins|].
  have [_ _ _ _ runs] := draw_blockers_meets_contract set_first (fun=> draws_from n coins)
    g h trees _ w joined h_gt0 forest (leqnn _) wide.
  by eexists; apply: runs.
exact: mean_of_draw_rounds.
Qed.

Definition claim_3_13 : Prop := forall set_first g h trees, blocker_input g h trees ->
  let n := order g in let D := leader_depth g in let T := size trees * h in
  let paths := paths_of n h trees in let pick := pick_of set_first Searching n in
  let s := step_count n paths pick in
  let searched := [seq open <- mkseq (open_at paths pick) s | searches set_first n open] in
  within g (at_node g h trees (find_blockers set_first))
    (s * (5 * T + 16 * D + 3 * n)
     + sumn [seq T + 6 * D + 2 * step_points n open + n | open <- searched] + (T + 2 * D))
    (fun=> blocker_set n paths pick).

(** @proves{3.13} *)
Theorem holds_3_13 : claim_3_13.
Proof.
move=> set_first g h trees [joined h_gt0 forest] n D T paths pick s searched.
apply: within_le (select_all_runs joined h_gt0 forest
  (fun=> set_by_search_tries set_first g h trees joined h_gt0 forest)) _.
rewrite leq_add2r leq_add2l -/s /searched /mkseq; elim: (iota 0 s) => //= t steps.
by rewrite {2}/search_rounds -/n -/paths -/pick; case: (searches _ _ _); rewrite //= leq_add2l.
Qed.

Example premise_3_13 : small_step.
Proof. exact: small_step_holds. Qed.
