"""What each corpus holds and whose it is, and the links between corpora, counted from a generation."""

import gzip
import json
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.store.describing import node
from teigraph.store.kept_views import views_of
from teigraph.store.snapshot import Snapshot
from teigraph.store.triples import DEFAULT_GRAPH

_MAX_CREDITED = 3


class Rights(NamedTuple):
    licences: list[str]
    credit: str
    notice: str
    """The terms in words, where no licence has an IRI."""
    publisher: str = ""
    """The one that the files name most often."""


@dataclass
class Counts:
    subjects: int = 0
    classes: Counter[str] = field(default_factory=Counter)
    properties: Counter[str] = field(default_factory=Counter)
    links: Counter[tuple[str, str]] = field(default_factory=Counter)
    """By property and by the other corpus, which describes the value."""
    identities: Counter[str] = field(default_factory=Counter)
    """The owl:sameAs statements for each authority."""


def rights(snapshot: Snapshot, name: str) -> Rights:
    """As the settings give them, or else as the corpus's files do."""
    corpus = snapshot.corpora[name]
    graph = ox.NamedNode(corpus.graph)

    sources = views_of(snapshot).model.sources
    files = {
        quad.subject
        for iri in sources.classes
        for quad in snapshot.store.quads_for_pattern(None, node("rdf:type"), ox.NamedNode(iri), graph)
    }

    def commonest(predicate: str) -> list[Any]:
        quads = (
            snapshot.store.quads_for_pattern(None, ox.NamedNode(predicate), None, graph) if predicate else ()
        )
        values = Counter(quad.object for quad in quads if quad.subject in files)
        return sorted(values, key=lambda value: (-values[value], str(value)))

    licences = [corpus.licence] if corpus.licence else [iri.value for iri in commonest(sources.licence)]
    publishers = [value for value in commonest(sources.publisher) if isinstance(value, ox.NamedNode)]
    names = [
        name
        for one in publishers[:_MAX_CREDITED]
        for name in sorted(label.value for label in snapshot.objects(one, "rdfs:label"))
    ]
    notice = "" if licences else "".join(text.value for text in commonest(sources.rights)[:1])
    return Rights(licences, corpus.credit or "; ".join(names), notice, names[0] if names else "")


def kinds_by_corpus(snapshot: Snapshot) -> dict[str, dict[str, int]]:
    """As search finds them. A thing of a subkind, such as a letter, also counts for its kind."""
    counts: dict[str, dict[str, int]] = {name: {} for name in snapshot.corpora}
    with snapshot.index() as db:
        query = """SELECT value, kind, count(*) FROM facet JOIN node ON node.id = facet.node
            WHERE name = 'corpus' AND (owner = id OR kind NOT IN (SELECT value FROM json_each(?))) GROUP BY 1, 2
            UNION ALL
            SELECT corpus.value, narrower.value, count(*) FROM facet AS narrower CROSS JOIN facet AS corpus USING (node)
            WHERE narrower.name = 'kind' AND corpus.name = 'corpus' GROUP BY 1, 2"""
        for corpus, kind, count in db.execute(query, (json.dumps(list(views_of(snapshot).versions)),)):
            counts[corpus][kind] = count
    return counts


def namesakes_in(snapshot: Snapshot) -> dict[str, list[str]]:
    """For each thing whose title another of its kind has too, the IRIs of them all."""
    views = views_of(snapshot)
    kinds = [kind for kind in views.kinds if kind not in views.passage_kinds]
    query = """SELECT json_group_array(iri) FROM node WHERE kind IN (SELECT value FROM json_each(?))
        GROUP BY kind, label HAVING count(*) > 1"""
    with snapshot.index() as db:
        groups = [json.loads(iris) for (iris,) in db.execute(query, (json.dumps(kinds),))]
    return {iri: group for group in groups for iri in group}


class KindCount(NamedTuple):
    noun: str
    things: int
    identified: int
    """How many have an id of an authority."""
    expects_ids: bool


def census(snapshot: Snapshot) -> list[KindCount]:
    """Each kind of thing that the graph has. A thing counts for the first kind that fits it."""
    views = views_of(snapshot)
    starts = "|".join(re.escape(iri.partition("{id}")[0]) for iri in snapshot.manifest.authorities.values())
    is_authority = re.compile(starts).match
    links = snapshot.store.quads_for_pattern(None, node("owl:sameAs"), None, DEFAULT_GRAPH)
    identified = {link.subject for link in links if is_authority(getattr(link.object, "value", ""))}
    found, counted = [], set[object]()
    narrower = [(name, views.kind(wider), [iri]) for name, (wider, iri) in views.subkinds.items()]
    for name, kind, classes in (
        *narrower,
        *((name, kind, kind.classes) for name, kind in views.kinds.items()),
    ):
        if kind.version_of or kind.passage_of:
            continue
        things = {
            thing for iri in classes for thing in snapshot.subjects("rdf:type", ox.NamedNode(iri))
        } - counted
        counted |= things
        if things:
            noun = views.plural(name, len(things))
            found.append(KindCount(noun, len(things), len(things & identified), kind.near_names))
    return found


def _triples(snapshot: Snapshot, name: str) -> Iterator[list[str]]:
    """Reading the dump is several times faster than reading the store."""
    with gzip.open(
        snapshot.folder / "dumps" / snapshot.corpora[name].dump, "rt", encoding="utf-8", newline="\n"
    ) as lines:
        for line in lines:
            yield line[:-3].split(" ", 2)


def count_all(snapshot: Snapshot) -> dict[str, Counts]:
    counts = {name: Counts() for name in snapshot.corpora}
    starts = {name: "<" + iri.partition("{id}")[0] for name, iri in snapshot.manifest.authorities.items()}
    described_in = f"<{views_of(snapshot).model.sources.files}>"
    homes: dict[str, list[str]] = {}
    for name, found in counts.items():
        subjects, described = set(), set()
        for subject, predicate, value in _triples(snapshot, name):
            subjects.add(subject)
            found.properties[predicate] += 1
            if predicate == terms.TYPE:
                found.classes[value] += 1
            elif predicate == described_in:
                described.add(subject)
            elif predicate == terms.SAME_AS:
                found.identities.update(key for key, start in starts.items() if value.startswith(start))
        found.subjects = len(subjects)
        # Another project's RDF describes all of its subjects.
        for subject in described or subjects:
            homes.setdefault(subject, []).append(name)
    for name, found in counts.items() if len(counts) > 1 else ():
        for _, predicate, value in _triples(snapshot, name):
            if value in homes and name not in homes[value]:
                found.links.update((predicate, other) for other in homes[value])
    return counts
