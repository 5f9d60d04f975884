"""Swatches, and the cells of a rectangle past a line's end."""
from __future__ import annotations

import sublime

from .legend import FALLBACKS
from .logic import cells_html, screen_width

PAGE = '<body style="margin: 0; padding: 0">{}</body>'
SWATCH = '<span style="color: {}">\u25a0</span>'


def phantoms_for(view: sublime.View, extras: dict) -> list[sublime.Phantom]:
    looks = extras["looks"]
    found = [
        (view.text_point_utf16(line, start), SWATCH.format(looks[look]["background"]))
        for line, start, _, look in extras["swatches"]
    ]
    colours = [look.get("background") or colour_of(view, look.get("word")) for look in looks]
    by_line: dict[int, list[tuple[int, int, str]]] = {}
    for line, start, end, look in extras["cells"]:
        by_line.setdefault(line, []).append((start, end, colours[look]))
    # A phantom that is wider than the view would wrap, or let the view scroll.
    edge = int(view.viewport_extent()[0] / view.em_width()) - 1 if by_line else 0
    for line, cells in by_line.items():
        region = view.line(view.text_point_utf16(line, 0))
        width = screen_width(view.substr(region), view.settings().get("tab_size", 4))
        found.append((region.end(), cells_html(width, [(start, min(end, edge), colour) for start, end, colour in cells])))
    return [sublime.Phantom(sublime.Region(point), PAGE.format(html), sublime.LAYOUT_INLINE) for point, html in found if html]


def colour_of(view: sublime.View, word: str | None) -> str:
    """A named background as the scheme has it, or else a tint of the scheme's nearest hue."""
    if not word:
        return ""
    hue = FALLBACKS[word].split(".")[1]
    return view.style_for_scope("nestlight." + word).get("background") or f"color(var(--{hue}) alpha(0.3))"
