(** * Labels are ordered, and joining them keeps the order *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Labels.

Set Implicit Arguments.
Unset Strict Implicit.

Implicit Types (a b c d : option label).

Lemma no_worse_refl a : a <<= a.
Proof. by case: a => //= -[x y] /=; lia. Qed.

Lemma no_worse_none a : a <<= None.
Proof. by case: a. Qed.

#[export] Hint Resolve no_worse_refl no_worse_none : core.

Lemma no_worse_trans b a c : a <<= b -> b <<= c -> a <<= c.
Proof. by case: a b c => [[? ?]|] [[? ?]|] [[? ?]|] //=; lia. Qed.

Lemma no_worse_anti a b : a <<= b -> b <<= a -> a = b.
Proof. by case: a b => [[? ?]|] [[? ?]|] //= *; congr (Some (_, _)); lia. Qed.

Lemma no_worse_total a b : ~~ (a <<= b) -> b <<= a.
Proof. by case: a b => [[? ?]|] [[? ?]|] //=; lia. Qed.

Lemma no_worseP (k l : label) : reflect (label_le k l) (Some k <<= Some l).
Proof. by case: k l => [? ?] [? ?]; rewrite /label_le; apply: (iffP idP) => /=; lia. Qed.

Lemma joinedA a b c : a +++ (b +++ c) = a +++ b +++ c.
Proof. by case: a b c => [?|] [?|] [?|] //; rewrite /joined /= !addnA. Qed.

Lemma joinedC a b : a +++ b = b +++ a.
Proof. by case: a b => [k|] [l|] //; rewrite /joined addnC [k.2 + _]addnC. Qed.

Lemma joined0 a : a +++ Some (0, 0) = a.
Proof. by case: a => // -[? ?]; rewrite /joined /= !addn0. Qed.

Lemma joined_none a : a +++ None = None.
Proof. by case: a. Qed.

Lemma joined_mono a b c d : a <<= b -> c <<= d -> a +++ c <<= b +++ d.
Proof. by case: a b c d => [[? ?]|] [[? ?]|] [[? ?]|] [[? ?]|] //=; lia. Qed.

Lemma joined_grows a b : a <<= a +++ b.
Proof. by case: a b => [[? ?]|] [[? ?]|] //=; lia. Qed.

(** If a sum is no better for better parts, the parts were not better. *)
Lemma joined_tight a b (k l : label) : a <<= Some k -> b <<= Some l ->
  Some k +++ Some l <<= a +++ b -> a = Some k /\ b = Some l.
Proof.
by case: a b k l => [[? ?]|] [[? ?]|] [? ?] [? ?] //= *; split; congr (Some (_, _)); lia.
Qed.

Lemma above_better c a b : (c <<= better a b) = (c <<= a) && (c <<= b).
Proof.
rewrite /better; case: ifPn => [le|/no_worse_total le]; [rewrite andb_idr | rewrite andb_idl] => //;
  by move/no_worse_trans; apply.
Qed.

Lemma better_left a b : better a b <<= a.
Proof. by have := no_worse_refl (better a b); rewrite above_better => /andP[]. Qed.

Lemma better_right a b : better a b <<= b.
Proof. by have := no_worse_refl (better a b); rewrite above_better => /andP[]. Qed.

(** A lowered label is the greatest below the old one and all offers for its position. *)
Lemma above_lowered count held offers i c : i < count ->
  c <<= nth None (lowered count held offers) i <->
  c <<= nth None held i /\ forall a, (i, a) \in offers -> c <<= a.
Proof.
move=> lt; rewrite nth_mkseq //; set own := map _ _.
have -> : (c <<= foldr better (nth None held i) own) =
          (c <<= nth None held i) && all (no_worse c) own.
  by elim: own => /= [|a s IH]; rewrite ?andbT // above_better IH andbCA.
rewrite all_map all_filter; split=> [/andP[-> /allP each]|[-> each]].
  by split=> // a /each /=; rewrite eqxx.
by apply/allP => -[j a] inside /=; apply/implyP => /eqP same; rewrite each // -same.
Qed.

Lemma lowered_held count held offers i : i < count ->
  nth None (lowered count held offers) i <<= nth None held i.
Proof.
by move=> lt; set new := nth _ _ _; have /(above_lowered _ _ _ lt)[] := no_worse_refl new.
Qed.

Lemma lowered_offer count held offers i a : i < count -> (i, a) \in offers ->
  nth None (lowered count held offers) i <<= a.
Proof.
move=> lt; set new := nth _ _ _.
by have /(above_lowered _ _ _ lt)[_] := no_worse_refl new; apply.
Qed.
