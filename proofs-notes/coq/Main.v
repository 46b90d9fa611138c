(** * The main statements

    To audit the proofs, read this file and the definition files that its sections name. Coq
    checks all the rest, and `./run proofs` fails unless every theorem and example here is closed
    under the global context. Each section imports its own vocabulary. *)
From mathcomp Require ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Trees Bottleneck BottleneckBound RoundRobin FrameProgress Instances.

(** ** Bottlenecks (definitions: Trees.v, Bottleneck.v) *)
Section Bottlenecks.
Import ssreflect ssrfun ssrbool eqtype ssrnat seq Trees Bottleneck.

(** On any q trees, the cutting loop ends with every load^2 <= n^2 q and with |B|^2 <= q. *)
(** @proves{A.15} @proves{A.16} *)
Theorem bottleneck_bound n trees :
  let (B, rest) := cut_bottlenecks n trees in light n rest /\ size B ^ 2 <= size trees.
Proof. exact: BottleneckBound.bottleneck_bound. Qed.

(** What is left are trees, and a node loses its seat just when its way up meets B. *)
Theorem cutting_is_exact n trees : all (is_tree n) trees ->
  let (B, rest) := cut_bottlenecks n trees in
  [/\ size rest = size trees, all (is_tree n) rest &
      forall c, c < size trees ->
        let t := nth no_tree trees c in let t' := nth no_tree rest c in
        root t' = root t /\
        forall x, x < n -> seat t' x = if has (mem B) (way_up t x) then None else seat t x].
Proof. exact: BottleneckBound.cutting_is_exact. Qed.

Example the_centre_of_a_grid_is_cut (trees := Instances.grid_trees) :
  all (is_tree 9) trees /\ ~~ light 9 trees /\ (cut_bottlenecks 9 trees).1 = [:: 4].
Proof. by vm_compute. Qed.

End Bottlenecks.

(** ** Frames (definitions: Trees.v, RoundRobin.v)
    The two hypotheses are what the cutting loop has just been shown to leave. *)
Section Frames.
Import ssreflect ssrfun ssrbool eqtype ssrnat seq Trees Bottleneck RoundRobin.

(** After F frames, v has sent min(count, F) messages for every blocker but itself. Corollary 4.7
    is the case F = 2^(s+1) - 1, the end of stage s. *)
(** @proves{4.6} @proves{4.7} *)
Theorem frame_progress n trees : all (is_tree n) trees -> light n trees ->
  forall F v c, v < n -> c < size trees -> v != root (tree_of trees c) ->
  minn (subtree_size n (tree_of trees c) v) F <= size (sent n trees (frames n trees F) v c).
Proof. exact: FrameProgress.frame_progress. Qed.

(** When frame F + 1 starts, at most min(q, K / (F + 1)) blockers are open at v. Stage s starts
    with frame 2^s. *)
(** @proves{4.8} *)
Theorem few_open_blockers n trees : all (is_tree n) trees -> light n trees ->
  forall F v, v < n ->
  size (open_blockers n trees (frames n trees F) v) <= frame_length n trees F.+1.
Proof. exact: FrameProgress.few_open_blockers. Qed.

(** From the end of frame n on, each root holds the value of each member of its tree exactly
    once, and every other queue is empty. *)
(** @proves{4.3} *)
Theorem all_delivered n trees : all (is_tree n) trees -> light n trees ->
  forall rounds v c, frames n trees n <= rounds -> v < n -> c < size trees ->
  perm_eq (queue (at_node (after n trees rounds) v) c)
          (if v == root (tree_of trees c) then members n (tree_of trees c) else [::]).
Proof. exact: FrameProgress.all_delivered. Qed.

Example the_cut_grid_delivers (trees := (cut_bottlenecks 9 Instances.grid_trees).2) :
  all (is_tree 9) trees /\ light 9 trees /\ frames 9 trees 9 = 28 /\
  queue (at_node (after 9 trees 28) 0) 0 = [:: 0; 1; 3; 2; 6; 7; 5; 8].
Proof. by vm_compute. Qed.

End Frames.
