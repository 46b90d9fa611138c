(** * The deterministic search for a good set: Algorithms 7, 11 and 12

    Before, the nodes have surveyed the open paths. After at most T + 6D + 2M + n rounds, all know
    the set of the first good point, or the empty list if there is none. Definitions only; the
    proofs are in GoodSetSearchRuns.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div.
From Congest Require Import Broadcast Ancestors Points Thresholds Survey.

Section Search.
Context {chosen : constants}.

(** k, M and the sample space over V_i. *)
Definition known_bits (sv : survey) : nat := sampling_bits (known_phase sv).
Definition known_points (sv : survey) : nat := point_count (size (known_heavy sv)) (known_bits sv).
Definition known_space (sv : survey) : space := space_of (size (known_heavy sv)) (known_bits sv).

(** The marked paths, each as the ranks of its nodes in V_i. *)
Definition ranks_on (heavy : seq nat) (paths : seq (seq nat)) (marks : seq nat) : seq (seq nat) :=
  [seq [seq index v heavy | v <- x.1 & v \in heavy] | x <- zip paths marks & x.2 != 0].

(** For each point, how many of the paths it covers. The points come in blocks of equal z, and one
    product in the field places a rank in its block. *)
Definition covers_by_point (sp : space) (blocks width : nat) (paths : seq (seq nat)) : seq nat :=
  flatten [seq let offsets := [seq [seq offset_in_block sp r z | r <- p] | p <- paths] in
               mkseq (fun y => count (fun p => y \in p) offsets) width
          | z <- iota 0 blocks].

(** Algorithms 11 and 12: the leader learns how many of the marked paths each point covers. *)
Definition sum_cover (st : station) (sv : survey) (paths : seq (seq nat)) (marks : seq nat) :=
  let width := 2 ^ known_bits sv in
  sums_to_leader st (covers_by_point (known_space sv) (known_points sv %/ width) width
                       (ranks_on (known_heavy sv) paths marks)).

(** Only the leader has sums to go through. *)
Definition first_good_set (sv : survey) (stage_cover phase_cover : seq nat) : seq nat :=
  let sp := known_space sv in
  let least := least_phase_cover (known_phase sv) (known_size sv) in
  let nodes w := point_set sp (known_heavy sv) w in
  let good x := (least <= x.2.2) &&
    (least_stage_cover (known_stage sv) (known_phase sv) (size (nodes x.1)) <= x.2.1) in
  let w := find good (zip (iota 0 (size stage_cover)) (zip stage_cover phase_cover)) in
  if w < size stage_cover then nodes w else [::].

(** Algorithm 7 *)
Definition search_for_good_set (me : view) (st : station) (h : nat) (mine : places)
    (removed : seq nat) (sv : survey) : program (seq nat) :=
  let* paths := collect_ancestors (self me) h mine removed in
  let* stage_cover := sum_cover st sv paths (stage_leaves sv) in
  let* phase_cover := sum_cover st sv paths (phase_leaves sv) in
  broadcast_ids st (first_good_set sv stage_cover phase_cover).

End Search.
