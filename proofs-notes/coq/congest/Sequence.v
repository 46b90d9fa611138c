(** * Protocols in sequence

    A node goes on to its next protocol when it has finished the last, and no one tells it when the
    others do. [traces_bind] shows, once, that if all finish in the same round then the network runs
    the second protocol as if it were alone. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Export Words.

Set Implicit Arguments.
Unset Strict Implicit.

Fixpoint bind A B (p : program A) (k : A -> program B) : program B :=
  match p with
  | Halt a => k a
  | Send outbox sleep next => Send outbox sleep (fun left inbox => bind (next left inbox) k)
  end.

Notation "'let*' x := p 'in' k" := (bind p (fun x => k))
  (at level 200, x name, p at level 200, k at level 200, right associativity).

(** Runs [f] on each item in turn, and lists the results. *)
Fixpoint for_each I A (items : seq I) (f : I -> program A) : program (seq A) :=
  if items is i :: rest then let* a := f i in let* others := for_each rest f in Halt (a :: others)
  else Halt [::].

Definition traffic_of n (sent : nat -> mail) : seq envelope :=
  [seq (v, m.1, m.2) | v <- iota 0 n, m <- sent v].

Lemma eq_traffic n sent sent' :
  (forall v, v < n -> sent v = sent' v) -> traffic_of n sent = traffic_of n sent'.
Proof. by move=> same; congr flatten; apply/eq_in_map => v /[!mem_iota] /same->. Qed.

Section Runs.
Variables (g : digraph) (bits : nat).
Local Notation n := (order g).

(** Node v runs [P v]. The network carries [wire], in words of at most [bits] bits, and then each
    node v halts with [out v]. *)
Fixpoint traces_at A (P : nat -> program A) (wire : transcript) (out : nat -> A) : Prop :=
  if wire is traffic :: later then
    [/\ forall v, v < n -> ~~ result_of (P v) && lawful g bits v (outbox_of (P v)),
        traffic = traffic_of n (fun v => outbox_of (P v)) &
        traces_at (fun v => resume (P v) (inbox_of traffic v)) later out]
  else forall v, v < n -> P v = Halt (out v).

(** The same in at most [bound] rounds, whatever the messages. *)
Definition within_at A (P : nat -> program A) (bound : nat) (out : nat -> A) : Prop :=
  exists2 wire, size wire <= bound & traces_at P wire out.

Lemma traces_eq A (P P' : nat -> program A) wire out out' : traces_at P wire out ->
  (forall v, v < n -> P' v = P v) -> (forall v, v < n -> out' v = out v) -> traces_at P' wire out'.
Proof.
move=> + + same_out; elim: wire P P' => [|t wire IH] P P' /=.
  by move=> halts same v lt; rewrite same ?same_out ?halts.
case=> law sent later same; split.
- by move=> v lt; rewrite same ?law.
- by rewrite sent; apply: eq_traffic => v /same->.
by apply: IH later _ => v /same->.
Qed.

Theorem traces_bind A B (P : nat -> program A) (K : nat -> A -> program B) w1 w2 mid out :
  traces_at P w1 mid -> traces_at (fun v => K v (mid v)) w2 out ->
  traces_at (fun v => bind (P v) (K v)) (w1 ++ w2) out.
Proof.
move=> + second; elim: w1 P => [|t w1 IH] P /=.
  by move=> halts; apply: traces_eq second _ _ => // v /halts->.
case=> law sent /IH later; split.
- by move=> v /law; case: (P v).
- by rewrite sent; apply: eq_traffic => v /law; case: (P v).
apply: traces_eq later _ _ => // v /law; case: (P v) => //= outbox sleep next _.
by case: (inbox_of t v) sleep => [|? ?] [].
Qed.

(** A run is determined by the programs, so two facts about it speak of the same transcript. *)
Lemma traces_unique A (P : nat -> program A) w1 w2 o1 o2 : 0 < n ->
  traces_at P w1 o1 -> traces_at P w2 o2 -> w1 = w2 /\ forall v, v < n -> o1 v = o2 v.
Proof.
move=> some; elim: w1 w2 P => [|t w1 IH] [|t' w2] P /=.
- by move=> h1 h2; split=> // v lt; move: (h1 v lt); rewrite h2 // => -[].
- by move=> /(_ 0 some) halts [/(_ 0 some)]; rewrite halts.
- by case=> /(_ 0 some) + _ _ /(_ 0 some) halts; rewrite halts.
by case=> _ -> h1 [_ -> /(IH _ _ h1)[-> ?]].
Qed.

(** [traces_at] describes the network of Model.v. *)
Theorem traces_execute A (P : nat -> program A) wire out limit : 0 < n ->
  traces_at P wire out -> size wire <= limit ->
  execute g bits limit [seq (v, P v) | v <- iota 0 n] = Some (wire, mkseq out n).
Proof.
move=> some.
have unfold (k : nat) (nodes : seq (nat * program A)) : all (fun node => result_of node.2) nodes ->
    execute g bits k nodes = Some ([::], pmap (fun node => result_of node.2) nodes).
  by case: k => [|k] /= ->.
elim: wire limit P => [|t wire IH] limit P /=.
  move=> halts _.
  have -> : [seq (v, P v) | v <- iota 0 n] = [seq (v, Halt (out v)) | v <- iota 0 n].
    by apply/eq_in_map => v /[!mem_iota] /halts->.
  rewrite unfold /mkseq; last by elim: (iota 0 n).
  by congr (Some (_, _)); elim: (iota 0 n) => //= v s ->.
case: limit => // limit [law sent later] /[!ltnS] fits /=; rewrite !all_map.
case: allP => [/(_ 0)|_].
  by rewrite mem_iota => /(_ some) /=; case/andP: (law 0 some) => /negP.
case: allP => [_|[]]; last by move=> v /[!mem_iota] /law.
by rewrite -!map_comp -[flatten _]/(traffic_of n (fun v => outbox_of (P v))) -sent (IH _ _ later).
Qed.

Lemma within_eq A (P P' : nat -> program A) b out out' : within_at P b out ->
  (forall v, v < n -> P' v = P v) -> (forall v, v < n -> out' v = out v) -> within_at P' b out'.
Proof. by case=> wire fits ran ? ?; exists wire => //; apply: traces_eq ran _ _. Qed.

Lemma within_le A (P : nat -> program A) b b' out :
  within_at P b out -> b <= b' -> within_at P b' out.
Proof. by case=> wire fits ran le; exists wire => //; apply: leq_trans le. Qed.

Lemma within_halt A (f out : nat -> A) b :
  (forall v, v < n -> f v = out v) -> within_at (fun v => Halt (f v)) b out.
Proof. by move=> same; exists [::] => // v /same->. Qed.

Lemma within_bind A B (P : nat -> program A) (K : nat -> A -> program B) b1 b2 mid out :
  within_at P b1 mid -> within_at (fun v => K v (mid v)) b2 out ->
  within_at (fun v => bind (P v) (K v)) (b1 + b2) out.
Proof.
case=> w1 fits1 first [w2 fits2 second]; exists (w1 ++ w2); first by rewrite size_cat leq_add.
exact: traces_bind first second.
Qed.

(** A protocol and then a local computation. *)
Lemma within_map A B (P : nat -> program A) (f : nat -> A -> B) b mid out :
  within_at P b mid -> (forall v, v < n -> f v (mid v) = out v) ->
  within_at (fun v => let* a := P v in Halt (f v a)) b out.
Proof. by move=> first same; rewrite -[b]addn0; apply: within_bind first (within_halt _ same). Qed.

Lemma within_for_each (I : eqType) A (items : seq I) (F : nat -> I -> program A) b out :
  (forall i, i \in items -> within_at (fun v => F v i) b (out i)) ->
  within_at (fun v => for_each items (F v)) (size items * b) (fun v => [seq out i v | i <- items]).
Proof.
elim: items => [|i items IH] each /=; first exact: within_halt.
rewrite mulSn; apply: within_bind (each i (mem_head _ _)) _.
by apply: within_map (IH _) _ => // j inside; apply: each; rewrite inE inside orbT.
Qed.

End Runs.

Arguments traces_at g bits {A} P wire out : simpl never.

(** The same with the model's own limit on a word. *)
Notation traces g := (traces_at g (word_bits g)).
Notation within g := (within_at g (word_bits g)).

Corollary traces_run g A (algorithm : view -> program A) wire out limit : 0 < order g ->
  traces g (fun v => algorithm (view_of g v)) wire out -> size wire <= limit ->
  run g algorithm limit = Some (wire, mkseq out (order g)).
Proof. exact: traces_execute. Qed.

(** A run stays as it is when the network allows longer words. *)
Lemma traces_more_bits g bits more A (P : nat -> program A) wire out :
  bits <= more -> traces_at g bits P wire out -> traces_at g more P wire out.
Proof.
move=> le; elim: wire P => // traffic wire IH P [law sent /IH later].
by split=> // v /law/andP[-> /(lawful_more_bits le)].
Qed.

Lemma within_more_bits g bits more A (P : nat -> program A) b out :
  bits <= more -> within_at g bits P b out -> within_at g more P b out.
Proof. by move=> le [wire fits /(traces_more_bits le) ran]; exists wire. Qed.
