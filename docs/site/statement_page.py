"""The page of one statement, which can be read without any other."""

import csv
import re
from html import escape
from pathlib import Path

from catalogue import Statement, listing_page
from coq import Development
from coq_pages import by_file, lemmas_behind, quote
from documents import Documents
from evidence import Evidence
from glossary import terms_of
from listings import STATEMENTS_BY_LINE
from markdown import section_of_note
from page import Page, badge, block, described, document_link, link, statement_link, table
from properties import property_of
from quotes import declaration, idea, node_programs, setting

Figures = dict[str, dict[str, str]]


def read_figures(path: Path) -> Figures:
    """By statement, the table that the last whole `./run test` has left; nothing if none has."""
    if not path.is_file():
        return {}
    return {row["statement"]: row for row in csv.DictReader(path.read_text().splitlines())}


def difference(statement: Statement, documents: Documents) -> str:
    return re.sub(r"\bE\d+\b", lambda match: documents.erratum_link(match[0]),
                  escape(statement.difference))


def why(statement: Statement, evidence: Evidence, documents: Documents) -> str:
    place = evidence.proof(statement)
    if not place:
        return "<p>No proof has been written down.</p>"
    note, anchor = documents.sources[statement.note], place.partition("#")[2]
    text = idea(section_of_note(note, anchor))
    if not text:
        documents.problems.append(f"{place}: {statement.title} needs a paragraph '**Idea.**'")
    return f"""<h3>The symbols and facts that the argument uses</h3>
        <div class="setting">{documents.passage(statement.note, setting(note, anchor))}</div>
        <h3>The argument</h3><div class="idea">{documents.passage(statement.note, text)}</div>
        <p class="aside">From {document_link(place, "the proof note")}.</p>"""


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


def lines_of(statement: Statement) -> str:
    """The lines of the paper's listings that it is about."""
    parts = []
    for listing, lines in STATEMENTS_BY_LINE.items():
        links = [link(f"{listing_page(listing)}.html#line-{number}", str(number))
                 for number, ids in enumerate(lines, 1) if statement.id in ids.split()]
        if links:
            parts.append(f"Algorithm {listing}" + ("" if len(links) == len(lines) else
                         f", line{'s' * (len(links) > 1)} {', '.join(links)}"))
    return f'<p class="lines">In the paper, this is {"; ".join(parts)}.</p>' if parts else ""


def in_coq(statement: Statement, evidence: Evidence, development: Development) -> str:
    if not statement.coq:
        return "<p>Coq has not checked it.</p>"
    [tag] = evidence.tagged("proves", statement.id)
    theorem, claim = (development.named(Path(tag.file).stem, name)
                      for name in (tag.name, tag.name.replace("holds", "claim")))
    lemmas = lemmas_behind(theorem)
    constants = {"any": "Coq proves it for any ε and δ up to 1/12. ",
                 "1/12": "Coq proves it for ε = δ = 1/12 only. ",
                 None: ""}[statement.coq.get("constants")]
    return f"""<p>{constants}Each of the project's names links to its definition.</p>
        <div class="quote claimed">{quote(claim)}</div>
        <details class="named"><summary>The definitions that the claim names</summary>
        {"".join(map(quote, claim.uses()))}</details>
        <div class="quote proves"><p class="aside">Proved by {described(tag)}</p>
        {quote(theorem)}</div>
        <details class="behind"><summary>All {len(lemmas)} lemmas that the proof cites, directly or
        through others</summary>{by_file(lemmas)}</details>"""


def measured(figures: dict[str, str] | None) -> str:
    if not figures:
        return ("This site was built before the tests ran. Run <code>./run test</code> and then "
                "<code>./run docs</code> to see here how many inputs met the premise, and how "
                "close they came to the bound.")
    met = (f"The last test run met this premise in <b>{int(figures['premise_hits']):,} of "
           f"{int(figures['cases']):,}</b> cases, and fails below {int(figures['required']):,}. ")
    if not figures["bound"]:
        return met + "The check is of exact values, so there is no bound to come close to."
    return met + (f"The closest case had <b>{int(figures['closest']):,} {figures['unit']}</b>, "
                  f"where the claim allows {figures['side']} <b>{int(figures['bound']):,}</b>.")


def testing(statement: Statement, evidence: Evidence, figures: Figures) -> str:
    faults = "".join(f"<li>{described(tag)}</li>"
                     for tag in evidence.tagged("caught", statement.id))
    return ("".join(property_of(tag, statement, evidence)
                    for tag in evidence.tagged("tests", statement.id))
            + f'<p class="measured">{measured(figures.get(statement.id))}</p>'
            + (f'<p>The check catches these planted faults:</p><ul class="faults">{faults}</ul>'
               if faults else ""))


def command(statement: Statement) -> str:
    return f"""<p>This runs only the properties above, and prints how many cases met the premise.
        Add <code>--cases 200 --seed 7</code> to draw other cases.</p>
        {block(f"./run property {statement.id}", "command")}
        <p>These commands print the claim, and check all Coq proofs:</p>
        {block(f"./run claims {statement.id}{chr(10)}./run proofs")}"""


def trail(statement: Statement, evidence: Evidence) -> str:
    everything = evidence.catalogue.statements

    def listed(ids: list[str]) -> str:
        return "<br>".join(f"{statement_link(each)}: {escape(each.name)}"
                           for id, each in everything.items() if id in ids)

    rests_on = statement.rests_on + evidence.cited(statement)
    rows = {
        link("index.html#graph", "Rests on"): listed(rests_on) or "no other statement",
        "Takes as a hypothesis": listed([id for id in statement.depends_on if id not in rests_on]),
        "Used by": listed([id for id, each in everything.items()
                           if statement.id in evidence.uses(each)]),
    }
    return table([], ((f"<b>{heading}</b>", cell) for heading, cell in rows.items() if cell))


def statement_page(statement: Statement, evidence: Evidence, documents: Documents,
                   development: Development, figures: Figures) -> Page:
    return Page(statement.page, f"{statement.title}: {statement.name}", f"""
        <p>{badge(evidence.status(statement))} &nbsp;
        {document_link("proofs-notes/README.md#what-a-status-means", "What this means")}</p>
        <h2 id="claim">The claim</h2><p class="claim">{escape(statement.claim)}</p>
        <div class="terms">{terms_of(statement.claim)}</div>
        <h2 id="difference">How it differs from the paper</h2>
        <p>{difference(statement, documents)}</p>
        <h2 id="idea">Why it holds</h2>{why(statement, evidence, documents)}
        <div class="trail">{trail(statement, evidence)}</div>
        <h2 id="coq">The proof in Coq</h2>{in_coq(statement, evidence, development)}
        <h2 id="code">The code</h2>{lines_of(statement)}
        {quoted("establishes", statement, evidence)}{steps_of(statement, evidence)}
        <h2 id="invariant">The check</h2>
        <p>A checked run tests the claim with the code below, wherever its premise is met.
        <b>The premise:</b> {escape(statement.premise)}</p>
        {quoted("checks", statement, evidence)}
        <h2 id="tests">The property</h2>{testing(statement, evidence, figures)}
        <h2 id="command">The command that runs it</h2>{command(statement)}""")
