"""The run on the tour's grid, as tour/runs.cpp has recorded it."""

import math
from collections.abc import Collection, Iterable, Mapping
from string import ascii_uppercase
from typing import Any

from drawing import Sketch, figure

NAMES = [letter for letter in ascii_uppercase if letter not in "HKQ"]  # Those are symbols.
Tree = dict[int, int]  # The parent of each member but the root.


def way_up(tree: Tree, node: int) -> list[int]:
    return [node, *way_up(tree, tree[node])] if node in tree else [node]


def trees_of(forest: dict[str, Any]) -> dict[int, Tree]:
    return {tree["root"]: dict(tree["arcs"]) for tree in forest["trees"]}


class GridRun(Sketch):
    def __init__(self, record: dict[str, Any]) -> None:
        self.record = record
        self.size = len(record["table"])
        columns = math.ceil(math.sqrt(self.size))
        super().__init__([(26 + 70 * (node % columns), 30 + 62 * (node // columns))
                          for node in range(self.size)], NAMES[:self.size])
        self.blockers: list[int] = record["blockers"]
        self.hops, self.height = (forest["height"] for forest in record["forests"])
        self.trees, self.in_trees = map(trees_of, record["forests"])

    def listed(self, nodes: Iterable[int]) -> str:
        *first, last = (self.names[node] for node in nodes)
        return f"{', '.join(first)} and {last}" if first else last

    def rounds(self, *starts: str) -> str:
        """Of the steps whose names begin so."""
        total = sum(rounds for step, rounds in self.record["rounds"].items()
                    if step.startswith(starts))
        return f"{total:,} rounds"

    def distance(self, source: int, target: int) -> int:
        return int(self.record["table"][source][target]["distance"])

    def answer_tree(self, source: int) -> Tree:
        return {target: route["via"] for target, route in enumerate(self.record["table"][source])
                if target != source}

    def route(self, source: int, target: int) -> list[int]:
        return way_up(self.answer_tree(source), target)[::-1]

    def paths(self) -> list[list[int]]:
        """Those that need a blocker, each from its root down."""
        ways = (way_up(tree, node)[::-1] for tree in self.trees.values() for node in tree)
        return [way for way in ways if len(way) == self.hops + 1]

    def picture(self, caption: str, marks: Iterable[str] = (),
                styles: Mapping[str, Collection[int]] | None = None,
                notes: Iterable[str] = ()) -> str:
        links = (self.line(start, end, "link") for start, end, _ in self.record["edges"])
        return figure(340, 236, [*links, *marks, *self.nodes(styles or {}), *notes], caption)
