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

Lemma growth_gt1 : 1 < growth. Proof. by vm_compute. Qed.
Lemma growth_ge1 : 1 <= growth. Proof. exact: ltW growth_gt1. Qed.
Lemma growth_gt0 : 0 < growth. Proof. exact: lt_trans ltr01 growth_gt1. Qed.
#[global] Hint Resolve growth_gt1 growth_ge1 growth_gt0 : core.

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

Lemma power_gt0 e : 0 < growth ^+ e.
Proof. exact: exprn_gt0. Qed.

Lemma bernoulli e : 1 + e%:R * epsilon <= growth ^+ e.
Proof.
elim: e => [|e]; first by rewrite mul0r addr0.
rewrite exprS mulrS; move: (growth ^+ e) (e%:R) (ler0n rat_domain e) => g x.
by rewrite /growth /epsilon; rat_arith.
Qed.

Lemma exponent_above_least x :
  x%:R < growth ^+ exponent_above x /\
  forall e, x%:R < growth ^+ e.+1 -> (exponent_above x <= e.+1)%N.
Proof.
apply: (@find_least (fun e => x%:R < growth ^+ e.+1)); apply: lt_le_trans (bernoulli _).
by rewrite [_.+1%:R in X in _ < X]mulrS natrM /epsilon; move: (x%:R) => y; rat_arith.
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
Variables (n : nat) (paths : seq (seq nat)).

Notation i := (stage n paths).
Notation j := (phase n paths).
Notation k := (label_bits n paths).
Notation Vi := (heavy_nodes n paths).
Notation Pij := (phase_paths n paths).
Notation d := (phase_delta n paths).

Lemma label_bits_least e : (growth ^+ j / delta <= (2 ^ e)%:R) = (k <= e)%N.
Proof.
have [|enough least] := @find_least (fun k => growth ^+ j / delta <= (2 ^ k)%:R) (j + 4).
  rewrite expnD natrM natrX /delta invrK ler_pM ?ler_nat ?ler0n ?(ltW (power_gt0 _)) //.
  by rewrite lerXn2r.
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
rewrite ltnNge -label_bits_least -ltNge /delta invrK expn0.
have : 1 <= growth ^+ j by apply: exprn_ege1.
by move: (growth ^+ j) => g; rat_arith.
Qed.

Theorem phase_delta_range : delta / 2 < d <= delta.
Proof.
have := label_bits_least k; have := label_bits_least k.-1.
rewrite leqnn [(k <= _)%N]leqNgt ltn_predL label_bits_gt0 => /negbT; rewrite -ltNge.
have := rateK; have := rate_gt0; rewrite -[in (2 ^ k)%N](prednK label_bits_gt0) expnS natrM.
rewrite /phase_delta /delta invrK; move: (rate _ _) (growth ^+ j) (2 ^ k.-1)%:R => p g x.
by move=> H1 H2 H3 H4; apply/andP; split; move: H1 H2 H3 H4; rat_arith.
Qed.

Lemma phase_delta_gt0 : 0 < d.
Proof. exact: mulr_gt0 rate_gt0 (power_gt0 _). Qed.

Hypothesis work : work_remains n paths.

Lemma phase_paths_gt0 : 0 < (size Pij)%:R :> rat.
Proof.
rewrite ltr0n size_filter -has_count; apply: top_class_inhabited.
have /hasP[v inside heavy] := top_class_inhabited work.
have : (0 < score paths v)%N.
  by rewrite -(ltr0n rat_domain) (lt_le_trans (power_gt0 _) heavy).
rewrite -has_count => /hasP[p is_path on_p]; apply/hasP; exists p => //.
by rewrite -has_count; apply/hasP; exists v; rewrite // mem_filter inside andbT.
Qed.

Hypothesis test_fails : ~~ single_node_suffices n paths.

Lemma phase_score v : v \in Vi -> (score Pij v)%:R <= d ^+ 3 / growth * (size Pij)%:R.
Proof. by move=> heavy; rewrite leNgt; apply: (hasPn test_fails). Qed.

Lemma many_heavy_nodes_weak : growth ^+ j <= (size Vi)%:R * d ^+ 3.
Proof.
have := sum_at_most phase_score; rewrite sum_scores.
move/(le_trans (sum_at_least (fun p inside => proj1 (andP (phase_path_hits inside))))).
rewrite [X in X <= _]mulrC [X in _ <= X]mulrA (ler_pM2r phase_paths_gt0).
rewrite [X in _ <= X]mulrA (ler_pdivlMr _ _ growth_gt0).
by rewrite -exprSr.
Qed.

(** Lemma A.8.  Counting gives >=.  Equality would make 13 divide a power of 2 times
    a power of 12. *)
Theorem many_heavy_nodes : growth ^+ j / d ^+ 3 < (size Vi)%:R.
Proof.
rewrite ltr_pdivrMr ?exprn_gt0 ?phase_delta_gt0 // lt_neqAle many_heavy_nodes_weak andbT.
apply/eqP => equal.
have thirteen : (13 ^ j)%:R = growth ^+ j * (12 ^ j)%:R.
  by rewrite !natrX -exprMn /growth /epsilon; congr (_ ^+ _); rat_arith.
have /eqP : (size Vi * 13 ^ j * 13 ^ j)%:R = ((2 ^ k) ^ 3 * (12 ^ j) ^ 2)%:R :> rat.
  apply: (mulfI (lt0r_neq0 (power_gt0 j))); rewrite !natrM thirteen [X in _ = X * _]equal.
  have cube : (rate n paths * (2 ^ k)%:R) ^+ 3 = 1 by rewrite rateK expr1n.
  rewrite -[LHS]mulr1 -[X in _ * X = _]cube /phase_delta.
  by move: (rate _ _) (growth ^+ j) (size Vi)%:R (2 ^ k)%:R (12 ^ j)%:R => p g N x y; rat_arith.
rewrite eqr_nat => /eqP/(congr1 (dvdn 13)).
by rewrite !Euclid_dvdM // !Euclid_dvdX // !orbT.
Qed.

End Step.
