(** * Who hears what, and when, while the leader's tree grows

    A node at depth d, whose subtree reaches depth e, floods in round d + 1, echoes in round
    2e - d + 3, and passes D on in round 2D + 3 + d. LeaderTree.v shows that the nodes keep to this
    timetable. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Import Station.
From Congest Require Import BreadthFirst.

Section Timetable.
Context {g : digraph} (conn : connected g).
Local Notation n := (order g).
Local Notation D := (leader_depth g).
Local Notation level := (leader_distance g).
Local Notation children := (leader_children g).
Local Notation parent v := (if v == 0 then None else Some (leader_parent g v%bool)).

Definition deepest v := \max_(x <- descendants g v) level x.

(** The round in which v has all its echoes. *)
Definition echo v := 2 * deepest v + 3 - level v.

Lemma deepest_leader : deepest 0 = D.
Proof. by rewrite /deepest descendants_leader // leader_depthE. Qed.

Lemma deepestE {v} : v < n -> deepest v = maxn (level v) (\max_(u <- children v) deepest u).
Proof. exact: big_descendants. Qed.

Lemma deepest_range {v} : v < n -> level v <= deepest v <= D.
Proof.
move=> lt; rewrite {1}deepestE // leq_maxl; apply/bigmax_leqP_seq => x.
by rewrite mem_filter mem_iota => /and3P[_ _ /level_le_depth].
Qed.

Lemma deepest_child {v u} : v < n -> u \in children v ->
  level u = (level v).+1 /\ level u <= deepest u <= deepest v.
Proof.
move=> lt /[dup] child /(leader_childP conn)[/deepest_range/andP[-> _] _ ->].
by rewrite (deepestE lt) (big_rem u) //= maxnCA leq_maxl.
Qed.

Lemma deepest_reached {v} : v < n ->
  deepest v = level v \/ exists2 u, u \in children v & deepest u = deepest v.
Proof.
move/deepestE->; rewrite big_seq; elim/big_ind: _ => [|a b|u child].
- by rewrite maxn0; left.
- by rewrite [maxn a b]/maxn; case: ifP.
by rewrite /maxn; case: ifP; [right; exists u | left].
Qed.

Definition awaited r v := count (fun u => r <= echo u) (children v).

Lemma awaited_gt0 {r v} : v < n -> level v + 3 <= r -> (0 < awaited r v) = (r < echo v).
Proof.
move=> lt late; rewrite -has_count /echo; apply/hasP/idP => [[u /(deepest_child lt)]|]; first lia.
have [|[u child same] early] := deepest_reached lt; first by lia.
by exists u => //; have := deepest_child lt child; lia.
Qed.

Definition receivers r v :=
  if r == (level v).+1 then neighbours g v else
  if r == 2 * D + 3 + level v then children v else
  if (r == echo v) && (v != 0) then [:: leader_parent g v] else [::].

Definition words r v : message :=
  if r == (level v).+1 then [:: Some (level v); parent v] else
  [:: Some (if r == 2 * D + 3 + level v then D else deepest v); None].

Definition sent r v := to_each (receivers r v) (words r v).

Lemma receivers_uniq r v : uniq (receivers r v).
Proof. by rewrite /receivers; do ![case: ifP => _]; rewrite // filter_uniq ?iota_uniq. Qed.

Lemma inboxE r v :
  mail_to n (sent r) v = [seq (u, words r u) | u <- iota 0 n & v \in receivers r u].
Proof. by apply: mail_to_each => u _; rewrite receivers_uniq. Qed.

Lemma mem_receivers r {u v} : u < n -> v < n -> (v \in receivers r u) =
  [|| (r == (level u).+1) && linked g v u, (r == 2 * D + 2 + level v) && (v \in children u)
    | (r == echo u) && (u \in children v)].
Proof.
move=> un vn; have := deepest_range un; rewrite /receivers (mem_leader_children g v u) un /=.
have /implyP : v \in children u -> level v == (level u).+1 by case/(leader_childP conn)=> _ _ ->.
rewrite -(level_eq0 conn un) /echo !(fun_if (fun s => v \in s)) inE in_nil mem_neighbours.
rewrite linked_sym [v == _]eq_sym; move: (v \in _) (linked _ _ _) (_ == v) => a b c.
by do ![case: ifP]; lia.
Qed.

(** What the levels of two nodes say, if they are neighbours, or parent and child. *)
Lemma levels {u v} : u < n -> v < n ->
  [&& linked g v u ==> (level u <= (level v).+1) && (level v <= (level u).+1),
      (u \in children v) ==> [&& linked g v u, level u == (level v).+1 & deepest u <= deepest v],
      level u <= deepest u & deepest v <= D].
Proof.
move=> un vn; case/andP: (deepest_range un) => -> _; case/andP: (deepest_range vn) => _ ->.
rewrite !andbT; apply/andP; split; apply/implyP.
  by move=> near; rewrite !level_linked // linked_sym.
by move=> /[dup] /(deepest_child vn)[-> /andP[_ ->]] /(leader_childP conn)[_ -> _]; rewrite eqxx.
Qed.

Lemma early_inbox {r v} : v < n -> r <= level v -> mail_to n (sent r) v =
  if r == level v then [seq (u, words r u) | u <- one_level_up g v] else [::].
Proof.
move=> vn early; rewrite inboxE (@eq_in_filter _ _
  (fun u => (r == level v) && (linked g v u && ((level u).+1 == level v)))).
  by case: ifP; rewrite ?filter_pred0.
by move=> /= u /[!mem_iota] /= un; rewrite mem_receivers // /echo; have := levels un vn; lia.
Qed.

Lemma flood_names_children {v} : v < n ->
  [seq m.1 | m <- mail_to n (sent (level v + 2)) v & nth None m.2 1 == Some v] = children v.
Proof.
move=> vn; rewrite inboxE filter_map -map_comp map_id -filter_predI.
apply: eq_in_filter => /= u /[!mem_iota] /=; rewrite add0n => un; have := levels un vn.
rewrite mem_receivers // /words (mem_leader_children g v u) un /=.
by case: ifP => /=; case: (u == 0); rewrite //= ?(inj_eq Some_inj); lia.
Qed.

Lemma echo_inbox {r v} : v < n -> level v + 3 <= r < echo v -> mail_to n (sent r) v =
  [seq (u, words r u) | u <- children v & echo u == r].
Proof.
move=> vn now; rewrite inboxE -filter_predI; congr map.
apply: eq_in_filter => /= u /[!mem_iota] /=; rewrite add0n => un; have := levels un vn.
have := mem_leader_children g v u; rewrite un /= => <-; rewrite mem_receivers //.
have /implyP : v \in children u -> 0 < level v by case/(leader_childP conn)=> _ _ ->.
by move: now; rewrite /echo; move: (_ \in _) (_ \in _) (linked _ _ _); clear; lia.
Qed.

Lemma late_inbox {r v} : v < n -> v != 0 -> echo v <= r -> mail_to n (sent r) v =
  if r == 2 * D + 2 + level v then [:: (leader_parent g v, [:: Some D; None])] else [::].
Proof.
move=> vn below late; have [pn _ up] := leader_parentP conn vn below.
rewrite inboxE (@eq_in_filter _ _
  (fun u => (r == 2 * D + 2 + level v) && (u == leader_parent g v))).
  case: ifP => now; rewrite ?filter_pred0 // filter_pred1_uniq ?iota_uniq ?mem_iota //=.
  by rewrite /words ifF ?ifT //; lia.
move=> /= u /[!mem_iota] /= un; rewrite mem_receivers // (mem_leader_children g u v) vn below /=.
move: late (levels un vn) (deepest_range vn); rewrite /echo [u == _]eq_sym.
by move: (_ \in _) (linked _ _ _) (_ == u); clear; lia.
Qed.

End Timetable.
