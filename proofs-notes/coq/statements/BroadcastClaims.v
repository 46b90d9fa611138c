(** * Lemmas A.1 and A.2: the leader's tree, and broadcasts over it *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import Broadcast.
From Congest Require Import BreadthFirst.
From Congest Require Import SmallNetwork.

(** The stations form the breadth-first tree of node 0 with smallest-id parents, of depth D. *)
Definition breadth_first (g : digraph) (st : nat -> station) (D : nat) : Prop :=
  let depth v := station_depth (st v) in
  (exists2 v, v < order g & depth v = D) /\
  forall v, v < order g ->
    [/\ exists2 p, steps (linked g) 0 p v & size p = depth v,
        forall p, steps (linked g) 0 p v -> depth v <= size p,
        if station_parent (st v) is Some u
        then [/\ linked g v u, (depth u).+1 = depth v &
                 forall u', linked g v u' -> (depth u').+1 = depth v -> u <= u']
        else v = 0,
        station_children (st v) = [seq u <- iota 0 (order g) | station_parent (st u) == Some v] &
        depth v <= D /\ tree_depth (st v) = D].

Lemma stations_are_breadth_first g : connected g -> breadth_first g (station_of g) (leader_depth g).
Proof.
move=> conn; split=> [|v lt]; [exact: leader_depth_reached | split=> /=].
- exact/walk_endsP/level_found/level_lt.
- by move=> p walk; apply/level_least/walk_endsP; exists p.
- case: eqVneq => // /(leader_parentP conn lt)[_ near up].
  by split=> //; apply: leader_parent_least.
- by apply: eq_filter => u; case: (u == 0).
by rewrite level_le_depth.
Qed.

(** The nodes build the breadth-first tree. Over it, k items that start at any nodes reach every
    node, each exactly once, in at most 4D + k rounds. An item is one message, and k
    fits into a word. *)
Definition claim_A_1 : Prop := forall g, connected g ->
  let D := leader_depth g in
  [/\ within g (fun v => build_leader_tree (view_of g v)) (3 * D + 2) (station_of g),
      breadth_first g (station_of g) D &
      forall items : nat -> seq message,
        let every := flatten [seq items u | u <- iota 0 (order g)] in
        all (sendable g) every -> in_word g (size every) ->
        exists2 heard, perm_eq heard every &
          within g (fun v => broadcast (station_of g v) (items v)) (4 * D + size every)
            (fun=> heard)].

(** @proves{A.1} *)
Theorem holds_A_1 : claim_A_1.
Proof.
move=> g conn; split; [exact: build_leader_tree_runs | exact: stations_are_breadth_first |].
move=> items every small /(broadcast_runs g items conn small)[heard each].
by rewrite (perm_size each); exists heard.
Qed.

(** Node v starts with v items. *)
Example premise_A_1 : let items v := [seq numbers [:: v; i] | i <- iota 0 v] in
  let every := flatten [seq items u | u <- iota 0 5] in
  [/\ connected small_network, all (sendable small_network) every &
      in_word small_network (size every)].
Proof. by split; [exact: small_network_connected | lazy ..]. Qed.

(** One item from each node reaches every node, each exactly once, in at most 4D + n rounds. *)
Definition claim_A_2 : Prop := forall g (item : nat -> message), connected g ->
  (forall v, v < order g -> sendable g (item v)) ->
  exists2 heard, perm_eq heard [seq item u | u <- iota 0 (order g)] &
    within g (fun v => broadcast (station_of g v) [:: item v]) (4 * leader_depth g + order g)
      (fun=> heard).

(** @proves{A.2} *)
Theorem holds_A_2 : claim_A_2.
Proof.
move=> g item /holds_A_1[_ _ /(_ (fun v => [:: item v]))] + small.
rewrite /= flatten_map1 size_map size_iota; apply; last exact: count_fits.
by rewrite all_map; apply/allP => v /[!mem_iota] /small.
Qed.

Example premise_A_2 : let item v := numbers [:: v; 2 * v] in
  connected small_network /\ forall v, v < 5 -> sendable small_network (item v).
Proof.
split=> [|v lt]; first exact: small_network_connected.
rewrite two_words_fit (@id_fits small_network v lt).
exact (@double_fits small_network _ (leq_mul (leqnn 2) (ltnW lt))).
Qed.
