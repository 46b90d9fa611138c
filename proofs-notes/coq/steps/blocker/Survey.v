(** * The first half of a selection step: steps 1 to 8 of Algorithm 2

    Before, a node knows its places and which of them are covered. After, it knows that no path is
    open, or the record [survey]. That takes at most 4T + 16D + 3n rounds. Definitions only; the
    proofs are in SurveyRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import Broadcast SumUp PathPasses Thresholds.

Record survey := Survey {
  known_stage : nat;                (** i *)
  known_heavy : seq nat;            (** V_i, in increasing order *)
  known_phase : nat;                (** j *)
  known_size : nat;                 (** |P_ij| *)
  known_scores : seq (nat * nat);   (** each node of V_i, with its score in P_ij *)
  stage_leaves : seq nat;           (** by tree: 1 if this node is a leaf of P_i, else 0 *)
  phase_leaves : seq nat            (** the same for P_ij *)
}.

Section OneNode.
Context {chosen : constants}.
Variables (me : view) (st : station) (h : nat) (mine : places).

(** Marks the leaves whose value passes the test. *)
Definition leaves_with (test : nat -> bool) (values : seq nat) : seq nat :=
  [seq if x.1 is Some p then nat_of_bool ((place_depth p == h) && test x.2) else 0
  | x <- zip mine values].

Definition sum_below_roots (values : seq nat) : nat :=
  sumn [seq if x.1 is Some p then (0 < place_depth p) * x.2 else 0 | x <- zip mine values].

(** How many of the paths that end in the marked leaves this node is on. *)
Definition count_scores (marks : seq nat) : program nat :=
  let* below := sum_up h mine marks in Halt (sum_below_roots below).

(** The node's score, and the stage unless no path is open. *)
Definition find_stage (removed : seq nat) : program (nat * option nat) :=
  let* own := count_scores (leaves_with (eqn 0) removed) in
  let* top := maximum_of_all st own in
  Halt (own, if top == 0 then None else Some (level_of top)).

Definition find_heavy_nodes (own i : nat) : program (seq nat) :=
  broadcast_members me st (least_of_level i <= own).

(** Algorithm 3 *)
Definition mark_stage (removed : seq nat) (heavy : bool) : program (seq nat) :=
  let* flags := flag_marked_paths h mine removed heavy in Halt (leaves_with (leq 1) flags).

(** The phase and the leaves of P_ij, from the leaves of P_i and the counts of Algorithm 4. *)
Definition find_phase (in_stage counts : seq nat) : program (nat * seq nat) :=
  let* most := maximum_of_all st (foldr maxn 0 [seq x.1 * x.2 | x <- zip in_stage counts]) in
  let j := level_of most in let least := least_of_level j in
  Halt (j, leaves_with (leq least) counts).

(** Algorithm 5 *)
Definition count_paths (marks : seq nat) : program nat :=
  let* counts := broadcast_counts me st (sumn marks) true in Halt (sumn (unzip2 counts)).

Definition share_scores (marks : seq nat) (heavy : bool) : program (seq (nat * nat)) :=
  let* own := count_scores marks in broadcast_counts me st own heavy.

Definition survey_paths (removed : seq nat) : program (option survey) :=
  let* scored := find_stage removed in
  if scored.2 is Some i then
    let* heavy_nodes := find_heavy_nodes scored.1 i in
    let heavy := self me \in heavy_nodes in
    let* in_stage := mark_stage removed heavy in
    let* counts := count_marked_on_paths h mine removed heavy in
    let* phased := find_phase in_stage counts in
    let* paths := count_paths phased.2 in
    let* scores := share_scores phased.2 heavy in
    Halt (Some (Survey i heavy_nodes phased.1 paths scores in_stage phased.2))
  else Halt None.

End OneNode.
