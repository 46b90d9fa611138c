"""What the statements' pages work out from the catalogue and the sources."""

import dataclasses
import os
import re
import sys
import unittest
from importlib import import_module
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("CONGEST_BUILD", PROJECT / "build"))
sys.path.insert(0, str(PROJECT / "docs/site"))
catalogue, evidence, glossary, statement_page = map(
    import_module, ("catalogue", "evidence", "glossary", "statement_page"))


class Pages(unittest.TestCase):
    def setUp(self) -> None:
        self.catalogue = catalogue.read_catalogue(BUILD / "claims.json")

    def terms(self, id: str) -> list[str]:
        return re.findall(r'glossary[^>]*>([^<]*)<',
                          glossary.terms_of(self.catalogue.statements[id].claim))

    def test_a_statement_is_green_only_if_all_that_it_rests_on_is(self) -> None:
        statements = self.catalogue.statements
        statements["3.3"] = dataclasses.replace(statements["3.3"], coq=None)
        known = evidence.Evidence(PROJECT, self.catalogue, [])
        green = {id for id, each in statements.items()
                 if known.status(each) is evidence.Status.MACHINE}
        self.assertFalse(green & {"3.3", "A.12", "3.13", "1.1"})
        self.assertLessEqual({"3.2", "A.1", "4.6"}, green)

    def test_a_statement_has_its_own_terms_and_no_others(self) -> None:
        self.assertEqual(self.terms("A.2"), ["round", "leader, D"])
        self.assertLessEqual({"frame", "count(v, c)"}, set(self.terms("4.6")))
        self.assertNotIn("score", self.terms("4.6"))

    def test_every_statement_has_a_term_and_every_term_a_statement(self) -> None:
        used = [self.terms(id) for id in self.catalogue.statements]
        self.assertNotIn([], used)
        self.assertEqual(set().union(*used), {term.name for term in glossary.TERMS})

    def test_the_figures_of_the_tests_are_put_into_words(self) -> None:
        row = {"cases": "5400", "premise_hits": "5012", "required": "3200", "closest": "7",
               "side": "at most", "bound": "8", "unit": "rounds"}
        self.assertRegex(statement_page.measured(row), "5,012 of 5,400.*7 rounds.*at most <b>8")
        self.assertIn("no bound", statement_page.measured(row | {"bound": ""}))
        self.assertIn("before the tests ran", statement_page.measured(None))
