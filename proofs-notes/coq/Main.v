(** * The main statements

    To audit the proofs, read this file and the definition files that its sections name. Coq
    checks all the rest, and `./run proofs` fails unless every theorem and example here is closed
    under the global context. Each section imports its own vocabulary. *)
From mathcomp Require ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Trees Bottleneck BottleneckBound.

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

End Bottlenecks.
