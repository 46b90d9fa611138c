(** * The election on the network with any ids, and an algorithm after it

    The flood leaves the sorted ids at every node. From then on, each round of the network with ids
    is a round of the network with ranks, with the two ends of every message renamed. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path prime.
From Congest Require Import Mail Components ComponentRoutes Election ElectionQueues.

Set Implicit Arguments.
Unset Strict Implicit.

Definition traffic_from A (nodes : seq (nat * program A)) : seq envelope :=
  [seq (node.1, m.1, m.2) | node <- nodes, m <- outbox_of node.2].

Lemma execute_halted A g bits limit (nodes : seq (nat * program A)) :
  all (fun node => result_of node.2) nodes ->
  execute g bits limit nodes = Some ([::], pmap (fun node => result_of node.2) nodes).
Proof. by case: limit => [|limit] /= ->. Qed.

Lemma execute_round A g bits limit (nodes : seq (nat * program A)) : 0 < size nodes ->
  all (fun node => ~~ result_of node.2 && lawful g bits node.1 (outbox_of node.2)) nodes ->
  execute g bits limit.+1 nodes =
  omap (fun later => (traffic_from nodes :: later.1, later.2)) (execute g bits limit
    [seq (node.1, resume node.2 (inbox_of (traffic_from nodes) node.1)) | node <- nodes]).
Proof.
move=> some law /=; rewrite law; case: ifP => //.
by case: nodes some law => //= node ? _ /andP[/andP[/negbTE->]].
Qed.

Section Component.
Variables (g : digraph) (ids : seq nat).
Hypothesis component : is_component g ids.
Local Notation n := (size ids).
Local Notation part := (restrict g ids).
Local Notation id_of := (nth 0 ids).
Local Notation bits := (bits_for (last 0 ids + 1) (greatest_weight part)).

Let increasing : subseq ids (iota 0 (order g)). Proof. by case: component. Qed.
Let distinct : uniq ids. Proof. exact: subseq_uniq increasing (iota_uniq _ _). Qed.
Let some_node : 0 < n. Proof. by case: component => _ []. Qed.

(** ** The limit on a word *)

Lemma le_last_id v : v \in ids -> v <= last 0 ids.
Proof.
move=> inside; rewrite -nth_last -(nth_index 0 inside).
by apply: (name_mono component); rewrite -1?ltnS prednK ?index_mem.
Qed.

Lemma id_is_word v : v \in ids -> word_fits bits v.
Proof.
move/le_last_id; rewrite -ltnS -[(last _ _).+1]addn1 => /leq_trans; apply.
by apply: leq_trans (@up_logP 2 _ isT) _; rewrite leq_exp2l // -addnA mulSn -addnA leq_addr.
Qed.

Lemma ranks_need_no_more_bits : word_bits part <= bits.
Proof.
rewrite /word_bits 2!leq_add2r leq_mul // leq_up_log // -[X in _ <= X](size_iota 0).
by apply: uniq_leq_size distinct _ => v /le_last_id; rewrite mem_iota add0n addn1.
Qed.

(** ** The flood *)

Definition near (v : nat) : seq nat := [seq u <- ids | linked g v u].

Definition flood_traffic (queue : nat -> id_queue) : seq envelope :=
  [seq (v, m.1, m.2) | v <- ids, m <- forward_next (near v) (queue v)].

Fixpoint queue (r v : nat) : id_queue :=
  if r is before.+1
  then after_round (queue before v) (ids_in (inbox_of (flood_traffic (queue before)) v))
  else IdQueue [::] [:: v].

Lemma flood_arrives r v x : v \in ids ->
  x \in ids_in (inbox_of (flood_traffic (queue r)) v) <->
  exists2 u, u \in ids & linked g u v && (x \in take 1 (waiting (queue r u))).
Proof.
move=> inside; rewrite /ids_in /inbox_of -map_comp; split.
  case/mapP=> e; rewrite mem_filter => /andP[/eqP<- /allpairsPdep[u [m [in_u sent ->]]]] ->.
  exists u => //; move: sent; rewrite /forward_next; case: (waiting _) => // y rest /mapP[w].
  by rewrite mem_filter => /andP[link _] -> /=; rewrite link mem_head.
case=> u in_u /andP[link head]; apply/mapP; exists (u, v, [:: Some x]) => //.
rewrite mem_filter eqxx /=; apply/allpairsPdep; exists u, (v, [:: Some x]); split=> //.
move: head; rewrite /forward_next; case: (waiting _) => //= y rest; rewrite take0 inE => /eqP->.
by apply/mapP; exists v; rewrite // mem_filter link.
Qed.

Lemma flood_lawful r v : v \in ids -> lawful g bits v (forward_next (near v) (queue r v)).
Proof.
move=> inside; have := @heard_only_ids g ids queue _ (fun=> erefl) (fun _ _ => erefl) flood_arrives.
move/(_ r v inside); rewrite /forward_next /heard; case: (waiting _) => // x rest only.
apply: lawful_to_each; [exact: filter_uniq | exact: filter_all |].
by rewrite one_word_fits id_is_word // only // mem_cat mem_head orbT.
Qed.

(** After the election, every node v goes on with [next v ids]. *)
Theorem flood_executes A (next : nat -> seq nat -> program A) limit wire results :
  execute g bits limit [seq (v, next v ids) | v <- ids] = Some (wire, results) ->
  exists2 flood, size flood = election_rounds n &
    execute g bits (limit + election_rounds n)
      [seq (v, bind (flood_ids (near v) (election_rounds n) (queue 0 v)) (next v)) | v <- ids] =
    Some (flood ++ wire, results).
Proof.
move=> ran; suff: forall k r, r + k = election_rounds n -> exists2 flood, size flood = k &
    execute g bits (limit + k)
      [seq (v, bind (flood_ids (near v) k (queue r v)) (next v)) | v <- ids] =
    Some (flood ++ wire, results) by apply.
elim=> [|k IH] r total.
  exists [::] => //; rewrite addn0 -ran; congr execute; apply/eq_in_map => v inside /=.
  rewrite -[r]addn0 total.
  by rewrite (@all_ids_heard g ids component queue _ (fun=> erefl) (fun _ _ => erefl)
    flood_arrives).
have [|flood <- later] := IH r.+1; first by rewrite addSnnS.
exists (flood_traffic (queue r) :: flood) => //; rewrite (addnS limit) execute_round ?size_map //.
  rewrite /traffic_from -!map_comp -[flatten _]/(flood_traffic (queue r)).
  rewrite -[RHS]/(omap (fun later => (flood_traffic (queue r) :: later.1, later.2))
                    (Some (flood ++ wire, results))) -later.
  by congr (omap _ (execute _ _ _ _)); apply: eq_map => v /=; case: (inbox_of _ _).
by rewrite all_map; apply/allP => v; apply: flood_lawful.
Qed.

(** ** From ranks to ids *)

Definition mail_by_id (messages : mail) : mail := [seq (id_of m.1, m.2) | m <- messages].
Definition envelope_by_id (e : envelope) : envelope := (id_of e.1.1, id_of e.1.2, e.2).
Definition node_by_id (node : nat * program (seq route)) := (id_of node.1, by_rank ids node.2).
Definition among_ranks (e : envelope) : bool := (e.1.1 < n) && (e.1.2 < n).

Lemma outbox_by_rank p : outbox_of (by_rank ids p) = mail_by_id (outbox_of p).
Proof. by case: p. Qed.

Lemma lawful_by_id i outbox :
  lawful part (word_bits part) i outbox -> lawful g bits (id_of i) (mail_by_id outbox).
Proof.
case/(lawful_more_bits ranks_need_no_more_bits)/andP => once /allP each; apply/andP; split.
  rewrite /unzip1 -map_comp (map_comp id_of fst) map_inj_in_uniq // => j k.
  move=> /mapP[a /each/andP[/linked_lt[_ ?] _] ->] /mapP[b /each/andP[/linked_lt[_ ?] _] ->].
  by move/eqP; rewrite nth_uniq // => /eqP.
rewrite all_map; apply/allP => m /each/andP[link fits]; have [? ?] := linked_lt link.
by apply/andP; split=> //=; rewrite -linked_restrict.
Qed.

Lemma traffic_by_id nodes :
  traffic_from (map node_by_id nodes) = map envelope_by_id (traffic_from nodes).
Proof.
rewrite /traffic_from; elim: nodes => //= node nodes ->.
by rewrite map_cat outbox_by_rank -!map_comp.
Qed.

Lemma resume_by_id traffic i p : all among_ranks traffic -> i < n ->
  resume (by_rank ids p) (inbox_of (map envelope_by_id traffic) (id_of i)) =
  by_rank ids (resume p (inbox_of traffic i)).
Proof.
move=> ranks lt; set inbox := inbox_of _ (id_of i).
have <- : [seq (index m.1 ids, m.2) | m <- inbox] = inbox_of traffic i.
  rewrite /inbox /inbox_of; elim: traffic ranks {inbox} => //= e s IH /andP[/andP[? ?] /IH].
  by rewrite nth_uniq //; case: ifP => //= _ ->; rewrite index_uniq.
by case: p => //= outbox sleep next; case: inbox sleep => [|? ?] [].
Qed.

Theorem ranked_executes limit nodes wire tables : all (fun node => node.1 < n) nodes ->
  execute part (word_bits part) limit nodes = Some (wire, tables) ->
  execute g bits limit (map node_by_id nodes) =
  Some (map (map envelope_by_id) wire, map (route_by_id ids) tables).
Proof.
elim/ltn_ind: limit nodes wire => limit IH nodes wire ranks.
have [halted|running] := boolP (all (fun node => result_of node.2) nodes).
  rewrite !execute_halted //; last by rewrite all_map; apply: sub_all halted => -[? []].
  by case=> <- <-; congr (Some (_, _)); elim: (nodes) => //= -[? []] //= ? ? ->.
case: limit IH => [|limit] IH; rewrite [LHS]/= (negbTE running) //; case: ifP => // law.
rewrite -/(traffic_from nodes); case later: (execute part _ _ _) => [[rest ?]|] // [<- same].
rewrite execute_round; first last.
- by rewrite all_map; apply: sub_all law => -[i []] // outbox ? ? /lawful_by_id.
- by rewrite size_map; case: (nodes) running.
have among : all among_ranks (traffic_from nodes).
  rewrite /traffic_from; elim: (nodes) law => //= node s more /andP[/and3P[_ _ near] /more].
  by rewrite all_cat all_map => ->; rewrite andbT; apply: sub_all near => m /andP[/linked_lt/andP].
move: later; rewrite same traffic_by_id => /IH; rewrite all_map => /(_ (ltnSn _) ranks).
set expected := map node_by_id _; set resumed := map _ (map node_by_id nodes).
suff -> : resumed = expected by move->.
rewrite /resumed /expected; move: (traffic_from nodes) among => traffic among.
by elim: (nodes) ranks => //= node s more /andP[lt /more->]; rewrite resume_by_id.
Qed.

(** ** Both together *)

Local Notation own_links v := [seq Link u (weight g v u) (weight g u v) | u <- near v].

Lemma view_by_rank i : i < n ->
  ranked_view ids (View (id_of i) n (own_links (id_of i))) = view_of part i.
Proof.
move=> lt; rewrite /ranked_view /view_of /= index_uniq //; congr View.
have -> : near (id_of i) = map id_of (neighbours part i).
  rewrite /near -[X in filter _ X](mkseq_nth 0) filter_map; congr map.
  by apply: eq_in_filter => j /[!mem_iota] lt_j; rewrite linked_restrict.
rewrite -!map_comp; apply/eq_in_map => j /[!mem_neighbours] /linked_lt[_ lt_j] /=.
by rewrite index_uniq.
Qed.

(** The run with ids is the flood, followed by the run with ranks. *)
Theorem elect_first_runs algorithm limit wire tables :
  run part algorithm limit = Some (wire, tables) ->
  exists2 flood, size flood = election_rounds n &
    run_with_ids g ids (elect_first algorithm) (limit + election_rounds n) =
    Some (flood ++ map (map envelope_by_id) wire, map (route_by_id ids) tables).
Proof.
pose next v known := by_rank known (algorithm (ranked_view known (View v n (own_links v)))).
move/ranked_executes; rewrite all_map -map_comp.
have -> : [seq node_by_id (i, algorithm (view_of part i)) | i <- iota 0 n] =
          [seq (v, next v ids) | v <- ids].
  rewrite -[X in _ = map _ X](mkseq_nth 0) -map_comp.
  by apply/eq_in_map => i /[!mem_iota] lt; rewrite /= /next view_by_rank.
move=> ran; have [|flood long whole] := flood_executes (ran _).
  by apply/allP => i /[!mem_iota].
exists flood; rewrite // -whole; congr execute; apply: eq_map => v.
by rewrite /elect_first /elect [links _]/= -map_comp map_id.
Qed.

End Component.

Lemma nth_route_by_id ids tables i x :
  nth (fun=> None) (map (route_by_id ids) tables) i x = route_by_id ids (nth [::] tables i) x.
Proof. by elim: tables i => [|? ? IH] [|i] //=; rewrite /route_by_id nth_nil if_same. Qed.
