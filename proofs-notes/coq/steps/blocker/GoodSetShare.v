(** * At least 1/8 of the points are good (Lemmas A.9, A.10, A.11 and 3.8)

    A path with c nodes of A counts as covered at least c - c (c - 1) / 2 times.
    Summed over paths, the first term is bounded below outright or by Chebyshev's
    inequality, and the second above by Markov's. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum rat zify.
From Congest Require Import GoodSet GoodSetArithmetic GoodSetMoments GoodSetThresholds.
From Congest Require Import GoodSetSample.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Step.
Context {chosen : constants}.
Variables (n : nat) (paths : seq (seq nat)).
Hypothesis work : work_remains n paths.
Hypothesis test_fails : ~~ single_node_suffices n paths.

Notation i := (@stage chosen n paths).
Notation j := (@phase chosen n paths).
Notation Vi := (@heavy_nodes chosen n paths).
Notation Pi := (@stage_paths chosen n paths).
Notation Pij := (@phase_paths chosen n paths).
Notation p := (@rate chosen n paths).
Notation d := (@phase_delta chosen n paths).
Notation A := (@sample chosen n paths).

Let inhabited := point_inhabited n paths.
Let p_gt0 := rate_gt0 n paths.
Let d_gt0 := phase_delta_gt0 n paths.
Let d_small := phase_delta_small n paths.

(** The mean of |A|. *)
Let mu : rat := p * (size Vi)%:R.

Local Lemma mu_large : 1 <= mu * d ^+ 2.
Proof.
rewrite -(ler_pM2r (power_gt0 j)) mul1r (le_trans (many_heavy_nodes work test_fails)) //.
rewrite /mu /phase_delta; by move: p (growth ^+ j) (size Vi)%:R => a g N; rat_arith.
Qed.

Local Lemma mu_gt0 : 0 < mu.
Proof. by rewrite -(pmulr_lgt0 _ (exprn_gt0 2 d_gt0)) (lt_le_trans _ mu_large). Qed.

Lemma usual_sizeE B :
  usual_size n paths B = (mu - 2 * d * mu <= (size B)%:R <= mu + 2 * d * mu).
Proof.
have -> : mu = d * ((size Vi)%:R / growth ^+ j).
  by rewrite /phase_delta mulrACA (mulfV (lt0r_neq0 (power_gt0 _))) mulr1.
rewrite /usual_size; cbv zeta; move: d ((size Vi)%:R / growth ^+ j) => x y.
have -> : (x - 2 * x ^+ 2) * y = x * y - 2 * x * (x * y) by rat_arith.
by have -> : (x + 2 * x ^+ 2) * y = x * y + 2 * x * (x * y) by rat_arith.
Qed.

(** Lemma A.9. *)
Theorem size_concentrates : 3 / 4 <= share (fun w => usual_size n paths (A w)).
Proof.
have -> : 3 / 4 = 1 - 4^-1 :> rat by rat_arith.
have := @sample_concentrates chosen n paths (fun=> 1) 4^-1 (2 * d * mu) (fun=> ler01).
rewrite sum_const mulr1 -/mu => near; apply: share_weaken (near _ _) _ => [||w].
- by move: (mu) d mu_gt0 (d_gt0) => m x; rat_arith.
- by move: (mu) d mu_gt0 mu_large => m x; rat_arith.
by rewrite usual_sizeE /= sum_const mulr1.
Qed.

(** ** Covering P_i *)

(** Every path through a node of V_i is in P_i. *)
Lemma stage_score v : v \in Vi -> score Pi v = score paths v.
Proof.
move=> heavy; rewrite /score count_filter; apply: eq_count => q /=.
by apply: andb_idr => on_q; rewrite -has_count; apply/hasP; exists v.
Qed.

Lemma few_stage_pairs :
  1 - 4^-1 <= share (fun w => pairs (A w) Pi <= 2 * d * mu * growth ^+ i).
Proof.
apply: markov => // [w||]; first exact: pairs_ge0.
  by rewrite !(power_gt0, mulr_gt0 _ mu_gt0, d_gt0, mulr_gt0).
apply: le_trans (mean_pairs n _) _ => [q|]; first by rewrite mem_filter => /andP[].
have : \sum_(v <- Vi) (score Pi v)%:R <= (size Vi)%:R * growth ^+ i.
  by apply: sum_at_most => v heavy; rewrite stage_score //; case/andP: (heavy_score heavy).
rewrite /mu; have := mulr_gt0 d_gt0 p_gt0.
by move: (\sum_(v <- _) _) (size Vi)%:R (growth ^+ i) d p => s N g x y; rat_arith.
Qed.

Lemma stage_arithmetic (x m g a singles doubles cover : rat) :
  0 < x -> x <= 12^-1 -> 0 < m -> 0 < g -> m - 2 * x * m <= a ->
  a * g <= singles -> doubles <= 2 * x * m * (growth * g) -> singles - doubles <= cover ->
  a * (growth * g) * (1 - 3 * x - epsilon) <= cover.
Proof.
move=> x_gt0 x_small m_gt0 g_gt0 a_large.
have large : 2 * m <= 3 * a by move: x_small m_gt0 a_large; rat_arith.
have some : 0 <= a * g by move: m_gt0 g_gt0 large; rat_arith.
have : 2 * m * (x * (growth * g)) <= 3 * a * (x * (growth * g)) by rewrite ler_pM2r ?mulr_gt0.
move: (mulr_ge0 some (sqr_ge0 (@epsilon chosen))); rewrite /growth; move: (@epsilon chosen) => e.
by rat_arith.
Qed.

(** Lemma A.10. *)
Theorem stage_covered : 2^-1 <= share (fun w => covers_stage n paths (A w)).
Proof.
have -> : 2^-1 = 3 / 4 + (1 - 4^-1) - 1 :> rat by rat_arith.
apply: share_weaken (share_both inhabited size_concentrates few_stage_pairs) _ => w /andP[].
rewrite usual_sizeE => /andP[large _] few; rewrite /covers_stage -[i]/(i.-1.+1) exprS in few *.
apply: stage_arithmetic d_gt0 d_small mu_gt0 (power_gt0 _) large _ few (covered_at_least _ _).
apply: sum_at_least => v; rewrite mem_filter => /andP[_ heavy].
by rewrite stage_score //; case/andP: (heavy_score heavy).
Qed.

(** ** Covering P_ij *)

Let M : rat := (size Pij)%:R.
Let M_gt0 : 0 < M := phase_paths_gt0 work.

Local Lemma incidences_above : \sum_(v <- Vi) (score Pij v)%:R <= M * growth ^+ j.
Proof. by rewrite sum_scores; apply: sum_at_most => q /phase_path_hits/andP[]. Qed.

Local Lemma incidences_below : M * growth ^+ j.-1 <= \sum_(v <- Vi) (score Pij v)%:R.
Proof. by rewrite sum_scores; apply: sum_at_least => q /phase_path_hits/andP[]. Qed.

Local Lemma mean_above : p * (\sum_(v <- Vi) (score Pij v)%:R) <= d * M.
Proof. by rewrite -[d * M]mulrA ler_pM2l ?p_gt0 // [_ * M]mulrC incidences_above. Qed.

Lemma few_phase_pairs : 1 - 4^-1 <= share (fun w => pairs (A w) Pij <= 2 * d ^+ 2 * M).
Proof.
apply: markov => // [w||]; first exact: pairs_ge0.
  by rewrite pmulr_lgt0 // pmulr_lgt0 // exprn_gt0.
apply: le_trans (mean_pairs n _) _ => [q|]; first by rewrite mem_filter => /andP[].
by move: (\sum_(v <- _) _) (M) d p (d_gt0) mean_above => s m x y; rat_arith.
Qed.

Lemma phase_variance : p * (\sum_(v <- Vi) (score Pij v)%:R ^+ 2) <= (d ^+ 2 * M) ^+ 2.
Proof.
have top_gt0 : 0 < d ^+ 3 * M by rewrite pmulr_lgt0 // exprn_gt0.
have : \sum_(v <- Vi) (score Pij v)%:R ^+ 2 <= d ^+ 3 * M * (\sum_(v <- Vi) (score Pij v)%:R).
  rewrite mulr_sumr !big_seq; apply: ler_sum => v /(phase_score test_fails) small.
  rewrite expr2 ler_wpM2r ?ler0n // (le_trans small) // mulrAC ler_pdivrMr //.
  by rewrite ler_pMr.
move/(ler_wpM2l (ltW p_gt0)); move: (ler_wpM2l (ltW top_gt0) mean_above).
by move: (\sum_(v <- _) _ ^+ 2) (\sum_(v <- _) _) (M) d p => s2 s m x y; rat_arith.
Qed.

Lemma many_phase_hits :
  1 - 8^-1 <=
  share (fun w => d * M * (1 - epsilon - 3 * d) <= \sum_(v <- A w) (score Pij v)%:R).
Proof.
have := @sample_concentrates chosen n paths (fun v => (score Pij v)%:R) 8^-1 (3 * (d ^+ 2 * M)).
move=> /(_ (fun v => ler0n _ _)) near; apply: share_weaken (near _ _) _ => [||w /andP[large _]].
- exact: mulr_gt0 (ltr0Sn _ 2) (mulr_gt0 (exprn_gt0 _ d_gt0) M_gt0).
- by apply: le_trans phase_variance _; move: (_ * M) => x; rat_arith.
apply: le_trans large; move: incidences_below; rewrite -(ler_pM2l p_gt0).
have := mulr_ge0 (ltW (mulr_gt0 p_gt0 (mulr_gt0 M_gt0 (@power_gt0 chosen j.-1))))
                 (sqr_ge0 (@epsilon chosen)).
rewrite /phase_delta -[in growth ^+ j](erefl : j.-1.+1 = j) [growth ^+ _.+1]exprS.
move: (\sum_(v <- _) _) (M) p (growth ^+ j.-1) => s m y g.
by rewrite /growth; move: (@epsilon chosen) => e; rat_arith.
Qed.

(** Lemma A.11. *)
Theorem phase_covered : 5 / 8 <= share (fun w => covers_phase n paths (A w)).
Proof.
have -> : 5 / 8 = (1 - 8^-1) + (1 - 4^-1) - 1 :> rat by rat_arith.
apply: share_weaken (share_both inhabited many_phase_hits few_phase_pairs) _ => w /andP[].
have scaled := ler_wpM2l (ltW (mulr_gt0 d_gt0 M_gt0)).
move: (covered_at_least (A w) Pij) (scaled _ _ d_small) (scaled _ _ (@epsilon_small chosen)).
rewrite /covers_phase -/M.
by move: (\sum_(v <- _) _) (pairs _ _) (covered _ _)%:R (M) d => s t c m x; rat_arith.
Qed.

(** Lemma 3.8. *)
Theorem good_share : 8^-1 <= share (fun w => good_set n paths (A w)).
Proof.
have -> : 8^-1 = 2^-1 + 5 / 8 - 1 :> rat by rat_arith.
exact: (share_both inhabited stage_covered phase_covered).
Qed.

End Step.
