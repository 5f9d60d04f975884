"""The package under the real LSP package and Sublime's real Python library, with the real server."""
import importlib.abc  # noqa: F401 (Sublime's library uses it without importing it)
import json
import os
import re
import sys
import time
import unittest
from pathlib import Path
from unittest.mock import MagicMock

import sublime_api as api

CALLS = "x = f(1) + g(2)\n"
HERE = Path.cwd()

sys.path += [os.environ["SUBLIME_LIB"], str(api.PACKAGES)]
for name in ("mdpopups", "wcmatch", "wcmatch.glob"):
    sys.modules[name] = MagicMock()
sys.modules["mdpopups"].markdown.__version__ = "3"
sublime, sublime_plugin = importlib.import_module("sublime"), importlib.import_module("sublime_plugin")
sys.stderr = sys.__stderr__


def wait(test):
    end = time.monotonic() + 90
    while not (result := test()):
        if time.monotonic() > end:
            raise TimeoutError(f"{api.messages}\n{''.join(api.log)[-3000:]}")
        api.turn()
    return result


def given(files):
    for name, text in files.items():
        (HERE / name).parent.mkdir(parents=True, exist_ok=True)
        (HERE / name).write_text(text)


def window_on(*folders):
    return sublime.Window(api.new_window([str(HERE / folder) for folder in folders]))


def session_of(view, name="LSP-nestlight"):
    return sys.modules["LSP.plugin"].LspTextCommand(view).session_by_name(name)


def visit(window, name):
    view = window.open_file(str(HERE / name))
    wait(lambda: session_of(view))
    return view


def text_of(name):
    texts = [view.buffer.text for view in api.views.values() if view.buffer.path == str(HERE / name)]
    return texts[0] if texts else (HERE / name).read_text()


def type_at_start(view, text):
    api.view_insert(view.id(), 0, 0, text)


def painted(view, word):
    return [view.substr(each) for key, all in api.views[view.id()].regions.items() if word in key.split()[1:] for each in all]


def rewrite(view, pattern="g(:[x])", template="h(:[x])"):
    """Rewrites in the project, and returns the message."""
    api.messages.clear()
    api.answers[:] = [pattern, template]
    view.run_command("nestlight_rewrite", {"project": True})
    return wait(lambda: [message for message in api.messages if "rewritten" in message or "project" in message])[0]


def action_at(view, text, kind):
    at = {"line": 0, "character": api.text(view.id()).index(text)}
    context = {"diagnostics": [], "only": ["refactor.rewrite." + kind]}
    params = {"textDocument": {"uri": view.settings()["lsp_uri"]}, "range": {"start": at, "end": at}, "context": context}
    found = []
    session_of(view).send_request_async(sys.modules["LSP.plugin"].Request("textDocument/codeAction", params), found.extend)
    return wait(lambda: found)[0]


def run_action(view, action):
    done = []
    session_of(view).run_code_action_async(action, False, view).then(done.append)
    wait(lambda: done)


def select(view, text, length=0):
    start = api.text(view.id()).index(text)
    api.views[view.id()].selection[:] = [(start, start + length)]


def review_in(window):
    return wait(lambda: [view for view in window.views() if view.settings().get("nestlight_review") and view.size()])[0]


def press(review, action, at):
    select(review, at)
    review.run_command("nestlight_in_review", {"action": action})
    done = []
    sublime.set_timeout(lambda: done.append(True))
    wait(lambda: done)


def our_settings():
    return sublime.load_settings("LSP-nestlight.sublime-settings")


class UnderLsp(unittest.TestCase):
    def setUp(self):
        sublime_plugin.reload_plugin("LSP.boot")
        for path in sorted((api.PACKAGES / "LSP-nestlight").glob("*.py")):
            sublime_plugin.reload_plugin("LSP-nestlight." + path.stem)
        sublime_plugin.on_api_ready()
        given({"a.py": CALLS, "b.py": CALLS, "todo.py": "é = '🙂' # TODO word\n"})
        self.window = window_on(".")
        wait(lambda: sys.modules["LSP.plugin.api"].get_plugin("LSP-nestlight"))

    def tearDown(self):
        # Features of LSP that the tests do not use may miss a stand-in, so only errors in our files count.
        log = "".join(api.log)
        self.assertFalse("/LSP-nestlight/" in log, log)

    def test_both_views_of_a_split_are_painted(self):
        view = visit(self.window, "todo.py")
        clone = sublime.View(api.new_view(self.window.id(), api.views[view.id()].buffer, "source.python"))
        wait(lambda: painted(view, "todo") and painted(clone, "todo"))
        type_at_start(view, "# FIXME\n")
        self.assertEqual(wait(lambda: painted(clone, "fixme")), ["FIXME"])
        self.assertEqual(painted(clone, "todo"), ["TODO"])

    def test_exact_colours_swatches_and_cells_are_drawn_and_follow_an_edit(self):
        ink = "{ id: ink, words: [rust], style: '#c16e0d' }"
        ruler = "{ id: ruler, lines: [2, 2], columns: [5, 6], virtual: true, style: 'on#405060' }"
        given({".nestlight.yaml": f"rules: [{ink}, {ruler}]\n", "c.py": "rust = '🙂', '#ff8800'\nab\n"})
        view = visit(self.window, "c.py")

        def phantoms():
            return sorted((where.a, re.sub("</?body.*?>", "", html)) for where, html in api.views[view.id()].phantoms.values())

        swatch, cells = '<span style="color: #ff8800">■</span>', '<span style="background-color: #405060">&nbsp;&nbsp;</span>'
        self.assertEqual(wait(lambda: painted(view, "fg-c16e0d")), ["rust"])
        self.assertEqual(phantoms(), [(13, swatch), (24, "&nbsp;&nbsp;" + cells)])
        api.view_insert(view.id(), 0, 24, "c")
        wait(lambda: phantoms() == [(13, swatch), (25, "&nbsp;" + cells)])
        our_settings().set("enabled", False)
        wait(lambda: not session_of(view))
        self.assertEqual(phantoms(), [])

    def test_a_hit_in_an_unsaved_buffer_goes_to_that_buffer(self):
        view = sublime.View(api.new_view(self.window.id(), api.new_buffer(None, "'🙂' # TODO\n"), "source.python"))
        wait(lambda: session_of(view))
        view.run_command("nestlight_search", {"rule": ["todo"]})
        items, choose = wait(lambda: api.panels)[0]
        self.assertEqual(items[0][0], "untitled:1:8")
        choose(0)
        wait(lambda: [each for each in view.sel() if each.begin() == 6])
        self.assertEqual(self.window.views(), [view])

    def test_marks_outlast_a_restart_and_reach_every_window(self):
        view = visit(self.window, "a.py")
        view.run_command("nestlight_mark")
        wait(lambda: painted(view, "onRed"))
        first = session_of(view)
        first.manager().restart_sessions_async(["LSP-nestlight"])
        wait(lambda: session_of(view) not in (None, first))
        type_at_start(view, "# TODO x\n")
        wait(lambda: painted(view, "todo") and len(painted(view, "onRed")) == 2)
        other = visit(window_on("."), "b.py")
        self.assertEqual(wait(lambda: painted(other, "onRed")), ["x"])

    def test_regions_go_when_the_server_is_disabled(self):
        view = visit(self.window, "todo.py")
        wait(lambda: painted(view, "todo"))
        our_settings().set("enabled", False)
        wait(lambda: not session_of(view))
        self.assertEqual([key for key in api.views[view.id()].regions if key.startswith("nestlight ")], [])

    def test_rules_in_the_settings_are_not_expanded_and_can_be_cleared(self):
        given({"c.py": "a\\d ${name} a1 # TODO\n"})
        rules = [{"id": "slash", "match": r"a\\d", "style": "red"}, {"id": "name", "words": ["${name}"], "style": "green"}]
        our_settings().set("settings", {"nestlight": {"rules": rules}})
        view = visit(self.window, "c.py")
        self.assertEqual(wait(lambda: painted(view, "red")), ["a\\d"])
        self.assertEqual(painted(view, "green"), ["${name}"])
        our_settings().set("settings", {"nestlight": None})
        wait(lambda: painted(view, "todo") and not painted(view, "red"))

    def test_the_outline_is_the_main_servers_if_there_is_one(self):
        view = visit(self.window, "todo.py")
        asked = []
        session_class = type(session_of(view))
        send = session_class.send_request_async
        session_class.send_request_async = lambda session, request, *rest: (
            asked.append(session.config.name) if request.method.endswith("documentSymbol") else send(session, request, *rest)
        )
        view.run_command("lsp_document_symbols")
        wait(lambda: asked)
        # It starts second, and its priority selector does not match at the cursor.
        main = {"command": our_settings()["command"], "selector": "source.python", "priority_selector": "meta.other"}
        sys.modules["LSP.plugin.core.settings"].client_configs.add_for_testing(
            sys.modules["LSP.plugin"].ClientConfig(name="main", **main)
        )
        session_of(view).manager().register_listener_async(sys.modules["LSP.plugin"].LspTextCommand(view).get_listener())
        wait(lambda: session_of(view, "main") and session_of(view))
        view.run_command("lsp_document_symbols")
        wait(lambda: len(asked) == 2)
        self.assertEqual(asked, ["LSP-nestlight", "main"])

    def test_two_rewrites_in_a_row_leave_the_views_unsaved(self):
        given({"c%20d 🙂.py": "'🙂'; g(\t3)\n"})
        view = visit(self.window, "a.py")
        rewrite(view, "f(:[x])", "longer_name(:[x])")
        self.assertIn("3 rewritten", rewrite(view))
        self.assertEqual([text_of("b.py"), text_of("c%20d 🙂.py")[:7]], ["x = longer_name(1) + h(2)\n", "'🙂'; h("])
        self.assertEqual([(HERE / "b.py").read_text(), self.window.active_view()], [CALLS, view])

    def test_a_rewrite_sees_a_view_of_another_window(self):
        type_at_start(visit(window_on("."), "b.py"), "zz = ")
        rewrite(visit(self.window, "a.py"))
        self.assertEqual(text_of("b.py"), "zz = x = f(1) + h(2)\n")

    def test_a_rewrite_covers_the_project_of_the_view(self):
        given({"P/a.py": CALLS, "Q/a.py": CALLS, "Q/b.py": CALLS})
        window = window_on("P")
        visit(window, "P/a.py")
        rewrite(visit(window, "Q/a.py"))
        self.assertEqual([text_of("P/a.py"), text_of("Q/b.py")], [CALLS, "x = f(1) + h(2)\n"])

    def test_a_file_that_changes_during_the_run_stops_the_whole_rewrite(self):
        view = visit(self.window, "a.py")
        open_file = api.window_open_file
        api.window_open_file = lambda *args: given({"b.py": "zz = " + CALLS}) or open_file(*args)
        self.assertRegex(rewrite(view), r"b\.py .*nothing was rewritten; run the command again")
        self.assertEqual([text_of("a.py"), text_of("b.py")], [CALLS, "zz = " + CALLS])

    def test_a_read_only_view_stops_the_whole_rewrite(self):
        visit(self.window, "b.py").set_read_only(True)
        self.assertRegex(rewrite(visit(self.window, "a.py")), r"b\.py is read-only")
        self.assertEqual(text_of("a.py"), CALLS)

    def test_a_failure_half_way_is_rolled_back(self):
        view, stuck = visit(self.window, "a.py"), visit(self.window, "b.py")
        replace = api.view_replace
        api.view_replace = lambda key, *rest: key != stuck.id() and replace(key, *rest)
        self.assertRegex(rewrite(view), r"b\.py could not be changed")
        self.assertEqual([text_of("a.py"), text_of("b.py")], [CALLS, CALLS])

    def test_a_workspace_action_sees_the_other_windows_too(self):
        given({"a.js": "x = keep(a);\n", "b.js": "y = keep(b);\n"})
        type_at_start(visit(window_on("."), "b.js"), "zz = ")
        view = visit(self.window, "a.js")
        run_action(view, action_at(view, "keep", "unwrap-call.workspace"))
        self.assertEqual([text_of("a.js"), text_of("b.js")], ["x = a;\n", "zz = y = b;\n"])

    def test_a_single_action_applies_only_to_the_text_that_it_was_made_for(self):
        given({"a.js": "x = keep(a);\n"})
        view = visit(self.window, "a.js")
        stale = action_at(view, "keep", "unwrap-call")
        type_at_start(view, "zz = ")
        run_action(view, stale)
        self.assertEqual(text_of("a.js"), "zz = x = keep(a);\n")
        session_of(view).session_view_for_view_async(view).purge_changes_async()
        run_action(view, action_at(view, "keep", "unwrap-call"))
        self.assertEqual(text_of("a.js"), "zz = x = a;\n")

    def test_a_preview_follows_the_input_and_ends_with_it(self):
        view = visit(self.window, "a.py")
        state = api.views[view.id()]
        view.run_command("nestlight_rewrite")
        for text, shown in (("g(:[x])", ["g(2)"]), ("g(:[x", [])):
            api.prompts[0].change(text)
            wait(lambda shown=shown: [view.substr(each) for each in view.get_regions("nestlight_preview")] == shown)
        api.prompts[0].done("g(:[x])")
        api.prompts[1].change("h(:[x] < 1)")
        self.assertEqual(wait(lambda: state.annotations["nestlight_preview"]), ["h(2 &lt; 1)"])
        api.prompts[1].cancel()
        self.assertEqual([view.get_regions("nestlight_preview"), text_of("a.py")], [[], CALLS])

    def test_a_review_applies_what_was_kept_and_can_be_undone(self):
        given({"c.py": "g(3)\ng(4)\n", "d.py": CALLS})
        view = visit(self.window, "a.py")
        api.answers[:] = ["!d.py", "g(:[x])", "h(:[x])"]
        view.run_command("nestlight_review", {"project": True, "globs": True})
        review = review_in(self.window)
        self.assertIn("=== c.py\n[x] line 1\n-   g(3)\n+   h(3)\n", api.text(review.id()))
        press(review, "toggle", "g(3)")
        press(review, "toggle_file", "b.py")
        press(review, "apply", "2 of 4 change(s) in 2 file(s)")
        wait(lambda: review not in self.window.views())
        names = ("a.py", "b.py", "c.py", "d.py")
        self.assertEqual([text_of(name) for name in names], ["x = f(1) + h(2)\n", CALLS, "g(3)\nh(4)\n", CALLS])
        type_at_start(view, "#")
        view.run_command("nestlight_undo")
        wait(lambda: [message for message in api.messages if "nothing was undone" in message])
        self.assertEqual(text_of("c.py"), "g(3)\nh(4)\n")
        api.view_erase(view.id(), 0, sublime.Region(0, 1))
        view.run_command("nestlight_undo")
        wait(lambda: [text_of(name) for name in names] == [CALLS, CALLS, "g(3)\ng(4)\n", CALLS])

    def test_the_selection_limits_a_rewrite_and_is_wrapped(self):
        given({"a.py": "x = g(1) + g(2)\n"})
        view = visit(self.window, "a.py")
        select(view, "g(2)", 4)
        api.answers[:] = ["g(:[x])", "h(:[x])"]
        view.run_command("nestlight_rewrite")
        wait(lambda: "h" in text_of("a.py"))
        view.run_command("nestlight_wrap", {"template": "k(:[0], 3)"})
        wait(lambda: "k" in text_of("a.py"))
        self.assertEqual(text_of("a.py"), "x = g(1) + k(h(2), 3)\n")

    def test_an_action_by_kind_and_a_repeated_edit(self):
        given({"a.js": "read(a, b);\nread(c, d);\n"})
        view = visit(self.window, "a.js")
        select(view, ", b")
        view.run_command("nestlight_action", {"kind": "swap-items"})
        wait(lambda: "read(b, a)" in text_of("a.js"))
        view.run_command("nestlight_repeat")
        press(review_in(self.window), "apply", "Repeat")
        wait(lambda: "c, d" not in text_of("a.js"))
        self.assertEqual(text_of("a.js"), "read(b, a);\nread(d, c);\n")

    def test_moving_selecting_and_the_counts_of_tags(self):
        view = visit(self.window, "todo.py")
        view.settings().set("nestlight_tag_counts", True)
        type_at_start(view, "f(one)  # FIXME\n")
        wait(lambda: api.views[view.id()].status.get("nestlight_tags") == "TODO:1 FIXME:1")
        view.run_command("nestlight_move", {"to": "tag", "count": -1})
        wait(lambda: text_of("todo.py")[view.sel()[0].b:].startswith("TODO"))
        select(view, "ne)")
        for count, selected in ((1, "one"), (-1, "")):
            view.run_command("nestlight_select", {"count": count})
            wait(lambda selected=selected: view.substr(view.sel()[0]) == selected)
        self.assertEqual(view.sel()[0].b, 3)

    def test_capabilities_are_hidden_where_they_are_not_wanted(self):
        def has(view, name):
            return bool(sys.modules["LSP.plugin"].LspTextCommand(view).get_listener().sessions_async(name + "Provider"))

        given({".nestlight.yaml": "rules: []\n"})
        code, rules = visit(self.window, "a.py"), visit(self.window, ".nestlight.yaml")
        wait(lambda: has(rules, "completion") and has(rules, "hover"))
        self.assertEqual([has(code, name) for name in ("completion", "hover", "documentHighlight")], [False, False, True])
        code.settings().set("nestlight_occurrences_max_size", 5)
        api.emit("on_selection_modified", code.id())
        wait(lambda: not has(code, "documentHighlight"))


try:
    result = unittest.main(exit=False, warnings="ignore").result
    print(json.dumps({"ran": result.testsRun, "passed": result.wasSuccessful()}), file=sys.__stdout__, flush=True)
finally:
    # LSP's threads would wait for the server, which ends when its input closes.
    os._exit(0)
