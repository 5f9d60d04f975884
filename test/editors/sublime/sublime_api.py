"""
Stands for the native module under Sublime's own `sublime.py` and `sublime_plugin.py`. Both of the editor's threads are
one queue here, which `turn` runs. A function that is not defined does nothing.
"""
import copy
import heapq
import itertools
import json
import os
import re
import sys
import threading
import time
import traceback
from pathlib import Path
from types import SimpleNamespace

PACKAGES = Path(os.environ["SUBLIME_PACKAGES"])
SCOPES = {".py": "source.python", ".js": "source.js"}
PREFERENCES = {f"{kind}_patterns": [] for kind in ("folder_exclude", "file_exclude", "binary_file")}
PREFERENCES["color_scheme"] = "Mariana.sublime-color-scheme"

ids = itertools.count(1)
timers, lock = [], threading.Lock()
all_windows, views, all_settings, named_settings = {}, {}, {}, {}
log, messages, answers, panels, prompts = [], [], [], [], []


def __getattr__(name):
    if name.startswith("__"):
        raise AttributeError(name)
    return lambda *_: None


def constant(value):
    return lambda *_: copy.copy(value)


def emit(event, *args):
    plugin = sys.modules["sublime_plugin"]
    getattr(plugin, event)(*args)
    if hasattr(plugin, event + "_async"):
        set_timeout(lambda: getattr(plugin, event + "_async")(*args), 0)


def region(a, b):
    return sys.modules["sublime"].Region(a, b)


# The application


def set_timeout(callback, delay):
    with lock:
        heapq.heappush(timers, (time.monotonic() + delay / 1000, next(ids), callback))


def turn():
    with lock:
        callback = timers and timers[0][0] <= time.monotonic() and heapq.heappop(timers)[2]
    try:
        callback() if callback else time.sleep(0.005)
    except Exception:
        log.append(traceback.format_exc())


set_timeout_async = set_timeout
version, platform, architecture, channel = map(constant, ("4180", "linux", "x64", "stable"))
packages_path = constant(str(PACKAGES))
installed_packages_path, cache_path = (constant(str(PACKAGES.parent / name)) for name in ("Installed Packages", "Cache"))
log_message = log.append
status_message = error_message = message_dialog = messages.append
find_resources = list_syntaxes = constant([])


def load_resource(name):
    path = PACKAGES.parent / name
    return path.read_text() if path.exists() else None


def decode_value(text):
    string = r'("(?:\\.|[^"\\])*")'
    for dropped in (r"//[^\n]*|/\*[\s\S]*?\*/", r",(?=\s*[}\]])"):
        text = re.sub(f"{string}|{dropped}", lambda match: match[1] or "", text)
    return json.loads(text), None


def expand_variables(value, variables):
    if isinstance(value, dict):
        return {key: expand_variables(each, variables) for key, each in value.items()}
    if isinstance(value, list):
        return [expand_variables(each, variables) for each in value]
    if not isinstance(value, str):
        return value
    return re.sub(r"\\([\\$])|\$\{(\w+)\}|\$(\w+)", lambda match: match[1] or variables.get(match[2] or match[3], ""), value)


def score_selector(scope, selector):
    choices = [choice.strip() for choice in selector.split("|")]
    return max((choice.count(".") + 1 for choice in choices if (scope + ".").startswith(choice + ".")), default=0)


def get_syntax(path):
    return sys.modules["sublime"].Syntax(path, path, False, path)


# Settings


def new_settings(values):
    key = next(ids)
    all_settings[key] = SimpleNamespace(values=values, watchers={})
    return key


def load_settings(name):
    if name not in named_settings:
        files = sorted(PACKAGES.glob("*/" + name), key=lambda path: path.parent.name == "User")
        layers = [decode_value(path.read_text())[0] for path in files]
        named_settings[name] = new_settings({key: value for layer in layers for key, value in layer.items()})
    return named_settings[name]


def settings_get_default(key, name, default=None):
    return copy.deepcopy(all_settings[key].values.get(name, default))


settings_get = settings_get_default


def settings_set(key, name, value):
    all_settings[key].values[name] = value
    for watcher in list(all_settings[key].watchers.values()):
        watcher()


def settings_has(key, name): return name in all_settings[key].values
def settings_erase(key, name): all_settings[key].values.pop(name, None)
def settings_to_dict(key): return copy.deepcopy(all_settings[key].values)
def settings_add_on_change(key, tag, watcher): all_settings[key].watchers[tag] = watcher
def settings_clear_on_change(key, tag): all_settings[key].watchers.pop(tag, None)


# Windows. Each view has a group of its own, so all are in sight. A sheet's id is made of its view's.


def new_window(folders):
    key = next(ids)
    all_windows[key] = SimpleNamespace(folders=folders, views=[], active=0, settings=new_settings({}))
    emit("on_new_window", key)
    return key


def new_view(window, buffer, syntax):
    key = next(ids)
    settings = new_settings({"syntax": syntax, **PREFERENCES})
    views[key] = SimpleNamespace(window=window, buffer=buffer, settings=settings, regions={}, selection=[(0, 0)], commands=None)
    views[key].annotations, views[key].status, views[key].phantoms = {}, {}, {}
    buffer.views.append(key)
    all_windows[window].views.append(key)
    if len(buffer.views) == 1:
        emit("on_new_buffer", buffer.id)
    sys.modules["sublime_plugin"].attach_view(key)
    window_focus_view(window, key)
    return key


def new_buffer(path, text=""):
    return SimpleNamespace(
        id=next(ids), path=path, text=text, saved=text, count=0, views=[], listeners=[], history=[], loading=False, locked=False
    )


def window_open_file(window, path, flags, group):
    if flags & 1:
        path = re.sub(r"(:\d+){1,2}$", "", path)
    key = window_find_open_file(window, path, group)
    if key:
        window_focus_view(window, key)
        return key
    buffer = new_buffer(path)
    buffer.loading = True
    key = new_view(window, buffer, SCOPES.get(Path(path).suffix, "text.plain"))

    def loaded():
        buffer.text = buffer.saved = Path(path).read_text(encoding="utf-8-sig") if os.path.exists(path) else ""
        buffer.loading = False
        emit("on_load", key)

    set_timeout(loaded, 0)
    return key


def window_focus_view(window, view):
    all_windows[window].active = view
    emit("on_activated", view)


def window_show_input_panel(window, caption, text, on_done, on_change, on_cancel):
    """With no answer in store, the panel stays open for the test to type in."""
    if answers:
        answer = answers.pop(0)
        set_timeout(lambda: on_done(answer), 0)
    else:
        prompts.append(SimpleNamespace(done=on_done, change=on_change, cancel=on_cancel))
    return 0


def window_new_file(window, flags, syntax): return new_view(window, new_buffer(None), "source.diff")


def window_close_file(window, view, *_):
    emit("on_pre_close", view)
    all_windows[window].views.remove(view)
    emit("on_close", view)


def window_show_quick_panel(window, items, on_select, *_): panels.append((items, on_select))
def window_find_open_file(window, path, _): return next((key for key in window_views(window) if view_file_name(key) == path), 0)
def windows(): return list(all_windows)
def active_window(): return next(iter(all_windows), 0)
def window_views(window, *_): return list(all_windows[window].views)
def window_folders(window): return list(all_windows[window].folders)
def window_settings(window): return all_windows[window].settings
def window_active_view(window): return all_windows[window].active
def window_active_view_in_group(window, group): return window_active_sheet_in_group(window, group) >> 2
def window_active_sheet(window): return view_sheet_id(window_active_view(window))
def window_num_groups(window): return max(1, len(window_views(window))) if window in all_windows else 0
def window_selected_sheets_in_group(window, group): return [view_sheet_id(key) for key in window_views(window)[group:group + 1]]
def window_active_sheet_in_group(window, group): return next(iter(window_selected_sheets_in_group(window, group)), 0)
def window_get_view_index(window, view): return window_views(window).index(view), 0
def window_status_message(window, message): messages.append(message)
def view_sheet_id(view): return view << 2
def sheet_view(sheet): return sheet >> 2
def sheet_window(sheet): return view_window(sheet >> 2)


window_extract_variables = constant({})
window_panels = window_selected_sheets = constant([])
window_find_output_panel = window_create_output_panel = window_active_group = constant(0)


# Buffers and views


def buffer_of(key): return next(view.buffer for view in views.values() if view.buffer.id == key)
def buffers(): return list({view.buffer.id for view in views.values()})
def buffer_views(key): return list(buffer_of(key).views)
def buffer_primary_view(key): return buffer_views(key)[0]
def buffer_file_name(key): return buffer_of(key).path or ""
def buffer_add_text_listener(key, listener): return buffer_of(key).listeners.append(listener) or next(ids)
def text(view): return views[view].buffer.text
def view_buffer_id(view): return views[view].buffer.id if view in views else 0
def view_window(view): return views[view].window if view in views else 0
def view_settings(view): return views[view].settings if view in views else new_settings({})
def view_file_name(view): return views[view].buffer.path or ""
def view_is_primary(view): return views[view].buffer.views[0] == view
def view_clones(view): return [key for key in views[view].buffer.views if key != view]
def view_is_loading(view): return views[view].buffer.loading
def view_is_read_only(view): return view in views and views[view].buffer.locked
def view_set_read_only(view, value): view in views and setattr(views[view].buffer, "locked", value)
def view_is_dirty(view): return text(view) != views[view].buffer.saved
def view_change_count(view): return views[view].buffer.count
def view_size(view): return len(text(view))
def view_cached_substr(view, a, b): return text(view)[min(a, b):max(a, b)]
def view_visible_region(view): return region(0, view_size(view))
def view_row_col(view, point): return text(view).count("\n", 0, point), point - text(view).rfind("\n", 0, point) - 1
def view_scope_name(view, point): return settings_get(view_settings(view), "syntax")
def view_score_selector(view, point, selector): return score_selector(view_scope_name(view, point), selector)
def view_match_selector(view, point, selector): return view_score_selector(view, point, selector) > 0
def view_set_status(view, key, value): view in views and views[view].status.update({key: value})
def view_get_regions(view, key): return views[view].regions.get(key, [])
def view_erase_regions(view, key): views[view].regions.pop(key, None)
def view_selection_size(view): return len(views[view].selection)
def view_selection_get(view, at): return region(*(views[view].selection[at] if at < view_selection_size(view) else (-1, -1)))
def view_selection_clear(view): views[view].selection.clear()
def view_selection_add_region(view, a, b, _): views[view].selection.append((a, b))
def view_selection_add_point(view, point): views[view].selection.append((point, point))
def view_erase(view, token, where): view_replace(view, token, where, "")
def view_insert(view, token, point, new): view_replace(view, token, region(point, point), new)


view_element = view_get_name = view_get_status = constant("")
view_split_by_newlines = constant([])
view_em_width, view_viewport_extents = constant(10.0), constant((800.0, 600.0))
view_encoding = constant("UTF-8")
view_style = constant({"foreground": "#ffffff", "background": "#000000", "source_line": -1, "source_column": -1})
view_command_history = constant(("", None, 0))


def view_style_for_scope(view, scope):
    """The scheme knows every named style, and the exact colours that a package has added to it."""
    if not re.match(r"nestlight\.[fb]g-", scope):
        return view_style(view)
    paths = PACKAGES.glob("*/Mariana.sublime-color-scheme")
    rules = [rule for path in paths for rule in decode_value(path.read_text())[0]["rules"]]
    return next((rule for rule in rules if rule["scope"] == scope), {"foreground": "#ffffff"})


def view_add_phantom(view, _key, where, html, *_):
    key = next(ids)
    views[view].phantoms[key] = (where, html)
    return key


def view_erase_phantom(view, key): views[view].phantoms.pop(key, None)
def view_query_phantoms(view, keys): return [views[view].phantoms.get(key, [region(-1, -1)])[0] for key in keys]


def view_line_from_point(view, point):
    return region(text(view).rfind("\n", 0, point) + 1, (text(view) + "\n").index("\n", point))


def view_add_regions(view, key, regions, _scope, _icon, _flags, annotations, *_):
    views[view].regions[key], views[view].annotations[key] = list(regions), annotations


def view_row_col_utf16(view, point):
    row, column = view_row_col(view, point)
    return row, len(text(view)[point - column:point].encode("utf-16-le")) // 2


def view_text_point_utf16(view, row, column, _clamp):
    lines = text(view).split("\n")
    before = "".join(lines[row:row + 1]).encode("utf-16-le")[:2 * column].decode("utf-16-le")
    return min(view_size(view), sum(len(line) + 1 for line in lines[:row]) + len(before))


def view_word_from_point(view, point):
    return region(*next((word.span() for word in re.finditer(r"\w+", text(view)) if word.end() >= point), (point, point)))


def view_replace(view, _token, where, new):
    sublime, buffer = sys.modules["sublime"], views[view].buffer
    if buffer.locked:
        return
    ends = (where.begin(), where.end())
    a, b = (sublime.HistoricPosition(at, *view_row_col(view, at), view_row_col_utf16(view, at)[1], 0) for at in ends)
    old = buffer.text[a.pt:b.pt]
    buffer.text = buffer.text[:a.pt] + new + buffer.text[b.pt:]
    buffer.count += 1
    for listener in buffer.listeners:
        listener.on_text_changed([sublime.TextChange(a, b, len(old.encode("utf-16-le")) // 2, len(old.encode()), new)])
    emit("on_modified", buffer.views[0])


def view_run_command(view, name, args):
    if view not in views:
        return
    plugin, buffer = sys.modules["sublime_plugin"], views[view].buffer
    if name == "undo":
        view_replace(view, 0, view_visible_region(view), buffer.history.pop())
        return
    name, args = (rewritten if (rewritten := plugin.on_text_command(view, name, args))[0] else (name, args))
    views[view].commands = views[view].commands or {name: command for command, name in plugin.create_text_commands(view)}
    before = buffer.text
    if name in views[view].commands:
        views[view].commands[name].run_(next(ids), json.loads(json.dumps(args)))
    if buffer.text != before:
        buffer.history.append(before)
