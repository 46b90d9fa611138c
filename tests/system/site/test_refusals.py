"""The site must not build once the trail from a statement to its evidence is broken.

Each test damages a copy of the project, which builds as it stands.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("CONGEST_BUILD", PROJECT / "build"))


class Refusals(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory())) / "project (1)"
        shutil.copytree(PROJECT, self.root, ignore=shutil.ignore_patterns("build", ".git"))
        shutil.copy(BUILD / "claims.json", self.root)

    def remove_everywhere(self, tag: str) -> None:
        for path in self.root.rglob("*.[ch]pp"):
            path.write_text(path.read_text().replace(tag, ""))

    def append(self, file: str, text: str) -> None:
        with (self.root / file).open("a") as out:
            out.write(text + "\n")

    def change_statement(self, id: str, field: str, value: object) -> None:
        catalogue = json.loads((self.root / "claims.json").read_text())
        next(each for each in catalogue["statements"] if each["id"] == id)[field] = value
        (self.root / "claims.json").write_text(json.dumps(catalogue))

    def assert_refused(self, *causes: str) -> str:
        result = subprocess.run([sys.executable, "docs/site/build_site.py", ".", "claims.json",
                                 BUILD, "site"],
                                cwd=self.root, env=os.environ | {"CONGEST_WERROR": "ON"},
                                capture_output=True, text=True)
        self.assertEqual(result.returncode, 1)
        for cause in causes:
            self.assertRegex(result.stderr, cause)
        self.assertFalse((self.root / "site").exists())
        return result.stderr

    def test_a_statement_needs_code_an_invariant_and_a_property(self) -> None:
        for tag in ("@establishes{4.6}", "@checks{A.15}", "@tests{3.8}"):
            self.remove_everywhere(tag)
        self.assert_refused("Lemma 4.6 has no code", "Lemma A.15 has no invariant",
                            "Lemma 3.8 has no property")

    def test_an_algorithm_needs_code(self) -> None:
        self.remove_everywhere("@implements{Algorithm 10}")
        self.assert_refused("Algorithm 10 has no code")

    def test_a_line_of_a_listing_needs_code(self) -> None:
        self.remove_everywhere("@line{9, 5}")
        self.assert_refused("Algorithm 9, line 5 has no code")

    def test_a_tag_must_name_something_that_exists(self) -> None:
        self.append("src/algorithms/paper/paper.cpp",
                    "/// @establishes{9.1} @implements{Algorithm 15}")
        self.append("proofs-notes/coq/Main.v", "(** @proves{9.2} *)")
        self.append("tests/tools/mutants/new.patch", "Caught-by: 9.3")
        self.assert_refused(r"paper.cpp:\d+: '9.1' does not exist", "'Algorithm 15' does not exist",
                            r"Main.v:\d+: '9.2' does not", "new.patch:1: '9.3' does not exist")

    def test_a_tag_must_be_spelt_rightly_and_stand_in_its_place(self) -> None:
        self.append("src/algorithms/paper/paper.cpp", "/// @checks{4.6} @establish{4.6}")
        self.assert_refused("'checks' does not belong", r"@establish\{4.6\} is not a tag")

    def test_dependencies_and_notes_must_exist_and_proofs_must_not_be_circular(self) -> None:
        self.change_statement("A.1", "depends_on", ["1.1", "9.9"])
        self.change_statement("A.2", "note", "proofs-notes/lost.md")
        self.assert_refused("depends on '9.9'", "circular", "lost.md does not exist")

    def test_the_generated_statements_must_be_up_to_date(self) -> None:
        self.change_statement("4.6", "claim", "Something else.")
        self.assert_refused("spec/statements.md is out of date")

    def test_a_coq_tag_or_claim_counts_only_as_coq_has_checked_it(self) -> None:
        self.change_statement("5.1", "coq", None)
        main = self.root / "proofs-notes/coq/Main.v"
        main.write_text(main.read_text().replace("claim_1_1 : Prop :=", "claim_1_1 : Prop := 0"))
        self.assert_refused("Lemma 5.1: Coq has not checked", "Theorem 1.1: Coq has not checked")

    def test_a_link_must_lead_to_a_file_and_a_heading_that_exist(self) -> None:
        self.append("spec/model.md", "\n[a](../src/lost.cpp) [b](algorithm.md#step-8)")
        self.assert_refused(r"model.md:\d+: broken link: src/lost.cpp does not exist",
                            "has no heading 'step-8'")

    def test_a_statement_needs_the_idea_of_its_proof(self) -> None:
        note = self.root / "proofs-notes/frames.md"
        note.write_text(note.read_text().replace("**Idea.** Use induction", "Use induction"))
        self.assert_refused("Lemma 4.6 needs a paragraph")

    def test_a_public_name_must_be_documented(self) -> None:
        self.append("src/graph/table.hpp", "namespace congest {\nvoid nameless();\n}")
        errors = self.assert_refused(r"table.hpp:\d+: .*nameless.* is not documented")
        # Doxygen finds all of its input, although the folder's name has a space.
        self.assertNotIn("does not exist", errors)
