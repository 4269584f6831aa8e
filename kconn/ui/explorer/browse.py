"""All cores and tight sets of one level, on the graph and as a containment diagram."""

import streamlit as st

from kconn.drawing.charts import containment_chart
from kconn.drawing.figures import Json
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.teaching.exploring.sets import Census
from kconn.ui.explorer.bench import DRAWN, Bench, cores_of, tight_sets_of
from kconn.ui.widgets import bound, chart, palette

_CHARTED = 60
_ALL: NodeSet = frozenset()


def show(bench: Bench) -> None:
    l, judge = bench.level(), bench.judge
    census = Census(judge, l, cores_of(bench.network, l), tight_sets_of(bench.network, l))
    cores, sets, are_cores = census.cores, census.sets, set(census.cores.sets)
    chosen = bench.nodes("browsed") if bench.nodes("browsed") in sets else _ALL

    def clicked(click: Json) -> None:
        """Go through the sets that hold the node."""
        holding = [nodes for nodes in sets if click.get("node") in nodes] + [_ALL]
        bench.keep("browsed")(holding[(holding.index(chosen) + 1) % len(holding) if chosen in holding else 0])

    def title(place: int) -> str:
        if place < 0:
            return census.overview(DRAWN)
        return f"{'Core' if sets[place] in are_cores else 'Tight'} {judge.braces(sets[place])} · {place + 1}"

    marks = Marks(split=bench.network.split(chosen)) if chosen else Marks(sets=cores.sets[:DRAWN])
    with bench.beside(marks, clicked):
        st.markdown(
            f"**{census.summary()}** "
            + "Two sets *cross* if they overlap and neither holds the other. Click a node to go through its sets."
            * bool(sets)
        )
        if shortfall := census.shortfall():
            st.warning(shortfall)
        place = sets.index(chosen) if chosen else -1
        keywords = bound("browsed", place, lambda place: bench.keep("browsed")([*sets, _ALL][place]))
        st.selectbox("Set", range(-1, len(sets)), format_func=title, label_visibility="collapsed", **keywords)
        if chosen:
            st.caption(census.crossings(chosen))
        if sets:
            _diagram(bench, sets, cores.sets, chosen)


def _diagram(bench: Bench, sets: list[NodeSet], cores: tuple[NodeSet, ...], chosen: NodeSet) -> None:
    shown = sets[:_CHARTED]
    if chosen and chosen not in shown:
        shown[-1] = chosen

    def selected() -> None:
        for point in st.session_state.diagram.selection.points[:1]:
            if "customdata" in point:
                bench.keep("browsed")(shown[point["customdata"][0]])

    figure = containment_chart(bench.judge, shown, cores, chosen, palette())
    chart(
        figure,
        "Which tight sets contain or cross which",
        key="diagram",
        on_select=selected,
        selection_mode="points",
    )
    if len(shown) < len(sets):
        st.caption(f"The diagram shows {len(shown)} of the sets.")
