(** * Sums over subtrees

    Before: each node has a number for each tree. After h rounds per tree: it has the sum over its
    subtree. A node of depth d reports to its parent in the tree's round h - d + 1, unless its sum
    is zero. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Export Mail Forest.
From Congest Require Import ForestFacts TreeFacts TreePass.

Definition sum_up (h : nat) (own : places) (values : seq nat) : program (seq nat) :=
  tree_by_tree own values (fun c p x =>
    act_once h (h - depth_at p).+1 (fun inbox =>
      let total := x + sumn (map number_in inbox) in
      (total, to_each (if total == 0 then [::] else parent_at p) (tree_message c total)))).

Lemma sum_subtree n t (f : nat -> nat) v : is_tree n t -> v < n ->
  sumn (map f (subtree n t v)) =
  member t v * f v + \sum_(u <- nodes n | child_of t v u) sumn (map f (subtree n t u)).
Proof.
have E u : sumn (map f (subtree n t u)) = \sum_(x <- nodes n) (u \in way_up t x) * f x.
  by rewrite sumnE big_map big_filter big_mkcond; apply: eq_bigr => x _; rewrite mulnbl.
move=> ok lt; rewrite E (eq_bigr _ (fun u _ => E u)) exchange_big.
rewrite -(sum_at (fun x => member t x * f x) lt) -big_split; apply: eq_bigr => x _ /=.
by rewrite (way_up_children ok) (count_way_up ok) mulnDl mulnA big_distrl.
Qed.

Lemma subtree_outside n t v : is_tree n t -> ~~ member t v -> subtree n t v = [::].
Proof.
move=> ok outside; rewrite -(filter_pred0 (nodes n)); apply: eq_filter => x.
by apply: contraNF outside => /(way_up_above ok)[].
Qed.

Lemma sum_up_runs g h trees (f : tree -> nat -> nat) : 0 < h -> is_forest g h trees ->
  (forall t v, f t v <= 1) ->
  within g (fun v => sum_up h (places_of (order g) trees v) (on_places trees f v)) (size trees * h)
    (on_places trees (fun t v => sumn [seq f t x | x <- subtree (order g) t v])).
Proof.
move=> _ forest marks; apply: tree_by_tree_runs => // c t index fits; have ok := fits_is_tree fits.
pose total v := sumn [seq f t x | x <- subtree (order g) t v].
pose receivers v := if total v == 0 then [::] else parent_at (place_of (order g) t v).
have receives u v : (v \in receivers u) = [&& total u != 0, 0 < depth t u & v == parent t u].
  by rewrite /receivers parent_at_place; case: ifP => //; case: ifP; rewrite ?inE.
apply: (@within_eq _ _ _ _ _ _ total); [|move=> v _; reflexivity|]; last first.
  by move=> v _; case: ifPn => // outside; rewrite /total subtree_outside.
apply: (@act_once_runs _ _ _ _ _ receivers (fun v => tree_message c (total v))).
- by move=> v; rewrite !ltnS leq_subr.
- move=> v; have -> : sendable g (tree_message c (total v)).
    rewrite two_words_fit index count_fits // (leq_trans (sumn_at_most _ (marks t))) // muln1.
    exact: subtree_size_le.
  rewrite /receivers parent_at_place; case: ifP => // _.
  by case: ifP => //= /(fits_parent fits)->.
- move=> u v; rewrite receives !depth_at_place => /and3P[_ /(parent_above ok)[_ deeper] /eqP->].
  by have := fits_depth fits u; lia.
move=> v lt /=; set sum := _ + _; suff -> : sum = total v by [].
rewrite /sum /total sum_subtree // mulnbl -map_comp sumnE big_map big_filter; congr (_ + _).
rewrite big_mkcond [RHS]big_mkcond; apply: eq_bigr => u _.
rewrite receives -/(total u) -[(number_in \o _) u]/(total u) /child_of (eq_sym v).
case: eqP => [->|_]; first by rewrite !if_same.
have [m|outside] := boolP (member t u); first by rewrite lt0n (depth_eq0 ok).
by rewrite (contraNF (@member_of_depth _ _) outside).
Qed.
