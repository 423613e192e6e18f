"""What the search index keeps of the nodes of a bucket."""

import json
from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from teigraph.linking.merging import Node, Pair
from teigraph.rdf import terms
from teigraph.search import citations
from teigraph.search.facets import far_paths, is_near, value_path
from teigraph.search.remarks import Remark, Ties, Ways
from teigraph.search.tokens import indexed
from teigraph.words.folding import fold

if TYPE_CHECKING:  # Loading the views' model would slow the start of every command.
    from teigraph.views.declared import Views

# The graph has a passage's whole text, so the index keeps only its words and its opening.
_PASSAGE_LABEL = 160
SORT_LENGTH = 40
_as_json = json.JSONEncoder(ensure_ascii=False).encode


class Document(NamedTuple):
    iri: str
    kind: str
    label: str
    language: str
    sort: str
    corpora: str
    """A JSON list."""
    parent: str
    described: bool
    """It is an entry in its own right, and not only mentioned."""
    standing: str
    """`identified` (by a URI of its own or an authority id), `placeholder`, or `bare`."""
    texts: str
    """A JSON list of its other names and texts, each with its language."""
    place: int
    """That of a passage in its text."""
    label_words: str
    name_words: str
    text_words: str
    facets: list[tuple[str, str]]


class Indexed(NamedTuple):
    documents: list[Document]
    edges: list[tuple[str, str, str]]
    """The statements along which facets are followed from node to node."""
    remarks: list[Remark]
    ties: bytes


class _Sort(NamedTuple):
    """What follows from a node's classes."""

    kind: str
    subkinds: list[tuple[str, str]]
    is_placeholder: bool
    is_only_cited: bool
    is_unsearched: bool
    up: dict[str, int]
    """The properties that lead from a part to its thing, each with its rank."""


def opening_of(passage: str) -> str:
    """What a passage is called."""
    return passage if len(passage) <= _PASSAGE_LABEL else passage[:_PASSAGE_LABEL].rsplit(" ", 1)[0] + " …"


def _encoded(iris: Iterable[str]) -> list[str]:
    return [f"<{iri}>" for iri in iris]


def _with_languages(literals: Iterable[str]) -> str:
    return _as_json([(terms.value_of(one), terms.language_of(one)) for one in dict.fromkeys(literals)])


def _words(literals: list[str]) -> str:
    return indexed(map(terms.value_of, literals)) if literals else ""


@cache
def _corpora(*names: str) -> tuple[str, list[tuple[str, str]]]:
    return json.dumps(sorted(names)), [("corpus", name) for name in sorted(names)]


class Indexer:
    """Reads nodes as the views say."""

    def __init__(self, views: "Views", base: str) -> None:
        self._views, self._minted, model = views, f"<{base}id/", views.model
        self._titles = {kind: _encoded(views.title_of(kind)) for kind in views.kinds}
        self._holds = {name: set(_encoded(kind.holds_text)) for name, kind in views.kinds.items()}
        self._names, self._texts = set(_encoded(model.names)), set(_encoded(model.texts))
        self._unsearched = {terms.TYPE, *_encoded(model.unsearched)}
        self._no_remarks = self._unsearched | self._names | self._texts
        self._cited_by, self._order = _encoded(model.references.properties), _encoded(model.references.order)
        self._described_in = f"<{model.sources.files}>"
        far = [
            (views.facets[name].values == "roles" and p.operator == "from", p) for name, p in far_paths(views)
        ]
        self._followed = {f"<{part.iri}>" for _, path in far for part in path.walk() if part.iri}
        # For a role it does not matter who points, so such edges have no subject, and most are then the same.
        self._with_subject = {f"<{part.iri}>" for is_role, path in far if not is_role for part in path.walk()}
        self._ways, self._sort_of = Ways(views), cache(self._read_sort)
        # For each kind and property: the facets that it gives, each with the first character of its values.
        self._facets: dict[str, dict[str, list[tuple[str, str]]]] = {kind: {} for kind in views.kinds}
        for name, facet in views.facets.items():
            for path in value_path(views, name).alternatives:
                if is_near(views, name, path):
                    self._keep(
                        views.facet_kinds(name), path.iri, name, '"' if facet.values == "text" else "<"
                    )
        for kind, version in views.versions.items():
            self._keep(views.kinds, version.by, f"@{kind}", "<")

    def _keep(self, kinds: Iterable[str], predicate: str, name: str, opening: str) -> None:
        for kind in kinds:
            self._facets.setdefault(kind, {}).setdefault(f"<{predicate}>", []).append((name, opening))

    def _read_sort(self, classes: frozenset[str]) -> _Sort:
        views, model = self._views, self._views.model
        kind = views.kind_of(classes)
        return _Sort(
            kind,
            [("kind", narrower) for narrower in views.subkinds_of(kind, classes)],
            not classes.isdisjoint(_encoded(model.placeholders)),
            not classes.isdisjoint(_encoded(model.references.only)),
            not classes.isdisjoint(self._unsearched),
            {way: rank for rank, way in enumerate(self._ways.up(classes))},
        )

    def read(self, nodes: Iterable[Node]) -> Indexed:
        documents, remarks, ties = list[Document](), list[Remark](), Ties({}, {}, {})
        edges: list[tuple[str, str, str]] = []
        followed, is_type = self._followed, terms.TYPE
        for node in nodes:
            edges += [(node.subject, p, value) for p, value in node.ours if p in followed]
            sort = self._sort_of(frozenset([value for p, value in node.ours if p == is_type]))
            if sort.is_unsearched and not sort.kind:
                continue
            heading = ""
            if sort.kind:
                pairs = sorted(node.ours)
                first = dict(reversed(pairs))
                titles = (first[p] for p in self._titles[sort.kind] if first.get(p, "<")[0] == '"')
                if heading := next(titles, ""):
                    documents.append(self._document(node, sort, heading, pairs, first))
            if not sort.is_unsearched and (said := self._further(node, sort, heading, ties)):
                remarks.append(Remark(node.subject[1:-1], _with_languages(said), _words(said)))
        kept = {(s if p in self._with_subject else "", p, value) for s, p, value in edges}
        return Indexed(documents, sorted(kept), remarks, ties.packed())

    def _further(self, node: Node, sort: _Sort, heading: str, ties: Ties) -> list[str]:
        """Adds its ties, and returns the literals that no document has. Without a heading it is a part."""
        subject, pairs, down = node.subject, node.ours, self._ways.down(sort.kind if heading else "")
        if down is None:
            down = {predicate for predicate, _ in pairs} - self._unsearched
        if shown := [value for p, value in pairs if p in down and value[0] == "<"]:
            ties.shows[subject] = sorted(shown)
        # A division without words of its own is called "chapter 3" or the like.
        skipped = self._no_remarks if heading or sort.kind in self._views.passage_kinds else self._unsearched
        # A literal with a datatype ends as an IRI does.
        said = [
            pair for pair in pairs if pair[1][-1] != ">" and pair[0] not in skipped and pair[1] != heading
        ]
        if heading:
            if (holds := self._holds[sort.kind]) and (texts := [value for p, value in pairs if p in holds]):
                ties.holds[subject] = sorted(texts)
        elif said or shown or sort.kind:
            ways = sorted([(sort.up[p], value) for p, value in pairs if p in sort.up and value[0] == "<"])
            if ways:
                ties.belongs_to[subject] = [value for rank, value in ways if rank == ways[0][0]]
        return [value for _, value in sorted(said)] if said else []

    def _references(self, pairs: list[Pair], place: str) -> Iterator[tuple[str, str]]:
        for reference in (value for predicate, value in pairs if predicate in self._cited_by):
            for value in citations.facet_values(terms.value_of(reference), place):
                yield citations.FACET, value

    def _document(
        self, node: Node, sort: _Sort, heading: str, pairs: list[Pair], first: dict[str, str]
    ) -> Document:
        kind, kept = self._views.kinds[sort.kind], self._facets[sort.kind]
        names = [v for p, v in pairs if p in self._names and v != heading and v[0] == '"']
        texts = [v for p, v in pairs if p in self._texts and v != heading and v[0] == '"']
        label, is_passage, place = terms.value_of(heading), bool(kind.passage_of), ""
        identified = terms.SAME_AS in first or not node.subject.startswith(self._minted)
        corpora, in_corpora = _corpora(*node.by_corpus)
        facets = [
            (facet, terms.value_of(value))
            for predicate, value in pairs
            if predicate in kept
            for facet, opening in kept[predicate]
            if value[0] == opening
        ]
        if is_passage:
            place = next((terms.value_of(first[p]) for p in self._order if p in first), "")
            facets += self._references(pairs, place)
        return Document(
            node.subject[1:-1],
            sort.kind,
            opening_of(label) if is_passage else label,
            terms.language_of(heading),
            fold(label[:SORT_LENGTH]),
            corpora,
            first.get(f"<{kind.passage_of}>", "")[1:-1] if is_passage else "",
            kind.records == "all" or (kind.records == "described" and self._described_in in first),
            "placeholder" if sort.is_placeholder else "identified" if identified else "bare",
            _with_languages(names + texts) if (names or texts) and not is_passage else "[]",
            int(place[:15]) if place.isdecimal() else 0,
            "" if is_passage else indexed([label]),
            _words(names),
            "" if sort.is_only_cited else _words([*texts, heading] if is_passage else texts),
            [*dict.fromkeys(facets), *sort.subkinds, *in_corpora],
        )
