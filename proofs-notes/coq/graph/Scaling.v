(** * Rational weights are natural weights over one denominator *)
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint rat zify.
From Congest Require Import Model.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

Section Scaling.
Variables (n : nat) (w : nat -> nat -> option rat).

Definition scales (d : nat) (g : digraph) : Prop :=
  [/\ (0 < d)%N, Model.order g = n &
      forall u v, (u < n)%N -> (v < n)%N -> w u v = omap (fun k => k%:R / d%:R) (weight g u v)].

Lemma scaling_exists : (forall u v x, w u v = Some x -> 0 <= x) -> exists d g, scales d g.
Proof.
move=> nonnegative; pose below u v := `|denq (odflt 0%R (w u v))|%N.
pose d := (\prod_(e : 'I_n * 'I_n) below e.1 e.2)%N.
have pos : (0 < d)%N by apply: prodn_gt0 => e; rewrite absz_gt0 denq_neq0.
exists d, {| Model.order := n;
             weight u v := omap (fun x => `|numq x| * (d %/ below u v))%N (w u v) |}.
split=> //= u v lt_u lt_v; have : (below u v %| d)%N.
  by rewrite /d (bigD1 (Ordinal lt_u, Ordinal lt_v)) //= dvdn_mulr.
rewrite /below; case def: (w u v) => [x|] //= /dvdnP[c same]; congr Some.
move: pos; rewrite same mulnK ?absz_gt0 ?denq_neq0 // muln_gt0 => /andP[pos_c _].
rewrite [(c * _)%N]mulnC !natrM -mulf_div divff ?pnatr_eq0 -?lt0n // mulr1.
by rewrite !natr_absz !ger0_norm ?denq_ge0 ?numq_ge0 ?(nonnegative _ _ _ def) ?divq_num_den.
Qed.

Definition rational_length u p : rat := \sum_(arc <- zip (u :: p) p) odflt 0 (w arc.1 arc.2).

Variables (d : nat) (g : digraph).
Hypothesis scaled : scales d g.

Lemma scaled_length u p v : is_walk g u p v -> rational_length u p = (walk_weight g u p)%:R / d%:R.
Proof.
case: scaled => _ size same; elim: p u => [|x p IH] u /=.
  by rewrite /rational_length big_nil mul0r.
case=> -[k [/ssrnat.ltP + [/ssrnat.ltP + arc]]] /IH.
rewrite size /rational_length => lt_u lt_x rest.
by rewrite [zip _ _]/= big_cons rest /= same // arc -mulrDl -natrD.
Qed.

Lemma scaled_order u p q v : is_walk g u p v -> is_walk g u q v ->
  label_le (walk_label g u p) (walk_label g u q) <->
  (rational_length u p < rational_length u q) ||
  (rational_length u p == rational_length u q) && (size p <= size q)%N.
Proof.
move=> /scaled_length-> /scaled_length->; case: scaled => pos _ _.
have positive : 0 < d%:R^-1 :> rat by rewrite invr_gt0 ltr0n.
rewrite ltr_pM2r // (inj_eq (mulIf (lt0r_neq0 positive))) ltr_nat eqr_nat /label_le /=.
by rewrite -[length p]/(size p) -[length q]/(size q); lia.
Qed.

End Scaling.
