"""A walkthrough as slides: each step's picture with its words. The player and the exports both show these."""

import json
from collections.abc import Callable, Mapping
from dataclasses import asdict, replace
from functools import cached_property
from typing import Any

import networkx as nx

from kconn.algorithms.run import Idle
from kconn.algorithms.solver import Solution
from kconn.drawing.figures import Json, figure_of
from kconn.drawing.layout import Layout, Point, layout_of
from kconn.drawing.picture import Picture, picture_of
from kconn.drawing.scene import scene_of
from kconn.model.progress import report
from kconn.teaching.examples import with_external_root
from kconn.teaching.moment import Moment
from kconn.teaching.phases import current_line, pseudocode, slide_at
from kconn.teaching.questions import Answer
from kconn.teaching.slide import Choices, Slide
from kconn.teaching.yardstick import Yardstick, budget_lines, sharpened


class Walkthrough:
    def __init__(
        self,
        graph: nx.Graph,
        solution: Solution,
        stick: Yardstick,
        layout: Layout | None = None,
        moved: Mapping[int, Point] | None = None,
    ) -> None:
        self.title = f"{graph.graph.get('name', 'Graph')}: {solution.algorithm.title}, k = {solution.problem.k}"
        self.credit = graph.graph.get("credit", "")
        self.solution, self.stick = solution, sharpened(stick, solution)
        self.lines = pseudocode(solution)
        layout = layout or layout_of(graph)
        layout = with_external_root(layout, solution)
        places = {node: place for node, place in (moved or {}).items() if node < len(layout.names)}
        self.layout: Layout = layout.moved(places) if places else layout

    @cached_property
    def phases(self) -> list[str]:
        return list(dict.fromkeys(step.phase for step in self.solution.steps))

    @cached_property
    def slides(self) -> list[Slide]:
        return [self.slide(index) for index in range(len(self.solution.steps))]

    def slide(self, index: int, choices: Choices | None = None) -> Slide:
        return slide_at(Moment(self.solution, index, self.stick, self.layout, choices))

    def picture(self, slide: Slide) -> Picture:
        return picture_of(scene_of(slide.problem, slide.edges, slide.marks), slide.layout or self.layout)

    def frame(self, index: int, renderer: str, target: int | None = None) -> Json:
        """With ``target``, for that node of the user's choice."""
        slide, step = self.slides[index], self.solution.steps[index]
        if slide.pick and target is not None:
            slide = self.slide(index, {slide.pick.name: (target,)})
        return {
            **{part: getattr(slide, part) for part in ("headline", "text", "lemma", "formula")},
            "phase": step.phase,
            "line": current_line(self.solution, step),
            "budget": [asdict(line) for line in budget_lines(step, self.stick)],
            "yardstick": str(self.stick),
            "figure": figure_of(self.picture(slide), renderer),
            "idle": isinstance(step.event, Idle),
            "pick": slide.pick and {"root": min(slide.marks.roots), "target": slide.pick.chosen[0]},
        }

    def question_frame(self, slide: Slide, renderer: str, answer: Answer, submitted: bool = False) -> Json:
        question = slide.question
        assert question
        frame: Json = {"headline": question.prompt, "text": question.hint, "form": question.form}
        marks = replace(question.marks, chosen=question.marks.chosen | answer.nodes)
        if submitted:
            verdict = question.grade(answer)
            frame["verdict"], marks = {"right": verdict.right, "text": verdict.text}, verdict.marks
        asked = replace(slide, edges=slide.edges if question.edges is None else question.edges, marks=marks)
        return {**frame, "figure": figure_of(self.picture(asked), renderer)}

    def deck(self, renderer: str, questions: bool = False) -> Json:
        """Every frame, so that the page can step without asking the server."""
        pool, share = _pool()
        frames, steps = [], self.solution.steps
        for index, step in enumerate(steps):
            report(index / len(steps), "Drawing the steps")
            if questions and (slide := self.slides[index]).question:
                frames.append({**self.question_frame(slide, renderer, Answer()), "phase": step.phase, "step": index})
            frames.append({**self.frame(index, renderer), "step": index})
        for frame in frames:
            lists = {key: value for key, value in frame["figure"].items() if isinstance(value, list)}
            frame["figure"] |= {key: {"pooled": list(map(share, items))} for key, items in lists.items()}
        return {
            "title": self.title,
            "credit": self.credit,
            "renderer": renderer,
            "names": self.layout.names[: self.solution.problem.n],
            "phases": self.phases,
            "code": self.lines,
            "steps": len(steps),
            "frames": frames,
            "pool": pool,
        }


def _pool() -> tuple[list[Any], Callable[[Any], int]]:
    """Most of a picture is the same from step to step, so each part is sent once and named by its place."""
    items: list[Any] = []
    places: dict[str, int] = {}

    def share(item: Any) -> int:
        place = places.setdefault(json.dumps(item), len(items))
        if place == len(items):
            items.append(item)
        return place

    return items, share
