(** * Closed forms for the lengths of the two schedules *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime bigop order.
From mathcomp Require Import ssralg ssrnum rat zify.
From Congest Require Import IntegerRoots.
From Congest Require Import ClosedForms.
From Congest Require Import Logarithm.
From Congest Require Import Frames.

(** The last ceil(log_4 q) stages take at most K rounds each, and all the others less than 2K. *)
Theorem staged_rounds_closed n q : staged_rounds n q <= load_limit n q * (2 + up_log 4 q).
Proof.
set K := load_limit n q; set c := up_log 4 q; set S := up_log 2 n.+1.
have early s : stage_start n q s <= 2 ^ s * q.
  elim: s => // s IH; rewrite [X in X <= _]sumn_iotaS expnS -mulnA mul2n -addnn leq_add //.
  by rewrite leq_mul2l geq_minl orbT.
have late s k : stage_start n q (s + k) <= stage_start n q s + K * k.
  elim: k => [|k IH]; first by rewrite addn0 leq_addr.
  rewrite addnS [X in X <= _]sumn_iotaS add0n mulnSr addnA leq_add //.
  by rewrite mulnC -leq_divRL ?expn_gt0 ?geq_minr.
rewrite -[staged_rounds n q]/(stage_start n q S) mulnDr; case: (leqP S c) => [few|many].
  by apply: leq_trans (late 0 S) _; rewrite leq_add // leq_mul2l few orbT.
have [s SE] : exists s, S = s.+1 + c by exists (S - c.+1); lia.
rewrite SE; apply: leq_trans (late _ _) _; rewrite leq_add2r; apply: leq_trans (early _) _.
rewrite expnS -mulnA mulnC leq_mul2r /= floor_sqrtP.
have top : 2 ^ (s + c) <= n.
  by rewrite leqNgt; apply/negP => /(@up_log_min 2 _ _ isT); rewrite -/S; lia.
rewrite expnMn -[q ^ 2]mulnn mulnA leq_mul //; apply: leq_trans (_ : (2 ^ (s + c)) ^ 2 <= _).
  by rewrite expnD expnMn leq_mul // expnAC (@up_logP 4).
by rewrite leq_sqr.
Qed.

From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.
Local Open Scope ring_scope.

Section UnderTheCurve.
(** Term f is at most the area under min(Q, Q knee / x) from f - 1 to f. *)
Variables (Q knee : rat) (term : nat -> nat).
Hypotheses (knee_gt0 : 0 < knee) (flat : forall f, (term f)%:R <= Q).
Hypothesis falling : forall f, (term f)%:R * f%:R <= Q * knee.

Let reach (f : nat) : rat := Num.max knee f%:R.

Let reach_gt0 f : 0 < reach f.
Proof. by rewrite lt_max knee_gt0. Qed.

Let reach_next f : reach f <= reach f.+1 <= reach f + 1.
Proof.
rewrite !ge_max !le_max lexx ler_nat leqnSn orbT /= -addn1 natrD lerD2r le_max lexx orbT.
by rewrite ler_wpDr // le_max lexx.
Qed.

Let one_term f (b := reach f.+1) (width := b - reach f) :
  (term f.+1)%:R + Q * width <= Q + Q * knee * (width / b).
Proof.
have /andP[rises slowly] := reach_next f; set t := _%:R.
apply: le_trans (_ : Q + t * width <= _).
  rewrite -lerBlDr -addrA -mulrBl -lerBrDl ler_piMr ?subr_ge0 ?flat //.
  by rewrite lerBlDl.
rewrite lerD2l [X in _ <= X]mulrCA [t * _]mulrC; apply: ler_wpM2l; first by rewrite subr_ge0.
rewrite ler_pdivlMr ?reach_gt0 //.
by rewrite /b /reach; case: (leP knee) => _; rewrite ?falling // ler_pM2r ?flat.
Qed.

(** The area up to [reach f] is Q knee (1 + ln (reach f / knee)). *)
Lemma area_so_far f : exists2 y, exp_at_most (y + y) ((Num.max knee f%:R / knee) ^+ 2) &
  (sumn (map term (iota 1 f)))%:R + Q * (Num.max knee f%:R - f%:R) <= Q * knee * (1 + y).
Proof.
elim: f => [|f [y log area]].
  exists 0; rewrite (max_idPl (ltW knee_gt0)) ?subr0 ?addr0 ?add0r ?mulr1 //.
  by rewrite divff ?gt_eqF // expr1n; apply: exp_at_most0.
rewrite -!/(reach _) in log area *; have /andP[rises _] := reach_next f.
have grow := exp_at_most_step _ _ _ _ (reach_gt0 f) rises.
exists (y + (reach f.+1 - reach f) / reach f.+1).
  move/grow/grow: log; rewrite -addrA addrACA -mulrA -expr2 -exprMn.
  by rewrite [_ / knee * _]mulrC mulrA divfK ?gt_eqF.
rewrite [1 + _]addrA [X in _ <= X]mulrDr -(lerD2l Q) [X in _ <= X]addrCA.
apply: le_trans (lerD area (one_term f)); rewrite sumn_iotaS add1n natrD addrCA.
rewrite [X in _ <= X]addrACA lerD2l -{1}[Q]mulr1 -!mulrDr [f.+1%:R]mulrS.
by rewrite opprD [1 + _]addrCA addNKr [_ - _ + _]addrC subrKA.
Qed.

End UnderTheCurve.

(** n sqrt(q) (1 + ln(q) / 2), for any rational numbers at or above the root and the logarithm. *)
Theorem round_robin_closed n q (root ln : rat) :
  0 <= root -> q%:R <= root ^+ 2 -> ln_at_most q ln ->
  (schedule_rounds false n q)%:R <= n%:R * root * (1 + ln / 2%:R).
Proof.
move=> root_ge0 squared log; have [empty|] := posnP (n * q).
  have -> : schedule_rounds false n q = 0%N.
    move/eqP: empty; rewrite muln_eq0 => /orP[]/eqP-> //=.
    by elim: iota => //= f s ->; rewrite min0n.
  by rewrite !mulr_ge0 ?ler0n ?addr_ge0 ?divr_ge0 ?log.1.
rewrite muln_gt0 -!(ltr0n rat_domain) => /andP[n_gt0 q_gt0].
have root_gt0 : 0 < root.
  by rewrite lt0r root_ge0 andbT; apply: contraTneq squared => ->; rewrite expr0n -ltNge.
pose knee := n%:R * root / q%:R; have knee_gt0 : 0 < knee by rewrite divr_gt0 ?mulr_gt0.
have kneeE : q%:R * knee = n%:R * root by rewrite mulrC divfK ?gt_eqF.
have limit : (load_limit n q)%:R <= n%:R * root.
  rewrite -(@ler_pXn2r _ 2) ?nnegrE ?mulr_ge0 ?ler0n // exprMn.
  apply: le_trans (ler_wpM2l (sqr_ge0 _) squared).
  by rewrite -!natrX -natrM ler_nat -floor_sqrtP.
have [f|f|y below area] := area_so_far q%:R knee (frame_rounds n q) knee_gt0 _ _ n.
- by rewrite ler_nat geq_minl.
- rewrite kneeE -natrM; apply: le_trans limit; rewrite ler_nat.
  exact: leq_trans (leq_mul (geq_minr _ _) (leqnn f)) (leq_trunc_div _ _).
apply: le_trans (le_trans area _).
  by rewrite lerDl mulr_ge0 ?ler0n // subr_ge0 le_max lexx orbT.
rewrite kneeE ler_pM2l ?mulr_gt0 // lerD2l ler_pdivlMr // mulr_natr mulr2n.
apply: below_ln log below _; case: (leP knee) => _; last first.
  by rewrite divff ?gt_eqF // expr1n ler1n -(ltr0n rat_domain).
have -> : n%:R / knee = q%:R / root by apply/eqP; rewrite eqr_div ?kneeE ?lt0r_neq0.
by rewrite expr_div_n ler_pdivrMr ?exprn_gt0 // expr2 ler_pM2l.
Qed.
