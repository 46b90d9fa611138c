"""Small pictures as inline SVG. site.css gives the classes their colours."""

import math
from collections.abc import Collection, Iterable, Mapping
from html import escape

Point = tuple[float, float]


def shape(tag: str, style: str, content: str = "", **attributes: float | str) -> str:
    pairs = "".join(f' {name.replace("_", "-")}="'
                    + (value if isinstance(value, str) else f"{value:.1f}") + '"'
                    for name, value in attributes.items())
    return f'<{tag} class="{style}"{pairs}>{content}</{tag}>'


def text(at: Point, words: object, style: str = "") -> str:
    return shape("text", style, escape(str(words)), x=at[0], y=at[1])


def figure(width: int, height: int, shapes: Iterable[str], caption: str) -> str:
    """The caption is plain text, and also stands for the picture in a screen reader."""
    return (f'<figure style="width:{width}px"><div class="wide"><svg class="picture" role="img" '
            f'style="min-width:{width * 0.9:.0f}px" '
            f'aria-label="{escape(caption)}" viewBox="0 0 {width} {height}">{"".join(shapes)}</svg>'
            f"</div><figcaption>{escape(caption)}</figcaption></figure>")


def row(*figures: str) -> str:
    return f'<div class="figures">{"".join(figures)}</div>'


class Sketch:
    """A graph whose nodes have fixed places, and the marks that can be laid over it."""

    def __init__(self, places: list[Point], names: list[str], radius: float = 12) -> None:
        self.places, self.names, self.radius = places, names, radius

    def line(self, start: int, end: int, style: str, width: float = 1) -> str:
        (x1, y1), (x2, y2) = self.places[start], self.places[end]
        return shape("line", style, x1=x1, y1=y1, x2=x2, y2=y2, stroke_width=width)

    def arrow(self, start: int, end: int, style: str, width: float = 3) -> str:
        (x1, y1), (x2, y2) = self.places[start], self.places[end]
        angle = math.atan2(y1 - y2, x1 - x2)

        def back(distance: float, turn: float) -> str:
            distance += self.radius
            return (f"{x2 + distance * math.cos(angle + turn):.1f},"
                    f"{y2 + distance * math.sin(angle + turn):.1f}")

        return shape("path", style, stroke_width=width, d=f"M{x1},{y1}L{back(2, 0)}"
                     f"M{back(9, 0.24)}L{back(2, 0)}L{back(9, -0.24)}")

    def nodes(self, styles: Mapping[str, Collection[int]]) -> list[str]:
        shapes = []
        for node, (x, y) in enumerate(self.places):
            style = " ".join(name for name, members in styles.items() if node in members)
            shapes.append(shape("g", f"spot {style}", shape("circle", "", cx=x, cy=y, r=self.radius)
                                + text((x, y), self.names[node])))
        return shapes

    def note(self, node: int, words: object, style: str = "") -> str:
        x, y = self.places[node]
        return text((x + 18, y - 18), words, f"remark {style}")
