"""The pieces of work that a static site is parted into. Each process has one of these."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from teigraph.settings.model import Settings
from teigraph.web.site import Site
from teigraph.web.static_site.atlas import Atlas
from teigraph.web.static_site.file_links import Request
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output, Tally


class Done(NamedTuple):
    tally: Tally
    requests: set[Request]
    """What the pages that were written link to."""
    warnings: list[str]


class Tasks:
    def __init__(self, visit: FileVisit, root: Path) -> None:
        self._visit, self._output = visit, Output(root)

    def run(self, write: Callable[..., list[str] | None], *arguments: object) -> Done:
        warnings = write(self._visit, self._output, *arguments)
        requests, self._visit.links.requests = self._visit.links.requests, set()
        return Done(self._output.done(), requests, warnings or [])

    def close(self) -> None:
        self._output.done()
        self._visit.close()


def tasks_for_worker(settings: Settings, generation: str, atlas: Atlas, address: str, root: Path) -> Tasks:
    return Tasks(FileVisit(Site(settings, generation), atlas, address), root)
