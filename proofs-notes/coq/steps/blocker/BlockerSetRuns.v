(** * The nodes run the loop of GreedyCover.v, whichever way they look for sets *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Congest Require Export GoodSetSearchRuns GreedyCover BlockerSet BlockerContract.
From Congest Require Import PathPasses ForestFacts Thresholds Twelfths ClosedForms.

Set Implicit Arguments.
Unset Strict Implicit.

(** A step takes the set of the first good point that it tries, and else the best node. *)
Definition pick_among n (open : seq (seq nat)) (points : seq nat) : seq nat :=
  if has (point_is_good n open) points then first_good n open points else [:: best_node n open].

Lemma pick_best_or_good n open points : best_or_good n open (pick_among n open points).
Proof.
by rewrite /best_or_good /pick_among; case: ifP => [/first_good_subset->|]; rewrite ?orbT ?eqxx.
Qed.

Lemma pick_gives_up n open points : gives_up n open (pick_among n open points) ->
  ~~ single_node_suffices n open && ~~ has (point_is_good n open) points.
Proof. by case/andP=> ->; rewrite /pick_among; case: ifP => // /first_good_subset->. Qed.

Section Loop.
Variables (g : digraph) (h : nat) (trees : seq tree).
Hypotheses (joined : connected g) (h_gt0 : 0 < h) (forest : is_forest g h trees).

Notation n := (order g).
Notation D := (leader_depth g).
Notation T := (size trees * h).
Notation paths := (paths_of n h trees).
Notation removed Q := (on_places trees (covered_by Q)).
Notation at_node program v := (program (view_of g v) (station_of g v) h (places_of n trees v)).

(** Run by all nodes, [find] goes through the points [tried], in [cost] rounds. *)
Definition tries (find : nat -> set_finder) (tried : seq (seq nat) -> seq nat) cost : Prop :=
  forall Q, let open := uncovered Q paths in
  within g (fun v => find v (~~ single_node_suffices n open) (removed Q v)
    (survey_of n h trees open v))
    (cost open) (fun=> first_good n open (tried open)).

Lemma select_blockers_ends find Q : ~~ work_remains n (uncovered Q paths) ->
  within g (fun v => at_node select_blockers v (find v) (removed Q v)) (T + 2 * D) (fun=> None).
Proof.
have := survey_paths_runs (chosen := twelfths) Q joined h_gt0 forest => /[swap] /negbTE-> first.
exact: within_last first _.
Qed.

Lemma select_blockers_runs find tried cost Q : tries find tried cost ->
  let open := uncovered Q paths in let A := pick_among n open (tried open) in work_remains n open ->
  within g (fun v => at_node select_blockers v (find v) (removed Q v))
    (5 * T + 16 * D + 3 * n + cost open) (fun v => Some (A, removed (Q ++ A) v)).
Proof.
move=> /(_ Q) finds open A work.
have := survey_paths_runs (chosen := twelfths) Q joined h_gt0 forest.
rewrite -/open work => first.
have best v : first_greatest (known_scores (survey_of n h trees open v)) =
    (best_node n open, score (phase_paths n open) (best_node n open)).
  by case: (best_nodeP work) => _ ->; rewrite /first_greatest /unzip1 /unzip2 -!map_comp map_id.
have added (F := first_good n open (tried open)) :
  (if nilp F then [:: best_node n open] else F) = A.
  rewrite /A /pick_among; case: (boolP (has _ _)) => [/first_good_subset|none].
    by case/andP=> _ /(good_set_not_nil work)/negbTE->.
  by rewrite /F first_goodE (negbTE none).
apply: within_le.
  apply: within_bind first _; cbv zeta; apply: within_bind.
    apply: within_eq finds _ (fun _ _ => erefl) => v _.
    by rewrite best (single_node_sufficesE work) above_shareE -ltnNge.
  apply: within_eq (within_map (f := fun _ after => Some (A, after))
    (remove_below_blockers_runs _ _ _ Q A h_gt0 forest) (fun _ _ => erefl)) _ _ => // v _.
  by rewrite best added.
by rewrite -/open; move: (cost open); clear; lia.
Qed.

Variables (find : nat -> nat -> set_finder) (tried : nat -> seq (seq nat) -> seq nat).
Variable cost : nat -> seq (seq nat) -> nat.
Hypothesis finds : forall t, tries (find^~ t) (tried t) (cost t).

Let pick t open := pick_among n open (tried t open).
Let picks t open (_ : work_remains n open) := pick_best_or_good n open (tried t open).
Notation s := (step_count n paths pick).

Theorem select_all_runs :
  within g (fun v => at_node select_all v (find v))
    (s * (5 * T + 16 * D + 3 * n) + sumn [seq cost t (open_at paths pick t) | t <- iota 0 s] +
      (T + 2 * D))
    (fun=> blocker_set n paths pick).
Proof.
suff from k : forall t fuel, t + k = s -> k <= fuel ->
    within g (fun v => at_node select_from v (find v) fuel t (chosen_by paths pick t)
                         (removed (chosen_by paths pick t) v))
      (k * (5 * T + 16 * D + 3 * n) + sumn [seq cost t (open_at paths pick t) | t <- iota t k] +
        (T + 2 * D))
      (fun=> blocker_set n paths pick).
  apply: within_eq (from s 0 n erefl (step_count_le _ _ _)) _ _ => // v _.
  by rewrite on_places_zero => [|t]; rewrite ?covered_by_nil // /select_all size_places_of.
elim: k => [|k IH] t fuel.
  rewrite addn0 => -> _; have last := select_blockers_ends (find^~ s) (no_work_at_end paths picks).
  by case: fuel => [|fuel]; apply: within_last last _.
case: fuel => // fuel total enough.
have /work_at work : t < s by rewrite -total addnS ltnS leq_addr.
apply: within_le.
  apply: within_bind (select_blockers_runs (finds t) work) (IH t.+1 fuel _ enough).
  by rewrite addSnnS.
by rewrite mulSn [sumn (map _ (iota t _))]/= -!addnA leq_add2l !leq_add2l addnCA.
Qed.

Lemma size_blocker_set S w :
  size trees <= S -> n <= w * h -> size (blocker_set n paths pick) <= greedy_size n S w.
Proof.
move=> few; apply: (blockers_within_size picks h_gt0 (fun p => paths_of_shape forest)).
exact: leq_trans (size_paths_of _ _ _) (leq_mul few (leqnn _)).
Qed.

Lemma steps_within_size S w : size trees <= S -> n <= w * h -> s <= greedy_size n S w.
Proof.
move=> few /(size_blocker_set few); apply: leq_trans.
by have [_ _ /andP[]] := blocker_set_shape paths picks.
Qed.

Corollary select_all_meets_contract (finder : blocker_finder) S w rounds :
  (forall v, at_node finder v = at_node select_all v (find v)) -> size trees <= S -> n <= w * h ->
  s * (5 * T + 16 * D + 3 * n) + sumn [seq cost t (open_at paths pick t) | t <- iota 0 s] +
    (T + 2 * D)
    <= rounds ->
  finds_these finder g h trees (greedy_size n S w) rounds (blocker_set n paths pick).
Proof.
move=> same few wide fast; have shape p := @paths_of_shape g h trees p forest.
have [? ? _] := blocker_set_shape paths picks; split=> //.
- exact: (blocker_set_covers picks h_gt0 shape).
- exact: size_blocker_set.
exact: within_eq (within_le select_all_runs fast) (fun v _ => same v) _.
Qed.

End Loop.
