(** * Bellman-Ford as a node program

    Some nodes start with a label. After r rounds each node has its best label over the walks of at
    most r more arcs, and the node that it came from. A node speaks only after its label has
    improved. Definitions only; the proofs are in BellmanFordRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Mail Labels Csssp.

(** A search toward a root is a search from it by nodes that have turned their arcs around. *)
Definition turned (node : view) : view :=
  View (self node) (network_size node)
       [seq Link (neighbour l) (arc_in l) (arc_out l) | l <- links node].

Fixpoint arc_from (own : seq link) (u : nat) : option nat :=
  if own is l :: rest then if neighbour l == u then arc_in l else arc_from rest u else None.

Definition label_of : option entry -> option label := omap entry_label.

(** Sends a finite label along the arcs that leave. *)
Definition tell (node : view) (own : option label) : mail :=
  if own is Some l
  then to_each [seq neighbour k | k <- links node & arc_out k] (numbers [:: l.1; l.2]) else [::].

(** The label that a message starts with, and the arc that it came by. *)
Definition offered (node : view) (m : nat * message) : option label :=
  Some (number_at m.2 0, number_at m.2 1) +++ one_arc (arc_from (links node) m.1).

(** Mail comes in id order and only a strictly better offer wins, so ties go to the smallest id. *)
Definition take_offer (held : option entry) (sender : nat) (l : option label) : option entry :=
  if label_of held <<= l then held else omap (fun l => Build_entry l (Some sender)) l.

Definition search_step (node : view) : stepper (option entry) := fun r inbox held =>
  let now := foldl (fun held m => take_offer held m.1 (offered node m)) held inbox in
  (now, if (r == 1) || (label_of now != label_of held) then tell node (label_of now) else [::]).

Definition first_entry : option label -> option entry := omap (fun l => Build_entry l None).

Definition search (node : view) (rounds : nat) (start : option label) : program (option entry) :=
  for_rounds rounds (search_step node) (not_before rounds.+1) (first_entry start).

Definition search_from (node : view) (rounds root : nat) : program (option entry) :=
  search node rounds (if self node == root then Some (0, 0) else None).

(** One label for each root. *)
Definition search_from_each (node : view) (rounds : nat) (roots : seq nat) :=
  for_each roots (fun root => let* own := search_from node rounds root in Halt (label_of own)).
