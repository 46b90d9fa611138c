(** * Numbers as polynomials over GF(2)

    [poly_of] is a bijection under which the long division of GaloisField.v is the remainder of
    polynomials, and its trial division is irreducibility. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div fintype.
From mathcomp Require Import ssralg zmodp poly polydiv zify.
From Congest Require Import GaloisField.
Import GRing.Theory.

Set Implicit Arguments.
Unset Strict Implicit.

Definition poly_of (x : nat) : {poly 'F_2} := locked (\poly_(i < bit_width x) (bit x i)%:R)%R.

Lemma coef_poly_of x i : ((poly_of x)`_i = (bit x i)%:R)%R.
Proof.
rewrite /poly_of -lock coef_poly; case: ltnP => //.
by rewrite bit_widthP => /bit_high->.
Qed.

Lemma poly_of_inj : injective poly_of.
Proof.
move=> a b /polyP same; apply: bit_inj => i; move: (same i); rewrite !coef_poly_of.
by case: (bit a i) (bit b i) => [] [].
Qed.

Lemma poly_of0 : poly_of 0 = 0%R.
Proof. by apply/polyP => i; rewrite coef_poly_of bit0 coef0. Qed.

Lemma poly_of_eq0 x : (poly_of x == 0%R) = (x == 0).
Proof. by rewrite -poly_of0 (inj_eq poly_of_inj). Qed.

Lemma poly_of_xorn a b : poly_of (xorn a b) = (poly_of a + poly_of b)%R.
Proof.
apply/polyP => i; rewrite coefD !coef_poly_of bit_xorn.
by case: (bit a i) (bit b i) => [] []; apply: val_inj.
Qed.

Lemma poly_of_half x : poly_of x = (poly_of x./2 * 'X + (odd x)%:R%:P)%R.
Proof.
apply/polyP => -[|i]; rewrite coefD coefMX coefC !coef_poly_of ?bit_lowest ?bitS.
  by rewrite add0r.
by rewrite addr0.
Qed.

Lemma poly_of1 : poly_of 1 = 1%R.
Proof. by rewrite poly_of_half poly_of0 mul0r add0r. Qed.

Lemma poly_of_double x : poly_of (2 * x) = (poly_of x * 'X)%R.
Proof. by rewrite poly_of_half mul2n doubleK odd_double addr0. Qed.

Lemma poly_of_shift x e : poly_of (x * 2 ^ e) = (poly_of x * 'X^e)%R.
Proof.
elim: e => [|e IH]; first by rewrite muln1 mulr1.
by rewrite expnS mulnCA poly_of_double IH exprSr mulrA.
Qed.

Lemma poly_of_onto p : exists x, p = poly_of x.
Proof.
elim/poly_ind: p => [|_ c [x ->]]; first by exists 0; rewrite poly_of0.
exists ((c != 0%R) + x.*2); rewrite [RHS]poly_of_half half_bit_double oddD odd_double addbF oddb.
by congr (_ + _%:P)%R; apply: val_inj; case: c => [[|[|]]].
Qed.

Lemma size_poly_ofP x e : (size (poly_of x) <= e) = (x < 2 ^ e).
Proof.
apply/leq_sizeP/idP => [high|lt i le]; last by rewrite coef_poly_of (bit_high _ _ _ lt).
suff <- : x %% 2 ^ e = x by rewrite ltn_mod expn_gt0.
apply: bit_inj => i; rewrite bit_mod; case: ltnP => // /high.
by rewrite coef_poly_of; case: (bit x i).
Qed.

Lemma size_poly_of x : size (poly_of x) = bit_width x.
Proof.
by apply/eqP; rewrite eqn_leq size_poly_ofP -bit_widthP leqnn bit_widthP -size_poly_ofP leqnn.
Qed.

Lemma size_of_degree m f : 2 ^ m <= f < 2 ^ m.+1 -> size (poly_of f) = m.+1.
Proof. by rewrite leqNgt -!size_poly_ofP; lia. Qed.

(** Over GF(2), the leading terms of two polynomials of one degree cancel. *)
Lemma size_add_same (p q : {poly 'F_2}) e :
  size p = e.+1 -> size q = e.+1 -> size (p + q)%R <= e.
Proof.
move=> size_p size_q; apply/leq_sizeP => i; rewrite coefD leq_eqVlt => /predU1P[<-|high].
  have: (lead_coef p != 0)%R && (lead_coef q != 0)%R.
    by rewrite !lead_coef_eq0 -!size_poly_gt0 size_p size_q.
  rewrite !lead_coefE size_p size_q; case: (p`__)%R (q`__)%R => [[|[|]]] // ? [[|[|]]] // ? _.
  exact: val_inj.
by rewrite !nth_default ?addr0 ?size_p ?size_q.
Qed.

Lemma remainderP fuel d p : 0 < d -> bit_width p <= fuel ->
  poly_of (remainder fuel d p) = (poly_of p %% poly_of d)%R.
Proof.
rewrite lt0n -poly_of_eq0 -size_poly_of => nonzero; elim: fuel p => [|fuel IH] p fits /=.
  by move/size_poly_leq0P: fits => ->; rewrite mod0p.
rewrite -!size_poly_of; case: ltnP => [/modp_small-> //|large].
rewrite IH poly_of_xorn poly_of_shift; first by rewrite modpD modp_mulr addr0.
move: (nonzero); rewrite -size_poly_gt0 => positive.
apply: leq_trans (@size_add_same _ _ (size (poly_of p)).-1 _ _) _.
2: rewrite size_Mmonic ?monicXn // size_polyXn.
all: by move: fits large positive; rewrite !size_poly_of; lia.
Qed.

Lemma dividesP d p : 0 < d -> divides d p = (poly_of d %| poly_of p)%R.
Proof. by move=> positive; rewrite /divides -poly_of_eq0 remainderP. Qed.

(** Of two factors, one has at most half the degree. *)
Theorem is_irreducibleP m f : 0 < m -> size (poly_of f) = m.+1 ->
  reflect (irreducible_poly (poly_of f)) (is_irreducible m f).
Proof.
move=> m_gt0 size_f; have f_neq0 : poly_of f != 0%R by rewrite -size_poly_gt0 size_f.
have tried d : (d \in iota 2 (2 * 2 ^ m./2 - 2)) = (1 < size (poly_of d) <= m./2.+1).
  rewrite [1 < size _]ltnNge !size_poly_ofP mem_iota !expnS.
  by have := expn_gt0 2 m./2; lia.
have positive d : 1 < size (poly_of d) -> 0 < d by rewrite ltnNge size_poly_ofP; lia.
apply: (iffP hasPn) => [none|[_ only] d]; last first.
  rewrite tried => /andP[proper small]; rewrite dividesP ?positive //.
  apply/negP => /only; rewrite gtn_eqF // => /(_ isT)/eqp_size; rewrite size_f => same.
  by move: small; rewrite same -divn2; lia.
have no_small q : (q %| poly_of f)%R -> ~~ (1 < size q <= m./2.+1).
  have [d ->] := poly_of_onto q; apply: contraL => /[dup] /andP[/positive ? _].
  by rewrite -tried -dividesP // => /none.
split=> [|q proper factor]; first by rewrite size_f.
rewrite -dvdp_size_eqp // size_f; case/dvdpP: (factor) => r split.
move: (no_small q factor) (no_small r) f_neq0 size_f proper.
rewrite split dvdp_mulIl mulf_eq0 negb_or => + /(_ isT) + /andP[r_neq0 q_neq0].
rewrite size_mul //; rewrite -!size_poly_gt0 in r_neq0 q_neq0.
by move: (size r) (size q) r_neq0 q_neq0; rewrite -divn2; clear; lia.
Qed.
