(** * The true routes of a component are true in the whole graph, and no walk leaves a component *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Congest Require Import Mail.

Set Implicit Arguments.
Unset Strict Implicit.

Section Component.
Variables (g : digraph) (ids : seq nat).
Hypothesis component : is_component g ids.
Local Notation part := (restrict g ids).
Local Notation name := (nth 0 ids).

Lemma component_node v : v \in ids -> v < order g.
Proof. by case: component => /mem_subseq sub _ _ /sub; rewrite mem_iota. Qed.

Lemma name_mono i j : i <= j -> j < size ids -> name i <= name j.
Proof.
move=> le lt; apply: (sorted_leq_nth leq_trans leqnn); rewrite ?inE //; last by lia.
by case: component => sub _ _; apply: (subseq_sorted leq_trans sub); apply: iota_sorted.
Qed.

Lemma walk_stays u p v : is_walk g u p v -> (u \in ids) = (v \in ids).
Proof.
elim: p u => [|x p IH] u /= => [->//|[[w [lt_u [lt_x arc]]] /IH<-]].
have [->//|other] := eqVneq u x.
have link : linked g u x by rewrite /linked arc other /=; lia.
by case: component => _ _ closed; apply/idP/idP => /closed; apply; rewrite // linked_sym.
Qed.

Lemma named_label i p : walk_label g (name i) (map name p) = walk_label part i p.
Proof. by elim: p i => // j p IH i; case: (IH j); rewrite /walk_label /= => -> ->. Qed.

Lemma walk_up i p j : is_walk part i p j -> is_walk g (name i) (map name p) (name j).
Proof.
elim: p i => [|x p IH] i /= => [->//|[[w [/ltP lt_i [/ltP lt_x arc]]] /IH rest]]; split=> //.
by exists w; do !split=> //; apply/ltP/component_node/mem_nth.
Qed.

Lemma walk_down i p v : i < size ids -> is_walk g (name i) p v ->
  exists2 q, p = map name q & is_walk part i q (index v ids).
Proof.
have once : uniq ids by case: component => /subseq_uniq->; rewrite ?iota_uniq.
elim: p i => [|x p IH] i lt /=; first by move<-; exists [::]; rewrite //= index_uniq.
case=> first rest; have inside : x \in ids by rewrite -(@walk_stays (name i) [:: x]) ?mem_nth.
have lt_x : index x ids < size ids by rewrite index_mem.
have [|q -> walk] := IH _ lt_x; first by rewrite nth_index.
exists (index x ids :: q); rewrite /= ?nth_index //; split=> //; case: first => w [_ [_ arc]].
by exists w; rewrite /has_arc /= nth_index //; do !split=> //; apply/ltP.
Qed.

Variables (i v : nat).
Hypotheses (source : i < size ids) (target : v \in ids).

Lemma shortest_up p : shortest_walk part i p (index v ids) ->
  shortest_walk g (name i) (map name p) v.
Proof.
case=> /walk_up + least; rewrite nth_index //; split=> // _ /(walk_down source)[q -> /least].
by rewrite !named_label.
Qed.

Lemma last_edge_down u : last_edge g (name i) u v ->
  u \in ids /\ last_edge part i (index u ids) (index v ids).
Proof.
case=> p [walk [whole least]]; split; first by rewrite -(walk_stays walk) mem_nth.
have [q def short] := walk_down source walk; exists q; split=> //.
have same : (p ++ [:: v])%list = map name (q ++ [:: index v ids]).
  by rewrite map_cat /= nth_index // def.
split; last first.
  by move=> r /walk_up; rewrite nth_index // => /least; rewrite same !named_label.
have inside : u \in ids by rewrite -(walk_stays walk) mem_nth.
have [w [_ [_ arc]]] : exists w, has_arc g u v w.
  by elim: (p) (name i) walk whole => [|x r IH] a /= => [-> []|[_ /IH + [_]]].
elim: (q) (i) short => [|x r IH] a /= => [->|[? /IH]] //; split=> //; exists w.
by rewrite /has_arc /= !nth_index //; do !split=> //; apply/ltP; rewrite index_mem.
Qed.

Theorem true_route_up r : true_route part i (index v ids) r ->
  true_route g (name i) v (omap (fun r => (r.1, omap name r.2)) r).
Proof.
case: r => [[l via] [[p [short <-]] edge]|none _ /(walk_down source)[q _ /none//]] /=.
split; first by exists (map name p); rewrite named_label; split=> //; apply: shortest_up.
case: via edge => [u [[q [/walk_up walk /shortest_up]]]|<-] /=; last by rewrite nth_index.
rewrite -[(_ ++ _)%list]/(q ++ _) map_cat /= nth_index // => whole least.
split; first by exists (map name q).
move=> u' /last_edge_down[inside /least/leP/name_mono].
by rewrite index_mem nth_index // => /(_ inside)/leP.
Qed.

End Component.
