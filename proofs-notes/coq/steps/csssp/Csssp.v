(** * The consistent h-hop trees (CSSSP): executable definitions

    One tree is built in two phases: 2h synchronous Bellman-Ford rounds from
    the root, then h + 1 rounds that confirm the tree from the root down.
    The state of the network is a list with one cell per node, and each round
    computes a new list from the previous one alone.

    Graphs are directed, with natural weights.  In-trees are the trees of the
    reversed graph. *)

From Coq Require Import Arith Bool List.
From Congest Require Export Model.
Import ListNotations.

(** ** Graphs *)

Definition tabulate {A} (n : nat) (f : nat -> A) : list A := map f (seq 0 n).

Definition cell {A} (table : list (option A)) (v : nat) : option A :=
  nth v table None.

(** The lightest of the arcs (tail, head, weight) from u to v. *)
Fixpoint lightest_arc (arcs : list (nat * nat * nat)) (u v : nat) : option nat :=
  match arcs with
  | [] => None
  | (a, b, w) :: rest =>
      let other := lightest_arc rest u v in
      if (a =? u) && (b =? v)
      then Some (match other with Some w' => Nat.min w w' | None => w end)
      else other
  end.

(** The graph of a list of arcs, tabulated once. *)
Definition digraph_of_arcs (n : nat) (arcs : list (nat * nat * nat)) : digraph :=
  let rows := tabulate n (fun u => tabulate n (lightest_arc arcs u)) in
  {| order := n; weight := fun u v => cell (nth u rows []) v |}.

Definition reversed (g : digraph) : digraph :=
  {| order := order g; weight := fun u v => weight g v u |}.

(** ** Labels: (distance, hops), ordered by distance, then hops *)

Definition label_ltb (a b : label) : bool :=
  (fst a <? fst b) || ((fst a =? fst b) && (snd a <? snd b)).

Definition label_eqb (a b : label) : bool :=
  (fst a =? fst b) && (snd a =? snd b).

(** A label after one more arc of weight w. *)
Definition extend (l : label) (w : nat) : label := (fst l + w, snd l + 1).

(** What a reached node holds.  Only the root has no parent. *)
Record entry := { entry_label : label; entry_parent : option nat }.

Definition root_entry : entry := {| entry_label := (0, 0); entry_parent := None |}.

(** One cell per node; [None] for a node that is not reached, or not in the tree. *)
Definition node_table : Type := list (option entry).

(** ** Bellman-Ford *)

(** The label that u offers v: its own, plus the arc. *)
Definition offer (g : digraph) (t : node_table) (u v : nat) : option label :=
  match cell t u, weight g u v with
  | Some e, Some w => Some (extend (entry_label e) w)
  | _, _ => None
  end.

Definition improves (l : label) (held : option entry) : bool :=
  match held with Some e => label_ltb l (entry_label e) | None => true end.

(** Node v reads the offer of u, and takes it only if it is strictly better. *)
Definition consider (g : digraph) (t : node_table) (v : nat)
    (held : option entry) (u : nat) : option entry :=
  match offer g t u v with
  | Some l => if improves l held
              then Some {| entry_label := l; entry_parent := Some u |}
              else held
  | None => held
  end.

(** One round.  Offers are read in id order, so the parent is the smallest-id
    sender of the best offer in the round in which the label last improved. *)
Definition relax_round (g : digraph) (t : node_table) : node_table :=
  let nodes := seq 0 (order g) in
  tabulate (order g) (fun v => fold_left (consider g t v) nodes (cell t v)).

Fixpoint bellman_ford (g : digraph) (root rounds : nat) : node_table :=
  match rounds with
  | 0 => tabulate (order g) (fun v => if v =? root then Some root_entry else None)
  | S r => relax_round g (bellman_ford g root r)
  end.

(** ** Confirmation *)

(** A node joins if it is the root, or if its hops are at most h, its parent
    has joined, and the parent's final label plus the arc equals its own. *)
Definition joins (g : digraph) (h : nat) (joined : node_table) (v : nat)
    (e : entry) : bool :=
  match entry_parent e with
  | None => true
  | Some u =>
      match offer g joined u v with
      | Some l => (snd (entry_label e) <=? h) && label_eqb l (entry_label e)
      | None => false
      end
  end.

Definition confirm_round (g : digraph) (h : nat) (final joined : node_table) : node_table :=
  tabulate (order g) (fun v =>
    match cell final v with
    | Some e => if joins g h joined v e then Some e else None
    | None => None
    end).

Fixpoint confirm (g : digraph) (h : nat) (final : node_table) (rounds : nat) : node_table :=
  match rounds with
  | 0 => []
  | S r => confirm_round g h final (confirm g h final r)
  end.

(** ** The trees *)

(** The h-hop tree of one root: cell v holds v's label and parent, or [None]
    if v is not in the tree. *)
Definition csssp_tree (g : digraph) (h root : nat) : node_table :=
  confirm g h (bellman_ford g root (2 * h)) (S h).

(** The trees of all nodes, by root. *)
Definition csssp_trees (g : digraph) (h : nat) : list node_table :=
  tabulate (order g) (csssp_tree g h).
