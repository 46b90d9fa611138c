(** * One step of the hitting set, on all open paths at once

    Two nodes need the same y in at most a share 2^-k of the blocks. By inclusion and exclusion, a
    path then meets a share sigma of the points. So some block reaches that mean, and its best
    point closes sigma P paths. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime bigop zify.
From Congest Require Import IntegerRoots ClosedForms TreeFacts PointLaws HittingSetProgram.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma sumn_map T (f : T -> nat) s : sumn (map f s) = \sum_(x <- s) f x.
Proof. by rewrite sumnE big_map. Qed.

Lemma sum_iota_const size c : \sum_(i <- iota 0 size) c = size * c.
Proof. by rewrite big_const_seq count_predT size_iota iter_addn_0 mulnC. Qed.

Lemma best_ofP sums : 0 < size sums ->
  nth 0 sums (best_of sums).1 = (best_of sums).2 /\ sumn sums <= size sums * (best_of sums).2.
Proof.
move=> some; split; last by elim: sums {some} => //= x s; nia.
apply: nth_index; elim: sums some => // x [|y s] IH _; first by rewrite /= maxn0 mem_head.
by rewrite [foldr _ _ _]/= inE; case: leqP; rewrite ?eqxx // IH ?orbT.
Qed.

Section Step.
Variables (n h : nat).
Local Notation k := (up_log 2 h).
Local Notation sp := (space_of n k).
Local Notation K := (2 ^ k).
Local Notation Z := (2 ^ degree_for n k).
Local Notation a := (blocks n h).

Definition is_path (p : seq nat) : bool := [&& size p == h, uniq p & all (gtn n) p].

(** The step's z and y, the paths that it closes and leaves, and the nodes that join the set. *)
Definition chosen_block (paths : seq (seq nat)) : nat :=
  find (fun z => reaches_mean sp h (size paths) (meetings sp paths z)) (iota 0 Z).
Definition chosen_offset paths : nat := (best_of (covers sp paths (chosen_block paths))).1.
Definition closed_count paths : nat := (best_of (covers sp paths (chosen_block paths))).2.
Definition left_open paths := still_open sp (chosen_block paths) (chosen_offset paths) paths.
Definition joining paths : seq nat :=
  let z := chosen_block paths in let y := chosen_offset paths in
  named_nodes sp z y (namings sp a paths z y).

Lemma path_meets_many p : uniq p -> all (gtn n) p ->
  Z * (2 * size p * K) <=
  2 * K * (\sum_(z <- iota 0 Z) size (undup (offsets sp z p))) + Z * (size p * (size p).-1).
Proof.
elim: p => [|v p IH]; first by rewrite /= !muln0.
rewrite cons_uniq => /andP[fresh once] /andP[lt_v inside]; move: {IH}(IH once inside).
pose clashes z := count (fun u => offset_in_block sp u z == offset_in_block sp v z) p.
have few : (\sum_(z <- iota 0 Z) clashes z) * K <= size p * Z.
  under eq_bigr do rewrite /clashes count_sum.
  rewrite exchange_big -sum1_size !big_distrl !big_seq; apply: leq_sum => u on_p /=.
  rewrite -count_sum same_offset_count ?mul1n //; [by case: ifP | exact: (allP inside) |].
  by apply: contraNneq fresh => <-.
have : \sum_(z <- iota 0 Z) (size (undup (offsets sp z p)) + 1) <=
       \sum_(z <- iota 0 Z) (size (undup (offsets sp z (v :: p))) + clashes z).
  apply: leq_sum => z _ /=; case: ifP => [|_]; last by rewrite addn1 leq_addr.
  by rewrite leq_add2l -has_pred1 has_map has_count.
rewrite !big_split sum_iota_const /= => /(leq_mul (leqnn (2 * K))); move: few.
set c := \sum_(z <- _) clashes z; set s := \sum_(z <- _) _; set s' := \sum_(z <- _) _.
by move: c s s' Z K (size p); clear; move=> c s s' Z K [|l]; lia.
Qed.

Lemma size_covers paths z : size (covers sp paths z) = K.
Proof. by rewrite size_map size_iota. Qed.

Lemma sum_covers paths z : sumn (covers sp paths z) = meetings sp paths z.
Proof.
rewrite /covers /meetings !sumn_map; under eq_bigr do rewrite count_map count_sum.
rewrite exchange_big; apply: eq_bigr => p _; rewrite /= -count_sum -size_filter.
apply/perm_size/uniq_perm; rewrite ?undup_uniq ?filter_uniq ?iota_uniq // => y.
by rewrite mem_filter mem_undup mem_iota andb_idr // => /mapP[v _ ->]; apply: offset_lt.
Qed.

Lemma named_onE z y p : named_on sp z y p = (y \in offsets sp z p) :> bool.
Proof. by rewrite /named_on; elim: p => //= v p; rewrite inE eq_sym; case: eqP. Qed.

Lemma named_onP z y p v : named_on sp z y p = Some v -> v \in p /\ offset_in_block sp v z = y.
Proof.
rewrite /named_on; case E: (filter _ p) => [//|u rest] [<-].
by move: (mem_head u rest); rewrite -E mem_filter => /andP[/eqP].
Qed.

(** P goes down by exactly the leader's sum. *)
Lemma size_left_open paths : size (left_open paths) + closed_count paths = size paths.
Proof.
have some : 0 < size (covers sp paths (chosen_block paths)) by rewrite size_covers expn_gt0.
have [] := best_ofP some; rewrite -/(chosen_offset _) -/(closed_count _) size_filter.
set y := chosen_offset _; set z := chosen_block _; have [lt|] := ltnP y K.
  rewrite (nth_map 0) ?size_iota // nth_iota // count_map => <- _; rewrite addnC.
  rewrite -(count_predC (fun p => y \in offsets sp z p) paths); congr (_ + _).
  by apply: eq_count => p; rewrite /= named_onE.
move=> large; rewrite nth_default ?size_covers // => <- _; rewrite addn0; apply/eqP.
rewrite -all_count; apply/allP => p _; rewrite named_onE; apply/mapP => -[v _ same].
by move: large; rewrite same leqNgt offset_lt.
Qed.

Hypothesis h_gt0 : 0 < h.

(** sigma >= 3/8, since h p lies in (1/2, 1]. *)
Lemma sigma_at_least : 3 * (K * K) <= 4 * (2 * h * K - h * h.-1).
Proof.
have : h <= K <= 2 * h.
  rewrite up_logP //=; have [large|] := ltnP 1 h; last by case: (h) h_gt0 => [|[|]].
  by rewrite -[k]prednK ?up_log_gt0 // expnS leq_mul2l ltnW ?orbT // up_log_gtn.
by move: K => K; nia.
Qed.

Variable paths : seq (seq nat).
Hypothesis shaped : all is_path paths.
Local Notation P := (size paths).
Local Notation z := (chosen_block paths).
Local Notation y := (chosen_offset paths).

Theorem some_block_reaches_mean : z < Z /\ reaches_mean sp h P (meetings sp paths z).
Proof.
suff found : has (fun z => reaches_mean sp h P (meetings sp paths z)) (iota 0 Z).
  have lt : z < Z by rewrite -[Z](size_iota 0) -has_find.
  by have := nth_find 0 found; rewrite nth_iota.
have : Z * (P * (2 * h * K - h * h.-1)) <= \sum_(z <- iota 0 Z) 2 * K * meetings sp paths z.
  rewrite -big_distrr /=; under eq_bigr do rewrite /meetings sumn_map.
  rewrite exchange_big mulnCA -sum1_size big_distrl big_distrr !big_seq.
  apply: leq_sum => p /(allP shaped)/and3P[/eqP size_p once inside].
  by rewrite /= mul1n mulnBr leq_subLR addnC; move: (path_meets_many once inside); rewrite size_p.
apply: contraLR => /hasPn below; rewrite -ltnNge.
have : \sum_(z <- iota 0 Z) (2 * K * meetings sp paths z + 1) <=
       \sum_(z <- iota 0 Z) P * (2 * h * K - h * h.-1).
  by rewrite !big_seq; apply: leq_sum => z /below; rewrite addn1 ltnNge.
rewrite big_split !sum_iota_const /=; apply: leq_trans.
by rewrite -addn1 leq_add2l muln1 expn_gt0.
Qed.

(** The best y of that block closes at least sigma P >= 3 P / 8 paths. *)
Theorem best_point_closes :
  P * (2 * h * K - h * h.-1) <= 2 * (K * K) * closed_count paths /\
  3 * P <= 8 * closed_count paths.
Proof.
have some : 0 < size (covers sp paths z) by rewrite size_covers expn_gt0.
have [_] := best_ofP some; rewrite sum_covers size_covers -/(closed_count _) => best.
have share : P * (2 * h * K - h * h.-1) <= 2 * (K * K) * closed_count paths.
  by apply: leq_trans some_block_reaches_mean.2 _; rewrite -!mulnA !leq_mul2l best !orbT.
split=> //; rewrite -(@leq_pmul2r (K * K)) ?muln_gt0 ?expn_gt0 //.
move: (leq_mul (leqnn P) sigma_at_least) share.
by move: (_ - _) (K * K) (closed_count _) P; clear; lia.
Qed.

Lemma size_joining : size (joining paths) <= a.
Proof.
by rewrite size_map size_filter (leq_trans (count_size _ _)) // !(size_iota, size_map).
Qed.

(** The sums by run of ids tell the leader exactly which nodes were named. *)
Lemma joiningP : uniq (joining paths) /\ joining paths =i pmap (named_on sp z y) paths.
Proof.
rewrite /joining /named_nodes /namings size_map size_iota; set named := pmap _ _.
have sound v : v \in named -> v %/ K < a /\ rank_in_point sp z y (v %/ K) = v.
  rewrite mem_pmap => /mapP[p /(allP shaped)/and3P[_ _ /allP inside] /esym/named_onP[on_p <-]].
  rewrite rank_in_pointP ltn_divLR ?expn_gt0 // (leq_trans (inside v on_p)) //.
  by rewrite -ceil_divP ?expn_gt0.
rewrite (@eq_in_filter _ _ (fun b => has (fun v => v %/ K == b) named)) => [|b]; last first.
  by rewrite mem_iota => lt; rewrite (nth_map 0) ?size_iota // nth_iota // has_count.
split=> [|v].
  rewrite map_inj_in_uniq ?filter_uniq ?iota_uniq // => b c /[!mem_filter].
  case/andP=> /hasP[u /sound[_ is_u] /eqP<-] _ /andP[/hasP[v /sound[_ is_v] /eqP<-] _].
  by rewrite is_u is_v => ->.
apply/mapP/idP => [[b]|inside].
  by rewrite mem_filter => /andP[/hasP[u inside /eqP<-] _] ->; rewrite (sound u inside).2.
have [lt is_v] := sound v inside; exists (v %/ K) => //.
by rewrite mem_filter mem_iota lt !andbT; apply/hasP; exists v.
Qed.

Lemma joining_on_path v : v \in joining paths -> exists2 p, p \in paths & v \in p.
Proof. by rewrite joiningP.2 mem_pmap => /mapP[p inside /esym/named_onP[? _]]; exists p. Qed.

(** The paths that stay open are those without a node that joins. *)
Lemma left_openE : left_open paths = [seq p <- paths | ~~ has (mem (joining paths)) p].
Proof.
apply: eq_in_filter => p inside; congr (~~ _); apply/idP/hasP => [|[v on_p]].
  case named: (named_on _ _ _ p) => [v|//] _; exists v; first by case/named_onP: named.
  by rewrite /= joiningP.2 mem_pmap -named map_f.
rewrite /= joiningP.2 mem_pmap named_onE => /mapP[q _ /esym/named_onP[_ <-]].
by apply/mapP; exists v.
Qed.

End Step.
