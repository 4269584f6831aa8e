"""A result as a notebook shows it."""

import html

from kconn.api.showing import walkthrough_of
from kconn.api.solving import Result, solution_of
from kconn.drawing.bundle import framed
from kconn.model.text import count, number
from kconn.slides.export.offline import html_of

MOST_NODES, MOST_STEPS = 30, 60
"""Beyond either, the player would take too long to make and too much room in the notebook's file."""


def html_for(result: Result) -> str:
    n, steps = solution_of(result).problem.n, len(result.steps)
    if n <= MOST_NODES and steps <= MOST_STEPS:
        walk = walkthrough_of(result)
        return framed(html_of(walk, tracks=True), walk.title, 640)
    quality = "optimal" if result.optimal else f"lower bound {number(result.lower_bound)}"
    return (
        f"<p><b>{html.escape(result.algorithm)}</b>: {count(len(result.edges), 'edge')} on {count(n, 'node')}, "
        f"cost {number(result.cost)}, {quality}, {count(steps, 'step')}.</p>"
        f"<p>The player is shown for up to {MOST_NODES} nodes and {MOST_STEPS} steps. For this run, "
        "<code>kconn.draw(result, step)</code> draws any step, and "
        '<code>kconn.export(result, "run.html", tracks=True)</code> writes the player to a file.</p>'
    )
