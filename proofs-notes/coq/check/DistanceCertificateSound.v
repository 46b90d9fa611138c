(** Distances pass [verify_distances] exactly when they are true. No arc improves one, so no walk
    beats the table, and the tight arcs that reach a node spell a walk that attains its distance.
    Conversely, every arc of a lightest walk is tight. *)
From Coq Require Import Arith Bool Lia List.
From Congest Require Import Csssp CssspWalks CertificateSound DistanceCertificate.
Import ListNotations.

Section OneSource.
Variables (g : digraph) (d : list (option nat)) (x : nat).
Hypothesis source_inside : x < order g.

Notation reached := (reached_after g d x).
Notation walk_weight p := (fst (walk_label g x p)).

(** ** The passes reach all that tight arcs lead to *)

Lemma in_reached k v : In v (reached (S k)) <->
  v < order g /\ (v = x \/ exists u, In u (reached k) /\ arc_tight g d u v = true).
Proof.
  change (reached (S k)) with (over_tight_arcs g d x (reached k)). unfold over_tight_arcs.
  rewrite filter_In, in_seq, orb_true_iff, Nat.eqb_eq, existsb_exists. intuition lia.
Qed.

Lemma reached_inside k v : In v (reached k) -> v < order g.
Proof. destruct k; [easy|]. now intros [inside _]%in_reached. Qed.

Lemma reached_once k : NoDup (reached k).
Proof. destruct k; [constructor|]. apply NoDup_filter, seq_NoDup. Qed.

Lemma reached_monotone j k : incl (reached j) (reached k) -> incl (reached (S j)) (reached (S k)).
Proof.
  intros within v. rewrite !in_reached. intros [inside [->|(u & before & tight)]]; eauto 6.
Qed.

Lemma reached_grows k : incl (reached k) (reached (S k)).
Proof. induction k; [easy | now apply reached_monotone]. Qed.

Lemma reached_gains_or_stops k : k <= length (reached k) \/ incl (reached (S k)) (reached k).
Proof.
  induction k as [|k [long|stopped]]; [left; lia | | right; now apply reached_monotone].
  destruct (le_lt_dec (length (reached (S k))) (length (reached k))); [right | left; lia].
  apply reached_monotone, NoDup_length_incl; auto using reached_once, reached_grows.
Qed.

Lemma reached_closed u v : In u (reached (S (order g))) -> v < order g ->
  arc_tight g d u v = true -> In v (reached (S (order g))).
Proof.
  intros before inside tight. destruct (reached_gains_or_stops (S (order g))) as [long|stopped].
  - assert (short : length (reached (S (order g))) <= length (seq 0 (order g))).
    { apply NoDup_incl_length; [apply reached_once|]. intros y ?%reached_inside. apply in_seq. lia. }
    rewrite seq_length in short. lia.
  - apply stopped, in_reached. eauto.
Qed.

(** ** The three conditions, as propositions *)

Definition no_arc_is_better : Prop := forall u v w a, has_arc g u v w -> cell d u = Some a ->
  exists b, cell d v = Some b /\ b <= a + w.

Lemma arcs_respected_spec :
  forallb (fun u => forallb (arc_respected g d u) (seq 0 (order g))) (seq 0 (order g)) = true <->
  no_arc_is_better.
Proof.
  rewrite forallb_nodes. split.
  - intros all u v w a (tail & head & arc) held. specialize (all u tail).
    rewrite forallb_nodes in all. specialize (all v head). unfold arc_respected in all.
    rewrite held, arc in all. destruct (cell d v) as [b|]; [|easy]. exists b.
    now rewrite Nat.leb_le in all.
  - intros all u tail. apply forallb_nodes. intros v head. unfold arc_respected.
    destruct (cell d u) as [a|] eqn:held, (weight g u v) as [w|] eqn:arc; trivial.
    destruct (all u v w a) as (b & -> & le); try easy. now apply Nat.leb_le.
Qed.

Lemma distances_pass_spec : distances_pass g d x = true <->
  cell d x = Some 0 /\ no_arc_is_better /\
  forall v b, v < order g -> cell d v = Some b -> In v (reached (S (order g))).
Proof.
  unfold distances_pass. rewrite !andb_true_iff, arcs_respected_spec, forallb_nodes. split.
  - intros [[zero stable] all]. split; [now destruct (cell d x) as [[|]|]|]. split; [easy|].
    intros v b inside%all held. rewrite held in inside.
    apply existsb_exists in inside as (y & member & <-%Nat.eqb_eq). exact member.
  - intros (-> & stable & all). split; [easy|]. intros v inside.
    destruct (cell d v) eqn:held; trivial. apply existsb_exists. exists v.
    split; [eauto | apply Nat.eqb_refl].
Qed.

(** ** Passing distances are true *)

Lemma walk_weight_snoc p u v w :
  is_walk g x p u -> has_arc g u v w -> walk_weight (p ++ [v]) = walk_weight p + w.
Proof. intros walk arc. now rewrite (walk_label_snoc g _ _ _ _ _ _ walk arc). Qed.

Lemma no_walk_is_lighter p v : cell d x = Some 0 -> no_arc_is_better -> is_walk g x p v ->
  exists b, cell d v = Some b /\ b <= walk_weight p.
Proof.
  intros zero stable. revert p v. apply steps_last_ind; [now exists 0|].
  intros p u v walk (a & held & le) (w & arc). destruct (stable u v w a arc held) as (b & ? & ?).
  exists b. rewrite (walk_weight_snoc p u v w walk arc). split; [easy | lia].
Qed.

Lemma reached_attains k v : cell d x = Some 0 -> In v (reached k) ->
  exists p, is_walk g x p v /\ cell d v = Some (walk_weight p).
Proof.
  intros zero. revert v. induction k as [|k IH]; intros v; [easy|].
  intros [inside [->|(u & before & tight)]]%in_reached; [now exists []|].
  destruct (IH u before) as (p & walk & held). unfold arc_tight in tight. rewrite held in tight.
  destruct (weight g u v) as [w|] eqn:listed; [|easy]. destruct (cell d v) as [b|]; [|easy].
  assert (arc : has_arc g u v w) by (repeat split; eauto using reached_inside).
  exists (p ++ [v]). rewrite (walk_weight_snoc p u v w walk arc). apply Nat.eqb_eq in tight as ->.
  split; [apply steps_snoc; eauto | easy].
Qed.

Lemma passing_distances_are_true v :
  distances_pass g d x = true -> v < order g -> distance_is_true g d x v.
Proof.
  intros (zero & stable & all)%distances_pass_spec inside. unfold distance_is_true.
  assert (least := fun p => no_walk_is_lighter p v zero stable).
  destruct (cell d v) as [b|] eqn:held; [split|].
  - destruct (reached_attains _ v zero (all v b inside held)) as (p & walk & same).
    exists p. split; congruence.
  - now intros p (? & [= <-] & ?)%least.
  - now intros p (? & ? & _)%least.
Qed.

(** ** True distances pass *)

Section True.
Hypothesis true_cells : forall v, v < order g -> distance_is_true g d x v.

Lemma true_distance_is_least p v : v < order g -> is_walk g x p v ->
  exists b, cell d v = Some b /\ b <= walk_weight p.
Proof.
  intros fact%true_cells walk. unfold distance_is_true in fact.
  destruct (cell d v) as [b|]; [exists b; split; [easy | now apply fact] | now destruct (fact p)].
Qed.

Lemma true_distances_are_stable : no_arc_is_better.
Proof.
  intros u v w a arc held. assert (fact := true_cells u (proj1 arc)).
  unfold distance_is_true in fact. rewrite held in fact. destruct fact as [(p & walk & <-) _].
  rewrite <- (walk_weight_snoc p u v w walk arc).
  apply true_distance_is_least; [apply arc | apply steps_snoc; eauto].
Qed.

Lemma lightest_walks_are_followed p v : is_walk g x p v ->
  cell d v = Some (walk_weight p) -> In v (reached (S (order g))).
Proof.
  revert p v. refine (steps_last_ind _ _ _ _ _); [intros _; apply in_reached; auto|].
  intros p u v walk IH (w & arc). rewrite (walk_weight_snoc p u v w walk arc). intros held.
  destruct (true_distance_is_least p u (proj1 arc) walk) as (a & earlier & le).
  destruct (true_distances_are_stable u v w a arc earlier) as (b & held' & ge).
  assert (b = walk_weight p + w) by congruence. assert (a = walk_weight p) as -> by lia.
  destruct arc as (_ & inside & arc). apply (reached_closed u); auto.
  unfold arc_tight. rewrite earlier, arc, held. apply Nat.eqb_refl.
Qed.

Lemma true_distances_pass : distances_pass g d x = true.
Proof.
  apply distances_pass_spec. split; [|split; [exact true_distances_are_stable|]].
  - destruct (true_distance_is_least [] x) as (b & -> & le); try easy. cbn in le. f_equal. lia.
  - intros v b fact%true_cells held. unfold distance_is_true in fact. rewrite held in fact.
    destruct fact as [(p & walk & <-) _]. now apply (lightest_walks_are_followed p).
Qed.

End True.
End OneSource.

Theorem verify_distances_is_exact g table :
  verify_distances g table = true <->
  forall x v, x < order g -> v < order g -> distance_is_true g (nth x table []) x v.
Proof.
  unfold verify_distances. rewrite forallb_nodes. split.
  - intros all x v source. apply passing_distances_are_true; auto.
  - intros all x source. apply true_distances_pass; auto.
Qed.
