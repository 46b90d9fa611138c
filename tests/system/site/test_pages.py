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
catalogue, evidence, glossary, listings, statement_page = map(
    import_module, ("catalogue", "evidence", "glossary", "listings", "statement_page"))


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

    def test_each_line_of_each_listing_has_a_row_with_code_and_a_statement(self) -> None:
        lengths = [7, 16, 9, 9, 3, 2, 5, 5, 9, 4, 10, 10, 6, 9]
        for name, length in [*enumerate(lengths, 1), ("2-prime", 16)]:
            page = (BUILD / f"docs/algorithm-{name}.html").read_text()
            rows = re.findall(r'<section class="line-row" id="line-(\d+)"(.*?)</section>', page,
                              re.S)
            self.assertEqual([int(number) for number, _ in rows], list(range(1, length + 1)))
            for _, row in rows:
                self.assertRegex(row, r'class="code"><a href="\w+_source.html#l\d+"')
                self.assertRegex(row, r'class="statements"><a href="statement-')

    def test_a_tag_gives_its_whole_comment_and_the_code_below_it(self) -> None:
        lines = ["  // one", "  // two.", "  call();", "}"]
        self.assertEqual(listings.words_and_code(lines, 0, 5), ("One two.", "call();"))

    def test_an_argument_uses_what_it_cites_but_not_what_it_is_compared_with(self) -> None:
        known = evidence.Evidence(PROJECT, self.catalogue, [])
        self.assertEqual(known.cited(self.catalogue.statements["3.8"]), ["A.10", "A.11"])
        self.assertEqual(known.cited(self.catalogue.statements["A.14"]), [])

    def test_no_listing_links_a_name_to_a_variable_or_covers_it_with_a_tooltip(self) -> None:
        text = "".join(path.read_text() for path in BUILD.glob("docs/*_source.html"))
        self.assertTrue("code hl_function" in text)
        self.assertFalse("code hl_variable" in text or 'class="ttc"' in text)

    def test_the_figures_of_the_tests_are_put_into_words(self) -> None:
        row = {"cases": "5400", "premise_hits": "5012", "required": "3200", "closest": "7",
               "side": "at most", "bound": "8", "unit": "rounds"}
        self.assertRegex(statement_page.measured(row), "5,012 of 5,400.*7 rounds.*at most <b>8")
        self.assertIn("no bound", statement_page.measured(row | {"bound": ""}))
        self.assertIn("before the tests ran", statement_page.measured(None))
