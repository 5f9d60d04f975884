"""What the package's commands share."""
from __future__ import annotations

import sublime
from LSP.plugin import LspTextCommand, uri_from_view
from LSP.plugin.core.views import region_to_range

from .execute import execute_async


class NestlightCommand(LspTextCommand):
    def want_event(self) -> bool:
        return False

    def where(self, project: bool, region: sublime.Region | None = None) -> dict:
        if project:
            return {"workspace": True}
        return {"uri": uri_from_view(self.view), **({} if region is None else {"range": region_to_range(self.view, region)})}

    def with_session(self, work) -> None:
        def run_async() -> None:
            session = self.session_by_name()
            if session:
                work(session)
            else:
                sublime.status_message("nestlight is not running for this view")

        sublime.set_timeout_async(run_async)

    def execute(self, name: str, argument: dict, then) -> None:
        self.with_session(lambda session: execute_async(session, self.view, name, argument, then))
