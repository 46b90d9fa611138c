"""A page for each listing of the paper, made from the @line tags in the code."""

import re
from dataclasses import dataclass
from html import escape
from pathlib import Path

from catalogue import ALGORITHMS, DETERMINISTIC, listing_page
from documents import Documents
from evidence import Evidence
from page import Page, block, described, document_link, link, statement_link, table
from tags import LINE_TAG

# For each listing, the statements about each of its lines, from line 1 on.
STATEMENTS_BY_LINE = {
    "1": ["A.4 A.5 A.6", "A.7 3.10 3.13", "1.1", "A.1 1.1", "1.1", "4.1 4.4 4.5", "5.1"],
    "2": ["3.2", "3.2 3.9", "3.2", "3.3", "3.4 3.9", "3.9 A.12", "3.4 3.5", "3.5", "A.8 3.9",
          "3.10", "A.8", "A.9 A.10 A.11 3.8", "A.1 A.12", "3.8 3.10 3.11", "3.6 3.7 A.7",
          "3.2 3.3"],
    "3": ["3.3"] * 9,
    "4": ["3.4"] * 9,
    "5": ["3.5", "3.5 A.2", "3.5"],
    "6": ["3.6 3.7"] * 2,
    "7": ["3.12", "A.1", "A.13 A.14", "3.8 3.12", "3.12 A.1"],
    "8": ["A.4 4.1", "A.7 3.10 4.1", "4.1", "A.1 4.1", "4.1"],
    "9": ["A.15 A.16 A.17", "4.2", "A.1 4.2", "4.2", "3.6 3.7", "4.3", "4.3", "4.3 4.5",
          "4.3 4.4 4.6"],
    "10": ["4.7 4.3", "4.8", "4.6 4.7", "4.6"],
    "11": ["A.13"] * 10,
    "12": ["A.14"] * 10,
    "13": ["A.18", "A.18", "A.15", "A.2 A.17", "A.16", "A.18 A.17"],
    "14": ["A.18"] * 9,
}
# Algorithm 2′ is Algorithm 2, but for these lines. The comment below marks their code.
REPLACED_LINES, REPLACED_BY = range(11, 15), "3.8 3.12 3.13"
REPLACEMENT = re.compile(rf"// (?=Algorithm {DETERMINISTIC} has Algorithm 7)")


@dataclass(frozen=True)
class Step:
    """A tagged comment, and the code below it."""

    listing: str
    lines: range
    file: str
    line: int
    words: str
    code: str


def words_and_code(lines: list[str], index: int, offset: int) -> tuple[str, str]:
    """The comment from `offset` in line `index` on, and at most six lines of what follows it."""
    words, rest = [lines[index][offset:]], lines[index + 1:]
    while rest[0].lstrip().startswith("//") and not LINE_TAG.search(rest[0]):
        words.append(rest[0].lstrip(" /"))
        rest = rest[1:]
    while rest[0].lstrip().startswith("//"):
        rest = rest[1:]
    indent = rest[0][:-len(rest[0].lstrip())]
    code = []
    for line in rest[:6]:
        if not line.startswith(indent) or not line.strip() or line.lstrip().startswith("//"):
            break
        code.append(line.removeprefix(indent))
    sentence = " ".join(words)
    return sentence[0].upper() + sentence[1:], "\n".join(code)


def find_steps(root: Path) -> list[Step]:
    steps = []
    for path in sorted((root / "src").rglob("*.[ch]pp")):
        file, lines = path.relative_to(root).as_posix(), path.read_text().split("\n")
        for index, line in enumerate(lines):
            tags = list(LINE_TAG.finditer(line))
            steps += [Step(tag[1], range(int(tag[2]), int(tag[3] or tag[2]) + 1), file, index + 1,
                           *words_and_code(lines, index, tags[-1].end() + 2)) for tag in tags]
            if mark := REPLACEMENT.search(line):
                steps.append(Step(DETERMINISTIC, REPLACED_LINES, file, index + 1,
                                  *words_and_code(lines, index, mark.end())))
    return steps


def row(name: str, number: int, steps: list[Step], ids: str, evidence: Evidence,
        documents: Documents) -> str:
    """`steps` are those that have this line, the narrowest first."""
    def place(step: Step) -> str:
        return link(f"source:{step.file}:{step.line}", f"{step.file}:{step.line}")

    step, *others = steps
    shared = (f"Lines {step.lines[0]} to {step.lines[-1]} are one step in the code. "
              if len(step.lines) > 1 else "")
    if number > step.lines[0]:
        what = f'<p>{shared}See {link(f"#line-{step.lines[0]}", f"line {step.lines[0]}")}.</p>'
    else:
        what = f"<p>{shared}{escape(step.words)}</p>{block(step.code)}"
    errata = sorted(set(re.findall(r"\bE\d+\b", " ".join(each.words for each in steps))))
    statements = (evidence.catalogue.statements[id] for id in ids.split())
    facts = {"Code": place(step), "Reached from": ", ".join(map(place, others)),
             "Statements": ", ".join(f"{statement_link(each)} ({escape(each.name)})"
                                     for each in statements),
             "Erratum": ", ".join(documents.erratum_link(each, True) for each in errata)}
    listed = "".join(f'<dt>{heading}</dt><dd class="{heading.split()[0].lower()}">{fact}</dd>'
                     for heading, fact in facts.items() if fact)
    return (f'<section class="line-row" id="line-{number}" data-title="{name}, line {number}">'
            f'<a class="number" href="#line-{number}">Line {number}</a>'
            f"<div>{what}<dl>{listed}</dl></div></section>")


def page_of(name: str, steps: list[Step], evidence: Evidence, documents: Documents) -> Page:
    own = name.removeprefix("Algorithm ")
    base = own.removesuffix("′")
    rows = []
    for number, ids in enumerate(STATEMENTS_BY_LINE[base], 1):
        replaced = own == DETERMINISTIC and number in REPLACED_LINES
        here = sorted((step for step in steps
                       if step.listing == (own if replaced else base) and number in step.lines),
                      key=lambda step: len(step.lines))
        if here:
            rows.append(row(name, number, here, REPLACED_BY if replaced else ids, evidence,
                            documents))
        else:
            documents.problems.append(f"{name}, line {number} has no code: add a tag @line")
    functions = " and ".join(map(described, evidence.tagged("implements", f"Algorithm {base}")))
    variant = {"2": "<p>This listing draws its sets at random, and <code>--algorithm randomized"
                    "</code> runs it. The default, <code>paper</code>, runs Algorithm 2′.</p>",
               DETERMINISTIC: "<p>The paper does not print this listing. It is Algorithm 2, with "
                              "the search of Algorithm 7 in place of the random draws.</p>"}
    return Page(listing_page(name), f"{name}: {ALGORITHMS[name]}", f"""{variant.get(own, "")}
        <p>The code is {functions}. The line numbers are the paper's, and the words are ours.
        {link("glossary.html", "The glossary")} explains the symbols.</p>{"".join(rows)}""")


def listing_links() -> str:
    return '<ul class="listings">' + "".join(
        f'<li>{link(f"{listing_page(name)}.html", name)}: {subject}</li>'
        for name, subject in ALGORITHMS.items()) + "</ul>"


def algorithms_page(evidence: Evidence, documents: Documents) -> Page:
    steps = find_steps(evidence.root)
    listing = table(["in the paper", "subject", "code"], (
        [link(f"{listing_page(name)}.html", name), subject,
         "<br>".join(map(described, evidence.tagged("implements", name.removesuffix("′"))))]
        for name, subject in ALGORITHMS.items()))
    return Page("algorithms", "Listings", f"""
        <p>Each listing of the paper has a page that leads from each of its lines to the code.
        {document_link("spec/algorithm.md", "The specification")} goes through the listings in the
        order in which they run.</p>{listing}""",
                [page_of(name, steps, evidence, documents) for name in ALGORITHMS])
