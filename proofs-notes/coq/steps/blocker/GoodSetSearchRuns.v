(** * The search finds the first good point *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div prime zify.
From Congest Require Export SurveyRuns GoodSetSearch.
From Congest Require Import Ancestors Points Thresholds.

Set Implicit Arguments.
Unset Strict Implicit.

Section Points.
Context {chosen : constants}.
Variables (n : nat) (open : seq (seq nat)).
Notation Vi := (@heavy_nodes chosen n open).

(** M, the set of point w, and whether it is good. *)
Definition step_points : nat := point_count (size Vi) (label_bits n open).
Definition point_nodes (w : nat) : seq nat :=
  point_set (space_of (size Vi) (label_bits n open)) Vi w.
Definition point_is_good (w : nat) : bool := good_set n open (point_nodes w).

(** The set of the first of these points that is good, or else the empty list. *)
Definition first_good (points : seq nat) : seq nat :=
  head [::] [seq point_nodes w | w <- points & point_is_good w].

Lemma step_points_gt0 : 0 < step_points.
Proof. by rewrite leq_max expn_gt0. Qed.

Lemma point_nodes_subseq w : subseq (point_nodes w) (iota 0 n).
Proof. exact: subseq_trans (filter_subseq _ _) (heavy_subseq _ _). Qed.

Lemma first_good_cons w points :
  first_good (w :: points) = if point_is_good w then point_nodes w else first_good points.
Proof. by rewrite /first_good /=; case: ifP. Qed.

Lemma first_goodE points : first_good points =
  if has point_is_good points then point_nodes (nth 0 points (find point_is_good points)) else [::].
Proof. by elim: points => // w s IH; rewrite first_good_cons IH /=; case: (point_is_good w). Qed.

Lemma first_good_subset points : has point_is_good points -> good_subset n open (first_good points).
Proof.
by move=> some; rewrite first_goodE some /good_subset filter_subseq; apply: nth_find some.
Qed.

Lemma point_is_goodE w : let A := point_nodes w in let Pij := phase_paths n open in
  point_is_good w =
  (least_stage_cover (stage n open) (phase n open) (size A) <= covered A (stage_paths n open)) &&
  (least_phase_cover (phase n open) (size Pij) <= covered A Pij).
Proof. by rewrite /point_is_good /good_set covers_stageE covers_phaseE. Qed.

Lemma known_pointsE h trees v : known_points (survey_of n h trees open v) = step_points.
Proof. by rewrite /step_points label_bitsE. Qed.

Lemma known_setE h trees v w : let sv := survey_of n h trees open v in
  point_set (known_space sv) (known_heavy sv) w = point_nodes w.
Proof. by rewrite /point_nodes label_bitsE. Qed.

Lemma first_good_setE h trees v k
  (cover := fun paths => mkseq (fun w => covered (point_nodes w) paths) k) :
  first_good_set (survey_of n h trees open v) (cover (stage_paths n open))
    (cover (phase_paths n open)) =
  first_good (iota 0 k).
Proof.
rewrite /first_good_set first_goodE has_find size_mkseq size_iota zip_map.
rewrite -[X in zip X]map_id zip_map find_map (@eq_find _ _ point_is_good) => [|w].
  by case: ifP => // lt; rewrite nth_iota // known_setE.
by rewrite point_is_goodE andbC /= (known_setE h trees v).
Qed.

End Points.

Lemma covers_by_pointE members k paths : let sp := space_of members k in
  covers_by_point sp (point_count members k %/ 2 ^ k) (2 ^ k) paths =
  mkseq (fun w => count (has (in_point sp w)) paths) (point_count members k).
Proof.
move=> sp; have whole : 2 ^ k %| point_count members k.
  rewrite /point_count -[4]/(2 ^ 2) -expnM; case: leqP => [_|]; rewrite ?ltn_exp2l // => *;
  by apply: dvdn_exp2l; lia.
rewrite -[in RHS](divnK whole) /covers_by_point /mkseq; elim: (_ %/ _) => // z IH.
rewrite mulSnr -[z.+1]addn1 !iotaD !map_cat flatten_cat IH /= cats0 !add0n; congr cat.
rewrite -[z * _]addn0 iotaDl -map_comp; apply/eq_in_map => y /[!mem_iota] /andP[_ lt] /=.
rewrite count_map; apply: eq_count => p; rewrite /= -has_pred1 has_map; apply: eq_has => r.
by rewrite /in_point /= divnMDl ?expn_gt0 // modnMDl divn_small ?modn_small ?addn0.
Qed.

Lemma offered_by_leader n (A : seq nat) :
  0 < n -> flatten [seq if v == 0 then A else [::] | v <- iota 0 n] = A.
Proof.
case: n => // n _; rewrite /= -[RHS]cats0; congr cat.
by elim: n {2}0 => //= n IH first; apply: IH.
Qed.

Section Search.
Context {chosen : constants}.
Variables (g : digraph) (h : nat) (trees : seq tree) (Q : seq nat).
Hypotheses (joined : connected g) (h_gt0 : 0 < h) (forest : is_forest g h trees).

Notation n := (order g).
Notation D := (leader_depth g).
Notation open := (uncovered Q (paths_of n h trees)).
Notation M := (@step_points chosen n open).
Notation known := (@survey_of chosen n h trees open).

(** By tree, the open path that ends in v, or the empty list. *)
Definition own_paths (v : nat) : seq (seq nat) :=
  [seq if [&& member t v, depth t v == h & ~~ covered_by Q t v] then path_to t v else [::]
    | t <- trees].

Lemma sum_cover_runs test : let paths := filter test open in
  within g (fun v => sum_cover (station_of g v) (known v) (own_paths v)
    (leaf_marks h trees paths v))
    (D + M - 1)
    (fun v => if v == 0 then mkseq (fun w => covered (point_nodes n open w) paths) M else [::]).
Proof.
move=> paths; set Vi := heavy_nodes n open.
pose sp := space_of (size Vi) (@label_bits chosen n open).
pose own v w := count (has (in_point sp w))
  (ranks_on Vi (own_paths v) (leaf_marks h trees paths v)).
have part : some_paths g h trees paths by apply/some_paths_filter/some_paths_open.
have total w : w < M ->
    sumn [seq nth 0 (mkseq (own u) M) w | u <- iota 0 n] = covered (point_nodes n open w) paths.
  rewrite coveredE => lt; apply: sum_of_marks (part) _.
  move=> u; rewrite nth_mkseq // /own /ranks_on zip_map.
  rewrite count_map count_filter count_map -sumn_count.
  congr sumn; apply: eq_map => t /=; case: (member t u); rewrite ?andbF //.
  case: (depth t u == h); rewrite ?andbF //; case: (boolP (_ \in paths)); rewrite ?andbF // andbT.
  rewrite mem_filter mem_open => /and3P[_ -> _]; rewrite has_map /= !has_count count_filter.
  by rewrite andbT; congr (nat_of_bool (0 < _)); apply: eq_count => x; rewrite /= [RHS]mem_filter.
apply: within_eq (sums_to_leader_runs g M (fun v => mkseq (own v) M) joined _ _ _) _ _.
- exact: step_points_gt0.
- by move=> v _; rewrite size_mkseq.
- by move=> w /total->; apply: some_paths_fit part.
- by move=> v _; rewrite /sum_cover covers_by_pointE /known_bits -[sampling_bits _]label_bitsE.
by move=> v _; case: ifP => // _; apply/eq_in_map => w /[!mem_iota] /andP[_ /total].
Qed.

Lemma search_runs :
  within g (fun v => search_for_good_set (view_of g v) (station_of g v) h (places_of n trees v)
                       (on_places trees (covered_by Q) v) (known v))
    (size trees * h + 6 * D + 2 * M + n) (fun=> first_good n open (iota 0 M)).
Proof.
set A := first_good _ _ _; have inside : subseq A (iota 0 n).
  by rewrite /A first_goodE; case: ifP; rewrite ?sub0seq ?point_nodes_subseq.
have := broadcast_ids_runs g (fun v => if v == 0 then A else [::]) joined; cbv zeta.
have -> : flatten [seq if v == 0 then A else [::] | v <- iota 0 n] = A.
  exact: offered_by_leader (proj1 joined).
rewrite (sorted_sort leq_trans (subseq_sorted leq_trans inside (iota_sorted _ _))).
have nodes : all (gtn n) A by apply/allP => v /(mem_subseq inside); rewrite mem_iota.
have few := size_subseq inside; rewrite size_iota in few => /(_ nodes few) tell.
apply: within_le.
  apply: within_bind (collect_ancestors_runs _ _ _ Q h_gt0 forest) _.
  apply: within_bind (sum_cover_runs _) _; apply: within_bind (sum_cover_runs _) _.
  apply: within_eq tell _ _ => // v _; congr broadcast_ids.
  by case: (v == 0); first exact: first_good_setE.
by move: (size A) M few; clear; lia.
Qed.

End Search.
