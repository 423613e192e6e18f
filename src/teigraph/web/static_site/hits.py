"""What search shows of each thing: in small files for the browser's search, and in lists that need no script."""

import json
from collections import Counter
from collections.abc import Iterable

from starlette.responses import Response

from teigraph.search.hits import full_hit
from teigraph.search.query import Query
from teigraph.web.pages.rendering import Paged, page, rendered_for
from teigraph.web.pages.search_results import Excerpt, Result, result_of, texts_of
from teigraph.web.pages.searching import PAGE_SIZE
from teigraph.web.static_site.file_links import Request
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output
from teigraph.web.visit import Visit

INDEX = "static/index"
HITS_IN_A_FILE = PAGE_SIZE


def as_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def listed(visit: Visit) -> range:
    """The numbers of the nodes that search may find."""
    return range(visit.served.findable.passages.stop)


def _results(visit: Visit, numbers: Iterable[int]) -> list[Result]:
    with visit.snapshot.index() as db:
        return [result_of(visit, full_hit(db, visit.served.findable, one), Query()) for one in numbers]


def write_hits(visit: FileVisit, output: Output, files: range) -> None:
    """Each hit is its HTML with empty places for the words that were found, the texts to find them in, and its IRI."""
    visit.turn_to(Request("search").file, "search")
    empty = Excerpt([], "")
    for number in files:
        hits = [
            (
                rendered_for(
                    visit, "hit.html", row=row._replace(words=row.words and empty, matching=empty)
                ).strip(),
                [text[:2] for text in texts_of(visit, row.hit, row.thing)],
                row.hit.iri,
            )
            for row in _results(visit, listed(visit)[number * HITS_IN_A_FILE : (number + 1) * HITS_IN_A_FILE])
        ]
        output.write(f"{INDEX}/hits/{number}.json", as_json(hits))


def search_page(visit: Visit) -> Response:
    """With a kind, a part of its list."""
    findable = visit.served.findable
    if not (chosen := visit.request.field("kind")):
        kinds = Counter(findable.kinds[: findable.things.stop])
        present = {kind: kinds[kind] for kind in visit.views.kinds if kind in kinds}
        return page(visit, "static/search.html", kinds=present)
    things = [thing for thing in findable.things if findable.kinds[thing] == chosen]
    number, size = visit.request.number("page"), visit.list_size
    results = _results(visit, things[(number - 1) * size : number * size])
    listing = Paged(results, len(things), number, -(-len(things) // size), "page")
    return page(visit, "static/list.html", kind=chosen, results=listing)
