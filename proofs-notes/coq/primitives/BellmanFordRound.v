(** * One round of Bellman-Ford: what a node hears, and which offers it can do without *)
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Distances.
From Congest Require Import CssspWalks.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma cell_at A n (f : nat -> option A) v : v < n -> cell (tabulate n f) v = f v.
Proof. by move/ltP; apply: cell_tabulate. Qed.

Lemma offerE g t u v : offer g t u v = label_of (cell t u) +++ arc_label g u v.
Proof. by rewrite /offer /arc_label; case: (cell t u) => // e; case: (weight g u v). Qed.

(** ** What a node hears *)

Lemma arc_from_view g v u : linked g v u -> arc_from (links (view_of g v)) u = weight g u v.
Proof.
rewrite -mem_neighbours /=; elim: (neighbours g v) => //= a s IH.
by rewrite inE eq_sym; case: eqP => [->|_ /IH].
Qed.

Definition receivers g u (own : option label) : seq nat :=
  if own then [seq v <- neighbours g u | weight g u v] else [::].

Definition label_message (own : option label) : message :=
  if own is Some l then numbers [:: l.1; l.2] else [::].

Lemma tellE g u own : tell (view_of g u) own = to_each (receivers g u own) (label_message own).
Proof. by case: own => //= l; rewrite filter_map -map_comp map_id. Qed.

Lemma receivers_uniq g u own : uniq (receivers g u own).
Proof. by case: own => //= l; rewrite filter_uniq ?neighbours_uniq. Qed.

Lemma mem_receivers g u v own : u < order g -> v < order g ->
  (v \in receivers g u own) = (u != v) && (own +++ arc_label g u v).
Proof.
move=> un vn; case: own => [l|]; rewrite ?andbF // mem_filter mem_neighbours /linked un vn.
by rewrite /arc_label; case: (weight g u v) => [w|] /=; rewrite ?andbF.
Qed.

Lemma tell_lawful g u own : label_fits g own -> lawful g (word_bits g) u (tell (view_of g u) own).
Proof.
case: own => // l small; rewrite tellE lawful_to_each ?receivers_uniq ?two_words_fit //.
by apply/allP => v; rewrite mem_filter mem_neighbours => /andP[].
Qed.

Lemma mail_of_tell g own v :
  mail_to (order g) (fun u => tell (view_of g u) (own u)) v =
  [seq (u, label_message (own u)) | u <- iota 0 (order g) & v \in receivers g u (own u)].
Proof. by apply: mail_to_each => u _; rewrite tellE receivers_uniq. Qed.

Lemma offered_told g u v own : v \in receivers g u own ->
  offered (view_of g v) (u, label_message own) = own +++ arc_label g u v.
Proof.
case: own => // l; rewrite mem_filter mem_neighbours linked_sym => /andP[_ near].
by rewrite /offered arc_from_view.
Qed.

(** ** One node in one round *)

Lemma label_of_take held u l : label_of (take_offer held u l) = better (label_of held) l.
Proof. by rewrite /take_offer /better; case: ifP => //; case: l. Qed.

Section Offers.
Variable offers : nat -> option label.
Let take_all := foldl (fun held u => take_offer held u (offers u)).

Lemma above_take_all c held s :
  (c <<= label_of (take_all held s)) = (c <<= label_of held) && all (fun u => c <<= offers u) s.
Proof.
by elim: s held => [|u s IH] held /=; rewrite ?andbT // IH label_of_take above_better andbA.
Qed.

Lemma take_all_ind (P : option label -> Prop) held s :
  P (label_of held) -> (forall u, u \in s -> P (offers u)) -> P (label_of (take_all held s)).
Proof.
elim: s held => //= u s IH held old new; apply: IH => [|w inside].
  by rewrite label_of_take /better; case: ifP => // _; apply/new/mem_head.
by apply: new; rewrite inE inside orbT.
Qed.

Lemma take_only (heard : pred nat) held s :
  (forall u, u \in s -> ~~ heard u -> label_of held <<= offers u) ->
  take_all held (filter heard s) = take_all held s.
Proof.
elim: s held => //= u s IH held useless; rewrite -[RHS]IH; last first.
  move=> w inside /useless; rewrite inE inside orbT label_of_take => /(_ isT).
  exact/no_worse_trans/better_left.
by case: ifPn => // /(useless _ (mem_head _ _)); rewrite /take_offer => ->.
Qed.

End Offers.

Lemma relax_roundE g t v : v < order g -> cell (relax_round g t) v =
  foldl (fun held u => take_offer held u (offer g t u v)) (cell t v) (iota 0 (order g)).
Proof.
move=> vn; rewrite cell_at // -[List.seq _ _]/(iota 0 (order g)).
elim: (iota _ _) (cell t v) => //= u s IH held; rewrite IH; congr foldl.
rewrite /consider /take_offer; case: (offer g t u v) => [l|]; last by rewrite no_worse_none.
case: held => // e; rewrite [improves _ _]/= [label_of _]/=.
by case: label_ltb_spec; case: no_worseP.
Qed.
