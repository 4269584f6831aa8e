"""A picture as a standalone LaTeX document with one tikzpicture."""

import numpy as np

from kconn.drawing.captions import Caption
from kconn.drawing.palette import LIGHT
from kconn.drawing.picture import Picture

_POINTS = 0.5  # per canvas unit, so the picture is 14 cm wide

_SYMBOLS = {  # pdfLaTeX stops at these
    "Γ": r"\mathsf{\Gamma}",
    **dict(zip("✕×≥≤●∩∪", (r"\times", r"\times", r"\geq", r"\leq", r"\bullet", r"\cap", r"\cup"), strict=True)),
    **dict(zip("ℓ∅→−′″", (r"\ell", r"\emptyset", r"\to", "-", "'", "''"), strict=True)),
}
_ESCAPES = str.maketrans(
    {
        **{char: "\\" + char for char in "#$%&_{}"},
        **{char: rf"\textsubscript{{{digit}}}" for digit, char in enumerate("₀₁₂₃₄₅₆₇₈₉")},
        **dict.fromkeys(map(chr, range(32)), " "),
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "`": r"\textasciigrave{}",
        "'": r"\textquotesingle{}",
        **{char: char + "{}" for char in "-<>,"},  # doubled, these would form ligatures
        **{char: rf"\textsuperscript{{{plain}}}" for char, plain in zip("⁺⁻", ("+", "$-$"), strict=True)},
        **{char: f"${command}$" for char, command in _SYMBOLS.items()},
    }
)


def tikz_of(picture: Picture) -> str:
    lines = [rf"\definecolor{{kc{name}}}{{HTML}}{{{colour[1:].upper()}}}" for name, colour in LIGHT.items()]
    lines.append(rf"\begin{{tikzpicture}}[x={_POINTS}pt, y=-{_POINTS}pt, line join=round]")
    for area in picture.areas:
        look, rings = area.look, " ".join(_path(ring[:-1]) + " -- cycle" for ring in area.rings)
        fill = f"fill=kc{look.colour}, fill opacity={look.opacity}, even odd rule"
        lines.append(rf"\path[{_pen(look.colour, 2, look.dash)}, {fill}] {rings};")
    for stroke in picture.strokes:
        pen = _pen(stroke.look.colour, stroke.look.width, stroke.look.dash)
        lines.append(rf"\path[{pen}] {_path(stroke.line)};")
        if stroke.head is not None:
            lines.append(rf"\fill[kc{stroke.look.colour}] {_path(stroke.head)} -- cycle;")
    for dot in picture.dots:
        circle = f"({dot.x:g},{dot.y:g}) circle[radius={dot.radius * _POINTS:g}pt]"
        shape = circle if dot.look.shape == "circle" else _path(dot.corners()) + " -- cycle"
        lines.append(rf"\path[{_pen(dot.look.stroke, dot.look.width)}, fill=kc{dot.look.fill}] {shape};")
    lines += [_node(caption) for caption in picture.texts]
    preamble = [r"\documentclass[tikz, border=6pt]{standalone}", r"\usepackage[T1]{fontenc}", r"\usepackage{lmodern}"]
    return "\n".join([*preamble, r"\begin{document}", *lines, r"\end{tikzpicture}", r"\end{document}", ""])


def _path(points: np.ndarray) -> str:
    return " -- ".join(f"({x:g},{y:g})" for x, y in points.tolist())


def _pen(colour: str, width: float, dash: tuple[float, ...] = ()) -> str:
    width *= _POINTS
    dashes = f", dash pattern=on {dash[0] * width:g}pt off {dash[1] * width:g}pt" if dash else ""
    return f"draw=kc{colour}, line width={width:g}pt{dashes}"


def _node(caption: Caption) -> str:
    size = f"{caption.size * _POINTS:g}"
    box = f", fill=kc{caption.fill}, rounded corners=2pt" if caption.fill else ""
    if caption.halo and not caption.fill:
        box = ", fill=kcpaper, fill opacity=0.8, text opacity=1, rounded corners=2pt"
    style = (
        rf"text=kc{caption.colour}, inner sep=1.5pt, font=\sffamily\bfseries\fontsize{{{size}}}{{{size}}}\selectfont"
    )
    return rf"\node[{style}{box}] at ({caption.x:g},{caption.y:g}) {{{caption.text.translate(_ESCAPES)}}};"
