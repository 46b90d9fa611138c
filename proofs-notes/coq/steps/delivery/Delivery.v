(** * Step 6: the labels travel to the blockers

    Each node knows its label to each blocker, and the blocker has to learn it. A path of more than
    H hops passes a second blocker. A shorter one passes a bottleneck, or else its label goes up the
    blocker's in-tree. Definitions only; the proofs are in FarPairs.v and NearPairs.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Relay BuildCsssp BlockerContract.
From Congest Require Import FindBottlenecks PathPasses Parcels.

(** Algorithm 8. It returns the node's places in the in-trees, and a label from each source. *)
Definition serve_far_pairs (find : blocker_finder) (node : view) (st : station) (H : nat)
    (Q : seq nat) : program (places * seq (option label)) :=
  let* in_trees := build_csssp (turned node) H Q in
  let* second_blockers := find node st H in_trees in
  let* labels := relay node st second_blockers in
  Halt (in_trees, labels).

(** By tree: the node's parent, unless the node is the root or has been removed. *)
Definition parents_left (in_trees : places) (removed : seq nat) : seq (option nat) :=
  [seq if p is (Some (Place _.+1 above _), 0) then Some above else None
  | p <- zip in_trees removed].

Definition prune (node : view) (H : nat) (in_trees : places) (B : seq nat) : program (seq nat) :=
  let nothing := nseq (size in_trees) 0 in
  if nilp B then Halt nothing else remove_subtrees true H in_trees nothing (self node \in B).

(** Algorithm 9. It returns a label from each source. *)
Definition serve_near_pairs (staged : bool) (node : view) (st : station) (H : nat)
    (in_trees : places) (to_blockers : seq (option label)) : program (seq (option label)) :=
  let* found := find_bottlenecks node st H in_trees in
  let B := found.1 in let counts := found.2 in
  let* bypass := relay node st B in
  let* removed := prune node H in_trees B in
  let* parcels := send_parcels staged node (parents_left in_trees removed) counts
                    (map (odflt (0, 0)) to_blockers) in
  Halt (lowered (network_size node) bypass [seq (p.1, Some p.2) | p <- parcels]).

(** A blocker ends with its label from each source, and any other node with nothing. *)
Definition deliver (find : blocker_finder) (staged : bool) (node : view) (st : station) (H : nat)
    (Q : seq nat) (to_blockers : seq (option label)) : program (seq (option label)) :=
  let* far := serve_far_pairs find node st H Q in
  let* near := serve_near_pairs staged node st H far.1 to_blockers in
  let sources := if self node \in Q then network_size node else 0 in
  Halt (mkseq (fun x => better (nth None far.2 x) (nth None near x)) sources).
