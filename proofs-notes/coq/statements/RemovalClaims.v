(** * Algorithm 6: Lemmas 3.6 and 3.7 *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import PathPasses SmallForest.

(** The places at and below the nodes of A. The way up from v counts with its root when A holds
    bottlenecks ([root_too]), and without it when A holds blockers. *)
Definition at_or_below (root_too : bool) (A : seq nat) t v : bool :=
  has (mem A) (if root_too then way_up t v else path_to t v).

(** Algorithm 6 for the nodes of A, after that of Q. *)
Definition removal g h trees root_too (Q A : seq nat) v : program (seq nat) :=
  remove_subtrees root_too h (places_of (order g) trees v)
    (on_places trees (at_or_below root_too Q) v) (v \in A).

(** Each node ends with a 1 at exactly its places at and below a node of Q or A. *)
Definition claim_3_6 : Prop := forall g h trees root_too Q A, is_forest g h trees ->
  exists rounds, within g (removal g h trees root_too Q A) rounds
                   (on_places trees (at_or_below root_too (Q ++ A))).

(** @proves{3.6} *)
Theorem holds_3_6 : claim_3_6.
Proof. by move=> g h trees *; exists (size trees * h); apply: remove_subtrees_runs. Qed.

(** Node 2 is the root of the second tree, which it takes along as a bottleneck only. *)
Example premise_3_6 : is_forest small_graph small_height small_forest /\
  on_places small_forest (at_or_below false [:: 2]) 1 = [:: 0; 0; 1; 0] /\
  on_places small_forest (at_or_below true [:: 2]) 1 = [:: 0; 1; 1; 0].
Proof. by []. Qed.

Definition claim_3_7 : Prop := forall g h trees root_too Q A, is_forest g h trees ->
  exists removed, within g (removal g h trees root_too Q A) (size trees * h) removed.

(** @proves{3.7} *)
Theorem holds_3_7 : claim_3_7.
Proof. by move=> *; eexists; apply: remove_subtrees_runs. Qed.

Example premise_3_7 : is_forest small_graph small_height small_forest.
Proof. exact: small_is_forest. Qed.
