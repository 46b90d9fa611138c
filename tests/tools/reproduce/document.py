"""A page of the manual, and which of its numbers are accounted for."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

NUMBER = re.compile(r"(?<![A-Za-z0-9_])[0-9](?:[0-9,.]*[0-9])?")

# Digits that are no counts of this project.
NO_COUNTS = [
    r"\]\([^)\s]*\)",  # The target of a link.
    r"(?s)```sh\n.*?```|`(?:\./run|--|solve|claims)[^`\n]*`",  # The inputs of a command.
    r"(?:Lemma|Theorem|Corollary|Algorithm|Table|Step|Debian)s?\s+[A0-9.]+(?:\s+and\s+[A0-9.]+)?",
    r"C\+\+20|arXiv:[0-9.]+|(?m:^[0-9]+\. )",
    r"(?:of|in)\s+(?:19|20)[0-9]{2}\b",  # A year. A count of four digits has a comma.
    r"n\^\([0-9]/[0-9]\)|n − 1",  # A formula, which the proof notes derive.
    r"[0-9.]+\s+(?:seconds|minutes|GB)\b",  # It depends on the machine; see `./run bench`.
]


@dataclass(frozen=True)
class Count:
    """Something that a page prints, and how to work it out again."""
    place: str
    label: str
    printed: str
    recompute: Callable[[], str]


@dataclass(frozen=True)
class Cell:
    text: str  # Without backquotes.
    span: tuple[int, int]


class Document:
    def __init__(self, root: Path, name: str) -> None:
        self.name = name
        self.text = (root / name).read_text(encoding="utf-8")
        self.counts: list[Count] = []
        self.problems: list[str] = []
        self._accounted = [match.span() for pattern in NO_COUNTS
                           for match in re.finditer(pattern, self.text)]

    def place(self, offset: int) -> str:
        return f"{self.name}:{self.text.count(chr(10), 0, offset) + 1}"

    def add(self, span: tuple[int, int], label: str, recompute: Callable[[], object]) -> None:
        """Says that the text in `span` is what `recompute` gives. An integer gets its commas."""
        def as_text() -> str:
            value = recompute()
            return f"{value:,}" if isinstance(value, int) else str(value)

        printed = self.text[span[0]:span[1]].strip().replace("`", "")
        self.counts.append(Count(self.place(span[0]), label, printed, as_text))
        self.take_as_input(span)

    def take_as_input(self, span: tuple[int, int]) -> None:
        """Says that the numbers in `span` tell what was run, and are no results."""
        self._accounted.append(span)

    def find(self, pattern: str) -> list[re.Match[str]]:
        """The matches, whose numbers are all taken as inputs. A space also matches a line break."""
        matches = list(re.finditer(pattern.replace(" ", r"\s+"), self.text))
        if not matches:
            self.problems.append(f"{self.name}: a recipe looks for text that is gone: {pattern}")
        for match in matches:
            self.take_as_input(match.span())
        return matches

    def table(self, heading: str) -> Iterator[list[tuple[Cell, Cell]]]:
        """Each row, as pairs of heading and cell, of the table that has a matching heading."""
        for match in re.finditer(r"(?m)(?:^\|.*\|\n)+", self.text):
            header, *rest = (
                [Cell(cell[0].strip().replace("`", ""), cell.span())
                 for cell in re.compile(r"[^|\n]+").finditer(self.text, *line.span())]
                for line in re.compile(r".+").finditer(self.text, *match.span()))
            if any(re.fullmatch(heading, cell.text) for cell in header):
                yield from (list(zip(header, row)) for row in rest[1:])
                return
        self.problems.append(f"{self.name}: a recipe looks for a table that is gone: {heading}")

    def numbers_without_recipe(self) -> list[str]:
        return [f"{self.place(match.start())}: no recipe for {match[0]}"
                for match in NUMBER.finditer(self.text)
                if not any(start <= match.start() < end for start, end in self._accounted)]


def integer(text: str) -> int:
    return int(text.replace(",", ""))
