"""A work's page with `?ref=14.2` leads to that passage, wherever a later edit has moved it."""

import pyoxigraph as ox

from teigraph.search.citations import cited, cited_works, key_of
from teigraph.search.hits import iris_of
from teigraph.web.pages.texts import passage_link, place_in_text, witnesses_in
from teigraph.web.things import Thing
from teigraph.web.visit import Visit
from teigraph.words.folding import folded_words


def _works(visit: Visit) -> dict[str, int]:
    def read() -> dict[str, int]:
        with visit.snapshot.index() as db:
            return cited_works(db)

    return visit.served.remember("cited works", read)


def has_references(visit: Visit, work: Thing) -> bool:
    return work.iri in _works(visit)


def asked_passage_link(visit: Visit, work: Thing) -> str:
    """In the text that the request names, or else the first that has it. '' if there is no such passage."""
    key = key_of(folded_words(visit.request.field("ref")[:200]))
    if not key or not has_references(visit, work):
        return ""
    with visit.snapshot.index() as db:
        iris = iris_of(db, [one.node for one in cited(db, key) if one.owner == _works(visit)[work.iri]])
    passages = [visit.things[ox.NamedNode(iri)] for iri in iris]
    text = visit.request.field("text")
    chosen = [one for one in passages if (place := place_in_text(one)) and place.expression == text]
    is_witness = any(one.expression.value == text for one in witnesses_in(visit.served, work))
    kept = {
        name: value
        for name in ("view", "reading", *["text"] * is_witness)
        if (value := visit.request.field(name))
    }
    return passage_link(visit.links, (chosen or passages)[0], kept) if passages else ""


def lasting_link(visit: Visit, passage: Thing) -> str:
    """'' for a passage that has no reference."""
    place, reference = place_in_text(passage), passage.first("tg:reference")
    if not place or not reference or not has_references(visit, place.work):
        return ""
    return visit.links.link_with(place.work.iri, {"ref": reference.text})
