(** * Lemmas 4.3 and 4.6 to 4.8: the parcels, by Algorithm 9 and by Algorithm 10 ([staged])

    [trees] are the cut trees, and [light] is what Lemma A.15 says of them. [labels_fit] says that
    each number in a label fits into a word. What a node has sent is counted in the transcript. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime ssralg ssrnum rat.
From mathcomp Require Import zify.
From Congest Require Import Parcels.
From Congest Require Import TreeFacts.
From Congest Require Import ParcelFlow.
From Congest Require Import Logarithm.
From Congest Require Import FrameSums.
From Congest Require Import SmallNetwork.

(** Each root gets the label of every other member of its trees, once, and a node sends at most one
    message per round. The rounds are the sums, which are at most n sqrt(q) (1 + ln(q) / 2) and
    K (2 + ceil(log_4 q)). *)
Definition claim_4_3 : Prop := forall staged g H trees labels,
  let n := order g in let q := size trees in let K := load_limit n q in
  is_forest g H trees -> light n trees -> labels_fit g labels ->
  exists wire got,
    [/\ traces g (parcels_at staged g trees labels) wire got,
        forall v, v < n -> perm_eq (got v) (parcels_for n trees labels v),
        all one_message_each wire &
        if staged then
          size wire = sumn [seq 2 ^ s * minn q (K %/ 2 ^ s) | s <- iota 0 (up_log 2 n.+1)] /\
          size wire <= K * (2 + up_log 4 q)
        else
          size wire = sumn [seq minn q (K %/ f) | f <- iota 1 n] /\
          forall root ln : rat, (0 <= root -> q%:R <= root ^+ 2 -> ln_at_most q ln ->
            (size wire)%:R <= n%:R * root * (1 + ln / 2%:R))%R].

(** @proves{4.3} *)
Theorem holds_4_3 : claim_4_3.
Proof.
move=> staged g H trees labels n q K forest is_light.
case/(parcels_traces staged labels forest is_light) => wire [got [ran long ? ? _]].
exists wire, got; split=> //; rewrite {ran}long; case: staged; split=> //.
  exact: staged_rounds_closed.
exact: round_robin_closed.
Qed.

(** [claim] holds of the transcript of every delivery, by either schedule. *)
Definition in_every_delivery (claim : bool -> nat -> seq tree -> transcript -> Prop) : Prop :=
  forall staged g H trees labels wire got, 0 < order g ->
    is_forest g H trees -> light (order g) trees -> labels_fit g labels ->
    traces g (parcels_at staged g trees labels) wire got -> claim staged (order g) trees wire.

(** After F frames, v has sent at least min(count(v, c), F) messages for every blocker c but
    itself. *)
Definition claim_4_6 : Prop := in_every_delivery (fun staged n trees wire =>
  forall F v c, let t := nth no_tree trees c in v < n -> c < size trees -> v != root t ->
    minn (subtree_size n t v) F <= parcels_sent wire (frames_end staged n (size trees) F) v c).

(** @proves{4.6} The argument is [progress_in_turn] and [progress_by_stage]. *)
Theorem holds_4_6 : claim_4_6.
Proof.
move=> staged g H trees labels wire got some forest is_light.
case/(parcels_traces staged labels forest is_light) => ? [? [ran _ _ _ ?]].
by case/(traces_unique some ran) => <-.
Qed.

(** When stage s ends, with frame 2^(s+1) - 1 or the last, v has sent at least
    min(count(v, c), 2^(s+1) - 1) messages for every blocker c but itself. *)
Definition claim_4_7 : Prop := in_every_delivery (fun staged n trees wire =>
  forall s v c, let t := nth no_tree trees c in v < n -> c < size trees -> v != root t ->
    let ends := frames_end staged n (size trees) (minn (2 ^ s.+1 - 1) (frame_count staged n)) in
    minn (subtree_size n t v) (2 ^ s.+1 - 1) <= parcels_sent wire ends v c).

(** @proves{4.7} *)
Theorem holds_4_7 : claim_4_7.
Proof.
move=> staged g H trees labels wire got some forest is_light small ran s v c t vn cq below.
apply: leq_trans (holds_4_6 _ _ _ _ _ _ _ some forest is_light small ran _ v c vn cq below).
move: (subtree_size_le (order g) t v) (enough_frames staged (order g)).
by rewrite -/t; move: (2 ^ _ - 1) => F; lia.
Qed.

(** When stage s starts, with frame 2^s, at most min(q, K / 2^s) blockers are open at v: it has yet
    to send them a message. *)
Definition claim_4_8 : Prop := in_every_delivery (fun staged n trees wire =>
  forall s v, v < n ->
    let q := size trees in let before := frames_end staged n q (2 ^ s - 1) in
    let open c := let t := nth no_tree trees c in
      (v != root t) && (parcels_sent wire before v c < subtree_size n t v) in
    is_true (count open (iota 0 q) <= minn q (load_limit n q %/ 2 ^ s))).

(** @proves{4.8} *)
Theorem holds_4_8 : claim_4_8.
Proof.
move=> staged g H trees labels wire got some forest is_light small ran s v vn q before open.
have := few_large_subtrees (2 ^ s - 1) is_light vn; rewrite {2}subn1 prednK ?expn_gt0 //.
apply: leq_trans; rewrite -(eq_in_count (a1 := predI open (gtn q))); last first.
  by move=> c /[!mem_iota] /= ->; rewrite andbT.
apply: sub_count => c /andP[/andP[below short] cq].
have := holds_4_6 _ _ _ _ _ _ _ some forest is_light small ran (2 ^ s - 1) v c vn cq below.
by rewrite -/q -/before; move: (2 ^ s - 1) short => F; clear; lia.
Qed.

(** Two trees of the small network, with roots 0 and 4. *)
Definition two_trees : seq tree :=
  [:: Tree 0 [:: Some (0, 0); Some (0, 1); Some (0, 1); Some (1, 2); Some (3, 3)];
      Tree 4 [:: Some (1, 3); Some (3, 2); Some (3, 2); Some (4, 1); Some (4, 0)]].

Definition two_labels (v : nat) : seq label := [:: (v, 1); (2 * v, 2)].

Lemma two_labels_fit : labels_fit small_network two_labels.
Proof.
have pairs g v : 1 < order g -> v < order g ->
    all (fun l => in_word g l.1 && in_word g l.2) (two_labels v).
  by move=> several lt; rewrite /= !double_fits //; lia.
exact (fun v => pairs small_network v isT).
Qed.

(** The bounds 3/2 on the root of 2, and 3/4 on its logarithm. *)
Example premise_4_3 : [/\ is_forest small_network 3 two_trees, light 5 two_trees,
  labels_fit small_network two_labels,
  (2%:R <= (3%:R / 2%:R) ^+ 2 :> rat)%R & ln_at_most 2 (3%:R / 4%:R)].
Proof.
split; [by [] | by [] | exact two_labels_fit | by vm_compute | split; first by vm_compute].
by exists 3; rewrite /exp_sum 3!bigop.big_ord_recl bigop.big_ord0; vm_compute.
Qed.

Definition two_trees_are_delivered : Prop := forall staged,
  [/\ is_forest small_network 3 two_trees, light 5 two_trees, labels_fit small_network two_labels &
      exists wire got,
        traces small_network (parcels_at staged small_network two_trees two_labels) wire got].

Example premise_4_6 : two_trees_are_delivered.
Proof.
move=> staged; have [forest is_light small _ _] := premise_4_3; split; try assumption.
have [wire [got [? _ _ _ _]]] := parcels_traces staged two_labels forest is_light small.
by exists wire, got.
Qed.

Example premise_4_7 : two_trees_are_delivered.
Proof. exact: premise_4_6. Qed.

Example premise_4_8 : two_trees_are_delivered.
Proof. exact: premise_4_6. Qed.
