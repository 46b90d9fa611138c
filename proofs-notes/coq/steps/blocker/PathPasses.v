(** * Algorithms 3, 4 and 6: passes down the paths

    Before: each node knows its places, which of them are covered, and whether it is marked. After h
    rounds per tree: each open place knows whether, or how often, a marked node lies on the way down
    to it; or each place knows whether it has been removed. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Mail Forest.
From Congest Require Import ForestFacts PassDown.

Definition fold_marks (combine : nat -> nat -> nat) h own covered (marked : bool) :=
  pass_down h own covered (fun closed d heard =>
    if closed != 0 then (0, None) else
    let x := combine (odflt 0 heard) (marked && (0 < d)) in (x, Some x)).

(** On 0 and 1, the maximum is "or". *)
Definition flag_marked_paths : nat -> places -> seq nat -> bool -> program (seq nat) :=
  fold_marks maxn.

Definition count_marked_on_paths : nat -> places -> seq nat -> bool -> program (seq nat) :=
  fold_marks addn.

(** A place that is removed already stays silent, for so is everything below it. *)
Definition remove_subtrees (root_too : bool) h own removed (marked : bool) : program (seq nat) :=
  pass_down h own removed (fun gone d heard =>
    if (gone == 0) && (heard || marked && ((0 < d) || root_too)) then (1, Some 1)
    else (gone, None)).

Lemma fold_marks_runs g h trees Q (marked : pred nat) combine (value : seq nat -> nat) :
  is_forest g h trees -> (forall p, value p <= size p) -> combine 0 0 = value [::] ->
  (forall v p, combine (value p) (marked v) = value (v :: p)) ->
  within g (fun v => fold_marks combine h (places_of (order g) trees v)
                       (on_places trees (covered_by Q) v) (marked v))
    (size trees * h)
    (on_places trees (fun t v => if covered_by Q t v then 0 else value (path_to t v))).
Proof.
move=> forest small start next.
pose told t v := if covered_by Q t v then None else Some (value (path_to t v)).
apply: (pass_down_runs _ _ _ _ _ _ told) => // t v ok => [|_]; rewrite /told.
  apply: count_fits; case: ifP => //= _.
  by rewrite (leq_trans (small _)) // size_path_to (depth_le ok).
case open: (covered_by Q t v) => //=; case: posnP => [top|below].
  by rewrite path_to_top // andbF start.
move: open; rewrite (covered_by_parent ok) // => /norP[_ /negbTE->].
by rewrite andbT (path_to_parent ok below) next.
Qed.

Lemma flag_marked_paths_runs g h trees Q (marked : pred nat) : 0 < h -> is_forest g h trees ->
  within g (fun v => flag_marked_paths h (places_of (order g) trees v)
                       (on_places trees (covered_by Q) v) (marked v))
    (size trees * h)
    (on_places trees (fun t v => if covered_by Q t v then 0 else has marked (path_to t v))).
Proof.
move=> _ forest; apply: (fold_marks_runs _ _ _ _ _ _ (fun p => has marked p)) => //= [|v p].
  by case=> // v p; apply: leq_trans (leq_b1 _) _.
by case: (marked v); case: (has _ _).
Qed.

Lemma count_marked_on_paths_runs g h trees Q (marked : pred nat) : 0 < h -> is_forest g h trees ->
  within g (fun v => count_marked_on_paths h (places_of (order g) trees v)
                       (on_places trees (covered_by Q) v) (marked v))
    (size trees * h)
    (on_places trees (fun t v => if covered_by Q t v then 0 else count marked (path_to t v))).
Proof.
move=> _ forest; apply: (fold_marks_runs _ _ _ _ _ _ (count marked)) => // [|v p].
  exact: count_size.
exact: addnC.
Qed.

(** The nodes whose removal takes v's place with it. *)
Definition removers (root_too : bool) t v := if root_too then way_up t v else path_to t v.

Lemma has_removers n root_too (A : seq nat) t v : is_tree n t -> member t v ->
  has (mem A) (removers root_too t v) =
  (v \in A) && ((0 < depth t v) || root_too) ||
  (0 < depth t v) && has (mem A) (removers root_too t (parent t v)).
Proof.
move=> ok m; rewrite /removers; case: posnP => [top|below].
  by rewrite path_to_top // {1}/way_up m top; case: root_too; rewrite /= ?andbT ?andbF.
by rewrite (way_up_parent ok below) (path_to_parent ok below) andbT; case: root_too.
Qed.

(** The subtrees of Q have been removed before, and those of A go now. *)
Theorem remove_subtrees_runs g h trees root_too (Q A : seq nat) : is_forest g h trees ->
  within g (fun v => remove_subtrees root_too h (places_of (order g) trees v)
                       (on_places trees (fun t v => has (mem Q) (removers root_too t v)) v)
                       (v \in A))
    (size trees * h) (on_places trees (fun t v => has (mem (Q ++ A)) (removers root_too t v))).
Proof.
move=> forest; pose under (B : seq nat) t v := has (mem B) (removers root_too t v).
pose told t v := if ~~ under Q t v && under A t v then Some 1 else None.
apply: (pass_down_runs _ _ _ _ _ _ told) => // t v ok => [|m].
  by rewrite /told; case: ifP; rewrite /= ?zero_fits ?one_fits.
rewrite [has (mem (_ ++ _)) _]has_sym has_cat !(has_sym (removers _ _ _)) /told /under.
case gone: (has (mem Q) _) => //=; move: gone; rewrite !(has_removers _ _ _ _ _ ok m) => /norP[_].
by case: (0 < _) => /= [/negbTE->|_];
  case: (v \in A) (has (mem A) (removers root_too t (parent t v))) => -[]; case: (root_too).
Qed.

Lemma remove_below_blockers_runs g h trees Q (A : seq nat) : 0 < h -> is_forest g h trees ->
  within g (fun v => remove_subtrees false h (places_of (order g) trees v)
                       (on_places trees (covered_by Q) v) (v \in A))
    (size trees * h) (on_places trees (covered_by (Q ++ A))).
Proof. by move=> _; apply: (remove_subtrees_runs _ _ _ false). Qed.

Lemma remove_bottlenecks_runs g h trees (B : seq nat) : 0 < h -> is_forest g h trees ->
  within g (fun v => remove_subtrees true h (places_of (order g) trees v)
                       (nseq (size trees) 0) (v \in B))
    (size trees * h) (on_places trees (fun t v => has (mem B) (way_up t v))).
Proof.
move=> _ /(remove_subtrees_runs _ _ _ true [::] B) ran; apply: within_eq ran _ _ => // v _.
by rewrite on_places_zero // => t; rewrite has_sym.
Qed.
