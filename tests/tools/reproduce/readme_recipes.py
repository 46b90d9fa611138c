"""How each count of the README is recomputed."""

import difflib
import re
from functools import partial

from document import Document, integer
from program import Program

WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split()
COMMAND = re.compile(r"\./run (?:solve|path|verify|generate|bound|claims) ")


def in_words(number: int) -> str:
    return WORDS[number] if number < len(WORDS) else f"{number:,}"


def commands_before(page: Document, offset: int) -> str:
    """The last block of commands that starts before `offset`."""
    return str(re.findall(r"(?s)```sh\n(.*?)```", page.text[:offset])[-1])


def found_in(output: str, pattern: str) -> str:
    match = re.search(pattern, output)
    return match[1] if match else f"nothing like '{pattern}' in the output"


def add_outputs(page: Document, program: Program) -> None:
    """A block without a language shows lines that the commands before it print."""
    def line_like(commands: str, line: str) -> str:
        lines = [each.strip() for each in program.as_documented(commands).splitlines()]
        return "".join(difflib.get_close_matches(line, lines, n=1)) or "no such line"

    commands = ""
    for block in re.finditer(r"(?s)```(\w*)\n(.*?)```", page.text):
        if block[1]:
            commands = block[2] if COMMAND.match(block[2]) else ""
        elif commands:
            for line in re.compile(r"\S.*").finditer(page.text, *block.span(2)):
                page.add(line.span(), "output", partial(line_like, commands, line[0].strip()))


def add_statements(page: Document, program: Program) -> None:
    def errata(starts_sentence: bool) -> str:
        notes = (program.root / "proofs-notes/errata.md").read_text(encoding="utf-8")
        word = in_words(len(re.findall(r"(?m)^## E\d+:", notes)))
        return word.capitalize() if starts_sentence else word

    for match in page.find(r"paper's (\d+) \*statements\*"):
        page.add(match.span(1), "statements", lambda: len(program.statements()))
    for match in page.find(r"All (\d+) repaired statements"):
        page.add(match.span(1), "statements with a proof in Coq",
                 lambda: sum(bool(statement["coq"]) for statement in program.statements()))
    for match in page.find(r"\[(\w+) errata\]"):
        page.add(match.span(1), "errata", partial(errata, match[1].istitle()))


def add_examples(page: Document, program: Program) -> None:
    def from_output(commands: str, pattern: str) -> str:
        return found_in(program.as_documented(commands), pattern)

    def not_reached(commands: str) -> str:
        output = program.as_documented(commands)
        if " 0 violated" not in output:
            return "a violation"
        return " ".join(re.findall(r"\b[A0-9]\.\d+", found_in(output, r"(?s)not reached(.*)")))

    for match in page.find(r"runs the algorithm on ([\d,]+) nodes"):
        page.add(match.span(1), "nodes of the example",
                 partial(from_output, commands_before(page, match.start()), r": (\d+) nodes"))
    for match in page.find(r"(?s)about ([\d,]+) nodes or more\..*?reaches every statement but "
                           r"Lemma ([\d.]*\d)[^`]*```sh\n(.*?)```"):
        page.add(match.span(1), "nodes of the broom",
                 partial(integer, found_in(match[3], r"--nodes (\d+)")))
        page.add(match.span(2), "statements that the broom does not reach",
                 partial(not_reached, match[3].strip()))


def add_worst_graph(page: Document, costs: Document, program: Program) -> None:
    """docs/costs.md names the worst family, and its own recipe tests that no other is worse."""
    def times_the_square(nodes: int) -> str:
        [family] = [cell.text for row in costs.table("worst measured") if row[0][1].text == "paper"
                    for heading, cell in row if heading.text == "on"]
        return in_words(round(program.rounds("paper", [family], nodes)[family] / nodes**2))

    for match in page.find(r"worst [^.]*?([\d,]+) nodes[^.]*? about (\w+) times the n²"):
        page.add(match.span(2), "rounds of paper over n²",
                 partial(times_the_square, integer(match[1])))


def add_readme_recipes(page: Document, costs: Document, program: Program) -> None:
    add_statements(page, program)
    add_outputs(page, program)
    add_worst_graph(page, costs, program)
    add_examples(page, program)
    # These are the sizes at which `./run bench` measures time and memory.
    page.find(r"takes seconds on 1,000 nodes|GB on 10,000")
