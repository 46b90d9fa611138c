(** * The sample space of the deterministic blocker set algorithm

    A point is a pair (z, y) of a field element and a label.  The node of rank
    t has a = t / 2^k and b = t mod 2^k, and is in the point's set when
    low (a z) + y = b.

    The program takes GF(2^m), k-bit words under xor, and the low k bits.  The
    proofs need only a finite field, a group of labels, and an additive map of
    the one onto the other.  The program's GF(2^m) arithmetic is not modelled
    here: it is covered by tests. *)

From mathcomp Require Import all_ssreflect ssralg finalg.
Import GRing.Theory.

Set Implicit Arguments.
Unset Strict Implicit.

Record sample_space (m k : nat) := {
  scalars : finFieldType;
  labels : finZmodType;
  low : {additive scalars -> labels};
  scalars_size : #|scalars| = 2 ^ m;
  labels_size : #|labels| = 2 ^ k;
  low_onto : forall b, exists z, low z = b
}.

Section SampleSpace.
Variables (m k : nat) (S : sample_space m k).

Definition point : finType := [finType of scalars S * labels S].

(** Numbers stand for elements by their place in the type's enumeration, which is arbitrary. *)
Definition slope (t : nat) : scalars S := nth 0%R (enum (scalars S)) (t %/ 2 ^ k).
Definition target (t : nat) : labels S := nth 0%R (enum (labels S)) (t %% 2 ^ k).

(** The node of rank t is in the set of the point w = (z, y). *)
Definition chosen (t : nat) (w : point) : bool := (low S (slope t * w.1) + w.2 == target t)%R.

(** ** Size and marginals *)

Lemma card_point : #|point| = 2 ^ (m + k).
Proof. by rewrite card_prod scalars_size labels_size expnD. Qed.

(** For a given z, a node is in exactly one y. *)
Lemma chosenE t z y : chosen t (z, y) = (y == target t - low S (slope t * z))%R.
Proof. by rewrite [RHS]eq_sym subr_eq eq_sym addrC. Qed.

Lemma card_chosen_and t (P : pred point) :
  #|[pred w | chosen t w && P w]| = #|[pred z | P (z, target t - low S (slope t * z))%R]|.
Proof.
pose lift z : point := (z, target t - low S (slope t * z))%R.
have lift_inj : injective lift by move=> a b [].
rewrite -(card_image lift_inj); apply: eq_card => -[z y]; rewrite inE chosenE.
apply/andP/imageP => [[/eqP-> Pw]|[z' Pw [-> ->]]]; by [exists z | split].
Qed.

(** Each node is in a share 2^-k of the points. *)
Lemma card_chosen t : #|[pred w | chosen t w]| * 2 ^ k = #|point|.
Proof.
rewrite card_point expnD -(scalars_size S); congr (_ * _).
by rewrite -[RHS](card_chosen_and t predT); apply: eq_card => w; rewrite !inE andbT.
Qed.

(** ** Pairs *)

(** The fibres of an onto additive map are translates of each other. *)
Lemma card_fibre b : #|[pred z | low S z == b]| * 2 ^ k = 2 ^ m.
Proof.
have same c : #|[pred z | low S z == c]| = #|[pred z | low S z == 0%R]|.
  have [z0 <-] := low_onto c; rewrite -!sum1_card (reindex_inj (addIr z0)) /=.
  by apply: eq_bigl => z; rewrite !inE raddfD -subr_eq0 addrK.
rewrite -(scalars_size S) -(labels_size S) mulnC -sum_nat_const.
rewrite -[RHS]sum1_card [RHS](partition_big (low S) predT) //=.
by apply: eq_bigr => c _; rewrite same -(same c) -sum1_card.
Qed.

Lemma slope_eq s t :
  s < 2 ^ (m + k) -> t < 2 ^ (m + k) -> (slope s == slope t) = (s %/ 2 ^ k == t %/ 2 ^ k).
Proof.
move=> lt_s lt_t.
by rewrite nth_uniq ?enum_uniq // -cardE scalars_size ltn_divLR ?expn_gt0 // -expnD.
Qed.

Lemma target_eq s t : (target s == target t) = (s == t %[mod 2 ^ k]).
Proof. by rewrite nth_uniq ?enum_uniq // -cardE labels_size ltn_mod expn_gt0. Qed.

(** Two nodes are never together (a = a') or independent (a <> a'). *)
Lemma card_chosen_pair s t :
  s < 2 ^ (m + k) -> t < 2 ^ (m + k) -> s != t ->
  #|[pred w | chosen s w && chosen t w]| * 2 ^ k * 2 ^ k =
  if s %/ 2 ^ k == t %/ 2 ^ k then 0 else #|point|.
Proof.
move=> lt_s lt_t distinct; rewrite card_chosen_and.
have -> : #|[pred z | chosen t (z, target s - low S (slope s * z))%R]| =
          #|[pred z | low S ((slope t - slope s) * z) == target t - target s]%R|.
  apply: eq_card => z; rewrite !inE /chosen /= mulrBl raddfB.
  by rewrite [RHS]eq_sym subr_eq [RHS]eq_sym addrA [in RHS]addrAC.
case: ifP => [same_a|/negbT].
  have /eqP-> : slope s == slope t by rewrite slope_eq.
  rewrite eq_card0 // => z; rewrite !inE subrr mul0r raddf0 eq_sym subr_eq0 target_eq.
  apply: contraNF distinct => /eqP same_b.
  by rewrite (divn_eq s (2 ^ k)) (eqP same_a) -same_b -divn_eq.
rewrite -slope_eq // eq_sym -subr_eq0 => /mulfI scale_inj.
rewrite card_point expnD -(card_fibre (target t - target s)%R); congr (_ * _ * _).
by rewrite -!sum1_card [RHS](reindex_inj scale_inj).
Qed.

End SampleSpace.
