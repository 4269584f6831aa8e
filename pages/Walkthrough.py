from kconn.ui import walkthrough
from kconn.ui.shell import run_page

run_page("Walkthrough", walkthrough.show)
