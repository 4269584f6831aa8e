"""An author's Markdown. It is never run and fetches nothing: HTML stays text, and there are no images."""

import html
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from kconn.drawing.maths import typeset_latex
from kconn.model.errors import InputError

_FOLLOWED = re.compile(r"https?://|mailto:|/?(\?|$|[A-Z][a-z]+(\?|$))")  # the web, mail, or a page of the app


class FormulaError(InputError):
    def __init__(self, tex: str, cause: str) -> None:
        super().__init__(cause)
        self.tex = tex


class _Markdown(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        return bool(_FOLLOWED.match(url))


@cache
def _markdown() -> MarkdownIt:
    markdown = _Markdown("commonmark", {"html": False}).enable(["table", "strikethrough"]).disable("image")
    markdown.use(dollarmath_plugin, allow_labels=False, allow_space=False, allow_digits=False, double_inline=True)
    for rule in ("math_inline", "math_inline_double", "math_block"):
        markdown.add_render_rule(rule, _formula)
    markdown.add_render_rule("link_open", _link)
    return markdown


def _formula(_: Any, tokens: Sequence[Token], at: int, *__: Any) -> str:
    tex = tokens[at].content.strip()
    try:
        return typeset_latex(tex, block=tokens[at].type != "math_inline")
    except InputError as error:
        raise FormulaError(tex, str(error)) from None


def _link(_: Any, tokens: Sequence[Token], at: int, *__: Any) -> str:
    address = str(tokens[at].attrs["href"])
    address = "." * address.startswith("/") + address  # the app may be served under a sub-path
    return f'<a href="{html.escape(address)}" target="_blank" rel="noopener noreferrer">'


def html_of(words: str) -> str:
    """
    >>> html_of("**Bold** <script>")
    '<p><strong>Bold</strong> &lt;script&gt;</p>\\n'
    """
    return _markdown().render(words)


def blocks_of(words: str) -> list[str]:
    """Paragraphs, list entries and table rows as plain text. Formulas keep their dollar signs; others are escaped.

    >>> blocks_of("A *set* $X$.\\n\\n1. one\\n2. two")
    ['A set $X$.', '1. one', '2. two']
    """
    return list(_blocks(_markdown().parse(words)))


def _blocks(tokens: Sequence[Token]) -> Iterator[str]:
    bullet, row = "", None
    for token in tokens:
        if token.type == "list_item_open":
            bullet = f"{token.info}. " if token.info else "• "
        elif token.type == "tr_open":
            row = list[str]()
        elif token.type == "tr_close":
            yield "  |  ".join(row or ())
            row = None
        elif token.type in ("inline", "math_block", "fence", "code_block"):
            text = "".join(map(_plain, token.children or [token])).strip()
            if row is None:
                yield bullet + text
                bullet = ""
            else:
                row.append(text)


def _plain(token: Token) -> str:
    if token.type.startswith("math"):
        return f"${token.content.strip()}$"
    return " " if token.type.endswith("break") else token.content.replace("$", r"\$")
