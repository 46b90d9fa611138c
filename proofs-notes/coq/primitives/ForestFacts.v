(** * Children, paths and places in a collection of trees *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Congest Require Export Forest.
From Congest Require Import Mail TreeFacts.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma member_of_depth t v : 0 < depth t v -> member t v.
Proof. by rewrite /depth /member; case: (seat t v). Qed.

Lemma size_way_up t v : member t v -> size (way_up t v) = (depth t v).+1.
Proof. by rewrite /way_up => ->; rewrite size_traject. Qed.

Lemma way_up_outside t v : ~~ member t v -> way_up t v = [::].
Proof. by rewrite /way_up => /negbTE->. Qed.

Lemma way_up_self t v : (v \in way_up t v) = member t v.
Proof. by rewrite /way_up; case: ifP; rewrite //= mem_head. Qed.

Lemma path_toE t v : path_to t v = traject (parent t) v (depth t v).
Proof.
rewrite /path_to /way_up; case: ifP => [_|]; first by rewrite take_traject.
by rewrite /depth /member; case: (seat t v).
Qed.

Lemma size_path_to t v : size (path_to t v) = depth t v.
Proof. by rewrite path_toE size_traject. Qed.

Lemma path_to_top t v : depth t v = 0 -> path_to t v = [::].
Proof. by rewrite path_toE => ->. Qed.

Lemma children_uniq n t v : uniq (children n t v).
Proof. by rewrite !filter_uniq ?iota_uniq. Qed.

Lemma covered_by_nil t v : covered_by [::] t v = false.
Proof. exact: has_pred0. Qed.

Lemma covered_by_cat Q A t v : covered_by (Q ++ A) t v = covered_by Q t v || covered_by A t v.
Proof. by rewrite /covered_by -has_predU; apply: eq_has => u /=; rewrite mem_cat. Qed.

Lemma eq_covered_by Q A t v : Q =i A -> covered_by Q t v = covered_by A t v.
Proof. by move=> same; apply: eq_has. Qed.

Lemma covered_by_top Q t v : depth t v = 0 -> covered_by Q t v = false.
Proof. by rewrite /covered_by => /path_to_top->. Qed.

Section OneTree.
Variables (n : nat) (t : tree).
Hypothesis tree_t : is_tree n t.

Lemma mem_members v : (v \in members n t) = member t v.
Proof. by rewrite mem_filter mem_nodes andb_idr // => /(member_lt tree_t). Qed.

Lemma depth_eq0 v : member t v -> (depth t v == 0) = (v == root t).
Proof. by move/(member_rule tree_t); case: ifP => // _ /andP[_ /eqP->]. Qed.

Lemma parent_above v : 0 < depth t v ->
  member t (parent t v) /\ depth t v = (depth t (parent t v)).+1.
Proof.
move=> below; have := member_rule tree_t (member_of_depth below).
by case: ifP => [_ /eqP top|_ /andP[? /eqP]] //; rewrite top in below.
Qed.

Lemma mem_children v u : (u \in children n t v) = (0 < depth t u) && (parent t u == v).
Proof. by rewrite mem_filter mem_members andb_idr // => /andP[/member_of_depth]. Qed.

Lemma child_below v u : u \in children n t v ->
  [/\ member t u, member t v, parent t u = v & depth t u = (depth t v).+1].
Proof.
rewrite mem_children => /andP[below /eqP<-].
by have [] := parent_above below; have := member_of_depth below.
Qed.

Lemma way_up_parent v : 0 < depth t v -> way_up t v = v :: way_up t (parent t v).
Proof.
by move=> below; rewrite /way_up member_of_depth //; case: (parent_above below) => -> ->.
Qed.

Lemma path_to_parent v : 0 < depth t v -> path_to t v = v :: path_to t (parent t v).
Proof. by case/parent_above=> _ deeper; rewrite !path_toE deeper. Qed.

(** Induction from the root down. A node outside the tree has depth 0 too. *)
Lemma depth_ind (P : nat -> Prop) : (forall v, depth t v = 0 -> P v) ->
  (forall v, 0 < depth t v -> P (parent t v) -> P v) -> forall v, P v.
Proof.
move=> top down v; move E : (depth t v) => d; elim: d v E => [|d IH] v E; first exact: top.
have below : 0 < depth t v by rewrite E.
by apply/(down _ below)/IH; case: (parent_above below) => _; rewrite E => -[].
Qed.

Lemma way_up_path v : member t v -> way_up t v = rcons (path_to t v) (root t).
Proof.
elim/depth_ind: v => v => [top m|below IH _].
  by rewrite path_to_top // /way_up m top; move/eqP: top; rewrite depth_eq0 // => /eqP->.
by rewrite way_up_parent // path_to_parent // IH //; case: (parent_above below).
Qed.

Lemma path_to_uniq v : uniq (path_to t v).
Proof. exact/take_uniq/(way_up_uniq tree_t). Qed.

Lemma mem_path_to v u : (u \in path_to t v) = (u \in way_up t v) && (0 < depth t u).
Proof.
elim/depth_ind: v => v => [top|below IH].
  by rewrite path_to_top //; apply/esym/andP => -[/(way_up_above tree_t)[_]]; rewrite top; lia.
by rewrite way_up_parent // path_to_parent // !inE IH; case: eqP => // ->.
Qed.

Lemma path_to_member v u : u \in path_to t v -> member t u.
Proof. by rewrite mem_path_to => /andP[_ /member_of_depth]. Qed.

Lemma path_to_lt v : all (gtn n) (path_to t v).
Proof. by apply/allP => u /path_to_member/(member_lt tree_t). Qed.

Lemma depth_lt v : member t v -> depth t v < n.
Proof.
move/size_way_up<-; rewrite -[n](size_iota 0); apply: uniq_leq_size (way_up_uniq tree_t _) _ => u.
by case/(way_up_above tree_t) => /(member_lt tree_t); rewrite mem_iota.
Qed.

Lemma depth_le v : depth t v <= n.
Proof. by case: (posnP (depth t v)) => [->//|/member_of_depth/depth_lt/ltnW]. Qed.

Lemma way_up_trans u v x : u \in way_up t v -> v \in way_up t x -> u \in way_up t x.
Proof.
move=> above; elim/depth_ind: x => x => [top|below IH].
  by rewrite {1}/way_up top; case: ifP; rewrite //= inE => _ /eqP<-.
rewrite {1}way_up_parent // inE => /orP[/eqP<- //|/IH].
by rewrite (way_up_parent below) inE orbC => ->.
Qed.

Lemma mem_subtree v x : (x \in subtree n t v) = (v \in way_up t x).
Proof. by rewrite mem_filter mem_nodes andb_idr // => /way_up_member/(member_lt tree_t). Qed.

Lemma mem_leaves h v : (v \in leaves n h t) = member t v && (depth t v == h).
Proof. by rewrite mem_filter mem_members andbC. Qed.

Lemma covered_by_parent Q v : 0 < depth t v ->
  covered_by Q t v = (v \in Q) || covered_by Q t (parent t v).
Proof. by rewrite /covered_by => /path_to_parent->. Qed.

End OneTree.

Section InNetwork.
Variables (g : digraph) (h : nat) (t : tree).
Hypothesis fits : fits_network g h t.

Lemma fits_is_tree : is_tree (order g) t.
Proof. by case/andP: fits. Qed.

Lemma fits_depth v : depth t v <= h.
Proof.
case: (posnP (depth t v)) => [->//|/member_of_depth]; rewrite -(mem_members fits_is_tree).
by case/andP: fits => _ /allP/[apply]/andP[].
Qed.

Lemma fits_parent v : 0 < depth t v -> linked g v (parent t v).
Proof.
move=> below; have := member_of_depth below; rewrite -(mem_members fits_is_tree).
by case/andP: fits => _ /allP/[apply]/andP[_ /implyP]; apply.
Qed.

Lemma fits_children v : all (linked g v) (children (order g) t v).
Proof.
apply/allP => u; rewrite (mem_children fits_is_tree) => /andP[/fits_parent + /eqP<-].
by rewrite linked_sym.
Qed.

Lemma fits_childless v : h <= depth t v -> children (order g) t v = [::].
Proof.
move=> lowest; case E: (children _ _ _) => [//|u ?].
have /(child_below fits_is_tree)[_ _ _] : u \in children (order g) t v by rewrite E mem_head.
by have := fits_depth u; lia.
Qed.

End InNetwork.

Lemma forest_size g h trees : is_forest g h trees -> size trees <= order g.
Proof. by case/andP. Qed.

Lemma forest_fits g h trees : is_forest g h trees -> all (fits_network g h) trees.
Proof. by case/andP. Qed.

Lemma forest_index_fits g h trees c : is_forest g h trees -> c < size trees -> in_word g c.
Proof. by move=> /forest_size few lt; apply/id_fits/(leq_trans lt). Qed.

Lemma forest_nth g h trees c :
  is_forest g h trees -> c < size trees -> fits_network g h (nth no_tree trees c).
Proof. by move/forest_fits/(all_nthP no_tree); apply. Qed.

Lemma forest_trees g h trees : is_forest g h trees -> all (is_tree (order g)) trees.
Proof. by move/forest_fits; apply: sub_all => t /fits_is_tree. Qed.

Lemma member_no_tree v : member no_tree v = false.
Proof. by rewrite /member /seat nth_nil. Qed.

Lemma member_nth_lt trees c v : member (nth no_tree trees c) v -> c < size trees.
Proof. by case: ltnP => // /(nth_default no_tree)->; rewrite member_no_tree. Qed.

Lemma size_places_of n trees v : size (places_of n trees v) = size trees.
Proof. exact: size_map. Qed.

Lemma nth_places_of n trees v c :
  nth None (places_of n trees v) c = place_of n (nth no_tree trees c) v.
Proof. by elim: trees c => [|t trees IH] [|c] //=; rewrite /place_of member_no_tree. Qed.

Lemma size_on_places trees f v : size (on_places trees f v) = size trees.
Proof. exact: size_map. Qed.

Lemma nth_on_places trees f v c : nth 0 (on_places trees f v) c =
  if member (nth no_tree trees c) v then f (nth no_tree trees c) v else 0.
Proof. by elim: trees c => [|t trees IH] [|c] //=; rewrite member_no_tree. Qed.

(** Trees have no decidable equality, so [all] stands for membership. *)
Lemma eq_map_all T U (a : pred T) (f f' : T -> U) s :
  all a s -> (forall x, a x -> f x = f' x) -> map f s = map f' s.
Proof. by move=> + same; elim: s => //= x s IH /andP[/same-> /IH->]. Qed.

Lemma eq_on_places g h trees f f' v : is_forest g h trees ->
  (forall t, fits_network g h t -> member t v -> f t v = f' t v) ->
  on_places trees f v = on_places trees f' v.
Proof.
by move=> /forest_fits each same; apply: eq_map_all each _ => t /same; case: ifP => // _; apply.
Qed.

Lemma on_places_zero trees f v : (forall t, f t v = 0) -> on_places trees f v = nseq (size trees) 0.
Proof. by move=> zero; elim: trees => //= t trees ->; rewrite zero if_same. Qed.

Lemma paths_of_cons n h t trees :
  paths_of n h (t :: trees) = map (path_to t) (leaves n h t) ++ paths_of n h trees.
Proof. by []. Qed.

Lemma paths_ofP n h trees p :
  reflect (exists c v, let t := nth no_tree trees c in
             [/\ c < size trees, v \in leaves n h t & p = path_to t v])
          (p \in paths_of n h trees).
Proof.
elim: trees => [|t trees IH]; first by right=> -[c [v []]].
rewrite paths_of_cons mem_cat; apply: (iffP orP) => [[/mapP[v]|/IH[c [v]]]|[[|c] [v [? ? ?]]]].
- by exists 0, v.
- by exists c.+1, v.
- by left; apply/mapP; exists v.
by right; apply/IH; exists c, v.
Qed.

Lemma paths_of_shape g h trees p : is_forest g h trees -> p \in paths_of (order g) h trees ->
  [/\ size p = h, uniq p & all (gtn (order g)) p].
Proof.
move=> forest /paths_ofP[c [v [/(forest_nth forest)/fits_is_tree ok]]].
rewrite mem_leaves // => /andP[_ /eqP<-] ->.
by rewrite size_path_to (path_to_uniq ok) path_to_lt.
Qed.

Lemma size_paths_of n h trees : size (paths_of n h trees) <= size trees * n.
Proof.
elim: trees => // t trees IH; rewrite paths_of_cons size_cat size_map mulSn leq_add //.
by rewrite /leaves -filter_predI size_filter (leq_trans (count_size _ _)) ?size_iota.
Qed.

Lemma few_paths g h trees :
  is_forest g h trees -> size (paths_of (order g) h trees) <= order g * order g.
Proof. by move/forest_size=> few; apply: leq_trans (size_paths_of _ _ _) (leq_mul few _). Qed.

(** A path leaves out its root. *)
Lemma path_is_short g h trees p :
  is_forest g h trees -> p \in paths_of (order g) h trees -> size p < order g.
Proof.
move=> forest /paths_ofP[c [v [/(forest_nth forest)/fits_is_tree ok]]].
by rewrite mem_leaves // => /andP[/(depth_lt ok) lt _] ->; rewrite size_path_to.
Qed.
