(** * The randomized search for a good set: steps 12 to 14 of Algorithm 2

    Before, the nodes have surveyed the open paths, and the leader has random numbers. After at most
    T + 7D + n rounds for each draw, all know the set of the first good draw, or the empty list if
    they reach the limit. Definitions only; the proofs are in GoodSetDrawRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From Congest Require Import Broadcast PathPasses Points Thresholds Twelfths Survey GoodSetSearch.

Section OneNode.
Variables (me : view) (st : station) (h : nat) (mine : places) (removed : seq nat) (sv : survey).

(** The set of the point that the leader's number stands for, and whether it is good. *)
Definition draw_set (number : nat) : program (seq nat * bool) :=
  let point := if self me == 0 then [:: Some (number %% known_points sv)] else [::] in
  let* heard := announce st point in
  let drawn := self me \in point_set (known_space sv) (known_heavy sv) (number_at heard 0) in
  let* nodes := broadcast_members me st drawn in
  let* hit := flag_marked_paths h mine removed drawn in
  let own marks := sumn [seq x.1 * x.2 | x <- zip marks hit] in
  let* cover := sum_of_pairs st (own (stage_leaves sv), own (phase_leaves sv)) in
  Halt (nodes, (least_stage_cover (known_stage sv) (known_phase sv) (size nodes) <= cover.1) &&
               (least_phase_cover (known_phase sv) (known_size sv) <= cover.2)).

Fixpoint draw_until_good (numbers : seq nat) : program (seq nat) :=
  if numbers is number :: later then
    let* judged := draw_set number in if judged.2 then Halt judged.1 else draw_until_good later
  else Halt [::].

End OneNode.
