(** * How the leader turns tosses of a coin into the numbers that it draws

    Every draw that could be made has tosses of its own, whether it is made or not. Definitions
    only; CoinSums.v shows that the draws are independent and uniform. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq prime.
From Congest Require Import Thresholds Twelfths.

(** The tosses as binary digits, the lowest first. *)
Fixpoint number_of (coins : seq bool) : nat :=
  if coins is digit :: higher then digit + 2 * number_of higher else 0.

(** Group i, when the tosses are cut into groups of k. *)
Definition toss_group (k i : nat) (coins : seq bool) : seq bool := take k (drop (i * k) coins).

(** These suffice for any sample space over n nodes. *)
Definition tosses_per_draw (n : nat) : nat := up_log 2 n + 2 * sampling_bits (level_of n).

(** A step makes at most 1,000 draws, and a blocker set takes at most n steps. *)
Definition tosses_per_step (n : nat) : nat := 1000 * tosses_per_draw n.
Definition tosses_per_set (n : nat) : nat := n * tosses_per_step n.

(** Draw d of a step, from the tosses of that step. *)
Definition step_draw (n : nat) (coins : seq bool) (d : nat) : nat :=
  number_of (toss_group (tosses_per_draw n) d coins).

(** The draws of step t, from the tosses of the blocker set. *)
Definition draws_from (n : nat) (coins : seq bool) (t : nat) : nat -> nat :=
  step_draw n (toss_group (tosses_per_step n) t coins).
