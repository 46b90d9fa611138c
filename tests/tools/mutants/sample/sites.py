"""Finds the mechanical mutants of a source, and puts each behind the switch of switch.hpp.

It relies on clang-format, which puts spaces around binary operators and around nothing like them.
"""

import re
import zlib
from collections import Counter
from dataclasses import dataclass
from typing import Iterator

# What is not run, or changes no result: comments, literals, directives, constants and hints.
INERT = re.compile(
    r"//.*|/\*[\s\S]*?\*/|\"(?:\\.|[^\"\\])*\"|'(?:\\.|[^'\\])'|^#(?:.*\\\n)*.*|^ *template <.*"
    r"|\b(?:constexpr|concept|using) [^;({=]*=[^;]*|^  static void look_ahead\([\s\S]*?^  }", re.M)
# The same for whatever these enclose, which includes the wording of messages.
INERT_CALL = re.compile(r"\b(?:static_assert|if constexpr |requires |decltype|fmt::format)\(")
STATEMENT = re.compile(
    r"[;{}]\s*\n +(?=(?:\+\+|--)\w|(?!return\b|throw\b|static_assert|operator)[a-z][\w:.]*"
    r"(?:->\w+|\[[^\n=]*\]|\.\w+)*(?:(?:<[\w:<>]+>)?\(| [-+|&^]?= ))(?![^\n]*\.reserve\()")
OTHER_RELATION = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}

Insertions = list[tuple[int, str]]  # "@" stands for the mutant's id.
ON = "::mutation::on(@)"


@dataclass
class Mutant:
    """One change. Its id lasts as long as its line reads the same."""

    id: str
    file: str
    line: int
    change: str
    code: str
    insertions: Insertions


def scan(text: str, start: int, step: int, stop: str) -> int:
    """Goes from start to the first match of stop outside brackets, or to an enclosing bracket."""
    opening, closing = ("([{", ")]}")[::step]
    pattern, depth, at = re.compile(stop), 0, start
    while depth > 0 or not (text[at] in closing or pattern.match(text, at)):
        depth += (text[at] in opening) - (text[at] in closing)
        at += step
    return at


def without_inert(text: str) -> str:
    """The text with those parts blanked, so that all else keeps its position."""
    text = INERT.sub(lambda match: re.sub(r"\S", " ", match[0]), text)
    for call in INERT_CALL.finditer(text):
        end = scan(text, call.end(), 1, "(?!)")
        text = text[:call.end()] + re.sub(r"[^\n()]", " ", text[call.end():end]) + text[end:]
    return text


def conditions(text: str) -> Iterator[tuple[int, str, Insertions]]:
    for match in re.finditer(r"\bif \(", text):
        end = scan(text, match.end(), 1, "(?!)")
        if not re.search(r";| = |\s=\n", text[match.end():end]):
            yield match.start(), "if never", [(match.end(), "("), (end, f") && !{ON}")]
    for match in re.finditer(r" (&&|\|\|)\s(?!\.\.\.)", text):
        at = match.start()
        if match[1] == "||":
            end = scan(text, match.end(), 1, r"[,;?]|\s: | \|\|")
            yield at, "drop left of ||", [(at, f" && !{ON}")]
            if not text.startswith(" ||", end):
                yield at, "drop right of ||", [(end, f" && !{ON}")]
            continue
        end = scan(text, match.end(), 1, r"[,;?]|\s: | \|\|| &&")
        yield at, "drop right of &&", [(match.end(), "("), (end, f" || {ON})")]
        start = scan(text, at, -1, r"[,;?]|(?<=\s[:=]|\|\||&&)\s|(?<=return) |(?<=[|&]=) ")
        if text[start - 2:start] != "&&":
            yield at, "drop left of &&", [(start + 1, "("), (at, f" || {ON})")]


def changes(text: str) -> Iterator[tuple[int, str, Insertions]]:
    """Position, name and insertions. At one position, earlier insertions bind more tightly."""
    for match in re.finditer(r"(?<= [-+] )1U?\b(?!')", text):
        yield match.start(), "1 to 0", [(match.end(), f" * !{ON}")]
    for match in re.finditer(r"for \([\w:]+ \w+ = \d(?=;)", text):
        yield match.end(), "start one later", [(match.end(), f" + {ON}")]
    for match in re.finditer(r"for \([^;\n]*; \w+(?= <=? )", text):
        yield match.end(), "stop one earlier", [(match.end(), f" + {ON}")]
    for match in re.finditer(r" ([<>]=?|[=!]=)(?=\s)", text):
        yield (match.start(), f"{match[1]} to {OTHER_RELATION[match[1]]}",
               [(match.end(), f" ::mutation::Compare{{@}} {match[1]}")])
    for match in STATEMENT.finditer(text):
        yield match.end(), "drop statement", [(match.end(), f"if ({ON}) {{}} else ")]
    yield from sorted(conditions(text), key=lambda change: "||" in change[1] or "if" in change[1])


def mutants_of(file: str, text: str) -> list[Mutant]:
    lines = text.split("\n")
    seen: Counter[str] = Counter()
    mutants = []
    for at, change, insertions in changes(without_inert(text)):
        line = text.count("\n", 0, at)
        code = lines[line].strip()
        key = f"{file} {change} {code}"
        seen[key] += 1
        digest = zlib.crc32(f"{key} {seen[key]}".encode())
        mutants.append(Mutant(f"{digest:08x}", file, line + 1, change, code, insertions))
    return mutants


def with_switches(text: str, mutants: list[Mutant], header: str) -> str:
    """The source with all those mutants in it, line for line."""
    insertions = [(at, new.replace("@", f"0x{mutant.id}U"))
                  for mutant in mutants for at, new in mutant.insertions]
    for at, new in reversed(sorted(insertions, key=lambda insertion: insertion[0])):
        text = text[:at] + new + text[at:]
    return f'#include "{header}"\n#line 1\n{text}' if mutants else text
