(** * Facts about labels, tables and walks that the CSSSP proofs share *)

From Coq Require Import Arith Bool Lia List.
From Congest Require Import Csssp CssspSpec.
Import ListNotations.

(** ** Labels *)

Definition label_add (a b : label) : label := (fst a + fst b, snd a + snd b).

Lemma label_eq (a b : label) : a = b <-> fst a = fst b /\ snd a = snd b.
Proof. destruct a, b; apply pair_equal_spec. Qed.

(** Decides a linear statement about labels by looking at their two parts. *)
Ltac labels :=
  repeat match goal with
         | H : @eq ?T _ _ |- _ => unify T label; apply label_eq in H
         | |- @eq ?T _ _ => unify T label; apply label_eq
         end;
  unfold label_le, label_add, extend, walk_label in *; cbn [fst snd] in *; lia.

Lemma label_ltb_spec a b : BoolSpec (~ label_le b a) (label_le b a) (label_ltb a b).
Proof.
  unfold label_ltb.
  destruct (Nat.ltb_spec (fst a) (fst b)), (Nat.eqb_spec (fst a) (fst b)),
    (Nat.ltb_spec (snd a) (snd b)); constructor; labels.
Qed.

Lemma label_eqb_eq a b : label_eqb a b = true <-> a = b.
Proof. unfold label_eqb. now rewrite andb_true_iff, !Nat.eqb_eq, label_eq. Qed.

(** ** Tables *)

Lemma cell_tabulate {A} n (f : nat -> option A) v : v < n -> cell (tabulate n f) v = f v.
Proof.
  intros inside. unfold cell, tabulate.
  rewrite (nth_indep _ None (f 0)) by now rewrite map_length, seq_length.
  now rewrite map_nth, seq_nth.
Qed.

Lemma cell_tabulate_inside {A} n (f : nat -> option A) v a :
  cell (tabulate n f) v = Some a -> v < n.
Proof.
  destruct (le_lt_dec n v); [|easy]. unfold cell, tabulate.
  now rewrite nth_overflow by now rewrite map_length, seq_length.
Qed.

(** ** Steps *)

Lemma steps_app R u p q v :
  steps R u (p ++ q) v <-> exists m, steps R u p m /\ steps R m q v.
Proof.
  revert u; induction p as [|a p IH]; intros u; cbn.
  - split; [eauto | now intros (m & -> & rest)].
  - rewrite IH. firstorder.
Qed.

Lemma steps_snoc R u p a v :
  steps R u (p ++ [a]) v <-> a = v /\ exists m, steps R u p m /\ R m v.
Proof.
  rewrite steps_app; cbn. split.
  - intros (m & before & last & ->); eauto.
  - intros (-> & m & before & last); eauto.
Qed.

(** Induction on the last step. *)
Lemma steps_last_ind (R : nat -> nat -> Prop) u (P : list nat -> nat -> Prop) :
  P [] u ->
  (forall p m v, steps R u p m -> P p m -> R m v -> P (p ++ [v]) v) ->
  forall p v, steps R u p v -> P p v.
Proof.
  intros base step p. induction p as [|a p IH] using rev_ind; intros v.
  - now intros <-.
  - rewrite steps_snoc. intros (-> & m & before & last); eauto.
Qed.

Lemma steps_last_cases R u p v :
  steps R u p v -> (p = [] /\ u = v) \/ exists q m, p = q ++ [v] /\ steps R u q m /\ R m v.
Proof. revert p v; apply steps_last_ind; eauto 6. Qed.

(** ** Walks *)

Section Walks.
Variable g : digraph.

Lemma walk_label_app R u p m q :
  steps R u p m -> walk_label g u (p ++ q) = label_add (walk_label g u p) (walk_label g m q).
Proof.
  revert u; induction p as [|a p IH]; intros u; [now intros <-|].
  intros [_ rest]. apply IH, label_eq in rest. apply label_eq. cbn in *. lia.
Qed.

Lemma walk_label_snoc R u p m v w :
  steps R u p m -> has_arc g m v w -> walk_label g u (p ++ [v]) = extend (walk_label g u p) w.
Proof.
  intros before (_ & _ & arc). rewrite (walk_label_app _ _ _ _ _ before).
  apply label_eq; cbn. rewrite arc. lia.
Qed.

(** Some walk from u to v has label l. *)
Definition reach (u v : nat) (l : label) : Prop :=
  exists p, is_walk g u p v /\ walk_label g u p = l.

Lemma reach_walk u p v : is_walk g u p v -> reach u v (walk_label g u p).
Proof. now exists p. Qed.

Lemma reach_refl u : reach u u (0, 0).
Proof. now exists []. Qed.

Lemma reach_step u m v l w : reach u m l -> has_arc g m v w -> reach u v (extend l w).
Proof.
  intros (p & walk & <-) arc. exists (p ++ [v]). split.
  - apply steps_snoc; eauto.
  - eapply walk_label_snoc; eassumption.
Qed.

Lemma reach_trans u m v a b : reach u m a -> reach m v b -> reach u v (label_add a b).
Proof.
  intros (p & first & <-) (q & second & <-). exists (p ++ q). split.
  - apply steps_app; eauto.
  - eapply walk_label_app; eassumption.
Qed.

Lemma reach_cases u v l :
  reach u v l ->
  (u = v /\ l = (0, 0)) \/ exists m k w, reach u m k /\ has_arc g m v w /\ l = extend k w.
Proof.
  intros (p & walk & <-).
  destruct (steps_last_cases _ _ _ _ walk) as [[-> ->]|(q & m & -> & before & w & arc)];
    [now left|].
  right. exists m, (walk_label g u q), w. eauto using reach_walk, walk_label_snoc.
Qed.

End Walks.
