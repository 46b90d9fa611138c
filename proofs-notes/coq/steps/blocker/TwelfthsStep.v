(** * What one selection step achieves when epsilon = delta = 1/12 *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat zify.
From Congest Require Import Twelfths ClosedForms GoodSetArithmetic GoodSetThresholds OpenPaths.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Lemma epsilon_twelfth : epsilon = 12^-1. Proof. exact: div1r. Qed.
Lemma growth_twelfths : growth = 13%:R / 12%:R. Proof. exact: growth_fraction. Qed.
Lemma delta_twelfth : delta = 12^-1. Proof. exact: div1r. Qed.

Section Step.
Variables (n : nat) (paths : seq (seq nat)).

Notation i := (@stage twelfths n paths).
Notation j := (@phase twelfths n paths).
Notation k := (@label_bits twelfths n paths).
Notation Vi := (@heavy_nodes twelfths n paths).
Notation Pij := (@phase_paths twelfths n paths).
Notation d := (@phase_delta twelfths n paths).

Lemma above_share_many c : above_share n paths c -> (size Pij < steps_per_halving * c)%N.
Proof.
have /andP[+ _] := @phase_delta_range twelfths n paths.
rewrite /above_share -(ltr_nat rat_domain) !natrM.
rewrite growth_twelfths invf_div delta_twelfth => large.
have cube : (12^-1 / 2) ^+ 3 <= d ^+ 3
  by rewrite lerXn2r ?nnegrE ?(ltW large) ?(ltW (phase_delta_gt0 _ _)).
by move: (d ^+ 3) (size Pij)%:R c%:R cube (ler0n rat_domain (size Pij)) => x R y;
  rat_arith.
Qed.

Lemma covers_stage_top A : covers_stage n paths A ->
  (2 * (size A * top_score n paths) <= 3 * covered A (stage_paths n paths))%N.
Proof.
have /andP[_] := @phase_delta_range twelfths n paths.
have : (size A)%:R * (top_score n paths)%:R <= (size A)%:R * growth ^+ i.
  by rewrite ler_wpM2l ?ler0n // stageE ltW ?below_level.
have := ler0n rat_domain (size A * top_score n paths).
rewrite /covers_stage -(ler_nat rat_domain (2 * _)) !natrM delta_twelfth epsilon_twelfth.
by move: (_ * growth ^+ i) (_ * (top_score _ _)%:R) d (covered _ _)%:R => x y z c; rat_arith.
Qed.

Lemma heavy_near_top v : v \in Vi -> (2 * top_score n paths <= 3 * score paths v)%N.
Proof.
case/heavy_score/andP=> + _; have := @below_level twelfths (top_score n paths).
rewrite -stageE -[in growth ^+ i](@prednK i) // exprS -(ler_nat rat_domain) !natrM.
have := @power_gt0 twelfths i.-1; move: (growth ^+ _) (top_score _ _)%:R (score _ _)%:R => x t s.
by rewrite /growth epsilon_twelfth; rat_arith.
Qed.

Hypothesis work : work_remains n paths.

Lemma taken_near_top (A : seq nat) : best_or_good n paths A ->
  (2 * (size A * top_score n paths) <= 3 * covered A paths)%N.
Proof.
case/orP=> [/eqP->|/and3P[_ /covers_stage_top + _]].
  by rewrite covered_one mul1n heavy_near_top //; case: (best_nodeP work).
by move/leq_trans; apply; rewrite leq_mul2l count_filter_le.
Qed.

(** Lemma A.8 with the paper's strict inequality. Equality would make 13 divide a power of 2 times
    a power of 12. *)
Theorem more_heavy_nodes : ~~ single_node_suffices n paths -> growth ^+ j / d ^+ 3 < (size Vi)%:R.
Proof.
move=> fails; rewrite ltr_pdivrMr ?exprn_gt0 ?phase_delta_gt0 // lt_neqAle.
rewrite (many_heavy_nodes work fails) andbT; apply/eqP => equal.
have thirteen : (13 ^ j)%:R = growth ^+ j * (12 ^ j)%:R.
  by rewrite !natrX -exprMn /growth epsilon_twelfth; congr (_ ^+ _); rat_arith.
have /eqP : (size Vi * 13 ^ j * 13 ^ j)%:R = ((2 ^ k) ^ 3 * (12 ^ j) ^ 2)%:R :> rat.
  apply: (mulfI (lt0r_neq0 (power_gt0 j))); rewrite !natrM thirteen [X in _ = X * _]equal.
  have cube : (rate n paths * (2 ^ k)%:R) ^+ 3 = 1 by rewrite rateK expr1n.
  rewrite -[LHS]mulr1 -[X in _ * X = _]cube /phase_delta.
  by move: (rate _ _) (growth ^+ j) (size Vi)%:R (2 ^ k)%:R (12 ^ j)%:R => p g N x y; rat_arith.
rewrite eqr_nat => /eqP/(congr1 (dvdn 13)).
by rewrite !Euclid_dvdM // !Euclid_dvdX // !orbT.
Qed.

End Step.
