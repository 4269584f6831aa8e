import io
import json
import re
import threading
from functools import cache
from xml.etree import ElementTree

import pytest
from PIL import Image

from kconn.model.errors import TheoremError
from kconn.model.progress import watching
from kconn.slides.deck import Deck, Entry
from kconn.slides.export import FORMATS, Selection
from kconn.slides.export.pages import pages_of
from tests.samples import AWKWARD, awkward_graph, sample_walkthrough, walkthrough
from tests.slides.decks import failing_deck, plain, small_deck


@cache
def awkward():
    return walkthrough(awkward_graph())


def written(suffix, deck, *place, **more):
    return FORMATS[suffix].write(deck, Selection(*place, **more)).data


def reels_in(page):
    return json.loads(re.search(r'id="deck">(.*?)</script>', page.decode()).group(1))["value"]["reels"]


def test_names_stay_text():
    svg, source = ElementTree.fromstring(written("svg", awkward(), 3)), written("tex", awkward(), 6).decode()
    assert set(AWKWARD) <= {text.text for text in svg.iter("{http://www.w3.org/2000/svg}text")}
    assert r"{\$x\$}" in source and "{Kraków}" in source and "Γ" not in source


def test_the_offline_file_holds_every_step_and_names_no_address():
    page = written("html", awkward())
    assert page.count(b"</script>") == 2
    assert [len(reel["frames"]) for reel in reels_in(page)] == [len(awkward().entries)]
    assert set(re.findall(rb"https?://[^/\"']+", page)) == {b"http://www.w3.org"}


def test_a_track_that_two_steps_offer_is_exported_once():
    main, proof, _ = reels_in(written("html", small_deck(), tracks=True))
    assert [frame.get("why", {}).get("reel") for frame in main["frames"] + proof["frames"]] == [1, 1, None, 2, None]
    pages = pages_of(small_deck(), tracks=True)
    assert [len(page.crumbs) for page in pages] == [0, 2, 3, 2, 0, 0]
    assert pages[0].offers == pages[4].offers == [("Proof", 2)]


def test_one_slide_is_exported_as_the_visitor_has_it():
    walk = sample_walkthrough("missing-link")
    selections = [{}, {"cut": True}, {"trail": (("why", 1),)}]
    assert len({written("svg", walk, 6, **selection) for selection in selections}) == 3
    assert len({written("svg", walk, 4, choices=(("target", (node,)),)) for node in (0, 1)}) == 2


def test_raster_exports():
    assert Image.open(io.BytesIO(written("png", awkward(), 6))).size == (2000, 1300)
    assert Image.open(io.BytesIO(written("gif", small_deck()))).n_frames == 3
    assert len(re.findall(rb"/Type /Page\b", written("pdf", small_deck(), tracks=True))) == 6


@pytest.mark.parametrize("suffix", ["pdf", "html"])
def test_a_failed_theorem_fails_the_export(suffix):
    with pytest.raises(TheoremError, match="2 \\+ 2 = 5"):
        written(suffix, failing_deck(), tracks=True)


@pytest.mark.parametrize("suffix", ["pdf", "gif"])
def test_between_slides_others_can_paint_and_the_work_can_be_cancelled(suffix):
    seen, others = [], []

    def watcher(fraction, doing):
        seen.append(doing)
        if doing == "Painting slide 2 of 3":
            other = threading.Thread(target=lambda: others.append(written("png", small_deck())))
            other.start()
            other.join(60)
            raise KeyboardInterrupt

    with watching(watcher), pytest.raises(KeyboardInterrupt):
        written(suffix, small_deck())
    assert others and "Painting slide 1 of 3" in seen


@pytest.mark.filterwarnings("error")
def test_letters_that_no_font_has_are_named():
    def warning(headline):
        return FORMATS["pdf"].write(Deck("", [Entry(lambda _: plain(headline))]), Selection()).warning

    assert "𓀀" in warning("Kraków 𓀀") and "ó" not in warning("Kraków 𓀀")
    assert warning("Kraków Γ(X) ≤ 3") == ""
