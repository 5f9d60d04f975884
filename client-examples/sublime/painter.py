"""Paints nestlight's tokens as regions. LSP itself paints only one server's, and that should be the main one."""
from __future__ import annotations

import sublime
import sublime_plugin
from LSP.plugin import LspTextCommand, Request, uri_from_view
from LSP.plugin.core.views import region_to_range

from .exact import known_words
from .logic import drawing, exact_words, ranges_by_style
from .phantoms import phantoms_for

PAUSE_MS = 50
SCROLL_POLL_MS = 300
SCHEME_RELOAD_MS = 1500
MARGIN = 5000
FLAGS = {
    "fill": sublime.DRAW_NO_OUTLINE,
    "underline": sublime.DRAW_NO_OUTLINE | sublime.DRAW_NO_FILL | sublime.DRAW_SOLID_UNDERLINE,
}

painters: dict[int, Painter] = {}


def repaint_visible() -> None:
    for painter in list(painters.values()):
        if is_visible(painter.view):
            painter.on_activated_async()


def clear_window(window: sublime.Window) -> None:
    for painter in list(painters.values()):
        if painter.view.window() == window:
            painter.clear()


def is_visible(view: sublime.View) -> bool:
    window = view.is_valid() and view.window()
    return bool(window) and any(view.sheet() in window.selected_sheets_in_group(group) for group in range(window.num_groups()))


class Painter(sublime_plugin.ViewEventListener):
    @classmethod
    def applies_to_primary_view_only(cls) -> bool:
        """Each view of a split buffer has regions of its own."""
        return False

    def __init__(self, view: sublime.View) -> None:
        super().__init__(view)
        self.keys: set[str] = set()
        self.painted = sublime.Region(0, 0)
        self.phantoms: sublime.PhantomSet | None = None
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
        self.watching = is_visible(self.view)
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
        session_view = self.session_view()
        if not session_view:
            self.clear()
            return
        session_view.purge_changes_async()
        sight, changes = view.visible_region(), view.change_count()
        self.painted = sublime.Region(max(0, sight.begin() - MARGIN), min(view.size(), sight.end() + MARGIN))
        params = {"textDocument": {"uri": uri_from_view(view)}, "range": region_to_range(view, self.painted)}
        params["extras"] = {"swatches": self.wants_swatches()}
        session_view.session.send_request_async(
            Request("textDocument/semanticTokens/range", params),
            lambda result: result and view.change_count() == changes and self.session_view() and self.paint(result),
            lambda _error: None,
        )

    def wants_swatches(self) -> bool:
        """LSP draws those of the main server. Ours is kept from it, as it would ask only one."""
        listener = LspTextCommand(self.view).get_listener()
        return not (listener and any(listener.sessions_async("colorProvider")))

    def session_view(self):
        session = LspTextCommand(self.view).session_by_name(__package__)
        return session and session.session_view_for_view_async(self.view)

    def clear(self) -> None:
        self.painted = sublime.Region(0, 0)
        if self.phantoms:
            self.phantoms.update([])
        while self.keys:
            self.view.erase_regions(self.keys.pop())

    def paint(self, result: dict) -> None:
        view, data, extras = self.view, result["data"], result.get("extras")
        if extras or self.phantoms:
            self.phantoms = self.phantoms or sublime.PhantomSet(view, "nestlight")
            self.phantoms.update(phantoms_for(view, extras) if extras else [])
        scheme_knows_us = "background" in view.style_for_scope("nestlight.todo")
        stale, self.keys = self.keys, set()
        for words, ranges in ranges_by_style(data, extras and self.exact_words(extras)).items():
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

    def exact_words(self, extras: dict) -> dict:
        """Until Sublime has loaded the rule for a colour, its nearest name shows."""
        wanted = exact_words(extras)
        known, added = known_words(self.view, {word for words in wanted.values() for word in words})
        if added:
            sublime.set_timeout_async(self.soon, SCHEME_RELOAD_MS)
        return {place: [word for word in words if word in known] for place, words in wanted.items()}


def plugin_unloaded() -> None:
    for painter in list(painters.values()):
        painter.clear()
