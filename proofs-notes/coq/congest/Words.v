(** * Which numbers fit into a word

    Every word that an algorithm sends is a count of at most n^3, a distance of at most 2nW, or the
    number of a sample point. proofs-notes/words.md lists them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq prime zify.
From Congest Require Export Model.

Set Implicit Arguments.
Unset Strict Implicit.

(** The network of g accepts this number as a word, or this message. *)
Notation in_word g := (word_fits (word_bits g)).
Notation sendable g := (message_fits (word_bits g)).

Lemma word_le bits x y : word_fits bits y -> x <= y -> word_fits bits x.
Proof. by move=> fits /leq_ltn_trans; apply. Qed.

Lemma zero_fits bits : word_fits bits 0.
Proof. exact: expn_gt0. Qed.

Lemma lawful_more_bits g bits more v outbox :
  bits <= more -> lawful g bits v outbox -> lawful g more v outbox.
Proof.
rewrite /lawful /message_fits => le /andP[->]; apply: sub_all => m /and3P[-> ->].
by apply: sub_all => -[x|] // /leq_trans; apply; rewrite leq_exp2l.
Qed.

Lemma one_word_fits bits x : message_fits bits [:: Some x] = word_fits bits x.
Proof. exact: andbT. Qed.

Lemma two_words_fit bits x y :
  message_fits bits [:: Some x; Some y] = word_fits bits x && word_fits bits y.
Proof. by rewrite /message_fits /= andbT. Qed.

Lemma greatest_weight_le g most : greatest_weight g <= most <->
  forall u v, u < order g -> v < order g -> odflt 0 (weight g u v) <= most.
Proof.
have below f : foldr maxn 0 (map f (iota 0 (order g))) <= most <->
    forall v, v < order g -> f v <= most.
  have -> s : (foldr maxn 0 (map f s) <= most) = all (fun v => f v <= most) s.
    by elim: s => //= v s <-; apply: geq_max.
  split=> [/allP each v vn|each]; first by apply: each; rewrite mem_iota.
  by apply/allP => v /[!mem_iota] /each.
split=> [/below each u v /each/below|each]; first exact.
by apply/below => u un; apply/below => v; apply: each.
Qed.

Section OneGraph.
Variable g : digraph.
Local Notation n := (order g).
Local Notation W := (greatest_weight g).
Local Notation N := (2 ^ up_log 2 n).

Lemma weight_le u v : u < n -> v < n -> odflt 0 (weight g u v) <= W.
Proof. exact: (greatest_weight_le g W).1. Qed.

(** N is the least power of two that is at least n. *)
Lemma fits_below x : x < 16 * N ^ 4 * W.+1 -> in_word g x.
Proof.
move/leq_trans; apply; rewrite /word_bits addn1 2!expnD [4 * up_log _ _]mulnC expnM.
by rewrite -mulnA mulnC leq_mul // leq_mul // up_logP.
Qed.

Let powers e : e <= 4 -> n ^ e <= N ^ 4.
Proof.
move=> le; apply: leq_trans (leq_pexp2l (expn_gt0 2 _) le).
by case: e {le} => // e; rewrite leq_exp2r // up_logP.
Qed.

Let power_fits e x : e <= 4 -> x <= 2 * n ^ e * W.+1 -> in_word g x.
Proof.
move=> /powers le /leq_ltn_trans below; apply/fits_below/below; rewrite ltn_pmul2r //.
by move: (n ^ e) (N ^ 4) le (powers (isT : 0 <= 4)); rewrite expn0; lia.
Qed.

Lemma one_fits : in_word g 1.
Proof. exact: (@power_fits 0). Qed.

Lemma distance_fits x : x <= 2 * n * W -> in_word g x.
Proof. by move=> le; apply: (@power_fits 1); rewrite // expn1; lia. Qed.

Lemma double_fits x : x <= 2 * n -> in_word g x.
Proof. by move=> le; apply: (@power_fits 1); rewrite // expn1; lia. Qed.

Lemma count_fits x : x <= n -> in_word g x.
Proof. by move=> le; apply: double_fits; lia. Qed.

Lemma id_fits x : x < n -> in_word g x.
Proof. by move/ltnW/count_fits. Qed.

Lemma square_fits x : x <= n * n -> in_word g x.
Proof. by move=> le; apply: (@power_fits 2); rewrite // -mulnn; lia. Qed.

Lemma cube_fits x : x <= n * n * n -> in_word g x.
Proof. by move=> le; apply: (@power_fits 3); rewrite // expnSr -mulnn; lia. Qed.

End OneGraph.

Lemma sumn_at_most T (f : T -> nat) most s :
  (forall t, f t <= most) -> sumn (map f s) <= size s * most.
Proof. by move=> le; elim: s => //= t s IH; rewrite mulSn leq_add. Qed.
