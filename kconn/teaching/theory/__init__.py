"""The paper's ideas in our own words, from the Markdown files beside this one.

Below each topic's heading, a comment gives its key and its picture: a sample (with ``/algorithm`` if not its own), the
kind of step at which the idea acts there, and perhaps a slide of that step's Why, written as in a link.
Lessons name a topic by its key, so none is ever renamed.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from kconn.model.steps import Step
from kconn.teaching.tracks import Trail, trail_in

_TOPIC = re.compile(
    r"^## (.+)\n<!-- (\S+): ([^\s/]+)/?(\S*) (\S+)(?: why=(\S+))? -->\n((?:(?!## ).*\n)*)", re.MULTILINE
)


@dataclass(frozen=True)
class Topic:
    title: str
    key: str
    sample: str
    algorithm: str
    """Empty for the sample's own."""
    kind: str
    trail: Trail
    """From the step to the slide that is pictured. The track that holds it is the topic's proof."""
    text: str
    """Markdown with formulas."""

    @property
    def run(self) -> dict[str, str]:
        """The pictured run, as a link names it."""
        return {"sample": self.sample} | ({"algorithm": self.algorithm} if self.algorithm else {})

    def place(self, steps: Sequence[Step]) -> int:
        return [step.kind for step in steps].index(self.kind)


def _chapter(file: Path) -> tuple[str, tuple[Topic, ...]]:
    text = file.read_text(encoding="utf-8")
    topics = (
        Topic(title, key, sample, algorithm, kind, trail_in({"why": why} if why else {}), body)
        for title, key, sample, algorithm, kind, why, body in _TOPIC.findall(text)
    )
    return text.splitlines()[0].removeprefix("# "), tuple(topics)


CHAPTERS = dict(map(_chapter, sorted(Path(__file__).parent.glob("[0-9]-*.md"))))
TOPICS = {topic.key: topic for topics in CHAPTERS.values() for topic in topics}
CORRECTIONS = Path(__file__).with_name("corrections.md").read_text(encoding="utf-8")
