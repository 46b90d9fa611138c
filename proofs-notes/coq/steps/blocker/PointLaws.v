(** * The laws of the sample space of Points.v, by counting its points *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime zify.
From Congest Require Import GaloisField GaloisFieldLaws.
From Congest Require Export Points.

Set Implicit Arguments.
Unset Strict Implicit.

(** Counting the pairs (z, y) that hold y = f z, block by block. *)
Lemma count_by_blocks Z K (f : nat -> nat) (P : pred nat) : (forall z, f z < K) ->
  count (fun w => (f (w %/ K) == w %% K) && P (w %/ K)) (iota 0 (Z * K)) = count P (iota 0 Z).
Proof.
move=> small; have K_gt0 : 0 < K by apply: leq_trans (small 0).
elim: Z => // Z IH; rewrite mulSnr -addn1 !iotaD !count_cat IH /= !add0n; congr (_ + _).
rewrite -[Z * K]addn0 iotaDl count_map (@eq_in_count _ _ (fun y => (y == f Z) && P Z)) => [|y].
  case: (P Z); last by rewrite (eq_count (fun _ => andbF _)) count_pred0.
  by rewrite (eq_count (fun _ => andbT _)) count_uniq_mem ?iota_uniq // mem_iota small.
by rewrite mem_iota /= => lt; rewrite divnMDl // modnMDl divn_small // modn_small // addn0 eq_sym.
Qed.

Section Space.
Variables (members k : nat).
Local Notation sp := (space_of members k).
Local Notation m := (degree_for members k).
Local Notation M := (point_count members k).
Local Notation offset := (offset_in_block sp).

Lemma bits_le_degree : k <= m.
Proof. by rewrite /degree_for; lia. Qed.

Theorem point_countE : M = 2 ^ m * 2 ^ k.
Proof.
rewrite -expnD /degree_for subnK; last by lia.
by rewrite /point_count -[4]/(2 ^ 2) -expnM /maxn ltn_exp2l //; case: ifP.
Qed.

Lemma point_count_gt0 : 0 < M.
Proof. by rewrite point_countE muln_gt0 !expn_gt0. Qed.

Lemma offset_lt t z : offset t z < 2 ^ k.
Proof. by rewrite ltn_mod expn_gt0. Qed.

Lemma slope_lt t : t < members -> t %/ 2 ^ k < 2 ^ m.
Proof.
move/leq_trans => lt; rewrite ltn_divLR ?expn_gt0 // -point_countE lt //.
by rewrite leq_max up_logP.
Qed.

(** The ranks of a point are listed by [rank_in_point]. *)
Theorem rank_in_pointP t z : rank_in_point sp z (offset t z) (t %/ 2 ^ k) = t.
Proof.
rewrite /rank_in_point /offset_in_block /= mulnK ?expn_gt0 // !xorn_mod modnMl.
by rewrite [xorn _ 0]xornC xor0n xorKn -divn_eq.
Qed.

(** The blocks in which two nodes need the same y. *)
Theorem same_offset_count s t : s < members -> t < members -> s != t ->
  count (fun z => offset s z == offset t z) (iota 0 (2 ^ m)) * 2 ^ k =
  if s %/ 2 ^ k == t %/ 2 ^ k then 0 else 2 ^ m.
Proof.
move=> /slope_lt lt_s /slope_lt lt_t distinct; case: eqP => [same|/eqP apart].
  rewrite (@eq_count _ _ pred0) ?count_pred0 // => z; apply: contraNF distinct => /eqP both.
  by rewrite -(rank_in_pointP s z) both same rank_in_pointP.
pose a := xorn (s %/ 2 ^ k) (t %/ 2 ^ k); pose b := xorn s t %% 2 ^ k.
pose low_is_b x := (b == x %% 2 ^ k) && predT (x %/ 2 ^ k).
rewrite (@eq_in_count _ _ (preim (multiply m (modulus_of m) a) low_is_b)) => [|z].
  rewrite -count_map (permP (multiply_permutes _)); last by rewrite lt0n xorn_eq0 apart xorn_lt.
  rewrite -(subnK bits_le_degree) expnD (@count_by_blocks _ _ (fun=> b)) => [|_].
    by rewrite count_predT size_iota.
  by rewrite ltn_mod expn_gt0.
rewrite mem_iota /= => lt; rewrite /low_is_b /b /offset_in_block /= multiply_xorn //.
by rewrite !xorn_mod xorn_swap andbT eq_sym.
Qed.

(** Each node is in a share 2^-k of the points. *)
Theorem points_of_one t : count (fun w => in_point sp w t) (iota 0 M) * 2 ^ k = M.
Proof.
rewrite point_countE; congr (_ * _); rewrite -[RHS](size_iota 0) -count_predT.
by rewrite -[RHS](count_by_blocks _ _ (offset_lt t)); apply: eq_count => w; rewrite andbT.
Qed.

(** Two nodes are never together if their ranks agree above the low k bits, else independent. *)
Theorem points_of_two s t : s < members -> t < members -> s != t ->
  count (fun w => in_point sp w s && in_point sp w t) (iota 0 M) * 2 ^ k * 2 ^ k =
  if s %/ 2 ^ k == t %/ 2 ^ k then 0 else M.
Proof.
move=> lt_s lt_t /(same_offset_count lt_s lt_t).
rewrite -(count_by_blocks _ _ (offset_lt s)) -point_countE => /(congr1 (muln^~ (2 ^ k))).
rewrite (fun_if (muln^~ _)) -point_countE mul0n => <-; congr (_ * _ * _); apply: eq_count => w.
by rewrite /in_point /=; case: eqP => //= ->; rewrite eq_sym.
Qed.

End Space.
