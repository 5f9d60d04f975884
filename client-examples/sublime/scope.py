"""What a rewrite or a search covers. LSP runs a server for each window, and that knows only the views it was sent."""
from __future__ import annotations

import os

import sublime
from LSP.plugin import Session, filename_to_uri, parse_uri, uri_from_view

from .logic import is_under, root_of


def scoped(session: Session, view: sublime.View, argument: dict) -> dict:
    """A command's argument, with the view's root and the text of the views that the server may not have."""
    root = root_of(view.file_name(), session.window.folders())
    if not root:
        return argument
    views = file_views(session.window).values() if argument.get("workspace") else []
    buffers = [
        {"uri": filename_to_uri(each.file_name()), "text": text_of(each)}
        for each in views
        if is_under(each.file_name(), root) and not each.is_loading() and not is_served(session, each)
    ]
    return {**argument, "root": filename_to_uri(root), "buffers": buffers}


def is_served(session: Session, view: sublime.View) -> bool:
    return bool(session.session_view_for_view_async(view)) and uri_from_view(view) == filename_to_uri(view.file_name())


def view_of(window: sublime.Window, uri: str) -> sublime.View | None:
    scheme, path = parse_uri(uri)
    if scheme == "file":
        return file_views(window).get(os.path.realpath(path))
    return next((view for view in window.views() if view.settings().get("lsp_uri") == uri), None)


def file_views(window: sublime.Window) -> dict[str, sublime.View]:
    """One view of each open file, by real path. Where a file is open twice, this window's view wins."""
    views = [view for each in (*sublime.windows(), window) for view in each.views()]
    return {os.path.realpath(view.file_name()): view for view in views if view.file_name() and view.encoding() != "Hexadecimal"}


def text_of(view: sublime.View) -> str:
    return view.substr(sublime.Region(0, view.size()))
