"""How an IRI under the base relates to an address of the site."""

import re
import unicodedata
from urllib.parse import unquote

# The paths at which the server answers with something else than a resource. A test compares them with its routes.
_OURS = re.compile(
    r"|sparql/?|ask(/namesakes)?|search|report|health|ontology|resource|fragments|oai|robots\.txt|sitemap\.xml|\.well-known/void"
    r"|queries(/[^/]+)?|dumps(/[^/]*)?|graph/[^/]+|static/.*|beacon/[^/]+(/.*)?"
    r"|reconcile(/preview|/properties|/suggest/(entity|type|property))?"
)
_DOT_SEGMENT = re.compile(r"(^|/)\.\.?(/|$)")


def address_of(rest: str) -> str:
    """For what follows the base: one form for all the ways in which clients may ask for it."""
    return unicodedata.normalize("NFC", unquote(rest.partition("#")[0]))


def is_route(rest: str) -> bool:
    return bool(_OURS.fullmatch(address_of(rest.partition("?")[0])))


def has_own_address(rest: str) -> bool:
    """Whether a client that follows it asks for this very IRI, and gets it."""
    return not ("#" in rest or "?" in rest or is_route(rest) or _DOT_SEGMENT.search(address_of(rest)))


def needs_looking_up(rest: str) -> bool:
    """Whether a request for it may differ from it, because clients drop fragments and vary in what they escape."""
    return not rest.isascii() or "#" in rest or "?" in rest or "%" in rest
