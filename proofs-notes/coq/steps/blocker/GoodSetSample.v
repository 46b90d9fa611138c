(** * The sample space of one step, seen from the nodes of V_i *)

From mathcomp Require Import all_ssreflect ssralg ssrnum rat zify.
From Congest Require Import PointLaws GoodSet GoodSetArithmetic GoodSetMoments GoodSetThresholds.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** The pairs of nodes of A that share a path, once for each such path. *)
Definition pairs (A : seq nat) (ps : seq (seq nat)) : rat :=
  \sum_(q <- ps) 2^-1 * ((hits A q)%:R ^+ 2 - (hits A q)%:R).

Lemma pairs_ge0 A ps : 0 <= pairs A ps.
Proof. by apply: sumr_ge0 => q _; rewrite mulr_ge0 // subr_ge0 -natrX ler_nat; nia. Qed.

(** Bonferroni's inequality. *)
Lemma covered_at_least A ps : \sum_(v <- A) (score ps v)%:R - pairs A ps <= (covered A ps)%:R.
Proof.
rewrite sum_scores count_sum -sumrB; apply: ler_sum => q _; move: (hits A q) => c.
have : (3 * c)%:R <= (2 * (0 < c) + c * c)%:R :> rat by rewrite ler_nat; case: c => [|[|c]] //; nia.
by rewrite natrD !natrM; move: c%:R (0 < c)%N%:R => x y; rat_arith.
Qed.

Section Step.
Context {chosen : constants}.
Variables (n : nat) (paths : seq (seq nat)).

Notation Vi := (@heavy_nodes chosen n paths).
Notation k := (@label_bits chosen n paths).
Notation p := (@rate chosen n paths).
Notation A := (@sample chosen n paths).
Notation M := (point_count (size Vi) k).

Lemma point_inhabited : (0 < #|step_point n paths|)%N.
Proof. by rewrite card_ord point_count_gt0. Qed.

(** A share, as a count of the points' numbers. *)
Lemma share_count (P : pred (seq nat)) : share (fun w => P (A w)) =
  (count (fun w => P (point_set (space_of (size Vi) k) Vi w)) (iota 0 M))%:R / M%:R.
Proof.
by rewrite /share card_ord -val_enum_ord count_map cardE enumT -size_filter.
Qed.

Local Lemma points_neq0 : M%:R != 0 :> rat.
Proof. by rewrite pnatr_eq0 -lt0n point_count_gt0. Qed.

Local Lemma labels_neq0 : (2 ^ k)%:R != 0 :> rat.
Proof. by rewrite pnatr_eq0 expn_eq0. Qed.

(** Each node of V_i is in exactly a share p of the points. *)
Theorem sample_marginal v : v \in Vi -> share (fun w => v \in A w) = p.
Proof.
move=> heavy; apply: (mulIf labels_neq0); rewrite rateK (share_count (fun B => v \in B)).
under eq_count do rewrite mem_filter heavy andbT.
by rewrite mulrAC -natrM points_of_one mulfV ?points_neq0.
Qed.

(** Two nodes are never together if their ranks agree above the low k bits, and else independent. *)
Theorem sample_pair u v : u \in Vi -> v \in Vi -> u != v ->
  share (fun w => (u \in A w) && (v \in A w)) =
  if (index u Vi %/ 2 ^ k == index v Vi %/ 2 ^ k)%N then 0 else p * p.
Proof.
move=> heavy_u heavy_v distinct; do 2!apply: (mulIf labels_neq0).
rewrite (share_count (fun B => (u \in B) && (v \in B))) !(mulrAC _ M%:R^-1) -!natrM.
under eq_count do rewrite mem_filter heavy_u mem_filter heavy_v !andbT.
rewrite points_of_two ?index_mem //; last first.
  by apply: contra_neq distinct => /(congr1 (nth 0%N Vi)); rewrite !nth_index.
by case: ifP => _; rewrite ?mul0r // (mulfV points_neq0) -[p * p * _]mulrA rateK mulr1 rateK.
Qed.

Lemma sample_no_positive_correlation u v : u \in Vi -> v \in Vi -> u != v ->
  share (fun w => (u \in A w) && (v \in A w)) <= p * p.
Proof. by move=> *; rewrite sample_pair //; case: ifP => // _; rewrite -expr2 sqr_ge0. Qed.

(** ** Sums over A *)

Local Lemma heavy_uniq : uniq Vi.
Proof. by rewrite filter_uniq ?iota_uniq. Qed.

Lemma sum_sample c w : \sum_(v <- A w) c v = total Vi (fun v w => v \in A w) c w.
Proof.
rewrite big_filter big_mkcond; apply: eq_big_seq => v heavy.
by rewrite mem_filter heavy andbT; case: ifP; rewrite ?mulr1 ?mulr0.
Qed.

(** Chebyshev's inequality for a sum of weights over A. *)
Lemma sample_concentrates (c : nat -> rat) s t :
  (forall v, 0 <= c v) -> 0 < t -> p * (\sum_(v <- Vi) c v ^+ 2) <= s * t ^+ 2 ->
  1 - s <= share (fun w => p * (\sum_(v <- Vi) c v) - t <= \sum_(v <- A w) c v
                             <= p * (\sum_(v <- Vi) c v) + t).
Proof.
move=> c_ge0 t_gt0 small; apply: (chebyshev point_inhabited t_gt0 (le_trans _ small)).
apply: le_trans (variance_total point_inhabited heavy_uniq sample_marginal
                                sample_no_positive_correlation c_ge0).
by apply: ler_mean => w; rewrite sum_sample.
Qed.

(** On one path with c nodes of V_i, at most (p c)^2 ordered pairs are expected. *)
Lemma mean_path_pairs q :
  mean (fun w => (hits (A w) q)%:R ^+ 2 - (hits (A w) q)%:R) <= (p * (hits Vi q)%:R) ^+ 2.
Proof.
pose c v : rat := (v \in q)%:R; pose X v w := v \in A w.
rewrite (@eq_mean _ _ (fun w => total Vi X c w ^+ 2 - total Vi X c w)) => [|w]; last first.
  by rewrite count_sum sum_sample.
rewrite meanB (mean_total sample_marginal) lerBlDr count_sum.
apply: le_trans (mean_total_sqr heavy_uniq sample_marginal sample_no_positive_correlation _) _.
  by move=> v; apply: ler0n.
rewrite lerD2l ler_pM2l ?rate_gt0 //; apply: ler_sum => v _.
by rewrite /c; case: (v \in q).
Qed.

Lemma mean_pairs ps : {subset ps <= paths} ->
  mean (fun w => pairs (A w) ps) <=
  2^-1 * (phase_delta n paths * p) * (\sum_(v <- Vi) (score ps v)%:R).
Proof.
move=> sub; rewrite mean_sum sum_scores mulr_sumr !big_seq.
apply: ler_sum => q /sub/(path_hits n) few.
rewrite meanZ -[X in _ <= X]mulrA ler_pM2l //; apply: le_trans (mean_path_pairs q) _.
rewrite expr2 -[X in _ <= X]mulrA ler_wpM2r ?ler_pM2l ?rate_gt0 //.
by rewrite pmulr_rge0 ?rate_gt0 ?ler0n.
Qed.

End Step.
