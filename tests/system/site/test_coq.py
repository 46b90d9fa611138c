"""The links between the names of the Coq files."""

import os
import re
import sys
import tempfile
import unittest
from importlib import import_module
from pathlib import Path
from typing import Any

PROJECT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("CONGEST_BUILD", PROJECT / "build"))
sys.path.insert(0, str(PROJECT / "docs/site"))
coq = import_module("coq")


def links_of(source: Any) -> list[str]:
    return [f"{used.source.module}.{used.name}" for _, used in source.links.values()]


class Names(unittest.TestCase):
    def links_in_last(self, **files: str) -> list[str]:
        root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (root / coq.FOLDER).mkdir(parents=True)
        for module, text in files.items():
            (root / coq.FOLDER / f"{module}.v").write_text(text)
        return links_of(coq.Development(root).sources[list(files)[-1]])

    def test_a_name_leads_to_the_file_that_is_imported(self) -> None:
        self.assertEqual(self.links_in_last(
            A="Definition x := 1.", B="Definition x := 2.", C="From Congest Require Export B.",
            D="From Congest Require Import C.\nDefinition y := x + A.x. (* x *)"), ["B.x", "A.x"])

    def test_a_bound_name_is_no_link(self) -> None:
        self.assertEqual(self.links_in_last(A="""Definition x := 1. Lemma p : True. Proof. Qed.
            Definition f x := x. Definition g := fun x => x.
            Section S. Variable x : nat. Definition h := x. End S.
            Lemma q : x = x. Proof. move=> /p f; exact: f. Qed."""), ["A.x", "A.x", "A.p"])

    def test_every_name_that_a_claim_or_proof_cites_has_its_place_on_a_page(self) -> None:
        sources = coq.Development(PROJECT).sources.values()
        self.assertEqual(len(sources), len(list((PROJECT / coq.FOLDER).rglob("*.v"))))
        pages = {each: (BUILD / "docs" / f"{each.page}.html").read_text() for each in sources}
        for source in sources:
            for used in {used for _, used in source.links.values()}:
                self.assertTrue(f'href="{used.address}"' in pages[source], used.address)
                self.assertTrue(f'id="{used.anchor}"' in pages[used.source], used.address)

    def test_every_lemma_that_coq_finds_in_a_file_is_linked_there(self) -> None:
        """Compiling a file leaves a .glob file, which says what each of its names stands for."""
        compared = 0
        for source in coq.Development(PROJECT).sources.values():
            copy = BUILD / "proofs/coq" / Path(source.file).relative_to(coq.FOLDER)
            if not copy.with_suffix(".vo").is_file() or copy.read_text() != source.text:
                continue
            cited = re.findall(r"^R\S+ Congest\.(?:\S+\.)?(\w+) \S+ (\S+) (?:thm|prf)$",
                               copy.with_suffix(".glob").read_text(), re.M)
            compared += len(cited)
            with self.subTest(source.file):
                self.assertEqual(set(map(".".join, cited)) - set(links_of(source)), set())
        if not compared:
            self.skipTest("./run proofs has not compiled the proofs")
