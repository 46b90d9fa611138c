"""Sorts the code into one Doxygen group per section of the paper, by folder."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    folders: tuple[str, ...]  # How its files' paths begin; the longest match wins.
    summary: str


SECTIONS = [
    Section("model", "Section 1.1: the CONGEST model", ("src/congest/",),
            "The simulator: one message of O(1) words per link and round."),
    Section("overall", "Section 2: the overall algorithm",
            ("src/apsp/", "src/steps/", "src/algorithms/paper/"),
            "Algorithm 1, with h = ⌈∛n⌉, and its Steps 3 to 5."),
    Section("blockers", "Section 3: the blocker set", ("src/steps/blocker/",),
            "A set of Õ(n/h) nodes that meets every tree path of h hops."),
    Section("delivery", "Section 4: delivery to the blockers", ("src/steps/delivery/",),
            "Step 6: each δ(x, c) travels from x to the blocker c."),
    Section("extension", "Section 5: the extension", ("src/steps/extension",),
            "Step 7: the last h hops of every path."),
    Section("primitives", "Appendix A.1: broadcast and other primitives", ("src/primitives/",),
            "k items reach all nodes in O(D + k) rounds."),
    Section("trees", "Appendix A.2: consistent trees", ("src/steps/csssp/",),
            "Trees of height h that agree wherever they share a path."),
    Section("algorithms", "Other algorithms",
            ("src/algorithms/", "src/steps/searches/", "src/steps/sampling/"),
            "What the paper's algorithm is compared with."),
    Section("checks", "Checks", ("src/check/",), "The invariants, and the judges of a table."),
    Section("graphs", "Graphs and files", ("src/graph/", "src/io/"),
            "Exact weights, graphs and tables, and their formats."),
    Section("program", "The program", ("src/",), "Commands and reports."),
]


def section_of(file: str) -> Section:
    matches = [(len(folder), section) for section in SECTIONS for folder in section.folders
               if file.startswith(folder)]
    return max(matches, key=lambda match: match[0])[1]


def in_its_group(file: str, code: str) -> str:
    """The code with the content of its namespace in the file's group. No line moves."""
    opening = f"/** @addtogroup {section_of(file).name} */ /** @{{ */"
    code = re.sub(r"^(namespace congest(?:::\w+)? \{)$", rf"\1 {opening}", code, flags=re.M)
    return re.sub(r"^(\}  // namespace congest(?:::\w+)?)$", r"/** @} */ \1", code, flags=re.M)
