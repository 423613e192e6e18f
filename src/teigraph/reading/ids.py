"""The ids that a file may have, told from its bytes. Parsing every file to find one id would take too long."""

import re

# P4 writes `id`, and so do files whose entries of `normalise` rename it.
_ID = re.compile(rb"""id\s*=\s*["']\s*([^"'\s<>]+)""")
_WIDE = ((b"\xff\xfe", "utf-16"), (b"\xfe\xff", "utf-16"), (b"<\0", "utf-16-le"), (b"\0<", "utf-16-be"))


def ids_in(data: bytes) -> set[str]:
    """Perhaps more than there are, such as those in a comment."""
    if wide := next((codec for start, codec in _WIDE if data.startswith(start)), None):
        data = data.decode(wide, "replace").encode()
    return set(map(_decoded, _ID.findall(data)))


def _decoded(name: bytes) -> str:
    try:
        return name.decode()
    except UnicodeDecodeError:
        return name.decode("cp1252", "replace")
