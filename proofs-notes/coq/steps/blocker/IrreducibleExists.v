(** * There is an irreducible polynomial of every degree over GF(2)

    Take a field F of 2^m elements and a generator x of its units. Two of the 2^(m+1) polynomials
    of degree at most m agree at x, so their difference f vanishes there. No polynomial of lower
    degree does, as its remainders would be too few to give all of F. So f has no proper factor. *)
From mathcomp Require Import all_ssreflect ssralg finalg zmodp poly polydiv cyclic finfield.
From Congest Require Import Bits BinaryPolynomials.
Import GRing.Theory.

Section Generator.
Variables (m : nat) (F : finFieldType) (at_x : {rmorphism {poly 'F_2} -> F}).
Hypothesis size_F : #|F| = 2 ^ m.
Hypothesis generates : forall y, exists p, at_x p = y.

Lemma vanishing_is_large p : p != 0%R -> at_x p = 0%R -> m < size p.
Proof.
move=> nonzero vanishes; rewrite (polySpred nonzero) ltnS -(@leq_exp2l 2) // -size_F cardE.
rewrite -[2 ^ _](size_iota 0) -(size_map (fun r => at_x (poly_of r))).
apply: uniq_leq_size (enum_uniq _) _ => y _; have [q <-] := generates y.
have [r rest] := poly_of_onto (q %% p)%R; apply/mapP; exists r.
  by rewrite mem_iota /= -size_poly_ofP -rest -ltnS -polySpred // ltn_modp.
by rewrite -rest {1}(divp_eq q p) rmorphD rmorphM vanishes mulr0 add0r.
Qed.

Lemma small_vanishing : exists2 p : {poly 'F_2}, size p = m.+1 & at_x p = 0%R.
Proof.
pose value (r : 'I_(2 ^ m.+1)) := at_x (poly_of r).
have /injectivePn[r [s distinct same]] : ~~ injectiveb value.
  by apply/negP => /injectiveP/leq_card; rewrite card_ord size_F leq_exp2l // ltnn.
have vanishes : at_x (poly_of r - poly_of s)%R = 0%R by rewrite rmorphB [at_x _]same subrr.
exists (poly_of r - poly_of s)%R => //; apply/eqP; rewrite eqn_leq vanishing_is_large //.
  by rewrite (leq_trans (size_add _ _)) // size_opp geq_max !size_poly_ofP !ltn_ord.
by rewrite subr_eq0 (inj_eq poly_of_inj).
Qed.

Lemma irreducible_from_generator : 0 < m ->
  exists2 p : {poly 'F_2}, size p = m.+1 & irreducible_poly p.
Proof.
move=> m_gt0; have [p size_p vanishes] := small_vanishing; exists p => //.
split=> [|q proper factor]; first by rewrite size_p.
have p_neq0 : p != 0%R by rewrite -size_poly_gt0 size_p.
rewrite -dvdp_size_eqp // eqn_leq dvdp_leq // size_p; case/dvdpP: factor => r split.
move: p_neq0 vanishes; rewrite split mulf_eq0 negb_or rmorphM => /andP[r_neq0 q_neq0] /eqP.
rewrite mulf_eq0 => /orP[] /eqP/vanishing_is_large; last exact.
move/(_ r_neq0); rewrite -size_p split size_mul // (polySpred q_neq0) addnS /=.
by rewrite -[X in _ <= X]addn0 leq_add2l leqn0 -eqSS -polySpred // (negbTE proper).
Qed.

End Generator.

Theorem irreducible_exists m : 0 < m ->
  exists2 p : {poly 'F_2}, size p = m.+1 & irreducible_poly p.
Proof.
move=> m_gt0; have [F char2 size_F] := @PrimePowerField 2 m isT m_gt0.
pose embed : {rmorphism 'F_2 -> F} :=
  [the {rmorphism 'F_2 -> PrimeCharType char2} of GRing.in_alg (PrimeCharType char2)].
have units (y : F) : y != 0%R -> (y ^+ #|F|.-1 = 1)%R.
  by move/mulfI; apply; rewrite -exprS (ltn_predK (finRing_gt1 F)) expf_card mulr1.
have /hasP[x _ primitive] : has (#|F|.-1.-primitive_root)%R (enum (predC1 (0%R : F))).
  apply: has_prim_root; rewrite ?enum_uniq -?cardE ?cardC1 ?ltn_predRL ?finRing_gt1 //.
  by apply/allP => y; rewrite mem_enum unity_rootE => /units->.
have commutes : commr_rmorph embed x by move=> c; apply: mulrC.
pose at_x := [the {rmorphism {poly 'F_2} -> F} of horner_morph commutes].
apply: (@irreducible_from_generator m F at_x) => // y.
have [->|/units/(prim_rootP primitive)[i ->]] := eqVneq y 0%R.
  by exists 0%R; rewrite rmorph0.
by exists ('X^i)%R; rewrite -[LHS]/(horner_morph commutes 'X^i) /horner_morph map_polyXn hornerXn.
Qed.
