(** * The paper's blocker set: Algorithms 2 and 2'

    Before, a node knows its places in trees of height h. After, all know the same blockers, in
    increasing order. Definitions only; FindBlockers.v and DrawBlockers.v have the theorems. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Congest Require Import Broadcast PathPasses Thresholds Survey GoodSetSearch GoodSetDraw.

(** The first node with the greatest count, and that count. *)
Definition first_greatest (counts : seq (nat * nat)) : nat * nat :=
  let top := foldr maxn 0 (unzip2 counts) in
  (nth 0 (unzip1 counts) (index top (unzip2 counts)), top).

(** What the two algorithms differ in: a good set, or the empty list. It is given whether a set is
    needed, as no single node suffices, then the covered places and the survey. *)
Definition set_finder : Type := bool -> seq nat -> survey -> program (seq nat).

Section OneNode.
Variables (me : view) (st : station) (h : nat) (mine : places).

(** One selection step: the new blockers and the covered places, unless no path is open. *)
Definition select_blockers (find_set : set_finder) (removed : seq nat) :
    program (option (seq nat * seq nat)) :=
  let* surveyed := survey_paths me st h mine removed in
  if surveyed is Some sv then
    let best := first_greatest (known_scores sv) in
    let needed := best.2 < least_single_score (known_phase sv) (known_size sv) in
    let* found := find_set needed removed sv in
    let added := if nilp found then [:: best.1] else found in
    let* after := remove_subtrees false h mine removed (self me \in added) in
    Halt (Some (added, after))
  else Halt None.

Fixpoint select_from (find_set : nat -> set_finder) (fuel step : nat)
    (blockers removed : seq nat) : program (seq nat) :=
  let* selected := select_blockers (find_set step) removed in
  match selected, fuel with
  | Some (added, after), rest.+1 => select_from find_set rest step.+1 (blockers ++ added) after
  | _, _ => Halt (sort leq blockers)
  end.

(** Each step adds a node, so there are at most n. *)
Definition select_all (find_set : nat -> set_finder) : program (seq nat) :=
  select_from find_set (network_size me) 0 [::] (nseq (size mine) 0).

Definition set_first_points : nat := 2 ^ 14.

Definition set_by_search (set_first : bool) : set_finder := fun needed removed sv =>
  if needed || set_first && (known_points sv <= set_first_points)
  then search_for_good_set me st h mine removed sv else Halt [::].

Definition draw_limit (set_first needed : bool) : nat :=
  if needed then 1000 else if set_first then 16 else 0.

Definition set_by_draws (set_first : bool) (draws : nat -> nat) : set_finder :=
  fun needed removed sv =>
  draw_until_good me st h mine removed sv (mkseq draws (draw_limit set_first needed)).

End OneNode.

(** Algorithm 2'. The first argument says whether the selection is set-first. *)
Definition find_blockers (set_first : bool) me st h mine : program (seq nat) :=
  select_all me st h mine (fun=> set_by_search me st h mine set_first).

(** Algorithm 2. Draw d of step t is [draws t d], which only the leader uses. *)
Definition draw_blockers (set_first : bool) (draws : nat -> nat -> nat) me st h mine :=
  select_all me st h mine (fun step => set_by_draws me st h mine set_first (draws step)).
