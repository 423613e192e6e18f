"""The links that a page makes, and where they lead on a server."""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import Protocol
from urllib.parse import quote, urlencode, urlsplit

from teigraph.rdf.addresses import has_own_address
from teigraph.rdf.iris import valid_iri
from teigraph.settings.model import DEFAULT_BASE
from teigraph.store.snapshot import Snapshot
from teigraph.web.client_request import ClientRequest

Changes = dict[str, str | int | Sequence[str] | None]
_HOST = re.compile(r"([A-Za-z0-9._-]+|\[[0-9a-fA-F:]+\])(:\d+)?")


class Links(Protocol):
    @property
    def root(self) -> str:
        """The site's root as a relative link, which holds behind any proxy."""

    @property
    def address(self) -> str:
        """The site's root as an absolute one."""

    def to(self, route: str, root: str = "") -> str:
        """A link to one of the site's own addresses, such as "search". A static site gets what is so linked."""

    def link(self, iri: str, root: str = "") -> str:
        """Where the site shows a resource."""

    def link_with(self, iri: str, fields: dict[str, str]) -> str:
        """A link to a resource's page with these parameters."""

    def leads_on(self, iri: str) -> bool:
        """Whether a link to a resource is worth showing."""

    def changed(self, changes: Changes) -> str:
        """A link to this page with other parameters. None removes one."""


class ServerLinks:
    def __init__(self, request: ClientRequest, snapshot: Snapshot, prefix: str) -> None:
        """`prefix` is the path under which the client reached the site."""
        self._request, self._snapshot, self._prefix = request, snapshot, prefix
        self.root = "../" * request.path.count("/") or "./"

    @cached_property
    def address(self) -> str:
        """The base, unless the client came by another way."""
        base, host = self._snapshot.base, self._request.headers.get("host", "")
        proxied = base != DEFAULT_BASE and not self._request.headers.keys().isdisjoint(
            ("forwarded", "x-forwarded-for", "x-forwarded-host")
        )
        own = f"{self._request.scope['scheme']}://{host}{self._prefix}/"
        usable = _HOST.fullmatch(host) and valid_iri(own) == own
        return own if usable and not proxied and host != urlsplit(base).netloc else base

    def to(self, route: str, root: str = "") -> str:
        return (root or self.root) + route

    def link(self, iri: str, root: str = "") -> str:
        base = self._snapshot.base
        if iri.startswith(base):
            rest = iri.removeprefix(base)
            if has_own_address(rest) or any(
                iri == corpus.graph for corpus in self._snapshot.corpora.values()
            ):
                return (root or self.root) + quote(rest, safe="%/:@!$&'()*+,;=")
        return f"{root or self.root}resource?{urlencode({'iri': iri})}"

    def link_with(self, iri: str, fields: dict[str, str]) -> str:
        link = self.link(iri)
        return f"{link}{'&' if '?' in link else '?'}{urlencode(fields)}"

    def leads_on(self, iri: str) -> bool:
        return True

    def changed(self, changes: Changes) -> str:
        kept = [(name, value) for name, value in self._request.fields if name not in changes]
        return "?" + urlencode([*kept, *((k, v) for k, v in changes.items() if v is not None)], doseq=True)
