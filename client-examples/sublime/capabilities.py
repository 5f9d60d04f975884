"""Hides some of the server's capabilities from LSP, in the buffers where they are not wanted."""
from __future__ import annotations

import sublime
import sublime_plugin
from LSP.plugin import LspTextCommand, Session

from .logic import is_rule_file

FOR_RULE_FILES = ("completionProvider", "hoverProvider")


def withhold_async(session: Session) -> dict:
    """With these, LSP would turn off Sublime's own completions and its popup of definitions, in every file."""
    withheld = {name: session.capabilities.get(name) for name in FOR_RULE_FILES}
    for name in FOR_RULE_FILES:
        session.capabilities.remove(name)
    # LSP asks one server for colours, which must be the main one. The painter draws ours.
    session.capabilities.remove("colorProvider")
    return withheld


def grant_async(session: Session, uri: str, withheld: dict) -> None:
    buffer = session.get_session_buffer_for_uri_async(uri)
    if buffer:
        for name, value in withheld.items():
            buffer.capabilities.set(name, value if is_rule_file(uri) else None)


class OccurrenceListener(sublime_plugin.EventListener):
    def on_selection_modified_async(self, view: sublime.View) -> None:
        session = LspTextCommand(view).session_by_name(__package__)
        session_view = session and session.session_view_for_view_async(view)
        if session_view:
            most = view.settings().get("nestlight_occurrences_max_size")
            is_on = view.settings().get("nestlight_occurrences", True) and not (most and view.size() > most)
            session_view.session_buffer.capabilities.set("documentHighlightProvider", None if is_on else False)


class NestlightToggleOccurrencesCommand(sublime_plugin.TextCommand):
    def run(self, edit: sublime.Edit) -> None:
        settings = self.view.settings()
        settings.set("nestlight_occurrences", not settings.get("nestlight_occurrences", True))
