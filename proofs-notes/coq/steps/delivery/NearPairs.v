(** * Algorithm 9 serves the pairs whose shortest path has at most H hops

    The source is in the blocker's in-tree. Either its way up has a bottleneck, and the relay finds
    it, or it is left in the cut tree, and its label comes by the round robin. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Congest Require Export FarPairs Bottleneck.
From Congest Require Import TreeFacts BottleneckBound FindBottlenecks PathPasses Parcels.

Set Implicit Arguments.
Unset Strict Implicit.

Theorem bypass_runs g H B : connected g -> all (gtn (order g)) B -> size B <= order g ->
  exists2 labels : nat -> seq (option label),
    (forall x c, x < order g -> c < order g -> learns g x c (labels c)
       (x = c \/ near_pair g H x c /\ has (mem B) (way_up (in_tree_of g H c) x))) &
    within g (fun v => relay (view_of g v) (station_of g v) B) (relay_rounds g (size B)) labels.
Proof.
move=> whole inside /(relay_runs whole inside)[labels spec ran]; exists labels => // x c xn cn.
apply: learns_weaker (spec x c xn cn) _ => -[|[[l known short] /hasP[y above listed]]];
  first by left.
rewrite -delta_reversed // in known.
have [_ [yn _ _ via]] := @near_way_up (reversed g) _ _ cn _ _ known short _ above.
by right; exists y; last apply: passes_reversed.
Qed.

Definition removed_by (B : seq nat) trees := on_places trees (fun t v => has (mem B) (way_up t v)).

Lemma prune_runs g H trees B : 0 < H -> is_forest g H trees ->
  within g (fun v => prune (view_of g v) H (places_of (order g) trees v) B) (size trees * H)
    (removed_by B trees).
Proof.
move=> pos forest; rewrite /prune; case: nilP => [->|_].
  apply: within_halt => v _; rewrite size_places_of /removed_by on_places_zero // => t.
  by rewrite has_pred0.
apply: within_eq (@remove_bottlenecks_runs g H trees B pos forest) _ _ => // v _.
by rewrite size_places_of.
Qed.

Lemma parents_left_cut n trees B v : all (is_tree n) trees -> v < n ->
  parents_left (places_of n trees v) (removed_by (sort leq B) trees v) =
  parents_of (map (cut_all n B) trees) v.
Proof.
move=> valid vn; rewrite /parents_left /parents_of zip_map -!map_comp.
apply: eq_map_all valid _ => t /(cut_all_spec B)[_ _ /(_ v vn) left] /=.
rewrite (eq_has (mem_sort leq B)) /place_of /member /depth /parent left.
by case: (has _ _); case: (seat t v) => // -[? []].
Qed.

(** The rounds to find b bottlenecks in q trees, relay through them, prune, and send the rest. *)
Definition near_rounds g staged H q b : nat :=
  let n := order g in let D := leader_depth g in
  (q * H + 4 * D + n + b * (4 * D + n + 2 * (q + H))) +
  (relay_rounds g b + (q * H + schedule_rounds staged n q)).

Definition bottlenecks_of g H Q : seq nat := (cut_bottlenecks (order g) (in_trees_of g H Q)).1.

Lemma few_bottlenecks_of g H Q : size (bottlenecks_of g H Q) ^ 2 <= size Q.
Proof.
have := bottleneck_bound (order g) (in_trees_of g H Q).
by rewrite /bottlenecks_of size_map; case: cut_bottlenecks => ? ? [].
Qed.

Section NearPairs.
Variables (g : digraph) (H : nat) (Q : seq nat).
Local Notation n := (order g).
Local Notation trees := (in_trees_of g H Q).
Local Notation B := (bottlenecks_of g H Q).
Local Notation rest := (cut_bottlenecks n trees).2.
Hypotheses (inside : all (gtn n) Q) (few : size Q <= n).
Let forest := in_trees_forest H inside few.

Lemma cut_in_trees : rest = map (cut_all n B) trees.
Proof. exact: loop_cuts. Qed.

Lemma size_cut_in_trees : size rest = size Q.
Proof. by rewrite cut_in_trees !size_map. Qed.

(** x is left in the cut tree of c. *)
Definition survives x c : bool :=
  member (in_tree_of g H c) x && ~~ has (mem B) (way_up (in_tree_of g H c) x).

Lemma cut_in_tree i x : i < size Q -> x < n -> let t := nth no_tree rest i in
  root t = nth 0 Q i /\ (x \in members n t) = survives x (nth 0 Q i).
Proof.
move=> lt xn; rewrite /= cut_in_trees (nth_map no_tree) ?size_map // nth_trees_of //.
have := @tree_of_is_tree (reversed g) H _ (all_nthP 0 inside i lt).
case/(cut_all_spec B) => _ -> /(_ x xn); rewrite mem_filter mem_nodes xn /survives /member => ->.
by case: (has _ _); rewrite ?andbF ?andbT.
Qed.

Let own_labels v := map (odflt (0, 0)) [seq delta g v c | c <- Q].

(** The parcels that the round robin brings to c. *)
Lemma parcels_at x c l : x < n -> c \in Q ->
  (x, l) \in [seq (y, nth (0, 0) (own_labels y) i)
              | i <- [seq i <- iota 0 (size rest) | root (nth no_tree rest i) == c],
                y <- [seq y <- members n (nth no_tree rest i) | y != c]] <->
  [/\ x != c, survives x c & delta g x c = Some l].
Proof.
move=> xn listed; have cn := allP inside c listed; rewrite size_cut_in_trees.
have label_at i : i < size Q -> nth (0, 0) (own_labels x) i = odflt (0, 0) (delta g x (nth 0 Q i)).
  by move=> lt; rewrite /own_labels -map_comp (nth_map 0).
split=> [/allpairsPdep[i [y [tree below [same ->]]]]|[other left known]].
  move: tree; rewrite mem_filter mem_iota => /andP[/eqP own /andP[_ lt]].
  move: below; rewrite -same mem_filter label_at //.
  have [<- ->] := cut_in_tree lt xn; rewrite own => /andP[-> left].
  have := @member_delta (reversed g) _ _ cn _ (andP left).1; rewrite delta_reversed //.
  by case: (delta g x c).
have lt : index c Q < size Q by rewrite index_mem.
have [] := cut_in_tree lt xn; rewrite nth_index // => top members.
apply/allpairsPdep; exists (index c Q), x; split.
- by rewrite mem_filter top eqxx mem_iota.
- by rewrite mem_filter other members.
by rewrite label_at // nth_index // known.
Qed.

Theorem serve_near_pairs_runs staged : connected g -> 0 < H ->
  exists2 labels : nat -> seq (option label),
    (forall x c, x < n -> c \in Q -> learns g x c (labels c) (near_pair g H x c)) &
    within g (fun v => serve_near_pairs staged (view_of g v) (station_of g v) H
                         (places_of n trees v) [seq delta g v c | c <- Q])
      (near_rounds g staged H (size Q) (size B)) labels.
Proof.
move=> whole pos; have agree := @trees_of_consistent (reversed g) H Q inside.
have /= found := @find_bottlenecks_runs g H trees whole pos forest agree.
have calm : light n rest by have := bottleneck_bound n trees; case: cut_bottlenecks => ? ? [].
have nodes : all (gtn n) (sort leq B) by rewrite all_sort bottlenecks_are_nodes.
have [|bypass spec relayed] := bypass_runs H whole nodes.
  by rewrite size_sort; move: (size B) (few_bottlenecks_of g H Q) few; clear; nia.
have small : labels_fit g own_labels.
  move=> v vn; rewrite !all_map; apply/allP => c _ /=; have := within_fits n.-1 c vn.
  by rewrite -/(delta g v c); case: (delta g v c); rewrite //= zero_fits.
have [got arrived sent] :=
  @send_parcels_runs staged g H rest own_labels whole.1 (@cut_is_forest g H _ forest) calm small.
exists (fun v => lowered n (bypass v) [seq (p.1, Some p.2) | p <- got v]); last first.
  have pruned := prune_runs (sort leq B) pos forest.
  rewrite size_cut_in_trees size_sort [size trees]size_map in found relayed pruned sent.
  apply: within_bind found _; apply: within_bind relayed _; apply: within_bind pruned _.
  apply: within_map (fun _ _ => erefl); apply: within_eq sent _ _ => // v vn.
  by rewrite parents_left_cut -?cut_in_trees ?(forest_trees forest).
move=> x c xn listed; have cn := allP inside c listed; have [low exact] := spec x c xn cn.
rewrite /learns; set held := nth _ _ _; have sound : delta g x c <<= held.
  apply/above_lowered => //; split=> // a /mapP[[y l] parcel [same ->]]; move: parcel.
  by rewrite -same (perm_mem (arrived c cn)) => /(parcels_at _ xn listed)[_ _ ->].
split=> // near; apply: no_worse_anti sound.
have by_relay : x = c \/ has (mem B) (way_up (in_tree_of g H c) x) -> held <<= delta g x c.
  by move=> served; rewrite -exact ?lowered_held // (eq_has (mem_sort leq B)); tauto.
have [same|other] := eqVneq x c; first by apply: by_relay; left.
case jam: (has (mem B) (way_up (in_tree_of g H c) x)); first by apply: by_relay; right.
have [l known short] := near; rewrite known; apply: lowered_offer (xn) _.
apply/mapP; exists (x, l); rewrite // (perm_mem (arrived c cn)); apply/parcels_at => //.
split; rewrite // /survives jam andbT; rewrite -delta_reversed // in known.
by have [] := @near_member (reversed g) _ _ cn _ _ known short.
Qed.

End NearPairs.
