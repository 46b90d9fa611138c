(** * Numbers as strings of bits *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat div prime zify.

(** The place of the highest one, counted from 1. *)
Definition bit_width (x : nat) : nat := up_log 2 x.+1.

Fixpoint xor_low (bits a b : nat) : nat :=
  if bits is fewer.+1 then (odd a (+) odd b) + 2 * xor_low fewer a./2 b./2 else 0.

(** Bitwise exclusive or. *)
Definition xorn (a b : nat) : nat := xor_low (bit_width (maxn a b)) a b.

Definition bit (x i : nat) : bool := odd (x %/ 2 ^ i).

Lemma bit_widthP x e : (bit_width x <= e) = (x < 2 ^ e).
Proof.
apply/idP/idP => [le|]; last exact: up_log_min.
by apply: leq_trans (@up_logP 2 _ isT) _; rewrite leq_exp2l.
Qed.

Lemma bit_lowest x : bit x 0 = odd x.
Proof. by rewrite /bit divn1. Qed.

Lemma bitS x i : bit x i.+1 = bit x./2 i.
Proof. by rewrite /bit expnS divnMA divn2. Qed.

Lemma bit0 i : bit 0 i = false.
Proof. by rewrite /bit div0n. Qed.

Lemma bit_high x e i : x < 2 ^ e -> e <= i -> bit x i = false.
Proof. by move=> lt le; rewrite /bit divn_small // (leq_trans lt) ?leq_exp2l. Qed.

Lemma bit_inj a b : bit a =1 bit b -> a = b.
Proof.
have [s] := ubnP (a + b); elim: s a b => // s IH a b lt same.
have [|some] := posnP (a + b); first by lia.
rewrite -[a]odd_double_half -[b]odd_double_half -!bit_lowest same (IH a./2 b./2) //.
  by rewrite -!divn2; lia.
by move=> i; rewrite -!bitS.
Qed.

Lemma bit_xor_low e a b i : bit (xor_low e a b) i = (i < e) && (bit a i (+) bit b i).
Proof.
elim: e a b i => [|e IH] a b [|i] /=; rewrite ?bit0 // mul2n.
  by rewrite !bit_lowest oddD odd_double oddb addbF.
by rewrite !bitS half_bit_double IH.
Qed.

Lemma bit_xorn a b i : bit (xorn a b) i = bit a i (+) bit b i.
Proof.
rewrite bit_xor_low; case: ltnP => //; rewrite bit_widthP gtn_max => /andP[lt_a lt_b].
by rewrite (bit_high _ _ _ lt_a) ?(bit_high _ _ _ lt_b).
Qed.

Lemma bit_mod x e i : bit (x %% 2 ^ e) i = (i < e) && bit x i.
Proof.
case: ltnP => [lt|]; last by apply: bit_high; rewrite ltn_mod expn_gt0.
rewrite /bit -(subnK (ltnW lt)) expnD -modn_divl odd_mod // oddX orbF subn_eq0 leqNgt.
by rewrite lt.
Qed.

Local Ltac bitwise :=
  apply: bit_inj => ?; rewrite !(bit_xorn, bit_mod, bit0);
  repeat match goal with
         | |- context [bit ?x ?i] => case: (bit x i)
         | |- context [?i < ?e] => case: (i < e)
         end; done.

Lemma xornC : commutative xorn.
Proof. move=> a b; bitwise. Qed.

Lemma xornA : associative xorn.
Proof. move=> a b c; bitwise. Qed.

Lemma xor0n : left_id 0 xorn.
Proof. move=> a; bitwise. Qed.

Lemma xornn a : xorn a a = 0.
Proof. bitwise. Qed.

Lemma xorKn a : involutive (xorn a).
Proof. move=> b; bitwise. Qed.

Lemma xorn_mod e a b : xorn a b %% 2 ^ e = xorn (a %% 2 ^ e) (b %% 2 ^ e).
Proof. bitwise. Qed.

Lemma xorn_eq0 a b : (xorn a b == 0) = (a == b).
Proof. by rewrite -(xornn a) (inj_eq (inv_inj (xorKn a))) eq_sym. Qed.

Lemma xorn_lt e a b : a < 2 ^ e -> b < 2 ^ e -> xorn a b < 2 ^ e.
Proof. by move=> /modn_small<- /modn_small<-; rewrite -xorn_mod ltn_mod expn_gt0. Qed.

Lemma xorn_swap a b c d : (xorn a b == xorn c d) = (xorn a c == xorn b d).
Proof. rewrite -xorn_eq0 -[RHS]xorn_eq0; congr (_ == _); bitwise. Qed.
