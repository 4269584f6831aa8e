"""The browser's own files, put together for one request, or for a page that has no server."""

import html
import re

from kconn.model.locations import WEB

_IMPORT = re.compile(r'^import .* from "\./(.+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:async function|function|class|const) (\w+))", re.MULTILINE)


def source(name: str) -> str:
    return (WEB / name).read_text(encoding="utf-8")


def script(name: str) -> str:
    """A module after all that it imports, as one module. So the names that they export must differ."""
    done: dict[str, str] = {}

    def add(module: str) -> None:
        text = source(module)
        for needed in _IMPORT.findall(text):
            if needed not in done:
                add(needed)
        text = _IMPORT.sub("", text)
        names = f"{{ {', '.join(_EXPORT.findall(text))} }}"
        done[module] = (
            text if module == name else f"const {names} = (() => {{\n{_EXPORT.sub('', text)}return {names};\n}})();"
        )

    add(name)
    return "\n".join(done.values())


def embedded(json: str) -> str:
    """JSON in which no name can close the script element around it."""
    return json.replace("<", "\\u003c")


def framed(page: str, title: str, height: int) -> str:
    """A page inside another, such as a notebook. It reaches nothing outside its frame, and hears only its own keys."""
    inner, name = (html.escape(text, quote=False).replace("'", "&#39;") for text in (page, title))
    style = f"width:100%;height:{height}px;border:0"
    return (
        f"<iframe title='{name}' sandbox='allow-scripts allow-popups' allow='fullscreen *' style='{style}' "
        f"srcdoc='{inner}'></iframe>"
    )
