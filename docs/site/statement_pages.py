"""The pages that lead from a statement or an algorithm to its code, checks and proofs."""

import posixpath
import re
from html import escape

from catalogue import ALGORITHMS, Statement
from evidence import Evidence
from markdown import anchor_of, headings_of
from page import Page, badge, document_link, link, source_link, statement_link, table
from tags import Tag

ERRATA = "proofs-notes/errata.md"
COLUMNS = {"establishes": "Code", "checks": "Invariant", "tests": "Properties",
           "proves": "Coq theorem", "caught": "Planted faults it catches"}


def described(tag: Tag) -> str:
    if tag.kind == "caught":
        name = posixpath.basename(tag.file).removesuffix(".patch")
        return f"{source_link(tag, name)}: {escape(tag.name)}"
    name = f"<code>{escape(tag.name)}</code> in " if tag.name else ""
    return name + source_link(tag, tag.place)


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


def statement_page(statement: Statement, evidence: Evidence, problems: list[str]) -> Page:
    def listed(others: list[Statement]) -> str:
        return "<br>".join(f"{statement_link(each)}: {escape(each.name)}" for each in others)

    everything = evidence.catalogue.statements
    trail = {heading: "<br>".join(map(described, evidence.tagged(kind, statement.id)))
             for kind, heading in COLUMNS.items()}
    trail["Proof note"] = document_link(evidence.proof(statement) or statement.note, statement.note)
    trail["Rests on"] = listed([everything[id] for id in statement.depends_on])
    trail["Used by"] = listed([s for s in everything.values() if statement.id in s.depends_on])
    rows = ((f"<b>{heading}</b>", cell or "none") for heading, cell in trail.items())
    coq = f'<pre class="coq">{escape(statement.coq["claim"])}</pre>' if statement.coq else ""
    return Page(statement.page, f"{statement.title}: {statement.name}", f"""
        <p>{badge(evidence.status(statement))} &nbsp;
        {document_link("proofs-notes/README.md#what-a-status-means", "What this means")}</p>
        <p class="claim">{escape(statement.claim)}</p>
        {coq}
        <p><b>Against the paper.</b>
        {link_errata(escape(statement.difference), evidence, problems)}</p>
        <p><b>One check in a run.</b> {escape(statement.premise)}</p>
        {table([], rows)}
        <p class="aside"><b>Notation.</b> {escape(evidence.catalogue.notation)}</p>""")


def matrix(evidence: Evidence) -> str:
    def cell(kind: str, statement: Statement) -> str:
        tags = evidence.tagged(kind, statement.id)
        if kind in ("tests", "caught"):
            return " ".join(f'<span title="{escape(tag.name)}">{source_link(tag, "■")}</span>'
                            for tag in tags)
        return "<br>".join(source_link(tag, posixpath.basename(tag.place)) for tag in tags)

    return table(
        ["statement", "status", "code", "invariant", "properties", "Coq", "faults"],
        ([f"{statement_link(statement)}<br><small>{escape(statement.name)}</small>",
          document_link(evidence.proof(statement) or statement.note,
                        badge(evidence.status(statement))),
          *(cell(kind, statement) for kind in COLUMNS)]
         for statement in evidence.catalogue.statements.values()))


def statements_page(evidence: Evidence, problems: list[str]) -> Page:
    body = f"""<p>The traceability matrix. Each link comes from a tag in the file that it leads to,
        and the site does not build if a statement lacks code, an invariant or a property.
        A square is one property or one planted fault. {evidence.tally()}</p>
        <div class="matrix">{matrix(evidence)}</div>"""
    return Page("statements", "Statements", body,
                [statement_page(statement, evidence, problems)
                 for statement in evidence.catalogue.statements.values()])


def algorithms_page(evidence: Evidence) -> Page:
    def row(algorithm: str) -> list[str]:
        code = evidence.tagged("implements", algorithm)
        functions = {(tag.file, tag.name) for tag in code}
        established = (evidence.catalogue.statements[tag.target] for tag in evidence.tags
                       if tag.kind == "establishes" and (tag.file, tag.name) in functions)
        anchor = anchor_of(algorithm)
        return [f'<b id="{anchor}">{link("#" + anchor, algorithm)}</b>', ALGORITHMS[algorithm],
                "<br>".join(map(described, code)), ", ".join(map(statement_link, established))]

    listing = table(["in the paper", "subject", "code", "statements at that code"],
                    map(row, ALGORITHMS))
    return Page("algorithms", "Algorithms", f"""
        <p>The paper's {len(ALGORITHMS)} listings, and where each is implemented.
        {document_link("spec/algorithm.md", "The specification")} goes through them in the order
        in which they run.</p>{listing}""")
