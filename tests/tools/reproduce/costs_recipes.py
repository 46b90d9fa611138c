"""How each count of docs/costs.md is recomputed."""

import re
from bisect import bisect_left
from fractions import Fraction
from functools import partial
from itertools import count
from statistics import median

from document import Document, integer
from program import Program

# The family and the greatest weight of each column of Table 1 that is not called after a family.
SETTINGS = {"unit grid": ("grid", 1), "grid, weights to 10⁶": ("grid", 10**6)}
# So much processor time for a run that a slow machine finishes it too.
AMPLE_SECONDS = 10**6


def least_heavy_nodes() -> int:
    """Lemma A.8's bound (1 + ε)^j / δ_j³, at its least over the phases j that can have a path."""
    growth, delta = Fraction(13, 12), Fraction(1, 12)
    bounds = []
    # From four nodes of V_i on a path, (1 + ε)^j / δ³ alone is above the bound for one node.
    for on_path in (1, 2, 3, 4):
        power = next(growth**j for j in count(1) if on_path < growth**j)
        share = next(power / 2**k for k in count() if power / 2**k <= delta)
        bounds.append(power / share**3)
    return int(min(bounds))


class CostRecipes:
    def __init__(self, page: Document, program: Program) -> None:
        self.page, self.program = page, program
        self.families = [family for match in page.find(r"--families \\ ([a-z,]+)")
                         for family in match[1].split(",")]
        self.nodes = 0
        for match in page.find(r"on ([\d,]+) nodes, over the (\d+) families[^.]*\.md\S* in the "
                               r"command below, with seed 1\b"):
            self.nodes = integer(match[1])
            page.add(match.span(2), "families in the command", lambda: len(self.families))

    def on_family(self, algorithm: str, family: str) -> int:
        return self.program.rounds(algorithm, [family], self.nodes)[family]

    def most_rounds(self, algorithm: str, nodes: int) -> int:
        return max(self.program.rounds(algorithm, self.families, nodes).values())

    def worst_family(self, algorithm: str, nodes: int, printed: str) -> str:
        rounds = self.program.rounds(algorithm, self.families, nodes)
        worst = [family for family in rounds if rounds[family] == max(rounds.values())]
        return "any" if len(worst) == len(rounds) else printed if printed in worst else worst[0]

    def below_square_from(self, algorithm: str) -> object:
        [row] = self.program.study("worst.csv", algorithm, ["ring"], 8)
        if row["beats_n_squared_from"]:
            return int(row["beats_n_squared_from"])
        # A guarantee of a lower order than n² gains on it, even if it has not passed it yet.
        small, large = (self.program.bound(algorithm, n) / n**2 for n in (10**9, 10**18))
        return "past 10^18" if large < small / 2 else "never"

    def add_guarantees(self) -> None:
        for (_, name), *cells in self.page.table("worst measured"):
            algorithm = name.text
            for heading, cell in cells:
                add = partial(self.page.add, cell.span, f"{algorithm}, {heading.text}")
                if size := re.fullmatch(r"guaranteed at ([\d,]+)", heading.text):
                    self.page.take_as_input(heading.span)
                    add(partial(self.program.bound, algorithm, integer(size[1])))
                elif heading.text == "worst measured":
                    add(partial(self.most_rounds, algorithm, self.nodes))
                elif heading.text == "on":
                    self.page.add(cell.span, f"{algorithm}, worst family",
                                  partial(self.worst_family, algorithm, self.nodes, cell.text))
                elif heading.text == "guarantee below n² from":
                    add(partial(self.below_square_from, algorithm))

    def add_rounds_by_family(self) -> None:
        for (_, name), *cells in self.page.table("sparse"):
            for family, cell in cells:
                self.page.add(cell.span, f"{name.text} on {family.text}",
                              partial(self.on_family, name.text, family.text))

    def add_larger_size(self) -> None:
        for start in self.page.find(r"On ([\d,]+) nodes, the worst family is"):
            nodes, family = integer(start[1]), None
            end = self.page.text.index("\n\n", start.end())
            parts = re.compile(r"`(\w+)`\s+for|`([\w-]+)`\s+\(([\d,]+)")
            for part in parts.finditer(self.page.text, start.end(), end):
                if part[1]:
                    family = part
                elif family:
                    label = f"{part[2]} at {nodes}"
                    self.page.add(part.span(3), f"{label}, worst measured",
                                  partial(self.most_rounds, part[2], nodes))
                    self.page.add(family.span(1), f"{label}, worst family",
                                  partial(self.worst_family, part[2], nodes, family[1]))

    def median_rounds(self, algorithm: str, family: str, weight: int, nodes: int) -> object:
        rows = self.program.study("comparison.csv", algorithm, [family], nodes,
                                  "--compare", AMPLE_SECONDS, "--max-weights", weight)
        return int(rows[0]["rounds"]) if rows else "refused"

    def add_table_one(self) -> None:
        for match in self.page.find(r"median rounds at ([\d,]+) nodes"):
            for (_, name), *cells in self.page.table("unit grid"):
                algorithm = name.text.partition(",")[0]
                for heading, cell in cells:
                    family, weight = SETTINGS.get(heading.text, (heading.text, 100))
                    # Whether a run finishes in its time depends on the machine.
                    if family not in self.families or cell.text == "unfinished":
                        continue
                    self.page.take_as_input(heading.span)
                    self.page.add(cell.span, f"Table 1: {algorithm} on {heading.text}", partial(
                        self.median_rounds, algorithm, family, weight, integer(match[1])))

    def add_distance_vector(self) -> None:
        def on_most_graphs(factor: str) -> str:
            rounds = self.program.rounds("distance-vector", self.families, self.nodes).values()
            within = sum(self.nodes <= each <= float(factor) * self.nodes for each in rounds)
            return factor if 2 * within > len(rounds) else f"true of only {within} families"

        def divisor(family: str) -> int:
            return round(self.nodes**2 / self.on_family("distance-vector", family))

        for match in self.page.find(r"with n to ([\d.]+)n rounds"):
            self.page.add(match.span(1), "distance-vector, rounds over n on most families",
                          partial(on_most_graphs, match[1]))
        for match in self.page.find(r"`(\w+)`, which is built against it, it takes n²/(\d+)"):
            self.page.add(match.span(2), f"distance-vector on {match[1]}, n² over the rounds",
                          partial(divisor, match[1]))

    def add_choice_of_delivery(self) -> None:
        def is_pipelined(nodes: int) -> bool:
            return "round robin" in self.program.output("bound", "--algorithm", "hitting-set",
                                                        "--nodes", nodes)

        def about_the_first_pipelined() -> int:
            nodes = bisect_left(range(10**7), True, lo=2, key=is_pipelined)
            return round(nodes, 1 - len(str(nodes)))

        for match in self.page.find(r"Up to about ([\d,]+) nodes, Step 6 is one broadcast"):
            self.page.add(match.span(1), "hitting-set, nodes up to which a broadcast has the "
                          "better guarantee", about_the_first_pipelined)

    def second_steps(self, nodes: int) -> list[tuple[int, dict[str, str]]]:
        """The rounds of Step 2, and the whole run, on each family in the plot of the steps."""
        plot = (self.program.root / "docs/figures/steps-paper.svg").read_text(encoding="utf-8")
        shown = [family for family in self.families if f">{family}<" in plot]
        steps = {row["family"]: int(row["rounds"])
                 for row in self.program.study("steps.csv", "paper", shown, nodes)
                 if row["step"].startswith("2 ")}
        return [(steps[run["family"]], run)
                for run in self.program.study("runs.csv", "paper", shown, nodes)]

    def add_steps(self) -> None:
        def share(nodes: int, index: int) -> int:
            return sorted(round(100 * rounds / int(run["rounds"]))
                          for rounds, run in self.second_steps(nodes))[index]

        def per_blocker(nodes: int) -> int:
            return round(median(rounds / (int(run["blockers"]) * nodes * int(run["hops"]))
                                for rounds, run in self.second_steps(nodes)))

        for match in self.page.find(r"at ([\d,]+) nodes, Step 2 takes from (\d+)% to (\d+)%[^.]*\. "
                                    r"A selection step costs about (\d+)nh"):
            nodes = integer(match[1])
            self.page.add(match.span(2), "Step 2, least share", partial(share, nodes, 0))
            self.page.add(match.span(3), "Step 2, greatest share", partial(share, nodes, -1))
            self.page.add(match.span(4), "Step 2, rounds of a selection step over nh",
                          partial(per_blocker, nodes))
        for match in self.page.find(r"V_i has more than ([\d,]+) nodes"):
            self.page.add(match.span(1), "nodes of V_i that a good set needs", least_heavy_nodes)


def add_costs_recipes(page: Document, program: Program) -> None:
    recipes = CostRecipes(page, program)
    recipes.add_guarantees()
    recipes.add_rounds_by_family()
    recipes.add_distance_vector()
    recipes.add_choice_of_delivery()
    recipes.add_steps()
    recipes.add_table_one()
    recipes.add_larger_size()
