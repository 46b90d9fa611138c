"""Works out which statements each proof rests on, from coq-dpdgraph's graph of the proof terms.

The theorems seldom cite one another, but they share the lemmas behind them. Of the lemmas that a
theorem cites, its main lemma is the one with the most lemmas behind it. Lemmas in the files of the
claims only restate others, so what they cite counts instead. X rests on Y if the proof of X uses
the theorem of Y, or else Y's main lemma without that being its own. No circle can arise, since
the main lemma grows along every arrow.
"""

import re
from graphlib import TopologicalSorter

LEMMA = re.compile(r'^N: (\d+) "([^"]*)" \[.*kind=cnst, prop=yes, path="([^"]*)"', re.M)
USE = re.compile(r"^E: (\d+) (\d+) ", re.M)


class Proofs:
    """Lemmas are named MODULE.NAME. `theorems` gives each statement's."""

    def __init__(self, graph: str, theorems: dict[str, str], claim_modules: set[str]) -> None:
        names = {number: f"{module}.{name}" for number, name, module in LEMMA.findall(graph)}
        self.theorems = theorems
        self.restating = {name for name in names.values()
                          if name.partition(".")[0] in claim_modules} - set(theorems.values())
        self.cites: dict[str, set[str]] = {name: set() for name in names.values()}
        for user, used in USE.findall(graph):
            if user in names and used in names:
                self.cites[names[user]].add(names[used])
        self.behind: dict[str, set[str]] = {}
        for name in TopologicalSorter(self.cites).static_order():
            cited = self.cites[name]
            self.behind[name] = cited.union(*(self.behind[each] for each in cited))

    def working_lemmas(self, name: str) -> set[str]:
        return {lemma for cited in self.cites[name]
                for lemma in (self.working_lemmas(cited) if cited in self.restating else [cited])}

    def main_lemma(self, id: str) -> str | None:
        sizes = [(len(self.behind[lemma]), lemma)
                 for lemma in self.working_lemmas(self.theorems[id])]
        return max(sizes)[1] if sizes else None

    def rests_on(self) -> dict[str, list[str]]:
        """For each statement, those that it rests on directly: not through a third."""
        main = {id: self.main_lemma(id) for id in self.theorems}
        below = {id: {other for other, theorem in self.theorems.items()
                      if theorem in self.behind[own]
                      or main[other] in self.behind[own] and main[other] != main[id]}
                 for id, own in self.theorems.items()}
        return {id: sorted(used.difference(*(below[other] for other in used)))
                for id, used in below.items()}
