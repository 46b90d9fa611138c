(** The round robin of Algorithm 9, round by round, and the frames by which it is analysed.
    Definitions only; the proofs are in RoundRobinFacts.v and FrameProgress.v. *)
From Coq Require Import PeanoNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From Congest Require Import Trees.

(** The value of node [origin] on its way to the root of tree number [blocker]. *)
Record message := Message { sender : nat; receiver : nat; blocker : nat; origin : nat }.

(** What a node holds: its pointer and, for each tree, a first-in first-out queue of origins. *)
Record node_state := NodeState { pointer : nat; queues : seq (seq nat) }.

Definition queue s c := nth [::] (queues s) c.
Definition at_node (network : seq node_state) v := nth (NodeState 0 [::]) network v.

Section RoundRobin.
Variables (n : nat) (trees : seq tree).
Let q := size trees.

Definition tree_of c := nth no_tree trees c.

(** ** One node *)

(** A member of a tree starts with its own value in that tree's queue. *)
Definition start v := NodeState 0 [seq if member t v then [:: v] else [::] | t <- trees].

(** A root keeps what it receives. *)
Definition ready v s c := [&& queue s c != [::], member (tree_of c) v & v != root (tree_of c)].

(** The first ready tree at or after the pointer, or else the first of all. *)
Definition next_tree v s : option nat :=
  let candidates := [seq c <- iota 0 q | ready v s c] in
  ohead ([seq c <- candidates | pointer s <= c] ++ candidates).

Definition send v s : option message :=
  omap (fun c => Message v (parent (tree_of c) v) c (head 0 (queue s c))) (next_tree v s).

(** The pointer moves just past the tree served, whose queue loses its head; the mail joins the
    ends of the queues. *)
Definition update v s (mail : seq message) :=
  let served := next_tree v s in
  NodeState (if served is Some c then c.+1 else pointer s)
    (mkseq (fun c => (if served == Some c then behead (queue s c) else queue s c)
                     ++ [seq origin m | m <- mail & blocker m == c]) q).

(** ** The network *)

(** The messages of one round, in the order of their senders: at most one from each node. *)
Definition messages network := pmap (fun v => send v (at_node network v)) (nodes n).

Definition one_round network :=
  let traffic := messages network in
  mkseq (fun v => update v (at_node network v) [seq m <- traffic | receiver m == v]) n.

Definition after rounds := iter rounds one_round (mkseq start n).

(** The origins that v has sent up tree c in the first rounds. *)
Definition sent rounds v c :=
  [seq origin m | m <- flatten (mkseq (fun r => messages (after r)) rounds)
                & (sender m == v) && (blocker m == c)].

(** ** Frames, which no node uses except to know when to stop *)

(** Frame f = 1, 2, ... lasts min(q, floor(K / f)) rounds, with K = floor(n sqrt(q)). *)
Definition frame_length f := minn q (Nat.sqrt (n ^ 2 * q) %/ f).

(** The rounds of the first F frames. *)
Definition frames F := sumn [seq frame_length f | f <- iota 1 F].

(** The blockers, other than itself, for which v has not yet sent all that it must. *)
Definition open_blockers rounds v :=
  [seq c <- iota 0 q | (v != root (tree_of c)) &&
                       (size (sent rounds v c) < subtree_size n (tree_of c) v)].

End RoundRobin.
