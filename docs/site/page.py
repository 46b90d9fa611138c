"""A page of the site, and the pieces of HTML that pages are made of."""

import posixpath
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from html import escape

from catalogue import ALGORITHMS, Catalogue, Statement, listing_page
from evidence import Status
from tags import Tag


@dataclass
class Page:
    """`body` may link to `source:FILE` or `source:FILE:LINE`, which finish.py resolves."""

    name: str
    title: str
    body: str
    children: list["Page"] = field(default_factory=list)
    in_menu: bool = True

    def family(self) -> list["Page"]:
        return [self, *(page for child in self.children for page in child.family())]


def link(target: str, markup: str) -> str:
    return f'<a href="{escape(target)}">{markup}</a>'


def document_page(file: str) -> str:
    """The name of the page of a Markdown file."""
    return "page-" + re.sub(r"[^a-z0-9]+", "-", file.removesuffix(".md").lower())


def document_link(place: str, markup: str) -> str:
    file, mark, anchor = place.partition("#")
    return link(f"{document_page(file)}.html{mark}{anchor}", markup)


def address_of(target: str, catalogue: Catalogue) -> str | None:
    """Where the statement with this id, or the algorithm with this name, is on the site."""
    if target in ALGORITHMS:
        return f"{listing_page(target)}.html"
    statement = catalogue.statements.get(target)
    return f"{statement.page}.html" if statement else None


def statement_link(statement: Statement) -> str:
    return link(f"{statement.page}.html", statement.title)


def source_link(tag: Tag, text: str) -> str:
    return link(f"source:{tag.place}", escape(text))


def described(tag: Tag) -> str:
    if tag.kind == "caught":
        name = posixpath.basename(tag.file).removesuffix(".patch")
        return f"{source_link(tag, name)}: {escape(tag.name)}"
    name = f"<code>{escape(tag.name)}</code> in " if tag.name else ""
    return name + source_link(tag, tag.place)


def block(code: str, style: str = "") -> str:
    return f'<pre class="{style}"><code>{escape(code)}</code></pre>'


def badge(status: Status) -> str:
    return f'<span class="status {status.name.lower()}">{status.value}</span>'


def table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    def line(cell: str, cells: Iterable[str]) -> str:
        return "<tr>" + "".join(f"<{cell}>{text}</{cell}>" for text in cells) + "</tr>\n"

    head = line("th", headings) if headings else ""
    return f"<table>{head}{''.join(line('td', row) for row in rows)}</table>"
