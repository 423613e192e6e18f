"""Uploads each corpus graph to another triple store. docs/deployment.md says how a failure stays harmless."""

import gzip
import os
import secrets
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlencode

import httpx
import pyoxigraph as ox

from teigraph.diagnostics.errors import TeigraphError, UsageError
from teigraph.store.snapshot import Snapshot

_ATTEMPTS = 4
_TURTLE = {"Content-Type": "text/turtle; charset=utf-8"}
# The Graph Store address of Oxigraph, Fuseki, Virtuoso and RDF4J or GraphDB, with those for queries and updates.
_SIBLINGS = (
    ("/store", "/query", "/update"),
    ("/data", "/query", "/update"),
    ("/sparql-graph-crud-auth", "/sparql-auth", "/sparql-auth"),
    ("/sparql-graph-crud", "/sparql", "/sparql"),
    ("/rdf-graphs/service", "", "/statements"),
)


class _Dump:
    """A dump in chunks. It can be read again, since a retry or an authentication sends it again."""

    def __init__(self, file: Path, triples: int, chunk_bytes: int) -> None:
        self._file, self.triples, self._chunk_bytes = file, triples, chunk_bytes

    def __iter__(self) -> Iterator[bytes]:
        with gzip.open(self._file) as lines:
            yield from _chunked(lines, self._chunk_bytes)


class _Remote:
    def __init__(self, client: httpx.Client, url: str, query_url: str, update_url: str) -> None:
        self._client = client
        self._url, self._query_url, self._update_url = url, query_url, update_url
        self._user = os.environ.get("TEIGRAPH_PUSH_USER"), os.environ.get("TEIGRAPH_PUSH_PASSWORD", "")
        if token := os.environ.get("TEIGRAPH_PUSH_TOKEN", "").strip():
            if not (token.isascii() and token.isprintable()):
                raise UsageError("TEIGRAPH_PUSH_TOKEN has a character that HTTP cannot send. Copy it anew.")
            client.headers["Authorization"] = f"Bearer {token}"

    def request(self, method: str, url: str, may_lack: bool = False, **options: Any) -> httpx.Response:
        """Everything that is sent can safely be sent twice."""
        # A query string may hold a key, so no message shows one.
        failed, cause, attempt = f"{method} {url.partition('?')[0]} failed with", "", 0
        while attempt < _ATTEMPTS:
            time.sleep(0.25 * 2**attempt if attempt else 0)
            try:
                response = self._client.request(method, url, **options)
            except httpx.HTTPError as error:
                cause, attempt = str(error) or type(error).__name__, attempt + 1
                continue
            except (NotImplementedError, KeyError, ValueError):  # From httpx, as it reads a challenge.
                raise TeigraphError(
                    f"{failed} a kind of Digest authentication that is not supported. Use Basic or a token."
                ) from None
            if response.is_success or (may_lack and response.status_code == 404):
                return response
            if response.status_code == 401 and self._log_in(response):
                continue
            cause, attempt = _refusal(response), attempt + 1
            if response.status_code < 500 and response.status_code not in (408, 429):
                break
        raise TeigraphError(f"{failed} {cause}.")

    def _log_in(self, response: httpx.Response) -> bool:
        """Whether there are credentials that have not been tried."""
        user, password = self._user
        if not user or self._client.auth is not None:
            return False
        offered = response.headers.get_list("WWW-Authenticate")
        has_digest = any(challenge.lower().startswith("digest ") for challenge in offered)
        self._client.auth = (httpx.DigestAuth if has_digest else httpx.BasicAuth)(user, password)
        return True

    def _address_of(self, graph: str) -> str:
        """The address keeps its own parameters, which may choose the database."""
        root, _, own = self._url.partition("?")
        return f"{root}?{own}{'&' if own else ''}{urlencode({'graph': graph})}"

    def send(self, method: str, graph: str, body: bytes | _Dump) -> None:
        # Not every store or proxy takes a body of unknown length.
        size = len(body) if isinstance(body, bytes) else sum(map(len, body))
        headers = _TURTLE | {"Content-Length": str(size)}
        self.request(method, self._address_of(graph), content=body, headers=headers)

    def update(self, text: str) -> None:
        self.request("POST", self._update_url, data={"update": text})

    def count(self, graph: str) -> int:
        try:
            if not self._query_url:
                answer = self.request(
                    "GET", self._address_of(graph), may_lack=True, headers={"Accept": "text/turtle"}
                )
                # A store need not keep an empty graph.
                return len(set(ox.parse(answer.content, ox.RdfFormat.TURTLE))) if answer.is_success else 0
            query = {"query": f"SELECT (COUNT(*) AS ?n) WHERE {{ GRAPH <{graph}> {{ ?s ?p ?o }} }}"}
            answer = self.request(
                "POST", self._query_url, data=query, headers={"Accept": "application/sparql-results+json"}
            )
            return int(answer.json()["results"]["bindings"][0]["n"]["value"])
        except (ValueError, LookupError, SyntaxError, TypeError):
            raise TeigraphError("The answer to a count could not be read. Check --query-url.") from None

    def check(self, graph: str, triples: int) -> None:
        if (found := self.count(graph)) != triples:
            raise TeigraphError(f"<{graph}> has {found:,} triples there, and should have {triples:,}.")


def _refusal(response: httpx.Response) -> str:
    status = response.status_code
    if response.has_redirect_location:
        return f"status {status}. It leads to {response.headers['Location'].partition('?')[0]}; give that address"
    cause = f"status {status}: {' '.join(response.text.split())[:300]}".rstrip(": .")
    if status in (401, 403):
        cause += ". Set TEIGRAPH_PUSH_USER and TEIGRAPH_PUSH_PASSWORD, or TEIGRAPH_PUSH_TOKEN"
    return cause


def _check_address(url: str, what: str) -> None:
    try:
        parsed = httpx.URL(url)
        is_sound = parsed.scheme in ("http", "https") and parsed.host and 0 <= (parsed.port or 0) < 1 << 16
    except (httpx.InvalidURL, ValueError):
        is_sound = False
    if not is_sound or parsed.userinfo or "#" in url or len(url.split()) > 1:
        raise UsageError(
            f"Give {what} http(s) address, without # and with credentials in the environment and not in it."
        )


def _endpoints(url: str, query_url: str, update_url: str) -> tuple[str, str]:
    """Those for queries and for updates; '' for one that is not known."""
    _check_address(url, "the Graph Store's")
    for other in filter(None, (query_url, update_url)):
        _check_address(other, "each endpoint's")
    path, mark, own = url.partition("?")
    if {"graph", "default", "graph-uri"} & dict(parse_qsl(own, keep_blank_values=True)).keys():
        raise UsageError(
            "The address names a graph, but each corpus goes into a graph of its own. Take that parameter off."
        )
    path = path.rstrip("/")
    for ending, for_queries, for_updates in _SIBLINGS:
        if httpx.URL(path).path.endswith(ending):
            root = path.removesuffix(ending)
            return query_url or root + for_queries + mark + own, update_url or root + for_updates + mark + own
    return query_url, update_url


def push(snapshot: Snapshot, url: str, query_url: str, update_url: str, chunk_bytes: int) -> dict[str, int]:
    """Returns the number of triples in each graph."""
    query_url, update_url = _endpoints(url, query_url, update_url)
    dumps = {
        corpus.graph: _Dump(snapshot.folder / "dumps" / corpus.dump, corpus.triples, chunk_bytes)
        for corpus in snapshot.corpora.values()
    }
    with httpx.Client(timeout=httpx.Timeout(600, connect=10)) as client:
        remote = _Remote(client, url, query_url, update_url)
        if update_url:
            _stage_and_swap(remote, dumps)
        for graph, dump in dumps.items():
            if not update_url:  # One streamed PUT is the only replacement that the protocol has by itself.
                remote.send("PUT", graph, dump)
            remote.check(graph, dump.triples)
    return {graph: dump.triples for graph, dump in dumps.items()}


def _stage_and_swap(remote: _Remote, dumps: dict[str, _Dump]) -> None:
    token = secrets.token_hex(4)
    staged = {graph: f"{graph}/staging-{token}" for graph in dumps}
    try:
        try:
            for graph, dump in dumps.items():
                for number, chunk in enumerate(dump):
                    remote.send("POST" if number else "PUT", staged[graph], chunk)
                remote.check(staged[graph], dump.triples)
        except TeigraphError as error:
            raise TeigraphError(f"{error} The remote graphs are as they were.") from None
        # COPY, not MOVE: a retry after a lost answer would move nothing, and so empty the graph.
        swaps = [
            f"COPY GRAPH <{staged[graph]}> TO GRAPH <{graph}>"
            if dump.triples
            else f"DROP SILENT GRAPH <{graph}>"
            for graph, dump in dumps.items()
        ]
        remote.update(" ;\n".join(swaps))
    finally:
        with suppress(TeigraphError):
            for graph in staged.values():
                remote.update(f"DROP SILENT GRAPH <{graph}>")


def _chunked(texts: Iterable[bytes], limit: int) -> Iterator[bytes]:
    """The texts joined into chunks of about `limit` bytes."""
    chunk: list[bytes] = []
    size = 0
    for text in texts:
        chunk.append(text)
        size += len(text)
        if size >= limit:
            yield b"".join(chunk)
            chunk, size = [], 0
    if size:
        yield b"".join(chunk)
