(** * A sample space exists for every k <= m

    A field of 2^m elements is a vector space over F_2.  Keep the first k
    coordinates. *)

From mathcomp Require Import all_ssreflect ssralg finalg zmodp matrix mxalgebra vector finfield.
From Congest Require Import SampleSpace.
Import GRing.Theory.

Lemma sample_space_exists m k : 0 < m -> k <= m -> inhabited (sample_space m k).
Proof.
move=> m_gt0 le_km; have [F char2 card_F] := @PrimePowerField 2 m isT m_gt0.
pose V := [vectType 'F_2 of PrimeCharType char2].
have le_k_dim : k <= Vector.dim V.
  by rewrite -dimvf primeChar_dimf card_F pfactorK.
pose keep (z : F) : 'rV['F_2]_k := (@Vector.InternalTheory.v2r _ V z *m pid_mx k)%R.
have keep_additive : additive keep.
  move=> a b; rewrite /keep -mulmxBl; congr (_ *m _)%R.
  exact: (linearB (Vector.InternalTheory.v2r_linear V)).
constructor.
apply: (@Build_sample_space m k F [finZmodType of 'rV_k] (Additive keep_additive)) => //.
  by rewrite card_mx card_Fp // mul1n.
move=> b; exists (@Vector.InternalTheory.r2v _ V (b *m pid_mx k)%R).
by rewrite /= /keep Vector.InternalTheory.r2vK -mulmxA pid_mx_id // pid_mx_1 mulmx1.
Qed.
