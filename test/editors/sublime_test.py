import ast
import importlib
import os
import re
import sys
import unittest
from pathlib import Path

EXAMPLES = Path(__file__).parents[2] / "client-examples"
sys.path.insert(0, str(EXAMPLES))
logic = importlib.import_module("sublime.logic")
legend = importlib.import_module("sublime.legend")


class Logic(unittest.TestCase):
    def test_tokens_are_grouped_by_style(self):
        todo, bold = legend.TYPES.index("todo"), 1 << legend.MODIFIERS.index("bold")
        groups = logic.ranges_by_style([1, 2, 4, todo, 0, 0, 5, 1, 0, bold, 2, 1, 4, todo, 0])
        self.assertEqual(groups, {("todo",): [(1, 2, 6), (3, 1, 5)], ("bold",): [(1, 7, 8)]})

    def test_a_colour_and_a_background_combine(self):
        self.assertEqual(logic.drawing(("red", "onGray"), True), ("nestlight.red nestlight.onGray", "fill"))

    def test_other_schemes_get_region_colours(self):
        self.assertEqual(logic.drawing(("red",), False), ("region.redish", "underline"))
        self.assertEqual(logic.drawing(("red", "onGreen"), False), ("region.greenish", "fill"))
        self.assertIsNone(logic.drawing(("depth1",), False))

    def test_an_unmarked_word_frees_its_colour(self):
        marks = logic.toggled(logic.toggled(logic.toggled({0: "a"}, "b"), "a"), "c")
        self.assertEqual(marks, {0: "c", 1: "b"})

    def test_marks_join_the_users_rules(self):
        settings = logic.with_marks({"disable": ["x"], "rules": [{"id": "own"}]}, {1: "b"})
        self.assertEqual([rule["id"] for rule in settings["rules"]], ["own", "marked-word-1"])
        self.assertEqual(settings["disable"], ["x"])


class AgainstLsp(unittest.TestCase):
    def test_imports_and_methods_exist(self):
        lsp = Path(os.environ["SUBLIME_LSP"])
        everything = "".join(path.read_text() for path in (lsp / "plugin").rglob("*.py"))
        for name in ("painter.py", "commands.py"):
            source = (EXAMPLES / "sublime" / name).read_text()
            for node in ast.walk(ast.parse(source)):
                if isinstance(node, ast.ImportFrom) and node.module.startswith("LSP."):
                    path = lsp.joinpath(*node.module.split(".")[1:])
                    module = (path / "__init__.py" if path.is_dir() else path.with_suffix(".py")).read_text()
                    for alias in node.names:
                        self.assertTrue(re.search(rf"'{alias.name}'|def {alias.name}\(", module), alias.name)
            for method in re.findall(r"(?:\bsession(?:_view)?|Request|Nestlight)\.(\w+)\(|def (on_server\w+)", source):
                self.assertTrue(f"def {''.join(method)}(" in everything, method)


unittest.main()
