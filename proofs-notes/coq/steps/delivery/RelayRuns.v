(** * A relay serves the pairs that have a shortest path through it *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Relay BlockerDistancesRuns.

Set Implicit Arguments.
Unset Strict Implicit.

(** Node c holds no label below the true one from x, and the true one if [served]. *)
Definition learns g x c (held : seq (option label)) (served : Prop) : Prop :=
  delta g x c <<= nth None held x /\ (served -> nth None held x = delta g x c).

Lemma learns_weaker g x c held (served served' : Prop) :
  learns g x c held served -> (served' -> served) -> learns g x c held served'.
Proof. by case=> sound exact implied; split=> // /implied. Qed.

Definition relay_rounds g r : nat := 4 * leader_depth g + r * (3 * order g - 2).

Theorem relay_runs g relays : connected g -> all (gtn (order g)) relays ->
  size relays <= order g ->
  exists2 labels : nat -> seq (option label),
    (forall x c, x < order g -> c < order g ->
       learns g x c (labels c) (x = c \/ exists2 y, y \in relays & passes g x y c)) &
    within g (fun v => relay (view_of g v) (station_of g v) relays)
      (relay_rounds g (size relays)) labels.
Proof.
move=> whole inside few; set n := order g; pose itself c := lowered n [::] [:: (c, Some (0, 0))].
have alone x c : x < n -> c < n -> learns g x c (itself c) (x = c).
  move=> xn cn; rewrite /learns nth_mkseq //= nth_nil; case: eqP => [->|other] /=.
    by rewrite delta_refl.
  by split=> // /esym.
rewrite /relay; case: nilP => [->|_].
  exists itself; last exact: within_halt.
  by move=> x c xn cn; apply: learns_weaker (alone x c xn cn) _ => -[|[]].
have [v vn|paths spec ran] := @share_labels_runs g id (fun=> iota 0 (size relays))
  (fun v => [seq delta g v y | y <- relays]) whole.
  split; [exact: ltnW | by rewrite size_iota | |].
    by apply/allP => j /[!mem_iota] /leq_trans; apply.
  by apply/allP => _ /mapP[y _ ->]; apply: within_fits.
eexists; last first.
  apply: within_le.
    apply: within_bind (search_toward_each_runs n.-1 inside) _.
    apply: within_bind (search_from_each_runs g n.-1 relays) _.
    exact: within_map ran (fun _ _ => erefl).
  have -> : sumn [seq size (iota 0 (size relays)) | _ <- iota 0 n] = size relays * n.
    by rewrite -{2}(size_iota 0 n) size_iota; elim: (iota 0 n) => /= [|_ s ->]; lia.
  have [some _] := whole; rewrite /relay_rounds /= -/n.
  by rewrite (_ : 3 * n - 2 = n.-1 + n.-1 + n) ?mulnDr; lia.
move=> x c xn cn; rewrite /learns; set held := nth _ _ _; have [low own] := alone x c xn cn.
have sound : delta g x c <<= held.
  apply/above_lowered => //; split=> // a /mapP[[[u j] l] /spec[v [vn -> /[!mem_iota] /= lt]]].
  rewrite (nth_map 0) // => known [-> ->]; rewrite (nth_map 0) // -known.
  exact: delta_triangle vn (all_nthP 0 inside j lt).
split=> // served; apply: no_worse_anti sound.
case: served => [/own<-|[y listed ->]]; first exact: lowered_held.
case to_y: (delta g x y) => [l|//]; apply: lowered_offer (xn) _; apply/mapP.
exists (x, index y relays, l); last by rewrite /= (nth_map 0) ?index_mem ?nth_index.
by apply/spec; exists x; rewrite mem_iota add0n (nth_map 0) ?index_mem ?nth_index.
Qed.
