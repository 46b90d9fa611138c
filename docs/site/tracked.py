"""The generated text that is kept in the repository, so that it can be read without a build."""

import posixpath
import re
import textwrap

from catalogue import Statement
from evidence import Evidence
from markdown import anchor_of

STATEMENTS = "spec/statements.md"
INDEX = "proofs-notes/README.md"
BEGIN = "<!-- Generated from here on by `./run docs --update`. -->\n"
END = "<!-- End of the generated part. -->\n"


def paragraph(text: str) -> str:
    escaped = re.sub(r"([*<\[`\\]|(?<!\w)_)", r"\\\1", text)
    # A line that began with one of these would become a list or a quotation.
    unbroken = re.sub(r" (?=[-+>=#] |\d+[.)]( |$))", "\0", escaped)
    return textwrap.fill(unbroken, 100, break_on_hyphens=False).replace("\0", " ")


def heading(statement: Statement) -> str:
    return f"{statement.title}: {statement.name}"


def statements_page(evidence: Evidence) -> str:
    catalogue = evidence.catalogue
    parts = [
        "# The statements",
        "<!-- Generated from src/check/statements by `./run docs --update`. -->",
        paragraph("These are the paper's statements as the program checks them, and as the "
                  "command 'claims' prints them. A run that never meets a statement's premise "
                  "reports it as not reached.").replace("'claims'", "`claims`"),
        paragraph(catalogue.notation),
    ]
    for group, statements in catalogue.groups().items():
        parts.append(f"## {group}")
        for statement in statements:
            used = (catalogue.statements[id] for id in evidence.uses(statement))
            uses = ",\n".join(f"[{each.id}](#{anchor_of(heading(each))})" for each in used)
            parts += [
                f"### {heading(statement)}",
                paragraph(statement.claim),
                "*One check:* " + paragraph(statement.premise),
                "*Against the paper:* " + paragraph(statement.difference),
                f"*Proof:* [{posixpath.basename(statement.note)}](../{statement.note})"
                + (f", from\n{uses}." if uses else "."),
            ]
    return "\n\n".join(parts) + "\n"


def status_table(evidence: Evidence) -> str:
    lines = [evidence.tally(), "", "| statement | subject | status | note | in Coq |",
             "|---|---|---|---|---|"]
    for statement in evidence.catalogue.statements.values():
        note = posixpath.relpath(evidence.proof(statement) or statement.note, "proofs-notes")
        theorems = ", ".join(f"`{tag.name}`" for tag in evidence.tagged("proves", statement.id))
        lines.append(f"| [{statement.title}](../{STATEMENTS}#{anchor_of(heading(statement))}) "
                     f"| {statement.name} | {evidence.status(statement).value} "
                     f"| [{statement.group}]({note}) | {theorems} |")
    return "\n" + "\n".join(lines) + "\n\n"


def refresh(evidence: Evidence, update: bool) -> list[str]:
    """Rewrites the files if `update` is set; else says which are out of date."""
    before, begin, rest = (evidence.root / INDEX).read_text().partition(BEGIN)
    _, end, after = rest.partition(END)
    if not end:
        return [f"{INDEX}: the marks around its generated part are missing"]
    wanted = {STATEMENTS: statements_page(evidence),
              INDEX: before + begin + status_table(evidence) + end + after}
    problems = []
    for file, text in wanted.items():
        path = evidence.root / file
        if update:
            path.write_text(text)
        elif not path.is_file() or path.read_text() != text:
            problems.append(f"{file} is out of date: run ./run docs --update")
    return problems
