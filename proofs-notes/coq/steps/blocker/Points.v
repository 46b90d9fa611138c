(** * The sample space, as the nodes number its points

    Definitions only; PointLaws.v has its laws. With k bits, the node of rank t has a = t / 2^k.
    The point z 2^k + y, for z in GF(2^m) and y < 2^k, contains it when y is the low k bits of
    (a z) xor t. The 2^k points that share a z are a block. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime.
From Congest Require Import GaloisField.

(** k, m, and the modulus of the field. *)
Record space := Space { space_bits : nat; space_degree : nat; space_modulus : nat }.

Definition degree_for (members bits : nat) : nat := maxn (up_log 2 members) (2 * bits) - bits.

Definition space_of (members bits : nat) : space :=
  let m := degree_for members bits in Space bits m (modulus_of m).

Definition point_count (members bits : nat) : nat := maxn (2 ^ up_log 2 members) (4 ^ bits).

(** The y with which the node of this rank is in a point of block z. *)
Definition offset_in_block (sp : space) (rank z : nat) : nat :=
  let size := 2 ^ space_bits sp in
  xorn (multiply (space_degree sp) (space_modulus sp) (rank %/ size) z) rank %% size.

Definition in_point (sp : space) (point rank : nat) : bool :=
  let size := 2 ^ space_bits sp in offset_in_block sp rank (point %/ size) == point %% size.

(** The one rank with rank / 2^k = a in the point (z, y). *)
Definition rank_in_point (sp : space) (z y a : nat) : nat :=
  let first := a * 2 ^ space_bits sp in first + xorn (offset_in_block sp first z) y.

(** The nodes of a point, where a node's rank is its place in [members]. *)
Definition point_set (sp : space) (members : seq nat) (w : nat) : seq nat :=
  [seq v <- members | in_point sp w (index v members)].
