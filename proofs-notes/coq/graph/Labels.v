(** * Labels as the nodes hold them

    Definitions only. [None] stands for "no path", and is greater than every label. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Model.

Definition no_worse (a b : option label) : bool :=
  match a, b with
  | _, None => true
  | None, Some _ => false
  | Some k, Some l => (k.1 < l.1) || (k.1 == l.1) && (k.2 <= l.2)
  end.

Infix "<<=" := no_worse (at level 70, no associativity).

(** One path and then another. *)
Definition joined (a b : option label) : option label :=
  if (a, b) is (Some k, Some l) then Some (k.1 + l.1, k.2 + l.2) else None.

Infix "+++" := joined (at level 50, left associativity).

(** The label of an arc, given its weight. *)
Definition one_arc (w : option nat) : option label := omap (fun w => (w, 1)) w.

Definition better (a b : option label) : option label := if a <<= b then a else b.

(** A list of [count] labels, each lowered to the best of the [offers] for its position. *)
Definition lowered (count : nat) (held : seq (option label)) (offers : seq (nat * option label)) :=
  mkseq (fun i => foldr better (nth None held i) [seq o.2 | o <- offers & o.1 == i]) count.
