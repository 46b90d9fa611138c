(** * The main statements

    To audit the proofs, read this file and the definition files that its sections name. Coq
    checks all the rest, and `./run proofs` fails unless every theorem and example here is closed
    under the global context. Each section imports its own vocabulary. *)
From mathcomp Require ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Trees Bottleneck BottleneckBound RoundRobin FrameProgress Instances.
From mathcomp Require div prime fintype ssralg ssrnum rat.
From Congest Require CssspConsistent CssspExample GoodSetShare GoodSetExample.
From Congest Require TreeBridge CertificateSound.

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

(** The trees that the algorithm cuts, those of the CSSSP construction below, are trees. *)
Theorem csssp_builds_trees g h x (n := Model.order g) : x < n ->
  is_tree n (TreeBridge.as_tree x (Csssp.csssp_tree g h x)).
Proof. exact: TreeBridge.csssp_is_tree. Qed.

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

(** ** Consistent h-hop trees (definitions: Csssp.v, CssspSpec.v) *)
Section ConsistentTrees.
Import List ListNotations Model Csssp CssspSpec.

(** The 2h rounds of Bellman-Ford and h + 1 of confirmation from x give a tree rooted at x. It is
    consistent with every other tree, h-hop optimal, and complete. *)
(** @proves{A.4} *)
Theorem csssp_correct g h x : x < order g ->
  let tree := csssp_tree g h in
  cell (tree x) x = Some root_entry /\
  (forall v l, holds_label (tree x) v l ->
     exists p, tree_path (tree x) x p v /\ walk_label g x p = l) /\
  (forall y u p q v, y < order g ->
     tree_path (tree x) u p v -> tree_path (tree y) u q v -> p = q) /\
  (forall u p v, tree_path (tree x) u p v -> shortest_within g h u p v) /\
  (forall p v, shortest_walk g x p v -> length p <= h ->
     holds_label (tree x) v (walk_label g x p)).
Proof. exact (CssspConsistent.csssp_correct g h x). Qed.

(** The subtrees of c, in all trees together, form an out-tree. *)
(** @proves{A.5} *)
Theorem subtrees_form_an_out_tree g h c : c < order g -> out_tree (arc_below g h c) c.
Proof. exact (CssspConsistent.csssp_out_tree g h c). Qed.

(** The paths from all roots to c form an in-tree. *)
(** @proves{A.6} *)
Theorem root_paths_form_an_in_tree g h c : c < order g -> in_tree (arc_above g h c) c.
Proof. exact (CssspConsistent.csssp_in_tree g h c). Qed.

Example two_trees_share_a_shortest_path (g := CssspExample.late_shortcut) :
  shortest_walk g 0 [8; 5] 5 /\
  tree_path (csssp_tree g 3 0) 0 [8; 5] 5 /\ tree_path (csssp_tree g 3 7) 0 [8; 5] 5 /\
  tree_path (csssp_tree g 3 7) 0 [4; 3] 3 /\ cell (csssp_tree g 3 0) 3 = None.
Proof. exact (conj CssspExample.late_shortcut_shortest CssspExample.late_shortcut_paths). Qed.

End ConsistentTrees.

(** ** Good sets (definitions: GaloisField.v, Points.v, GoodSet.v)
    [x%:R] is the natural number x as a rational. *)
Section GoodSets.
Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime fintype ssralg ssrnum rat.
Import GoodSet.
Local Open Scope ring_scope.

(** i, j and k are the least values that meet their conditions, and delta_j is in range. *)
Theorem step_thresholds n paths (Vi := heavy_nodes n paths) (j := phase n paths) :
  delta / 2 < phase_delta n paths <= delta /\
  forall e,
  [/\ (0 < e)%N && all (fun v => (score paths v)%:R < growth ^+ e) (iota 0 n)
        = (stage n paths <= e)%N,
      (0 < e)%N && all (fun p => (hits Vi p)%:R < growth ^+ e) paths = (j <= e)%N &
      (growth ^+ j / delta <= (2 ^ e)%:R) = (label_bits n paths <= e)%N].
Proof.
by split; [apply: GoodSetThresholds.phase_delta_range | apply: GoodSetThresholds.least_exponents].
Qed.

(** The size of the sample space, and its marginals. Two nodes are never together or independent,
    so no pair is positively correlated. *)
Theorem sample_space_laws n paths
    (Vi := heavy_nodes n paths) (k := label_bits n paths) (p := rate n paths) :
  [/\ #|step_point n paths| = maxn (2 ^ up_log 2 (size Vi)) (4 ^ k),
      forall v, v \in Vi -> share (fun w : step_point n paths => v \in sample w) = p &
      forall u v, u \in Vi -> v \in Vi -> u != v ->
        share (fun w : step_point n paths => (u \in sample w) && (v \in sample w)) =
        if (index u Vi %/ 2 ^ k == index v Vi %/ 2 ^ k)%N then 0 else p * p].
Proof.
split; [exact: card_ord | exact: GoodSetSample.sample_marginal |].
exact: GoodSetSample.sample_pair.
Qed.

(** When the single-node test fails, |V_i| > (1 + epsilon)^j / delta_j^3. *)
(** @proves{A.8} *)
Theorem many_heavy_nodes n paths : work_remains n paths -> ~~ single_node_suffices n paths ->
  growth ^+ phase n paths / phase_delta n paths ^+ 3 < (size (heavy_nodes n paths))%:R.
Proof. exact: GoodSetThresholds.many_heavy_nodes. Qed.

(** Then 3/4 of the points have about the expected size, 1/2 cover enough of P_i, 5/8 cover
    enough of P_ij, and 1/8 are good. *)
(** @proves{A.9} @proves{A.10} @proves{A.11} @proves{3.8} *)
Theorem good_sets_abound n paths :
  work_remains n paths -> ~~ single_node_suffices n paths ->
  [/\ 3 / 4 <= share (fun w : step_point n paths => usual_size n paths (sample w)),
      1 / 2 <= share (fun w : step_point n paths => covers_stage n paths (sample w)),
      5 / 8 <= share (fun w : step_point n paths => covers_phase n paths (sample w)) &
      1 / 8 <= share (fun w : step_point n paths => good_set n paths (sample w))].
Proof.
move=> work fails; rewrite !GRing.div1r.
by split; [apply: GoodSetShare.size_concentrates | apply: GoodSetShare.stage_covered |
           apply: GoodSetShare.phase_covered | apply: GoodSetShare.good_share].
Qed.

(** The test fails on n paths of one node each for every n > 3490. *)
Example large_rings_need_a_good_set n (paths := [seq [:: v] | v <- iota 0 n]) :
  (3490 < n)%N -> work_remains n paths /\ ~~ single_node_suffices n paths.
Proof. exact: GoodSetExample.large_rings_need_a_good_set. Qed.

End GoodSets.

(** ** The certificate (definitions: Certificate.v, CssspSpec.v) *)
Section Certificates.
Import List ListNotations Csssp Certificate Instances.

(** A table passes just when each row has the true distance, the fewest hops for that distance and
    the last edge of such a walk, or says "inf" where there is no walk. *)
Theorem verify_is_exact g table :
  verify g table = true <->
  forall x v, x < order g -> v < order g -> row_is_true g (nth x table []) x v.
Proof. exact (CertificateSound.verify_is_exact g table). Qed.

(** With the rule that "via" is the smallest possible id, any change to a table makes it fail. *)
Theorem only_one_table_passes g table table' :
  verify_with_ties g table = true -> verify_with_ties g table' = true ->
  forall x v, x < order g -> v < order g -> cell (nth x table []) v = cell (nth x table' []) v.
Proof. exact (CertificateSound.only_one_table_passes g table table'). Qed.

(** In the second table two wrong distances vouch for each other round a cycle of weight zero. *)
Example hops_expose_a_circular_claim :
  verify_with_ties free_cycle (free_cycle_table (row 5 1 0) (row 5 2 1)) = true /\
  verify free_cycle (free_cycle_table (row 4 3 2) (row 4 2 1)) = false.
Proof. now vm_compute. Qed.

End Certificates.
