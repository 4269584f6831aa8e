"""Start with ``streamlit run app.py``. The other pages are in pages/."""

from kconn.ui import home
from kconn.ui.shell import run_page

run_page("Home", home.show)
