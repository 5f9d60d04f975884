"""Paints nestlight's tokens as regions. LSP itself paints only one server's, and that should be the main one."""
from __future__ import annotations

import sublime
import sublime_plugin
from LSP.plugin import LspPlugin, LspTextCommand, Request, uri_from_view
from LSP.plugin.core.views import region_to_range

from .logic import drawing, ranges_by_style

PAUSE_MS = 50
SCROLL_POLL_MS = 300
MARGIN = 5000
FLAGS = {
    "fill": sublime.DRAW_NO_OUTLINE,
    "underline": sublime.DRAW_NO_OUTLINE | sublime.DRAW_NO_FILL | sublime.DRAW_SOLID_UNDERLINE,
}

painters: dict[int, Painter] = {}


class Nestlight(LspPlugin):
    def on_server_notification_async(self, notification) -> None:
        # Diagnostics follow every change of the text or the rules.
        if notification["method"] == "textDocument/publishDiagnostics":
            for painter in list(painters.values()):
                if painter.view.is_valid() and painter.view.sheet() in visible_sheets(painter.view):
                    painter.soon()


def visible_sheets(view: sublime.View) -> list[sublime.Sheet]:
    window = view.window()
    return [window.active_sheet_in_group(group) for group in range(window.num_groups())] if window else []


class Painter(sublime_plugin.ViewEventListener):
    def __init__(self, view: sublime.View) -> None:
        super().__init__(view)
        self.keys: set[str] = set()
        self.painted = sublime.Region(0, 0)
        self.turn = 0
        self.watching = False
        painters[view.id()] = self

    def on_close(self) -> None:
        painters.pop(self.view.id(), None)

    def on_modified_async(self) -> None:
        self.soon()

    def on_activated_async(self) -> None:
        self.soon()
        if not self.watching:
            self.watch_scrolling()

    def watch_scrolling(self) -> None:
        """Sublime has no event for scrolling."""
        self.watching = self.view.is_valid() and self.view.sheet() in visible_sheets(self.view)
        if self.watching:
            if not self.painted.contains(self.view.visible_region()):
                self.soon()
            sublime.set_timeout_async(self.watch_scrolling, SCROLL_POLL_MS)

    def soon(self) -> None:
        self.turn += 1
        turn = self.turn
        sublime.set_timeout_async(lambda: turn == self.turn and self.request(), PAUSE_MS)

    def request(self) -> None:
        view = self.view
        session = LspTextCommand(view).session_by_name(Nestlight.name)
        session_view = session and session.session_view_for_view_async(view)
        if not session_view:
            return
        session_view.purge_changes_async()
        sight, changes = view.visible_region(), view.change_count()
        self.painted = sublime.Region(max(0, sight.begin() - MARGIN), min(view.size(), sight.end() + MARGIN))
        params = {"textDocument": {"uri": uri_from_view(view)}, "range": region_to_range(view, self.painted)}
        session.send_request_async(
            Request("textDocument/semanticTokens/range", params),
            lambda result: view.change_count() == changes and self.paint(result["data"]),
            lambda _error: None,
        )

    def paint(self, data: list[int]) -> None:
        view = self.view
        scheme_knows_us = "background" in view.style_for_scope("nestlight.todo")
        stale, self.keys = self.keys, set()
        for words, ranges in ranges_by_style(data).items():
            how = drawing(words, scheme_knows_us)
            if how:
                key = "nestlight " + " ".join(words)
                regions = [
                    sublime.Region(view.text_point_utf16(line, start), view.text_point_utf16(line, end))
                    for line, start, end in ranges
                ]
                view.add_regions(key, regions, how[0], flags=FLAGS[how[1]] | sublime.HIDE_ON_MINIMAP)
                self.keys.add(key)
        for key in stale - self.keys:
            view.erase_regions(key)


def plugin_loaded() -> None:
    Nestlight.register()


def plugin_unloaded() -> None:
    Nestlight.unregister()
