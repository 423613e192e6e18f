"""What every response gets on its way out: safety headers, CORS, an ETag, compression, and no body for HEAD."""

import asyncio
import gzip
from collections.abc import Awaitable, Collection
from functools import cache
from hashlib import blake2b

from starlette.types import Message, Send

from teigraph.settings.tiles import origin_of
from teigraph.web.negotiation import accepts_gzip

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'"
)
_DEFAULTS = {
    b"access-control-allow-origin": b"*",
    b"access-control-expose-headers": b"ETag, Link, Retry-After, Teigraph-Cut-Off",
    b"x-content-type-options": b"nosniff",
    b"content-security-policy": POLICY.encode(),
    b"cache-control": b"no-cache",
    b"vary": b"Accept, Accept-Encoding",
}
_COMPRESS_FROM, _IN_A_THREAD_FROM = 1024, 1 << 18


def page_policy(tiles: str, image_origins: Collection[str] = ()) -> str:
    """The policy of a page, whose maps may show the project's tiles, and whose viewer its own page images."""
    origins = sorted(image_origins)
    images = " ".join(filter(None, ("img-src 'self' data:", origin_of(tiles), *origins)))
    # An IIIF server is first asked for the size of an image.
    connections = " ".join(("connect-src 'self'", *origins))
    return POLICY.replace("img-src 'self' data:", images).replace("connect-src 'self'", connections)


@cache
def _headers_of(media_type: str) -> dict[bytes, bytes]:
    charset = "; charset=utf-8" if media_type.startswith("text/") else ""
    return _DEFAULTS | {b"content-type": (media_type + charset).encode()}


class Delivery:
    """Stands in for `send`."""

    def __init__(self, send: Send, method: str, request_headers: dict[str, str]) -> None:
        self._send, self._method, self._request = send, method, request_headers
        self._headers: dict[bytes, bytes] | None = None
        self.status = 500
        self.size = 0
        self.sent: list[Message] = []
        """The start and the last part of the body, as they went out."""

    async def __call__(self, message: Message) -> None:
        if message["type"] == "http.response.start":
            self.status, self._headers = message["status"], _DEFAULTS | dict(message["headers"])
        else:
            await self._pass_on(message.get("body", b""), message.get("more_body", False))

    def result(self, media_type: str, body: bytes) -> Awaitable[None]:
        """Sends a whole answer, in less time than it takes to make a Response of it."""
        self.status, self._headers = 200, _headers_of(media_type).copy()
        self._headers[b"content-length"] = b"%d" % len(body)
        return self._pass_on(body, False)

    async def _pass_on(self, body: bytes, more: bool) -> None:
        if self._headers is not None:
            headers, self._headers = self._headers, None
            if self.status == 200 and self._method != "POST" and self._is_known(headers, body, not more):
                self.status = 304
                headers.pop(b"content-length", None)
            if self.status == 200 and not more and len(body) >= _COMPRESS_FROM:
                body = await self._compressed(headers, body)
            start = {"type": "http.response.start", "status": self.status, "headers": list(headers.items())}
            self.sent = [start]
            await self._send(start)
        if self._method == "HEAD" or self.status == 304:
            body = b""
        self.size += len(body)
        self.sent[1:] = [{"type": "http.response.body", "body": body, "more_body": more}]
        await self._send(self.sent[1])

    def _is_known(self, headers: dict[bytes, bytes], body: bytes, whole: bool) -> bool:
        """Adds an ETag, and says whether the client has it."""
        if whole and b"etag" not in headers:
            # Weak, since the compressed form shares it.
            digest = blake2b(body, digest_size=10, person=headers.get(b"content-type", b"")[-16:])
            headers[b"etag"] = b'W/"%s"' % digest.hexdigest().encode()
        if not (known := self._request.get("if-none-match")):
            return False
        tag = headers.get(b"etag", b"").decode()
        return bool(tag) and (known == "*" or tag.removeprefix("W/") in known)

    async def _compressed(self, headers: dict[bytes, bytes], body: bytes) -> bytes:
        packed = headers.get(b"content-type") == b"application/gzip"
        if packed or not accepts_gzip(self._request.get("accept-encoding", "")):
            return body
        if len(body) < _IN_A_THREAD_FROM:
            body = gzip.compress(body, 3, mtime=0)
        else:
            body = await asyncio.to_thread(gzip.compress, body, 3, mtime=0)
        headers[b"content-encoding"], headers[b"content-length"] = b"gzip", b"%d" % len(body)
        return body
