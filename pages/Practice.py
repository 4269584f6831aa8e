from kconn.ui import practice
from kconn.ui.shell import run_page

run_page("Practice", practice.show)
