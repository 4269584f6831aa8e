"""Decks in the form that the player in the browser takes: reels of frames."""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from typing import Any

from kconn.drawing.compose import has_cut_view
from kconn.drawing.figures import Json, figure_of
from kconn.drawing.layout import Layout
from kconn.drawing.maths import typeset
from kconn.model.progress import report
from kconn.model.text import number
from kconn.slides.deck import Deck, Entry, asking, picture_for
from kconn.teaching.grading import Verdict
from kconn.teaching.questions import Answer
from kconn.teaching.slide import Choices, Slide
from kconn.teaching.tracks import KINDS, track_of


@dataclass(frozen=True)
class Framer:
    """Makes the frames for one kind of screen."""

    renderer: str
    predict: bool = False
    small: bool = False
    movable: Layout | None = None
    both_views: bool = True
    """Whether a frame that has a cut view brings the view that it does not open in, too."""

    def reel(self, deck: Deck) -> Json:
        """Every frame, so that the page can step without asking the server."""
        frames = []
        for index, entry in enumerate(deck.entries):
            report(index / len(deck.entries), "Drawing the slides")
            frames += self.frames(entry, index)
        about = {"title": deck.title, "renderer": self.renderer, "phases": deck.phases, "steps": len(deck.entries)}
        return {**about, "frames": frames}

    def frames(self, entry: Entry, step: int, choices: Choices | None = None) -> list[Json]:
        if entry.make is None:
            frames = [{"headline": entry.heading, **_authored(entry)}]
        else:
            slide = entry.slide(choices)
            frames = [
                self.question(entry, slide, Answer()) if asks else self.explanation(entry, slide)
                for asks in entry.sides(slide, self.predict)
            ]
        return [{**frame, "step": step, "together": entry.together} for frame in frames]

    def explanation(self, entry: Entry, slide: Slide | None = None) -> Json:
        slide = slide or entry.slide()
        frame = {"headline": entry.heading or slide.headline, **_authored(entry), **self._pictured(slide)}
        if not entry.quiet:
            frame |= {"text": slide.text, "lemma": slide.lemma, "trusted": slide.trusted}
            frame["formula"] = typeset(slide.formula)
        frame |= {kind: {"title": track.title} for kind in KINDS if (track := track_of(slide, kind))}
        if pick := slide.pick:
            frame["pick"] = {"prompt": pick.prompt, "among": sorted(pick.among), "chosen": pick.chosen}
            frame["pick"]["single"] = pick.least == pick.most == 1
        if entry.code:
            frame |= {"code": list(entry.code), "line": entry.line, "yardstick": entry.yardstick}
            frame["budget"] = [asdict(line) for line in entry.budget]
        bars = zip(slide.bars, bar_shares(slide), strict=True)
        frame["bars"] = [
            {"label": typeset(bar.label), "text": number(bar.value), "filled": share, "tone": bar.tone}
            for bar, share in bars
        ]
        return frame

    def question(self, entry: Entry, slide: Slide, answer: Answer, verdict: Verdict | None = None) -> Json:
        """The question with the answer so far, or with its verdict."""
        question, shown = slide.question, asking(slide)
        assert question
        frame: Json = {"headline": shown.headline, "text": shown.text, "form": question.form, **_authored(entry)}
        frame["kicker"] = entry.heading or ("Your turn" if entry.asks == "only" else "Your prediction")
        frame |= {"options": question.options, "example": question.example is not None, "alone": entry.asks == "only"}
        marks = replace(shown.marks, chosen=shown.marks.chosen | answer.nodes)
        if question.form == "edges":
            chosen = tuple(sorted(answer.edges))
            marks = replace(marks, fresh=chosen) if marks.offers else replace(marks, stressed=marks.stressed + chosen)
            among = slide.problem.edges if marks.offers else sorted(shown.edges)
            frame |= {"edges": list(among), "directed": slide.problem.directed}
        if verdict:
            frame["verdict"], marks = {"right": verdict.right, "text": verdict.text}, verdict.marks
        return {**frame, **self._pictured(replace(shown, marks=marks))}

    def _pictured(self, slide: Slide) -> Json:
        def figure(cut: bool | None) -> Json:
            return figure_of(picture_for(slide, cut, self.small), self.renderer)

        assert slide.layout
        frame: Json = {"figure": figure(None), "names": list(slide.layout.names[: slide.problem.n]), "note": slide.note}
        frame["movable"] = slide.layout is self.movable and not slide.beside
        if has_cut_view(slide.marks) and not slide.beside:
            frame["cut"] = slide.marks.cut
            if self.both_views:
                frame["other"] = figure(not slide.marks.cut)
        return frame


def _authored(entry: Entry) -> Json:
    return {"prose": entry.prose and entry.prose.html, "offers": entry.offers, "credit": entry.credit}


def bar_shares(slide: Slide) -> list[float]:
    """Each bar's length, as a share of the longest."""
    longest = max((bar.value for bar in slide.bars), default=0)
    return [max(bar.value, 0) / longest if longest > 0 else 0.0 for bar in slide.bars]


def packed(value: Any) -> str:
    """JSON in which each repeated part stands once. Most of a picture is the same from frame to frame."""
    places: dict[str, int] = {}

    def pooled(items: Iterable[Any]) -> Json:
        return {"pooled": [places.setdefault(_compact(item), len(places)) for item in items]}

    def pack(part: Any, key: str = "") -> Any:
        if isinstance(part, dict):
            return {name: pack(inner, name) for name, inner in part.items()}
        if isinstance(part, list):
            return [pack(item) for item in part] if key in ("frames", "reels") else pooled(part)
        if key == "svg":
            return {**pooled(part.split("><")), "joined": "><"}
        return part

    body = _compact(pack(value))
    return f'{{"value":{body},"pool":[{",".join(places)}]}}'


def _compact(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))
