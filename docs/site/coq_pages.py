"""A page for each Coq file, and the passages of Coq that other pages quote."""

import posixpath
import re
from collections.abc import Iterable
from html import escape

from coq import FOLDER, LEMMAS, Definition, Development, Source, behind
from page import Page, document_link, link, table

KEYWORD = re.compile(r"\b(?:Definition|Fixpoint|Theorem|Lemma|Corollary|Example|Record|Inductive|"
                     r"Class|Instance|Context|"
                     r"Proof|Qed|Section|End|Variables?|Hypothes[ie]s|Let|Notation|Ltac|From|"
                     r"Require|Import|Export|forall|exists2?|fun|let|if|then|else|match|end)\b")


def marked(source: Source, start: int, end: int, anchors: bool = False) -> str:
    """A passage as HTML, in which each of the project's names links to its definition."""
    marks = {at: (stop, '<span class="comment">', "</span>") for at, stop in source.comments}
    marks |= {word.start(): (word.end(), '<span class="keyword">', "</span>")
              for word in KEYWORD.finditer(source.code, start, end)}
    marks |= {at: (stop, f'<a href="{used.address}">', "</a>")
              for at, (stop, used) in source.links.items()}
    for each in source.definitions:
        own = f' id="{each.anchor}"' if anchors else ""
        marks[each.at] = (each.at + len(each.name),
                          f'<a class="defined"{own} href="{each.address}">', "</a>")
    parts, done = [], start
    for at in sorted(at for at in marks if start <= at < end):
        stop, opening, closing = marks[at]
        if at >= done:
            parts += [escape(source.text[done:at], False), opening,
                      escape(source.text[at:stop], False), closing]
            done = stop
    return "".join(parts) + escape(source.text[done:end], False)


def quote(definition: Definition) -> str:
    """With its comment, and with its proof if it has one."""
    source = definition.source
    passage = marked(source, source.comment_before(definition.start), definition.end)
    return f'<pre class="coq"><code>{passage}</code></pre>'


def by_file(definitions: Iterable[Definition]) -> str:
    files: dict[Source, list[str]] = {}
    for each in definitions:
        files.setdefault(each.source, []).append(link(each.address, f"<code>{each.name}</code>"))
    return table([], ((link(f"{source.page}.html", f"{source.module}.v"), " ".join(names))
                      for source, names in files.items()))


def lemmas_behind(theorem: Definition) -> list[Definition]:
    return [each for each in behind(theorem) if each.kind in LEMMAS]


def subject(source: Source) -> str:
    """The title that the file's first comment gives it."""
    title = re.match(r"\(\*\* \* (.*?)(?:\n\n|\*\))", source.text, re.S)
    return " ".join(title[1].split()) if title else ""


def file_page(source: Source) -> Page:
    """Each definition is a block of its own, so that a link to it can light it up."""
    outermost = {each.start: each for each in reversed(source.definitions)}
    parts, done = [], 0
    for _, each in sorted(outermost.items()):
        start = source.comment_before(each.start)
        parts += [marked(source, done, start),
                  f'<span class="definition" data-title="{each.name}">',
                  marked(source, start, each.end, anchors=True), "</span>"]
        done = each.end
    code = "".join(parts) + marked(source, done, len(source.text))
    return Page(source.page, f"{source.module}.v", f"""<p class="aside">{source.file}. A name that
        is no link is local, or comes from Coq or MathComp.</p>
        <pre class="coq"><code>{code}</code></pre>""", in_menu=False)


def coq_page(development: Development) -> Page:
    folders: dict[str, list[Source]] = {}
    for source in development.sources.values():
        folders.setdefault(posixpath.dirname(source.file), []).append(source)
    tables = (f"<h2>{folder.removeprefix(FOLDER + '/')}</h2>"
              + table([], ((link(f"{each.page}.html", f"{each.module}.v"), escape(subject(each)))
                           for each in sources)) for folder, sources in sorted(folders.items()))
    return Page("coq", "Coq files", f"""<p>These are all {len(development.sources)} files of the
        proofs. In each, a name links to its definition.
        {document_link(f"{FOLDER}/README.md", "Machine proofs")} says where to start.</p>
        {"".join(tables)}""", [file_page(source) for source in development.sources.values()])
