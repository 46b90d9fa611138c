(** * Each draw is judged rightly, and the first good one is the last *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime zify.
From Congest Require Export GoodSetSearchRuns GoodSetDraw.
From Congest Require Import ForestFacts IntegerRoots PathPasses Points Thresholds Twelfths.

Set Implicit Arguments.
Unset Strict Implicit.

(** The draws up to the first good one, or all if none is. *)
Definition draws_until (good : pred nat) (points : seq nat) : nat :=
  minn (find good points).+1 (size points).

Lemma draws_until_cons (good : pred nat) w points :
  draws_until good (w :: points) = if good w then 1 else (draws_until good points).+1.
Proof. by rewrite /draws_until /= minnSS; case: ifP; rewrite ?min0n. Qed.

(** With x nodes of V_i on a path, (1 + epsilon)^j is at most 13x / 12. *)
Lemma sampling_bits_le x e : 0 < x -> 13 * x <= 2 ^ e -> sampling_bits (level_of x) <= e.
Proof.
move=> some enough; rewrite sampling_bits_twelfths; apply: up_log_min => //.
rewrite ceil_divP ?expn_gt0 //.
have := level_of_twelfths x (@level_of twelfths x).-1; have := @level_of_gt0 twelfths x.
case: (level_of x) => // j _ /=.
rewrite ltnn !expnS => /esym least; have reached : 13 ^ j <= x * 12 ^ j.
  by case: j least => [|j] /=; [rewrite muln1 | move/negbT; rewrite -leqNgt].
by move: (13 ^ j) (12 ^ j) (2 ^ e) reached enough; clear; nia.
Qed.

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

(** With l = ceil (log2 n), a step has k <= 2l + 2 bits, and so at most 2^(4l + 4) points. *)
Lemma point_fits w : 1 < n -> w < M -> in_word g w.
Proof.
move=> several /leq_trans; apply; set l := up_log 2 n.
have few_bits : label_bits n open <= 2 * l + 2.
  rewrite label_bitsE phaseE; apply: leq_trans (@sampling_bits_le n.-1 _ _ _); first last.
  - have := @up_logP 2 n isT; rewrite -/l expnD mulnC mul2n -addnn expnD.
    by move: (2 ^ l) several; clear; nia.
  - by lia.
  apply/leq_sampling_bits/leq_level_of; rewrite largest_le all_map; apply/allP => p.
  rewrite mem_filter => /andP[_ path] /=; rewrite -(count_heavy Q forest path).
  have := count_size (mem (@heavy_nodes twelfths n open)) p.
  by have := path_is_short forest path; lia.
have few_nodes : up_log 2 (size (heavy_nodes n open)) <= l by apply/leq_up_log/size_heavy.
rewrite geq_max -[4]/(2 ^ 2) -expnM !leq_exp2l // /word_bits -/l.
by move: (label_bits _ _) (up_log 2 (size _)) few_bits few_nodes; clear; lia.
Qed.

(** Only the leader's number counts. *)
Lemma draw_set_runs (number : nat -> nat) : let w := number 0 %% M in
  within g (fun v => at_node draw_set v (number v)) per_draw
    (fun=> (point_nodes n open w, point_is_good n open w)).
Proof.
move=> w; set A := point_nodes n open w; apply: within_le.
  apply: (within_bind (mid := fun=> [:: Some w])).
    rewrite /w -(known_pointsE n open h trees 0); apply: (announce_runs g _ joined) => several.
    by rewrite one_word_fits point_fits // known_pointsE ltn_mod step_points_gt0.
  cbv zeta; apply: (within_bind (mid := fun=> A)).
    apply: within_eq (broadcast_members_runs g (fun v => v \in A) joined) _ _ => v _.
      by rewrite known_setE.
    by rewrite filter_nodes ?point_nodes_subseq.
  apply: within_bind.
    apply: within_eq (flag_marked_paths_runs _ _ _ Q (mem A) h_gt0 forest) _ (fun _ _ => erefl).
    by move=> v _; rewrite known_setE.
  apply: within_map (sum_of_pairs_runs g _ joined _ _) _ => [||v _].
  - by rewrite [sumn _]sum_of_hits; apply/(some_paths_fit forest)/some_stage_paths.
  - by rewrite [sumn _]sum_of_hits; apply/(some_paths_fit forest)/some_phase_paths.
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
