(** Tables on which CertificateClaims.v runs the certificate. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import Csssp.

(** The arc from 0 to 1 weighs 5, and 1 and 2 form a cycle of weight zero. *)
Definition free_cycle := digraph_of_arcs 3 [:: (0, 1, 5); (1, 2, 0); (2, 1, 0)].

Definition row distance hops via := Some (Build_entry (distance, hops) (Some via)).

(** A table of that graph, given its rows from node 0 to nodes 1 and 2. *)
Definition free_cycle_table to_1 to_2 : seq node_table :=
  [:: [:: Some root_entry; to_1; to_2];
      [:: None; Some root_entry; row 0 1 1];
      [:: None; row 0 1 2; Some root_entry]].
