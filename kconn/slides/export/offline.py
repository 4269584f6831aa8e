"""The walkthrough as one HTML file: the app's own player, with SVG pictures."""

import html
import json
import re
from string import Template

from kconn.drawing.figures import PALETTES
from kconn.model.locations import WEB
from kconn.slides.walkthrough import Walkthrough

_SCRIPTS = ("dom.js", "motion.js", "svg_view.js", "panel.js", "player.js", "standalone.js")


def html_of(walk: Walkthrough) -> str:
    def source(name: str) -> str:
        return (WEB / name).read_text(encoding="utf-8")

    data = json.dumps({"deck": walk.deck("svg"), "palettes": PALETTES})
    return Template(source("standalone.html")).substitute(
        title=html.escape(walk.title),
        credit=html.escape(walk.credit),
        style=source("player.css"),
        data=data.replace("<", "\\u003c"),  # no name can close the script element
        script=re.sub(r"^import .*$", "", "\n".join(map(source, _SCRIPTS)), flags=re.MULTILINE),
    )
