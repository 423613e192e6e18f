"""The links of a static site. They lead to files, and note those that must be written."""

from functools import cache
from typing import NamedTuple
from urllib.parse import parse_qsl, unquote, urlencode

from teigraph.rdf.iris import is_web_address, short_hash
from teigraph.web.client_request import ClientRequest
from teigraph.web.links import Changes
from teigraph.web.static_site.paths import ELSEWHERE, address_of_file, page_file, safe_name
from teigraph.web.static_site.places import Places
from teigraph.web.static_site.reader_pages import READER_FIELDS

Fields = tuple[tuple[str, str], ...]
VOID = ".well-known/void"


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
        if "iri" in fields:
            fields["iri"] = short_hash(fields["iri"])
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


class FileLinks:
    def __init__(self, places: Places, address: str, request: ClientRequest) -> None:
        self._places, self.address = places, address
        self.requests: set[Request] = set()
        """Those to which pages have linked."""
        self.turn_to("", request, "")

    def turn_to(self, file: str, request: ClientRequest, iri: str) -> None:
        self._request, self._iri = request, iri
        self.root = "../" * file.count("/") or "./"
        self.variants: set[Fields] = set()
        """The other pages of the same thing to which this one links."""

    def to(self, route: str, root: str = "") -> str:
        request, address = _route(route)
        self.requests.add(request)
        return (root or self.root) + address

    def _requested(self, request: Request) -> str:
        self.requests.add(request)
        return self.root + address_of_file(request.file)

    def changed(self, changes: Changes) -> str:
        fields = dict(self._request.fields)
        if self._iri:
            # Each list is paged alone, or every combination of their pages would be a file.
            is_reader = READER_FIELDS.issuperset(changes)
            fields = {key: value for key, value in fields.items() if is_reader and key in READER_FIELDS}
        fields = {key: str(value) for key, value in (fields | changes).items() if value not in (None, 1)}
        if not self._iri:
            return self._requested(Request(self._request.path, tuple(sorted(fields.items()))))
        if is_reader:
            fields = self._places.reader(self._iri).fields_for(fields)
        self.variants.add(tuple(sorted(fields.items())))
        return self.root + self._places.page(self._iri, fields)

    def link_with(self, iri: str, fields: dict[str, str]) -> str:
        if iri not in self._places.atlas.pages:
            return self.link(iri)
        return self.root + self._places.page(iri, self._places.reader(iri).fields_for(fields))

    def link(self, iri: str, root: str = "") -> str:
        place = self._shown_at(iri) or f"{ELSEWHERE}/?{urlencode({'iri': iri})}"
        return place if is_web_address(place) else (root or self.root) + place

    def leads_on(self, iri: str) -> bool:
        return iri in self._places.atlas.pages or self._shown_at(iri) not in ("", self._shown_at(self._iri))

    def _shown_at(self, iri: str) -> str:
        return self._places.shown_at(iri, self._iri)
