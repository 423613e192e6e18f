"""What a page shows of one hit, and of the passages under it."""

import sqlite3
from typing import NamedTuple
from urllib.parse import urlencode

import pyoxigraph as ox

from teigraph.search.finding import Search
from teigraph.search.hits import Hit, full_hit
from teigraph.search.query import Query
from teigraph.web.pages.namesakes import distinction, unsaid
from teigraph.web.pages.snippets import PASSAGES_SHOWN, Piece, first_matches, snippet
from teigraph.web.pages.texts import passage_link
from teigraph.web.things import Text, Thing
from teigraph.web.visit import Visit


class Excerpt(NamedTuple):
    pieces: list[Piece]
    language: str

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces)


class Result(NamedTuple):
    hit: Hit
    thing: Thing
    href: str
    words: Excerpt | None
    """Those of a passage."""
    matching: Excerpt | None
    """A name, note or other text that has terms which its heading lacks."""
    line: str
    """Its summary, and what else tells it from its namesakes."""

    @property
    def snippet(self) -> str | None:
        return shown.text if (shown := self.matching or self.words) else None


class Entry(NamedTuple):
    result: Result
    passages: list[Result]
    """The first of those by which it was found."""
    total: int
    has_facets: bool
    """The chosen facets hold for the passages too."""


def texts_of(visit: Visit, hit: Hit, thing: Thing) -> list[Text]:
    """Those in which a search's words may stand. The first is its heading."""
    model, own = visit.views.model, [Text(hit.label)]
    if hit.kind in visit.views.passage_kinds:
        others = thing.values(*model.texts, *model.names)
        own = [thing.label or own[0], *(one for one in others if not one.iri)]
    return list(dict.fromkeys([*own, *(Text(*entry) for entry in hit.texts)]))


def _marking(link: str, text: str) -> str:
    """static/search/marking.js marks the words on the page to which it leads."""
    address, sign, anchor = link.partition("#")
    return f"{address}{'&' if '?' in address else '?'}{urlencode({'mark': text})}{sign}{anchor}"


def result_of(visit: Visit, hit: Hit, query: Query, text: str = "") -> Result:
    """`text` is the query as it was typed."""
    thing, is_passage = visit.things[ox.NamedNode(hit.iri)], hit.kind in visit.views.passage_kinds
    heading, *others = texts_of(visit, hit, thing)
    in_heading = first_matches(heading.text, query)
    words = Excerpt(snippet(heading.text, in_heading), heading.language) if is_passage else None
    missing, most, matching = set(range(len(query.wanted))) - {one.clause for one in in_heading}, 0, None
    for other in others:
        if most == len(missing):
            break
        matches = first_matches(other.text, query)
        if (count := len(missing & {one.clause for one in matches})) > most:
            most, matching = count, Excerpt(snippet(other.text, matches), other.language)
    # On a static site a passage's own link leads to its place.
    link = passage_link(visit.links, thing) if is_passage and not visit.is_static else ""
    link, line = link or visit.links.link(thing.iri), thing.summary
    if not is_passage:
        apart = unsaid(distinction(visit, hit.iri), " ".join([line, thing.kind_in_words, *hit.corpora]))
        line = " · ".join(filter(None, (line, *apart)))
    is_marked = matching or (is_passage and in_heading)
    return Result(hit, thing, _marking(link, text) if is_marked else link, words, matching, line)


def entry_of(visit: Visit, db: sqlite3.Connection, found: Search, number: int, text: str) -> Entry:
    passages, are_hits = found.passages_under(number)
    first, *below = (
        result_of(visit, full_hit(db, visit.served.findable, one), found.query, text)
        for one in (number, *passages[:PASSAGES_SHOWN])
    )
    return Entry(first, below, len(passages), are_hits)
