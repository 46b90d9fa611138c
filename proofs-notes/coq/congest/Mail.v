(** * Sending one message over several links *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Export Protocol.

Set Implicit Arguments.
Unset Strict Implicit.

Definition to_each (receivers : seq nat) (m : message) : mail := [seq (u, m) | u <- receivers].

(** A message of numbers, and the number in word i of a message. *)
Definition numbers (s : seq nat) : message := map Some s.
Definition number_at (m : message) (i : nat) : nat := odflt 0 (nth None m i).

Lemma linked_sym g u v : linked g u v = linked g v u.
Proof. by rewrite /linked andbCA eq_sym orbC. Qed.

Lemma linked_lt g u v : linked g u v -> u < order g /\ v < order g.
Proof. by case/and3P. Qed.

Lemma mem_neighbours g v u : (u \in neighbours g v) = linked g v u.
Proof. by rewrite mem_filter mem_iota andb_idr // => /linked_lt[]. Qed.

Lemma neighbours_uniq g v : uniq (neighbours g v).
Proof. by rewrite filter_uniq ?iota_uniq. Qed.

Lemma neighbours_of_view g v : map neighbour (links (view_of g v)) = neighbours g v.
Proof. by rewrite -map_comp map_id. Qed.

Lemma lawful_to_each g bits v receivers m : uniq receivers -> all (linked g v) receivers ->
  message_fits bits m -> lawful g bits v (to_each receivers m).
Proof.
move=> once near small; rewrite /lawful /unzip1 -map_comp map_id once all_map.
by apply: sub_all near => u /= ->.
Qed.

Lemma eq_mail_to n sent sent' v :
  (forall u, u < n -> sent u = sent' u) -> mail_to n sent v = mail_to n sent' v.
Proof. by move=> same; rewrite -!inbox_of_traffic (eq_traffic same). Qed.

(** When each node u sends [m u] to [receivers u]. *)
Lemma mail_to_each n sent receivers m v :
  (forall u, u < n -> sent u = to_each (receivers u) (m u) /\ uniq (receivers u)) ->
  mail_to n sent v = [seq (u, m u) | u <- iota 0 n & v \in receivers u].
Proof.
move=> each; have : all (gtn n) (iota 0 n) by apply/allP => u /[!mem_iota].
rewrite /mail_to; elim: (iota 0 n) => //= u s IH /andP[/each[-> once] /IH->].
rewrite filter_map -map_comp -[filter _ (receivers u)]/(filter (pred1 v) (receivers u)).
have [inside|outside] := boolP (v \in receivers u); first by rewrite filter_pred1_uniq.
by move: outside; rewrite -has_pred1 has_filter negbK => /eqP->.
Qed.

Lemma mail_to_silent n sent v : (forall u, u < n -> sent u = [::]) -> mail_to n sent v = [::].
Proof. by move/eq_mail_to->; rewrite /mail_to; elim: (iota 0 n). Qed.
