import ast
import hashlib
import importlib
import os
import re
import sys
import tempfile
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

    def test_an_exact_colour_takes_the_place_of_its_name(self):
        red, on_blue = legend.TYPES.index("red"), 1 << legend.MODIFIERS.index("onBlue")
        extras = {"looks": [{"color": "#ff0000"}, {"background": "#000080"}], "colors": [[0, 0, 1, 0], [0, 2, 3, 1]]}
        groups = logic.ranges_by_style([0, 0, 1, red, on_blue, 0, 2, 1, red, on_blue], logic.exact_words(extras))
        self.assertEqual(groups, {("fg-ff0000", "onBlue"): [(0, 0, 1)], ("red", "bg-000080"): [(0, 2, 3)]})
        self.assertEqual(logic.drawing(("red", "bg-000080"), False), ("nestlight.bg-000080", "fill"))
        self.assertEqual(logic.exact_rule("bg-000080"), {"scope": "nestlight.bg-000080", "background": "#000080"})

    def test_cells_start_where_the_line_ends_on_screen(self):
        self.assertEqual(logic.screen_width("a\t漢e\u0301", 4), 7)
        html = logic.cells_html(7, [(0, 3, "a"), (6, 8, "b"), (9, 10, "c")]).replace("&nbsp;", "_")
        self.assertEqual(html, '<span style="background-color: b">_</span>_<span style="background-color: c">_</span>')

    def test_an_unmarked_word_frees_its_colour(self):
        marks = logic.toggled(logic.toggled(logic.toggled({0: "a"}, "b"), "a"), "c")
        self.assertEqual(marks, {0: "c", 1: "b"})

    def test_marks_join_the_users_rules(self):
        settings = logic.with_marks({"disable": ["x"], "rules": [{"id": "own"}]}, {1: "b"})
        self.assertEqual([rule["id"] for rule in settings["rules"]], ["own", "marked-word-1"])
        self.assertEqual(settings["disable"], ["x"])

    def test_a_rule_needs_no_id_to_stand_beside_marks(self):
        self.assertEqual(len(logic.with_marks({"rules": [{"words": ["a"]}]}, {0: "b"})["rules"]), 2)

    def test_the_fingerprint_leaves_out_what_a_view_does_not_keep(self):
        self.assertEqual(logic.fingerprint("\ufeffé\r\nb\rc\n\r\n"), hashlib.sha256("é\nb\rc".encode()).hexdigest())

    def test_edits_count_utf16_units_and_end_a_line_at_a_cr(self):
        def edit(line, start, end, new):
            span = {"start": {"line": line, "character": start}, "end": {"line": line, "character": end}}
            return {"range": span, "newText": new}

        text = "🙂ab\rcd\nef"
        parts = logic.replacements(text, [edit(0, 2, 3, "A"), edit(1, 1, 9, "D"), edit(5, 0, 0, "!")])
        self.assertEqual(logic.spliced(text, parts), "🙂Ab\rcD\nef!")

    def test_the_root_is_the_project_of_the_file(self):
        with tempfile.TemporaryDirectory() as top:
            os.makedirs(f"{top}/Q/.git")
            self.assertEqual(logic.root_of(f"{top}/P/sub/a.py", [top, f"{top}/P", f"{top}/P/s"]), f"{top}/P")
            self.assertEqual(logic.root_of(f"{top}/Q/sub/a.py", [f"{top}/P"]), f"{top}/Q")
            self.assertIsNone(logic.root_of(None, [f"{top}/P", f"{top}/Q"]))


class AgainstLsp(unittest.TestCase):
    def test_imports_and_methods_exist(self):
        lsp = Path(os.environ["SUBLIME_LSP"])
        everything = "".join(path.read_text() for path in (lsp / "plugin").rglob("*.py"))
        for file in (EXAMPLES / "sublime").glob("*.py"):
            source = file.read_text()
            for node in ast.walk(ast.parse(source)):
                if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("LSP."):
                    path = lsp.joinpath(*node.module.split(".")[1:])
                    module = (path / "__init__.py" if path.is_dir() else path.with_suffix(".py")).read_text()
                    for alias in node.names:
                        self.assertTrue(re.search(rf"'{alias.name}'|def {alias.name}\(", module), alias.name)
            calls = r"(?:\bsession(?:_view)?|Request|Nestlight)\.(\w+)\("
            for method in re.findall(calls + r"|def (on_(?:server|pre_send|session|init)\w+)", source):
                self.assertTrue(f"def {''.join(method)}(" in everything, method)


unittest.main()
