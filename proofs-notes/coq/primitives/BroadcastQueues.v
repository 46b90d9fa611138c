(** * Items on their way up to the leader

    Each node releases one item per round, if it has any. No item is lost, and the leader has
    released all k by round D + k. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq bigop zify.
From Congest Require Import Station.
From Congest Require Import BreadthFirst.

Lemma perm_by_counts {T : eqType} (s t : seq T) :
  (forall a, count a s <= count a t) -> size t <= size s -> perm_eq s t.
Proof.
move=> part whole; apply/permP => a; move: (part a) (part (predC a)) whole.
by rewrite -!(count_predC a); lia.
Qed.

Section Climbing.
Context {g : digraph} (conn : connected g) (items : nat -> seq message).
Local Notation n := (order g).
Local Notation D := (leader_depth g).
Local Notation level := (leader_distance g).
Local Notation children := (leader_children g).
Local Notation every := (flatten [seq items u | u <- iota 0 n]).

(** What waits at v in round t + 1. It releases the first of these. *)
Fixpoint queue t v : seq message :=
  if t is before.+1 then
    behead (queue before v) ++ pmap (fun u => ohead (queue before u)) (children v)
  else items v.

Fixpoint released t v : seq message :=
  if t is before.+1 then released before v ++ seq_of_opt (ohead (queue before v)) else [::].

Definition below (a : pred message) v := \sum_(u <- descendants g v) count a (items u).

Lemma belowE a {v} : v < n -> below a v = count a (items v) + \sum_(u <- children v) below a u.
Proof. exact: big_descendants. Qed.

Lemma below_leader a : below a 0 = count a every.
Proof. by rewrite /below descendants_leader // count_flatten sumnE !big_map. Qed.

Lemma conservation (a : pred message) t v : count a (released t v) + count a (queue t v) =
  count a (items v) + \sum_(u <- children v) count a (released t u).
Proof.
elim: t => [|t IH] /=; first by rewrite big1 ?addn0.
under eq_bigr do rewrite count_cat.
rewrite big_split /= addnA -IH !count_cat addnA; congr (_ + _).
  by case: (queue t v) => /= *; lia.
elim: (children v) => [|u s]; rewrite ?big_nil // big_cons => <- /=.
by case: ohead => //= m; rewrite addn0.
Qed.

Lemma at_most a t {v} : v < n -> count a (released t v) + count a (queue t v) <= below a v.
Proof.
elim: t v => [|t IH] v lt; rewrite conservation belowE // leq_add2l !big_seq;
  apply: leq_sum => // u.
case/(leader_childP conn) => /IH + _ _; apply: leq_trans; rewrite /= count_cat leq_add2l.
by case: (queue t u) => //= m s; rewrite leq_add2l.
Qed.

(** By round D - d + i, a node at depth d has released i items, or all. *)
Lemma at_least t {v} : v < n -> minn (below predT v) (t - (D - level v)) <= size (released t v).
Proof.
elim: t v => [|t IH] v lt; first by rewrite sub0n minn0.
have : minn (below predT v) (t.+1 - (D - level v)) <= size (released t v) + size (queue t v).
  rewrite -!count_predT conservation belowE //; set F := t.+1 - _.
  suff : minn (\sum_(u <- children v) below predT u) F <=
    \sum_(u <- children v) count predT (released t u) by clear; lia.
  rewrite !big_seq; apply: (big_ind2 (fun x y => minn x F <= y)) => [|*|u]; [lia..|].
  case/(leader_childP conn) => /[dup] /level_le_depth + /IH + _; rewrite count_predT /F; lia.
by move: (IH v lt); rewrite /= size_cat; case: (queue t v) => /= *; lia.
Qed.

Definition heard := released (D + size every) 0.

Lemma heard_all : perm_eq heard every.
Proof.
apply: perm_by_counts => [a|].
  by rewrite -below_leader; apply: leq_trans (at_most a _ conn.1); apply: leq_addr.
by have := at_least (D + size every) conn.1; rewrite below_leader level_leader subn0 addKn
  count_predT minnn.
Qed.

Lemma released_late t : D + size every <= t -> released t 0 = heard.
Proof.
move/subnK<-; elim: (t - _) => // i IH; rewrite addSn /= IH.
have := at_most predT (i + (D + size every)) conn.1.
rewrite IH below_leader !count_predT (perm_size heard_all).
by case: queue => [|m s]; rewrite ?cats0 // -[X in _ <= X]addn0 leq_add2l.
Qed.

Definition up r v := if r is t.+1 then ohead (queue t v) else None.

Hypothesis small : forall v, v < n -> all (sendable g) (items v).

Lemma up_small r v : v < n -> sendable g (odflt [::] (up r v)).
Proof.
case: r => //= t /(at_most (predC (sendable g)) t); rewrite /below big1_seq.
  by case: queue => //= m s; lia.
move=> u; rewrite mem_filter mem_iota => /and4P[_ _ _ /small].
by rewrite -[all _ _]negbK -has_predC has_count lt0n negbK => /eqP.
Qed.

End Climbing.
