(** * Passes over a collection of trees

    A pass gives h rounds to each tree in turn, and a node speaks in the round that its depth gives
    it. What is sent in a tree's last round is read as the next tree starts, so a pass is a sequence
    of protocols, one for each tree. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Mail Forest.
From Congest Require Import ForestFacts TreeFacts.

Set Implicit Arguments.
Unset Strict Implicit.

(** A node reads a tree that it is no member of as if it were a root without children. *)
Definition depth_at (p : option place) : nat := if p is Some p then place_depth p else 0.
Definition children_at (p : option place) : seq nat :=
  if p is Some p then place_children p else [::].
Definition parent_at (p : option place) : seq nat :=
  if p is Some (Place _.+1 above _) then [:: above] else [::].

(** A number on its way along an edge of tree c. *)
Definition tree_message (c x : nat) : message := numbers [:: c; x].
Definition number_in (m : nat * message) : nat := number_at m.2 1.

(** Runs [turn] with each tree's index, the node's place in it and its number there. *)
Definition tree_by_tree A (own : places) (values : seq nat)
    (turn : nat -> option place -> nat -> program A) : program (seq A) :=
  for_each (iota 0 (size own)) (fun c => turn c (nth None own c) (nth 0 values c)).

(** Of h rounds, the node acts in one, on the mail that it reads then. *)
Definition act_once (h turn : nat) (act : mail -> nat * mail) : program nat :=
  for_rounds h (fun r inbox s => if r == turn then act inbox else (s, [::])) restless 0.

Lemma depth_at_place n t v : depth_at (place_of n t v) = depth t v.
Proof. by rewrite /place_of /member /depth; case: (seat t v). Qed.

Lemma parent_at_place n t v :
  parent_at (place_of n t v) = if 0 < depth t v then [:: parent t v] else [::].
Proof. by rewrite /place_of /member /depth; case: (seat t v) => // -[? []]. Qed.

Lemma children_at_place n t v : is_tree n t -> children_at (place_of n t v) = children n t v.
Proof.
rewrite /place_of => ok; case: ifP => // outside; case E: (children _ _ _) => [//|u ?].
have /(child_below ok)[_] : u \in children n t v by rewrite E mem_head.
by rewrite outside.
Qed.

Lemma tree_by_tree_runs g h A trees f (turn : nat -> nat -> option place -> nat -> program A) out :
  is_forest g h trees ->
  (forall c t, in_word g c -> fits_network g h t ->
     within g (fun v => turn v c (place_of (order g) t v) (if member t v then f t v else 0))
       h (out t)) ->
  within g (fun v => tree_by_tree (places_of (order g) trees v) (on_places trees f v) (turn v))
    (size trees * h) (fun v => [seq out t v | t <- trees]).
Proof.
move=> forest each; rewrite -(size_iota 0 (size trees)).
pose F v c := turn v c (nth None (places_of (order g) trees v) c) (nth 0 (on_places trees f v) c).
apply: within_eq (@within_for_each _ _ _ _ _ F _ (fun c => out (nth no_tree trees c)) _) _ _.
- move=> c /[!mem_iota] lt.
  have ran := each c _ (forest_index_fits forest lt) (forest_nth forest lt).
  by apply: within_eq ran _ _ => // v _; rewrite /F nth_places_of nth_on_places.
- by move=> v _; rewrite /tree_by_tree size_places_of.
by move=> v _; rewrite -{1}(mkseq_nth no_tree trees) -map_comp.
Qed.

(** Node v sends [m v] to [receivers v], whose turn is next. *)
Lemma act_once_runs g h turn act out (receivers : nat -> seq nat) m :
  (forall v, 0 < turn v <= h.+1) ->
  (forall v, [/\ uniq (receivers v), all (linked g v) (receivers v) & sendable g (m v)]) ->
  (forall u v, v \in receivers u -> turn v = (turn u).+1) ->
  (forall v, v < order g -> act v [seq (u, m u) | u <- iota 0 (order g) & v \in receivers u]
                            = (out v, to_each (receivers v) (m v))) ->
  within g (fun v => act_once h (turn v) (act v)) h out.
Proof.
move=> timely law next acts.
pose sent r v := to_each (if r == turn v then receivers v else [::]) (m v).
have heard r v : r.+1 = turn v ->
    mail_to (order g) (sent r) v = [seq (u, m u) | u <- iota 0 (order g) & v \in receivers u].
  move=> now; rewrite (@mail_to_each _ _ (fun u => if r == turn u then receivers u else [::]) m).
    congr map; apply: eq_filter => u; case: eqP => // other.
    by apply/esym/negP => /next; lia.
  by move=> u _; split=> //; case: ifP => //; case: (law u).
apply: (@for_rounds_within _ _ _ _ (fun r v => if turn v <= r then out v else 0) sent);
  [split | exact: restless_idle | move=> v _ | move=> v _].
- by move=> v _; rewrite /sent; case: (turn v) (timely v).
- move=> r v _ lt; case: eqP => [now|other]; first by rewrite heard // acts // now leqnn.
  by congr (if _ then _ else _); lia.
- by move=> r v _ lt; rewrite {2}/sent; case: eqP => // now; rewrite heard // acts.
- by move=> r v _ _; case: (law v) => *; rewrite /sent; case: ifP => // _; apply: lawful_to_each.
- by case: (turn v) (timely v).
by case/andP: (timely v) => _ ->.
Qed.

(** When some nodes write to their children, a node hears from its parent alone. *)
Lemma senders_above n t (speaks : pred nat) v : is_tree n t ->
  [seq u <- iota 0 n | v \in if speaks u then children n t u else [::]] =
  if (0 < depth t v) && speaks (parent t v) then [:: parent t v] else [::].
Proof.
move=> ok.
rewrite (@eq_filter _ _ (fun u => (0 < depth t v) && speaks (parent t v) && (u == parent t v))).
  case: andP => [[/(parent_above ok)[/(member_lt ok) lt _] _]|_]; last exact: filter_pred0.
  by apply: filter_pred1_uniq; rewrite ?iota_uniq ?mem_iota.
move=> u; rewrite (fun_if (fun s : seq nat => v \in s)) (mem_children ok) eq_sym.
by case: eqP => [->|_]; case: (speaks _); rewrite ?andbT ?andbF.
Qed.
