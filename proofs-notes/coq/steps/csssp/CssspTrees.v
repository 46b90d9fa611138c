(** * One confirmed tree: it is a tree, h-hop optimal and complete *)

From Coq Require Import Arith Bool Lia List.
From Congest Require Import Csssp CssspSpec CssspWalks CssspBellmanFord.
Import ListNotations.

Section OneTree.
Variables (g : digraph) (h root : nat).
Hypothesis root_inside : root < order g.

Let final := bellman_ford g root (2 * h).
Let joined := confirm g h final.
Let tree := csssp_tree g h root.

(** ** Confirmation *)

Lemma joined_step r v e :
  cell (joined (S r)) v = Some e <-> cell final v = Some e /\ joins g h (joined r) v e = true.
Proof.
  unfold joined; cbn [confirm]; unfold confirm_round. split.
  - intros held. rewrite cell_tabulate in held by exact (cell_tabulate_inside _ _ _ _ held).
    destruct (cell final v) as [e'|]; [|easy].
    destruct (joins _ _ _ _ e') eqn:yes; [|easy]. now injection held as <-.
  - intros [held yes]. rewrite cell_tabulate by exact (bellman_ford_inside _ _ _ _ _ held).
    now rewrite held, yes.
Qed.

Lemma joins_below t u v e :
  entry_parent e = Some u ->
  joins g h t v e = true <-> snd (entry_label e) <= h /\ offer g t u v = Some (entry_label e).
Proof.
  intros parent. unfold joins. rewrite parent. destruct (offer g t u v); [|easy].
  rewrite andb_true_iff, Nat.leb_le, label_eqb_eq. intuition congruence.
Qed.

(** A node that ever joins does so within one round more than its hops, and stays. *)
Lemma joined_in_time r k v e :
  cell (joined r) v = Some e -> snd (entry_label e) < k -> cell (joined k) v = Some e.
Proof.
  clear root_inside. revert k v e; induction r as [|r IH]; intros k v e; [now destruct v|].
  destruct k; [lia|]. rewrite !joined_step. intros [held yes] early. split; [easy|].
  destruct (entry_parent e) as [u|] eqn:parent; [|unfold joins; now rewrite parent].
  revert yes. rewrite !(joins_below _ _ _ _ parent), !offer_some.
  intros (short & above & w & before & ? & ?). apply (IH k) in before; [eauto 6 | labels].
Qed.

Lemma tree_closed u v e :
  cell final v = Some e -> entry_parent e = Some u -> snd (entry_label e) <= h ->
  offer g tree u v = Some (entry_label e) -> cell tree v = Some e.
Proof.
  clear root_inside. intros held parent short made. apply (joined_in_time (S (S h))); [|lia].
  apply joined_step. split; [easy|]. now apply (joins_below _ _ _ _ parent).
Qed.

Lemma tree_final v e : cell tree v = Some e -> cell final v = Some e.
Proof. intros held. now apply joined_step in held. Qed.

Lemma tree_justified v e : cell tree v = Some e -> justified g root v e.
Proof. intros held%tree_final. now apply bellman_ford_justified in held. Qed.

Lemma tree_least v e l :
  cell tree v = Some e -> reach g root v l -> snd l <= 2 * h -> label_le (entry_label e) l.
Proof.
  intros held%tree_final walk short.
  destruct (bellman_ford_least g root root_inside _ _ _ walk short) as (e' & held' & le).
  now replace e with e' by (unfold final in held; congruence).
Qed.

Lemma tree_parent u v e :
  cell tree v = Some e -> entry_parent e = Some u ->
  snd (entry_label e) <= h /\
  exists above w, cell tree u = Some above /\ has_arc g u v w /\
                  entry_label e = extend (entry_label above) w.
Proof.
  clear root_inside. intros [held yes]%joined_step parent.
  rewrite (joins_below _ _ _ _ parent), offer_some in yes.
  destruct yes as (short & above & w & held_above & arc & sum).
  apply (joined_in_time _ (S h)) in held_above; [|labels].
  split; [easy|]. exists above, w. repeat split; try easy.
  - exact (bellman_ford_inside _ _ _ _ _ (tree_final _ _ held_above)).
  - exact (bellman_ford_inside _ _ _ _ _ held).
Qed.

(** Labels add up along a tree path. *)
Lemma tree_path_label u p v :
  tree_path tree u p v -> forall e, cell tree v = Some e ->
  is_walk g u p v /\
  exists top, cell tree u = Some top /\
              entry_label e = label_add (entry_label top) (walk_label g u p).
Proof.
  revert p v. refine (steps_last_ind _ _ _ _ _).
  - intros e held. split; [easy|]. exists e. split; [easy|]. apply label_eq; cbn; lia.
  - intros p m v _ IH (e & held & parent) e' held'. replace e' with e by congruence.
    destruct (tree_parent _ _ _ held parent) as (_ & above & w & held_above & arc & sum).
    destruct (IH _ held_above) as (walk & top & held_top & sum').
    split; [apply steps_snoc; eauto|]. exists top. split; [easy|].
    rewrite (walk_label_snoc _ _ _ _ _ _ _ walk arc). labels.
Qed.

Lemma tree_short v e : cell tree v = Some e -> snd (entry_label e) <= h.
Proof.
  intros held. pose proof (tree_justified _ _ held) as why. unfold justified in why.
  destruct (entry_parent e) eqn:parent; [eapply tree_parent; eassumption|].
  destruct why as [_ ->]. cbn; lia.
Qed.

(** ** The theorems *)

(** The root is in the tree and has no parent. *)
Theorem csssp_root : cell tree root = Some root_entry.
Proof. apply joined_step. split; [now apply bellman_ford_root | easy]. Qed.

(** Every node of the tree hangs from the root, by a path that has its label. *)
Theorem csssp_rooted v l :
  holds_label tree v l -> exists p, tree_path tree root p v /\ walk_label g root p = l.
Proof.
  intros (e & held & <-). remember (snd (entry_label e)) as hops eqn:count.
  revert v e held count. induction hops as [hops IH] using lt_wf_ind; intros v e held ->.
  pose proof (tree_justified _ _ held) as why. unfold justified in why.
  destruct (entry_parent e) as [u|] eqn:parent; [|destruct why as [-> ->]; now exists []].
  destruct (tree_parent _ _ _ held parent) as (_ & above & w & held_above & arc & sum).
  destruct (IH (snd (entry_label above)) ltac:(labels) u above held_above eq_refl)
    as (p & path & same).
  exists (p ++ [v]). split.
  - apply steps_snoc. split; [easy|]. exists u. split; [easy | now exists e].
  - now rewrite (walk_label_snoc _ _ _ _ _ _ _ path arc), same.
Qed.

(** A tree path is shortest among the walks of at most h hops between its ends.
    A better one, joined to the path from the root, has at most 2h hops, so
    Bellman-Ford would have found it. *)
Theorem csssp_optimal u p v : tree_path tree u p v -> shortest_within g h u p v.
Proof.
  intros path.
  destruct (steps_last_cases _ _ _ _ path) as [[-> ->]|(_ & m & _ & _ & e & held & _)].
  { repeat split; [cbn; lia|]. intros q _ _. unfold label_le; cbn; lia. }
  destruct (tree_path_label _ _ _ path _ held) as (walk & top & held_top & sum).
  pose proof (tree_short _ _ held) as short. repeat split; [easy | labels |].
  intros q rival%reach_walk rival_short.
  pose proof (justified_reach _ _ _ _ (tree_justified _ _ held_top)) as prefix.
  pose proof (tree_least _ _ _ held (reach_trans _ _ _ _ _ _ prefix rival)). labels.
Qed.

(** A node whose least label has r hops joins within r + 1 rounds: the walk
    through its parent is a least one for the parent too. *)
Lemma least_label_joins r v l :
  r <= h -> snd l <= r -> reach g root v l -> (forall k, reach g root v k -> label_le l k) ->
  holds_label (joined (S r)) v l.
Proof.
  revert v l; induction r as [r IH] using lt_wf_ind; intros v l r_small short walk least.
  destruct (bellman_ford_least g root root_inside (2 * h) _ _ walk ltac:(lia)) as (e & held & le).
  destruct (bellman_ford_justified _ _ root_inside _ _ _ held) as [why _].
  assert (same : entry_label e = l) by (apply justified_reach, least in why; labels).
  exists e. split; [|easy]. apply joined_step. split; [easy|]. unfold justified in why.
  destruct (entry_parent e) as [u|] eqn:parent; [|unfold joins; now rewrite parent].
  apply (joins_below _ _ _ _ parent). rewrite same in *. split; [lia|].
  destruct why as [(k & w & before & arc & ->) _]. destruct r as [|r]; [labels|].
  destruct (IH r ltac:(lia) u k ltac:(lia) ltac:(labels) before) as (above & held_above & <-).
  - intros k' other. pose proof (least _ (reach_step _ _ _ _ _ _ other arc)). labels.
  - apply offer_some. exists above, w. now destruct arc as (_ & _ & arc).
Qed.

(** The tree holds every node whose shortest path has at most h hops, with its true label. *)
Theorem csssp_complete p v :
  shortest_walk g root p v -> length p <= h -> holds_label tree v (walk_label g root p).
Proof.
  intros [walk least] short. apply least_label_joins; [easy | easy | now apply reach_walk |].
  intros k (q & rival & <-). now apply least.
Qed.

(** The parent is the smallest id through which a walk with the tree path's
    label arrives, from whichever node u of the tree one starts. *)
Lemma parent_smallest u p m q m' v :
  tree_path tree u p m -> tree_arc tree m v ->
  is_walk g u (q ++ [v]) v -> is_walk g u q m' ->
  walk_label g u (q ++ [v]) = walk_label g u (p ++ [v]) -> m <= m'.
Proof.
  intros path last rival rival_before tie.
  assert (whole : tree_path tree u (p ++ [v]) v) by (apply steps_snoc; eauto).
  destruct last as (e & held & parent).
  destruct (tree_path_label _ _ _ whole _ held) as (_ & top & held_top & sum).
  apply steps_snoc in rival as (_ & m'' & before & w & arc).
  assert (m'' = m') as ->.
  { clear - before rival_before. revert u before rival_before.
    induction q; cbn; [congruence | intros u [_ ?] [_ ?]; eauto]. }
  pose proof (tree_justified _ _ held) as why. unfold justified in why. rewrite parent in why.
  apply why. exists (label_add (entry_label top) (walk_label g u q)), w. split; [|split; [easy|]].
  - eapply reach_trans; [apply justified_reach, tree_justified, held_top | now apply reach_walk].
  - rewrite sum, <- tie, (walk_label_snoc _ _ _ _ _ _ _ before arc). labels.
Qed.

End OneTree.
