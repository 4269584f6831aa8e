"""Streamlit's HTML page, told in advance what it will need."""

import json
import re
from functools import cache
from posixpath import dirname

import streamlit as st

from kconn.ui.server.files import STYLES, own_folder, served, streamlit_index

SMALL_SCREEN = "kconn-small-screen"
"""A cookie, so that the very first picture is drawn for the screen at hand."""

ELEMENTS = ("BidiComponent", "PageLink", "Selectbox", "ButtonGroup", "Multiselect", "Button", "Checkbox")
"""Parts of Streamlit's front end that it loads on first use, and that most of our pages use."""

_PLAYING = ("Walkthrough", "Lessons")
_IMPORT = re.compile(r'(?:from|import) ?"\./([^"]+\.js)"')


def _settings() -> str:
    """Told this, the front end connects at once, and a deep link does not look below the page's own name first."""
    host = {"allowedOrigins": list(st.get_option("client.allowedOrigins")), "useExternalAuthToken": False}
    return f"""<script>
window.__streamlit ??= {{ BACKEND_BASE_URL: new URL(".", location).href, HOST_CONFIG: {json.dumps(host)} }};
try {{ document.cookie = `{SMALL_SCREEN}=${{innerWidth < 600 || innerHeight < 450}}; SameSite=Lax`; }} catch {{}}
</script>"""


def element_modules() -> list[str]:
    return [address for address in served() if address.removeprefix("static/js/").split(".")[0] in ELEMENTS]


@cache
def _imports(module: str) -> list[str]:
    return [f"{dirname(module)}/{name}" for name in _IMPORT.findall(served()[module].read_text(encoding="utf-8"))]


def _with_imports(modules: list[str]) -> list[str]:
    found = list(modules)
    for module in found:
        found += sorted(set(_imports(module)) - set(found))
    return found


@cache
def index_page(name: str) -> str:
    """The page's modules are fetched all at once, and run while the server is asked for the page's content."""
    page, own, elements = streamlit_index().read_text(encoding="utf-8"), own_folder(), element_modules()
    kinds = ["address", "kept", "player" if name in _PLAYING else "picture"]
    modules = _with_imports([*elements, f"{own}components.js", *(f"{own}{kind}_part.js" for kind in kinds)])
    early = [f'<link rel="modulepreload" href="./{module}">' for module in modules if module not in page]
    start = f"""<script type="module">
window.kconnComponents = import("./{own}components.js");
kconnComponents.then(({{ prepare }}) => {json.dumps(kinds)}.forEach(prepare));
for (const module of {json.dumps(elements)}) import(`./${{module}}`);
</script>"""
    page = page.replace("<title>Streamlit</title>", f"<title>kconn</title>{_settings()}")
    page = page.replace("</head>", "\n".join([*early, start, "</head>"]))
    # Streamlit adds its rules to the head as it runs, and ours must come after them to win.
    return page.replace("</body>", f'<link rel="stylesheet" href="./{own}{STYLES.name}"></body>')
