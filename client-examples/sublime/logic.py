"""What the package decides, apart from Sublime's API, so that it can be tested without the editor."""
from __future__ import annotations

import hashlib
import os
import re
import unicodedata
from pathlib import Path

from .legend import BACKGROUNDS, FALLBACKS, MODIFIERS, TYPES

# Sublime colours the text of a region only if its scope also has a background, however faint.
FAINT = "#00000101"


def ranges_by_style(data: list[int], exact: dict | None = None) -> dict[tuple[str, ...], list[tuple[int, int, int]]]:
    """
    Semantic tokens as (line, start, end) in UTF-16 units, grouped by their style words. `exact` has, by line and start,
    the words that take the place of a token's colour or background.
    """
    groups: dict[tuple[str, ...], list[tuple[int, int, int]]] = {}
    line = start = 0
    for at in range(0, len(data), 5):
        down, along, length, kind, modifiers = data[at:at + 5]
        line, start = line + down, (0 if down else start) + along
        words = [TYPES[kind], *(word for bit, word in enumerate(MODIFIERS) if modifiers >> bit & 1)]
        for word in exact.get((line, start), ()) if exact else ():
            # A background is the first of the modifiers.
            words[1 if word.startswith("bg-") else 0] = word
        groups.setdefault(tuple(word for word in words if word != "plain"), []).append((line, start, start + length))
    return groups


def exact_words(extras: dict) -> dict[tuple[int, int], list[str]]:
    """For each token that has exact colours, by line and start, words such as `fg-c16e0d` and `bg-202020`."""
    words = [
        [prefix + look[key][1:] for key, prefix in (("color", "fg-"), ("background", "bg-")) if key in look]
        for look in extras["looks"]
    ]
    return {(line, start): words[look] for line, start, _, look in extras["colors"]}


def exact_rule(word: str) -> dict[str, str]:
    """The rule of a colour scheme for one of those words."""
    colours = {"background": "#" + word[3:]} if word.startswith("bg-") else {"foreground": "#" + word[3:], "background": FAINT}
    return {"scope": "nestlight." + word, **colours}


def cells_html(width: int, cells: list[tuple[int, int, str]]) -> str:
    """Those of the cells, each (first column, end column, colour), that lie past a line of this width."""
    parts = []
    for start, end, colour in cells:
        start = max(start, width)
        if start < end:
            parts += ["&nbsp;" * (start - width), f'<span style="background-color: {colour}">{"&nbsp;" * (end - start)}</span>']
            width = end
    return "".join(parts)


def screen_width(text: str, tab_size: int) -> int:
    width = 0
    for character in text:
        if character == "\t":
            width += tab_size - width % tab_size
        elif not unicodedata.combining(character):
            width += 2 if unicodedata.east_asian_width(character) in ("W", "F") else 1
    return width


def drawing(words: tuple[str, ...], scheme_knows_us: bool) -> tuple[str, str] | None:
    """The scope of a style's regions, and whether they are filled or underlined. None if it cannot be shown."""
    exact = [word for word in words if word[:3] in ("fg-", "bg-")]
    colours = [word for word in words if word in FALLBACKS or word == "normal" or word in exact]
    if scheme_knows_us and colours or exact:
        return " ".join("nestlight." + word for word in (colours if scheme_knows_us else exact)), "fill"
    # Any scheme has the region colours, but draws them only behind or below the text.
    hues = [word for word in colours if word in FALLBACKS and not word.startswith("depth")]
    if hues:
        return FALLBACKS[hues[-1]], "fill" if hues[-1] in BACKGROUNDS else "underline"
    return ("text", "underline") if {"bold", "italic", "underline", "strikethrough"} & set(words) else None


def toggled(marks: dict[int, str], word: str) -> dict[int, str]:
    """The marked words, by the index of their background, with one marked or unmarked."""
    if word in marks.values():
        return {index: other for index, other in marks.items() if other != word}
    return {**marks, min(set(range(len(marks) + 1)) - set(marks)): word}


def with_marks(settings: dict | None, marks: dict[int, str]) -> dict:
    rules = [
        {"id": f"marked-word-{index}", "words": [word], "style": BACKGROUNDS[index % len(BACKGROUNDS)], "priority": 100}
        for index, word in marks.items()
    ]
    settings = settings or {}
    own = settings.get("rules") or []
    # Settings of the wrong shape go to the server as they are, and it says what is wrong.
    return {**settings, "rules": own + rules} if rules and isinstance(own, list) else settings


def is_rule_file(uri: str) -> bool:
    return bool(re.search(r"(\.nestlight\.ya?ml|/nestlight/config\.yaml)$", uri))


def root_of(path: str | None, folders: list[str]) -> str | None:
    """The folder that "project" means for a file: the window's innermost around it, else its repository or its own."""
    if not path:
        return folders[0] if len(folders) == 1 else None
    around = [folder for folder in folders if is_under(path, folder)]
    if around:
        return max(around, key=len)
    marked = (folder for folder in Path(path).parents if (folder / ".git").exists() or (folder / ".nestlight.yaml").exists())
    return str(next(marked, Path(path).parent))


def is_under(path: str, folder: str) -> bool:
    return any(Path(resolve(folder)) in Path(resolve(path)).parents for resolve in (os.path.abspath, os.path.realpath))


def fingerprint(text: str) -> str:
    """What an edit's `expects` holds if it was computed from this text."""
    plain = re.sub("^\ufeff", "", text).replace("\r\n", "\n").rstrip("\n")
    return hashlib.sha256(plain.encode("utf-8", "surrogatepass")).hexdigest()


def replacements(text: str, edits: list[dict]) -> list[tuple[int, int, str]]:
    """Edits as (start, end, new text) in characters. Lines end as the protocol has it, also at a CR that a view shows."""
    starts = [0, *(ending.end() for ending in re.finditer(r"\r\n?|\n", text)), len(text)]

    def offset(position: dict) -> int:
        line, units = position["line"], position["character"]
        if line + 1 >= len(starts):
            return len(text)
        before = text[starts[line]:min(starts[line + 1], starts[line] + units)].rstrip("\r\n")
        return starts[line] + len(before.encode("utf-16-le", "surrogatepass")[:2 * units].decode("utf-16-le", "surrogatepass"))

    return [(offset(edit["range"]["start"]), offset(edit["range"]["end"]), edit["newText"]) for edit in edits]


def spliced(text: str, parts: list[tuple[int, int, str]]) -> str:
    pieces, done = [], 0
    for start, end, new in parts:
        pieces += [text[done:start], new]
        done = end
    return "".join(pieces) + text[done:]
