(** * The loop of selection steps, seen from above: all paths are covered, soon and by few nodes

    Step t takes [pick t] of the paths that are still open. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime.
From mathcomp Require Import order ssralg ssrnum rat zify.
From Congest Require Export OpenPaths TwelfthsStep.
From Congest Require Import Thresholds Twelfths ClosedForms Shrinking.

Set Implicit Arguments.
Unset Strict Implicit.

Section Loop.
Variables (n : nat) (paths : seq (seq nat)) (pick : nat -> seq (seq nat) -> seq nat).

(** The nodes of the first t steps, and the paths that they leave open. *)
Fixpoint chosen_by (t : nat) : seq nat :=
  if t is before.+1 then let Q := chosen_by before in Q ++ pick before (uncovered Q paths)
  else [::].

Definition open_at (t : nat) : seq (seq nat) := uncovered (chosen_by t) paths.
Definition taken_at (t : nat) : seq nat := pick t (open_at t).

Definition step_count : nat := find (fun t => ~~ work_remains n (open_at t)) (iota 0 n).

Definition blocker_set : seq nat := path.sort leq (chosen_by step_count).

Definition steps_given_up : nat :=
  count (fun t => gives_up n (open_at t) (taken_at t)) (iota 0 step_count).

Lemma open_at0 : open_at 0 = paths.
Proof. exact: uncovered_nil. Qed.

Lemma open_atS t : open_at t.+1 = uncovered (taken_at t) (open_at t).
Proof. exact: uncovered_cat. Qed.

Lemma open_at_sub t : {subset open_at t <= paths}.
Proof. exact/mem_subseq/filter_subseq. Qed.

Lemma step_count_le : step_count <= n.
Proof. by rewrite -[X in _ <= X](size_iota 0) find_size. Qed.

Lemma work_at t : t < step_count -> work_remains n (open_at t).
Proof.
move=> lt; have /negbFE := before_find 0 lt.
by rewrite nth_iota // (leq_trans lt step_count_le).
Qed.

Lemma mem_blocker_set v :
  (v \in blocker_set) = has (fun t => v \in taken_at t) (iota 0 step_count).
Proof.
rewrite path.mem_sort; elim: step_count => // t IH.
by rewrite mem_cat IH -addn1 iotaD has_cat /= orbF.
Qed.

Hypothesis picks : forall t open, work_remains n open -> best_or_good n open (pick t open).

Lemma chosen_distinct s : (forall t, t < s -> work_remains n (open_at t)) ->
  [/\ uniq (chosen_by s), all (gtn n) (chosen_by s) & s <= size (chosen_by s) <= n].
Proof.
move=> busy; suff [once inside ->] :
    [/\ uniq (chosen_by s), all (gtn n) (chosen_by s) & s <= size (chosen_by s)].
  by split; rewrite //= -[n](size_iota 0) uniq_leq_size // => v /(allP inside) /[!mem_iota].
elim: s busy => // s IH busy; have [once inside many] := IH (fun t lt => busy t (ltnW lt)).
have work := busy s (ltnSn s); have heavy := taken_heavy work (picks s work).
rewrite /= -/(open_at s) cat_uniq all_cat size_cat once inside.
rewrite (subseq_uniq heavy (heavy_uniq _ _)) andbT -addn1 leq_add ?(taken_some work) ?picks //.
split=> //; last by apply/allP => v /(mem_subseq heavy) /[!mem_heavy] /andP[].
apply/hasPn => v /(mem_subseq heavy)/heavy_on_path/hasP[p].
by rewrite mem_filter => /andP[/hasPn free _] /free.
Qed.

Lemma no_work_at_end : ~~ work_remains n (open_at step_count).
Proof.
have := step_count_le; rewrite leq_eqVlt => /orP[/eqP all_steps|lt].
  apply/negP => work; have [|_ _] := @chosen_distinct step_count.+1; last by lia.
  by move=> t; rewrite ltnS leq_eqVlt => /orP[/eqP->|/work_at].
have := @nth_find _ 0 (fun t => ~~ work_remains n (open_at t)) (iota 0 n).
by rewrite has_find size_iota nth_iota //; apply.
Qed.

Lemma blocker_set_shape :
  [/\ path.sorted ltn blocker_set, all (gtn n) blocker_set & step_count <= size blocker_set <= n].
Proof.
have [once inside sizes] := chosen_distinct work_at.
rewrite path.ltn_sorted_uniq_leq path.sort_uniq path.all_sort path.size_sort once.
by rewrite (path.sort_sorted leq_total).
Qed.

Variable h : nat.
Hypothesis h_gt0 : 0 < h.
Hypothesis shape : forall p, p \in paths -> [/\ size p = h, uniq p & all (gtn n) p].

Lemma blocker_set_covers : all (has (mem blocker_set)) paths.
Proof.
apply/allP => p is_path; rewrite (eq_has (path.mem_sort _ _));
  apply: contraR no_work_at_end => free.
have [] := shape is_path; case: p => [|v p] in is_path free *; first by move=> /=; lia.
move=> _ _ /andP[lt _]; apply/hasP; exists v; first by rewrite mem_iota.
by rewrite -has_count; apply/hasP; exists (v :: p); rewrite ?mem_head // mem_filter free.
Qed.

Lemma phase_at_le t : phase n (open_at t) <= level_of h.
Proof. by apply: phase_le => p /open_at_sub/shape[]. Qed.

Theorem few_steps : step_count <= steps_per_halving * level_of (size paths) * level_of h *
                                  up_log 2 (size paths).+1 + steps_given_up.
Proof.
have fewer t : size (open_at t) <= size paths by rewrite size_filter count_size.
have stage_le t : 0 < stage n (open_at t) <= level_of (size paths).
  by rewrite stageE level_of_gt0 leq_level_of // (leq_trans (top_score_le _ _)).
have phase_le t : 0 < phase n (open_at t) <= level_of h by rewrite phase_at_le.
rewrite -(mulnA steps_per_halving).
apply: (@few_shrinkings _ _ _
  (fun t => (stage n (open_at t)).-1 * level_of h + (phase n (open_at t)).-1)
  (fun t => size (phase_paths n (open_at t)))); first by rewrite !muln_gt0.
  move=> t /work_at/size_phase_gt0->; split; first by move: (stage_le t) (phase_le t); clear; nia.
  by rewrite size_filter (leq_trans (count_size _ _)).
move=> t /ltnW/work_at work; have := @levels_fall twelfths n (open_at t) (taken_at t).
have := taken_share work (picks t work);
  rewrite -open_atS -/(taken_at t) => /(_ _)/above_share_many.
move: (stage_le t) (stage_le t.+1) (phase_le t) (phase_le t.+1); cbv zeta; clear.
move: (stage n (open_at t.+1)) (phase n (open_at t.+1)) steps_per_halving => i' j' c.
move: (stage n (open_at t)) (phase n (open_at t)) => i j.
move=> i_in i'_in j_in j'_in share []; rewrite leq_eqVlt => /orP[/eqP->|lower _]; last first.
  by left; clear share; nia.
case=> //; rewrite leq_eqVlt => /orP[/eqP-> /(_ erefl) loses|lower _]; last first.
  by left; clear share; lia.
by right; split=> // [|/share]; clear -loses; [lia | nia].
Qed.

Theorem blockers_harmonic : ((2 * h * size blocker_set)%:R <= (3 * n)%:R * harmonic (size paths))%R.
Proof.
rewrite path.size_sort -[in size paths]open_at0.
apply: (@greedy_harmonic _ _ (fun t => size (chosen_by t)) (fun t => size (open_at t))) => // t.
move/work_at=> work; exists (size (taken_at t)), (covered (taken_at t) (open_at t)); split.
- exact: size_cat.
- by rewrite open_atS size_uncovered.
- by apply: leq_trans (top_score_le n _); rewrite -work_remainsE.
have := leq_mul (leqnn n) (taken_near_top work (picks t work)); rewrite -/(taken_at t).
have := top_score_ge (fun p inside => shape (@open_at_sub t p inside)).
by move/(leq_mul (leqnn (size (taken_at t)))); clear; lia.
Qed.

Theorem few_blockers : 8 * h * size blocker_set <= n * (12 + level_of (size paths)).
Proof. by have := harmonic_integer blockers_harmonic; clear; lia. Qed.

Lemma blockers_within_size S w :
  size paths <= S * n -> n <= w * h -> size blocker_set <= greedy_size n S w.
Proof.
move=> /leq_level_of few wide; have [_ _ /andP[_ le]] := blocker_set_shape.
rewrite leq_min le leq_divRL // -(leq_pmul2r h_gt0).
rewrite -(leq_add2l 12) in few; have := leq_trans few_blockers (leq_mul wide few).
by clear; lia.
Qed.

Lemma steps_within_bound S w :
  size paths <= S * n -> n <= w * h -> step_count <= greedy_steps n S h w + steps_given_up.
Proof.
move=> few wide; have [_ _ /andP[/leq_trans/(_ (blockers_within_size few wide)) le _]] :=
  blocker_set_shape.
rewrite addn_minl leq_min (leq_trans le (leq_addr _ _)) (leq_trans few_steps) // leq_add2r.
apply: leq_mul (leq_up_log _ _); last by rewrite ltnS.
by apply: leq_mul (leq_mul (leqnn _) (leq_level_of few)) (leqnn _).
Qed.

End Loop.
