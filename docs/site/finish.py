"""Ties Doxygen's source listings and the pages together, and checks the result."""

import html
import re
from pathlib import Path
from urllib.parse import unquote

from catalogue import Catalogue
from page import address_of, link
from tags import TAG


def listings_of(pages: dict[str, str]) -> dict[str, str]:
    """The page that lists each file."""
    return {html.unescape(title[1]): name for name, markup in pages.items()
            if (title := re.search(r"<title>[^:]*: (.*) Source File</title>", markup))}


def link_to_sources(markup: str, listings: dict[str, str]) -> str:
    """A folder has no listing, so a link to one becomes plain text."""
    def resolved(match: re.Match[str]) -> str:
        file, _, line = html.unescape(match[1]).partition(":")
        if file not in listings and not line:
            return match[2]
        return link(listings.get(file, file) + (f"#l{int(line):05}" if line else ""), match[2])

    return re.sub(r'<a href="source:([^"]*)"[^>]*>(.*?)</a>', resolved, markup, flags=re.S)


def link_tags(markup: str, catalogue: Catalogue) -> str:
    """Makes each tag in a listing lead back to what it names."""
    def linked(match: re.Match[str]) -> str:
        address = address_of(match[2], catalogue)
        return f'<a class="tag" href="{address}">{match[0]}</a>' if address else match[0]

    return re.sub(r"(Caught-by: *)(\w\.\d+)", linked, TAG.sub(linked, markup))


def link_references(markup: str, catalogue: Catalogue) -> str:
    """The same in the reference pages, where the Doxyfile's aliases have marked the tags."""
    def linked(match: re.Match[str]) -> str:
        statement = catalogue.statements.get(match[1])
        text = statement.title if statement else match[1]
        return link(address_of(match[1], catalogue) or "", text)

    # Doxygen takes the word in "Algorithm 7" for the type of that name.
    markup = re.sub(r'<a class="el"[^>]*>Algorithm</a> (\d+)',
                    r'<span class="target">Algorithm \1</span>', markup)
    return re.sub(r'<span class="target">([^<]*)</span>', linked, markup)


def broken_links(pages: dict[str, str], site: Path, ours: set[str]) -> list[str]:
    """Links from our pages that lead nowhere, and anything that a page loads from elsewhere."""
    problems = []
    for name, markup in pages.items():
        problems += [f"{name} loads {address}, so it would not work offline" for address
                     in re.findall(r'<(?:script|link|img)[^>]*="((?:https?:)?//[^"]*)"', markup)]
        for address in re.findall(r'href="([^":]*)"', markup) if name in ours else []:
            file, _, anchor = unquote(address).partition("#")
            target = pages.get(file or name, "")
            if not (site / file).exists() or anchor and f'id="{anchor}"' not in target:
                problems.append(f"{name}: broken link: {address}")
    return problems


def mend_search(site: Path) -> None:
    """A result's frame may not reach into its parent in a site opened from the disk."""
    script = site / "search" / "search.js"
    script.write_text(re.sub(r".*'onclick','parent\.searchBox.*\n", "", script.read_text()))


def finish(site: Path, catalogue: Catalogue, ours: set[str]) -> list[str]:
    mend_search(site)
    pages = {path.name: path.read_text(errors="replace") for path in site.glob("*.html")}
    listings = listings_of(pages)
    for name in listings.values():
        pages[name] = link_tags(pages[name], catalogue)
    for name, markup in pages.items():
        (site / name).write_text(link_references(link_to_sources(markup, listings), catalogue))
    return broken_links({name: (site / name).read_text() for name in pages}, site, ours)
