"""Which IRIs under the base the server must look up, and which ones its routes hide."""

import re
from collections.abc import Iterable, Iterator

from teigraph.rdf.addresses import address_of, is_route, needs_looking_up
from teigraph.validation.engines import Violation


def addresses_in(statements: str, base: str) -> set[tuple[str, str]]:
    """Each IRI that a request may not spell out, after its address. Takes N-Triples."""
    # Minted IRIs are by far the most, and are passed over at once.
    found = re.findall(
        rf'<{re.escape(base)}(?!id/(?:[A-Za-z0-9_.~/-]++|%[0-9A-F]{{2}})*+>)([^<>"\\ ]*)> ', statements
    )
    return {(address_of(rest), base + rest) for rest in set(found) if needs_looking_up(rest)}


def collisions(subjects: Iterable[str], base: str, corpus_graphs: set[str]) -> Iterator[Violation]:
    """A mere link to a page of the site is no collision, so only subjects count."""
    start, minted = f"<{base}", f"<{base}id/"
    for subject in subjects:
        if not subject.startswith(start) or subject.startswith(minted) or subject[1:-1] in corpus_graphs:
            continue
        rest = subject[len(start) : -1]
        if rest.startswith("/"):
            message = (
                "The IRI has two slashes after the site's address. The base already ends in one, "
                "so write concat($base, 'play/', …) rather than concat($base, '/play/', …)."
            )
            yield Violation(subject, "", "", "info", message, "double-slash")
        elif is_route(rest):
            route = re.split("[/#?]", rest)[0]
            message = (
                f"The IRI lies at the site's own address /{route}, so following it does not lead to the thing. "
                "Give it another path in the rule that makes it."
            )
            yield Violation(subject, "", "", "warning", message, "route-collision")
