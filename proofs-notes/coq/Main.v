(** * Theorem 1.1

    To audit it, read congest/Model.v and the statements here; Coq checks all else. An algorithm is
    a function from a node's view to a node program, so whatever the three algorithms are, they are
    held to the model, and whatever their bounds are, they have the stated orders. The twin shows
    that they are the C++'s algorithms, and that the bounds are what `bound` prints. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
From Congest Require Import Model.
From Congest Require RandomizedRuns ClosedFormsGrow ClosedFormsOrder Sequence.
From Congest Require Components ComponentRoutes Scaling ElectionRuns.
Import Algorithms (paper, randomized, tosses, hitting_set, options, Options, hops).
Import ClosedForms (paper_bound, hitting_set_bound) Election (elect_first).

(** What node v of the component [ids] holds for the source x, in the ids of the whole graph. *)
Definition route_held (ids : seq nat) (tables : seq (seq route)) (x v : nat) : route :=
  if x \in ids then
    omap (fun r => (r.1, omap (nth 0 ids) r.2))
         (nth None (nth [::] tables (index v ids)) (index x ids))
  else None.

(** The network of the component [ids] accepts all that the nodes do, they halt together within
    [rounds] rounds, and each holds its true route from every source. A word is limited by the n and
    the W of the component itself. *)
Definition solves_component g ids (algorithm : view -> program (seq route)) (rounds : nat) : Prop :=
  exists wire tables, run (restrict g ids) algorithm rounds = Some (wire, tables) /\
    forall x v, v \in ids -> true_route g x v (route_held ids tables x v).

(** Every component of at most n nodes is solved within [bound n] rounds. *)
Definition solves (algorithm : view -> program (seq route)) (bound : nat -> nat) : Prop :=
  forall g ids n, is_component g ids -> size ids <= n -> solves_component g ids algorithm (bound n).

(** Node 0 tosses t fair coins, which no other node sees. Each of the 2^t outcomes gives the true
    routes, and the mean of their rounds is within the bound. *)
Definition solves_on_average (algorithm : seq bool -> view -> _) (bound : nat -> nat) : Prop :=
  forall g ids n, is_component g ids -> size ids <= n -> let t := tosses (size ids) in
  exists2 rounds : seq bool -> nat,
    forall coins,
      solves_component g ids (fun me => algorithm (if self me == 0 then coins else [::]) me)
                      (rounds coins) &
    \sum_(coins : t.-tuple bool) rounds coins <= 2 ^ t * bound n.

(** f is O(n^(4/3) log^e n). Both sides are cubed. *)
Definition four_thirds_and_logs (f : nat -> nat) (e : nat) : Prop :=
  exists C, forall n, 0 < n -> f n ^ 3 <= C * (n ^ 4 * (up_log 2 n).+1 ^ (e * 3)).

(** For either selection, either schedule, and any h >= 1 that the user fixes. *)
Definition claim_1_1 : Prop :=
  [/\ forall o : options, hops o != Some 0 ->
        [/\ solves (paper o) (paper_bound (hops o)),
            solves (hitting_set o) (hitting_set_bound (hops o)) &
            solves_on_average (randomized o) (fun n => 6 * paper_bound (hops o) n)],
      four_thirds_and_logs (paper_bound None) 4 &
      four_thirds_and_logs (hitting_set_bound None) 1].

Lemma component_solved g ids algorithm rounds limit : is_component g ids ->
  SevenSteps.answers (restrict g ids) algorithm rounds -> rounds <= limit ->
  solves_component g ids algorithm limit.
Proof.
move=> component [tables right [wire fits ran]] enough; have [_ [some _] _] := component.
exists wire, (mkseq tables (size ids)); split=> [|x v inside].
  exact: Sequence.traces_run some ran (leq_trans fits enough).
rewrite /route_held; case: ifP => [source|outside p /(ComponentRoutes.walk_stays component)].
  rewrite nth_mkseq ?index_mem // -{1}(nth_index 0 source).
  apply: ComponentRoutes.true_route_up; rewrite ?index_mem //.
  by apply: (right _ _).2; rewrite index_mem.
by rewrite inside outside.
Qed.

(** @proves{1.1} *)
Theorem holds_1_1 : claim_1_1.
Proof.
split; [move=> o valid | exact: ClosedFormsOrder.paper_bound_order |
        exact: ClosedFormsOrder.hitting_set_bound_order].
split=> g ids n component small; have [_ joined _] := component.
- apply: component_solved component (AlgorithmsRun.paper_answers _ _ valid joined) _.
  exact: ClosedFormsGrow.paper_bound_mono.
- apply: component_solved component (AlgorithmsRun.hitting_set_answers _ _ valid joined) _.
  exact: ClosedFormsGrow.hitting_set_bound_mono.
have [rounds answers mean] := RandomizedRuns.randomized_answers _ _ valid joined.
exists rounds => [coins|]; first exact: component_solved component (answers coins) (leqnn _).
rewrite CoinSums.coin_sumE; apply: leq_trans mean (leq_mul (leqnn _) (leq_mul (leqnn 6) _)).
exact: ClosedFormsGrow.paper_bound_mono.
Qed.

(** [hitting_set] picks its delivery from n. Either delivery would be right at any n, and the bound
    of [hitting_set] is the lower of their bounds. *)
Theorem either_delivery_solves (o : options) : hops o != Some 0 ->
  [/\ solves (Algorithms.broadcast_hitting_set o) (ClosedForms.broadcast_bound (hops o)),
      solves (Algorithms.pipelined_hitting_set o) (ClosedForms.pipelined_bound (hops o)) &
      forall n, hitting_set_bound (hops o) n =
        minn (ClosedForms.broadcast_bound (hops o) n) (ClosedForms.pipelined_bound (hops o) n)].
Proof.
move=> valid; split; last exact: ClosedFormsGrow.hitting_set_bound_is_least.
  move=> g ids n component small; have [_ joined _] := component.
  apply: component_solved component (AlgorithmsRun.broadcast_answers _ _ valid joined) _.
  exact: ClosedFormsGrow.broadcast_bound_mono.
move=> g ids n component small; have [_ joined _] := component.
apply: component_solved component (AlgorithmsRun.pipelined_answers _ _ valid joined) _.
exact: ClosedFormsGrow.pipelined_bound_mono.
Qed.

(** The hypotheses leave no node of any graph out. *)
Example premise_1_1 : hops (Options None false false) != Some 0 /\
  forall g v, v < Model.order g -> exists ids, is_component g ids /\ v \in ids.
Proof.
by split=> // g v /Components.component_of_is_component; exists (Components.component_of g v).
Qed.

(** Like [solves_component], with any distinct ids. A node's result maps each source to
    its route. *)
Definition solves_with_ids g ids (algorithm : view -> program (nat -> route)) rounds : Prop :=
  exists wire tables, run_with_ids g ids algorithm rounds = Some (wire, tables) /\
    forall x v, v \in ids -> true_route g x v (nth (fun=> None) tables (index v ids) x).

(** An election of 2(n - 1) rounds makes any algorithm work with any ids and no given leader. *)
Theorem any_ids_suffice g ids algorithm rounds : is_component g ids ->
  solves_component g ids algorithm rounds ->
  solves_with_ids g ids (elect_first algorithm) (rounds + 2 * (size ids - 1)).
Proof.
move=> component [wire [tables [/(ElectionRuns.elect_first_runs component)[flood _ ran] right]]].
by do 2!eexists; split=> [|x v /(right x)]; [exact: ran | rewrite ElectionRuns.nth_route_by_id].
Qed.

Corollary theorem_1_1_with_any_ids algorithm bound g ids (n := size ids) : solves algorithm bound ->
  is_component g ids -> solves_with_ids g ids (elect_first algorithm) (bound n + 2 * (n - 1)).
Proof. by move=> solved component; apply/(any_ids_suffice _ _ _ _ component)/solved. Qed.

Local Open Scope ring_scope.

(** Non-negative rational weights w are natural weights over one denominator d. That divides the
    length of each walk by d, and keeps the order of walks; so it keeps shortest walks and last
    edges. [k%:R] is the natural number k as a rational. *)
Theorem rational_weights_scale n (w : nat -> nat -> option rat) :
  let length u p := \sum_(arc <- zip (u :: p) p) odflt 0 (w arc.1 arc.2) in
  (forall u v x, w u v = Some x -> 0 <= x) ->
  exists d g,
    [/\ (0 < d)%N, Model.order g = n,
        forall u v, (u < n)%N -> (v < n)%N -> w u v = omap (fun k => k%:R / d%:R) (weight g u v),
        forall u p v, is_walk g u p v -> length u p = (walk_weight g u p)%:R / d%:R &
        forall u p q v, is_walk g u p v -> is_walk g u q v ->
          label_le (walk_label g u p) (walk_label g u q) <->
          (length u p < length u q) || (length u p == length u q) && (size p <= size q)%N].
Proof.
move=> length /(@Scaling.scaling_exists n)[d [g scaled]]; exists d, g; have [? ? ?] := scaled.
by split=> //; [apply: Scaling.scaled_length scaled | apply: Scaling.scaled_order scaled].
Qed.

Example a_third_and_zero_are_weights (w := fun u v => Some (if (u < v)%N then 3^-1 else 0 : rat)) :
  forall u v x, w u v = Some x -> 0 <= x.
Proof. by move=> u v x [<-]; case: ifP. Qed.
