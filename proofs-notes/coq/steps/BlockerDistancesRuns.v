(** * After Step 5 every node knows its label to every blocker *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export BlockerDistances BellmanFordRuns Splitting.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma share_labels_runs g from positions (labels : nat -> seq (option label)) : connected g ->
  (forall v, v < order g -> [/\ from v <= order g, size (positions v) <= order g,
     all (gtn (order g)) (positions v) & all (label_fits g) (labels v)]) ->
  exists2 heard : seq (nat * nat * label),
    (forall i j l, (i, j, l) \in heard <->
       exists v, [/\ v < order g, i = from v, j \in positions v & nth None (labels v) j = Some l]) &
    within g (fun v => share_labels (station_of g v) (from v) (positions v) (labels v))
      (4 * leader_depth g + sumn [seq size (positions v) | v <- iota 0 (order g)]) (fun=> heard).
Proof.
pose items v := pmap (fun j => omap (fun l : label => numbers [:: from v; j; l.1; l.2])
                                    (nth None (labels v) j)) (positions v).
move=> + small; case/(@broadcast_runs g items) => [||heard same ran].
- apply/allP => m /flatten_mapP[v] /[!mem_iota] /small[/count_fits source _ /allP inside fit].
  rewrite mem_pmap => /mapP[j /inside/id_fits position].
  have : label_fits g (nth None (labels v) j).
    by case: (ltnP j (size (labels v))) => [/(all_nthP None fit)|/(nth_default None)->].
  by case: nth => // l /andP[distance hops] [->]; apply/and5P; rewrite hops.
- apply: square_fits; rewrite -[X in _ <= X * _](size_iota 0).
  have /allP : {subset iota 0 (order g) <= gtn (order g)} by move=> v /[!mem_iota].
  elim: (iota 0 _) => //= v s IH /andP[/small[_ few _ _] /IH]; rewrite size_cat mulSn.
  by apply: leq_add; rewrite size_pmap (leq_trans (count_size _ _)).
eexists; last first.
  apply: within_le (within_map ran (fun _ _ => erefl)) _; rewrite leq_add2l (perm_size same).
  by elim: (iota 0 _) => //= v s IH; rewrite size_cat leq_add // size_pmap count_size.
move=> i j l; split=> [/mapP[m]|[v [vn -> listed known]]].
  rewrite (perm_mem same) => /flatten_mapP[v] /[!mem_iota] vn; rewrite mem_pmap => /mapP[k listed].
  by case known: nth => [[a b]|//] [->] [-> -> ->]; exists v.
apply/mapP; exists (numbers [:: from v; j; l.1; l.2]); last by case: (l).
rewrite (perm_mem same); apply/flatten_mapP; exists v; first by rewrite mem_iota.
by rewrite mem_pmap; apply/mapP; exists j; rewrite ?known.
Qed.

Section Closure.
Variables (g : digraph) (h : nat) (Q : seq nat) (between : seq (nat * nat * label)) (x : nat).
Local Notation n := (order g).
Local Notation q := (size Q).
Local Notation blocker := (nth 0 Q).
Hypotheses (covered : blocks_all g h (iota 0 n) Q) (xn : x < n).
Hypothesis heard_sound : forall i j l, (i, j, l) \in between ->
  i < q /\ delta_within g h (blocker i) (blocker j) = Some l.
Hypothesis heard_all : forall c j l, c \in Q -> j < q -> c != blocker j ->
  delta_within g h c (blocker j) = Some l -> (index c Q, j, l) \in between.

Let held k := closure k q between [seq delta_within g h x c | c <- Q].

Lemma closure_sound k j : j < q -> delta g x (blocker j) <<= nth None (held k) j.
Proof.
elim: k j => [|k IH] j jq; first by rewrite (nth_map 0) ?delta_below_within.
apply/above_lowered => //; split=> [|a /mapP[[[i j'] l] /heard_sound[iq known] [-> ->]]].
  exact: IH.
have inside : blocker i < n by case/andP: covered => /(all_nthP 0)/(_ i iq).
apply: no_worse_trans (delta_triangle _ xn inside) (joined_mono (IH _ iq) _).
by rewrite -known delta_below_within.
Qed.

Lemma closure_complete k j l : j < q -> delta g x (blocker j) = Some l -> l.2 <= h + k ->
  nth None (held k) j <<= Some l.
Proof.
elim: k j l => [|k IH] j l jq known short.
  by rewrite (nth_map 0) // (within_delta xn known) // -[h]addn0.
have [near|far] := leqP l.2 (h + k);
  first exact: no_worse_trans (lowered_held _ _ jq) (IH _ _ _ _ _).
have [|c [b [listed cn rest /andP[some few]]]] := last_blocker covered xn known; first by lia.
rewrite /passes known rest; case to_c: (delta g x c) => [a|//] sum.
have other : c != blocker j.
  by apply: contraTneq some => same; move: rest; rewrite -same delta_refl // => -[<-].
apply: no_worse_trans (lowered_offer _ jq _) _.
  by apply/mapP; exists (index c Q, j, b); rewrite ?heard_all ?(within_delta cn rest).
rewrite sum joined_mono // IH ?index_mem ?nth_index //.
by case: sum short => -> /=; lia.
Qed.

Lemma closure_true : held n = [seq delta g x c | c <- Q].
Proof.
have sized : size (held n) = q by case: (n) => [|k]; rewrite /= ?size_mkseq ?size_map.
apply: (@eq_from_nth _ None) => [|j]; rewrite ?size_map sized // => jq; rewrite (nth_map 0) //.
apply: no_worse_anti (closure_sound _ jq); case known: (delta g x _) => [l|//].
by apply: closure_complete => //; have := delta_hops xn known; lia.
Qed.

End Closure.

Theorem blocker_distances_runs g h Q : connected g -> blocks_all g h (iota 0 (order g)) Q ->
  size Q <= order g ->
  within g (fun v => blocker_distances (view_of g v) (station_of g v) h Q)
    (size Q * h + (4 * leader_depth g + size Q * (size Q).-1))
    (fun v => [seq delta g v c | c <- Q]).
Proof.
move=> whole covered few; have /andP[inside _] := covered.
apply: within_bind (search_toward_each_runs h inside) _.
pose others v := if v \in Q then rem (index v Q) (iota 0 (size Q)) else [::].
have mem_others v j : (j \in others v) = [&& v \in Q, j != index v Q & j < size Q].
  rewrite /others; case: (v \in Q) => //.
  by rewrite (rem_filter _ (iota_uniq _ _)) mem_filter mem_iota.
have [v vn|between spec ran] := @share_labels_runs g (index^~ Q) others
  (fun v => [seq delta_within g h v c | c <- Q]) whole.
  split; first exact: leq_trans (index_size _ _) few.
  - rewrite /others; case: ifP => // _.
    by rewrite (leq_trans (size_subseq (rem_subseq _ _))) ?size_iota.
  - by apply/allP => j; rewrite mem_others => /and3P[_ _ /leq_trans]; apply.
  by apply/allP => _ /mapP[c _ ->]; apply: within_fits.
apply: within_le (within_map ran _) _ => [v vn|].
  apply: closure_true => // [i j l /spec[c [_ ->]]|c j l listed jq other known].
    by rewrite mem_others index_mem => /and3P[listed _ jq]; rewrite (nth_map 0) // nth_index.
  apply/spec; exists c; rewrite mem_others listed jq (nth_map 0) // andbT; split=> //.
    exact: (allP inside).
  by apply: contraNneq other => ->; rewrite nth_index.
rewrite leq_add2l; apply: (@leq_trans (count (mem Q) (iota 0 (order g)) * (size Q).-1)).
  elim: (iota 0 (order g)) => //= v s IH; rewrite mulnDl leq_add // /others.
  by case: ifP => // listed; rewrite size_rem ?size_iota ?mul1n // mem_iota index_mem.
rewrite leq_mul // -size_filter uniq_leq_size ?filter_uniq ?iota_uniq // => v.
by rewrite mem_filter => /andP[].
Qed.
