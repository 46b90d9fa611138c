(** * The chances of bad draws, by counting outcomes

    Independent uniform draws make each of the M^t sequences of t points equally likely. *)
From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import GoodSetDrawRuns.

Set Implicit Arguments.
Unset Strict Implicit.

(** All sequences of t points below M, each once. *)
Fixpoint outcomes (M t : nat) : seq (seq nat) :=
  if t is fewer.+1 then [seq w :: later | w <- iota 0 M, later <- outcomes M fewer] else [:: [::]].

Lemma size_outcomes M t : size (outcomes M t) = M ^ t.
Proof. by elim: t => //= t IH; rewrite size_allpairs size_iota IH expnS. Qed.

Lemma mem_outcomes M t points : size points = t -> all (gtn M) points -> points \in outcomes M t.
Proof.
move<-; elim: points => //= w points IH /andP[lt /IH later].
by apply: allpairs_f; rewrite ?mem_iota.
Qed.

Lemma powers_in_binary a e b c t :
  (Z.of_nat a ^ Z.of_nat e * Z.of_nat b ^ Z.of_nat t <? Z.of_nat c ^ Z.of_nat t)%Z ->
  a ^ e * b ^ t < c ^ t.
Proof. by lia. Qed.

Section Draws.
Variables (M : nat) (good : pred nat).
Hypothesis abound : M <= 8 * count good (iota 0 M).

Notation all_bad := (fun points => ~~ has good points).

Lemma few_bad : 8 * count (predC good) (iota 0 M) <= 7 * M.
Proof. by have := count_predC good (iota 0 M); rewrite size_iota; lia. Qed.

Lemma count_all_bad t : count all_bad (outcomes M t) = count (predC good) (iota 0 M) ^ t.
Proof.
elim: t => //= t; rewrite expnS => <-; elim: (iota 0 M) => //= w s IH.
by rewrite count_cat IH count_map mulnDl /preim /=; case: (good w); rewrite /= ?mul1n ?count_pred0.
Qed.

(** At most a share (7/8)^t of the outcomes are bad throughout. *)
Theorem bad_outcomes t : 8 ^ t * count all_bad (outcomes M t) <= 7 ^ t * M ^ t.
Proof. by rewrite count_all_bad -!expnMn; case: t => // t; rewrite leq_exp2r ?few_bad. Qed.

Lemma bad_outcomes_rare x t : 0 < M -> x * 7 ^ t < 8 ^ t ->
  x * count all_bad (outcomes M t) < M ^ t.
Proof.
move=> some rare; rewrite -(@ltn_pmul2l (8 ^ t)) ?expn_gt0 // mulnCA.
by rewrite (leq_ltn_trans (leq_mul (leqnn x) (bad_outcomes t))) // mulnA ltn_pmul2r ?expn_gt0 ?some.
Qed.

Theorem giving_up_is_rare : 0 < M -> 10 ^ 57 * count all_bad (outcomes M 1000) < M ^ 1000.
Proof.
move=> some; refine (bad_outcomes_rare some (powers_in_binary _)); vm_compute; reflexivity.
Qed.

(** Whatever the limit t, the mean number of draws is at most 8. *)
Theorem mean_draws t : sumn (map (draws_until good) (outcomes M t)) <= 8 * M ^ t.
Proof.
elim: t => //= t; set total := sumn _ => IH.
have first w : sumn (map (draws_until good) (map (cons w) (outcomes M t))) =
  M ^ t + ~~ good w * total.
  rewrite -size_outcomes /total; elim: (outcomes M t) => [|p s /= ->]; first by rewrite muln0.
  by rewrite draws_until_cons; case: (good w); clear; lia.
apply: (@leq_trans (size (iota 0 M) * M ^ t + count (predC good) (iota 0 M) * total)).
  by elim: (iota 0 M) => //= w s; rewrite map_cat sumn_cat first; clear; lia.
by rewrite size_iota expnS; move: (M ^ t) IH few_bad; clear; nia.
Qed.

End Draws.
