(** * Parcels under any schedule

    No parcel is lost or invented. If every node has sent min(count, F) parcels up every tree, then
    each has one more at hand where it needs one, and only trees with count > F are open. The load
    bound leaves at most K / (F + 1) of those. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div bigop zify.
From Congest Require Import IntegerRoots.
From Congest Require Import Trees.
From Congest Require Import TreeFacts.
From Congest Require Import Frames.
From Congest Require Import BroadcastQueues.

Set Implicit Arguments.
Unset Strict Implicit.

Section Flow.
(** [own c x] is the parcel that x starts up tree c. *)
Variables (P : eqType) (n : nat) (trees : seq tree) (own : nat -> nat -> P).
Local Notation q := (size trees).
Local Notation T := (nth no_tree trees).
Local Notation total v c := (subtree_size n (T c) v).

Definition carries v c := member (T c) v && (v != root (T c)).

(** In round r + 1, node v holds [held r v c] for tree c, and serves the tree [served r v]. *)
Record flow := Flow {
  held : nat -> nat -> nat -> seq P;
  served : nat -> nat -> option nat;
  held_first : forall v c, v < n -> c < q ->
    held 0 v c = if carries v c then [:: own c v] else [::];
  held_next : forall r v c, v < n -> c < q ->
    held r.+1 v c = drop (served r v == Some c) (held r v c) ++
      flatten [seq take (served r u == Some c) (held r u c) | u <- nodes n & child_of (T c) v u];
  served_ready : forall r v c, v < n -> served r v = Some c ->
    carries v c && (0 < size (held r v c))
}.

Variable f : flow.

(** What v sends up tree c in the first r rounds. *)
Fixpoint passed r v c : seq P :=
  if r is t.+1 then passed t v c ++ take (served f t v == Some c) (held f t v c) else [::].
Local Notation done r v c := (size (passed r v c)).

Definition is_ready r v c := carries v c && (0 < size (held f r v c)).
Definition is_open r v c := carries v c && (done r v c < total v c).

Definition progress r F :=
  forall v c, v < n -> c < q -> v != root (T c) -> minn (total v c) F <= done r v c.

Lemma conservation (a : pred P) r v c : v < n -> c < q ->
  count a (passed r v c) + count a (held f r v c) =
  carries v c * a (own c v) + \sum_(u <- nodes n | child_of (T c) v u) count a (passed r u c).
Proof.
move=> vn cq; elim: r => [|r IH] /=.
  by rewrite big1 // held_first //; case: carries; rewrite //= mul1n.
under eq_bigr do rewrite count_cat.
rewrite big_split /= addnA -IH held_next // -!count_cat catA -(catA (passed _ _ _)) cat_take_drop.
by rewrite count_cat count_flatten sumnE !big_map big_filter.
Qed.

Lemma done_next r v c : v < n -> done r.+1 v c = done r v c + (served f r v == Some c).
Proof.
move=> vn; rewrite /= size_cat size_takel //.
by case: eqP => // /(served_ready vn)/andP[].
Qed.

Lemma done_grows r r' v c : r <= r' -> done r v c <= done r' v c.
Proof.
by move/subnK<-; elim: (r' - r) => // i /leq_trans; apply; rewrite addSn /= size_cat leq_addr.
Qed.

Lemma was_open r r' v c : r <= r' -> is_open r' v c -> is_open r v c.
Proof. by move=> /(done_grows v c); rewrite /is_open; lia. Qed.

Lemma stays_ready r v c : v < n -> c < q ->
  is_ready r v c -> served f r v != Some c -> is_ready r.+1 v c.
Proof.
move=> vn cq /andP[seated waiting] /negbTE other.
by rewrite /is_ready seated held_next // other drop0 size_cat ltn_addr.
Qed.

Lemma ready_until_served r k v c : v < n -> c < q ->
  is_ready r v c -> is_ready (r + k) v c || (done r v c < done (r + k) v c).
Proof.
move=> vn cq ready; elim: k => [|k]; first by rewrite addn0 ready.
rewrite addnS done_next //; have := done_grows v c (leq_addr k r).
by have := @stays_ready (r + k) v c vn cq; case: (_ == _); lia.
Qed.

Hypothesis valid : all (is_tree n) trees.

Let tree_c c : c < q -> is_tree n (T c).
Proof. exact: (all_nthP no_tree valid). Qed.

(** How many of the parcels that start at or below v satisfy [a]. *)
Definition due (a : pred P) v c :=
  count (fun x => (x != root (T c)) && a (own c x)) (subtree n (T c) v).

Lemma dueE a v c : v < n -> c < q ->
  due a v c = carries v c * a (own c v) + \sum_(u <- nodes n | child_of (T c) v u) due a u c.
Proof. by move=> vn cq; rewrite [LHS](subtree_children (tree_c cq)) // !mulnb andbA. Qed.

Lemma due_total v c : c < q -> v != root (T c) -> due predT v c = total v c.
Proof.
move=> cq below; apply/eqP; rewrite -all_count; apply/allP => x; rewrite mem_filter andbT.
case/andP=> up _; apply: contraNneq below => top; move: up (way_up_member up); rewrite top => + m.
by rewrite (way_up_root (tree_c cq)) // inE.
Qed.

Lemma at_most_due a r v c : v < n -> c < q ->
  count a (passed r v c) + count a (held f r v c) <= due a v c.
Proof.
move=> + cq; elim: r v => [|r IH] v vn; rewrite conservation // dueE // leq_add2l;
  apply: leq_sum => // u /andP[/(member_lt (tree_c cq)) /IH + _]; apply: leq_trans.
rewrite /= count_cat leq_add2l; move: (nat_of_bool _) => k.
by rewrite -{2}(cat_take_drop k (held f r u c)) count_cat leq_addr.
Qed.

Lemma ready_is_open r v c : v < n -> c < q -> is_ready r v c -> is_open r v c.
Proof.
move=> vn cq /andP[seated]; have := at_most_due predT r vn cq.
by rewrite /is_open seated due_total ?(andP seated).2 // !count_predT; lia.
Qed.

(** With F parcels from each child that has so many, v has had F and its own, or all. *)
Lemma supply r F v c : progress r F -> v < n -> c < q ->
  minn (due predT v c) (carries v c + F) <= done r v c + size (held f r v c).
Proof.
move=> so_far vn cq; rewrite -!count_predT conservation // dueE // muln1 -addn_minr leq_add2l.
apply: (big_ind2 (fun x y => minn x F <= y)) => [|*|u]; [lia..|].
case/and3P=> /(member_lt (tree_c cq)) un below _.
by rewrite count_predT due_total //; apply: so_far.
Qed.

Lemma outside_total v c : c < q -> ~~ member (T c) v -> total v c = 0.
Proof.
move=> cq; apply: contraNeq; rewrite /subtree_size size_filter -lt0n -has_count.
by case/hasP=> x _ /(way_up_above (tree_c cq))[].
Qed.

(** A frame has only to serve each tree that is ready when it starts. *)
Lemma one_frame r r' F : progress r F -> r <= r' ->
  (forall v c, v < n -> c < q -> is_ready r v c -> done r v c < done r' v c) -> progress r' F.+1.
Proof.
move=> so_far later serves v c vn cq below.
have [m|/(outside_total cq)->] := boolP (member (T c) v); last by rewrite min0n.
move: (supply so_far vn cq) (serves v c vn cq) (so_far v c vn cq below) (done_grows v c later).
by rewrite /is_ready /carries m below due_total //=; lia.
Qed.

Lemma few_large_subtrees v F : light n trees -> v < n ->
  count (fun c => F < total v c) (iota 0 q) <= frame_rounds n q F.+1.
Proof.
move=> is_light vn; rewrite leq_min (leq_trans (count_size _ _)) ?size_iota //= leq_divRL //.
have : load n trees v <= floor_sqrt (n ^ 2 * q) by rewrite floor_sqrtP (allP is_light) ?mem_nodes.
apply: leq_trans; rewrite loadE (big_nth no_tree) /index_iota subn0 count_sum big_distrl.
by apply: leq_sum => c _ /=; case: (ltnP F); rewrite ?mul1n.
Qed.

Lemma few_open r F v : light n trees -> progress r F -> v < n ->
  count (is_open r v) (iota 0 q) <= frame_rounds n q F.+1.
Proof.
move=> is_light so_far vn; apply: leq_trans (few_large_subtrees F is_light vn).
rewrite !count_sum !big_seq; apply: leq_sum => c; rewrite mem_iota /is_open /carries => /= cq.
by case: (v != _) (so_far v c vn cq); lia.
Qed.

Theorem all_arrived r F v c : progress r F -> n <= F -> v < n -> c < q -> ~~ carries v c ->
  perm_eq (held f r v c)
    (if root (T c) == v then [seq own c x | x <- members n (T c) & x != v] else [::]).
Proof.
move=> so_far enough vn cq stays; have silent : done r v c = 0.
  elim: (r) => // i IH; rewrite done_next // IH.
  by case: eqP => // /(served_ready vn); rewrite (negbTE stays).
set every := if _ then _ else _; have dueE a : due a v c = count a every.
  rewrite /every /due; case: eqVneq => [<-|below].
    by rewrite (subtree_root (tree_c cq)) count_map [RHS]count_filter; apply: eq_count => x;
      apply: andbC.
  by move: stays; rewrite /carries eq_sym below andbT => /(outside_total cq)/size0nil->.
apply: perm_by_counts => [a|].
  by rewrite -dueE; apply: leq_trans (at_most_due a r vn cq); apply: leq_addl.
have : due predT v c <= n by apply: leq_trans (count_size _ _) (subtree_size_le _ _ _).
by have := supply so_far vn cq; rewrite dueE count_predT; lia.
Qed.

End Flow.
