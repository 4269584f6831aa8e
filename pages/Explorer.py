from kconn.ui import explorer
from kconn.ui.shell import run_page

run_page("Explorer", explorer.show)
