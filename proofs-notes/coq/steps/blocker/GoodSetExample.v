(** * Inputs on which the single-node test fails

    With h = 1 on a directed ring, each node is a path of its own. With epsilon = delta = 1/12, then
    i = j = 1 and k = 4, and the test fails just when there are more than 3490 nodes. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
From Congest Require Import GoodSet GoodSetArithmetic GoodSetThresholds TwelfthsStep.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Local Open Scope ring_scope.

Definition ring_paths (n : nat) : seq (seq nat) := [seq [:: v] | v <- iota 0 n].

Section Ring.
Variable n : nat.
Hypothesis n_gt0 : (0 < n)%N.

Notation paths := (ring_paths n).

Lemma ring_score v : v \in iota 0 n -> score paths v = 1%N.
Proof.
move=> inside; rewrite /score count_map (@eq_count _ _ (pred1 v)) => [|u].
  by rewrite count_uniq_mem ?iota_uniq ?inside.
by rewrite /= inE eq_sym.
Qed.

Lemma exponent_of_ones (T : eqType) (f : T -> nat) s :
  (forall x, x \in s -> f x = 1%N) -> exponent_above (largest (map f s)) = 1%N.
Proof.
move=> ones; apply/eqP; rewrite eqn_leq andbT -exponent_of_largest //.
by apply/allP => x /ones->.
Qed.

Lemma ring_heavy_nodes : heavy_nodes n paths = iota 0 n.
Proof.
rewrite /heavy_nodes /stage exponent_of_ones; last exact: ring_score.
by apply/all_filterP/allP => v /ring_score->.
Qed.

Lemma ring_hits p : p \in paths -> hits (heavy_nodes n paths) p = 1%N.
Proof.
case/mapP=> v inside ->; rewrite ring_heavy_nodes /hits (@eq_count _ _ (pred1 v)) => [|u].
  by rewrite count_uniq_mem ?iota_uniq ?inside.
by rewrite inE.
Qed.

Lemma ring_phase : phase n paths = 1%N.
Proof. exact/exponent_of_ones/ring_hits. Qed.

Lemma ring_phase_paths : phase_paths n paths = paths.
Proof. by rewrite /phase_paths ring_phase; apply/all_filterP/allP => p /ring_hits->. Qed.

Lemma ring_threshold : phase_delta n paths ^+ 3 / growth = 13 ^+ 2 * 12^-1 ^+ 2 * 16^-1 ^+ 3.
Proof.
have k4 : label_bits n paths = 4%N by rewrite /label_bits ring_phase; vm_compute.
rewrite /phase_delta /rate k4 ring_phase expr1 -[(2 ^ 4)%N]/16%N.
have nonzero : growth != 0 by apply: lt0r_neq0.
by apply: (canLR (mulfK nonzero)); rewrite /growth epsilon_twelfth; rat_arith.
Qed.

Lemma ring_work : work_remains n paths.
Proof. by apply/hasP; exists 0%N; rewrite ?ring_score ?mem_iota. Qed.

Lemma ring_test : single_node_suffices n paths = (n <= 3490)%N.
Proof.
rewrite /single_node_suffices ring_threshold ring_phase_paths ring_heavy_nodes size_map size_iota.
case: leqP; rewrite -(ler_nat rat_domain) => bound.
  have first : 0%N \in iota 0 n by rewrite mem_iota.
  apply/hasP; exists 0%N; [exact: first | rewrite (ring_score _ first)].
  by move: n%:R bound => x; rat_arith.
by apply/hasPn => v /ring_score->; rewrite -leNgt; move: n%:R bound => x; rat_arith.
Qed.

End Ring.

Theorem large_rings_need_a_good_set n : (3490 < n)%N ->
  work_remains n (ring_paths n) /\ ~~ single_node_suffices n (ring_paths n).
Proof.
move=> large; have n_gt0 : (0 < n)%N by apply: leq_ltn_trans large.
by rewrite ring_work // ring_test // -ltnNge.
Qed.
