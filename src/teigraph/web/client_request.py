"""What a client has sent: its path, headers, parameters and body."""

import re
from urllib.parse import unquote_to_bytes

from starlette.types import Receive, Scope

from teigraph.diagnostics.errors import QueryError

FORM = "application/x-www-form-urlencoded"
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


class ClientRequest:
    def __init__(
        self, scope: Scope, receive: Receive, path: str, fields: list[tuple[str, str]] | None = None
    ) -> None:
        """Without `fields`, they are read from the query string when first needed."""
        self.scope, self._receive, self._fields = scope, receive, fields
        self.path = path
        """Below the site's root, without a leading slash, and still percent-encoded."""
        self.headers: dict[str, str] = {}
        for name, value in scope["headers"]:
            key, text = name.decode("latin-1"), value.decode("latin-1")
            self.headers[key] = f"{self.headers[key]},{text}" if key in self.headers else text
        self.accept = self.headers.get("accept", "")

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

    async def client_gone(self) -> None:
        while (await self._receive())["type"] != "http.disconnect":
            pass
