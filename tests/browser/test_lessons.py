"""A lesson from its making to its marks."""

from pathlib import Path
from urllib.parse import urlencode

import networkx as nx
from playwright.sync_api import expect

from kconn.graphs.links import packed_source
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.reading import load_lesson
from tests.browser.visit import QUICK

WORDS = "Mind $k^2$. <img src=x onerror=alert(1)> ![a](http://127.0.0.1:1/a.png)"


def click(user, name):
    user.page.get_by_role("button", name=name).locator("visible=true").first.click()
    user.settle()


def add(user, *options):
    click(user, "Add to lesson")
    dialog = user.page.get_by_role("dialog")
    for option in options:
        dialog.get_by_text(option).click()
        user.settle()
    dialog.get_by_role("button", name="Add", exact=True).click()
    user.sees("Added to “My lesson”")
    dialog.get_by_text("Close").click()
    expect(dialog).to_have_count(0)


def saved(user, button, folder):
    with user.page.expect_download() as download:
        click(user, button)
    download.value.save_as(path := Path(folder, download.value.suggested_filename))
    return path


def build(user, server, folder):
    add(user, "Only its question")
    wheel = nx.relabel_nodes(nx.wheel_graph(5), dict(enumerate(["Hub", "N", "E", "S", "W"])))
    nx.set_edge_attributes(wheel, 2, "weight")
    user.page.goto(f"{server}/Walkthrough?{urlencode(packed_source(wheel))}&k=3&{QUICK}")
    add(user)
    user.page.goto(f"{server}/Practice?topic=separator&level=2&seed=1&{QUICK}")
    add(user, "Give each student a graph of their own")
    user.page.get_by_role("link", name="Lessons").click()
    click(user, "Edit")
    click(user, "Move item 2 up")
    click(user, "Remove item 3")
    click(user, "Undo")
    click(user, "1. Survive")
    user.page.get_by_role("textbox", name="Your words").fill(WORDS)
    user.page.wait_for_timeout(1200)  # a pause, and no click, hands the words over
    user.settle()
    user.page.reload()
    expect(user.page.get_by_role("textbox", name="Your words")).to_have_value(WORDS)
    return saved(user, "Save as a file", folder)


def take(user, lesson, name, right):
    """Answers every question, the exercise rightly or not, and hands in the answers."""
    user.page.locator("input[type=file]").first.set_input_files(lesson)
    user.page.get_by_role("textbox", name="Your name").fill(name)
    click(user, "Begin")
    expect(user.player.locator("math").first).to_be_visible()
    user.sees("<img src=x onerror=alert(1)>")
    expect(user.player.locator(".kc-panel img")).to_have_count(0)
    click(user, "Next")
    click(user, "Yes")
    user.sees("✓ 1 of 1")
    user.page.reload()
    user.at_step(2)
    click(user, "Next")
    slide = LessonDeck(load_lesson(str(lesson)), name).questions[1].slide
    for node in sorted(slide.question.example().nodes)[: None if right else 1]:
        user.player.locator(".kc-chips button").nth(node).click()
        user.settle()
    click(user, "Check")
    click(user, "Finish")
    user.sees(f"{1 + right} of 2 right at the first try")
    return saved(user, "Download my answers", lesson.parent)


def test_a_lesson_is_built_saved_opened_elsewhere_answered_and_graded(server, fresh_server, visit, tmp_path):
    lecturer = visit(f"{server}/Walkthrough?sample=missing-link&step=15&{QUICK}")
    lesson = build(lecturer, server, tmp_path)
    assert '["Hub", "N", 2' in lesson.read_text(encoding="utf-8")
    students = {"Ann Lee": True, "Bo Chen": False}
    files = [take(visit(f"{fresh_server}/Lessons"), lesson, name, right) for name, right in students.items()]

    lecturer.page.get_by_role("link", name="Lessons").click()
    click(lecturer, "Grade answers")
    lecturer.sees("Answer files")
    lecturer.page.locator("input[type=file]").set_input_files([*files, lesson])
    for name, right in students.items():
        expect(lecturer.page.get_by_role("row", name=name).get_by_role("cell").nth(2)).to_have_text(str(1 + right))
    lecturer.sees("was not graded")
