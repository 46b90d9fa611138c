(** * Orders of growth

    A function of e has the order (a, b) if it is O(2^(ae) (e + 1)^b). With n = 8^e, that is
    O(n^(a/3) log^b n). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat div prime zify.
From Congest Require Import IntegerRoots.

Set Implicit Arguments.
Unset Strict Implicit.

Definition of_order (o : nat * nat) (f : nat -> nat) : Prop :=
  exists C, forall e, f e <= C * (2 ^ (o.1 * e) * e.+1 ^ o.2).

Definition order_le (o p : nat * nat) : bool := (o.1 < p.1) || (o.1 == p.1) && (o.2 <= p.2).

Definition order_max (o p : nat * nat) := if order_le o p then p else o.
Definition order_times (o p : nat * nat) := (o.1 + p.1, o.2 + p.2).
Definition order_half (o : nat * nat) := (uphalf o.1, uphalf o.2).

Lemma order_below o f g : (forall e, f e <= g e) -> of_order o g -> of_order o f.
Proof. by move=> le [C bound]; exists C => e; apply: leq_trans (le e) _. Qed.

Lemma power_below_exponential b e : e.+1 ^ b <= b ^ b * 2 ^ e.
Proof.
case: (posnP b) => [->|pos]; first by rewrite mul1n expn_gt0.
have small : e.+1 <= b * 2 ^ (e %/ b).
  by apply: leq_trans (ltn_ceil e pos) _; rewrite mulnC leq_mul // ltn_expl.
rewrite -(leq_exp2r _ _ pos) expnMn -expnM in small; apply: leq_trans small _.
by rewrite leq_mul // leq_pexp2l // leq_trunc_div.
Qed.

Lemma order_weaken o p f : of_order o f -> order_le o p -> of_order p f.
Proof.
case: o p => [a b] [a' b'] [C /= bound] /orP[/= less|/andP[/eqP/= <- le]]; last first.
  by exists C => e; apply: leq_trans (bound e) _; rewrite !leq_mul // leq_pexp2l.
exists (C * b ^ b) => e /=; apply: leq_trans (bound e) _; rewrite -mulnA leq_mul //.
apply: leq_trans (leq_mul (leqnn _) (power_below_exponential b e)) _.
rewrite mulnCA leq_mul // -expnD -mulSnr -[X in X <= _]muln1 leq_mul ?expn_gt0 //.
by rewrite leq_pexp2l // leq_mul.
Qed.

Lemma order_const c : of_order (0, 0) (fun=> c).
Proof. by exists c => e; rewrite muln1. Qed.

Lemma order_exponent : of_order (0, 1) (fun e => e).
Proof. by exists 1 => e; rewrite /= !mul1n expn1. Qed.

Lemma order_power a : of_order (a, 0) (fun e => 2 ^ (a * e)).
Proof. by exists 1 => e; rewrite mul1n muln1. Qed.

Lemma order_add o p f g : of_order o f -> of_order p g ->
  of_order (order_max o p) (fun e => f e + g e).
Proof.
have [left right] : order_le o (order_max o p) /\ order_le p (order_max o p).
  by rewrite /order_max; case: ifP; rewrite /order_le; lia.
case/order_weaken/(_ left) => C hf /order_weaken/(_ right)[D hg].
by exists (C + D) => e; rewrite mulnDl leq_add.
Qed.

Lemma order_mul o p f g : of_order o f -> of_order p g ->
  of_order (order_times o p) (fun e => f e * g e).
Proof.
case=> C hf [D hg]; exists (C * D) => e; apply: leq_trans (leq_mul (hf e) (hg e)) _.
by rewrite /= mulnDl !expnD mulnACA [X in _ * X <= _]mulnACA.
Qed.

Lemma order_sqrt o f : of_order o f ->
  of_order (order_half o) (fun e => floor_sqrt (f e)).
Proof.
move/(@order_weaken _ (uphalf o.1 * 2, uphalf o.2 * 2)) => [|C /= bound].
  by rewrite /order_le /=; lia.
exists C => e /=; rewrite -leq_sqr; have := leqnn (floor_sqrt (f e)); rewrite {1}floor_sqrtP.
move/leq_trans; apply; apply: leq_trans (bound e) _.
by rewrite !expnMn -!expnM mulnAC leq_mul //; clear; nia.
Qed.

Lemma order_log o f : of_order o f -> of_order (0, 1) (fun e => up_log 2 (f e)).
Proof.
move/(@order_weaken _ (o.1.+1, 0)) => [|C /= bound]; first by rewrite /order_le ltnSn.
exists (C + o.1.+1) => e; rewrite /= mul1n expn1; apply: (@leq_trans (C + o.1.+1 * e)); last by lia.
apply: up_log_min => //; apply: leq_trans (bound e) _.
by rewrite muln1 expnD leq_mul // ltnW // ltn_expl.
Qed.

Lemma next_power_le x : 2 ^ up_log 2 x <= 2 * x + 1.
Proof.
case: x => [|[|x]] //; have := @up_log_gtn 2 x.+2 isT isT.
by case: (up_log _ _) => [|k] /=; rewrite ?expnS; lia.
Qed.

(** From the powers of 8 to all n, in a form without roots. *)
Lemma order_in_n a b (f : nat -> nat) : {homo f : m n / m <= n} ->
  of_order (a, b) (fun e => f (2 ^ (3 * e))) ->
  exists C, forall n, 0 < n -> f n ^ 3 <= C * (n ^ a * (up_log 2 n).+1 ^ (b * 3)).
Proof.
move=> mono [C /= bound]; exists (C ^ 3 * 12 ^ a) => n pos; pose e := (up_log 2 n + 2) %/ 3.
have above : n <= 2 ^ (3 * e) by apply: leq_trans (@up_logP 2 n isT) _; apply: leq_pexp2l; lia.
have near : 2 ^ (3 * e) <= 12 * n.
  apply: (@leq_trans (2 ^ (up_log 2 n).+2)); first by apply: leq_pexp2l; lia.
  by have := next_power_le n; rewrite !expnS; lia.
have powers x y c : x <= y -> x ^ c <= y ^ c by case: c => // c; rewrite leq_exp2r.
apply: leq_trans (powers _ _ 3 (leq_trans (mono _ _ above) (bound e))) _.
rewrite 2!expnMn -mulnA leq_mul // mulnA -(expnMn 12) -!expnM leq_mul //.
  by rewrite (_ : a * e * 3 = 3 * e * a) ?(expnM 2 _ a) ?powers //; lia.
by apply: powers; lia.
Qed.
