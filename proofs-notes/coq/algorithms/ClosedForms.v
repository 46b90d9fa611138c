(** * The worst cases in n alone, which `congest-apsp bound` prints

    Definitions only. The depth of the leader's tree is taken to be n - 1. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime.
From Congest Require Import IntegerRoots Thresholds Twelfths.

(** K *)
Definition load_limit (n q : nat) : nat := floor_sqrt (n ^ 2 * q).

(** The length of Algorithm 10, which Algorithm 9 does not exceed. *)
Definition staged_rounds (n q : nat) : nat :=
  let K := load_limit n q in sumn [seq 2 ^ s * minn q (K %/ 2 ^ s) | s <- iota 0 (up_log 2 n.+1)].

(** The rounds of Algorithm 1 by step, if there are at most q blockers and r second blockers, and
    it takes [first] and [second] rounds to find them. *)
Definition seven_steps_bounds (n h H q first r second : nat) : seq nat :=
  let d := n.-1 in let b := floor_sqrt q in
  [:: 3 * d + 2; n * (3 * h + 1); first; q * h; 4 * d + q * q.-1; q * (3 * H + 1); second;
      4 * d + r * (3 * n - 2); q * H + 4 * d + n + b * (4 * d + n + 2 * (q + H));
      4 * d + b * (3 * n - 2) + q * H; staged_rounds n q; n * h; n].

(** ** The paper's blocker set, for S trees of height h, where w is at least n / h *)

Definition greedy_size (n S w : nat) : nat := minn n (w * (12 + level_of (S * n)) %/ 8).

(** 14976 = 13 * 24^3 / 12 *)
Definition steps_per_halving : nat := 26 * 24 * 24.

Definition greedy_steps (n S h w : nat) : nat :=
  minn (greedy_size n S w)
       (steps_per_halving * level_of (S * n) * level_of h * up_log 2 (S * n).+1).

Definition greedy_rounds (n S h w : nat) : nat :=
  let points := maxn (2 ^ up_log 2 n) (4 ^ sampling_bits (level_of h)) in
  greedy_steps n S h w * (6 * (S * h) + 22 * n.-1 + 4 * n + 2 * points) + S * h + 2 * n.-1.

(** (h, H), where the user may have fixed h. *)
Definition paper_heights (hops : option nat) (n : nat) : nat * nat :=
  (odflt (ceil_cbrt n) hops, ceil_cbrt (n * n)).

Definition paper_bounds (hops : option nat) (n : nat) : seq nat :=
  let: (h, H) := paper_heights hops n in
  let w := if hops is Some _ then ceil_div n h else H in
  let q := greedy_size n n w in
  seven_steps_bounds n h H q (greedy_rounds n n h w)
    (greedy_size n q (ceil_cbrt n)) (greedy_rounds n q H (ceil_cbrt n)).

Definition paper_bound (hops : option nat) (n : nat) : nat := sumn (paper_bounds hops n).

(** ** The hitting set, for S trees of height h *)

Fixpoint shrinkings (fuel above below : nat) : nat :=
  if fuel is rest.+1 then
    if above <= below then 0 else (shrinkings rest (5 * above) (8 * below)).+1
  else 0.

(** The least t with S 2^k (5/8)^t <= 1. *)
Definition hitting_steps (S h : nat) : nat :=
  let x := S * 2 ^ up_log 2 h in shrinkings (2 * up_log 2 x) x 1.

(** a *)
Definition blocks (n h : nat) : nat := ceil_div n (2 ^ up_log 2 h).

(** t', the least t with S 2^k (1 - sigma)^t <= 1, where sigma = h / 2^k - h (h - 1) / (2 4^k).
    As sigma > 3/8, the search may end at [hitting_steps]. *)
Definition sharp_steps (S h : nat) : nat :=
  let K := 2 ^ up_log 2 h in let whole := 2 * (K * K) in
  let kept := whole - (2 * h * K - h * h.-1) in
  find (fun t => S * K * kept ^ t <= whole ^ t) (iota 0 (hitting_steps S h)).

(** The most blockers and the most rounds, if there are at most t steps. *)
Definition size_after (n h t : nat) : nat := minn n (t.+1 * blocks n h).

Definition rounds_after (n S h t : nat) : nat :=
  let d := n.-1 in let k := up_log 2 h in let m := maxn (up_log 2 n) (2 * k) - k in
  let a := blocks n h in
  2 * d + S * h + t * (2 * d * (m %/ 3).+1 + 2 ^ m + 3 * d + 2 ^ k + a) + 4 * d + t.+1 * a.

Definition hitting_size (n S h : nat) : nat := size_after n h (hitting_steps S h).

Definition hitting_rounds (n S h : nat) : nat := rounds_after n S h (hitting_steps S h).

(** The first of the [choices] with the least cost. *)
Definition cheapest {T} (default : T) (cost : T -> nat) (choices : seq T) : T :=
  let costs := map cost choices in
  nth default choices (index (foldr minn (head 0 costs) costs) costs).

(** ** Hitting sets with the paper's pipelined delivery *)

Definition pipelined_bounds_at (n : nat) (heights : nat * nat) : seq nat :=
  let: (h, H) := heights in let q := hitting_size n n h in
  seven_steps_bounds n h H q (hitting_rounds n n h) (hitting_size n q H) (hitting_rounds n q H).

(** The least height for each k. *)
Definition candidate_heights (n : nat) : seq nat :=
  1 :: [seq (2 ^ j).+1 | j <- iota 0 (up_log 2 n)].

(** The first pair (h, H) with the least bound. *)
Definition pipelined_heights (hops : option nat) (n : nat) : nat * nat :=
  cheapest (1, 1) (fun both => sumn (pipelined_bounds_at n both))
    [seq (h, H) | h <- if hops is Some h then [:: h] else candidate_heights n,
                  H <- candidate_heights n].

Definition pipelined_bounds (hops : option nat) (n : nat) : seq nat :=
  pipelined_bounds_at n (pipelined_heights hops n).

Definition pipelined_bound (hops : option nat) (n : nat) : nat := sumn (pipelined_bounds hops n).

(** ** A hitting set with the broadcast delivery *)

Definition broadcast_bounds_at (n h : nat) : seq nat :=
  let d := n.-1 in let t := sharp_steps n h in let q := size_after n h t in
  [:: 3 * d + 2; n * (3 * h + 1); rounds_after n n h t; q * h; 4 * d + q * q.-1; 4 * d + n * q;
      n * h; n].

(** The user's h, or else the numbers up to 1024 that have at most four significant bits. *)
Definition broadcast_heights (hops : option nat) : seq nat :=
  if hops is Some h then [:: h] else iota 1 8 ++ [seq i * 2 ^ j | j <- iota 0 7, i <- iota 9 8].

Definition broadcast_height (hops : option nat) (n : nat) : nat :=
  cheapest 1 (fun h => sumn (broadcast_bounds_at n h)) (broadcast_heights hops).

Definition broadcast_bounds (hops : option nat) (n : nat) : seq nat :=
  broadcast_bounds_at n (broadcast_height hops n).

Definition broadcast_bound (hops : option nat) (n : nat) : nat := sumn (broadcast_bounds hops n).

(** ** `hitting-set` takes the delivery with the lower bound *)

Definition broadcast_is_cheaper (hops : option nat) (n : nat) : bool :=
  broadcast_bound hops n < pipelined_bound hops n.

Definition hitting_set_bounds (hops : option nat) (n : nat) : seq nat :=
  if broadcast_is_cheaper hops n then broadcast_bounds hops n else pipelined_bounds hops n.

Definition hitting_set_bound (hops : option nat) (n : nat) : nat :=
  sumn (hitting_set_bounds hops n).
