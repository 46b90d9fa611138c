"""The terms of the claims. A statement's page shows those whose pattern is found in its claim."""

import re
from dataclasses import dataclass
from html import escape

from markdown import anchor_of
from page import Page, link, table


@dataclass(frozen=True)
class Term:
    name: str
    pattern: str
    meaning: str
    tour: str = ""  # The section of the tour that has a picture of it.

    @property
    def anchor(self) -> str:
        return "term-" + re.sub(r"[^a-z0-9]+", "-", anchor_of(self.name)).strip("-")


def symbol(*letters: str) -> str:
    """A pattern for a variable, alone or in a product such as 4D or qH."""
    return "|".join(rf"(?<![A-Za-z_])[nqps]?{letter}(?![A-Za-z_(′.])|\b{letter}\.(?!\d)"
                    for letter in letters)


TERMS = [
    Term("round", r"\brounds?\b(?! robin)|CONGEST", "In one round of the CONGEST model, each of "
         "the n nodes may send one message of four words over each of its links."),
    Term("leader, D", "leader|" + symbol("D"), "Node 0 is the leader. Broadcasts and sums travel "
         "over its breadth-first tree, which has depth D."),
    Term("label, δ(x, y)", r"label|δ\(", "The distance and the hops of a path, compared in that "
         "order. δ(x, y) is the true label: the least of any path from x to y."),
    Term("last edge", "last edge", "The edge by which a shortest path arrives at its end."),
    Term("trees, h, S", r"\bthe trees\b|The trees|all trees|per tree\.|own tree|the roots|"
         "collection|\\|S\\||/2h|" + symbol("h"), "Each source in the set S has a tree of its "
         "shortest paths of at most h hops. Together they are the collection. In Step 1 every node "
         "is a source, and h = ⌈n^(1/3)⌉.", "trees"),
    Term("T", symbol("T"), "T = |S|h, the rounds of one pass over |S| trees of height h."),
    Term("place", r"\bplaces?\b", "A node in one tree. A node has a place in each of its trees."),
    Term("path, open path", r"open p|paths of P|P paths|path of the collection", "The h nodes "
         "below a root on the way to a leaf of depth h. It is open until a blocker is on it, and "
         "then covered. P is the number of paths.", "blockers"),
    Term("blocker, Q, q", r"blocker|\|Q\||qH|" + symbol("q"), "The q nodes of the set Q, which "
         "together lie on every tree path of h hops. Long shortest paths are pieced together at "
         "them.", "blockers"),
    Term("score", "score", "The number of open paths that a node is on.", "blockers"),
    Term("ε, L(x)", r"ε|L\(",
         "ε is 1/12 by default. The level L(x) is the least l ≥ 1 with x < (1 + ε)^l."),
    Term("selection step", r"[Aa] step|Each step|\bs steps", "One turn of the greedy loop that "
         "finds the blockers. It adds one node or one good set. Algorithm 2 draws its sets at "
         "random, and Algorithm 2′ searches for them.", "blockers"),
    Term("stage i, V_i, P_i", r"[VP]_i\b|\(i, j\)|\^i", "While blockers are chosen, the stage i is "
         "the level of the top score. V_i is the heavy nodes, whose score has that level, and P_i "
         "is the open paths with a heavy node."),
    Term("phase j, P_ij", r"P_ij|\(i, j\)|δ_j", "The phase j is the level of the most heavy nodes "
         "on one open path. P_ij is the open paths whose number of heavy nodes has that level."),
    Term("p, δ_j", "δ_j", "Each heavy node is in a sampled set with probability p: the greatest "
         "power of 1/2 for which δ_j = p(1 + ε)^j is at most δ, by default 1/12."),
    Term("point, A, M", r"\bpoints?\b", "The sample space is a list of M points that every node "
         "can work out. Each point stands for a set A of heavy nodes.", "good-sets"),
    Term("good set", r"\bgood\b", "A set A that covers at least |A|(1 + ε)^i(1 − 3δ_j − ε) paths "
         "of P_i, and a share δ_j/2 of P_ij. A point is good if its set is.", "good-sets"),
    Term("draw", r"\bdraw", "The leader picks a random point, and the nodes test its set."),
    Term("in-tree, H", r"cut trees?|c's tree|subtree in each|" + symbol("H"), "Each blocker has a "
         "tree of the shortest paths toward it, of at most H = ⌈n^(2/3)⌉ hops.", "delivery"),
    Term("second blocker", "second blocker", "A blocker for the paths of H hops in the in-trees.",
         "delivery"),
    Term("message for a blocker", r"message.* blocker|messages? per round|send them a message",
         "A message: the label δ(x, c), on its way from a node x to the blocker c. It moves from "
         "child to parent in c's tree of shortest paths.", "delivery"),
    Term("count(v, c)", r"count\(", "The size of v's subtree in the cut tree of the blocker c. It "
         "is the number of messages that v has to send for c, its own included.", "bottlenecks"),
    Term("load, K", r"\bload|" + symbol("K"), "A node's load is the sum of its subtree sizes over "
         "the blockers' trees. K = ⌊n√q⌋ is the most that is allowed.", "bottlenecks"),
    Term("bottleneck, B, cut", r"bottleneck|\|B\||\bcut\b|count\(", "A bottleneck is a node whose "
         "load is above K, and B is the set of them. A cut removes one, and all below it, from "
         "every blocker's tree. What is left are the cut trees.", "bottlenecks"),
    Term("frame", r"frame|K/f", "A stretch of the delivery in which each node can send one message "
         "for every blocker that it still serves. Frame f lasts min(q, ⌊K/f⌋) rounds, for q "
         "blockers and the load limit K = ⌊n√q⌋.", "frames"),
    Term("stage s", r"stage s|2\^s", "In the delivery, the frames 2^s to 2^(s+1) − 1. Algorithm 10 "
         "gives them all the length of the first.", "frames"),
]


def explained(term: Term) -> str:
    picture = f' {link(f"tour.html#{term.tour}", "Picture")}' if term.tour else ""
    return escape(term.meaning) + picture


def terms_of(claim: str) -> str:
    return table([], ((f"<b>{link(f'glossary.html#{term.anchor}', term.name)}</b>", explained(term))
                      for term in TERMS if re.search(term.pattern, claim)))


def glossary_page() -> Page:
    return Page("glossary", "Glossary", "<p>In the order in which the algorithm needs them.</p>"
                + table([], ((f'<b id="{term.anchor}">{term.name}</b>', explained(term))
                             for term in TERMS)))
