import json
from dataclasses import replace

import pytest

from kconn.model.errors import InputError
from kconn.slides.deck import Deck, Entry
from kconn.slides.frames import Framer, packed
from kconn.slides.requests import Request, answered, remade
from kconn.teaching.questions import Answer
from kconn.teaching.slide import Track
from tests.samples import sample_walkthrough
from tests.slides.decks import plain, small_deck

SVG = Framer("svg")


def headlines(reel):
    return [frame["headline"] for frame in reel["frames"]]


def test_a_reel_names_side_tracks_without_making_them():
    def never():
        raise AssertionError

    reel = SVG.reel(Deck("", [Entry(lambda _: plain("One", how=Track("Flows", never)))]))
    assert reel["frames"][0]["how"] == {"title": "Flows"} and "why" not in reel["frames"][0]


def test_phases_cards_and_bars():
    deck = small_deck()
    reel, bars = SVG.reel(deck), SVG.reel(deck.entries[0].aside((), "why"))["frames"][1]["bars"]
    assert reel["phases"] == [("Run", 0), ("End", 2)]
    assert ["figure" in frame for frame in reel["frames"]] == [True, True, False]
    assert [(bar["filled"], bar["tone"]) for bar in bars] == [(0.25, "ours"), (1, "bound")]


@pytest.mark.parametrize(
    ("asks", "predict", "shown"),
    [
        ("predict", False, ["Sum"]),
        ("predict", True, ["Which?", "Sum"]),
        ("always", False, ["Which?", "Sum"]),
        ("only", False, ["Which?"]),
        ("never", True, ["Sum"]),
    ],
)
def test_when_a_question_is_put(asks, predict, shown):
    entry = Entry(small_deck().entries[0].track((), "why")[1].make, asks=asks)
    reel = Framer("svg", predict).reel(Deck("", [entry]))
    assert headlines(reel) == shown
    assert not any("bars" in frame for frame in reel["frames"] if "form" in frame)


def test_clicks_count_in_order_and_remake_the_track():
    reply = remade(small_deck(), SVG, Request("remake", 1, (("why", 0),)), [2, 1, 3])
    assert reply["choices"] == {"failed": (2,)} and headlines(reply["reel"]) == ["Failed (2,)", "Sum"]


def test_a_track_laid_flat_still_takes_picks_and_leads_further():
    entry = small_deck().entries[0].track((), "why")[0]
    assert entry.slide({"failed": (2,)}).headline == "Failed (2,)"
    assert entry.slide(None, (("why", 0),)).headline == "Inner"


@pytest.mark.parametrize(("value", "right"), [("left", False), ("right", True)])
def test_a_question_in_a_track_is_graded(value, right):
    reply, request = answered(small_deck(), SVG, Request("answer", 0, (("why", 1),), answer=Answer(value=value)))
    assert reply["frame"]["verdict"]["right"] is request.verdict.right is right


@pytest.mark.parametrize(
    ("step", "trail", "cause"),
    [
        (3, (), "no step 4"),
        (0, (("how", 0),), "has no How"),
        (0, (("why", 2),), "slides 1 to 2, not 3"),
        (2, (("why", 0),), "only words"),
    ],
)
def test_a_wrong_place_is_explained(step, trail, cause):
    with pytest.raises(InputError, match=cause):
        small_deck().around(step, trail)


def test_repeated_parts_of_pictures_are_sent_once():
    reel = Framer("plotly").reel(sample_walkthrough("missing-link"))
    assert len(packed(reel)) < 0.8 * len(json.dumps(reel, separators=(",", ":")))


def test_entries_that_go_together_are_remade_together():
    entry = small_deck().entries[0].track((), "why")[0]
    deck = Deck("", [replace(entry, together=number) for number in (1, 1, 0, 0)])
    for step, steps in ((0, [0, 1]), (2, [2])):
        frames = remade(deck, SVG, Request("remake", step), [2])["frames"]
        assert [(frame["step"], frame["headline"]) for frame in frames] == [(own, "Failed (1, 2)") for own in steps]
