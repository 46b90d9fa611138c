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

(** The draws of all steps together. *)
Definition all_draws set_first draws n paths : nat :=
  let pick := pick_by_draws set_first draws n in
  sumn [seq draws_made set_first draws n t (open_at paths pick t)
       | t <- iota 0 (step_count n paths pick)].

(** The blockers that these draws give, and the rounds of Lemma 3.11 that they take. *)
Definition drawn_set set_first draws g h trees : seq nat :=
  blocker_set (order g) (paths_of (order g) h trees) (pick_by_draws set_first draws (order g)).

Definition draw_rounds set_first draws g h trees : nat :=
  let n := order g in let D := leader_depth g in let T := size trees * h in
  let paths := paths_of n h trees in
  (5 * T + 16 * D + 3 * n) * step_count n paths (pick_by_draws set_first draws n)
  + (T + 7 * D + n) * all_draws set_first draws n paths + (T + 2 * D).

Theorem draw_blockers_meets_contract set_first (draws : nat -> nat -> nat -> nat) g h trees S w :
  connected g -> 0 < h -> is_forest g h trees -> size trees <= S -> order g <= w * h ->
  finds_these (fun me => draw_blockers set_first (draws (self me)) me) g h trees
    (greedy_size (order g) S w) (draw_rounds set_first (draws 0) g h trees)
    (drawn_set set_first (draws 0) g h trees).
Proof.
move=> joined h_gt0 forest few wide.
apply: (select_all_meets_contract joined h_gt0 forest
          (set_by_draws_tries set_first draws g h trees joined h_gt0 forest)) => //.
rewrite /draw_rounds /all_draws; move: (5 * _ + _ + _) (_ + 7 * _ + _) => fixed per_draw.
rewrite leq_add2r mulnC leq_add2l; elim: (iota _ _) => //= t steps IH.
by rewrite mulnDr mulnC leq_add2l.
Qed.
