(** * Algorithms 13 and 14: Lemmas A.15 to A.18 *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Congest Require Import BottleneckBound ClosedForms CountUpdates CutCounts FindBottlenecks.
From Congest Require Import ForestFacts SmallForest.

(** What Algorithm 13 is given. *)
Definition in_trees g H trees : Prop :=
  [/\ connected g, 0 < H, is_forest g H trees & consistent trees].

(** By tree, the size of v's subtree once the nodes of B are cut. *)
Definition sizes_after g trees (B : seq nat) v : seq nat :=
  [seq subtree_size (order g) (cut_all (order g) B t) v | t <- trees].

(** Algorithm 13 ends in that many rounds. All nodes then hold B, and each its sizes after B. *)
Definition bottlenecks_found g H trees (B : seq nat) (rounds : nat) : Prop :=
  let own := places_of (order g) trees in
  within g (fun v => find_bottlenecks (view_of g v) (station_of g v) H (own v))
    rounds (fun v => (B, sizes_after g trees B v)).

Lemma bottlenecks_are_found g H trees : in_trees g H trees ->
  let n := order g in let q := size trees in let D := leader_depth g in
  let B := sort leq (cut_bottlenecks n trees).1 in
  bottlenecks_found g H trees B (q * H + 4 * D + n + size B * (4 * D + n + 2 * (q + H))).
Proof.
case=> joined tall forest same_ways /=; rewrite size_sort.
apply: within_eq (find_bottlenecks_runs _ _ _ joined tall forest same_ways) _ _ => // v _.
congr (_, _); rewrite loop_cuts -map_comp; apply: eq_map_all (forest_trees forest) _ => t ok.
exact/(eq_count_left ok)/mem_sort.
Qed.

Lemma load_after g trees B v :
  sumn (sizes_after g trees B v) = load (order g) (map (cut_all (order g) B) trees) v.
Proof. by rewrite /load -map_comp. Qed.

(** Four spanning trees of [small_graph], in which node 1 has the load 14, and K is 10. *)
Definition spanning_forest : seq tree :=
  let tree root seats := Tree root (map Some seats) in
  [:: tree 0 [:: (0, 0); (0, 1); (1, 2); (2, 3); (1, 2)];
      tree 2 [:: (1, 2); (2, 1); (2, 0); (2, 1); (1, 2)];
      tree 3 [:: (1, 3); (2, 2); (3, 1); (3, 0); (1, 3)];
      tree 4 [:: (1, 2); (4, 1); (1, 2); (2, 3); (4, 0)]].

Definition needs_a_cut : Prop :=
  in_trees small_graph 3 spanning_forest /\ (cut_bottlenecks 5 spanning_forest).1 = [:: 1].

Lemma spanning_forest_needs_a_cut : needs_a_cut.
Proof. by split; first split; [apply: small_connected | | | apply: (@consistent_onP 5) |]. Qed.

(** Algorithm 14 gives the sizes before any cut, and a cut's two waves bring them up to date. *)
Definition claim_A_18 : Prop := forall g H trees, 0 < H -> is_forest g H trees ->
  let own := places_of (order g) trees in
  within g (fun v => count_subtrees H (own v)) (size trees * H) (sizes_after g trees [::]) /\
  (consistent trees -> forall B b,
     within g (fun v => cut_out v b H (own v) (sizes_after g trees B v)) (2 * (size trees + H))
       (sizes_after g trees (rcons B b))).

(** @proves{A.18} *)
Theorem holds_A_18 : claim_A_18.
Proof. by split=> *; [apply: count_subtrees_runs | apply: cut_out_runs]. Qed.

Example premise_A_18 : needs_a_cut.
Proof. exact: spanning_forest_needs_a_cut. Qed.

Definition claim_A_15 : Prop := forall g H trees, in_trees g H trees ->
  exists B rounds, bottlenecks_found g H trees B rounds /\
    forall v, v < order g -> sumn (sizes_after g trees B v) <= load_limit (order g) (size trees).

(** @proves{A.15} *)
Theorem holds_A_15 : claim_A_15.
Proof.
move=> g H trees given; do 2!eexists; split; first exact: bottlenecks_are_found.
have /lightP : light (order g) (cut_bottlenecks (order g) trees).2.
  by have := bottleneck_bound (order g) trees; case: cut_bottlenecks => B rest [].
move=> + v lt => /(_ v lt); rewrite loop_cuts size_map -load_after.
congr (sumn _ <= _); case: given => _ _ /forest_trees valid _.
by apply: eq_map_all valid _ => t ok; apply/esym/(eq_count_left ok)/mem_sort.
Qed.

Example premise_A_15 : needs_a_cut.
Proof. exact: spanning_forest_needs_a_cut. Qed.

(** [cuts] lists B in the order of its choice. The square stands for |B| <= sqrt(q). *)
Definition claim_A_16 : Prop := forall g H trees, in_trees g H trees ->
  exists cuts rounds,
    [/\ bottlenecks_found g H trees (sort leq cuts) rounds, size cuts ^ 2 <= size trees &
        forall i, i < size cuts ->
          let b := nth 0 cuts i in let load v := sumn (sizes_after g trees (take i cuts) v) in
          [/\ b < order g, load_limit (order g) (size trees) < load b,
              forall v, v < order g -> load v <= load b & forall v, v < b -> load v < load b]].

(** @proves{A.16} The argument is [loop_bounds]. *)
Theorem holds_A_16 : claim_A_16.
Proof.
move=> g H trees given; exists (cut_bottlenecks (order g) trees).1; eexists; split.
- exact: bottlenecks_are_found.
- by have := bottleneck_bound (order g) trees; case: cut_bottlenecks => B rest [].
move=> i /loop_choices[heavy ->] /=; have [[some _] _ _ _] := given.
split=> [||v|v]; rewrite ?load_after; [exact: (heaviest_load _ some).1 | | exact: heaviest_max |
                                       exact: heaviest_first].
by move: heavy; rewrite light_top // size_map -ltnNge (heaviest_load _ some).2.
Qed.

Example premise_A_16 : needs_a_cut.
Proof. exact: spanning_forest_needs_a_cut. Qed.

Definition claim_A_17 : Prop := forall g H trees, in_trees g H trees ->
  let n := order g in let q := size trees in let D := leader_depth g in
  exists B, bottlenecks_found g H trees B (q * H + 4 * D + n + size B * (4 * D + n + 2 * (q + H))).

(** @proves{A.17} *)
Theorem holds_A_17 : claim_A_17.
Proof. by move=> g H trees given; eexists; apply: bottlenecks_are_found. Qed.

Example premise_A_17 : needs_a_cut.
Proof. exact: spanning_forest_needs_a_cut. Qed.
