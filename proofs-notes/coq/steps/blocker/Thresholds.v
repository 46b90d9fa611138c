(** * The thresholds of the blocker set, as the nodes work them out

    Each is the least integer that meets its condition. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat div prime zify.
From Congest Require Export Constants.
From Congest Require Import IntegerRoots.

Section Thresholds.
Context {chosen : constants}.

(** [above / below] is (1 + epsilon)^l. *)
Fixpoint level_search (x fuel l above below : nat) : nat :=
  if fuel is rest.+1 then
    if x * below < above then l
    else level_search x rest l.+1 (growth_above * above) (epsilon_below * below)
  else l.

(** L(x): the least l >= 1 with x < (1 + epsilon)^l. *)
Definition level_of (x : nat) : nat :=
  level_search x (epsilon_below * x) 1 growth_above epsilon_below.

(** The least integer >= (1 + epsilon)^(l - 1). *)
Definition least_of_level (l : nat) : nat := ceil_div (growth_above ^ l.-1) (epsilon_below ^ l.-1).

(** k: the least with 2^k >= (1 + epsilon)^j / delta. *)
Definition sampling_bits (j : nat) : nat :=
  up_log 2 (ceil_div (delta_below * growth_above ^ j) (delta_above * epsilon_below ^ j)).

(** delta_j is [growth_above ^ j] over this. *)
Definition share_below (j : nat) : nat := epsilon_below ^ j * 2 ^ sampling_bits j.

(** The least score above delta_j^3 / (1 + epsilon) |P_ij|. *)
Definition least_single_score (j paths : nat) : nat :=
  (epsilon_below * (growth_above ^ j) ^ 3 * paths %/ (growth_above * share_below j ^ 3)).+1.

(** The least integer >= delta_j / 2 |P_ij|. *)
Definition least_phase_cover (j paths : nat) : nat :=
  ceil_div (growth_above ^ j * paths) (2 * share_below j).

(** The least integer >= |A| (1 + epsilon)^i (1 - 3 delta_j - epsilon). *)
Definition least_stage_cover (i j set_size : nat) : nat :=
  let lost := 3 * growth_above ^ j * epsilon_below + epsilon_above * share_below j in
  ceil_div (set_size * growth_above ^ i * (epsilon_below * share_below j - lost))
           (epsilon_below ^ i.+1 * share_below j).

Lemma level_ofP x l : (level_of x <= l) = (0 < l) && (x * epsilon_below ^ l < growth_above ^ l).
Proof.
set u := growth_above; set b := epsilon_below; have pos : 0 < b := epsilon_below_gt0.
have grows : b < u by rewrite -addn1 leq_add2l epsilon_above_gt0.
have later a c : a <= c -> x * b ^ a < u ^ a -> x * b ^ c < u ^ c.
  move/subnK <-; elim: (c - a) => // e IH /IH below; rewrite addSn !expnS mulnCA.
  exact: ltn_mul.
have enough : x * b ^ (1 + b * x) < u ^ (1 + b * x).
  have bernoulli a : (b + a) * b ^ a <= b * u ^ a.
    elim: a => [|a IH]; first by rewrite addn0.
    rewrite !expnS [X in _ <= X]mulnCA; apply: leq_trans (leq_mul grows IH).
    by rewrite !mulnA leq_mul //; clear; lia.
  rewrite -(ltn_pmul2l pos); apply: leq_trans (bernoulli _).
  by rewrite mulnA ltn_pmul2r ?expn_gt0 ?pos //; clear; lia.
suff: forall fuel a, x * b ^ (a + fuel) < u ^ (a + fuel) ->
  (level_search x fuel a (u ^ a) (b ^ a) <= l) = (a <= l) && (x * b ^ l < u ^ l).
  by move/(_ _ 1 enough).
elim=> [|fuel IH] a /=; first by rewrite addn0 => ok; rewrite andb_idr // => /later; apply.
case: ifP => [ok _|small]; first by rewrite andb_idr // => /later; apply.
by rewrite -!expnS -addSnnS => /IH->; case: (ltngtP a l) => // <-; rewrite small.
Qed.

End Thresholds.
