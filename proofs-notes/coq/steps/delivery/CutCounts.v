(** * What cuts leave of the trees, and how a cut changes the sizes of subtrees *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import Bottleneck BottleneckBound ForestFacts TreeFacts WayUpFacts.

Set Implicit Arguments.
Unset Strict Implicit.

(** count(v, c) after the nodes of B have been cut. *)
Definition count_left n (B : seq nat) t v := subtree_size n (cut_all n B t) v.

Lemma cut_all_rcons n B b t : cut_all n (rcons B b) t = cut n b (cut_all n B t).
Proof. exact: foldl_rcons. Qed.

Lemma way_up_cutE n b t x : is_tree n t ->
  way_up (cut n b t) x = if b \in way_up t x then [::] else way_up t x.
Proof.
move=> ok; have [m|gone] := boolP (member (cut n b t) x).
  move: (m); rewrite member_cut ?(member_lt (cut_is_tree b ok)) // => /andP[? kept].
  by rewrite way_up_cut // (negbTE kept).
rewrite way_up_outside //; case: ifPn => // kept; rewrite way_up_outside //.
by apply: contra gone => /(survivor ok)/(_ kept)[].
Qed.

Lemma way_up_cut_all n B t x : is_tree n t ->
  way_up (cut_all n B t) x = if has (mem (way_up t x)) B then [::] else way_up t x.
Proof.
elim: B t => //= b B IH t ok; rewrite IH ?cut_is_tree // way_up_cutE //.
by case: (b \in _); rewrite ?if_same.
Qed.

Lemma count_leftE n B t v : is_tree n t -> count_left n B t v =
  count (fun x => (v \in way_up t x) && ~~ has (mem (way_up t x)) B) (nodes n).
Proof.
move=> ok; rewrite /count_left /subtree_size size_filter; apply: eq_count => x.
by rewrite way_up_cut_all //; case: ifP; rewrite ?andbT ?andbF.
Qed.

Section OneTree.
Variables (n : nat) (t : tree).
Hypothesis ok : is_tree n t.

Lemma count_left_member B v : count_left n B t v != 0 -> member t v.
Proof. by rewrite count_leftE // -lt0n -has_count => /hasP[x _ /andP[/(way_up_above ok)[]]]. Qed.

Lemma count_left_below B u v : u \in way_up t v -> count_left n B t v <= count_left n B t u.
Proof.
by move=> up; rewrite !count_leftE //; apply: sub_count => x /andP[/(way_up_trans ok up)->].
Qed.

Lemma eq_count_left (B B' : seq nat) v : B =i B' -> count_left n B t v = count_left n B' t v.
Proof. by move=> same; rewrite !count_leftE //; apply: eq_count => x; rewrite (eq_has_r same). Qed.

Lemma count_left_cut (B : seq nat) b : b \in B -> count_left n B t b = 0.
Proof.
move=> inside; rewrite count_leftE // -(count_pred0 (nodes n)); apply: eq_count => x.
by apply/andP => -[up /hasP[]]; exists b.
Qed.

Lemma count_left_rcons B b v : count_left n (rcons B b) t v =
  if b \in way_up t v then 0
  else if v \in way_up t b then count_left n B t v - count_left n B t b else count_left n B t v.
Proof.
rewrite !count_leftE //; under eq_count do rewrite has_rcons /=.
case: ifP => [below|not_below].
  rewrite -(count_pred0 (nodes n)); apply: eq_count => x.
  by case up: (v \in _); rewrite // (way_up_trans ok below up).
case: ifP => [above|apart]; last first.
  apply: eq_count => x; case up: (v \in _) => //; case lost: (b \in _) => //.
  by have := way_up_total ok up lost; rewrite apart not_below.
apply: (canRL (addnK _)); elim: (nodes n) => //= x s <-; rewrite addnACA; congr (_ + _).
by case lost: (b \in _); rewrite ?addn0 // (way_up_trans ok above lost).
Qed.

End OneTree.

Lemma cut_fits g h b t : fits_network g h t -> fits_network g h (cut (order g) b t).
Proof.
move=> fits; have ok := fits_is_tree fits; rewrite /fits_network cut_is_tree //.
apply/allP => x; rewrite mem_filter mem_nodes andbC => /andP[lt].
rewrite member_cut // => /andP[m /(survivor ok m)[_ -> ->]].
by rewrite (fits_depth fits); apply/implyP/(fits_parent fits).
Qed.

Lemma cut_all_fits g h B t : fits_network g h t -> fits_network g h (cut_all (order g) B t).
Proof. by elim: B t => //= b B IH t /(cut_fits b)/IH. Qed.

(** The i-th cut takes the heaviest node of what the earlier cuts have left, which is too heavy. *)
Lemma loop_choices n fuel trees i : let B := (cut_while_heavy n fuel trees).1 in
  let before := map (cut_all n (take i B)) trees in
  i < size B -> ~~ light n before /\ nth 0 B i = heaviest n before.
Proof.
elim: fuel trees i => //= fuel IH trees i; case: ifPn => // heavy.
case: cut_while_heavy (IH (map (cut n (heaviest n trees)) trees) i.-1) => B _ /=.
by case: i => [|i] /=; rewrite ?map_id // -map_comp.
Qed.
