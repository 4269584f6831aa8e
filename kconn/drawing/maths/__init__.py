"""Typeset mathematics: MathML for the page, with its font, and the same formulas painted on a sheet."""

from kconn.drawing.maths.font import offline_style
from kconn.drawing.maths.latex import typeset_latex
from kconn.drawing.maths.mathml import typeset

__all__ = ["offline_style", "typeset", "typeset_latex"]
