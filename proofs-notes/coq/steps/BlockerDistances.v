(** * Steps 3 to 5: every node learns its label to every blocker

    All nodes know the q blockers. A shortest path meets one at least once in h hops, so h-hop
    labels to and between blockers are enough. It takes qh + 4D + q(q - 1) rounds.
    Definitions only; the proofs are in BlockerDistancesRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export BellmanFord Broadcast.

(** Broadcasts (from, j, label j) for each of the [positions] j whose label is finite. *)
Definition share_labels (st : station) (from : nat) (positions : seq nat)
    (labels : seq (option label)) : program (seq (nat * nat * label)) :=
  let item j := omap (fun l : label => numbers [:: from; j; l.1; l.2]) (nth None labels j) in
  let* heard := broadcast st (pmap item positions) in
  Halt [seq (number_at m 0, number_at m 1, (number_at m 2, number_at m 3)) | m <- heard].

(** Step 5: a node's own Bellman-Ford on the blockers, each named by its position in Q. *)
Definition closure (passes q : nat) (between : seq (nat * nat * label)) :=
  iter passes (fun held =>
    lowered q held [seq (a.1.2, nth None held a.1.1 +++ Some a.2) | a <- between]).

Definition blocker_distances (node : view) (st : station) (h : nat) (Q : seq nat) :
    program (seq (option label)) :=
  let* nearby := search_from_each (turned node) h Q in
  let own := index (self node) Q in
  let others := if self node \in Q then rem own (iota 0 (size Q)) else [::] in
  let* between := share_labels st own others nearby in
  Halt (closure (network_size node) (size Q) between nearby).
