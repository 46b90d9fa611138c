(** * What Algorithm 1 needs of a blocker set, whoever finds it *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Congest Require Export LeaderTree Forest.

(** Given the trees' height and its places in them, a node learns the blockers. *)
Definition blocker_finder : Type := view -> station -> nat -> places -> program (seq nat).

(** Within [rounds] rounds all nodes know Q, a list of at most [most] nodes, in increasing order,
    with a node on every path. *)
Definition finds_these (find : blocker_finder) g h trees (most rounds : nat) (Q : seq nat) : Prop :=
  [/\ sorted ltn Q, all (gtn (order g)) Q, all (has (mem Q)) (paths_of (order g) h trees),
      size Q <= most &
      within g (fun v => find (view_of g v) (station_of g v) h (places_of (order g) trees v))
        rounds (fun=> Q)].

Definition finds_blockers (find : blocker_finder) g h trees (most rounds : nat) : Prop :=
  exists Q, finds_these find g h trees most rounds Q.

(** So the blockers are few enough to be the roots of a collection of trees. *)
Lemma size_increasing {n Q} : sorted ltn Q -> all (gtn n) Q -> size Q <= n.
Proof.
move=> /(sorted_uniq ltn_trans ltnn) once /allP inside; rewrite -[n](size_iota 0).
by apply: uniq_leq_size once _ => v /inside; rewrite mem_iota.
Qed.
