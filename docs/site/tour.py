"""The guided tour. Every picture and figure is worked out from the runs of tour/runs.cpp."""

import json
import subprocess
from collections import Counter
from itertools import pairwise
from pathlib import Path

from drawing import row, text
from page import Page, document_link, link, table
from tour_delivery import delivery
from tour_extras import errata, good_sets
from tour_run import GridRun


def opening(run: GridRun) -> str:
    weights = (text(((run.places[start][0] + run.places[end][0]) / 2,
                     (run.places[start][1] + run.places[end][1]) / 2), weight, "remark")
               for start, end, weight in run.record["edges"])
    return f"""<p>Each circle below is a computer that knows only its own links and their weights.
        In one <i>round</i> it may send one short message over each link. In the end, every node
        must know its distance from every other. Only rounds count; computing is free.</p>
        {row(run.picture(f"The network of this tour: n = {run.size} nodes.", notes=weights))}
        <p>One node can tell all others their distance from it in n rounds, by Bellman-Ford: each
        round extends the known paths by one hop. Doing that for all nodes in turn takes n² rounds.
        The paper gets by with about n^(4/3). Its plan is to <b>search only h hops far</b>, where
        h = ⌈n^(1/3)⌉ = {run.hops}, and to piece longer paths together from such short ones.</p>"""


def trees(run: GridRun) -> str:
    pictures = (run.picture(f"The tree of {run.names[root]}.",
                            (run.arrow(parent, node, "tree")
                             for node, parent in run.trees[root].items()), {"source": [root]})
                for root in (0, 1))
    return f"""<h2 id="trees">Step 1: short trees</h2>
        <p>Each node in turn grows a tree of its shortest paths of at most {run.hops} hops. That is
        cheap, since a short search takes few rounds. The trees are <i>consistent</i>: two that both
        lead from one node down to another do so by the same path (Lemma A.4).
        This took {run.rounds("1")}.</p>{row(*pictures)}"""


def blockers(run: GridRun) -> str:
    selections = run.record["selections"]

    def after(steps: int) -> str:
        chosen = [node for step in selections[:steps] for node in step["nodes"]]
        left = [path for path in run.paths() if not set(path[1:]) & set(chosen)]
        use = Counter((min(pair), max(pair)) for path in left for pair in pairwise(path))
        scores = selections[steps]["scores"] if steps < len(selections) else []
        return run.picture(
            (f"With {run.listed(chosen)}" if chosen else "At the start")
            + f", {len(left) or 'no'} paths are open.",
            (run.line(*pair, "open", 1.5 + paths / 5) for pair, paths in use.items()),
            {"blocker": chosen}, (run.note(node, score) for node, score in enumerate(scores)
                                  if score))

    first = selections[0]["nodes"][0]
    return f"""<h2 id="blockers">Step 2: blockers</h2>
        <p>A longer shortest path is a chain of such tree paths of {run.hops} hops. This network has
        {len(run.paths())} of them. The nodes choose a few <i>blockers</i> (blue), such that each of
        these paths has one, not counting its root.</p>
        <p class="claim"><b>What a blocker is for.</b> A long shortest path can always be taken to
        meet a blocker at least once in every h hops. The blockers are its stepping stones, so short
        searches between them are enough to find it.</p>
        <p>The choice is greedy. A path is <i>open</i> until it has a blocker. The number beside a
        node is its <i>score</i>, the open paths that it is on, and thick links carry many open
        paths. {run.names[first]} is on {selections[0]["scores"][first]}, and goes
        first. Few blockers are enough (Lemma 3.10). This took {run.rounds("2")}.</p>
        {row(*map(after, (0, 1, len(selections) // 2, len(selections))))}"""


def distances(run: GridRun) -> str:
    def stones(route: list[int]) -> list[int]:
        return [0, *(at for at, node in enumerate(route) if at and node in run.blockers)]

    routes = (run.route(source, blocker) for source in range(run.size)
              for blocker in run.blockers if source not in run.blockers)
    route = max((each for each in routes
                 if all(b - a <= run.hops for a, b in pairwise(stones(each)))), key=len)
    stops = [route[at] for at in stones(route)]
    source, *_, target = (run.names[node] for node in stops)
    pieces = " + ".join(str(run.distance(*pair)) for pair in pairwise(stops))
    picture = run.picture(
        f"From {source} to {target} by way of {run.listed(stops[1:-1])}: "
        f"{pieces} = {run.distance(stops[0], stops[-1])}.",
        (run.arrow(*pair, "tree") for pair in pairwise(route)),
        {"blocker": run.blockers, "source": stops[:1]})
    return f"""<h2 id="distances">Steps 3 to 5: distances to the blockers</h2>
        <p>Step 3 searches {run.hops} hops toward each blocker, so every node knows the blockers
        near it. In Step 4 the blockers announce to everyone how far they are from each other in
        that many hops. In Step 5 each node adds up such pieces, without a message, and so knows its
        true distance to <i>every</i> blocker. This took {run.rounds("3", "4")}.</p>
        {row(picture)}"""


def extension(run: GridRun) -> str:
    source, nodes = 0, range(run.size)
    styles = {"blocker": run.blockers, "source": [source]}
    name = run.names[source]
    before = run.picture(f"What the blockers know of their distance from {name}.", (), styles,
                         (run.note(node, run.distance(source, node)) for node in run.blockers))
    after = run.picture(f"{run.hops} rounds later every node knows, and one more gives the arrows.",
                        (run.arrow(via, node, "tree")
                         for node, via in run.answer_tree(source).items()), styles,
                        (run.note(node, run.distance(source, node)) for node in nodes))
    answer = table(["from", *run.names], ([f"<b>{run.names[x]}</b>",
                                           *(str(run.distance(x, y)) for y in nodes)]
                                          for x in nodes))
    return f"""<h2 id="extension">Step 7: the last hops</h2>
        <p>A shortest path ends at most {run.hops} hops after its last blocker, or after its source.
        So for each source in turn, one short search starts from the source and all blockers at
        once, each with the distance that it has just learnt (Lemma 5.1).
        This took {run.rounds("7")}.</p>{row(before, after)}
        <p>Each node now holds its column of this table, which equals Dijkstra's.</p>
        <div class="answer">{answer}</div>
        <p>The whole run took {run.rounds("")}, where n² is only {run.size ** 2}. The paper's gain
        is in how the worst case grows with n; {document_link("docs/costs.md", "the costs")}
        compare it with other algorithms. {link("tour-run.html", "The page of this run")} steps
        through every message of it.</p>"""


def write_tour_run(runs: Path, program: Path, work: Path) -> None:
    """Has the program write the page of the tour's run into `work`/html."""
    run = GridRun(json.loads(runs.read_text())["grid"])
    nodes = (f'node [ id {node} label "{name}" x {x} y {-y} ]\n'
             for node, (name, (x, y)) in enumerate(zip(run.names, run.places)))
    edges = (f"edge [ source {start} target {end} weight {weight} ]\n"
             for start, end, weight in run.record["edges"])
    (work / "tour.gml").write_text(f"graph [\n{''.join(nodes)}{''.join(edges)}]\n")
    subprocess.run([program, "solve", "tour.gml", "--html", "html/tour-run.html"], cwd=work,
                   check=True, stdout=subprocess.DEVNULL)


def tour_page(runs: Path) -> Page:
    record = json.loads(runs.read_text())
    run = GridRun(record["grid"])
    return Page("tour", "A guided tour", "".join([
        opening(run), trees(run), blockers(run), distances(run), delivery(run), extension(run),
        good_sets(record["ring"]), errata(record["E1"], record["E5"])]))
