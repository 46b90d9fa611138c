(** * The terms in which the claims on the blocker set are stated *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export BlockerSetRuns GoodSetDrawRuns FindBlockers DrawBlockers SmallForest.
From Congest Require Import GoodSetExample.

Definition blocker_input g h trees : Prop := [/\ connected g, 0 < h & is_forest g h trees].

(** The paths that the blockers Q leave open, and what node v holds of that. *)
Definition open_paths g h trees Q := uncovered Q (paths_of (order g) h trees).
Definition removed_by trees Q v : seq nat := on_places trees (covered_by Q) v.

(** A program, with what node v knows of the network and of the trees. *)
Definition at_node {A} g h trees (f : view -> station -> nat -> places -> A) v : A :=
  f (view_of g v) (station_of g v) h (places_of (order g) trees v).

(** Algorithm 2', or Algorithm 2 with the leader's numbers. *)
Inductive variant := Searching | Drawing of nat -> nat -> nat.

Section Variant.
Variables (set_first : bool) (x : variant).

Definition whole_algorithm : blocker_finder :=
  if x is Drawing draws then draw_blockers set_first draws else find_blockers set_first.

Definition set_finder_at t me st h mine : set_finder :=
  if x is Drawing draws then set_by_draws me st h mine set_first (draws t)
  else set_by_search me st h mine set_first.

(** Its step t: the loop calls this on what the step before left. *)
Definition selection_step t me st h mine :=
  select_blockers me st h mine (set_finder_at t me st h mine).

Definition points_tried n t open : seq nat :=
  if x is Drawing draws then drawn_points set_first draws n t open
  else searched_points set_first n open.

Definition pick_of n t open : seq nat := pick_among n open (points_tried n t open).

Definition rounds_for_set n T D t open : nat :=
  if x is Drawing draws then draws_made set_first draws n t open * (T + 7 * D + n)
  else search_rounds set_first n open T D.

Lemma pick_of_sound n t open : work_remains n open -> best_or_good n open (pick_of n t open).
Proof. by move=> _; apply: pick_best_or_good. Qed.

Variables (g : digraph) (h : nat) (trees : seq tree).
Notation n := (order g).
Notation paths := (paths_of n h trees).

(** The nodes do as GreedyCover.v says: step t adds [taken_at t] to [chosen_by t], the next step
    after [step_count] finds no open path, and the algorithm ends with [blocker_set]. *)
Definition runs_greedy_cover : Prop :=
  let Q := chosen_by paths (pick_of n) in let s := step_count n paths (pick_of n) in
  (forall t, t <= s -> exists rounds,
     within g (fun v => at_node g h trees (selection_step t) v (removed_by trees (Q t) v)) rounds
       (fun v => if t < s then Some (taken_at paths (pick_of n) t, removed_by trees (Q t.+1) v)
                 else None)) /\
  exists rounds,
    within g (at_node g h trees whole_algorithm) rounds (fun=> blocker_set n paths (pick_of n)).

Hypothesis input : blocker_input g h trees.

Lemma variant_tries t : tries g h trees (at_node g h trees (set_finder_at t)) (points_tried n t)
  (rounds_for_set n (size trees * h) (leader_depth g) t).
Proof.
case: input; rewrite /set_finder_at /points_tried /rounds_for_set; case: x => [|draws] *.
  exact: set_by_search_tries.
exact: (set_by_draws_tries set_first (fun=> draws)).
Qed.

Lemma variant_runs_greedy_cover : runs_greedy_cover.
Proof.
case: input => joined h_gt0 forest; split=> [t|].
  case: ltngtP => // [/work_at work|->] _; eexists.
    exact: (select_blockers_runs joined h_gt0 forest (variant_tries t) work).
  exact: (select_blockers_ends joined h_gt0 forest _ (no_work_at_end paths (pick_of_sound n))).
eexists; apply: within_eq (select_all_runs joined h_gt0 forest
  (find := fun v t => at_node g h trees (set_finder_at t) v) variant_tries) _ _ => // v _.
by rewrite /whole_algorithm /set_finder_at; case: x.
Qed.

End Variant.

(** ** Instances *)

(** Node 2 as a blocker leaves four of the seven paths open. *)
Definition small_step : Prop := blocker_input small_graph small_height small_forest /\
  work_remains 5 (open_paths small_graph small_height small_forest [:: 2]).

Lemma small_step_holds : small_step.
Proof. by split=> //; split=> //; apply: small_connected. Qed.

Definition needs_set n open : Prop := work_remains n open /\ ~~ single_node_suffices n open.

Lemma some_step_needs_a_set : exists n open, needs_set n open.
Proof. by eexists; eexists; apply: large_rings_need_a_good_set (ltnSn _). Qed.
