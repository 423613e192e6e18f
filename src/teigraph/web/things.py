"""Resources and literals as templates use them. Both have `text`, `language` and `iri`."""

import math
import re
import sys
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import Any, NamedTuple, cast
from urllib.parse import unquote

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.search.documents import opening_of
from teigraph.store.manifest import CorpusEntry
from teigraph.store.triples import DEFAULT_GRAPH
from teigraph.views.declared import OTHER_KIND
from teigraph.views.paths import SELF, PropertyPath
from teigraph.web.bounds import bounds_in_words
from teigraph.web.site import Served
from teigraph.words.folding import fold

# Ordering by name means reading each name, which a longer list is not worth.
_MAX_ORDERED_BY_NAME = 4000
_TELLING_LENGTH = 10
CROWD = 1000
"""A section that draws on more statements than this would hold up its page."""
_TYPE = terms.expand("rdf:type")


class Text(NamedTuple):
    text: str
    language: str = ""
    iri: str = ""


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


@lru_cache(maxsize=1 << 14)
def natural_key(text: str) -> list[tuple[int, int, str]]:
    """Puts folio 9 before folio 10."""
    parts = re.findall(r"[0-9]{1,18}|[^0-9]+", text[:120])
    return [(0, int(part), "") if part.isascii() and part.isdigit() else (1, 0, fold(part)) for part in parts]


def ordered(values: Iterable[Any]) -> list[Any]:
    listed = list(values)
    if len(listed) > 1:
        listed.sort(key=lambda value: (value.iri,) if value.iri else (value.text, value.language))
        if len(listed) <= _MAX_ORDERED_BY_NAME:
            listed.sort(key=lambda value: natural_key(value.text))
    return listed


def _step(start: "Thing | Text", predicate: str, backwards: bool) -> Iterable["Thing | Text"]:
    return start.step(predicate, backwards) if isinstance(start, Thing) else ()


class _Weighed(NamedTuple):
    """A value on a path, and whether a step to it was in doubt."""

    value: "Thing | Text"
    is_doubted: bool

    def __str__(self) -> str:
        return str(self.value)


def _weighed_step(start: _Weighed, predicate: str, backwards: bool) -> Iterator[_Weighed]:
    if isinstance(start.value, Thing):
        for value, is_doubted in start.value.weighed_step(predicate, backwards).items():
            yield _Weighed(value, is_doubted or start.is_doubted)


def surest(weighed: Iterable[tuple[Any, bool]]) -> dict[Any, bool]:
    """A value is in doubt only if every way to it is."""
    found: dict[Any, bool] = {}
    for value, is_doubted in weighed:
        found[value] = found.get(value, True) and is_doubted
    return found


class Things(dict[ox.NamedNode, "Thing"]):
    """Gives the one Thing of each resource, so that nothing is read or worked out twice."""

    def __init__(self, served: Served, reads_all: bool = False) -> None:
        """`reads_all` is for a static site, which will need all statements of a thing in the end."""
        self.served, self.reads_all = served, reads_all

    def __missing__(self, resource: ox.NamedNode) -> "Thing":
        thing = self[resource] = Thing(self, resource)
        return thing


class Thing:
    """Its methods take a property or class as an IRI or as a prefixed name."""

    def __init__(self, things: Things, resource: ox.NamedNode) -> None:
        self._things, self._snapshot, self._views = things, things.served.snapshot, things.served.views
        self.node, self.iri = resource, resource.value

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Thing) and other.iri == self.iri

    def __hash__(self) -> int:
        return hash(self.iri)

    def __str__(self) -> str:
        return str(self.node)

    def wrap(self, term: object) -> "Thing | Text":
        if isinstance(term, ox.NamedNode):
            return self._things[term]
        return Text(term.value, term.language or "") if isinstance(term, ox.Literal) else Text(str(term))

    @cached_property
    def said(self) -> dict[str, list[object]]:
        """Its terms by property."""
        found: dict[str, list[object]] = {}
        for quad in self._snapshot.store.quads_for_pattern(self.node, None, None, DEFAULT_GRAPH):
            found.setdefault(sys.intern(quad.predicate.value), []).append(quad.object)
        return dict(sorted(found.items()))

    @cached_property
    def mentions(self) -> dict[str, list["Thing"]]:
        """What points at it, by property, unordered."""
        found: dict[str, list[Thing]] = {}
        for quad in self._snapshot.store.quads_for_pattern(None, None, self.node, DEFAULT_GRAPH):
            if isinstance(subject := quad.subject, ox.NamedNode):
                found.setdefault(sys.intern(quad.predicate.value), []).append(self._things[subject])
        return dict(sorted(found.items()))

    @cached_property
    def incoming(self) -> dict[str, int]:
        """How many statements point at it, by property. Counting them is far quicker than reading them."""
        if "mentions" in self.__dict__ or self._things.reads_all:
            return {iri: len(holders) for iri, holders in self.mentions.items()}
        store = self._snapshot.store
        query = f"SELECT ?p (COUNT(*) AS ?n) {{ ?s ?p {self.node} }} GROUP BY ?p"
        rows = cast(ox.QuerySolutions, store.oxigraph.query(query, default_graph=store.merged))
        return {row[0].value: int(row[1].value) for row in rows}

    @cached_property
    def is_hub(self) -> bool:
        return sum(self.incoming.values()) > CROWD

    def objects(self, predicate: str) -> Iterable[object]:
        """Reads no other statements, unless they have been read already."""
        iri = self._views.expand(predicate)
        if "said" in self.__dict__ or self._things.reads_all:
            return self.said.get(iri, ())
        quads = self._snapshot.store.quads_for_pattern(self.node, ox.NamedNode(iri), None, DEFAULT_GRAPH)
        return (quad.object for quad in quads)

    def step(self, iri: str, backwards: bool) -> Iterable["Thing | Text"]:
        return self.pointing(iri) if backwards else map(self.wrap, self.objects(iri))

    def pointing(self, predicate: str) -> Iterable["Thing"]:
        iri = self._views.expand(predicate)
        return (
            self.mentions.get(iri, ()) if "mentions" in self.__dict__ else self._pointing(ox.NamedNode(iri))
        )

    def _pointing(self, iri: ox.NamedNode) -> Iterator["Thing"]:
        for quad in self._snapshot.store.quads_for_pattern(None, iri, self.node, DEFAULT_GRAPH):
            if isinstance(subject := quad.subject, ox.NamedNode):
                yield self._things[subject]

    def values(self, *predicates: str) -> list[Any]:
        said, expand = self.said, self._views.expand
        found = [self.wrap(term) for predicate in predicates for term in said.get(expand(predicate), ())]
        return found if len(found) < 2 else ordered(set(found))

    def things(self, *predicates: str) -> list["Thing"]:
        return [value for value in self.values(*predicates) if isinstance(value, Thing)]

    def first(self, *predicates: str) -> Any:
        return next((value for predicate in predicates for value in self.values(predicate)), None)

    def text_of(self, *predicates: str) -> str:
        """The words of its first value; '' if it has none."""
        return str(found.text) if (found := self.first(*predicates)) else ""

    def holders(self, predicate: str) -> list["Thing"]:
        """The things that have this one as a value, unordered."""
        return list(self.pointing(predicate))

    def follow(self, path: PropertyPath) -> Iterator["Thing | Text"]:
        start: Thing | Text = self
        possible = self._things.served.pruned(path)
        return possible.follow(start, _step) if possible else iter(())

    def _strings(self, *predicates: str) -> list[str]:
        return [getattr(term, "value", "") for one in predicates if one for term in self.objects(one)]

    @cached_property
    def certainty(self) -> float:
        """Of a claim. The views say, under `doubt`, how a model records it. Infinite if nothing is said."""
        doubt = self._views.model.doubt
        try:
            certainty = min(map(float, self._strings(doubt.certainty)), default=math.inf)
        except ValueError:
            certainty = doubt.below / 2
        is_hedged = any(text.lower() in doubt.words for text in self._strings(*doubt.wordings))
        return min(certainty, doubt.below / 2) if is_hedged else certainty

    def claimed(self, iri: str, backwards: bool) -> Iterator[tuple["Thing | Text", "Thing"]]:
        """Where claims lead from here by a property, each with its claim."""
        doubt = self._views.model.doubt
        if self._things.served.is_claimed(iri):
            near, far = (doubt.value, doubt.about) if backwards else (doubt.about, doubt.value)
            for claim in self.pointing(near):
                if iri in claim._strings(doubt.role):
                    yield from ((self.wrap(term), claim) for term in claim.objects(far))

    def weighed_step(self, iri: str, backwards: bool) -> dict["Thing | Text", bool]:
        """Each value, with whether it is in doubt. So is one that only a hedged claim gives, as in "York or Hull"."""
        values, doubt = dict.fromkeys(self.step(iri, backwards), False), self._views.model.doubt
        for value, claim in self.claimed(iri, backwards):
            if value in values:
                values[value] |= claim.certainty < doubt.below
            elif claim.certainty not in (0, 1) and claim._strings(doubt.certainty, *doubt.wordings):
                values[value] = True
        return values

    def weighed(self, path: PropertyPath) -> dict[Any, bool]:
        """What a path reaches, unordered, each with whether it is in doubt."""
        possible = self._things.served.pruned(path)
        return surest(possible.follow(_Weighed(self, False), _weighed_step)) if possible else {}

    def reaches(self, path: PropertyPath) -> bool:
        return path is SELF or next(self.follow(path), None) is not None

    def reached(self, *paths: PropertyPath) -> list[Any]:
        found = {value for path in paths for value in self.follow(path)}
        return ordered(found) if found else []

    def reached_things(self, path: PropertyPath) -> list["Thing"]:
        return [self] if path is SELF else [value for value in self.reached(path) if isinstance(value, Thing)]

    def is_a(self, name: str) -> bool:
        return ox.NamedNode(self._views.expand(name)) in self.said.get(_TYPE, ())

    @cached_property
    def kind(self) -> str:
        return self._views.kind_of(list(map(str, self.said.get(_TYPE, ()))))

    @cached_property
    def kind_in_words(self) -> str:
        """Its kind, or else its class."""
        if narrower := self._views.subkinds_of(self.kind, list(map(str, self.said.get(_TYPE, ())))):
            return narrower[0]
        if self.kind not in ("", OTHER_KIND):
            return self.kind
        classes = [one for one in self.things(_TYPE) if self._views.kind_of([str(one)]) == self.kind]
        return self._views.wording(classes[0].iri) if classes else "resource"

    @cached_property
    def corpora(self) -> list[CorpusEntry]:
        if len(self._snapshot.corpora) == 1:
            return list(self._snapshot.corpora.values()) if self.said else []
        return [
            corpus
            for corpus in self._snapshot.corpora.values()
            if next(
                self._snapshot.store.quads_for_pattern(self.node, None, None, ox.NamedNode(corpus.graph)),
                None,
            )
        ]

    def _literal(self, predicates: Iterable[str]) -> Text | None:
        for predicate in predicates:
            if found := [term for term in self.objects(predicate) if isinstance(term, ox.Literal)]:
                chosen = min(found, key=str)  # As the index chooses.
                return Text(chosen.value, chosen.language or "")
        return None

    @cached_property
    def label(self) -> Text | None:
        views = self._views
        # Finding its kind is worth it only where that may put another property first.
        if not any(map(self._literal, views.rival_titles)) and (common := self._literal(views.model.title)):
            return common
        return self._literal([*views.title_of(self.kind), *views.model.title])

    @cached_property
    def _name(self) -> Text:
        views, untitled = self._views, self._views.model.untitled
        if own := self.label or self._literal(name for name in untitled.texts if name in self.said):
            opening = opening_of(own.text)
            return (
                own._replace(text=opening)
                if opening != own.text and self.kind in views.passage_kinds
                else own
            )
        for term in (term for predicate in untitled.stands_for for term in self.said.get(predicate, ())):
            if isinstance(other := self.wrap(term), Thing) and other.label:
                details = sorted(
                    getattr(one, "value", "") for p in untitled.detail for one in self.objects(p)
                )
                return Text(", ".join([other.label.text, *details]), other.label.language)
        if self.iri in views.own_terms and views.label(self.iri):
            return Text(views.label(self.iri))
        if terms.compact(self.iri) == self.iri and any(self.pointing(_TYPE)):
            words = views.wording(self.iri)  # A project's class.
            return Text(words[:1].upper() + words[1:])
        minted = self.iri.startswith(f"{self._snapshot.base}id/")
        return Text(unquote(terms.last_segment(self.iri)) if minted else views.compact(self.iri))

    @cached_property
    def text(self) -> str:
        return self._name.text

    @property
    def language(self) -> str:
        return self._name.language

    @cached_property
    def is_elsewhere(self) -> bool:
        """It is only an address, of which neither the graph nor the project's ontology says anything."""
        here = self.iri.startswith(self._snapshot.base) or self.iri in self._views.own_terms
        return not here and not self.label and not self.said

    @cached_property
    def is_wording(self) -> bool:
        """Its text is all that a reader wants of it."""
        return any(getattr(one, "value", "") in self._views.model.unlinked for one in self.objects(_TYPE))

    @cached_property
    def credited(self) -> list["Thing | Text"]:
        """Who answers for it."""
        return self.values(*self._views.model.credit)

    @cached_property
    def bounds(self) -> str:
        """For a time-span in another calendar: its years or its first and last Gregorian days."""
        dates = self._views.model.dates
        calendar, *ends = map(self.first, (dates.calendar, dates.earliest, dates.latest))
        if not calendar:
            return ""
        return bounds_in_words(self.text, calendar.text, *(end.text if end else "" for end in ends))

    @cached_property
    def summary(self) -> str:
        """What it is, in a line."""
        text = ""
        for part in self._views.kind(self.kind).summary or self._views.model.summary:
            weighed = self.weighed(part.path)
            for value in ordered(weighed)[: part.limit]:
                # A letter's title may have its date, and a shelfmark its library.
                if len(value.text) < _TELLING_LENGTH or value.text not in self.text:
                    text += part.after * bool(text) + part.prefix + value.text
                    text += " (uncertain)" * weighed[value]
        return shortened(text, 200)
