(** * The survey finds the stage, the phase and their paths

    Each part runs from what the earlier ones leave at a node, when the blockers so far are Q. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Broadcast Survey OpenPaths LeafMarks.
From Congest Require Import SumUp PathPasses ForestFacts Thresholds.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma within_last g A B (P : nat -> program A) (K : nat -> A -> program B) b mid out :
  within g P b mid -> (forall v, K v (mid v) = Halt (out v)) ->
  within g (fun v => bind (P v) (K v)) b out.
Proof.
by move=> first halts; rewrite -[b]addn0; apply: within_bind first _; exists [::] => // v _.
Qed.

(** What node v knows after a survey of these open paths. *)
Definition survey_of {chosen : constants} n h trees (open : seq (seq nat)) (v : nat) : survey :=
  let Vi := heavy_nodes n open in let Pij := phase_paths n open in
  Survey (stage n open) Vi (phase n open) (size Pij) [seq (u, score Pij u) | u <- Vi]
    (leaf_marks h trees (stage_paths n open) v) (leaf_marks h trees Pij v).

Section Parts.
Context {chosen : constants}.
Variables (g : digraph) (h : nat) (trees : seq tree) (Q : seq nat).
Hypotheses (joined : connected g) (h_gt0 : 0 < h) (forest : is_forest g h trees).

Notation n := (order g).
Notation D := (leader_depth g).
Notation T := (size trees * h).
Notation mine := (places_of n trees).
Notation removed := (on_places trees (covered_by Q)).
Notation marks := (leaf_marks h trees).
Notation open := (uncovered Q (paths_of n h trees)).
Notation Vi := (@heavy_nodes chosen n open).
Notation Pi := (@stage_paths chosen n open).
Notation Pij := (@phase_paths chosen n open).

Definition heavy_counts : nat -> seq nat :=
  on_places trees (fun t v => if covered_by Q t v then 0 else count (mem Vi) (path_to t v)).

Lemma some_stage_paths : some_paths g h trees Pi.
Proof. exact/some_paths_filter/some_paths_open. Qed.

Lemma some_phase_paths : some_paths g h trees Pij.
Proof. exact/some_paths_filter/some_paths_open. Qed.

Lemma mem_open t v :
  (path_to t v \in open) = ~~ covered_by Q t v && (path_to t v \in paths_of n h trees).
Proof. exact: mem_filter. Qed.

Lemma stage_path_open p : p \in Pi -> p \in open.
Proof. by rewrite mem_filter => /andP[]. Qed.

Lemma phase_path_open p : p \in Pij -> p \in open.
Proof. by rewrite mem_filter => /andP[]. Qed.

Lemma count_heavy p : p \in paths_of n h trees -> count (mem Vi) p = hits Vi p.
Proof. by case/(paths_of_shape forest) => _ once _; rewrite hitsE ?heavy_uniq. Qed.

Lemma filter_nodes A : subseq A (iota 0 n) -> [seq u <- iota 0 n | u \in A] = A.
Proof. by move/(subseq_uniqP (iota_uniq _ _)). Qed.

Lemma count_scores_runs paths : some_paths g h trees paths ->
  within g (fun v => count_scores h (mine v) (marks paths v)) T (score paths).
Proof.
move=> part; apply: within_map (sum_up_runs _ _ _ _ h_gt0 forest (fun _ _ => leq_b1 _)) _ => v _.
exact: score_by_subtrees.
Qed.

Lemma find_stage_runs :
  within g (fun v => find_stage (station_of g v) h (mine v) (removed v)) (T + 2 * D)
    (fun v => (score open v, if work_remains n open then Some (stage n open) else None)).
Proof.
apply: (within_bind (mid := score open)).
  apply: within_eq (count_scores_runs (some_paths_open _ _ _ Q)) _ _ => // v _.
  congr count_scores; apply: leaves_with_marks => // t.
  by rewrite mem_open => ->; case: (covered_by _ _ _).
apply: within_map (maximum_of_all_runs _ _ joined _) _ => [|v _].
  apply: word_le (top_score_le n open); rewrite -count_predT.
  exact/(some_paths_fit forest)/some_paths_open.
by rewrite work_remainsE stageE -/(largest _) -/(top_score _ _); case: (top_score _ _).
Qed.

Lemma find_heavy_nodes_runs :
  within g (fun v => find_heavy_nodes (view_of g v) (station_of g v) (score open v) (stage n open))
    (4 * D + n) (fun=> Vi).
Proof. by rewrite heavy_nodesE; apply: broadcast_members_runs. Qed.

Lemma mark_stage_runs :
  within g (fun v => mark_stage h (mine v) (removed v) (v \in Vi)) T (marks Pi).
Proof.
apply: within_map (flag_marked_paths_runs _ _ _ Q (mem Vi) h_gt0 forest) _ => v _.
apply: leaves_with_marks => // t is_path; rewrite mem_filter mem_open is_path hits_gt0.
by case: (covered_by _ _ _); rewrite ?andbF // !andbT lt0b.
Qed.

Lemma heavy_counts_runs :
  within g (fun v => count_marked_on_paths h (mine v) (removed v) (v \in Vi)) T heavy_counts.
Proof. exact: (count_marked_on_paths_runs _ _ _ Q (mem Vi)). Qed.

Lemma find_phase_runs :
  within g (fun v => find_phase (station_of g v) h (mine v) (marks Pi v) (heavy_counts v)) (2 * D)
    (fun v => (phase n open, marks Pij v)).
Proof.
apply: within_map (maximum_of_all_runs _ _ joined _) _ => [|v _]; cbv beta zeta.
  apply: count_fits; rewrite -/(largest _) largest_le all_map; apply/allP => v _ /=.
  rewrite -/(largest _) zip_on_places // largest_le all_map.
  apply: sub_all (forest_trees forest) => t ok /=; case: ifP => // _; rewrite mulnbl.
  by do 2!case: ifP => // _; rewrite (leq_trans (count_size _ _)) // size_path_to (depth_le ok).
rewrite -/(largest _) (@largest_of_marks _ _ _ forest Pi (hits Vi)).
- have -> : largest (map (hits Vi) Pi) = largest (map (hits Vi) open).
    rewrite /stage_paths; move: (hits Vi) => f; elim: open => //= p s <-.
    by case: posnP => [->|]; rewrite ?max0n.
  rewrite -phaseE; congr pair; apply: leaves_with_marks => // t is_path.
  rewrite phase_pathsE mem_filter mem_open is_path count_heavy //.
  by case: (covered_by _ _ _); rewrite ?andbT // andbF leqNgt least_of_level_gt0.
- by move=> p /stage_path_open; rewrite mem_filter => /andP[].
move=> u; congr largest; rewrite zip_on_places //; apply: (eq_at_leaves forest) => t _.
by case: andP => // -[_ /stage_path_open]; rewrite mem_open => /andP[/negbTE-> /count_heavy->].
Qed.

Lemma count_paths_runs :
  within g (fun v => count_paths (view_of g v) (station_of g v) (marks Pij v)) (4 * D + n)
    (fun=> size Pij).
Proof.
apply: within_map (broadcast_counts_runs _ _ predT joined _) _ => [v|v _].
  apply/count_fits/(leq_trans _ (forest_size forest)); rewrite -[size trees]muln1.
  by apply: sumn_at_most => t; case: ifP; rewrite ?leq_b1.
rewrite filter_predT /unzip2 -map_comp -count_predT; apply: sum_of_marks some_phase_paths _ => u.
by congr sumn; apply: eq_map => t; rewrite andbT.
Qed.

Lemma share_scores_runs :
  within g (fun v => share_scores (view_of g v) (station_of g v) h (mine v) (marks Pij v)
    (v \in Vi))
    (T + (4 * D + n)) (fun=> [seq (u, score Pij u) | u <- Vi]).
Proof.
apply: within_bind (count_scores_runs some_phase_paths) _.
have := broadcast_counts_runs _ (score Pij) (fun u => u \in Vi) joined
  (fun _ => some_paths_fit forest _ some_phase_paths).
by rewrite filter_nodes ?heavy_subseq.
Qed.

Lemma survey_paths_runs :
  within g (fun v => survey_paths (view_of g v) (station_of g v) h (mine v) (removed v))
    (if work_remains n open then 4 * T + 16 * D + 3 * n else T + 2 * D)
    (fun v => if work_remains n open then Some (survey_of n h trees open v) else None).
Proof.
have := find_stage_runs; case: (work_remains n open) => first; last exact: within_last first _.
apply: within_le.
  apply: within_bind first _; apply: within_bind find_heavy_nodes_runs _.
  apply: within_bind mark_stage_runs _; apply: within_bind heavy_counts_runs _.
  apply: within_bind find_phase_runs _; apply: within_bind count_paths_runs _.
  exact: within_map share_scores_runs _.
by clear; lia.
Qed.

End Parts.
