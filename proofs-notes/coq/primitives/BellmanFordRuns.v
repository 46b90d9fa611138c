(** * The nodes' Bellman-Ford is the central one

    A node hears only the offers that are new, and none from itself. The others could not have
    improved its label, so it holds after each round what [relax_round] computes. *)
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export BellmanFordRound Reversal.
From Congest Require Import CssspWalks.

Set Implicit Arguments.
Unset Strict Implicit.

Section Search.
Variables (g : digraph) (start : nat -> option label).
Local Notation n := (order g).

Definition searched (r : nat) : node_table :=
  iter r (relax_round g) (tabulate n (fun v => first_entry (start v))).

Definition searched_label r v := label_of (cell (searched r) v).

Lemma searched_label0 v : v < n -> searched_label 0 v = start v.
Proof. by move=> vn; rewrite /searched_label cell_at //; case: (start v). Qed.

Lemma above_searched c r v : v < n -> (c <<= searched_label r.+1 v) =
  (c <<= searched_label r v) &&
  all (fun u => c <<= searched_label r u +++ arc_label g u v) (iota 0 n).
Proof.
move=> vn; rewrite /searched_label relax_roundE // above_take_all; congr andb.
by apply: eq_all => u; rewrite offerE.
Qed.

Lemma searched_step r u v : u < n -> v < n ->
  searched_label r.+1 v <<= searched_label r v /\
  searched_label r.+1 v <<= searched_label r u +++ arc_label g u v.
Proof.
move=> un vn; have := no_worse_refl (searched_label r.+1 v); rewrite above_searched //.
by case/andP=> -> /allP->; rewrite ?mem_iota.
Qed.

(** No starting label and walk of at most r arcs beat the label after r rounds. *)
Lemma searched_least r c v l : c < n -> reach g c v l -> l.2 <= r ->
  searched_label r v <<= start c +++ Some l.
Proof.
move=> cn; elim: r v l => [|r IH] v l /reach_cases[[<- ->]|[u [k [w [before [step ->]]]]]] short.
- by rewrite joined0 searched_label0.
- by move: short => /=; lia.
- by apply: no_worse_trans (searched_step r cn cn).1 (IH _ _ (reach_refl _ _) _).
have /has_arcP[un vn _] := step; apply: no_worse_trans (searched_step r un vn).2 _.
by rewrite (extend_arc _ step) joinedA joined_mono // IH //; move: short => /=; lia.
Qed.

(** If no starting label is below the true one from x, none ever is. *)
Lemma searched_sound x r v : x < n -> (forall c, c < n -> delta g x c <<= start c) -> v < n ->
  delta g x v <<= searched_label r v.
Proof.
move=> xn sound; elim: r v => [|r IH] v vn; first by rewrite searched_label0 ?sound.
rewrite above_searched // IH //; apply/allP => u; rewrite mem_iota => /= un.
by apply: no_worse_trans (delta_arc xn un vn) _; rewrite joined_mono ?IH.
Qed.

(** Each label is a starting label and a walk of at most r arcs. *)
Lemma searched_origin r v k : v < n -> searched_label r v = Some k ->
  exists c l, [/\ c < n, reach g c v l, l.2 <= r & start c +++ Some l = Some k].
Proof.
elim: r v k => [|r IH] v k vn.
  by rewrite searched_label0 //; exists v, (0, 0); rewrite joined0; split=> //; apply: reach_refl.
rewrite /searched_label relax_roundE //; rewrite -/(searched r).
set goal := exists c l, _; apply: (take_all_ind (P := fun l => l = Some k -> goal)) => [|u].
  by case/IH=> // c [l [? ? /leqW ? ?]]; exists c, l.
rewrite mem_iota offerE => /= un; case known: (label_of _) => [a|//].
case arc: (weight g u v) => [w|]; last by rewrite /arc_label arc.
have step : has_arc g u v w by apply/has_arcP.
have [c [l [cn walk short <-]]] := IH u a un known; rewrite -joinedA -(extend_arc _ step).
by exists c, (extend l w); split=> //=; [apply: reach_step walk step | lia].
Qed.

Hypothesis start_sized : forall c, c < n -> path_sized g (start c).

Lemma searched_fits r v : v < n -> label_fits g (searched_label r v).
Proof.
move=> vn; case known: (searched_label r v) => [k|//].
have [c [l [cn walk short sum]]] := searched_origin vn known.
suff -> : Some k = start c +++ delta_within g r c v.
  by rewrite joined_fits ?start_sized ?within_sized.
apply: no_worse_anti; last by rewrite -sum joined_mono ?within_least.
case least: (delta_within g r c v) => [d|]; last by rewrite joined_none.
by have [? ?] := within_reach cn least; rewrite -known searched_least.
Qed.

(** What u has to say in round r. *)
Let news r u : option label :=
  if r is before.+1 then
    if (r == 1) || (searched_label before u != searched_label before.-1 u)
    then searched_label before u else None
  else None.

Lemma news_suffice r v : v < n ->
  foldl (fun held m => take_offer held m.1 (offered (view_of g v) m)) (cell (searched r.-1) v)
    (mail_to n (fun u => tell (view_of g u) (news r u)) v) = cell (searched r) v.
Proof.
move=> vn; case: r => [|r]; first by rewrite mail_to_silent.
rewrite mail_of_tell [RHS]relax_roundE // -/(searched r).
rewrite -[RHS](@take_only _ (fun u => v \in receivers g u (news r.+1 u))); last first.
  move=> u; rewrite mem_iota => /andP[_ un];
    rewrite mem_receivers // offerE -!/(searched_label _ _).
  have [->|_] := eqVneq u v; first by rewrite joined_grows.
  rewrite /news; case: ifPn => [_|]; first by case: (_ +++ _).
  by case: r => // r /negPn/eqP-> _; apply: (searched_step r un vn).2.
rewrite succnK; elim: (iota 0 n) (cell _ v) => // u s IH held; rewrite -cat1s filter_cat map_cat.
rewrite !foldl_cat IH; congr foldl; rewrite /filter; case: ifP => // told.
rewrite /map /foldl offered_told // offerE; move: told; rewrite /news; case: ifP => //.
Qed.

Theorem search_runs rounds :
  within g (fun v => search (view_of g v) rounds (start v)) rounds (cell (searched rounds)).
Proof.
apply: (@for_rounds_within _ _ _ (fun v => search_step (view_of g v))
  (fun r => cell (searched r.-1)) (fun r u => tell (view_of g u) (news r u)) _
  (fun=> not_before rounds.+1)) => //; last by move=> v vn; rewrite cell_at.
  split=> // r v _ vn; rewrite /search_step ?news_suffice //.
    by rewrite [LHS]/= /news /searched_label; case: ifP.
  by apply: tell_lawful; rewrite /news; case: ifP; rewrite ?searched_fits.
by move=> v [//|r] s [//|[//|later]] *; rewrite /search_step /= eqxx.
Qed.

End Search.

Theorem search_from_runs g rounds root :
  within g (fun v => search_from (view_of g v) rounds root) rounds
    (cell (bellman_ford g root rounds)).
Proof.
pose start v := if v == root then Some (0, 0) else None.
apply: within_eq (@search_runs g start _ rounds) _ _ => // [c _|].
  by rewrite /start; case: ifP.
move=> v _; congr cell; elim: rounds => [|r /= -> //].
by apply: List.map_ext => u; rewrite /start; case: PeanoNat.Nat.eqb_spec; case: eqP.
Qed.

Theorem search_from_each_runs g rounds roots :
  within g (fun v => search_from_each (view_of g v) rounds roots) (size roots * rounds)
    (fun v => [seq delta_within g rounds root v | root <- roots]).
Proof.
apply: (within_for_each (out := delta_within g rounds)) => root _.
exact: within_map (search_from_runs _ _ _) _.
Qed.

Theorem search_toward_each_runs g rounds roots : all (gtn (order g)) roots ->
  within g (fun v => search_from_each (turned (view_of g v)) rounds roots) (size roots * rounds)
    (fun v => [seq delta_within g rounds v root | root <- roots]).
Proof.
move/allP=> inside; apply: (within_turned (F := fun node => search_from_each node rounds roots)).
apply: within_eq (search_from_each_runs _ _ _) _ _ => // v vn.
by apply/eq_in_map => root /inside lt; rewrite within_reversed.
Qed.
