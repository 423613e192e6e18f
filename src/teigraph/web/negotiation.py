"""The Accept headers."""

from functools import lru_cache

HTML = "text/html"


def _qualities(header: str) -> dict[str, float]:
    qualities: dict[str, float] = {}
    for entry in header.lower().split(","):
        name, *parameters = (part.strip() for part in entry.split(";"))
        try:
            quality = next((float(p[2:]) for p in parameters if p.startswith("q=")), 1.0)
        except ValueError:
            continue
        if name and 0 <= quality <= 1:
            qualities.setdefault("*/*" if name == "*" else name, quality)
    return qualities


@lru_cache(maxsize=512)
def best_type(accept: str, offered: tuple[str, ...]) -> str:
    """The offer with the highest q-value; '' if none is acceptable. Of equals, a named one, then the first."""
    qualities = _qualities(accept) or {"*/*": 1.0}

    def rank(media_type: str) -> tuple[float, int]:
        patterns = (media_type, media_type.partition("/")[0] + "/*", "*/*")
        return next(((qualities[p], -n) for n, p in enumerate(patterns) if p in qualities), (0, 0))

    best = max(offered, key=rank)
    return best if rank(best)[0] else ""


def prefers_html(accept: str) -> bool:
    return best_type(accept, ("text/plain", "application/json", "text/turtle", HTML)) == HTML


@lru_cache(maxsize=64)
def accepts_gzip(accept_encoding: str) -> bool:
    qualities = _qualities(accept_encoding)
    return qualities.get("gzip", qualities.get("*/*", 0)) > 0
