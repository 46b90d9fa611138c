(** * The least label of a walk

    [delta g x v] is the paper's δ(x, v), and [delta_within g h x v] its δ_h(x, v). They are defined
    by the central Bellman-Ford; [delta_true] says what the first is in the words of Model.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Congest Require Export LabelFacts BellmanFord.
From Congest Require Import CssspWalks CssspBellmanFord.

Set Implicit Arguments.
Unset Strict Implicit.

Definition delta_within g h x v : option label := label_of (cell (bellman_ford g x h) v).
Definition delta g x v : option label := delta_within g (order g).-1 x v.

(** The arc from u to v as a label. *)
Definition arc_label g u v : option label := one_arc (weight g u v).

Lemma has_arcP g u v w : has_arc g u v w <-> [/\ u < order g, v < order g & weight g u v = Some w].
Proof. by split=> [[/ltP ? [/ltP ? ?]]|[/ltP ? /ltP ? ?]]. Qed.

Lemma extend_arc g u v w l : has_arc g u v w -> Some (extend l w) = Some l +++ arc_label g u v.
Proof. by case/has_arcP=> _ _; rewrite /arc_label => ->. Qed.

Section OneGraph.
Variable g : digraph.
Local Notation n := (order g).

Lemma walk_inside x p v : is_walk g x p v -> all (gtn n) p.
Proof. by elim: p x => //= a p IH x [[w /has_arcP[_ -> _]] /IH]. Qed.

Lemma reach_inside x v l : x < n -> reach g x v l -> v < n.
Proof. by move=> lt /reach_cases[[<-]|[m [k [w [_ [/has_arcP[]]]]]]]. Qed.

(** Cutting out its cycles makes a walk no worse. *)
Lemma without_cycles x p v : is_walk g x p v -> exists q,
  [/\ is_walk g x q v, uniq (x :: q) & Some (walk_label g x q) <<= Some (walk_label g x p)].
Proof.
elim: p x => [|a p IH] x; first by exists [::].
case=> step /IH[q [walk once le]].
have longer : Some (walk_label g x (a :: q)) <<= Some (walk_label g x (a :: p)).
  by move: le => /=; lia.
have whole : is_walk g x (a :: q) v by [].
have [again|new] := boolP (x \in a :: q); last by exists (a :: q); rewrite cons_uniq new.
move: (a :: q) again once longer whole => s /splitPr[before after].
rewrite cat_uniq => /and3P[_ _ once] longer /steps_app[m [first [_ rest]]].
exists after; split=> //; apply: no_worse_trans longer.
by rewrite (walk_label_app _ _ _ _ _ _ first) /=; lia.
Qed.

Lemma within_reach h x v l : x < n -> delta_within g h x v = Some l -> reach g x v l /\ l.2 <= h.
Proof.
move/ltP=> lt; rewrite /delta_within; case held: (cell _ v) => [e|//] [<-].
by have [/justified_reach ? /leP] := bellman_ford_justified _ _ lt _ _ _ held.
Qed.

Lemma within_least h x v l : x < n -> reach g x v l -> l.2 <= h -> delta_within g h x v <<= Some l.
Proof.
move=> /ltP lt walk /leP short; rewrite /delta_within.
by have [e [-> /no_worseP]] := bellman_ford_least _ _ lt _ _ _ walk short.
Qed.

Lemma delta_reach x v l : x < n -> delta g x v = Some l -> reach g x v l.
Proof. by move=> lt /(within_reach lt)[]. Qed.

Lemma delta_hops x v l : x < n -> delta g x v = Some l -> l.2 < n.
Proof. by move=> lt /(within_reach lt)[_]; lia. Qed.

Lemma delta_least x v l : x < n -> reach g x v l -> delta g x v <<= Some l.
Proof.
move=> lt [p [/without_cycles[q [walk once le]] <-]]; apply: no_worse_trans le.
apply: within_least (reach_walk _ _ _ _ walk) _ => //.
have /allP inside : all (gtn n) (x :: q) by rewrite /= lt (walk_inside walk).
suff : size (x :: q) <= size (iota 0 n) by rewrite size_iota -[(_).2]/(size q) /=; lia.
by apply: uniq_leq_size once _ => u /inside; rewrite mem_iota.
Qed.

Theorem delta_true x v : x < n ->
  if delta g x v is Some l then exists p, shortest_walk g x p v /\ walk_label g x p = l
  else forall p, ~ is_walk g x p v.
Proof.
move=> lt; have least p (walk : is_walk g x p v) := delta_least lt (reach_walk _ _ _ _ walk).
case known: (delta g x v) least => [l|] least; last by move=> p /least.
have [p [walk same]] := delta_reach lt known.
by exists p; do 2!split=> //; rewrite same => q /least/no_worseP.
Qed.

Lemma shortest_delta x p v : x < n -> shortest_walk g x p v ->
  delta g x v = Some (walk_label g x p).
Proof.
move=> lt [walk least]; have le := delta_least lt (reach_walk _ _ _ _ walk).
apply: no_worse_anti (le) _; case known: (delta g x v) le => [l|//] _.
by have [q [/least/no_worseP + <-]] := delta_reach lt known.
Qed.

Lemma delta_refl x : x < n -> delta g x x = Some (0, 0).
Proof.
by move/ltP=> lt; rewrite /delta /delta_within bellman_ford_root.
Qed.

Lemma delta_triangle x y z : x < n -> y < n -> delta g x z <<= delta g x y +++ delta g y z.
Proof.
move=> xn yn; case first: (delta g x y) => [a|//]; case second: (delta g y z) => [b|//].
exact: delta_least xn (reach_trans _ _ _ _ _ _ (delta_reach xn first) (delta_reach yn second)).
Qed.

Lemma delta_arc x u v : x < n -> u < n -> v < n -> delta g x v <<= delta g x u +++ arc_label g u v.
Proof.
move=> xn un vn; case first: (delta g x u) => [a|//]; rewrite /arc_label.
case step: (weight g u v) => [w|//].
by apply: delta_least xn (reach_step _ _ _ _ _ _ (delta_reach xn first) _); apply/has_arcP.
Qed.

Lemma delta_below_within h x v : x < n -> delta g x v <<= delta_within g h x v.
Proof.
by move=> lt; case known: (delta_within g h x v) => [l|//];
  apply/delta_least/(within_reach lt known).1.
Qed.

Lemma within_delta h x v l : x < n -> delta g x v = Some l -> l.2 <= h ->
  delta_within g h x v = Some l.
Proof.
move=> lt known short; apply: no_worse_anti; last by rewrite -known delta_below_within.
exact: within_least (delta_reach lt known) short.
Qed.

(** Both parts of a shortest walk are shortest. *)
Lemma delta_parts x y z a b : x < n -> reach g x y a -> reach g y z b ->
  delta g x z = Some a +++ Some b -> delta g x y = Some a /\ delta g y z = Some b.
Proof.
move=> xn first second whole; have yn := reach_inside xn first.
by apply: joined_tight; rewrite ?delta_least // -whole delta_triangle.
Qed.

(** A shortest walk can be cut after any number of its hops. *)
Lemma delta_cut k x z l : x < n -> delta g x z = Some l -> k <= l.2 -> exists y a,
  [/\ y < n, delta g x y = Some a, a.2 = k & delta g x z = delta g x y +++ delta g y z].
Proof.
move=> xn known; have [p [walk same]] := delta_reach xn known; rewrite -same => /= long.
move: walk same; rewrite -(cat_take_drop k p) => /steps_app[y [first second]].
rewrite (walk_label_app _ _ _ _ _ _ first) => same; rewrite -same in known.
move: (reach_walk _ _ _ _ first) (reach_walk _ _ _ _ second) => to_y from_y.
have [left right] := delta_parts xn to_y from_y known.
exists y, (walk_label g x (take k p)); rewrite left right; split=> //.
  exact: reach_inside to_y.
exact: size_takel.
Qed.

Lemma reach_weight x v l : reach g x v l -> l.1 <= l.2 * greatest_weight g.
Proof.
case=> p [+ <-]; elim: p x => //= a p IH x [[w /has_arcP[xn an _]] /IH].
by rewrite mulSn; apply/leq_add/weight_le.
Qed.

(** The label of a path without cycles is at most (nW, n). *)
Definition path_sized (l : option label) : bool :=
  if l is Some l then (l.1 <= n * greatest_weight g) && (l.2 <= n) else true.

(** However large h is, a least label is that of a path without cycles. *)
Lemma within_sized h x v : x < n -> path_sized (delta_within g h x v).
Proof.
move=> xn; case known: (delta_within g h x v) => [l|//]; have [walk short] := within_reach xn known.
suff few : l.2 <= n by rewrite /= few (leq_trans (reach_weight walk)) ?leq_mul.
have [/(leq_trans short)//|large] := leqP h n.
case least: (delta g x v) (delta_least xn walk) => [k|//] _; have few := delta_hops xn least.
by move: known; rewrite (within_delta xn least) => [[<-]|]; lia.
Qed.

(** Both numbers of the label fit into words. *)
Definition label_fits (l : option label) : bool :=
  if l is Some l then in_word g l.1 && in_word g l.2 else true.

Lemma joined_fits a b : path_sized a -> path_sized b -> label_fits (a +++ b).
Proof.
case: a b => [a|//] [b|//] /= sized_a sized_b.
by apply/andP; split; [apply: distance_fits | apply: double_fits]; lia.
Qed.

Lemma within_fits h x v : x < n -> label_fits (delta_within g h x v).
Proof. by move=> xn; rewrite -[delta_within _ _ _ _]joined0 joined_fits ?within_sized. Qed.

End OneGraph.

(** ** Against the arcs *)

Lemma reversedK g : reversed (reversed g) = g.
Proof. by case: g. Qed.

Lemma reach_reversed g x v l : reach g x v l -> reach (reversed g) v x l.
Proof.
case=> p [+ <-]; elim: p x => [x ->|a p IH x [[w /has_arcP[xn an step]] /IH rest]].
  exact: reach_refl.
have -> : walk_label g x (a :: p) = extend (walk_label g a p) w.
  by rewrite /walk_label /extend /= step; congr pair; lia.
by apply: reach_step rest _; apply/has_arcP.
Qed.

Lemma within_reversed g h x v : x < order g -> v < order g ->
  delta_within (reversed g) h v x = delta_within g h x v.
Proof.
have half g' x' v' : x' < order g' -> v' < order g' ->
    delta_within (reversed g') h v' x' <<= delta_within g' h x' v'.
  move=> xn vn; case known: (delta_within g' h x' v') => [l|//].
  by have [/reach_reversed walk short] := within_reach xn known; apply: within_least.
by move=> xn vn; apply: no_worse_anti; [|rewrite -{1}[g]reversedK]; apply: half.
Qed.

Lemma delta_reversed g x v : x < order g -> v < order g -> delta (reversed g) v x = delta g x v.
Proof. exact: within_reversed. Qed.

Arguments delta : simpl never.
Arguments delta_within : simpl never.
