"""Shows the counts of a view's tags in the status bar, if its setting `nestlight_tag_counts` is true."""
from __future__ import annotations

import sublime
from LSP.plugin import Request, Session, uri_from_view

from .execute import is_current

KEY = "nestlight_tags"


def count_tags_async(session: Session, view: sublime.View) -> None:
    def show(tags: list[dict]) -> None:
        view.set_status(KEY, " ".join(f"{tag['label']}:{tag['count']}" for tag in tags))

    if view.settings().get("nestlight_tag_counts") and is_current(session):
        command = {"command": "nestlight.tags", "arguments": [{"uri": uri_from_view(view)}]}
        session.send_request_async(Request.executeCommand(command), show, lambda _error: None)
    else:
        view.erase_status(KEY)
