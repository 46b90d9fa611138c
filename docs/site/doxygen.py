"""Hands the pages and the code to Doxygen."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from evidence import Evidence
from page import Page
from prose import enrich
from sections import SECTIONS, in_its_group, section_of

THEME = Path("/usr/share/doxygen-awesome-css")
THEME_PARTS = ("doxygen-awesome.css", "doxygen-awesome-sidebar-only.css")
MATHJAX = Path("/usr/share/javascript/mathjax")
MATHJAX_PARTS = ("MathJax.js", "extensions", "jax/element", "jax/input/TeX",
                 "jax/output/SVG/config.js", "jax/output/SVG/jax.js", "jax/output/SVG/autoload",
                 "jax/output/SVG/fonts/TeX")
PRIVATE_NAME = re.compile(r"\.cpp:\d+: warning: (Member|Compound) .* is not documented\.$")
# A macro declares these constants, so Doxygen finds no declaration for their definitions.
LISTED = re.compile(r"^constinit const congest::Algorithm congest::.*?;$", re.M | re.S)


def blank(match: re.Match[str]) -> str:
    return "\n" * match[0].count("\n")


def page_comment(page: Page) -> str:
    """The body is finished HTML, which Doxygen only frames. \\subpage builds its menu."""
    title = re.sub(r"([\\@&<>#%])", r"\\\1", page.title)
    opening = f"\\mainpage {title}" if page.name == "index" else f"\\page {page.name} {title}"
    children = "".join(f"\\subpage {child.name}\n" for child in page.children)
    return (f"/** {opening}\n\\htmlinclude[block] {page.name}.inc\n"
            f'<div class="menu-only">\n{children}</div>\n*/\n')


def group_comments(evidence: Evidence) -> str:
    comments = []
    for section in SECTIONS:
        ids = {tag.target for tag in evidence.tags
               if tag.kind == "establishes" and section_of(tag.file) == section}
        statements = ", ".join(f'\\ref {statement.page} "{statement.title}"' for id, statement
                               in evidence.catalogue.statements.items() if id in ids)
        comments.append(f"/** \\defgroup {section.name} {section.title}\n{section.summary}\n\n"
                        + (f"Its statements: {statements}.\n" if statements else "") + "*/\n")
    return "".join(comments)


def write_filtered(root: Path, browsed: list[str], work: Path) -> None:
    """What Doxygen parses in place of each file. The source browser shows the original."""
    texts = dict.fromkeys(browsed, "\n")
    for path in (root / "src").rglob("*.[ch]pp"):
        file = path.relative_to(root).as_posix()
        texts[file] = in_its_group(file, LISTED.sub(blank, path.read_text()))
    for file, text in texts.items():
        filtered = Path(f"{work}/filtered{(root / file).resolve()}")
        filtered.parent.mkdir(parents=True, exist_ok=True)
        filtered.write_text(text)


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if source.is_dir():
        shutil.copytree(source, target)
    else:
        shutil.copyfile(source, target)


def run_doxygen(evidence: Evidence, front: Page, pictures: set[str], work: Path) -> list[str]:
    """Builds the site in `work`/html, and returns what went wrong.

    Each version of Doxygen has warnings of its own, so a warning is an error only in CI.
    """
    pages = front.family()
    for page in pages:
        body = enrich(f'<div class="prose">{page.body}</div>', evidence.catalogue)
        (work / f"{page.name}.inc").write_text(body)
    (work / "pages.dox").write_text("".join(map(page_comment, pages)) + group_comments(evidence))

    linked = {file for page in pages for file in re.findall(r'href="source:([^":]*)', page.body)}
    browsed = sorted(file for file in linked if (evidence.root / file).is_file())
    write_filtered(evidence.root, browsed, work)
    theme = [THEME / part for part in THEME_PARTS if THEME.is_dir()]
    settings = {"SITE_WORK": str(work), "SITE_BROWSED": " ".join(f'"{file}"' for file in browsed),
                "SITE_THEME": " ".join(map(str, theme))}
    result = subprocess.run(["doxygen", "docs/site/Doxyfile"], cwd=evidence.root, text=True,
                            env=os.environ | settings, capture_output=True)
    warnings = [line.removeprefix(f"{evidence.root}/") for line in result.stderr.splitlines()
                if not PRIVATE_NAME.search(line)]
    if result.returncode != 0 or (warnings and os.environ.get("CONGEST_WERROR") == "ON"):
        return warnings or ["Doxygen failed"]
    for warning in warnings:
        print(f"docs: {warning}", file=sys.stderr)

    if MATHJAX.is_dir():
        for part in MATHJAX_PARTS:
            copy(MATHJAX / part, work / "html/mathjax" / part)
    else:
        copy(evidence.root / "docs/site/no_mathjax.js", work / "html/mathjax/MathJax.js")
    for picture in pictures:
        copy(evidence.root / picture, work / "html/pictures" / picture)
    return []
