"""The file, and the place in it, at which a static site shows each IRI. Paths start at the site's root."""

from collections.abc import Mapping
from urllib.parse import urlencode

import pyoxigraph as ox

from teigraph.rdf.iris import is_web_address
from teigraph.web.pages import texts
from teigraph.web.static_site.atlas import Atlas, is_own_file
from teigraph.web.static_site.paths import address_of_file, page_file
from teigraph.web.static_site.reader_pages import ReaderPages
from teigraph.web.things import Thing, Things


class Places:
    def __init__(self, atlas: Atlas, things: Things) -> None:
        self.atlas, self._things, self._snapshot = atlas, things, things.served.snapshot
        self._readers: dict[str, ReaderPages] = {}
        self._known: dict[str, str] = {}

    def forget(self) -> None:
        self._known.clear()

    def page(self, iri: str, fields: Mapping[str, str] | None = None) -> str:
        return address_of_file(page_file(self.atlas.pages[iri], fields))

    def reader(self, work: str) -> ReaderPages:
        if work not in self._readers:
            self._readers[work] = ReaderPages(self._things.served, self._things[ox.NamedNode(work)])
        return self._readers[work]

    def place_of(self, iri: str) -> str:
        """Where an IRI leads: below the site's root, or to another site. '' if nowhere."""
        atlas = self.atlas
        iri = atlas.moved.get(iri, iri)
        if iri in atlas.pages:
            return self.page(iri)
        iri = atlas.hosts.get(iri, iri)
        if iri in atlas.pages:
            return self.page(iri)
        if iri in atlas.passages:
            return self._in_text(self._things[ox.NamedNode(iri)])
        for corpus in self._snapshot.corpora.values():
            if iri == corpus.graph:
                return f"search/?{urlencode({'corpus': corpus.name})}"
        is_elsewhere = not iri.startswith(self._snapshot.base) or is_own_file(iri, self._snapshot.base)
        return iri if is_web_address(iri) and is_elsewhere else ""

    def _in_text(self, passage: Thing) -> str:
        place = texts.place_in_text(passage)
        assert place
        if place.work.iri not in self.atlas.pages:
            return ""
        reader = self.reader(place.work.iri)
        page = self.page(place.work.iri, reader.fields_for(place.fields))
        return f"{page}#{place.anchor}" if reader.has(place) else page

    def shown_at(self, iri: str, here: str) -> str:
        """A citation has no page, so its link leads to the work that it cites, unless that is `here`."""
        if iri in self.atlas.hosts:
            stands_for = self._things.served.views.model.untitled.stands_for
            for other in self._things[ox.NamedNode(iri)].things(*stands_for):
                if other.iri != here and (other.iri in self.atlas.pages or other.is_elsewhere):
                    return self.shown_at(other.iri, here)
        if iri not in self._known:
            self._known[iri] = self.place_of(iri)
        return self._known[iri]
