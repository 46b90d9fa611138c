(** * What the blocker set achieves: Lemmas A.7, 3.9 and 3.10

    Each claim is for Algorithms 2 and 2', for both selections, and for any draws. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime.
From mathcomp Require Import order ssralg ssrnum rat.
From Congest Require Import BlockerSetting ForestFacts Thresholds Twelfths Shrinking DrawOutcomes.
From Congest Require Import GoodPoints Logarithm.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Definition claim_A_7 : Prop := forall set_first x g h trees, blocker_input g h trees ->
  let n := order g in let paths := paths_of n h trees in let pick := pick_of set_first x n in
  [/\ runs_greedy_cover set_first x g h trees,
      all (has (mem (blocker_set n paths pick))) paths &
      forall v, (v \in blocker_set n paths pick) =
                has (fun t => v \in taken_at paths pick t) (iota 0 (step_count n paths pick))].

(** @proves{A.7} The argument is [blocker_set_covers]. *)
Theorem holds_A_7 : claim_A_7.
Proof.
move=> set_first x g h trees input; have [_ h_gt0 forest] := input.
split; [exact: variant_runs_greedy_cover | | exact: mem_blocker_set].
exact: (blocker_set_covers (pick_of_sound _ _ _) h_gt0 (fun p => paths_of_shape forest)).
Qed.

Example premise_A_7 : small_step.
Proof. exact: small_step_holds. Qed.

(** The pair (i, j) of [later] is at most that of [open], in lexicographic order. *)
Definition levels_at_most n later open : Prop :=
  stage n later <= stage n open /\ (stage n later = stage n open -> phase n later <= phase n open).

(** [steps_per_halving] is 14976. A step that gives up counts on top, and only Algorithm 2 has
    any: after 1,000 bad draws, which is so for less than 10^-57 of the M^1000 outcomes. *)
Definition claim_3_9 : Prop :=
  (forall set_first x g h trees, blocker_input g h trees ->
     let n := order g in let paths := paths_of n h trees in let pick := pick_of set_first x n in
     let P := size paths in
     [/\ runs_greedy_cover set_first x g h trees,
         forall t, t < step_count n paths pick ->
           let open := open_at paths pick t in let A := taken_at paths pick t in
           [/\ best_or_good n open A,
               ~~ gives_up n open A -> above_share n open (covered A (phase_paths n open)),
               levels_at_most n (open_at paths pick t.+1) open &
               gives_up n open A -> let drawn := points_tried set_first x n t open in
                 [/\ x <> Searching, size drawn = 1000 & ~~ has (point_is_good n open) drawn]] &
         step_count n paths pick <=
           steps_per_halving * level_of P * level_of h * up_log 2 P.+1
           + steps_given_up n paths pick]) /\
  forall n open, needs_set n open -> let M := step_points n open in
    10 ^ 57 * count (fun drawn => ~~ has (point_is_good n open) drawn) (outcomes M 1000) < M ^ 1000.

(** @proves{3.9} The argument is [few_steps]. *)
Theorem holds_3_9 : claim_3_9.
Proof.
split=> [set_first x g h trees input n paths pick P|n open [work needed]]; last first.
  exact (giving_up_is_rare (good_points_abound n open work needed) (step_points_gt0 n open)).
have [_ h_gt0 forest] := input; split; first exact: variant_runs_greedy_cover.
  move=> t /work_at work open A; have taken := pick_of_sound set_first x n t open work.
  split; [exact: taken | exact: taken_share | |].
    rewrite open_atS; have [? same] := @levels_fall twelfths n open A.
    by split=> // /same[].
  rewrite /A /taken_at -/open in work *; move: open work {A taken} => open work.
  rewrite /pick; case: (x) => [|draws /draws_give_up[]] //.
  by move/(negP (search_never_gives_up set_first n open work)).
exact: (few_steps (pick_of_sound _ _ _) (fun p => paths_of_shape forest)).
Qed.

Example premise_3_9 : small_step /\ exists n open, needs_set n open.
Proof. exact: (conj small_step_holds some_step_needs_a_set). Qed.

(** The bound with ln P is stated for every rational y that is at least ln P. *)
Definition claim_3_10 : Prop := forall set_first x g h trees, blocker_input g h trees ->
  let n := order g in let paths := paths_of n h trees in let pick := pick_of set_first x n in
  let P := size paths in let q := size (blocker_set n paths pick) in
  [/\ runs_greedy_cover set_first x g h trees,
      forall t, t < step_count n paths pick ->
        let open := open_at paths pick t in let A := taken_at paths pick t in
        2 * (size A * top_score n open) <= 3 * covered A open,
      forall y, 0 < P -> ln_at_most P y -> (q%:R <= (3 * n)%:R / (2 * h)%:R * (1 + y))%R &
      q <= n * (12 + level_of P) %/ (8 * h)].

(** @proves{3.10} The argument is [blockers_harmonic]. *)
Theorem holds_3_10 : claim_3_10.
Proof.
move=> set_first x g h trees input n paths pick P q; have [_ h_gt0 forest] := input.
have picks := pick_of_sound set_first x n; have shape p := @paths_of_shape g h trees p forest.
split; first exact: variant_runs_greedy_cover.
- by move=> t /work_at work; apply: (taken_near_top work (picks _ _ work)).
- move=> y some ln; rewrite mulrAC ler_pdivlMr ?ltr0n ?muln_gt0 // -natrM mulnC.
  apply: le_trans (blockers_harmonic picks shape) (ler_wpM2l (ler0n _ _) _).
  exact: harmonic_sum_le.
by rewrite leq_divRL ?muln_gt0 // mulnC (few_blockers picks shape).
Qed.

Example premise_3_10 : small_step /\ let P := size (paths_of 5 small_height small_forest) in
  0 < P /\ ln_at_most P P%:R.
Proof. by split; [apply: small_step_holds | split; last apply: ln_at_most_self]. Qed.
