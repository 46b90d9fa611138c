(** * A set of paths, as marks at their leaves *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From Congest Require Import Words TreeFacts ForestFacts Survey OpenPaths.

Set Implicit Arguments.
Unset Strict Implicit.

(** What node v holds, by tree: 1 if one of the paths ends in it, else 0. *)
Definition leaf_marks h trees (paths : seq (seq nat)) : nat -> seq nat :=
  on_places trees (fun t v => (depth t v == h) && (path_to t v \in paths)).

Lemma zip_on_places trees f f' (op : nat -> nat -> nat) v : op 0 0 = 0 ->
  [seq op x.1 x.2 | x <- zip (on_places trees f v) (on_places trees f' v)] =
  on_places trees (fun t v => op (f t v) (f' t v)) v.
Proof. by move=> zero; rewrite zip_map -map_comp; apply: eq_map => t /=; case: ifP. Qed.

Section Forest.
Variables (g : digraph) (h : nat) (trees : seq tree).
Hypothesis forest : is_forest g h trees.

Notation n := (order g).
Notation all_paths := (paths_of n h trees).
Notation marks := (leaf_marks h trees).

(** The paths of the collection that pass some test. *)
Definition some_paths (paths : seq (seq nat)) : Prop := exists test, paths = filter test all_paths.

Lemma some_paths_filter test paths : some_paths paths -> some_paths (filter test paths).
Proof. by case=> a ->; exists (predI test a); rewrite filter_predI. Qed.

Lemma some_paths_open Q : some_paths (uncovered Q all_paths).
Proof. by eexists. Qed.

Lemma some_paths_count paths a :
  some_paths paths -> count (fun p => (p \in paths) && a p) all_paths = count a paths.
Proof.
case=> test ->; rewrite count_filter; apply: eq_in_count => p inside /=.
by rewrite mem_filter inside andbT andbC.
Qed.

Lemma some_paths_fit paths a : some_paths paths -> in_word g (count a paths).
Proof.
move/some_paths_count<-; apply: square_fits.
exact: leq_trans (count_size _ _) (few_paths forest).
Qed.

Lemma leaf_path c v : let t := nth no_tree trees c in
  member t v -> depth t v = h -> path_to t v \in all_paths.
Proof.
move=> t m deep; have lt := member_nth_lt m; apply/paths_ofP; exists c, v; split=> //.
by rewrite (mem_leaves (fits_is_tree (forest_nth forest lt))) -/t m deep eqxx.
Qed.

Lemma eq_at_leaves (a b : tree -> nat -> nat) v :
  (forall t, (depth t v = h -> path_to t v \in all_paths) -> a t v = b t v) ->
  on_places trees a v = on_places trees b v.
Proof.
move=> same; apply: (@eq_from_nth _ 0) => [|c _]; rewrite ?size_on_places // !nth_on_places.
by case: ifP => // /leaf_path/same.
Qed.

Lemma leaves_with_marks test f paths v :
  (forall t, path_to t v \in all_paths -> test (f t v) = (path_to t v \in paths)) ->
  leaves_with h (places_of n trees v) test (on_places trees f v) = marks paths v.
Proof.
move=> same; transitivity (on_places trees (fun t v => (depth t v == h) && test (f t v)) v).
  by rewrite /leaves_with zip_map -map_comp; apply: eq_map => t; rewrite /= /place_of; case: ifP.
by apply: eq_at_leaves => t; case: eqP => // deep /(_ deep)/same->.
Qed.

Lemma count_by_leaves (a : pred (seq nat)) : count a all_paths =
  \sum_(t <- trees) \sum_(v <- iota 0 n) [&& member t v, depth t v == h & a (path_to t v)].
Proof.
elim: trees => [|t rest IH]; rewrite ?big_nil // paths_of_cons count_cat big_cons IH; congr addn.
rewrite count_map !count_filter count_sum; apply: eq_bigr => v _ /=.
by rewrite andbC (andbC (a _)).
Qed.

(** Every path has one leaf, so the nodes' own counts add up. *)
Lemma sum_of_marks paths (a : pred (seq nat)) own : some_paths paths ->
  (forall v, own v = sumn (on_places trees
     (fun t v => [&& depth t v == h, path_to t v \in paths & a (path_to t v)]) v)) ->
  sumn [seq own v | v <- iota 0 n] = count a paths.
Proof.
move=> part same; rewrite -some_paths_count // count_by_leaves exchange_big sumnE big_map.
by apply: eq_bigr => v _; rewrite same sumnE big_map; apply: eq_bigr => t _; case: (member t v).
Qed.

Lemma score_by_subtrees paths v : some_paths paths ->
  sum_below_roots (places_of n trees v)
    (on_places trees (fun t v => sumn [seq (depth t x == h) && (path_to t x \in paths) : nat
                                      | x <- subtree n t v]) v) = score paths v.
Proof.
move=> part; rewrite /score -some_paths_count // count_by_leaves /sum_below_roots zip_map -map_comp.
elim: trees (forest_trees forest) => [|t rest IH];
  rewrite ?big_nil // big_cons /= => /andP[ok /IH->].
congr addn; rewrite /place_of; under eq_bigr do rewrite (mem_path_to ok).
case: (posnP (depth t v)) => [top|below].
  by rewrite big1 => [|x _]; [case: ifP; rewrite //= top | rewrite !andbF].
rewrite member_of_depth //= below mul1n sumnE big_map big_filter big_mkcond; apply: eq_bigr => x _.
by case: ifP => [/way_up_member->|]; rewrite ?andbT ?andbF.
Qed.

Lemma largest_of_marks paths (f : seq nat -> nat) own : {subset paths <= all_paths} ->
  (forall v, own v = largest (on_places trees
     (fun t v => ((depth t v == h) && (path_to t v \in paths)) * f (path_to t v)) v)) ->
  largest [seq own v | v <- iota 0 n] = largest (map f paths).
Proof.
move=> part same; apply/eqP; rewrite eqn_leq !largest_le !all_map; apply/andP; split; apply/allP.
  move=> v _; rewrite /= same largest_le all_map; apply/(all_nthP no_tree) => c _ /=.
  case: ifP => // _; case: andP => // -[_ inside].
  by rewrite mul1n GoodSetThresholds.largest_ge.
move=> p inside; have /paths_ofP[c [v [lt leaf ends]]] := part p inside.
have ok := fits_is_tree (forest_nth forest lt); move: leaf; rewrite mem_leaves // => /andP[m deep].
apply: leq_trans (GoodSetThresholds.largest_ge own (_ : v \in _)); last first.
  by rewrite mem_iota (member_lt ok).
have := leqnn (own v); rewrite {1}same largest_le => /(all_nthP 0)/(_ c).
by rewrite size_on_places nth_on_places m deep -ends inside mul1n; apply.
Qed.

End Forest.
