(** The trees that the CSSSP construction builds meet the hypothesis [is_tree] of the theorems on
    bottlenecks and frames, with the hops of each label as the depth. *)
From Coq Require List.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import Csssp CssspBellmanFord CssspTrees Trees.

Definition as_tree (root : nat) (t : node_table) : tree :=
  Tree root (map (omap (fun e => (odflt root (entry_parent e), (entry_label e).2))) t).

Lemma seat_as_tree root t v :
  seat (as_tree root t) v =
  omap (fun e => (odflt root (entry_parent e), (entry_label e).2)) (cell t v).
Proof. by rewrite /seat /cell /=; elim: t v => [|e t IH] [|v] //=. Qed.

Theorem csssp_is_tree g h x : x < order g -> is_tree (order g) (as_tree x (csssp_tree g h x)).
Proof.
move/ltP=> inside; apply/andP; split.
  by rewrite size_map; apply/eqP; rewrite -[RHS](List.seq_length _ 0); apply: List.map_length.
apply/allP=> v; rewrite mem_filter /member /depth /parent !seat_as_tree [root _]/= => /andP[+ _].
case: eqP => [->|other]; first by rewrite csssp_root.
case held: (cell _ v) => [e|//] _; rewrite [omap _ (Some _)]/=.
have := tree_justified g h x inside v e held; rewrite /justified.
case via: (entry_parent e) => [u|]; last by case.
have [_ [above [w [earlier [_ ->]]]]] := tree_parent g h x u v e held via.
by rewrite [odflt _ _]/= earlier /=; lia.
Qed.
