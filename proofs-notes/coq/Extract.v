(** Writes the certificates to proved.ml, for the comparison with the C++ in tests/tools/model. Booleans,
    options, pairs and lists become OCaml's own; numbers stay unary, so that no arithmetic is
    replaced by code that Coq has not seen. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Congest Require Csssp Certificate DistanceCertificate.

Set Warnings "-extraction".

Extraction "proved.ml" Csssp.digraph_of_arcs Certificate.verify Certificate.verify_with_ties
  DistanceCertificate.verify_distances.
