"""From marks to a picture: plain, in the cut view, or two side by side."""

from dataclasses import replace

from kconn.drawing.captions import Caption, extent
from kconn.drawing.cut_view import MOST_CLUSTERS, cut_view
from kconn.drawing.layout import HEIGHT, WIDTH, Layout
from kconn.drawing.marks import Marks
from kconn.drawing.picture import Picture, Stroke, picture_of
from kconn.drawing.scene import Scene, across_the_cut, scene_of
from kconn.model.basics import Edge
from kconn.model.problem import Problem

Half = tuple[frozenset[Edge], Marks]


def has_cut_view(marks: Marks) -> bool:
    """A split has one. So have a few disjoint sets, if the marks ask for it."""
    if marks.split or marks.second:
        return True
    sets = [nodes for nodes in marks.sets if nodes]
    return marks.cut and 0 < len(sets) <= MOST_CLUSTERS and sum(map(len, sets)) == len(frozenset().union(*sets))


def compose(
    problem: Problem, edges: frozenset[Edge], marks: Marks, layout: Layout, cut: bool | None = None, small: bool = False
) -> Picture:
    """``cut`` overrules ``marks.cut``, where there is a cut view. ``small`` suits a picture about 400 pixels wide."""
    scene = scene_of(problem, edges, marks)
    layout = _prepared(layout, small, scene)
    if (marks.cut if cut is None else cut) and has_cut_view(marks):
        return picture_of(across_the_cut(scene), *cut_view(scene, layout))
    return picture_of(scene, layout)


def side_by_side(
    problem: Problem, layout: Layout, left: Half, right: Half, titles: tuple[str, str], small: bool = False
) -> Picture:
    """Two pictures of the same nodes as one, each under its title."""
    scenes = [scene_of(problem, *half) for half in (left, right)]
    layout = _prepared(layout, small, *scenes)
    size, twins = round(22 * layout.zoom**0.7, 1), len(layout.names)
    size *= min(1, (WIDTH / 4 - 8) / max(extent(title, size)[0] for title in titles))
    halves, heads = [], []
    for scene, title, start in zip(scenes, titles, (0, WIDTH / 2), strict=True):
        halves.append(picture_of(scene, layout.within((start + 6, 46, start + WIDTH / 2 - 6, HEIGHT))))
        heads.append(Caption(title, start + WIDTH / 4, 23, round(size, 1), "ink", "panel"))
    first, second = halves[0], _renumbered(halves[1], twins)
    return Picture(
        first.areas + second.areas,
        first.strokes + second.strokes,
        first.dots + second.dots,
        (*heads, *first.captions, *second.captions),
        tuple(dict.fromkeys(first.legend + second.legend)),
        " ".join(f"{title}: {half.description}" for title, half in zip(titles, halves, strict=True)),
        first.trails + second.trails,
        twins=twins,
    )


def _prepared(layout: Layout, small: bool, *scenes: Scene) -> Layout:
    """With a place for the external root, if a scene has one and the layout has not."""
    n = len(layout.names)
    if any(len(scene.roles) > n for scene in scenes):
        near = frozenset(min(link.edge) for scene in scenes for link in scene.links if n in link.edge)
        plain = layout
        layout = plain.remembered(("external", near), lambda: plain.with_external(near or range(n)))
    return layout.small if small else layout


def _renumbered(picture: Picture, by: int) -> Picture:
    def shifted(stroke: Stroke) -> Stroke:
        return replace(stroke, edge=(stroke.edge[0] + by, stroke.edge[1] + by))

    return replace(
        picture,
        strokes=tuple(map(shifted, picture.strokes)),
        dots=tuple(replace(dot, node=dot.node + by) for dot in picture.dots),
        captions=tuple(c if c.follows is None else replace(c, follows=c.follows + by) for c in picture.captions),
        trails=tuple(tuple(map(shifted, trail)) for trail in picture.trails),
    )
