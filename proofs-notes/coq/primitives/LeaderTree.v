(** * The nodes build the leader's tree

    Before, a node knows its links; after 3D + 2 rounds, its station. A flood from the leader gives
    parents and children, an echo measures D, and a last wave tells all nodes D, and with it the
    round in which to stop. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Export Station.
From Congest Require Import BreadthFirst.
From Congest Require Import LeaderTreeMail.

Inductive growth :=
| Unreached
| Joined (parent : option nat) (depth : nat)
| Listening (parent : option nat) (depth : nat) (children : seq nat) (awaited : nat)
| Echoed (parent : option nat) (depth : nat) (children : seq nat)
| Told (st : station).

Definition join_tree (me : view) parent depth : growth * mail :=
  (Joined parent depth, to_each (map neighbour (links me)) [:: Some depth; parent]).

Definition spread_depth parent depth children D : growth * mail :=
  (Told (Station parent depth children D), to_each children [:: Some D; None]).

Definition await_echoes parent depth children awaited deepest : growth * mail :=
  if 0 < awaited then (Listening parent depth children awaited, [::]) else
  if parent is Some p then (Echoed parent depth children, [:: (p, [:: Some deepest; None])])
  else spread_depth parent depth children deepest.

(** The last echoes to arrive are those of the deepest subtrees. *)
Definition grow_tree (me : view) : stepper growth := fun r inbox s =>
  let heard := number_at (head (0, [::]) inbox).2 0 in
  match s with
  | Unreached =>
      if self me == 0 then join_tree me None 0 else
      if inbox is first :: _ then join_tree me (Some first.1) heard.+1 else (s, [::])
  | Joined parent depth =>
      if r < depth + 3 then (s, [::]) else
      let children := [seq m.1 | m <- inbox & nth None m.2 1 == Some (self me)] in
      await_echoes parent depth children (size children) depth
  | Listening parent depth children awaited =>
      await_echoes parent depth children (awaited - size inbox) heard
  | Echoed parent depth children =>
      if inbox is _ :: _ then spread_depth parent depth children heard else (s, [::])
  | Told _ => (s, [::])
  end.

Definition tree_is_grown (r : nat) (s : growth) : bool :=
  if s is Told st then r == 3 * tree_depth st + 3 else false.

Definition build_leader_tree (me : view) : program station :=
  let* s := until_halted (grow_tree me) tree_is_grown (3 * network_size me) Unreached in
  Halt (if s is Told st then st else Station None 0 [::] 0).

Module Growing.

(** Takes each branch that arithmetic decides. *)
Ltac branch := repeat match goal with |- context [if ?c then _ else _] =>
  first [have -> : c = true by lia | have -> : c = false by lia]; cbv iota end.

Section Growing.
Context {g : digraph} (conn : connected g).
Local Notation n := (order g).
Local Notation D := (leader_depth g).
Local Notation level := (leader_distance g).
Local Notation children := (leader_children g).
Local Notation parent v := (if v == 0 then None else Some (leader_parent g v%bool)).
Local Notation deepest := (@deepest g).
Local Notation echo := (@echo g).
Local Notation awaited := (@awaited g).
Local Notation receivers := (@receivers g).
Local Notation words := (@words g).
Local Notation sent := (@sent g).

Definition state r v :=
  if r <= level v then Unreached else
  if r < level v + 3 then Joined (parent v) (level v) else
  if r < echo v then Listening (parent v) (level v) (children v) (awaited r v) else
  if r < 2 * D + 3 + level v then Echoed (parent v) (level v) (children v) else
  Told (station_of g v).

Lemma await_echoesE {r v} e : v < n -> level v + 3 <= r <= echo v ->
  (r = echo v -> e = deepest v) ->
  await_echoes (parent v) (level v) (children v) (awaited r v) e = (state r v, sent r v).
Proof.
move=> vn /andP[late early] last; have range := deepest_range conn vn.
rewrite /await_echoes awaited_gt0 // /state /sent /receivers /words.
have [-> -> ->] : [/\ r <= level v = false, r < level v + 3 = false & r == (level v).+1 = false].
  by split; lia.
case: ltngtP early => // [before|now] _; first by rewrite /echo in before; branch.
rewrite last // {}now /echo; case: (eqVneq v 0) => [->|].
  by rewrite (deepest_leader conn) /station_of level_leader subn0 addn0 ltnn !eqxx.
by rewrite -(level_eq0 conn vn) => below; branch.
Qed.

Lemma grow_treeE r v : v < n ->
  grow_tree (view_of g v) r.+1 (mail_to n (sent r) v) (state r v) = (state r.+1 v, sent r.+1 v).
Proof.
move=> vn; have range := deepest_range conn vn; have top := level_eq0 conn vn.
have echoE : echo v = 2 * deepest v + 3 - level v by [].
have quiet : r != level v -> r.+1 != echo v -> r != 2 * D + 2 + level v -> sent r.+1 v = [::].
  by move=> *; rewrite /sent /receivers !ifF //; lia.
rewrite {1}/state; case: ifPn => [unreached|reached].
  rewrite /= early_inbox //; case: (eqVneq r (level v)) => [->|early]; last first.
    by rewrite quiet /state; [branch | lia..].
  rewrite /join_tree neighbours_of_view /state /sent /receivers /words ltnn eqxx.
  rewrite [_ < _](_ : _ = true); last by lia.
  case: ifPn => [/eqP->|below]; rewrite ?level_leader // one_level_up_head //=.
  by case: (leader_parentP conn vn below) => _ _ ->; rewrite eqxx.
case: ifPn => [joined|settled] /=.
  case: ifPn => [early|now]; first by rewrite quiet /state; [branch | lia..].
  have {now} E : r = level v + 2 by lia.
  rewrite [in mail_to _ _ _]E flood_names_children // -(await_echoesE (level v)) //; [|lia|lia].
  congr await_echoes; apply/esym/eqP; rewrite -all_count; apply/allP => u /(deepest_child conn vn).
  by rewrite /echo; lia.
case: ifPn => [listening|echoed] /=.
  rewrite echo_inbox ?size_map ?size_filter //; last by lia.
  have split : awaited r v = awaited r.+1 v + count (fun u => echo u == r) (children v).
    by rewrite /awaited; elim: (children v) => //= u s ->; clear; lia.
  rewrite split addnK; apply: await_echoesE => // [|last]; first by lia.
  have : 0 < count (fun u => echo u == r) (children v).
    by have := @awaited_gt0 g conn r v vn; have := @awaited_gt0 g conn r.+1 v vn; lia.
  rewrite -size_filter => /(mem_nth 0); rewrite nth0 mem_filter; case E: filter => [|u s] /=.
    by move=> inside; move: E => /(congr1 (fun s => 0 \in s)); rewrite mem_filter inside.
  case/andP=> + /(deepest_child conn vn); rewrite {1}/echo => ? ?.
  by rewrite /words !ifF /number_at /=; lia.
case: ifPn => [waiting|told] /=; last first.
  by rewrite quiet /state; [branch | lia..].
have below : v != 0.
  apply: contraNneq echoed => E.
  by move: waiting; rewrite /echo E (deepest_leader conn) level_leader; lia.
rewrite late_inbox //; last by lia.
case: (r =P _) => now; last by rewrite quiet /state; [branch | lia..].
by rewrite /state /sent /receivers /words /station_of; branch.
Qed.

Lemma words_fit r v : v < n -> sendable g (words r v).
Proof.
move=> vn; have range := deepest_range conn vn; have deep := leader_depth_lt g conn.
rewrite /words /message_fits; case: ifP => _ /=; rewrite id_fits //=; try by [lia | case: ifP; lia].
by case: ifPn => // /(leader_parentP conn vn)[/id_fits->].
Qed.

Lemma grows :
  follows g (word_bits g) (fun v => grow_tree (view_of g v)) state sent (3 * D + 2).
Proof.
split=> [v vn|r v _ /grow_treeE->|r v _ /grow_treeE->|r v _ vn] //.
  by have := deepest_range conn vn; rewrite /sent /receivers /echo => ?; rewrite !ifF //; lia.
apply: lawful_to_each (receivers_uniq _ _) _ (words_fit _ _ vn).
apply/allP => u; rewrite /receivers; case: ifP => _; first by rewrite mem_neighbours.
case: ifP => _; first by case/(leader_childP conn).
by case: ifP => // /andP[_ /(leader_parentP conn vn)[_ ? _]] /[!inE] /eqP->.
Qed.

End Growing.
End Growing.

Theorem build_leader_tree_runs g : connected g ->
  within g (fun v => build_leader_tree (view_of g v)) (3 * leader_depth g + 2) (station_of g).
Proof.
move=> conn; apply: (within_map (mid := Growing.state (g := g) (3 * leader_depth g + 2).+1)).
  eexists; last apply: (until_halted_traces (halts := fun=> tree_is_grown) (limit := 3 * order g)
                                            (Growing.grows conn)).
  - by rewrite size_wire.
  - by have := leader_depth_lt g conn; rewrite /=; lia.
  move=> r v _ /(deepest_range conn); rewrite /Growing.state /echo.
  by do ![case: ifP => /=]; lia.
move=> v /(deepest_range conn) range.
by rewrite /Growing.state /echo; Growing.branch.
Qed.
