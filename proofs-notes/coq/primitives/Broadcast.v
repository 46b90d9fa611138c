(** * The pipelined broadcast: any nodes' items, to all nodes

    A sum tells all nodes the number k of items. Items then climb to the leader, one per link and
    round, and the leader sends each straight down. All nodes end with the same list, after
    4D + k - 1 rounds, or 2D if there is no item. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop zify.
From Congest Require Export Convergecast.
From Congest Require Import BreadthFirst.
From Congest Require Import BroadcastQueues.

(** A node holds the items that wait to climb, and those that it has heard, last first. *)
Definition broadcast_step (st : station) : stepper (seq message * seq message) := fun _ inbox s =>
  let climbing := if from_children st inbox is (_ :: _) as new then s.1 ++ new else s.1 in
  let down := if station_parent st then from_parent st inbox else ohead climbing in
  ((behead climbing, seq_of_opt down ++ s.2), along_tree st down (ohead climbing)).

Definition broadcast (st : station) (items : seq message) : program (seq message) :=
  let* k := sum_of_all st (size items) in
  if k == 0 then Halt [::] else
  let* s := for_rounds (2 * tree_depth st + k - 1) (broadcast_step st) restless (items, [::]) in
  Halt (rev s.2).

(** Each node offers a list of ids as one-word items; all get them sorted. *)
Definition broadcast_ids (st : station) (ids : seq nat) : program (seq nat) :=
  let* heard := broadcast st [seq [:: Some u] | u <- ids] in
  Halt (sort leq [seq number_at m 0 | m <- heard]).

Definition broadcast_members (me : view) (st : station) (inside : bool) : program (seq nat) :=
  broadcast_ids st (if inside then [:: self me] else [::]).

(** The (id, count) of each node that speaks, by id. *)
Definition broadcast_counts (me : view) (st : station) (x : nat) (speaks : bool)
    : program (seq (nat * nat)) :=
  let* heard := broadcast st (if speaks then [:: numbers [:: self me; x]] else [::]) in
  Halt (sort (relpre fst leq) [seq (number_at m 0, number_at m 1) | m <- heard]).

Module Climbing.
Section Climbing.
Context {g : digraph} (conn : connected g) (items : nat -> seq message).
Local Notation n := (order g).
Local Notation level := (leader_distance g).
Local Notation children := (leader_children g).
Local Notation queue := (@queue g items).
Local Notation released := (@released g items).
Local Notation up := (@up g items).

Definition sent r v := along_tree (station_of g v) (up (r - level v) 0) (up r v).
Definition state r v :=
  (if r is t.+1 then behead (queue t v) else items v, rev (released (r - level v) 0)).

Lemma stepE r v : v < n ->
  broadcast_step (station_of g v) r.+1 (mail_to n (sent r) v) (state r v) =
  (state r.+1 v, sent r.+1 v).
Proof.
move=> lt; rewrite /broadcast_step from_children_along // from_parent_along //.
set climbing := if pmap _ _ is _ :: _ then _ else _; have -> : climbing = queue r v.
  rewrite /climbing; case: (r) => [|t] /=; last by case: pmap; rewrite ?cats0.
  by have -> : pmap (fun=> @None message) (children v) = [::] by elim: (children v).
set down := if station_parent _ then _ else _; have -> : down = up (r.+1 - level v) 0.
  rewrite /down /=; case: (eqVneq v 0) => [->|/(leader_parentP conn lt)[_ _ ->]] //.
  by rewrite level_leader.
congr (_, _, _); rewrite [(state _ _).2]/=; case: (leqP (level v) r) => [late|early].
  by rewrite subSn //= rev_cat; case: ohead.
by have [-> ->] : r.+1 - level v = 0 /\ r - level v = 0 by lia.
Qed.

Hypothesis small : forall v, v < n -> all (sendable g) (items v).

Lemma climbs R : follows g (word_bits g) (fun v => broadcast_step (station_of g v)) state sent R.
Proof.
split=> [v _|r v _ /stepE->|r v _ /stepE->|r v _ lt] //.
  by rewrite /sent /along_tree; case: station_parent.
by apply: along_tree_lawful; rewrite ?up_small ?conn.1.
Qed.

End Climbing.
End Climbing.

Theorem broadcast_runs g (items : nat -> seq message) : connected g ->
  let every := flatten [seq items u | u <- iota 0 (order g)] in
  all (sendable g) every -> in_word g (size every) ->
  exists2 heard, perm_eq heard every &
    within g (fun v => broadcast (station_of g v) (items v)) (4 * leader_depth g + size heard)
      (fun=> heard).
Proof.
move=> conn every /allP fit few; have each := heard_all conn items.
have small v : v < order g -> all (sendable g) (items v).
  by move=> lt; apply/allP => m own; apply/fit/flatten_mapP; exists v; rewrite ?mem_iota.
exists (heard (g := g) items) => //; set D := leader_depth g; set k := size _.
apply: (@within_le _ _ _ _ (2 * D + (2 * D + k - 1))); last by lia.
apply: within_bind (sum_of_all_runs g (fun v => size (items v)) conn _) _.
  by rewrite (map_comp size items) -size_flatten.
rewrite (map_comp size items) -size_flatten -(perm_size each) -/k.
case: eqP => [/size0nil->|some]; first exact: within_halt.
apply: (within_map (mid := Climbing.state (g := g) items (2 * D + k - 1).+1)).
  by apply: (for_rounds_within (alarm := fun=> restless) (Climbing.climbs conn items small _));
    first exact: restless_idle.
move=> v /level_le_depth deep; rewrite revK released_late // -(perm_size each) -/k.
by rewrite -/D in deep *; lia.
Qed.

(** Items of any type that fits into a message, with a local step at the end. *)
Lemma broadcast_coded {T : eqType} {A} (write : T -> message) read (finish : seq T -> A) out g
    (items : nat -> seq T) : let every := flatten [seq items u | u <- iota 0 (order g)] in
  connected g -> cancel write read ->
  {in every, forall x, sendable g (write x)} -> size every <= order g ->
  (forall heard, perm_eq heard every -> finish heard = out) ->
  within g (fun v => let* heard := broadcast (station_of g v) (map write (items v)) in
                     Halt (finish (map read heard))) (4 * leader_depth g + size every) (fun=> out).
Proof.
move=> every conn back /allP small /count_fits few ends.
have /= := broadcast_runs g (fun v => map write (items v)) conn.
rewrite (map_comp (map write) items) -map_flatten all_map size_map => /(_ small few)[heard each].
rewrite (perm_size each) size_map => ran.
by apply: within_map ran _ => v _; apply: ends; rewrite -[every](mapK back) perm_map.
Qed.

Theorem broadcast_ids_runs g (ids : nat -> seq nat) : connected g ->
  let every := flatten [seq ids u | u <- iota 0 (order g)] in
  all (gtn (order g)) every -> size every <= order g ->
  within g (fun v => broadcast_ids (station_of g v) (ids v)) (4 * leader_depth g + size every)
    (fun=> sort leq every).
Proof.
move=> conn every /allP inside few.
apply: (broadcast_coded (fun u => [:: Some u]) _ (sort leq)) => // [u /inside/id_fits|heard].
  by rewrite one_word_fits.
by move/(perm_sortP leq_total leq_trans anti_leq).
Qed.

Lemma flatten_speakers {T} (speaks : pred nat) (f : nat -> T) s :
  flatten [seq if speaks u then [:: f u] else [::] | u <- s] = [seq f u | u <- s & speaks u].
Proof. by elim: s => //= u s ->; case: ifP. Qed.

Lemma few_speakers (speaks : pred nat) n : size [seq u <- iota 0 n | speaks u] <= n.
Proof. by rewrite size_filter (leq_trans (count_size _ _)) ?size_iota. Qed.

Theorem broadcast_members_runs g (inside : nat -> bool) : connected g ->
  within g (fun v => broadcast_members (view_of g v) (station_of g v) (inside v))
    (4 * leader_depth g + order g) (fun=> [seq u <- iota 0 (order g) | inside u]).
Proof.
move/(broadcast_ids_runs g (fun v => if inside v then [:: v] else [::])).
rewrite /= flatten_speakers map_id (sorted_sort leq_trans); last first.
  exact/(sorted_filter leq_trans)/iota_sorted.
move=> ran; apply: within_le (ran _ _) _; rewrite ?leq_add2l ?few_speakers //.
by apply/allP => u; rewrite mem_filter mem_iota => /and3P[].
Qed.

Theorem broadcast_counts_runs g (x : nat -> nat) (speaks : nat -> bool) : connected g ->
  (forall v, in_word g (x v)) ->
  within g (fun v => broadcast_counts (view_of g v) (station_of g v) (x v) (speaks v))
    (4 * leader_depth g + order g) (fun=> [seq (u, x u) | u <- iota 0 (order g) & speaks u]).
Proof.
move=> conn small; set out := map _ _.
have /= := broadcast_coded (fun p => numbers [:: p.1; p.2])
  (fun m => (number_at m 0, number_at m 1)) (sort (relpre fst leq)) out g
  (fun v => if speaks v then [:: (v, x v)] else [::]) conn.
rewrite flatten_speakers => ran; apply: within_le (within_eq (ran _ _ _ _) _ _) _ => //.
- by case.
- move=> p /mapP[u]; rewrite mem_filter mem_iota => /and3P[_ _ /id_fits fits] ->.
  by rewrite two_words_fit fits small.
- by rewrite size_map few_speakers.
- move=> heard each.
  have -> : heard = [seq (u, x u) | u <- unzip1 heard].
    by rewrite -map_comp map_id_in // => p; rewrite (perm_mem each) => /mapP[u _ ->].
  rewrite sort_map; congr map; apply: (sorted_eq leq_trans anti_leq).
  + exact: (sort_sorted leq_total).
  + exact/(sorted_filter leq_trans)/iota_sorted.
  by rewrite perm_sort; have := perm_map fst each; rewrite -map_comp map_id.
- by move=> v _; case: (speaks v).
by rewrite leq_add2l size_map few_speakers.
Qed.
