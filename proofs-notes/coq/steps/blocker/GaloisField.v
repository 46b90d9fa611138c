(** * GF(2^m), as the nodes compute in it

    Definitions only. A number is the polynomial over GF(2) whose coefficients are its bits, so
    addition is [xorn]. GaloisFieldLaws.v shows that this is a field. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Bits.

(** Long division. Each turn clears the highest bit of p. *)
Fixpoint remainder (fuel divisor p : nat) : nat :=
  if fuel is rest.+1 then
    if bit_width p < bit_width divisor then p else
    remainder rest divisor (xorn p (divisor * 2 ^ (bit_width p - bit_width divisor)))
  else p.

Definition divides (divisor p : nat) : bool := remainder (bit_width p) divisor p == 0.

(** Trial division of p, which has degree m, by all polynomials of degrees 1 to m / 2. *)
Definition is_irreducible (m p : nat) : bool :=
  ~~ has (divides^~ p) (iota 2 (2 * 2 ^ m./2 - 2)).

Fixpoint first_irreducible (fuel m p : nat) : nat :=
  if fuel is rest.+1 then if is_irreducible m p then p else first_irreducible rest m p.+1 else p.

(** The numerically smallest irreducible polynomial of degree m. *)
Definition modulus_of (m : nat) : nat := first_irreducible (2 ^ m) m (2 ^ m).

Section Product.
Variables (m modulus : nat).

Definition times_x (b : nat) : nat := if 2 * b < 2 ^ m then 2 * b else xorn (2 * b) modulus.

Fixpoint shift_and_xor (bits a b : nat) : nat :=
  if bits is fewer.+1 then xorn (if odd a then b else 0) (shift_and_xor fewer a./2 (times_x b))
  else 0.

Definition multiply (a b : nat) : nat := shift_and_xor (bit_width a) a b.

End Product.
