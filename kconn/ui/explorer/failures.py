"""Fail nodes, and watch the disjoint paths between two others give way (Menger's theorem)."""

import streamlit as st

from kconn.connectivity.cuts import weakest_cut
from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.drawing.figures import Json
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet, Path
from kconn.model.network import Network, mask_of, members
from kconn.model.text import count
from kconn.ui.explorer.bench import Bench
from kconn.ui.widgets import plain

_MODES = {"Fail a node": "failed", "Set the start": "start", "Set the end": "end node"}


def show(bench: Bench) -> None:
    network, judge, kept = bench.network, bench.judge, bench.kept
    weakest = weakest_cut(network)
    usual = (min(weakest.inside), max(weakest.rest)) if weakest else (0, 1)
    s, t = kept.get("start", usual[0]), kept.get("end node", usual[1])
    failed = kept["failed"] = bench.nodes("failed") - {s, t}
    whole = short_paths(network, s, t, network.n) if s != t else ()
    paths = _surviving(network, whole, failed)
    left = sum(map(bool, paths))

    def clicked(click: Json) -> None:
        name = _MODES[kept.get("mode", "Fail a node")]
        if name == "failed":
            bench.toggling(name)(click)
        elif "node" in click:
            kept.update({name: click["node"], "mode": "Fail a node"})

    reached = frozenset(members(network.reach(1 << s, mask_of(failed))))
    cut_off = () if t in reached else (reached,)
    marks = Marks(chosen=frozenset({s, t}), failed=failed, paths=paths, sets=cut_off, set_names=("cut off",))
    with bench.beside(marks, clicked):
        st.markdown(
            "**Click nodes to make them fail.** How few failures does it take to part the two yellow "
            "nodes, which never fail?"
        )
        st.segmented_control("A click will", _MODES, required=True, **bench.widget("mode", "Fail a node"))
        with st.container(horizontal=True):
            st.selectbox("Start", range(network.n), format_func=judge.name, **bench.widget("start", s))
            st.selectbox("End", range(network.n), format_func=judge.name, **bench.widget("end node", t))
        bench.pick("Failed nodes", "failed")
        if s == t:
            st.info("Choose two different nodes.")
            return
        st.subheader(f"{left} of {count(len(whole), 'disjoint path')} left", anchor=False)
        st.markdown(plain(_comment(bench, s, t, failed, len(whole), left)))
        with st.container(horizontal=True):
            if not network.has(s, t):
                cut = network.split(members(Flow(network, s, t).side)).boundary
                st.button("Show a smallest cut", on_click=bench.keep("failed"), args=(cut,))
            if weakest:
                choice = {"start": usual[0], "end node": usual[1], "failed": weakest.boundary}
                st.button("Show the weakest point", on_click=kept.update, args=(choice,))
            st.button("Repair all", on_click=bench.keep("failed"), args=(frozenset(),))


def _surviving(network: Network, paths: tuple[Path, ...], failed: NodeSet) -> tuple[Path, ...]:
    """As many paths as still exist. Those untouched keep their number, unless rerouting gives more."""
    if not paths:
        return ()
    intact = tuple(() if failed.intersection(path) else path for path in paths)
    rest = network.changed(remove=[edge for edge in network.edges() if failed.intersection(edge)])
    most = short_paths(rest, paths[0][0], paths[0][-1], len(paths))
    return most if len(most) > sum(map(bool, intact)) else intact


def _comment(bench: Bench, s: int, t: int, failed: NodeSet, whole: int, left: int) -> str:
    if bench.network.has(s, t):
        return "An edge joins these two directly, and no failure of other nodes can break that path."
    if left:
        return f"The paths share no node, so each failure breaks one at most. It takes {left} more."
    if len(failed) == whole:
        return f"Cut by {count(whole, 'failure')}, one for each path. By Menger's theorem, that always works."
    return f"Cut by {len(failed)} failures. {whole} would do, one for each path."
