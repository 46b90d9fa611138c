(** * Algorithm 1, as each node runs it

    Short paths come from h-hop searches. Every longer one passes a blocker at least once in h hops,
    so it is pieced together from h-hop paths between blockers. The proof is in SevenSteps.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Delivery Extension.

(** Given the blockers and its labels to them, a blocker learns its label from each source. *)
Definition delivery : Type :=
  view -> station -> seq nat -> seq (option label) -> program (seq (option label)).

(** [find] selects the blockers in trees of height h. The result is the route from each source. *)
Definition algorithm_one (find : blocker_finder) (step_6 : delivery) (h : nat) (node : view) :
    program (seq route) :=
  let* st := build_leader_tree node in
  let* trees := build_csssp node h (iota 0 (network_size node)) in     (* Step 1 *)
  let* Q := find node st h trees in                                    (* Step 2 *)
  let* from_sources :=
    if nilp Q then Halt [::] else
    let* to_blockers := blocker_distances node st h Q in               (* Steps 3 to 5 *)
    step_6 node st Q to_blockers in                                    (* Step 6 *)
  extend_to_all node h from_sources.                                   (* Step 7 *)

(** Algorithm 1 with the paper's delivery. [find_second] selects the second blockers in in-trees of
    height H, and [staged] chooses the schedule of the round robin. *)
Definition seven_steps (find find_second : blocker_finder) (staged : bool) (h H : nat) :
    view -> program (seq route) :=
  algorithm_one find (fun node st => deliver find_second staged node st H) h.
