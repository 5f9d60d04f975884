"""Runs the server's commands on the text that the views have."""
from __future__ import annotations

from typing import Any, Callable

import sublime
from LSP.plugin import Request, Session

from .edits import Refusal, apply_edit
from .scope import scoped
from .undo import remember


def is_current(session: Session) -> bool:
    """This command came with previews, ranges and globs. An older server would pass over those, and rewrite more."""
    return "nestlight.move" in (session.get_capability("executeCommandProvider.commands") or [])


def rewrite_async(
    session: Session,
    view: sublime.View,
    argument: dict,
    done: Callable[[], None] = lambda: None,
    applied: Callable[[], Any] = lambda: None,
) -> None:
    def report(result: dict, refusal: Refusal | None) -> None:
        if refusal:
            sublime.error_message(str(refusal))
        else:
            if "undo" in result:
                remember(result["undo"])
            applied()
            sublime.status_message(f"nestlight: {result['rewritten']} rewritten, {len(result['skipped'])} skipped")
        sublime.set_timeout_async(done)

    def apply(result: dict) -> None:
        if "edit" in result:
            sublime.set_timeout(lambda: apply_edit(session.window, result["edit"], lambda refusal: report(result, refusal)))
        else:
            sublime.set_timeout(lambda: report(result, None))

    execute_async(session, view, "rewrite", {**argument, "apply": False}, apply, done)


def execute_async(
    session: Session,
    view: sublime.View,
    name: str,
    argument: dict,
    then: Callable[[Any], None],
    failed: Callable[[], None] = lambda: None,
) -> None:
    def fail(error: dict) -> None:
        sublime.error_message(error["message"])
        failed()

    if argument.keys() & {"range", "globs", "preview", "tags"} and not is_current(session):
        fail({"message": "nestlight: the server is older than this package; update it"})
        return
    argument = scoped(session, view, argument)
    if argument.get("workspace") and "root" not in argument:
        fail({"message": "nestlight: this view is in no project; save it, or run the command in a project's file"})
        return
    for session_view in session.session_views_async():
        session_view.purge_changes_async()
    session.send_request_async(Request.executeCommand({"command": "nestlight." + name, "arguments": [argument]}), then, fail)
