"""A run of an algorithm as a deck."""

from collections.abc import Mapping
from functools import partial

import networkx as nx

from kconn.algorithms.run import Idle
from kconn.algorithms.solver import Solution
from kconn.drawing.layout import Layout, Point, layout_of
from kconn.drawing.picture import Picture
from kconn.slides.deck import Deck, Entry, picture_for
from kconn.teaching.examples import with_external_root
from kconn.teaching.moment import Moment
from kconn.teaching.phases import current_line, pseudocode, slide_at
from kconn.teaching.slide import Choices, Slide
from kconn.teaching.yardstick import Yardstick, budget_lines, sharpened

_EXAMPLE = ("Open an example where this phase has work", "example")


class Walkthrough(Deck):
    layout: Layout

    def __init__(
        self,
        graph: nx.Graph,
        solution: Solution,
        stick: Yardstick,
        layout: Layout | None = None,
        moved: Mapping[int, Point] | None = None,
    ) -> None:
        self.solution, self.stick = solution, sharpened(stick, solution)
        layout = with_external_root(layout or layout_of(graph), solution)
        places = {node: place for node, place in (moved or {}).items() if node < len(layout.names)}
        self.layout = layout.moved(places) if places else layout
        code, credit = tuple(pseudocode(solution)), graph.graph.get("credit", "")
        entries = [
            Entry(
                partial(self.slide, index),
                step.phase,
                offers=(_EXAMPLE,) * isinstance(step.event, Idle),
                code=code,
                line=current_line(solution, step),
                budget=tuple(budget_lines(step, self.stick)),
                yardstick=str(self.stick),
                credit=credit,
            )
            for index, step in enumerate(solution.steps)
        ]
        title = f"{graph.graph.get('name') or 'Graph'}: {solution.algorithm.title}, k = {solution.problem.k}"
        super().__init__(title, entries, credit)

    @property
    def slides(self) -> list[Slide]:
        return [entry.slide() for entry in self.entries]

    def picture(self, slide: Slide) -> Picture:
        return picture_for(slide)

    def slide(self, index: int, choices: Choices | None = None) -> Slide:
        return slide_at(Moment(self.solution, index, self.stick, self.layout, choices))
