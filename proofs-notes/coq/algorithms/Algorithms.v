(** * The algorithms, each one node program

    All three are Algorithm 1. They differ in the heights, and in how they find blocker sets. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import ClosedForms AlgorithmOne BlockerSet HittingSetProgram.

(** The flags `--hops`, `--selection set-first` and `--schedule staged`. Every node knows them. *)
Record options := Options { hops : option nat; set_first : bool; staged : bool }.

Definition paper (o : options) (me : view) : program (seq route) :=
  let: (h, H) := paper_heights (hops o) (network_size me) in
  seven_steps (find_blockers (set_first o)) (staged o) h H me.

(** Draw d of selection step t, on S trees of height h, is [draws S h t d]. *)
Definition drawn_blockers (o : options) (draws : nat -> nat -> nat -> nat -> nat) me st h mine :=
  draw_blockers (set_first o) (draws (size mine) h) me st h mine.

Definition randomized (o : options) draws (me : view) : program (seq route) :=
  let: (h, H) := paper_heights (hops o) (network_size me) in
  seven_steps (drawn_blockers o draws) (staged o) h H me.

Definition hitting_set (o : options) (me : view) : program (seq route) :=
  let: (h, H) := hitting_set_heights (hops o) (network_size me) in
  seven_steps find_hitting_set (staged o) h H me.
