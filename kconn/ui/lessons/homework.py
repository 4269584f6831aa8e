"""Homework in the app: the student's file of answers, the printable sheet, and the grading of many files."""

import hashlib
from functools import partial

import streamlit as st

from kconn.formats.write import TABLE_WRITERS, WRITERS
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.homework import answer_file, grade_files
from kconn.slides.lessons.sheet import sheet_of
from kconn.ui.downloads import download, made_download
from kconn.ui.kept import send_kept
from kconn.ui.lessons.opened import Opened, go
from kconn.ui.lessons.progress import Progress, rename_student, student
from kconn.ui.shared import remembered
from kconn.ui.widgets import file_stem, plain


def hand_in(opened: Opened, progress: Progress) -> None:
    """The file is there to be graded, so it needs a name."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if not opened.lesson.personal:
            name = st.text_input("To hand your answers in, give your name", student(), max_chars=80, width=290)
            if name != student():
                rename_student(name)
                send_kept("name")
        text, stem = (
            answer_file(opened.lesson, student(), progress.tries),
            file_stem(f"{student()} {opened.lesson.title}"),
        )
        st.download_button(
            "Download my answers",
            text,
            f"{stem}.json",
            "application/json",
            on_click="ignore",
            icon=":material/download:",
            disabled=not student(),
        )


def sheet_buttons(opened: Opened) -> None:
    if not opened.deck().questions:
        return
    name = st.text_input("A sheet to print, for the student", student(), max_chars=80) if opened.lesson.personal else ""
    with st.container(horizontal=True):
        for label, with_key in (("Sheet to print", False), ("Sheet with answer key", True)):

            def make(with_key: bool = with_key) -> str:
                return sheet_of(LessonDeck(opened.lesson, name), with_key)

            file = f"{file_stem(f'{name} {opened.lesson.title}')}-{'key' if with_key else 'sheet'}.html"
            made_download(label, (opened.text, name, with_key), make, file, "text/html")


def show_grading(opened: Opened) -> None:
    st.button("Lessons", icon=":material/arrow_back:", type="tertiary", on_click=go)
    st.subheader(plain(f"Grade answers: {opened.lesson.title}"), anchor=False)
    st.markdown(
        "Students get their file with **Download my answers** at the end of the lesson. Every answer is graded anew."
    )
    files = [(file.name, file.getvalue()) for file in st.file_uploader("Answer files", accept_multiple_files=True)]
    if not files:
        return
    key = ("grades", opened.text, tuple((name, hashlib.sha256(data).digest()) for name, data in files))
    book = remembered(key, lambda: grade_files(opened.lesson, files))
    for name, cause in book.refused:
        st.warning(plain(f"“{name}” was not graded. {cause}"))
    if book.rows:
        lines = [[plain(str(cell)) for cell in row[:7]] for row in (list[object](book.header), *book.rows)]
        st.markdown("\n".join(f"| {' | '.join(line)} |" for line in [lines[0], ["-"] * 7, *lines[1:]]))
        with st.container(horizontal=True):
            for suffix, write in TABLE_WRITERS.items():
                file, form = f"{file_stem(opened.lesson.title)}-marks.{suffix}", WRITERS[suffix]
                download(
                    f"Marks for each question ({form.title})", partial(write, book.header, book.table), file, form.mime
                )
