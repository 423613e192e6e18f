"""The letters in the Correspondence Metadata Interchange Format, which correspSearch harvests."""

import calendar
import re
import uuid
from collections import defaultdict
from typing import NamedTuple
from urllib.parse import quote

from lxml import etree

from teigraph.exporting.lookup import Lookup
from teigraph.exporting.release import Release, release_of
from teigraph.exporting.xml_tree import add, document, root_element
from teigraph.store.snapshot import Snapshot

CMIF_PATH = "dumps/cmif.xml"
_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_UNKNOWN = "http://correspSearch.net/unknown"
# A name has room for one id. These are the authorities by which correspSearch joins editions, the best first.
_FOR_AGENTS, _FOR_PLACES = ("gnd", "viaf", "lcnaf", "bnf"), ("geonames",)
_CERTAIN = 0.75


class _Action(NamedTuple):
    name: str
    who: str
    where: str
    when: str


_ACTIONS = (
    _Action("sent", "tg:sender", "tg:sentFrom", "tg:date"),
    _Action("received", "tg:addressee", "tg:receivedAt", "tg:receiptDate"),
)


def date_attributes(earliest: str, latest: str) -> dict[str, str]:
    """The graph has only bounds. Those of one whole day, month or year become @when again."""
    if earliest and earliest == latest:
        return {"when": earliest}
    if start := re.fullmatch(r"(\d{4})-(\d\d)-01", earliest):
        year, month = start.groups()
        if month == "01" and latest == f"{year}-12-31":
            return {"when": year}
        if latest == f"{year}-{month}-{calendar.monthrange(int(year), int(month))[1]}":
            return {"when": f"{year}-{month}"}
    return {name: day for name, day in (("notBefore", earliest), ("notAfter", latest)) if day}


def _source_id(iri: str) -> str:
    """CMIF asks for a UUID, and an xml:id cannot begin with a digit."""
    return "a" + str(uuid.uuid5(uuid.NAMESPACE_URL, iri))[1:]


class _Letters:
    def __init__(self, snapshot: Snapshot, corpus: str | None, edition: str) -> None:
        self._snapshot, self._graph, self._edition = snapshot, Lookup(snapshot, corpus), edition
        self.sources: set[str] = set()
        self.gaps: dict[str, set[str]] = defaultdict(set)
        """The things that lack something, by the words for what they lack."""

    def write(self, parent: etree._Element) -> None:
        graph = self._graph

        def order(letter: str) -> tuple[bool, str]:
            days = [graph.first(span, "tg:earliest", "tg:latest") for span in graph.values(letter, "tg:date")]
            return not any(days), min(filter(None, days), default="")

        for letter in sorted(graph.subjects("rdf:type", "tg:Letter"), key=order):
            sources = graph.values(letter, "tg:printedIn") or [self._edition]
            self.sources.update(sources)
            # A calendar's entry points at the letter where it can be read.
            elsewhere = (
                "" if graph.first(letter, "lrmoo:R3_is_realised_in") else graph.first(letter, "rdfs:seeAlso")
            )
            element = add(
                parent,
                "correspDesc",
                key=graph.first(letter, "tg:n"),
                ref=elsewhere or letter,
                source=" ".join(f"#{_source_id(source)}" for source in sources),
            )
            for action in _ACTIONS:
                self._action(add(element, "correspAction", type=action.name), letter, action)

    def _action(self, element: etree._Element, letter: str, action: _Action) -> None:
        graph = self._graph
        for agent in graph.values(letter, action.who):
            tag = "orgName" if graph.is_a(agent, "crm:E74_Group") else "persName"
            ref = _UNKNOWN
            if not graph.is_a(agent, "tg:Placeholder"):
                ref = self._id(agent, _FOR_AGENTS, "correspondents without an id of GND, VIAF, LCNAF or BnF")
            add(element, tag, self._name(agent), ref=ref, **self._doubts(letter, action.who, agent))
        if not len(element):
            add(element, "persName", "Unknown", ref=_UNKNOWN)
            self.gaps["letters without a sender or addressee, for whom “Unknown” is written"].add(letter)
        for place in graph.values(letter, action.where):
            ref = self._id(place, _FOR_PLACES, "places without an id of GeoNames")
            add(element, "placeName", self._name(place), ref=ref, **self._doubts(letter, action.where, place))
        for span in graph.values(letter, action.when):
            # The schema knows no year 0.
            days = [re.sub("^0000.*", "", graph.first(span, bound)) for bound in ("tg:earliest", "tg:latest")]
            if bounds := date_attributes(*days):
                wording = "" if (name := self._name(span)) in bounds.values() else name
                add(element, "date", wording, **bounds, **self._doubts(letter, action.when, span))
        if action.name == "sent" and element.find("{*}date") is None:
            self.gaps["letters without a date of sending"].add(letter)

    def _name(self, thing: str) -> str:
        return self._graph.first(thing, "rdfs:label") or thing

    def _id(self, thing: str, authorities: tuple[str, ...], gap: str) -> str:
        same, forms = self._graph.values(thing, "owl:sameAs"), self._snapshot.manifest.authorities
        for start in (forms[name].partition("{id}")[0] for name in authorities if name in forms):
            for iri in (thing, *same):
                if iri.startswith(start):
                    return iri
        self.gaps[gap].add(thing)
        return same[0] if same else ""

    def _doubts(self, letter: str, role: str, value: str) -> dict[str, str]:
        """CMIF has one word for a doubt and one for an inference."""
        graph, found = self._graph, {}
        for claim in graph.subjects("crm:P140_assigned_attribute_to", letter):
            if value in graph.values(claim, "crm:P141_assigned") and (
                self._snapshot.expand(role) in graph.values(claim, "tg:role")
            ):
                if "conjecture" in graph.values(claim, "tg:evidence"):
                    found["evidence"] = "conjecture"
                if "?" in graph.values(claim, "tg:certaintyWording") or any(
                    float(number) < _CERTAIN for number in graph.values(claim, "tg:certainty")
                ):
                    found["cert"] = "low"
        return found

    def write_sources(self, parent: etree._Element, citation: str) -> None:
        graph = self._graph
        for source in sorted(self.sources or {self._edition}):
            text, form = citation, "online"
            if source != self._edition:
                said = [self._name(one) for one in graph.values(source, "dcterms:type") if "://" in one]
                text = self._name(source)
                form = next((word for word in map(str.lower, said) if word in ("online", "hybrid")), "print")
            add(parent, "bibl", text, type=form, **{_XML_ID: _source_id(source)})


def _credit(parent: etree._Element, release: Release, corpus: str | None, address: str) -> list[str]:
    """Writes the title and the publication statement, and returns warnings of what they lack."""
    manifest, given = release.manifest, release.given
    part = next((part for part in release.parts if part.corpus.name == corpus), None)
    title, publisher = (part.corpus.title, part.publisher) if part else (manifest.title, release.publisher)
    licence = (part and part.licence) or release.licence
    titles = add(parent, "titleStmt")
    add(titles, "title", title)
    editors = [
        add(titles, "editor", name) for name in [one.full_name for one in given.creators] or [publisher]
    ]
    if given.contact:
        add(editors[0], "email", given.contact)
    statement = add(parent, "publicationStmt")
    if given.publisher_iri:
        add(add(statement, "publisher"), "ref", publisher, target=given.publisher_iri)
    else:
        add(statement, "publisher", publisher)
    add(statement, "idno", address, type="url")
    add(statement, "date", when=given.issued or manifest.built[:10])
    if licence:
        add(add(statement, "availability"), "licence", licence, target=licence)
    else:
        add(add(statement, "availability", status="unknown"), "p", "No licence is stated.")
    wanted = {
        "creators": given.creators,
        "contact": given.contact,
        "publisher": publisher,
        "licence": licence,
    }
    lacking = ", ".join(key for key, value in wanted.items() if not value)
    general = [phrase for need, phrase in release.gaps().items() if need in ("base", "title")]
    missing = "; ".join([*general, f"{lacking} under [publication]"] if lacking else general)
    return [f"for correspSearch, set these and build again: {missing}."] if missing else []


def has_letters(snapshot: Snapshot) -> bool:
    return bool(Lookup(snapshot, None).subjects("rdf:type", "tg:Letter"))


def cmif(snapshot: Snapshot, corpus: str | None) -> tuple[bytes, list[str]]:
    """The file, which is valid whatever is missing, and warnings."""
    release = release_of(snapshot)
    address = release.manifest.base + CMIF_PATH + (f"?corpus={quote(corpus, safe='')}" if corpus else "")
    letters = _Letters(snapshot, corpus, address)
    root = root_element("http://www.tei-c.org/ns/1.0", "TEI")
    header = add(root, "teiHeader")
    description, profile = add(header, "fileDesc"), add(header, "profileDesc")
    warnings = _credit(description, release, corpus, address)
    letters.write(profile)
    letters.write_sources(add(description, "sourceDesc"), release.citation)
    add(add(add(root, "text"), "body"), "p")
    if not len(profile):
        warnings.append("there are no letters. In TEI, describe each with a <correspDesc>.")
    for gap, things in sorted(letters.gaps.items()):
        warnings.append(f"{gap}: {len(things):,}, such as <{min(things)}>.")
    return document(root), warnings
