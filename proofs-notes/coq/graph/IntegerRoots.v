(** * Roots and quotients in integers, by halving, so that they run on numbers of any size *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat div prime zify.

Definition ceil_div (a b : nat) : nat := (a + b.-1) %/ b.

(** The greatest r in [from, from + 2^bits) with r^e <= x. *)
Fixpoint root_search (e x bits from : nat) : nat :=
  if bits is fewer.+1 then
    root_search e x fewer (if (from + 2 ^ fewer) ^ e <= x then from + 2 ^ fewer else from)
  else from.

Definition floor_root (e x : nat) : nat := root_search e x (up_log 2 x.+1) 0.
Definition floor_sqrt : nat -> nat := floor_root 2.
Definition ceil_cbrt (x : nat) : nat := if x is below.+1 then (floor_root 3 below).+1 else 0.

Lemma ceil_divP a b c : 0 < b -> (ceil_div a b <= c) = (a <= c * b).
Proof. by move=> pos; rewrite /ceil_div -ltnS ltn_divLR //; lia. Qed.

Lemma root_searchP e x bits from : from ^ e <= x < (from + 2 ^ bits) ^ e ->
  root_search e x bits from ^ e <= x < (root_search e x bits from).+1 ^ e.
Proof.
elim: bits from => [|bits IH] from /=; first by rewrite addn1.
case/andP=> low high; apply: IH; case: ifP => fits; last by lia.
by rewrite fits -addnA addnn -mul2n -expnS.
Qed.

Lemma floor_rootP e x r : 0 < e -> (r <= floor_root e x) = (r ^ e <= x).
Proof.
move=> pos; suff /andP[low high] : floor_root e x ^ e <= x < (floor_root e x).+1 ^ e.
  by case: leqP => [|]; rewrite -(leq_exp2r _ _ pos); lia.
apply: root_searchP; rewrite exp0n // add0n; apply: leq_trans (@up_logP 2 _ isT) _.
by rewrite -{1}[2 ^ _]expn1 leq_pexp2l ?expn_gt0.
Qed.

Lemma floor_sqrtP x r : (r <= floor_sqrt x) = (r ^ 2 <= x).
Proof. exact: floor_rootP. Qed.

Lemma ceil_cbrtP x r : (ceil_cbrt x <= r) = (x <= r ^ 3).
Proof. by case: x => //= x; rewrite !ltnNge floor_rootP. Qed.
