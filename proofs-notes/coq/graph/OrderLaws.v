(** * The laws of order whose names differ between MathComp 1 and MathComp 2

    Each has its name of MathComp 2 here, whichever version is installed. Import this file after
    [Num.Theory]. *)
From mathcomp Require Import ssreflect ssrfun ssrbool order ssralg ssrnum rat.
Import Order.TTheory Num.Theory.

Set Implicit Arguments.
Unset Strict Implicit.

(** The rationals, for a law that cannot tell from its arguments which numbers it is about. *)
Notation rat_domain := [the numDomainType of (rat : Type)].

Definition ge_max := ltac:(first [exact @ge_max | exact @le_maxl]).
Definition le_max := ltac:(first [exact @le_max | exact @le_maxr]).
Definition lt_max := ltac:(first [exact @lt_max | exact @lt_maxr]).
Definition lef_pV2 := ltac:(first [exact @lef_pV2 | exact @lef_pinv]).
Definition lerD := ltac:(first [exact @lerD | exact @ler_add]).
Definition lerD2l := ltac:(first [exact @lerD2l | exact @ler_add2l]).
Definition lerD2r := ltac:(first [exact @lerD2r | exact @ler_add2r]).
Definition lerDl := ltac:(first [exact @lerDl | exact @ler_addl]).
Definition lerDr := ltac:(first [exact @lerDr | exact @ler_addr]).
Definition ler_eXn2l := ltac:(first [exact @ler_eXn2l | exact @ler_eexpn2l]).
Definition lerXn2r := ltac:(first [exact @lerXn2r | exact @ler_expn2r]).
Definition ler_wpDr := ltac:(first [exact @ler_wpDr | exact @ler_paddr]).
Definition ler_pdivlMr := ltac:(first [exact @ler_pdivlMr | exact @ler_pdivl_mulr]).
Definition ler_pdivrMr := ltac:(first [exact @ler_pdivrMr | exact @ler_pdivr_mulr]).
Definition ler_pXn2r := ltac:(first [exact @ler_pXn2r | exact @ler_pexpn2r]).
Definition ler_piMr := ltac:(first [exact @ler_piMr | exact @ler_pimulr]).
Definition ler_pM := ltac:(first [exact @ler_pM | exact @ler_pmul]).
Definition ler_pM2l := ltac:(first [exact @ler_pM2l | exact @ler_pmul2l]).
Definition ler_pM2r := ltac:(first [exact @ler_pM2r | exact @ler_pmul2r]).
Definition ler_pMr := ltac:(first [exact @ler_pMr | exact @ler_pmulr]).
Definition lerBlDl := ltac:(first [exact @lerBlDl | exact @ler_subl_addl]).
Definition lerBlDr := ltac:(first [exact @lerBlDr | exact @ler_subl_addr]).
Definition lerBrDl := ltac:(first [exact @lerBrDl | exact @ler_subr_addl]).
Definition ler_wpM2l := ltac:(first [exact @ler_wpM2l | exact @ler_wpmul2l]).
Definition ler_wpM2r := ltac:(first [exact @ler_wpM2r | exact @ler_wpmul2r]).
Definition ltrD2l := ltac:(first [exact @ltrD2l | exact @ltr_add2l]).
Definition ltr_leD := ltac:(first [exact @ltr_leD | exact @ltr_le_add]).
Definition ltr_pdivlMr := ltac:(first [exact @ltr_pdivlMr | exact @ltr_pdivl_mulr]).
Definition ltr_pdivrMr := ltac:(first [exact @ltr_pdivrMr | exact @ltr_pdivr_mulr]).
Definition ltr_pM2l := ltac:(first [exact @ltr_pM2l | exact @ltr_pmul2l]).
Definition ltr_pM2r := ltac:(first [exact @ltr_pM2r | exact @ltr_pmul2r]).
