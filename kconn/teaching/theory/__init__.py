"""The paper's ideas in our own words, from the Markdown files beside this one.

Below each topic's heading, a comment gives its key, then a sample and the kind of step at which the idea acts there.
Lessons name a topic by its key, so none is ever renamed.
"""

import re
from dataclasses import dataclass
from pathlib import Path

_TOPIC = re.compile(r"^## (.+)\n<!-- (\S+): (\S+) (\S+) -->\n((?:(?!## ).*\n)*)", re.MULTILINE)


@dataclass(frozen=True)
class Topic:
    title: str
    key: str
    sample: str
    kind: str
    text: str
    """Markdown with formulas."""


def _chapter(file: Path) -> tuple[str, tuple[Topic, ...]]:
    text = file.read_text(encoding="utf-8")
    return text.splitlines()[0].removeprefix("# "), tuple(Topic(*parts) for parts in _TOPIC.findall(text))


CHAPTERS = dict(map(_chapter, sorted(Path(__file__).parent.glob("[0-9]-*.md"))))
TOPICS = {topic.key: topic for topics in CHAPTERS.values() for topic in topics}
CORRECTIONS = Path(__file__).with_name("corrections.md").read_text(encoding="utf-8")
