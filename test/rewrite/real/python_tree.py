"""Prints the tree of the Python code on standard input as JSON: [type, from, to, children], in bytes."""

import ast
import json
import sys
import warnings

warnings.simplefilter("ignore")
source = sys.stdin.buffer.read()
starts = [0, 0]
for line in source.splitlines(keepends=True):
    starts.append(starts[-1] + len(line))


def tree(node):
    facts, children = [type(node).__name__], []
    for name, value in ast.iter_fields(node):
        values = value if isinstance(value, list) else [value]
        nodes = [tree(each) for each in values if isinstance(each, ast.AST) and name != "ctx"]
        facts += [ascii(each) for each in values if not isinstance(each, ast.AST)]
        is_block = nodes and isinstance(values[0], ast.stmt) and not isinstance(node, ast.Module)
        children += [["block", -1, -1, nodes]] if is_block else nodes
    if not hasattr(node, "lineno"):
        return [" ".join(facts), -1, -1, children]
    start, end = starts[node.lineno] + node.col_offset, starts[node.end_lineno] + node.end_col_offset
    return [" ".join(facts), start, end, children]


try:
    print(json.dumps(tree(ast.parse(source))))
except (SyntaxError, ValueError, RecursionError):
    print("null")
