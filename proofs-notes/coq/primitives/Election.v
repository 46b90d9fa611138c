(** * The election: from any distinct ids to ranks

    Every id is flooded. In each round a node forwards, over all its links, the id that has waited
    longest. After [election_rounds n] rounds each node has all n ids. So it knows the least, which
    is the leader, and the rank of every node. The proof is in ElectionRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Congest Require Import Mail.

Set Implicit Arguments.
Unset Strict Implicit.

Definition election_rounds (n : nat) : nat := 2 * (n - 1).

(** The ids that a node has heard of, in the order in which they came. *)
Record id_queue := IdQueue { forwarded : seq nat; waiting : seq nat }.

Definition heard (q : id_queue) : seq nat := forwarded q ++ waiting q.

Definition hear (q : id_queue) (id : nat) : id_queue :=
  if id \in heard q then q else IdQueue (forwarded q) (rcons (waiting q) id).

Definition forward_next (near : seq nat) (q : id_queue) : mail :=
  if waiting q is id :: _ then to_each near [:: Some id] else [::].

Definition ids_in (inbox : mail) : seq nat := [seq number_at m.2 0 | m <- inbox].

Definition after_round (q : id_queue) (arrived : seq nat) : id_queue :=
  foldl hear (IdQueue (forwarded q ++ take 1 (waiting q)) (drop 1 (waiting q))) arrived.

(** Ends with the ids that it has heard of, in increasing order. *)
Fixpoint flood_ids (near : seq nat) (rounds : nat) (q : id_queue) : program (seq nat) :=
  if rounds is rest.+1 then
    Send (forward_next near q) 0 (fun _ inbox => flood_ids near rest (after_round q (ids_in inbox)))
  else Halt (sort leq (heard q)).

Definition elect (me : view) : program (seq nat) :=
  flood_ids (map neighbour (links me)) (election_rounds (network_size me))
    (IdQueue [::] [:: self me]).

(** ** Running an algorithm that is written for the ids 0 to n - 1

    Given the sorted [ids], a node translates between ids and ranks by itself. *)

Definition ranked_view (ids : seq nat) (me : view) : view :=
  View (index (self me) ids) (network_size me)
    [seq Link (index (neighbour l) ids) (arc_out l) (arc_in l) | l <- links me].

Definition route_by_id (ids : seq nat) (table : seq route) (x : nat) : route :=
  if x \in ids then omap (fun r => (r.1, omap (nth 0 ids) r.2)) (nth None table (index x ids))
  else None.

Fixpoint by_rank (ids : seq nat) (p : program (seq route)) : program (nat -> route) :=
  match p with
  | Halt table => Halt (route_by_id ids table)
  | Send outbox sleep next =>
      Send [seq (nth 0 ids m.1, m.2) | m <- outbox] sleep
        (fun left inbox => by_rank ids (next left [seq (index m.1 ids, m.2) | m <- inbox]))
  end.

(** The result gives the route from the source with any id. *)
Definition elect_first (algorithm : view -> program (seq route)) (me : view) :
    program (nat -> route) :=
  let* ids := elect me in by_rank ids (algorithm (ranked_view ids me)).
