(** Writes the definitions that the theorems are about to proved.ml, for the comparison with the
    C++ in tests/model. Booleans, options, pairs and lists become OCaml's own; numbers stay unary,
    so that no arithmetic is replaced by code that Coq has not seen. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From Congest Require Trees Bottleneck RoundRobin Csssp Certificate.

Set Warnings "-extraction".

Extraction "proved.ml"
  Csssp.digraph_of_arcs Csssp.reversed Csssp.csssp_tree
  Trees.is_tree Trees.light Trees.subtree_size
  Bottleneck.cut_bottlenecks
  RoundRobin.after RoundRobin.one_round RoundRobin.messages RoundRobin.frames
  Certificate.verify Certificate.verify_with_ties.
