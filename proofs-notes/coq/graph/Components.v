(** * Every node lies in a component *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import Mail.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma linked_restrict g ids i j : subseq ids (iota 0 (order g)) -> i < size ids -> j < size ids ->
  linked (restrict g ids) i j = linked g (nth 0 ids i) (nth 0 ids j).
Proof.
move=> sub lt_i lt_j; have node k : k < size ids -> nth 0 ids k < order g.
  by move/(mem_nth 0)/(mem_subseq sub); rewrite mem_iota.
by rewrite /linked /= lt_i lt_j !node // nth_uniq // (subseq_uniq sub) ?iota_uniq.
Qed.

Section Finding.
Variable g : digraph.
Local Notation nodes := (iota 0 (order g)).

Definition widen (ids : seq nat) := [seq u <- nodes | (u \in ids) || has (linked g ^~ u) ids].

Fixpoint widen_fully (fuel : nat) (ids : seq nat) : seq nat :=
  if fuel is rest.+1 then
    let more := widen ids in if more == ids then ids else widen_fully rest more
  else ids.

Definition component_of (v : nat) : seq nat := widen_fully (order g) [:: v].

(** In the order of their smallest nodes. *)
Definition components : seq (seq nat) :=
  foldl (fun found v => if v \in flatten found then found else rcons found (component_of v))
    [::] nodes.

Inductive joined (ids : seq nat) (u : nat) : nat -> Prop :=
| joined_refl : joined ids u u
| joined_link v w : joined ids u v -> v \in ids -> w \in ids -> linked g v w -> joined ids u w.

Lemma joined_trans ids u v w : joined ids u v -> joined ids v w -> joined ids u w.
Proof. by move=> first; elim=> // a b _; apply: joined_link. Qed.

Lemma joined_sym ids u v : joined ids u v -> joined ids v u.
Proof.
elim=> [|a b _ back in_a in_b link]; first exact: joined_refl.
by apply: joined_trans back; apply: joined_link (joined_refl _ _) _ _ _; rewrite // linked_sym.
Qed.

Definition grown_from v ids :=
  [/\ subseq ids nodes, v \in ids & forall u, u \in ids -> joined ids v u].

Lemma widen_grows v ids : grown_from v ids -> grown_from v (widen ids) /\ subseq ids (widen ids).
Proof.
case=> sub inside reach; have more : subseq ids (widen ids).
  by rewrite subseq_filter sub andbT; apply/allP => u ->.
have keeps := mem_subseq more; have old u : u \in ids -> joined (widen ids) v u.
  by move/reach; elim=> [|a b _ IH /keeps ? /keeps ?]; [apply: joined_refl | apply: joined_link].
split=> //; split; rewrite ?filter_subseq ?keeps // => u found; move: (found).
rewrite mem_filter => /andP[/orP[/old//|/hasP[a in_a link]] _].
exact: joined_link (old a in_a) (keeps a in_a) found link.
Qed.

Lemma widen_fully_ends v fuel ids : grown_from v ids -> order g < fuel + size ids ->
  grown_from v (widen_fully fuel ids) /\ widen (widen_fully fuel ids) = widen_fully fuel ids.
Proof.
elim: fuel ids => [|fuel IH] ids grown /=.
  by case: grown => /size_subseq; rewrite size_iota add0n ltnNge => ->.
case: eqP => // /eqP changed enough; have [wider /size_subseq_leqif] := widen_grows grown.
by move/leqifP; rewrite eq_sym (negbTE changed) => more; apply: IH => //;
  apply: leq_trans enough _; rewrite addSnnS leq_add2l.
Qed.

Lemma joined_restrict ids u v : subseq ids nodes -> joined ids u v ->
  exists p, steps (linked (restrict g ids)) (index u ids) p (index v ids).
Proof.
move=> sub; elim=> [|a b _ [p walk] in_a in_b link]; first by exists [::].
exists (rcons p (index b ids)); elim: p (index u ids) walk => [|x p IH] i /= => [->|[? /IH]] //.
by rewrite linked_restrict ?index_mem ?nth_index.
Qed.

Lemma component_of_is_component v : v < order g -> is_component g (component_of v) /\ v \in
    component_of v.
Proof.
move=> lt; have [||] := @widen_fully_ends v (order g) [:: v]; rewrite ?addn1 //.
  by split; rewrite ?sub1seq ?mem_iota ?mem_head // => u /[!inE] /eqP->; apply: joined_refl.
rewrite -/(component_of v); move: (component_of v) => ids [sub inside reach] closed; split=> //.
have some : 0 < size ids by case: (ids) inside.
have once : uniq ids by rewrite (subseq_uniq sub) ?iota_uniq.
split=> //; last first.
  move=> a b in_a link; rewrite -closed mem_filter mem_iota; case: (linked_lt link) => _ -> /=.
  by rewrite andbT; apply/orP; right; apply/hasP; exists a.
split=> // i /= lt_i; rewrite -(index_uniq 0 lt_i once) -{1}(index_uniq 0 some once).
by apply: joined_restrict sub (joined_trans (joined_sym (reach _ _)) (reach _ _)); apply: mem_nth.
Qed.

Theorem components_cover : (forall ids, ids \in components -> is_component g ids) /\
  forall v, v < order g -> exists2 ids, ids \in components & v \in ids.
Proof.
suff [sound complete] : (forall ids, ids \in components -> is_component g ids) /\
    {subset nodes <= flatten components}.
  by split=> // v lt; apply/flattenP/complete; rewrite mem_iota.
rewrite /components; have : all (gtn (order g)) nodes by apply/allP => v /[!mem_iota].
elim/last_ind: nodes => // s v IH /[!all_rcons] /andP[/component_of_is_component[component inside]
    /IH[]].
rewrite -cats1 foldl_cat /=; move: (foldl _ _ s) => found sound complete.
case: ifP => seen; split=> // u; rewrite ?flatten_rcons ?mem_rcons ?mem_cat !inE.
- by case/orP=> [/complete|/eqP->].
- by case/predU1P=> [->|/sound].
by case/orP=> [/complete->|/eqP->]; rewrite ?inside ?orbT.
Qed.

End Finding.
