(** * After the broadcast delivery each blocker has its true label from each source *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export BroadcastDelivery.
From Congest Require Import BlockerDistancesRuns ExtensionRuns.

Theorem broadcast_to_blockers_runs g Q : connected g -> size Q <= order g ->
  within g (fun v => broadcast_to_blockers (view_of g v) (station_of g v) Q
                       [seq delta g v c | c <- Q])
    (4 * leader_depth g + order g * size Q) (labels_at_blocker g Q).
Proof.
move=> whole few.
have [v vn|heard spec ran] := @share_labels_runs g id (fun=> iota 0 (size Q))
  (fun v => [seq delta g v c | c <- Q]) whole.
  split; [exact: ltnW | by rewrite size_iota | |].
    by apply/allP => j /[!mem_iota] /leq_trans; apply.
  by apply/allP => _ /mapP[c _ ->]; apply: within_fits.
apply: within_le (within_map ran _) _ => [c _|]; last first.
  rewrite leq_add2l size_iota -{2}(size_iota 0 (order g)).
  by elim: (iota 0 _) => //= _ s; rewrite mulSn leq_add2l.
rewrite /labels_at_blocker /=; case: ifP => // listed.
apply: (@eq_from_nth _ None) => [|x]; rewrite !size_mkseq // => xn; rewrite [RHS]nth_mkseq //.
have own v : nth None [seq delta g v b | b <- Q] (index c Q) = delta g v c.
  by rewrite (nth_map 0) ?index_mem ?nth_index.
apply: no_worse_anti.
  case known: (delta g x c) => [l|//]; apply: lowered_offer (xn) _; apply/mapP.
  exists (x, index c Q, l); rewrite // mem_filter eqxx; apply/spec; exists x.
  by rewrite mem_iota add0n index_mem own.
apply/above_lowered => //; split=> [|a /mapP[[[u j] l]]]; first by rewrite nth_nil.
rewrite mem_filter /= => /andP[/eqP-> /spec[v [_ -> _]]] /[!own] <- [-> ->].
exact: no_worse_refl.
Qed.
