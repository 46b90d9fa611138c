(** * The confirmed trees as a collection

    They fit the network and are consistent, and their ways up are shortest paths. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Distances TreeBridge ForestFacts.
From Congest Require Import TreeFacts CssspSpec CssspWalks CssspBellmanFord CssspTrees.
From Congest Require Import CssspConsistent.

Set Implicit Arguments.
Unset Strict Implicit.

Definition tree_of g h x : tree := as_tree x (csssp_tree g h x).
Definition trees_of g h roots : seq tree := map (tree_of g h) roots.

(** The nodes after u on the tree's way from u down to v. *)
Definition way_down t u v : seq nat := rev (take (index u (way_up t v)) (way_up t v)).

Lemma parent_on_way_down t u v : u \in way_up t v -> v != u ->
  parent t v = nth u (rev (way_down t u v)) 1.
Proof.
rewrite revK /way_up; case: ifP => // _ + /negbTE other.
by case: (depth t v) => [|d]; rewrite /= inE eq_sym other //; case: (parent t v =P u).
Qed.

Section OneTree.
Variables (g : digraph) (h x : nat).
Local Notation n := (order g).
Hypothesis xn : x < n.
Local Notation table := (csssp_tree g h x).
Local Notation t := (tree_of g h x).
Let inside := ltP xn.

Lemma tree_of_is_tree : is_tree n t.
Proof. exact: csssp_is_tree. Qed.

Lemma member_cell v : member t v = cell table v.
Proof. by rewrite /member seat_as_tree; case: (cell _ v). Qed.

Lemma cell_seat v e : cell table v = Some e ->
  [/\ member t v, depth t v = (entry_label e).2 & parent t v = odflt x (entry_parent e)].
Proof. by rewrite /member /depth /parent seat_as_tree => ->. Qed.

Lemma cell_reach v e : cell table v = Some e -> reach g x v (entry_label e).
Proof. by move/(tree_justified _ _ _ inside)/justified_reach. Qed.

Lemma tree_arcP u v : tree_arc table u v <-> 0 < depth t v /\ parent t v = u.
Proof.
split=> [[e [held via]]|[below <-]].
  have [_ -> ->] := cell_seat held; rewrite via; split=> //.
  by have [_ [? [? [_ [_ ->]]]]] := tree_parent _ _ _ _ _ _ held via; rewrite /=; lia.
have := member_of_depth below; rewrite member_cell; case held: (cell _ v) => [e|//] _.
move: below; have [_ -> ->] := cell_seat held.
have := tree_justified _ _ _ inside _ _ held; rewrite /justified.
by case via: (entry_parent e) => [p|]; [exists e | case=> _ ->].
Qed.

Lemma parent_arc v : 0 < depth t v -> exists w, has_arc g (parent t v) v w.
Proof.
move=> below; have [e [held via]] := (tree_arcP _ _).2 (conj below erefl).
by have [_ [_ [w [_ [step _]]]]] := tree_parent _ _ _ _ _ _ held via; exists w.
Qed.

Lemma tree_of_fits : fits_network g h t.
Proof.
rewrite /fits_network tree_of_is_tree; apply/allP => v; rewrite (mem_members tree_of_is_tree).
rewrite member_cell; case held: (cell _ v) => [e|//] _; apply/andP; split.
  by have [_ -> _] := cell_seat held; apply/leP/(tree_short _ _ _ inside _ _ held).
apply/implyP => below; have [w /has_arcP[pn vn step]] := parent_arc below.
rewrite /linked pn vn step orbT andbT; have [_] := parent_above tree_of_is_tree below.
by apply: contra_eqN => /eqP<-; lia.
Qed.

Lemma way_down_path u v : u \in way_up t v -> tree_path table u (way_down t u v) v.
Proof.
rewrite /way_down; elim/(way_up_ind tree_of_is_tree): v / (way_up t v) => //.
  by move=> _ /[!inE] /eqP->; rewrite /= eqxx.
move=> v _ _ _ deeper IH; rewrite inE [index _ _]/= eq_sym; case: eqP => [-> //|_ /IH above].
rewrite take_cons rev_cons -cats1; apply/steps_snoc; split=> //; exists (parent t v); split=> //.
by apply/tree_arcP; rewrite deeper.
Qed.

Lemma member_delta v : member t v -> delta g x v.
Proof.
rewrite member_cell; case held: (cell _ v) => [e|//] _.
by have := delta_least xn (cell_reach held); case: (delta g x v).
Qed.

Section Near.
Variables (z : nat) (l : label).
Hypotheses (known : delta g x z = Some l) (short : l.2 <= h).

Lemma near_cell : holds_label table z l.
Proof.
have := delta_true z xn; rewrite known => -[p [shortest same]]; have := short;
  rewrite -same => /leP.
exact: csssp_complete.
Qed.

Lemma near_member : member t z /\ depth t z = l.2.
Proof. by have [e [/cell_seat[? ? _] <-]] := near_cell. Qed.

Lemma near_way_down : walk_label g x (way_down t x z) = l.
Proof.
have [p [path <-]] := csssp_rooted _ _ _ inside _ _ near_cell; congr walk_label.
apply: csssp_consistent inside inside (way_down_path _) path.
by rewrite (root_on_way_up tree_of_is_tree) near_member.1.
Qed.

(** Each node on the way up from z lies on a shortest path to z. *)
Lemma near_way_up y : y \in way_up t z ->
  exists a, [/\ y < n, delta g x y = Some a, a.2 = depth t y &
                delta g x z = delta g x y +++ delta g y z].
Proof.
move=> /way_down_path path; have [e [held same]] := near_cell.
have [/reach_walk from_y [top [above sum]]] := tree_path_label _ _ _ inside _ _ _ path _ held.
have to_y := cell_reach above; have [_ -> _] := cell_seat above.
have whole : delta g x z = Some (entry_label e) by rewrite same.
rewrite sum in whole; have [-> ->] := delta_parts xn to_y from_y whole.
by exists (entry_label top); split=> //; apply: reach_inside to_y.
Qed.

End Near.
End OneTree.

Lemma ways_down_agree g h x y u v : x < order g -> y < order g ->
  u \in way_up (tree_of g h x) v -> u \in way_up (tree_of g h y) v ->
  way_down (tree_of g h x) u v = way_down (tree_of g h y) u v.
Proof.
move=> xn yn /(way_down_path xn) in_x /(way_down_path yn).
exact: csssp_consistent (ltP xn) (ltP yn) in_x.
Qed.

Section AllTrees.
Variables (g : digraph) (h : nat) (roots : seq nat).
Hypothesis inside : all (gtn (order g)) roots.

Lemma nth_trees_of c :
  c < size roots -> nth no_tree (trees_of g h roots) c = tree_of g h (nth 0 roots c).
Proof. exact: nth_map. Qed.

Lemma trees_of_fit : all (fits_network g h) (trees_of g h roots).
Proof. by rewrite all_map; apply: sub_all inside => x; apply: tree_of_fits. Qed.

Theorem trees_of_forest : size roots <= order g -> is_forest g h (trees_of g h roots).
Proof. by rewrite /is_forest size_map trees_of_fit => ->. Qed.

Theorem trees_of_consistent : consistent (trees_of g h roots).
Proof.
have listed c u v : u \in way_up (nth no_tree (trees_of g h roots) c) v -> c < size roots.
  by move/way_up_member/member_nth_lt; rewrite size_map.
move=> i j u v /= /[dup] /listed first + /[dup] /listed second;
  rewrite !nth_trees_of // => in_i in_j.
by apply/(can_inj revK)/ways_down_agree => //; apply: (all_nthP 0 inside).
Qed.

End AllTrees.
