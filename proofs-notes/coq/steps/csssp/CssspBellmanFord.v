(** * What the Bellman-Ford rounds compute

    After r rounds a node holds the least label of any walk of at most r hops
    from the root.  Its parent is the smallest id through which a walk with
    that very label arrives.  This description of the parent does not mention
    rounds, which is what lets two trees be compared. *)

From Coq Require Import Arith Lia List.
From Congest Require Import Csssp CssspSpec CssspWalks.
Import ListNotations.

Section BellmanFord.
Variables (g : digraph) (root : nat).
Hypothesis root_inside : root < order g.

(** ** One node in one round *)

Definition at_most (held : option entry) (l : label) : Prop :=
  exists e, held = Some e /\ label_le (entry_label e) l.

(** Having read the offers of the ids below n, a node holds a label no worse
    than its old one or any offer.  It has kept its entry, or taken a strictly
    better offer from the first id that made it. *)
Lemma consider_all t v old n :
  let new := fold_left (consider g t v) (seq 0 n) old in
  (forall l, at_most old l -> at_most new l) /\
  (forall u l, u < n -> offer g t u v = Some l -> at_most new l) /\
  (new = old \/
   exists u l, new = Some {| entry_label := l; entry_parent := Some u |} /\
     u < n /\ offer g t u v = Some l /\
     forall u' l', u' < u -> offer g t u' v = Some l' -> ~ label_le l' l).
Proof.
  induction n as [|n IH]; [cbn; intuition lia|].
  rewrite seq_S, fold_left_app. cbn in *.
  set (held := fold_left _ _ _) in *. clearbody held. destruct IH as (kept & best & origin).
  assert (unchanged : (forall l, offer g t n v = Some l -> at_most held l) ->
                      forall u l, u < S n -> offer g t u v = Some l -> at_most held l).
  { intros last u l below. destruct (Nat.eq_dec u n) as [->|]; [apply last | apply best; lia]. }
  unfold consider. destruct (offer g t n v) as [l|] eqn:offered;
    [destruct (improves l held) eqn:better|].
  - assert (strict : forall k, at_most held k -> ~ label_le k l).
    { intros k (e & -> & le). cbn in better.
      destruct (label_ltb_spec l (entry_label e)); [labels | easy]. }
    split; [|split].
    + intros k bound. apply kept, strict in bound. eexists; split; [easy|]. cbn. labels.
    + intros u k below made. eexists; split; [easy|]. cbn. destruct (Nat.eq_dec u n) as [->|].
      * replace k with l by congruence. labels.
      * apply best, strict in made; labels.
    + right. exists n, l. eauto 7.
  - split; [easy|split].
    + apply unchanged. intros ? [= <-]. destruct held as [e|]; [|easy]. exists e.
      cbn in better. now destruct (label_ltb_spec l (entry_label e)).
    + destruct origin as [|(u & k & ? & ? & ?)]; [now left | right; exists u, k; auto].
  - split; [easy|split]; [now apply unchanged|].
    destruct origin as [|(u & k & ? & ? & ?)]; [now left | right; exists u, k; auto].
Qed.

Lemma offer_some t u v l :
  offer g t u v = Some l <->
  exists e w, cell t u = Some e /\ weight g u v = Some w /\ l = extend (entry_label e) w.
Proof.
  unfold offer. split.
  - destruct (cell t u) as [e|], (weight g u v) as [w|]; try easy. intros [= <-]. eauto.
  - now intros (e & w & -> & -> & ->).
Qed.

Lemma at_most_offer t u v k w :
  at_most (cell t u) k -> has_arc g u v w ->
  exists l, offer g t u v = Some l /\ label_le l (extend k w).
Proof.
  intros (e & held & le) (_ & _ & arc). exists (extend (entry_label e) w).
  split; [apply offer_some; eauto | labels].
Qed.

(** ** All rounds *)

Lemma bellman_ford_inside r v e : cell (bellman_ford g root r) v = Some e -> v < order g.
Proof. destruct r; apply cell_tabulate_inside. Qed.

Lemma bellman_ford_root r : cell (bellman_ford g root r) root = Some root_entry.
Proof.
  induction r as [|r IH]; cbn [bellman_ford]; unfold relax_round; rewrite cell_tabulate by easy.
  - now rewrite Nat.eqb_refl.
  - rewrite IH. generalize (seq 0 (order g)); intros nodes.
    induction nodes as [|u nodes IHnodes]; [easy|]. cbn [fold_left]. unfold consider at 2.
    destruct (offer _ _ _ _) as [l|]; [|easy]. cbn [improves root_entry entry_label].
    destruct (label_ltb_spec l (0, 0)); [labels | easy].
Qed.

(** No walk of at most r hops beats the label held after r rounds. *)
Lemma bellman_ford_least r v l :
  reach g root v l -> snd l <= r -> at_most (cell (bellman_ford g root r) v) l.
Proof.
  revert v l; induction r as [|r IH]; intros v l walk short;
    destruct (reach_cases _ _ _ _ walk) as [[<- ->]|(u & k & w & before & arc & ->)];
    try (exists root_entry; split; [apply bellman_ford_root | cbn; labels]); [labels|].
  destruct (at_most_offer _ _ _ _ _ (IH u k before ltac:(labels)) arc) as (l & made & le).
  destruct arc as (u_inside & v_inside & _).
  cbn [bellman_ford]; unfold relax_round; rewrite cell_tabulate by easy.
  edestruct consider_all as (_ & best & _).
  destruct (best u l u_inside made) as (e & held & le'). exists e. split; [exact held | labels].
Qed.

(** Some walk from the root has label l and enters v from u. *)
Definition arrives_by (u v : nat) (l : label) : Prop :=
  exists k w, reach g root u k /\ has_arc g u v w /\ l = extend k w.

Definition justified (v : nat) (e : entry) : Prop :=
  match entry_parent e with
  | None => v = root /\ entry_label e = (0, 0)
  | Some u => arrives_by u v (entry_label e) /\
              forall u', arrives_by u' v (entry_label e) -> u <= u'
  end.

Lemma justified_reach v e : justified v e -> reach g root v (entry_label e).
Proof.
  unfold justified. destruct (entry_parent e).
  - intros [(k & w & before & arc & ->) _]. eapply reach_step; eassumption.
  - intros [-> ->]. apply reach_refl.
Qed.

Lemma bellman_ford_justified r v e :
  cell (bellman_ford g root r) v = Some e -> justified v e /\ snd (entry_label e) <= r.
Proof.
  revert v e; induction r as [|r IH]; intros v e held;
    pose proof (bellman_ford_inside _ _ _ held) as v_inside;
    cbn [bellman_ford] in held; unfold relax_round in held; rewrite cell_tabulate in held by easy.
  - destruct (Nat.eqb_spec v root); [|easy]. now injection held as <-.
  - set (t := bellman_ford g root r) in *.
    destruct (consider_all t v (cell t v) (order g))
      as (_ & _ & [same|(u & l & taken & u_inside & made & first)]).
    + rewrite same in held. apply IH in held. intuition.
    + rewrite taken in held. injection held as <-.
      apply offer_some in made as (sender & w & sent & arc & ->).
      apply IH in sent as [sender_justified%justified_reach short].
      split; [split|cbn; lia].
      * now exists (entry_label sender), w.
      * (* A rival walk has as many hops, so its last node made an offer in this round too. *)
        cbn. intros rival (k & w' & before & arc' & tie). apply Nat.nlt_ge. intros smaller.
        destruct (at_most_offer _ _ _ _ _ (bellman_ford_least r _ _ before ltac:(labels)) arc')
          as (l & made & le).
        apply (first rival l smaller made). labels.
Qed.

End BellmanFord.
