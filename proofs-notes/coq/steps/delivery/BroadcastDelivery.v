(** * Step 6 by one broadcast

    Each node knows its label to each of the q blockers. It broadcasts those that are finite, and
    each blocker keeps the ones that are meant for it. It takes at most 4D + nq rounds.
    Definitions only; the proof is in BroadcastDeliveryRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export BlockerDistances.

(** A blocker ends with its label from each source, and any other node with nothing. *)
Definition broadcast_to_blockers (node : view) (st : station) (Q : seq nat)
    (to_blockers : seq (option label)) : program (seq (option label)) :=
  let* heard := share_labels st (self node) (iota 0 (size Q)) to_blockers in
  let own := index (self node) Q in
  let sources := if self node \in Q then network_size node else 0 in
  Halt (lowered sources [::] [seq (a.1.1, Some a.2) | a <- heard & a.1.2 == own]).
