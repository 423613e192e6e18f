"""What tells things with the same title apart: as few of the views' `told_apart` as it takes."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from itertools import islice
from urllib.parse import unquote

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.views.model import SummaryPart
from teigraph.web.things import Text, Thing, shortened
from teigraph.web.visit import Visit

_MAX_LENGTH = 60
# Beyond this many, comparing them all would hold up a page, so each shows the first things that it has.
_MAX_COMPARED, _FIRST_PARTS = 100, 2
_Telling = Callable[[Thing], str]


def _part(part: SummaryPart, thing: Thing) -> str:
    text = "; ".join(
        value.text for value in thing.reached(part.path)[: part.limit] if value.text != thing.text
    )
    return text and part.prefix + shortened(text, _MAX_LENGTH)


def _end_of_iri(thing: Thing) -> str:
    """A minted one may end in a hash, after words that the title has already."""
    name, _, hashed = unquote(terms.last_segment(thing.iri)).rpartition("~")
    return f"#{hashed[:6] if name else hashed[-40:]}"


def _tellings(visit: Visit) -> list[_Telling]:
    return [
        lambda thing: thing.kind_in_words,
        *(partial(_part, part) for part in visit.views.model.told_apart),
        lambda thing: ", ".join(corpus.name for corpus in thing.corpora),
        _end_of_iri,
        lambda thing: thing.iri,
    ]


def _split(things: Collection[Thing], tellings: Sequence[_Telling], found: dict[Thing, list[str]]) -> None:
    for number, telling in enumerate(tellings if len(things) > 1 else ()):
        groups: dict[str, list[Thing]] = defaultdict(list)
        for thing in things:
            groups[telling(thing)].append(thing)
        if len(groups) > 1:
            for words, group in groups.items():
                for thing in group if words else ():
                    found[thing].append(words)
                _split(group, tellings[number + 1 :], found)
            return


def told_apart(visit: Visit, values: Iterable[Thing | Text]) -> dict[Thing, list[str]]:
    """For those of the values that share their title with another."""
    titled: dict[str, set[Thing]] = defaultdict(set)
    for value in values:
        if isinstance(value, Thing):
            titled[value.text].add(value)
    found: dict[Thing, list[str]] = defaultdict(list)
    for group in (group for group in titled.values() if len(group) > 1):
        named = [
            one
            for one in group
            if one.label and not one.is_wording and one.kind not in visit.views.passage_kinds
        ]
        _split(named, _tellings(visit), found)
    return found


def distinction(visit: Visit, iri: str) -> list[str]:
    """What tells a thing from all its namesakes in the graph."""
    known: dict[str, list[str]] = visit.served.remember("distinctions", dict)
    group = visit.served.namesakes.get(iri, ())
    if len(group) > _MAX_COMPARED:
        thing = visit.things[ox.NamedNode(iri)]
        parts = filter(None, (_part(part, thing) for part in visit.views.model.told_apart))
        return [*islice(parts, _FIRST_PARTS), _end_of_iri(thing)]
    if group and iri not in known:
        things = [visit.things[ox.NamedNode(one)] for one in group]
        found = told_apart(visit, things)
        known.update({thing.iri: found.get(thing, []) for thing in things})
    return known.get(iri, [])


def distinct_label(visit: Visit, iri: str, label: str) -> str:
    """For a facet or a form, where it cannot stand apart."""
    words = distinction(visit, iri)
    return f"{label} ({', '.join(words)})" if words else label


def unsaid(parts: Iterable[str], summary: str) -> list[str]:
    """What a summary does not have already, be it uncut or without a prefix such as "in"."""

    def is_said(words: str) -> bool:
        return re.sub(r"^\w{1,2}\.? |…$", "", words) in summary

    news = ("; ".join(words for words in part.split("; ") if not is_said(words)) for part in parts)
    return list(filter(None, news))
