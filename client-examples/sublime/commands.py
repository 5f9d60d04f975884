"""The commands that work at the cursor."""
from __future__ import annotations

import sublime
from LSP.plugin import Request, uri_from_view
from LSP.plugin.core.views import position, range_to_region, region_to_range

from .base import NestlightCommand
from .plugin import mark_rules, toggle_mark_async
from .review import review_async


class NestlightExplainCommand(NestlightCommand):
    def run(self, edit: sublime.Edit) -> None:
        argument = {"position": position(self.view, self.view.sel()[0].b), **self.where(False)}
        self.execute("explain", argument, lambda lines: sublime.message_dialog("\n".join(lines)))


class NestlightMarkCommand(NestlightCommand):
    def run(self, edit: sublime.Edit) -> None:
        word = self.view.substr(self.view.word(self.view.sel()[0].b)).strip()
        if word:
            sublime.set_timeout_async(lambda: toggle_mark_async(word))


class NestlightActionCommand(NestlightCommand):
    def run(self, edit: sublime.Edit, kind: str) -> None:
        def take(session, action: dict) -> None:
            session.run_code_action_async(action, False, self.view)

        self.find(kind, "no action here", take)

    def find(self, kind: str, excuse: str, then) -> None:
        kind, changes = "refactor.rewrite." + kind, self.view.change_count()
        params = {
            "textDocument": {"uri": uri_from_view(self.view)},
            "range": region_to_range(self.view, self.view.sel()[0]),
            "context": {"diagnostics": [], "only": [kind]},
        }

        def request_async(session) -> None:
            def found(actions: list[dict] | None) -> None:
                action = next((each for each in actions or [] if each.get("kind") == kind), None)
                if action and changes == self.view.change_count():
                    then(session, action)
                else:
                    sublime.status_message("nestlight: " + ("the text has changed" if action else excuse))

            session.session_view_for_view_async(self.view).purge_changes_async()
            session.send_request_async(Request("textDocument/codeAction", params), found)

        self.with_session(request_async)


class NestlightRepeatCommand(NestlightActionCommand):
    def run(self, edit: sublime.Edit, project: bool = False) -> None:
        self.find(
            "repeat-edit." + ("workspace" if project else "file"),
            "no unsaved edit on this line that could be repeated elsewhere",
            lambda session, action: review_async(session, self.view, action["title"], action["command"]["arguments"][0]),
        )


class NestlightMoveCommand(NestlightCommand):
    def run(self, edit: sublime.Edit, to: str, count: int = 1) -> None:
        def go(found: dict | None) -> None:
            if not found:
                sublime.status_message(f"nestlight: no {to} to go to")
                return
            select(self.view, sublime.Region(range_to_region(found["range"], self.view).begin()))
            if to != "partner":
                sublime.status_message(f"{to} {found['index']} of {found['total']}{' (wrapped)' if found['wrapped'] else ''}")

        target = {"to": "rule", "rule": mark_rules()} if to == "mark" else {"to": to}
        if to == "mark" and not target["rule"]:
            go(None)
            return
        at = position(self.view, self.view.sel()[0].b)
        self.execute("move", {**target, "count": count, "position": at, **self.where(False)}, go)


class NestlightSelectCommand(NestlightCommand):
    """Grows the selection by `count` steps, or shrinks it towards where growing began."""

    grown: sublime.Region | None = None
    anchor = 0

    def run(self, edit: sublime.Edit, count: int = 1) -> None:
        def take(span: dict | None) -> None:
            if span or count < 0:
                self.grown = range_to_region(span, self.view) if span else sublime.Region(self.anchor)
                select(self.view, self.grown)

        region = self.view.sel()[0]
        if self.grown is None or region != self.grown:
            self.anchor = region.b
        self.execute("select", {"count": count, "position": position(self.view, self.anchor), **self.where(False, region)}, take)


def select(view: sublime.View, region: sublime.Region) -> None:
    view.sel().clear()
    view.sel().add(region)
    view.show(region)
