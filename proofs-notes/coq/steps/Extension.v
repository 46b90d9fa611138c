(** * Step 7: from the blockers to every node

    The blockers know their labels from every source, and a shortest path ends at most h hops after
    its last blocker or its source. So h rounds of Bellman-Ford give every node its label, and one
    more its last edge. Definitions only; the proofs are in ExtensionRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export BellmanFord.

(** The last edge comes from the smallest id whose label and arc add up to the node's own. *)
Definition last_edge_step (node : view) (own : option label) : stepper (option nat) :=
  fun _ inbox _ => (ohead [seq m.1 | m <- inbox & offered node m == own], tell node own).

Definition find_last_edge (node : view) (own : option label) : program route :=
  let* via := for_rounds 1 (last_edge_step node own) restless None in
  Halt (omap (fun l => (l, via)) own).

(** [from_sources] has a label for each source at a blocker, and is empty at any other node. *)
Definition extend_labels (node : view) (h : nat) (from_sources : seq (option label)) (x : nat) :=
  let* own := search node h (if self node == x then Some (0, 0) else nth None from_sources x) in
  Halt (label_of own).

Definition extend_to_all (node : view) (h : nat) (from_sources : seq (option label)) :
    program (seq route) :=
  for_each (iota 0 (network_size node))
    (fun x => let* own := extend_labels node h from_sources x in find_last_edge node own).
