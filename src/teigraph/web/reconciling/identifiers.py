"""What an id in a client's table may mean, and who holds it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import UsageError
from teigraph.linking.authorities import AuthorityTable, canonical_iri
from teigraph.web.things import Thing
from teigraph.web.visit import Visit

SAME_AS = "http://www.w3.org/2002/07/owl#sameAs"


class Identifier(NamedTuple):
    iris: frozenset[str]
    """The IRIs for which it may stand."""
    authorities: frozenset[str]
    """Those whose id it may be."""
    holders: frozenset[Thing]

    @property
    def is_proof(self) -> bool:
        """A bare number that fits several authorities is not."""
        return len(self.authorities) <= 1


def _load_table(visit: Visit) -> AuthorityTable:
    try:
        return AuthorityTable(visit.site.settings.authorities)
    except UsageError:  # A replica has the store, and may lack the project's files.
        return AuthorityTable()


class Identifiers:
    def __init__(self, visit: Visit) -> None:
        self._visit, self._templates = visit, visit.snapshot.manifest.authorities
        self._table = visit.served.remember("authority table", lambda: _load_table(visit))
        # Of a project's authority whose table the server was not given, the store tells the form of its IRIs.
        self._only_in_store = {
            name: template
            for name, template in self._templates.items()
            if getattr(self._table.authorities.get(name), "iri", "") != template
        }

    def in_use(self) -> list[str]:
        """The authorities of which the graph has an id."""

        def find() -> list[str]:
            links = self._visit.snapshot.store.quads_for_pattern(None, ox.NamedNode(SAME_AS), None)
            used = {self.authority_of(getattr(link.object, "value", "")) for link in links}
            return [name for name in self._templates if name in used]

        return self._visit.served.remember("authorities in use", find)

    def authority_of(self, iri: str) -> str:
        """For an IRI as the graph has it; '' if it is no authority's."""
        starts = ((name, template.partition("{id}")[0]) for name, template in self._templates.items())
        return next((name for name, start in starts if iri.startswith(start)), "")

    def bare(self, iri: str) -> str:
        start, _, end = self._templates[self.authority_of(iri)].partition("{id}")
        return iri.removeprefix(start).removesuffix(end)

    def allows_several(self, authority: str) -> bool:
        return authority in self._table.authorities and self._table.authorities[authority].several

    def suits(self, authority: str, kind: str) -> bool:
        known = self._table.authorities.get(authority)
        return not known or (kind not in known.not_for and kind in (known.only_for or [kind]))

    def of(self, thing: Thing) -> set[str]:
        return {thing.iri, *(other.iri for other in thing.things(SAME_AS))}

    def read(self, text: str, kinds: list[str], authority: str = "", bare: bool = True) -> Identifier | None:
        """`authority` is that of the column, if it has one. None if the text is no id."""
        meanings = set(self._spelled_out(text, kinds, authority))
        if not meanings and re.fullmatch(r"(?:https?://|urn:)\S+", text):
            meanings = {("", text), ("", _other_scheme(text))}
        if not meanings and bare and not authority and re.search(r"\d", text):
            meanings = {
                (name, iri)
                for hint in self._templates
                for name, iri in self._spelled_out(text, kinds, hint)
                if iri
            }
        if not meanings:
            return None
        iris = frozenset(iri for _, iri in meanings if iri)
        holders = frozenset(holder for iri in iris for holder in self._holders(iri))
        return Identifier(iris, frozenset(name for name, _ in meanings if name), holders)

    def _spelled_out(self, text: str, kinds: list[str], hint: str) -> Iterator[tuple[str, str]]:
        """Each authority with the IRI, which is '' for an id with a wrong form or check digit."""
        for kind in kinds:
            found = self._table.recognise(text, hint, kind)
            # A word such as "unknown" in a column of ids says nothing.
            if found and found.authority not in self._only_in_store and re.search(r"\d", found.id):
                yield found.authority, "" if found.fault else found.iri
        for name, template in self._only_in_store.items():
            start, _, end = re.sub(r"^https?://(www\.)?", "", template).partition("{id}")
            opening = rf"(?:(?:https?://)?(?:www\.)?{re.escape(start)}|{re.escape(name)}: ?)"
            pattern = rf"{opening}{'?' * (hint == name)}([^\s:]+?)(?:{re.escape(end)})?/?"
            if match := re.fullmatch(pattern, text, re.IGNORECASE):
                yield name, canonical_iri(template, match[1])

    def _holders(self, iri: str) -> Iterator[Thing]:
        snapshot = self._visit.snapshot
        with suppress(ValueError):
            named = ox.NamedNode(iri)
            for node in (ox.NamedNode(snapshot.survivor(iri)), *snapshot.subjects("owl:sameAs", named)):
                if isinstance(node, ox.NamedNode) and (thing := self._visit.things[node]).kind:
                    yield thing


def _other_scheme(iri: str) -> str:
    return re.sub("^http(s?):", lambda scheme: "http:" if scheme[1] else "https:", iri)
