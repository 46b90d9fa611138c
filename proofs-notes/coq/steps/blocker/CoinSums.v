(** * Sums over all outcomes of t tosses

    The coins are fair and independent, so such a sum is 2^t times an expectation. *)
From mathcomp Require Import all_ssreflect zify.
From Congest Require Import DrawOutcomes.
From Congest Require Export Coins.

Set Implicit Arguments.
Unset Strict Implicit.

Fixpoint coin_sum (t : nat) (f : seq bool -> nat) : nat :=
  if t is fewer.+1
  then coin_sum fewer (fun c => f (false :: c)) + coin_sum fewer (fun c => f (true :: c))
  else f [::].

Lemma coin_sumE t (f : seq bool -> nat) : \sum_(coins : t.-tuple bool) f coins = coin_sum t f.
Proof.
elim: t f => [|t IH] f /=.
  by rewrite (big_pred1 [tuple]) // => coins; rewrite [coins]tuple0 /= eqxx.
rewrite (reindex (fun x : bool * t.-tuple bool => [tuple of x.1 :: x.2])) /=.
  by rewrite -(pair_bigA _ (fun b (later : t.-tuple bool) => f (b :: later))) big_bool -!IH addnC.
exists (fun coins => (thead coins, [tuple of behead coins])) => [[b later] _|coins _].
  by congr (_, _); apply: val_inj.
by rewrite /= -tuple_eta.
Qed.

Lemma leq_coin_sum t f g : (forall coins, f coins <= g coins) -> coin_sum t f <= coin_sum t g.
Proof. by elim: t f g => [|t IH] f g le //=; rewrite leq_add ?IH. Qed.

Lemma eq_coin_sum t f g : f =1 g -> coin_sum t f = coin_sum t g.
Proof. by move=> same; apply/eqP; rewrite eqn_leq !leq_coin_sum // => coins; rewrite same. Qed.

Lemma coin_sum_const t a : coin_sum t (fun=> a) = 2 ^ t * a.
Proof. by elim: t => [|t /= ->]; rewrite ?mul1n // expnS -mulnA mul2n addnn. Qed.

Lemma coin_sumD t f g : coin_sum t (fun c => f c + g c) = coin_sum t f + coin_sum t g.
Proof. by elim: t f g => //= t IH f g; rewrite !IH addnACA. Qed.

Lemma coin_sumM t a f : coin_sum t (fun c => a * f c) = a * coin_sum t f.
Proof. by elim: t f => //= t IH f; rewrite !IH mulnDr. Qed.

(** The first a tosses are independent of the next b. *)
Lemma coin_sum_split a b (f : seq bool -> seq bool -> nat) :
  coin_sum (a + b) (fun c => f (take a c) (drop a c)) = coin_sum a (fun c => coin_sum b (f c)).
Proof.
elim: a f => [|a IH] f; last by rewrite addSn /= -!IH.
by apply: eq_coin_sum => c; rewrite take0 drop0.
Qed.

Lemma coin_sum_take a b f : coin_sum (a + b) (fun c => f (take a c)) = 2 ^ b * coin_sum a f.
Proof.
rewrite (coin_sum_split a b (fun c _ => f c)) -coin_sumM.
by apply: eq_coin_sum => c; rewrite coin_sum_const.
Qed.

(** To compare two sums, it is enough to do so over group i, whatever was tossed before it. *)
Lemma leq_coin_sum_group groups k i (f g : seq bool -> seq bool -> nat) : i < groups ->
  (forall past, coin_sum k (f past) <= coin_sum k (g past)) ->
  coin_sum (groups * k) (fun c => f (take (i * k) c) (toss_group k i c)) <=
  coin_sum (groups * k) (fun c => g (take (i * k) c) (toss_group k i c)).
Proof.
move=> /subnKC<- le; rewrite mulnDl mulSnr -addnA.
rewrite (coin_sum_split _ _ (fun past c => f past (take k c))).
rewrite (coin_sum_split _ _ (fun past c => g past (take k c))).
by apply: leq_coin_sum => past; rewrite !coin_sum_take leq_mul.
Qed.

Lemma toss_group_take k i j coins :
  i < j -> toss_group k i (take (j * k) coins) = toss_group k i coins.
Proof.
move=> lt; rewrite /toss_group !take_drop; congr drop.
have : k + i * k <= j * k by rewrite -mulSn leq_mul.
by elim: coins (k + _) (j * k) => //= b coins IH [|x] [|y] //= /(IH x y)->.
Qed.

(** A number of k digits is uniform modulo 2^m, for m <= k. *)
Lemma number_uniform m k (f : nat -> nat) : m <= k ->
  2 ^ m * coin_sum k (fun c => f (number_of c %% 2 ^ m)) = 2 ^ k * sumn (map f (iota 0 (2 ^ m))).
Proof.
elim: m k f => [|m IH] k f.
  by rewrite mul1n /= addn0 -coin_sum_const => _; apply: eq_coin_sum => c; rewrite modn1.
case: k => // k le; have digit (b : bool) x : (b + 2 * x) %% 2 ^ m.+1 = b + 2 * (x %% 2 ^ m).
  rewrite {1}(divn_eq x (2 ^ m)) mulnDr addnCA mulnCA -expnS modnMDl modn_small // expnS.
  by move: (x %% _) (@ltn_pmod x (2 ^ m) (expn_gt0 2 m)); move: (2 ^ m); case: b; clear; lia.
have by_parity x : sumn (map f (iota 0 (2 * x))) =
    sumn [seq f (false + 2 * w) | w <- iota 0 x] + sumn [seq f (true + 2 * w) | w <- iota 0 x].
  elim: x => // x IHx; rewrite mulnSr -[x.+1]addn1 (iotaD 0 (2 * x)) (iotaD 0 x).
  rewrite !map_cat !sumn_cat IHx /=.
  by rewrite !addn0 addnACA.
rewrite [in RHS]expnS [in iota _ _]expnS by_parity -mulnA mulnDr -!IH // -mulnDr mulnA -expnS.
by congr (_ * (_ + _)); apply: eq_coin_sum => c; rewrite -digit.
Qed.

(** The numbers of t groups make all sequences of t points equally likely. *)
Theorem draws_uniform m k t (f : seq nat -> nat) : m <= k ->
  (2 ^ m) ^ t *
    coin_sum (t * k) (fun c => f [seq number_of (toss_group k d c) %% 2 ^ m | d <- iota 0 t]) =
  2 ^ (t * k) * sumn (map f (outcomes (2 ^ m) t)).
Proof.
move=> le; set M := 2 ^ m; elim: t f => [|t IH] f; first by rewrite /= addn0.
pose points c := [seq number_of (toss_group k d c) %% M | d <- iota 0 t].
pose given w := sumn [seq f (w :: later) | later <- outcomes M t].
have -> : sumn (map f (outcomes M t.+1)) = sumn (map given (iota 0 M)).
  by rewrite /=; elim: (iota 0 M) => //= w s <-; rewrite map_cat sumn_cat -map_comp.
rewrite mulSn expnD mulnAC -number_uniform // expnS -2!mulnA; congr (_ * _).
rewrite (@eq_coin_sum _ _ (fun c => f (number_of (take k c) %% M :: points (drop k c)))).
  rewrite (coin_sum_split _ _ (fun first c => f (number_of first %% M :: points c))).
  rewrite [RHS]mulnC -!coin_sumM; apply: eq_coin_sum => first.
  exact: (IH (fun later => f (_ :: later))).
move=> c; rewrite /= (iotaDl 1 0) -map_comp {1}/toss_group drop0; congr (f (_ :: _)).
by apply: eq_map => d; rewrite /toss_group /= drop_drop add1n mulSnr.
Qed.
