"""One generation, open for reading."""

import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.diagnostics.findings import Report
from teigraph.linking.links import Links
from teigraph.linking.matcher import Label, Matcher
from teigraph.rdf import terms
from teigraph.store.checks import damage_in, in_words
from teigraph.store.databases import INDEX_NAME, RECORDS_NAME, connect_read_only
from teigraph.store.describing import node
from teigraph.store.generations import StoreFolder, damaged
from teigraph.store.ledger import Ledger
from teigraph.store.manifest import CorpusEntry
from teigraph.store.redirects import Redirects, onward
from teigraph.store.triples import DEFAULT_GRAPH, Triples
from teigraph.system.deadlines import is_stopped

_STEPS_BETWEEN_LOOKS = 100_000


class Explanation(NamedTuple):
    """A statement, in N-Triples terms, and one place that makes it."""

    predicate: str
    value: str
    file: str
    line: int
    rule: str


def usable_prefixes(prefixes: dict[str, str]) -> dict[str, str]:
    """A mapping may have a prefix that SPARQL and Turtle forbid, which would spoil every query and export."""
    usable = {}
    for prefix, namespace in prefixes.items():
        if re.fullmatch(r"([^\W\d_]([\w.-]*[\w-])?)?", prefix):
            with suppress(ValueError):
                usable[prefix] = ox.NamedNode(namespace).value
    return usable


class Snapshot:
    def __init__(self, path: Path, thorough: bool = False, held: str = "") -> None:
        """Raises TeigraphError if it is damaged. Only a thorough check reads the large files through.

        `held` names a generation that is open already, to be read in place of the current one.
        """
        self._generation = StoreFolder(path).open_held(held) if held else StoreFolder(path).open_current()
        self.folder, self.name = self._generation.folder.resolve(), self._generation.name
        self.manifest = self._generation.manifest
        self.base: str = self.manifest.base
        self.prefixes: dict[str, str] = usable_prefixes(self.manifest.prefixes) | terms.PREFIXES
        """Ours, and those of the project's own mappings."""
        self.corpora = {corpus.name: corpus for corpus in self.manifest.corpora}
        try:
            if damage := damage_in(self.folder, quick=not thorough):
                raise RuntimeError(in_words(damage))
            self.store = Triples(ox.Store.read_only(str(self.folder / "graph")))
            self._ledger = Ledger(self.folder)
        except (OSError, RuntimeError, sqlite3.Error) as error:
            self._generation.close()
            raise damaged(path, error) from None

    def close(self) -> None:
        if hasattr(self, "store"):
            del self.store
        self._ledger.close()
        self._generation.close()

    def index(self) -> closing[sqlite3.Connection]:
        db = connect_read_only(self.folder / INDEX_NAME)
        db.set_progress_handler(is_stopped, _STEPS_BETWEEN_LOOKS)
        return closing(db)

    def records(self) -> closing[sqlite3.Connection]:
        """What harvesters see. The first format keeps it in the index."""
        return closing(
            connect_read_only(self.folder / (RECORDS_NAME if self.manifest.format > 1 else INDEX_NAME))
        )

    def report(self) -> Report:
        return Report.from_json((self.folder / "report.json").read_bytes())

    def corpus(self, name: str) -> CorpusEntry:
        if name not in self.corpora:
            raise UsageError(f"The store has no corpus '{name}'. {nearest_name(name, self.corpora)}")
        return self.corpora[name]

    def compact(self, iri: str) -> str:
        """The prefixed name of an IRI, with our prefixes or the project's; the IRI if none fits."""
        short = terms.compact(iri)
        return short if short != iri else terms.compact(iri, self.prefixes)

    def expand(self, name: str) -> str:
        return terms.expand(name, self.prefixes)

    def survivor(self, iri: str) -> str:
        """The IRI itself, or the one to which it has moved or into which it was merged."""
        for target in onward(self.redirects, iri):
            if not self._may_redirect(iri):
                break
            iri = target
        return self._ledger.links.aliases.get(f"<{iri}>", f"<{iri}>")[1:-1]

    def _may_redirect(self, iri: str) -> bool:
        """What the graph describes is never redirected."""
        try:
            return next(self.store.quads_for_pattern(ox.NamedNode(iri), None, None), None) is None
        except ValueError:
            return False

    @cached_property
    def redirects(self) -> dict[str, str]:
        return Redirects.load(self.folder).targets

    @property
    def links(self) -> Links:
        return self._ledger.links

    def objects(self, subject: ox.NamedNode, predicate: str) -> Iterator[Any]:
        return (
            quad.object
            for quad in self.store.quads_for_pattern(subject, node(predicate), None, DEFAULT_GRAPH)
        )

    def subjects(self, predicate: str, value: ox.NamedNode | ox.Literal | None) -> Iterator[Any]:
        return (
            quad.subject for quad in self.store.quads_for_pattern(None, node(predicate), value, DEFAULT_GRAPH)
        )

    def uses(self, predicate: str) -> bool:
        return any(self.subjects(predicate, None))

    def used(self, predicates: Iterable[str]) -> list[str]:
        """Those that a statement has, each once."""
        return [iri for iri in dict.fromkeys(predicates) if iri and self.uses(iri)]

    def asides(self, iri: str, kind: str) -> list[str]:
        """What the files give of a resource beside the graph, such as the spans of a passage."""
        return self._ledger.asides(f"<{iri}>", kind) if self.manifest.format > 2 else []

    def has_asides(self, kind: str) -> bool:
        return self.manifest.format > 2 and self._ledger.has_asides(kind)

    def attachment(self, digest: str) -> bytes:
        """The bytes that an aside names by their digest, such as a score. Empty if the store has none."""
        return self._ledger.attachment(digest) if self.manifest.format > 2 else b""

    def explain(self, iri: str) -> list[Explanation]:
        found = self._explain(iri)
        # geo:48.2,16.4 is an IRI as it stands, so the prefix is tried second.
        return found if found or self.expand(iri) == iri else self._explain(self.expand(iri))

    def _explain(self, iri: str) -> list[Explanation]:
        try:
            subject = ox.NamedNode(self.survivor(iri))
        except ValueError as error:
            raise UsageError(f"'{iri}' is no IRI ({error}). Give it in full, as a query prints it.") from None
        aliases = self._ledger.links.aliases
        places: dict[tuple[str, str], list[tuple[str, int, str]]] = {}
        for source in self._ledger.sources(str(subject)):
            value = terms.value_of(aliases.get(source.value, source.value))
            places.setdefault((source.predicate, value), []).append((source.file, source.line, source.rule))
        found = []
        for quad in self.store.quads_for_pattern(subject, None, None, DEFAULT_GRAPH):
            key = (str(quad.predicate), getattr(quad.object, "value", ""))
            found += [
                Explanation(key[0], str(quad.object), *place)
                for place in places.get(key, [("", 0, "linking")])
            ]
        return sorted(set(found))

    def described_at(self, iri: str) -> dict[str, int]:
        """The line at which each file that describes a resource does so; else the first file that names it."""
        chosen = self._ledger.describing(f"<{iri}>", limit=200)
        return {source.file: source.line for source in reversed(chosen)}

    def matcher(self, scheme_id: str) -> Matcher:
        schemes: dict[str, list[ox.NamedNode]] = {}
        for scheme in self.subjects("rdf:type", node("skos:ConceptScheme")):
            for name in (scheme, *self.objects(scheme, "dcterms:identifier")):
                schemes.setdefault(name.value, []).append(scheme)
        if scheme_id not in schemes:
            advice = nearest_name(scheme_id, (name for name in schemes if "://" not in name))
            raise UsageError(f"The store has no scheme with the ID '{scheme_id}'. {advice}")
        return Matcher(
            Label(concept.value, label.value, predicate == "skos:prefLabel")
            for scheme in schemes[scheme_id]
            for concept in self.subjects("skos:inScheme", scheme)
            for predicate in ("skos:prefLabel", "skos:altLabel")
            for label in self.objects(concept, predicate)
        )
