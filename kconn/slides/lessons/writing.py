"""A lesson as its file, and that file packed for a link."""

import base64
import re
import zlib
from collections.abc import Iterator

from kconn.graphs.links import MAX_LENGTH, damaged
from kconn.slides.lessons.lesson import VERSION, Item, Lesson
from kconn.slides.lessons.reading import MAX_BYTES


def write_lesson(lesson: Lesson) -> str:
    blocks = [f"<!-- kconn lesson, version {VERSION} -->\n# {lesson.title}", lesson.summary and f"> {lesson.summary}"]
    blocks += [block for item in lesson.items for block in _blocks(item)]
    blocks += [f"```graph {name}\n{text}\n```" for name, text in lesson.graphs.items()]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _blocks(item: Item) -> Iterator[str]:
    yield f"## {item.heading}".rstrip()
    if link := item.link:
        label = re.sub(r"[][\\]", r"\\\g<0>", link.label)
        yield f"[{label}]({link})" if label else str(link)
    yield body_of(item)


def body_of(item: Item) -> str:
    """An item's words and quiz."""
    blocks = [item.words]
    if quiz := item.quiz:
        options = (f"- [{'x' if at == quiz.right else ' '}] {option}" for at, option in enumerate(quiz.options))
        blocks += ["\n".join(options), quiz.reason and f"> {quiz.reason}"]
    return "\n\n".join(filter(None, blocks))


def packed(text: str) -> str:
    """Empty if the lesson is too large for a link."""
    code = base64.urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")
    return code if len(code) <= MAX_LENGTH else ""


def unpacked(code: str) -> str:
    unpacker = zlib.decompressobj()
    try:
        text = unpacker.decompress(base64.urlsafe_b64decode(code + "=" * (-len(code) % 4)), MAX_BYTES).decode()
    except (ValueError, zlib.error):
        text = ""
    if not (text and unpacker.eof):
        raise damaged("The lesson in it is cut short or changed.")
    return text
