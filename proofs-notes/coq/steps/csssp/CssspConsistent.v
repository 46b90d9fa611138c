(** * The trees agree with each other (Lemmas A.4, A.5 and A.6) *)

From Coq Require Import Arith Lia List.
From Congest Require Import Csssp CssspSpec CssspWalks CssspTrees.
Import ListNotations.

Section AllTrees.
Variables (g : digraph) (h : nat).

Notation tree := (csssp_tree g h).

(** Both paths are h-hop optimal, so they tie. *)
Lemma tree_paths_tie x y u p q v :
  x < order g -> y < order g -> tree_path (tree x) u p v -> tree_path (tree y) u q v ->
  walk_label g u p = walk_label g u q.
Proof.
  intros x_inside y_inside in_x in_y.
  apply csssp_optimal in in_x as (walk_p & short_p & best_p); [|easy].
  apply csssp_optimal in in_y as (walk_q & short_q & best_q); [|easy].
  specialize (best_p q walk_q short_q). specialize (best_q p walk_p short_p). labels.
Qed.

(** So each last parent was on offer in the other tree, and each id is at most the other. *)
Lemma tree_parents_ordered x y u p q a b v :
  x < order g -> y < order g ->
  tree_path (tree x) u p a -> tree_arc (tree x) a v ->
  tree_path (tree y) u q b -> tree_arc (tree y) b v -> a <= b.
Proof.
  intros x_inside y_inside path_x last_x path_y last_y.
  assert (whole_x : tree_path (tree x) u (p ++ [v]) v) by (apply steps_snoc; eauto).
  assert (whole_y : tree_path (tree y) u (q ++ [v]) v) by (apply steps_snoc; eauto).
  apply (parent_smallest g h x x_inside u p a q b v path_x last_x).
  - now apply (csssp_optimal g h y).
  - now apply (csssp_optimal g h y).
  - now apply (tree_paths_tie y x u _ _ v).
Qed.

(** Two trees that both lead from u down to v do so by the same path. *)
Theorem csssp_consistent x y u p q v :
  x < order g -> y < order g ->
  tree_path (tree x) u p v -> tree_path (tree y) u q v -> p = q.
Proof.
  intros x_inside y_inside in_x. revert p v in_x q. refine (steps_last_ind _ _ _ _ _).
  - intros q in_y. pose proof (tree_paths_tie x y u [] q u x_inside y_inside eq_refl in_y).
    now destruct q.
  - intros p a v path_x IH last_x q in_y.
    destruct (steps_last_cases _ _ _ _ in_y) as [[-> ->]|(q' & b & -> & path_y & last_y)].
    + assert (in_x : tree_path (tree x) v (p ++ [v]) v) by (apply steps_snoc; eauto).
      pose proof (tree_paths_tie x y _ _ _ _ x_inside y_inside in_x in_y). now destruct p.
    + f_equal. apply IH. replace a with b; [easy|].
      apply Nat.le_antisymm;
        [eapply (tree_parents_ordered y x) | eapply (tree_parents_ordered x y)]; eassumption.
Qed.

(** Lemma A.4, whole. *)
Theorem csssp_correct x : x < order g ->
  cell (tree x) x = Some root_entry /\
  (forall v l, holds_label (tree x) v l ->
     exists p, tree_path (tree x) x p v /\ walk_label g x p = l) /\
  (forall y u p q v, y < order g ->
     tree_path (tree x) u p v -> tree_path (tree y) u q v -> p = q) /\
  (forall u p v, tree_path (tree x) u p v -> shortest_within g h u p v) /\
  (forall p v, shortest_walk g x p v -> length p <= h ->
     holds_label (tree x) v (walk_label g x p)).
Proof.
  intros inside. split; [now apply csssp_root|]. split; [now apply csssp_rooted|].
  split; [intros y u p q v; now apply csssp_consistent|].
  split; [now apply csssp_optimal | now apply csssp_complete].
Qed.

(** ** The subtrees below c *)

Lemma below_of_tree_path x c p v :
  x < order g -> tree_path (tree x) c p v -> steps (arc_below g h c) c p v.
Proof.
  intros inside. revert p v. refine (steps_last_ind _ _ _ _ _); [easy|].
  intros p m v path IH last. apply steps_snoc. split; [easy|]. exists m. split; [easy|].
  now exists x, p.
Qed.

(** A walk from c through the union of the subtrees stays in one tree. *)
Lemma tree_path_of_below c p v :
  steps (arc_below g h c) c p v ->
  forall x q, x < order g -> tree_path (tree x) c q v -> q = p.
Proof.
  revert p v. refine (steps_last_ind _ _ _ _ _).
  - intros x q inside path. now apply (csssp_consistent x x c q [] c).
  - intros p m v _ IH (y & p' & y_inside & path_y & last) x q x_inside path_x.
    rewrite <- (IH y p' y_inside path_y).
    apply (csssp_consistent x y c _ _ v); try easy. apply steps_snoc; eauto.
Qed.

Theorem csssp_out_tree c : c < order g -> out_tree (arc_below g h c) c.
Proof.
  intros c_inside v touched.
  assert (exists x p, x < order g /\ tree_path (tree x) c p v) as (x & p & inside & path).
  { destruct touched as [->|(u & [(x & p & inside & path & last)|(x & p & inside & path & _)])].
    - now exists c, [].
    - exists x, (p ++ [v]). split; [easy | apply steps_snoc; eauto].
    - now exists x, p. }
  exists p. split; [now apply (below_of_tree_path x)|].
  intros q walk. now apply (tree_path_of_below c q v walk x).
Qed.

(** ** The paths from the roots to c *)

Lemma above_of_tree_path x c p v :
  x < order g -> tree_path (tree x) v p c -> steps (arc_above g h c) v p c.
Proof.
  intros inside. revert v; induction p as [|next p IH]; intros v; [easy|].
  intros [first rest]. split; [now exists x, p | now apply IH].
Qed.

Lemma tree_path_of_above c p v :
  steps (arc_above g h c) v p c ->
  forall x q, x < order g -> tree_path (tree x) v q c -> q = p.
Proof.
  revert v; induction p as [|next p IH]; intros v.
  - intros -> x q inside path. now apply (csssp_consistent x x c q [] c).
  - intros [(y & p' & y_inside & first & path_y) rest] x q x_inside path_x.
    rewrite <- (IH next rest y p' y_inside path_y). now apply (csssp_consistent x y v _ _ c).
Qed.

Theorem csssp_in_tree c : c < order g -> in_tree (arc_above g h c) c.
Proof.
  intros c_inside v touched.
  assert (exists x p, x < order g /\ tree_path (tree x) v p c) as (x & p & inside & path).
  { destruct touched as [->|(u & [(x & p & inside & _ & path)|(x & p & inside & first & path)])].
    - now exists c, [].
    - now exists x, p.
    - now exists x, (u :: p). }
  exists p. split; [now apply (above_of_tree_path x)|].
  intros q walk. now apply (tree_path_of_above c q v walk x).
Qed.

End AllTrees.
