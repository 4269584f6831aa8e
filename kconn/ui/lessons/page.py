"""The Lessons page. Its address says what is open, so the browser's Back and Forward work within it."""

import streamlit as st

from kconn.model.errors import KconnError
from kconn.ui.lessons import editor, homework, overview, taking
from kconn.ui.lessons.drafts import Draft
from kconn.ui.lessons.opened import Opened, go, names_lesson
from kconn.ui.lessons.room import posted
from kconn.ui.widgets import plain
from kconn.ui.workspace import Workspace


def show(space: Workspace) -> None:
    query = st.query_params.to_dict()
    if space.arrived_with:
        taking.leave()
    try:
        if "room" in query:  # a short link soon expires, so the lesson moves into this browser
            query = {"kept": Draft.new(posted(query["room"])).name}
            go(**query)
        if "edit" in query:
            taking.leave()
            return editor.show(Draft.named(query["edit"]))
        if names_lesson(query) and "grade" in query:
            return homework.show_grading(Opened.named(query))
        if names_lesson(query):
            return taking.show(space, Opened.named(query), space.arrived_with or query)
    except KconnError as error:
        st.error(plain(str(error)))
    taking.leave()
    return overview.show()
