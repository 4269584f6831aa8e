"""Start with ``streamlit run app.py``. The other pages are in pages/.

Streamlit imports this file once to find the server, and runs it as a script for each view of the home page.
"""

import streamlit as st

if __name__ == "__main__":
    from kconn.ui import home
    from kconn.ui.shell import run_page

    run_page("Home", home.show)
else:
    from kconn.ui.server import MIDDLEWARE, lifespan

    app = st.App(__file__, lifespan=lifespan, middleware=MIDDLEWARE)
