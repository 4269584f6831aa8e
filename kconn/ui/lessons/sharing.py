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
from kconn.ui.lessons.room import lessons_page, own_hosts, reachable
from kconn.ui.widgets import file_stem, plain

_DENSE = 20  # QR codes of a higher version are hard to scan from a seat
_OPEN_UP = "kconn app --server.address 0.0.0.0"


def save_button(text: str, title: str) -> None:
    st.download_button(
        "Save as a file", text, f"{file_stem(title)}.md", "text/markdown", on_click="ignore", icon=":material/download:"
    )


@st.dialog("Share and export", width="large")
def share_dialog(opened: Opened) -> None:
    code, rest = st.columns([52, 48], gap="medium")
    with rest:
        st.markdown(f"**{plain(opened.lesson.title)}**")
        if opened.shared:
            link = _link(opened)
        else:
            link = ""
            code.warning("This lesson is too large for a link. Hand out its file: it opens on the Lessons page.")
        _files(opened)
    if link:
        with code:
            _code(link)
    elif opened.shared:
        code.info(
            "**No QR code yet: phones cannot reach this server.** It listens to this computer only. "
            f"To open it to the room, stop it and start it again with\n\n```\n{_OPEN_UP}\n```\n\n"
            "Your lesson stays in this browser. If kconn runs elsewhere too, type that address instead."
        )


def _link(opened: Opened) -> str:
    """Shows the link, and returns it if others can open it."""
    here = st.context.url or ""
    found = reachable(here, st.get_option("server.address"), st.get_option("server.port"), own_hosts())
    page = st.selectbox(
        "Address that phones can reach", found, accept_new_options=True, placeholder="https://example.org/Lessons"
    )
    if page and not (page := lessons_page(page)):
        st.error("That is no address that a phone can open. It should look like http://192.168.1.7:8501.")
    link = f"{page or here}?{urlencode(opened.shared)}"
    st.code(link, language=None)
    return link if page else ""


def _code(link: str) -> None:
    try:
        code = segno.make(link, error="l", micro=False)
    except segno.DataOverflowError:
        st.warning("This link is too long for a QR code. Send the link, or hand out the file.")
        return
    side = code.symbol_size(border=4)[0]
    st.image(code.png_data_uri(scale=-(-1000 // side), border=4), width=540, alt="A QR code of the lesson's link")
    if int(code.version) > _DENSE:
        st.caption("The whole lesson is in this code, so it is a fine one. Show it as large as you can.")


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
