from kconn.ui import theory
from kconn.ui.shell import run_page

run_page("Theory", theory.show)
