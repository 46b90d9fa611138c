(** * Protocols as a state and a step

    As in the C++, a step gets the round, from 1, with the mail sent in the round before, and a run
    of R rounds has a step R + 1 that only reads. A node is stepped when it has mail or its alarm
    rings. If the steps that it sleeps through would have done nothing, the run is the one in which
    all nodes are stepped in every round, and proofs need to follow only that one. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Sequence.

Set Implicit Arguments.
Unset Strict Implicit.

Definition stepper (S : Type) : Type := nat -> mail -> S -> S * mail.

Section OneNode.
Variables (S : Type) (step : stepper S).

(** After the step of round r, [alarm r s] is the next round in which to act without mail, and
    [halts r s] says whether to stop. *)
Variables (alarm : nat -> S -> nat) (halts : nat -> S -> bool).

Fixpoint step_from (fuel r : nat) (inbox : mail) (s : S) : program S :=
  let: (s', outbox) := step r inbox s in
  if halts r s' then Halt s' else
  if fuel is rest.+1 then
    let wake := maxn r.+1 (alarm r s') in
    Send outbox (wake - r.+1) (fun left inbox => step_from rest (wake - left) inbox s')
  else Halt s'.

Definition sleeps_soundly : Prop := forall r s later,
  0 < r -> r < later < alarm r s -> step later [::] s = (s, [::]) /\ ~~ halts later s.

End OneNode.

(** Alarms: for the next round, and for no round before the given one. *)
Definition restless {S} (r : nat) (_ : S) : nat := r.+1.
Definition not_before {S} (last : nat) (_ : nat) (_ : S) : nat := last.

(** Steps in every round until [halts]. The nodes know that this takes at most [limit] rounds. *)
Definition until_halted S (step : stepper S) halts (limit : nat) (s : S) : program S :=
  step_from step restless halts limit 1 [::] s.

Definition for_rounds S (rounds : nat) (step : stepper S) alarm (s : S) : program S :=
  step_from step (fun r s => minn (alarm r s) rounds.+1) (fun r _ => rounds < r) rounds 1 [::] s.

(** What v receives when each node u sends [sent u]. *)
Definition mail_to n (sent : nat -> mail) (v : nat) : mail :=
  [seq (u, m.2) | u <- iota 0 n, m <- [seq m <- sent u | m.1 == v]].

Lemma inbox_of_traffic n sent v : inbox_of (traffic_of n sent) v = mail_to n sent v.
Proof.
rewrite /inbox_of /traffic_of /mail_to; elim: (iota 0 n) => //= u s <-.
by rewrite filter_cat map_cat filter_map -map_comp.
Qed.

Section Lockstep.
Variables (g : digraph) (bits : nat) (S : Type) (step : nat -> stepper S).
Local Notation n := (order g).

(** [state r v] is v's state after its step of round r, and [sent r v] is what it sends then. *)
Variables (state : nat -> nat -> S) (sent : nat -> nat -> mail) (R : nat).

Record follows : Prop := Follows {
  silent_at_first : forall v, v < n -> sent 0 v = [::];
  state_follows : forall r v, r <= R -> v < n ->
    (step v r.+1 (mail_to n (sent r) v) (state r v)).1 = state r.+1 v;
  sent_follows : forall r v, r < R -> v < n ->
    (step v r.+1 (mail_to n (sent r) v) (state r v)).2 = sent r.+1 v;
  sent_lawful : forall r v, r < R -> v < n -> lawful g bits v (sent r.+1 v)
}.

Definition wire_of : transcript := [seq traffic_of n (sent r) | r <- iota 1 R].

Lemma size_wire : size wire_of = R.
Proof. by rewrite size_map size_iota. Qed.

Lemma step_from_traces alarm halts limit : follows -> R <= limit ->
  (forall v, v < n -> sleeps_soundly (step v) (alarm v) (halts v)) ->
  (forall r v, r <= R -> v < n -> halts v r.+1 (state r.+1 v) = (r == R)) ->
  traces_at g bits (fun v => step_from (step v) (alarm v) (halts v) limit 1 [::] (state 0 v))
    wire_of (state R.+1).
Proof.
case=> silent states sends law enough sound stops.
pose go v := step_from (step v) (alarm v) (halts v).
(* In round r + 1, node v has halted, or sends what it should and waits for a sound alarm. *)
pose ready r v (p : program S) := if r == R then p = Halt (state R.+1 v) else
  exists fuel since, let s := state r.+1 v in let wake := maxn since.+1 (alarm v since s) in
    [/\ R <= r.+1 + fuel, 0 < since <= r.+1 /\ r.+1 < wake &
        p = Send (sent r.+1 v) (wake - r.+2) (fun left inbox => go v fuel (wake - left) inbox s)].
have woken r v fuel : r <= R -> v < n -> R <= r + fuel ->
    ready r v (go v fuel r.+1 (mail_to n (sent r) v) (state r v)).
  move=> le lt fits; move: (states r v le lt) (stops r v le lt) (sends r v) => + + /(_ _ lt).
  rewrite /ready /go; case: fuel fits => [|fuel] fits /=; case: (step v _ _ _) => s' out /= -> ->.
    by have /eqP-> : r == R; [lia | rewrite eqxx].
  case: eqP => [->//|more] ->; last by lia.
  by exists fuel, r.+1; split=> //; lia.
suff: forall k r P, r + k = R -> (forall v, v < n -> ready r v (P v)) ->
    traces_at g bits P [seq traffic_of n (sent r) | r <- iota r.+1 k] (state R.+1).
  move/(_ R 0); apply=> // v lt; have := woken 0 v limit isT lt enough.
  rewrite -inbox_of_traffic (eq_traffic silent).
  by have -> : traffic_of n (fun=> [::]) = [::] by rewrite /traffic_of; elim: (iota 0 n).
elim=> [|k IH] r P total ok; first by move=> v /ok; rewrite /ready -total addn0 eqxx.
have more : r < R by lia.
rewrite /ready (ltn_eqF more) in ok; split.
- by move=> v lt; have [? [? [_ _ ->]]] := ok v lt; apply: law.
- by apply: eq_traffic => v /ok[? [? [_ _ ->]]].
apply: IH; first by lia.
move=> v lt; have [fuel [since /= [fits due ->]]] := ok v lt; rewrite inbox_of_traffic /=.
set wake := maxn _ _ in due *; have := woken r.+1 v fuel more lt fits.
have next_round : wake - (wake - r.+2) = r.+2 by lia.
case quiet: (mail_to _ _ _) => [|? ?]; last by rewrite next_round.
case asleep: (wake - r.+2) => [|later]; first by rewrite -asleep next_round.
have [||idle goes_on] := sound v lt since (state r.+1 v) r.+2; [lia | lia |].
move: (states r.+1 v more lt) (stops r.+1 v more lt) (sends r.+1 v) => + + /(_ _ lt).
rewrite quiet idle /ready /= => <-; rewrite (negbTE goes_on) => /esym not_last; rewrite not_last.
by move=> <-; [exists fuel, since; rewrite -/wake; split; [| | congr Send] | ]; lia.
Qed.

Theorem until_halted_traces halts limit : follows -> R <= limit ->
  (forall r v, r <= R -> v < n -> halts v r.+1 (state r.+1 v) = (r == R)) ->
  traces_at g bits (fun v => until_halted (step v) (halts v) limit (state 0 v))
    wire_of (state R.+1).
Proof.
move=> *; apply: (@step_from_traces (fun=> restless)) => // v _ r s later.
by rewrite /restless; lia.
Qed.

Definition idle_until_alarm (alarm : nat -> nat -> S -> nat) : Prop := forall v r s later,
  v < n -> 0 < r -> r < later < alarm v r s -> later <= R -> step v later [::] s = (s, [::]).

Theorem for_rounds_traces alarm : follows -> idle_until_alarm alarm ->
  traces_at g bits (fun v => for_rounds R (step v) (alarm v) (state 0 v)) wire_of (state R.+1).
Proof.
move=> ok idle.
apply: (@step_from_traces (fun v r s => minn (alarm v r s) R.+1) (fun _ r _ => R < r)) => //.
  by move=> v lt r s later pos asleep; split; [apply: (idle v r) => // | ]; lia.
by lia.
Qed.

(** The form that most proofs use. *)
Corollary for_rounds_within alarm start out : follows -> idle_until_alarm alarm ->
  (forall v, v < n -> start v = state 0 v) -> (forall v, v < n -> out v = state R.+1 v) ->
  within_at g bits (fun v => for_rounds R (step v) (alarm v) (start v)) R out.
Proof.
move=> ok idle starts ends; exists wire_of; first by rewrite size_wire.
by apply: traces_eq (for_rounds_traces ok idle) _ ends => v /starts->.
Qed.

Lemma restless_idle : idle_until_alarm (fun=> restless).
Proof. by move=> v r s later; rewrite /restless; lia. Qed.

End Lockstep.

(** The states and messages of any steps, for proofs by invariant. *)
Section Acts.
Variables (g : digraph) (bits : nat) (S : Type) (step : nat -> stepper S) (start : nat -> S).

Fixpoint acts (r v : nat) : S * mail :=
  if r is before.+1 then
    step v r (mail_to (order g) (fun u => (acts before u).2) v) (acts before v).1
  else (start v, [::]).

Lemma acts_follow R : (forall r v, r < R -> v < order g -> lawful g bits v (acts r.+1 v).2) ->
  follows g bits step (fun r v => (acts r v).1) (fun r v => (acts r v).2) R.
Proof. by []. Qed.

End Acts.
