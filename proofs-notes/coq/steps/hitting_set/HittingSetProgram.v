(** * The hitting set: the node program

    Definitions only. Before, a node knows its places in trees of height h. After, all know a set
    with a node on every path. The leaves learn their paths once. Each step then picks a point of
    the sample space over all n nodes that meets 3/8 of the open paths, by sums on the leader's
    tree. When no more paths are open than a point has nodes, their leaves join the set. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime.
From Congest Require Import Ancestors BlockerContract Broadcast ClosedForms Points.

Section Steps.
(** A point has at most a nodes, one from each run of 2^k ids. *)
Variables (sp : space) (h a : nat).
Local Notation K := (2 ^ space_bits sp).
Local Notation Z := (2 ^ space_degree sp).

(** ** What a node works out from its open paths, and the leader from the sums *)

(** The y for which a path meets the set of (z, y). *)
Definition offsets (z : nat) (path : seq nat) : seq nat := [seq offset_in_block sp v z | v <- path].

(** The pairs of a path and a y such that the path meets the set of (z, y). *)
Definition meetings (open : seq (seq nat)) (z : nat) : nat :=
  sumn [seq size (undup (offsets z path)) | path <- open].

(** The sum is at least 2^k sigma P, where sigma = h p - h (h - 1) p^2 / 2 and p = 2^-k. *)
Definition reaches_mean (P sum : nat) : bool := P * (2 * h * K - h * h.-1) <= 2 * K * sum.

(** By y, the paths that meet the set of (z, y). *)
Definition covers (open : seq (seq nat)) (z : nat) : seq nat :=
  let met := map (offsets z) open in [seq count (fun ys => y \in ys) met | y <- iota 0 K].

(** The place of the first greatest sum, and that sum. *)
Definition best_of (sums : seq nat) : nat * nat :=
  let most := foldr maxn 0 sums in (index most sums, most).

(** The node of the set that is nearest to the leaf. *)
Definition named_on (z y : nat) (path : seq nat) : option nat :=
  ohead [seq v <- path | offset_in_block sp v z == y].

Definition still_open (z y : nat) (open : seq (seq nat)) : seq (seq nat) :=
  [seq path <- open | ~~ named_on z y path].

(** By run of 2^k ids, the paths that name the set's node of that run. *)
Definition namings (open : seq (seq nat)) (z y : nat) : seq nat :=
  let named := pmap (named_on z y) open in [seq count (fun v => v %/ K == b) named | b <- iota 0 a].

Definition named_nodes (z y : nat) (sums : seq nat) : seq nat :=
  [seq rank_in_point sp z y b | b <- iota 0 (size sums) & 0 < nth 0 sums b].

(** ** The protocols *)

Variable st : station.

(** The first z that reaches the mean, in batches that end at 4, 32, 256 and so on. *)
Fixpoint search_block (P : nat) (open : seq (seq nat)) (batches from limit : nat) : program nat :=
  if batches is rest.+1 then
    let upto := minn Z limit in
    let* sums := sums_to_leader st (map (meetings open) (iota from (upto - from))) in
    let i := find (reaches_mean P) sums in
    let* said := announce st [:: Some (if i < size sums then from + i else Z)] in
    let z := number_at said 0 in
    if z == Z then search_block P open rest upto (8 * limit) else Halt z
  else Halt 0.

(** P, a node's own open paths, and the nodes chosen so far, which only the leader has. *)
Record progress := Progress { open_count : nat; open_paths : seq (seq nat); chosen : seq nat }.

Definition hitting_step (s : progress) : program progress :=
  let open := open_paths s in
  let* z := search_block (open_count s) open (space_degree sp %/ 3).+1 0 4 in
  let* sums := sums_to_leader st (covers open z) in
  let best := best_of sums in
  let* said := announce st [:: Some best.1; Some best.2] in
  let y := number_at said 0 in
  let* named := sums_to_leader st (namings open z y) in
  Halt (Progress (open_count s - number_at said 1) (still_open z y open)
                 (chosen s ++ named_nodes z y named)).

Fixpoint hitting_loop (fuel : nat) (s : progress) : program progress :=
  if fuel is rest.+1 then
    if open_count s <= a then Halt s else let* next := hitting_step s in hitting_loop rest next
  else Halt s.

End Steps.

Definition is_leaf_place (h : nat) (p : option place) : bool :=
  if p is Some here then place_depth here == h else false.

Definition find_hitting_set : blocker_finder := fun me st h mine =>
  let n := network_size me in
  let own_id (wanted : bool) := if wanted then [:: self me] else [::] in
  let leaves_here := count (is_leaf_place h) mine in
  let* P := sum_of_all st leaves_here in
  let* offer :=
    if P <= blocks n h then Halt (own_id (0 < leaves_here)) else
    let* paths := collect_ancestors (self me) h mine (map (fun=> 0) mine) in
    let open := [seq path <- paths | path != [::]] in
    let* s := hitting_loop (space_of n (up_log 2 h)) h (blocks n h) st P (Progress P open [::]) in
    Halt (chosen s ++ own_id (0 < size (open_paths s))) in
  broadcast_ids st offer.
