"""Add and remove edges, and watch the cores answer."""

from dataclasses import replace

import streamlit as st

from kconn.connectivity.cuts import connectivity, critical_edges
from kconn.connectivity.tight import is_small
from kconn.drawing.figures import Json
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.network import Network
from kconn.model.text import count, listed
from kconn.ui.explorer.bench import Bench, cores_of
from kconn.ui.shared import remembered
from kconn.ui.widgets import plain

_DRAWN = 12


def show(bench: Bench) -> None:
    problem, judge = bench.problem, bench.judge
    history: tuple[Edge, ...] = bench.kept.get("toggled", ())
    edges = bench.edges
    for edge in history:
        edges ^= {edge}
    network = problem.network(edges)
    kappa = connectivity(network)

    def toggle(u: int, v: int) -> None:
        bench.kept["end"] = frozenset()
        if u != v:
            bench.kept["toggled"] = (*bench.kept.get("toggled", ()), problem.edge(u, v))

    def clicked(click: Json) -> None:
        if "edge" in click:
            toggle(*click["edge"])
        elif "node" in click and bench.nodes("end"):
            toggle(min(bench.nodes("end")), click["node"])
        elif "node" in click:
            bench.kept["end"] = frozenset({click["node"]})

    marks = Marks(chosen=bench.nodes("end"), fresh=tuple(edges - bench.edges), rejected=tuple(bench.edges - edges))
    if bench.kept.get("critical"):
        critical = remembered(("critical", network), lambda: critical_edges(network, kappa))
        marks = replace(marks, stressed=tuple(critical), fresh=tuple(set(marks.fresh) - set(critical)))
    else:
        marks = replace(marks, sets=cores_of(network, kappa).sets[:_DRAWN])
    with bench.beside(marks, clicked, edges):
        st.markdown(
            "**Click an edge to remove it, or two nodes to join them.** The cores, the smallest weak "
            "spots, update as you edit."
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            u = st.selectbox("From", range(problem.n), format_func=judge.name)
            v = st.selectbox("To", range(problem.n), index=1, format_func=judge.name)
            st.button("Remove" if network.has(u, v) else "Add", disabled=u == v, on_click=toggle, args=(u, v))
            st.button("Undo", disabled=not history, on_click=bench.keep("toggled"), args=(history[:-1],))
        st.toggle("Show the critical edges instead of the cores", **bench.widget("critical", False))
        st.markdown(
            f"{'With your changes it is now' if history else 'The network is'} **{kappa}-connected**, "
            f"with {count(len(cores_of(network, kappa).sets), 'core')}."
        )
        if bench.kept.get("critical"):
            st.markdown(
                plain(f"Losing a critical edge lowers the connectivity. Critical here: {judge.edges(marks.stressed)}.")
            )
        if history:
            _report(bench, problem.network(edges ^ {history[-1]}), network, history[-1])


def _report(bench: Bench, before: Network, after: Network, edge: Edge) -> None:
    judge, added = bench.judge, after.has(*edge)
    was, now = connectivity(before), connectivity(after)
    l = min(was, now)
    old, new = (cores_of(network, l).sets for network in (before, after))

    def sets(some: list[NodeSet]) -> str:
        return listed([judge.braces(nodes) for nodes in some], 4) or "none"

    lines = [
        f"{l}-cores that vanish: {sets([core for core in old if core not in new])}.",
        f"{l}-cores that appear: {sets([core for core in new if core not in old])}.",
    ]
    if now != was:
        lines.append(f"The connectivity went from {was} to {now}, so the picture now shows {now}-cores.")
    if added:
        small = [sum(is_small(before.n, l, core) for core in cores) for cores in (old, new)]
        kind = "reducing" if small[1] < small[0] else "not reducing"
        lines.append(
            f"It is {kind}: small cores (of at most {(before.n - l) // 2} nodes) go from {small[0]} to {small[1]}. "
            "When none is left, the connectivity rises."
        )
    else:
        lines.append("It was critical." if now < was else "It was not critical.")
    st.markdown(
        f"**You {'added' if added else 'removed'} {plain(judge.edge(edge))}.**\n"
        + "".join(f"\n- {plain(line)}" for line in lines)
    )
