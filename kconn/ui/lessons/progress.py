"""How far a student has come in a lesson, and what they answered. It stays in their browser."""

from contextlib import suppress
from dataclasses import dataclass, field

from kconn.model.errors import InputError
from kconn.slides.lessons.answers import Tries, tries_from_json, tries_to_json
from kconn.slides.lessons.lesson import digest
from kconn.slides.lessons.shipped import COURSE
from kconn.slides.lessons.tasks import same_name
from kconn.ui.kept import kept
from kconn.ui.lessons.opened import Opened

_KEPT = "progress/"
_COUNTS = ("step", "steps", "right", "asked")


def student() -> str:
    """The name that the visitor has given, if any."""
    name = kept().get("student")
    return name if isinstance(name, str) else ""


def rename_student(name: str) -> None:
    kept().put("student", " ".join(name.split()), "Your name, for homework")


@dataclass
class Progress:
    """``steps``, ``right`` and ``asked`` only save the list of lessons from running each one."""

    name: str
    title: str
    tries: Tries = field(default_factory=dict)
    done: bool = False
    step: int = 0
    steps: int = 0
    right: int = 0
    asked: int = 0

    @classmethod
    def of(cls, opened: Opened) -> "Progress":
        """Where exercises go by name, each name has its own."""
        whose = f"/{digest(same_name(student()))}" * opened.lesson.personal
        progress = cls(f"{_KEPT}{opened.key}{whose}", opened.lesson.title)
        if isinstance(stored := kept().get(progress.name), dict):
            vars(progress).update({part: stored[part] for part in _COUNTS if type(stored.get(part)) is int})
            progress.done = stored.get("done") is True
            with suppress(InputError):
                progress.tries = tries_from_json(stored.get("tries"))
        return progress

    @property
    def begun(self) -> bool:
        return bool(self.step or self.tries or self.done)

    @property
    def score(self) -> str:
        return f"{self.right} of {self.asked} right at the first try" * bool(self.asked)

    def keep(self) -> None:
        stored = {part: getattr(self, part) for part in (*_COUNTS, "done")}
        kept().put(self.name, {**stored, "tries": tries_to_json(self.tries)}, f"Progress in “{self.title}”")

    def forget(self) -> None:
        kept().drop(self.name)


def way_in() -> tuple[str, Opened]:
    """The label of the button that leads into the course, and the lesson it opens: the last one worked on, or if
    that is done, the next that is not."""
    lessons = [Opened.named({"lesson": key}) for key in COURSE]
    progress = [Progress.of(opened) for opened in lessons]
    begun = {own.name: place for place, own in enumerate(progress) if own.begun}
    last = next((begun[name] for name in kept().names(_KEPT) if name in begun), None)
    if last is None:
        return "Start the course", lessons[0]
    for place in (*range(last, len(lessons)), *range(last)):
        if not progress[place].done:
            return f"Continue: {progress[place].title}", lessons[place]
    return "Take the course again", lessons[0]
