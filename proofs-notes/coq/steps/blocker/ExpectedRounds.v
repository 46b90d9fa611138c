(** * The expected rounds of Algorithm 2

    Whatever came before it, a step makes at most 16 draws on average, and gives up with probability
    at most 1/64. By Wald's identity the same ratios hold for all steps together, although their
    number depends on the draws. Only the steps that give up escape the count of Lemma 3.9. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime zify.
From Congest Require Export DrawBlockers CoinSums.
From Congest Require Import BlockerSetRuns GoodSetDrawRuns DrawOutcomes GoodPoints ForestFacts.
From Congest Require Import Thresholds Twelfths Points.

Set Implicit Arguments.
Unset Strict Implicit.

Section Wald.

(** Step t has group t of the tosses to itself, and [choose] says what it takes. *)
Variables (n k : nat) (paths : seq (seq nat)) (choose : seq bool -> seq (seq nat) -> seq nat).
Hypothesis chooses : forall coins open, best_or_good n open (choose coins open).

Let pick coins t := choose (toss_group k t coins).
Notation steps coins := (step_count n paths (pick coins)).
Notation open_before coins := (open_at paths (pick coins)).

Lemma open_depends_on_past coins t : open_before (take (t * k) coins) t = open_before coins t.
Proof.
suff: forall u, u <= t -> open_before (take (t * k) coins) u = open_before coins u by apply.
elim=> // u IH lt.
by rewrite !open_atS /taken_at (IH (ltnW lt)) /pick toss_group_take.
Qed.

Lemma step_is_made coins t : (t < steps coins) = work_remains n (open_before coins t).
Proof.
case: ltnP => [/work_at//|/subnK<-]; apply/esym/negbTE; elim: (t - _) => [|later].
  exact: (@no_work_at_end n paths (pick coins) (fun _ _ _ => chooses _ _)).
apply: contra; rewrite addSn open_atS; apply: sub_has => v /=; rewrite -!has_count.
by case/hasP=> p /(mem_subseq (filter_subseq _ _)) inside on; apply/hasP; exists p.
Qed.

Theorem mean_over_steps a b (cost : seq bool -> seq (seq nat) -> nat) :
  (forall open, work_remains n open -> a * coin_sum k (cost^~ open) <= 2 ^ k * b) ->
  a * coin_sum (n * k)
        (fun c => sumn [seq cost (toss_group k t c) (open_before c t) | t <- iota 0 (steps c)])
  <= b * coin_sum (n * k) (fun c => steps c).
Proof.
move=> each; suff /(_ n (leqnn n)) : forall m, m <= n ->
    coin_sum (n * k) (fun c => a * sumn [seq cost (toss_group k t c) (open_before c t)
                                        | t <- iota 0 (minn m (steps c))])
    <= coin_sum (n * k) (fun c => b * minn m (steps c)).
  by rewrite -!coin_sumM; congr (_ <= _); apply: eq_coin_sum => c;
    rewrite (minn_idPr (step_count_le _ _ _)).
elim=> [_|m IH lt]; first by apply: leq_coin_sum => c; rewrite min0n !muln0.
pose made past := work_remains n (open_before past m).
have one_more c : minn m.+1 (steps c) = if made (take (m * k) c) then m.+1 else minn m (steps c).
  by rewrite /made open_depends_on_past -step_is_made; move: (steps c) => s; case: ifP; clear; lia.
have so_far c : made (take (m * k) c) -> minn m (steps c) = m.
  by rewrite /made open_depends_on_past -step_is_made => /ltnW/minn_idPl.
pose paid past coins := if made past then a * cost coins (open_before past m) else 0.
pose allowed past (_ : seq bool) := if made past then b else 0.
have last_step past : coin_sum k (paid past) <= coin_sum k (allowed past).
  rewrite /paid /allowed; case work: (made past) => //.
  by rewrite coin_sumM coin_sum_const each.
have := leq_add (IH (ltnW lt)) (leq_coin_sum_group lt last_step).
rewrite -!coin_sumD; congr (_ <= _); apply: eq_coin_sum => c; rewrite one_more /paid /allowed.
  case: ifP => [/so_far->|_]; last exact: addn0.
  by rewrite open_depends_on_past -[m.+1]addn1 iotaD map_cat sumn_cat /= addn0 mulnDr.
by case: ifP => [/so_far->|_]; rewrite ?addn0 // mulnSr.
Qed.

End Wald.

Section OneStep.
Variables (set_first : bool) (n : nat) (open : seq (seq nat)).
Hypothesis work : work_remains n open.

Notation M := (step_points n open).
Notation good := (point_is_good n open).
Notation points coins := (drawn_points set_first (fun=> step_draw n coins) n 0 open).

Lemma points_fit_tosses : exists2 m, m <= tosses_per_draw n & M = 2 ^ m.
Proof.
exists (maxn (up_log 2 (size (heavy_nodes n open))) (2 * label_bits n open)); last first.
  rewrite /step_points /point_count -[4]/(2 ^ 2) -expnM.
  by move: (up_log _ _) (2 * _) => x y; rewrite /maxn ltn_exp2l //; case: ifP.
rewrite geq_max (leq_trans _ (leq_addr _ _)) ?leq_up_log ?size_heavy //=.
rewrite (leq_trans _ (leq_addl _ _)) // leq_mul // label_bitsE leq_sampling_bits // phaseE.
apply: leq_level_of; rewrite largest_le all_map; apply/allP => p _ /=.
exact: leq_trans (count_size _ _) (size_heavy _ _).
Qed.

(** A bound on a mean over the sequences of points holds for the tosses too. *)
Lemma mean_over_points a b (f : seq nat -> nat) : ~~ single_node_suffices n open ->
  a * sumn (map f (outcomes M 1000)) <= b * M ^ 1000 ->
  a * coin_sum (tosses_per_step n) (fun c => f (points c)) <= 2 ^ tosses_per_step n * b.
Proof.
rewrite /drawn_points /draw_limit /tosses_per_step => ->; move: 1000 => t.
have [m fits ->] := points_fit_tosses => le.
rewrite -(@leq_pmul2l ((2 ^ m) ^ t)) ?expn_gt0 // mulnCA draws_uniform //.
by rewrite mulnCA [X in _ <= X]mulnCA leq_mul // [X in _ <= X]mulnC.
Qed.

Lemma mean_draws_of_step :
  1 * coin_sum (tosses_per_step n) (fun c => draws_until good (points c))
  <= 2 ^ tosses_per_step n * 16.
Proof.
have [suffices_|needed] := boolP (@single_node_suffices twelfths n open).
  rewrite mul1n -coin_sum_const; apply: leq_coin_sum => c; apply: leq_trans (geq_minr _ _) _.
  by rewrite size_map size_iota suffices_; case: set_first.
apply: (mean_over_points needed); rewrite mul1n; move: 1000 => t.
exact: leq_trans (mean_draws (good_points_abound n open work needed) t) (leq_mul _ (leqnn _)).
Qed.

Lemma chance_of_giving_up :
  64 * coin_sum (tosses_per_step n) (fun c => gives_up n open (pick_among n open (points c)))
  <= 2 ^ tosses_per_step n * 1.
Proof.
have [suffices_|needed] := boolP (@single_node_suffices twelfths n open).
  by rewrite /gives_up suffices_ (coin_sum_const _ 0) !muln0.
apply: leq_trans (@mean_over_points 64 1 (fun drawn => ~~ has good drawn) needed _).
  apply: leq_mul (leqnn _) (leq_coin_sum _ _) => c.
  by case: (gives_up _ _ _) (@pick_gives_up n open (points c)) => // /(_ isT)/andP[_ ->].
have : 64 * 7 ^ 1000 < 8 ^ 1000.
  by refine (@powers_in_binary 64 1 7 8 1000 _); vm_compute; reflexivity.
move: 1000 => t /(bad_outcomes_rare (good_points_abound n open work needed)) rare.
by rewrite mul1n sumn_count; apply/ltnW/rare/step_points_gt0.
Qed.

End OneStep.

Section Loop.
Variables (set_first : bool) (g : digraph) (h : nat) (trees : seq tree).
Hypotheses (joined : connected g) (h_gt0 : 0 < h) (forest : is_forest g h trees).

Notation n := (order g).
Notation paths := (paths_of n h trees).
Notation pick coins := (pick_by_draws set_first (draws_from n coins) n).
Notation steps coins := (step_count n paths (pick coins)).
Notation summed := (coin_sum (tosses_per_set n)).

Let picks coins t open (_ : work_remains n open) : best_or_good n open (pick coins t open) :=
  pick_best_or_good _ _ _.
Let shape p := @paths_of_shape g h trees p forest.
Let over_steps := @mean_over_steps n (tosses_per_step n) paths
  (fun c => pick_by_draws set_first (fun=> step_draw n c) n 0) (fun _ _ => pick_best_or_good _ _ _).

Lemma mean_of_all_draws :
  summed (fun c => all_draws set_first (draws_from n c) n paths) <= 16 * summed (fun c => steps c).
Proof.
rewrite -[X in X <= _]mul1n.
exact: (over_steps (cost := fun c => draws_made set_first (fun=> step_draw n c) n 0)
                   (@mean_draws_of_step set_first n)).
Qed.

Lemma mean_of_steps_given_up :
  64 * summed (fun c => steps_given_up n paths (pick c)) <= summed (fun c => steps c).
Proof.
rewrite -[X in _ <= X]mul1n; apply: leq_trans (over_steps (@chance_of_giving_up set_first n)).
by apply: leq_mul (leqnn _) (leq_coin_sum _ _) => c; rewrite sumn_count.
Qed.

Variables (S w : nat).
Hypotheses (few : size trees <= S) (wide : n <= w * h).

Lemma mean_of_steps :
  63 * summed (fun c => steps c) <= 64 * (2 ^ tosses_per_set n * greedy_steps n S h w).
Proof.
have : summed (fun c => steps c) <=
    summed (fun c => greedy_steps n S h w + steps_given_up n paths (pick c)).
  apply: leq_coin_sum => c; apply: (steps_within_bound (@picks c) h_gt0 shape _ wide).
  exact: leq_trans (size_paths_of _ _ _) (leq_mul few (leqnn _)).
rewrite coin_sumD coin_sum_const; move: mean_of_steps_given_up.
by move: (summed _) (summed _) (2 ^ _ * _); clear; lia.
Qed.

(** On average, Algorithm 2 takes at most six times the worst case of Algorithm 2'. *)
Theorem mean_of_draw_rounds :
  summed (fun c => draw_rounds set_first (draws_from n c) g h trees)
  <= 2 ^ tosses_per_set n * (6 * greedy_rounds n S h w).
Proof.
rewrite /draw_rounds /greedy_rounds; set fixed := 5 * _ + _ + _; set per_draw := _ + 7 * _ + n.
set worst := 6 * (S * h) + _ + _ + _.
have shallow : leader_depth g <= n.-1 by have := leader_depth_lt g joined; clear; lia.
have short := leq_mul few (leqnn h).
have step : 64 * (fixed + 16 * per_draw) <= 63 * (6 * worst).
  by rewrite /fixed /per_draw /worst; move: (maxn _ _); clear -short shallow; lia.
have last : size trees * h + 2 * leader_depth g <= S * h + 2 * n.-1.
  by clear -short shallow; lia.
rewrite coin_sumD coin_sum_const coin_sumD !coin_sumM; clearbody fixed per_draw worst.
move: mean_of_steps mean_of_all_draws; move: (summed _) (summed _) => s d.
move: (2 ^ _) (greedy_steps _ _ _ _) => N most /(leq_mul step) + /(leq_mul (leqnn per_draw)).
by have := leq_mul (leqnn N) last; clear; lia.
Qed.

End Loop.
