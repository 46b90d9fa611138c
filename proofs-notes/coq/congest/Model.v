(** * The model

    The input, the right answer, and the synchronous network that runs node programs. The theorems
    of Main.v mean what this file says. It holds definitions only, and the network is executable:
    the twin is extracted from it. *)
From Coq Require Import List.

(** ** The input *)

(** The nodes are [0 .. order - 1]. [weight u v] is [None] when there is no arc from u to v. *)
Record digraph := { order : nat; weight : nat -> nat -> option nat }.

(** [steps R u p v]: from u, the nodes p in turn, each by an R-step, end at v. The list leaves out
    u, so its length is the number of hops. *)
Fixpoint steps (R : nat -> nat -> Prop) (u : nat) (p : list nat) (v : nat) : Prop :=
  match p with
  | nil => u = v
  | next :: rest => R u next /\ steps R next rest v
  end.

Definition has_arc (g : digraph) (u v w : nat) : Prop :=
  u < order g /\ v < order g /\ weight g u v = Some w.

(** A walk may repeat nodes. *)
Definition is_walk (g : digraph) : nat -> list nat -> nat -> Prop :=
  steps (fun u v => exists w, has_arc g u v w).

(** ** The answer *)

Fixpoint walk_weight (g : digraph) (u : nat) (p : list nat) : nat :=
  match p with
  | nil => 0
  | next :: rest =>
      match weight g u next with Some w => w | None => 0 end + walk_weight g next rest
  end.

(** (distance, hops), ordered by distance and then by hops. *)
Definition label : Type := nat * nat.

Definition label_le (a b : label) : Prop := fst a < fst b \/ (fst a = fst b /\ snd a <= snd b).

Definition walk_label (g : digraph) (u : nat) (p : list nat) : label :=
  (walk_weight g u p, length p).

Definition shortest_walk (g : digraph) (u : nat) (p : list nat) (v : nat) : Prop :=
  is_walk g u p v /\ forall q, is_walk g u q v -> label_le (walk_label g u p) (walk_label g u q).

(** Some shortest walk from x to v ends with the arc from u. *)
Definition last_edge (g : digraph) (x u v : nat) : Prop :=
  exists p, is_walk g x p u /\ shortest_walk g x (p ++ v :: nil) v.

(** What v must learn about the source x: that there is no walk, or else the least label and the
    smallest id that a last edge comes from. Only x itself has no last edge. *)
Definition route : Type := option (label * option nat).

Definition true_route (g : digraph) (x v : nat) (r : route) : Prop :=
  match r with
  | None => forall p, ~ is_walk g x p v
  | Some (l, via) =>
      (exists p, shortest_walk g x p v /\ walk_label g x p = l) /\
      match via with
      | None => v = x
      | Some u => last_edge g x u v /\ forall u', last_edge g x u' v -> u <= u'
      end
  end.

(** ** What a node knows *)

(** From here on, comparisons are computable. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq prime.

(** Two nodes share a link if an arc joins them, whichever way it points. *)
Definition linked (g : digraph) (u v : nat) : bool :=
  [&& u < order g, v < order g, u != v & weight g u v || weight g v u].

Definition connected (g : digraph) : Prop :=
  0 < order g /\ forall v, v < order g -> exists p, steps (linked g) 0 p v.

(** Each connected component of a graph is a network of its own, whose node i is [nth 0 ids i]. *)
Definition restrict (g : digraph) (ids : seq nat) : digraph :=
  {| order := size ids; weight i j := weight g (nth 0 ids i) (nth 0 ids j) |}.

Definition is_component (g : digraph) (ids : seq nat) : Prop :=
  [/\ subseq ids (iota 0 (order g)), connected (restrict g ids) &
      forall u v, u \in ids -> linked g u v -> v \in ids].

Definition neighbours (g : digraph) (v : nat) : seq nat :=
  [seq u <- iota 0 (order g) | linked g v u].

Record link := Link { neighbour : nat; arc_out : option nat; arc_in : option nat }.

(** All that a node is given: its id, n, and its own links. *)
Record view := View { self : nat; network_size : nat; links : seq link }.

Definition view_of (g : digraph) (v : nat) : view :=
  View v (order g) [seq Link u (weight g v u) (weight g u v) | u <- neighbours g v].

(** ** Node programs *)

(** A word is an id, a count or a distance; [None] is the id of no node. *)
Definition word : Type := option nat.
Definition message : Type := seq word.

(** Messages, each with the node at the other end of its link. *)
Definition mail : Type := seq (nat * message).

(** A node halts with its result, or it sends [outbox] in this round and sets its alarm. It goes on
    in the first round that brings it mail, or after sleeping through [sleep] rounds. [next] is
    then given the sleep that was left, and the mail. Local computation is free. *)
Inductive program (A : Type) : Type :=
| Halt (result : A)
| Send (outbox : mail) (sleep : nat) (next : nat -> mail -> program A).
Arguments Halt {A}.
Arguments Send {A}.

(** ** The network *)

(** (sender, receiver, words) *)
Definition envelope : Type := nat * nat * message.

(** The messages of each round. Its size is the number of rounds, silent ones included. *)
Definition transcript : Type := seq (seq envelope).

(** W, which is 0 if there is no arc. *)
Definition greatest_weight (g : digraph) : nat :=
  let greatest f := foldr maxn 0 [seq f v | v <- iota 0 (order g)] in
  greatest (fun u => greatest (fun v => odflt 0 (weight g u v))).

(** A word has O(log n + log W) bits. [up_log 2 x] is the least e with x <= 2 ^ e. *)
Notation bits_for n W := (4 * up_log 2 n + up_log 2 (W + 1) + 4) (only parsing).
Definition word_bits (g : digraph) : nat := bits_for (order g) (greatest_weight g).

Definition word_fits (bits x : nat) : bool := x < 2 ^ bits.

Definition message_fits (bits : nat) (m : message) : bool :=
  (size m <= 4) && all (fun w => if w is Some x then word_fits bits x else true) m.

(** At most one message on each link, with at most four words of at most [bits] bits. *)
Definition lawful (g : digraph) (bits v : nat) (outbox : mail) : bool :=
  uniq (unzip1 outbox) && all (fun m => linked g v m.1 && message_fits bits m.2) outbox.

Section Network.
Context {A : Type} (g : digraph) (bits : nat).

Definition result_of (p : program A) : option A := if p is Halt a then Some a else None.
Definition outbox_of (p : program A) : mail := if p is Send outbox _ _ then outbox else [::].

Definition resume (p : program A) (inbox : mail) : program A :=
  if p is Send _ sleep next then
    if (inbox, sleep) is ([::], later.+1) then Send [::] later next else next sleep inbox
  else p.

(** Nodes are listed by id, so mail is read in the order of the senders' ids. *)
Definition inbox_of (traffic : seq envelope) (v : nat) : mail :=
  [seq (e.1.1, e.2) | e <- traffic & e.1.2 == v].

(** Runs the nodes for at most [limit] rounds. It fails if they take longer, if a node breaks the
    rules of the links, or if they do not all halt in the same round. *)
Fixpoint execute (limit : nat) (nodes : seq (nat * program A)) : option (transcript * seq A) :=
  if all (fun node => result_of node.2) nodes
  then Some ([::], pmap (fun node => result_of node.2) nodes) else
  if limit is rest.+1 then
    if all (fun node => ~~ result_of node.2 && lawful g bits node.1 (outbox_of node.2)) nodes then
      let traffic := [seq (node.1, m.1, m.2) | node <- nodes, m <- outbox_of node.2] in
      omap (fun later => (traffic :: later.1, later.2))
        (execute rest [seq (node.1, resume node.2 (inbox_of traffic node.1)) | node <- nodes])
    else None
  else None.

End Network.

(** Every node runs the same algorithm on its own view. The results are listed by id. *)
Definition run {A} (g : digraph) (algorithm : view -> program A) (limit : nat) :
    option (transcript * seq A) :=
  execute g (word_bits g) limit [seq (v, algorithm (view_of g v)) | v <- iota 0 (order g)].

(** The network of a component whose nodes keep their numbers in g as their ids. These are any
    distinct numbers, since g may have isolated nodes in between. No node is told its rank or a
    leader. In the limit on a word, the greatest id plus one, which is at least n, takes the place
    of n. *)
Definition run_with_ids {A} (g : digraph) (ids : seq nat) (algorithm : view -> program A) limit :=
  let own_links v := [seq Link u (weight g v u) (weight g u v) | u <- ids & linked g v u] in
  execute g (bits_for (last 0 ids + 1) (greatest_weight (restrict g ids))) limit
    [seq (v, algorithm (View v (size ids) (own_links v))) | v <- ids].
