(** * Algorithms 14 and 13: the bottlenecks

    Before: each node knows its places in q consistent trees of height H. The nodes count their
    subtrees, and while some load exceeds K they cut the heaviest node out. After: all know the
    bottlenecks B, and each the sizes of what is left of its subtrees. It takes qH + 4D + n rounds,
    and 4D + n + 2 (q + H) more for each cut. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Congest Require Export Broadcast Forest Bottleneck.
From Congest Require Import BottleneckBound ClosedForms CountUpdates CutCounts ForestFacts.
From Congest Require Import IntegerRoots SumUp TreeFacts.

(** Algorithm 14 *)
Definition count_subtrees (H : nat) (own : places) : program (seq nat) :=
  sum_up H own [seq if p is Some _ then 1 else 0 | p <- own].

(** Gives the bottlenecks in the order of their choice. Every node speaks, so a load's place in the
    broadcast is its node's id. *)
Fixpoint cut_heavy_nodes (me : view) (st : station) (H : nat) (own : places) (limit fuel : nat)
    (counts : seq nat) : program (seq nat * seq nat) :=
  let* heard := broadcast_counts me st (sumn counts) true in
  let loads := unzip2 heard in let top := foldr maxn 0 loads in
  if fuel is rest.+1 then
    if top <= limit then Halt ([::], counts) else
    let b := index top loads in
    let* remaining := cut_out (self me) b H own counts in
    let* later := cut_heavy_nodes me st H own limit rest remaining in Halt (b :: later.1, later.2)
  else Halt ([::], counts).

(** Algorithm 13. Gives B in increasing order, and the counts by tree. *)
Definition find_bottlenecks (me : view) (st : station) (H : nat) (own : places) :
    program (seq nat * seq nat) :=
  let n := network_size me in let q := size own in
  let* counts := count_subtrees H own in
  let* found := cut_heavy_nodes me st H own (load_limit n q) (n * q) counts in
  Halt (sort leq found.1, found.2).

Lemma count_subtrees_runs g H trees : 0 < H -> is_forest g H trees ->
  within g (fun v => count_subtrees H (places_of (order g) trees v)) (size trees * H)
    (fun v => [seq subtree_size (order g) t v | t <- trees]).
Proof.
move=> tall forest.
apply: within_eq (sum_up_runs _ _ _ (fun _ _ => 1) tall forest (fun _ _ => isT)) _ _ => v _.
  by congr sum_up; rewrite -map_comp; apply: eq_map => t; rewrite /= /place_of; case: ifP.
apply: eq_map_all (forest_trees forest) _ => t ok; rewrite /subtree_size.
by case: ifPn => [_|/(subtree_outside _ _ _ ok)->//]; elim: (subtree _ _ _) => //= _ s ->.
Qed.

Lemma lightP n trees :
  reflect (forall v, v < n -> load n trees v <= load_limit n (size trees)) (light n trees).
Proof.
by apply: (iffP allP) => low v; have := low v; rewrite mem_nodes floor_sqrtP.
Qed.

Lemma light_top n trees : 0 < n ->
  light n trees = (foldr maxn 0 (mkseq (load n trees) n) <= load_limit n (size trees)).
Proof.
case/(heaviest_load trees)=> lt <-; apply/lightP/idP => [->//|low v /(heaviest_max trees) le].
exact: leq_trans low.
Qed.

Lemma cut_heavy_nodes_runs g H trees fuel B :
  connected g -> is_forest g H trees -> consistent trees ->
  let n := order g in let q := size trees in let D := leader_depth g in
  let found := cut_while_heavy n fuel (map (cut_all n B) trees) in
  within g (fun v => cut_heavy_nodes (view_of g v) (station_of g v) H (places_of n trees v)
                       (load_limit n q) fuel [seq count_left n B t v | t <- trees])
    (4 * D + n + size found.1 * (4 * D + n + 2 * (q + H)))
    (fun v => (found.1, [seq subtree_size n t v | t <- found.2])).
Proof.
move=> joined forest same_ways n q D.
have small B' v : in_word g (sumn [seq count_left n B' t v | t <- trees]).
  apply/square_fits/(leq_trans _ (leq_mul (forest_size forest) (leqnn n))).
  by apply: sumn_at_most => t; apply: subtree_size_le.
have spoken B' := broadcast_counts_runs g _ xpredT joined (small B').
elim: fuel B => [|fuel IH] B; cbn [cut_heavy_nodes cut_while_heavy];
  apply: within_bind (spoken B) _.
  by apply: within_halt => v _; rewrite -map_comp.
set now := map (cut_all n B) trees; set loads := unzip2 _.
have -> : loads = mkseq (load n now) n.
  by rewrite /loads /unzip2 filter_predT -map_comp; apply: eq_map => v; rewrite /load -map_comp.
rewrite -/(heaviest n now) (light_top _ _ joined.1) size_map -/n -/q; case: (_ <= _).
  by apply: within_halt => v _; rewrite -map_comp.
set b := heaviest n now; have := IH (rcons B b); cbv zeta.
rewrite (eq_map (cut_all_rcons n B b)) (map_comp (cut n b)) -/now.
case: cut_while_heavy => later rest; cbn [fst snd size] => ran.
rewrite mulSn [_ + 2 * _ in X in X + _]addnC -addnA.
by apply: within_bind (cut_out_runs g H b trees B forest same_ways) _; apply: within_map ran _.
Qed.

Theorem find_bottlenecks_runs g H trees :
  connected g -> 0 < H -> is_forest g H trees -> consistent trees ->
  let n := order g in let q := size trees in let D := leader_depth g in
  let B := (cut_bottlenecks n trees).1 in let rest := (cut_bottlenecks n trees).2 in
  within g (fun v => find_bottlenecks (view_of g v) (station_of g v) H (places_of n trees v))
    (q * H + 4 * D + n + size B * (4 * D + n + 2 * (q + H)))
    (fun v => (sort leq B, [seq subtree_size n t v | t <- rest])).
Proof.
move=> joined tall forest same_ways n q D B rest; rewrite -2!addnA [4 * D + (n + _)]addnA.
apply: within_bind (count_subtrees_runs _ _ _ tall forest) _.
have := cut_heavy_nodes_runs g H trees (n * q) [::] joined forest same_ways.
cbv zeta; rewrite map_id => ran.
apply: (@within_map _ _ _ _ _ _ _ (fun v => (B, [seq subtree_size n t v | t <- rest]))) => //.
by apply: within_eq ran _ _ => // v _; rewrite size_places_of.
Qed.

Lemma cut_is_forest g H trees :
  is_forest g H trees -> is_forest g H (cut_bottlenecks (order g) trees).2.
Proof.
rewrite loop_cuts /is_forest size_map all_map => /andP[->].
by apply: sub_all => t; apply: cut_all_fits.
Qed.

Lemma bottlenecks_are_nodes n trees : all (gtn n) (cut_bottlenecks n trees).1.
Proof.
apply/(all_nthP 0) => i /loop_choices[+ ->]; case: (posnP n) => [->//|some _].
by case: (heaviest_load (map (cut_all n (take i (cut_bottlenecks n trees).1)) trees) some).
Qed.

(** A node that has been cut has the load 0, so it is not taken again. *)
Lemma bottlenecks_uniq n trees : all (is_tree n) trees -> uniq (cut_bottlenecks n trees).1.
Proof.
move=> valid; set B := _.1; suff /(_ _ (leqnn _)) : forall i, i <= size B -> uniq (take i B).
  by rewrite take_size.
elim=> [|i IH] lt; rewrite ?take0 // (take_nth 0 lt) rcons_uniq IH 1?ltnW // andbT.
have [/heavy_cut + chosen] := loop_choices lt; rewrite -chosen; apply: contraTN => again.
rewrite /load -map_comp (@eq_map_all _ _ _ _ (fun=> 0) _ valid) => [|t ok].
  by rewrite -leqNgt; elim: {1}trees.
exact: count_left_cut.
Qed.
