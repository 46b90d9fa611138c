(** * The algorithms, each one node program

    All three are Algorithm 1. They differ in the heights, in how they find blocker sets, and in
    the delivery. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import ClosedForms AlgorithmOne BlockerSet Coins HittingSetProgram.
From Congest Require Import BroadcastDelivery.

(** The flags `--hops`, `--selection set-first` and `--schedule staged`. Every node knows them. *)
Record options := Options { hops : option nat; set_first : bool; staged : bool }.

Definition paper (o : options) (me : view) : program (seq route) :=
  let: (h, H) := paper_heights (hops o) (network_size me) in
  seven_steps (find_blockers (set_first o)) (find_blockers (set_first o)) (staged o) h H me.

Definition tossed_blockers (o : options) (coins : seq bool) (me : view) :=
  draw_blockers (set_first o) (draws_from (network_size me) coins) me.

(** The tosses that [randomized] may use on n nodes: half for each of its two blocker sets. *)
Definition tosses (n : nat) : nat := tosses_per_set n + tosses_per_set n.

(** Only the leader has the coins. *)
Definition coins_at (v : nat) (coins : seq bool) : seq bool := if v == 0 then coins else [::].

Definition randomized (o : options) (coins : seq bool) (me : view) : program (seq route) :=
  let: (h, H) := paper_heights (hops o) (network_size me) in
  let half := tosses_per_set (network_size me) in
  seven_steps (tossed_blockers o (take half coins)) (tossed_blockers o (drop half coins))
    (staged o) h H me.

Definition pipelined_hitting_set (o : options) (me : view) : program (seq route) :=
  let: (h, H) := pipelined_heights (hops o) (network_size me) in
  seven_steps find_hitting_set find_hitting_set (staged o) h H me.

Definition broadcast_hitting_set (o : options) (me : view) : program (seq route) :=
  let h := broadcast_height (hops o) (network_size me) in
  algorithm_one find_hitting_set broadcast_to_blockers h me.

(** Every node knows n, so all pick the same delivery. *)
Definition hitting_set (o : options) (me : view) : program (seq route) :=
  if broadcast_is_cheaper (hops o) (network_size me) then broadcast_hitting_set o me
  else pipelined_hitting_set o me.
