"""The opening of the C++ reference: the public library, and then the code by section."""

import posixpath
import re
from collections.abc import Iterator
from html import escape
from pathlib import Path
from xml.etree import ElementTree

from documents import Documents
from page import Page, document_link, link, table
from sections import SECTIONS

LIBRARY = "docs/library.md"
TYPES = ("class", "struct")


def public_names(documents: Documents) -> dict[str, list[str]]:
    """By header, from the table in the manual."""
    rows = re.findall(r"^\| `(\w+\.hpp)` \|(.*)", documents.sources[LIBRARY], re.M)
    return {header: re.findall(r"`(\w+)`", names) for header, names in rows}


def included_by(root: Path, header: str) -> list[str]:
    """The header, and all of the project's that it includes, directly or not."""
    found = [header]
    for each in found:
        for name in re.findall(r'#include "(.*\.hpp)"', (root / "src" / each).read_text()):
            included = posixpath.normpath(posixpath.join(posixpath.dirname(each), name))
            if included not in found:
                found.append(included)
    return found


def public_headers(root: Path) -> dict[str, str]:
    """For each header that public ones include, the one of them that includes the least."""
    public = [included_by(root, path.name) for path in sorted((root / "src").glob("*.hpp"))]
    return {header: included[0] for included in sorted(public, key=len, reverse=True)
            for header in included}


def declarations(tags: ElementTree.Element, name: str) -> Iterator[str]:
    """Links to what Doxygen's tag file has under a name, with every parameter of a function."""
    for compound in tags:
        if compound.get("kind") in TYPES and compound.findtext("name") == f"congest::{name}":
            yield link(compound.findtext("filename", ""), f"{compound.get('kind')} <b>{name}</b>")
        elif compound.get("kind") == "namespace" and compound.findtext("name") == "congest":
            for member in compound.iterfind(f"member[name='{name}']"):
                kind, rest = (escape(member.findtext(part, "")) for part in ("type", "arglist"))
                yield link(f"{member.findtext('anchorfile')}#{member.findtext('anchor')}",
                           f"{kind} <b>{name}</b>{rest}")


def reference_page() -> Page:
    """Its body needs Doxygen's output, and reference_body() gives it."""
    return Page("reference", "C++ reference", "",
                [Page(f"group__{section.name}", section.title, "") for section in SECTIONS])


def reference_body(documents: Documents, tag_file: Path) -> str:
    tags = ElementTree.parse(tag_file).getroot()
    example = re.findall(r"^```c\+\+\n.*?^```", documents.sources[LIBRARY], re.M | re.S)[0]
    parts = [f"""<p>These are the names that stay the same from one release to the next.
        {document_link(LIBRARY, "The manual")} says how to install and link the library. This
        program solves a graph:</p>{documents.passage(LIBRARY, example)}"""]
    for header, names in public_names(documents).items():
        parts.append(f'<h2 id="{header}">#include &lt;congest_apsp/{header}&gt;</h2>'
                     '<ul class="declarations">')
        for name in names:
            found = dict.fromkeys(declarations(tags, name))
            parts += [f"<li>{each}</li>" for each in found]
            if not found:
                documents.problems.append(f"{LIBRARY} lists {name}, which the reference lacks")
        parts.append("</ul>")
    sections = table([], ((link(f"group__{each.name}.html", each.title), escape(each.summary))
                          for each in SECTIONS))
    return "".join(parts) + f"""<h2 id="internals">All code, by section of the paper</h2>
        <p>Names that are not listed above may change. There are also lists of
        {link("annotated.html", "all types")} and {link("files.html", "all files")}.</p>
        {sections}"""
