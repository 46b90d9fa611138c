(** * Shortest paths split at blockers

    The node h hops along a shortest path is a leaf of the source's tree, and the tree's path to it
    is as short and has a blocker below the root. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export CssspForest.

Set Implicit Arguments.
Unset Strict Implicit.

(** Q is a set of nodes with one on every path of the h-hop trees of [roots]. *)
Definition blocks_all g h (roots Q : seq nat) : bool :=
  all (gtn (order g)) Q && all (has (mem Q)) (paths_of (order g) h (trees_of g h roots)).

(** Some shortest path from x to z passes y, or there is no path at all. *)
Definition passes g x y z : Prop := delta g x z = delta g x y +++ delta g y z.

Lemma passes_reversed g x y z : x < order g -> y < order g -> z < order g ->
  passes (reversed g) z y x -> passes g x y z.
Proof. by move=> xn yn zn; rewrite /passes !delta_reversed // joinedC. Qed.

Section Splitting.
Variables (g : digraph) (h : nat) (Q : seq nat).
Local Notation n := (order g).

Lemma passes_both x c y z : x < n -> c < n -> y < n ->
  delta g x z = delta g x c +++ delta g c y +++ delta g y z -> passes g x c z /\ passes g x y z.
Proof.
move=> xn cn yn sum; split; apply: no_worse_anti; rewrite ?delta_triangle // sum.
  by rewrite -joinedA joined_mono ?delta_triangle.
by rewrite joined_mono ?delta_triangle.
Qed.

Lemma first_blocker roots x z l : blocks_all g h roots Q -> x \in roots -> x < n ->
  delta g x z = Some l -> h <= l.2 ->
  exists c a, [/\ c \in Q, c < n, delta g x c = Some a, 0 < a.2 <= h & passes g x c z].
Proof.
case/andP=> _ /allP covered listed xn known /(delta_cut xn known)[y [k [yn to_y hops via_y]]].
have [m deep] := near_member xn to_y (eq_leq hops); have tree_t := tree_of_is_tree h xn.
have /covered/hasP[c] : path_to (tree_of g h x) y \in paths_of n h (trees_of g h roots).
  apply/paths_ofP; exists (index x roots), y.
  by rewrite /= nth_trees_of ?size_map ?index_mem // nth_index // mem_leaves // m deep hops eqxx.
rewrite (mem_path_to tree_t) => /andP[/(near_way_up xn to_y (eq_leq hops))] + below blocker.
case=> a [cn to_c same via_c]; exists c, a; split=> //.
  by rewrite same below (fits_depth (tree_of_fits h xn)).
by rewrite via_c in via_y; case: (passes_both xn cn yn via_y).
Qed.

Lemma last_blocker x z l : blocks_all g h (iota 0 n) Q -> x < n ->
  delta g x z = Some l -> h < l.2 ->
  exists c b, [/\ c \in Q, c < n, delta g c z = Some b, 0 < b.2 <= h & passes g x c z].
Proof.
move=> covered; have [k] := ubnP l.2; elim: k x l => // k IH x l fuel xn known long.
have [|c [a [blocker cn to_c near via_c]]] := first_blocker covered _ xn known (ltnW long).
  by rewrite mem_iota.
have [b rest hops] : exists2 b, delta g c z = Some b & l.2 = a.2 + b.2.
  by move: via_c; rewrite /passes known to_c; case: (delta g c z) => [b|//] [->]; exists b.
have [short|far] := leqP b.2 h; first by exists c, b; split=> //; lia.
have [|y [e [? yn ? ? via_y]]] := IH c b _ cn rest far; first by lia.
exists y, e; split=> //; rewrite /passes via_y joinedA in via_c.
by case: (passes_both xn cn yn via_c).
Qed.

End Splitting.
