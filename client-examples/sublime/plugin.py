"""Where LSP calls on the package: settings, the rewrite command of the action menus, and a session's start and end."""
from __future__ import annotations

from weakref import WeakSet

import sublime
import sublime_plugin
from LSP.plugin import LspPlugin, LspTextCommand, Notification, Promise, command_handler

from . import painter
from .capabilities import grant_async, withhold_async
from .execute import rewrite_async
from .logic import toggled, with_marks
from .review import review_async
from .tags import count_tags_async

OUTLINE = "documentSymbolProvider"

running: WeakSet[Nestlight] = WeakSet()
marks: dict[int, str] = {}


class Nestlight(LspPlugin):
    def on_initialized_async(self) -> None:
        running.add(self)
        self.withheld = withhold_async(self.weaksession())

    def on_session_end_async(self, exit_code, exception) -> None:
        running.discard(self)
        session = self.weaksession()
        if session:
            painter.clear_window(session.window)

    def on_server_notification_async(self, notification) -> None:
        # Diagnostics follow every change of the text or the rules.
        if notification["method"] == "textDocument/publishDiagnostics":
            painter.repaint_visible()
            session = self.weaksession()
            buffer = session and session.get_session_buffer_for_uri_async(notification["params"]["uri"])
            for session_view in buffer.session_views if buffer else []:
                count_tags_async(session, session_view.view)

    def on_pre_send_notification_async(self, notification) -> None:
        if notification["method"] == "workspace/didChangeConfiguration":
            notification["params"] = {"settings": {"nestlight": self.settings()}}
        elif notification["method"] == "textDocument/didOpen":
            grant_async(self.weaksession(), notification["params"]["textDocument"]["uri"], self.withheld)

    def on_pre_send_response_async(self, response) -> None:
        if response["method"] == "workspace/configuration":
            response["result"][:] = [self.settings() for _ in response["result"]]

    def settings(self) -> dict:
        """As the user wrote them, with the marks. LSP's own copy has `\\\\` and `${…}` expanded, which breaks a regex."""
        session = self.weaksession()
        return with_marks(session and session.config.settings.get("nestlight"), marks)

    @command_handler("nestlight.rewrite")
    def on_rewrite(self, arguments: list[dict]) -> Promise:
        session = self.weaksession()
        promise, resolve = Promise.packaged_task()
        view, argument = session.window.active_view(), arguments[0]
        if argument.get("review") or argument.get("workspace") and view.settings().get("nestlight_review_workspace_actions"):
            review_async(session, view, "Action in the workspace", argument, lambda: resolve(None))
        else:
            rewrite_async(session, view, argument, lambda: resolve(None))
        return promise


def mark_rules() -> list[str]:
    return [rule["id"] for rule in with_marks(None, marks).get("rules", [])]


def toggle_mark_async(word: str) -> None:
    global marks
    marks = toggled(marks, word)
    for plugin in list(running):
        session = plugin.weaksession()
        if session:
            # `on_pre_send_notification_async` fills it in.
            session.send_notification(Notification("workspace/didChangeConfiguration", {}))


class OutlineListener(sublime_plugin.EventListener):
    """
    LSP asks one server for the outline, by `priority_selector`. Ours matches nothing, but the main server's may not
    match at the cursor either, and then the first to start would win.
    """

    def on_text_command(self, view: sublime.View, name: str, args) -> None:
        listener = name == "lsp_document_symbols" and LspTextCommand(view).get_listener()
        if listener:
            has_other = any(session.config.name != Nestlight.name for session in listener.sessions_async(OUTLINE))
            for buffer in listener.session_buffers_async():
                if buffer.session.config.name == Nestlight.name:
                    buffer.capabilities.set(OUTLINE, False if has_other else None)


def plugin_loaded() -> None:
    Nestlight.register()


def plugin_unloaded() -> None:
    Nestlight.unregister()
