from kconn.ui.lessons import page
from kconn.ui.shell import run_page

run_page("Lessons", page.show)
