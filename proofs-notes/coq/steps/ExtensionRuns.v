(** * Step 7 gives every node its route from every source *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Congest Require Export Extension BellmanFordRuns Splitting.
From Congest Require Import CssspWalks.

Set Implicit Arguments.
Unset Strict Implicit.

(** What Step 6 leaves at v. *)
Definition labels_at_blocker g (Q : seq nat) v : seq (option label) :=
  mkseq (fun x => delta g x v) (if v \in Q then order g else 0).

Definition last_edges g x v : seq nat :=
  [seq u <- iota 0 (order g) | delta g x v && (delta g x u +++ arc_label g u v == delta g x v)].

Definition route_to g x v : route := omap (fun l => (l, ohead (last_edges g x v))) (delta g x v).

Section OneSource.
Variables (g : digraph) (x : nat).
Local Notation n := (order g).
Hypothesis xn : x < n.

Lemma mem_last_edges u v : v < n -> u \in last_edges g x v <-> last_edge g x u v.
Proof.
move=> vn; rewrite mem_filter mem_iota add0n; split=> [/andP[/andP[+ /eqP sum] /= un]|[p [walk]]].
  have := delta_true u xn; rewrite -sum; move: sum; rewrite /arc_label.
  case: (delta g x u) => [k|//]; case step: (weight g u v) => [w|//] sum [p [[walk _] same]] _.
  have last : has_arc g u v w by apply/has_arcP.
  exists p; do 2?split=> //; first by apply/steps_snoc; split=> //; exists u; split=> //; exists w.
  move=> q /reach_walk/(delta_least xn);
    rewrite -sum (walk_label_snoc _ _ _ _ _ _ _ walk last) same.
  by move/no_worseP.
move=> /[dup] /(shortest_delta xn) whole [/steps_app[m [first [[w last] _]]] _].
have same : m = u by elim: (p) (x) first walk => [? <-|a s IH ? [_ /IH + [_]]].
rewrite same in last; have /has_arcP[un _ _] := last; rewrite un {1}whole !andbT /=.
apply/eqP/no_worse_anti; last exact: delta_arc.
rewrite whole (walk_label_snoc _ _ _ _ _ _ _ walk last) (extend_arc _ last) joined_mono //.
exact/delta_least/reach_walk.
Qed.

Theorem route_to_true v : v < n -> true_route g x v (route_to g x v).
Proof.
move=> vn; have := delta_true v xn; rewrite /route_to; case: (delta g x v) => [l|//] found.
split=> //; have spec u := mem_last_edges u vn.
have : sorted leq (last_edges g x v) by apply/(sorted_filter leq_trans)/iota_sorted.
case: (last_edges g x v) spec => [|u s] spec /=.
  have [p [shortest _]] := found.
  case: (steps_last_cases _ _ _ _ shortest.1) => [[_ ->] //|[q [m [same [walk _]]]]].
  by have /spec : last_edge g x m v by exists q; rewrite -same.
move/(order_path_min leq_trans)/allP => least; split; first exact/spec/mem_head.
by move=> w /spec /[!inE] /orP[/eqP-> //|/least/leP].
Qed.

Lemma find_last_edge_runs :
  within g (fun v => find_last_edge (view_of g v) (delta g x v)) 1 (route_to g x).
Proof.
pose step v := last_edge_step (view_of g v) (delta g x v).
pose state r v := (acts g step (fun=> None) r v).1.
apply: (within_map (mid := state 2)) => [|v vn].
  apply: (for_rounds_within (alarm := fun=> restless)
            (@acts_follow g _ _ step (fun=> None) 1 _)) => //.
    by move=> r v _ _; apply/tell_lawful/within_fits.
  exact: restless_idle.
rewrite /route_to /state [acts _ _ _ _ _]/= mail_of_tell /last_edges.
case known: (delta g x v) => [l|//]; congr (Some (_, ohead _)).
rewrite /step /last_edge_step filter_map -map_comp map_id -filter_predI.
apply: eq_in_filter => u /[!mem_iota] /= un.
have [told|] := boolP (v \in _); first by rewrite offered_told // known andbT.
rewrite andbF mem_receivers //; have [-> _|_] := eqVneq u v; last by case: (_ +++ _).
by rewrite known /arc_label; case: (weight g v v) (l) => // w [a b]; apply/esym/eqP => -[_]; lia.
Qed.

Lemma extend_labels_runs h Q : blocks_all g h (iota 0 n) Q ->
  within g (fun v => extend_labels (view_of g v) h (labels_at_blocker g Q v) x) h (delta g x).
Proof.
move=> covered.
pose start v := if v == x then Some (0, 0) else nth None (labels_at_blocker g Q v) x.
have startE c : c < n -> start c = if c \in x :: Q then delta g x c else None.
  move=> cn; rewrite /start /labels_at_blocker inE; case: eqP => [->|_];
    first by rewrite delta_refl.
  by case: (c \in Q); rewrite ?nth_nil // nth_mkseq.
have sized c : c < n -> path_sized g (start c).
  by move/startE->; case: ifP => // _; apply: within_sized.
apply: within_map (search_runs sized h) _ => v vn; apply: no_worse_anti; last first.
  by apply: searched_sound => // c cn; rewrite startE //; case: ifP.
case known: (delta g x v) => [l|//].
suff [c [b [listed cn rest short via]]] : exists c b,
    [/\ c \in x :: Q, c < n, delta g c v = Some b, b.2 <= h & passes g x c v].
  have := searched_least start cn (delta_reach cn rest) short.
  by rewrite startE // listed -rest -via known.
have [short|/(last_blocker covered xn known)[c [b [listed ? ? /andP[_ ?] ?]]]] := leqP l.2 h.
  by exists x, l; rewrite mem_head /passes delta_refl // joinedC joined0.
by exists c, b; rewrite inE listed orbT.
Qed.

End OneSource.

Definition routes_to g v : seq route := mkseq (fun x => route_to g x v) (order g).

Theorem extend_to_all_runs g h Q : blocks_all g h (iota 0 (order g)) Q ->
  within g (fun v => extend_to_all (view_of g v) h (labels_at_blocker g Q v))
    (order g * (h + 1)) (routes_to g).
Proof.
move=> covered; rewrite -{1}[order g](size_iota 0).
apply: (within_for_each (out := route_to g)) => x /[!mem_iota] xn.
exact: within_bind (extend_labels_runs xn covered) (find_last_edge_runs xn).
Qed.

Theorem routes_to_true g v : v < order g -> size (routes_to g v) = order g /\
  forall x, x < order g -> true_route g x v (nth None (routes_to g v) x).
Proof.
by move=> vn; rewrite size_mkseq; split=> // x xn; rewrite nth_mkseq //; apply: route_to_true.
Qed.
