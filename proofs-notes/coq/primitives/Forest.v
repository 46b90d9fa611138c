(** * A collection of shallow trees, and what each node holds of it

    Definitions only. Trees.v has one tree as a whole; a node knows just its own place in each. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Model Trees.

Record place := Place { place_depth : nat; place_parent : nat; place_children : seq nat }.

(** By tree; [None] where the node is no member. A root's [place_parent] means nothing. *)
Definition places : Type := seq (option place).

Definition children n t v := [seq u <- members n t | (0 < depth t u) && (parent t u == v)].

Definition place_of n t v : option place :=
  if member t v then Some (Place (depth t v) (parent t v) (children n t v)) else None.

Definition places_of n trees v : places := [seq place_of n t v | t <- trees].

(** The numbers [f t v] as node v holds them: one for each tree, and 0 where it is no member. *)
Definition on_places (trees : seq tree) (f : tree -> nat -> nat) v : seq nat :=
  [seq if member t v then f t v else 0 | t <- trees].

(** Trees of height at most h whose edges are links. *)
Definition fits_network g h t :=
  is_tree (order g) t &&
  all (fun v => (depth t v <= h) && ((0 < depth t v) ==> linked g v (parent t v)))
      (members (order g) t).

(** There are at most n trees, as there is at most one for each root in the paper. So the index of
    a tree fits into a word, and so does a sum over all trees. *)
Definition is_forest g h trees := (size trees <= order g) && all (fits_network g h) trees.

(** Two trees that both lead from v up to u do so by the same nodes. *)
Definition consistent (trees : seq tree) : Prop := forall i j u v,
  let a := way_up (nth no_tree trees i) v in let b := way_up (nth no_tree trees j) v in
  u \in a -> u \in b -> take (index u a) a = take (index u b) b.

(** The nodes from v up to the root, without the root. *)
Definition path_to t v := take (depth t v) (way_up t v).

Definition leaves n h t := [seq v <- members n t | depth t v == h].

(** The paths that blockers must cover, each of h nodes. *)
Definition paths_of n h trees := [seq path_to t v | t <- trees, v <- leaves n h t].

(** Some node of Q lies on the way to v, below the root. *)
Definition covered_by (Q : seq nat) t v : bool := has (mem Q) (path_to t v).
