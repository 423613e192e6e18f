"""What search shows of each thing: in small files for the browser's search, and in lists that need no script."""

import json
from collections import Counter

from starlette.responses import Response

from teigraph.search.finding import hits_of, listed_nodes
from teigraph.web.pages.rendering import Paged, page, rendered_for
from teigraph.web.pages.searching import PAGE_SIZE, Result, result_of, texts_of
from teigraph.web.pages.snippets import Piece
from teigraph.web.static_site.file_links import Request
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output
from teigraph.web.visit import Visit

INDEX = "static/index"
HITS_IN_A_FILE = PAGE_SIZE


def as_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def listed(visit: Visit) -> list[tuple[int, str]]:
    """The id and kind of each node that search may find. Its place in this list is its number in the browser."""

    def read() -> list[tuple[int, str]]:
        with visit.snapshot.index() as db:
            return listed_nodes(db, visit.views)

    return visit.served.remember("listed", read)


def _results(visit: Visit, ids: list[int]) -> list[Result]:
    with visit.snapshot.index() as db:
        return [result_of(visit, hit, []) for hit in hits_of(db, ids)]


def write_hits(visit: FileVisit, output: Output, files: range) -> None:
    """Each hit is its HTML, with an empty place for the words that were found, and the texts to find them in."""
    visit.turn_to(Request("search").file, "search")
    for number in files:
        ids = [node for node, _ in listed(visit)[number * HITS_IN_A_FILE : (number + 1) * HITS_IN_A_FILE]]
        hits = [
            (
                rendered_for(visit, "hit.html", row=row._replace(snippet=[Piece("")])).strip(),
                [text[:2] for text in texts_of(visit, row.hit, row.thing)],
            )
            for row in _results(visit, ids)
        ]
        output.write(f"{INDEX}/hits/{number}.json", as_json(hits))


def search_page(visit: Visit) -> Response:
    """With a kind, a part of its list."""
    kinds = Counter(kind for _, kind in listed(visit) if kind not in visit.views.passage_kinds)
    if not (chosen := visit.request.field("kind")):
        present = {kind: kinds[kind] for kind in visit.views.kinds if kind in kinds}
        return page(visit, "static/search.html", kinds=present)
    ids, number, size = (
        [node for node, kind in listed(visit) if kind == chosen],
        visit.request.number("page"),
        visit.list_size,
    )
    results = _results(visit, ids[(number - 1) * size : number * size])
    listing = Paged(results, len(ids), number, -(-len(ids) // size), "page")
    return page(visit, "static/list.html", kind=chosen, results=listing)
