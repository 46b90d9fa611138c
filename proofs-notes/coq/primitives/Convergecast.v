(** * Sums and maxima over all nodes, by waves up and down the leader's tree

    Each node has k values. After D + k - 1 rounds the leader has the k totals, and D rounds more
    tell one message to all nodes. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Export LeaderTree.
From Congest Require Import BreadthFirst.

Definition announce_step (st : station) : stepper message := fun r inbox own =>
  let down :=
    if station_parent st then from_parent st inbox else if r == 1 then Some own else None in
  (odflt own down, along_tree st down None).

(** Only the leader's message counts. *)
Definition announce (st : station) (m : message) : program message :=
  for_rounds (tree_depth st) (announce_step st) restless m.

Section Programs.
Context {T : Type} (op : T -> T -> T) (zero : T) (write : T -> message) (read : message -> T).

(** A node at depth d sends its subtree's total number i, from 1, in round D - d + i, just as those
    of its children arrive. It holds the values that are left, and the totals, last first. *)
Definition convergecast_step (st : station) : stepper (seq T * seq T) := fun r inbox s =>
  if (tree_depth st - station_depth st < r, s.1) is (true, own :: later) then
    let total := op own (foldr op zero (map read (from_children st inbox))) in
    ((later, total :: s.2), along_tree st None (Some (write total)))
  else (s, [::]).

Definition convergecast (st : station) (values : seq T) : program (seq T) :=
  let* s := for_rounds (tree_depth st + size values - 1) (convergecast_step st) restless
              (values, [::]) in
  Halt (if station_parent st then [::] else rev s.2).

Definition combine_all (st : station) (value : T) : program T :=
  let* totals := convergecast st [:: value] in
  let* m := announce st (write (head zero totals)) in Halt (read m).

End Programs.

Definition sums_to_leader : station -> seq nat -> program (seq nat) :=
  convergecast addn 0 (fun x => [:: Some x]) (number_at^~ 0).

Definition sum_of_all : station -> nat -> program nat :=
  combine_all addn 0 (fun x => [:: Some x]) (number_at^~ 0).

Definition maximum_of_all : station -> nat -> program nat :=
  combine_all maxn 0 (fun x => [:: Some x]) (number_at^~ 0).

Definition add_pairs (a b : nat * nat) : nat * nat := (a.1 + b.1, a.2 + b.2).

(** Two sums in one message of two words. *)
Definition sum_of_pairs : station -> nat * nat -> program (nat * nat) :=
  combine_all add_pairs (0, 0) (fun x => numbers [:: x.1; x.2])
    (fun m => (number_at m 0, number_at m 1)).

(** A single node sends nothing, so its message need not fit. *)
Theorem announce_runs g (m : nat -> message) : connected g -> (1 < order g -> sendable g (m 0)) ->
  within g (fun v => announce (station_of g v) (m v)) (leader_depth g) (fun=> m 0).
Proof.
move=> conn small; pose state r v := if leader_distance g v < r then m 0 else m v.
pose down r v := if r == (leader_distance g v).+1 then Some (m 0) else None.
pose sent r v := along_tree (station_of g v) (down r v) None.
have stepE r v : v < order g ->
    announce_step (station_of g v) r.+1 (mail_to (order g) (sent r) v) (state r v) =
    (state r.+1 v, sent r.+1 v).
  move=> lt; rewrite /announce_step from_parent_along // /sent /state /down /=.
  case: (eqVneq v 0) => [->|/(leader_parentP conn lt)[_ _ <-]] /=.
    by rewrite level_leader; case: r.
  by rewrite eqSS ltnS; case: ltngtP.
apply: (@for_rounds_within _ _ _ _ state sent _ (fun=> restless)) => //.
- split=> [v _|r v _ /stepE->|r v _ /stepE->|r v early lt] //.
    by rewrite /sent /along_tree; case: station_parent.
  apply: along_tree_lawful; rewrite // /down; case: ifP => // _; apply: small.
  by have := leader_depth_lt g conn; lia.
- exact: restless_idle.
by move=> v /level_le_depth; rewrite /state ltnS => ->.
Qed.

Section Totals.
Context {T : Type} {zero : T} (op : Monoid.com_law zero).
Context {write : T -> message} {read : message -> T}.
Hypothesis read_write : cancel write read.
Context {g : digraph} (conn : connected g).
Local Notation n := (order g).
Local Notation D := (leader_depth g).

(** The total of x over any part of the nodes fits into a message. *)
Definition totals_fit (x : nat -> T) : Prop :=
  forall part : pred nat, sendable g (write (\big[op/zero]_(u <- iota 0 n | part u) x u)).

Theorem convergecast_runs k (values : nat -> seq T) : 0 < k ->
  (forall v, v < n -> size (values v) = k) ->
  (forall i, i < k -> totals_fit (fun u => nth zero (values u) i)) ->
  within g (fun v => convergecast op zero write read (station_of g v) (values v)) (D + k - 1)
    (fun v => if v == 0 then mkseq (fun i => \big[op/zero]_(u <- iota 0 n) nth zero (values u) i) k
              else [::]).
Proof.
move=> some sizes small.
pose total v i := \big[op/zero]_(u <- descendants g v) nth zero (values u) i.
pose wait (v : nat) := D - leader_distance g v.
pose state r v := (drop (r - wait v) (values v), rev (mkseq (total v) (minn (r - wait v) k))).
pose up r v := if wait v < r <= wait v + k then Some (write (total v (r.-1 - wait v))) else None.
pose sent r v := along_tree (station_of g v) None (up r v).
pose step v := convergecast_step op zero write read (station_of g v).
have quiet v : along_tree (station_of g v) None None = [::].
  by rewrite /along_tree; case: station_parent.
have stepE r v : v < n ->
    step v r.+1 (mail_to n (sent r) v) (state r v) = (state r.+1 v, sent r.+1 v).
  move=> lt; rewrite /step /convergecast_step from_children_along // /sent /state {3}/up /=.
  rewrite -/(wait v) ltnS; case: (leqP (wait v)) => [due|early] /=; last first.
    by rewrite quiet (_ : r.+1 - _ = r - wait v) //; lia.
  rewrite subSn //; case: (ltnP r) => [more|over]; last first.
    by rewrite quiet !drop_oversize ?sizes ?(minn_idPr _) //; lia.
  rewrite (drop_nth zero) ?sizes ?(minn_idPl _) //; [|lia..].
  rewrite /mkseq -[(r - _).+1]addn1 iotaD map_cat rev_cat addn1 /= add0n.
  set x := op _ _; suff -> : x = total v (r - wait v) by [].
  rewrite /total big_descendants //; congr (op _ _).
  have /allP : {in leader_children g v, forall u, wait v == (wait u).+1}.
    by move=> u /(leader_childP conn)[/level_le_depth + _]; rewrite /wait; lia.
  elim: (leader_children g v) => [|u s IH /andP[/eqP next /IH]]; rewrite ?big_nil // big_cons => <-.
  by rewrite /= [up r u]ifT /= ?read_write 1?(_ : r.-1 - _ = r - wait v) //; lia.
apply: (within_map (mid := state (D + k - 1).+1)); last first.
  move=> v lt /=; case: eqP => // ->; rewrite revK /wait level_leader (minn_idPr _); last by lia.
  by rewrite /total descendants_leader.
apply: (within_eq (P := fun v => for_rounds (D + k - 1) (step v) restless (values v, [::])));
  [|by move=> v /sizes->|by move=> v _].
apply: (@for_rounds_within _ _ _ _ state sent _ (fun=> restless)) => //.
- split=> [v _|r v _ /stepE->|r v _ /stepE->|r v _ lt] //; first exact: quiet.
  apply: along_tree_lawful; rewrite // /up; case: ifP => //= due.
  by rewrite /total big_filter; apply: small; lia.
- exact: restless_idle.
by move=> v _; rewrite /state sub0n drop0 min0n.
Qed.

Theorem combine_all_runs (x : nat -> T) : totals_fit x ->
  within g (fun v => combine_all op zero write read (station_of g v) (x v)) (2 * D)
    (fun=> \big[op/zero]_(u <- iota 0 n) x u).
Proof.
move=> small; rewrite (_ : 2 * D = D + 1 - 1 + D); last by lia.
apply: within_bind (convergecast_runs 1 (fun v => [:: x v]) _ _ _) _ => //; first by case.
apply: within_map (announce_runs _ _ conn _) _ => /= [_|v _]; first exact: small.
by rewrite read_write.
Qed.

End Totals.

Local Notation addition := [the Monoid.com_law 0 of addn].
Local Notation maximum := [the Monoid.com_law 0 of maxn].

Lemma part_of_sum_fits bits (x : nat -> nat) s (part : pred nat) :
  word_fits bits (sumn (map x s)) -> word_fits bits (\sum_(u <- s | part u) x u).
Proof. by move/word_le; apply; rewrite sumnE big_map [X in _ <= X](bigID part) leq_addr. Qed.

Theorem sums_to_leader_runs g k (values : nat -> seq nat) : connected g -> 0 < k ->
  (forall v, v < order g -> size (values v) = k) ->
  (forall i, i < k -> in_word g (sumn [seq nth 0 (values u) i | u <- iota 0 (order g)])) ->
  within g (fun v => sums_to_leader (station_of g v) (values v)) (leader_depth g + k - 1)
    (fun v => if v == 0
              then mkseq (fun i => sumn [seq nth 0 (values u) i | u <- iota 0 (order g)]) k
              else [::]).
Proof.
move=> conn some sizes small.
apply: within_eq (convergecast_runs addition _ conn k values some sizes _) (fun _ _ => erefl) _.
- by [].
- by move=> i /small fits part; rewrite one_word_fits part_of_sum_fits.
by move=> v _; case: ifP => // _; apply: eq_mkseq => i; rewrite sumnE big_map.
Qed.

Theorem sum_of_all_runs g (x : nat -> nat) : connected g ->
  in_word g (sumn [seq x u | u <- iota 0 (order g)]) ->
  within g (fun v => sum_of_all (station_of g v) (x v)) (2 * leader_depth g)
    (fun=> sumn [seq x u | u <- iota 0 (order g)]).
Proof.
move=> conn small; rewrite sumnE big_map; apply: (combine_all_runs addition) => // part.
by rewrite one_word_fits part_of_sum_fits.
Qed.

Theorem maximum_of_all_runs g (x : nat -> nat) : connected g ->
  in_word g (foldr maxn 0 [seq x u | u <- iota 0 (order g)]) ->
  within g (fun v => maximum_of_all (station_of g v) (x v)) (2 * leader_depth g)
    (fun=> foldr maxn 0 [seq x u | u <- iota 0 (order g)]).
Proof.
rewrite foldrE big_map => conn small; apply: (combine_all_runs maximum) => // part.
by rewrite one_word_fits (word_le small) // [X in _ <= X](bigID part) leq_maxl.
Qed.

Theorem sum_of_pairs_runs g (x : nat -> nat * nat) : connected g ->
  in_word g (sumn [seq (x u).1 | u <- iota 0 (order g)]) ->
  in_word g (sumn [seq (x u).2 | u <- iota 0 (order g)]) ->
  within g (fun v => sum_of_pairs (station_of g v) (x v)) (2 * leader_depth g)
    (fun=> (sumn [seq (x u).1 | u <- iota 0 (order g)],
            sumn [seq (x u).2 | u <- iota 0 (order g)])).
Proof.
have assoc : associative add_pairs by move=> a b c; rewrite /add_pairs /= !addnA.
have swap : commutative add_pairs by move=> a b; rewrite /add_pairs addnC [a.2 + _]addnC.
have left : left_id (0, 0) add_pairs by case.
have right : right_id (0, 0) add_pairs by move=> a; rewrite swap.
(* MathComp 1 nests the structures of a commutative monoid, and MathComp 2 lists their laws. *)
pose op : Monoid.com_law (0, 0) :=
  ltac:(first [by exists add_pairs; do 2!split | by unshelve eexists; first exists add_pairs]).
have sums s (part : pred nat) : \big[op/(0, 0)]_(u <- s | part u) x u =
    (\sum_(u <- s | part u) (x u).1, \sum_(u <- s | part u) (x u).2).
  by elim: s => [|u s IH]; rewrite ?big_nil // !big_cons IH; case: ifP.
move=> conn small1 small2; rewrite !sumnE !big_map -sums.
apply: (combine_all_runs op); [by case | exact: conn | move=> part].
by rewrite sums two_words_fit !part_of_sum_fits.
Qed.
