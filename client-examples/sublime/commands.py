from __future__ import annotations

import os

import sublime
from LSP.plugin import LspTextCommand, parse_uri, uri_from_view
from LSP.plugin.core.views import position

from .execute import execute_async, rewrite_async
from .plugin import toggle_mark_async
from .scope import view_of


class NestlightCommand(LspTextCommand):
    def want_event(self) -> bool:
        return False

    def ask(self, caption: str, then) -> None:
        self.view.window().show_input_panel(caption, "", then, None, None)

    def where(self, project: bool) -> dict:
        return {"workspace": True} if project else {"uri": uri_from_view(self.view)}

    def with_session(self, work) -> None:
        def run_async() -> None:
            session = self.session_by_name()
            if session:
                work(session)
            else:
                sublime.status_message("nestlight is not running for this view")

        sublime.set_timeout_async(run_async)

    def execute(self, name: str, argument: dict, project: bool, then) -> None:
        self.with_session(lambda session: execute_async(session, self.view, name, {**argument, **self.where(project)}, then))


class NestlightRewriteCommand(NestlightCommand):
    def run(self, edit: sublime.Edit, project: bool = False) -> None:
        def rewrite(pattern: str, template: str) -> None:
            argument = {"pattern": pattern, "template": template, **self.where(project)}
            self.with_session(lambda session: rewrite_async(session, self.view, argument))

        self.ask("Pattern", lambda pattern: self.ask("Template", lambda template: rewrite(pattern, template)))


class NestlightSearchCommand(NestlightCommand):
    def run(self, edit: sublime.Edit, project: bool = False, rule: list[str] | None = None) -> None:
        if rule:
            self.execute("search", {"rule": rule}, project, self.show)
        else:
            self.ask("Pattern", lambda pattern: self.execute("search", {"pattern": pattern}, project, self.show))

    def show(self, locations: list[dict]) -> None:
        if not locations:
            sublime.status_message("nestlight: nothing matched")
            return
        places = [self.place_of(location) for location in locations]
        self.view.window().show_quick_panel(
            [[os.path.basename(place), place] for place in places],
            lambda index: index >= 0 and self.with_session(lambda session: session.open_location_async(locations[index])),
        )

    def place_of(self, location: dict) -> str:
        scheme, name = parse_uri(location["uri"])
        if scheme != "file":
            view = view_of(self.view.window(), location["uri"])
            name = view and view.name() or "untitled"
        start = location["range"]["start"]
        return f"{name}:{start['line'] + 1}:{start['character'] + 1}"


class NestlightExplainCommand(NestlightCommand):
    def run(self, edit: sublime.Edit) -> None:
        argument = {"position": position(self.view, self.view.sel()[0].b)}
        self.execute("explain", argument, False, lambda lines: sublime.message_dialog("\n".join(lines)))


class NestlightMarkCommand(NestlightCommand):
    def run(self, edit: sublime.Edit) -> None:
        word = self.view.substr(self.view.word(self.view.sel()[0].b)).strip()
        if word:
            sublime.set_timeout_async(lambda: toggle_mark_async(word))
