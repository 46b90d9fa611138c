"""What the site adds to running text, which stays plain in the repository."""

import re

from catalogue import Catalogue
from page import address_of, link

NOT_PROSE = re.compile(r"<(a|code|svg|h\d)\b.*?</\1>|<[^>]*>", re.S)
MENTION = re.compile(r"(?:Lemma|Theorem|Corollary)\s+(\w\.\d+)|Algorithm\s+(\d+′?)")
GROUP = r"\(((?:[^()]|\([^()]*\))*)\)"
POWER = re.compile(rf"(?<=\S)\^(?:{GROUP}|(−?(?:\d+|ij|[A-Za-z])|⌈[^⌉]*⌉))")
INDEX = re.compile(rf"(?<=\b\w)_(?:{GROUP}|([A-Za-z0-9]{{1,2}})(?![A-Za-z_]))")


def typeset(text: str) -> str:
    """Sets V_i with an index, and n^(1/3) with a power."""
    text = POWER.sub(lambda match: f"<sup>{match[1] or match[2]}</sup>", text)
    return INDEX.sub(lambda match: f"<sub>{match[1] or match[2]}</sub>", text)


def link_mentions(text: str, catalogue: Catalogue) -> str:
    """Links each "Lemma 4.6" and "Algorithm 9"."""
    def linked(match: re.Match[str]) -> str:
        address = address_of(match[1] or f"Algorithm {match[2]}", catalogue)
        return link(address, match[0]) if address else match[0]

    return MENTION.sub(linked, text)


def enrich(markup: str, catalogue: Catalogue) -> str:
    parts, done = [], 0
    for other in NOT_PROSE.finditer(markup):
        parts += [link_mentions(typeset(markup[done:other.start()]), catalogue), other[0]]
        done = other.end()
    return "".join(parts) + markup[done:]
