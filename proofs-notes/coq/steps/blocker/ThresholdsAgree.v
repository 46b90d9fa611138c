(** * The integer thresholds of the nodes decide as the rational ones of the paper do *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat zify.
From Congest Require Import IntegerRoots Thresholds ClosedForms.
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

Lemma growth_fraction : growth = 13%:R / 12%:R.
Proof. by rewrite /growth /epsilon; rat_arith. Qed.

Lemma power_fraction l : growth ^+ l = (13 ^ l)%:R / (12 ^ l)%:R.
Proof. by rewrite growth_fraction expr_div_n !natrX. Qed.

Lemma level_of_least x l : (level_of x <= l)%N = (0 < l)%N && (x%:R < growth ^+ l).
Proof. by rewrite level_ofP power_fraction ltr_pdivlMr ?ltr0n ?expn_gt0 // -natrM ltr_nat. Qed.

Lemma below_level x : x%:R < growth ^+ level_of x.
Proof. by have := level_of_least x (level_of x); rewrite leqnn => /esym/andP[]. Qed.

Lemma level_of_gt0 x : (0 < level_of x)%N.
Proof. by rewrite ltnNge level_ofP. Qed.

Lemma leq_level_of x y : (x <= y -> level_of x <= level_of y)%N.
Proof.
by move=> le; rewrite level_of_least level_of_gt0 (le_lt_trans _ (below_level y)) ?ler_nat.
Qed.

Lemma exponent_aboveE x : exponent_above x = level_of x.
Proof.
have [above least] := exponent_above_least x; apply/eqP;
  rewrite eqn_leq level_of_least above !andbT.
by have := below_level x; case: (level_of x) (level_of_gt0 x) => // l _ /least.
Qed.

Lemma least_of_levelE l x : (growth ^+ l.-1 <= x%:R) = (least_of_level l <= x)%N.
Proof. by rewrite power_fraction fraction_le // expn_gt0. Qed.

Lemma least_of_level_gt0 l : (0 < least_of_level l)%N.
Proof. by rewrite ltnNge -least_of_levelE -ltNge power_gt0. Qed.

Lemma sampling_bitsE j e : (growth ^+ j / delta <= (2 ^ e)%:R) = (sampling_bits j <= e)%N.
Proof.
rewrite /delta invrK mulrC power_fraction mulrA -natrM fraction_le ?expn_gt0 //.
apply/idP/idP => [|le]; first exact: up_log_min.
by apply: leq_trans (@up_logP 2 _ isT) _; rewrite leq_exp2l.
Qed.

Lemma leq_sampling_bits i j : (i <= j -> sampling_bits i <= sampling_bits j)%N.
Proof.
move=> le; have := leqnn (sampling_bits j); rewrite -!sampling_bitsE; apply: le_trans.
by rewrite ler_pM2r // ler_eXn2l.
Qed.

Lemma share_below_gt0 j : (0 < share_below j)%N.
Proof. by rewrite muln_gt0 !expn_gt0. Qed.

Section Step.
Variables (n : nat) (paths : seq (seq nat)).

Notation i := (stage n paths).
Notation j := (phase n paths).
Notation Vi := (heavy_nodes n paths).
Notation Pij := (phase_paths n paths).
Notation d := (phase_delta n paths).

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

Lemma phase_deltaE : d = (13 ^ j)%:R / (share_below j)%:R.
Proof. by rewrite /phase_delta /rate label_bitsE power_fraction mulrC natrM invfM mulrA. Qed.

(** [covered] is more than the share delta_j^3 / (1 + epsilon) of P_ij. *)
Definition above_share (covered : nat) : bool := d ^+ 3 / growth * (size Pij)%:R < covered%:R.

Lemma above_shareE c : above_share c = (least_single_score j (size Pij) <= c)%N.
Proof.
rewrite -fraction_lt; last by rewrite muln_gt0 expn_gt0 share_below_gt0.
rewrite /above_share phase_deltaE growth_fraction invf_div.
move: (13 ^ j)%N (share_below j) (size Pij) => x s R; move: 13%N => a; move: 12%N => b.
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
have pos := share_below_gt0 j; rewrite -fraction_le; last by rewrite muln_gt0 expn_gt0.
have /andP[_] := phase_delta_range n paths; rewrite /covers_stage phase_deltaE power_fraction expnS.
move: (share_below j) (13 ^ j)%N (13 ^ i)%N (12 ^ i)%N pos => s x a b pos small.
have fits : (36 * x <= 11 * s)%N.
  move: small; rewrite ler_pdivrMr ?ltr0n // -(ler_nat rat_domain) !natrM /delta.
  by move: s%:R x%:R (ler0n rat_domain x) => s' x'; rat_arith.
congr (_ <= _); have -> : 1 - 3 * (x%:R / s%:R) - epsilon = (11 * s - 36 * x)%:R / (12 * s)%:R.
  have : s%:R / s%:R = 1 :> rat by rewrite divff // pnatr_eq0 -lt0n.
  rewrite natrB // !natrM invfM /epsilon.
  by move: (s%:R^-1 : rat) => r; move: (s%:R : rat) (x%:R : rat) => s' x'; rat_arith.
by rewrite [_ * (a%:R / _)]mulrA mulf_div -!natrM mulnCA mulnA.
Qed.

(** ** What the thresholds promise, in integers *)

Lemma size_phase_gt0 : work_remains n paths -> (0 < size Pij)%N.
Proof. by move/phase_paths_gt0; rewrite ltr0n. Qed.

Lemma above_share_many c : above_share c -> (size Pij < steps_per_halving * c)%N.
Proof.
have /andP[+ _] := phase_delta_range n paths.
rewrite /above_share -(ltr_nat rat_domain) !natrM.
rewrite growth_fraction invf_div /delta => large.
have cube : (12^-1 / 2) ^+ 3 <= d ^+ 3
  by rewrite lerXn2r ?nnegrE ?(ltW large) ?(ltW (phase_delta_gt0 _ _)).
by move: (d ^+ 3) (size Pij)%:R c%:R cube (ler0n rat_domain (size Pij)) => x R y;
  rat_arith.
Qed.

Lemma covers_phase_share A :
  work_remains n paths -> covers_phase n paths A -> above_share (covered A Pij).
Proof.
move/phase_paths_gt0=> some; apply: lt_le_trans; rewrite ltr_pM2r //.
have /andP[_] := phase_delta_range n paths; rewrite growth_fraction invf_div /delta.
rewrite exprS -mulrA ltr_pM2l ?phase_delta_gt0 //.
by move: d (phase_delta_gt0 n paths) => x; rat_arith.
Qed.

Lemma covers_stage_top A : covers_stage n paths A ->
  (2 * (size A * top_score n paths) <= 3 * covered A (stage_paths n paths))%N.
Proof.
have /andP[_] := phase_delta_range n paths.
have : (size A)%:R * (top_score n paths)%:R <= (size A)%:R * growth ^+ i.
  by rewrite ler_wpM2l ?ler0n // stageE ltW ?below_level.
have := ler0n rat_domain (size A * top_score n paths).
rewrite /covers_stage -(ler_nat rat_domain (2 * _)) !natrM /delta /epsilon.
by move: (_ * growth ^+ i) (_ * (top_score _ _)%:R) d (covered _ _)%:R => x y z c; rat_arith.
Qed.

Lemma heavy_near_top v : v \in Vi -> (2 * top_score n paths <= 3 * score paths v)%N.
Proof.
case/heavy_score/andP=> + _; have := below_level (top_score n paths).
rewrite -stageE -[in growth ^+ i](@prednK i) // exprS -(ler_nat rat_domain) !natrM.
have := power_gt0 i.-1; move: (growth ^+ _) (top_score _ _)%:R (score _ _)%:R => x t s.
by rewrite /growth /epsilon; rat_arith.
Qed.

End Step.
