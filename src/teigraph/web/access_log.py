"""A line for each request: time, client, request, status, bytes and duration."""

import sys
import time
from functools import lru_cache

from starlette.types import Scope

# A client must not be able to start a line or a field of its own.
_PRINTABLE = bytes(byte if 32 < byte < 127 and byte != ord('"') else ord("?") for byte in range(256))


@lru_cache(maxsize=1)
def _stamp(second: int) -> str:
    return time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(second))


def log_request(scope: Scope, status: int, size: int, start: float) -> None:
    """`start` is a reading of `time.perf_counter`."""
    target = (scope.get("raw_path") or b"") + (b"?" + scope["query_string"] if scope["query_string"] else b"")
    client = (scope.get("client") or "-")[0].encode().translate(_PRINTABLE).decode()
    request = f'"{scope["method"]} {target[:2000].translate(_PRINTABLE).decode()}"'
    milliseconds = (time.perf_counter() - start) * 1000
    sys.stderr.write(f"{_stamp(int(time.time()))} {client} {request} {status} {size} {milliseconds:.1f}ms\n")
