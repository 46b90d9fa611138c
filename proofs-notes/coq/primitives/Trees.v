(** Rooted trees on the nodes 0 .. n-1, stored as the network stores them: each member knows its
    parent and its depth. Definitions only; the lemmas are in TreeFacts.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.

(** Entry v of [seats] is [Some (parent, depth)] for a member and [None] for any other node. *)
Record tree := Tree { root : nat; seats : seq (option (nat * nat)) }.

Implicit Types (n v x : nat) (t : tree).

Definition no_tree := Tree 0 [::].
Definition seat t v := nth None (seats t) v.
Definition member t v : bool := seat t v.
Definition parent t v := if seat t v is Some (p, _) then p else v.
Definition depth t v := if seat t v is Some (_, d) then d else 0.

Definition nodes n := iota 0 n.
Definition members n t := [seq v <- nodes n | member t v].

(** The root has depth 0 and any other member lies one level below its parent. A tree may be
    empty, as it is once its root has been cut. *)
Definition is_tree n t :=
  (size (seats t) == n) &&
  all (fun v => if v == root t then depth t v == 0
                else member t (parent t v) && (depth t v == (depth t (parent t v)).+1))
      (members n t).

(** A member v, its parent, and so on up to the root; empty for any other node. *)
Definition way_up t v := if member t v then traject (parent t) v (depth t v).+1 else [::].

(** v and its descendants. *)
Definition subtree n t v := [seq x <- nodes n | v \in way_up t x].

(** The paper's count(v, c) and total_count(v). *)
Definition subtree_size n t v := size (subtree n t v).
Definition load n trees v := sumn [seq subtree_size n t v | t <- trees].

(** No load exceeds n sqrt(q), where q is the number of trees. *)
Definition light n trees := all (fun v => load n trees v ^ 2 <= n ^ 2 * size trees) (nodes n).
