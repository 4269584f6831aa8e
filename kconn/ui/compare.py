"""The Compare page: every algorithm on the current graph, and experiments on generated ones."""

from collections import defaultdict
from dataclasses import astuple, fields, replace
from statistics import mean

import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS, applicable
from kconn.connectivity.feasibility import require_feasible
from kconn.drawing.charts import Curve, ratio_chart
from kconn.formats.write import table_csv
from kconn.graphs.generators import GENERATORS
from kconn.model.errors import InfeasibleError
from kconn.model.text import count, number, ratio
from kconn.teaching.experiment import Measurement, experiment
from kconn.teaching.moment import Moment
from kconn.teaching.phases.framing import rooted
from kconn.teaching.yardstick import sharpened
from kconn.ui import toolbar
from kconn.ui.address import query_of, show_in_address
from kconn.ui.canvas import show_network
from kconn.ui.share import download
from kconn.ui.shell import page_file
from kconn.ui.solving import progress_shown, timed_solution, yardstick_of
from kconn.ui.widgets import chart, palette
from kconn.ui.workspace import Workspace

_FAMILIES = ("plane", "clusters", "sparse", "random", "requirements", "asymmetric", "digraph")


def show(space: Workspace) -> None:
    show_in_address(query_of(space))
    with st.container(horizontal=True, vertical_alignment="center"):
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
    against = "the optimum" if stick.optimal else "the best network found; ratios are against a lower bound"
    built = " Blue ones are bought too; grey ones were built already." * bool(space.problem.base)
    st.markdown(f"**{stick}.** Orange edges are not in {against}.{built}")
    runs.sort(key=lambda run: (run[0] is not best, run[0].cost))
    for first in range(0, len(runs), 4):
        for column, (run, seconds) in zip(st.columns(max(min(len(runs), 4), 3)), runs[first : first + 4], strict=False):
            with column.container(border=True, gap=None):
                name = run.algorithm.name
                title = "Best found in time" if run is best and not stick.optimal else ALGORITHMS[name].title
                if st.button(f"**{title}**", key=f"open {name}", type="tertiary", icon=":material/play_circle:"):
                    space.change(algorithm=name)
                    st.switch_page(page_file("Walkthrough"))
                marks = replace(rooted(Moment(run, 0)), stressed=tuple(sorted(run.edges - best.edges)), prices=False)
                show_network(f"compare {name}", run.problem, space.loaded.layout, run.edges, marks, "svg", legend=False)
                st.markdown(
                    f"cost **{number(run.cost)}** · real ratio **{stick.ratio_text(run.cost)}**  \n"
                    f"guarantee {ratio(run.guarantee)} · {seconds * 1000:,.0f} ms"
                )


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
