(** * Two facts on numbers that shrink, for the counts of steps and of blockers *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat zify.
From Congest Require Import Thresholds GoodSet GoodSetArithmetic GoodSetThresholds ThresholdsAgree.
From Congest Require Import TwelfthsStep.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Set Implicit Arguments.
Unset Strict Implicit.

(** At each step the rank falls, or it stays and R loses a share 1/c, unless the step is idle.
    Any c such losses halve R. *)
Lemma few_shrinkings c P ranks (rank R : nat -> nat) (idle : pred nat) s : 0 < c ->
  (forall t, t < s -> rank t < ranks /\ 0 < R t <= P) ->
  (forall t, t.+1 < s -> rank t.+1 < rank t \/
     [/\ rank t.+1 = rank t, R t.+1 <= R t & ~~ idle t -> c * R t.+1 + R t <= c * R t]) ->
  s <= c * ranks * up_log 2 P.+1 + count idle (iota 0 s).
Proof.
move=> pos range falls; set B := up_log 2 P.+1.
have early t a m : t < s -> m < c -> R t * 2 ^ a * (c + m) <= P * c -> a * c + m < c * B.
  case/range=> _ /andP[some _] part small; suff : a < B by clear -part; nia.
  rewrite -(@ltn_exp2l 2) //; apply: leq_trans (@up_logP 2 _ isT).
  by rewrite ltnS -(leq_pmul2r pos) (leq_trans _ small) // leq_mul ?leq_pmull ?leq_addr.
have last_too t : count idle (iota 0 t.+1) = count idle (iota 0 t) + idle t.
  by rewrite -addn1 iotaD count_cat /= addn0.
suff so_far t : t < s -> exists a m, [/\ m < c, R t * 2 ^ a * (c + m) <= P * c &
    t + (rank t).+1 * (c * B) <= ranks * (c * B) + (a * c + m) + count idle (iota 0 t)].
  case: (posnP s) => [->//|/prednK last]; have lt : s.-1 < s by rewrite last.
  have [a [m [part /(early _ _ _ lt part) + +]]] := so_far _ lt.
  by rewrite -[in iota 0 s]last last_too; clear -last; nia.
have fresh u : u < s -> R u * 2 ^ 0 * (c + 0) <= P * c.
  by case/range=> _ /andP[_ le]; rewrite muln1 addn0 leq_mul.
elim: t => [|t IH] lt.
  exists 0, 0; split; rewrite ?fresh //; have [+ _] := range 0 lt; clear; nia.
have [a [m [part small]]] := IH (ltnW lt); rewrite last_too; move: (count _ _) => idled spent.
case: (falls t lt) => [lower|[-> le shrinks]].
  exists 0, 0; split; rewrite ?fresh //; have := early _ _ _ (ltnW lt) part small.
  by have := leq_mul lower (leqnn (c * B)); clear -spent; lia.
case: (idle t) shrinks => [_|/(_ isT) shrinks].
  by exists a, m; split; rewrite ?(leq_trans _ small) ?leq_mul //; clear -spent; lia.
have {}small : R t.+1 * 2 ^ a * (c + m.+1) <= P * c.
  apply: leq_trans small; rewrite mulnAC [X in _ <= X]mulnAC leq_mul // -(leq_pmul2l pos).
  by have := leq_mul shrinks (leqnn (c + m.+1)); clear; lia.
case: (ltngtP m.+1 c) part => // [more|full] _.
  by exists a, m.+1; split=> //; clear -spent; lia.
by exists a.+1, 0; split=> //; [move: small; rewrite full expnS; clear | clear -spent full]; lia.
Qed.

Local Open Scope ring_scope.

Definition harmonic (P : nat) : rat := \sum_(1 <= i < P.+1) i%:R^-1.

Lemma harmonic0 : harmonic 0 = 0.
Proof. exact: big_geq. Qed.

Lemma harmonicS P : harmonic P.+1 = harmonic P + P.+1%:R^-1.
Proof. exact: big_nat_recr. Qed.

Lemma harmonic_ge0 P : 0 <= harmonic P.
Proof. by apply: sumr_ge0 => i _; rewrite invr_ge0 ler0n. Qed.

Lemma harmonic_gap c R : harmonic R + c%:R / (c + R)%:R <= harmonic (c + R).
Proof.
elim: c => [|c IH]; first by rewrite mul0r addr0.
rewrite addSn harmonicS mulrSr mulrDl mul1r addrA lerD2r (le_trans _ IH) // lerD2l.
by case: c {IH} => [|c]; rewrite ?mul0r // ler_wpM2l ?ler0n // lef_pV2 ?posrE ?ltr0n ?ler_nat.
Qed.

(** The right side lies above the tangent of 1 + ln P at (1 + epsilon)^l. *)
Lemma harmonic_tangent l P : harmonic P <= l%:R / 12 + P%:R / growth ^+ l.
Proof.
elim: l P => [|l IHl]; elim=> [|P IHP]; rewrite ?harmonic0 ?addr_ge0 ?divr_ge0 ?ler0n //.
- rewrite harmonicS [P.+1%:R in X in _ <= X]mulrSr (mulrDl P%:R) addrA lerD // divr1.
  by rewrite invf_le1 ?ler1n ?ltr0n.
- exact/ltW/power_gt0.
have [reached|/ltW] := lerP (growth ^+ l.+1) P.+1%:R.
  rewrite harmonicS [P.+1%:R in X in _ <= X]mulrSr (mulrDl P%:R) addrA lerD // mul1r.
  by rewrite lef_pV2 ?posrE ?power_gt0 ?ltr0n.
rewrite -[X in _ <= X -> _]mul1r -ler_pdivrMr ?power_gt0 //; have := IHl P.+1.
rewrite exprSr invfM mulrA [l.+1%:R]mulrSr; move: (_ / growth ^+ l) (harmonic _) l%:R => x H y.
by rewrite growth_twelfths invf_div; rat_arith.
Qed.

Lemma harmonic_level P : harmonic P <= 1 + (level_of P)%:R / 12.
Proof.
rewrite addrC (le_trans (harmonic_tangent (level_of P) P)) // lerD2l.
by rewrite ler_pdivrMr ?power_gt0 // mul1r ltW ?below_level.
Qed.

(** A greedy cover: at each step, x per item added is at most y times the share of R removed. *)
Lemma greedy_harmonic x y (items R : nat -> nat) s : items 0%N = 0%N ->
  (forall t, t < s -> exists a c, [/\ items t.+1 = items t + a, R t = c + R t.+1, 0 < R t &
                                      x * a * R t <= y * c])%N ->
  (x * items s)%:R <= y%:R * harmonic (R 0%N).
Proof.
move=> none step.
suff: (x * items s)%:R + y%:R * harmonic (R s) <= y%:R * harmonic (R 0%N).
  by apply: le_trans; rewrite lerDl mulr_ge0 ?ler0n ?harmonic_ge0.
elim: s step => [|s IH] step; first by rewrite none muln0 add0r.
apply: le_trans (IH (fun t lt => step t (ltnW lt))).
have [a [c [-> split some cheap]]] := step s (ltnSn s).
rewrite mulnDr natrD -addrA lerD2l split.
apply: le_trans (ler_wpM2l (ler0n _ y) (harmonic_gap _ _)).
by rewrite mulrDr addrC lerD2l -split mulrA ler_pdivlMr ?ltr0n // -!natrM ler_nat.
Qed.

Lemma harmonic_integer a y P : a%:R <= y%:R * harmonic P -> (12 * a <= y * (12 + level_of P))%N.
Proof.
move/le_trans/(_ (ler_wpM2l (ler0n _ y) (harmonic_level P))).
rewrite -(ler_nat rat_domain) !natrM (natrD _ 12%N).
by move: a%:R y%:R (level_of P)%:R => a' y' l; rat_arith.
Qed.
