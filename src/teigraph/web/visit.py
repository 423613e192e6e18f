"""All that a route or a template works with, for one request and the generation that answers it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Annotated, TypeVar

from fastapi import Depends, Request

from teigraph.exporting.release import Release
from teigraph.web.asking import Asking
from teigraph.web.client_request import ClientRequest
from teigraph.web.links import Links
from teigraph.web.site import Served, Site
from teigraph.web.things import Thing, Things

_Result = TypeVar("_Result")


@dataclass
class ShownFacsimiles:
    """What the web page that is being written has shown of the pages of a source."""

    marked: dict[Thing, None] = field(default_factory=dict)
    current: dict[str, Thing] = field(default_factory=dict)
    """For each pagination, the page that the text has reached."""
    origins: set[str] = field(default_factory=set)
    """Those from which its viewer may load images."""


class Visit:
    is_static = False
    """The page is being written to a file, so no server will answer its links and forms."""
    list_size = 50
    """The items on one page of a list."""
    problem = ""
    """The error that the page shows, if any."""

    def __init__(
        self, site: Site, served: Served, request: ClientRequest, links: Links, things: Things
    ) -> None:
        self.site, self.served = site, served
        self.snapshot, self.views, self.look = served.snapshot, served.views, served.look
        self.request, self.links, self.things = request, links, things
        self.asking = Asking(site, served, request.client_gone)
        self.facsimiles = ShownFacsimiles()

    async def in_turn(self, work: Callable[..., _Result], /, *arguments: object, **named: object) -> _Result:
        """Runs what reads the store in a thread, within the server's limits. Raises QueryError."""
        return await self.site.turns.take(self.request, partial(work, *arguments, **named), self.served)

    def release(self) -> Release:
        return self.served.release


async def _visit(request: Request) -> Visit:
    visit: Visit = request.scope["visit"]
    return visit


Visiting = Annotated[Visit, Depends(_visit)]
