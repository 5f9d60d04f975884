from __future__ import annotations

import os

import sublime
from LSP.plugin import LspTextCommand, Notification, Request, parse_uri, uri_from_view
from LSP.plugin.core.views import position

from .logic import toggled, with_marks

marks: dict[int, str] = {}


class NestlightCommand(LspTextCommand):
    def want_event(self) -> bool:
        return False

    def ask(self, caption: str, then) -> None:
        self.view.window().show_input_panel(caption, "", then, None, None)

    def execute(self, name: str, argument: dict, project: bool, then) -> None:
        scope = {"workspace": True} if project else {"uri": uri_from_view(self.view)}
        params = {"command": "nestlight." + name, "arguments": [{**argument, **scope}]}

        def send() -> None:
            session = self.session_by_name()
            if session:
                for session_view in session.session_views_async():
                    session_view.purge_changes_async()
                session.send_request_async(
                    Request.executeCommand(params), then, lambda error: sublime.error_message(error["message"])
                )

        sublime.set_timeout_async(send)


class NestlightRewriteCommand(NestlightCommand):
    def run(self, edit: sublime.Edit, project: bool = False) -> None:
        def report(result: dict) -> None:
            sublime.status_message(f"nestlight: {result['rewritten']} rewritten, {len(result['skipped'])} skipped")

        def rewrite(pattern: str, template: str) -> None:
            self.execute("rewrite", {"pattern": pattern, "template": template}, project, report)

        self.ask("Pattern", lambda pattern: self.ask("Template", lambda template: rewrite(pattern, template)))


class NestlightSearchCommand(NestlightCommand):
    def run(self, edit: sublime.Edit, project: bool = False, rule: list[str] | None = None) -> None:
        if rule:
            self.execute("search", {"rule": rule}, project, self.show)
        else:
            self.ask("Pattern", lambda pattern: self.execute("search", {"pattern": pattern}, project, self.show))

    def show(self, locations: list[dict]) -> None:
        window = self.view.window()
        starts = [(parse_uri(each["uri"])[1], each["range"]["start"]) for each in locations]
        places = [f"{path}:{start['line'] + 1}:{start['character'] + 1}" for path, start in starts]
        if not places:
            sublime.status_message("nestlight: nothing matched")
            return
        window.show_quick_panel(
            [[os.path.basename(place), place] for place in places],
            lambda index: index >= 0 and window.open_file(places[index], sublime.ENCODED_POSITION),
        )


class NestlightExplainCommand(NestlightCommand):
    def run(self, edit: sublime.Edit) -> None:
        argument = {"position": position(self.view, self.view.sel()[0].b)}
        self.execute("explain", argument, False, lambda lines: sublime.message_dialog("\n".join(lines)))


class NestlightMarkCommand(NestlightCommand):
    def run(self, edit: sublime.Edit) -> None:
        global marks
        session = self.session_by_name()
        word = self.view.substr(self.view.word(self.view.sel()[0].b)).strip()
        if session and word:
            marks = toggled(marks, word)
            settings = with_marks(session.config.settings.get("nestlight"), marks)
            session.send_notification(Notification("workspace/didChangeConfiguration", {"settings": {"nestlight": settings}}))
