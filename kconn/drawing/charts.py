"""Plots that are not pictures of the graph: containment, incidence, and ratios."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations

import networkx as nx
import plotly.graph_objects as go

from kconn.connectivity.covers import crosses
from kconn.drawing.palette import Palette, series
from kconn.drawing.plotly_view import plotly_text
from kconn.model.basics import NodeSet
from kconn.model.words import Words

_SYMBOLS = ("circle", "square", "diamond", "triangle-up", "cross", "x", "star")

Curve = tuple[Sequence[float], Sequence[float]]


def _figure(height: int) -> go.Figure:
    legend = {"orientation": "h", "y": 1.0, "yanchor": "bottom", "font": {"size": 14}}
    margin = {"l": 0, "r": 0, "t": 30, "b": 0}
    axis = {"fixedrange": True, "tickfont": {"size": 14}, "title": {"font": {"size": 15}}}
    return go.Figure(layout={"height": height, "margin": margin, "legend": legend, "xaxis": axis, "yaxis": axis})


def containment_chart(
    words: Words, sets: Sequence[NodeSet], cores: Sequence[NodeSet], chosen: NodeSet, palette: Palette
) -> go.Figure:
    """Larger sets stand higher. A line joins a set to the next larger ones that hold it."""
    sizes = sorted({len(nodes) for nodes in sets})
    rows = [sorted((i for i, x in enumerate(sets) if len(x) == size), key=lambda i: sorted(sets[i])) for size in sizes]
    place = {i: ((column + 0.5) / len(row), height) for height, row in enumerate(rows) for column, i in enumerate(row)}
    order = nx.DiGraph((i, j) for i, x in enumerate(sets) for j, y in enumerate(sets) if x < y)
    crossing = [(i, j) for (i, x), (j, y) in combinations(enumerate(sets), 2) if crosses(x, y)]
    label = "crosses"
    if len(crossing) > 14:
        crossing, label = ([(i, j) for i, j in crossing if chosen in (sets[i], sets[j])], "crosses the chosen set")
    figure = _figure(300)
    for name, pairs, colour, dash, sag in (
        ("contains", nx.transitive_reduction(order).edges, "quiet", "solid", 0),
        (label, crossing, "red", "dot", 0.3),  # sagging, so as to miss the sets in between
    ):
        ends = [(place[i], place[j]) for i, j in pairs]
        x = [value for p, q in ends for value in (p[0], (p[0] + q[0]) / 2, q[0], None)]
        y = [value for p, q in ends for value in (p[1], (p[1] + q[1]) / 2 - sag, q[1], None)]
        line = {"color": palette[colour], "dash": dash, "shape": "spline"}
        figure.add_scatter(x=x, y=y, mode="lines", name=name, line=line, hoverinfo="skip")
    for name, is_core, symbol, colour in (("core", True, "diamond", "blue"), ("tight set", False, "circle", "muted")):
        own = [i for i, nodes in enumerate(sets) if (nodes in cores) == is_core]
        names = [plotly_text(words.braces(sets[i])) for i in own]
        picked = [sets[i] == chosen for i in own]
        figure.add_scatter(
            x=[place[i][0] for i in own],
            y=[place[i][1] for i in own],
            customdata=[[i] for i in own],
            mode="markers+text",
            name=name,
            text=[text if len(text) * len(rows[place[i][1]]) < 60 else "" for i, text in zip(own, names, strict=True)],
            textposition="top center",
            textfont={"size": 14, "color": palette["ink"]},
            hovertext=names,
            hoverinfo="text",
            unselected={"marker": {"opacity": 1}},
            marker={
                "symbol": symbol,
                "size": [20 if mine else 13 for mine in picked],
                "color": palette[colour],
                "line": {"color": palette["yellow"], "width": [4 * mine for mine in picked]},
            },
        )
    figure.update_xaxes(visible=False, range=[0, 1])
    figure.update_yaxes(title="nodes in the set", tickvals=list(range(len(sizes))), ticktext=sizes)
    return figure.update_yaxes(range=[-0.5, len(sizes) - 0.3], showgrid=False, zeroline=False)


def incidence_chart(words: Words, family: Sequence[NodeSet], cover: NodeSet, palette: Palette) -> go.Figure:
    """A row for each core and a column for each node: choose columns so that every row has a chosen mark."""
    columns = _columns(family)
    figure = _figure(min(110 + 30 * len(family), 420))
    for name, chosen, symbol, colour in (
        ("in the core", False, "circle-open", "muted"),
        ("in the core and in your cover", True, "diamond", "green"),
    ):
        cells = [
            (x, y)
            for y, core in enumerate(family)
            for x, nodes in enumerate(columns)
            if nodes[0] in core and cover.isdisjoint(nodes) != chosen
        ]
        marker = {
            "symbol": symbol,
            "size": 15 if len(columns) < 25 else 7,
            "color": palette[colour],
            "line": {"width": 2},
        }
        x, y = [cell[0] for cell in cells], [cell[1] for cell in cells]
        figure.add_scatter(x=x, y=y, mode="markers", name=name, marker=marker, hoverinfo="skip", showlegend=True)
    rows = [f"core {place} {'✓' if core & cover else 'missed'}" for place, core in enumerate(family, 1)]
    heads = [words.name(first) + f" (+{len(more)} more)" * bool(more) for first, *more in columns]
    figure.update_xaxes(
        tickvals=list(range(len(heads))),
        ticktext=list(map(plotly_text, heads)),
        range=[-0.5, len(heads) - 0.5],
        zeroline=False,
    )
    return figure.update_yaxes(
        tickvals=list(range(len(rows))), ticktext=rows, range=[len(rows) - 0.5, -0.5], zeroline=False
    )


def _columns(family: Sequence[NodeSet]) -> list[list[int]]:
    """Where there are many nodes, those that lie in the very same cores share a column."""
    nodes = sorted(frozenset().union(*family))
    alike: dict[object, list[int]] = {}
    for node in nodes:
        alike.setdefault(node if len(nodes) <= 18 else tuple(node in core for core in family), []).append(node)
    return list(alike.values())


def ratio_chart(
    axis: str, proven: Mapping[str, Curve], real: Mapping[str, Curve], palette: Palette, height: int = 420
) -> go.Figure:
    """One colour and symbol for each algorithm. With real ratios beside them, guarantees are dashed."""
    figure = _figure(height)
    for index, name in enumerate(proven):
        colour, symbol = palette[series(index)], _SYMBOLS[index % len(_SYMBOLS)]
        for curves, measured in ((proven, False), (real, True)):
            if name in curves:
                solid = measured or not real
                figure.add_scatter(
                    x=curves[name][0],
                    y=curves[name][1],
                    name=name if solid else f"{name}, proven",
                    legendgroup=name,
                    showlegend=solid,
                    mode="lines+markers",
                    line={"color": colour, "dash": "solid" if solid else "dash"},
                    marker={"symbol": symbol + "-open" * (not solid), "size": 9},
                )
    ticks = sorted({x for xs, _ in proven.values() for x in xs})
    figure.update_xaxes(title=axis, tickvals=ticks)
    span = [-0.02, math.log10(max(y for _, ys in proven.values() for y in ys)) + 0.05]
    return figure.update_yaxes(
        title="cost ÷ optimum", type="log", range=span, tickvals=[1, 1.25, 1.5, 2, 3, 4, 6, 8, 12, 16, 24]
    )
