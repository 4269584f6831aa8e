"""Drawing and editing on the pyvis canvas."""

from collections.abc import Callable
from dataclasses import dataclass

import networkx as nx
import streamlit as st

from kconn.drawing.figures import Json
from kconn.drawing.layout import Frame, Layout, layout_of
from kconn.drawing.marks import Marks
from kconn.graphs import edit
from kconn.model.errors import KconnError
from kconn.ui.canvas import show_network, small_screen
from kconn.ui.graph_page.summary import show_facts
from kconn.ui.widgets import bound, plain
from kconn.ui.workspace import Loaded, Workspace

_TOOLS = {
    "Select": "Click a node or edge to change it, or drag a node.",
    "Add nodes": "Click an empty spot.",
    "Add edges": "Click one end, then the other. Its cost starts as its rounded length.",
    "Delete": "Click a node or an edge.",
}


@dataclass
class Editor:
    space: Workspace
    tool: str = "Select"
    selected: tuple[str, ...] = ()
    """A node, or the two ends of an edge."""
    error: str = ""
    seen: Loaded | None = None
    frame: Frame | None = None

    @property
    def layout(self) -> Layout:
        """Edits keep the view's frame, so nothing jumps. Another graph gets a frame of its own."""
        space = self.space
        if self.seen is not space.loaded:
            undone = (
                any(old.loaded is self.seen for old in space.future[-1:])
                and self.seen
                and self.seen.name == space.loaded.name
            )
            self.frame = self.frame if undone else space.loaded.layout.frame
            self.seen, self.selected = space.loaded, ()
        return layout_of(space.graph, self.frame)

    def apply(self, change: Callable[..., nx.Graph], *arguments: object) -> None:
        layout, self.error = self.layout, ""
        self.space.moved = {}  # the editor shows the graph's own positions
        graph = edit.with_positions(self.space.document(), map(layout.frame.from_canvas, layout.xy))
        try:
            self.space.edit(change(graph, *arguments))
        except KconnError as error:
            self.error = str(error)
        else:
            self.seen, self.selected = self.space.loaded, ()

    def clicked(self, click: Json) -> None:
        graph, layout = self.space.graph, self.layout
        nodes = click.get("edge") or [click[key] for key in ("node", "moved") if key in click]
        if any(node >= len(graph) for node in nodes):
            return  # a quick second click on something that the first one deleted
        names = tuple(layout.names[node] for node in nodes)
        if "moved" in click:
            self.apply(edit.move_node, names[0], layout.frame.from_canvas(click["point"]))
        elif self.tool == "Add nodes" and "node" not in click and "point" in click:
            self.apply(edit.add_node, layout.frame.from_canvas(click["point"]))
        elif self.tool == "Delete" and (len(names) == 1 or (names and graph.has_edge(*names))):
            self.apply(edit.delete_node if len(names) == 1 else edit.delete_edge, *names)
        elif self.tool == "Add edges" and len(names) == len(self.selected) == 1 and names != self.selected:
            ends = self.selected + names
            if not graph.has_edge(*ends):
                self.apply(edit.set_edge, *ends)
            self.selected = ends
        else:
            self.selected = () if names == self.selected else names

    def choose_tool(self, tool: str) -> None:
        self.tool, self.selected, self.error = tool, (), ""


def show(space: Workspace) -> None:
    editor: Editor = st.session_state.setdefault("editor state", Editor(space))
    layout, problem = editor.layout, space.problem
    picked = [layout.names.index(name) for name in editor.selected]
    stressed = (problem.edge(*picked),) if len(picked) == 2 else ()
    left, right = st.columns([42, 58], gap="large") if not small_screen() else (st.container(), st.container())
    with right:
        if not small_screen():
            show_facts(space)
        marks = Marks(offers=True, every_offer=True, chosen=frozenset(picked), stressed=stressed)
        with st.container(border=True, key="drawing-board"):
            show_network("board", problem, layout, problem.base, marks, "pyvis", editor.clicked, draggable=True)
    with left:
        keywords = bound("tool", editor.tool, editor.choose_tool)
        st.segmented_control("Tool", _TOOLS, required=True, label_visibility="collapsed", **keywords)
        st.markdown(_TOOLS[editor.tool].replace("Click", "Tap") if small_screen() else _TOOLS[editor.tool])
    with right if small_screen() else left:  # on a phone, a form above the picture would push it from under the finger
        if editor.error:
            st.error(plain(editor.error))
        if len(editor.selected) == 2:
            _edge_form(editor, *editor.selected)
        elif editor.selected and editor.tool == "Select":
            _node_form(editor, editor.selected[0])
        if small_screen():
            show_facts(space)
        st.caption("The Tables tab does all of this by keyboard.")
        with st.container(horizontal=True):
            for label, kind in (("New graph", nx.Graph), ("New digraph", nx.DiGraph)):
                if st.button(label):
                    space.open(kind(name="My graph", k=2))
                    editor.choose_tool("Add nodes")
                    st.rerun()


def _node_form(editor: Editor, node: str) -> None:
    graph, key = editor.space.graph, f"{editor.space.loaded.digest} {node}"
    with st.form("node"):
        st.text_input("Name", node, key=f"name {key}")
        about = "How many disjoint paths this node needs to every other. Once any node has one, requirements replace k."
        need = graph.nodes[node].get("requirement", 0)
        st.number_input("Requirement", 0, None, need, key=f"need {key}", help=about, disabled=graph.is_directed())
        st.form_submit_button(
            "Apply",
            on_click=lambda: editor.apply(
                edit.change_node, node, st.session_state[f"name {key}"], st.session_state[f"need {key}"]
            ),
        )


def _edge_form(editor: Editor, u: str, v: str) -> None:
    data, key = editor.space.graph[u][v], f"{editor.space.loaded.digest} {u!r} {v!r}"
    with st.form("edge"):
        st.number_input(plain(f"Cost of {u}–{v}"), 0.0, None, float(data["weight"]), 1.0, "%g", key=f"cost {key}")
        st.checkbox("Already built", bool(data.get("built")), key=f"built {key}")
        st.form_submit_button(
            "Apply",
            on_click=lambda: editor.apply(
                edit.set_edge, u, v, st.session_state[f"cost {key}"], st.session_state[f"built {key}"]
            ),
        )
