"""The Compare page: every algorithm on the current graph, and experiments on generated ones."""

from collections import defaultdict
from dataclasses import astuple, fields, replace
from statistics import mean

import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS, applicable
from kconn.algorithms.solver import Solution
from kconn.connectivity.feasibility import require_feasible
from kconn.drawing.charts import Curve, ratio_chart
from kconn.drawing.compose import compose
from kconn.drawing.figures import figure_of
from kconn.formats.write import table_csv
from kconn.graphs.generators import GENERATORS
from kconn.graphs.links import Query, graph_from
from kconn.model.basics import Edge
from kconn.model.errors import InfeasibleError
from kconn.model.text import count, number, ratio
from kconn.teaching.comparison import (
    CHEAPER_THAN_UNION,
    SLOW_OPTIMUM,
    Timed,
    against_the_clock,
    against_the_union,
    duration,
)
from kconn.teaching.experiment import Measurement, experiment
from kconn.teaching.moment import Moment
from kconn.teaching.phases.framing import rooted
from kconn.teaching.yardstick import Yardstick, sharpened
from kconn.ui import toolbar
from kconn.ui.address import query_of, show_in_address
from kconn.ui.canvas import show_figure
from kconn.ui.share import download
from kconn.ui.shell import page_file
from kconn.ui.solving import progress_shown, timed_solution, yardstick_of
from kconn.ui.widgets import chart, palette, plain
from kconn.ui.workspace import Workspace

_FAMILIES = ("plane", "clusters", "sparse", "random", "requirements", "asymmetric", "digraph")


def show(space: Workspace) -> None:
    show_in_address(query_of(space))
    with toolbar.row():
        parts = ("On this graph", "Experiment")
        part = st.segmented_control("Part", parts, default=parts[0], required=True, label_visibility="collapsed")
        if part == parts[0]:
            toolbar.choose_graph(space)
            toolbar.choose_k(space)
            toolbar.choose_root(space)
            toolbar.explain_algorithms(space)
            toolbar.choose_options(space)
    try:
        _side_by_side(space) if part == parts[0] else _experiment()
    except InfeasibleError as error:
        toolbar.show_infeasible(space, error)


def _side_by_side(space: Workspace) -> None:
    require_feasible(space.problem)
    names = [entry.name for entry in applicable(space.problem)]
    with progress_shown(("compare", space.loaded.digest, space.settings)):
        runs = [timed_solution(space.loaded, replace(space.settings, algorithm=name)) for name in names]
        stick = sharpened(yardstick_of(space.loaded, space.settings), runs[-1][0])
    best = runs[-1][0]  # the exact solver's
    for column, found, link, label in zip(
        st.columns(2, gap="large"),
        (against_the_union(runs), against_the_clock(runs)),
        (CHEAPER_THAN_UNION, SLOW_OPTIMUM),
        ("See a graph where the union loses", "See a graph where the optimum is slow"),
        strict=True,
    ):
        if found:
            with column.container(gap=None):
                st.markdown(plain(found[0]))
                if found[1] and link != space.loaded.source:
                    st.button(
                        label, type="tertiary", icon=":material/arrow_forward:", on_click=_open, args=(space, link)
                    )
    alike: dict[frozenset[Edge], list[Timed]] = {}
    for timed in sorted(runs, key=lambda timed: (timed[0] is not best, timed[0].cost)):
        alike.setdefault(timed[0].edges, []).append(timed)
    groups = list(alike.values())
    across = 4 if len(groups) in (4, 7, 8) else 3
    for first in range(0, len(groups), across):
        for column, group in zip(st.columns(across, border=True), groups[first : first + across], strict=False):
            with column.container(gap=None):
                _card(space, group, best, stick)


def _open(space: Workspace, link: Query) -> None:
    space.open(graph_from(link), link)


def _card(space: Workspace, group: list[Timed], best: Solution, stick: Yardstick) -> None:
    """One network, with every algorithm that found it."""
    run = group[0][0]
    if run is not best:
        standing = f"{stick.ratio_text(run.cost).replace('≤', 'at most')} × the optimum" if stick.value else str(stick)
    else:
        standing = "the optimum" if stick.optimal else f"the best found in time; {stick}"
    st.markdown(f"##### Cost {number(run.cost)}: {standing}", anchors=False)
    meanings = (("stressed", "not in the optimum" if stick.optimal else "not in the best found"),)
    marks = replace(
        rooted(Moment(run, 0)), stressed=tuple(sorted(run.edges - best.edges)), prices=False, meanings=meanings
    )
    show_figure(
        f"compare {run.algorithm.name}",
        figure_of(compose(run.problem, run.edges, marks, space.loaded.layout, small=True), "svg"),
        "svg",
    )
    for each, seconds in group:
        name = each.algorithm.name
        if st.button(f"**{each.algorithm.title}**", key=f"open {name}", type="tertiary", icon=":material/play_circle:"):
            space.change(algorithm=name)
            st.switch_page(page_file("Walkthrough"))
        st.markdown(f"Guarantee: {ratio(each.guarantee)}. " * (each is not best) + f"Time: {duration(seconds)}.")


def _experiment() -> None:
    left, right = st.columns([30, 70], gap="large")
    with left:
        kind = st.selectbox("Graphs", _FAMILIES, format_func=lambda kind: GENERATORS[kind].title)
        axis = st.radio("Vary", ("k", "n"), horizontal=True)
        if axis == "k":
            low, high = st.slider("k", 1, 9, (2, 6))
            sizes, ks = [st.slider("Nodes, n", 10, 60, 16)], list(range(low, high + 1))
        else:
            low, high = st.slider("Nodes, n", 10, 60, (10, 30), step=5)
            sizes, ks = list(range(low, high + 1, 5)), [st.slider("k", 1, 9, 4)]
        with st.container(horizontal=True):
            graphs, seed = (
                st.number_input("Graphs per point", 1, 50, 3),
                st.number_input("First seed", 0, 10**6, 0),
            )
        polish = st.toggle("Polish the results")
        start = st.button("Run the experiment", type="primary")
    with right:
        if start:
            rows: list[Measurement] = []
            st.session_state.pop("cancelled", None)
            fixed = f"n = {sizes[0]}" if axis == "k" else f"k = {ks[0]}"
            setting = f"{GENERATORS[kind].title}, {fixed}, {count(graphs, 'graph')} per point from seed {seed}"
            # The rows are filled as it goes, so that a cancelled run keeps them.
            st.session_state.experiment = axis, setting + ", polished" * polish, rows
            with progress_shown("experiment"):
                for row in experiment(kind, sizes, ks, range(seed, seed + graphs), polish):
                    rows.append(row)
        if st.session_state.get("cancelled") == "experiment":
            st.info("Cancelled. Whatever was measured until then is kept.")
        axis, setting, rows = st.session_state.get("experiment", (axis, "", []))
        if rows:
            st.markdown(f"**{setting}**")
            _findings(axis, rows)
        else:
            st.info(
                "How far apart are the proofs and real life? Choose the graphs on the left, and run the experiment."
            )


def _findings(axis: str, rows: list[Measurement]) -> None:
    def curves(field: str) -> dict[str, Curve]:
        values: dict[str, dict[int, list[float]]] = defaultdict(lambda: defaultdict(list))
        for row in rows:
            values[ALGORITHMS[row.algorithm].title][getattr(row, axis)].append(getattr(row, field))
        return {name: (list(points), [mean(some) for some in points.values()]) for name, points in values.items()}

    figure = ratio_chart(axis, curves("guarantee"), curves("ratio"), palette(), height=470)
    chart(figure, f"Mean real ratio and proven guarantee of each algorithm, against {axis}")
    bounded = sum(not row.reference_is_optimum for row in rows)
    note = f" In {bounded} the optimum took too long, so a lower bound stands in for it." * bool(bounded)
    st.markdown(f"**Solid:** the mean real ratio. **Dashed:** the proven guarantee. {len(rows)} runs.{note}")
    header = [field.name for field in fields(Measurement)]
    download(
        "All runs (CSV)",
        lambda: table_csv(header, [astuple(row) for row in rows]),
        "experiment.csv",
        "text/csv",
    )
