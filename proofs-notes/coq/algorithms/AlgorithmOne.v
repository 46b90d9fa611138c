(** * Algorithm 1, as each node runs it

    Short paths come from h-hop searches. Every longer one passes a blocker at least once in h hops,
    so it is pieced together from h-hop paths between blockers. The proof is in SevenSteps.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Delivery Extension.

(** [find] selects the blockers and [find_second] the second blockers. [staged] chooses the schedule
    of the round robin, and h and H are the heights of the trees and the in-trees. The result is the
    route from each source. *)
Definition seven_steps (find find_second : blocker_finder) (staged : bool) (h H : nat) (node : view) :
    program (seq route) :=
  let* st := build_leader_tree node in
  let* trees := build_csssp node h (iota 0 (network_size node)) in     (* Step 1 *)
  let* Q := find node st h trees in                                    (* Step 2 *)
  let* from_sources :=
    if nilp Q then Halt [::] else
    let* to_blockers := blocker_distances node st h Q in               (* Steps 3 to 5 *)
    deliver find_second staged node st H Q to_blockers in              (* Step 6 *)
  extend_to_all node h from_sources.                                   (* Step 7 *)
