(** * The closed forms never fall as n grows

    So the form of a graph's largest component bounds the rounds of every component. On the way: no
    heights at all give the pipelined delivery a smaller form than those that it chooses. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime zify.
From Congest Require Import IntegerRoots Thresholds Twelfths.
From Congest Require Export ClosedForms.

Lemma floor_sqrt_mono x y : x <= y -> floor_sqrt x <= floor_sqrt y.
Proof. by rewrite floor_sqrtP; apply: leq_trans; rewrite -floor_sqrtP. Qed.

Lemma ceil_cbrt_mono x y : x <= y -> ceil_cbrt x <= ceil_cbrt y.
Proof. by rewrite ceil_cbrtP => /leq_trans; apply; rewrite -ceil_cbrtP. Qed.

Lemma level_of_mono x y : x <= y -> level_of x <= level_of y.
Proof.
move=> le; have := leqnn (@level_of twelfths y).
rewrite {1}level_ofP [X in _ -> is_true X]level_ofP.
by case/andP=> ->; apply: leq_ltn_trans; rewrite leq_mul2r le orbT.
Qed.

Lemma sampling_bits_mono i j : i <= j -> sampling_bits i <= sampling_bits j.
Proof.
apply: (homo_leq (r := leq) leqnn leq_trans) => {i} {}j.
rewrite !sampling_bits_twelfths; apply: leq_up_log.
have := leqnn (ceil_div (12 * 13 ^ j.+1) (12 ^ j.+1)).
rewrite {1}ceil_divP ?[X in _ -> is_true X]ceil_divP ?expn_gt0 //.
by move: (ceil_div _ _) => c; rewrite !expnS; lia.
Qed.

Lemma minn_mono a b c d : a <= c -> b <= d -> minn a b <= minn c d. Proof. lia. Qed.
Lemma maxn_mono a b c d : a <= c -> b <= d -> maxn a b <= maxn c d. Proof. lia. Qed.
Lemma predn_mono a b : a <= b -> a.-1 <= b.-1. Proof. lia. Qed.

(** Follows two terms of one shape down to their variables. *)
Ltac grow :=
  lazymatch goal with
  | |- is_true (?a <= ?a) => exact (leqnn a)
  | known : is_true (?a <= ?b) |- is_true (?a <= ?b) => exact known
  | |- is_true (_ + _ <= _) => apply: leq_add
  | |- is_true (_ * _ <= _) => apply: leq_mul
  | |- is_true (_ - _ <= _) => apply: leq_sub2r
  | |- is_true (_ %/ _ <= _) => apply: leq_div2r
  | |- is_true (_ ^ 2 <= _) => rewrite leq_sqr
  | |- is_true (_ ^ _ <= _) => apply: leq_pexp2l; first by []
  | |- is_true (_.+1 <= _) => rewrite ltnS
  | |- is_true (_.-1 <= _) => apply: predn_mono
  | |- is_true (minn _ _ <= _) => apply: minn_mono
  | |- is_true (maxn _ _ <= _) => apply: maxn_mono
  | |- is_true (up_log _ _ <= _) => apply: leq_up_log
  | |- is_true (floor_sqrt _ <= _) => apply: floor_sqrt_mono
  | |- is_true (ceil_cbrt _ <= _) => apply: ceil_cbrt_mono
  | |- is_true (level_of _ <= _) => apply: level_of_mono
  | |- is_true (sampling_bits _ <= _) => apply: sampling_bits_mono
  end; [grow ..].

Lemma staged_rounds_mono n n' q q' : n <= n' -> q <= q' -> staged_rounds n q <= staged_rounds n' q'.
Proof.
move=> le_n le_q; have /subnKC more : up_log 2 n.+1 <= up_log 2 n'.+1 by grow.
rewrite /staged_rounds /load_limit -more iotaD map_cat sumn_cat; apply: leq_trans (leq_addr _ _).
by elim: (iota _ _) => //= s rest IH; grow.
Qed.

Lemma seven_steps_mono n h H q first r second n' h' H' q' first' r' second' :
  n <= n' -> h <= h' -> H <= H' -> q <= q' -> first <= first' -> r <= r' -> second <= second' ->
  sumn (seven_steps_bounds n h H q first r second) <=
  sumn (seven_steps_bounds n' h' H' q' first' r' second').
Proof.
move=> le_n ? ? le_q *; have ? := staged_rounds_mono _ _ _ _ le_n le_q.
by rewrite /seven_steps_bounds /sumn /foldr; grow.
Qed.

Lemma paper_bound_mono hops n n' : n <= n' -> paper_bound hops n <= paper_bound hops n'.
Proof.
move=> le; rewrite /paper_bound /paper_bounds /paper_heights.
by case: hops => [h|]; apply: seven_steps_mono;
  rewrite /greedy_rounds /greedy_steps /greedy_size /ceil_div /odflt /oapp; grow.
Qed.

(** ** The hitting set *)

Lemma shrinkings_le fuel above below : shrinkings fuel above below <= fuel.
Proof. by elim: fuel above below => //= fuel IH a b; case: ifP => // _; apply: IH. Qed.

Lemma hitting_steps_mono S S' h h' : S <= S' -> h <= h' -> hitting_steps S h <= hitting_steps S' h'.
Proof.
move=> le_S le_h; rewrite /hitting_steps; set x := S * _; set y := S' * _.
have le : x <= y by rewrite /x /y; grow.
have : 2 * up_log 2 x <= 2 * up_log 2 y by grow.
suff: forall f f' a a' b, a <= a' -> f <= f' -> shrinkings f a b <= shrinkings f' a' b by apply.
elim=> // f IH [|f'] a a' b //= le_a le_f; case: ifP => // big.
by case: ifP => [|_]; [lia | apply: IH => //; grow].
Qed.

Definition field_degree_of (n h : nat) : nat := maxn (up_log 2 n) (2 * up_log 2 h) - up_log 2 h.

(** Trees of height h on n nodes cost the hitting set no more than those of h' on n' nodes. *)
Definition no_dearer (n h n' h' : nat) : Prop :=
  [/\ h <= h', blocks n h <= blocks n' h' & field_degree_of n h <= field_degree_of n' h'].

Lemma pipelined_at_mono n h H n' h' H' : n <= n' -> no_dearer n h n' h' -> no_dearer n H n' H' ->
  sumn (pipelined_bounds_at n (h, H)) <= sumn (pipelined_bounds_at n' (h', H')).
Proof.
move=> le_n first second.
have both S S' a a' : S <= S' -> no_dearer n a n' a' ->
    hitting_size n S a <= hitting_size n' S' a' /\ hitting_rounds n S a <= hitting_rounds n' S' a'.
  move=> le_S [le_a ? ?]; have ? := hitting_steps_mono _ _ _ _ le_S le_a.
  by rewrite /hitting_size /hitting_rounds /size_after /rounds_after -!/(field_degree_of _ _);
    split; grow.
have [le_q ?] := both _ _ _ _ le_n first; have [? ?] := both _ _ _ _ le_q second.
by case: first second => ? _ _ [? _ _]; apply: seven_steps_mono.
Qed.

Lemma candidate_for n h : 0 < h -> exists2 c, c \in candidate_heights n & no_dearer n c n h.
Proof.
move=> pos; pose k := minn (up_log 2 h) (up_log 2 n).
have [c inside [le_h same]] : exists2 c, c \in candidate_heights n & c <= h /\ up_log 2 c = k.
  case def: k => [|j]; first by exists 1; rewrite ?mem_head ?up_log1.
  exists (2 ^ j).+1; first by rewrite inE (map_f (fun j => (2 ^ j).+1)) ?orbT // mem_iota; lia.
  split; last by apply: up_log_eq => //; have := expn_gt0 2 j; rewrite expnS; lia.
  by rewrite ltnNge; apply/negP => /(@up_log_min 2 _ _ isT); lia.
exists c => //; split=> //; last by rewrite /field_degree_of same; lia.
rewrite /blocks same /k; case: (leqP (up_log 2 h)) => // _; rewrite ceil_divP ?expn_gt0 //.
have := @up_logP 2 n isT; have := leqnn (ceil_div n (2 ^ up_log 2 h)).
by rewrite {1}ceil_divP ?expn_gt0 //; case: (ceil_div _ _) => [|a]; rewrite ?mulSn; lia.
Qed.

Lemma least_of (s : seq nat) x (m := foldr minn (head 0 s) s) : x \in s -> m \in s /\ m <= x.
Proof.
move=> inside; split.
  have first : head 0 s \in s by case: (s) inside => // *; apply: mem_head.
  suff: forall t, all (mem s) t -> foldr minn (head 0 s) t \in s by apply; apply: allss.
  by elim=> //= b t IH /andP[? /IH]; case: leqP.
by rewrite /m; elim: (s) (head 0 s) inside => //= b t IH a /predU1P[->|/(IH a)]; lia.
Qed.

Lemma cheapestP {T : eqType} (default : T) cost (choices : seq T) x : x \in choices ->
  cheapest default cost choices \in choices /\ cost (cheapest default cost choices) <= cost x.
Proof.
rewrite /cheapest => /(map_f cost)/least_of[].
move: (foldr _ _ _) => m found least.
have inside : index m (map cost choices) < size choices by rewrite -(size_map cost) index_mem.
by rewrite mem_nth // -(nth_map _ 0) // nth_index.
Qed.

Section Choice.
Variables (hops : option nat) (n : nat).
Let first_heights := if hops is Some h then [:: h] else candidate_heights n.
Let pairs := [seq (h, H) | h <- first_heights, H <- candidate_heights n].

Lemma chosen_heights pair : pair \in pairs ->
  pipelined_heights hops n \in pairs /\
  pipelined_bound hops n <= sumn (pipelined_bounds_at n pair).
Proof. exact: (cheapestP _ (fun both => sumn (pipelined_bounds_at n both))). Qed.

Lemma pipelined_heights_valid : hops != Some 0 ->
  let: (h, H) := pipelined_heights hops n in [/\ 0 < h, 0 < H & h = odflt h hops].
Proof.
have positive c : c \in candidate_heights n -> 0 < c by case/predU1P=> [->|/mapP[j _ ->]].
have /chosen_heights[/allpairsP[[h H] [+ /positive pos ->]] _] : (odflt 1 hops, 1) \in pairs.
  by apply: allpairs_f; rewrite /first_heights; case: hops => *; apply: mem_head.
by rewrite /first_heights; case: hops => [[|a] /[!inE] /eqP/= ->|/positive].
Qed.

Theorem pipelined_heights_are_best h H : 0 < h -> 0 < H -> h = odflt h hops ->
  pipelined_bound hops n <= sumn (pipelined_bounds_at n (h, H)).
Proof.
move=> pos_h /(candidate_for n)[c' inside' cheaper'] fixed.
have [c inside cheaper] : exists2 c, c \in first_heights & no_dearer n c n h.
  rewrite /first_heights; case: hops fixed => [a /= <-|_]; last exact: candidate_for.
  by exists h; rewrite ?mem_head.
have [_ /leq_trans] := chosen_heights _ (allpairs_f pair inside inside'); apply.
exact: pipelined_at_mono.
Qed.

End Choice.

Lemma pipelined_bound_mono hops n n' : hops != Some 0 -> n <= n' ->
  pipelined_bound hops n <= pipelined_bound hops n'.
Proof.
move=> /(pipelined_heights_valid _ n') + le; rewrite {2}/pipelined_bound /pipelined_bounds.
case: (pipelined_heights _ _) => h H [pos_h pos_H fixed].
apply: leq_trans (pipelined_heights_are_best _ n _ _ pos_h pos_H fixed) _.
by apply: pipelined_at_mono => //; split; rewrite /blocks /ceil_div /field_degree_of; grow.
Qed.

(** ** The broadcast delivery, and the choice between the two *)

Lemma find_iota_mono (P P' : pred nat) from few many : subpred P' P -> few <= many ->
  find P (iota from few) <= find P' (iota from many).
Proof.
move=> implied; elim: few many from => // few IH [|many] from //= fewer.
by case: ifPn => // late; rewrite (negbTE (contra (implied from) late)) ltnS IH.
Qed.

Lemma sharp_steps_mono S S' h : S <= S' -> sharp_steps S h <= sharp_steps S' h.
Proof.
move=> le; apply: find_iota_mono (hitting_steps_mono _ _ h h le (leqnn h)) => t /=.
by apply: leq_trans; grow.
Qed.

Lemma broadcast_at_mono n n' h : n <= n' ->
  sumn (broadcast_bounds_at n h) <= sumn (broadcast_bounds_at n' h).
Proof.
move=> le; have ? := sharp_steps_mono _ _ h le.
by rewrite /broadcast_bounds_at /sumn /foldr /size_after /rounds_after /blocks /ceil_div; grow.
Qed.

Lemma broadcast_height_listed hops n : broadcast_height hops n \in broadcast_heights hops.
Proof. by apply: (cheapestP _ _ _ (odflt 1 hops) _).1; case: hops => *; apply: mem_head. Qed.

Lemma broadcast_height_valid hops n : hops != Some 0 -> 0 < broadcast_height hops n.
Proof.
move=> valid; apply: (allP (a := leq 1)) (broadcast_height_listed hops n).
by case: hops valid => [[]|_] //; vm_compute.
Qed.

Lemma broadcast_bound_mono hops n n' : n <= n' -> broadcast_bound hops n <= broadcast_bound hops n'.
Proof.
move/(broadcast_at_mono _ _ (broadcast_height hops n')); apply: leq_trans.
exact: (cheapestP _ (fun h => sumn (broadcast_bounds_at n h)) _ _ (broadcast_height_listed _ _)).2.
Qed.

Theorem hitting_set_bound_is_least hops n :
  hitting_set_bound hops n = minn (broadcast_bound hops n) (pipelined_bound hops n).
Proof. exact: (fun_if sumn). Qed.

Lemma hitting_set_bound_mono hops n n' : hops != Some 0 -> n <= n' ->
  hitting_set_bound hops n <= hitting_set_bound hops n'.
Proof.
move=> valid le; rewrite !hitting_set_bound_is_least.
exact: minn_mono (broadcast_bound_mono _ _ _ le) (pipelined_bound_mono _ _ _ valid le).
Qed.
