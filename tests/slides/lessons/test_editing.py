from kconn.graphs.samples import load_sample
from kconn.slides.lessons.editing import added, moved, removed, reworded
from kconn.slides.lessons.lesson import Item, Lesson, Link
from kconn.slides.lessons.reading import read_lesson
from kconn.slides.lessons.writing import write_lesson

STEP = Item(link=Link("Walkthrough", {"step": "1", "root": "a&b [c] (d)"}, r"A [label] \ (x)"))


def saved(lesson):
    return read_lesson(write_lesson(lesson))


def test_a_graph_is_held_once_and_leaves_with_its_last_item():
    one, other = load_sample("bowtie"), load_sample("bowtie")
    other["A"]["B"]["weight"] = 1
    lesson = added(added(added(Lesson("T"), STEP, one), STEP, other), STEP, one)
    assert saved(lesson) == lesson
    assert [lesson.graph_of(item.link.query)["A"]["B"]["weight"] for item in lesson.items] == [80, 1, 80]
    assert list(removed(lesson, 0).graphs) == ["the-bowtie", "the-bowtie-2"]
    assert list(removed(lesson, 1).graphs) == ["the-bowtie"]


def test_moving_and_rewording():
    lesson = Lesson("T", items=tuple(map(Item, "abc")))
    assert [item.heading for item in moved(lesson, 2, 0).items] == ["c", "a", "b"]
    item = saved(reworded(lesson, 1, "Is\nit?", "Think.\n- [ ] No\n- [x] Yes\n> So.")).items[1]
    assert (item.heading, item.words, item.quiz.options, item.quiz.reason) == ("Is it?", "Think.", ("No", "Yes"), "So.")
