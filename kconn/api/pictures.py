"""Pictures and exports. Teaching and drawing are imported only when one is asked for."""

import warnings
from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING, Any

import networkx as nx

from kconn.api.graphs import GRAPH_SUFFIXES, FileName, save, suffix_of, write_graph
from kconn.api.solving import Result, solution_of
from kconn.model.errors import InputError

if TYPE_CHECKING:
    from kconn.slides.deck import Deck

Nodes = Iterable[Hashable]


class FontWarning(UserWarning):
    """The file was written, with boxes for letters that no font has."""


def draw(
    subject: Result | nx.Graph,
    step: int | None = None,
    *,
    why: int | str | None = None,
    how: int | str | None = None,
    sets: Iterable[Nodes] | None = None,
    cover: Nodes | None = None,
    paths: Iterable[Nodes] | None = None,
    renderer: str = "plotly",
) -> Any:
    """A plotly ``Figure``, or a pyvis ``Network`` with ``renderer="pyvis"``.

    Of a result: the picture of a step, by default the last, or of a slide of its Why or How. They count as in links.
    Of a graph: its edges, with ``sets`` outlined, the nodes of ``cover`` marked, and ``paths`` numbered.
    """
    from kconn.api import showing

    if not isinstance(renderer, str) or renderer not in showing.RENDERERS:
        raise InputError(f"renderer must be 'plotly' or 'pyvis', not {renderer!r}.")
    if isinstance(subject, Result):
        _refuse({"sets": sets, "cover": cover, "paths": paths}, "is for a graph, such as result.graph, not a result")
        picture = showing.step_picture(subject, step, why, how)
    elif isinstance(subject, nx.Graph):
        _refuse({"step": step, "why": why, "how": how}, "is for a result of kconn.solve, and this is a graph")
        picture = showing.graph_picture(subject, sets, cover, paths)
    else:
        raise InputError(f"draw takes a Result or a networkx graph, not {type(subject).__name__}.")
    return showing.RENDERERS[renderer](picture)


def export(
    result: Result,
    path: FileName,
    step: int | None = None,
    *,
    why: int | str | None = None,
    how: int | str | None = None,
    tracks: bool = False,
) -> None:
    """Write the format that the name ends in.

    .svg, .png, .tex: the picture that ``draw`` gives. .pdf, .gif, .html: the walkthrough; with ``why`` or ``how``,
    that side track; with ``tracks``, every side track too. .json, .graphml, .csv, .xlsx: the resulting network.
    """
    from kconn.api import showing

    suffix = export_suffix(path)
    showing.place_in(len(solution_of(result).steps), step, why, how)
    if suffix in GRAPH_SUFFIXES:
        _refuse({"why": why, "how": how, "tracks": tracks or None}, f"is for slides, and .{suffix} holds the network")
        write_graph(result.graph, path)
    else:
        export_deck(showing.walkthrough_of(result), path, step, why=why, how=how, tracks=tracks)


def export_suffix(path: FileName) -> str:
    from kconn.slides.export import FORMATS

    return suffix_of(path, [*FORMATS, *GRAPH_SUFFIXES])


def export_deck(
    deck: "Deck",
    path: FileName,
    step: int | None = None,
    *,
    why: int | str | None = None,
    how: int | str | None = None,
    tracks: bool = False,
) -> None:
    from kconn.api.showing import place_in
    from kconn.slides.export import FORMATS, Selection

    suffix = suffix_of(path, FORMATS)
    if tracks and not FORMATS[suffix].tracks:
        raise InputError(f"Only .pdf and .html can hold all side tracks. For .{suffix}, name one with why or how.")
    holder, index = deck.around(*place_in(len(deck.entries), step, why, how))
    written = FORMATS[suffix].write(holder, Selection(index, tracks=bool(tracks)))
    save(path, written.data)
    if written.warning:
        warnings.warn(written.warning, FontWarning, stacklevel=3)


def _refuse(arguments: dict[str, object], reason: str) -> None:
    for name, value in arguments.items():
        if value is not None:
            raise InputError(f"{name} {reason}. Leave it out.")
