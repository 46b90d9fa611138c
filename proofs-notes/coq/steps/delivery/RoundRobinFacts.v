(** Two facts about the round robin that hold whatever the loads: it loses and invents no message,
    and it is fair. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Import Trees TreeFacts RoundRobin.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma count_lt (T : eqType) (a b : pred T) s x :
  {in s, subpred a b} -> x \in s -> ~~ a x -> b x -> count a s < count b s.
Proof.
move=> ab xs /negbTE ax bx; rewrite !count_sum !(big_rem x xs) /= ax bx ltnS !big_seq.
by apply: leq_sum => y /mem_rem/ab; case: (a y) => // ->.
Qed.

Lemma first_in_range (a : pred nat) lo k :
  if ohead [seq c <- iota lo k | a c] is Some d
  then [/\ a d, lo <= d < lo + k & forall c, lo <= c < d -> ~~ a c]
  else forall c, lo <= c < lo + k -> ~~ a c.
Proof.
elim: k lo => [|k IH] lo /=; first by move=> c; lia.
case: ifPn => [alo|nlo] /=; first by split=> // [|c]; lia.
case: ohead (IH lo.+1) => [d [ad range none]|none]; [split=> //; first lia|];
  by move=> c ?; case: (eqVneq c lo) => [->//|?]; apply: none; lia.
Qed.

Section Facts.
Variables (n : nat) (trees : seq tree).
Local Notation q := (size trees).
Local Notation T := (tree_of trees).

Definition state r v := at_node (after n trees r) v.
Definition served r v := next_tree trees v (state r v).
Definition is_ready r v := ready trees v (state r v).

(** How many steps the pointer p takes to come to c. *)
Definition steps p c := if p <= c then c - p else c + q - p.

Lemma next_treeP v s : pointer s <= q ->
  if next_tree trees v s is Some d
  then [/\ d < q, ready trees v s d &
           forall c, c < q -> ready trees v s c -> steps (pointer s) d <= steps (pointer s) c]
  else forall c, c < q -> ~~ ready trees v s c.
Proof.
rewrite /next_tree -filter_predI /steps; set p := pointer s; set a := ready _ _ _ => pq.
have := first_in_range (predI (leq p) a) 0 q.
case: (filter (predI _ _) _) => [|d _] /= => [none_later|[/andP[pd ad] dq least]].
  case: ohead (first_in_range a 0 q) => [d [ad dq least]|//]; split=> // c cq ac.
  by move: (none_later c) (least c); rewrite ac; do 2!case: ifP; lia.
by split=> // c cq ac; move: (least c); rewrite ac; do 2!case: ifP; lia.
Qed.

Lemma state_next r v : v < n ->
  state r.+1 v =
  update trees v (state r v) [seq m <- messages n trees (after n trees r) | receiver m == v].
Proof. by move=> vn; rewrite /state /at_node /= nth_mkseq. Qed.

Lemma pointer_le r v : v < n -> pointer (state r v) <= q.
Proof.
move=> vn; elim: r => [|r IH]; first by rewrite /state /at_node /= nth_mkseq.
by rewrite state_next //=; case: next_tree (next_treeP v IH) => // d [].
Qed.

Lemma served_ready r v c : v < n -> served r v = Some c -> is_ready r v c.
Proof. by move=> /(pointer_le r)/(next_treeP v); rewrite /served => /[swap]-> []. Qed.

(** ** No message is lost or invented *)

(** What v sends up tree c in round r + 1: one origin or none. *)
Definition emitted r v c :=
  if served r v == Some c then [:: head 0 (queue (state r v) c)] else [::].

Lemma count_messages (a : pred nat) (link : rel nat) r c :
  count a [seq origin m | m <- messages n trees (after n trees r)
                        & link (sender m) (receiver m) && (blocker m == c)] =
  \sum_(u <- nodes n | link u (parent (T c) u)) count a (emitted r u c).
Proof.
rewrite /messages; elim: (nodes n) => [|u s IH]; rewrite ?big_nil // big_cons /= -IH.
rewrite /send /emitted /served /state; case: next_tree => [d|] /=; last by rewrite if_same.
rewrite (inj_eq Some_inj); case: (eqVneq d c) => [->|_]; last by rewrite andbF if_same.
by rewrite andbT; case: ifP; rewrite //= addn0.
Qed.

Lemma sent_next a r v c : v < n ->
  count a (sent n trees r.+1 v c) = count a (sent n trees r v c) + count a (emitted r v c).
Proof.
move=> vn; rewrite /sent /mkseq -addn1 iotaD map_cat flatten_cat /= cats0.
rewrite filter_cat map_cat count_cat (count_messages a (fun u _ => u == v)) add0n.
by rewrite -big_filter filter_pred1_uniq ?iota_uniq ?mem_nodes // big_seq1.
Qed.

Lemma queue_next a r v c : v < n -> c < q ->
  count a (emitted r v c) + count a (queue (state r.+1 v) c) =
  count a (queue (state r v) c) +
  \sum_(u <- nodes n | child_of (T c) v u) count a (emitted r u c).
Proof.
move=> vn cq; rewrite state_next // {1}/queue /= nth_mkseq // count_cat addnA; congr (_ + _).
  rewrite /emitted -/(served r v); case: eqP => // /(served_ready vn)/andP[].
  by case: queue => //= x s; rewrite addn0.
rewrite -filter_predI (@eq_filter _ _ (fun m => (receiver m == v) && (blocker m == c))); last first.
  by move=> m; apply: andbC.
rewrite (count_messages a (fun _ p => p == v)) big_mkcond [RHS]big_mkcond.
apply: eq_big_seq => u; rewrite mem_nodes /emitted /child_of => un.
by case: (served r u =P _) => [/(served_ready un)/and3P[_ -> ->]|_] //; rewrite !if_same.
Qed.

(** What v has sent or still holds is its own value and what its children have sent. The predicate
    a makes this a statement about each origin, and not only about their number. *)
Lemma conservation (a : pred nat) r v c : v < n -> c < q ->
  count a (sent n trees r v c) + count a (queue (state r v) c) =
  member (T c) v * a v + \sum_(u <- nodes n | child_of (T c) v u) count a (sent n trees r u c).
Proof.
move=> vn cq; elim: r => [|r IH].
  rewrite big1 // /state /at_node nth_mkseq // /queue /= (nth_map no_tree) // -/(T c).
  by case: member; rewrite //= mul1n.
rewrite sent_next // -addnA queue_next // addnA IH -addnA -big_split; congr (_ + _).
by rewrite big_seq_cond [RHS]big_seq_cond; apply: eq_bigr => u /andP[/[!mem_nodes]/sent_next->].
Qed.

Lemma within_subtree a r v c : is_tree n (T c) -> v < n -> c < q ->
  count a (sent n trees r v c) + count a (queue (state r v) c) <= count a (subtree n (T c) v).
Proof.
move=> tree_c + cq; elim: r v => [|r IH] v vn;
  rewrite conservation // (subtree_children tree_c) // leq_add2l; apply: leq_sum => //.
move=> u /andP[/(member_lt tree_c) un _]; apply: leq_trans (IH u un).
rewrite sent_next // leq_add2l /emitted; case: eqP => // /(served_ready un)/andP[].
by case: queue => //= x s; rewrite leq_add2l.
Qed.

Lemma size_sent_next r v c : v < n ->
  size (sent n trees r.+1 v c) = size (sent n trees r v c) + (served r v == Some c).
Proof. by move=> vn; rewrite -!count_predT sent_next // /emitted; case: ifP. Qed.

Lemma sent_grows r r' v c : v < n -> r <= r' ->
  size (sent n trees r v c) <= size (sent n trees r' v c).
Proof.
move=> vn; apply: (@homo_leq _ (fun r => size (sent n trees r v c)) leq) => // [|i].
  exact: leq_trans.
by rewrite size_sent_next ?leq_addr.
Qed.

(** ** Fairness *)

Lemma stays_ready r v c : v < n -> c < q ->
  is_ready r v c -> served r v != Some c -> is_ready r.+1 v c.
Proof.
move=> vn cq /andP[waiting seated] /negbTE other; apply/andP; split=> //.
by rewrite state_next // {1}/queue /= nth_mkseq // -/(served r v) other; case: queue waiting.
Qed.

(** If only trees in S are ready at v from now on, then a ready tree is served within |S| rounds:
    each round that passes it over leaves fewer members of S between the pointer and it. *)
Lemma served_in_turn (S : pred nat) r k v c : v < n -> c < q ->
  (forall r' d, r <= r' -> d < q -> is_ready r' v d -> S d) ->
  is_ready r v c -> count S (iota 0 q) <= k ->
  size (sent n trees r v c) < size (sent n trees (r + k) v c).
Proof.
move=> vn cq only ready_c few.
pose ahead p d := S d && (steps p d <= steps p c).
have {few} : count (ahead (pointer (state r v))) (iota 0 q) <= k.
  by apply: leq_trans few; apply: sub_count => d /andP[].
elim: k r only ready_c => [|k IH] r only ready_c few.
  move: few; rewrite leqNgt -has_count => /hasP[]; exists c; first by rewrite mem_iota.
  by rewrite /ahead (only r) ?leqnn.
rewrite -addSnnS; have [now|later] := eqVneq (served r v) (Some c).
  apply: leq_trans (sent_grows c vn (leq_addr k r.+1)).
  by rewrite size_sent_next // now eqxx addn1.
apply: leq_ltn_trans (sent_grows c vn (leqnSn r)) (IH _ _ _ _).
- by move=> r' d /ltnW; apply: only.
- exact: stays_ready.
rewrite -ltnS; apply: leq_trans few; rewrite state_next //=.
have pq := pointer_le r vn; move: later (next_treeP v pq); rewrite /served.
case: next_tree => [d|_ /(_ c cq)/negP[]//]; rewrite (inj_eq Some_inj) => dc [dq ready_d].
move/(_ c cq ready_c); move: (pointer _) pq => p pq before.
apply: (@count_lt _ _ _ _ d); rewrite ?mem_iota /ahead ?(only r d) //=.
  move=> e; rewrite mem_iota => eq /andP[-> /=]; move: before; rewrite /steps.
  by do 5!case: ifP; lia.
by rewrite /steps; do 2!case: ifP; lia.
Qed.

End Facts.
