(** A table passes [verify] exactly when it is true. No arc improves a label, so no walk beats the
    table. Each last edge is tight and the hops fall along it, so "via" leads back to the source by
    a walk that attains the label, even where cycles weigh nothing. *)
From Coq Require Import Arith Bool Lia List.
From Congest Require Import Csssp CssspSpec CssspWalks Certificate.
Import ListNotations.

Lemma forallb_nodes (a : nat -> bool) n :
  forallb a (seq 0 n) = true <-> forall v, v < n -> a v = true.
Proof.
  rewrite forallb_forall. split; intros all v inside; apply all; rewrite in_seq in *; lia.
Qed.

Lemma source_at_zero_eq held : source_at_zero held = true <-> held = Some root_entry.
Proof. now destruct held as [[[[|] [|]] [|]]|]. Qed.

Section OneSource.
Variables (g : digraph) (t : node_table) (x : nat).
Hypothesis source_inside : x < order g.

Lemma no_arc_improves_spec v : v < order g ->
  no_arc_improves g t v = true <->
  forall u w e, has_arc g u v w -> cell t u = Some e ->
    exists e', cell t v = Some e' /\ label_le (entry_label e') (extend (entry_label e) w).
Proof.
  intros inside. unfold no_arc_improves, offer, improves. rewrite forallb_nodes. split.
  - intros all u w e (tail & _ & arc) held. specialize (all u tail). rewrite held, arc in all.
    destruct (cell t v) as [e'|]; [|easy]. exists e'.
    now destruct (label_ltb_spec (extend (entry_label e) w) (entry_label e')).
  - intros all u tail.
    destruct (cell t u) as [e|] eqn:held, (weight g u v) as [w|] eqn:arc; trivial.
    destruct (all u w e) as (e' & -> & le); try easy.
    now destruct (label_ltb_spec (extend (entry_label e) w) (entry_label e')).
Qed.

Lemma last_edge_tight_spec v e : v < order g -> cell t v = Some e ->
  last_edge_tight g t v = true <->
  exists u w before, entry_parent e = Some u /\ has_arc g u v w /\ cell t u = Some before /\
                     entry_label e = extend (entry_label before) w.
Proof.
  intros inside held. unfold last_edge_tight, offer, has_arc. rewrite held.
  destruct e as [l [u|]]; cbn [entry_parent entry_label];
    [|split; [easy | now intros (? & ? & ? & ? & _)]].
  rewrite andb_true_iff, Nat.ltb_lt. split.
  - destruct (cell t u) as [before|] eqn:earlier, (weight g u v) as [w|] eqn:arc; try easy.
    rewrite label_eqb_eq. intros [tail <-]. now exists u, w, before.
  - intros (u' & w & before & [= <-] & (tail & _ & ->) & -> & ->). now rewrite label_eqb_eq.
Qed.

Section Passing.
Hypothesis passes : forall v, v < order g -> row_passes g t x v = true.

Lemma source_row : cell t x = Some root_entry.
Proof.
  destruct (andb_prop _ _ (passes x source_inside)) as [_ zero].
  rewrite Nat.eqb_refl in zero. now apply source_at_zero_eq.
Qed.

Lemma no_walk_is_better p v : is_walk g x p v ->
  exists e, cell t v = Some e /\ label_le (entry_label e) (walk_label g x p).
Proof.
  revert p v. apply steps_last_ind.
  - exists root_entry. split; [apply source_row | now right].
  - intros p u v walk (e & held & le) (w & arc). assert (inside : v < order g) by apply arc.
    destruct (andb_prop _ _ (passes v inside)) as [stable _].
    rewrite (no_arc_improves_spec v inside) in stable.
    destruct (stable u w e arc held) as (e' & held' & le').
    exists e'. split; [easy|]. rewrite (walk_label_snoc g _ _ _ _ _ _ walk arc). labels.
Qed.

Lemma via_attains_label v e : v < order g -> cell t v = Some e ->
  exists p, is_walk g x p v /\ entry_label e = walk_label g x p /\ tree_path t x p v.
Proof.
  remember (snd (entry_label e)) as hops eqn:count. revert v e count.
  induction hops as [hops IH] using lt_wf_ind. intros v e -> inside held.
  destruct (andb_prop _ _ (passes v inside)) as [_ tight]. destruct (Nat.eqb_spec v x) as [->|_].
  - rewrite source_row in held. injection held as <-. now exists [].
  - rewrite (last_edge_tight_spec v e inside held) in tight.
    destruct tight as (u & w & before & via & arc & earlier & sum).
    destruct (IH (snd (entry_label before))) with (v := u) (e := before)
      as (p & walk & same & path); [labels | easy | apply arc | easy |].
    exists (p ++ [v]). rewrite (walk_label_snoc g _ _ _ _ _ _ walk arc), <- same.
    repeat split; trivial; apply steps_snoc; split; trivial; exists u; split; eauto.
    now exists e.
Qed.

Lemma passing_rows_are_true v : v < order g -> row_is_true g t x v.
Proof.
  intros inside. unfold row_is_true. destruct (cell t v) as [e|] eqn:held.
  - destruct (via_attains_label v e inside held) as (p & walk & same & path).
    exists p. repeat split; trivial.
    + intros q (e' & held' & le)%no_walk_is_better. congruence.
    + intros ->. rewrite source_row in held. now injection held as <-.
  - intros p (e & held' & _)%no_walk_is_better. congruence.
Qed.

End Passing.

Section True.
Hypothesis true_rows : forall v, v < order g -> row_is_true g t x v.

Lemma true_label_is_least v l : v < order g -> reach g x v l ->
  exists e, cell t v = Some e /\ label_le (entry_label e) l.
Proof.
  intros row%true_rows (q & walk & <-). unfold row_is_true in row.
  destruct (cell t v) as [e|]; [|now destruct (row q)].
  destruct row as (p & [_ least] & same & _). exists e. rewrite same. auto.
Qed.

Lemma true_labels_are_stable u v w e : has_arc g u v w -> cell t u = Some e ->
  exists e', cell t v = Some e' /\ label_le (entry_label e') (extend (entry_label e) w).
Proof.
  intros arc held. apply true_label_is_least; [apply arc|]. apply reach_step with u; [|easy].
  assert (row := true_rows u (proj1 arc)). unfold row_is_true in row. rewrite held in row.
  destruct row as (p & [walk _] & -> & _). now apply reach_walk.
Qed.

Lemma true_rows_pass v : v < order g -> row_passes g t x v = true.
Proof.
  intros inside. apply andb_true_intro. split.
  { apply no_arc_improves_spec; eauto using true_labels_are_stable. }
  assert (row := true_rows v inside). unfold row_is_true in row.
  destruct (Nat.eqb_spec v x) as [->|other].
  - destruct (true_label_is_least x (0, 0) inside (reach_refl g x)) as ([l via] & held & le).
    rewrite held in *. destruct row as (_ & _ & _ & _ & no_via). cbn in le, no_via.
    rewrite no_via by easy. now replace l with (0, 0) by labels.
  - destruct (cell t v) as [e|] eqn:held; [|unfold last_edge_tight; now rewrite held].
    apply (last_edge_tight_spec v e inside held).
    destruct row as (p & [walk _] & same & path & _).
    destruct (steps_last_cases _ _ _ _ walk) as [[_ ->]|(q & u & -> & start & w & arc)]; [easy|].
    apply steps_snoc in path as (_ & u' & path & e' & held' & via).
    assert (u' = u) as ->.
    { clear - path start. revert x path start. induction q; cbn; [congruence | firstorder]. }
    destruct (true_label_is_least u _ (proj1 arc) (reach_walk g _ _ _ start))
      as (before & earlier & le).
    destruct (true_labels_are_stable u v w before arc earlier) as (e'' & held'' & ge).
    replace e' with e in * by congruence. replace e'' with e in * by congruence.
    rewrite (walk_label_snoc g _ _ _ _ _ _ start arc) in same.
    exists u, w, before. do 3 (split; [easy|]). labels.
Qed.

End True.
End OneSource.

Theorem verify_is_exact g table :
  verify g table = true <->
  forall x v, x < order g -> v < order g -> row_is_true g (nth x table []) x v.
Proof.
  unfold verify. rewrite forallb_nodes. split.
  - intros all x v source. apply passing_rows_are_true; [easy|]. now apply forallb_nodes, all.
  - intros all x source. apply forallb_nodes, true_rows_pass; auto.
Qed.

(** ** With the rule for ties, only one table passes *)

Lemma true_labels_agree g t t' x v : row_is_true g t x v -> row_is_true g t' x v ->
  option_map entry_label (cell t v) = option_map entry_label (cell t' v).
Proof.
  unfold row_is_true. destruct (cell t v) as [e|], (cell t' v) as [e'|]; cbn; trivial.
  - intros (p & [walk least] & -> & _) (p' & [walk' least'] & -> & _). f_equal.
    specialize (least p' walk'). specialize (least' p walk). labels.
  - intros (p & [walk _] & _) none. now destruct (none p).
  - intros none (p & [walk _] & _). now destruct (none p).
Qed.

Lemma smallest_vias_agree g t t' v :
  (forall u, u < order g -> offer g t u v = offer g t' u v) ->
  option_map entry_label (cell t v) = option_map entry_label (cell t' v) ->
  last_edge_tight g t v = true -> last_edge_tight g t' v = true ->
  via_is_smallest g t v = true -> via_is_smallest g t' v = true -> cell t v = cell t' v.
Proof.
  unfold last_edge_tight, via_is_smallest. intros offers.
  destruct (cell t v) as [[l [u|]]|], (cell t' v) as [[l' [u'|]]|]; try easy.
  rewrite !andb_true_iff, !Nat.ltb_lt, !forallb_nodes.
  intros [= <-] [inside tight] [inside' tight'] first first'.
  destruct (lt_eq_lt_dec u u') as [[lower| ->]|higher]; trivial.
  - apply first' in lower. rewrite <- offers in lower by easy.
    destruct (offer g t u v); [now rewrite tight in lower | easy].
  - apply first in higher. rewrite offers in higher by easy.
    destruct (offer g t' u' v); [now rewrite tight' in higher | easy].
Qed.

Theorem only_one_table_passes g table table' :
  verify_with_ties g table = true -> verify_with_ties g table' = true ->
  forall x v, x < order g -> v < order g -> cell (nth x table []) v = cell (nth x table' []) v.
Proof.
  unfold verify_with_ties. intros [ok ties]%andb_prop [ok' ties']%andb_prop x v source target.
  assert (same := fun u inside => true_labels_agree g _ _ x u
    (proj1 (verify_is_exact _ _) ok x u source inside)
    (proj1 (verify_is_exact _ _) ok' x u source inside)).
  unfold verify in ok, ok'. rewrite forallb_nodes in ok, ok', ties, ties'.
  specialize (ok x source). specialize (ok' x source).
  specialize (ties x source). specialize (ties' x source).
  rewrite forallb_nodes in ok, ok', ties, ties'.
  destruct (andb_prop _ _ (ok v target)) as [_ row], (andb_prop _ _ (ok' v target)) as [_ row'].
  destruct (v =? x); [rewrite source_at_zero_eq in row, row'; congruence|].
  apply (smallest_vias_agree g); auto. intros u inside%same. unfold offer.
  destruct (cell _ u), (cell _ u); try easy. now injection inside as ->.
Qed.
