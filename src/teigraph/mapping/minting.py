"""IRIs of our own making. They depend on content alone, never on the order of files or records."""

import re
from functools import lru_cache
from urllib.parse import quote

from teigraph.rdf.iris import short_hash
from teigraph.words.folding import folded_words

_SIMPLE = re.compile(r"[A-Za-z0-9_][A-Za-z0-9_.-]{0,59}")
_SUFFIX = re.compile(r"\.(xml|tei|mei)$", re.IGNORECASE)
_escaped = lru_cache(maxsize=256)(quote)


@lru_cache(maxsize=1 << 14)
def _readable(key: str) -> str:
    words = folded_words(_SUFFIX.sub("", key.rpartition("/")[2][:48]))
    return "-".join(word for word in words if word.isascii())[:32].strip("-")


def slug(keys: list[str]) -> str:
    """Simple keys as they are; any others as a hint at the first, with a hash of all."""
    if all(map(_SIMPLE.fullmatch, keys)):
        return "/".join(keys)
    return f"{_readable(keys[0])}~{short_hash(chr(0).join(keys))}"


class Minter:
    def __init__(self, base: str, corpus: str) -> None:
        self._shared = f"{base}id/"
        self._own = f"{self._shared}{quote(corpus, safe='')}/"

    def in_corpus(self, kind: str, keys: list[str]) -> str:
        # Without the base, so that moving a site changes nothing but the start of its IRIs.
        return f"{self._own}{_escaped(kind)}/{slug([key.removeprefix(self._own) for key in keys])}"

    def across_corpora(self, kind: str, key: str) -> str:
        return f"{self._shared}{_escaped(kind)}/{slug([key])}"

    def file(self, path: str) -> str:
        return self._own + _escaped(path)
