"""Generating a graph from a seed."""

import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.formats.reading.limits import MAX_NODES
from kconn.graphs.generators import GENERATORS, generate
from kconn.graphs.links import generated_source
from kconn.model.errors import KconnError
from kconn.model.progress import report
from kconn.model.text import count, listed
from kconn.teaching.instructive import find_instructive
from kconn.ui.graph_page.summary import show_graph
from kconn.ui.waiting import progress_shown
from kconn.ui.widgets import bound, plain
from kconn.ui.workspace import Workspace


def show(space: Workspace) -> None:
    recipe = st.session_state.setdefault(
        "recipe", {"kind": "plane", "n": 14, "k": 4, "seed": 1, "algorithm": "k-approx"}
    )

    def field(name: str) -> dict:
        return bound(f"recipe {name}", recipe[name], lambda value: recipe.update({name: value}))

    def make(seed: int) -> None:
        recipe["seed"] = seed
        arguments = recipe["kind"], recipe["n"], recipe["k"], seed
        report(0.0, "Generating the graph")
        take = space.edit if "generate" in space.loaded.recipe else space.open  # trying seeds lists only the last
        take(generate(*arguments), generated_source(*arguments))
        remarks, problem = st.session_state.setdefault("remarks", []), space.problem
        if problem.n != recipe["n"]:
            remarks.append(f"This family has no graph on {recipe['n']} nodes, so this one has {problem.n}.")
        if problem.k != recipe["k"]:
            remarks.append(f"This graph cannot reach k = {recipe['k']}, so k is {problem.k}.")
        chosen = ALGORITHMS.get(recipe["algorithm"])
        if chosen and (objection := chosen.objection(problem)):
            remarks.append(f"“{chosen.title}” {objection}, so the best guarantee is used instead.")
        elif chosen:
            space.change(algorithm=chosen.name)

    left, right = st.columns([42, 58], gap="large")
    with left:
        st.selectbox("Kind", GENERATORS, format_func=lambda kind: GENERATORS[kind].title, **field("kind"))
        with st.container(horizontal=True):
            st.number_input("Nodes", 4, MAX_NODES, **field("n"))
            st.number_input("k", 1, 20, **field("k"))
            st.number_input("Seed", 0, 10**8, **field("seed"))
        names = ["auto", *(name for name in ALGORITHMS if name != "outconnected")]
        titles = {"auto": "Best guarantee"} | {name: entry.title for name, entry in ALGORITHMS.items()}
        st.selectbox("For the algorithm", names, format_func=titles.__getitem__, **field("algorithm"))
        with st.container(horizontal=True):
            plainly = st.button("Generate", type="primary")
            search = st.button("Find me an instructive one", icon=":material/search:")
        st.caption(
            "A random graph often leaves the later phases nothing to do. The search tries further seeds, "
            "looking for one with work in every phase."
        )
        if plainly:
            make(recipe["seed"])
        if search and (seed := _search(recipe)) is not None:
            make(seed)
            st.rerun()
        if remarks := st.session_state.pop("remarks", None):
            st.info(plain(" ".join(remarks)))
    with right:
        show_graph(space)


def _search(recipe: dict) -> int | None:
    st.session_state.pop("cancelled", None)
    try:
        with progress_shown("instructive"):
            find = find_instructive(recipe["kind"], recipe["n"], recipe["k"], recipe["algorithm"], recipe["seed"] + 1)
    except KconnError as error:
        st.error(plain(str(error)))
        return None
    found = (
        f"None of {count(find.tried, 'seed')} had work in every phase. Seed {find.seed} came closest, with none in "
        f"{listed(find.idle)}. Another kind or a larger k may do better."
        if find.idle
        else f"Seed {find.seed} has work in every phase ({count(find.tried, 'seed')} tried)."
    )
    st.session_state.remarks = [found]
    return find.seed
