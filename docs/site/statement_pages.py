"""The tables that lead from each statement and algorithm to its code, checks and proofs."""

import posixpath
from html import escape

from catalogue import Statement
from coq import Development
from documents import Documents
from evidence import Evidence
from page import Page, badge, document_link, source_link, statement_link, table
from statement_page import Figures, statement_page

COLUMNS = ("establishes", "checks", "tests", "proves", "caught")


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


def statements_page(evidence: Evidence, documents: Documents, development: Development,
                    figures: Figures) -> Page:
    body = f"""<p>The traceability matrix. Each link comes from a tag in the file that it leads to,
        and the site does not build if a statement lacks code, an invariant or a property.
        A square is one property or one planted fault. {evidence.tally()}</p>
        <div class="matrix">{matrix(evidence)}</div>"""
    return Page("statements", "Statements", body,
                [statement_page(statement, evidence, documents, development, figures)
                 for statement in evidence.catalogue.statements.values()])
