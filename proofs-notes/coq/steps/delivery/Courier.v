(** * Parcels travel up the cut trees: the node programs of Algorithms 9 and 10

    Before, a node knows for each tree its parent, the size of its subtree and a label. After, a
    root has the label of every other member of its tree. A node sends at most one parcel per round;
    the two schedules differ in which. Definitions only; Parcels.v has the theorems. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime.
From Congest Require Import Mail.
From Congest Require Import ClosedForms.
From Congest Require Import Frames.

(** A source and its label. On a link it goes with the number of its tree. *)
Notation parcel := (nat * (nat * nat))%type (only parsing).

Definition wrap_parcel (c : nat) (p : parcel) : message := numbers [:: c; p.1; p.2.1; p.2.2].
Definition parcel_tree (m : message) : nat := number_at m 0.
Definition unwrap_parcel (m : message) : parcel := (number_at m 1, (number_at m 2, number_at m 3)).

(** A schedule gets the round, what it remembers, the trees that are ready (a parcel waits) and
    those that are open (one has yet to leave). It may name a ready tree to serve. *)
Definition schedule (M : Type) : Type := nat -> M -> seq nat -> seq nat -> M * option nat.

(** Algorithm 9: the first ready tree at or after the pointer, or else the first of all. *)
Definition in_turn : schedule nat := fun _ pointer ready _ =>
  let next := ohead ([seq c <- ready | pointer <= c] ++ ready) in (oapp succn pointer next, next).

(** For stages given as (frames, rounds of each): how many rounds of its stage are over after t
    rounds in all, and the rounds of a frame there. *)
Fixpoint place_in_stage (stages : seq (nat * nat)) (t : nat) : nat * nat :=
  if stages is (frames, each) :: later then
    if t < frames * each then (t, each) else place_in_stage later (t - frames * each)
  else (t, 0).

(** Algorithm 10: each tree that is open when a stage starts owns one round of each frame. *)
Definition by_stage (stages : seq (nat * nat)) : schedule (seq nat) := fun r before ready open =>
  let: (over, each) := place_in_stage stages r.-1 in
  let owners := if over == 0 then open else before in
  let c := nth 0 owners (over %% each) in
  (owners, if (over %% each < size owners) && (c \in ready) then Some c else None).

Definition stages_of (n q : nat) : seq (nat * nat) :=
  [seq (2 ^ s, frame_rounds n q (2 ^ s)) | s <- iota 0 (up_log 2 n.+1)].

(** By tree: a first-in, first-out queue, and how many parcels have yet to leave. *)
Record courier (M : Type) :=
  Courier { parcel_queues : seq (seq parcel); unsent : seq nat; memo : M }.
Arguments Courier {M}.
Arguments parcel_queues {M}.
Arguments unsent {M}.
Arguments memo {M}.

Definition take_in (queues : seq (seq parcel)) (inbox : mail) : seq (seq parcel) :=
  foldl (fun queues m => let c := parcel_tree m.2 in
           set_nth [::] queues c (rcons (nth [::] queues c) (unwrap_parcel m.2))) queues inbox.

(** The trees, numbered from c, in which the node has a parent and whose entry satisfies [a]. *)
Fixpoint trees_with {T} (a : pred T) (none : T) (c : nat) (parents : seq (option nat))
    (entries : seq T) : seq nat :=
  if parents is parent :: rest then
    let later := trees_with a none c.+1 rest (behead entries) in
    if parent && a (head none entries) then c :: later else later
  else [::].

Definition carry {M} (turn : schedule M) (parents : seq (option nat)) : stepper (courier M) :=
  fun r inbox s =>
  let queues := take_in (parcel_queues s) inbox in
  let choice := turn r (memo s) (trees_with (fun queue => 0 < size queue) [::] 0 parents queues)
                     (trees_with (leq 1) 0 0 parents (unsent s)) in
  if choice.2 is Some c then
    let queue := nth [::] queues c in
    (Courier (set_nth [::] queues c (behead queue))
       (set_nth 0 (unsent s) c (nth 0 (unsent s) c).-1) choice.1,
     [seq (odflt 0 (nth None parents c), wrap_parcel c p) | p <- take 1 queue])
  else (Courier queues (unsent s) choice.1, [::]).

Definition load_courier {M} (first : M) (me : view) (parents : seq (option nat)) (counts : seq nat)
    (labels : seq label) : courier M :=
  Courier (mkseq (fun c => if nth None parents c then [:: (self me, nth (0, 0) labels c)] else [::])
                 (size parents)) counts first.

(** A parcel stays where its tree gives the node no parent. *)
Definition deliver_by {M} (turn : schedule M) (first : M) (rounds : nat) (me : view) parents counts
    labels : program (seq (nat * label)) :=
  let* s := for_rounds rounds (carry turn parents) restless
              (load_courier first me parents counts labels) in
  Halt (flatten (mkseq (fun c => if nth None parents c then [::] else nth [::] (parcel_queues s) c)
                       (size parents))).

Definition send_parcels (staged : bool) (me : view) (parents : seq (option nat)) (counts : seq nat)
    (labels : seq label) : program (seq (nat * label)) :=
  let n := network_size me in let q := size parents in let rounds := schedule_rounds staged n q in
  if staged then deliver_by (by_stage (stages_of n q)) [::] rounds me parents counts labels
  else deliver_by in_turn 0 rounds me parents counts labels.
