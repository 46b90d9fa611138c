(** * A small network with a collection of trees, for the examples *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Forest.
From Congest Require Import ForestFacts TreeFacts.

(** The path 0 - 1 - 2 - 3 with a fifth node hanging from 1. *)
Definition small_graph : digraph :=
  {| order := 5;
     weight u v := if (minn u v, maxn u v) \in [:: (0, 1); (1, 2); (2, 3); (1, 4)]
                   then Some 1 else None |}.

Definition small_height := 2.

(** The trees of height 2 around 0, 2, 3 and 4. Node 1 has the load 3 + 3 + 1 + 3 = n sqrt(q). *)
Definition small_forest : seq tree :=
  [:: Tree 0 [:: Some (0, 0); Some (0, 1); Some (1, 2); None; Some (1, 2)];
      Tree 2 [:: Some (1, 2); Some (2, 1); Some (2, 0); Some (2, 1); Some (1, 2)];
      Tree 3 [:: None; Some (2, 2); Some (3, 1); Some (3, 0); None];
      Tree 4 [:: Some (1, 2); Some (4, 1); Some (1, 2); None; Some (4, 0)]].

Lemma small_connected : connected small_graph.
Proof.
split=> // -[|[|[|[|[|//]]]]] _;
  by [exists [::] | exists [:: 1] | exists [:: 1; 2] | exists [:: 1; 2; 3] | exists [:: 1; 4]].
Qed.

Lemma small_is_forest : is_forest small_graph small_height small_forest.
Proof. by []. Qed.

Lemma small_paths : paths_of 5 small_height small_forest =
  [:: [:: 2; 1]; [:: 4; 1]; [:: 0; 1]; [:: 4; 1]; [:: 1; 2]; [:: 0; 1]; [:: 2; 1]].
Proof. by []. Qed.

(** Consistency, as a test that can be run. *)
Definition consistent_on n (trees : seq tree) : bool :=
  let agree (a b : seq nat) :=
    all (fun u => (u \in b) ==> (take (index u a) a == take (index u b) b)) a in
  all (fun v => let ways := [seq way_up t v | t <- trees] in allrel agree ways ways) (nodes n).

Lemma consistent_onP n trees : all (is_tree n) trees -> consistent_on n trees -> consistent trees.
Proof.
move=> /(all_nthP no_tree) valid /allP test i j u v a b in_a in_b.
have listed c : u \in way_up (nth no_tree trees c) v ->
    v < n /\ way_up (nth no_tree trees c) v \in [seq way_up t v | t <- trees].
  move/way_up_member=> m; have lt := member_nth_lt m.
  split; first exact: member_lt (valid _ lt) _ m.
  by rewrite -(nth_map no_tree [::] (way_up^~ v)) // mem_nth ?size_map.
have [[+ has_a] [_ has_b]] := (listed i in_a, listed j in_b).
by rewrite -mem_nodes => /test/allrelP/(_ _ _ has_a has_b)/allP/(_ _ in_a)/implyP/(_ in_b)/eqP.
Qed.

Lemma small_consistent : consistent small_forest.
Proof. exact: (@consistent_onP 5). Qed.
