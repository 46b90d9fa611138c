(** * Turning every arc around leaves the network as it is

    So whatever is proved of a program holds for the reversed graph when each node runs it on its
    [turned] view. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq prime.
From Congest Require Export BellmanFord Forest.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma linked_reversed g u v : linked (reversed g) u v = linked g u v.
Proof. by rewrite /linked /= orbC. Qed.

Lemma turned_view g v : turned (view_of g v) = view_of (reversed g) v.
Proof.
by rewrite /turned /view_of /neighbours /= -map_comp (eq_filter (linked_reversed g v)).
Qed.

Lemma word_bits_reversed g : word_bits (reversed g) = word_bits g.
Proof.
congr (_ + up_log 2 (_ + 1) + _); apply/eqP; rewrite eqn_leq; apply/andP.
split; apply/greatest_weight_le => u v un vn; first exact: weight_le.
exact: (@weight_le (reversed g)).
Qed.

Lemma traces_reversed g bits A (P : nat -> program A) wire out :
  traces_at (reversed g) bits P wire out -> traces_at g bits P wire out.
Proof.
elim: wire P => // traffic wire IH P [law sent /IH later]; split=> // v /law.
by rewrite /lawful; under eq_all do rewrite linked_reversed.
Qed.

Lemma within_turned g A (F : view -> program A) b out :
  within (reversed g) (fun v => F (view_of (reversed g) v)) b out ->
  within g (fun v => F (turned (view_of g v))) b out.
Proof.
rewrite word_bits_reversed => -[wire fits] /traces_reversed ran; exists wire => //.
by apply: traces_eq ran _ _ => // v _; rewrite turned_view.
Qed.

Lemma forest_reversed g h trees : is_forest (reversed g) h trees = is_forest g h trees.
Proof.
by congr andb; apply: eq_all => t; congr andb; apply: eq_all => v; rewrite linked_reversed.
Qed.
