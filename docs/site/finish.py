"""Puts our pages and Doxygen's into one frame, links them to each other, and checks the links."""

import html
import re
import shutil
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

from catalogue import Catalogue, listing_page
from coq import Development
from frame import framed
from markdown import plain
from page import Page, address_of, link
from prose import enrich
from reference import public_headers
from search import passages, write_search
from tags import LINE_TAG, TAG

# What Doxygen's pages load, as far as this version of it has written them.
DOXYGEN_FILES = ("doxygen.css", "doxygen-awesome.css", "jquery.js", "dynsections.js")
CODE_LINK = re.compile(r'<a class="code hl_(\w+)" href="([^"]*)"[^>]*>([^<]*)</a>')
# A search lists pages with a greater weight first. The first pattern that matches gives it.
WEIGHTS = {r"statement-|algorithm-": 3.0, r"page-proofs-notes-errata": 2.5,
           r"page-spec-(?!statements)|tour|glossary": 2.0, r"page-|coq-|reference": 1.5,
           r".*_source": 0.2, r"": 0.5}


def read_doxygen_page(path: Path) -> tuple[str, str]:
    """Its title and its body."""
    markup = path.read_text(errors="replace")
    title = html.unescape(markup.partition("<title>")[2].partition("</title>")[0])
    return title, markup.partition("<!-- top -->")[2]


def link_to_sources(markup: str, listings: dict[str, str], development: Development) -> str:
    """A folder has no listing, so a link to one becomes plain text."""
    def resolved(match: re.Match[str]) -> str:
        file, _, line = html.unescape(match[1]).partition(":")
        if file.endswith(".v"):
            source = development.sources[Path(file).stem]
            below = (each.address for each in source.definitions
                     if line and source.text.count("\n", 0, each.at) + 1 >= int(line))
            return link(next(below, f"{source.page}.html"), match[2])
        if file not in listings and not line:
            return match[2]
        return link(listings.get(file, file) + (f"#l{int(line):05}" if line else ""), match[2])

    return re.sub(r'<a href="source:([^"]*)"[^>]*>(.*?)</a>', resolved, markup, flags=re.S)


def link_tags(markup: str, catalogue: Catalogue) -> str:
    """Makes each tag in a listing lead back to what it names."""
    def linked(match: re.Match[str]) -> str:
        address = address_of(match[2], catalogue)
        return f'<a class="tag" href="{address}">{match[0]}</a>' if address else match[0]

    markup = LINE_TAG.sub(lambda tag: f'<a class="tag" href="{listing_page(tag[1])}.html'
                                      f'#line-{tag[2]}">{tag[0]}</a>', markup)
    return re.sub(r"(Caught-by: *)(\w\.\d+)", linked, TAG.sub(linked, markup))


def drop_guessed_links(markup: str, meanings: Counter[str]) -> str:
    """Doxygen links a name in a listing by its spelling. Only types and calls keep their links,
    and only if the name has one meaning in all listings."""
    def kept(match: re.Match[str]) -> str:
        is_call = match[1] == "function" and markup.startswith(("(", "&lt;"), match.end())
        is_type = match[1] in ("class", "struct", "typedef", "enumeration", "concept")
        return match[0] if (is_call or is_type) and meanings[match[3]] == 1 else match[3]

    return CODE_LINK.sub(kept, markup)


def link_references(markup: str, catalogue: Catalogue) -> str:
    """Links the tags in the reference pages, where the Doxyfile's aliases have marked them."""
    def linked(match: re.Match[str]) -> str:
        statement = catalogue.statements.get(match[1])
        text = statement.title if statement else match[1]
        return link(address_of(match[1], catalogue) or "", text)

    # Doxygen takes the word in "Algorithm 7" for the type of that name.
    markup = re.sub(r'<a class="el"[^>]*>Algorithm</a> (\d+)',
                    r'<span class="target">Algorithm \1</span>', markup)
    return re.sub(r'<span class="target">([^<]*)</span>', linked, markup)


def show_public_includes(markup: str, headers: dict[str, str]) -> str:
    """Doxygen names the header that declares a type, which a user cannot include by that name."""
    def public(match: re.Match[str]) -> str:
        header = headers.get(plain(match[1]).removeprefix("src/"))
        if not header:
            return f"Internal to the project, in <code>{match[1]}</code>."
        return f"<code>#include &lt;congest_apsp/{header}&gt;</code>"

    return re.sub(r"<code>#include &lt;(.*?)&gt;</code>", public, markup)


class Targets:
    """The files of the site, and the anchors in its pages."""

    def __init__(self, site: Path, bodies: dict[str, str]) -> None:
        self.site = site
        self.anchors = {name: {"", *re.findall(r'\b(?:id|name)="([^"]*)"', body)}
                        for name, body in bodies.items()}

    def has(self, page: str, address: str) -> bool:
        file, _, anchor = unquote(address).partition("#")
        if (file or page) in self.anchors:
            return anchor in self.anchors[file or page]
        return (self.site / file).is_file()

    def without_dead_links(self, page: str, markup: str) -> str:
        """Doxygen links to members for which it writes no entry."""
        return re.sub(r'<a [^>]*href="([^":]*)"[^>]*>(.*?)</a>',
                      lambda match: match[0] if self.has(page, match[1]) else match[2], markup)

    def problems(self, page: str, markup: str) -> list[str]:
        loaded = re.findall(r'<(?:script|link|img)[^>]*="((?:https?:)?//[^"]*)"', markup)
        return ([f"{page} loads {address}, so it would not work offline" for address in loaded]
                + [f"{page}: broken link: {address}" for address
                   in re.findall(r'<a [^>]*href="([^":]*)"', markup)
                   if not self.has(page, address)])


def doxygen_pages(site: Path, root: Path, catalogue: Catalogue) -> dict[str, tuple[str, str]]:
    pages = {path.name: read_doxygen_page(path) for path in sorted(site.glob("*.html"))
             if "<!-- top -->" in path.read_text(errors="replace")}
    meanings = Counter(name for name, _ in {(match[3], match[2]) for _, body in pages.values()
                                            for match in CODE_LINK.finditer(body)})
    headers = public_headers(root)
    for name, (title, body) in pages.items():
        if name.endswith("_source.html"):
            body = link_tags(drop_guessed_links(body, meanings), catalogue)
        pages[name] = title, show_public_includes(link_references(body, catalogue), headers)
    return pages


def finish(site: Path, root: Path, front: Page, catalogue: Catalogue,
           development: Development) -> list[str]:
    theirs = doxygen_pages(site, root, catalogue)
    listings = {title.removesuffix(" Source File"): name for name, (title, _) in theirs.items()
                if name.endswith("_source.html")}
    ours = {f"{page.name}.html": (page.title, link_to_sources(
        enrich(f'<div class="prose">{page.body}</div>', catalogue), listings, development))
        for page in front.family() if page.body}
    targets = Targets(site, {name: body for name, (_, body) in (theirs | ours).items()})
    head = "".join(f'<link rel="stylesheet" href="{file}">' if file.endswith(".css")
                   else f'<script src="{file}"></script>'
                   for file in DOXYGEN_FILES if (site / file).is_file())

    problems, found = [], []
    for name, (title, body) in (theirs | ours).items():
        if name.startswith("coq-"):
            body = link_tags(body, catalogue)
        if name not in ours:
            body = targets.without_dead_links(name, body)
        problems += targets.problems(name, body)
        (site / name).write_text(framed(front, name.removesuffix(".html"), title, body,
                                        "" if name in ours else head))
        if name in ours or re.match(r"group|class(?!es)|struct|.*_source", name) and \
                not name.endswith("-members.html"):
            weight = next(each for pattern, each in WEIGHTS.items() if re.match(pattern, name))
            found += passages(name, title, body, weight)
    write_search(site, found)
    for file in ("site.css", "site.js"):
        shutil.copyfile(root / "docs/site" / file, site / file)
    return problems
