(** * What the choice of i, j and k guarantees, and Lemma A.8 *)

From mathcomp Require Import all_ssreflect ssralg ssrnum rat zify.
From Congest Require Import GoodSet GoodSetArithmetic.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** MathComp 2 takes minutes to compare two constant fractions by unfolding them. So tactics may not
    unfold a fraction, and the comparisons that the proofs need are hints. *)
#[global] Opaque fracq.

Lemma fraction_allowed a b : (0 < 12 * a <= b)%N -> 0 < (a%:R / b%:R : rat) <= 12^-1.
Proof.
move=> allowed; have pos : (0 < b)%N by lia.
rewrite divr_gt0 ?ltr0n //=; last by lia.
rewrite ler_pdivrMr ?ltr0n //; case/andP: allowed => _; rewrite -(ler_nat rat_domain) natrM.
by move: a%:R b%:R => x y; rat_arith.
Qed.

Section Ranges.
Context {chosen : constants}.

Lemma epsilon_gt0 : 0 < epsilon.
Proof. by have /andP[] := fraction_allowed (@epsilon_allowed chosen). Qed.
Lemma epsilon_small : epsilon <= 12^-1.
Proof. by have /andP[] := fraction_allowed (@epsilon_allowed chosen). Qed.
Lemma delta_gt0 : 0 < delta.
Proof. by have /andP[] := fraction_allowed (@delta_allowed chosen). Qed.
Lemma delta_small : delta <= 12^-1.
Proof. by have /andP[] := fraction_allowed (@delta_allowed chosen). Qed.

Lemma growth_gt1 : 1 < growth. Proof. by move: epsilon_gt0; rewrite /growth; rat_arith. Qed.
Lemma growth_ge1 : 1 <= growth. Proof. exact: ltW growth_gt1. Qed.
Lemma growth_gt0 : 0 < growth. Proof. exact: lt_trans ltr01 growth_gt1. Qed.

End Ranges.
#[global] Hint Resolve growth_gt1 growth_ge1 growth_gt0 delta_gt0 : core.

(** ** The searches find least values *)

Lemma find_least (P : pred nat) bound :
  P bound -> let r := find P (iota 0 bound) in P r /\ forall e, P e -> (r <= e)%N.
Proof.
move=> P_bound r; have le_r : (r <= bound)%N by rewrite -[bound](size_iota 0) find_size.
split=> [|e Pe].
  case: ltngtP le_r => // [lt_r|->] // _.
  by have := @nth_find _ 0%N P (iota 0 bound); rewrite has_find size_iota nth_iota //; apply.
rewrite leqNgt; apply: contraL Pe => lt_e.
by have := before_find 0%N lt_e; rewrite nth_iota ?(leq_trans lt_e) // => ->.
Qed.

Section Exponents.
Context {chosen : constants}.

Lemma power_gt0 e : 0 < growth ^+ e.
Proof. exact: exprn_gt0. Qed.

Lemma bernoulli e : 1 + e%:R * epsilon <= growth ^+ e.
Proof.
elim: e => [|e]; first by rewrite mul0r addr0.
rewrite exprS mulrS; move: (growth ^+ e) (e%:R) (ler0n rat_domain e) => g x positive.
have := mulr_ge0 positive (sqr_ge0 (@epsilon chosen)).
move=> + /(ler_wpM2l (ltW (@growth_gt0 chosen))).
by rewrite /growth; rat_arith.
Qed.

Lemma exponent_above_least x :
  x%:R < growth ^+ exponent_above x /\
  forall e, x%:R < growth ^+ e.+1 -> (exponent_above x <= e.+1)%N.
Proof.
apply: (@find_least (fun e => x%:R < growth ^+ e.+1)); apply: lt_le_trans (bernoulli _).
have : 1 <= epsilon * epsilon_below%:R.
  by rewrite divfK ?ler1n ?epsilon_above_gt0 // pnatr_eq0 -lt0n epsilon_below_gt0.
move/(ler_wpM2l (ler0n _ x)); rewrite [_.+1%:R in X in _ < X]mulrS natrM.
by move: (@epsilon_gt0 chosen); move: x%:R (@epsilon_below chosen)%:R => y b; rat_arith.
Qed.

Lemma exponent_above_reached x : (0 < x)%N -> growth ^+ (exponent_above x).-1 <= x%:R.
Proof.
have [_] := exponent_above_least x; rewrite /exponent_above; case: (find _ _) => [|e] least.
  by rewrite ler1n.
by move=> _; rewrite leNgt; apply/negP => /least; rewrite ltnn.
Qed.

Lemma largest_ge (T : eqType) (f : T -> nat) s x : x \in s -> (f x <= largest (map f s))%N.
Proof.
by elim: s => //= y s IH; rewrite inE leq_max => /predU1P[->|/IH->]; rewrite ?leqnn ?orbT.
Qed.

Lemma largest_attained (T : eqType) (f : T -> nat) s :
  (0 < largest (map f s))%N -> exists2 x, x \in s & f x = largest (map f s).
Proof.
elim: s => //= y s IH; case: (leqP (f y)) => [_ /IH[x in_s <-]|_ _].
  by exists x; rewrite // inE in_s orbT.
by exists y; rewrite ?mem_head.
Qed.

(** e is the least e >= 1 with f x < (1 + epsilon)^e for all x in s. *)
Lemma exponent_of_largest (T : eqType) (f : T -> nat) s e : (0 < e)%N ->
  all (fun x => (f x)%:R < growth ^+ e) s = (exponent_above (largest (map f s)) <= e)%N.
Proof.
case: e => // e _; have [above least] := exponent_above_least (largest (map f s)).
apply/allP/idP => [below|le_e x in_s].
  apply: least; have [->|/largest_attained[x /below lt_x <-]] // := posnP (largest (map f s)).
  exact: power_gt0.
apply: le_lt_trans (lt_le_trans above _); first by rewrite ler_nat largest_ge.
by rewrite ler_eXn2l.
Qed.

Lemma top_class_inhabited (T : eqType) (f : T -> nat) s :
  has (fun x => 0 < f x)%N s ->
  has (fun x => growth ^+ (exponent_above (largest (map f s))).-1 <= (f x)%:R) s.
Proof.
case/hasP=> y /(largest_ge f) le_y /leq_trans/(_ le_y) positive.
have [x in_s top] := largest_attained positive.
by apply/hasP; exists x; rewrite // top exponent_above_reached.
Qed.

End Exponents.

(** ** Counting incidences both ways *)

Lemma count_sum (T : Type) (P : pred T) s : (count P s)%:R = \sum_(x <- s) (P x)%:R :> rat.
Proof. by elim: s => [|x s IH]; rewrite ?big_nil // big_cons natrD IH. Qed.

Lemma sum_scores A ps : \sum_(v <- A) (score ps v)%:R = \sum_(p <- ps) (hits A p)%:R :> rat.
Proof.
under eq_bigr do rewrite count_sum.
by rewrite exchange_big; apply: eq_bigr => p _; rewrite count_sum.
Qed.

Lemma sum_const (T : Type) (s : seq T) (c : rat) : \sum_(x <- s) c = (size s)%:R * c.
Proof. by elim: s => [|x s IH]; rewrite ?big_nil ?mul0r // big_cons IH /= mulrS mulrDl mul1r. Qed.

Lemma sum_at_most (T : eqType) (s : seq T) f (c : rat) :
  (forall x, x \in s -> f x <= c) -> \sum_(x <- s) f x <= (size s)%:R * c.
Proof. by move=> bound; rewrite -sum_const !big_seq; apply: ler_sum. Qed.

Lemma sum_at_least (T : eqType) (s : seq T) f (c : rat) :
  (forall x, x \in s -> c <= f x) -> (size s)%:R * c <= \sum_(x <- s) f x.
Proof. by move=> bound; rewrite -sum_const !big_seq; apply: ler_sum. Qed.

(** ** One step *)

Section Step.
Context {chosen : constants}.
Variables (n : nat) (paths : seq (seq nat)).

Notation i := (@stage chosen n paths).
Notation j := (@phase chosen n paths).
Notation k := (@label_bits chosen n paths).
Notation Vi := (@heavy_nodes chosen n paths).
Notation Pij := (@phase_paths chosen n paths).
Notation d := (@phase_delta chosen n paths).

Lemma label_bits_least e : (growth ^+ j / delta <= (2 ^ e)%:R) = (k <= e)%N.
Proof.
have [|enough least] :=
  @find_least (fun k => growth ^+ j / delta <= (2 ^ k)%:R) (j + delta_below).
  rewrite expnD natrM natrX ler_pM ?invr_ge0 ?(ltW delta_gt0) ?(ltW (power_gt0 _)) //.
    rewrite lerXn2r ?nnegrE ?ler0n ?(ltW growth_gt0) //.
    by move: (@epsilon_small chosen); rewrite /growth; rat_arith.
  rewrite invf_div ler_pdivrMr ?ltr0n ?delta_above_gt0 // -natrM ler_nat.
  exact: leq_trans (ltnW (ltn_expl _ (ltnSn 1))) (leq_pmulr _ delta_above_gt0).
apply/idP/idP => [/least //|le_e]; apply: le_trans enough _.
by rewrite ler_nat leq_exp2l.
Qed.

(** i, j and k are the least values that meet their conditions. *)
Theorem least_exponents e :
  [/\ (0 < e)%N && all (fun v => (score paths v)%:R < growth ^+ e) (iota 0 n) = (i <= e)%N,
      (0 < e)%N && all (fun p => (hits Vi p)%:R < growth ^+ e) paths = (j <= e)%N &
      (growth ^+ j / delta <= (2 ^ e)%:R) = (k <= e)%N].
Proof. by split; rewrite ?label_bits_least //; case: e => // e; rewrite exponent_of_largest. Qed.

Lemma heavy_score v : v \in Vi -> growth ^+ i.-1 <= (score paths v)%:R <= growth ^+ i.
Proof.
rewrite mem_filter => /andP[-> inside]; have [below _ _] := least_exponents i.
by apply: ltW; move: below; rewrite leqnn => /andP[_ /allP]; apply.
Qed.

Lemma path_hits p : p \in paths -> (hits Vi p)%:R <= growth ^+ j.
Proof.
move=> inside; have [_ below _] := least_exponents j.
by apply: ltW; move: below; rewrite leqnn => /andP[_ /allP]; apply.
Qed.

Lemma phase_path_hits p : p \in Pij -> growth ^+ j.-1 <= (hits Vi p)%:R <= growth ^+ j.
Proof. by rewrite mem_filter => /andP[-> /path_hits]. Qed.

Lemma rate_gt0 : 0 < rate n paths.
Proof. by rewrite invr_gt0 ltr0n expn_gt0. Qed.

Lemma rateK : rate n paths * (2 ^ k)%:R = 1.
Proof. by rewrite mulVf // pnatr_eq0 expn_eq0. Qed.

Lemma label_bits_gt0 : (0 < k)%N.
Proof.
rewrite ltnNge -label_bits_least -ltNge expn0 ltr_pdivlMr //.
have : 1 <= growth ^+ j by apply: exprn_ege1.
by move: (growth ^+ j) (@delta_small chosen) => g; rat_arith.
Qed.

Theorem phase_delta_range : delta / 2 < d <= delta.
Proof.
have := label_bits_least k; have := label_bits_least k.-1.
rewrite leqnn [(k <= _)%N]leqNgt ltn_predL label_bits_gt0 => /negbT; rewrite -ltNge.
rewrite ltr_pdivlMr // ler_pdivrMr // => low /(ler_wpM2l (ltW rate_gt0)) high.
rewrite -(ltr_pM2l rate_gt0) in low; move: low high (congr1 ( *%R^~ (@delta chosen)) rateK).
rewrite -[in (2 ^ k)%N](prednK label_bits_gt0) expnS natrM /phase_delta; cbv beta.
move: (@rate chosen n paths) (growth ^+ j) (2 ^ k.-1)%:R (@delta chosen) => p g x y.
by move=> H1 H2 H3; apply/andP; split; move: H1 H2 H3; rat_arith.
Qed.

Lemma phase_delta_gt0 : 0 < d.
Proof. exact: mulr_gt0 rate_gt0 (power_gt0 _). Qed.

Lemma phase_delta_small : d <= 12^-1.
Proof. by case/andP: phase_delta_range => _ /le_trans; apply; apply: delta_small. Qed.

Hypothesis work : work_remains n paths.

Lemma phase_paths_gt0 : 0 < (size Pij)%:R :> rat.
Proof.
rewrite ltr0n size_filter -has_count; apply: top_class_inhabited.
have /hasP[v inside heavy] := top_class_inhabited (chosen := chosen) work.
have : (0 < score paths v)%N.
  by rewrite -(ltr0n rat_domain) (lt_le_trans (power_gt0 _) heavy).
rewrite -has_count => /hasP[p is_path on_p]; apply/hasP; exists p => //.
by rewrite -has_count; apply/hasP; exists v; rewrite // mem_filter inside andbT.
Qed.

Hypothesis test_fails : ~~ single_node_suffices n paths.

Lemma phase_score v : v \in Vi -> (score Pij v)%:R <= d ^+ 3 / growth * (size Pij)%:R.
Proof. by move=> heavy; rewrite leNgt; apply: (hasPn test_fails). Qed.

(** Lemma A.8. *)
Theorem many_heavy_nodes : growth ^+ j <= (size Vi)%:R * d ^+ 3.
Proof.
have := sum_at_most phase_score; rewrite sum_scores.
move/(le_trans (sum_at_least (fun p inside => proj1 (andP (phase_path_hits inside))))).
rewrite [X in X <= _]mulrC [X in _ <= X]mulrA (ler_pM2r phase_paths_gt0).
rewrite [X in _ <= X]mulrA (ler_pdivlMr _ _ growth_gt0).
by rewrite -exprSr.
Qed.

End Step.
