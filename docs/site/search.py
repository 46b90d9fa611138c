"""Cuts the pages into the passages that the search finds. site.js indexes them with Lunr."""

import json
import re
import shutil
from pathlib import Path

from markdown import plain

LUNR = Path("/usr/share/javascript/lunr/lunr.min.js")
# A passage starts at a heading, a line of a listing, a Coq definition or a member of the reference.
START = re.compile(
    r'<h[23] id="(?P<a1>[^"]*)">(?P<t1>.*?)</h[23]>'
    r'|<section [^>]*id="(?P<a2>[^"]*)" data-title="(?P<t2>[^"]*)">'
    r'|<span class="definition" data-title="(?P<t3>[^"]*)">(?=.*? id="(?P<a3>[^"]*)")'
    r'|<h2 class="memtitle"><span class="permalink"><a href="#(?P<a4>\w*)">.*?</span>'
    r"(?P<t4>.*?)</h2>", re.S)
# Quoted code is found where it stands, and a Coq proof by its statement.
LEFT_OUT = re.compile(r'<(svg|script)\b.*?</\1>|<details\b.*?</details>|<div class="terms">.*?'
                      r'</div>|<span class="keyword">Proof</span>.*?>Qed</span>'
                      r'|<span class="lineno">.*?</span>|<a class="number".*?</a>'
                      r'|<p><span class="status.*?</p>|<h2 id="claim">.*?</h2>', re.S)


def words_of(markup: str) -> str:
    spaced = re.sub(r"</(td|th|dt|dd|div|p|li)>|<br>", " ", markup)
    return " ".join(plain(spaced.replace("<sub>", "_").replace("<sup>", "^")).split())


def passages(name: str, title: str, body: str, weight: float) -> list[list[str | float]]:
    """Each is its address, its title, its page's title, its text and its weight in the ranking."""
    body = LEFT_OUT.sub(" ", body)
    starts = list(START.finditer(body))
    ends = [start.start() for start in starts] + [len(body)]
    found: list[list[str | float]] = [[name, title, "", words_of(body[:ends[0]]), 1.5 * weight]]
    for start, end in zip(starts, ends[1:]):
        anchor, heading = (next(start[f"{part}{kind}"] for kind in "1234"
                                if start[f"{part}{kind}"] is not None) for part in "at")
        found.append([f"{name}#{anchor}", words_of(heading), title,
                      words_of(body[start.end():end]), weight])
    return found


def write_search(site: Path, found: list[list[str | float]]) -> None:
    """A script, since a page that is opened from disk may not fetch a file of data."""
    data = json.dumps(found, ensure_ascii=False, separators=(",", ":"))
    (site / "passages.js").write_text(f"window.passages = {data};\n")
    if LUNR.is_file():
        shutil.copyfile(LUNR, site / "lunr.js")
