(** * A decision tactic for inequalities over MathComp's rationals

    MathComp 1.15 has none, so [rat_arith] carries a goal over to the standard
    library's Q and calls [nra] there.  Coq checks the proof that comes out. *)

From Coq Require Import ZArith QArith Lqa.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint rat ssrZ zify.
From Congest Require OrderLaws.
Import Order.TTheory GRing.Theory Num.Theory OrderLaws.

Local Open Scope ring_scope.

Definition rat_of_Z (z : Z) : rat := (int_of_Z z)%:~R.

(** x and q are the same number. *)
Definition same (x : rat) (q : Q) : Prop := x * rat_of_Z (Zpos (Qden q)) = rat_of_Z (Qnum q).

Lemma rat_of_ZD a b : rat_of_Z (Z.add a b) = rat_of_Z a + rat_of_Z b.
Proof. by rewrite /rat_of_Z -rmorphD /=; congr (_%:~R); lia. Qed.

Lemma rat_of_ZM a b : rat_of_Z (Z.mul a b) = rat_of_Z a * rat_of_Z b.
Proof. by rewrite /rat_of_Z -rmorphM /=; congr (_%:~R); lia. Qed.

Lemma rat_of_pos_gt0 p : 0 < rat_of_Z (Zpos p).
Proof. by rewrite ltr0z; lia. Qed.

Lemma same_exists x : exists q, same x q.
Proof.
exists (Qmake (Z_of_int (numq x)) (Z.to_pos (Z_of_int (denq x)))).
rewrite /same /rat_of_Z [Qnum _]/= [Qden _]/= Z2Pos.id ?Z_of_intK ?numqE //.
by have := denq_gt0 x; lia.
Qed.

Lemma same_add x y a b : same x a -> same y b -> same (x + y) (Qplus a b).
Proof.
rewrite /same /= Pos2Z.inj_mul rat_of_ZD !rat_of_ZM => <- <-.
by rewrite mulrDl !mulrA [X in _ + X]mulrAC.
Qed.

Lemma same_mul x y a b : same x a -> same y b -> same (x * y) (Qmult a b).
Proof. by rewrite /same /= Pos2Z.inj_mul !rat_of_ZM mulrACA => -> ->. Qed.

Lemma same_opp x a : same x a -> same (- x) (Qopp a).
Proof. by rewrite /same /= mulNr => ->; rewrite /rat_of_Z -rmorphN /=; congr (_%:~R); lia. Qed.

Lemma same_nat k : same k%:R (Qmake (Z.of_nat k) xH).
Proof. by rewrite /same mulr1 /rat_of_Z /= pmulrn; congr (_%:~R); lia. Qed.

Lemma same_inverse k : same k.+1%:R^-1 (Qmake (Zpos xH) (Pos.of_succ_nat k)).
Proof. by rewrite /same /rat_of_Z /= SuccNat2Pos.id_succ mulVf // pnatr_eq0. Qed.

Lemma same_le x y a b : same x a -> same y b -> x <= y <-> Qle a b.
Proof.
move=> xa yb; rewrite -(ler_pM2r (rat_of_pos_gt0 (Qden a))).
rewrite -(ler_pM2r (rat_of_pos_gt0 (Qden b))).
by rewrite xa mulrAC yb -!rat_of_ZM ler_int /Qle; lia.
Qed.

Lemma same_lt x y a b : same x a -> same y b -> x < y <-> Qlt a b.
Proof.
move=> xa yb; have := same_le _ _ _ _ yb xa.
by rewrite /Qle /Qlt ltNge; move: (y <= x) => b1; lia.
Qed.

Lemma same_eq x y a b : same x a -> same y b -> x = y <-> Qeq a b.
Proof.
move=> xa yb; have := same_le _ _ _ _ xa yb; have := same_le _ _ _ _ yb xa.
rewrite /Qle /Qeq => ge le; split=> [equal|equal].
  by move: ge le; rewrite equal lexx; lia.
by apply/eqP; rewrite eq_le; apply/andP; rewrite le ge; lia.
Qed.

(** Names a counterpart in Q for each largest subterm that is not arithmetic. *)
Ltac name_atoms e :=
  lazymatch e with
  | ?x + ?y => name_atoms x; name_atoms y
  | ?x * ?y => name_atoms x; name_atoms y
  | - ?x => name_atoms x
  | ?x ^+ 2 => name_atoms x
  | ?x ^+ 3 => name_atoms x
  | 0 => idtac
  | 1 => idtac
  | (S _)%:R => idtac
  | (S _)%:R^-1 => idtac
  | _ => match goal with
         | _ : same ?x _ |- _ => constr_eq x e
         | _ => let q := fresh "q" in let H := fresh "H" in destruct (same_exists e) as [q H]
         end
  end.

(** A proof of [same e q], for the q of the same shape. *)
Ltac carry e :=
  lazymatch e with
  | ?x + ?y => let a := carry x in let b := carry y in constr:(same_add _ _ _ _ a b)
  | ?x * ?y => let a := carry x in let b := carry y in constr:(same_mul _ _ _ _ a b)
  | - ?x => let a := carry x in constr:(same_opp _ _ a)
  | ?x ^+ 2 => let a := carry x in constr:(same_mul _ _ _ _ a a)
  | ?x ^+ 3 => let a := carry x in constr:(same_mul _ _ _ _ a (same_mul _ _ _ _ a a))
  | 0 => constr:(same_nat 0)
  | 1 => constr:(same_nat 1)
  | (S ?k)%:R => constr:(same_nat (S k))
  | (S ?k)%:R^-1 => constr:(same_inverse k)
  | _ => match goal with
         | H : same ?x _ |- _ => let _ := match goal with _ => constr_eq x e end in H
         end
  end.

Ltac with_carried claim continue :=
  let go law x y :=
    name_atoms x; name_atoms y;
    let a := carry x in let b := carry y in continue constr:(law _ _ _ _ a b) in
  lazymatch claim with
  | is_true (?x <= ?y) => go same_le x y
  | is_true (?x < ?y) => go same_lt x y
  | (?x <= ?y) = true => go same_le x y
  | ?x = ?y => go same_eq x y
  end.

(** Proves [H1 -> ... -> Hn -> C], each an equation or inequality between polynomials in
    rational variables.  It reads the goal alone, not the context. *)
Ltac rat_arith :=
  lazymatch goal with
  | |- ?premise -> _ =>
      with_carried premise ltac:(fun law =>
        let H := fresh "H" in intro H; pose proof (proj1 law H); clear H);
      rat_arith
  | |- ?claim =>
      with_carried claim ltac:(fun law => refine (proj2 law _));
      cbv [Z.of_nat Pos.of_succ_nat Pos.succ] in *; first [ring | lra | nra]
  end.
