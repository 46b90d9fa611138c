(** * The nodes take the steps of HittingSteps.v

    Each path is held by its leaf alone, so the sums that reach the leader are sums over all open
    paths. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime bigop zify.
From Congest Require Import Convergecast IntegerRoots ClosedForms TreeFacts Points.
From Congest Require Import HittingSetProgram HittingPoint HittingSteps.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma find_iota (P : pred nat) z from len : (forall x, x < z -> ~~ P x) -> P z -> from <= z ->
  find P (iota from len) = minn len (z - from).
Proof.
move=> before at_z; elim: len from => [|len IH] from /=; first by rewrite min0n.
rewrite leq_eqVlt => /predU1P[->|lt]; first by rewrite at_z subnn minn0.
by rewrite (negbTE (before _ lt)) IH //; lia.
Qed.

(** The rounds of one step, if the leader's tree has depth D. *)
Definition step_rounds (n h D : nat) : nat :=
  let k := up_log 2 h in let m := degree_for n k in
  2 * D * (m %/ 3).+1 + 2 ^ m + 3 * D + 2 ^ k + blocks n h.

Section Loop.
Variables (g : digraph) (h : nat).
Hypotheses (joined_up : connected g) (h_gt0 : 0 < h).
Local Notation n := (order g).
Local Notation D := (leader_depth g).
Local Notation k := (up_log 2 h).
Local Notation sp := (space_of n k).
Local Notation Z := (2 ^ degree_for n k).
Local Notation a := (blocks n h).
Local Notation shaped := (all (is_path n h)).

Lemma sum_by_leaf (f : seq nat -> nat) paths : shaped paths ->
  sumn [seq \sum_(p <- ending_at v paths) f p | v <- iota 0 n] = \sum_(p <- paths) f p.
Proof.
move=> /allP ok; rewrite sumn_map; under eq_bigr do rewrite big_filter big_mkcond.
rewrite exchange_big; apply: eq_big_seq => p /ok/(leaf_on_path h_gt0)[_ lt].
rewrite -[RHS](sum_at (fun=> f p) lt); apply: eq_bigr => v _.
by rewrite eq_sym mulnbl.
Qed.

(** A step is taken only while a path is open, and a path has h nodes. *)
Hypothesis short : h <= n.

Lemma offset_count_le : 2 ^ k <= 2 * n.
Proof.
have [large|] := ltnP 1 h; last by case: (h) h_gt0 short => [|[|]] //; rewrite up_log1; lia.
by rewrite -[k]prednK ?up_log_gt0 // expnS leq_mul // (leq_trans _ short) // ltnW // up_log_gtn.
Qed.

Lemma block_count_fits : in_word g Z.
Proof.
apply/fits_below/(@leq_ltn_trans (2 ^ up_log 2 n)).
  by rewrite leq_exp2l // /degree_for; have := leq_up_log 2 short; lia.
apply: leq_trans (leq_pmulr _ _) => //; have := @leq_pexp2l (2 ^ up_log 2 n) 1 4 (expn_gt0 _ _) isT.
by move: (2 ^ up_log 2 n) (expn_gt0 2 (up_log 2 n)) => N; rewrite expn1; move: (N ^ 4); clear; lia.
Qed.

Lemma path_sums_run (F : seq (seq nat) -> nat -> nat) f from len paths :
  (forall ps i, F ps i = \sum_(p <- ps) f i p) -> shaped paths -> 0 < len ->
  (forall i, F paths i <= n * n * n) ->
  within g (fun v => sums_to_leader (station_of g v) (map (F (ending_at v paths)) (iota from len)))
    (D + len) (fun v => if v == 0 then map (F paths) (iota from len) else [::]).
Proof.
move=> adds ok some small; pose values v := map (F (ending_at v paths)) (iota from len).
have total i : i < len -> sumn [seq nth 0 (values u) i | u <- iota 0 n] = F paths (from + i).
  move=> lt; rewrite adds -(sum_by_leaf _ ok); congr sumn.
  by apply: eq_map => u; rewrite (nth_map 0) ?size_iota // nth_iota // adds.
apply: within_le (leq_subr 1 _).
apply: within_eq (sums_to_leader_runs g len values joined_up some _ _) _ _ => // [v _|i|v _].
- by rewrite size_map size_iota.
- by move/total->; apply: cube_fits.
congr (if _ then _ else _); rewrite -[from]addn0 iotaDl -map_comp.
by apply/eq_in_map => i /[!mem_iota] /total.
Qed.

Lemma search_block_runs paths batches from limit (z := chosen_block n h paths) :
  shaped paths -> size paths <= n * n ->
  0 < batches -> from <= z -> from < limit -> z < limit * 8 ^ batches.-1 ->
  within g (fun v => search_block sp h (station_of g v) (size paths) (ending_at v paths)
                                  batches from limit)
    (2 * D * batches + (Z - from)) (fun=> z).
Proof.
move=> ok few; have [lt_z at_z] := some_block_reaches_mean ok; rewrite -/z in lt_z at_z.
have before x : x < z -> ~~ reaches_mean sp h (size paths) (meetings sp paths x).
  by move=> lt; have := before_find 0 lt; rewrite nth_iota ?(ltn_trans lt) // => ->.
clearbody z; elim: batches from limit => // batches IH from limit _ started wide /= enough.
set upto := minn Z limit; have between : from < upto <= Z by lia.
apply: (@within_le _ _ _ _ (D + (upto - from) + (D + (2 * D * batches + (Z - upto))))); last by lia.
apply: within_bind (path_sums_run (F := meetings sp) _ _ ok _ _) _ => [ps i||i|].
- exact: sumn_map.
- by lia.
- apply: leq_trans (leq_mul few short); rewrite /meetings.
  elim: (paths) ok => //= p ps IHps /andP[/and3P[/eqP size_p _ _] /IHps].
  by rewrite mulSn; apply: leq_add; rewrite (leq_trans (size_undup _)) // size_map size_p.
apply: within_bind (announce_runs _ _ joined_up _) _ => /= [_|].
  rewrite one_word_fits (word_le block_count_fits) // size_map size_iota.
  by case: ifP => //; lia.
rewrite /number_at /= find_map (find_iota _ before at_z started) size_map size_iota.
have [inside|beyond] := ltnP z upto.
  have -> : minn (upto - from) (z - from) = z - from by lia.
  by rewrite ltn_sub2r ?subnKC ?(ltn_eqF lt_z) //; [apply: within_halt | lia].
have -> : minn (upto - from) (z - from) = upto - from by lia.
rewrite ltnn eqxx; case: batches IH enough => [|batches] IH; rewrite ?expnS => enough; first by lia.
by apply: IH => //=; lia.
Qed.

(** What node v holds when [paths] are open and the leader has chosen [Q]. *)
Definition progress_at (paths : seq (seq nat)) (Q : seq nat) (v : nat) : progress :=
  Progress (size paths) (ending_at v paths) (if v == 0 then Q else [::]).

Lemma hitting_step_runs paths Q : shaped paths -> size paths <= n * n ->
  within g (fun v => hitting_step sp h a (station_of g v) (progress_at paths Q v))
    (step_rounds n h D) (progress_at (left_open n h paths) (Q ++ joining n h paths)).
Proof.
move=> ok few; set m := degree_for n k; set z := chosen_block n h paths.
have small x : x <= size paths -> x <= n * n * n.
  by move/leq_trans; apply; apply: leq_trans few (leq_pmulr _ joined_up.1).
apply: (@within_le _ _ _ _ (2 * D * (m %/ 3).+1 + (Z - 0) + (D + 2 ^ k + (D + (D + a)))));
  last by rewrite /step_rounds -/m; lia.
apply: within_bind (search_block_runs (limit := 4) ok few _ _ _ _) _ => //.
  apply: leq_trans (some_block_reaches_mean ok).1 _.
  by rewrite -[4]/(2 ^ 2) -[8]/(2 ^ 3) -expnM -expnD leq_exp2l //= -/m; lia.
pose cover ps y := count (fun ys => y \in ys) (map (offsets sp z) ps).
apply: within_bind (path_sums_run (F := cover) 0 _ ok (expn_gt0 2 k) _) _ => [ps y|y|].
- by rewrite /cover count_map count_sum.
- by apply: small; rewrite /cover count_map count_size.
apply: within_bind (announce_runs _ _ joined_up _) _ => [_|].
  rewrite two_words_fit; apply/andP; split.
    by apply/double_fits/(leq_trans (index_size _ _)); rewrite size_map size_iota offset_count_le.
  by apply/cube_fits/small; rewrite -(size_left_open n h paths) leq_addl.
set y := chosen_offset n h paths.
pose naming ps b := count (fun v => v %/ 2 ^ k == b) (pmap (named_on sp z y) ps).
pose names b p := if named_on sp z y p is Some v then v %/ 2 ^ k == b else false.
apply: within_map (path_sums_run (F := naming) (f := fun b p => names b p) 0 _ ok _ _) _
  => [ps b||b|v _].
- by rewrite -count_sum /naming /names; elim: ps => //= p ps <-; case: (named_on _ _ _ p).
- by rewrite ltnNge ceil_divP ?expn_gt0 // -ltnNge; case: joined_up.
- by apply/small/(leq_trans (count_size _ _)); rewrite size_pmap count_size.
congr Progress; last by rewrite /=; case: (v == 0).
  by rewrite [open_count _]/= -(size_left_open n h paths) addnK.
by rewrite /= /still_open /ending_at -!filter_predI; apply: eq_filter => p; apply: andbC.
Qed.

Theorem hitting_loop_runs fuel paths Q : shaped paths -> size paths <= n * n ->
  within g (fun v => hitting_loop sp h a (station_of g v) fuel (progress_at paths Q v))
    (size (joined n h fuel paths) * step_rounds n h D)
    (progress_at (left_over n h fuel paths) (Q ++ flatten (joined n h fuel paths))).
Proof.
elim: fuel paths Q => [|fuel IH] paths Q ok few /=; first by rewrite cats0; apply: within_halt.
case: ifP => _ /=; first by rewrite cats0; apply: within_halt.
rewrite mulSn catA.
apply: within_bind (hitting_step_runs Q ok few) (IH _ _ (left_open_shaped ok) _).
by apply: leq_trans few; rewrite size_filter count_size.
Qed.

End Loop.
