(** * The thresholds of the blocker set, as the nodes work them out

    With epsilon = delta = 1/12, each is the least integer that meets its condition. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat div prime zify.
From Congest Require Import IntegerRoots.

(** [above / below] is (1 + epsilon)^l. *)
Fixpoint level_search (x fuel l above below : nat) : nat :=
  if fuel is rest.+1 then
    if x * below < above then l else level_search x rest l.+1 (13 * above) (12 * below)
  else l.

(** L(x): the least l >= 1 with x < (1 + epsilon)^l. *)
Definition level_of (x : nat) : nat := level_search x (12 * x) 1 13 12.

(** The least integer >= (1 + epsilon)^(l - 1). *)
Definition least_of_level (l : nat) : nat := ceil_div (13 ^ l.-1) (12 ^ l.-1).

(** k: the least with 2^k >= (1 + epsilon)^j / delta. *)
Definition sampling_bits (j : nat) : nat := up_log 2 (ceil_div (12 * 13 ^ j) (12 ^ j)).

(** delta_j is 13^j over this. *)
Definition share_below (j : nat) : nat := 12 ^ j * 2 ^ sampling_bits j.

(** The least score above delta_j^3 / (1 + epsilon) |P_ij|. *)
Definition least_single_score (j paths : nat) : nat :=
  (12 * (13 ^ j) ^ 3 * paths %/ (13 * share_below j ^ 3)).+1.

(** The least integer >= delta_j / 2 |P_ij|. *)
Definition least_phase_cover (j paths : nat) : nat :=
  ceil_div (13 ^ j * paths) (2 * share_below j).

(** The least integer >= |A| (1 + epsilon)^i (1 - 3 delta_j - epsilon). *)
Definition least_stage_cover (i j set_size : nat) : nat :=
  ceil_div (set_size * 13 ^ i * (11 * share_below j - 36 * 13 ^ j)) (12 ^ i.+1 * share_below j).

Lemma level_ofP x l : (level_of x <= l) = (0 < l) && (x * 12 ^ l < 13 ^ l).
Proof.
have later a b : a <= b -> x * 12 ^ a < 13 ^ a -> x * 12 ^ b < 13 ^ b.
  by move/subnK <-; elim: (b - a) => // c IH /IH; rewrite addSn !expnS; lia.
have enough : x * 12 ^ (1 + 12 * x) < 13 ^ (1 + 12 * x).
  have bernoulli a : (12 + a) * 12 ^ a <= 12 * 13 ^ a by elim: a => // a; rewrite !expnS; nia.
  by have := bernoulli (1 + 12 * x); have := expn_gt0 12 (1 + 12 * x); nia.
suff: forall fuel a, x * 12 ^ (a + fuel) < 13 ^ (a + fuel) ->
  (level_search x fuel a (13 ^ a) (12 ^ a) <= l) = (a <= l) && (x * 12 ^ l < 13 ^ l).
  by move/(_ _ 1 enough).
elim=> [|fuel IH] a /=; first by rewrite addn0 => ok; rewrite andb_idr // => /later; apply.
case: ifP => [ok _|small]; first by rewrite andb_idr // => /later; apply.
by rewrite -!expnS -addSnnS => /IH->; case: (ltngtP a l) => // <-; rewrite small.
Qed.
