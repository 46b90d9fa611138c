(** * Algorithm 8 serves the pairs whose shortest path has more than H hops

    Such a path to c can be made to end with a path of c's in-tree, which has a second blocker. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Delivery RelayRuns BuildCssspRuns.

Set Implicit Arguments.
Unset Strict Implicit.

Definition in_tree_of g H c : tree := tree_of (reversed g) H c.
Definition in_trees_of g H Q : seq tree := trees_of (reversed g) H Q.

Definition far_pair g H x c : Prop := exists2 l, delta g x c = Some l & H < l.2.
Definition near_pair g H x c : Prop := exists2 l, delta g x c = Some l & l.2 <= H.

Lemma in_trees_forest g H Q :
  all (gtn (order g)) Q -> size Q <= order g -> is_forest g H (in_trees_of g H Q).
Proof. by rewrite -forest_reversed; apply: (@trees_of_forest (reversed g)). Qed.

Theorem serve_far_pairs_runs find g H Q r selection : connected g -> all (gtn (order g)) Q ->
  finds_blockers find g H (in_trees_of g H Q) r selection ->
  exists2 labels : nat -> seq (option label),
    (forall x c, x < order g -> c \in Q -> learns g x c (labels c) (far_pair g H x c)) &
    within g (fun v => serve_far_pairs find (view_of g v) (station_of g v) H Q)
      (size Q * (3 * H + 1) + (selection + relay_rounds g r))
      (fun v => (places_of (order g) (in_trees_of g H Q) v, labels v)).
Proof.
move=> whole inside [second [increasing nodes hit few selected]].
have [labels spec relayed] := relay_runs whole nodes (size_increasing increasing nodes).
exists labels; last first.
  apply: within_bind (build_in_trees_runs H inside) _; apply: within_bind selected _.
  by apply: within_le (within_map relayed _) _; rewrite // leq_add2l leq_mul.
move=> x c xn listed; have cn := allP inside c listed.
apply: learns_weaker (spec x c xn cn) _ => -[l known /ltnW long]; right.
have covered : blocks_all (reversed g) H Q second by apply/andP.
rewrite -delta_reversed // in known.
have [y [_ [? yn _ _ via]]] := first_blocker covered listed cn known long.
by exists y; last apply: passes_reversed.
Qed.
