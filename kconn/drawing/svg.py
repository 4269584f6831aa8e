"""A picture, or a sample of one look for the legend, as SVG."""

import html
import re

import numpy as np

from kconn.drawing.captions import Caption
from kconn.drawing.layout import HEIGHT, WIDTH
from kconn.drawing.palette import EdgeLook, NodeLook, Palette, RegionLook
from kconn.drawing.picture import Dot, Picture

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def path_data(points: np.ndarray) -> str:
    return "M" + "L".join(f"{x:g},{y:g}" for x, y in points.tolist())


def svg_of(picture: Picture, palette: Palette) -> str:
    parts = [f'<rect width="{WIDTH:g}" height="{HEIGHT:g}" fill="{palette["paper"]}"/>']
    for area in picture.areas:
        parts.append(_area("".join(path_data(ring) + "Z" for ring in area.rings), area.look, palette))
    for stroke in picture.strokes:
        parts.append(_line(path_data(stroke.line), stroke.look, palette))
        if stroke.head is not None:
            parts.append(f'<path d="{path_data(stroke.head)}Z" fill="{palette[stroke.look.colour]}"/>')
    for dot in picture.dots:
        parts += [_dot(dot, palette), _text(dot.caption, palette)]
    for caption in picture.captions:
        if caption.fill:
            across, down = caption.extent
            box = f'x="{caption.x - across:g}" y="{caption.y - down:g}" width="{2 * across:g}" height="{2 * down:g}"'
            parts.append(f'<rect {box} rx="4" fill="{palette[caption.fill]}"/>')
        else:
            parts.append(
                _text(caption, palette, f'stroke="{palette["paper"]}" stroke-width="4" stroke-linejoin="round"')
            )
        parts.append(_text(caption, palette))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH:g} {HEIGHT:g}" role="img" '
        f'aria-label="{_escaped(picture.description)}" font-family="Source Sans, Helvetica, Arial, sans-serif" '
        f'font-weight="700" text-anchor="middle" style="font-size-adjust: ch-width 0.58">{"".join(parts)}</svg>'
    )


def swatch(look: NodeLook | EdgeLook | RegionLook, palette: Palette) -> str:
    if isinstance(look, NodeLook):
        shape = _dot(Dot(0, 15, 11, 7.5, look, "", 0, ""), palette)
    elif isinstance(look, EdgeLook):
        shape = _line("M0,11H30", look, palette)
    else:
        shape = _area("M10,3H20a8,8 0 0 1 0,16H10a8,8 0 0 1 0,-16Z", look, palette)
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 22" aria-hidden="true">{shape}</svg>'


def _escaped(text: str) -> str:
    return html.escape(_NOT_XML.sub("\ufffd", text))


def _pen(colour: str, width: float, dash: tuple[float, ...] = ()) -> str:
    dashes = f' stroke-dasharray="{" ".join(f"{part * width:g}" for part in dash)}"' if dash else ""
    return f'stroke="{colour}" stroke-width="{width:g}"{dashes}'


def _line(data: str, look: EdgeLook, palette: Palette) -> str:
    return f'<path d="{data}" fill="none" {_pen(palette[look.colour], look.width, look.dash)}/>'


def _area(data: str, look: RegionLook, palette: Palette) -> str:
    colour = palette[look.colour]
    return f'<path d="{data}" fill="{colour}" fill-opacity="{look.opacity}" {_pen(colour, 2, look.dash)}/>'


def _dot(dot: Dot, palette: Palette) -> str:
    paint = f'fill="{palette[dot.look.fill]}" {_pen(palette[dot.look.stroke], dot.look.width)}'
    if dot.look.shape == "circle":
        return f'<circle cx="{dot.x:g}" cy="{dot.y:g}" r="{dot.radius:g}" {paint}/>'
    return f'<path d="{path_data(dot.corners())}Z" {paint}/>'


def _text(caption: Caption, palette: Palette, more: str = "") -> str:
    place = f'x="{caption.x:g}" y="{caption.y + caption.size * 0.35:g}" font-size="{caption.size:g}"'
    return f'<text {place} fill="{palette[caption.colour]}" {more}>{_escaped(caption.text)}</text>'
