"""The audit must refuse each way in which a tag can say more than Coq has checked."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

AUDIT = Path(__file__).resolve().parents[3] / "proofs-notes/coq/audit.py"
SOUND = """Definition claim_A_1 : Prop := forall n, n > 0 -> n = n.
(** @proves{A.1} *)
Theorem holds_A_1 : claim_A_1.
Proof. now intros n _. Qed.
Example premise_A_1 : 1 > 0.
Proof. constructor. Qed.
"""


class Audit(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def audit(self, text: str, *flags: str) -> subprocess.CompletedProcess[str]:
        (self.folder / "Toy.v").write_text(text)
        subprocess.run(["coqc", "-Q", ".", "Congest", "Toy.v"], cwd=self.folder, check=True)
        return subprocess.run([sys.executable, "-B", AUDIT, ".", ".", *flags], cwd=self.folder,
                              capture_output=True, text=True)

    def assert_refused(self, text: str, cause: str) -> None:
        result = self.audit(text, "--update")
        self.assertEqual(result.returncode, 1)
        self.assertIn(cause, result.stderr)
        self.assertFalse((self.folder / "checked.json").exists())

    def test_a_sound_theorem_is_recorded_until_its_claim_changes(self) -> None:
        self.assertIn("1 statements are machine-proved: A.1", self.audit(SOUND, "--update").stdout)
        self.assertEqual(self.audit(SOUND).returncode, 0)
        self.assertIn("out of date", self.audit(SOUND.replace("n > 0", "n > 9")).stderr)

    def test_a_theorem_of_another_type_does_not_count(self) -> None:
        other = SOUND.replace("holds_A_1 : claim_A_1", "holds_A_1 : nat -> nat -> True")
        self.assert_refused(other, "wrong type")

    def test_a_goal_that_is_given_up_does_not_count(self) -> None:
        self.assert_refused(SOUND + "Lemma unused : False.\nAdmitted.\n", "Toy.v:8: 'Admitted'")

    def test_an_axiom_of_a_library_does_not_count(self) -> None:
        classical = SOUND.replace("now intros n _", "intros n _; now apply NNPP")
        self.assert_refused("From Coq Require Import Classical_Prop.\n" + classical, "classic")

    def test_a_statement_rests_on_those_whose_theorem_or_main_lemma_it_uses(self) -> None:
        text = "".join(f"Lemma {name} : True.\nProof. exact {proof}. Qed.\n" for name, proof in [
            ("common", "I"), ("first", "common"), ("other", "common"), ("second", "first")])
        proofs = ["(let _ := common in first)", "first", "other", "second", "holds_A_4"]
        for number, proof in enumerate(proofs, 1):
            text += (f"Definition claim_A_{number} : Prop := True.\n(** @proves{{A.{number}}} *)\n"
                     f"Theorem holds_A_{number} : claim_A_{number}.\nProof. exact {proof}. Qed.\n"
                     f"Example premise_A_{number} : True.\nProof. exact I. Qed.\n")
        self.assertEqual(self.audit(text, "--update").stderr, "")
        record = json.loads((self.folder / "checked.json").read_text())
        self.assertEqual({id: entry["rests_on"] for id, entry in record.items()},
                         {"A.1": [], "A.2": [], "A.3": [], "A.4": ["A.1", "A.2"], "A.5": ["A.4"]})
        self.assertIn("out of date", self.audit(text.replace("exact second", "exact other")).stderr)

    def test_a_comment_names_the_argument_where_statements_share_their_main_lemma(self) -> None:
        def text(first: str, second: str = "") -> str:
            lemmas = "".join(f"Lemma {name} : True.\nProof. exact {proof}. Qed.\n" for name, proof
                             in [("unused", "I"), ("progress", "I"), ("early", "I"),
                                 ("runs", "(let _ := early in progress)")])
            return lemmas + "".join(
                f"Definition claim_A_{k} : Prop := True.\n(** @proves{{A.{k}}} {comment} *)\n"
                f"Theorem holds_A_{k} : claim_A_{k}.\nProof. exact runs. Qed.\n"
                f"Example premise_A_{k} : True.\nProof. exact I. Qed.\n"
                for k, comment in [(1, first), (2, second)])

        self.assert_refused(text("The argument is [unused]."), "uses no one lemma 'unused'")
        self.assert_refused(text("The argument is [progress].", "The argument is [early]."),
                            "rest on each other")
        self.assertEqual(self.audit(text("The argument is [progress]."), "--update").stderr, "")
        record = json.loads((self.folder / "checked.json").read_text())
        self.assertEqual([record[id]["rests_on"] for id in ("A.1", "A.2")], [[], ["A.1"]])

    def test_a_claim_that_falls_back_on_the_default_constants_is_marked(self) -> None:
        for name, source in [
                ("Constants", "Class constants := { below : nat; above : nat }.\n"),
                ("Twelfths", "From Congest Require Export Constants.\n#[global] Instance twelfths "
                             ": constants := Build_constants 12 1.\nDefinition fixed := below.\n")]:
            (self.folder / f"{name}.v").write_text(source)
            subprocess.run(["coqc", "-Q", ".", "Congest", f"{name}.v"], cwd=self.folder, check=True)
        for claim, constants in [("forall c : constants, below = below", "any"),
                                 ("forall c : constants, fixed = fixed", "1/12"), ("0 = 0", None)]:
            text = SOUND.replace("forall n, n > 0 -> n = n", claim)
            text = text.replace("now intros n _", "easy")
            self.audit("From Congest Require Import Twelfths.\n" + text, "--update")
            record = json.loads((self.folder / "checked.json").read_text())
            self.assertEqual(record["A.1"].get("constants"), constants)

    def test_a_theorem_needs_an_example(self) -> None:
        self.assert_refused(SOUND.replace("premise_A_1", "other"), "needs 'premise_A_1'")
