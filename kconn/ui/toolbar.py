"""The row of choices above a picture: graph, k, algorithm, options and renderer."""

import itertools

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from kconn.algorithms.catalogue import ALGORITHMS, Algorithm, best_for
from kconn.drawing.marks import Marks
from kconn.graphs.samples import samples
from kconn.graphs.settings import EXACT_SECONDS, Settings
from kconn.graphs.task import metric_closure
from kconn.model.errors import InfeasibleError, KconnError
from kconn.model.problem import Problem
from kconn.model.text import count, ratio
from kconn.ui.canvas import show_network
from kconn.ui.shared import remembered
from kconn.ui.widgets import bound, plain
from kconn.ui.workspace import RENDERERS, Workspace


def row(key: str = "") -> DeltaGenerator:
    """A row of controls. On a phone, all but the first fold away behind "Settings"."""
    container = st.container(horizontal=True, vertical_alignment="center", key=f"toolbar{key}")
    container.html('<details class="kc-fold"><summary>Settings</summary></details>', width="content")
    return container


def choose_graph(space: Workspace) -> None:
    own = space.own()

    def store(key: str) -> None:
        if key in own:
            space.reopen(own[key])
        else:
            space.open_sample(key)

    current = space.loaded.sample or space.loaded.key
    names = {key: version.loaded.name for key, version in own.items()}
    if not space.loaded.sample:
        names.setdefault(current, space.loaded.name)
    # Streamlit tells options apart by their text, and an edited sample keeps its title.
    titles: dict[str, str] = {}
    for key, name in names.items():
        numbered = (f"Yours: {name}" + f" ({number})" * (number > 1) for number in itertools.count(1))
        titles[key] = next(title for title in numbered if title not in titles.values())
    titles |= {sample.key: sample.title for sample in samples().values()}
    keywords = bound("sample", current, store)
    st.selectbox("Graph", titles, format_func=titles.__getitem__, label_visibility="collapsed", width=235, **keywords)


def choose_k(space: Workspace) -> None:
    k, fixed = space.problem.k, bool(space.loaded.requirements)
    st.selectbox(
        "k, the number of disjoint paths",
        sorted({*range(1, min(len(space.graph), 21)), k}),
        format_func=lambda k: f"k = {k}",
        label_visibility="collapsed",
        width=100,
        disabled=fixed,
        **bound("k", k, lambda k: space.change(k=k)),
    )


def choose_renderer(space: Workspace) -> None:
    def store(renderer: str) -> None:
        space.renderer = renderer
        space.store.put("renderer", renderer, "Your choice of renderer")

    keywords = bound("renderer", space.renderer, store)
    with st.popover("View"):
        st.segmented_control("Draw the pictures with", RENDERERS, required=True, **keywords)
        st.caption("Both show the same. With pyvis you can also drag the nodes of a walkthrough.")


def objections(space: Workspace) -> dict[str, str | None]:
    """For each algorithm, why it does not apply. Choosing one sets or clears the root, so the root is no reason."""

    def find() -> dict[str, str | None]:
        found = {name: entry.objection(space.loaded.problem(space.settings.k)) for name, entry in ALGORITHMS.items()}
        return found if space.loaded.requirements else found | {"outconnected": None}

    return remembered(("objections", space.loaded.digest, space.settings.k), find)


def _changes_problem(space: Workspace, name: str) -> bool:
    """Whether choosing this algorithm adds a root, or takes it away."""
    if space.loaded.requirements or name in ("auto", "exact"):
        return False
    return (name == "outconnected") == (space.settings.root is None)


def choose_algorithm(space: Workspace) -> None:
    reasons, settings = objections(space), space.settings
    other = " (another problem)" if settings.root is None else " (without the root)"
    titles = {"auto": f"Best guarantee: {best_for(space.problem).title}"}
    for name in sorted(ALGORITHMS, key=lambda name: (bool(reasons[name]), _changes_problem(space, name))):
        remark = " (does not apply)" if reasons[name] else other * _changes_problem(space, name)
        titles[name] = ALGORITHMS[name].title + remark

    def store(name: str) -> None:
        root = space.settings.root
        if _changes_problem(space, name):
            root = next(iter(space.graph), None) if root is None else None
        space.change(algorithm=name, root=root)

    keywords = bound("algorithm", settings.algorithm, store)
    st.selectbox(
        "Algorithm",
        titles,
        format_func=titles.__getitem__,
        label_visibility="collapsed",
        width=255,
        **keywords,
    )
    choose_root(space)


def choose_root(space: Workspace) -> None:
    """Shown only while the problem has a root."""

    def store(place: int) -> None:
        if place < len(names):
            space.change(root=names[place])
        else:
            algorithm = space.settings.algorithm
            space.change(root=None, algorithm="auto" if algorithm == "outconnected" else algorithm)

    names = list(space.graph)
    if space.settings.root is not None:
        titles = [*(f"root {name}" for name in names), "no root"]
        keywords = bound("root", names.index(space.settings.root), store)
        st.selectbox(
            "Root",
            range(len(titles)),
            format_func=titles.__getitem__,
            label_visibility="collapsed",
            width=130,
            **keywords,
        )


def choose_options(space: Workspace) -> None:
    settings, seed = space.settings, space.settings.random_seed
    with st.popover("Options"):
        keywords = bound("polish", settings.polish, lambda on: space.change(polish=on))
        st.toggle("Polish the result (our addition to the paper)", **keywords)
        keywords = bound("random", seed is not None, lambda on: space.change(random_seed=0 if on else None))
        st.toggle("Try a few random roots instead of all", help="The paper's ROCSA in place of its OCSA", **keywords)
        if seed is not None:
            st.caption("Where an algorithm searches for a root, its guarantee then holds only with high probability.")
            st.number_input(
                "Seed",
                0,
                10**9 - 1,
                **bound("random seed", seed, lambda seed: space.change(random_seed=seed)),
            )


def explain_algorithms(space: Workspace) -> None:
    reasons, k, root = objections(space), space.problem.k, space.settings.root

    def table(names: list[str], problem: Problem) -> None:
        lines = []
        for name in sorted(names, key=lambda name: bool(reasons[name])):
            verdict = plain(reasons[name] or _promise(ALGORITHMS[name], problem, space.settings))
            lines.append(f"| {'✕' if reasons[name] else '✓'} | **{ALGORITHMS[name].title}** | {verdict} |")
        st.markdown("\n".join(["| | Algorithm | Cost, or why not |", "|-|-|-|", *lines]))

    with st.popover("What applies?"):
        table([name for name in ALGORITHMS if not _changes_problem(space, name)], space.problem)
        if others := [name for name in ALGORITHMS if _changes_problem(space, name)]:
            ends = "from one root to every other node" if root is None else "for every pair of nodes, with no root"
            st.markdown(f"**Another problem**, with an optimum of its own: {count(k, 'disjoint path')} {ends}.")
            table(others, space.loaded.problem(k, next(iter(space.graph)) if root is None else None))
        offer_closure(space, "closure in list")


def _promise(algorithm: Algorithm, problem: Problem, settings: Settings) -> str:
    if problem.k >= problem.n:
        return f"needs k < {problem.n}, the number of nodes"
    if algorithm.name == "exact":
        return f"the optimum, or the best that it finds in {EXACT_SECONDS:g} seconds"
    by_chance = settings.random_seed is not None and algorithm.searches_roots and problem.k > 1
    return f"at most {ratio(algorithm.guarantee(problem))} × optimum" + ", with high probability" * by_chance


def offer_closure(space: Workspace, key: str) -> None:
    if any(reason and reason.startswith("needs metric") for reason in objections(space).values()):
        st.markdown(
            "The **metric closure** joins every pair at the cost of its cheapest path. That changes the problem: "
            "a bought edge may then stand for a route through other nodes, which their failure would cut."
        )
        if st.button("Replace the costs by their metric closure", key=key):
            try:
                space.open(metric_closure(space.document()))
            except KconnError as error:
                st.error(plain(str(error)))
            else:
                st.rerun()


def show_infeasible(space: Workspace, error: InfeasibleError) -> None:
    """Draw the separator, and offer the largest k that works."""
    problem = space.problem
    index = {node: place for place, node in enumerate(problem.nodes)}
    left, right = st.columns([62, 38])
    with left:
        failed, side = (frozenset(index[node] for node in nodes) for nodes in (error.separator, error.side))
        marks = Marks(failed=failed, split=problem.whole.split(side) if side else None, offers=True)
        show_network("infeasible", problem, space.loaded.layout, problem.base, marks, space.renderer)
    with right, st.container(key="side"):
        st.subheader(f"No network here reaches k = {problem.k}", anchor=False)
        st.warning(plain(str(error)))
        if error.connectivity and not problem.requirements:
            label = f"Use k = {error.connectivity}, the largest that works"
            st.button(label, type="primary", on_click=space.change, kwargs={"k": error.connectivity})
        st.page_link("pages/Graph.py", label="Edit the graph", icon=":material/edit:", query_params={"tab": "Edit"})
