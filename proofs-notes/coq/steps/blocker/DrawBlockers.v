(** * Algorithm 2 finds a blocker set of the same size, whatever is drawn *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div zify.
From Congest Require Export BlockerContract ClosedForms BlockerSet.
From Congest Require Import BlockerSetRuns GoodSetDrawRuns ForestFacts.

Section Step.
Variables (set_first : bool) (draws : nat -> nat -> nat) (n t : nat) (open : seq (seq nat)).

(** The points that step t may draw, how many of them it does, and what it takes. *)
Definition drawn_points : seq nat :=
  [seq draws t d %% step_points n open
  | d <- iota 0 (draw_limit set_first (~~ single_node_suffices n open))].

Definition draws_made : nat := draws_until (point_is_good n open) drawn_points.

Definition pick_by_draws : seq nat := pick_among n open drawn_points.

Lemma draws_made_le : draws_made <= 1000.
Proof.
apply: leq_trans (geq_minr _ _) _; rewrite size_map size_iota.
by case: set_first; case: (single_node_suffices n open).
Qed.

Lemma draws_give_up : gives_up n open pick_by_draws ->
  size drawn_points = 1000 /\ ~~ has (point_is_good n open) drawn_points.
Proof. by case/pick_gives_up/andP=> needed none; rewrite size_map size_iota needed. Qed.

End Step.

(** Node v holds the numbers [draws v], and only those of the leader count. *)
Lemma set_by_draws_tries set_first (draws : nat -> nat -> nat -> nat) g h trees :
  connected g -> 0 < h -> is_forest g h trees -> forall t,
  tries g h trees
    (fun v => set_by_draws (view_of g v) (station_of g v) h (places_of (order g) trees v) set_first
                (draws v t))
    (drawn_points set_first (draws 0) (order g) t)
    (fun open => draws_made set_first (draws 0) (order g) t open *
                 (size trees * h + 7 * leader_depth g + order g)).
Proof.
by move=> joined h_gt0 forest t Q; apply: (draw_until_good_runs Q joined h_gt0 forest (draws^~ t)).
Qed.

(** The rounds if every step adds one node, after 1,000 draws. *)
Definition draw_rounds (n S h w : nat) : nat :=
  greedy_size n S w * (5 * (S * h) + 16 * n.-1 + 3 * n + 1000 * (S * h + 7 * n.-1 + n))
  + S * h + 2 * n.-1.

Theorem draw_blockers_meets_contract : forall set_first draws g h trees S w,
  connected g -> 0 < h -> is_forest g h trees -> size trees <= S -> order g <= w * h ->
  finds_blockers (draw_blockers set_first draws) g h trees (greedy_size (order g) S w)
    (draw_rounds (order g) S h w).
Proof.
move=> set_first draws g h trees S w joined h_gt0 forest few wide.
apply: (select_all_meets_contract joined h_gt0 forest
          (set_by_draws_tries set_first (fun=> draws) g h trees joined h_gt0 forest)) => //.
have shallow : leader_depth g <= (order g).-1 by have := leader_depth_lt g joined; clear; lia.
have short := leq_mul few (leqnn h).
rewrite /draw_rounds -[X in _ <= X]addnA; apply: leq_add; last first.
  by rewrite leq_add ?leq_mul2l ?shallow.
apply: leq_trans (leq_add (leqnn _)
  (sumn_at_most _ (fun t => leq_mul (draws_made_le _ _ _ _ _) (leqnn _)))) _.
rewrite size_iota -mulnDr; apply: leq_mul; last by clear -short shallow; lia.
exact: steps_within_size.
Qed.
