(** * Markov's and Chebyshev's inequalities on a finite space

    The second half is about events that each have probability p, and of which
    no two are positively correlated. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
From Congest Require Import GoodSet GoodSetArithmetic.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Moments.
Variable T : finType.
Hypothesis T_inhabited : (0 < #|T|)%N.

Definition mean (f : T -> rat) : rat := (\sum_w f w) / #|T|%:R.

Lemma eq_mean f g : f =1 g -> mean f = mean g.
Proof. by move=> fg; congr (_ / _); apply: eq_bigr. Qed.

Lemma ler_mean f g : (forall w, f w <= g w) -> mean f <= mean g.
Proof. by move=> fg; rewrite ler_wpM2r ?invr_ge0 ?ler0n // ler_sum. Qed.

Lemma mean_const c : mean (fun=> c) = c.
Proof. by rewrite /mean sumr_const -[c *+ _]mulr_natr mulfK // pnatr_eq0 -lt0n. Qed.

Lemma meanD f g : mean (fun w => f w + g w) = mean f + mean g.
Proof. by rewrite /mean big_split mulrDl. Qed.

Lemma meanZ c f : mean (fun w => c * f w) = c * mean f.
Proof. by rewrite /mean -mulr_sumr mulrA. Qed.

Lemma meanB f g : mean (fun w => f w - g w) = mean f - mean g.
Proof. by rewrite /mean sumrB mulrBl. Qed.

Lemma mean_sum I (s : seq I) (f : I -> T -> rat) :
  mean (fun w => \sum_(i <- s) f i w) = \sum_(i <- s) mean (f i).
Proof. by rewrite /mean exchange_big mulr_suml. Qed.

Lemma share_mean (P : pred T) : share P = mean (fun w => (P w)%:R).
Proof.
congr (_ / _); rewrite -sum1_card natr_sum big_mkcond; apply: eq_bigr => w _.
by rewrite unfold_in; case: (P w).
Qed.

Lemma share_weaken s (P Q : pred T) : s <= share P -> (forall w, P w -> Q w) -> s <= share Q.
Proof.
move=> sP PQ; apply: le_trans sP _; rewrite !share_mean; apply: ler_mean => w.
by rewrite ler_nat; case: (P w) (PQ w) => // ->.
Qed.

(** The union bound. *)
Lemma share_both s t (P Q : pred T) :
  s <= share P -> t <= share Q -> s + t - 1 <= share (fun w => P w && Q w).
Proof.
move=> sP tQ; rewrite lerBlDr (le_trans (lerD sP tQ)) //.
rewrite !share_mean -[X in _ <= _ + X]mean_const -!meanD; apply: ler_mean => w.
by case: (P w); case: (Q w).
Qed.

Lemma markov s t f :
  (forall w, 0 <= f w) -> 0 < t -> mean f <= s * t -> 1 - s <= share (fun w => f w <= t).
Proof.
move=> f_ge0 t_gt0 small; rewrite share_mean; set good := mean _.
have : t <= mean f + t * good.
  rewrite -meanZ -meanD -{1}[t]mean_const; apply: ler_mean => w.
  by case: (lerP (f w) t) => [_|/ltW]; rewrite ?mulr1 ?lerDr ?mulr0 ?addr0.
by move: (mean f) good small t_gt0 => a b; rat_arith.
Qed.

Lemma chebyshev s t c f :
  0 < t -> mean (fun w => (f w - c) ^+ 2) <= s * t ^+ 2 ->
  1 - s <= share (fun w => c - t <= f w <= c + t).
Proof.
move=> t_gt0 /markov spread; apply: share_weaken (spread _ _) _ => [w||w /=].
- exact: sqr_ge0.
- exact: exprn_gt0.
by move: (f w) => x near; apply/andP; split; move: t_gt0 near; rat_arith.
Qed.

(** ** Weighted counts of events *)

Variables (nodes : seq nat) (X : nat -> pred T) (p : rat).
Hypothesis nodes_uniq : uniq nodes.
Hypothesis marginal : forall v, v \in nodes -> share (X v) = p.
Hypothesis no_positive_correlation : forall u v, u \in nodes -> v \in nodes -> u != v ->
  share (fun w => X u w && X v w) <= p * p.

Variable c : nat -> rat.
Hypothesis c_ge0 : forall v, 0 <= c v.

Definition total (w : T) : rat := \sum_(v <- nodes) c v * (X v w)%:R.

Lemma mean_total : mean total = p * \sum_(v <- nodes) c v.
Proof.
rewrite mean_sum mulr_sumr; apply: eq_big_seq => v inside.
by rewrite meanZ -share_mean marginal // mulrC.
Qed.

Lemma mean_total_sqr :
  mean (fun w => total w ^+ 2) <= (p * \sum_(v <- nodes) c v) ^+ 2 + p * \sum_(v <- nodes) c v ^+ 2.
Proof.
have expand w : total w ^+ 2 =
    \sum_(u <- nodes) \sum_(v <- nodes) c u * c v * (X u w && X v w)%:R.
  rewrite expr2 big_distrlr; apply: eq_bigr => u _; apply: eq_bigr => v _.
  by rewrite /= mulrACA -natrM mulnb.
rewrite (eq_mean expand) mean_sum expr2 [in X in X + _]mulr_sumr big_distrlr.
rewrite [X in _ + X]mulr_sumr -big_split /=.
rewrite big_seq [X in _ <= X]big_seq; apply: ler_sum => u in_u.
rewrite mean_sum !(bigD1_seq u) //= [X in _ <= X]addrC addrA; apply: lerD.
  rewrite meanZ (@eq_mean _ (fun w => (X u w)%:R)) => [|w]; last by rewrite andbb.
  by rewrite -share_mean marginal // mulrC lerDl -expr2 sqr_ge0.
rewrite big_seq_cond [X in _ <= X]big_seq_cond; apply: ler_sum => v /andP[in_v distinct].
rewrite meanZ -share_mean [X in _ <= X]mulrACA [X in _ <= X]mulrC ler_wpM2l ?mulr_ge0 //.
by rewrite no_positive_correlation // eq_sym.
Qed.

Lemma variance_total :
  mean (fun w => (total w - p * \sum_(v <- nodes) c v) ^+ 2) <= p * \sum_(v <- nodes) c v ^+ 2.
Proof.
have := mean_total_sqr; have := mean_total; set mu := p * _ => centre.
have expand w : (total w - mu) ^+ 2 = total w ^+ 2 - 2 * mu * total w + mu ^+ 2.
  by move: (total w) (mu) => a b; rat_arith.
rewrite (eq_mean expand) meanD meanB meanZ mean_const centre.
by move: (mean _) (mu) (p * _) => a b d; rat_arith.
Qed.

End Moments.
