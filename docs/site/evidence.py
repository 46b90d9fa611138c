"""Joins the catalogue and the tags, and finds what is missing from either."""

import re
from dataclasses import dataclass
from enum import Enum
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from catalogue import ALGORITHMS, Catalogue, Statement
from markdown import headings_of, section_of_note
from quotes import idea
from tags import HOMES, Tag

REQUIRED = {"establishes": "code", "checks": "invariant", "tests": "property"}


class Status(Enum):
    """The strongest reason to believe a statement, along with all that it rests on."""

    MACHINE = "machine-proved"
    PAPER = "proved on paper"
    TESTED = "only tested"


@dataclass(frozen=True)
class Evidence:
    root: Path
    catalogue: Catalogue
    tags: list[Tag]

    def tagged(self, kind: str, target: str) -> list[Tag]:
        return [tag for tag in self.tags if (tag.kind, tag.target) == (kind, target)]

    def proof(self, statement: Statement) -> str | None:
        """The file and anchor of the section of its note whose heading names the statement."""
        path = self.root / statement.note
        named = re.compile(rf"(?<![\w.]){re.escape(statement.id)}(?!\d)")
        for anchor, text in headings_of(path.read_text() if path.is_file() else "").items():
            if named.search(text):
                return f"{statement.note}#{anchor}"
        return None

    def cited(self, statement: Statement) -> list[str]:
        """The earlier statements of its group that its argument in the proof note names.

        `rests_on` misses such a one if Coq's proof uses a lemma behind it, and not its theorem.
        """
        anchor = (self.proof(statement) or "").partition("#")[2]
        if not anchor:
            return []
        section = section_of_note((self.root / statement.note).read_text(), anchor)
        argument = idea(section).partition("\n\n")[0]
        # "As for Lemma 3.11" compares two arguments, and uses no result.
        named = re.findall(r"(?<!As for Lemma )(?<![\w.])[A\d]\.\d+", argument)
        ids = list(self.catalogue.statements)
        return [id for id in ids[:ids.index(statement.id)]
                if id in named and self.catalogue.statements[id].group == statement.group]

    def uses(self, statement: Statement) -> list[str]:
        return list(dict.fromkeys(statement.depends_on + self.cited(statement)))

    def status(self, statement: Statement) -> Status:
        used = (self.catalogue.statements[id] for id in statement.depends_on)
        if statement.coq and all(self.status(each) is Status.MACHINE for each in used):
            return Status.MACHINE
        return Status.PAPER if self.proof(statement) else Status.TESTED

    def tally(self) -> str:
        statuses = [self.status(statement) for statement in self.catalogue.statements.values()]
        machine, paper, tested = (statuses.count(status) for status in Status)
        if machine == len(statuses):
            return f"All {machine} statements are machine-proved."
        return (f"Of the {len(statuses)} statements, {machine} are machine-proved, {paper} are "
                f"proved on paper and {tested or 'none'} are only tested.")


def wrong_tags(evidence: Evidence) -> list[str]:
    statements = evidence.catalogue.statements
    problems = []
    for tag in evidence.tags:
        known = ALGORITHMS.keys() if tag.kind == "implements" else statements.keys()
        if tag.target not in known:
            problems.append(f"{tag.place}: '{tag.target}' does not exist")
        if not re.fullmatch(HOMES[tag.kind], tag.file):
            problems.append(f"{tag.place}: the tag '{tag.kind}' does not belong in this file")
    return problems


def is_unchecked(statement: Statement, evidence: Evidence) -> bool:
    """Whether its Coq tag or claim differs from the record of `./run proofs`."""
    files = [tag.file for tag in evidence.tagged("proves", statement.id)]
    if not statement.coq:
        return bool(files)
    return (files != ["proofs-notes/coq/" + statement.coq["file"]]
            or statement.coq["claim"] not in (evidence.root / files[0]).read_text())


def gaps(evidence: Evidence) -> list[str]:
    statements = evidence.catalogue.statements
    problems = [f"{algorithm} has no code: add the tag @implements{{{algorithm}}}"
                for algorithm in ALGORITHMS
                if not evidence.tagged("implements", algorithm.removesuffix("′"))]
    for statement in statements.values():
        problems += [f"{statement.title} has no {what}: add the tag @{kind}{{{statement.id}}}"
                     for kind, what in REQUIRED.items() if not evidence.tagged(kind, statement.id)]
        problems += [f"{statement.title} depends on '{used}', which does not exist"
                     for used in statement.depends_on if used not in statements]
        if is_unchecked(statement, evidence):
            problems.append(f"{statement.title}: Coq has not checked what is tagged as its proof; "
                            "run ./run proofs --update")
        if not (evidence.root / statement.note).is_file():
            problems.append(f"{statement.title}: its note {statement.note} does not exist")
    try:
        TopologicalSorter({id: each.depends_on for id, each in statements.items()}).prepare()
    except CycleError as error:
        problems.append("the proofs are circular: " + " → ".join(error.args[1]))
    return problems
