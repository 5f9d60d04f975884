"""Answers each line of JSON, {"names": [...], "text": "..."}, with Pygments' tokens as [type, length, type, length, ...].

The first name that Pygments knows picks the lexer. Lengths are in UTF-16 units. With no text the answer is the lexer's
name. It is null if there is no such lexer, or the lexer fails, loses text or takes too long.
"""

import json
import signal
import sys

from pygments.lexers import find_lexer_class, get_all_lexers

SECONDS_A_FILE = 10
LEXERS = {alias: name for name, aliases, _, _ in get_all_lexers() for alias in aliases}
LEXERS.update({name.lower(): name for name, _, _, _ in get_all_lexers() if name.lower() not in LEXERS})


def give_up(*_):
    raise TimeoutError


def answer(names, text=None):
    name = next((LEXERS[each.lower()] for each in names if each.lower() in LEXERS), None)
    if name is None or text is None:
        return name
    runs = []
    for _, kind, value in find_lexer_class(name)().get_tokens_unprocessed(text):
        if value:
            runs += [str(kind)[len("Token.") :], len(value.encode("utf-16-le", "surrogatepass")) // 2]
    return runs if sum(runs[1::2]) == len(text.encode("utf-16-le", "surrogatepass")) // 2 else None


signal.signal(signal.SIGALRM, give_up)
for line in sys.stdin.buffer:
    signal.alarm(SECONDS_A_FILE)
    try:
        result = answer(**json.loads(line))
    except Exception:
        result = None
    signal.alarm(0)
    print(json.dumps(result, separators=(",", ":")), flush=True)
