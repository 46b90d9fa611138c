(** The cutting loop of Algorithm 13. Definitions only; the proofs are in BottleneckBound.v. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Congest Require Import Trees.

(** Removes b and its descendants. *)
Definition cut n b t :=
  Tree (root t) (mkseq (fun x => if b \in way_up t x then None else seat t x) n).

(** The tree after all of B has been cut. *)
Definition cut_all n (B : seq nat) t := foldl (fun t b => cut n b t) t B.

(** The node with the largest load, the smallest id on ties. *)
Definition heaviest n trees :=
  let loads := mkseq (load n trees) n in index (foldr maxn 0 loads) loads.

Fixpoint cut_while_heavy n fuel trees : seq nat * seq tree :=
  if fuel is fuel'.+1 then
    if light n trees then ([::], trees) else
    let b := heaviest n trees in
    let (later, rest) := cut_while_heavy n fuel' (map (cut n b) trees) in (b :: later, rest)
  else ([::], trees).

(** The bottlenecks B in the order of their choice, and what is left of the trees. The fuel only
    shows Coq that the loop ends: the theorem says that it ends by its own test. *)
Definition cut_bottlenecks n trees := cut_while_heavy n (n * size trees) trees.
