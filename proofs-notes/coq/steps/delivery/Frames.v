(** * The timetable of the parcels, which every node works out from n and q

    Stage s is the frames 2^s to 2^(s+1) - 1. Algorithm 9 has n frames, each of its own length.
    Algorithm 10 ([staged]) has whole stages, whose frames are as long as their first. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime bigop zify.
From Congest Require Import ClosedForms.

(** min(q, K / f) *)
Definition frame_rounds (n q f : nat) : nat := minn q (load_limit n q %/ f).

Definition frame_count (staged : bool) (n : nat) : nat :=
  if staged then (2 ^ up_log 2 n.+1).-1 else n.

(** The round with which frame F ends. *)
Definition frames_end (staged : bool) (n q F : nat) : nat :=
  sumn [seq frame_rounds n q (if staged then 2 ^ trunc_log 2 f else f) | f <- iota 1 F].

(** The rounds before stage s of Algorithm 10. *)
Definition stage_start (n q s : nat) : nat :=
  sumn [seq 2 ^ i * frame_rounds n q (2 ^ i) | i <- iota 0 s].

Definition schedule_rounds (staged : bool) n q : nat :=
  if staged then staged_rounds n q else sumn [seq minn q (load_limit n q %/ f) | f <- iota 1 n].

Lemma sumn_iotaS (f : nat -> nat) from k :
  sumn (map f (iota from k.+1)) = sumn (map f (iota from k)) + f (from + k).
Proof. by rewrite -addn1 iotaD map_cat sumn_cat /= addn0. Qed.

Lemma frames_endS staged n q F : frames_end staged n q F.+1 =
  frames_end staged n q F + frame_rounds n q (if staged then 2 ^ trunc_log 2 F.+1 else F.+1).
Proof. exact: sumn_iotaS. Qed.

Lemma frames_end_grows staged n q F F' :
  F <= F' -> frames_end staged n q F <= frames_end staged n q F'.
Proof. by move/subnKC<-; rewrite /frames_end iotaD map_cat sumn_cat leq_addr. Qed.

Lemma frames_in_stage n q s j : j <= 2 ^ s -> frames_end true n q ((2 ^ s).-1 + j) =
  frames_end true n q (2 ^ s).-1 + j * frame_rounds n q (2 ^ s).
Proof.
elim: j => [|j IH] inside; first by rewrite !addn0.
rewrite addnS frames_endS IH 1?ltnW // (@trunc_log_eq 2 s) // ?mulSnr ?addnA //.
by rewrite expnS; lia.
Qed.

Lemma stage_startE n q s : frames_end true n q (2 ^ s).-1 = stage_start n q s.
Proof.
elim: s => // s IH; rewrite [RHS]sumn_iotaS -/(stage_start n q s) -IH -frames_in_stage //.
by congr frames_end; rewrite add0n expnS; lia.
Qed.

Lemma schedule_roundsE staged n q :
  schedule_rounds staged n q = frames_end staged n q (frame_count staged n).
Proof. by case: staged; rewrite // stage_startE. Qed.

Lemma enough_frames staged n : n <= frame_count staged n.
Proof. by case: staged => //=; have := @up_logP 2 n.+1 isT; lia. Qed.

Lemma schedule_rounds_le staged n q : schedule_rounds staged n q <= staged_rounds n q.
Proof.
case: staged => //; rewrite -[staged_rounds n q]/(schedule_rounds true n q) !schedule_roundsE.
apply: leq_trans (frames_end_grows _ _ _ _ _ (enough_frames true n)).
rewrite /frames_end !sumnE !big_map !big_seq; apply: leq_sum => f /[!mem_iota] /andP[pos _].
by rewrite leq_min geq_minl geq_min leq_div2l ?orbT ?expn_gt0 ?trunc_logP.
Qed.
