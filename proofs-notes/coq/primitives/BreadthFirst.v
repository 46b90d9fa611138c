(** * The breadth-first tree of the leader, node 0, seen from outside the network

    LeaderTree.v shows that the nodes build this tree. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop zify.
From Congest Require Import Mail.
From Congest Require Import Trees.
From Congest Require Import TreeFacts.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma stepsP (e : rel nat) u p v : steps e u p v <-> path e u p /\ last u p = v.
Proof.
elim: p u => [|x p IH] u /=; first by split=> // -[].
by split=> [[-> /IH]|[/andP[? ?] ?]] //; split=> //; apply/IH.
Qed.

Section BreadthFirst.
Variable g : digraph.
Local Notation n := (order g).

(** The ends of the walks of d links from the leader. *)
Definition walk_ends d : seq nat :=
  iter d (fun ends => [seq v <- iota 0 n | has (linked g v) ends]) [:: 0].

Definition leader_distance v : nat := find (fun d => v \in walk_ends d) (iota 0 n).
Local Notation level := leader_distance.

Definition one_level_up v := [seq u <- iota 0 n | linked g v u && ((level u).+1 == level v)].
Definition leader_parent v : nat := head 0 (one_level_up v).
Definition leader_children v := [seq u <- iota 0 n | (u != 0) && (leader_parent u == v)].

Definition leader_tree := Tree 0 (mkseq (fun v => Some (leader_parent v, level v)) n).
Definition descendants v := subtree n leader_tree v.

Definition is_connected : bool := (0 < n) && all (fun v => level v < n) (iota 0 n).

Lemma walk_ends_next d v : (v \in walk_ends d.+1) = has (linked g v) (walk_ends d).
Proof. by rewrite mem_filter mem_iota andb_idr // => /hasP[u _ /linked_lt[]]. Qed.

Lemma walk_endsP d v : v \in walk_ends d <-> exists2 p, steps (linked g) 0 p v & size p = d.
Proof.
elim: d v => [|d IH] v; first by split=> [/[!inE]/eqP->|[[<-|]]] //; exists [::].
rewrite walk_ends_next; split=> [/hasP[u /IH[p /stepsP[walk <-] <-] near]|[p]].
  exists (rcons p v); rewrite ?size_rcons //.
  by apply/stepsP; rewrite rcons_path last_rcons walk linked_sym.
case/lastP: p => // p x /stepsP[]; rewrite rcons_path last_rcons size_rcons.
case/andP=> walk near <- [long]; apply/hasP; exists (last 0 p); last by rewrite linked_sym.
by apply/IH; exists p => //; apply/stepsP.
Qed.

Lemma level_least d v : v \in walk_ends d -> level v <= d.
Proof.
apply: contraTleq => early; have := before_find 0 early; rewrite nth_iota => [->//|].
by rewrite (leq_trans early) // -[X in _ <= X](size_iota 0) find_size.
Qed.

Lemma level_found v : level v < n -> v \in walk_ends (level v).
Proof.
move=> lt; have := @nth_find _ 0 (fun d => v \in walk_ends d) (iota 0 n).
by rewrite has_find size_iota nth_iota //; apply.
Qed.

Lemma is_connectedP : is_connected -> connected g.
Proof.
case/andP=> some /allP each; split=> // v lt.
by have /level_found/walk_endsP[p ? _] : level v < n; [apply: each; rewrite mem_iota | exists p].
Qed.

Lemma level_leader : level 0 = 0.
Proof. by apply/eqP; rewrite -leqn0 level_least. Qed.

Lemma mem_leader_children v u :
  (u \in leader_children v) = [&& u < n, u != 0 & leader_parent u == v].
Proof. by rewrite mem_filter mem_iota andbC. Qed.

Lemma leader_children_uniq v : uniq (leader_children v).
Proof. by rewrite filter_uniq ?iota_uniq. Qed.

Hypothesis conn : connected g.

Lemma level_lt v : v < n -> level v < n.
Proof.
case: conn => some /[apply] -[_ /stepsP[/shortenP[p walk once _] ends]].
have /level_least/leq_ltn_trans-> // : v \in walk_ends (size p).
  by apply/walk_endsP; exists p => //; apply/stepsP.
rewrite -[n](size_iota 0); apply: (uniq_leq_size once); apply/allP; rewrite /= mem_iota some /=.
elim: p {1}0 walk {once ends} => //= x p IH u /andP[/linked_lt[_ lt] /IH].
by rewrite mem_iota /= lt.
Qed.

Lemma level_eq0 v : v < n -> (level v == 0) = (v == 0).
Proof.
move=> /level_lt/level_found found; apply/eqP/eqP=> [top|->]; last exact: level_leader.
by move: found; rewrite top inE => /eqP.
Qed.

Lemma level_linked u v : linked g u v -> level u <= (level v).+1.
Proof.
move=> near; apply: level_least; rewrite walk_ends_next; apply/hasP; exists v => //.
by case/linked_lt: near => _ /level_lt/level_found.
Qed.

Lemma one_level_up_head v : v < n -> v != 0 ->
  one_level_up v = leader_parent v :: behead (one_level_up v).
Proof.
move=> lt; rewrite -level_eq0 // => below; rewrite /leader_parent.
suff : one_level_up v != [::] by case: one_level_up.
rewrite -has_filter; have := level_found (level_lt lt); case E: (level v) below => [|d] // _.
rewrite walk_ends_next => /hasP[u /level_least le near]; apply/hasP; exists u.
  by rewrite mem_iota; case/linked_lt: near.
by have := level_linked near; rewrite near; lia.
Qed.

Lemma leader_parentP v : v < n -> v != 0 ->
  [/\ leader_parent v < n, linked g v (leader_parent v) & level v = (level (leader_parent v)).+1].
Proof.
move=> lt below; have : leader_parent v \in one_level_up v by rewrite one_level_up_head ?mem_head.
by rewrite mem_filter mem_iota => /andP[/andP[? /eqP]].
Qed.

Lemma leader_parent_least v u : linked g v u -> (level u).+1 = level v -> leader_parent v <= u.
Proof.
move=> near up; have : u \in one_level_up v.
  by rewrite mem_filter mem_iota near up eqxx; case/linked_lt: near.
have : sorted leq (one_level_up v) by apply/(sorted_filter leq_trans)/iota_sorted.
rewrite /leader_parent; case: one_level_up => //= x s /(order_path_min leq_trans)/allP least.
by case/predU1P=> [->|/least].
Qed.

Lemma leader_childP v u : u \in leader_children v ->
  [/\ u < n, linked g v u & level u = (level v).+1].
Proof.
rewrite mem_leader_children linked_sym => /and3P[lt below /eqP<-].
by case: (leader_parentP lt below).
Qed.

Lemma leader_seat v : v < n -> seat leader_tree v = Some (leader_parent v, level v).
Proof. exact: nth_mkseq. Qed.

Lemma leader_is_tree : is_tree n leader_tree.
Proof.
rewrite /is_tree size_mkseq eqxx; apply/allP => v; rewrite mem_filter mem_nodes => /andP[_ lt].
rewrite /member /depth /parent leader_seat //= level_eq0 //; case: ifPn => // below.
by case: (leader_parentP lt below) => /leader_seat-> _ <- /=.
Qed.

Lemma descendants_leader : descendants 0 = iota 0 n.
Proof.
rewrite [LHS](subtree_root leader_is_tree); apply/all_filterP/allP => v.
by rewrite mem_nodes /member => /leader_seat->.
Qed.

Lemma big_descendants T (zero : T) (op : Monoid.com_law zero) (F : nat -> T) v : v < n ->
  \big[op/zero]_(x <- descendants v) F x =
  op (F v) (\big[op/zero]_(u <- leader_children v) \big[op/zero]_(x <- descendants u) F x).
Proof.
move=> lt; rewrite [LHS](perm_big (v :: flatten (map descendants (leader_children v)))).
  by rewrite big_cons big_flatten big_map.
apply/permP => a; rewrite (subtree_children leader_is_tree) //= /member leader_seat // mul1n.
rewrite count_flatten sumnE !big_map -big_filter; congr (_ + bigop _ _ _).
by apply: eq_in_filter => u /[!mem_nodes] un; rewrite /child_of /member /parent leader_seat.
Qed.

End BreadthFirst.
