"""IRIs, for every layer."""

import hashlib
import re
from functools import lru_cache
from urllib.parse import quote

import pyoxigraph as ox

_UNSAFE = re.compile(r"[\x00-\x20\x7f-\xa0<>\"{}|\\^`\[\]]|%(?![0-9A-Fa-f]{2})")


def graph_iri(base: str, corpus: str) -> str:
    return f"{base}graph/{quote(corpus, safe='')}"


def short_hash(text: str) -> str:
    return hashlib.blake2b(text.encode(), digest_size=6).hexdigest()


@lru_cache(maxsize=1 << 16)
def valid_iri(text: str) -> str | None:
    """The IRI itself, or with its forbidden characters escaped; None if that does not help."""
    head, hash_sign, fragment = _UNSAFE.sub(lambda match: quote(match[0], safe=""), text).partition("#")
    for candidate in (text, head + hash_sign + fragment.replace("#", "%23")):
        try:
            ox.NamedNode(candidate)
        except ValueError:
            continue
        return candidate
    return None


def is_web_address(text: str) -> bool:
    return text[:8].lower().startswith(("http://", "https://"))
