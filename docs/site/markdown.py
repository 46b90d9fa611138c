"""Renders the project's Markdown as a repository browser does, through cmark-gfm."""

import html
import re
import subprocess
from functools import cache

HEADING = re.compile(r"<h([1-6])>(.*?)</h\1>", re.S)


def plain(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def anchor_of(heading: str) -> str:
    """The anchor that GitHub gives a heading, so that one link serves there and on the site."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


@cache
def render(source: str) -> str:
    """HTML in which every heading has its anchor."""
    markup = subprocess.run(["cmark-gfm", "--unsafe", "--extension", "table"], input=source,
                            capture_output=True, text=True, check=True).stdout
    seen: list[str] = []

    def with_anchor(heading: re.Match[str]) -> str:
        anchor = anchor_of(plain(heading[2]))
        suffix = f"-{seen.count(anchor)}" if anchor in seen else ""
        seen.append(anchor)
        return f'<h{heading[1]} id="{anchor}{suffix}">{heading[2]}</h{heading[1]}>'

    return HEADING.sub(with_anchor, markup)


def headings_of(source: str) -> dict[str, str]:
    """The text of each heading, by anchor."""
    found = re.findall(r'<h[1-6] id="([^"]*)">(.*?)</h[1-6]>', render(source), re.S)
    return {anchor: plain(text) for anchor, text in found}


def section_of_note(source: str, anchor: str) -> str:
    """The Markdown between the heading with this anchor and the next."""
    sections = re.split(r"^#+ .*\n", source, flags=re.M)[1:]
    return dict(zip(headings_of(source), sections, strict=True))[anchor]
