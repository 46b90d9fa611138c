"""Cuts passages out of the sources, so that a page shows them as they are today."""

import re
from functools import cache
from pathlib import Path

from markdown import headings_of
from tags import TAG, Tag

STEPS = ("src/steps", "src/primitives")


def declaration(root: Path, tag: Tag) -> str:
    """The C++ function or type that the tag's comment belongs to, with that comment."""
    lines = (root / tag.file).read_text().split("\n")
    first = tag.line - 1
    while lines[first - 1].lstrip().startswith(("//", "template <")):
        first -= 1
    indent = lines[first][:-len(lines[first].lstrip())]
    depth, last = 0, first
    for last in range(first, len(lines)):
        code = re.sub(r'"(?:\\.|[^"\\])*"|//.*', "", lines[last]).rstrip()
        depth += sum(map(code.count, "({")) - sum(map(code.count, ")}"))
        if depth == 0 and code.endswith(("}", ";")):
            break
    quoted = (TAG.sub("", line.removeprefix(indent)).rstrip() for line in lines[first:last + 1])
    return "\n".join(line for line in quoted if line != "///")


@cache
def definitions(root: Path, folders: tuple[str, ...] = STEPS) -> dict[str, list[Tag]]:
    """Where the functions and types in these folders are, by name."""
    found: dict[str, list[Tag]] = {}
    for folder in folders:
        for path in sorted((root / folder).rglob("*.[ch]pp")):
            for number, line in enumerate(path.read_text().split("\n"), 1):
                if match := re.match(r"struct (\w+) \{|(?!template)\w[^(=]* (\w+)\(", line):
                    name, file = match[1] or match[2], path.relative_to(root).as_posix()
                    found.setdefault(name, []).append(Tag("program", "", file, number, name))
    return found


def node_programs(root: Path, start: Tag) -> list[Tag]:
    """The protocols that a declaration runs through the fewest calls; none if it is one itself."""
    level, seen = [start], {start.name}
    while level:
        code = {tag: re.sub(r"//.*", "", declaration(root, tag)) for tag in level}
        if protocols := [tag for tag in level if "static void step(" in code[tag]]:
            return [tag for tag in protocols if tag != start]
        names = set(re.findall(r"\w+", " ".join(code.values()))) - seen
        seen |= names
        level = [tag for name in sorted(names) for tag in definitions(root).get(name, [])]
    return []


def setting(note: str, anchor: str) -> str:
    """What a note says before the section with this anchor, but for other statements' sections."""
    headings = headings_of(note)
    sections = zip(headings.values(), re.split(r"^#+ .*\n", note, flags=re.M)[1:], strict=True)
    return "\n".join(text for heading, text in list(sections)[:list(headings).index(anchor)]
                     if not re.match(r"(Lemma|Theorem|Corollary) ", heading))


def idea(section: str) -> str:
    """From a section of a note, its idea or short proof, as Markdown."""
    # It goes on to the next paragraph with a bold title. The page has its own link to Coq.
    found = re.search(r"^\*\*(?:Idea|Proof)\.\*\* (.*?)(?=^Coq: |\n\n\*\*|\Z)", section,
                      re.M | re.S)
    return found[1] if found else ""
