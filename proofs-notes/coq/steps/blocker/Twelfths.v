(** * The default constants, epsilon = delta = 1/12

    The loop of the blocker set, the closed forms and Theorem 1.1 are proved for these alone. The
    audit marks each claim that speaks of them, in checked.json. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat div prime.
From Congest Require Import IntegerRoots Thresholds.

(** Its cost of 100 lets any constants that are in scope go first. *)
#[global] Instance twelfths : constants | 100 := Constants 1 12 1 12 isT isT.

Lemma level_of_twelfths x l : (level_of x <= l) = (0 < l) && (x * 12 ^ l < 13 ^ l).
Proof. exact: level_ofP. Qed.

Lemma sampling_bits_twelfths j : sampling_bits j = up_log 2 (ceil_div (12 * 13 ^ j) (12 ^ j)).
Proof. by rewrite -[12 ^ j]mul1n. Qed.
