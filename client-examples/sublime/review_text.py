"""What a review looks like, apart from Sublime's API. The lines are marked as a diff's, so that its syntax colours them."""
from __future__ import annotations

from itertools import groupby
from typing import Callable

KEYS = "d drop/restore   D file   Enter visit   a apply   q quit"


def review_lines(title: str, result: dict, dropped: set[int], name_of: Callable[[str], str]) -> list[tuple[str, list[int], dict]]:
    """Each line's text, the indices of the changes that it stands for, and its place: a `uri` and a `range`, if any."""
    changes, skipped = result["changes"], result["skipped"]
    kept = [change for index, change in enumerate(changes) if index not in dropped]
    files = len({change["uri"] for change in kept})
    counts = f"{len(kept)} of {len(changes)} change(s) in {files} file(s), {len(skipped)} skipped"
    lines = [(text, [], {}) for text in (title.replace("\n", "⏎"), counts, KEYS)]
    for uri, group in groupby(range(len(changes)), lambda index: changes[index]["uri"]):
        indices = list(group)
        lines += [("", [], {}), ("=== " + name_of(uri), indices, changes[indices[0]])]
        for index in indices:
            lines += [(text, [index], changes[index]) for text in change_lines(changes[index], index in dropped)]
    if skipped:
        lines += [("", [], {}), ("Skipped", [], {})]
    for skip in skipped:
        start = {"line": skip["line"], "character": 0}
        place = {"uri": skip["uri"], "range": {"start": start, "end": start}}
        lines.append((f"  {name_of(skip['uri'])}:{skip['line'] + 1}: {skip['reason']}".replace("\n", " "), [], place))
    return lines


def change_lines(change: dict, is_dropped: bool) -> list[str]:
    lines = [f"[{' ' if is_dropped else 'x'}] line {change['range']['start']['line'] + 1}"]
    for sign, key in (("-", "before"), ("+", "after")):
        text = change["lead"] + change[key] + change["trail"]
        if text:
            lines += [f"{' ' if is_dropped else sign}   {line}" for line in text[:-1 if text[-1] == "\n" else None].split("\n")]
    return lines


def redrawn(text: str, lines: list[str]) -> list[tuple[int, int, str]]:
    """The replacements that turn a review's text into `lines`. Equal lines are left alone, so that the view does not scroll."""
    old = text.split("\n")[:-1]
    if len(old) != len(lines):
        return [(0, len(text), "".join(line + "\n" for line in lines))]
    parts, start = [], 0
    for row, line in enumerate(lines):
        if line != old[row]:
            parts.append((start, start + len(old[row]), line))
        start += len(old[row]) + 1
    return parts
