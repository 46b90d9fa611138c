(** * What one selection step does to the open paths

    The step is seen from above here: n is the number of nodes, and the paths are lists of nodes. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Export GoodSet ThresholdsAgree.
From Congest Require Import Thresholds GoodSetThresholds TreeFacts.

Set Implicit Arguments.
Unset Strict Implicit.

Definition uncovered (A : seq nat) (paths : seq (seq nat)) := [seq p <- paths | ~~ has (mem A) p].

Section Choices.
Context {chosen : constants}.

(** The node of V_i with the greatest score in P_ij, and of those the first. *)
Definition best_node n paths : nat :=
  let scores := map (score (phase_paths n paths)) (heavy_nodes n paths) in
  nth 0 (heavy_nodes n paths) (index (largest scores) scores).

Definition good_subset n paths A : bool := subseq A (heavy_nodes n paths) && good_set n paths A.

(** What every step takes. *)
Definition best_or_good n paths A : bool := (A == [:: best_node n paths]) || good_subset n paths A.

(** A step that needed a good set and took none. *)
Definition gives_up n paths A : bool := ~~ single_node_suffices n paths && ~~ good_subset n paths A.

End Choices.

Lemma largest_le s m : (largest s <= m) = all (leq^~ m) s.
Proof. by elim: s => //= x s <-; rewrite geq_max. Qed.

Lemma hits_gt0 A p : (0 < hits A p) = has (mem A) p.
Proof. by rewrite -has_count has_sym. Qed.

Lemma hitsE A p : uniq A -> uniq p -> hits A p = count (mem A) p.
Proof.
move=> ? ?; rewrite /hits -!size_filter; apply/perm_size/uniq_perm; rewrite ?filter_uniq // => v.
by rewrite !mem_filter andbC.
Qed.

Lemma coveredE A paths : covered A paths = count (has (mem A)) paths.
Proof. exact: eq_count (hits_gt0 A) _. Qed.

Lemma covered_one v paths : covered [:: v] paths = score paths v.
Proof. by apply: eq_count => p; rewrite /hits /= addn0 lt0b. Qed.

Lemma size_uncovered A paths : covered A paths + size (uncovered A paths) = size paths.
Proof. by rewrite coveredE size_filter count_predC. Qed.

Lemma uncovered_nil paths : uncovered [::] paths = paths.
Proof. by apply/all_filterP/allP => p _; rewrite has_pred0. Qed.

Lemma uncovered_cat Q A paths : uncovered (Q ++ A) paths = uncovered A (uncovered Q paths).
Proof.
rewrite /uncovered -filter_predI; apply: eq_filter => p /=.
by rewrite ![has _ p]has_sym has_cat negb_or andbC.
Qed.

Lemma count_filter_le T (a b : pred T) s : count a (filter b s) <= count a s.
Proof. by rewrite count_filter; apply: sub_count => x /andP[]. Qed.

Section Step.
Context {chosen : constants}.
Variables (n : nat) (paths : seq (seq nat)).

Notation Vi := (@heavy_nodes chosen n paths).
Notation Pij := (@phase_paths chosen n paths).
Notation top := (top_score n paths).

Lemma work_remainsE : work_remains n paths = (0 < top).
Proof.
rewrite ltnNge largest_le all_map -has_predC; apply: eq_has => v /=.
by rewrite -ltnNge.
Qed.

Lemma mem_heavy v : (v \in Vi) = (v < n) && (least_of_level (stage n paths) <= score paths v).
Proof. by rewrite heavy_nodesE mem_filter mem_iota andbC. Qed.

Lemma heavy_subseq : subseq Vi (iota 0 n).
Proof. exact: filter_subseq. Qed.

Lemma heavy_uniq : uniq Vi.
Proof. exact: subseq_uniq heavy_subseq (iota_uniq _ _). Qed.

Lemma size_heavy : size Vi <= n.
Proof. by have := size_subseq heavy_subseq; rewrite size_iota. Qed.

Lemma heavy_on_path v : v \in Vi -> has (fun p => v \in p) paths.
Proof. by rewrite mem_heavy has_count => /andP[_]; apply/leq_trans/least_of_level_gt0. Qed.

Lemma top_score_le : top <= size paths.
Proof. by rewrite largest_le all_map; apply/allP => v _; apply: count_size. Qed.

Lemma phase_le h : (forall p, p \in paths -> size p = h /\ uniq p) -> phase n paths <= level_of h.
Proof.
move=> shape; rewrite phaseE leq_level_of // largest_le all_map; apply/allP => p /shape[<- once] /=.
by rewrite hitsE ?heavy_uniq ?count_size.
Qed.

(** The n scores add up to h for each path. *)
Lemma top_score_ge h : (forall p, p \in paths -> [/\ size p = h, uniq p & all (gtn n) p]) ->
  size paths * h <= n * top.
Proof.
move=> shape; have -> : size paths * h = \sum_(v <- iota 0 n) score paths v.
  under eq_bigr do rewrite /score count_sum.
  rewrite exchange_big -sum1_size big_distrl /=; apply: eq_big_seq => p /shape[<- once inside].
  rewrite -count_sum -/(hits _ p) hitsE ?iota_uniq // mul1n; apply/esym/eqP; rewrite -all_count.
  by apply: sub_all inside => v; rewrite /= mem_iota.
rewrite -[n in n * _](size_iota 0) -sum1_size big_distrl /= !big_seq.
by apply: leq_sum => v inside; rewrite mul1n largest_ge.
Qed.

Hypothesis work : work_remains n paths.

Lemma best_nodeP :
  best_node n paths \in Vi /\ score Pij (best_node n paths) = largest (map (score Pij) Vi).
Proof.
have : largest (map (score Pij) Vi) \in map (score Pij) Vi.
  have : Vi != [::] by rewrite -has_filter; apply: top_class_inhabited.
  elim: Vi => // v [|u s] IH _; first by rewrite /= maxn0 mem_head.
  by rewrite map_cons inE [largest _]/=; case: leqP => _; rewrite ?eqxx // IH ?orbT.
move=> attained; have := attained; rewrite -index_mem size_map => inside.
by rewrite mem_nth // -(nth_map 0 0) ?nth_index.
Qed.

Lemma best_node_greatest v : v \in Vi -> score Pij v <= score Pij (best_node n paths).
Proof. by case: best_nodeP => _ ->; apply: largest_ge. Qed.

Lemma single_node_sufficesE :
  single_node_suffices n paths = above_share n paths (score Pij (best_node n paths)).
Proof.
apply/hasP/idP => [[v /best_node_greatest le]|]; last first.
  by exists (best_node n paths); case: best_nodeP.
by rewrite -/(above_share _ _ _) !above_shareE => /leq_trans; apply.
Qed.

Lemma good_set_not_nil A : good_set n paths A -> ~~ nilp A.
Proof.
case: A => // /andP[_ /(covers_phase_share work)/above_share_gt0].
by rewrite /covered (@eq_count _ _ pred0) // count_pred0.
Qed.

Variable A : seq nat.
Hypothesis taken : best_or_good n paths A.

Lemma taken_heavy : subseq A Vi.
Proof. by case/orP: taken => [/eqP->|/andP[]//]; rewrite sub1seq; case: best_nodeP. Qed.

Lemma taken_some : 0 < size A.
Proof. by case/orP: taken => [/eqP->//|/andP[_ /good_set_not_nil]]; rewrite lt0n. Qed.

Lemma taken_share : ~~ gives_up n paths A -> above_share n paths (covered A Pij).
Proof.
rewrite negb_and !negbK; move: taken; rewrite /best_or_good.
case: (boolP (good_subset _ _ _)) => [/and3P[_ _ /(covers_phase_share work)] //|_].
by rewrite !orbF single_node_sufficesE => /eqP->; rewrite covered_one.
Qed.

End Step.

(** The pair (i, j) never rises, and while it stays, P_ij only loses paths. *)
Lemma levels_fall {chosen : constants} n paths A : let later := uncovered A paths in
  stage n later <= stage n paths /\
  (stage n later = stage n paths -> phase n later <= phase n paths /\
     (phase n later = phase n paths ->
        covered A (phase_paths n paths) + size (phase_paths n later) <=
          size (phase_paths n paths))).
Proof.
move=> later; have scores v : score later v <= score paths v by apply: count_filter_le.
split=> [|same_stage].
  rewrite !stageE leq_level_of // largest_le all_map; apply/allP => v inside /=.
  exact: leq_trans (scores v) (largest_ge _ inside).
have fewer p : hits (heavy_nodes n later) p <= hits (heavy_nodes n paths) p.
  rewrite /hits !heavy_nodesE !count_filter same_stage; apply: sub_count => v /= /andP[->].
  by move/leq_trans; apply.
split=> [|same_phase].
  rewrite !phaseE leq_level_of // largest_le all_map;
    apply/allP => p /[!mem_filter] /andP[_ inside].
  exact: leq_trans (fewer p) (largest_ge _ inside).
rewrite -[X in _ <= X](size_uncovered A) leq_add2l !phase_pathsE same_phase !size_filter
  !count_filter.
by apply: sub_count => p /= /andP[/leq_trans-> // ->].
Qed.
