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
