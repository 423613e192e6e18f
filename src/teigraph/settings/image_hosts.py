"""A host from which page images may load."""

import re

_HOST = re.compile(r"[a-z0-9][a-z0-9.-]*(?::\d{1,5})?", re.ASCII)


def checked_host(text: str) -> str:
    """Raises ValueError with the remedy."""
    if not _HOST.fullmatch(host := text.strip().lower()):
        raise ValueError('give the name of one host, without https:// or a path, as in "images.example.org"')
    return host
