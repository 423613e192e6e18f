"""Runs one checked query on a store, and writes its result in the format asked for."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import IO, Any, NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import QueryError, nearest_name
from teigraph.exporting.xml_output import write_rdf, write_solutions
from teigraph.querying.guard import query_form, words
from teigraph.rdf import terms
from teigraph.store.triples import merged_graph

Results = ox.QuerySolutions | ox.QueryBoolean | ox.QueryTriples

RESULT_FORMATS = {
    "application/sparql-results+json": ox.QueryResultsFormat.JSON,
    "application/sparql-results+xml": ox.QueryResultsFormat.XML,
    "text/csv": ox.QueryResultsFormat.CSV,
    "text/tab-separated-values": ox.QueryResultsFormat.TSV,
    "application/json": ox.QueryResultsFormat.JSON,
    "application/xml": ox.QueryResultsFormat.XML,
}
RDF_FORMATS = {
    "text/turtle": ox.RdfFormat.TURTLE,
    "application/n-triples": ox.RdfFormat.N_TRIPLES,
    "application/rdf+xml": ox.RdfFormat.RDF_XML,
    "application/ld+json": ox.RdfFormat.JSON_LD,
    "application/json": ox.RdfFormat.JSON_LD,
    "application/xml": ox.RdfFormat.RDF_XML,
}


class Query(NamedTuple):
    text: str
    base: str
    result_type: str = "application/sparql-results+json"
    """The media type for SELECT and ASK; '' if the client accepts none."""
    graph_type: str = "text/turtle"
    default_graphs: tuple[str, ...] = ()
    named_graphs: tuple[str, ...] = ()
    prefixes: tuple[tuple[str, str], ...] = ()
    """Predeclared beside ours, as `tuple(snapshot.prefixes.items())`."""

    @property
    def known_prefixes(self) -> dict[str, str]:
        return dict(self.prefixes) | terms.PREFIXES

    @property
    def used_prefixes(self) -> dict[str, str]:
        """Those that the text may use. Oxigraph parses each one anew for every query."""
        text = self.text
        if "\\" in text:  # An escape may spell a prefix.
            return self.known_prefixes
        return {prefix: iri for written, prefix, iri in _as_written(self.prefixes) if written in text}


@lru_cache(maxsize=4)
def _as_written(prefixes: tuple[tuple[str, str], ...]) -> list[tuple[str, str, str]]:
    return [(f"{prefix}:", prefix, iri) for prefix, iri in (dict(prefixes) | terms.PREFIXES).items()]


def _graphs(iris: Sequence[str]) -> list[ox.NamedNode]:
    try:
        return list(map(ox.NamedNode, dict.fromkeys(iris)))
    except ValueError as error:
        raise QueryError(f"A graph's name is no IRI: {error}.") from None


def _names_its_dataset(text: str) -> bool:
    return "from" in text.lower() and any(token[0].lower() == "from" for token in words(text))


class Evaluator:
    def __init__(self, store: ox.Store) -> None:
        self._store = store
        self._all = merged_graph(store)
        self._merged: tuple[tuple[object, ...], ox.Store] | None = None

    def evaluate(self, query: Query) -> Results:
        try:
            if not (query.default_graphs or query.named_graphs or _names_its_dataset(query.text)):
                return self._store.query(
                    query.text, base_iri=query.base, prefixes=query.used_prefixes, default_graph=self._all
                )
            default, named = _graphs(query.default_graphs), _graphs(query.named_graphs)
            if not default and not named:
                default, named = self._dataset_in(query)
            store = self._store
            options: dict[str, Any] = (
                {"default_graph": default, "named_graphs": named} if default or named else {}
            )
            if len(default) > 1:
                store = self._merge(default, named)
                options["default_graph"] = self._all if store is self._store else ox.DefaultGraph()
            return store.query(query.text, base_iri=query.base, prefixes=query.used_prefixes, **options)
        except SyntaxError as error:
            raise QueryError(_syntax_message(query, str(error))) from None

    def _dataset_in(self, query: Query) -> tuple[list[ox.NamedNode], list[ox.NamedNode]]:
        """The graphs of FROM and FROM NAMED, if there are several FROM; Oxigraph handles a single one."""
        if query.text.lower().count("from") < 2:
            return [], []
        tokens = list(words(query.text))
        lowered = [token[0].lower() for token in tokens] + ["", ""]
        clauses: dict[bool, list[str]] = {False: [], True: []}
        for index, word in enumerate(lowered[:-4]):
            if word == "from":
                is_named = lowered[index + 1] == "named"
                clauses[is_named].append(tokens[index + 1 + is_named][0])
        form = query_form(query.text)
        if len(clauses[False]) < 2 or not form:
            return [], []
        prologue = query.text[: tokens[lowered.index(form)].start()]

        def resolved(names: list[str]) -> list[ox.NamedNode]:
            text = f"{prologue} SELECT DISTINCT ?g {{ VALUES ?g {{ {' '.join(names)} }} }}"
            rows = self._store.query(text, base_iri=query.base, prefixes=query.known_prefixes)
            assert isinstance(rows, ox.QuerySolutions)
            return [row[0] for row in rows if isinstance(row[0], ox.NamedNode)]

        try:
            return resolved(clauses[False]), resolved(clauses[True])
        except SyntaxError:
            return [], []  # The whole query then fails, with the true position.

    def _merge(self, default: Sequence[ox.NamedNode], named: Sequence[ox.NamedNode]) -> ox.Store:
        """Oxigraph counts a triple twice if two default graphs have it, so they are merged as a set first."""
        if set(self._store.named_graphs()) <= set(default):
            return self._store
        key = (frozenset(default), frozenset(named))
        if self._merged is None or self._merged[0] != key:
            self._merged, merged = None, ox.Store()
            for graph in default:
                quads = self._store.quads_for_pattern(None, None, None, graph)
                merged.bulk_extend(ox.Quad(quad.subject, quad.predicate, quad.object) for quad in quads)
            for graph in named:
                merged.bulk_extend(self._store.quads_for_pattern(None, None, None, graph))
            self._merged = (key, merged)
        return self._merged[1]


def _syntax_message(query: Query, reported: str) -> str:
    text = query.text
    match = re.match(r"error at (\d+):(\d+): (.*)", reported, re.DOTALL)
    if not match:
        return f"Syntax error: {reported}"
    line, column = int(match[1]), int(match[2])
    declared = {*query.known_prefixes, *re.findall(r"(?i)PREFIX\s+([\w.-]*):", text)}
    for word in words(text):
        prefix, colon, _ = word[0].partition(":")
        start = word.start()
        if word.lastgroup != "string" and word.lastgroup != "iri" and (space := re.search(r"\s", word[0])):
            start += space.start()
            cause = f"SPARQL does not take U+{ord(space[0]):04X} for a space. Type an ordinary one."
        elif word.lastgroup == "word" and colon and prefix not in (*declared, "_") and prefix.isidentifier():
            cause = (
                f"the prefix '{prefix}:' is not declared. Add a PREFIX line. {nearest_name(prefix, declared)}"
            )
        else:
            continue
        line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
        break
    else:
        # The parser lists every character class that could follow; the words and marks are what helps.
        expected = re.sub(r",? ?\[(?:'[^']*'|[^\]])*\]", "", " ".join(match[3].split()))
        cause = f"{expected[:240].rstrip(', ')}. Check the brackets, dots and keywords up to there."
    shown = "".join(text.split("\n")[line - 1 : line])[max(0, column - 80) : column + 40]
    return f"Syntax error at line {line}, column {column}: {cause}\n  {shown}\n  {' ' * min(column - 1, 80)}^"


def write_results(results: Results, query: Query, output: IO[bytes]) -> str:
    """Returns the media type."""
    is_graph = isinstance(results, ox.QueryTriples)
    media_type = query.graph_type if is_graph else query.result_type
    if not media_type:
        offered = ", ".join(RDF_FORMATS if is_graph else RESULT_FORMATS)
        raise QueryError(
            f"This kind of query has no result in the format asked for. Choose from: {offered}.", 406
        )
    if isinstance(results, ox.QueryTriples):
        write_rdf(results, output, RDF_FORMATS[media_type], query.known_prefixes)
    else:
        write_solutions(results, output, RESULT_FORMATS[media_type])
    return media_type
