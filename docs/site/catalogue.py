"""What the documentation is about: the program's statements, and the paper's algorithms."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

DETERMINISTIC = "2′"
# By their numbers in the paper.
ALGORITHMS = {
    "Algorithm 1": "all-pairs shortest paths",
    "Algorithm 2": "the blocker set, by random draws",
    "Algorithm 2′": "the blocker set, without random draws",
    "Algorithm 3": "the paths of a stage",
    "Algorithm 4": "the paths of a phase",
    "Algorithm 5": "the size of a phase",
    "Algorithm 6": "removing subtrees",
    "Algorithm 7": "the search for a good set",
    "Algorithm 8": "delivery for far pairs",
    "Algorithm 9": "delivery for near pairs",
    "Algorithm 10": "the round robin in stages",
    "Algorithm 11": "the sums over a stage",
    "Algorithm 12": "the sums over a phase",
    "Algorithm 13": "the bottlenecks",
    "Algorithm 14": "subtree counts",
}


def listing_page(algorithm: str) -> str:
    """The name of the page of "Algorithm 9", or of "9"."""
    return "algorithm-" + algorithm.removeprefix("Algorithm ").replace("′", "-prime")


@dataclass(frozen=True)
class Statement:
    """One entry of `congest-apsp claims --json`."""

    id: str
    kind: str
    group: str
    name: str
    claim: str
    premise: str
    difference: str
    depends_on: list[str]
    note: str
    command: str
    coq: dict[str, Any] | None  # Its entry in checked.json, if `./run proofs` has checked it.

    @property
    def rests_on(self) -> list[str]:
        """By its proof in Coq. `depends_on` also has what the claim takes as a hypothesis."""
        return list(self.coq["rests_on"]) if self.coq else []

    @property
    def title(self) -> str:
        return f"{self.kind} {self.id}"

    @property
    def page(self) -> str:
        return "statement-" + self.id.replace(".", "-")


@dataclass(frozen=True)
class Catalogue:
    notation: str
    statements: dict[str, Statement]

    def groups(self) -> dict[str, list[Statement]]:
        """The statements under the heading of each group."""
        groups: dict[str, list[Statement]] = {}
        for statement in self.statements.values():
            heading = statement.group[0].upper() + statement.group[1:]
            groups.setdefault(heading, []).append(statement)
        return groups


def read_catalogue(path: Path) -> Catalogue:
    document = json.loads(path.read_text())
    statements = {entry["id"]: Statement(**entry) for entry in document["statements"]}
    return Catalogue(document["notation"], statements)
