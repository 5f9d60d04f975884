"""The commands that ask for a pattern or a template."""
from __future__ import annotations

import os

import sublime
from LSP.plugin import parse_uri

from .base import NestlightCommand
from .execute import rewrite_async
from .preview import Prompt
from .review import review_async
from .scope import view_of


class NestlightPatternCommand(NestlightCommand):
    def ask_pattern(self, project: bool, globs: list[str] | bool, then) -> None:
        """Calls `then` with the argument so far, and the selection that limits it. With `globs` true, asks for them."""
        selected = [] if project else [region for region in self.view.sel() if not region.empty()]
        if len(selected) > 1:
            sublime.status_message("nestlight: select one stretch of text, or none")
        elif project and globs is True:
            self.view.window().show_input_panel(
                "Files (globs; ! excludes)", "", lambda text: self.ask_pattern(project, text.split(), then), None, None
            )
        else:
            region = selected[0] if selected else None
            where = {**self.where(project, region), **({"globs": globs} if project and globs else {})}
            Prompt(self.view, region, lambda text: {"pattern": text} if text.strip() else None).ask(
                "Pattern in selection" if selected else "Pattern",
                self.unless_moved(region, lambda pattern: then({"pattern": pattern, **where}, region)),
            )

    def unless_moved(self, region: sublime.Region | None, then):
        """The view can be edited while the panel is open, and the selection's range would then hold other text."""
        changes = self.view.change_count()

        def checked(text: str) -> None:
            if region is None or changes == self.view.change_count():
                then(text)
            else:
                sublime.error_message("nestlight: the text has changed, so nothing was rewritten; select it again")

        return checked


class NestlightRewriteCommand(NestlightPatternCommand):
    def run(self, edit: sublime.Edit, project: bool = False, globs: list[str] | bool = False) -> None:
        self.ask_pattern(project, globs, self.ask_template)

    def ask_template(self, argument: dict, region: sublime.Region | None) -> None:
        def done(template: str) -> None:
            self.with_session(lambda session: self.finish_async(session, {**argument, "template": template}))

        prompt = Prompt(self.view, region, lambda text: {"pattern": argument["pattern"], "template": text})
        prompt.ask("Template", self.unless_moved(region, done))

    def finish_async(self, session, argument: dict) -> None:
        rewrite_async(session, self.view, argument)


class NestlightReviewCommand(NestlightRewriteCommand):
    def finish_async(self, session, argument: dict) -> None:
        review_async(session, self.view, f"{argument['pattern']} → {argument['template']}", argument)


class NestlightWrapCommand(NestlightPatternCommand):
    def run(self, edit: sublime.Edit, template: str | None = None) -> None:
        if len(self.view.sel()) != 1 or self.view.sel()[0].empty():
            sublime.status_message("nestlight: select one stretch of text to wrap")
            return
        region = self.view.sel()[0]
        where = self.where(False, region)

        def wrap(text: str) -> None:
            if ":[0" in text:
                self.with_session(lambda session: rewrite_async(session, self.view, {"wrap": text, **where}))
            else:
                sublime.status_message("nestlight: the template needs :[0], which stands for the selection")

        if template is None:
            prompt = Prompt(self.view, region, lambda text: {"wrap": text} if ":[0" in text else None)
            prompt.ask("Wrap in (:[0] is the selection)", self.unless_moved(region, wrap))
        else:
            wrap(template)


class NestlightSearchCommand(NestlightPatternCommand):
    def run(
        self,
        edit: sublime.Edit,
        project: bool = False,
        rule: list[str] | None = None,
        tags: bool = False,
        globs: list[str] | bool = False,
    ) -> None:
        if rule or tags:
            self.execute("search", {**({"rule": rule} if rule else {"tags": True}), **self.where(project)}, self.show)
        else:
            self.ask_pattern(project, globs, lambda argument, _: self.execute("search", argument, self.show))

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
