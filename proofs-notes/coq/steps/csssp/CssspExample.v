(** * A graph on which the CSSSP theorems have something to say

    With h = 3, node 0 first reaches 3 through 4, and then finds a lighter way
    to 4 that is six hops long.  The confirmation drops 3 from the tree of 0.
    A parent worked out again from the final labels would hang it from 8,
    while the tree of 7 leads from 0 to 3 through 4. *)

From Coq Require Import Lia List.
From Congest Require Import Csssp CssspSpec.
Import ListNotations.

Definition late_shortcut : digraph :=
  digraph_of_arcs 9
    [(7, 0, 0); (0, 8, 0); (0, 4, 1); (8, 3, 1); (4, 3, 0);
     (8, 5, 0); (5, 6, 0); (6, 1, 0); (1, 2, 0); (2, 4, 0)].

Lemma late_shortcut_paths :
  let tree := csssp_tree late_shortcut 3 in
  tree_path (tree 0) 0 [8; 5] 5 /\ tree_path (tree 7) 0 [8; 5] 5 /\
  tree_path (tree 7) 0 [4; 3] 3 /\ cell (tree 0) 3 = None.
Proof. vm_compute. repeat esplit. Qed.

Lemma late_shortcut_shortest : shortest_walk late_shortcut 0 [8; 5] 5.
Proof.
  split.
  - repeat split; exists 0; vm_compute; intuition lia.
  - intros [|a [|b q]] walk; [easy | | unfold label_le; cbn [fst snd walk_label length]].
    + now destruct walk as [(w & _ & _ & arc) ->].
    + change (walk_weight late_shortcut 0 [8; 5]) with 0. lia.
Qed.
