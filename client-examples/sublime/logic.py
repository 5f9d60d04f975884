"""What the package decides, apart from Sublime's API, so that it can be tested without the editor."""
from __future__ import annotations

from .legend import BACKGROUNDS, FALLBACKS, MODIFIERS, TYPES


def ranges_by_style(data: list[int]) -> dict[tuple[str, ...], list[tuple[int, int, int]]]:
    """Semantic tokens as (line, start, end) in UTF-16 units, grouped by their style words."""
    groups: dict[tuple[str, ...], list[tuple[int, int, int]]] = {}
    line = start = 0
    for at in range(0, len(data), 5):
        down, along, length, kind, modifiers = data[at:at + 5]
        line, start = line + down, (0 if down else start) + along
        words = [TYPES[kind], *(word for bit, word in enumerate(MODIFIERS) if modifiers >> bit & 1)]
        groups.setdefault(tuple(word for word in words if word != "plain"), []).append((line, start, start + length))
    return groups


def drawing(words: tuple[str, ...], scheme_knows_us: bool) -> tuple[str, str] | None:
    """The scope of a style's regions, and whether they are filled or underlined. None if it cannot be shown."""
    colours = [word for word in words if word in FALLBACKS or word == "normal"]
    if scheme_knows_us and colours:
        return " ".join("nestlight." + word for word in colours), "fill"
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
    own = [rule for rule in (settings or {}).get("rules", []) if not rule["id"].startswith("marked-word-")]
    return {**(settings or {}), "rules": own + rules}
