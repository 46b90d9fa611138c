(** * Numbers that travel from parents to children

    A node of depth d acts in round d + 1 of a tree's h rounds, when it has just read what its
    parent sent. [visit] is given the node's number for that tree, its depth and what it heard, if
    anything. It gives the node's result for the tree and what to tell the children, if anything. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Mail Forest.
From Congest Require Import ForestFacts TreePass.

Definition visitor : Type := nat -> nat -> option nat -> nat * option nat.

Definition pass_down (h : nat) (own : places) (values : seq nat) (visit : visitor) :=
  tree_by_tree own values (fun c p x =>
    act_once h (depth_at p).+1 (fun inbox =>
      let: (result, told) :=
        if p then visit x (depth_at p) (ohead (map number_in inbox)) else (0, None) in
      (result, to_each (if told then children_at p else [::]) (tree_message c (odflt 0 told))))).

Lemma pass_down_runs g h trees (visit : nat -> visitor) f out (told : tree -> nat -> option nat) :
  is_forest g h trees ->
  (forall t v, is_tree (order g) t -> in_word g (odflt 0 (told t v))) ->
  (forall t v, is_tree (order g) t -> member t v ->
     visit v (f t v) (depth t v) (if 0 < depth t v then told t (parent t v) else None)
     = (out t v, told t v)) ->
  within g (fun v => pass_down h (places_of (order g) trees v) (on_places trees f v) (visit v))
    (size trees * h) (on_places trees out).
Proof.
move=> forest small visits; apply: tree_by_tree_runs => // c t index fits.
have ok := fits_is_tree fits.
pose says v := if member t v then told t v else None.
apply: (@act_once_runs _ _ _ _ _ (fun v => if isSome (says v) then children (order g) t v else [::])
          (fun v => tree_message c (odflt 0 (says v)))).
- by move=> v; rewrite depth_at_place !ltnS (fits_depth fits).
- move=> v; have -> : sendable g (tree_message c (odflt 0 (says v))).
    by rewrite two_words_fit index /says; case: ifP; rewrite ?small ?zero_fits.
  by case: ifP; rewrite ?children_uniq ?(fits_children fits).
- by move=> u v; rewrite !depth_at_place; case: ifP => // _ /(child_below ok)[_ _ _ ->].
move=> v _; rewrite senders_above // depth_at_place children_at_place //.
set heard := ohead _; have -> : heard = if 0 < depth t v then told t (parent t v) else None.
  rewrite /heard; have [/(parent_above ok)[m _]|//] := boolP (0 < depth t v).
  by rewrite {2}/says m; case E: (told t _) => //=; rewrite /says m E.
by rewrite /place_of /says; case m: (member t v); rewrite ?visits.
Qed.
