(** * The hitting set meets the contract of a blocker set *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div prime bigop zify.
From Congest Require Export BlockerContract ClosedForms.
From Congest Require Import Ancestors Broadcast TreeFacts ForestFacts Points.
From Congest Require Import HittingPoint HittingSteps HittingLoop.
From Congest Require Export HittingSetProgram.

Section Forest.
Variables (g : digraph) (h : nat) (trees : seq tree).
Hypotheses (joined_up : connected g) (h_gt0 : 0 < h) (forest : is_forest g h trees).
Local Notation n := (order g).
Local Notation D := (leader_depth g).
Local Notation paths := (paths_of n h trees).

Lemma forest_paths_shaped : all (is_path n h) paths.
Proof. by apply/allP => p /(paths_of_shape forest)[size_p *]; apply/and3P; rewrite size_p. Qed.

Lemma paths_ending_at v : v < n ->
  ending_at v paths = [seq path_to t v | t <- trees & member t v && (depth t v == h)].
Proof.
move=> lt; elim: trees => // t ts IH; rewrite paths_of_cons [LHS]filter_cat -/(ending_at v _).
rewrite -/(ending_at v (paths_of _ _ _)) IH /= /ending_at filter_map.
rewrite (@eq_in_filter _ _ (pred1 v)) => [|u]; last first.
  by rewrite mem_filter /= path_toE => /andP[/eqP-> _]; case: (h) h_gt0.
have <- : (v \in leaves n h t) = member t v && (depth t v == h).
  by rewrite !mem_filter mem_nodes lt andbT andbC.
case: ifPn => [inside|]; first by rewrite filter_pred1_uniq // !filter_uniq ?iota_uniq.
by rewrite -has_pred1 has_filter negbK => /eqP->.
Qed.

Lemma count_leaf_places v : v < n ->
  count (is_leaf_place h) (places_of n trees v) = size (ending_at v paths).
Proof.
move/paths_ending_at->; rewrite size_map size_filter count_map; apply: eq_count => t.
by rewrite /= /place_of; case: (member t v).
Qed.

Lemma leaves_learn_paths :
  within g (fun v => let mine := places_of n trees v in
                     collect_ancestors v h mine (map (fun=> 0) mine))
    (size trees * h)
    (fun v => [seq if member t v && (depth t v == h) then path_to t v else [::] | t <- trees]).
Proof.
apply: within_eq (collect_ancestors_runs g h trees [::] h_gt0 forest) _ _ => v _.
  by congr collect_ancestors; rewrite -map_comp; apply: eq_map => t; rewrite covered_by_nil if_same.
by apply: eq_map => t; rewrite covered_by_nil andbT.
Qed.

(** All nodes learn the set of HittingSteps.v, in rounds that go by D, the steps and its size. *)
Theorem find_hitting_set_runs :
  within g (fun v => find_hitting_set (view_of g v) (station_of g v) h (places_of n trees v))
    (2 * D + size trees * h + steps_taken n h paths * step_rounds n h D + 4 * D +
     size (hitting_set n h paths))
    (fun=> hitting_set n h paths).
Proof.
have ok := forest_paths_shaped.
have regroup b1 b2 b3 b4 b5 : b1 + b2 + b3 + b4 + b5 = b1 + (b2 + b3 + (b4 + b5)).
  by rewrite !addnA.
rewrite regroup {regroup}.
have total : sumn [seq count (is_leaf_place h) (places_of n trees u) | u <- iota 0 n] = size paths.
  rewrite -sum1_size -(sum_by_leaf h_gt0 _ ok); congr sumn.
  by apply/eq_in_map => v /[!mem_iota] /count_leaf_places->; rewrite sum1_size.
apply: within_bind (sum_of_all_runs _ _ joined_up _) _; rewrite total.
  exact/square_fits/few_paths.
pose picked := flatten (joined n h (size paths) paths).
pose rest := left_over n h (size paths) paths.
pose offer v := (if v == 0 then picked else [::]) ++
                (if 0 < size (ending_at v rest) then [:: v] else [::]).
apply: (@within_bind _ _ _ _ _ _ _ _ offer); last first.
  suff every : flatten (map offer (iota 0 n)) = offered n h (size paths) paths.
    have [increasing inside _] := hitting_set_hits h_gt0 ok.
    move: (size_increasing increasing inside) (broadcast_ids_runs g offer joined_up).
    by rewrite all_sort in inside; rewrite /= every size_sort => few; apply.
  rewrite /offered /leaves_of -/picked -/rest -(prednK joined_up.1) /= {1}/offer /= -catA.
  have -> from len : flatten (map offer (iota from.+1 len)) =
                     [seq v <- iota from.+1 len | 0 < size (ending_at v rest)].
    by elim: len from => //= len IH from; rewrite IH /offer /=; case: ifP.
  by case: ifP.
rewrite /=; case few: (size paths <= blocks n h).
  apply: within_halt => v /count_leaf_places->; rewrite /offer /picked /rest.
  by move: (size paths) => [|fuel] /=; rewrite ?few if_same.
apply: within_bind leaves_learn_paths _.
have short : h <= n.
  have /(mem_nth [::]) path : 0 < size paths by case: (size paths) few.
  by have [<- _ _] := paths_of_shape forest path; apply/ltnW/(path_is_short forest path).
have loop := hitting_loop_runs joined_up h_gt0 short (size paths) [::] ok (few_paths forest).
apply: within_map (within_eq loop _ _) _.
- move=> v lt; rewrite /progress_at if_same paths_ending_at //.
  congr (hitting_loop _ _ _ _ _ (Progress _ _ _)).
  elim: trees => //= t ts ->; case: andP => // -[_ /eqP deep].
  by rewrite -size_eq0 size_path_to deep -lt0n h_gt0.
- by move=> v _; reflexivity.
by [].
Qed.

End Forest.

Lemma size_paths_le n h (trees : seq tree) S :
  size trees <= S -> size (paths_of n h trees) <= S * n.
Proof. by move=> few; apply: leq_trans (size_paths_of _ _ _) (leq_mul few _). Qed.

(** The contract holds for any bound t on the steps. *)
Theorem find_hitting_set_meets_contract g h trees S t :
  connected g -> 0 < h -> is_forest g h trees -> size trees <= S ->
  steps_taken (order g) h (paths_of (order g) h trees) <= t ->
  finds_blockers find_hitting_set g h trees
    (size_after (order g) h t) (rounds_after (order g) S h t).
Proof.
move=> joined_up h_gt0 forest few steps; have ok := forest_paths_shaped g h trees forest.
have [small bounded] := hitting_set_is_small h_gt0 ok steps.
have [increasing inside hit] := hitting_set_hits h_gt0 ok.
exists (hitting_set (order g) h (paths_of (order g) h trees)); split=> //.
apply: within_le (find_hitting_set_runs g h trees joined_up h_gt0 forest) _.
have shallow : leader_depth g <= (order g).-1 by have := leader_depth_lt g joined_up; lia.
have each : step_rounds (order g) h (leader_depth g) <= step_rounds (order g) h (order g).-1.
  by rewrite /step_rounds !leq_add2r leq_add ?leq_add2r ?leq_mul.
apply: leq_add; last by apply: leq_trans small (leq_mul _ _).
by do 3!(apply: leq_add; last exact: leq_mul); apply: leq_mul.
Qed.

Corollary hitting_set_within_limits g h trees S (n := order g) :
  connected g -> 0 < h -> is_forest g h trees -> size trees <= S ->
  finds_blockers find_hitting_set g h trees (hitting_size n S h) (hitting_rounds n S h).
Proof.
move=> joined_up h_gt0 forest few; apply: find_hitting_set_meets_contract => //.
exact/(at_most_hitting_steps h_gt0 (forest_paths_shaped _ _ _ forest))/size_paths_le.
Qed.

Corollary hitting_set_within_sharp_limits g h trees S (n := order g) (t := sharp_steps S h) :
  connected g -> 0 < h -> is_forest g h trees -> size trees <= S ->
  finds_blockers find_hitting_set g h trees (size_after n h t) (rounds_after n S h t).
Proof.
move=> joined_up h_gt0 forest few; apply: find_hitting_set_meets_contract => //.
exact/(at_most_sharp_steps h_gt0 (forest_paths_shaped _ _ _ forest))/size_paths_le.
Qed.
