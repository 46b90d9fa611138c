(** * Algorithm 1 with the randomized blocker set: always right, and fast on average

    The in-trees depend on the first blocker set, but the tosses for the second do not. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq zify.
From Congest Require Import IntegerRoots SevenSteps FarPairs ExpectedRounds.
From Congest Require Export AlgorithmsRun.

Lemma tossed_blockers_run o coins call g h trees S w :
  connected g -> 0 < h -> is_forest g h trees -> size trees <= S -> order g <= w * h ->
  let draws := draws_from (order g) (call coins) in
  finds_these (fun me => tossed_blockers o (call (coins_at (self me) coins)) me) g h trees
    (greedy_size (order g) S w) (draw_rounds (set_first o) draws g h trees)
    (drawn_set (set_first o) draws g h trees).
Proof.
exact: (draw_blockers_meets_contract _ (fun v => draws_from (order g) (call (coins_at v coins)))).
Qed.

Theorem randomized_answers o g : hops o != Some 0 -> connected g ->
  exists2 rounds : seq bool -> nat,
    forall coins, answers g (fun me => randomized o (coins_at (self me) coins) me) (rounds coins) &
    coin_sum (tosses (order g)) rounds <=
      2 ^ tosses (order g) * (6 * paper_bound (hops o) (order g)).
Proof.
move=> valid joined; have [] := paper_heights_fit _ _ valid joined.1.
rewrite /answers /randomized /paper_bound /paper_bounds /paper_heights.
cbn [network_size self view_of]; set n := order g; move: (odflt _ _) (ceil_cbrt (n * n)) => h H.
move: (if hops o is Some _ then _ else _) => w tall taller wide wider.
set q := greedy_size n n w; set r := greedy_size n q _.
set half := tosses_per_set n; pose trees := trees_of g h (iota 0 n).
have forest : is_forest g h trees.
  by apply: trees_of_forest; [apply/allP => v /[!mem_iota] | rewrite size_iota].
have few : size trees <= n by rewrite size_map size_iota.
pose Q c := drawn_set (set_first o) (draws_from n c) g h trees.
have in_trees c : is_forest g H (in_trees_of g H (Q c)) /\ size (in_trees_of g H (Q c)) <= q.
  have [increasing inside _ small _] :=
    tossed_blockers_run o c id _ _ _ _ _ joined tall forest few wide.
  by rewrite size_map (in_trees_forest H inside (size_increasing increasing inside)).
pose first c := draw_rounds (set_first o) (draws_from n c) g h trees.
pose second c c' := draw_rounds (set_first o) (draws_from n c') g H (in_trees_of g H (Q c)).
have apart a b : sumn (seven_steps_bounds n h H q a r b) =
    sumn (seven_steps_bounds n h H q 0 r 0) + a + b.
  by rewrite /seven_steps_bounds /sumn /foldr; clear; lia.
exists (fun c => sumn (seven_steps_bounds n h H q (first (take half c)) r
                                          (second (take half c) (drop half c)))) => [coins|].
  have [in_forest in_few] := in_trees (take half coins).
  have runs := tossed_blockers_run o coins (take half) _ _ _ _ _ joined tall forest few wide.
  have then_ :=
    tossed_blockers_run o coins (drop half) _ _ _ _ _ joined taller in_forest in_few wider.
  exact: (seven_steps_after (staged o) joined taller runs (ex_intro _ _ then_)).
rewrite (eq_coin_sum _ (fun c => apart _ _)) [in X in _ <= X]apart 2!coin_sumD coin_sum_const.
move: (sumn _) => rest; rewrite 4!mulnDr; apply: leq_add; first apply: leq_add.
- by apply: leq_mul (leqnn _) (leq_pmull _ _).
- rewrite (coin_sum_take half half first) expnD -mulnA; apply: leq_mul (leqnn _) _.
  exact: mean_of_draw_rounds.
rewrite (coin_sum_split half half second) expnD -mulnA -coin_sum_const; apply: leq_coin_sum => c.
by have [in_forest in_few] := in_trees c; apply: mean_of_draw_rounds.
Qed.
