from kconn.ui import compare
from kconn.ui.shell import run_page

run_page("Compare", compare.show)
