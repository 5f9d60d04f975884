"""Exact colours. Sublime colours a region only by a scope, so each gets a rule in an addition to the colour scheme."""
from __future__ import annotations

import json
from pathlib import Path

import sublime

from .logic import exact_rule

FOLDER = "LSP-nestlight colors"
# Sublime loads the whole scheme again for each new rule. Past this many, a colour shows as its nearest name.
MOST_RULES = 1000

words_by_file: dict[Path, set[str]] = {}


def known_words(view: sublime.View, words: set[str]) -> tuple[set[str], bool]:
    """Those of these words that the view's scheme has by now, and whether any was just added to it."""
    added = False
    for file in additions_for(view):
        written = words_by_file.setdefault(file, set())
        new = sorted(words - written)[:MOST_RULES - len(written)]
        if new:
            written.update(new)
            added = write(file, written) or added
    return {word for word in words if "background" in view.style_for_scope("nestlight." + word)}, added


def additions_for(view: sublime.View) -> list[Path]:
    """Sublime merges every file that has a scheme's name, in whichever package."""
    settings = view.settings()
    keys = ("dark_color_scheme", "light_color_scheme") if settings.get("color_scheme") == "auto" else ("color_scheme",)
    names = {Path(settings.get(key)).stem for key in keys if settings.get(key)}
    return [Path(sublime.packages_path(), FOLDER, name + ".sublime-color-scheme") for name in sorted(names)]


def write(file: Path, words: set[str]) -> bool:
    try:
        file.parent.mkdir(exist_ok=True)
        # Sublime would report a file that it read half written.
        draft = file.with_suffix(".tmp")
        draft.write_text(json.dumps({"rules": [exact_rule(word) for word in sorted(words)]}, indent=1))
        draft.replace(file)
    except OSError as error:
        print(f"nestlight: exact colours show as their nearest names: {error}")
        return False
    return True
