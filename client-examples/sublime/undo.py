"""Undoes a rewrite in all of its files, or in none."""
from __future__ import annotations

import sublime
import sublime_plugin

from .edits import Refusal, apply_edit

MOST_UNDONE = 20

stack: list[dict] = []


def remember(edit: dict) -> None:
    stack.append(edit)
    del stack[:-MOST_UNDONE]


class NestlightUndoCommand(sublime_plugin.TextCommand):
    def run(self, edit: sublime.Edit, forget: bool = False) -> None:
        if not stack:
            sublime.status_message("nestlight: no rewrite to undo")
            return
        last, window = stack[-1], self.view.window()

        def report(refusal: Refusal | None) -> None:
            if refusal:
                sublime.error_message(f"nestlight: {refusal.fault}, so nothing was undone")
            else:
                stack[:] = [each for each in stack if each is not last]
                verb = "kept and forgot" if forget else "undid"
                sublime.status_message(f"nestlight: {verb} the rewrite of {len(last['documentChanges'])} file(s)")

        sublime.set_timeout(lambda: report(None) if forget else apply_edit(window, last, report))
