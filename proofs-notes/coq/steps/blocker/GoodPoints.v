(** * Good points, counted by their numbers as the leader counts them *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
From Congest Require Import PointLaws GoodSet GoodSetSample GoodSetShare.
From Congest Require OrderLaws.
Import GRing.Theory Num.Theory OrderLaws.

Section Points.
Context {chosen : constants}.

(** At least a / b of the points of the step's sample space have a set that meets P. *)
Definition holds_of_points (a b n : nat) (paths : seq (seq nat)) (P : pred (seq nat)) : Prop :=
  let Vi := heavy_nodes n paths in let k := label_bits n paths in
  let M := point_count (size Vi) k in
  a * M <= b * count (fun w => P (point_set (space_of (size Vi) k) Vi w)) (iota 0 M).

Lemma points_from_share a b n paths (P : pred (seq nat)) :
  (a%:R / b.+1%:R <= share (fun w : step_point n paths => P (sample w)))%R ->
  holds_of_points a b.+1 n paths P.
Proof.
rewrite share_count ler_pdivlMr ?ltr0n ?point_count_gt0 // mulrAC ler_pdivrMr ?ltr0n //.
by rewrite -!natrM ler_nat [X in _ <= X]mulnC.
Qed.

Variables (n : nat) (paths : seq (seq nat)).
Hypotheses (work : work_remains n paths) (test_fails : ~~ single_node_suffices n paths).

Theorem good_points_abound :
  let Vi := heavy_nodes n paths in let k := label_bits n paths in
  let M := point_count (size Vi) k in
  M <= 8 * count (fun w => good_set n paths (point_set (space_of (size Vi) k) Vi w)) (iota 0 M).
Proof.
rewrite /= -[X in X <= _]mul1n; apply: points_from_share.
by rewrite div1r; apply: good_share.
Qed.

End Points.
