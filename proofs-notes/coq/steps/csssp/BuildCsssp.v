(** * The consistent trees as a node program

    All nodes know the roots and h. Each root in turn searches 2h hops and confirms the first h
    levels in h + 1 rounds. Then a node knows its depth, parent and children in each tree.
    Definitions only; the proofs are in BuildCssspRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export BellmanFord Forest.

(** A label of at most h hops may have come from a parent that later found a better, longer path.
    So a node joins only under a parent that has joined with the label that it offered. *)
Definition joins_now (node : view) (h r : nat) (inbox : mail) (own : option entry) : bool :=
  match own with
  | Some (Build_entry l (Some above)) =>
      (l.2 <= h) && has (fun m => (m.1 == above) && (offered node m == Some l)) inbox
  | Some _ => r == 1
  | None => false
  end.

(** On joining, a node tells all its neighbours its label and its parent. *)
Definition joining (own : option entry) : message :=
  if own is Some (Build_entry l above) then [:: Some l.1; Some l.2; above] else [::].

(** The state says whether the node has joined, and lists its children. *)
Definition confirm_step (node : view) (h : nat) (own : option entry) : stepper (bool * seq nat) :=
  fun r inbox s =>
    let now := joins_now node h r inbox own in
    ((s.1 || now, s.2 ++ [seq m.1 | m <- inbox & nth None m.2 2 == Some (self node)]),
     if now then to_each (map neighbour (links node)) (joining own) else [::]).

Definition place_from (root : nat) (own : option entry) (s : bool * seq nat) : option place :=
  if s.1 then omap (fun e => Place (entry_label e).2 (odflt root (entry_parent e)) s.2) own
  else None.

Definition build_tree (node : view) (h root : nat) : program (option place) :=
  let* own := search_from node (2 * h) root in
  let* s := for_rounds h.+1 (confirm_step node h own) (not_before h.+2) (false, [::]) in
  Halt (place_from root own s).

Definition build_csssp (node : view) (h : nat) (roots : seq nat) : program places :=
  for_each roots (build_tree node h).
