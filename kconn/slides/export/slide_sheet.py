"""One 16:9 slide, laid out like the player's screen."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from kconn.drawing.maths.painted import Setting, set_formula
from kconn.drawing.palette import EdgeLook, NodeLook
from kconn.drawing.picture import Dot, Picture
from kconn.drawing.sheet import Sheet, text_width
from kconn.model.text import number
from kconn.slides.deck import Deck, Entry, asking, picture_for
from kconn.slides.export.pages import Page
from kconn.slides.export.spelling import spelled
from kconn.slides.frames import bar_shares
from kconn.teaching.slide import Slide

_WIDTH, _HEIGHT, _MARGIN = 1280, 720, 20
_LEFT, _COLUMN = 835, 425  # the text column
_TOP, _FOOT = 70, 652.0
_TONES = {"ours": "green", "between": "blue", "bound": "purple", "quiet": "quiet"}

_width = lru_cache(maxsize=4096)(text_width)


@dataclass(frozen=True)
class _Block:
    """A paragraph."""

    text: str
    size: float
    bold: bool = False
    colour: str = "ink"
    boxed: bool = False
    formula: bool = False


def slide_sheet(deck: Deck, page: Page, counter: str) -> Callable[[], Sheet]:
    """Work out what the page shows, which needs no fonts, and return what paints it."""
    entry = page.entry
    slide = entry.slide() if entry.make else None
    blocks = _blocks(page, slide)
    picture = slide and picture_for(asking(slide) if page.asking else slide)

    def paint() -> Sheet:
        sheet = Sheet(_WIDTH, _HEIGHT)
        _top_row(sheet, page)
        if slide and picture:
            sheet.picture(picture, _MARGIN - 5, 75)
            _legend(sheet, picture)
            bottom = _FOOT if page.asking else _bars(sheet, slide) if slide.bars else _code_and_budget(sheet, entry)
            _column(sheet, blocks, _LEFT, _COLUMN, _TOP, bottom)
        else:
            _column(sheet, [replace(block, size=block.size * 1.2) for block in blocks], 190, 900, 120, _FOOT)
        sheet.text(_MARGIN, 688, deck.title[:120], 14, "muted")
        sheet.text(_MARGIN, 706, entry.credit or deck.credit, 10, "muted")
        sheet.text(_WIDTH - _MARGIN, 688, counter, 14, "muted", True, ha="right")
        return sheet

    return paint


def _blocks(page: Page, slide: Slide | None) -> list[_Block]:
    entry = page.entry
    prose = [_Block(spelled(line), 17) for line in entry.prose.text.splitlines()] if entry.prose else []
    if slide is None:
        blocks = [_Block(entry.heading, 25, True), *prose]
    elif page.asking and (question := slide.question):
        blocks = [_Block(entry.heading, 15, True, "purple"), _Block(question.prompt, 23, True), *prose]
        blocks += [_Block(question.hint, 17), *(_Block(f"○ {option}", 17) for option in question.options)]
    else:
        blocks = [_Block(entry.heading or slide.headline, 23, True), *prose]
        if not entry.quiet:
            lemma = slide.lemma + " (taken on trust)" * slide.trusted
            blocks += [_Block(slide.text, 17), _Block(lemma, 15, True, "blue", True)]
            blocks.append(_Block(slide.formula, 16, boxed=True, formula=True))
        blocks += [_Block(f"{title}: page\u00a0{start}", 14, True, "purple") for title, start in page.offers]
    note = [_Block(slide.note, 14, True, "red")] if slide else []
    return [block for block in note + blocks if block.text.strip()]


def _top_row(sheet: Sheet, page: Page) -> None:
    """The phases, or the way to a side track."""
    room = _WIDTH - 2 * _MARGIN
    if page.crumbs:
        way = f"{'  ›  '.join(page.crumbs)}  ·  {page.index + 1} of {len(page.deck.entries)}"
        sheet.box(_MARGIN, 18, room, 36, "purple")
        sheet.text(_MARGIN + 14, 36, way, 15 * min(1, (room - 28) / _width(way, 15, True)), "paper", True)
    elif phases := page.deck.phases:
        widths = np.array([_width(phase, 15, True) + 12 for phase, _ in phases])
        scale = min(1, room / widths.sum())
        widths = widths * scale + (room - widths.sum() * scale) / len(phases)
        current = max((start for _, start in phases if start <= page.index and page.entry.phase), default=None)
        for (phase, start), width, right in zip(phases, widths, widths.cumsum() + _MARGIN, strict=True):
            fill, colour = ("blue", "paper") if start == current else ("panel", "muted")
            sheet.box(right - width, 18, width - 3, 36, fill)
            sheet.text(right - width / 2, 36, phase, 15 * scale, colour, True, ha="center")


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
    for word in filter(None, text.replace("\n", " ").replace(" · ", "\u00a0·\u00a0").split(" ")):
        width = (_width(word, 20, bold) + 7.5) * size / 20
        if used and used + width > room:
            lines.append("")
            used = 0
        lines[-1] += word + " "
        used += width
    return lines


def _column(sheet: Sheet, blocks: Sequence[_Block], left: float, room: float, top: float, bottom: float) -> None:
    """In the largest type that fits."""
    for scale in np.arange(1.2, 0.4, -0.05).tolist():
        settings = [_set(block, block.size * scale, room - 28 * block.boxed) for block in blocks]
        if top + sum(height + 10 * scale for _, height in settings) + 24 <= bottom:
            break
    boxed = False
    for block, (content, height) in zip(blocks, settings, strict=True):
        top += 8 * scale * (block.boxed != boxed)
        boxed, x, size = block.boxed, left + 14 * block.boxed, block.size * scale
        if boxed:
            sheet.box(left, top - 5 * scale, room, height + 10 * scale + 0.5, "panel")
            sheet.box(left, top - 5 * scale, 4, height + 10 * scale + 0.5, "blue")
        if isinstance(content, Setting):
            sheet.formula(x, top, content)
        else:
            for row, line in enumerate(content):
                sheet.text(x, top + (row + 0.5) * size * 1.32, line, size, block.colour, block.bold)
        top += height + 10 * scale


def _set(block: _Block, size: float, room: float) -> tuple[Setting | list[str], float]:
    """The block in lines, with its height."""
    if block.formula:
        setting = set_formula(block.text, size, room)
        return setting, setting.height
    lines = _wrapped(block.text, size, block.bold, room)
    return lines, len(lines) * size * 1.32


def _bar(sheet: Sheet, y: float, text: str, filled: float, colour: str, size: float) -> None:
    sheet.box(_LEFT, y + size * 0.8, _COLUMN, size / 2, "faint")
    sheet.box(_LEFT, y + size * 0.8, _COLUMN * filled, size / 2, colour)
    sheet.text(_LEFT + _COLUMN, y, text, size, ha="right")


def _bars(sheet: Sheet, slide: Slide) -> float:
    """Paint upwards from the foot of the column, and return where that ends."""
    y, pitch = _FOOT, min(44, 300 / len(slide.bars))
    for bar, share in reversed(list(zip(slide.bars, bar_shares(slide), strict=True))):
        label = set_formula(bar.label, pitch * 0.42)
        label = set_formula(bar.label, pitch * 0.42 * min(1, (_COLUMN - 75) / max(label.width, 1)))
        sheet.formula(_LEFT, y + pitch * 0.3 - label.height, label)
        _bar(sheet, y, number(bar.value), share, _TONES[bar.tone], pitch * 0.42)
        y -= pitch
    return y + 10


def _code_and_budget(sheet: Sheet, entry: Entry) -> float:
    """Likewise."""
    y = _FOOT
    if not entry.code:
        return y
    for line in reversed(entry.budget):
        sheet.text(_LEFT, y, line.name, 13)
        _bar(sheet, y, line.text, line.filled, "green", 13)
        y -= 29
    sheet.text(_LEFT, y + 6, "Spent, of the proof's budget", 13, bold=True)
    sheet.text(_LEFT + _COLUMN, y + 6, entry.yardstick, 13, bold=True, ha="right")
    y -= 26
    for place in reversed(range(len(entry.code))):
        if place == entry.line:
            sheet.box(_LEFT, y - 11, _COLUMN, 22, "yellow")
        mark, colour = ("▸", "black") if place == entry.line else (str(place + 1), "muted")
        sheet.text(_LEFT + 6, y, mark, 15, colour)
        sheet.text(_LEFT + 28, y, entry.code[place], 15, colour)
        y -= 23
    return y
