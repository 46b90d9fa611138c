(** Writes the network of Model.v and the node programs of Main.v to extracted.ml, for the twin in
    tests/tools/twin. Numbers become Zarith's, so that weights of any size fit; the lines below are all
    the arithmetic that is replaced. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From mathcomp Require ssrnat div.
From Congest Require Model Components ClosedForms Algorithms Election.

Set Warnings "-extraction".

Extract Inductive nat => "Z.t" ["Z.zero" "Z.succ"]
  "(fun zero succ n -> if Z.sign n = 0 then zero () else succ (Z.pred n))".
Extract Constant Nat.add => "Z.add".
Extract Constant Nat.mul => "Z.mul".
Extract Constant Nat.sub => "(fun a b -> if Z.leq a b then Z.zero else Z.sub a b)".
Extract Constant PeanoNat.Nat.eqb => "Z.equal".
Extract Constant PeanoNat.Nat.leb => "Z.leq".
Extract Constant ssrnat.eqn => "Z.equal".
Extract Constant ssrnat.leq => "Z.leq".
Extract Constant ssrnat.expn => "(fun a e -> Z.pow a (Z.to_int e))".
Extract Constant ssrnat.odd => "Z.is_odd".
Extract Constant ssrnat.half => "(fun a -> Z.shift_right a 1)".
Extract Constant ssrnat.uphalf => "(fun a -> Z.shift_right (Z.succ a) 1)".
Extract Constant ssrnat.double => "(fun a -> Z.shift_left a 1)".
Extract Constant div.divn => "(fun a b -> if Z.sign b = 0 then Z.zero else Z.div a b)".
Extract Constant div.modn => "(fun a b -> if Z.sign b = 0 then a else Z.rem a b)".

Extraction "extracted.ml"
  Model.run Model.resume Model.outbox_of Model.view_of Model.restrict Components.components
  Algorithms.paper ClosedForms.paper_bounds ClosedForms.paper_bound
  Algorithms.randomized Algorithms.coins_at
  Algorithms.hitting_set ClosedForms.hitting_set_bounds ClosedForms.hitting_set_bound
  Algorithms.pipelined_hitting_set ClosedForms.pipelined_bounds ClosedForms.pipelined_bound
  Model.run_with_ids Election.elect_first Election.election_rounds.
