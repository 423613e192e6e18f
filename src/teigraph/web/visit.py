"""One request, with the generation that answers it and the addresses by which it reached the site."""

import re
from collections.abc import Awaitable, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Annotated
from urllib.parse import quote, unquote_to_bytes, urlencode, urlsplit

import pyoxigraph as ox
from fastapi import Depends, Request
from starlette.types import Receive, Scope

from teigraph.diagnostics.errors import QueryError
from teigraph.exporting.release import Release, release_of
from teigraph.querying.evaluation import Query
from teigraph.querying.library import Question, load_library
from teigraph.rdf import terms
from teigraph.rdf.addresses import has_own_address
from teigraph.rdf.iris import valid_iri
from teigraph.settings.model import DEFAULT_BASE
from teigraph.web.site import Served, Site

if TYPE_CHECKING:
    from teigraph.web.things import Thing

FORM = "application/x-www-form-urlencoded"
_HOST = re.compile(r"([A-Za-z0-9._-]+|\[[0-9a-fA-F:]+\])(:\d+)?")
_MAX_FIELDS, _MAX_FORM_BYTES = 200, 1 << 20


def _unescaped(part: bytes) -> str:
    if b"%" in part:
        try:
            # A codec reads \xHH many times as fast as urllib reads %HH, and a query is full of them.
            escaped = part.replace(b"\\", b"\\\\").replace(b"%", b"\\x")
            part = escaped.decode("unicode_escape").encode("latin-1")
        except UnicodeDecodeError:
            part = unquote_to_bytes(part)  # It has a % that starts no escape.
    return part.decode()


def parse_fields(data: bytes) -> list[tuple[str, str]]:
    if data.count(b"&") >= _MAX_FIELDS:
        raise QueryError(f"The request has over {_MAX_FIELDS} parameters. Send fewer.")
    fields = []
    try:
        for field in data.replace(b"+", b" ").split(b"&"):
            if field:
                name, _, value = field.partition(b"=")
                fields.append((_unescaped(name), _unescaped(value)))
    except UnicodeDecodeError:
        raise QueryError("The parameters are not UTF-8. Send them so.") from None
    return fields


class Visit:
    is_static = False
    """The page is being written to a file, so no server will answer its links and forms."""
    list_size = 50
    """The items on one page of a list."""
    problem = ""
    """The error that the page shows, if any."""

    def __init__(
        self, site: Site, served: Served, scope: Scope, receive: Receive, prefix: str, path: str
    ) -> None:
        self.site, self.served, self.snapshot = site, served, served.snapshot
        self.views = served.views
        self.look = served.look
        self.scope, self._receive = scope, receive
        self._prefix = prefix
        self._fields: list[tuple[str, str]] | None = None
        self.path = path
        """Below the site's root, without a leading slash, and still percent-encoded."""
        self.headers: dict[str, str] = {}
        for name, value in scope["headers"]:
            key, text = name.decode("latin-1"), value.decode("latin-1")
            self.headers[key] = f"{self.headers[key]},{text}" if key in self.headers else text
        self.accept = self.headers.get("accept", "")
        self.things: dict[ox.NamedNode, Thing] = {}
        self.query: Query | None = None
        """Set if the response is the result of this query, which was asked before, and nothing else."""

    def release(self) -> Release:
        return self.served.remember("release", lambda: release_of(self.snapshot))

    def fitting_questions(self) -> list[Question]:
        """The library is read anew each time, so that an edited question shows at once."""
        return [
            question
            for question in load_library(self.site.settings.queries).values()
            if self.served.remember(f"fits {question.needs}", partial(question.fits, self.snapshot))
        ]

    @property
    def fields(self) -> list[tuple[str, str]]:
        if self._fields is None:  # Python 3.11's cached_property takes a lock.
            self._fields = parse_fields(self.scope["query_string"])
        return self._fields

    def field(self, name: str) -> str:
        return next((value for key, value in self.fields if key == name), "")

    def number(self, name: str, default: int = 1) -> int:
        text = self.field(name) or str(default)
        if not re.fullmatch("[0-9]{1,9}", text) or int(text) < default:
            raise QueryError(f"'{name}' must be a whole number from {default} on, not '{text[:40]}'.")
        return int(text)

    @property
    def root(self) -> str:
        """The site's root as a relative link, which holds behind any proxy."""
        return "../" * self.path.count("/") or "./"

    @cached_property
    def address(self) -> str:
        """The site's root as an absolute one: the base, unless the client came by another way."""
        base, host = self.snapshot.base, self.headers.get("host", "")
        proxied = base != DEFAULT_BASE and not self.headers.keys().isdisjoint(
            ("forwarded", "x-forwarded-for", "x-forwarded-host")
        )
        own = f"{self.scope['scheme']}://{host}{self._prefix}/"
        usable = _HOST.fullmatch(host) and valid_iri(own) == own
        return own if usable and not proxied and host != urlsplit(base).netloc else base

    def to(self, route: str, root: str = "") -> str:
        """A link to one of the site's own addresses, such as "search". A static site gets what is so linked."""
        return (root or self.root) + route

    def link(self, iri: str, root: str = "") -> str:
        """Where this server shows a resource."""
        base = self.snapshot.base
        if iri.startswith(base):
            rest = iri.removeprefix(base)
            if has_own_address(rest) or any(iri == corpus.graph for corpus in self.snapshot.corpora.values()):
                return (root or self.root) + quote(rest, safe="%/:@!$&'()*+,;=")
        return f"{root or self.root}resource?{urlencode({'iri': iri})}"

    def link_with(self, iri: str, fields: dict[str, str]) -> str:
        """A link to a resource's page with these parameters."""
        link = self.link(iri)
        return f"{link}{'&' if '?' in link else '?'}{urlencode(fields)}"

    def leads_on(self, iri: str) -> bool:
        """Whether a link to a resource is worth showing."""
        return True

    def changed(self, changes: dict[str, str | int | Sequence[str] | None]) -> str:
        """A link to this page with other parameters. None removes one."""
        kept = [(name, value) for name, value in self.fields if name not in changes]
        return "?" + urlencode([*kept, *((k, v) for k, v in changes.items() if v is not None)], doseq=True)

    async def body(self, limit: int) -> bytes:
        parts, size = [], 0
        while True:
            message = await self._receive()
            if message["type"] == "http.disconnect":
                raise QueryError("The client has gone.", 499)
            parts.append(message.get("body", b""))
            size += len(parts[-1])
            if size > limit:
                raise QueryError(f"The request is larger than {limit:,} bytes. Send it in parts.", 413)
            if not message.get("more_body"):
                return b"".join(parts)

    async def form(self) -> list[tuple[str, str]]:
        """The parameters of the address, and those of a POST."""
        return self.fields + (
            parse_fields(await self.body(_MAX_FORM_BYTES)) if self.scope["method"] == "POST" else []
        )

    @property
    def prefixes(self) -> tuple[tuple[str, str], ...]:
        """The project's own. A worker knows ours, so they need not travel with each query."""
        prefixes = self.snapshot.prefixes
        if len(prefixes) == len(terms.PREFIXES):
            return ()
        return tuple([entry for entry in prefixes.items() if entry[0] not in terms.PREFIXES])

    def own_query(self, text: str) -> Query:
        return Query(text, self.snapshot.base, prefixes=self.prefixes)

    def answer(self, query: Query) -> Awaitable[tuple[str, bytes]]:
        return self.site.answer(self.served, query, self._client_gone)

    async def _client_gone(self) -> None:
        while (await self._receive())["type"] != "http.disconnect":
            pass


async def _visit(request: Request) -> Visit:
    visit: Visit = request.scope["visit"]
    return visit


Visiting = Annotated[Visit, Depends(_visit)]
