"""An author's LaTeX as MathML. Only known elements and attributes come through, so it runs and fetches nothing."""

import html
import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from kconn.model.errors import InputError

_LONGEST = 2000
_REFUSED = re.compile(r"\\(def|let|(re)?newcommand|(re)?newenvironment|DeclareMathOperator|href|url|style|class)\b")
_PARTS = {  # how many each of these needs
    **dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2),
    **dict.fromkeys(("msubsup", "munderover"), 3),
}
_TAGS = {
    *_PARTS,
    *("math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "msqrt", "mstyle", "mpadded", "mphantom", "menclose"),
    *("mtable", "mtr", "mtd"),
}
_ATTRIBUTES = {
    *("display", "displaystyle", "scriptlevel", "mathvariant", "linethickness", "columnalign", "accent", "width"),
    *("stretchy", "fence", "form", "largeop", "movablelimits", "minsize", "maxsize", "lspace", "rspace"),
}


@lru_cache(maxsize=1024)
def typeset_latex(source: str, block: bool = False) -> str:
    """Safe HTML for a formula given without its dollar signs. With ``block``, it stands on a line of its own."""
    shown = source.strip() if len(source) <= 60 else source.strip()[:57] + "…"
    try:
        content = _markup(_converted(source, block))
    except InputError as error:
        raise InputError(f"The formula “{shown}” cannot be typeset: {error}") from None
    return f'<span class="kc-maths kc-latex">{content}</span>'


def _converted(source: str, block: bool) -> Element:
    from latex2mathml.converter import convert_to_element

    if len(source) > _LONGEST:
        raise InputError(f"it is longer than {_LONGEST:,} characters.")
    if refused := _REFUSED.search(source):
        raise InputError(f"{refused[0]} is not allowed.")
    depth = 0
    for brace in re.findall(r"\\.|[{}]", source):
        depth += (brace == "{") - (brace == "}")
        if not 0 <= depth <= 30:
            break
    if depth:
        raise InputError("it is nested too deeply." if depth > 30 else "its braces do not match.")
    source = re.sub(r"\\(begin|end)\{aligned\}", r"\\\1{align*}", source)
    try:
        return convert_to_element(source, display="block" if block else "inline")
    except Exception as error:  # the library's errors share no base, and say what is wrong only by their names
        words = re.sub("(?<=.)([A-Z])", r" \1", type(error).__name__.removesuffix("Error")).lower()
        known = type(error).__module__.startswith("latex2mathml") and "token" not in words
        raise InputError(f"{words}." if known else "it is incomplete.") from None


def _markup(element: Element) -> str:
    tag, text = element.tag if element.tag in _TAGS else "mrow", html.unescape(element.text or "")
    if tag == "mi" and re.match(r"\\[A-Za-z]", text):
        raise InputError(f"{text} is not a known command.")
    if len(element) != _PARTS.get(tag, len(element)):
        raise InputError("a fraction, root or script lacks a part.")
    attributes = {name: value for name, value in element.items() if name in _ATTRIBUTES}
    if tag == "mi" and re.fullmatch("[Α-Ω]", text):
        attributes["mathvariant"] = "normal"  # as in TeX
    if tag == "mo" and text == "|":
        attributes |= {"lspace": "0", "rspace": "0"}
    if tag == "mi" and re.fullmatch("[a-z]{2,}", text):  # a function such as log
        tag, attributes = "mo", {"lspace": "0", "rspace": "0.17em"}
    written = "".join(f' {name}="{html.escape(value)}"' for name, value in attributes.items())
    return f"<{tag}{written}>{html.escape(text)}{''.join(map(_markup, element))}</{tag}>"
