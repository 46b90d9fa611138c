(** * The words in which the CSSSP theorems are stated

    Definitions only: walks of few hops, and paths in a tree. *)

From Coq Require Import List.
From Congest Require Import Csssp.
Import ListNotations.

(** p has the least label among the walks from u to v of at most h hops, and is one of them. *)
Definition shortest_within (g : digraph) (h u : nat) (p : list nat) (v : nat) : Prop :=
  is_walk g u p v /\ length p <= h /\
  forall q, is_walk g u q v -> length q <= h ->
            label_le (walk_label g u p) (walk_label g u q).

(** v is in the tree, and u is its parent. *)
Definition tree_arc (t : node_table) (u v : nat) : Prop :=
  exists e, cell t v = Some e /\ entry_parent e = Some u.

(** The tree leads from u down to v through the nodes p. *)
Definition tree_path (t : node_table) : nat -> list nat -> nat -> Prop :=
  steps (tree_arc t).

(** The tree holds v, with label l. *)
Definition holds_label (t : node_table) (v : nat) (l : label) : Prop :=
  exists e, cell t v = Some e /\ entry_label e = l.

(** The arc from u to v lies in the subtree of c in some tree. *)
Definition arc_below (g : digraph) (h c u v : nat) : Prop :=
  exists x p, x < order g /\
    tree_path (csssp_tree g h x) c p u /\ tree_arc (csssp_tree g h x) u v.

(** The arc from u to v lies on the way from the root to c in some tree. *)
Definition arc_above (g : digraph) (h c u v : nat) : Prop :=
  exists x p, x < order g /\
    tree_arc (csssp_tree g h x) u v /\ tree_path (csssp_tree g h x) v p c.

(** The arcs R form an out-tree at c: exactly one R-walk leads from c to each
    node that is c or an end of an arc. *)
Definition out_tree (R : nat -> nat -> Prop) (c : nat) : Prop :=
  forall v, v = c \/ (exists u, R u v \/ R v u) -> exists! p, steps R c p v.

(** The same, with the walks leading to c. *)
Definition in_tree (R : nat -> nat -> Prop) (c : nat) : Prop :=
  forall v, v = c \/ (exists u, R u v \/ R v u) -> exists! p, steps R v p c.
