"""Sharing a lesson: its link with a QR code for the room, its file, and its slides."""

from functools import partial
from urllib.parse import urlencode

import segno
import streamlit as st

from kconn.model.errors import KconnError
from kconn.slides.export import FORMATS, Selection
from kconn.ui.downloads import made_download
from kconn.ui.lessons.homework import sheet_buttons
from kconn.ui.lessons.opened import Opened
from kconn.ui.lessons.progress import student
from kconn.ui.lessons.room import lessons_page, own_hosts, post, reachable
from kconn.ui.widgets import file_stem, plain

_EASY = 300  # the QR code of a longer link is hard to scan from a seat
_OPEN_UP = "kconn app --server.address 0.0.0.0"


def save_button(text: str, title: str) -> None:
    st.download_button(
        "Save as a file", text, f"{file_stem(title)}.md", "text/markdown", on_click="ignore", icon=":material/download:"
    )


@st.dialog("Share and export", width="large")
def share_dialog(opened: Opened) -> None:
    left, right = st.columns([52, 48], gap="medium")
    here = st.context.url or ""
    with right:
        st.markdown(f"**{plain(opened.lesson.title)}**")
        page = _chosen_page(here)
        link = f"{page or here}?{urlencode(opened.shared)}" if opened.shared else ""
        if link:
            st.code(link, language=None)
        else:
            st.warning("This lesson is too large for a link. Hand out its file: it opens on the Lessons page.")
        if page and not 0 < len(link) <= _EASY and st.toggle("A simpler QR code, for this class only"):
            link = f"{page}?room={post(opened.text)}"
            st.caption("It works only on this server, until that restarts. Whoever scans it keeps the lesson.")
        _files(opened)
    with left:
        if not page:
            st.info(
                "**No QR code yet: phones cannot reach this server.** It must be on their network, and listen to "
                "more than this computer. To open it to the room, stop it and start it again "
                f"with\n\n```\n{_OPEN_UP}\n```\n\n"
                "Your lesson stays in this browser. If kconn runs elsewhere too, type that address instead."
            )
        elif link:
            _code(link)


def _chosen_page(here: str) -> str:
    """Empty if no phone could open it."""
    found = reachable(here, st.get_option("server.address"), st.get_option("server.port"), own_hosts())
    typed = st.selectbox("Address that phones can reach", found, accept_new_options=True, placeholder="Type an address")
    page = lessons_page(typed or "")
    if typed and not page:
        st.error("That is no address that a phone can open. It should look like `http://192.168.1.7:8501`.")
    return page


def _code(link: str) -> None:
    try:
        code = segno.make(link, error="l", micro=False)
    except segno.DataOverflowError:
        st.warning("This link is too long for a QR code. Take the simpler code, send the link, or hand out the file.")
        return
    side = code.symbol_size(border=4)[0]
    st.image(code.png_data_uri(scale=-(-1000 // side), border=4), width=540, alt="A QR code of the lesson's link")


def _files(opened: Opened) -> None:
    try:
        deck = opened.deck(student())
    except KconnError as error:
        st.error(plain(str(error)))
        return
    with st.container(horizontal=True):
        save_button(opened.text, opened.lesson.title)
        for suffix in ("pdf", "html"):
            form, name = FORMATS[suffix], f"{file_stem(deck.title)}.{suffix}"
            key = ("lesson", opened.text, deck.student, suffix)
            made_download(form.title, key, partial(form.write, deck, Selection()), name, form.mime)
    sheet_buttons(opened)
