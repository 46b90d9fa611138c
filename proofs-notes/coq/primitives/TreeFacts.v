(** What the other proofs need of trees: a subtree is its top and the subtrees of the children. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop zify.
From Congest Require Import Trees.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma mem_nodes n v : (v \in nodes n) = (v < n).
Proof. by rewrite mem_iota. Qed.

Lemma count_sum T (a : pred T) s : count a s = \sum_(x <- s) a x.
Proof. by rewrite -sum1_count big_mkcond. Qed.

Lemma sum_at n v (F : nat -> nat) : v < n -> \sum_(u <- nodes n) (u == v) * F u = F v.
Proof.
move=> vn; rewrite (bigD1_seq v) ?mem_nodes ?iota_uniq //= eqxx mul1n big1 ?addn0 //.
by move=> u /negbTE->.
Qed.

Lemma loadE n trees v : load n trees v = \sum_(t <- trees) subtree_size n t v.
Proof. by rewrite /load sumnE big_map. Qed.

Lemma subtree_size_le n t v : subtree_size n t v <= n.
Proof. by rewrite /subtree_size size_filter (leq_trans (count_size _ _)) ?size_iota. Qed.

Lemma way_up_member t v x : v \in way_up t x -> member t x.
Proof. by rewrite /way_up; case: ifP. Qed.

Definition child_of t v u := [&& member t u, u != root t & parent t u == v].

Section OneTree.
Variables (n : nat) (t : tree).
Hypothesis tree_t : is_tree n t.

Lemma member_lt v : member t v -> v < n.
Proof.
case/andP: tree_t => /eqP<- _; rewrite /member /seat.
by case: ltnP => // /(nth_default None)->.
Qed.

Lemma member_rule v : member t v ->
  if v == root t then depth t v == 0
  else member t (parent t v) && (depth t v == (depth t (parent t v)).+1).
Proof.
by move=> mv; case/andP: tree_t => _ /allP; apply; rewrite mem_filter mv mem_nodes member_lt.
Qed.

Lemma way_up_root : member t (root t) -> way_up t (root t) = [:: root t].
Proof. by move=> m; have := member_rule m; rewrite /way_up m eqxx => /eqP->. Qed.

Lemma way_up_step v : member t v -> v != root t -> way_up t v = v :: way_up t (parent t v).
Proof.
by move=> m /negbTE r; have := member_rule m; rewrite /way_up m r => /andP[-> /eqP->].
Qed.

(** Induction along the way up from a node. *)
Lemma way_up_ind (P : nat -> seq nat -> Prop) :
  (forall v, ~~ member t v -> P v [::]) ->
  (member t (root t) -> P (root t) [:: root t]) ->
  (forall v, member t v -> v != root t -> member t (parent t v) ->
     depth t v = (depth t (parent t v)).+1 ->
     P (parent t v) (way_up t (parent t v)) -> P v (v :: way_up t (parent t v))) ->
  forall v, P v (way_up t v).
Proof.
move=> outside top below v; have [d] := ubnP (depth t v); elim: d v => // d IH v dv.
have [m|m] := boolP (member t v); last by rewrite /way_up (negbTE m); apply: outside.
have := member_rule m; case: (eqVneq v (root t)) => [e _|r /andP[mp /eqP dp]].
  by rewrite e in m *; rewrite way_up_root //; apply: top.
by rewrite way_up_step //; apply: below => //; apply: IH; lia.
Qed.

Lemma way_up_above x v : v \in way_up t x -> member t v /\ depth t v <= depth t x.
Proof.
elim/way_up_ind: x / (way_up t x) => // [m|x m _ _ d IH]; rewrite inE; first by move/eqP->.
by case/orP=> [/eqP->//|/IH[mv le]]; split=> //; lia.
Qed.

Lemma way_up_uniq x : uniq (way_up t x).
Proof.
elim/way_up_ind: x / (way_up t x) => //= x _ _ _ d ->.
by rewrite andbT; apply/negP=> /way_up_above[_]; lia.
Qed.

Lemma root_on_way_up x : (root t \in way_up t x) = member t x.
Proof.
elim/way_up_ind: x / (way_up t x) => [x /negbTE->|->|x -> _ -> _] //; rewrite inE ?eqxx //.
by move->; rewrite orbT.
Qed.

Lemma subtree_root : subtree n t (root t) = members n t.
Proof. exact: eq_filter root_on_way_up _. Qed.

Lemma way_up_children v x :
  (v \in way_up t x : nat) = (x == v) * member t x + count (child_of t v) (way_up t x).
Proof.
rewrite -count_uniq_mem ?way_up_uniq //.
elim/way_up_ind: x / (way_up t x) => [x /negbTE->|m|x m r mp _ /= ->] /=.
- by rewrite muln0.
- by rewrite /child_of m eqxx /= muln1.
- by rewrite [child_of t v x]/child_of m r mp /= !muln1.
Qed.

Lemma count_way_up (a : pred nat) x :
  count a (way_up t x) = \sum_(u <- nodes n | a u) (u \in way_up t x).
Proof.
rewrite -big_filter -count_sum count_filter -!size_filter; apply/perm_size/uniq_perm.
- exact/filter_uniq/way_up_uniq.
- exact/filter_uniq/iota_uniq.
move=> u; rewrite !mem_filter mem_nodes /=.
by case up: (u \in _); rewrite ?andbF //; case/way_up_above: up => /member_lt->.
Qed.

Lemma subtree_children (a : pred nat) v : v < n ->
  count a (subtree n t v) =
  member t v * a v + \sum_(u <- nodes n | child_of t v u) count a (subtree n t u).
Proof.
have E u : count a (subtree n t u) = \sum_(x <- nodes n) (u \in way_up t x) * a x.
  by rewrite count_filter count_sum; apply: eq_bigr => x _; rewrite mulnb andbC.
move=> vn; rewrite E (eq_bigr _ (fun u _ => E u)) exchange_big.
rewrite -(sum_at (fun x => member t x * a x) vn) -big_split; apply: eq_bigr => x _ /=.
by rewrite way_up_children count_way_up mulnDl mulnA big_distrl.
Qed.

End OneTree.
