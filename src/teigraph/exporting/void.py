"""What a corpus holds, in VoID: its counts, partitions and linksets."""

from collections.abc import Iterator
from urllib.parse import quote

import pyoxigraph as ox

from teigraph.exporting.vocabulary import name, statements
from teigraph.rdf.iris import short_hash
from teigraph.store.manifest import CorpusEntry, Manifest
from teigraph.store.statistics import Counts


def contents(manifest: Manifest, corpus: CorpusEntry, counts: Counts) -> list[ox.Triple]:
    used = (term[1:-1] for term in (*counts.classes, *counts.properties) if _is_iri(term))
    figures = statements(
        corpus.graph,
        {
            "void:triples": corpus.triples,
            "void:distinctSubjects": counts.subjects,
            "void:classes": len(counts.classes),
            "void:properties": len(counts.properties),
            "void:vocabulary": [ox.NamedNode(iri) for iri in set(map(_vocabulary, used)) if iri],
            "void:feature": name("formats:N-Triples"),
        },
    )
    return [*figures, *_partitions(corpus.graph, counts), *_linksets(manifest, corpus.graph, counts)]


def _is_iri(term: str) -> bool:
    return term[0] == "<" and term[1] != "<"


def _vocabulary(term: str) -> str:
    """VoID keeps a namespace's last slash, and drops its hash."""
    if "#" in term:
        return term.partition("#")[0]
    return term[: term.rfind("/") + 1] if term.count("/") > 2 else ""


def _partitions(iri: str, counts: Counts) -> Iterator[ox.Triple]:
    for kind, measure, found in (
        ("class", "entities", counts.classes),
        ("property", "triples", counts.properties),
    ):
        for term, count in found.items():
            if _is_iri(term):
                part = f"{iri}#{kind}-{short_hash(term)}"
                yield from statements(iri, {f"void:{kind}Partition": ox.NamedNode(part)})
                yield from statements(
                    part, {f"void:{kind}": ox.NamedNode(term[1:-1]), f"void:{measure}": count}
                )


def _linksets(manifest: Manifest, iri: str, counts: Counts) -> Iterator[ox.Triple]:
    graphs = {corpus.name: corpus.graph for corpus in manifest.corpora}
    links = {(p[1:-1], graphs[other]): count for (p, other), count in counts.links.items()}
    for authority, count in counts.identities.items():
        target, space = (
            f"{manifest.base}.well-known/void#{quote(authority)}",
            manifest.authorities[authority],
        )
        links[name("owl:sameAs").value, target] = count
        about = {"dcterms:title": authority, "void:uriSpace": space.partition("{id}")[0]}
        yield from statements(target, {"rdf:type": name("void:Dataset"), **about})
    for (predicate, target), count in links.items():
        linkset = f"{iri}#links-{short_hash(predicate + target.removeprefix(manifest.base))}"
        yield from statements(iri, {"void:subset": ox.NamedNode(linkset)})
        yield from statements(
            linkset,
            {
                "rdf:type": name("void:Linkset"),
                "void:subjectsTarget": ox.NamedNode(iri),
                "void:objectsTarget": ox.NamedNode(target),
                "void:linkPredicate": ox.NamedNode(predicate),
                "void:triples": count,
            },
        )
