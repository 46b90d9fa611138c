(** * Natural logarithms without real numbers

    The partial sums of the exponential series at x >= 0 rise to e^x, so they can say how a
    rational number compares with a logarithm. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype.
From mathcomp Require Import bigop binomial order.
From mathcomp Require Import ssralg ssrnum rat.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.
Local Open Scope ring_scope.

Definition exp_sum (terms : nat) (x : rat) : rat := \sum_(i < terms) x ^+ i / i`!%:R.

(** ln y <= x *)
Definition ln_at_most (y : nat) (x : rat) : Prop := 0 <= x /\ exists terms, y%:R <= exp_sum terms x.

(** e^x <= z *)
Definition exp_at_most (x z : rat) : Prop := 0 <= x /\ forall terms, exp_sum terms x <= z.

Lemma exp_sum_grows k (x : rat) : 0 <= x -> exp_sum k x <= exp_sum k.+1 x.
Proof. by move=> pos; rewrite /exp_sum big_ord_recr lerDl divr_ge0 ?exprn_ge0 ?ler0n. Qed.

Lemma exp_sum_strict k (x y : rat) : 0 <= x -> x < y -> exp_sum k.+2 x < exp_sum k.+2 y.
Proof.
move=> pos lt; rewrite /exp_sum !big_ord_recl !expr0 ltrD2l ltr_leD //.
  by rewrite !expr1 !divr1.
apply: ler_sum => i _; rewrite ler_wpM2r ?invr_ge0 ?ler0n // lerXn2r ?nnegrE ?(ltW lt) //.
exact: le_trans (ltW lt).
Qed.

(** The slope of the series is at most its value. *)
Lemma exp_sum_slope k (x y : rat) : 0 <= x -> x <= y ->
  exp_sum k.+1 y - exp_sum k.+1 x <= (y - x) * exp_sum k y.
Proof.
move=> pos le; have pos_y := le_trans pos le.
rewrite /exp_sum -sumrB big_ord_recl !expr0 subrr add0r mulr_sumr; apply: ler_sum => i _.
rewrite lift0 -mulrBl subrXX -mulrA ler_wpM2l ?subr_ge0 // factS natrM invfM mulrA.
rewrite ler_wpM2r ?invr_ge0 ?ler0n // ler_pdivrMr ?ltr0n // mulr_natr.
rewrite -[X in _ *+ X]card_ord -sumr_const; apply: ler_sum => j _ /=.
rewrite -[X in _ <= _ ^+ X](subnK (leq_ord j)) exprD ler_wpM2l ?exprn_ge0 //.
exact: lerXn2r.
Qed.

Lemma exp_at_most0 : exp_at_most 0 1.
Proof.
split=> // -[|k]; rewrite /exp_sum ?big_ord0 // big_ord_recl big1 // => i _.
by rewrite expr0n mul0r.
Qed.

(** (b - a) / b <= ln (b / a) *)
Lemma exp_at_most_step (a b x z : rat) : 0 < a -> a <= b -> exp_at_most x z ->
  exp_at_most (x + (b - a) / b) (z * (b / a)).
Proof.
move=> pos_a le [pos below]; have pos_b := lt_le_trans pos_a le; set d := _ / b.
have pos_d : 0 <= d by rewrite divr_ge0 ?subr_ge0 // ltW.
have pos_y := addr_ge0 pos pos_d; split=> // k; apply: le_trans (exp_sum_grows k _ pos_y) _.
rewrite -invf_div ler_pdivlMr ?divr_gt0 //; apply: le_trans (below k.+1).
have -> : a / b = 1 - d by rewrite /d mulrBl divff ?gt_eqF // opprB addrC subrK.
rewrite mulrBr mulr1 lerBlDr -lerBlDl.
apply: le_trans (exp_sum_slope _ _ _ pos _) _; first by rewrite lerDl.
by rewrite addrAC subrr add0r mulrC ler_wpM2r ?exp_sum_grows.
Qed.

(** If e^y <= z <= P and ln P <= x, then y <= x. *)
Lemma below_ln (P : nat) (x y z : rat) : ln_at_most P x -> exp_at_most y z -> z <= P%:R -> y <= x.
Proof.
case=> pos [k reached] [_ /(_ k.+2) below] small; rewrite leNgt.
apply/negP => /(exp_sum_strict k _ _ pos); rewrite ltNge => /negP; apply.
apply: le_trans below (le_trans small (le_trans reached _)).
exact: le_trans (exp_sum_grows _ _ pos) (exp_sum_grows _ _ pos).
Qed.

Theorem harmonic_sum_le (P : nat) (x : rat) : ln_at_most P x -> (0 < P)%N ->
  \sum_(1 <= i < P.+1) i%:R^-1 <= 1 + x.
Proof.
case: P => // P ln _; rewrite big_ltn // invr1 lerD2l; apply: below_ln ln _ (lexx _).
elim: P => [|P IH]; first by rewrite big_geq //; apply: exp_at_most0.
have := exp_at_most_step P.+1%:R P.+2%:R _ _ _ _ IH; rewrite ltr0n ler_nat => /(_ isT (leqnSn _)).
rewrite -natrB // subSnn mul1r mulrCA divff ?pnatr_eq0 // mulr1.
by rewrite [\sum_(2 <= i < P.+3) _]big_nat_recr.
Qed.

(** Every number has such a bound. *)
Lemma ln_at_most_self (y : nat) : ln_at_most y y%:R.
Proof.
split; first exact: ler0n.
by exists 2%N; rewrite /exp_sum !big_ord_recl big_ord0 addr0 expr1 !divr1 lerDr.
Qed.
