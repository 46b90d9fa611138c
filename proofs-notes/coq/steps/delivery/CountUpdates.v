(** * The counts after a cut

    Before: each node knows its places in consistent trees, its counts, and the node b to be cut.
    In one wave the ancestors of b subtract its count, and in another b and its descendants set
    theirs to zero. After 2 (q + H) rounds: each node knows the sizes of what is left of its
    subtrees. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import CountWave CutCounts ForestFacts TreeFacts WayUpFacts.

Definition subtract_from_ancestors (me b : nat) : nat -> places -> seq nat -> program (seq nat) :=
  count_wave parent_at (fun count heard =>
    if heard is Some lost then (count - lost, heard)
    else (count, if count != 0 then Some count else None)) (me == b).

(** A count of zero stops the wave, for every count below it is zero too. *)
Definition clear_descendants (me b : nat) : nat -> places -> seq nat -> program (seq nat) :=
  count_wave children_at (fun count _ => (0, if count != 0 then Some b else None)) (me == b).

Definition cut_out (me b H : nat) (own : places) (counts : seq nat) : program (seq nat) :=
  let* lowered := subtract_from_ancestors me b H own counts in clear_descendants me b H own lowered.

Section Waves.
Variables (g : digraph) (H b : nat) (trees : seq tree) (B : seq nat).
Hypotheses (forest : is_forest g H trees) (same_ways : consistent trees).
Local Notation n := (order g).

Let fits c (lt : c < size trees) := forest_nth forest lt.
Let valid c (lt : c < size trees) := fits_is_tree (fits c lt).
Let before := count_left n B.
Let lowered t v := if (v \in way_up t b) && (v != b) then before t v - before t b else before t v.

Lemma subtract_from_ancestors_runs :
  within g (fun v => subtract_from_ancestors v b H (places_of n trees v)
                       [seq before t v | t <- trees])
    (size trees + H) (fun v => [seq lowered t v | t <- trees]).
Proof.
have next t u v : (v \in parent_at (place_of n t u)) = (0 < depth t u) && (v == parent t u).
  by rewrite parent_at_place; case: ifP; rewrite ?inE.
apply: (@count_wave_runs g H b trees _ _ before lowered
          (fun t v => (v \in way_up t b) && (before t b != 0)) (before^~ b) (hops_up trees ^~ b)).
- by move=> c v /fits ok; rewrite parent_at_place; case: ifP => //= /(fits_parent ok)->.
- exact: hops_up_self.
- by move=> v; apply: hops_up_le forest.
- move=> c u v /valid ok /andP[up _] /[!next] /andP[below /eqP->].
  rewrite (hops_upE same_ways ok up).
  rewrite (hops_upE same_ways ok (way_up_trans ok (parent_on_way_up ok below) up)).
  by have [_] := way_up_above ok up; have [_ ->] := parent_above ok below; clear; lia.
- by move=> c; apply: forest_index_fits forest.
- by move=> c v _ _; apply/count_fits/subtree_size_le.
move=> c v /valid; move: (nth _ _ _) => t ok /=; rewrite /lowered.
have [->|other] /= := eqVneq v b.
  by rewrite andbF way_up_self andb_idl //; apply: count_left_member.
rewrite andbT; set reached := has _ _.
suff -> : reached = (v \in way_up t b) && (before t b != 0).
  by case: (v \in _) => //=; case: eqP => [->|] /=; rewrite ?subn0.
apply/hasP/andP => [[u _ /andP[/andP[up ->]]]|[/(child_on_way_up ok other)[u up child] ->]].
  by rewrite next => /andP[/(parent_on_way_up ok) + /eqP->] => /(way_up_trans ok)->.
by exists u; rewrite ?up ?next // mem_iota (member_lt ok (way_up_above ok up).1).
Qed.

Lemma clear_descendants_runs :
  within g (fun v => clear_descendants v b H (places_of n trees v) [seq lowered t v | t <- trees])
    (size trees + H) (fun v => [seq count_left n (rcons B b) t v | t <- trees]).
Proof.
apply: (@count_wave_runs g H b trees _ _ lowered (count_left n (rcons B b))
          (fun t v => (b \in way_up t v) && (before t v != 0)) (fun=> b) (hops_up trees b)).
- move=> c v lt; rewrite (children_at_place _ (valid c lt)) children_uniq.
  exact: fits_children (fits c lt) v.
- exact: hops_up_self.
- by move=> v; apply: hops_up_le forest.
- move=> c u v /valid ok /andP[up _]; rewrite children_at_place // (mem_children ok).
  case/andP=> below /eqP child; rewrite -{}child in up *.
  rewrite (hops_upE same_ways ok up).
  rewrite (hops_upE same_ways ok (way_up_trans ok up (parent_on_way_up ok below))).
  by have [_ ?] := way_up_above ok up; have [_ ->] := parent_above ok below; rewrite subSn.
- by move=> c; apply: forest_index_fits forest.
- by move=> c v /valid ok /andP[/(way_up_above ok)[/(member_lt ok)/id_fits]].
move=> c v /valid; move: (nth _ _ _) => t ok /=; rewrite count_left_rcons // /lowered.
have [->|other] /= := eqVneq v b.
  by rewrite andbF way_up_self; case: eqP (@count_left_member _ _ ok B b) => [|_ ->//];
     rewrite -/(before t b) => ->; rewrite andbF !if_same.
set reached := has _ _; have step := mem_way_up ok (contra_neq esym other).
have -> : reached = (b \in way_up t v) && (before t (parent t v) != 0).
  rewrite step -andbA; apply/hasP/andP => [[u _ /andP[told]]|[below told]].
    by rewrite children_at_place // (mem_children ok) => /andP[-> /eqP->].
  exists (parent t v); first by rewrite mem_iota (member_lt ok (parent_above ok below).1).
  by rewrite told children_at_place // (mem_children ok) below /=.
case up: (b \in way_up t v) => /=; last by rewrite andbT.
have := way_up_antisym ok up; rewrite other => ->; case: eqP => //= zero.
move: up; rewrite step => /andP[/(parent_on_way_up ok)/(count_left_below ok B) + _].
by rewrite -!/(before t _) zero leqn0 => /eqP->.
Qed.

Theorem cut_out_runs :
  within g (fun v => cut_out v b H (places_of n trees v) [seq count_left n B t v | t <- trees])
    (2 * (size trees + H)) (fun v => [seq count_left n (rcons B b) t v | t <- trees]).
Proof.
by rewrite mul2n -addnn; apply: within_bind subtract_from_ancestors_runs clear_descendants_runs.
Qed.

End Waves.
