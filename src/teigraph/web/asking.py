"""Asks the query workers on behalf of one client."""

from collections.abc import Awaitable, Callable

from teigraph.querying.evaluation import Query
from teigraph.querying.library import Question, load_library
from teigraph.rdf import terms
from teigraph.web.site import Served, Site


class Asking:
    def __init__(self, site: Site, served: Served, client_gone: Callable[[], Awaitable[object]]) -> None:
        self._site, self._served, self._client_gone = site, served, client_gone
        self.repeated: Query | None = None
        """Set if the response is the result of this query, which was asked before, and nothing else."""

    def fitting_questions(self) -> list[Question]:
        """The library is read anew each time, so that an edited question shows at once."""
        return self._served.fitting(load_library(self._site.settings.queries).values())

    @property
    def prefixes(self) -> tuple[tuple[str, str], ...]:
        """The project's own. A worker knows ours, so they need not travel with each query."""
        prefixes = self._served.snapshot.prefixes
        if len(prefixes) == len(terms.PREFIXES):
            return ()
        return tuple([entry for entry in prefixes.items() if entry[0] not in terms.PREFIXES])

    def own_query(self, text: str) -> Query:
        return Query(text, self._served.snapshot.base, prefixes=self.prefixes)

    def answer(self, query: Query) -> Awaitable[tuple[str, bytes]]:
        return self._site.answer(self._served, query, self._client_gone)
