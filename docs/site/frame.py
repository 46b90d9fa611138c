"""The frame around every page: the search field, the menu and the title."""

from html import escape

from page import Page, link


def menu(front: Page, current: str) -> str:
    """All chapters, and the pages of the chapter that the reader is in."""
    def item(page: Page, below: str = "") -> str:
        mark = ' aria-current="page"' if page.name == current else ""
        return f'<li><a href="{page.name}.html"{mark}>{escape(page.title)}</a>{below}</li>'

    def chapter(page: Page) -> str:
        is_open = any(each.name == current for each in page.family())
        items = "".join(item(child) for child in page.children if is_open and child.in_menu)
        return item(page, f"<ul>{items}</ul>" if items else "")

    return f"<ul>{''.join(map(chapter, front.children))}</ul>"


def framed(front: Page, name: str, title: str, body: str, head: str = "") -> str:
    return f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)}</title>{head}<link rel="stylesheet" href="site.css"></head>
<body><a class="skip" href="#content">Skip to the content</a>
<header class="bar">{link("index.html", "congest-apsp")}
<form id="search" role="search"><input type="search" aria-label="Search" autocomplete="off"
placeholder="Search: 4.6, line 9, E5, round robin"><div id="results" hidden></div></form></header>
<div class="columns"><nav aria-label="Pages"><details id="menu" open><summary>Menu</summary>
{menu(front, name)}</details></nav><script src="site.js"></script>
<main id="content" tabindex="-1"><h1>{escape(title)}</h1>
{body}
</main></div></body></html>
"""
