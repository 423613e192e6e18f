"""Writes a whole static site."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import NamedTuple, TypeVar

from teigraph.diagnostics.errors import UsageError
from teigraph.settings.model import DEFAULT_BASE, Settings
from teigraph.store.snapshot import Snapshot
from teigraph.system.processes import Processes
from teigraph.web.site import Site
from teigraph.web.static_site import folder
from teigraph.web.static_site.atlas import Atlas, draw_atlas
from teigraph.web.static_site.browser_queries import write_browser_queries
from teigraph.web.static_site.file_links import VOID, Request
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.fixed_files import write_fixed_files
from teigraph.web.static_site.hits import HITS_IN_A_FILE, listed, write_hits
from teigraph.web.static_site.lookup import lookup_parts, write_lookup
from teigraph.web.static_site.pages import write_forwards, write_requests, write_things
from teigraph.web.static_site.paths import ELSEWHERE
from teigraph.web.static_site.search_index import write_search_index
from teigraph.web.static_site.tasks import Tasks, tasks_for_worker

Advance = Callable[[str, int, int], None]
"""Takes a stage, and how many of how many steps are done."""
_Call = tuple[object, ...]
_Item = TypeVar("_Item")
_PAGES_AT_ONCE, _FORWARDS_AT_ONCE, _HIT_FILES_AT_ONCE = 100, 2000, 20
_WORTH_PROCESSES = 1500
_SHOWN_IRIS = 3
_KNOWN, _LINKED = "pages", "questions and lists"


class Written(NamedTuple):
    pages: int
    """The things that have a page."""
    files: int
    size: int
    changed: int
    removed: int
    warnings: list[str]


def _in_parts(items: Sequence[_Item], size: int) -> Iterator[Sequence[_Item]]:
    return (items[start : start + size] for start in range(0, len(items), size))


def _first_requests(atlas: Atlas) -> set[Request]:
    """The home page, and what no page links to. All the rest is found by its links."""
    return {
        *map(Request, ("", ELSEWHERE, "robots.txt", VOID, *atlas.graphs)),
        *(Request(route, (("format", suffix),)) for route in atlas.graphs for suffix in ("ttl", "jsonld")),
    }


def _shared_work(request: Request) -> str:
    """VoID and the descriptions of the corpora need the same counts."""
    return VOID if request.route.startswith("graph/") else request.route


def _known_work(visit: FileVisit, atlas: Atlas) -> list[_Call]:
    hit_files = range(-(-len(listed(visit)) // HITS_IN_A_FILE))
    graphs = [corpus.graph for corpus in visit.snapshot.corpora.values()]
    return [
        (write_search_index,),
        (write_browser_queries,),
        (write_fixed_files,),
        *((write_things, iris) for iris in _in_parts(sorted(atlas.pages), _PAGES_AT_ONCE)),
        *((write_forwards, iris) for iris in _in_parts(list(atlas.forwards), _FORWARDS_AT_ONCE)),
        *((write_hits, files) for files in _in_parts(hit_files, _HIT_FILES_AT_ONCE)),
        *((write_lookup, *part) for part in enumerate(lookup_parts(atlas, graphs))),
    ]


def _warnings(atlas: Atlas, address: str) -> Iterator[str]:
    if address == DEFAULT_BASE:
        yield (
            f"The sitemap, VoID and BEACON give {address} as the site's address. Before you publish, set `base` "
            "in teigraph.toml and build again, or give --address."
        )
    if count := len(atlas.displaced):
        shown = "".join(f"\n  {iri} is at {atlas.pages[iri]}/" for iri in atlas.displaced[:_SHOWN_IRIS])
        yield (
            f"{count:,} {'page is' if count == 1 else 'pages are'} not at the path of the IRI, which Windows or macOS "
            "could not hold, or could not tell from another. Links lead to a safe path. To avoid this, "
            f"rename the file or id that the IRI is made of.{shown}"
            + f"\n  … and {count - _SHOWN_IRIS:,} more"
            * (count > _SHOWN_IRIS)
        )


class _Run:
    """Hands out the work, and adds up what comes back."""

    def __init__(self, processes: Processes, is_large: bool, advance: Advance) -> None:
        self._processes, self._is_large, self._advance = processes, is_large, advance
        self.tally, self.requests = folder.Tally(), set[Request]()
        self.warnings: list[str] = []

    def do(self, stage: str, calls: list[_Call]) -> None:
        for number, done in enumerate(self._processes.map(Tasks.run, calls, self._is_large), 1):
            self.tally += done.tally
            self.requests |= done.requests
            self.warnings += done.warnings
            self._advance(stage, number, len(calls))

    def follow_links(self, stage: str) -> None:
        while waiting := [request for request in self.requests if request.file not in self.tally.files]:
            groups = groupby(sorted(waiting, key=_shared_work), _shared_work)
            self.do(stage, [(write_requests, list(group)) for _, group in groups])


def _write(settings: Settings, visit: FileVisit, root: Path, advance: Advance) -> _Run:
    atlas = visit.atlas
    for_worker = partial(tasks_for_worker, settings, visit.snapshot.name, atlas, visit.links.address, root)
    with closing(Processes(settings.jobs, Tasks(visit, root), for_worker)) as processes:
        run = _Run(processes, len(atlas.pages) + len(atlas.passages) // 10 > _WORTH_PROCESSES, advance)
        run.requests |= _first_requests(atlas)
        advance(_KNOWN, 0, 0)
        run.do(_KNOWN, _known_work(visit, atlas))
        advance(_LINKED, 0, 0)
        run.follow_links(_LINKED)
    return run


def write_site(settings: Settings, root: Path, address: str, advance: Advance) -> Written:
    """`address` is where the site will be published; '' for the base. Raises TeigraphError."""
    if root.resolve().is_relative_to(settings.store.resolve()):
        raise UsageError(f"{root} lies inside the store. Name a folder outside it with --output.")
    advance("plan", 0, 0)
    with closing(Snapshot(settings.store, thorough=True)) as held:
        site, address = Site(settings, held.name), address or held.base
        with closing(site.current.snapshot) as snapshot:
            folder.take_over(root)
            atlas, layout = draw_atlas(snapshot, site.current.views)
            before = folder.our_files(root)
            # These go first. Where case does not count, removing them later would remove their successors.
            in_the_way = set(filter(layout.clashes, before))
            removed = folder.remove(root, in_the_way)
            run = _write(settings, FileVisit(site, atlas, address), root, advance)
    files = run.tally.files
    removed += folder.remove(root, before - in_the_way - files)
    folder.keep_list(root, files)
    warnings = [*_warnings(atlas, address), *run.warnings]
    return Written(len(atlas.pages), len(files), run.tally.size, run.tally.written, removed, warnings)
