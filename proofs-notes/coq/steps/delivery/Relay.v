(** * Paths through a few relays, for Algorithms 8 and 9 alike

    All nodes know the r relays. Full searches to and from each relay y give x its label to y and c
    its label from y; the first are broadcast, and c adds. It takes 4D + r(3n - 2) rounds, and none
    without relays. Definitions only; the proofs are in RelayRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export BlockerDistances.

(** The result has a label from each source. *)
Definition relay (node : view) (st : station) (relays : seq nat) : program (seq (option label)) :=
  let n := network_size node in
  let itself := lowered n [::] [:: (self node, Some (0, 0))] in
  if nilp relays then Halt itself else
  let* to_relays := search_from_each (turned node) n.-1 relays in
  let* from_relays := search_from_each node n.-1 relays in
  let* paths := share_labels st (self node) (iota 0 (size relays)) to_relays in
  Halt (lowered n itself [seq (a.1.1, Some a.2 +++ nth None from_relays a.1.2) | a <- paths]).
