"""The front page, with the graph of what each statement rests on."""

import json
import subprocess
import textwrap
from html import escape

from evidence import Evidence, Status
from page import Page, badge, document_link, link, statement_link, table


def dependency_graph(evidence: Evidence) -> str:
    """Graphviz's drawing, as SVG. Its nodes are links, and site.css colours them by status."""
    statements = evidence.catalogue.statements.values()
    lines = ["digraph {", "rankdir=BT ranksep=0.28 nodesep=0.16 bgcolor=transparent tooltip=\" \"",
             'node [shape=box style="rounded,filled" fontname=Helvetica fontsize=11 margin=0.06]',
             'edge [arrowsize=0.6 color="#8a94a3"]']
    for statement in statements:
        status = evidence.status(statement)
        name = "<br/>".join(map(escape, textwrap.wrap(statement.name, 18)))
        lines.append(f'"{statement.id}" [label=<<b>{statement.title}</b><br/>{name}> '
                     f'href="{statement.page}.html" class={status.name.lower()} '
                     f"tooltip={json.dumps(status.value)}]")
        lines += [f'"{used}" -> "{statement.id}"' for used in statement.depends_on]
    graph = "\n".join([*lines, "}"])
    for command in (["tred"], ["dot", "-Tsvg"]):
        graph = subprocess.run(command, input=graph, capture_output=True, text=True,
                               check=True).stdout
    return graph[graph.index("<svg"):]


def front_page(evidence: Evidence, children: list[Page]) -> Page:
    by_group = table([], ((f"<b>{group}</b>", ", ".join(map(statement_link, statements)))
                          for group, statements in evidence.catalogue.groups().items()))
    return Page("index", "congest-apsp", rf"""
        <p>A checked implementation of Agarwal and Ramachandran's deterministic algorithm for
        all-pairs shortest paths in \(\tilde O(n^{{4/3}})\) rounds of the CONGEST model
        (arXiv:2005.09588). Every step is a node program on a simulated network, and every
        statement of the paper is an invariant that runs with it.</p>
        <p>To run it, start with {document_link("README.md", "the manual")}. To read along with the
        paper, see {document_link("spec/algorithm.md", "the algorithm as implemented")},
        {link("algorithms.html", "the code of each listing")} and
        {document_link("proofs-notes/errata.md", "the errata")}.</p>
        <h2 id="find">Find a statement</h2>
        <p>Its page has the exact claim, and links to its code, checks and proof.
        {link("statements.html", "The traceability matrix")} has all of them together.</p>
        <div class="groups">{by_group}</div>
        <h2 id="graph">What the theorem rests on</h2>
        <p>An arrow leads from a statement to one whose proof uses it; arrows that follow from
        others are left out. {evidence.tally()}</p>
        <p>{" ".join(map(badge, Status))}</p>
        <div class="dependencies">{dependency_graph(evidence)}</div>""", children)
