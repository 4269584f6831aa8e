"""What the browser keeps of a workspace, with a dictionary in the browser's place."""

import json

import networkx as nx
import pytest
import streamlit as st

from kconn.ui import loaded
from kconn.ui.graph_page import summary
from kconn.ui.kept import Kept, NotFetched
from kconn.ui.workspace import Workspace
from tests.ui.test_pages import button, checked, opened


def path(n, name="Mine"):
    return nx.Graph([(str(v), str(v + 1), {"weight": 1.0}) for v in range(n - 1)], name=name)


def sync(store, browser):
    message = json.loads(json.dumps(store.message()))
    for _, name, entry in message["changes"]:
        browser.update({name: entry}) if entry else browser.pop(name, None)
    if ask := message["ask"]:
        entries = [(n, e | {"text": None} if e["lazy"] and n not in ask["names"] else e) for n, e in browser.items()]
        answer = {"answers": ask["id"], "serial": message["serial"], "entries": entries, "fault": "", "address": None}
        store.receive({"session": store.session, **answer})


@pytest.fixture
def tab(monkeypatch):
    """Opens a new session on one browser, after saving the given workspaces there."""
    browser = {}

    def start(*spaces):
        for space in spaces:
            space.keep()
            sync(space.store, browser)
        store = Kept(returning=True)
        sync(store, browser)
        monkeypatch.setattr(loaded, "kept", lambda: store)
        return Workspace(store)

    return start


def sizes(space):
    return sorted(version.loaded.nodes for version in space.own().values())


def test_edits_replace_a_graph_and_undo_brings_it_back(tab):
    space = tab()
    space.open(path(3))
    space.moved[1] = (5.0, 6.0)
    space.change(k=2)
    space.edit(path(4))
    space.open(path(9, "Other"))
    space = tab(space)
    assert (len(space.graph), sizes(space)) == (9, [4, 9])
    space.undo()
    space.undo()
    space = tab(space)
    assert (len(space.graph), space.settings.k, space.moved, sizes(space)) == (3, 2, {1: (5.0, 6.0)}, [3, 9])
    space.redo()
    assert sizes(space) == [4, 9]


def test_two_tabs_that_edit_one_graph_keep_both_results(tab):
    one = tab()
    one.open(path(3))
    two = tab(one)
    one.edit(path(4))
    two.edit(path(5))
    assert sizes(tab(one, two)) == [4, 5]


def test_deleting_a_graph_deletes_its_earlier_versions(tab):
    space = tab()
    space.open(path(3))
    space.edit(path(4))
    space.forget(space.loaded.key)
    space = tab(space)
    assert space.store.names() == ["workspace"] and space.loaded.sample


def test_old_versions_are_dropped_but_never_a_listed_graph(tab):
    space = tab()
    space.open(path(7))
    space.open(path(2, "0"))
    for edit in range(400):
        space.edit(path(2, str(edit + 1)))
    space = tab(space)
    assert len(space.store.names("version/")) == 1 + 101 + 200
    assert sorted(len(version.loaded.graph) for version in space.own().values()) == [2, 7]


@pytest.mark.parametrize(
    "value", [None, 5, [], {"now": [1], "past": 3}, {"now": [["a", "b", 1, 1, {}], [1, "auto", None, 0, None], [], ""]}]
)
def test_a_damaged_value_gives_the_default(value):
    store = Kept()
    store.put("workspace", value, "")
    store.put("graph/x", value, "")
    assert Workspace(store).loaded.sample and not Workspace(store).own()


def test_a_lazy_value_travels_when_it_is_read_and_an_answer_undoes_no_later_change():
    browser, first, second = {}, Kept(), Kept(returning=True)
    first.put("large", [1], "", lazy=True)
    first.put("small", 1, "")
    sync(first, browser)
    sync(second, browser)
    with pytest.raises(NotFetched):
        second.get("large")
    second.ask("large")
    answer = {"answers": second.asked["id"], "serial": 0, "entries": browser.items(), "fault": "", "address": None}
    second.put("small", 2, "")
    second.receive({"session": second.session, **answer})
    assert (second.get("large"), second.get("small")) == ([1], 2)


def test_a_new_graph_goes_to_the_browser_before_it_is_drawn(monkeypatch):
    app = opened("Graph", tab="Generate")
    monkeypatch.setattr(summary, "show_network", lambda *_: st.stop())
    store = checked(button(app, "Generate").click()).session_state.kept
    assert store.names("graph/") and not store.unsent
