(** * All steps of the hitting set, on all open paths at once

    Each step closes 3/8 of the paths and adds at most a nodes, and at most a paths are left. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div prime zify.
From Congest Require Import BlockerContract IntegerRoots ClosedForms HittingSetProgram HittingPoint.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma shrinkingsP fuel above below (t := shrinkings fuel above below) :
  above * 5 ^ fuel <= below * 8 ^ fuel -> above * 5 ^ t <= below * 8 ^ t.
Proof.
rewrite {}/t; elim: fuel above below => //= fuel IH above below; case: ifP; rewrite ?muln1 // => _.
by rewrite !expnS !mulnA ![_ * 5]mulnC ![_ * 8]mulnC; apply: IH.
Qed.

Lemma hitting_stepsP S h : S * 2 ^ up_log 2 h * 5 ^ hitting_steps S h <= 8 ^ hitting_steps S h.
Proof.
rewrite -[8 ^ _]mul1n; apply: shrinkingsP; move: (S * _) => x; rewrite mul1n !expnM.
apply: leq_trans (leq_mul (@up_logP 2 x isT) (leqnn _)) _; rewrite -expnMn.
by case: (up_log 2 x) => // e; rewrite leq_exp2r.
Qed.

(** The paths that a node holds: it is their leaf, which comes first. *)
Definition ending_at (v : nat) (paths : seq (seq nat)) := [seq p <- paths | head 0 p == v].

Section Steps.
Variables (n h : nat).
Local Notation a := (blocks n h).
Local Notation shaped := (all (is_path n h)).

(** By step, the nodes that join. *)
Fixpoint joined (fuel : nat) (paths : seq (seq nat)) : seq (seq nat) :=
  if fuel is rest.+1 then
    if size paths <= a then [::] else joining n h paths :: joined rest (left_open n h paths)
  else [::].

Fixpoint left_over (fuel : nat) (paths : seq (seq nat)) : seq (seq nat) :=
  if fuel is rest.+1 then if size paths <= a then paths else left_over rest (left_open n h paths)
  else paths.

Definition leaves_of (paths : seq (seq nat)) := [seq v <- iota 0 n | 0 < size (ending_at v paths)].

Definition steps_taken (paths : seq (seq nat)) : nat := size (joined (size paths) paths).

Definition offered (fuel : nat) (paths : seq (seq nat)) : seq nat :=
  flatten (joined fuel paths) ++ leaves_of (left_over fuel paths).

(** Q *)
Definition hitting_set (paths : seq (seq nat)) : seq nat := sort leq (offered (size paths) paths).

Hypothesis h_gt0 : 0 < h.

Lemma leaf_on_path p : is_path n h p -> head 0 p \in p /\ head 0 p < n.
Proof.
case: p => [|v p] /and3P[/eqP size_p _]; first by move: h_gt0; rewrite -size_p.
by rewrite mem_head => /andP[].
Qed.

Lemma left_open_shaped paths : shaped paths -> shaped (left_open n h paths).
Proof. by rewrite all_filter; apply: sub_all => p /= ->; rewrite implybT. Qed.

Lemma left_open_shrinks paths : shaped paths -> 8 * size (left_open n h paths) <= 5 * size paths.
Proof. by case/(best_point_closes h_gt0) => _; have := size_left_open n h paths; lia. Qed.

Lemma leaves_ofE paths : shaped paths -> leaves_of paths =i map (head 0) paths.
Proof.
move=> /allP ok v; rewrite mem_filter size_filter -has_count -[RHS]has_pred1 has_map.
by apply: andb_idr => /hasP[p /ok/leaf_on_path[_ lt] /eqP<-]; rewrite mem_iota.
Qed.

(** If a step keeps at most the share kept / whole of the paths, then t steps are enough. *)
Lemma few_steps kept whole fuel t paths : 0 < whole ->
  (forall ps, shaped ps -> whole * size (left_open n h ps) <= kept * size ps) ->
  shaped paths -> size paths * kept ^ t <= a * whole ^ t -> size (joined fuel paths) <= t.
Proof.
move=> pos shrinks.
elim: fuel t paths => //= fuel IH [|t] paths ok; first by rewrite !muln1 => ->.
case: ifP => //= _ fits; apply: IH (left_open_shaped ok) _.
rewrite -(leq_pmul2l pos) mulnA; apply: leq_trans (leq_mul (shrinks _ ok) (leqnn _)) _.
by move: fits; rewrite !expnS; move: (kept ^ t) (whole ^ t) => x y; lia.
Qed.

Lemma size_offered fuel paths : shaped paths -> size paths <= fuel ->
  size (offered fuel paths) <= (size (joined fuel paths)).+1 * a.
Proof.
have at_end ps : shaped ps -> size ps <= a -> size (leaves_of ps) <= 1 * a.
  move=> ok; rewrite mul1n -(size_map (head 0)); apply: leq_trans.
  by apply: uniq_leq_size => [|v]; rewrite ?leaves_ofE // filter_uniq ?iota_uniq.
rewrite /offered; elim: fuel paths => [|fuel IH] paths ok fits /=.
  exact: at_end (leq_trans fits _).
case: ifP => [|_] /=; first exact: at_end.
rewrite -catA size_cat mulSn leq_add ?size_joining ?IH ?left_open_shaped //.
by move: fits (left_open_shrinks ok); clear; lia.
Qed.

(** No node is offered twice, each lies on a path, and each path has one. *)
Lemma offeredP fuel paths (Q := offered fuel paths) : shaped paths ->
  [/\ uniq Q, forall v, v \in Q -> exists2 p, p \in paths & v \in p & all (has (mem Q)) paths].
Proof.
have at_end ps : shaped ps -> [/\ uniq (leaves_of ps),
    forall v, v \in leaves_of ps -> exists2 p, p \in ps & v \in p &
    all (has (mem (leaves_of ps))) ps].
  move=> ok; have on_path p inside := (leaf_on_path (allP ok p inside)).1.
  split=> [|v|]; first by rewrite filter_uniq ?iota_uniq.
    by rewrite leaves_ofE // => /mapP[p inside ->]; exists p; rewrite ?on_path.
  by apply/allP => p inside; apply/hasP; exists (head 0 p); rewrite /= ?on_path ?leaves_ofE ?map_f.
rewrite {}/Q /offered; elim: fuel paths => [|fuel IH] paths ok /=; first exact: at_end.
case: ifP => _ /=; first exact: at_end.
rewrite -catA; move: (_ ++ leaves_of _) (IH _ (left_open_shaped ok)) => later.
rewrite (left_openE ok) => -[once on_path /allP hit]; split=> [|v|].
- rewrite cat_uniq (joiningP ok).1 once andbT; apply/hasPn => v /on_path[p].
  by rewrite mem_filter => /andP[/hasPn free _] /free.
- rewrite mem_cat => /orP[/(joining_on_path ok) //|/on_path[p]].
  by rewrite mem_filter => /andP[_ ? ?]; exists p.
apply/allP => p inside; rewrite (@eq_has _ _ (predU (mem (joining n h paths)) (mem later))).
  by rewrite has_predU -implyNb; apply/implyP => free; apply: hit; rewrite mem_filter free.
by move=> v; apply: mem_cat.
Qed.

Variable paths : seq (seq nat).
Hypothesis ok : shaped paths.
Local Notation Q := (hitting_set paths).

Theorem hitting_set_hits : [/\ sorted ltn Q, all (gtn n) Q & all (has (mem Q)) paths].
Proof.
have [once on_path hit] := offeredP (size paths) ok; split.
- by rewrite ltn_sorted_uniq_leq sort_uniq once (sort_sorted leq_total).
- by apply/allP => v /[!mem_sort] /on_path[p /(allP ok)/and3P[_ _ /allP]]; apply.
by apply: sub_all hit => p; apply: sub_has => v; rewrite /= mem_sort.
Qed.

Lemma steps_at_most kept whole S t : 0 < whole ->
  (forall ps, shaped ps -> whole * size (left_open n h ps) <= kept * size ps) ->
  size paths <= S * n -> S * 2 ^ up_log 2 h * kept ^ t <= whole ^ t -> steps_taken paths <= t.
Proof.
move=> pos shrinks few enough; apply: few_steps pos shrinks ok _.
apply: leq_trans (leq_mul (leqnn a) enough).
rewrite mulnA leq_mul2r (leq_trans few) ?orbT // mulnCA leq_mul2l.
by rewrite -ceil_divP ?expn_gt0 ?leqnn ?orbT.
Qed.

(** There are at most t steps, where (5/8)^t S 2^k <= 1. *)
Theorem at_most_hitting_steps S : size paths <= S * n -> steps_taken paths <= hitting_steps S h.
Proof. by move=> few; apply: (@steps_at_most 5 8) left_open_shrinks few (hitting_stepsP S h). Qed.

(** The same holds with the exact 1 - sigma in place of 5/8. *)
Theorem at_most_sharp_steps S : size paths <= S * n -> steps_taken paths <= sharp_steps S h.
Proof.
move=> few; rewrite /sharp_steps; set enough := fun t => _; set tried := iota _ _.
have [found|/hasNfind->] := boolP (has enough tried); last first.
  by rewrite size_iota at_most_hitting_steps.
have := nth_find 0 found; rewrite has_find size_iota in found; rewrite nth_iota // add0n.
apply: steps_at_most few => [|ps /(best_point_closes h_gt0)[+ _]].
  by rewrite !muln_gt0 expn_gt0.
rewrite mulnBl -{2}(size_left_open n h ps) mulnDr [size ps * _]mulnC.
by move: (2 * (_ * _)) (_ - _ * h.-1) => whole share; lia.
Qed.

(** Each step adds at most a nodes, and so do the leaves of the paths that are left. *)
Theorem hitting_set_is_small t : steps_taken paths <= t ->
  size Q <= (steps_taken paths).+1 * a /\ size Q <= size_after n h t.
Proof.
move=> steps.
have small : size Q <= (steps_taken paths).+1 * a by rewrite size_sort size_offered.
split=> //; rewrite leq_min [_ <= _ * a](leq_trans small) ?leq_mul2r ?ltnS ?steps ?orbT // andbT.
by have [increasing inside _] := hitting_set_hits; apply: size_increasing.
Qed.

End Steps.
