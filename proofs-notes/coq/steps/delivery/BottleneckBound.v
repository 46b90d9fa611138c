(** Lemmas A.15 and A.16. The trees have at most n q seats in all, and cutting b frees exactly
    load(b) of them, which is more than n sqrt(q). *)
From Coq Require Import PeanoNat.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop zify.
From Congest Require Import Trees TreeFacts Bottleneck.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma seat_cut n b t x : x < n -> seat (cut n b t) x = if b \in way_up t x then None else seat t x.
Proof. by move=> xn; rewrite /seat nth_mkseq. Qed.

Lemma member_cut n b t x : x < n -> member (cut n b t) x = member t x && (b \notin way_up t x).
Proof. by move=> xn; rewrite /member seat_cut //; case: ifP; rewrite ?andbF ?andbT. Qed.

(** ** A cut leaves trees, and leaves the way up from each survivor as it was *)

Section OneCut.
Variables (n b : nat) (t : tree).
Hypothesis tree_t : is_tree n t.

Lemma survivor x : member t x -> b \notin way_up t x ->
  [/\ member (cut n b t) x, parent (cut n b t) x = parent t x & depth (cut n b t) x = depth t x].
Proof.
by move=> m /negbTE nb; rewrite /member /parent /depth seat_cut ?nb ?(member_lt tree_t).
Qed.

Lemma cut_is_tree : is_tree n (cut n b t).
Proof.
rewrite /is_tree size_mkseq eqxx; apply/allP=> x; rewrite mem_filter mem_nodes andbC.
case/andP=> xn; rewrite member_cut // => /andP[m nb]; have [_ -> ->] := survivor m nb.
have /= := member_rule tree_t m; case: ifPn => // r /andP[mp d].
by move: nb; rewrite (way_up_step tree_t) // inE => /norP[_ /(survivor mp)[-> _ ->]].
Qed.

Lemma way_up_cut x : member t x -> b \notin way_up t x -> way_up (cut n b t) x = way_up t x.
Proof.
move=> m nb; move: (m) (nb) (survivor m nb).
elim/(way_up_ind tree_t): x / {1 2}(way_up t x) {m nb} => [x /negbTE->//|_ _ _ [m _ _]|].
  exact: (way_up_root cut_is_tree m).
move=> x _ r mp _ IH _; rewrite inE => /norP[_ nb] [m p _].
by rewrite (way_up_step cut_is_tree) // p IH //; apply: survivor.
Qed.

End OneCut.

Lemma cut_all_spec n B t : is_tree n t ->
  [/\ is_tree n (cut_all n B t), root (cut_all n B t) = root t &
      forall x, x < n ->
        seat (cut_all n B t) x = if has (mem B) (way_up t x) then None else seat t x].
Proof.
elim: B t => [|b B IH] t tree_t; first by split=> // x _; rewrite has_sym.
have [tree_rest same_root seats_rest] := IH _ (cut_is_tree b tree_t); split=> // x xn.
rewrite seats_rest // seat_cut // (has_sym (b :: B)) /= (has_sym _ B).
have [_|nb] := boolP (b \in _); first by rewrite if_same.
have [m|] := boolP (member t x); first by rewrite way_up_cut.
by rewrite /member; case: (seat t x); rewrite ?if_same.
Qed.

Lemma loop_cuts n fuel trees :
  (cut_while_heavy n fuel trees).2 = map (cut_all n (cut_while_heavy n fuel trees).1) trees.
Proof.
elim: fuel trees => [|fuel IH] trees /=; first by rewrite map_id.
case: ifP => _; first by rewrite map_id.
case: cut_while_heavy (IH (map (cut n (heaviest n trees)) trees)) => B _ /= ->.
by rewrite -map_comp.
Qed.

(** ** Counting seats *)

Definition occupied n trees := \sum_(t <- trees) count (member t) (nodes n).

Lemma occupied_le n trees : occupied n trees <= n * size trees.
Proof.
rewrite -sum1_size big_distrr; apply: leq_sum => t _ /=.
by rewrite muln1 (leq_trans (count_size _ _)) ?size_iota.
Qed.

Lemma occupied_cut n b trees : occupied n trees = occupied n (map (cut n b) trees) + load n trees b.
Proof.
rewrite /occupied loadE big_map -big_split; apply: eq_bigr => t _ /=.
rewrite /subtree_size size_filter !count_sum -big_split; apply: eq_big_seq => x /=.
rewrite mem_nodes => /member_cut->.
by case: (b \in _) (@way_up_member t b x) => [->|]; case: (member t x).
Qed.

Lemma heaviest_load n trees : 0 < n ->
  heaviest n trees < n /\ load n trees (heaviest n trees) = foldr maxn 0 (mkseq (load n trees) n).
Proof.
rewrite /heaviest -{1}(size_mkseq (load n trees) n); set loads := mkseq _ _ => some.
have top_in : foldr maxn 0 loads \in loads.
  elim: loads some => // l [|l' s] IH _; first by rewrite /= maxn0 mem_head.
  by rewrite inE [foldr _ _ _]/= {1 3}/maxn; case: ltnP; rewrite ?eqxx // IH ?orbT.
have := top_in; rewrite -index_mem size_mkseq => lt; split=> //.
by rewrite -(nth_mkseq 0 (load n trees) lt) nth_index.
Qed.

Lemma heaviest_max n trees v : v < n -> load n trees v <= load n trees (heaviest n trees).
Proof.
move=> vn; have [_ ->] := heaviest_load trees (leq_ltn_trans (leq0n v) vn).
by rewrite foldrE big_map (bigD1_seq v) ?mem_iota ?iota_uniq ?leq_maxl.
Qed.

Lemma heaviest_first n trees v :
  v < heaviest n trees -> load n trees v < load n trees (heaviest n trees).
Proof.
case: (posnP n) => [->//|/(heaviest_load trees)[lt top] before].
have vn := ltn_trans before lt; rewrite ltn_neqAle heaviest_max // top.
by have /= := before_find 0 before; rewrite nth_mkseq // => ->.
Qed.

Lemma le_sqrt a m : (a <= Nat.sqrt m) = (a ^ 2 <= m).
Proof. have := Nat.sqrt_spec m (Nat.le_0_l m); nia. Qed.

Lemma heavy_cut n trees :
  ~~ light n trees -> Nat.sqrt (n ^ 2 * size trees) < load n trees (heaviest n trees).
Proof.
case/allPn=> v; rewrite mem_nodes -le_sqrt -ltnNge => /(heaviest_max trees) le lt.
exact: leq_trans le.
Qed.

Lemma loop_bounds n fuel trees : occupied n trees <= fuel ->
  let (B, rest) := cut_while_heavy n fuel trees in
  light n rest /\ size B * (Nat.sqrt (n ^ 2 * size trees)).+1 <= occupied n trees.
Proof.
elim: fuel trees => [|fuel IH] trees enough /=.
  split=> //; apply: contraT => /heavy_cut; have := occupied_cut n (heaviest n trees) trees; lia.
case: ifPn => // /heavy_cut; set b := heaviest _ _ => heavy.
have freed := occupied_cut n b trees.
have /IH : occupied n (map (cut n b) trees) <= fuel by lia.
by case: cut_while_heavy => B rest; rewrite size_map /= => -[done few]; split=> //; lia.
Qed.

Theorem bottleneck_bound n trees :
  let (B, rest) := cut_bottlenecks n trees in light n rest /\ size B ^ 2 <= size trees.
Proof.
have := loop_bounds (occupied_le n trees); rewrite /cut_bottlenecks.
case: cut_while_heavy => B rest [done /leq_trans/(_ (occupied_le _ _))].
set q := size trees; set K := (Nat.sqrt _).+1 => few; split=> //.
have K_big : n ^ 2 * q < K ^ 2 by rewrite ltnNge -le_sqrt ltnn.
rewrite -(@leq_pmul2r (K ^ 2)) ?expn_gt0 // -expnMn.
apply: (@leq_trans ((n * q) ^ 2)); first by rewrite leq_sqr.
by rewrite expnMn -(mulnn q) mulnCA leq_mul2l ltnW ?orbT.
Qed.

Theorem cutting_is_exact n trees : all (is_tree n) trees ->
  let (B, rest) := cut_bottlenecks n trees in
  [/\ size rest = size trees, all (is_tree n) rest &
      forall c, c < size trees ->
        let t := nth no_tree trees c in let t' := nth no_tree rest c in
        root t' = root t /\
        forall x, x < n -> seat t' x = if has (mem B) (way_up t x) then None else seat t x].
Proof.
move=> valid; have := loop_cuts n (n * size trees) trees; rewrite /cut_bottlenecks.
case: cut_while_heavy => B _ /= ->; split; first exact: size_map.
  by rewrite all_map; apply: sub_all valid => t /(cut_all_spec B)[].
by move=> c cq; rewrite (nth_map no_tree) //; case: (cut_all_spec B (all_nthP no_tree valid c cq)).
Qed.
