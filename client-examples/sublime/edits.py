"""Applies a workspace edit to every view that it names, or to none."""
from __future__ import annotations

import os
from typing import Callable

import sublime
import sublime_plugin
from LSP.plugin import parse_uri

from .logic import fingerprint, replacements, spliced
from .scope import text_of, view_of

LOAD_POLL_MS = 20


class Refusal(Exception):
    def __init__(self, uri: str, problem: str, remedy: str = "run the command again") -> None:
        self.fault = f"{parse_uri(uri)[1]} {problem}"
        super().__init__(f"nestlight: {self.fault}, so nothing was rewritten; {remedy}")


def apply_edit(window: sublime.Window, edit: dict, then: Callable[[Refusal | None], None]) -> None:
    """Leaves the views unsaved. Call it on the main thread, where no key can fall between the check and the change."""
    changes = {change["textDocument"]["uri"]: change["edits"] for change in edit["documentChanges"]}
    focused = window.active_view()
    views = {uri: view_of(window, uri) or load(window, uri) for uri in changes}
    if focused:
        window.focus_view(focused)

    def when_loaded() -> None:
        if any(view and view.is_loading() for view in views.values()):
            sublime.set_timeout(when_loaded, LOAD_POLL_MS)
            return
        try:
            change_all([(uri, view, *checked(uri, view, changes[uri], edit)) for uri, view in views.items()])
        except Refusal as refusal:
            then(refusal)
        else:
            then(None)

    when_loaded()


def load(window: sublime.Window, uri: str) -> sublime.View | None:
    scheme, path = parse_uri(uri)
    return window.open_file(path) if scheme == "file" and os.path.isfile(path) else None


def checked(uri: str, view: sublime.View | None, edits: list[dict], edit: dict) -> tuple[list, str]:
    """The replacements to make in the view, and the text that they should give."""
    if not view or not view.is_valid():
        raise Refusal(uri, "is gone")
    text = text_of(view)
    if fingerprint(text) != edit.get("expects", {}).get(uri):
        raise Refusal(uri, "is not the text that the edit was made for")
    if view.is_read_only():
        raise Refusal(uri, "is read-only", "make it writable and run the command again")
    parts = replacements(text, edits)
    if any("\r" in text[start:end] for start, end, _ in parts):
        raise Refusal(uri, "has a CR where it would change", "use the command line")
    return parts, spliced(text, parts)


def change_all(targets: list[tuple[str, sublime.View, list, str]]) -> None:
    changed = []
    for uri, view, parts, result in targets:
        before = view.change_count()
        # Sublime swallows a command's errors, and another package may interfere, so the result is what counts.
        view.run_command("nestlight_replace", {"parts": parts})
        if view.change_count() != before:
            changed.append(view)
        if text_of(view) != result:
            for each in reversed(changed):
                each.run_command("undo")
            raise Refusal(uri, "could not be changed")


class NestlightReplaceCommand(sublime_plugin.TextCommand):
    def run(self, edit: sublime.Edit, parts: list) -> None:
        settings = self.view.settings()
        translates = settings.get("translate_tabs_to_spaces")
        if translates:
            settings.set("translate_tabs_to_spaces", False)
        try:
            for start, end, text in reversed(parts):
                self.view.replace(edit, sublime.Region(start, end), text)
        finally:
            if translates:
                settings.set("translate_tabs_to_spaces", True)
