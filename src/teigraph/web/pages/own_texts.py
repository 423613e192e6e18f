"""The links to and in a project's introduction and imprint."""

import html
import re

from markupsafe import Markup

from teigraph.look.model import FILES, IMPRINT, OWN, Text
from teigraph.rdf.addresses import is_route
from teigraph.web.locating import locate
from teigraph.web.visit import Visit

_OWN_ADDRESS = re.compile(f' (href|src)="{OWN}([^"]*)"')


def _iri_at(visit: Visit, path: str) -> str:
    address = locate(visit.served, path)
    return visit.snapshot.survivor(address.iri) if address else ""


def imprint_link(visit: Visit) -> str:
    is_taken = visit.served.remember("imprint is taken", lambda: bool(_iri_at(visit, IMPRINT)))
    return visit.links.to(FILES + IMPRINT if is_taken else IMPRINT)


def _link(visit: Visit, rest: str) -> str:
    path = re.split("[?#]", rest)[0]
    if path == IMPRINT and visit.look.imprint:
        return imprint_link(visit) + rest.removeprefix(path)
    if is_route(path):
        return visit.links.to(path) + rest.removeprefix(path)
    if iri := _iri_at(visit, path):
        _, mark, fragment = rest.partition("#")
        return (
            visit.links.link(visit.snapshot.base + rest)
            if "#" in iri
            else visit.links.link(iri) + mark + fragment
        )
    # The project's web space may hold other pages under the base, but no other things.
    return "" if path.startswith("id/") else visit.snapshot.base + rest


def own_text(visit: Visit, text: Text) -> Markup:
    def filled(found: re.Match[str]) -> str:
        link = _link(visit, html.unescape(found[2]))
        return link and f' {found[1]}="{html.escape(link)}"'

    return Markup(_OWN_ADDRESS.sub(filled, text.html))
