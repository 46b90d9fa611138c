"""Builds the site. `./run docs` installs what this needs and calls it."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from catalogue import read_catalogue
from coq import Development
from coq_pages import coq_page
from documents import Documents
from doxygen import run_doxygen
from evidence import Evidence, gaps, wrong_tags
from finish import finish
from front_page import front_page
from glossary import glossary_page
from listings import algorithms_page
from reference import reference_body, reference_page
from statement_page import read_figures
from statement_pages import statements_page
from tags import find_tags
from tour import tour_page, write_tour_run
from tracked import refresh


def stop_on(problems: list[str]) -> None:
    if problems:
        sys.exit("\n".join(f"docs: {problem}" for problem in dict.fromkeys(problems)))


def build(root: Path, claims: Path, built: Path, site: Path, update: bool) -> None:
    problems: list[str] = []
    evidence = Evidence(root, read_catalogue(claims), find_tags(root, problems))
    stop_on(problems + wrong_tags(evidence) + gaps(evidence))
    stop_on(refresh(evidence, update))

    documents = Documents(root)
    manual, *chapters = documents.chapters()
    development, reference = Development(root), reference_page()
    statements = statements_page(evidence, documents, development,
                                 read_figures(built / "statements.csv"))
    front = front_page(evidence, [
        tour_page(built / "tour.json"), manual, algorithms_page(evidence, documents), statements,
        glossary_page(), *chapters, coq_page(development), reference])
    stop_on(documents.problems)

    # The last good site stays until the new one is complete.
    site.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=site.parent) as folder:
        work = Path(folder)
        stop_on(run_doxygen(evidence, front, documents.pictures, work))
        reference.body = reference_body(documents, work / "tags.xml")
        write_tour_run(built / "tour.json", built / "congest-apsp", work)
        stop_on(documents.problems
                + finish(work / "html", root, front, evidence.catalogue, development))
        shutil.rmtree(site, ignore_errors=True)
        (work / "html").rename(site)
    print(f"{evidence.tally()}\nThe site is at {site / 'index.html'}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", type=Path, help="the project's top folder")
    parser.add_argument("claims", type=Path, help="the output of `congest-apsp claims --json`")
    parser.add_argument("built", type=Path, help="the folder with the program, the tour's runs "
                        "and, if the tests have run, their figures")
    parser.add_argument("site", type=Path, help="the folder to build")
    parser.add_argument("--update", action="store_true", help="rewrite the generated Markdown")
    arguments = parser.parse_args()
    build(arguments.root.resolve(), arguments.claims, arguments.built.resolve(),
          arguments.site.resolve(), arguments.update)


if __name__ == "__main__":
    main()
