(** * The network refuses a word that is too long

    A node that could put a set into a word could send all its links at once, and the whole graph
    would then reach every node in O(n) rounds. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop.
From Congest Require Import Mail.

(** A node sends each neighbour one word about its links, and halts. *)
Definition tell_neighbours (summary : seq nat -> nat) (me : view) : program unit :=
  let ids := map neighbour (links me) in
  Send (to_each ids [:: Some (summary ids)]) 0 (fun _ _ => Halt tt).

(** A set of ids as one number, in which bit u stands for the id u. *)
Definition packed (ids : seq nat) : nat := \sum_(u <- ids) 2 ^ u.

Lemma first_round_is_lawful {A} g bits limit (nodes : seq (nat * program A)) :
  execute g bits limit nodes -> all (fun node => lawful g bits node.1 (outbox_of node.2)) nodes.
Proof.
case: limit => [|limit] /=; case: ifP => [halted _|_] //; try by apply: sub_all halted => -[v []].
by case: ifP => // + _; apply: sub_all => node /andP[].
Qed.

Theorem packed_links_are_refused g v u limit :
  linked g v u -> word_bits g <= u -> run g (tell_neighbours packed) limit = None.
Proof.
move=> near large; have [vn _] := linked_lt near; rewrite -mem_neighbours in near.
have := first_round_is_lawful g (word_bits g) limit
  [seq (v, tell_neighbours packed (view_of g v)) | v <- iota 0 (order g)].
rewrite -/(run g _ limit); case: (run _ _ _) => // outcome /(_ isT).
rewrite all_map => /allP/(_ v); rewrite mem_iota => /(_ vn)/andP[_].
rewrite /tell_neighbours neighbours_of_view all_map => /allP/(_ u near)/andP[_].
rewrite one_word_fits /word_fits ltnNge /packed (big_rem u near) => /negP[].
by apply: leq_trans (leq_addr _ _); rewrite leq_exp2l.
Qed.

(** Node 0 has an arc of weight 1 to each of 31 others. *)
Definition star : digraph :=
  {| order := 32; weight u v := if (u == 0) && (v != 0) then Some 1 else None |}.

(** The nodes of the star may send the number of their links, but not the links themselves. *)
Example a_count_is_a_word_and_a_set_is_not :
  [/\ word_bits star = 25, run star (tell_neighbours size) 1 <> None &
      forall limit, run star (tell_neighbours packed) limit = None].
Proof.
have bits : word_bits star = 25 by vm_compute.
split=> [||limit]; [exact: bits | by rewrite /run bits; lazy |].
by apply: (packed_links_are_refused star 0 31); rewrite ?bits.
Qed.
