"""What the search index keeps of a node."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from teigraph.linking.merging import Node
from teigraph.rdf import terms
from teigraph.search import citations
from teigraph.search.facets import far_paths, value_path
from teigraph.words.folding import fold, folded_words

if TYPE_CHECKING:  # Loading the views' model would slow the start of every command.
    from teigraph.views.declared import Views

# The graph has a passage's whole text, so the index keeps only its words and its opening.
_PASSAGE_LABEL = 160
_HYPHENATED = re.compile(r"\w+(?:-\w+)+")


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
    """A JSON list of the other texts that search may find, each with its language."""
    label_words: str
    name_words: str
    text_words: str
    facets: list[tuple[str, str]]


def _words(texts: list[str]) -> str:
    """ "Dil-keş" is found as "dil kes" and as "dilkes"."""
    joined = " ".join(dict.fromkeys(texts))
    words = folded_words(joined)
    return " ".join(words + [fold(word) for word in _HYPHENATED.findall(joined)] if "-" in joined else words)


def opening_of(passage: str) -> str:
    """What a passage is called."""
    return passage if len(passage) <= _PASSAGE_LABEL else passage[:_PASSAGE_LABEL].rsplit(" ", 1)[0] + " …"


def _encoded(iris: Iterable[str]) -> list[str]:
    return [f"<{iri}>" for iri in iris]


class Indexer:
    """Reads nodes as the views say."""

    def __init__(self, views: "Views", base: str) -> None:
        self._views, self._minted, model = views, f"<{base}id/", views.model
        self._titles = {kind: _encoded(views.title_of(kind)) for kind in views.kinds}
        self._names, self._texts = set(_encoded(model.names)), set(_encoded(model.texts))
        self._placeholders = set(_encoded(model.placeholders))
        self._cited_by, self._order = _encoded(model.references.properties), _encoded(model.references.order)
        self._only_cited = set(_encoded(model.references.only))
        self._described_in = f"<{model.sources.files}>"
        self._followed = {f"<{part.iri}>" for _, path in far_paths(views) for part in path.walk() if part.iri}
        # For each kind and property: the facets that it gives, each with the first character of its values.
        self._facets: dict[str, dict[str, list[tuple[str, str]]]] = {kind: {} for kind in views.kinds}
        for name, facet in views.facets.items():
            for path in value_path(views, name).alternatives:
                if path.operator == "to":
                    self._keep(
                        views.facet_kinds(name), path.iri, name, '"' if facet.values == "text" else "<"
                    )
        for kind, version in views.versions.items():
            self._keep(views.kinds, version.by, f"@{kind}", "<")

    def _keep(self, kinds: Iterable[str], predicate: str, name: str, opening: str) -> None:
        for kind in kinds:
            self._facets.setdefault(kind, {}).setdefault(f"<{predicate}>", []).append((name, opening))

    def edges(self, nodes: Iterable[Node]) -> list[tuple[str, str, str]]:
        """The statements along which facets are followed from node to node."""
        return [(node.subject, p, value) for node in nodes for p, value in node.ours if p in self._followed]

    def _references(self, pairs: list[tuple[str, str]], first: dict[str, str]) -> Iterator[tuple[str, str]]:
        for reference in (value for predicate, value in pairs if predicate in self._cited_by):
            place = next((terms.value_of(first[p]) for p in self._order if p in first), "")
            for value in citations.facet_values(terms.value_of(reference), place):
                yield citations.FACET, value

    def document(self, node: Node) -> Document | None:
        classes = {value for predicate, value in node.ours if predicate == terms.TYPE}
        name = self._views.kind_of(classes)
        if not name:
            return None
        kind, pairs = self._views.kinds[name], sorted(node.ours)
        first = dict(reversed(pairs))
        heading = next((first[p] for p in self._titles[name] if first.get(p, "<")[0] == '"'), None)
        if heading is None:
            return None
        names, texts = (
            [v for p, v in pairs if p in wanted and v != heading and v[0] == '"']
            for wanted in (self._names, self._texts)
        )
        label, is_passage = terms.value_of(heading), bool(kind.passage_of)
        identified = terms.SAME_AS in first or not node.subject.startswith(self._minted)
        corpora, kept = sorted(node.by_corpus), self._facets[name]
        facets = [
            (facet, terms.value_of(value))
            for predicate, value in pairs
            for facet, opening in kept.get(predicate, ())
            if value[0] == opening
        ]
        facets += [("kind", narrower) for narrower in self._views.subkinds_of(name, classes)]
        facets += self._references(pairs, first) if is_passage else ()
        words = [] if classes & self._only_cited else [*map(terms.value_of, texts), *[label] * is_passage]
        others = [] if is_passage else dict.fromkeys(names + texts)
        return Document(
            node.subject[1:-1],
            name,
            opening_of(label) if is_passage else label,
            terms.language_of(heading),
            fold(label[:40]),
            json.dumps(corpora),
            first.get(f"<{kind.passage_of}>", "")[1:-1],
            kind.records == "all" or (kind.records == "described" and self._described_in in first),
            "placeholder" if classes & self._placeholders else "identified" if identified else "bare",
            json.dumps(
                [(terms.value_of(v), terms.language_of(v)) for v in others],
                ensure_ascii=False,
            ),
            "" if is_passage else _words([label]),
            _words([terms.value_of(value) for value in names]),
            _words(words),
            [*dict.fromkeys(facets), *(("corpus", corpus) for corpus in corpora)],
        )
