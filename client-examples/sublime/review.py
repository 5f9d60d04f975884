"""A view in which the user chooses among a rewrite's changes. The server builds the edit anew for those that are kept."""
from __future__ import annotations

import os
from typing import Callable

import sublime
import sublime_plugin
from LSP.plugin import LspTextCommand, Session, parse_uri

from .execute import execute_async, rewrite_async
from .logic import root_of
from .review_text import redrawn, review_lines
from .scope import text_of

reviews: dict[int, Review] = {}


def review_async(session: Session, source: sublime.View, title: str, argument: dict, done: Callable = lambda: None) -> None:
    def show(result: dict) -> None:
        if result["changes"] or result["skipped"]:
            sublime.set_timeout(lambda: Review(source, title, argument, result))
        else:
            sublime.status_message("nestlight: nothing matched")
        done()

    execute_async(session, source, "rewrite", {**argument, "preview": True, "apply": False}, show, done)


class Review:
    def __init__(self, source: sublime.View, title: str, argument: dict, result: dict) -> None:
        self.source, self.title, self.argument, self.result = source, title, argument, result
        self.dropped: set[int] = set()
        self.root = root_of(source.file_name(), source.window().folders())
        self.view = source.window().new_file(syntax="Packages/Diff/Diff.sublime-syntax")
        self.view.set_name("nestlight review")
        self.view.set_scratch(True)
        self.view.settings().set("nestlight_review", True)
        reviews[self.view.id()] = self
        self.draw(5)

    def name_of(self, uri: str) -> str:
        scheme, path = parse_uri(uri)
        return os.path.relpath(path, self.root) if scheme == "file" and self.root else path

    def draw(self, row: int) -> None:
        self.lines = review_lines(self.title, self.result, self.dropped, self.name_of)
        self.view.set_read_only(False)
        self.view.run_command("nestlight_replace", {"parts": redrawn(text_of(self.view), [line[0] for line in self.lines])})
        self.view.set_read_only(True)
        self.view.sel().clear()
        self.view.sel().add(self.view.text_point_utf16(row, 0))

    def here(self) -> tuple[int, list[int], dict]:
        row = self.view.rowcol(self.view.sel()[0].b)[0]
        return (row, *self.lines[row][1:]) if row < len(self.lines) else (row, [], {})

    def toggle(self, whole_file: bool = False) -> None:
        row, indices, place = self.here()
        if indices and whole_file:
            indices = [index for index, change in enumerate(self.result["changes"]) if change["uri"] == place["uri"]]
        self.dropped = self.dropped - set(indices) if self.dropped >= set(indices) else self.dropped | set(indices)
        self.draw(row)

    def visit(self) -> None:
        place = self.here()[2]
        if place:
            self.with_session(lambda session: session.open_location_async({"uri": place["uri"], "range": place["range"]}))

    def apply(self) -> None:
        changes = enumerate(self.result["changes"])
        chosen = [{"uri": change["uri"], "id": change["id"]} for index, change in changes if index not in self.dropped]
        if chosen:
            argument = {**self.argument, "chosen": chosen}
            self.with_session(lambda session: rewrite_async(session, self.source, argument, applied=self.view.close))
        else:
            sublime.status_message("nestlight: no change is left to apply")

    def with_session(self, work: Callable[[Session], None]) -> None:
        def run_async() -> None:
            session = self.source.is_valid() and LspTextCommand(self.source).session_by_name(__package__)
            if session:
                work(session)
            else:
                sublime.error_message("nestlight: the view that this review came from is closed, or has no server")

        sublime.set_timeout_async(run_async)


class NestlightInReviewCommand(sublime_plugin.TextCommand):
    def is_enabled(self) -> bool:
        return self.view.id() in reviews

    def run(self, edit: sublime.Edit, action: str) -> None:
        review = reviews[self.view.id()]
        actions = {"toggle": review.toggle, "toggle_file": lambda: review.toggle(True), "visit": review.visit}
        # Once this command is over, as Sublime does not let a view close or become writable under one.
        sublime.set_timeout({**actions, "apply": review.apply, "quit": self.view.close}[action])


class ReviewListener(sublime_plugin.EventListener):
    def on_close(self, view: sublime.View) -> None:
        reviews.pop(view.id(), None)
