(** * A small connected network, for the examples *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Model.
From Congest Require BreadthFirst.

(** The graph with the arcs (from, to, weight). *)
Definition graph_of_arcs (n : nat) (arcs : seq (nat * nat * nat)) : digraph :=
  {| order := n; weight u v := ohead [seq arc.2 | arc <- arcs & arc.1 == (u, v)] |}.

Lemma connected_by_test g : BreadthFirst.is_connected g -> connected g.
Proof. exact: BreadthFirst.is_connectedP. Qed.

(** Two routes of equal weight from 0 to 3, a zero weight, and a tail that leads back to 3. *)
Definition small_network : digraph :=
  graph_of_arcs 5 [:: (0, 1, 1); (0, 2, 2); (1, 3, 1); (2, 3, 0); (3, 4, 3); (4, 3, 1)].

Lemma small_network_connected : connected small_network.
Proof. by apply: connected_by_test; vm_compute. Qed.
