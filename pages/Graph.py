from kconn.ui import graph_page
from kconn.ui.shell import run_page

run_page("Graph", graph_page.show)
