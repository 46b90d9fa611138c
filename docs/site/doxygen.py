"""Has Doxygen write the reference and the listings of the C++."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from evidence import Evidence
from page import Page
from sections import SECTIONS, in_its_group, section_of

THEME = Path("/usr/share/doxygen-awesome-css/doxygen-awesome.css")
PRIVATE_NAME = re.compile(r"\.cpp:\d+: warning: (Member|Compound) .* is not documented\.$")
# A macro declares these constants, so Doxygen finds no declaration for their definitions.
LISTED = re.compile(r"^constinit const congest::Algorithm congest::.*?;$", re.M | re.S)
# Doxygen 1.9.8 does not match such a definition with its declaration, which has the comment.
QUALIFIED = re.compile(r"^\w[^\n(=]* (check|detail)::\w+\([^;{]*\{\n.*?^\}$", re.M | re.S)
NAMESPACE_OPENING = re.compile(r"^namespace [\w:]+ \{", re.M)


def blank(match: re.Match[str]) -> str:
    return "\n" * match[0].count("\n")


def with_public_namespaces(code: str) -> str:
    """Doxygen 1.9.8 carries a class's `private:` over into the next namespace, and hides that."""
    return NAMESPACE_OPENING.sub(r"\g<0> /** @publicsection */", code)


def group_comments(evidence: Evidence) -> str:
    comments = []
    for section in SECTIONS:
        ids = {tag.target for tag in evidence.tags
               if tag.kind == "establishes" and section_of(tag.file) == section}
        statements = ", ".join(f'<span class="target">{id}</span>'
                               for id in evidence.catalogue.statements if id in ids)
        comments.append(f"/** \\defgroup {section.name} {section.title}\n{section.summary}\n\n"
                        + (f"Its statements: {statements}.\n" if statements else "") + "*/\n")
    return "".join(comments)


def write_filtered(root: Path, browsed: list[str], work: Path) -> None:
    """What Doxygen parses in place of each file. The source browser shows the original."""
    texts = dict.fromkeys(browsed, "\n")
    for path in (root / "src").rglob("*.[ch]pp"):
        file = path.relative_to(root).as_posix()
        code = QUALIFIED.sub(blank, LISTED.sub(blank, path.read_text()))
        texts[file] = with_public_namespaces(in_its_group(file, code))
    for file, text in texts.items():
        filtered = Path(f"{work}/filtered{(root / file).resolve()}")
        filtered.parent.mkdir(parents=True, exist_ok=True)
        filtered.write_text(text)


def run_doxygen(evidence: Evidence, front: Page, pictures: set[str], work: Path) -> list[str]:
    """Writes its pages and the pictures into `work`/html, and returns what went wrong.

    Each version of Doxygen has warnings of its own, so a warning is an error only in CI.
    """
    (work / "groups.dox").write_text(group_comments(evidence))
    linked = {file for page in front.family()
              for file in re.findall(r'href="source:([^":]*)', page.body)}
    browsed = sorted(file for file in linked
                     if (evidence.root / file).is_file() and not file.endswith(".v"))
    write_filtered(evidence.root, browsed, work)
    settings = {"SITE_WORK": str(work), "SITE_BROWSED": " ".join(f'"{file}"' for file in browsed),
                "SITE_THEME": str(THEME) if THEME.is_file() else ""}
    # Doxygen could fill these in by itself, but version 1.9.4 then splits a path at its spaces.
    configuration = re.sub(r"\$\((SITE_\w+)\)", lambda match: settings[match[1]],
                           (evidence.root / "docs/site/Doxyfile").read_text())
    result = subprocess.run(["doxygen", "-"], input=configuration, cwd=evidence.root, text=True,
                            env=os.environ | settings, capture_output=True)
    warnings = [line.removeprefix(f"{evidence.root}/") for line in result.stderr.splitlines()
                if not PRIVATE_NAME.search(line)]
    if result.returncode != 0 or (warnings and os.environ.get("CONGEST_WERROR") == "ON"):
        return warnings or ["Doxygen failed"]
    for warning in warnings:
        print(f"docs: {warning}", file=sys.stderr)

    for picture in pictures:
        (work / "html/pictures" / picture).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(evidence.root / picture, work / "html/pictures" / picture)
    return []
