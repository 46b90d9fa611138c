"""Reads the Coq sources, and finds the definition of each name that they use.

coqdoc does this from the files that compiling the proofs leaves, and the site must build without
Coq. So a name is looked up in what its file imports, unless its own sentence or proof binds it.
tests/system/site/test_coq.py holds the links to lemmas to Coq's own, if the proofs are compiled.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

FOLDER = "proofs-notes/coq"
NAME = r"[A-Za-z_][\w']*(?![\w'])"
QUALIFIED = re.compile(rf"(?<![\w']){NAME}(?:\.{NAME})*")
LEMMAS = ("Theorem", "Lemma", "Corollary", "Fact", "Example")
TYPES = ("Record", "Class", "Structure", "Inductive", "Variant")
DEFINES = re.compile(rf"\s*(?:#\[\w+\]\s*|Local\s+)?({'|'.join(LEMMAS + TYPES)}|Definition|"
                     rf"Fixpoint|Instance|Let|Notation|Ltac|Canonical)\s+({NAME})")
SENTENCE = re.compile(r"\S.*?(?:(?<!\.)\.(?=\s|\Z)|\Z)", re.S)
TYPED = re.compile(rf"[({{]((?:\s*{NAME})+)(?<!ltac)\s*:(?![:>])")
BINDERS = re.compile(rf"\b(?:forall|exists2?|fun|fix|let[:*]?|pose|set|have|suff|wlog)\s+"
                     rf"((?:{NAME}|[\s\[\]|'?]|\((?:[\w'\s()]*,)+[\w'\s]*\))*)"
                     rf"|({NAME})\s+<-\s")
# The names that a tactic introduces after its arrow. What follows a slash is a lemma.
INTRODUCED = re.compile(r"(?:move|case|elim|apply|rewrite|split|exists|have|exact|/)[^;.]*?=>"
                        r"([^;.]*)")
VIEW = re.compile(rf"(?<!/)/(?:{NAME}|\[[^\]]*\])")


@dataclass(eq=False)
class Definition:
    """A definition or lemma. Its text, with any proof, is `source.text[start:end]`."""

    name: str
    kind: str
    source: "Source"
    at: int  # The offset of its name.
    start: int
    end: int
    local: bool = False

    @property
    def anchor(self) -> str:
        """A name can be defined again in another section of its file."""
        first = next(each for each in self.source.definitions if each.name == self.name)
        return self.name if first is self else f"{self.name}-{self.at}"

    @property
    def address(self) -> str:
        return f"{self.source.page}.html#{self.anchor}"

    def uses(self) -> list["Definition"]:
        return list(dict.fromkeys(used for at, (_, used) in self.source.links.items()
                                  if self.start <= at < self.end and used is not self))


@dataclass(eq=False)
class Source:
    file: str
    text: str
    definitions: list[Definition] = field(default_factory=list)
    # By the offset of a name: the offset of its end, and what it stands for.
    links: dict[int, tuple[int, Definition]] = field(default_factory=dict)

    @property
    def module(self) -> str:
        return Path(self.file).stem

    @property
    def page(self) -> str:
        return "coq-" + self.module

    @cached_property
    def comments(self) -> list[tuple[int, int]]:
        spans, depth, start = [], 0, 0
        for mark in re.finditer(r"\(\*|\*\)", self.text):
            if mark[0] == "(*":
                start, depth = start if depth else mark.start(), depth + 1
            elif depth and not (depth := depth - 1):
                spans.append((start, mark.end()))
        return spans

    @cached_property
    def code(self) -> str:
        """The text with blanks in place of its comments and strings."""
        code = self.text
        for start, end in self.comments:
            code = code[:start] + " " * (end - start) + code[end:]
        return re.sub(r'"[^"]*"', lambda string: " " * len(string[0]), code)

    def comment_before(self, offset: int) -> int:
        """Where the comment just above `offset` starts; `offset` itself if there is none."""
        return next((start for start, end in self.comments
                     if end <= offset and self.text[end:offset] == "\n"), offset)

    def commands(self) -> Iterator[list[re.Match[str]]]:
        """The sentences, with those of a proof joined to its statement."""
        command: list[re.Match[str]] = []
        in_proof = False
        for sentence in SENTENCE.finditer(self.code):
            in_proof = in_proof or sentence[0].startswith("Proof")
            if command and not in_proof:
                yield command
                command = []
            command.append(sentence)
            in_proof = in_proof and not re.search(r"\b(Qed|Defined)\.$", sentence[0])
        if command:
            yield command


def declared(source: Source, command: list[re.Match[str]]) -> list[Definition]:
    """What a command defines, with the constructors and fields of a type."""
    head, start, end = command[0][0], command[0].start(), command[-1].end()
    if not (match := DEFINES.match(head)):
        return []
    names = [(match[2], match.start(2))]
    if match[1] in TYPES:
        parts = (rf"(?::=|\|)\s*({NAME})" if match[1] in ("Inductive", "Variant") else
                 rf":=\s*({NAME})(?=\s*{{)|[{{;]\s*({NAME})[^:;]*:")
        names += [(part[part.lastindex or 0], part.start(part.lastindex or 0))
                  for part in re.compile(parts).finditer(head, head.find(":="))]
    local = match[1] == "Let" or head.startswith("Local") or match[1] == "Notation"
    return [Definition(name, match[1], source, start + at, start, end, local) for name, at in names]


def outside_brackets(text: str) -> str:
    inner = re.sub(r"\([^()]*\)|\{[^{}]*\}", " ", text)
    return text if inner == text else outside_brackets(inner)


def bound_in(command: list[re.Match[str]]) -> dict[str, int]:
    """The names that a command binds for itself, each with the offset from which it does."""
    bound: dict[str, int] = {}

    def bind(names: str, offset: int) -> None:
        for name in re.findall(NAME, names):
            bound[name] = min(offset, bound.get(name, offset))

    if match := DEFINES.match(command[0][0]):
        parameters = outside_brackets(command[0][0][match.end():])
        bind(parameters.partition(":")[0], command[0].start() + match.end())
    for sentence in command:
        for found in (*TYPED.finditer(sentence[0]), *BINDERS.finditer(sentence[0])):
            is_witness = sentence is not command[0] and found[0].startswith("exists")
            if not is_witness and not sentence[0].startswith("{", found.start()):
                # In [seq f x | x <- s], a name is used before it is bound.
                start = sentence[0].rfind("[", 0, found.start()) if "<-" in found[0] else -1
                bind(found[found.lastindex or 0],
                     sentence.start() + (found.start() if start < 0 else start))
        if sentence is not command[0]:
            for found in INTRODUCED.finditer(sentence[0]):
                if not re.search(r"\bfun\b", found[0]):
                    names = VIEW.sub("", outside_brackets(found[1]))
                    bind(re.split(r"\b(?:by|first|last)\b", names)[0],
                         sentence.start() + found.start(1))
    return bound


class Development:
    """All Coq files, by the names of their modules."""

    def __init__(self, root: Path) -> None:
        paths = sorted((root / FOLDER).rglob("*.v"))
        self.sources = {path.stem: Source(path.relative_to(root).as_posix(), path.read_text())
                        for path in paths}
        self.exported: dict[str, dict[str, Definition]] = {}
        for module in self.sources:
            self.exports(module)

    def exports(self, module: str) -> dict[str, Definition]:
        """The names that importing a module brings. A library's module brings none of ours."""
        if module not in self.exported:
            self.exported[module] = {}
            if module in self.sources:
                self.read(self.sources[module])
        return self.exported[module]

    def read(self, source: Source) -> None:
        scope: dict[str, Definition] = {}
        sections: list[list[str]] = []  # The variables of each open section.
        outer: list[dict[str, Definition]] = []  # The scope in which each was opened.
        for command in source.commands():
            head = command[0][0]
            words = re.findall(NAME, head)
            if re.match(r"(From Congest )?(Require )?(Import|Export) ", head):
                for module in words:
                    scope |= self.exports(module)
                    if "Export" in words:
                        self.exported[source.module] |= self.exports(module)
            if re.match(r"(From|Require|Import|Export)\b", head):
                continue
            if re.match(r"(Section|Module) \w+\.", head):
                sections.append([])
                outer.append(dict(scope))
                continue
            if head.startswith("End ") and sections:
                sections.pop()
                scope = outer.pop() | {name: each for name, each in scope.items()
                                       if not each.local}
                continue
            own, bound = declared(source, command), bound_in(command)
            if re.match(r"Variable|Hypothes|Context", head) and sections:
                names = " ".join(TYPED.findall(head)) if "(" in head.partition(":")[0] else head
                sections[-1] += re.findall(NAME, names.partition(":")[0])
            bound |= {name: 0 for section in sections for name in section}
            source.definitions += own
            fresh = {each.name: each for each in own}
            if own and own[0].kind in ("Fixpoint", *TYPES):
                scope |= fresh
            self.exported[source.module] |= {each.name: each for each in own
                                             if not (each.local and sections)}
            for use in QUALIFIED.finditer(source.code, command[0].start(), command[-1].end()):
                module, _, name = use[0].rpartition(".")
                target = (self.exports(module) if module in self.sources else scope).get(name)
                hidden = not module and bound.get(name, len(source.code)) <= use.start()
                if target and not hidden and all(each.at != use.start() for each in own):
                    source.links[use.start()] = (use.end(), target)
            scope |= fresh

    def named(self, module: str, name: str) -> Definition:
        return self.exported[module][name]


def behind(definition: Definition) -> list[Definition]:
    """All that a definition or proof uses, directly or not, the nearest first."""
    found = dict.fromkeys(queue := [definition])
    for each in queue:
        new = [used for used in each.uses() if used not in found]
        found |= dict.fromkeys(new)
        queue += new
    return queue[1:]
