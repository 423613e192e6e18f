"""Where each IRI of the graph leads on a static site: to its own page, to another's, or to a place in a text."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import cast

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.rdf.addresses import address_of, has_own_address
from teigraph.store.redirects import AND_BELOW, onward
from teigraph.store.snapshot import Snapshot
from teigraph.views.declared import Views
from teigraph.views.paths import PropertyPath, parse_path
from teigraph.web.static_site.paths import (
    ELSEWHERE,
    RDF_SUFFIXES,
    Layout,
    folder_of,
    foreign_folder,
    page_file,
    plain_name,
)

# Below these folders all is the site's own. The pages may share their folders with a project's things.
_OUR_FOLDERS = ("static", "queries", "dumps", "beacon")
_OUR_FILES = ("404.html", "robots.txt", "sitemap.xml", "void.ttl", "report.json", "ontology.rdf", "CNAME")
_OUR_PAGES = ("search", "sparql", "report", "ontology", ELSEWHERE)
_TO_READER = "dcterms:isPartOf/(^lrmoo:R3_is_realised_in|^tg:commentary)"


@dataclass
class Atlas:
    pages: dict[str, str] = field(default_factory=dict)
    """The folder of each IRI that has a page."""
    passages: set[str] = field(default_factory=set)
    """Those that are read in the text of a work."""
    hosts: dict[str, str] = field(default_factory=dict)
    """For a node without a page, the IRI of the page or passage with which it is shown."""
    moved: dict[str, str] = field(default_factory=dict)
    """Each merged or moved IRI, and where it has gone."""
    forwards: dict[str, str] = field(default_factory=dict)
    """The folder of each of these that can have a page which redirects."""
    fragments: dict[str, list[str]] = field(default_factory=dict)
    """For a page, the hash IRIs that clients ask for at its address."""
    graphs: list[str] = field(default_factory=list)
    """The routes of the corpora whose names are safe as paths."""
    displaced: list[str] = field(default_factory=list)
    """The IRIs under the base whose own path is not safe."""


class _Edges:
    """Reads all statements with a property at once, when a path first takes it. Nodes are N-Triples terms."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._store = snapshot.store
        self._read: dict[tuple[str, bool], dict[str, list[str]]] = {}

    def rows(self, query: str) -> list[str]:
        found = cast(ox.QuerySolutions, self._store.oxigraph.query(query, default_graph=self._store.merged))
        return (found.serialize(format=ox.QueryResultsFormat.TSV) or b"").decode().split("\n")[1:-1]

    def all(self, predicate: str, backwards: bool) -> dict[str, list[str]]:
        if (predicate, backwards) not in self._read:
            found = self._read[predicate, backwards] = defaultdict(list)
            for row in self.rows(f"SELECT {'?o ?s' if backwards else '?s ?o'} {{ ?s <{predicate}> ?o }}"):
                start, _, end = row.partition("\t")
                found[start].append(end)
        return self._read[predicate, backwards]

    def step(self, start: str, predicate: str, backwards: bool) -> Sequence[str]:
        return self.all(predicate, backwards).get(start, ())

    def iris(self, query: str) -> set[str]:
        return {term[1:-1] for term in self.rows(query) if term[0] == "<" and term[1] != "<"}


def is_own_file(iri: str, base: str) -> bool:
    """For an IRI of which the graph says nothing: whether it is an image or the like in the project's web space."""
    return not iri.startswith(f"{base}id/") and bool(re.search(r"\.[A-Za-z]\w{1,5}$", iri))


def _kinds(snapshot: Snapshot, views: Views, edges: _Edges) -> dict[str, str]:
    """The kind of each node that the site must know; '' if it has none."""
    known = edges.iris("SELECT DISTINCT ?s { ?s ?p ?o }") | views.own_terms.keys()
    for used in ("?o", "?p"):
        named = edges.iris(f"SELECT DISTINCT {used} {{ ?s ?p ?o }}")
        known.update(
            iri for iri in named if iri.startswith(snapshot.base) and not is_own_file(iri, snapshot.base)
        )
    known -= {corpus.graph for corpus in snapshot.corpora.values()}
    classes = edges.all(terms.TYPE[1:-1], False)
    return {iri: views.kind_of(classes.get(f"<{iri}>", ())) for iri in sorted(known)}


def _former_iris(snapshot: Snapshot, kinds: dict[str, str]) -> Iterator[str]:
    aliases = [alias[1:-1] for alias in snapshot.links.aliases]
    yield from aliases
    below: dict[str, list[str]] = defaultdict(list)
    for source in snapshot.redirects:
        yield (start := source.removesuffix(AND_BELOW))
        if start != source:
            for target in onward(snapshot.redirects, start):
                below[target].append(start)
    for iri in (*kinds, *aliases) if below else ():
        for end, mark in enumerate(iri):
            if mark in "/#":
                yield from (start + iri[end:] for start in below.get(iri[:end], ()))


def _by_authority(snapshot: Snapshot, kinds: dict[str, str], edges: _Edges) -> dict[str, str]:
    """…/id/person/gnd-123 stays good when the person comes to have a record with an IRI of its own."""
    found = {}
    forms = [(name, *form.split("{id}", 1)) for name, form in snapshot.manifest.authorities.items()]
    for same, holders in edges.all(terms.SAME_AS[1:-1], True).items():
        holder = min(holders)[1:-1]
        for name, start, end in forms:
            if same.startswith(start, 1) and kinds.get(holder):
                identifier = same[1 + len(start) : -1].removesuffix(end)
                if identifier.replace("-", "").isalnum():
                    found[f"{snapshot.base}id/{kinds[holder]}/{name}-{identifier}"] = holder
    return {iri: holder for iri, holder in found.items() if iri not in kinds}


def _passages(views: Views, kinds: dict[str, str], edges: _Edges) -> set[str]:
    read_in_text = {
        name
        for name in views.passage_kinds
        if any(section.special == "place-in-text" for section in views.kinds[name].sections.values())
    }
    to_reader = parse_path(_TO_READER, terms.expand, views.model.paths.__getitem__)
    return {
        iri
        for iri, kind in kinds.items()
        if kind in read_in_text and to_reader.leads_anywhere(f"<{iri}>", edges.step)
    }


def _hosts(views: Views, kinds: dict[str, str], edges: _Edges) -> dict[str, str]:
    owners: dict[str, str] = {}
    extent = views.model.description
    for way in (*((iri, True) for iri in extent.parts), *((iri, False) for iri in extent.claims)):
        for node, holders in edges.all(*way).items():
            owners.setdefault(node[1:-1], min(holders)[1:-1])

    def shown_with(iri: str, paths: list[PropertyPath]) -> str:
        found = (min(path.follow(f"<{iri}>", edges.step), default="")[1:-1] for path in paths)
        return next((other for other in found if other in kinds), "")

    nearest = {
        iri: host
        for iri, kind in kinds.items()
        if not kind and iri not in views.own_terms
        if (host := owners.get(iri) or shown_with(iri, views.model.shown_with)) in kinds
    }
    hosts = {}
    for iri, host in nearest.items():
        passed = {iri}
        while host in nearest and host not in passed:
            passed.add(host)
            host = nearest[host]
        if host not in nearest:  # Nodes that only hold each other get pages.
            hosts[iri] = host
    return hosts


def _files(folder: str) -> list[str]:
    return [page_file(folder), *(f"{folder}.{suffix}" for suffix in RDF_SUFFIXES)]


def _own_paths(atlas: Atlas, base: str, paged: list[str], hashed: list[str]) -> dict[str, str]:
    """The path below the base at which a client asks for each page. Adds the pages of bare addresses."""
    paths = {
        iri: iri[len(base) :] for iri in paged if iri.startswith(base) and has_own_address(iri[len(base) :])
    }
    at_address = {address_of(path): iri for iri, path in reversed(paths.items())}
    sharing: dict[str, list[str]] = defaultdict(list)
    for iri in hashed:
        sharing[iri[len(base) :].partition("#")[0]].append(iri)
    unplaced = set(paged)
    for path, iris in sharing.items():
        if owner := at_address.get(address_of(path)):
            atlas.fragments.setdefault(owner, []).extend(iris)
        elif len(iris) == 1 and iris[0] in unplaced and has_own_address(path):
            paths[iris[0]] = path
        elif has_own_address(path) and base + path not in atlas.moved:
            paths[base + path], atlas.fragments[base + path] = path, iris
            paged.append(base + path)
    return paths


def _lay_out(atlas: Atlas, snapshot: Snapshot, kinds: dict[str, str]) -> Layout:
    base, layout = snapshot.base, Layout((*_OUR_FOLDERS, *_OUR_FILES))
    layout.claim(file for page in _OUR_PAGES for file in _files(page))
    for route in (corpus.graph.removeprefix(base) for corpus in snapshot.corpora.values()):
        if (folder := folder_of(route)) and layout.claim(_files(folder)):
            atlas.graphs.append(route)
    paged = [iri for iri in kinds if iri not in atlas.hosts and iri not in atlas.passages]
    hashed = [iri for iri in kinds if "#" in iri and iri.startswith(base)]
    paths = _own_paths(atlas, base, paged, hashed)
    # Where two want one path, a thing under the base comes before a minor node, and that before a foreign IRI.
    for iri in sorted(paged, key=lambda iri: (iri not in paths, not kinds.get(iri), iri)):
        folder = (
            folder_of(paths[iri]) if iri in paths else None if iri.startswith(base) else foreign_folder(iri)
        )
        if not folder or not layout.claim(_files(folder)):
            atlas.displaced += [iri] * (iri in paths)
            folder = f"{ELSEWHERE}/{plain_name(iri)}"
            while not layout.claim(_files(folder)):
                folder += "-"
        atlas.pages[iri] = folder
    for iri in sorted(atlas.moved):
        path = iri.removeprefix(base)
        if path != iri and has_own_address(path) and (folder := folder_of(path)):
            is_passage = atlas.hosts.get(atlas.moved[iri], atlas.moved[iri]) in atlas.passages
            if not is_passage and layout.claim([page_file(folder)]):
                atlas.forwards[iri] = folder
    return layout


def draw_atlas(snapshot: Snapshot, views: Views) -> tuple[Atlas, Layout]:
    edges, atlas = _Edges(snapshot), Atlas()
    kinds = _kinds(snapshot, views, edges)
    former = ((iri, snapshot.survivor(iri)) for iri in _former_iris(snapshot, kinds))
    atlas.moved = _by_authority(snapshot, kinds, edges) | {old: new for old, new in former if old != new}
    kinds = {iri: kind for iri, kind in kinds.items() if iri not in atlas.moved}
    atlas.passages = _passages(views, kinds, edges)
    atlas.hosts = _hosts(views, kinds, edges)
    return atlas, _lay_out(atlas, snapshot, kinds)
