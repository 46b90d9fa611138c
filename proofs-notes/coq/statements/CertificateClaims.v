(** * The certificates that `verify` checks (definitions: Certificate.v, DistanceCertificate.v) *)
From Coq Require Import List.
From Congest Require Import Csssp Certificate DistanceCertificate Instances.
From Congest Require CertificateSound DistanceCertificateSound.
Import ListNotations.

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

(** Distances alone pass just when each is the least weight of a walk, or "inf" where there is no
    walk. *)
Theorem verify_distances_is_exact g table :
  verify_distances g table = true <->
  forall x v, x < order g -> v < order g -> distance_is_true g (nth x table []) x v.
Proof. exact (DistanceCertificateSound.verify_distances_is_exact g table). Qed.

(** At 4, nodes 1 and 2 each have a tight arc from the other, but none from the source. *)
Example tight_arcs_expose_a_circular_claim :
  let table b := [[Some 0; Some b; Some b]; [None; Some 0; Some 0]; [None; Some 0; Some 0]] in
  verify_distances free_cycle (table 5) = true /\ verify_distances free_cycle (table 4) = false.
Proof. now vm_compute. Qed.
