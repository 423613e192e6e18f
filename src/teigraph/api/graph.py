"""A published graph, from Python."""

import threading
import warnings
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Future
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Self, TypeVar

import pyoxigraph as ox

from teigraph.api import notebooks
from teigraph.diagnostics.errors import QueryError, nearest_name
from teigraph.exporting.export import export
from teigraph.linking.matcher import Match
from teigraph.querying import guard
from teigraph.querying.evaluation import Evaluator, Query, Results
from teigraph.querying.library import Question, cut_of, load_library, read_question
from teigraph.settings.loading import StrPath, load_settings
from teigraph.store.snapshot import Explanation, Snapshot

if TYPE_CHECKING:
    import pandas
    import rdflib

_Result = TypeVar("_Result")
# Oxigraph recurses once for each operator in a chain, and the longest query allowed must fit.
_STACK_BYTES = 255 << 20


def _has_row(results: Results) -> bool:
    return isinstance(results, ox.QuerySolutions) and next(results, None) is not None


class Graph:
    """The current generation of a store. It stays the same, whatever is built meanwhile, until `close`."""

    def __init__(
        self, store: StrPath | None = None, *, config: StrPath | None = None, **options: Any
    ) -> None:
        self._settings = load_settings(config, store=store, **options)
        self._snapshot = Snapshot(self._settings.store)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._snapshot.close()

    def query(self, query: str, **parameters: str) -> list[dict[str, Any]] | list[ox.Triple] | bool:
        """Runs SPARQL, a `.rq` file or a library question. Rows map variables to pyoxigraph terms, or None.

        If a question's LIMIT leaves rows out, a UserWarning says so.
        """

        def collect(results: Results) -> list[dict[str, Any]] | list[ox.Triple] | bool:
            if isinstance(results, ox.QuerySolutions):
                names = [variable.value for variable in results.variables]
                return [dict(zip(names, row, strict=True)) for row in results]
            return list(results) if isinstance(results, ox.QueryTriples) else bool(results)

        answer, notice = self._answer(query, parameters, collect)
        if notice:
            warnings.warn(notice, stacklevel=2)
        return answer

    def to_dataframe(self, query: str, **parameters: str) -> "pandas.DataFrame":
        """As `query`, with a column of native values for each variable: `graph.to_dataframe("my.rq").plot()`."""
        notebooks.require_pandas()

        def collect(results: Results) -> tuple[list[str], list[tuple[object, ...]]]:
            if isinstance(results, ox.QuerySolutions):
                return [variable.value for variable in results.variables], list(map(tuple, results))
            if isinstance(results, ox.QueryTriples):
                return ["subject", "predicate", "object"], list(map(tuple, results))
            return ["answer"], [(ox.Literal(bool(results)),)]

        table, notice = self._answer(query, parameters, collect)
        if notice:
            warnings.warn(notice, stacklevel=2)
        return notebooks.data_frame(*table)

    def to_rdflib(self, corpus: str | None = None) -> "rdflib.Graph":
        """A copy in memory of the whole graph, or of one corpus, with the prefixes bound."""
        graph = ox.NamedNode(self._snapshot.corpus(corpus).graph) if corpus else ox.DefaultGraph()
        quads = self._snapshot.store.quads_for_pattern(None, None, None, graph)
        return notebooks.rdflib_graph(quads, self._snapshot.prefixes)

    def _answer(
        self, query: str, parameters: Mapping[str, str], consumer: Callable[[Results], _Result]
    ) -> tuple[_Result, str]:
        """What the consumer makes of the results, and a notice if a question has cut them off."""
        question = self._question(query)
        if question is None:
            if parameters:
                raise QueryError("Only a library question or a .rq file has parameters. Leave them out.")
            return self._consume(query, consumer), ""
        text = question.bound(self._snapshot, parameters)
        answer, cut = self._consume(text, consumer), cut_of(text)
        return answer, cut.notice if cut and self._consume(cut.probe, _has_row) else ""

    def _consume(self, text: str, consumer: Callable[[Results], _Result]) -> _Result:
        limits = self._settings.server
        guard.check_query(text, limits.query_characters, limits.query_nesting, limits.allowed_services)
        query = Query(text, self._snapshot.base, prefixes=tuple(self._snapshot.prefixes.items()))
        outcome: Future[_Result] = Future()

        def run() -> None:
            try:
                outcome.set_result(consumer(Evaluator(self._snapshot.store.oxigraph).evaluate(query)))
            except (RuntimeError, OSError) as error:
                outcome.set_exception(
                    error if isinstance(error, BrokenPipeError) else QueryError(f"The query failed: {error}")
                )
            except Exception as error:
                # Without the traceback, which holds results that only this thread may drop.
                outcome.set_exception(error.with_traceback(None))

        usual = threading.stack_size(_STACK_BYTES)
        try:
            threading.Thread(target=run, daemon=True).start()
        finally:
            threading.stack_size(usual)
        return outcome.result()

    def _question(self, query: str) -> Question | None:
        if "{" not in query and query.lower().endswith((".rq", ".sparql")):
            return read_question(Path(query))
        if len(query.split()) != 1 or "{" in query or "<" in query:
            return None
        library = load_library(self._settings.queries)
        if query not in library:
            raise QueryError(f"The library has no question '{query}'. {nearest_name(query, library)}")
        return library[query]

    def export(self, output: IO[bytes], format: str = "nq", corpus: str | None = None) -> None:
        """Writes RDF, `geojson` or `cmif`. A UserWarning says what the last two lack."""
        for warning in export(self._snapshot, output, format, corpus):
            warnings.warn(warning, stacklevel=2)

    def explain(self, iri: str) -> list[Explanation]:
        """Each statement about a resource, with the file, line and rule that made it."""
        return self._snapshot.explain(iri)

    def match(self, scheme: str, names: Iterable[str]) -> list[Match]:
        """The best concept of the scheme with this ID for each name."""
        return list(map(self._snapshot.matcher(scheme).match, names))

    def push(
        self, url: str, *, query_url: str = "", update_url: str = "", chunk_megabytes: float = 4
    ) -> dict[str, int]:
        """Uploads each corpus through the Graph Store Protocol, and returns the triples in each graph."""
        from teigraph.exporting.push import push

        return push(self._snapshot, url, query_url, update_url, int(chunk_megabytes * (1 << 20)))
