"""Opens the files g.* with NetworkX and SciPy, and writes the graph back as nx.*."""

import json
from pathlib import Path
from typing import Any

import networkx as nx  # type: ignore
import scipy.io  # type: ignore


def edges_of(graph: Any, first: int = 0) -> set[tuple[frozenset[int], float]]:
    """The edges with their weights, for nodes that are numbered from `first`."""
    return {
        (frozenset((int(u) - first, int(v) - first)), float(weight))
        for u, v, weight in graph.edges(data="weight", default=1)
    }


graph = nx.empty_graph(64)
graph.update(nx.read_weighted_edgelist("g.edges", nodetype=int))
graph.remove_edges_from(list(nx.selfloop_edges(graph)))
edges = edges_of(graph)
assert edges
assert edges_of(nx.read_pajek("g.net"), first=1) == edges
assert edges_of(nx.read_gml("g.gml")) == edges
assert edges_of(nx.read_graphml("g.graphml")) == edges
assert edges_of(nx.Graph(scipy.io.mmread("g.mtx").toarray())) == edges
document = json.loads(Path("g.json").read_text())
assert edges_of(nx.node_link_graph(document)) == edges
unweighted = {(ends, 1.0) for ends, _ in edges}
assert edges_of(nx.read_graph6("g.g6")) == unweighted
assert edges_of(nx.read_sparse6("g.s6")) == unweighted

nx.write_pajek(graph, "nx.net")
nx.write_gml(graph, "nx.gml")
nx.write_graphml(graph, "nx.graphml")
nx.write_edgelist(graph, "nx.edges.gz")
nx.write_graph6(graph, "nx.g6")
nx.write_sparse6(graph, "nx.s6")
Path("nx.json").write_text(json.dumps(nx.node_link_data(graph)))
