"""A walkthrough as slides: each step's picture with its words. The player and the exports both show these."""

import json
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any

import networkx as nx

from kconn.algorithms.phases.rooted import root_paths
from kconn.algorithms.solver import Solution
from kconn.drawing.figures import Json, figure_of
from kconn.drawing.layout import Layout, Point, layout_of
from kconn.drawing.picture import Picture, picture_of
from kconn.drawing.scene import scene_of
from kconn.model.basics import Edge
from kconn.model.progress import report
from kconn.model.steps import Marks, Step
from kconn.teaching.narration import narrate
from kconn.teaching.narration.moment import Narration
from kconn.teaching.predict import Answer, Question, question_before
from kconn.teaching.pseudocode import current_line, listing
from kconn.teaching.yardstick import BudgetLine, Yardstick, budget_lines, sharpened


@dataclass(frozen=True)
class Slide:
    phase: str
    picture: Picture
    narration: Narration
    line: int | None
    budget: list[BudgetLine]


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
        self.lines = listing(solution)
        layout, n = layout or layout_of(graph), solution.problem.n
        if attached := {min(edge) for step in solution.steps for edge in step.marks.external}:
            layout = layout.with_external(attached)
        places = {node: place for node, place in (moved or {}).items() if node < n + bool(attached)}
        self.layout: Layout = layout.moved(places) if places else layout

    @cached_property
    def phases(self) -> list[str]:
        return list(dict.fromkeys(step.phase for step in self.solution.steps))

    def picture(self, edges: frozenset[Edge], marks: Marks) -> Picture:
        return picture_of(scene_of(self.solution.problem, edges, marks), self.layout)

    def slide(self, step: Step) -> Slide:
        narration, line = narrate(self.solution, step, self.stick), current_line(self.lines, step)
        return Slide(step.phase, self.picture(step.edges, step.marks), narration, line, budget_lines(step, self.stick))

    @cached_property
    def slides(self) -> list[Slide]:
        return [self.slide(step) for step in self.solution.steps]

    def frame(self, step: Step, renderer: str) -> Json:
        slide = self.slide(step)
        return {
            **asdict(slide.narration),
            "phase": step.phase,
            "line": slide.line,
            "budget": [asdict(line) for line in slide.budget],
            "yardstick": str(self.stick),
            "figure": figure_of(slide.picture, renderer),
            "idle": step.kind == "idle",
            "pick": {"root": step.facts["root"], "target": step.facts["target"]} if step.kind == "root-paths" else None,
        }

    def paths_frame(self, step: Step, target: int, renderer: str) -> Json:
        """The step that shows the root's paths, for a node of the user's choice."""
        problem, root = self.solution.problem, step.facts["root"]
        marks = root_paths(problem.network(step.edges), root, target, problem.k)
        return self.frame(replace(step, marks=marks, details=(("root", root), ("target", target))), renderer)

    def question_frame(self, question: Question, renderer: str, answer: Answer, submitted: bool = False) -> Json:
        frame: Json = {"headline": question.prompt, "text": question.hint, "form": question.form}
        marks = replace(question.marks, chosen=question.marks.chosen | answer.nodes)
        if submitted:
            verdict = question.grade(answer)
            frame["verdict"], marks = {"right": verdict.right, "text": verdict.text}, verdict.marks
        return {**frame, "figure": figure_of(self.picture(question.edges, marks), renderer)}

    def deck(self, renderer: str, questions: bool = False) -> Json:
        """Every frame, so that the page can step without asking the server."""
        pool, share = _pool()
        frames, steps = [], self.solution.steps
        for index, step in enumerate(steps):
            report(index / len(steps), "Drawing the steps")
            if questions and (question := question_before(self.solution, index)):
                frames.append({**self.question_frame(question, renderer, Answer()), "phase": step.phase, "step": index})
            frames.append({**self.frame(step, renderer), "step": index})
        for frame in frames:
            lists = {key: value for key, value in frame["figure"].items() if isinstance(value, list)}
            frame["figure"] |= {key: {"pooled": list(map(share, items))} for key, items in lists.items()}
        return {
            "title": self.title,
            "credit": self.credit,
            "renderer": renderer,
            "names": self.layout.names[: self.solution.problem.n],
            "phases": self.phases,
            "code": [line.text for line in self.lines],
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
