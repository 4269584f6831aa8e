"""All cores and tight sets of one level, on the graph and as a containment diagram."""

import streamlit as st

from kconn.connectivity.covers import crosses
from kconn.drawing.charts import containment_chart
from kconn.drawing.figures import Json
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.model.text import count
from kconn.ui.explorer.bench import Bench, cores_of, tight_sets_of
from kconn.ui.widgets import bound, chart, palette

_DRAWN, _CHARTED, _LISTED = 12, 60, 2000
_ALL: NodeSet = frozenset()


def show(bench: Bench) -> None:
    l, judge = bench.level(), bench.judge
    cores, tight = cores_of(bench.network, l), tight_sets_of(bench.network, l)
    are_cores = set(cores.sets)
    sets = [*cores.sets, *(nodes for nodes in tight.sets if nodes not in are_cores)][:_LISTED]
    chosen = bench.nodes("browsed") if bench.nodes("browsed") in sets else _ALL

    def clicked(click: Json) -> None:
        """Go through the sets that hold the node."""
        holding = [nodes for nodes in sets if click.get("node") in nodes] + [_ALL]
        bench.keep("browsed")(holding[(holding.index(chosen) + 1) % len(holding) if chosen in holding else 0])

    def title(place: int) -> str:
        if place < 0:
            return "All cores" if len(cores.sets) <= _DRAWN else f"The {_DRAWN} smallest cores"
        return f"{'Core' if sets[place] in are_cores else 'Tight'} {judge.braces(sets[place])} · {place + 1}"

    marks = Marks(split=bench.network.split(chosen)) if chosen else Marks(sets=cores.sets[:_DRAWN])
    with bench.beside(marks, clicked):
        with st.container(horizontal=True):
            bench.choose_level()
            keywords = bound(
                "browsed",
                sets.index(chosen) if chosen else -1,
                lambda place: bench.keep("browsed")([*sets, _ALL][place]),
            )
            st.selectbox("Set", range(-1, len(sets)), format_func=title, label_visibility="collapsed", **keywords)
        st.markdown(
            f"**{'At least ' * (not tight.complete)}{count(len(tight.sets), 'tight set')}**, each "
            f"with exactly {count(l, judge.neighbour)}. "
            f"**{'At least ' * (not cores.complete)}{count(len(cores.sets), 'core')}**: those with no "
            "smaller one inside. Two sets *cross* if they "
            "overlap and neither holds the other. Click a node to go through its sets."
        )
        if not tight.complete:
            both = "These lists are" if not cores.complete else "The cores are all there, but the list of tight sets is"
            st.warning(f"{both} cut short: the search stopped at its budget.")
        if chosen:
            st.caption(f"This set crosses {count(sum(crosses(chosen, other) for other in sets), 'other')}.")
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
