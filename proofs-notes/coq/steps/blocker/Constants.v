(** * The constants epsilon and delta of the blocker set

    The paper allows any two positive constants up to 1/12. Each is a fraction of natural numbers
    here. Definitions and lemmas take the constants as an implicit argument: inside
    [forall chosen : constants] they are the chosen ones, and elsewhere those of Twelfths.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat zify.

Class constants := Constants {
  epsilon_above : nat;
  epsilon_below : nat;
  delta_above : nat;
  delta_below : nat;
  epsilon_allowed : 0 < 12 * epsilon_above <= epsilon_below;
  delta_allowed : 0 < 12 * delta_above <= delta_below
}.

Section Constants.
Context {chosen : constants}.

(** 1 + epsilon is this over [epsilon_below]. *)
Definition growth_above : nat := epsilon_below + epsilon_above.

Lemma epsilon_above_gt0 : 0 < epsilon_above. Proof. by have := @epsilon_allowed chosen; lia. Qed.
Lemma epsilon_below_gt0 : 0 < epsilon_below. Proof. by have := @epsilon_allowed chosen; lia. Qed.
Lemma delta_above_gt0 : 0 < delta_above. Proof. by have := @delta_allowed chosen; lia. Qed.
Lemma delta_below_gt0 : 0 < delta_below. Proof. by have := @delta_allowed chosen; lia. Qed.
Lemma growth_above_gt0 : 0 < growth_above. Proof. by rewrite addn_gt0 epsilon_below_gt0. Qed.

End Constants.
