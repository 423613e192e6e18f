"""A visit that has no client, and turns from page to page."""

import asyncio
import gc
from collections.abc import Callable
from typing import TypeVar

from starlette.types import Message

from teigraph.exporting.release import Release
from teigraph.web.client_request import ClientRequest
from teigraph.web.site import Site
from teigraph.web.static_site.atlas import Atlas
from teigraph.web.static_site.dumps import release_with_safe_dumps
from teigraph.web.static_site.file_links import Fields, FileLinks
from teigraph.web.static_site.places import Places
from teigraph.web.things import Things
from teigraph.web.visit import Visit

_Result = TypeVar("_Result")
# What is known of these takes about 400 MB.
_MAX_THINGS = 120_000
_SCOPE = {"method": "GET", "headers": [(b"accept", b"text/html, */*;q=0.1")], "query_string": b""}


async def _no_message() -> Message:
    """No body comes, and no client goes away."""
    return await asyncio.Future[Message]()


class FileVisit(Visit):
    is_static = True
    list_size = 500
    links: FileLinks

    def __init__(self, site: Site, atlas: Atlas, address: str) -> None:
        """`address` is where the site will be published."""
        request, things = ClientRequest(_SCOPE, _no_message, ""), Things(site.current, reads_all=True)
        self.atlas, self.places = atlas, Places(atlas, things)
        super().__init__(site, site.current, request, FileLinks(self.places, address, request), things)
        self.loop = asyncio.Runner()
        """The workers that answer questions live as long as it does."""

    def turn_to(self, file: str, path: str, fields: Fields = (), iri: str = "") -> None:
        """Begins a page. `iri` is that of the thing whose page it is, if any."""
        self.request, self.problem = ClientRequest(_SCOPE, _no_message, path, list(fields)), ""
        self.links.turn_to(file, self.request, iri)
        if len(self.things) > _MAX_THINGS:
            self.things.clear()
            self.places.forget()
            gc.collect()

    def close(self) -> None:
        self.site.engraver.close()
        with self.loop:
            self.loop.run(self.site.pool.retire(None))

    async def in_turn(self, work: Callable[..., _Result], /, *arguments: object, **named: object) -> _Result:
        """The limits are for a server's visitors."""
        return work(*arguments, **named)

    def release(self) -> Release:
        return self.served.remember("static release", lambda: release_with_safe_dumps(self.snapshot))
