"""Add and remove edges, and watch the cores answer."""

from dataclasses import replace

import streamlit as st

from kconn.connectivity.cuts import critical_edges
from kconn.drawing.figures import Json
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.teaching.exploring.changes import criticality, effects, standing
from kconn.ui.explorer.bench import DRAWN, Bench, cores_of, kappa_of, worked_out
from kconn.ui.widgets import plain


def show(bench: Bench) -> None:
    problem, judge = bench.problem, bench.judge
    history: tuple[Edge, ...] = bench.kept.get("toggled", ())
    edges = bench.edges
    for edge in history:
        edges ^= {edge}
    network = problem.network(edges)
    kappa = kappa_of(network)
    cores = cores_of(network, kappa).sets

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
    marks, critical = replace(marks, meanings=(("fresh", "added"), ("rejected", "removed"))), None
    if bench.kept.get("critical"):
        critical = worked_out("Testing each edge", ("critical", network), lambda: critical_edges(network, kappa))
        marks = replace(marks, stressed=tuple(critical), fresh=tuple(set(marks.fresh) - set(critical)))
    else:
        marks = replace(marks, sets=cores[:DRAWN])
    with bench.beside(marks, clicked, edges):
        ends = "its tail and then its head" if problem.directed else "its two ends"
        st.markdown(
            f"**Click an edge to remove it. To add one, click {ends}.** The cores, weak spots with no smaller one "
            "inside, update as you edit."
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            u = st.selectbox("From", range(problem.n), format_func=judge.name, **bench.widget("from", 0))
            v = st.selectbox("To", range(problem.n), format_func=judge.name, **bench.widget("to", 1))
            st.button("Remove" if network.has(u, v) else "Add", disabled=u == v, on_click=toggle, args=(u, v))
            st.button("Undo", disabled=not history, on_click=bench.keep("toggled"), args=(history[:-1],))
        st.toggle("Show the critical edges instead of the cores", **bench.widget("critical", False))
        lead = "With your changes it is now" if edges != bench.edges else "The network is"
        st.markdown(f"{lead} **{standing(network, kappa, len(cores), DRAWN * (critical is None))}**")
        if critical is not None:
            st.markdown(plain(criticality(judge, kappa, critical)))
        if history:
            lines = effects(judge, problem.network(edges ^ {history[-1]}), network, cores_of)
            st.markdown(
                f"**You {'added' if history[-1] in edges else 'removed'} {plain(judge.edge(history[-1]))}.**\n"
                + "".join(f"\n- {plain(line)}" for line in lines)
            )
