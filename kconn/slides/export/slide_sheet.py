"""One 16:9 slide, laid out like the walkthrough screen."""

from functools import lru_cache

import numpy as np

from kconn.drawing.palette import EdgeLook, NodeLook
from kconn.drawing.picture import Dot, Picture
from kconn.drawing.sheet import Sheet, text_width
from kconn.model.steps import Step
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.phases import current_line
from kconn.teaching.slide import Slide
from kconn.teaching.yardstick import budget_lines

_WIDTH, _HEIGHT, _MARGIN = 1280, 720, 20
_LEFT, _COLUMN = 835, 425  # the text column

_width = lru_cache(maxsize=4096)(text_width)


def slide_sheet(walk: Walkthrough, index: int) -> Sheet:
    sheet, slide = Sheet(_WIDTH, _HEIGHT), walk.slides[index]
    step, picture = walk.solution.steps[index], walk.picture(slide)
    _phases(sheet, walk.phases, step.phase)
    sheet.picture(picture, _MARGIN - 5, 75)
    _legend(sheet, picture)
    _narration(sheet, slide, _code_and_budget(sheet, walk, step))
    sheet.text(_MARGIN, 688, walk.title[:120], 14, "muted")
    sheet.text(_MARGIN, 706, walk.credit, 10, "muted")
    sheet.text(_WIDTH - _MARGIN, 688, f"{index + 1} / {len(walk.slides)}", 14, "muted", True, ha="right")
    return sheet


def _phases(sheet: Sheet, phases: list[str], current: str) -> None:
    widths = np.array([_width(phase, 15, True) for phase in phases])
    widths += (_WIDTH - 2 * _MARGIN - widths.sum()) / len(phases)
    for phase, width, right in zip(phases, widths, widths.cumsum() + _MARGIN, strict=True):
        sheet.box(right - width, 18, width - 3, 36, "blue" if phase == current else "panel")
        sheet.text(right - width / 2, 36, phase, 15, "paper" if phase == current else "muted", True, ha="center")


def _legend(sheet: Sheet, picture: Picture) -> None:
    x, y = _MARGIN + 0.0, 622
    for look in picture.legend:
        width = 52 + _width(look.meaning, 14)
        if x + width > _LEFT:
            x, y = _MARGIN, y + 26
        if isinstance(look, NodeLook):
            sheet.dot(Dot(0, x + 15, y, 8, look, "", 0, ""))
        elif isinstance(look, EdgeLook):
            sheet.lines([np.array([(x, y), (x + 30, y)])], look)
        else:
            sheet.area([np.array([(2, -8), (28, -8), (28, 8), (2, 8), (2, -8)]) + np.array([x, y])], look)
        sheet.text(x + 36, y, look.meaning, 14)
        x += width


def _wrapped(text: str, size: float, bold: bool, room: float) -> list[str]:
    lines, used = [""], 0.0
    for word in text.split():
        width = (_width(word, 20, bold) + 7.5) * size / 20
        if used and used + width > room:
            lines.append("")
            used = 0
        lines[-1] += word + " "
        used += width
    return lines


def _narration(sheet: Sheet, slide: Slide, bottom: float) -> None:
    parts = [
        (slide.headline, 25, True, 0),
        (slide.text, 17, False, 0),
        (slide.lemma, 15, True, 14),
        (slide.formula, 16, False, 14),
    ]
    for scale in np.arange(1, 0.4, -0.05).tolist():
        blocks = [_wrapped(text, size * scale, bold, _COLUMN - 2 * indent) for text, size, bold, indent in parts]
        heights = [len(lines) * part[1] * scale * 1.32 for lines, part in zip(blocks, parts, strict=True)]
        if 70 + sum(heights) + 52 <= bottom:
            break
    tops = 70 + np.cumsum([0, heights[0] + 8, heights[1] + 20, heights[2] + 2])
    sheet.box(_LEFT, tops[2] - 8, _COLUMN, heights[2] + heights[3] + 18, "panel")
    sheet.box(_LEFT, tops[2] - 8, 4, heights[2] + heights[3] + 18, "blue")
    for lines, top, (_, size, bold, indent) in zip(blocks, tops, parts, strict=True):
        for row, line in enumerate(lines):
            colour = "blue" if bold and indent else "ink"
            sheet.text(_LEFT + indent, top + (row + 0.5) * size * scale * 1.32, line, size * scale, colour, bold)


def _code_and_budget(sheet: Sheet, walk: Walkthrough, step: Step) -> float:
    """Paint upwards from the foot of the column, and return where that ends."""
    y, current = 652.0, current_line(walk.solution, step)
    for line in reversed(budget_lines(step, walk.stick)):
        sheet.box(_LEFT, y + 10, _COLUMN, 6, "faint")
        sheet.box(_LEFT, y + 10, _COLUMN * line.filled, 6, "green")
        sheet.text(_LEFT, y, line.name, 13)
        sheet.text(_LEFT + _COLUMN, y, line.text, 13, ha="right")
        y -= 29
    sheet.text(_LEFT, y + 6, "Spent, of the proof's budget", 13, bold=True)
    sheet.text(_LEFT + _COLUMN, y + 6, str(walk.stick), 13, bold=True, ha="right")
    y -= 26
    for place in reversed(range(len(walk.lines))):
        if place == current:
            sheet.box(_LEFT, y - 11, _COLUMN, 22, "yellow")
        mark, colour = ("▸", "black") if place == current else (str(place + 1), "muted")
        sheet.text(_LEFT + 6, y, mark, 15, colour)
        sheet.text(_LEFT + 28, y, walk.lines[place], 15, colour)
        y -= 23
    return y
