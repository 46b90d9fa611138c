(** Concrete inputs on which Main.v runs the definitions, to show that the hypotheses of the
    theorems can be met and that the conclusions say something. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import Csssp Trees.

(** Four spanning trees of the 3 by 3 grid, numbered row by row. Three of them lead most nodes
    through the centre, 4, whose load of 21 exceeds n sqrt(q) = 18. *)
Definition grid_trees :=
  let tree root seats := Tree root (map Some seats) in
  [:: tree 0 [:: (0,0); (0,1); (1,2); (0,1); (1,2); (2,3); (3,2); (6,3); (5,4)];
      tree 1 [:: (1,1); (1,0); (1,1); (4,2); (1,1); (4,2); (3,3); (4,2); (5,3)];
      tree 3 [:: (1,3); (4,2); (1,3); (3,0); (3,1); (4,2); (3,1); (4,2); (5,3)];
      tree 5 [:: (1,3); (4,2); (5,1); (4,2); (5,1); (5,0); (3,3); (4,2); (7,3)]].

(** The arc from 0 to 1 weighs 5, and 1 and 2 form a cycle of weight zero. *)
Definition free_cycle := digraph_of_arcs 3 [:: (0, 1, 5); (1, 2, 0); (2, 1, 0)].

Definition row distance hops via := Some (Build_entry (distance, hops) (Some via)).

(** A table of that graph, given its rows from node 0 to nodes 1 and 2. *)
Definition free_cycle_table to_1 to_2 : seq node_table :=
  [:: [:: Some root_entry; to_1; to_2];
      [:: None; Some root_entry; row 0 1 1];
      [:: None; row 0 1 2; Some root_entry]].
