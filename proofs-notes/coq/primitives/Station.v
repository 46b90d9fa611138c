(** * What a node knows of the leader's tree, and mail along that tree *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Export Mail.
From Congest Require Import BreadthFirst.

(** The leader alone has no parent. [tree_depth] is D. *)
Record station := Station {
  station_parent : option nat; station_depth : nat; station_children : seq nat; tree_depth : nat }.

Definition leader_depth (g : digraph) : nat :=
  foldr maxn 0 [seq leader_distance g v | v <- iota 0 (order g)].

Definition station_of (g : digraph) (v : nat) : station :=
  Station (if v == 0 then None else Some (leader_parent g v)) (leader_distance g v)
    (leader_children g v) (leader_depth g).

Definition seq_of_opt {T} (o : option T) : seq T := if o is Some x then [:: x] else [::].

(** Sends [down] to all children and [up] to the parent. *)
Definition along_tree (st : station) (down up : option message) : mail :=
  (if down is Some m then to_each (station_children st) m else [::]) ++
  (if (station_parent st, up) is (Some p, Some m) then [:: (p, m)] else [::]).

Definition from_parent (st : station) (inbox : mail) : option message :=
  ohead [seq m.2 | m <- inbox & Some m.1 == station_parent st].

Definition from_children (st : station) (inbox : mail) : seq message :=
  [seq m.2 | m <- inbox & Some m.1 != station_parent st].

Lemma leader_depthE g : leader_depth g = \max_(v <- iota 0 (order g)) leader_distance g v.
Proof. by rewrite /leader_depth foldrE big_map. Qed.

Lemma level_le_depth g v : v < order g -> leader_distance g v <= leader_depth g.
Proof. by move=> lt; rewrite leader_depthE (big_rem v) ?mem_iota //= leq_maxl. Qed.

Lemma leader_depth_reached g :
  connected g -> exists2 v, v < order g & leader_distance g v = leader_depth g.
Proof.
case=> some _; rewrite leader_depthE big_seq; elim/big_ind: _ => [|a b ? ?|v /[!mem_iota]].
- by exists 0; rewrite ?level_leader.
- by rewrite /maxn; case: ifP.
by exists v.
Qed.

Lemma leader_depth_lt g : connected g -> leader_depth g < order g.
Proof. by move=> conn; have [v /(level_lt conn) + <-] := leader_depth_reached g conn. Qed.

Section AlongTree.
Context {g : digraph} (conn : connected g).
Local Notation n := (order g).

Lemma parent_not_child v : v < n -> v != 0 -> (leader_parent g v \in leader_children g v) = false.
Proof.
move=> lt /(leader_parentP conn lt)[_ _ up]; apply/negP => /(leader_childP conn)[_ _]; lia.
Qed.

Lemma along_tree_lawful v (down up : option message) : v < n ->
  sendable g (odflt [::] down) -> sendable g (odflt [::] up) ->
  lawful g (word_bits g) v (along_tree (station_of g v) down up).
Proof.
move=> lt small_down small_up; rewrite /along_tree /=; set first := (X in X ++ _).
have law : lawful g (word_bits g) v first.
  rewrite /first; case: (down) small_down => // m; apply/lawful_to_each/allP.
    exact: leader_children_uniq.
  by move=> u /(leader_childP conn)[].
case: ifPn => [_|below]; case: up small_up => [m /= small|_]; rewrite ?cats0 //.
rewrite /lawful cats1 /unzip1 map_rcons rcons_uniq all_rcons /= small.
case/andP: law => -> ->; case: (leader_parentP conn lt below) => _ -> _.
by rewrite /first; case: (down) => // ?; rewrite -map_comp map_id parent_not_child.
Qed.

Context (down up : nat -> option message).
Local Notation inbox := (mail_to n (fun u => along_tree (station_of g u) (down u) (up u))).

Let words_from (a : pred nat) v : v < n -> [seq m.2 | m <- inbox v & a m.1] =
  flatten [seq (if (v != 0) && (leader_parent g v == u) then seq_of_opt (down u) else [::]) ++
               (if (u != 0) && (leader_parent g u == v) then seq_of_opt (up u) else [::])
          | u <- iota 0 n & a u].
Proof.
move=> lt; rewrite /mail_to; elim: (iota 0 n) => //= u s IH.
rewrite filter_cat map_cat {}IH filter_map -map_comp /preim /=.
case: (a u); rewrite ?filter_pred0 // filter_predT /= filter_cat map_cat; congr ((_ ++ _) ++ _).
  case: (down u) => [m|]; last by rewrite if_same.
  rewrite filter_map -map_comp -[filter _ _]/(filter (pred1 v) _).
  have := mem_leader_children g u v; rewrite lt /= => <-; case: ifPn => [inside|].
    by rewrite filter_pred1_uniq ?leader_children_uniq.
  by rewrite -has_pred1 has_filter negbK => /eqP->.
by case: (up u) => [m|] /=; case: (u == 0) => //=; case: ifP.
Qed.

Lemma from_parent_along v : v < n ->
  from_parent (station_of g v) (inbox v) = if v == 0 then None else down (leader_parent g v).
Proof.
move=> lt; rewrite /from_parent (words_from (fun u => Some u == _)) //=.
case: ifPn => [_|below]; first by rewrite filter_pred0.
have [inside _ _] := leader_parentP conn lt below.
rewrite -[filter _ _]/(filter (pred1 _) _) filter_pred1_uniq ?iota_uniq ?mem_iota //= eqxx.
by move: (parent_not_child v lt below); rewrite mem_leader_children inside /= => ->; case: down.
Qed.

Lemma from_children_along v : v < n ->
  from_children (station_of g v) (inbox v) = pmap up (leader_children g v).
Proof.
move=> lt; rewrite /from_children (words_from (fun u => Some u != _)) //= /leader_children.
have : all (gtn n) (iota 0 n) by apply/allP => u /[!mem_iota].
elim: (iota 0 n) => //= u s IH /andP[inside /IH{IH}].
have -> : (Some u == (if v == 0 then None else Some (leader_parent g v))) =
    (v != 0) && (leader_parent g v == u) by case: (v == 0) => //; apply: eq_sym.
case E: (_ && _) => /=; last by rewrite E => ->; case: ifP => //= _; case: up.
case/andP: E => /(parent_not_child v lt) + /eqP E.
by rewrite E mem_leader_children inside /= => ->.
Qed.

End AlongTree.
