from pathlib import Path
from urllib.parse import urlencode

import networkx as nx
import pytest

from kconn.cli import main
from kconn.graphs.links import packed_source
from kconn.model.errors import InputError
from kconn.model.locations import BUNDLE
from kconn.slides.lessons.answers import MAX_TRIES, Try, tries_from_json, tries_to_json, with_try
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.lesson import LessonError
from kconn.slides.lessons.reading import read_lesson

VERSION_1 = (Path(__file__).parent / "fixtures" / "version-1.md").read_text(encoding="utf-8")
RUN = "/Walkthrough?sample=missing-link"


def deck_of(*lines, student=""):
    return LessonDeck(read_lesson("\n".join(["# T", *lines])), student)


def headlines(deck):
    return [entry.slide().headline for entry in deck.entries]


def test_version_1_plays_as_it_did():
    deck = LessonDeck(read_lesson(VERSION_1), "Ann")
    assert deck.starts == [0, 1, 2, 3, 7, 8, 9, 10, 11, 12]
    assert [asked.step for asked in deck.questions] == [4, 9, 10, 11, 12]
    assert deck.entries[2].slide().headline.startswith("Core 2 of 2")
    assert (deck.entries[8].quiet, deck.entries[8].slide().problem.nodes) == (True, ("Ann", "Bo", "Cy", "Zoë"))
    # Files of answers name questions so, and students must get the same exercises again.
    assert [asked.key for asked in deck.questions] == [
        "5db6bb3698.1",
        "2e33dad1c5.1",
        "59eb604ac3.1",
        "01e9166835.1",
        "a58f5ac717.1",
    ]
    assert sorted(deck.questions[3].slide.edges) == [
        (0, 3),
        (0, 4),
        (1, 4),
        (1, 7),
        (2, 3),
        (2, 6),
        (3, 4),
        (3, 5),
        (4, 7),
        (5, 6),
    ]


def test_a_link_shows_a_step_a_range_a_run_or_a_track():
    run = headlines(deck_of(RUN))
    assert len(run) == 20
    assert headlines(deck_of(f"{RUN}&step=4", f"{RUN}&step=6&to=7", f"{RUN}&step=19&to=end")) == [
        run[step - 1] for step in (4, 6, 7, 19, 20)
    ]
    why = [slide.headline for slide in deck_of(f"{RUN}&step=11").entries[0].slide().why.slides]
    assert headlines(deck_of(f"{RUN}&step=11&why=1&to=end", f"{RUN}&step=11&why=2")) == [*why, why[1]]


def test_the_authors_words_wait_until_the_question_is_answered():
    question, slide = deck_of("## Two cores", f"{RUN}&step=6&predict=1", "They are {C, F} and {D, I}.").entries
    assert (question.asks, question.heading, question.prose) == ("only", "", None)
    assert (slide.asks, slide.heading, slide.prose.text) == ("never", "Two cores", "They are {C, F} and {D, I}.")


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        (f"{RUN}&step=21", "steps 1 to 20"),
        (f"{RUN}&step=5&to=4", "from 5 to 20"),
        (f"{RUN}&step=1&why=1", "has no Why"),
        (f"{RUN}&step=1&predict=only", "no question"),
        (f"{RUN}&k=9", "not 9-connected"),
        (f"{RUN}&root=Nobody", "not a node"),
        ("/Walkthrough?graph=eNrLSM3JyQcA", "cut short"),
        ("/Walkthrough?generate=plane.9", "kind.nodes.k.seed"),
        ("/Explorer?sample=bowtie&nodes=A,Q", "no node 'Q'"),
        ("/Explorer?sample=bowtie&show=paths&nodes=A", "two nodes"),
        ("/Explorer?sample=bowtie&nodes=A%0AB", "commas between"),
        (f"/Explorer?{urlencode(packed_source(nx.empty_graph(1)))}&show=paths", "two nodes"),
        ("/Explorer?sample=bowtie&show=cores&level=4", "no set is tight"),
        ("/Practice?topic=core&sample=one-way", "undirected"),
        ("/Practice?topic=core&sample=cheap-star", "not complete"),
        ("/Practice?topic=beat&sample=abilene", "no built edges"),
        ("## Which?\n- [x] This\n- [ ] That", "needs one picture"),
    ],
)
def test_what_cannot_be_shown_is_named_with_its_line(line, complaint):
    with pytest.raises(LessonError, match=f"^Line 4: .*{complaint}") as raised:
        deck_of("## A card", "", line)
    assert "Ask for the link again" not in str(raised.value)


def test_each_name_gets_its_own_graphs_however_it_is_typed():
    def graphs(student):
        lines = [f"/Practice?topic={topic}&level=2&seed=name" for topic in ("core", "core", "cover")]
        return [asked.slide.problem.cost.tobytes() for asked in deck_of(*lines, student=student).questions]

    assert graphs("Zoë Ng") == graphs("  zoe\u0308  NG ")
    assert len({*graphs("Zoë Ng"), *graphs("Bo")}) == 6


def test_only_a_first_and_unaided_try_scores():
    deck = deck_of(*["/Practice?topic=separator&sample=bowtie"] * 4)
    right, wrong = Try(nodes=("C",)), Try(nodes=("A",))
    keys = [asked.key for asked in deck.questions]
    tries = {keys[0]: (right, wrong), keys[1]: (wrong, right), keys[2]: (Try(("C",), helped=True),)}
    assert deck.results(tries_from_json(tries_to_json(tries))) == {0: True, 1: False, 2: False}
    for _ in range(20):
        tries = with_try(tries, keys[0], wrong)
    assert (len(tries[keys[0]]), tries[keys[0]][0]) == (MAX_TRIES, right)


@pytest.mark.parametrize("data", [[], {"k": 1}, {"k": [1]}, {"k": [{"nodes": "A"}]}, {"k": [{"edges": [["A"]]}]}])
def test_damaged_answers_are_refused(data):
    with pytest.raises(InputError):
        tries_from_json(data)


def test_a_network_beats_the_algorithm_if_it_survives_and_is_no_dearer():
    slide = deck_of("/Practice?topic=beat&level=1&seed=2").questions[0].slide
    best, problem = slide.question.example(), slide.problem
    assert Try.of(best, problem).answer(problem) == best
    assert nx.node_connectivity(nx.Graph(best.edges)) == 2
    spare = [type(best)(edges=frozenset(edges)) for edges in (best.edges, problem.edges, sorted(best.edges)[1:])]
    assert [slide.question.grade(answer).right for answer in spare] == [True, False, False]


def test_what_is_hidden_stays_as_the_author_left_it():
    live, fixed = deck_of(f"{RUN}&step=5", f"{RUN}&step=5&hide=pick,tracks,text").entries
    pick = live.slide().pick
    choices = {pick.name: (max(pick.among),)}
    assert live.slide(choices).marks != live.slide().marks == fixed.slide(choices).marks
    assert live.slide().how and (fixed.slide().pick, fixed.slide().how, fixed.quiet) == (None, None, True)


def test_picks_hold_through_a_track_even_across_a_question():
    track = "/Walkthrough?sample=one-way&step=2"
    deck = deck_of(
        f"{track}&why=1&to=2", "## Q", "- [x] a", "- [ ] b", "##", f"{track}&why=3", f"{RUN}&step=11&why=1", track
    )
    *together, other, step = (entry.together for entry in deck.entries)
    assert len(set(together)) == 1 and together[0] not in (other, 0) and step == 0


def test_the_manuals_example_plays_and_is_exported(tmp_path, capsys):
    text = (BUNDLE / "docs" / "lessons.md").read_text(encoding="utf-8").split("````")[1].removeprefix("markdown")
    (file := tmp_path / "a.md").write_text(text.replace("A card", "</script><b>"), encoding="utf-8")
    assert main(["export", str(file), "-o", str(tmp_path / "a.html"), "--student", "Ann"]) == 0
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "The edge itself" in page and "</script><b>" not in page
    file.write_text(text.replace("to=8", "to=80"), encoding="utf-8")
    assert main(["export", str(file), "-o", str(tmp_path / "a.pdf")]) == 1
    assert "Line 13" in capsys.readouterr().err


def test_a_quiz_says_which_option_was_right():
    slide = deck_of("## Q", "/Explorer?sample=bowtie", "- [ ] 1", "- [x] 2", "> Count.").questions[0].slide
    verdicts = [Try(value=value).verdict(slide) for value in "12"]
    assert [(v.right, v.text) for v in verdicts] == [(False, "The answer is “2”. Count."), (True, "“2”. Count.")]
