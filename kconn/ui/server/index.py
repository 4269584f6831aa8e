"""Streamlit's HTML page, told in advance what it will need."""

import re
from functools import cache

from kconn.ui.server.files import own_folder, served, streamlit_index, stylesheets

_ELEMENTS = ("BidiComponent", "PageLink", "Selectbox", "ButtonGroup", "Multiselect", "Button", "Checkbox")
"""Parts of Streamlit's front end that it loads on first use, and that most of our pages use."""

_IMPORT = re.compile(r'(?:from|import)"\./([^"]+\.js)"')

SMALL_SCREEN = "kconn-small-screen"
"""A cookie, so that the very first picture is drawn for the screen at hand."""

# Without the first line, a deep link looks for the server below the page's own name before it finds it.
_SCRIPT = f"""<script>
window.__streamlit = {{ BACKEND_BASE_URL: new URL(".", location).href }};
try {{ document.cookie = `{SMALL_SCREEN}=${{innerWidth < 600 || innerHeight < 450}}; SameSite=Lax`; }} catch {{}}
</script>"""


@cache
def early_modules() -> list[str]:
    """Our modules, and Streamlit's for the elements with all that they import."""
    files = served()
    found = [address for address in files if address.removeprefix("static/js/").split(".")[0] in _ELEMENTS]
    for address in found:
        imported = (f"static/js/{name}" for name in _IMPORT.findall(files[address].read_text(encoding="utf-8")))
        found += sorted(set(imported) - set(found))
    return found + [address for address in files if address.startswith(own_folder()) and address.endswith(".js")]


@cache
def index_page() -> str:
    page = streamlit_index().read_text(encoding="utf-8")
    sheets = [f'<link rel="stylesheet" href="./{sheet}">' for sheet in stylesheets()]
    modules = [f'<link rel="modulepreload" href="./{module}">' for module in early_modules() if module not in page]
    page = page.replace("<title>Streamlit</title>", f"<title>kconn</title>{_SCRIPT}")
    # Streamlit adds its rules to the head as it runs, and ours must come after them to win.
    return page.replace("</head>", "\n".join([*modules, "</head>"])).replace("</body>", "\n".join([*sheets, "</body>"]))
