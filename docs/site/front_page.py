"""The front page, with the graph of what each statement rests on."""

import json
import subprocess
import textwrap
from html import escape

from catalogue import Statement
from evidence import Evidence, Status
from listings import listing_links
from page import Page, badge, document_link, link, statement_link, table


def node(statement: Statement, status: Status) -> str:
    name = "<br/>".join(map(escape, textwrap.wrap(statement.name, 18)))
    return (f'"{statement.id}" [label=<<b>{statement.title}</b><br/>{name}> '
            f'href="{statement.page}.html" class={status.name.lower()} '
            f"tooltip={json.dumps(status.value)}]")


def dependency_graph(evidence: Evidence) -> str:
    """Graphviz's drawing, as SVG. Its nodes are links, and site.css colours them by status."""
    statements = evidence.catalogue.statements.values()
    lines = ["digraph {", "compound=true",
             "rankdir=LR ranksep=0.4 nodesep=0.1 bgcolor=transparent tooltip=\" \"",
             'node [shape=box style="rounded,filled" fontname=Helvetica fontsize=11 margin=0.06]',
             'edge [arrowsize=0.6 color="#8a94a3"]']
    boxes: dict[str, list[Statement]] = {}
    for statement in statements:
        lemma = statement.coq["main_lemma"] if statement.coq else None
        boxes.setdefault(lemma or statement.id, []).append(statement)
    box_of = {each.id: box for box in boxes.values() for each in box}

    def end(side: str, id: str) -> tuple[str, str]:
        """An arrow at a box is drawn to its middle statement, and clipped."""
        box = box_of[id]
        return box[len(box) // 2].id, f'{side}="cluster{box[0].id}" ' if len(box) > 1 else ""

    for box in boxes.values():
        nodes = "\n".join(node(statement, evidence.status(statement)) for statement in box)
        lines.append(f'subgraph "cluster{box[0].id}" {{ style=rounded color="#8a94a3" margin=5 '
                     f'tooltip=" "\n{nodes} }}' if len(box) > 1 else nodes)
    arrows = {(end("ltail", used), end("lhead", statement.id))
              for statement in statements for used in statement.rests_on
              + evidence.cited(statement) if box_of[used] is not box_of[statement.id]}
    lines += [f'"{tail}" -> "{head}" [{clip_tail}{clip_head}]'
              for (tail, clip_tail), (head, clip_head) in sorted(arrows)]
    graph = "\n".join([*lines, "}"])
    for command in (["tred"], ["dot", "-Tsvg"]):
        graph = subprocess.run(command, input=graph, capture_output=True, text=True,
                               check=True).stdout
    return graph[graph.index("<svg"):]


def front_page(evidence: Evidence, children: list[Page]) -> Page:
    by_group = table([], ((f"<b>{group}</b>", ", ".join(map(statement_link, statements)))
                          for group, statements in evidence.catalogue.groups().items()))
    return Page("index", "congest-apsp", f"""
        <p>A checked implementation of Agarwal and Ramachandran's deterministic algorithm for
        all-pairs shortest paths in Õ(n^(4/3)) rounds of the CONGEST model
        (arXiv:2005.09588). In that model, each node of a graph is a computer that may send one
        short message over each of its links in a round. Here every step runs on a simulated
        network, and every statement of the paper is checked as it runs.</p>
        <p>If the algorithm is new to you, take {link("tour.html", "the guided tour")}.
        To run it, start with {document_link("README.md", "the manual")}. To read along with the
        paper, see {document_link("spec/algorithm.md", "the algorithm as implemented")} and
        {document_link("proofs-notes/errata.md", "the errata")}.</p>
        <h2 id="lines">Find a line of the paper</h2>
        <p>The page of a listing leads from each of its lines to the code.</p>{listing_links()}
        <h2 id="find">Find a statement</h2>
        <p>Its page has the exact claim, its terms, its whole proof, its code and its checks.
        {link("statements.html", "The traceability matrix")} has all of them together.</p>
        <div class="groups">{by_group}</div>
        <h2 id="graph">What the theorem rests on</h2>
        <p>An arrow leads from Y to X if the proof of X uses Y, either in Coq or in the proof note.
        Arrows that follow from others are left out. Statements share a box if one Coq lemma does
        the main work for all of them. A statement with no way to Theorem 1.1 is proved, but the
        theorem's proof does not cite it.</p>
        <p>A statement is green only if all that it rests on is. {evidence.tally()}</p>
        <p>{" ".join(map(badge, Status))}</p>
        <div class="dependencies">{dependency_graph(evidence)}</div>""", children)
