(** * Every node hears of every id in time

    An id may wait in many queues, but it is held up only by other ids, and there are n - 1 of
    those. After d + j rounds, a node d links away from x has heard of x, or of more than j ids. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Congest Require Import Mail Components BreadthFirst Election.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma forwarded_after q arrived :
  forwarded (after_round q arrived) = forwarded q ++ take 1 (waiting q).
Proof.
rewrite /after_round; elim/last_ind: arrived => // s x IH.
by rewrite foldl_rcons {1}/hear; case: ifP.
Qed.

Lemma heard_after q arrived : uniq (heard q) ->
  uniq (heard (after_round q arrived)) /\ heard (after_round q arrived) =i heard q ++ arrived.
Proof.
rewrite /after_round => once; elim/last_ind: arrived => [|s x].
  by rewrite cats0 /heard /= -catA cat_take_drop.
rewrite foldl_rcons -rcons_cat; move: (foldl _ _ s) => q' [once' same]; rewrite /hear.
case: ifP => known.
  by split=> // y; rewrite mem_rcons inE -same; case: eqP => // ->.
rewrite {1 2}/heard /= -rcons_cat rcons_uniq known; split=> // y.
by rewrite !mem_rcons !inE same.
Qed.

(** Any two nodes of a connected graph are fewer than n links apart. *)
Lemma short_path g u v : connected g -> u < order g -> v < order g ->
  exists p, [/\ path (linked g) u p, last u p = v & size p < order g].
Proof.
case=> _ reach lt_u /reach[to_v /stepsP walk].
have [_ [/shortenP[p short once _] ends]] : exists p, path (linked g) u p /\ last u p = v.
  have [to_u] := reach u lt_u; elim: to_u 0 to_v walk => [|x p IH] a to_v [walk ends] /=.
    by move<-; exists to_v.
  by case=> link; apply: (IH x (a :: to_v)); rewrite /= linked_sym link.
exists p; split=> //; rewrite -[order g](size_iota 0); apply: (uniq_leq_size once).
apply/allP; rewrite /= mem_iota lt_u /=.
elim: p (u) short {once ends} => //= x p IH a /andP[/linked_lt[_ lt] /IH].
by rewrite mem_iota /= lt.
Qed.

Section Flooding.
Variables (g : digraph) (ids : seq nat).
Hypothesis component : is_component g ids.

(** The ids that reach v in round r + 1 are those at the heads of its neighbours' queues. *)
Variables (queue : nat -> nat -> id_queue) (arrived : nat -> nat -> seq nat).
Hypothesis starts : forall v, queue 0 v = IdQueue [::] [:: v].
Hypothesis goes_on : forall r v, queue r.+1 v = after_round (queue r v) (arrived r v).
Hypothesis arrives : forall r v x, v \in ids ->
  x \in arrived r v <-> exists2 u, u \in ids & linked g u v && (x \in take 1 (waiting (queue r u))).

Lemma heard_once r v : uniq (heard (queue r v)).
Proof. by elim: r => [|r /(heard_after (arrived r v))[]]; rewrite ?starts ?goes_on. Qed.

Lemma heard_next r v : heard (queue r.+1 v) =i heard (queue r v) ++ arrived r v.
Proof. by rewrite goes_on; case: (heard_after (arrived r v) (heard_once r v)). Qed.

Lemma heard_only_ids r v : v \in ids -> {subset heard (queue r v) <= ids}.
Proof.
elim: r v => [|r IH] v inside x; first by rewrite starts inE => /eqP->.
rewrite heard_next mem_cat => /orP[/IH->//|/(arrives _ _ inside)[u in_u /andP[_ /mem_take head]]].
by apply: (IH u in_u); rewrite mem_cat head orbT.
Qed.

Lemma forwarded_is_heard r u v : u \in ids -> v \in ids -> linked g u v ->
  {subset forwarded (queue r u) <= heard (queue r v)}.
Proof.
move=> in_u in_v link x; elim: r => [|r IH]; first by rewrite starts.
rewrite heard_next goes_on forwarded_after mem_cat [_ \in _ ++ arrived _ _]mem_cat.
case/orP=> [/IH->//|head]; apply/orP; right.
by apply/(arrives _ _ in_v); exists u; rewrite ?link.
Qed.

Definition in_time (x d v : nat) : Prop :=
  forall j, (x \in heard (queue (d + j) v)) || (j < size (heard (queue (d + j) v))).

(** A node forwards an id in every round in which it has one. *)
Lemma forwards_in_time x d v j : in_time x d v ->
  (x \in forwarded (queue (d + j) v)) || (j <= size (forwarded (queue (d + j) v))).
Proof.
move=> supplied; elim: j => [|j]; first by rewrite orbT.
move: (supplied j); rewrite addnS goes_on forwarded_after /heard !mem_cat !size_cat.
case: (x \in forwarded _) => //; case: (waiting _) => [|y rest] //= _ enough.
by apply/orP; right; rewrite addnS ltnS (leq_trans enough) ?leq_addr.
Qed.

Lemma in_time_at_source x : in_time x 0 x.
Proof.
move=> j; apply/orP; left; rewrite add0n.
by elim: j => [|j IH]; rewrite ?starts ?mem_head // heard_next mem_cat IH.
Qed.

Lemma in_time_next x d u v : u \in ids -> v \in ids -> linked g u v ->
  in_time x d u -> in_time x d.+1 v.
Proof.
move=> in_u in_v link supplied j; rewrite addSnnS.
have sent := @forwarded_is_heard (d + j.+1) u v in_u in_v link.
case/orP: (forwards_in_time j.+1 supplied) => [/sent->//|many].
apply/orP; right; apply: leq_trans many (uniq_leq_size _ sent).
by have := heard_once (d + j.+1) u; rewrite cat_uniq => /andP[].
Qed.

Lemma in_time_everywhere x v : x \in ids -> v \in ids -> exists2 d, d < size ids & in_time x d v.
Proof.
move=> in_x in_v; have [sub joined _] := component.
have [||p [walk ends short]] := @short_path _ (index x ids) (index v ids) joined;
  rewrite ?index_mem //.
exists (size p) => //; rewrite -(nth_index 0 in_v) -ends.
elim/last_ind: p walk {ends short} => [_|p i IH].
  by rewrite nth_index //; apply: in_time_at_source.
rewrite rcons_path last_rcons size_rcons => /andP[/IH + link]; have [? ?] := linked_lt link.
by apply: in_time_next; rewrite ?mem_nth // -linked_restrict.
Qed.

Theorem all_ids_heard v : v \in ids ->
  sort leq (heard (queue (election_rounds (size ids)) v)) = ids.
Proof.
move=> inside; have [sub _ _] := component; have only r := @heard_only_ids r v inside.
rewrite -[RHS](sorted_sort leq_trans (subseq_sorted leq_trans sub (iota_sorted _ _))).
apply/(perm_sortP leq_total leq_trans anti_leq)/uniq_perm; first exact: heard_once.
  exact: subseq_uniq sub (iota_uniq _ _).
move=> x; apply/idP/idP => [/only//|in_x]; have [d near] := in_time_everywhere in_x inside.
have early : d <= election_rounds (size ids) by rewrite /election_rounds; lia.
move/(_ (election_rounds (size ids) - d)); rewrite subnKC // => /orP[//|many].
have [|_ ->//] := uniq_min_size (heard_once (election_rounds (size ids)) v) (only _).
by apply: leq_trans many; rewrite /election_rounds; move: (size ids) near; lia.
Qed.

End Flooding.
