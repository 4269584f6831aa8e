"""What the player asks for while it runs, and the replies: side tracks, remade slides and verdicts."""

from dataclasses import dataclass, field, replace

from kconn.drawing.figures import Json
from kconn.slides.deck import Deck
from kconn.slides.frames import Framer
from kconn.teaching.grading import Verdict
from kconn.teaching.questions import Answer
from kconn.teaching.slide import Choices
from kconn.teaching.tracks import Trail, trail_query

ANSWERING = ("choose", "answer", "reveal")


@dataclass(frozen=True)
class Request:
    """What the visitor did, and on which slide."""

    action: str
    step: int
    trail: Trail = ()
    choices: Choices = field(default_factory=dict)
    cut: bool | None = None
    """Whether the cut view is on screen."""
    answer: Answer = field(default_factory=Answer)
    verdict: Verdict | None = None
    helped: bool = False
    """Whether the answer is one that the question itself supplied."""

    @classmethod
    def of(cls, message: Json) -> "Request":
        choices = {name: tuple(nodes) for name, nodes in message.get("choices", {}).items()}
        edges = frozenset((u, v) for u, v in message.get("edges", ()))
        answer = Answer(nodes=frozenset(message.get("nodes", ())), value=message.get("value", ""), edges=edges)
        trail = trail_of(message.get("trail", []))
        return cls(message["action"], message["step"], trail, choices, message.get("cut"), answer)

    def query(self) -> dict[str, str]:
        """How a link names the slide."""
        return {"step": str(self.step + 1), **trail_query(self.trail)}


def trail_of(pairs: list[list]) -> Trail:
    return tuple((kind, index) for kind, index in pairs)


def remade(deck: Deck, framer: Framer, request: Request, clicks: list[int]) -> Json:
    """After these clicks on a slide's pick: the new choices, and the frames or the side track made for them."""
    entry, choices = deck.entries[request.step], dict(request.choices)
    if pick := entry.slide(choices, request.trail).pick:
        for node in clicks:
            pick = replace(pick, chosen=pick.after_click(node))
            choices[pick.name] = pick.chosen
    if not request.trail:
        linked = (
            (step, other)
            for step, other in enumerate(deck.entries)
            if step == request.step or (entry.together and other.together == entry.together)
        )
        return {
            "choices": choices,
            "frames": [f for step, other in linked for f in framer.frames(other, step, choices)],
        }
    return {"choices": choices, "reel": framer.reel(entry.aside(request.trail[:-1], request.trail[-1][0], choices))}


def answered(deck: Deck, framer: Framer, request: Request) -> tuple[Json, Request]:
    """The question's frame with the answer drawn in, and the request with its verdict unless it only chooses."""
    holder, index = deck.around(request.step, request.trail, request.choices)
    entry = holder.entries[index]
    slide = entry.slide(request.choices)
    assert slide.question
    if request.action == "reveal" and slide.question.example is not None:
        request = replace(request, action="answer", answer=slide.question.example(), helped=True)
    if request.action == "answer":
        request = replace(request, verdict=slide.question.grade(request.answer))
    frame = framer.question(entry, slide, request.answer, request.verdict)
    return {"frame": {**frame, "helped": request.helped}}, request
