"""Finds the tags by which code, tests and proofs name a statement or an algorithm."""

import re
from dataclasses import dataclass
from pathlib import Path

# The files in which each kind of tag may stand.
HOMES = {
    "implements": r"src/.*\.[ch]pp",
    "establishes": r"src/.*\.[ch]pp",
    "checks": r"src/check/.*\.[ch]pp",
    "tests": r"tests/.*\.[ch]pp",
    "proves": r"proofs-notes/coq/(Main|statements/\w+)\.v",
    "caught": r"tests/tools/mutants/.*\.patch",
}
TAG = re.compile(r"@(implements|establishes|checks|tests|proves)\{([^}]*)\}")
LINE_TAG = re.compile(r"@line\{(\d+), (\d+)(?:-(\d+))?\}")
# Doxygen's own commands with braces aside, anything of this shape is a misspelt tag.
LIKE_A_TAG = re.compile(r"@(?!code|line\b|f\b)\w+ ?\{(?:Algorithm )?(?:A\.)?\d[^}]*\}")
CAUGHT_BY = re.compile(r"^Caught-by: *(.*?) *$")
# The simulator and an algorithm's own invariants catch faults too, and those invariants have
# properties. They go by words, not numbers.
NO_STATEMENT = re.compile(r"[a-z][a-z0-9-]*")

# What a tag's comment belongs to; the first pattern that matches gives its name.
DECLARATIONS = [
    re.compile(r"\b(?:TEST|RC_GTEST)\w*\(\s*\w+,\s*(\w+)"),
    re.compile(r"^\s*(?:Theorem|Corollary|Lemma|Example|struct|class) (\w+)"),
    re.compile(r"([\w:]+)\("),
]


@dataclass(frozen=True)
class Tag:
    kind: str
    target: str
    file: str
    line: int
    name: str  # Of the function, test or theorem; of a planted fault, its description.

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"


def name_below(lines: list[str], index: int) -> str:
    """The name that is declared after the comment in line `index`."""
    rest = "\n".join(lines[index:index + 40])
    code = re.sub(r"\(\*\*.*?\*\)|//[^\n]*|^\s*template <[^\n]*", "", rest, flags=re.S | re.M)
    code = re.sub(r"^[^\n]*\*\)", "", code)
    declaration = re.split(r"[{;]", code.strip(), maxsplit=1)[0]
    for pattern in DECLARATIONS:
        if match := pattern.search(declaration):
            return match[1]
    return ""


def tags_of_patch(file: str, lines: list[str]) -> list[Tag]:
    header = lines[:next((i for i, line in enumerate(lines) if line.startswith("--- ")), None)]
    words = [line for line in header if not re.match(r"diff |index |[\w-]+: ", line)]
    description = " ".join(" ".join(words).split())
    return [
        Tag("caught", target, file, index + 1, description)
        for index, line in enumerate(header) if (match := CAUGHT_BY.match(line))
        for target in re.split(r"[ ,]+", match[1]) if not NO_STATEMENT.fullmatch(target)
    ]


def find_tags(root: Path, problems: list[str]) -> list[Tag]:
    tags: list[Tag] = []
    for folder in ("src", "tests", "proofs-notes"):
        for path in sorted((root / folder).rglob("*")):
            if path.suffix not in (".cpp", ".hpp", ".v", ".patch"):
                continue
            file, lines = path.relative_to(root).as_posix(), path.read_text().split("\n")
            if path.suffix == ".patch":
                tags += tags_of_patch(file, lines)
                continue
            for index, line in enumerate(lines):
                tags += [Tag(kind, target, file, index + 1, name_below(lines, index))
                         for kind, target in TAG.findall(line)
                         if kind != "tests" or not NO_STATEMENT.fullmatch(target)]
                problems += [f"{file}:{index + 1}: {text} is not a tag"
                             for text in LIKE_A_TAG.findall(TAG.sub("", line))]
    return tags
