"""Recomputes the counts that the manual prints, and compares them.

Every number in digits in README.md and docs/costs.md must have a recipe, unless it is a name, an
input, a formula, a time or a size in memory. The plots are not compared. The status is 1 if a count
differs or has no recipe, and 2 if one could not be recomputed.
"""

import argparse
import sys
from pathlib import Path

from costs_recipes import add_costs_recipes
from document import Count, Document
from program import Program, ProgramFailed
from readme_recipes import add_readme_recipes


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run reproduce", description=__doc__)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--all", action="store_true",
                        help="recompute docs/costs.md too; an interrupted run resumes")
    choice.add_argument("--only", metavar="TEXT", action="append",
                        help="recompute just the counts of either page whose labels contain TEXT; "
                             "may be repeated (default: those of the README)")
    parser.add_argument("--list", action="store_true",
                        help="print the counts with their labels, and recompute nothing")
    parser.add_argument("--program", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--work", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parents[3],
                        help=argparse.SUPPRESS)
    return parser.parse_args()


def compare(counts: list[Count]) -> int:
    """Prints a line for each count as it comes, and returns the status."""
    differences, failures = [], 0
    for count in counts:
        start = f"{count.place}: {count.label}:"
        try:
            value = count.recompute()
        except ProgramFailed as failure:
            failures += 1
            print(f"FAILED   {start} {failure}", flush=True)
            continue
        if value == count.printed:
            print(f"same     {start} {value}", flush=True)
        else:
            differences.append(f"DIFFERS  {start} printed '{count.printed}', recomputed '{value}'")
            print(differences[-1], flush=True)
    same = len(counts) - len(differences) - failures
    print("", *differences, sep="\n")
    print(f"{same} the same, {len(differences)} different, {failures} not recomputed")
    return 1 if differences else 2 if failures else 0


def main() -> int:
    arguments = parse_arguments()
    program = Program(arguments.program, arguments.root, arguments.work)
    readme, costs = (Document(arguments.root, name) for name in ("README.md", "docs/costs.md"))
    add_readme_recipes(readme, costs, program)
    add_costs_recipes(costs, program)
    problems = [problem for page in (readme, costs)
                for problem in page.problems + page.numbers_without_recipe()]

    everything = readme.counts + costs.counts
    counts = everything if arguments.all else readme.counts
    if arguments.only:
        for text in arguments.only:
            if not any(text in count.label for count in everything):
                print(f"run: no label contains '{text}'; see --all --list", file=sys.stderr)
                return 2
        counts = [count for count in everything
                  if any(text in count.label for text in arguments.only)]
    status = 0
    if arguments.list:
        for count in counts:
            print(f"{count.place}: {count.label}: {count.printed}")
    else:
        status = compare(counts)
    if len(counts) < len(everything):
        print(f"{len(everything) - len(counts)} more counts were left out; --all takes them too")
    if problems:
        print(*problems, "The recipes are in tests/tools/reproduce/*_recipes.py. A number that is "
              "no count belongs in NO_COUNTS, in document.py beside them.", sep="\n")
    return 1 if problems else status


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
