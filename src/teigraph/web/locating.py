"""What the graph has at an address of the site, and under which IRI."""

from typing import NamedTuple
from urllib.parse import quote, unquote

import pyoxigraph as ox

from teigraph.diagnostics.errors import QueryError
from teigraph.rdf.addresses import address_of
from teigraph.rdf.iris import valid_iri
from teigraph.search.index import iris_at
from teigraph.store.snapshot import Snapshot
from teigraph.store.triples import DEFAULT_GRAPH
from teigraph.web.rdf import SUFFIXES
from teigraph.web.site import Served


class Address(NamedTuple):
    iri: str
    suffix: str
    fragments: list[str]
    """The hash IRIs that clients ask for at this address."""


def locate(served: Served, path: str) -> Address | None:
    """What the graph has at a path below the base, which may end in the suffix of a format."""
    stem, _, suffix = path.rpartition(".")
    return found_at(served, path, "") or (found_at(served, stem, suffix) if suffix in SUFFIXES else None)


def found_at(served: Served, path: str, suffix: str) -> Address | None:
    # Clients differ in what they escape, so the path is also tried as IRIs are minted, and unescaped.
    minted = "/".join(quote(unquote(segment), safe="") for segment in path.split("/"))
    for iri in (served.snapshot.base + form for form in dict.fromkeys((path, minted, address_of(path)))):
        if valid_iri(iri) == iri and known_as(served, iri):
            return Address(iri, suffix, fragments_of(served, iri))
    found = _iris_at(served, path)
    if not found:
        return None
    plain = [iri for iri in found if "#" not in iri]
    # A lone hash IRI gets its own page. Several get the page of their address, which lists them.
    iri = plain[0] if plain else found[0] if len(found) == 1 else found[0].partition("#")[0]
    return Address(iri, suffix, [other for other in found if "#" in other and other != iri])


def _iris_at(served: Served, path: str) -> list[str]:
    base, address = served.snapshot.base, address_of(path)
    with served.snapshot.index() as db:
        found = set(iris_at(db, address))
    own = (iri for iri in served.views.own_terms if iri.startswith(base))
    return sorted(found.union(iri for iri in own if address_of(iri.removeprefix(base)) == address))


def fragments_of(served: Served, iri: str) -> list[str]:
    base = served.snapshot.base
    if "#" in iri or not iri.startswith(base):
        return []
    return [other for other in _iris_at(served, iri.removeprefix(base)) if "#" in other]


def is_known(snapshot: Snapshot, resource: ox.NamedNode) -> bool:
    patterns = ((resource, None, None), (None, None, resource), (None, resource, None))
    return any(next(snapshot.store.quads_for_pattern(s, p, o, DEFAULT_GRAPH), None) for s, p, o in patterns)


def known_as(served: Served, iri: str) -> str:
    """The IRI under which the graph has the thing; '' if it has none."""
    snapshot = served.snapshot
    try:
        resource = ox.NamedNode(snapshot.survivor(iri))
    except ValueError as error:
        raise QueryError(
            f"'{iri[:200]}' is no IRI ({error}). Give one in full, as in ?iri=https://…."
        ) from None
    if is_known(snapshot, resource) or resource.value in served.views.own_terms:
        return resource.value
    if resource.value != iri and not resource.value.startswith(snapshot.base):
        return resource.value  # The project redirects it to another site.
    # …/id/person/gnd-123 stays good when the person comes to have a record with an IRI of its own.
    authority, _, identifier = iri.removeprefix(f"{snapshot.base}id/").partition("/")[2].partition("-")
    template = snapshot.manifest.authorities.get(authority) if iri.startswith(snapshot.base) else None
    if template and identifier.replace("-", "").isalnum():
        holders = snapshot.subjects("owl:sameAs", ox.NamedNode(template.replace("{id}", identifier)))
        return min((holder.value for holder in holders), default="")
    return ""
