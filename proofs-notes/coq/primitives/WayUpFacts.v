(** * Two nodes on one way up a tree *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import ForestFacts TreeFacts.

Set Implicit Arguments.
Unset Strict Implicit.

Section OneTree.
Variables (n : nat) (t : tree).
Hypothesis ok : is_tree n t.

Lemma mem_way_up u v : u != v ->
  (u \in way_up t v) = (0 < depth t v) && (u \in way_up t (parent t v)).
Proof.
move/negbTE=> other; case: posnP => [top|/(way_up_parent ok)->]; last by rewrite inE other.
by rewrite /way_up top; case: ifP; rewrite //= inE.
Qed.

Lemma way_up_higher u v : u != v -> u \in way_up t v -> depth t u < depth t v.
Proof. by move/mem_way_up-> => /andP[/(parent_above ok)[_ ->] /(way_up_above ok)[]]. Qed.

Lemma way_up_antisym u v : u \in way_up t v -> (v \in way_up t u) && (v != u) = false.
Proof. by case/(way_up_above ok)=> _ le; apply/andP => -[up /way_up_higher/(_ up)]; lia. Qed.

Lemma parent_on_way_up v : 0 < depth t v -> parent t v \in way_up t v.
Proof.
by move=> below; rewrite (way_up_parent ok) // inE way_up_self (parent_above ok below).1 orbT.
Qed.

Lemma way_up_total x u v : u \in way_up t x -> v \in way_up t x ->
  (u \in way_up t v) || (v \in way_up t u).
Proof.
elim/(depth_ind ok): x => x => [top|below IH];
  case: (eqVneq u x) => [-> _ ->|/mem_way_up above]; rewrite ?orbT //.
  by rewrite above top.
by case: (eqVneq v x) => [-> -> //|/mem_way_up->]; rewrite above below.
Qed.

Lemma child_on_way_up u x : u != x -> u \in way_up t x ->
  exists2 v, v \in way_up t x & (0 < depth t v) && (u == parent t v).
Proof.
elim/(depth_ind ok): x => x => [top|below IH] /mem_way_up->; rewrite ?top // below /=.
have [-> _|/IH/[apply][[v up child]]] := eqVneq u (parent t x).
  by exists x; rewrite ?below ?eqxx // way_up_self member_of_depth.
by exists v; rewrite // (way_up_parent ok below) inE up orbT.
Qed.

Lemma index_way_up u v : u \in way_up t v -> index u (way_up t v) = depth t v - depth t u.
Proof.
elim/(way_up_ind ok): v / (way_up t v) => // [_|v _ _ _ deeper IH] /=; rewrite inE eq_sym.
  by move=> /eqP->; rewrite eqxx subnn.
case: eqP => [->|_ /= up]; first by rewrite subnn.
by have [_ ?] := way_up_above ok up; rewrite IH // deeper subSn.
Qed.

End OneTree.

(** The hops from v up to u in the first tree that has such a way. *)
Definition hops_up (trees : seq tree) (u v : nat) : nat :=
  index u (way_up (nth no_tree trees (find (fun t => u \in way_up t v) trees)) v).

Lemma hops_up_self trees v : hops_up trees v v = 0.
Proof. by rewrite /hops_up {1}/way_up; case: ifP; rewrite //= eqxx. Qed.

Lemma hops_up_le g h trees u v : is_forest g h trees -> hops_up trees u v <= h.+1.
Proof.
move=> forest; apply: leq_trans (index_size _ _) _; set t := nth _ _ _.
have [m|/way_up_outside->//] := boolP (member t v).
by rewrite size_way_up // ltnS (fits_depth (forest_nth forest (member_nth_lt m))).
Qed.

(** In consistent trees it does not matter which. *)
Lemma hops_upE n trees c u v : let t := nth no_tree trees c in
  consistent trees -> is_tree n t -> u \in way_up t v -> hops_up trees u v = depth t v - depth t u.
Proof.
move=> t same ok up; rewrite -(index_way_up ok up).
have /(nth_find no_tree) first : has (fun t => u \in way_up t v) trees.
  by apply/(has_nthP no_tree); exists c => //; apply: member_nth_lt (way_up_member up).
by have /(congr1 size) := same _ _ _ _ first up; rewrite !size_takel ?index_size.
Qed.
