"""Shows matches and results in a view while they are typed in the input panel."""
from __future__ import annotations

import html
from typing import Callable

import sublime
from LSP.plugin import LspTextCommand, Request, uri_from_view
from LSP.plugin.core.views import range_to_region, region_to_range

from .execute import is_current

KEY = "nestlight_preview"
PAUSE_MS = 50
MARGIN = 2000
MOST_SHOWN = 500
MOST_ANNOTATED = 200


class Prompt:
    """`argument_for` turns the input into the argument of a search or a rewrite, or None if there is nothing to show."""

    def __init__(self, view: sublime.View, within: sublime.Region | None, argument_for: Callable[[str], dict | None]) -> None:
        self.view, self.within, self.argument_for = view, within, argument_for
        self.turn = 0

    def ask(self, caption: str, then: Callable[[str], None]) -> None:
        def done(text: str) -> None:
            self.end()
            then(text)

        self.view.window().show_input_panel(caption, "", done, self.on_change, self.end)

    def end(self) -> None:
        self.turn += 1
        self.view.erase_regions(KEY)

    def on_change(self, text: str) -> None:
        self.turn += 1
        turn = self.turn
        sublime.set_timeout_async(lambda: turn == self.turn and self.request_async(turn, self.argument_for(text)), PAUSE_MS)

    def request_async(self, turn: int, argument: dict | None) -> None:
        view, changes = self.view, self.view.change_count()

        def show(result) -> None:
            # On the main thread, where Escape cannot fall between the check and the drawing.
            sublime.set_timeout(lambda: turn == self.turn and self.draw(result if view.change_count() == changes else None))

        session = LspTextCommand(view).session_by_name(__package__)
        if not (argument and session and is_current(session)):
            show(None)
            return
        session.session_view_for_view_async(view).purge_changes_async()
        name = "nestlight.rewrite" if "template" in argument or "wrap" in argument else "nestlight.search"
        span = region_to_range(view, self.within if "wrap" in argument else self.span())
        argument = {**argument, "uri": uri_from_view(view), "range": span, "preview": True, "apply": False}
        session.send_request_async(Request.executeCommand({"command": name, "arguments": [argument]}), show, lambda _: show(None))

    def span(self) -> sublime.Region:
        sight = self.view.visible_region()
        near = sublime.Region(max(0, sight.begin() - MARGIN), min(self.view.size(), sight.end() + MARGIN))
        return near if self.within is None else near.intersection(self.within)

    def draw(self, result: dict | list | None) -> None:
        items = (result["changes"] if isinstance(result, dict) else result or [])[:MOST_SHOWN]
        regions = [range_to_region(item["range"], self.view) for item in items]
        notes = [annotation(item["after"]) for item in items if "after" in item]
        scope = "region.redish" if notes else "region.yellowish"
        self.view.add_regions(KEY, regions, scope, flags=sublime.DRAW_NO_FILL, annotations=notes)


def annotation(after: str) -> str:
    return html.escape(after[:MOST_ANNOTATED], False).replace("\n", "⏎") if after else "<i>deleted</i>"
