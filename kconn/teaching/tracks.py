"""The way from a step to a slide of its side tracks, and how a link writes that way."""

import re
from collections.abc import Iterator, Mapping

from kconn.model.errors import InputError
from kconn.teaching.slide import Slide, Track

Trail = tuple[tuple[str, int], ...]
"""For each track entered, "why" or "how", and the index of the slide reached in it."""

KINDS = ("why", "how")
_WRITTEN = re.compile(r"[1-9]\d{0,2}(\.[wh][1-9]\d{0,2}){0,8}", re.ASCII)


def track_of(slide: Slide, kind: str) -> Track | None:
    return slide.why if kind == "why" else slide.how


def follow(slide: Slide, trail: Trail) -> Slide:
    for kind, index in trail:
        track = track_of(slide, kind)
        if track is None:
            raise InputError(f"“{slide.headline}” has no {kind.title()}.")
        if not 0 <= index < len(track.slides):
            raise InputError(f"“{track.title}” has slides 1 to {len(track.slides)}, not {index + 1}.")
        slide = track.slides[index]
    return slide


def tracks_below(slide: Slide, trail: Trail = ()) -> Iterator[tuple[Trail, str, Track]]:
    """Every track that can be reached from a slide, with the trail to the slide that offers it, and its kind."""
    for kind in KINDS:
        if track := track_of(slide, kind):
            yield trail, kind, track
            for index, inner in enumerate(track.slides):
                yield from tracks_below(inner, (*trail, (kind, index)))


def trail_in(query: Mapping[str, str]) -> Trail:
    """
    >>> trail_in({"why": "3.h1"})
    (('why', 2), ('how', 0))
    """
    kind = next((kind for kind in KINDS if kind in query), None)
    if kind is None:
        return ()
    if not _WRITTEN.fullmatch(query[kind]):
        raise InputError(f"Its {kind} should be a slide's number, such as 3 or 3.w2, not {query[kind][:20]!r}.")
    return tuple(("why" if part[0] == "w" else "how", int(part[1:]) - 1) for part in (kind[0] + query[kind]).split("."))


def trail_query(trail: Trail) -> dict[str, str]:
    """
    >>> trail_query((("why", 2), ("how", 0)))
    {'why': '3.h1'}
    """
    return {trail[0][0]: ".".join(f"{kind[0]}{index + 1}" for kind, index in trail)[1:]} if trail else {}
