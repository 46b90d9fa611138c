(** * One selection step of the blocker set algorithm: definitions

    The input is the number of nodes n and the paths not yet covered, each a
    list of nodes.  Everything else is computed from those two and the
    constants epsilon and delta, in exact rational arithmetic. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
From Congest Require Export Constants.
From Congest Require Import Points.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Definition epsilon {chosen : constants} : rat := epsilon_above%:R / epsilon_below%:R.
Definition delta {chosen : constants} : rat := delta_above%:R / delta_below%:R.

(** 1 + epsilon. *)
Definition growth {chosen : constants} : rat := 1 + epsilon.

Definition largest (s : seq nat) : nat := foldr maxn 0%N s.

(** The least e >= 1 with x < (1 + epsilon)^e.  The search is long enough: see [least_exponents]. *)
Definition exponent_above {chosen : constants} (x : nat) : nat :=
  (find (fun e => x%:R < growth ^+ e.+1) (iota 0 (epsilon_below * x))).+1.

(** The share of the points that meet a condition. *)
Definition share (T : finType) (P : pred T) : rat := #|P|%:R / #|T|%:R.

(** How many of the paths contain the node v. *)
Definition score (paths : seq (seq nat)) (v : nat) : nat := count (fun p => v \in p) paths.

(** How many nodes of A lie on the path p. *)
Definition hits (A p : seq nat) : nat := count (fun v => v \in p) A.

(** How many of the paths contain a node of A. *)
Definition covered (A : seq nat) (paths : seq (seq nat)) : nat :=
  count (fun p => 0 < hits A p)%N paths.

Section Step.
Context {chosen : constants}.
Variables (n : nat) (paths : seq (seq nat)).

(** There is something to cover: some node lies on a path. *)
Definition work_remains : bool := has (fun v => 0 < score paths v)%N (iota 0 n).

(** i: the least i >= 1 with every score < (1 + epsilon)^i. *)
Definition stage : nat := exponent_above (largest (map (score paths) (iota 0 n))).

(** V_i, in id order. *)
Definition heavy_nodes : seq nat := [seq v <- iota 0 n | growth ^+ stage.-1 <= (score paths v)%:R].

(** P_i. *)
Definition stage_paths : seq (seq nat) := [seq p <- paths | 0 < hits heavy_nodes p]%N.

(** j: the least j >= 1 such that every path has < (1 + epsilon)^j nodes of V_i. *)
Definition phase : nat := exponent_above (largest (map (hits heavy_nodes) paths)).

(** P_ij. *)
Definition phase_paths : seq (seq nat) :=
  [seq p <- paths | growth ^+ phase.-1 <= (hits heavy_nodes p)%:R].

(** k: the least k with 2^k >= (1 + epsilon)^j / delta. *)
Definition label_bits : nat :=
  find (fun k => growth ^+ phase / delta <= (2 ^ k)%:R) (iota 0 (phase + delta_below)).

(** p = 2^-k. *)
Definition rate : rat := (2 ^ label_bits)%:R^-1.

(** delta_j = p (1 + epsilon)^j. *)
Definition phase_delta : rat := rate * growth ^+ phase.

(** The single-node test: some node of V_i has score^ij > delta_j^3 / (1 + epsilon) |P_ij|. *)
Definition single_node_suffices : bool :=
  has (fun v => phase_delta ^+ 3 / growth * (size phase_paths)%:R < (score phase_paths v)%:R)
      heavy_nodes.

(** The numbers of the points of the sample space over V_i. *)
Definition step_point : finType :=
  [the finType of ('I_(point_count (size heavy_nodes) label_bits) : Type)].

(** A: the set of a point.  A node's rank is its place in V_i. *)
Definition sample (w : step_point) : seq nat :=
  point_set (space_of (size heavy_nodes) label_bits) heavy_nodes (val w).

(** |A| lies within (delta_j +- 2 delta_j^2) |V_i| / (1 + epsilon)^j. *)
Definition usual_size (A : seq nat) : bool :=
  let scale := (size heavy_nodes)%:R / growth ^+ phase in
  (phase_delta - 2 * phase_delta ^+ 2) * scale <= (size A)%:R
    <= (phase_delta + 2 * phase_delta ^+ 2) * scale.

(** A covers at least |A| (1 + epsilon)^i (1 - 3 delta_j - epsilon) paths of P_i. *)
Definition covers_stage (A : seq nat) : bool :=
  (size A)%:R * growth ^+ stage * (1 - 3 * phase_delta - epsilon) <= (covered A stage_paths)%:R.

(** A covers at least a share delta_j / 2 of P_ij. *)
Definition covers_phase (A : seq nat) : bool :=
  phase_delta / 2 * (size phase_paths)%:R <= (covered A phase_paths)%:R.

(** Definition 3.1. *)
Definition good_set (A : seq nat) : bool := covers_stage A && covers_phase A.

End Step.
