"""The page of one statement, which can be read without any other."""

import csv
import re
from html import escape
from pathlib import Path

from catalogue import Statement
from documents import Documents
from evidence import Evidence
from glossary import terms_of
from markdown import headings_of
from page import Page, badge, described, document_link, link, statement_link, table
from quotes import coq_comment, declaration, idea, node_programs, setting

ERRATA = "proofs-notes/errata.md"
Figures = dict[str, dict[str, str]]


def read_figures(path: Path) -> Figures:
    """By statement, the table that the last whole `./run test` has left; nothing if none has."""
    if not path.is_file():
        return {}
    return {row["statement"]: row for row in csv.DictReader(path.read_text().splitlines())}


def link_errata(markup: str, evidence: Evidence, problems: list[str]) -> str:
    path = evidence.root / ERRATA
    headings = headings_of(path.read_text() if path.is_file() else "")

    def erratum(match: re.Match[str]) -> str:
        for anchor, text in headings.items():
            if re.match(rf"{match[1]}\b", text):
                return document_link(f"{ERRATA}#{anchor}", match[0])
        problems.append(f"the catalogue cites {match[0]}, which {ERRATA} does not have")
        return match[0]

    return re.sub(r"erratum (E\d+)", erratum, markup)


def block(code: str, style: str = "") -> str:
    return f'<pre class="{style}"><code>{escape(code)}</code></pre>'


def why(statement: Statement, evidence: Evidence, documents: Documents) -> str:
    place = evidence.proof(statement)
    if not place:
        return "<p>No proof has been written down.</p>"
    note, anchor = documents.sources[statement.note], place.partition("#")[2]
    text = idea(note, anchor)
    if not text:
        documents.problems.append(f"{place}: {statement.title} needs a paragraph '**Idea.**'")
    return (f'<div class="idea">{documents.passage(statement.note, text)}</div>'
            '<details class="setting"><summary>The symbols and facts that this uses</summary>'
            f"{documents.passage(statement.note, setting(note, anchor))}</details>"
            f'<p class="aside">From {document_link(place, "the proof note")}.</p>')


def quoted(kind: str, statement: Statement, evidence: Evidence) -> str:
    return "".join(f'<div class="quote {kind}"><p class="aside">{described(tag)}</p>'
                   f"{block(declaration(evidence.root, tag))}</div>"
                   for tag in evidence.tagged(kind, statement.id))


def steps_of(statement: Statement, evidence: Evidence) -> str:
    programs = {program: None for tag in evidence.tagged("establishes", statement.id)
                for program in node_programs(evidence.root, tag)}
    return "".join(f'<div class="quote program"><p class="aside">One node program that it runs: '
                   f"{described(tag)}</p>{block(declaration(evidence.root, tag))}</div>"
                   for tag in programs)


def in_coq(statement: Statement, evidence: Evidence) -> str:
    if not statement.coq:
        return "<p>Coq has not checked it.</p>"
    [tag] = evidence.tagged("proves", statement.id)
    claim = statement.coq["claim"]
    comment = coq_comment((evidence.root / tag.file).read_text(), claim)
    return (f'<div class="quote proves"><p class="aside">Proved by {described(tag)}</p>'
            f'{block(comment + claim, "coq")}</div>')


def measured(figures: dict[str, str] | None) -> str:
    if not figures:
        return ("This site was built before the tests ran. <code>./run test</code> and then "
                "<code>./run docs</code> put here how often they met the premise, and how close "
                "the bound came.")
    met = (f"The last test run met this premise in <b>{int(figures['premise_hits']):,} of "
           f"{int(figures['cases']):,}</b> cases, and fails below {int(figures['required']):,}. ")
    if not figures["bound"]:
        return met + "The check is of exact values, so there is no bound to come close to."
    return met + (f"The closest case had <b>{int(figures['closest']):,} {figures['unit']}</b>, "
                  f"where the claim allows {figures['side']} <b>{int(figures['bound']):,}</b>.")


def testing(statement: Statement, evidence: Evidence, figures: Figures) -> str:
    programs: dict[str, list[str]] = {}
    for tag in evidence.tagged("tests", statement.id):
        programs.setdefault(tag.file.split("/")[1], []).append(f"*.{tag.name}")
    commands = (f"cmake --build build --target test-{program}\n"
                f"build/test-{program} --gtest_filter='{':'.join(names)}'"
                for program, names in programs.items())
    return f"""<p><b>One check.</b> {escape(statement.premise)}</p>
        <p class="measured">{measured(figures.get(statement.id))}</p>
        <p>To run just its properties, after one <code>./run test</code>:</p>
        {block(chr(10).join(commands), "command")}"""


def trail(statement: Statement, evidence: Evidence) -> str:
    everything = evidence.catalogue.statements

    def listed(ids: list[str]) -> str:
        return "<br>".join(f"{statement_link(each)}: {escape(each.name)}"
                           for id, each in everything.items() if id in ids)

    rows = {heading: "<br>".join(map(described, evidence.tagged(kind, statement.id))) or "none"
            for kind, heading in (("tests", "Properties"), ("caught", "Planted faults it catches"))}
    rows["Takes as a hypothesis"] = listed([id for id in statement.depends_on
                                            if id not in statement.rests_on])
    rows[link("index.html#graph", "Rests on")] = listed(statement.rests_on) or "no other statement"
    rows["Used by"] = listed([id for id, each in everything.items()
                              if statement.id in each.depends_on])
    if statement.coq and (lemma := statement.coq["main_lemma"]):
        rows["Its main lemma in Coq"] = f"<code>{lemma}</code>"
    return table([], ((f"<b>{heading}</b>", cell) for heading, cell in rows.items() if cell))


def statement_page(statement: Statement, evidence: Evidence, documents: Documents,
                   figures: Figures) -> Page:
    return Page(statement.page, f"{statement.title}: {statement.name}", f"""
        <p>{badge(evidence.status(statement))} &nbsp;
        {document_link("proofs-notes/README.md#what-a-status-means", "What this means")}</p>
        <p class="claim">{escape(statement.claim)}</p>
        <h2 id="terms">Its terms</h2><div class="terms">{terms_of(statement.claim)}</div>
        <h2 id="idea">Why it holds</h2>{why(statement, evidence, documents)}
        <p><b>Against the paper.</b>
        {link_errata(escape(statement.difference), evidence, documents.problems)}</p>
        <h2 id="code">What the nodes run</h2>{quoted("establishes", statement, evidence)}
        {steps_of(statement, evidence)}
        <h2 id="invariant">What each run checks</h2>{quoted("checks", statement, evidence)}
        <h2 id="coq">What Coq proves</h2>{in_coq(statement, evidence)}
        <h2 id="tests">How hard it was tested</h2>{testing(statement, evidence, figures)}
        {trail(statement, evidence)}""")
