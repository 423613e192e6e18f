"""The views in force: the bundled ones with a project's, and the terms of its ontologies."""

import re
from collections.abc import Collection, Iterable, Mapping
from functools import cache, cached_property, lru_cache, partial
from itertools import takewhile
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.system import resources
from teigraph.system.located import Located
from teigraph.views.model import Kind, ViewsFile
from teigraph.views.ontologies import Term, read_ontologies, terms_in

_KEPT_NAMES = 4096
OTHER_KIND = "thing"
"""The kind of whatever has a class of a project's own that no other kind names."""


def among(iri: str, entries: Iterable[str]) -> bool:
    """An entry is a term, or a whole namespace."""
    return any(iri == entry or (entry[-1] in "/#" and iri.startswith(entry)) for entry in entries)


@cache
def _our_ontology() -> list[ox.Triple]:
    return read_ontologies([resources.ONTOLOGY / "teigraph.ttl"]).triples


class Places(NamedTuple):
    """Where the views files say things, for findings."""

    terms: list[tuple[str, Located]]
    facets: list[Located]


class Views:
    def __init__(
        self, model: ViewsFile, prefixes: Mapping[str, str], own_ontology: list[ox.Triple], places: Places
    ) -> None:
        self.model, self.kinds, self.facets = model, model.kinds, model.facets
        self.prefixes = dict(prefixes)
        """Ours first, so that a project's prefix never renames one of our terms."""
        self.own_ontology, self.places = own_ontology, places
        self.passage_kinds = [name for name, kind in self.kinds.items() if kind.passage_of]
        self.date_facets = [name for name, facet in self.facets.items() if facet.values == "dates"]
        self.versions = {name: kind.version_of for name, kind in self.kinds.items() if kind.version_of}
        self.subkinds = {
            narrower: (name, iri)
            for name, kind in self.kinds.items()
            for narrower, iri in kind.subkinds.items()
            if narrower not in self.kinds
        }
        """Each with its kind and its class. A project's kind of the same name takes its place."""
        self.searched_kinds = [
            one
            for name, kind in self.kinds.items()
            for one in (name, *kind.subkinds)
            if one == name or one in self.subkinds
        ]
        self.rival_titles = [
            rivals
            for kind in self.kinds.values()
            if (rivals := list(takewhile(lambda iri: iri not in model.title[:1], kind.title)))
        ]
        """For each kind that has any, the properties that it prefers to the common title."""
        # A page asks these hundreds of times.
        self.expand = lru_cache(_KEPT_NAMES)(partial(terms.expand, prefixes=self.prefixes))
        self.compact = lru_cache(_KEPT_NAMES)(partial(terms.compact, prefixes=self.prefixes))
        self.wording = lru_cache(_KEPT_NAMES)(self._wording)
        self._classes = [(f"<{iri}>", name) for name, kind in self.kinds.items() for iri in kind.classes]

    def kind_of(self, classes: Collection[str]) -> str:
        """Takes N-Triples terms. '' for a node that is only a part of something."""
        for encoded, name in self._classes:
            if encoded in classes:
                return name
        own = any(one[0] == "<" and not among(one[1:-1], self.model.unlisted) for one in classes)
        return OTHER_KIND if own and OTHER_KIND in self.kinds else ""

    def subkinds_of(self, kind: str, classes: Collection[str]) -> list[str]:
        """Takes N-Triples terms."""
        return [
            name for name, (wider, iri) in self.subkinds.items() if wider == kind and f"<{iri}>" in classes
        ]

    def kind(self, name: str) -> Kind:
        """An index may be older than the views, so a kind that they lack is a plain one."""
        return self.kinds.get(name) or Kind()

    def title_of(self, kind: str) -> list[str]:
        return self.kind(kind).title or self.model.title

    def plural(self, kind: str, count: int = 0) -> str:
        return kind if count == 1 else self.kind(kind).plural or f"{kind}s"

    def facet_kinds(self, facet: str) -> list[str]:
        return self.facets[facet].kinds or [name for name in self.kinds if name not in self.passage_kinds]

    @cached_property
    def ontology(self) -> list[ox.Triple]:
        return _our_ontology() + self.own_ontology

    @cached_property
    def own_terms(self) -> dict[str, Term]:
        return terms_in(self.own_ontology)

    @cached_property
    def terms(self) -> dict[str, Term]:
        return terms_in(self.ontology)

    def label(self, iri: str) -> str:
        """What the views or an ontology call a term; '' if neither does."""
        return self.model.wording.get(iri) or (self.terms[iri].label if iri in self.terms else "")

    def _wording(self, name: str) -> str:
        """For a prefixed name or an IRI. A term without a label is called by the words of its name."""
        local = re.sub(r"^[A-Z]\d+i?_|~\w+$", "", terms.last_segment(name).rpartition(":")[2])
        return self.label(self.expand(name)) or re.sub(r"[_-]|(?<=[a-z])(?=[A-Z])", " ", local).lower()
