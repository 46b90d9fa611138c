(** * The integer thresholds of the nodes decide as the rational ones of the paper do *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat zify.
From Congest Require Import IntegerRoots Thresholds.
From Congest Require Import GoodSet GoodSetArithmetic GoodSetThresholds.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Set Implicit Arguments.
Unset Strict Implicit.

Definition top_score n paths : nat := largest (map (score paths) (iota 0 n)).

Local Open Scope ring_scope.

Lemma fraction_le a b c : (0 < b)%N -> (a%:R / b%:R <= c%:R :> rat) = (ceil_div a b <= c)%N.
Proof. by move=> pos; rewrite ler_pdivrMr ?ltr0n // -natrM ler_nat ceil_divP. Qed.

Lemma fraction_lt a b c : (0 < b)%N -> (a%:R / b%:R < c%:R :> rat) = (a %/ b < c)%N.
Proof. by move=> pos; rewrite ltr_pdivrMr ?ltr0n // -natrM ltr_nat ltn_divLR. Qed.

Section Agree.
Context {chosen : constants}.

Lemma below_power_gt0 l : (0 < epsilon_below ^ l)%N.
Proof. by rewrite expn_gt0 epsilon_below_gt0. Qed.

Lemma growth_fraction : growth = growth_above%:R / epsilon_below%:R.
Proof. by rewrite natrD mulrDl divff // pnatr_eq0 -lt0n epsilon_below_gt0. Qed.

Lemma power_fraction l : growth ^+ l = (growth_above ^ l)%:R / (epsilon_below ^ l)%:R.
Proof. by rewrite growth_fraction expr_div_n !natrX. Qed.

Lemma level_of_least x l : (level_of x <= l)%N = (0 < l)%N && (x%:R < growth ^+ l).
Proof.
by rewrite level_ofP power_fraction ltr_pdivlMr ?ltr0n ?below_power_gt0 // -natrM ltr_nat.
Qed.

Lemma below_level x : x%:R < growth ^+ level_of x.
Proof. by have := level_of_least x (@level_of chosen x); rewrite leqnn => /esym/andP[]. Qed.

Lemma level_of_gt0 x : (0 < level_of x)%N.
Proof. by rewrite ltnNge level_ofP. Qed.

Lemma leq_level_of x y : (x <= y -> level_of x <= level_of y)%N.
Proof.
by move=> le; rewrite level_of_least level_of_gt0 (le_lt_trans _ (below_level y)) ?ler_nat.
Qed.

Lemma exponent_aboveE x : exponent_above x = level_of x.
Proof.
have [above least] := @exponent_above_least chosen x; apply/eqP;
  rewrite eqn_leq level_of_least above !andbT.
by have := below_level x; case: (level_of x) (level_of_gt0 x) => // l _ /least.
Qed.

Lemma least_of_levelE l x : (growth ^+ l.-1 <= x%:R) = (least_of_level l <= x)%N.
Proof. by rewrite power_fraction fraction_le // below_power_gt0. Qed.

Lemma least_of_level_gt0 l : (0 < least_of_level l)%N.
Proof. by rewrite ltnNge -least_of_levelE -ltNge power_gt0. Qed.

Lemma sampling_bitsE j e : (growth ^+ j / delta <= (2 ^ e)%:R) = (sampling_bits j <= e)%N.
Proof.
rewrite invf_div mulrC power_fraction mulf_div -!natrM fraction_le; last first.
  by rewrite muln_gt0 delta_above_gt0 below_power_gt0.
apply/idP/idP => [|le]; first exact: up_log_min.
by apply: leq_trans (@up_logP 2 _ isT) _; rewrite leq_exp2l.
Qed.

Lemma leq_sampling_bits i j : (i <= j -> sampling_bits i <= sampling_bits j)%N.
Proof.
move=> le; have := leqnn (@sampling_bits chosen j); rewrite -!sampling_bitsE; apply: le_trans.
by rewrite ler_pM2r ?invr_gt0 // ler_eXn2l.
Qed.

Lemma share_below_gt0 j : (0 < share_below j)%N.
Proof. by rewrite muln_gt0 below_power_gt0 expn_gt0. Qed.

Variables (n : nat) (paths : seq (seq nat)).

Notation i := (@stage chosen n paths).
Notation j := (@phase chosen n paths).
Notation Vi := (@heavy_nodes chosen n paths).
Notation Pij := (@phase_paths chosen n paths).
Notation d := (@phase_delta chosen n paths).

Lemma stageE : i = level_of (top_score n paths).
Proof. exact: exponent_aboveE. Qed.

Lemma phaseE : j = level_of (largest (map (hits Vi) paths)).
Proof. exact: exponent_aboveE. Qed.

Lemma heavy_nodesE : Vi = [seq v <- iota 0 n | least_of_level i <= score paths v]%N.
Proof. by apply: eq_filter => v; rewrite least_of_levelE. Qed.

Lemma phase_pathsE : Pij = [seq p <- paths | least_of_level j <= hits Vi p]%N.
Proof. by apply: eq_filter => v; rewrite least_of_levelE. Qed.

Lemma label_bitsE : label_bits n paths = sampling_bits j.
Proof.
apply/eqP; rewrite eqn_leq -label_bits_least -sampling_bitsE.
by rewrite sampling_bitsE label_bits_least !leqnn.
Qed.

Lemma phase_deltaE : d = (growth_above ^ j)%:R / (share_below j)%:R.
Proof. by rewrite /phase_delta /rate label_bitsE power_fraction mulrC natrM invfM mulrA. Qed.

(** [covered] is more than the share delta_j^3 / (1 + epsilon) of P_ij. *)
Definition above_share (covered : nat) : bool := d ^+ 3 / growth * (size Pij)%:R < covered%:R.

Lemma above_shareE c : above_share c = (least_single_score j (size Pij) <= c)%N.
Proof.
rewrite -fraction_lt; last by rewrite muln_gt0 growth_above_gt0 expn_gt0 share_below_gt0.
rewrite /above_share phase_deltaE growth_fraction invf_div.
move: (growth_above ^ j)%N (share_below j) (size Pij) => x s R.
move: (@growth_above chosen) (@epsilon_below chosen) => a b.
by rewrite expr_div_n mulf_div mulrAC (mulnC b) (mulnC a) -2!natrX -3!natrM.
Qed.

Lemma covers_phaseE A : covers_phase n paths A =
  (least_phase_cover j (size Pij) <= covered A Pij)%N.
Proof.
rewrite -fraction_le; last by rewrite muln_gt0 share_below_gt0.
by rewrite /covers_phase phase_deltaE -(mulrA _ _ 2^-1) -invfM mulrAC -!natrM (mulnC 2%N).
Qed.

Lemma covers_stageE A :
  covers_stage n paths A = (least_stage_cover i j (size A) <= covered A (stage_paths n paths))%N.
Proof.
have pos := share_below_gt0 j; rewrite -fraction_le; last by rewrite muln_gt0 below_power_gt0.
move: (@phase_delta_small chosen n paths) (@epsilon_small chosen) (@epsilon_below_gt0 chosen).
rewrite /covers_stage phase_deltaE power_fraction expnS /epsilon.
move: (share_below j) (growth_above ^ j)%N (growth_above ^ i)%N (epsilon_below ^ i)%N pos.
move: (@epsilon_above chosen) (@epsilon_below chosen) => e b s x u v s_gt0 small e_small b_gt0.
have nonzero y : (0 < y)%N -> y%:R != 0 :> rat by rewrite pnatr_eq0 -lt0n.
have lost : 3 * (x%:R / s%:R) + e%:R / b%:R = (3 * x * b + e * s)%:R / (b * s)%:R :> rat.
  by rewrite mulrA addf_div ?nonzero // -!natrM -natrD (mulnC s).
have whole : (0 < b * s)%N by rewrite muln_gt0 b_gt0.
have fits : (3 * x * b + e * s <= b * s)%N.
  rewrite -(ler_nat rat_domain) -[X in _ <= X]mul1r -ler_pdivrMr ?ltr0n // -lost.
  by move: (x%:R / _) (e%:R / _) small e_small => y z; rat_arith.
congr (_ <= _); rewrite -addrA -opprD lost -[X in X - _](divff (nonzero _ whole)) -mulrBl -natrB //.
by rewrite [_ * (u%:R / _)]mulrA mulf_div -!natrM mulnCA (mulnA b).
Qed.

(** ** What the thresholds promise, in integers *)

Lemma size_phase_gt0 : work_remains n paths -> (0 < size Pij)%N.
Proof. by move/phase_paths_gt0; rewrite ltr0n. Qed.

Lemma above_share_gt0 c : above_share c -> (0 < c)%N.
Proof. by rewrite above_shareE; apply: leq_trans. Qed.

Lemma covers_phase_share A :
  work_remains n paths -> covers_phase n paths A -> above_share (covered A Pij).
Proof.
move/phase_paths_gt0=> some; apply: lt_le_trans; rewrite ltr_pM2r // ltr_pdivrMr //.
move: (@phase_delta_gt0 chosen n paths) (@phase_delta_small chosen n paths) (@growth_gt1 chosen).
move: d (@growth chosen) => x g x_gt0 small grows.
have : x * x ^+ 2 < x * (2^-1 * g) by rewrite ltr_pM2l //; move: x_gt0 small grows; rat_arith.
by rat_arith.
Qed.

End Agree.
