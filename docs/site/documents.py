"""Turns the Markdown files into pages, and checks every link in them."""

import html
import posixpath
import re
from pathlib import Path
from urllib.parse import unquote

from markdown import headings_of, render
from page import Page, document_link, document_page

FOLDERS = ("docs", "spec", "proofs-notes", "tests", "fuzz", "src")
ERRATA = "proofs-notes/errata.md"


class Documents:
    def __init__(self, root: Path) -> None:
        self.root = root
        nested = (path for folder in FOLDERS for path in sorted((root / folder).rglob("*.md")))
        self.sources = {path.relative_to(root).as_posix(): path.read_text()
                        for path in (*root.glob("README.md"), *nested)}
        self.problems: list[str] = []
        self.pictures: set[str] = set()
        self.pages = {file: self.convert(file) for file in self.sources}

    def passage(self, file: str, source: str) -> str:
        """Markdown from `file` as HTML, with the site's addresses in its links."""
        def rewritten(match: re.Match[str]) -> str:
            address = self.resolve(file, unquote(html.unescape(match[2])))
            return f'{match[1]}="{html.escape(address)}"'

        return re.sub(r'\b(href|src)="([^"]*)"(?=[^<]*>)', rewritten, render(source))

    def convert(self, file: str) -> Page:
        body = self.passage(file, self.sources[file])
        anchor, title = next(iter(headings_of(self.sources[file]).items()), ("", file))
        body = re.sub(r"<h1 .*?</h1>", f'<span id="{anchor}"></span>', body, count=1, flags=re.S)
        body = re.sub(r'<img [^>]*>', r'<span class="wide">\g<0></span>', body)
        return Page(document_page(file), title, body)

    def resolve(self, file: str, address: str) -> str:
        """The site's address for a link in `file`."""
        if re.match(r"[a-z]+:", address):
            return address
        path, mark, anchor = address.partition("#")
        target = posixpath.normpath(posixpath.join(posixpath.dirname(file), path)) if path else file
        if f"{target}/README.md" in self.sources:
            target += "/README.md"
        if target.startswith("..") or not (self.root / target).exists():
            self.complain(file, address, f"{target} does not exist")
        elif target in self.sources:
            if anchor and anchor not in headings_of(self.sources[target]):
                self.complain(file, address, f"{target} has no heading '{anchor}'")
            return f"{document_page(target)}.html{mark}{anchor}"
        elif target.endswith((".png", ".svg")):
            self.pictures.add(target)
            return f"pictures/{target}"
        line = re.fullmatch(r"L(\d+)", anchor)
        return f"source:{target}" + (f":{line[1]}" if line else "")

    def erratum_link(self, id: str, with_title: bool = False) -> str:
        for anchor, text in headings_of(self.sources[ERRATA]).items():
            if re.match(rf"{id}\b", text):
                return document_link(f"{ERRATA}#{anchor}", html.escape(text) if with_title else id)
        self.problems.append(f"erratum {id} is cited, but {ERRATA} does not have it")
        return id

    def complain(self, file: str, address: str, cause: str) -> None:
        source = self.sources[file]
        line = source.count("\n", 0, max(source.find(f"({address}"), 0)) + 1
        self.problems.append(f"{file}:{line}: broken link: {cause}")

    def chapter(self, index: str, files: list[str]) -> Page:
        """The page of `index`, with `files` under it in the order in which it links to them."""
        page = self.pages[index]

        def first_mention(child: Page) -> int:
            return (page.body + f"{child.name}.html").find(f"{child.name}.html")

        page.children = sorted((self.pages[file] for file in files if file != index),
                               key=first_mention)
        return page

    def chapters(self) -> list[Page]:
        """The manual, the specification and the proof notes."""
        spec = [file for file in self.pages if file.startswith("spec/")]
        notes = [file for file in self.pages if file.startswith("proofs-notes/")]
        manual = self.chapter("README.md", [f for f in self.pages if f not in spec + notes])
        manual.title = "Manual"
        return [manual, self.chapter("spec/README.md", spec),
                self.chapter("proofs-notes/README.md", notes)]
