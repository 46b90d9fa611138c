"""The end of the guided tour: a good set in its sample space, and two errata."""

import math
from typing import Any

from drawing import Sketch, figure, row, shape, text
from page import document_link

Record = dict[str, Any]


def good_sets(run: Record) -> str:
    points, size = run["points"], len(run["table"])
    taken = [point["nodes"] for point in points].index(run["selections"][0]["nodes"])
    following = {start: end for start, end, _ in run["edges"]}
    order = [0]
    while len(order) < size:
        order.append(following[order[-1]])
    angles = [2 * math.pi * order.index(node) / size for node in range(size)]
    ring = Sketch([(110 + 100 * math.sin(a), 110 - 100 * math.cos(a)) for a in angles],
                  [""] * size, 3)

    def on_ring(number: int) -> str:
        point = points[number]
        marks = (shape("circle", "member", cx=ring.places[node][0], cy=ring.places[node][1], r=5)
                 for node in point["nodes"])
        return figure(220, 220, [*ring.nodes({}), *marks,
                                 text((110, 110), "good" if point["good"] else "not good")],
                      f"The {len(point['nodes'])} nodes of point {number} cover {point['covers']} "
                      f"paths, and need {point['needs']}.")

    side = math.isqrt(len(points))
    cell = 208 / side
    cells = [shape("rect", "good" if point["good"] else "bad", x=6 + cell * (number % side),
                   y=6 + cell * (number // side), width=cell - 0.8, height=cell - 0.8)
             for number, point in enumerate(points)]
    cells.append(shape("circle", "taken", cx=6 + cell * (taken % side + 0.45),
                       cy=6 + cell * (taken // side + 0.45), r=7))
    space = figure(220, 220, cells, f"{sum(point['good'] for point in points):,} of the "
                   f"{len(points):,} points are good (green). The first is circled.")
    return f"""<h2 id="good-sets">A closer look: a good set</h2>
        <p>On a huge graph no single node covers a fair share of the paths, and one blocker per step
        would be too slow. A step then takes a whole set. It is <i>good</i> if it covers many paths
        and its nodes waste little by covering the same ones. A random set often is. To do without
        chance, all nodes work out the same short list of sets, the <i>sample space</i>, of which at
        least one in eight is good (Lemma 3.8). They count what each covers, and take the first good
        one.</p>
        <p>This is the first step on a directed ring of {size} nodes with
        h = {run["forests"][0]["height"]}, where <code>--selection set-first</code> asks for sets.
        Neighbours share paths, so a set of neighbours fails.</p>
        {row(space, on_ring(0), on_ring(taken))}"""


def on_path(run: Record, source: int, caption: str) -> str:
    """A directed path, with the distances from `source` that a run has found."""
    routes = run["table"][source]
    path = Sketch([(20 + 47 * node, 38) for node in range(len(routes))],
                  list(map(str, range(len(routes)))))
    found = (text((path.places[node][0], 12), route["distance"] if route else "∞",
                  "remark" if route else "remark over")
             for node, route in enumerate(routes) if node >= source)
    return figure(max(47 * len(routes), 300), 56,
                  [*(path.arrow(node, node + 1, "link", 1.5) for node in range(len(routes) - 1)),
                   *path.nodes({"blocker": run["blockers"], "source": [source]}), *found], caption)


def compared(erratum: Record) -> str:
    written, repaired = erratum["written"], erratum["repaired"]
    source, target = [(x, y) for x, routes in enumerate(written["table"])
                      for y, route in enumerate(routes) if route != repaired["table"][x][y]][0]
    return row(on_path(written, source, f"As written: node {target} never hears of {source}."),
               on_path(repaired, source, f"Repaired: the true distances from {source}."))


def errata(e1: Record, e5: Record) -> str:
    file = "proofs-notes/errata.md"
    return f"""<h2 id="errata">Two places where the paper needs repair</h2>
        <p>{document_link(f"{file}#e1-a-root-must-not-cover-its-own-paths", "Erratum E1")}. The
        paper lets a root block its own paths. Blockers can then be h + 1 hops apart, one more than
        a search reaches. Here h = {e1["repaired"]["forests"][0]["height"]}, and each arc has
        weight 1.</p>{compared(e1)}
        <p>{document_link(f"{file}#e5-the-round-robins-stages", "Erratum E5")}. The paper's formula
        for the length of the delivery is negative on small graphs, so no message moves. The frames
        above replace it.</p>{compared(e5)}"""
