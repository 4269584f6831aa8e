"""Streamlit's HTML page, told in advance what it will need."""

import json
import re

import streamlit as st

from kconn.ui.server import modules
from kconn.ui.server.files import SCRIPT, STYLES, own_folder, streamlit_index

SMALL_SCREEN = "kconn-small-screen"
"""A cookie, so that the very first picture is drawn for the screen at hand."""

_PICTURED = ("Walkthrough", "Explorer", "Practice")
_PRELOAD = re.compile(r'<link rel="modulepreload"[^>]* href="\./([^"]+)">\s*')


def _settings() -> str:
    """Told this, the front end connects at once, and a deep link does not look below the page's own name first."""
    host = {"allowedOrigins": list(st.get_option("client.allowedOrigins")), "useExternalAuthToken": False}
    return f"""<script>
window.__streamlit ??= {{ BACKEND_BASE_URL: new URL(".", location).href, HOST_CONFIG: {json.dumps(host)} }};
try {{ document.cookie = `{SMALL_SCREEN}=${{innerWidth < 600 || innerHeight < 450}}; SameSite=Lax`; }} catch {{}}
</script>"""


def index_page(name: str) -> str:
    """What the first picture needs is fetched all at once, and run while the server is asked for the page's content."""
    page, own = streamlit_index().read_text(encoding="utf-8"), own_folder()
    bridge = modules.named("BidiComponent")
    needed = modules.with_imports([*_PRELOAD.findall(page), *bridge])
    small = modules.inlined(needed)
    imports = modules.import_map(needed, small | (modules.picture_first() if name in _PICTURED else {}))
    mapped = f'<script type="importmap">{json.dumps({"imports": imports})}</script>'
    fetched = [
        module for module in (*needed, own + SCRIPT.name) if module not in small and f'src="./{module}"' not in page
    ]
    early = [f'<link rel="modulepreload" href="./{module}">' for module in fetched]
    start = f"""<script type="module">
window.kconnComponents = import("./{own}{SCRIPT.name}");
for (const module of {json.dumps(bridge)}) window.kconnBridge = await import(`./${{module}}`);
</script>"""
    page = _PRELOAD.sub("", page).replace("<title>Streamlit</title>", f"<title>kconn</title>{_settings()}{mapped}")
    page = page.replace("</head>", "\n".join([*early, start, "</head>"]))
    # Streamlit adds its rules to the head as it runs, and ours must come after them to win.
    return page.replace("</body>", f'<link rel="stylesheet" href="./{own}{STYLES.name}"></body>')
