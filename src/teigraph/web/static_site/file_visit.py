"""A visit that turns from page to page. Its links lead to files, and it notes those that must be written."""

import asyncio
import gc
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple
from urllib.parse import parse_qsl, unquote, urlencode

import pyoxigraph as ox
from starlette.types import Message

from teigraph.exporting.release import Release
from teigraph.rdf.iris import is_web_address
from teigraph.web.pages import texts
from teigraph.web.site import Site
from teigraph.web.static_site.atlas import Atlas, is_own_file
from teigraph.web.static_site.dumps import release_with_safe_dumps
from teigraph.web.static_site.paths import ELSEWHERE, address_of_file, page_file, safe_name
from teigraph.web.static_site.reader_pages import READER_FIELDS, ReaderPages
from teigraph.web.things import Thing
from teigraph.web.visit import Visit

Fields = tuple[tuple[str, str], ...]
VOID = ".well-known/void"
# What is known of these takes about 400 MB.
_MAX_THINGS = 120_000


class Request(NamedTuple):
    """One of the site's own addresses."""

    route: str
    fields: Fields = ()

    @property
    def file(self) -> str:
        if self.route == VOID:
            return "void.ttl"  # Many hosts leave out hidden folders, and all go by the suffix.
        path = "/".join(safe_name(unquote(name)) for name in self.route.split("/") if name)
        fields, (top, _, below) = dict(self.fields), path.partition("/")
        if suffix := fields.pop("format", ""):
            return f"{path}.{suffix}"
        if (top in ("dumps", "beacon") and below) or ("." in path and top not in ("queries", "graph")):
            stem, dot, suffix = path.rpartition(".")
            return "-".join([stem, *fields.values()]) + dot + suffix if fields else path
        return page_file(path, fields)


@cache
def _route(route: str) -> tuple[Request, str]:
    path, _, query = route.partition("?")
    request = Request(path, tuple(parse_qsl(query)))
    return request, address_of_file(request.file)


async def _no_client() -> Message:
    raise AssertionError("Only a POST has a body.")


class FileVisit(Visit):
    is_static = True
    list_size = 500

    def __init__(self, site: Site, atlas: Atlas, address: str) -> None:
        """`address` is where the site will be published."""
        scope = {"method": "GET", "headers": [(b"accept", b"text/html, */*;q=0.1")], "query_string": b""}
        super().__init__(site, site.current, scope, _no_client, "", "")
        self.atlas, self.address = atlas, address
        self.loop = asyncio.Runner()
        """The workers that answer questions live as long as it does."""
        self.requests: set[Request] = set()
        """Those to which pages have linked."""
        self._readers: dict[str, ReaderPages] = {}
        self._links: dict[str, str] = {}
        self.turn_to("", "")

    def turn_to(self, file: str, path: str, fields: Fields = (), iri: str = "") -> None:
        """Begins a page. `iri` is that of the thing whose page it is, if any."""
        self.path, self._fields, self._iri, self.problem = path, list(fields), iri, ""
        self._root = "../" * file.count("/") or "./"
        self.variants: set[Fields] = set()
        """The other pages of the same thing to which this one links."""
        if len(self.things) > _MAX_THINGS:
            self.things.clear()
            self._links.clear()
            gc.collect()

    def close(self) -> None:
        with self.loop:
            self.loop.run(self.site.pool.retire(None))

    @property
    def root(self) -> str:
        return self._root

    def release(self) -> Release:
        return self.served.remember("release", lambda: release_with_safe_dumps(self.snapshot))

    async def _client_gone(self) -> None:
        await asyncio.Event().wait()

    def to(self, route: str, root: str = "") -> str:
        request, address = _route(route)
        self.requests.add(request)
        return (root or self._root) + address

    def _requested(self, request: Request) -> str:
        self.requests.add(request)
        return self._root + address_of_file(request.file)

    def changed(self, changes: dict[str, str | int | Sequence[str] | None]) -> str:
        fields = dict(self.fields)
        if self._iri:
            # Each list is paged alone, or every combination of their pages would be a file.
            is_reader = READER_FIELDS.issuperset(changes)
            fields = {key: value for key, value in fields.items() if is_reader and key in READER_FIELDS}
        fields = {key: str(value) for key, value in (fields | changes).items() if value not in (None, 1)}
        if not self._iri:
            return self._requested(Request(self.path, tuple(sorted(fields.items()))))
        if is_reader:
            fields = self._reader(self._iri).fields_for(fields)
        self.variants.add(tuple(sorted(fields.items())))
        return self._root + self._page(self._iri, fields)

    def _page(self, iri: str, fields: Mapping[str, str] | None = None) -> str:
        return address_of_file(page_file(self.atlas.pages[iri], fields))

    def _reader(self, work: str) -> ReaderPages:
        if work not in self._readers:
            self._readers[work] = ReaderPages(self, Thing(self, ox.NamedNode(work)))
        return self._readers[work]

    def link_with(self, iri: str, fields: dict[str, str]) -> str:
        if iri not in self.atlas.pages:
            return self.link(iri)
        return self._root + self._page(iri, self._reader(iri).fields_for(fields))

    def place_of(self, iri: str) -> str:
        """Where an IRI leads: below the site's root, or to another site. '' if nowhere."""
        atlas = self.atlas
        iri = atlas.moved.get(iri, iri)
        if iri in atlas.pages:
            return self._page(iri)
        iri = atlas.hosts.get(iri, iri)
        if iri in atlas.pages:
            return self._page(iri)
        if iri in atlas.passages:
            return self._in_text(Thing(self, ox.NamedNode(iri)))
        for corpus in self.snapshot.corpora.values():
            if iri == corpus.graph:
                return f"search/?{urlencode({'corpus': corpus.name})}"
        is_elsewhere = not iri.startswith(self.snapshot.base) or is_own_file(iri, self.snapshot.base)
        return iri if is_web_address(iri) and is_elsewhere else ""

    def _in_text(self, passage: Thing) -> str:
        place = texts.place_in_text(passage)
        assert place
        if place.work.iri not in self.atlas.pages:
            return ""
        reader = self._reader(place.work.iri)
        page = self._page(place.work.iri, reader.fields_for(place.fields))
        return f"{page}#{place.anchor}" if reader.has(place) else page

    def link(self, iri: str, root: str = "") -> str:
        place = self._shown_at(iri) or f"{ELSEWHERE}/?{urlencode({'iri': iri})}"
        return place if is_web_address(place) else (root or self._root) + place

    def _shown_at(self, iri: str) -> str:
        """A citation has no page, so its link leads to the work that it cites."""
        if iri in self.atlas.hosts:
            for other in Thing(self, ox.NamedNode(iri)).things(*self.views.model.untitled.stands_for):
                if other.iri != self._iri and (other.iri in self.atlas.pages or other.is_elsewhere):
                    return self._shown_at(other.iri)
        if iri not in self._links:
            self._links[iri] = self.place_of(iri)
        return self._links[iri]

    def leads_on(self, iri: str) -> bool:
        return iri in self.atlas.pages or self._shown_at(iri) not in ("", self._shown_at(self._iri))
