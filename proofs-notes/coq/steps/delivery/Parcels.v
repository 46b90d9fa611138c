(** * Both schedules deliver every parcel

    The programs are in Courier.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Mail.
From Congest Require Export Forest.
From Congest Require Export ClosedForms.
From Congest Require Export Frames.
From Congest Require Export Courier.
From Congest Require Import ForestFacts TreeFacts.
From Congest Require Import ParcelFlow.
From Congest Require Export CourierRuns.
From Congest Require Import ParcelsInTurn.
From Congest Require Import ParcelsByStage.

(** What node v runs, when it knows its places in the trees. *)
Definition parcels_at staged g trees (labels : nat -> seq label) v : program (seq (nat * label)) :=
  send_parcels staged (view_of g v) (parents_of trees v)
    [seq subtree_size (order g) t v | t <- trees] (labels v).

(** The other members of the trees whose root is v, each with its label for that tree. *)
Definition parcels_for n trees (labels : nat -> seq label) v : seq (nat * label) :=
  [seq (x, nth (0, 0) (labels x) c)
  | c <- [seq c <- iota 0 (size trees) | root (nth no_tree trees c) == v],
    x <- [seq x <- members n (nth no_tree trees c) | x != v]].

Section Parcels.
Context (staged : bool) {g : digraph} {H : nat} {trees : seq tree} (labels : nat -> seq label).
Hypotheses (forest : is_forest g H trees) (is_light : light (order g) trees).
Hypothesis small : labels_fit g labels.
Local Notation n := (order g).
Local Notation q := (size trees).
Local Notation T := (nth no_tree trees).
Local Notation R := (schedule_rounds staged n q).

Let valid : all (is_tree n) trees.
Proof. exact: forest_trees forest. Qed.

Let flow_in_frames : exists (f : flow n trees (own_parcel labels)) wire,
  [/\ forall F, F <= frame_count staged n -> progress f (frames_end staged n q F) F,
      size wire = R, all one_message_each wire,
      forall r v c, v < n -> parcels_sent wire r v c = size (passed f (minn r R) v c) &
      traces g (parcels_at staged g trees labels) wire
        (fun v => flatten [seq if carries trees v c then [::] else held f R v c | c <- iota 0 q])].
Proof.
case: staged; set rounds := schedule_rounds _ _ _.
  have [f [? [wire [turns ? ? ? ran]]]] :=
    couriers_flow [::] forest small (@by_stage_ready (stages_of n q)) rounds.
  exists f, wire; split=> //; first exact: progress_by_stage turns.
  by apply: traces_eq ran _ _ => // v _; rewrite /parcels_at /send_parcels size_map.
have [f [? [wire [turns ? ? ? ran]]]] := couriers_flow 0 forest small in_turn_ready rounds.
exists f, wire; split=> //; first by move=> F _; apply: progress_in_turn turns F.
by apply: traces_eq ran _ _ => // v _; rewrite /parcels_at /send_parcels size_map.
Qed.

Theorem parcels_traces : exists wire got,
  [/\ traces g (parcels_at staged g trees labels) wire got,
      size wire = R, all one_message_each wire,
      forall v, v < n -> perm_eq (got v) (parcels_for n trees labels v) &
      forall F v c, v < n -> c < q -> v != root (T c) ->
        minn (subtree_size n (T c) v) F <= parcels_sent wire (frames_end staged n q F) v c].
Proof.
have [f [wire [frames long single on_wire ran]]] := flow_in_frames.
have finished := frames _ (leqnn _); rewrite -schedule_roundsE in finished.
exists wire; eexists; split; first exact: ran; move=> //.
  move=> v vn; have : all (gtn q) (iota 0 q) by apply/allP => c /[!mem_iota].
  rewrite /parcels_for; elim: (iota 0 q) => //= c s IH /andP[cq /IH{IH} rest].
  have := all_arrived valid finished (enough_frames _ _) vn cq; rewrite /carries [v == _]eq_sym.
  case: eqP => _; first by rewrite andbF => /(_ isT) here; apply: perm_cat.
  by case: ifP => // _ /(_ isT)/perm_nilP->.
move=> F v c vn cq below; rewrite on_wire //.
case: (leqP F (frame_count staged n)) => [inside|over].
  by rewrite schedule_roundsE (minn_idPl (frames_end_grows _ _ _ _ _ inside)); apply: frames.
rewrite [minn _ R](minn_idPr _); last by rewrite schedule_roundsE frames_end_grows // ltnW.
apply: leq_trans (finished v c vn cq below).
by move: (subtree_size_le n (T c) v) (enough_frames staged n); clear; lia.
Qed.

End Parcels.

Theorem send_parcels_runs staged g H trees (labels : nat -> seq label) :
  0 < order g -> is_forest g H trees -> light (order g) trees -> labels_fit g labels ->
  let n := order g in
  exists2 got : nat -> seq (nat * label),
    (forall v, v < n -> perm_eq (got v)
       [seq (x, nth (0, 0) (labels x) c)
       | c <- [seq c <- iota 0 (size trees) | Trees.root (nth no_tree trees c) == v],
         x <- [seq x <- members n (nth no_tree trees c) | x != v]]) &
    within g (fun v => send_parcels staged (view_of g v) (parents_of trees v)
                         [seq subtree_size n t v | t <- trees] (labels v))
      (schedule_rounds staged n (size trees)) got.
Proof.
move=> _ forest is_light.
move=> /(parcels_traces staged labels forest is_light)[wire [got [ran long _ each _]]].
by exists got => //; exists wire; rewrite ?long.
Qed.
