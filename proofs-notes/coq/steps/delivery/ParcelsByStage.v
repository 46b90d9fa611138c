(** * Algorithm 10 serves each ready tree within a frame

    A tree that is ready was open when the stage started. So few were open then that each owns a
    round of every frame. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime zify.
From Congest Require Import Trees.
From Congest Require Import Frames.
From Congest Require Import Courier.
From Congest Require Import ParcelFlow.
From Congest Require Import CourierRuns.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma by_stage_ready stages : serves_ready (by_stage stages).
Proof.
move=> r before ready open c; rewrite /by_stage; case: place_in_stage => over each /=.
by case: andP => // -[_ ?] [<-].
Qed.

Lemma place_in_stageE n q s t : s < up_log 2 n.+1 -> t < 2 ^ s * frame_rounds n q (2 ^ s) ->
  place_in_stage (stages_of n q) (stage_start n q s + t) = (t, frame_rounds n q (2 ^ s)).
Proof.
rewrite /stages_of /stage_start => /subnKC<- inside; rewrite addSnnS iotaD add0n.
elim: (iota 0 s) => [|i before IH] /=; first by rewrite add0n inside.
by rewrite -addnA ltnNge leq_addr addKn.
Qed.

Section ByStage.
Variables (P : eqType) (n : nat) (trees : seq tree) (own : nat -> nat -> P).
Variables (f : flow n trees own) (owners : nat -> nat -> seq nat).
Local Notation q := (size trees).
Hypotheses (valid : all (is_tree n) trees) (is_light : light n trees).
Hypothesis turns : obeys f (by_stage (stages_of n q)) owners.
Local Notation done r v c := (size (passed f r v c)).

Section OneStage.
Variables (s v : nat).
Hypotheses (stage : s < up_log 2 n.+1) (vn : v < n).
Let start := stage_start n q s.
Let each := frame_rounds n q (2 ^ s).
Let open := [seq c <- iota 0 q | is_open f start v c].

Lemma owners_stay t : t < 2 ^ s * each -> owners (start + t).+1 v = open.
Proof.
elim: t => [|t IH] inside; set r := start + _; have := turns r vn;
  rewrite /by_stage /= place_in_stageE // => -[<- _] /=; first by rewrite /r addn0.
by rewrite /r addnS IH // ltnW.
Qed.

Lemma owner_is_served t c : t < 2 ^ s * each -> c \in open -> t %% each = index c open ->
  is_ready f (start + t) v c -> served f (start + t) v = Some c.
Proof.
move=> inside owner slot ready; have := turns (start + t) vn.
rewrite /by_stage /= place_in_stageE // owners_stay // => -[-> <-].
rewrite slot index_mem nth_index // owner mem_filter ready.
by move: owner; rewrite mem_filter => /andP[_ ->].
Qed.

Lemma served_in_frame j c : progress f start (2 ^ s).-1 -> j < 2 ^ s -> c < q ->
  is_ready f (start + j * each) v c -> done (start + j * each) v c < done (start + j.+1 * each) v c.
Proof.
move=> so_far frame cq ready; have owner : c \in open.
  by rewrite mem_filter mem_iota (was_open (leq_addr _ _) (ready_is_open valid vn cq ready)).
have early : index c open < each.
  apply: leq_trans (_ : size open <= _); first by rewrite index_mem.
  by rewrite size_filter (leq_trans (few_open valid is_light so_far vn)) // prednK ?expn_gt0.
set i := index c open in early; have next : j * each + i < j.+1 * each by rewrite mulSnr ltn_add2l.
apply: leq_trans (done_grows f v c (_ : (start + j * each + i).+1 <= _)); last by lia.
rewrite done_next //; case/orP: (ready_until_served i vn cq ready) => [still|/ltn_addr//].
rewrite -addnA in still *; rewrite (owner_is_served _ owner _ still).
- by rewrite eqxx addn1 ltnS done_grows // addnA leq_addr.
- by apply: leq_trans next _; rewrite leq_mul2r frame orbT.
by rewrite modnMDl modn_small.
Qed.

End OneStage.

Theorem progress_by_stage F : F <= frame_count true n -> progress f (frames_end true n q F) F.
Proof.
elim/ltn_ind: F => -[_ _ v c|F IH inside]; first by rewrite minn0.
have /andP[] := @trunc_log_bounds 2 F.+1 isT isT; move: (trunc_log _ _) => s low high.
have stage : s < up_log 2 n.+1 by rewrite -(@ltn_exp2l 2) //; move: inside => /=; lia.
have [j frame FE] : exists2 j, j < 2 ^ s & F = (2 ^ s).-1 + j.
  by exists (F.+1 - 2 ^ s); move: low high; rewrite expnS; clear; lia.
apply: (one_frame valid (IH F _ (ltnW inside))) => //; first exact: frames_end_grows.
move=> v c vn cq; rewrite FE -addnS !frames_in_stage ?(ltnW frame) // stage_startE.
by apply: served_in_frame => //; rewrite -stage_startE; apply: IH; lia.
Qed.

End ByStage.
