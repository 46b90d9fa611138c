"""Says in words what a property generates and what it asserts, from its source."""

import re
from html import escape

from catalogue import Statement
from evidence import Evidence
from page import block, described
from quotes import declaration, definitions
from tags import Tag

# What a property generates, by a name that it calls.
GENERATORS = {
    "runs_on": "whole runs of the algorithm on random graphs",
    "in_trees_on": "the trees of shortest paths toward random roots in random graphs",
    "draw_tree_collection": "trees with random roots and a random height in random graphs",
    "disturbed": "small random changes to the counterexamples of the errata",
    "draw_path_recipe": "systems of thousands of paths in which no single node covers enough",
    "draw_wide_ring": "whole runs on rings so large that a sampled set has several nodes",
    "draw_loaded_trees": "trees of any shape in which nodes are loaded up to the limit K",
    "first_step": "fixed graphs of thousands of nodes, run up to the first selection step",
}
FOLDERS = ("tests/properties", "tests/support/trials")


def generated(code: str, evidence: Evidence) -> str:
    inputs = [words for name, words in GENERATORS.items() if re.search(rf"\b{name}\b", code)]
    sentences = [f"The inputs are {', and '.join(inputs) or 'built by the code below'}."]
    if size := re.search(r"(?:_on|draw_\w+)\([^()]*(?:\(\d+\)[^()]*)?, (\d+)[,)]", code):
        sentences.append(f"An input has up to {size[1]} nodes.")
    kinds = (evidence.root / "src/graph/random/draw_graph.hpp").read_text()
    used = dict.fromkeys(re.findall(r"GraphKind::(\w+)", code))
    for kind in used:
        meaning = re.search(rf"^ +{kind}, +///< (.*)", kinds, re.M)
        graphs = "Some graphs are" if len(used) > 1 else "The graphs are"
        sentences.append(f"{graphs} of every kind, with shuffled ids, ties and zero weights."
                         if kind == "any" or not meaning else
                         f"{graphs} of the kind <code>{kind}</code>. {escape(meaning[1])}")
    return " ".join(sentences)


def asserted(code: str, statement: Statement) -> str:
    quota = re.search(rf'\{{"{re.escape(statement.id)}", (\d+)\}}.*?\}},\s*(\d+),', code, re.S)
    if quota:
        return (f"The check above holds on each of {int(quota[2]):,} inputs, and at least "
                f"{int(quota[1]):,} of them meet its premise.")
    if "expect_held(" in code:
        return "The input meets the premise of the check above, and the check holds."
    # The name of a test is the sentence that it checks.
    name = re.search(r"TEST\w*\(\s*(\w+),\s*(\w+)", code)
    parts = (" ".join(re.findall(r"[A-Z][a-z]*|\d+", part)).lower()
             for part in (name.groups() if name else ()))
    return f"What the name of the test says: “{': '.join(parts)}”."


def property_of(test: Tag, statement: Statement, evidence: Evidence) -> str:
    code = declaration(evidence.root, test)
    known = definitions(evidence.root, FOLDERS)
    helpers = [tag for name in dict.fromkeys(re.findall(r"\w+", code))
               if not name.startswith("expect_") and name != "for_all"
               for tag in known.get(name, [])
               if tag.file == test.file or name in GENERATORS and tag.file.endswith(".cpp")]
    quotes = "".join(f'<p class="aside">{described(tag)}</p>'
                     + block(declaration(evidence.root, tag)) for tag in helpers)
    return f"""<div class="property"><p class="aside">{described(test)}</p>
        <dl><dt>Generated</dt><dd>{generated(code, evidence)}</dd>
        <dt>Asserted</dt><dd>{asserted(code, statement)}</dd></dl>
        <details><summary>The code of the test and of its generator</summary>
        {block(code)}{quotes}</details></div>"""
