(** Lemmas 4.6 to 4.8 and 4.3, by induction on the frames. If every node has sent min(count, F)
    messages for every tree, then only trees with count > F are open at v. The load bound leaves
    at most K / (F + 1) of them, so the next frame is long enough to serve each once. *)
From Coq Require Import PeanoNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div bigop zify.
From Congest Require Import Trees TreeFacts BottleneckBound RoundRobin RoundRobinFacts.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma min_sum (I : Type) (s : seq I) (P : pred I) (a b : I -> nat) F :
  (forall i, P i -> minn (a i) F <= b i) ->
  minn (\sum_(i <- s | P i) a i) F <= \sum_(i <- s | P i) b i.
Proof.
move=> each; apply: (big_ind2 (fun x y => minn x F <= y)) => // [|x1 x2 y1 y2]; lia.
Qed.

Section Progress.
Variables (n : nat) (trees : seq tree).
Hypotheses (valid : all (is_tree n) trees) (is_light : light n trees).
Local Notation q := (size trees).
Local Notation T := (tree_of trees).
Local Notation total v c := (subtree_size n (T c) v).
Local Notation done r v c := (size (sent n trees r v c)).
Local Notation held r v c := (queue (state n trees r v) c).

Let tree_c c : c < q -> is_tree n (T c).
Proof. exact: (all_nthP no_tree valid). Qed.

Definition progress r F :=
  forall v c, v < n -> c < q -> v != root (T c) -> minn (total v c) F <= done r v c.

Lemma frames_next F : frames n trees F.+1 = frames n trees F + frame_length n trees F.+1.
Proof. by rewrite /frames -[F.+1]addn1 iotaD map_cat sumn_cat /= addn0 [1 + F]addnC. Qed.

Lemma few_large_subtrees v F : v < n ->
  count (fun c => F < total v c) (iota 0 q) <= frame_length n trees F.+1.
Proof.
move=> vn; rewrite leq_min (leq_trans (count_size _ _)) ?size_iota //= leq_divRL //.
have : load n trees v <= Nat.sqrt (n ^ 2 * q) by rewrite le_sqrt (allP is_light) ?mem_nodes.
apply: leq_trans; rewrite loadE (big_nth no_tree) /index_iota subn0 count_sum big_distrl.
by apply: leq_sum => c _ /=; rewrite -/(T c); case: (ltnP F); rewrite ?mul1n.
Qed.

Lemma at_most_total r v c : v < n -> c < q -> done r v c + size (held r v c) <= total v c.
Proof. by move=> vn cq; have := within_subtree predT r (tree_c cq) vn cq; rewrite !count_predT. Qed.

(** With F messages from each child that has so many, v has had F + 1, or all, in its hands. *)
Lemma supply r F v c : progress r F -> v < n -> c < q -> member (T c) v ->
  minn (total v c) F.+1 <= done r v c + size (held r v c).
Proof.
move=> so_far vn cq m; rewrite /subtree_size -!count_predT conservation //.
rewrite (subtree_children (tree_c cq)) // m /= !add1n minnSS ltnS; apply: min_sum => u.
by case/and3P=> /(member_lt (tree_c cq)) un r_u _; rewrite !count_predT; apply: so_far.
Qed.

Lemma outside_total v c : c < q -> ~~ member (T c) v -> total v c = 0.
Proof.
move=> cq; apply: contraNeq; rewrite /subtree_size size_filter -lt0n -has_count.
by case/hasP=> x _ /(way_up_above (tree_c cq))[].
Qed.

Theorem frame_progress F : progress (frames n trees F) F.
Proof.
elim: F => [|F IH] v c vn cq not_root; first by rewrite minn0.
have [m|/(outside_total cq)->//] := boolP (member (T c) v).
rewrite frames_next; set r := frames _ _ _ in IH *; set k := frame_length _ _ _.
have [empty|waiting] := eqVneq (held r v c) [::].
  apply: leq_trans (supply IH vn cq m) _; rewrite empty addn0.
  exact/sent_grows/leq_addr.
suff : done r v c < done (r + k) v c by have := IH v c vn cq not_root; lia.
apply: (served_in_turn vn cq _ _ (few_large_subtrees F vn)); last exact/and3P.
move=> r' d later dq /and3P[+ _ /(IH v d vn dq)]; rewrite -size_eq0 /=.
by have := at_most_total r' vn dq; have := sent_grows trees d vn later; lia.
Qed.

Theorem few_open_blockers F v : v < n ->
  size (open_blockers n trees (frames n trees F) v) <= frame_length n trees F.+1.
Proof.
move=> vn; apply: leq_trans (few_large_subtrees F vn).
rewrite size_filter !count_sum !big_seq; apply: leq_sum => c; rewrite mem_iota => /= cq.
by case: (v != _) (frame_progress F vn cq) => //= /(_ isT); lia.
Qed.

Theorem all_delivered r v c : frames n trees n <= r -> v < n -> c < q ->
  perm_eq (held r v c) (if v == root (T c) then members n (T c) else [::]).
Proof.
move=> late vn cq.
have finished : progress r n.
  move=> u d un dq /(frame_progress n un dq)/leq_trans; apply; exact: sent_grows.
have bound := subtree_size_le n (T c) v; have at_most := at_most_total r vn cq.
case: eqVneq => [is_root|/(finished v c vn cq) all_sent]; last first.
  by apply/perm_nilP/size0nil => /=; lia.
have silent : sent n trees r v c = [::].
  apply: size0nil; elim: (r) => // i IH; rewrite size_sent_next // IH.
  by case: eqP => // /(served_ready vn)/and3P[_ _ /eqP].
have complete : total v c <= size (held r v c).
  have [m|/(outside_total cq)->//] := boolP (member (T c) v).
  by have := supply finished vn cq m; rewrite silent /=; lia.
rewrite -(subtree_root (tree_c cq)) -is_root; apply/permP=> a.
have := within_subtree a r (tree_c cq) vn cq; have := within_subtree (predC a) r (tree_c cq) vn cq.
move: complete; rewrite silent /subtree_size -!(count_predC a) /=.
by move: (held r v c) (subtree _ _ _) => x y; lia.
Qed.

End Progress.
