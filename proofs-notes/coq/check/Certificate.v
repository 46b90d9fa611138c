(** The conditions that `congest-apsp verify` puts to a table, and what it means for a table to be
    true. Definitions only; the proofs are in CertificateSound.v.

    A table has one [node_table] for each source. Its cell for a target is [None] for "inf", and
    otherwise holds the label (distance, hops) and, as [entry_parent], the column "via". *)
From Coq Require Import Arith Bool List.
From Congest Require Import Csssp CssspSpec.
Import ListNotations.

Definition source_at_zero (held : option entry) : bool :=
  match held with
  | Some {| entry_label := (0, 0); entry_parent := None |} => true
  | _ => false
  end.

Definition no_arc_improves (g : digraph) (t : node_table) (v : nat) : bool :=
  forallb (fun u => match offer g t u v with
                    | Some l => negb (improves l (cell t v))
                    | None => true
                    end) (seq 0 (order g)).

(** The label is that of "via", plus the arc and one hop. *)
Definition last_edge_tight (g : digraph) (t : node_table) (v : nat) : bool :=
  match cell t v with
  | None => true
  | Some {| entry_parent := None |} => false
  | Some {| entry_label := l; entry_parent := Some u |} =>
      (u <? order g) && match offer g t u v with Some l' => label_eqb l' l | None => false end
  end.

Definition row_passes (g : digraph) (t : node_table) (x v : nat) : bool :=
  no_arc_improves g t v && if v =? x then source_at_zero (cell t v) else last_edge_tight g t v.

Definition verify (g : digraph) (table : list node_table) : bool :=
  let nodes := seq 0 (order g) in
  forallb (fun x => forallb (row_passes g (nth x table []) x) nodes) nodes.

(** The rule for ties, which [verify] leaves open: no id below "via" offers the same label. *)
Definition via_is_smallest (g : digraph) (t : node_table) (v : nat) : bool :=
  match cell t v with
  | Some {| entry_label := l; entry_parent := Some via |} =>
      forallb (fun u => match offer g t u v with
                        | Some l' => negb (label_eqb l' l)
                        | None => true
                        end) (seq 0 via)
  | _ => true
  end.

Definition verify_with_ties (g : digraph) (table : list node_table) : bool :=
  let nodes := seq 0 (order g) in
  verify g table && forallb (fun x => forallb (via_is_smallest g (nth x table [])) nodes) nodes.

(** The row of source x and target v is true: it says "inf" and there is no walk, or "via" leads
    back along a shortest walk, whose label the row holds. *)
Definition row_is_true (g : digraph) (t : node_table) (x v : nat) : Prop :=
  match cell t v with
  | None => forall p, ~ is_walk g x p v
  | Some e => exists p, shortest_walk g x p v /\ entry_label e = walk_label g x p /\
                        tree_path t x p v /\ (v = x -> entry_parent e = None)
  end.
