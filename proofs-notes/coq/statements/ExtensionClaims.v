(** * Step 7: Lemma 5.1 *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import ExtensionRuns SmallForest.

(** Q has a node on every path of the h-hop trees, and each node of Q starts with its true labels.
    For one source, h rounds give every node its label and one more its route. *)
Definition claim_5_1 : Prop := forall g h Q, let n := order g in blocks_all g h (iota 0 n) Q ->
  let start := labels_at_blocker g Q in
  exists routes : nat -> nat -> route,
    [/\ forall x v, x < n -> v < n -> true_route g x v (routes x v),
        forall x, x < n ->
          within g (fun v => extend_labels (view_of g v) h (start v) x) h (delta g x) /\
          within g (fun v => find_last_edge (view_of g v) (delta g x v)) 1 (routes x) &
        within g (fun v => extend_to_all (view_of g v) h (start v)) (n * (h + 1))
          (fun v => mkseq (fun x => routes x v) n)].

(** @proves{5.1} *)
Theorem holds_5_1 : claim_5_1.
Proof.
move=> g h Q n covered; exists (route_to g); split=> [x v xn|x xn|].
- exact: route_to_true.
- by split; [apply: extend_labels_runs | apply: find_last_edge_runs].
exact: extend_to_all_runs.
Qed.

(** The path from 0 to 3 has more than h = 2 hops. *)
Example premise_5_1 :
  blocks_all small_graph 2 (iota 0 5) [:: 1; 2] /\ delta small_graph 0 3 = Some (3, 3).
Proof. by vm_compute. Qed.
