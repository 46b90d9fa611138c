(** * The orders of the closed forms

    They are O(n^(4/3) log^4 n) for the paper, and O(n^(4/3) log n) for the hitting set. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime zify.
From Congest Require Import IntegerRoots Orders Thresholds Twelfths ClosedFormsGrow.

(** By Bernoulli's inequality, b factors of 1 + 1/b double a number. *)
Lemma powers_double b k : 0 < b -> 2 ^ k * b ^ (b * k) <= b.+1 ^ (b * k).
Proof.
have bernoulli a : (b + a) * b ^ a <= b * b.+1 ^ a.
  by elim: a => [|a]; rewrite ?addn0 // !expnS; move: (b ^ a) (b.+1 ^ a) => x y; nia.
move=> pos; case: k => [|k]; first by rewrite muln0.
by rewrite !expnM -expnMn leq_exp2r // -(leq_pmul2l pos) mulnA muln2 -addnn.
Qed.

Lemma level_of_le x : level_of x <= 12 * up_log 2 x + 1.
Proof.
rewrite level_of_twelfths addn1 !expnS /=.
move: (powers_double 12 (up_log 2 x) isT) (@up_logP 2 x isT).
have := expn_gt0 13 (12 * up_log 2 x).
by move: (12 ^ _) (13 ^ _) (2 ^ _) => a b c; nia.
Qed.

Lemma sampling_size_le h : 2 ^ sampling_bits (level_of h) <= 26 * h + 27.
Proof.
rewrite sampling_bits_twelfths; apply: leq_trans (next_power_le _) _.
set l := @level_of twelfths h; suff: ceil_div (12 * 13 ^ l) (12 ^ l) <= 13 * h.+1 by lia.
rewrite ceil_divP ?expn_gt0 //; have := level_of_twelfths h l.-1; rewrite -/l.
case: l => [|[|j]] /=; [lia | lia |].
by rewrite ltnn ![_ ^ j.+2]expnS; move: (12 ^ _) (13 ^ _) => a b; lia.
Qed.

Lemma staged_rounds_le n q : staged_rounds n q <= up_log 2 n.+1 * floor_sqrt (n * n * q).
Proof.
rewrite /staged_rounds /load_limit mulnn; move: (floor_sqrt _) (up_log _ _) => K stages.
rewrite -[in X in _ <= X](size_iota 0 stages); elim: (iota _ _) => //= s rest IH.
by rewrite mulSn leq_add // mulnC -leq_divRL ?expn_gt0 ?geq_minr.
Qed.

Lemma power_of_four k : 4 ^ k <= 2 ^ k * 2 ^ k.
Proof. by rewrite -expnMn. Qed.

(** Works out the order of a term from those of its parts. Of a minimum it takes the second part. *)
Ltac find_order :=
  let through g fact := (eapply (@order_below _ _ g); [move=> ?; exact: fact | find_order]) in
  lazymatch goal with
  | known : of_order _ ?f |- of_order _ ?f => exact known
  | |- of_order _ (fun _ => ?c) => exact (order_const c)
  | |- of_order _ (fun e => e) => exact order_exponent
  | |- of_order _ (fun e => 2 ^ (?a * e)) => exact (order_power a)
  | |- of_order _ (fun e => @?f e + @?g e) => eapply (@order_add _ _ f g); find_order
  | |- of_order _ (fun e => @?f e * @?g e) => eapply (@order_mul _ _ f g); find_order
  | |- of_order _ (fun e => floor_sqrt (@?f e)) => eapply (@order_sqrt _ f); find_order
  | |- of_order _ (fun e => up_log 2 (@?f e)) => eapply (@order_log _ f); find_order
  | |- of_order _ (fun e => (@?f e).+1) => eapply (@order_add _ _ (fun=> 1) f); find_order
  | |- of_order _ (fun e => (@?f e).-1) => through f leq_pred
  | |- of_order _ (fun e => @?f e - _) => through f leq_subr
  | |- of_order _ (fun e => @?f e %/ _) => through f leq_div
  | |- of_order _ (fun e => minn _ (@?f e)) => through f geq_minr
  | |- of_order _ (fun e => maxn (@?f e) (@?g e)) =>
      eapply (@order_below _ _ (fun e => f e + g e));
        [by move=> ?; rewrite geq_max leq_addr leq_addl | cbv beta; find_order]
  | |- of_order _ (fun e => level_of (@?f e)) =>
      let g := eval cbv beta in (fun e => 12 * up_log 2 (f e) + 1) in through g level_of_le
  | |- of_order _ (fun e => 2 ^ up_log 2 (@?f e)) =>
      let g := eval cbv beta in (fun e => 2 * f e + 1) in through g next_power_le
  | |- of_order _ (fun e => 2 ^ sampling_bits (level_of (@?f e))) =>
      let g := eval cbv beta in (fun e => 26 * f e + 27) in through g sampling_size_le
  | |- of_order _ (fun e => 4 ^ (@?f e)) =>
      let g := eval cbv beta in (fun e => 2 ^ f e * 2 ^ f e) in through g power_of_four
  | |- of_order _ (fun e => staged_rounds (@?n e) (@?q e)) =>
      let g := eval cbv beta in (fun e => up_log 2 (n e).+1 * floor_sqrt (n e * n e * q e)) in
      through g staged_rounds_le
  end.

Ltac show_order := eapply order_weaken; [find_order | vm_compute; reflexivity].

Local Notation nodes e := (2 ^ (3 * e)).

Theorem paper_bound_order : exists C, forall n, 0 < n ->
  paper_bound None n ^ 3 <= C * (n ^ 4 * (up_log 2 n).+1 ^ (4 * 3)).
Proof.
apply: order_in_n; first exact: paper_bound_mono.
have first_height : of_order (1, 0) (fun e => ceil_cbrt (nodes e)).
  by apply: order_below (order_power 1) => e; rewrite ceil_cbrtP -expnM leq_pexp2l //; lia.
have second_height : of_order (2, 0) (fun e => ceil_cbrt (nodes e * nodes e)).
  by apply: order_below (order_power 2) => e; rewrite ceil_cbrtP -expnM -expnD leq_pexp2l //; lia.
cbv beta iota zeta delta [paper_bound paper_bounds paper_heights odflt oapp seven_steps_bounds
  sumn foldr greedy_rounds greedy_steps greedy_size].
show_order.
Qed.

Lemma blocks_le n h c : n <= c * h -> blocks n h <= c.
Proof.
by rewrite /blocks ceil_divP ?expn_gt0 // => /leq_trans; apply; rewrite leq_mul // up_logP.
Qed.

Lemma hitting_rounds_le n S h (t := hitting_steps S h) (k := up_log 2 h) (l := up_log 2 n) :
  hitting_rounds n S h <=
  2 * n + S * h + t * (2 * n * (l + k).+1 + (2 ^ l + 2 ^ k) + 3 * n + 2 ^ k + blocks n h)
  + 4 * n + t.+1 * blocks n h.
Proof.
rewrite /hitting_rounds /rounds_after -/t -/k -/l; set m := _ - k; have ? := leq_pred n.
have ? : m %/ 3 <= l + k by lia.
have ? : 2 ^ m <= 2 ^ l + 2 ^ k.
  have /orP[] : (m <= l) || (m <= k) by lia.
    by move/(@leq_pexp2l 2 _ _ isT); lia.
  by move/(@leq_pexp2l 2 _ _ isT); lia.
by grow.
Qed.

(** The choice is no worse than the pipelined delivery with h = n^(1/3) log n and H = n^(2/3). *)
Theorem hitting_set_bound_order : exists C, forall n, 0 < n ->
  hitting_set_bound None n ^ 3 <= C * (n ^ 4 * (up_log 2 n).+1 ^ (1 * 3)).
Proof.
apply: order_in_n; first by move=> m n; apply: hitting_set_bound_mono.
pose h e := 2 ^ (1 * e) * e.+1; pose H e := 2 ^ (2 * e).
pose q e := hitting_size (nodes e) (nodes e) (h e).
have order_h : of_order (1, 1) (fun e => h e) by rewrite /h; show_order.
have order_H : of_order (2, 0) (fun e => H e) by rewrite /H; show_order.
have few_steps S height : of_order (3, 0) (fun e => S e) -> of_order (3, 0) (fun e => height e) ->
    of_order (0, 1) (fun e => hitting_steps (S e) (height e)).
  by move=> ? ?; eapply order_below; [move=> e; apply: shrinkings_le | cbv beta; show_order].
have first_steps : of_order (0, 1) (fun e => hitting_steps (nodes e) (h e)).
  by apply: few_steps; show_order.
have first_blocks : of_order (2, 0) (fun e => e.+1 * blocks (nodes e) (h e)).
  apply: (@order_below _ _ (fun e => H e + e.+1)); last by show_order.
  move=> e; apply: (@leq_trans (e.+1 * (H e %/ e.+1).+1)); last by lia.
  apply: leq_mul => //; apply: blocks_le; rewrite /h mulnCA [3 * e]mulSn expnD mul1n.
  by rewrite leq_mul2l (ltnW (ltn_ceil (H e) (ltn0Sn e))) orbT.
have first_size :
    of_order (2, 0) (fun e => (hitting_steps (nodes e) (h e)).+1 * blocks (nodes e) (h e)).
  have [C bound] := first_steps.
  apply: (@order_below _ _ (fun e => C.+1 * (e.+1 * blocks (nodes e) (h e)))); last by show_order.
  by move=> e; rewrite mulnA leq_mul //; have := bound e; rewrite /= mul1n expn1; lia.
have ? : of_order (2, 0) (fun e => blocks (nodes e) (h e)).
  by apply: order_below first_blocks => e; apply: leq_pmull.
have order_q : of_order (2, 0) (fun e => q e).
  by apply: order_below first_size => e; apply: geq_minr.
have second_steps : of_order (0, 1) (fun e => hitting_steps (q e) (H e)).
  by apply: few_steps; show_order.
have second_blocks : of_order (1, 0) (fun e => blocks (nodes e) (H e)).
  by apply: order_below (order_power 1) => e; rewrite blocks_le // -expnD leq_pexp2l //; lia.
have ? : of_order (4, 1) (fun e => hitting_rounds (nodes e) (nodes e) (h e)).
  by eapply order_below; [move=> e; apply: hitting_rounds_le | cbv beta; show_order].
have ? : of_order (4, 1) (fun e => hitting_rounds (nodes e) (q e) (H e)).
  by eapply order_below; [move=> e; apply: hitting_rounds_le | cbv beta; show_order].
have ? : of_order (1, 1) (fun e => hitting_size (nodes e) (q e) (H e)).
  by rewrite /hitting_size /size_after; show_order.
apply: (@order_below _ _ (fun e => sumn (seven_steps_bounds (nodes e) (h e) (H e) (q e)
  (hitting_rounds (nodes e) (nodes e) (h e)) (hitting_size (nodes e) (q e) (H e))
  (hitting_rounds (nodes e) (q e) (H e))))).
  move=> e; rewrite hitting_set_bound_is_least; apply: leq_trans (geq_minr _ _) _.
  by apply: (pipelined_heights_are_best None _ (h e) (H e)); rewrite ?muln_gt0 ?expn_gt0.
cbv beta iota zeta delta [seven_steps_bounds sumn foldr]; show_order.
Qed.
