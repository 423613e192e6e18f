"""The music of a work or an expression: its incipits, its scores, and the measures in which witnesses differ."""

import asyncio
import json
from collections.abc import Iterator
from concurrent.futures import Future
from typing import NamedTuple

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from teigraph.diagnostics.errors import QueryError
from teigraph.engraving.engraver import Engraved, has_verovio
from teigraph.rdf.asides import NOTATION, Notation
from teigraph.web.pages import texts
from teigraph.web.pages.look import IMAGE_POLICY
from teigraph.web.pages.rendering import Paged, paged
from teigraph.web.pages.witnesses import siglum
from teigraph.web.things import Thing
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
_PARTS = ("lrmoo:R3_is_realised_in", "lrmoo:R5_has_component", "lrmoo:R67_has_part")
_INCIPITS_ON_A_PAGE, _VARIANTS_ON_A_PAGE = 30, 12
_SECONDS_OF_PATIENCE = 5
_FAILURE = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="320" height="36" viewBox="0 0 320 36">'
    b'<text x="8" y="23" font-family="sans-serif" font-size="15">Verovio could not engrave this music.</text></svg>'
)


class Shown(NamedTuple):
    holder: Thing
    notation: Notation


class Score(NamedTuple):
    """One page of one score."""

    shown: Shown
    number: int
    page: int
    pages: int | None
    """None while Verovio is still at work, and 0 if it has failed."""


class Music(NamedTuple):
    incipits: Paged
    scores: list[Shown]
    score: Score | None
    variants: Paged
    """For each apparatus entry, its readings. Each has its measures, unless the source gives none."""
    can_engrave: bool


def _kept(visit: Visit, thing: Thing) -> list[Notation]:
    return [Notation(*json.loads(text)) for text in dict.fromkeys(visit.snapshot.asides(thing.iri, NOTATION))]


def _in_source_order(visit: Visit, things: list[Thing]) -> list[Thing]:
    """Movements have no numbers in the graph, but their order in the file."""
    return sorted(things, key=lambda one: min(visit.snapshot.described_at(one.iri).items(), default=("", 0)))


def _with_parts(visit: Visit, thing: Thing) -> Iterator[Thing]:
    waiting, seen = [thing], set()
    while waiting:
        if (one := waiting.pop()) not in seen:
            seen.add(one)
            yield one
            waiting += reversed(_in_source_order(visit, one.things(*_PARTS)))
            waiting += [score for score in one.things("lrmoo:R75_incorporates") if score.is_a("tg:Score")]


def _engraved(visit: Visit, digest: str, page: int) -> Future[Engraved]:
    # The engraver outlives a generation, and must not show what a later one withholds.
    if not (music := visit.snapshot.attachment(digest)):
        raise HTTPException(404)
    return visit.site.engraver.engrave(digest, page, music)


def _score(visit: Visit, scores: list[Shown]) -> Score:
    """One parameter names both the score and its page, as in 2-3, since a static site pages each list alone."""
    asked = [
        int(word) for word in visit.request.field("score").split("-") if word.isdecimal() and len(word) < 6
    ]
    number, page = (max(1, one) for one in (*asked, 1, 1)[:2])
    shown = scores[(number := min(number, len(scores))) - 1]
    try:
        first = _engraved(visit, shown.notation.digest, 1)
        pages = first.result(None if visit.is_static else _SECONDS_OF_PATIENCE).pages
    except (TimeoutError, QueryError):
        return Score(shown, number, 1, None)
    return Score(shown, number, min(page, pages), pages)


def _variants(visit: Visit, work: Thing, scored: set[Thing]) -> Iterator[list[tuple[Thing, list[Notation]]]]:
    def measures_of(reading: Thing) -> list[Notation]:
        # A pointer reaches a score's own file even if an entry has omitted that score from its text.
        witnesses = reading.things("cao:isWitnessedBy")
        return [] if witnesses and scored.isdisjoint(witnesses) else _kept(visit, reading)

    for unit in texts.in_order(work.holders("tg:variationOf")):
        readings = [(reading, measures_of(reading)) for reading in unit.things("cao:hasReading")]
        if any(measures for _, measures in readings):
            # Each witness keeps its column.
            yield sorted(readings, key=lambda one: list(map(siglum, one[0].things("cao:isWitnessedBy"))))


def music_of(visit: Visit, thing: Thing) -> Music | None:
    if not visit.served.remember("has notation", lambda: visit.snapshot.has_asides(NOTATION)):
        return None
    found = [Shown(holder, one) for holder in _with_parts(visit, thing) for one in _kept(visit, holder)]
    scores = [shown for shown in found if shown.notation.role == "score"]
    incipits = [shown for shown in found if shown.notation.role != "score"]
    if not found:
        return None
    variants = list(_variants(visit, thing, {shown.holder for shown in scores}))
    return Music(
        paged(visit, incipits, "incipits", _INCIPITS_ON_A_PAGE),
        scores,
        _score(visit, scores) if scores and has_verovio() else None,
        paged(visit, variants, "variants", _VARIANTS_ON_A_PAGE),
        has_verovio(),
    )


@router.get("/static/notation/{digest}.svg")
async def image(visit: Visiting, digest: str) -> Response:
    if not has_verovio():
        raise QueryError("Notation needs Verovio. Install it with: pip install 'teigraph[notation]'", 501)

    async def page(number: int) -> Engraved:
        # Others may wait for the same page, so a client that leaves must not cancel it.
        future = await asyncio.to_thread(_engraved, visit, digest, number)
        return await asyncio.shield(asyncio.wrap_future(future))

    engraved, number = await page(1), visit.request.number("page")
    if number > max(engraved.pages, 1):
        raise HTTPException(404)
    headers = {"content-security-policy": IMAGE_POLICY}
    return Response((await page(number)).image or _FAILURE, 200, headers, "image/svg+xml")
