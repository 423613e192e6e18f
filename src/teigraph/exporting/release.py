"""What is said of a generation as a publication, with defaults filled in. All descriptions start from this."""

import ipaddress
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple
from urllib.parse import urlsplit

from teigraph.rdf.iris import valid_iri
from teigraph.settings.model import Settings
from teigraph.store.manifest import CorpusEntry, Manifest, Publication, Topic
from teigraph.store.snapshot import Snapshot
from teigraph.store.statistics import Rights, rights

Need = Literal["base", "title", "licence", "publication"]


class Part(NamedTuple):
    corpus: CorpusEntry
    rights: Rights
    topic: Topic
    publisher: str

    @property
    def licences(self) -> list[str]:
        """Those that are IRIs. A setting may also hold words."""
        return [text for text in self.rights.licences if valid_iri(text) == text]

    @property
    def licence(self) -> str:
        """Empty unless one licence covers all. A list would read as a choice."""
        return self.licences[0] if len(self.licences) == len(self.rights.licences) == 1 else ""

    @property
    def terms_of_use(self) -> str:
        """In words, where no one licence tells them."""
        if len(self.rights.licences) > 1:
            return f"Each source file has its own licence, one of: {', '.join(self.rights.licences)}"
        return "" if self.licence else "".join(self.rights.licences) or self.rights.notice


@dataclass(frozen=True)
class Release:
    manifest: Manifest
    rights: Mapping[str, Rights]

    @property
    def given(self) -> Publication:
        return self.manifest.publication

    @property
    def iri(self) -> str:
        return f"{self.manifest.base}.well-known/void#dataset"

    @property
    def parts(self) -> list[Part]:
        return list(map(self.part, self.manifest.corpora))

    def part(self, corpus: CorpusEntry) -> Part:
        own, shared, stated = corpus.topic, self.given.topic, self.rights[corpus.name]
        topic = Topic(
            own.description
            or (shared.description if len(self.manifest.corpora) == 1 else "")
            or f"An RDF graph of {corpus.triples:,} statements, made from the sources of “{corpus.title}”.",
            own.keywords or shared.keywords,
            own.places or shared.places,
            own.period or shared.period,
        )
        return Part(corpus, stated, topic, self.given.publisher or stated.publisher)

    @property
    def description(self) -> str:
        titles = "; ".join(corpus.title for corpus in self.manifest.corpora)
        return (
            self.given.topic.description
            or f"An RDF graph of {self.manifest.triples:,} statements, made from these corpora: {titles}."
        )

    @property
    def publisher(self) -> str:
        return _shared({part.publisher for part in self.parts})

    @property
    def licence(self) -> str:
        return self.given.licence or _shared({part.licence for part in self.parts})

    @property
    def citation(self) -> str:
        return f"{self.reference} {self.given.doi_address or self.manifest.base}"

    @property
    def reference(self) -> str:
        """The citation, without its address."""
        given = self.given
        pieces = (
            "; ".join(creator.full_name for creator in given.creators),
            self.manifest.title,
            given.version and f"Version {given.version}",
            ", ".join(filter(None, (self.publisher, given.issued[:4]))),
        )
        return " ".join(piece if piece[-1] in ".?!" else f"{piece}." for piece in pieces if piece)

    def missing(self) -> list[str]:
        """The settings that a publication needs and this one lacks, as phrases."""
        return list(self.gaps().values())

    def gaps(self) -> dict[Need, str]:
        manifest, given = self.manifest, self.given
        unlicensed = [part.corpus.name for part in self.parts if not (part.licence or part.terms_of_use)]
        wanted = {
            "description": given.topic.description,
            "publisher": self.publisher,
            "contact": given.contact,
            "creators": given.creators,
            "version": given.version,
            "keywords": all(part.topic.keywords for part in self.parts),
        }
        lacking = ", ".join(key for key, value in wanted.items() if not value)
        phrases: dict[Need, tuple[str, object]] = {
            "base": (f"a public base instead of {manifest.base}", _is_local(manifest.base)),
            "title": ("a title", manifest.title == Settings.model_fields["title"].default),
            "licence": (f"a licence for {', '.join(unlicensed)}", unlicensed),
            "publication": (f"{lacking} under [publication]", lacking),
        }
        return {need: phrase for need, (phrase, applies) in phrases.items() if applies}


def release_of(snapshot: Snapshot) -> Release:
    return Release(snapshot.manifest, {name: rights(snapshot, name) for name in snapshot.corpora})


def _shared(values: set[str]) -> str:
    return values.pop() if len(values) == 1 else ""


def _is_local(base: str) -> bool:
    try:
        host = urlsplit(base).hostname or ""
    except ValueError:
        return True
    try:
        return not ipaddress.ip_address(host).is_global
    except ValueError:
        return "." not in host or host.endswith((".localhost", ".local", ".internal"))
