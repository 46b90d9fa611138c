(** The conditions that `congest-apsp verify` puts to distances that come without hops or last
    edges, and what it means for them to be true. Definitions only; the proofs are in
    DistanceCertificateSound.v.

    A table has one list for each source. Its cell for a target is [None] for "inf". *)
From Coq Require Import Arith Bool List.
From Congest Require Import Csssp.
Import ListNotations.

Section OneSource.
Variables (g : digraph) (d : list (option nat)) (x : nat).

(** The arc from u to v, if there is one, offers v nothing better than it has. *)
Definition arc_respected (u v : nat) : bool :=
  match cell d u, weight g u v, cell d v with
  | Some a, Some w, Some b => b <=? a + w
  | Some _, Some _, None => false
  | _, _, _ => true
  end.

Definition arc_tight (u v : nat) : bool :=
  match cell d u, weight g u v, cell d v with
  | Some a, Some w, Some b => b =? a + w
  | _, _, _ => false
  end.

(** The source, and the heads of the tight arcs out of [nodes]. *)
Definition over_tight_arcs (nodes : list nat) : list nat :=
  filter (fun v => (v =? x) || existsb (fun u => arc_tight u v) nodes) (seq 0 (order g)).

Definition reached_after (passes : nat) : list nat := Nat.iter passes over_tight_arcs [].

(** The source is at 0, no arc improves a distance, and tight arcs lead from the source to every
    node that has a distance. *)
Definition distances_pass : bool :=
  let nodes := seq 0 (order g) in
  let reached := reached_after (S (order g)) in
  match cell d x with Some 0 => true | _ => false end &&
  forallb (fun u => forallb (arc_respected u) nodes) nodes &&
  forallb (fun v => match cell d v with Some _ => existsb (Nat.eqb v) reached | None => true end)
    nodes.

(** The cell of v says "inf" and there is no walk, or it holds the least weight of a walk. *)
Definition distance_is_true (v : nat) : Prop :=
  match cell d v with
  | None => forall p, ~ is_walk g x p v
  | Some b => (exists p, is_walk g x p v /\ fst (walk_label g x p) = b) /\
              forall p, is_walk g x p v -> b <= fst (walk_label g x p)
  end.

End OneSource.

Definition verify_distances (g : digraph) (table : list (list (option nat))) : bool :=
  forallb (fun x => distances_pass g (nth x table []) x) (seq 0 (order g)).
