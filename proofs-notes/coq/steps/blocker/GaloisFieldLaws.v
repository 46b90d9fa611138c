(** * The arithmetic of GaloisField.v is a field, for every degree *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div fintype.
From mathcomp Require Import ssralg zmodp poly polydiv zify.
From Congest Require Import GaloisField BinaryPolynomials IrreducibleExists.
Import GRing.Theory.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma first_irreducibleP fuel m p f (found := first_irreducible fuel m p) :
  p <= f < p + fuel -> is_irreducible m f -> p <= found <= f /\ is_irreducible m found.
Proof.
move=> + good; rewrite {}/found; elim: fuel p => [|fuel IH] p between /=; first by lia.
case: ifP => [|bad]; first by split=> //; lia.
have distinct : p != f by apply: contraFneq bad => ->.
by have [|? ?] := IH p.+1; [|split=> //]; lia.
Qed.

(** The search ends, at the least polynomial of degree m that passes the trial division. *)
Theorem modulus_is_least m :
  [/\ 2 ^ m <= modulus_of m < 2 ^ m.+1, is_irreducible m (modulus_of m) &
      forall f, 2 ^ m <= f < 2 ^ m.+1 -> is_irreducible m f -> modulus_of m <= f].
Proof.
have twice : 2 ^ m.+1 = 2 ^ m + 2 ^ m by rewrite expnS mul2n addnn.
have [f degree good] : exists2 f, 2 ^ m <= f < 2 ^ m.+1 & is_irreducible m f.
  have [->|m_gt0] := posnP m; first by exists 1.
  have [p] := irreducible_exists m m_gt0; have [f -> size_f] := poly_of_onto p.
  move/(is_irreducibleP m_gt0 size_f); exists f => //.
  by rewrite leqNgt -!size_poly_ofP size_f ltnn leqnn.
rewrite twice /modulus_of in degree *; have [between passes] := first_irreducibleP degree good.
by split=> // [|e /first_irreducibleP least /least[/andP[]//]]; lia.
Qed.

Section Degree.
Variable m : nat.
Local Notation f := (modulus_of m).
Local Notation mul := (multiply m f).

Lemma size_modulus : size (poly_of f) = m.+1.
Proof. by have [/size_of_degree] := modulus_is_least m. Qed.

Theorem modulus_irreducible : 0 < m -> irreducible_poly (poly_of f).
Proof.
by move=> m_gt0; apply/(is_irreducibleP m_gt0 size_modulus); case: (modulus_is_least m).
Qed.

Lemma reduced a : a < 2 ^ m -> (poly_of a %% poly_of f)%R = poly_of a.
Proof. by move=> lt; rewrite modp_small // size_modulus ltnS size_poly_ofP. Qed.

Lemma remainder_lt a p : poly_of a = (p %% poly_of f)%R -> a < 2 ^ m.
Proof.
by rewrite -size_poly_ofP -ltnS => ->; rewrite -size_modulus ltn_modp -size_poly_gt0 size_modulus.
Qed.

Lemma times_xP b : b < 2 ^ m -> poly_of (times_x m f b) = ((poly_of b * 'X) %% poly_of f)%R.
Proof.
move=> lt; rewrite /times_x -poly_of_double; case: ltnP => [/reduced //|large].
rewrite -reduced; first by rewrite poly_of_xorn modpD modpp addr0.
rewrite -size_poly_ofP poly_of_xorn size_add_same ?size_modulus //.
by apply: size_of_degree; rewrite expnS; lia.
Qed.

Theorem multiplyP a b : b < 2 ^ m -> poly_of (mul a b) = ((poly_of a * poly_of b) %% poly_of f)%R.
Proof.
rewrite /multiply; move: (leqnn (bit_width a)); rewrite bit_widthP; move: (bit_width a) => bits.
elim: bits a b => [|bits IH] a b /=.
  by rewrite ltnS leqn0 => /eqP-> _; rewrite poly_of0 mul0r mod0p.
move=> fits lt; have next := times_xP lt.
rewrite poly_of_xorn IH ?(remainder_lt next) //; last by move: fits; rewrite expnS -divn2; lia.
rewrite next modp_mul [poly_of a]poly_of_half mulrDl modpD addrC mulrAC mulrA; congr (_ + _)%R.
by case: (odd a); rewrite ?mul1r ?reduced // mul0r mod0p poly_of0.
Qed.

Lemma multiply_lt a b : b < 2 ^ m -> mul a b < 2 ^ m.
Proof. by move/(multiplyP a)/remainder_lt. Qed.

Lemma multiply_xorn a a' b : b < 2 ^ m -> mul (xorn a a') b = xorn (mul a b) (mul a' b).
Proof.
by move=> lt; apply: poly_of_inj; rewrite poly_of_xorn !multiplyP // poly_of_xorn mulrDl modpD.
Qed.

Lemma multiplyC a b : a < 2 ^ m -> b < 2 ^ m -> mul a b = mul b a.
Proof. by move=> *; apply: poly_of_inj; rewrite !multiplyP // mulrC. Qed.

Lemma multiply_eq0 a b : 0 < a < 2 ^ m -> b < 2 ^ m -> (mul a b == 0) = (b == 0).
Proof.
case/andP=> positive lt_a lt_b; have m_gt0 : 0 < m by case: (m) lt_a => //; lia.
rewrite -!poly_of_eq0 multiplyP // -[in RHS](reduced lt_b); apply: Gauss_dvdpr.
apply/coprimepP => d /(irredp_XsubCP (modulus_irreducible m_gt0))[//|/eqp_dvdl->].
by rewrite /dvdp reduced // poly_of_eq0 eqn0Ngt positive.
Qed.

(** Multiplying by any element but 0 permutes the field. *)
Theorem multiply_permutes a : 0 < a < 2 ^ m ->
  perm_eq (map (mul a) (iota 0 (2 ^ m))) (iota 0 (2 ^ m)).
Proof.
move=> /[dup] element /andP[_ lt_a].
have once : uniq (map (mul a) (iota 0 (2 ^ m))).
  rewrite map_inj_in_uniq ?iota_uniq // => b c /[!mem_iota] /= lt_b lt_c /eqP.
  rewrite -xorn_eq0 !(multiplyC lt_a) // -multiply_xorn // multiplyC ?xorn_lt //.
  by rewrite multiply_eq0 ?xorn_lt // xorn_eq0 => /eqP.
apply: uniq_perm (iota_uniq _ _) (uniq_min_size once _ _).2; rewrite ?size_map //.
by move=> c /mapP[b] /[!mem_iota] /= /multiply_lt lt ->.
Qed.

End Degree.

(** The numbers below [size] are a field in which each element is its own negative. *)
Record is_binary_field (size : nat) (add mul : nat -> nat -> nat) : Prop := {
  zero_is_not_one : 1 < size;
  field_closed : forall a b, a < size -> b < size -> add a b < size /\ mul a b < size;
  field_addition : [/\ associative add, commutative add, left_id 0 add & forall a, add a a = 0];
  field_multiplication : forall a b c, a < size -> b < size -> c < size ->
    [/\ mul a (mul b c) = mul (mul a b) c, mul a b = mul b a, mul 1 a = a &
        mul (add a b) c = add (mul a c) (mul b c)];
  field_inverses : forall a, 0 < a < size -> exists2 b, b < size & mul a b = 1
}.

Theorem galois_field_is_a_field m : 0 < m ->
  is_binary_field (2 ^ m) xorn (multiply m (modulus_of m)).
Proof.
move=> m_gt0; have two : 1 < 2 ^ m by rewrite -{1}(expn0 2) ltn_exp2l.
split=> // [a b lt_a lt_b||a b c lt_a lt_b lt_c|a /multiply_permutes/perm_mem/(_ 1)].
- by rewrite xorn_lt ?multiply_lt.
- exact: And4 xornA xornC xor0n xornn.
- split; [apply: poly_of_inj | exact: multiplyC | apply: poly_of_inj | exact: multiply_xorn].
    by rewrite !multiplyP ?multiply_lt // [in RHS]mulrC !modp_mul mulrA mulrC.
  by rewrite multiplyP // poly_of1 mul1r reduced.
by rewrite mem_iota /= two => /mapP[b] /[!mem_iota] ? ?; exists b.
Qed.

(** The last is x^8 + x^4 + x^3 + x + 1, the modulus of AES. *)
Example first_moduli : map modulus_of (iota 1 8) = [:: 2; 7; 11; 19; 37; 67; 131; 283].
Proof. by vm_compute. Qed.
