(** * The couriers move their parcels as ParcelFlow.v describes, whatever the schedule *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Import Mail.
From Congest Require Import Forest.
From Congest Require Import ForestFacts TreeFacts.
From Congest Require Import Courier.
From Congest Require Import ParcelFlow.

Set Implicit Arguments.
Unset Strict Implicit.

Definition parents_of (trees : seq tree) v : seq (option nat) :=
  [seq if member t v && (0 < depth t v) then Some (parent t v) else None | t <- trees].

(** How many messages for tree c the transcript shows from v in its first r rounds. *)
Definition parcels_sent (wire : transcript) (r v c : nat) : nat :=
  count (fun e => (e.1.1 == v) && (parcel_tree e.2 == c)) (flatten (take r wire)).

Definition one_message_each (traffic : seq envelope) : bool := uniq [seq e.1.1 | e <- traffic].

(** The flow makes the choices of the schedule, which remembers [memory r v] after round r. *)
Definition obeys P n trees own (f : @flow P n trees own) M (turn : schedule M) memory : Prop :=
  forall r v, v < n ->
    turn r.+1 (memory r v) [seq c <- iota 0 (size trees) | is_ready f r v c]
      [seq c <- iota 0 (size trees) | is_open f r v c] = (memory r.+1 v, served f r v).

Definition serves_ready M (turn : schedule M) : Prop :=
  forall r m ready open c, (turn r m ready open).2 = Some c -> c \in ready.

Lemma trees_withE T (a : pred T) none parents entries : trees_with a none 0 parents entries =
  [seq c <- iota 0 (size parents) | nth None parents c && a (nth none entries c)].
Proof.
rewrite -[RHS]map_id -(eq_map add0n); elim: parents {1 2}0 entries => //= p parents IH from entries.
rewrite IH (iotaDl 1 0) filter_map nth0 (fun_if (map _)) /= addn0 -map_comp.
under [in LHS]eq_filter do rewrite nth_behead.
by under [in LHS]eq_map do rewrite addSnnS.
Qed.

Lemma nth_take_in queues inbox c : nth [::] (take_in queues inbox) c =
  nth [::] queues c ++ [seq unwrap_parcel m.2 | m <- inbox & parcel_tree m.2 == c].
Proof.
elim: inbox queues => [|m inbox IH] queues /=; first by rewrite cats0.
by rewrite IH nth_set_nth /=; case: eqVneq => // ->; rewrite cat_rcons.
Qed.

(** Both numbers of each label that a node starts up a tree fit into words. *)
Definition labels_fit g (labels : nat -> seq label) : Prop :=
  forall v, v < order g -> all (fun l => in_word g l.1 && in_word g l.2) (labels v).

Section Runs.
Variables (g : digraph) (H : nat) (trees : seq tree) (labels : nat -> seq label).
Variables (M : Type) (turn : schedule M) (first : M).
Hypotheses (forest : is_forest g H trees) (small : labels_fit g labels).
Hypothesis only_ready : serves_ready turn.
Local Notation n := (order g).
Local Notation q := (size trees).
Local Notation T := (nth no_tree trees).
Local Notation counts v := [seq subtree_size n t v | t <- trees].

Definition own_parcel c x : nat * (nat * nat) := (x, nth (0, 0) (labels x) c).

Let step v := carry turn (parents_of trees v).
Let start v := load_courier first (view_of g v) (parents_of trees v) (counts v) (labels v).
Let state r v := (acts g step start r v).1.
Let sent r v := (acts g step start r v).2.
Let queues r v := take_in (parcel_queues (state r v)) (mail_to n (sent r) v).
Let waiting r v c := nth [::] (queues r v) c.
Let choice r v := turn r.+1 (memo (state r v))
  (trees_with (fun queue => 0 < size queue) [::] 0 (parents_of trees v) (queues r v))
  (trees_with (leq 1) 0 0 (parents_of trees v) (unsent (state r v))).

Let fits c : c < q -> fits_network g H (T c).
Proof. exact: forest_nth forest. Qed.

Let below_root v c : c < q -> member (T c) v && (0 < depth (T c) v) = carries trees v c.
Proof.
case/fits/andP=> /member_rule rule _; rewrite /carries; case: member (rule v) => // /(_ isT).
by case: ifP => _; lia.
Qed.

Let nth_parents v c : c < q ->
  nth None (parents_of trees v) c = if carries trees v c then Some (parent (T c) v) else None.
Proof. by move=> cq; rewrite (nth_map no_tree) // below_root. Qed.

Let listed X (a : pred X) none v entries : trees_with a none 0 (parents_of trees v) entries =
  [seq c <- iota 0 q | carries trees v c && a (nth none entries c)].
Proof.
rewrite trees_withE size_map; apply: eq_in_filter => c /[!mem_iota] /nth_parents->.
by case: carries.
Qed.

Let chosen r v c : (choice r v).2 = Some c ->
  [/\ c < q, carries trees v c & 0 < size (waiting r v c)].
Proof. by move/only_ready; rewrite listed mem_filter mem_iota => /andP[/andP[]]. Qed.

Let state_next r v c :
  [/\ nth [::] (parcel_queues (state r.+1 v)) c = drop ((choice r v).2 == Some c) (waiting r v c),
      nth 0 (unsent (state r.+1 v)) c = nth 0 (unsent (state r v)) c - ((choice r v).2 == Some c) &
      memo (state r.+1 v) = (choice r v).1].
Proof.
rewrite [state r.+1 v]/state /= {1 4 7}/step /carry -/(choice r v).
case: (choice r v).2 => [d|] /=; rewrite ?drop0 ?subn0 // !nth_set_nth /= (inj_eq Some_inj).
by case: eqVneq => [->|_]; rewrite ?drop1 ?subn1 ?drop0 ?subn0.
Qed.

Let sent_next r v : sent r.+1 v = if (choice r v).2 is Some c then
  [:: (parent (T c) v, wrap_parcel c (head (0, (0, 0)) (waiting r v c)))] else [::].
Proof.
rewrite /sent /= {1}/step /carry -/(choice r v); case E: (choice r v).2 => [c|] //=.
case/chosen: E => /nth_parents-> ->; rewrite -/(waiting r v c).
by case: waiting => //= p s; rewrite take0.
Qed.

Let waiting_first v c : v < n -> c < q ->
  waiting 0 v c = if carries trees v c then [:: own_parcel c v] else [::].
Proof.
move=> _ cq; rewrite /waiting /queues mail_to_silent //= nth_mkseq ?size_map // nth_parents //.
by case: carries.
Qed.

Let waiting_next r v c : v < n -> c < q ->
  waiting r.+1 v c = drop ((choice r v).2 == Some c) (waiting r v c) ++
    flatten [seq take ((choice r u).2 == Some c) (waiting r u c)
            | u <- nodes n & child_of (T c) v u].
Proof.
move=> _ cq; rewrite [LHS]nth_take_in; case: (state_next r v c) => -> _ _; congr (_ ++ _).
rewrite /mail_to /nodes; elim: (iota 0 n) => // u s IH; rewrite map_cons [flatten _]/=.
rewrite filter_cat map_cat {}IH sent_next /= [in RHS]fun_if [in RHS]fun_if /=.
case E: (choice r u).2 => [d|] /=; last by rewrite take0 if_same.
rewrite (inj_eq Some_inj); case: (eqVneq d c) E => [->|/negbTE other] /=; last first.
  by rewrite take0 if_same; case: ifP => //=; rewrite [parcel_tree _ == _]other.
case/chosen=> _ /andP[m below]; rewrite /child_of m below /=; case: ifP => //= _.
by rewrite eqxx; case: waiting => //= -[x [w h]] rest _; rewrite take0.
Qed.

Let chosen_ready r v c : v < n -> (choice r v).2 = Some c ->
  carries trees v c && (0 < size (waiting r v c)).
Proof. by move=> _ /chosen[_ ->]. Qed.

Let f : flow n trees own_parcel := Flow waiting_first waiting_next chosen_ready.

Let follows_turn : obeys f turn (fun r v => memo (state r v)).
Proof.
move=> r v vn; case: (state_next r v 0) => _ _ ->; rewrite -surjective_pairing /choice !listed.
congr turn; apply: eq_in_filter => c /[!mem_iota] /= cq; congr (_ && _); rewrite -subn_gt0.
congr (0 < _); elim: r => [|r IH]; first by rewrite subn0 (nth_map no_tree).
by case: (state_next r v c) => _ -> _; rewrite done_next // subnDA IH.
Qed.

Let waiting_fits r v c p : v < n -> c < q -> p \in waiting r v c -> sendable g (wrap_parcel c p).
Proof.
move=> + cq; elim: r v => [|r IH] v vn.
  rewrite waiting_first //; case: ifP => // _ /[!inE] /eqP->.
  rewrite /message_fits /= (forest_index_fits forest cq) id_fits // andbT.
  have [/(all_nthP (0, 0) (small vn))//|over] := ltnP c (size (labels v)).
  by rewrite nth_default ?zero_fits.
rewrite waiting_next // mem_cat => /orP[/mem_drop|/flatten_mapP[u]]; first exact: IH.
by rewrite mem_filter mem_nodes => /andP[_ un] /mem_take; apply: IH.
Qed.

Let sends_lawfully r v : v < n -> lawful g (word_bits g) v (sent r.+1 v).
Proof.
move=> vn; rewrite sent_next; case E: (choice r v).2 => [c|] //; case/chosen: E => cq.
rewrite -below_root // /lawful /= andbT => /andP[_ /(fits_parent (fits cq))->].
by move/(mem_nth (0, (0, 0))); rewrite nth0; apply: waiting_fits.
Qed.

Let one_each r : one_message_each (traffic_of n (sent r.+1)).
Proof.
apply: subseq_uniq (iota_uniq 0 n); rewrite /traffic_of; elim: (iota 0 n) => // u s IH.
rewrite map_cons [flatten _]/= map_cat -cat1s cat_subseq // sent_next.
by case: (choice r u).2 => //= _; rewrite eqxx.
Qed.

Let sent_on_wire R r v c : v < n ->
  parcels_sent (wire_of g sent R) r v c = size (passed f (minn r R) v c).
Proof.
move=> vn; rewrite /parcels_sent -map_take take_iota; elim: (minn r R) => // t IH.
rewrite done_next // -IH -[t.+1]addn1 iotaD map_cat flatten_cat count_cat; congr (_ + _).
rewrite /= cats0 add1n count_flatten sumnE !big_map.
rewrite -(sum_at (fun u => (choice t u).2 == Some c) vn); apply: eq_bigr => u _.
by rewrite sent_next mulnb; case: (choice t u).2 => [d|] /=; rewrite ?addn0 ?andbF.
Qed.

Theorem couriers_flow R : exists (f : flow n trees own_parcel) memory wire,
  [/\ obeys f turn memory,
      size wire = R, all one_message_each wire,
      forall r v c, v < n -> parcels_sent wire r v c = size (passed f (minn r R) v c) &
      traces g (fun v => deliver_by turn first R (view_of g v) (parents_of trees v) (counts v)
                           (labels v)) wire
        (fun v => flatten [seq if carries trees v c then [::] else held f R v c | c <- iota 0 q])].
Proof.
exists f, (fun r v => memo (state r v)), (wire_of g sent R); split=> //.
- exact: size_wire.
- by apply/allP => _ /mapP[[|r] /[!mem_iota] // _ ->].
- exact: sent_on_wire.
rewrite -[wire_of _ _ _]cats0; apply: (traces_bind (mid := state R.+1)).
  apply: (@for_rounds_traces g _ _ step state sent R (fun=> restless)); last exact: restless_idle.
  by apply: acts_follow => r v _; apply: sends_lawfully.
move=> v vn; rewrite size_map; congr (Halt (flatten _)); apply/eq_in_map => c /[!mem_iota] cq.
rewrite nth_parents //; case: (state_next R v c) => -> _ _; case seated: carries => //.
by case: eqP => [/chosen[_]|_]; rewrite ?seated ?drop0.
Qed.

End Runs.
