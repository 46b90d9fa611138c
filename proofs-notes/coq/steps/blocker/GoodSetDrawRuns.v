(** * Each draw is judged rightly, and the first good one is the last *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div zify.
From Congest Require Export GoodSetSearchRuns GoodSetDraw.
From Congest Require Import PathPasses Points.

Set Implicit Arguments.
Unset Strict Implicit.

(** The draws up to the first good one, or all if none is. *)
Definition draws_until (good : pred nat) (points : seq nat) : nat :=
  minn (find good points).+1 (size points).

Lemma draws_until_cons (good : pred nat) w points :
  draws_until good (w :: points) = if good w then 1 else (draws_until good points).+1.
Proof. by rewrite /draws_until /= minnSS; case: ifP; rewrite ?min0n. Qed.

Section Draws.
Variables (g : digraph) (h : nat) (trees : seq tree) (Q : seq nat).
Hypotheses (joined : connected g) (h_gt0 : 0 < h) (forest : is_forest g h trees).

Notation n := (order g).
Notation open := (uncovered Q (paths_of n h trees)).
Notation M := (step_points n open).
Notation per_draw := (size trees * h + 7 * leader_depth g + n).
Notation at_node program v := (program (view_of g v) (station_of g v) h (places_of n trees v)
  (on_places trees (covered_by Q) v) (survey_of n h trees open v)).

Lemma sum_of_hits test A : let paths := filter test open in
  sumn [seq sumn [seq x.1 * x.2 | x <- zip (leaf_marks h trees paths v)
         (on_places trees (fun t v => if covered_by Q t v then 0 else has (mem A) (path_to t v)) v)]
       | v <- iota 0 n] = covered A paths.
Proof.
rewrite /= coveredE; apply: sum_of_marks => [|v]; first exact/some_paths_filter/some_paths_open.
rewrite zip_on_places //; congr sumn; apply: eq_map => t; rewrite andbA.
by case: andP => // -[_]; rewrite mem_filter mem_open => /and3P[_ /negbTE-> _]; rewrite mul1n.
Qed.

(** Only the leader's number counts. *)
Lemma draw_set_runs (number : nat -> nat) : let w := number 0 %% M in
  within g (fun v => at_node draw_set v (number v)) per_draw
    (fun=> (point_nodes n open w, point_is_good n open w)).
Proof.
move=> w; set A := point_nodes n open w; apply: within_le.
  apply: (within_bind (mid := fun=> [:: Some w])).
    by rewrite /w -(known_pointsE n open h trees 0); apply: (announce_runs g _ joined).
  cbv zeta; apply: (within_bind (mid := fun=> A)).
    apply: within_eq (broadcast_members_runs g (fun v => v \in A) joined) _ _ => v _.
      by rewrite known_setE.
    by rewrite filter_nodes ?point_nodes_subseq.
  apply: within_bind.
    apply: within_eq (flag_marked_paths_runs _ _ _ Q (mem A) h_gt0 forest) _ (fun _ _ => erefl).
    by move=> v _; rewrite known_setE.
  apply: within_map (sum_of_pairs_runs g _ joined) _ => v _.
  by rewrite point_is_goodE -!sum_of_hits.
by clear; lia.
Qed.

Lemma draw_until_good_runs (number : nat -> nat -> nat) turns :
  let points := [seq number 0 d %% M | d <- turns] in
  within g (fun v => at_node draw_until_good v (map (number v) turns))
    (draws_until (point_is_good n open) points * per_draw) (fun=> first_good n open points).
Proof.
elim: turns => [|d turns IH]; first exact: within_halt.
cbv zeta; rewrite map_cons draws_until_cons first_good_cons; have := draw_set_runs (number^~ d).
cbv zeta; case: (point_is_good _ _ _) => first; rewrite mulSn; apply: within_bind first _ => //.
exact: within_halt.
Qed.

End Draws.
