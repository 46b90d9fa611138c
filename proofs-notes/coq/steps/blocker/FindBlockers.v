(** * Algorithm 2' finds a blocker set within the worst cases of ClosedForms.v *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div prime zify.
From Congest Require Export BlockerContract ClosedForms BlockerSet.
From Congest Require Import BlockerSetRuns ForestFacts Thresholds Twelfths Points GoodPoints.

Section Step.
Variables (set_first : bool) (n : nat) (open : seq (seq nat)).

Definition searches : bool :=
  ~~ single_node_suffices n open || set_first && (step_points n open <= set_first_points).

Definition searched_points : seq nat := if searches then iota 0 (step_points n open) else [::].

Definition search_rounds (T D : nat) : nat :=
  if searches then T + 6 * D + 2 * step_points n open + n else 0.

Lemma search_never_gives_up : work_remains n open ->
  ~~ gives_up n open (pick_among n open searched_points).
Proof.
move=> work; apply/negP => /pick_gives_up/andP[needed]; rewrite /searched_points /searches needed.
have := leq_trans (step_points_gt0 n open) (good_points_abound n open work needed).
by rewrite muln_gt0 -has_count => /andP[_ some] /negP; apply.
Qed.

End Step.

(** What step t of Algorithm 2' takes. *)
Definition pick_by_search (set_first : bool) (n t : nat) (open : seq (seq nat)) : seq nat :=
  pick_among n open (searched_points set_first n open).

Lemma no_step_gives_up set_first n paths : steps_given_up n paths (pick_by_search set_first n) = 0.
Proof.
apply/eqP; rewrite -leqn0 leqNgt -has_count; apply/hasPn => t /[!mem_iota] /andP[_ /work_at].
exact: search_never_gives_up.
Qed.

Lemma set_by_search_tries set_first g h trees : connected g -> 0 < h -> is_forest g h trees ->
  tries g h trees
    (fun v => set_by_search (view_of g v) (station_of g v) h
      (places_of (order g) trees v) set_first)
    (searched_points set_first (order g))
    (fun open => search_rounds set_first (order g) open (size trees * h) (leader_depth g)).
Proof.
move=> joined h_gt0 forest Q open; rewrite /searched_points /search_rounds.
case E: (searches _ _ _); [apply: within_eq (search_runs Q joined h_gt0 forest) _ _ | exists [::]];
  by move=> // v _; rewrite /set_by_search known_pointsE -/(searches _ _ _) E.
Qed.

Theorem find_blockers_meets_contract : forall set_first g h trees S w,
  connected g -> 0 < h -> is_forest g h trees -> size trees <= S -> order g <= w * h ->
  finds_blockers (find_blockers set_first) g h trees (greedy_size (order g) S w)
    (greedy_rounds (order g) S h w).
Proof.
move=> set_first g h trees S w joined h_gt0 forest few wide.
eexists; apply: (select_all_meets_contract joined h_gt0 forest
          (fun=> set_by_search_tries set_first g h trees joined h_gt0 forest)) => //.
rewrite -/(pick_by_search set_first _) /greedy_rounds; set most := maxn _ _.
have shape p := @paths_of_shape g h trees p forest.
have := steps_within_bound (pick := pick_by_search set_first (order g))
  (fun _ _ _ => pick_best_or_good _ _ _) h_gt0 shape
  (leq_trans (size_paths_of _ _ _) (leq_mul few (leqnn _))) wide.
rewrite no_step_gives_up addn0 => steps.
have shallow : leader_depth g <= (order g).-1 by have := leader_depth_lt g joined; clear; lia.
have short := leq_mul few (leqnn h).
rewrite -[X in _ <= X]addnA; apply: leq_add; last by rewrite leq_add ?leq_mul2l.
apply: leq_trans (leq_add (leqnn _)
  (@sumn_at_most _ _ (S * h + 6 * (order g).-1 + 2 * most + order g) _ _)) _.
  move=> t; rewrite /search_rounds; case: ifP => // _; set open := open_at _ _ _.
  suff : @step_points twelfths (order g) open <= most.
    by move: (step_points _ _) most; clear -short shallow; lia.
  rewrite geq_max !leq_max !leq_exp2l // leq_up_log ?size_heavy // label_bitsE.
  by rewrite leq_sampling_bits ?orbT // (phase_at_le _ shape).
rewrite size_iota -mulnDr; apply: leq_mul steps _.
by move: most; clear -short shallow; lia.
Qed.
