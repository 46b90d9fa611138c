"""Works out which statements each proof rests on, from coq-dpdgraph's graph of the proof terms.

The theorems seldom cite one another, but they share the lemmas behind them. Of the lemmas that a
theorem cites, its main lemma is the one with the most lemmas behind it. Lemmas in the files of the
claims only restate others, so what they cite counts instead.

The *argument* of a statement is its main lemma, unless the comment on its theorem names other
lemmas. That is for statements whose main lemma says only that the program runs, which several have
in common. X rests on Y if the proof of X uses the theorem of Y, or a lemma of Y's argument that is
neither in X's argument nor X's main lemma.
"""

import re
from graphlib import TopologicalSorter

OBJECT = re.compile(r'^N: (\d+) "([^"]*)" \[(.*)path="([^"]*)"', re.M)
USE = re.compile(r"^E: (\d+) (\d+) ", re.M)


class Proofs:
    """Lemmas and definitions are named MODULE.NAME. `theorems` gives each statement's theorem."""

    def __init__(self, graph: str, theorems: dict[str, str], claim_modules: set[str]) -> None:
        objects = OBJECT.findall(graph)
        names = {number: f"{module}.{name}" for number, name, _, module in objects}
        lemmas = {names[number] for number, _, kind, _ in objects if "kind=cnst, prop=yes" in kind}
        self.theorems = theorems
        self.restating = {name for name in lemmas
                          if name.partition(".")[0] in claim_modules} - set(theorems.values())
        self.cites: dict[str, set[str]] = {name: set() for name in lemmas}
        self.mentions: dict[str, set[str]] = {name: set() for name in names.values()}
        for user, used in USE.findall(graph):
            if user not in names or used not in names:
                continue
            if names[used] not in lemmas:
                self.mentions[names[user]].add(names[used])
            elif names[user] in lemmas:
                self.cites[names[user]].add(names[used])
        self.behind = closure(self.cites)

    def working_lemmas(self, name: str) -> set[str]:
        return {lemma for cited in self.cites[name]
                for lemma in (self.working_lemmas(cited) if cited in self.restating else [cited])}

    def main_lemma(self, id: str) -> str | None:
        sizes = [(len(self.behind[lemma]), lemma)
                 for lemma in self.working_lemmas(self.theorems[id])]
        return max(sizes)[1] if sizes else None

    def used_lemma(self, id: str, name: str) -> str | None:
        """The full name of the one lemma called `name` that the proof of a statement uses."""
        found = [lemma for lemma in self.behind[self.theorems[id]] if lemma.endswith(f".{name}")]
        return found[0] if len(found) == 1 else None

    def rests_on(self, named: dict[str, list[str]]) -> dict[str, list[str]]:
        """For each statement, those that it rests on directly: not through a third.

        `named` has the arguments that comments name. Raises CycleError if they make a circle.
        """
        theorems = set(self.theorems.values())
        main = {id: {self.main_lemma(id) or ""} - theorems for id in self.theorems}
        argument = {id: set(named.get(id) or main[id]) for id in self.theorems}
        owners: dict[str, set[str]] = {}
        for id, theorem in self.theorems.items():
            for lemma in argument[id] | {theorem}:
                owners.setdefault(lemma, set()).add(id)

        def first_met(id: str) -> set[str]:
            others = owners.keys() - argument[id] - main[id] - {self.theorems[id]}
            met = reachable(self.cites, self.theorems[id], stop_at=others) & others
            return {other for lemma in met for other in owners[lemma]}

        below = closure({id: first_met(id) for id in self.theorems})
        return {id: sorted(used.difference(*(below[other] for other in used)))
                for id, used in below.items()}

    def definitions_in(self, name: str) -> set[str]:
        """The definitions that a claim speaks of, directly or through others."""
        return reachable(self.mentions, name, stop_at=set())


def closure(arrows: dict[str, set[str]]) -> dict[str, set[str]]:
    """All that each name leads to by one arrow or more."""
    behind: dict[str, set[str]] = {}
    for name in TopologicalSorter(arrows).static_order():
        behind[name] = arrows[name].union(*(behind[each] for each in arrows[name]))
    return behind


def reachable(arrows: dict[str, set[str]], start: str, stop_at: set[str]) -> set[str]:
    """All that `start` leads to, without going on from a name in `stop_at`."""
    seen, waiting = {start}, [start]
    while waiting:
        new = arrows[waiting.pop()] - seen
        seen |= new
        waiting += new - stop_at
    return seen
