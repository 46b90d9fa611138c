(** * The consistent trees: Lemmas A.4 to A.6

    [tree_of g h x] is the tree that the nodes build for the root x. An in-tree is a tree of the
    reversed graph. A tree leads from u down to v if u is on [way_up t v], and then it does so by
    the nodes [way_down t u v]. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import BuildCssspRuns CssspSpec CssspTrees CssspConsistent CssspExample.

(** In |S|(3h + 1) rounds each node learns its depth, parent and children in the tree of each root,
    and by the same program on turned arcs in each in-tree. *)
Definition trees_are_built g h (roots : seq nat) : Prop :=
  let rounds := size roots * (3 * h + 1) in
  within g (fun v => build_csssp (view_of g v) h roots) rounds
    (places_of (order g) (trees_of g h roots)) /\
  within g (fun v => build_csssp (turned (view_of g v)) h roots) rounds
    (places_of (order g) (trees_of (reversed g) h roots)).

Lemma trees_get_built g h roots : all (gtn (order g)) roots -> trees_are_built g h roots.
Proof. by split; [apply: build_csssp_runs | apply: build_in_trees_runs]. Qed.

(** The trees have height at most h and agree with each other. Their paths are walks of the graph
    that none of at most h hops beats, and they hold every node that is near enough, with the
    label that the search has left at it. *)
Definition claim_A_4 : Prop := forall g h roots, all (gtn (order g)) roots ->
  [/\ trees_are_built g h roots, all (fits_network g h) (trees_of g h roots),
      consistent (trees_of g h roots) &
      forall x, x \in roots -> let t := tree_of g h x in
        let own := cell (bellman_ford g x (2 * h)) in
        [/\ root t = x, within g (fun v => search_from (view_of g v) (2 * h) x) (2 * h) own,
            forall u v, u \in way_up t v -> shortest_within g h u (way_down t u v) v &
            forall v l, delta g x v = Some l -> l.2 <= h ->
              [/\ member t v, walk_label g x (way_down t x v) = l & label_of (own v) = Some l]]].

(** @proves{A.4} The argument is [csssp_consistent], with [csssp_optimal], [least_label_joins] and
    [build_csssp_runs]. *)
Theorem holds_A_4 : claim_A_4.
Proof.
move=> g h roots inside; split=> [|||x /(allP inside) xn].
- exact: trees_get_built.
- exact: trees_of_fit.
- exact: trees_of_consistent.
split=> // [|u v /(way_down_path xn)|v l known short].
- exact: search_from_runs.
- exact/csssp_optimal/ltP.
split; [by case: (near_member xn known short) | exact: near_way_down |].
exact: within_delta xn known (leq_trans short (leq_pmull h (isT : 0 < 2))).
Qed.

(** The search from 0 reaches node 3, but the confirmation leaves it out. *)
Example premise_A_4 : let tree := tree_of late_shortcut 3 in
  [/\ all (gtn (order late_shortcut)) [:: 0; 7], way_down (tree 7) 0 3 = [:: 4; 3],
      delta late_shortcut 0 5 = Some (0, 2) & ~~ member (tree 0) 3].
Proof. by vm_compute. Qed.

(** A node below c in two trees has the same parent in both. So the arcs below c, over the trees of
    all nodes, lead to each node in exactly one way. *)
Definition claim_A_5 : Prop := forall g h roots c, all (gtn (order g)) roots -> c < order g ->
  [/\ trees_are_built g h roots,
      forall x y v, x \in roots -> y \in roots -> v != c ->
        let s := tree_of g h x in let t := tree_of g h y in
        c \in way_up s v -> c \in way_up t v -> parent s v = parent t v &
      out_tree (arc_below g h c) c].

(** @proves{A.5} The argument is [csssp_out_tree]. *)
Theorem holds_A_5 : claim_A_5.
Proof.
move=> g h roots c inside cn; split; [exact: trees_get_built | | exact/csssp_out_tree/ltP].
move=> x y v /(allP inside) xn /(allP inside) yn other /= in_s in_t.
by rewrite (parent_on_way_down in_s) // (parent_on_way_down in_t) // (ways_down_agree xn yn).
Qed.

Example premise_A_5 : let tree := tree_of late_shortcut 3 in
  [/\ all (gtn (order late_shortcut)) [:: 0; 7], 0 \in way_up (tree 0) 5 & 0 \in way_up (tree 7) 5].
Proof. by vm_compute. Qed.

(** A node above c in two trees has the same next node toward c in both. So the arcs above c, over
    the trees of all nodes, lead from each node in exactly one way. *)
Definition claim_A_6 : Prop := forall g h roots c, all (gtn (order g)) roots -> c < order g ->
  [/\ trees_are_built g h roots,
      forall x y u, x \in roots -> y \in roots ->
        let s := tree_of g h x in let t := tree_of g h y in
        u \in way_up s c -> u \in way_up t c -> ohead (way_down s u c) = ohead (way_down t u c) &
      in_tree (arc_above g h c) c].

(** @proves{A.6} The argument is [csssp_in_tree]. *)
Theorem holds_A_6 : claim_A_6.
Proof.
move=> g h roots c inside cn; split; [exact: trees_get_built | | exact/csssp_in_tree/ltP].
by move=> x y u /(allP inside) xn /(allP inside) yn /= in_s in_t; rewrite (ways_down_agree xn yn).
Qed.

Example premise_A_6 : let tree := tree_of late_shortcut 3 in
  [/\ all (gtn (order late_shortcut)) [:: 0; 7],
      way_down (tree 0) 0 5 = [:: 8; 5] & way_down (tree 7) 7 5 = [:: 0; 8; 5]].
Proof. by vm_compute. Qed.
