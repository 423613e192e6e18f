"""What tells a project how its rules have fared: which of them matched, and where an IRI had a gap."""

from collections.abc import Callable
from itertools import islice

from teigraph.diagnostics.findings import Finding
from teigraph.mapping.functions.identifiers import here
from teigraph.mapping.run import Run
from teigraph.mapping.values import Made
from teigraph.reading.parsing import Element
from teigraph.system.located import Located


def watched(run: Run, site: str, made: Made) -> Made:
    if made:
        run.output.matched.add(site)
    return made


def first_of(run: Run, *candidates: Callable[[], Made]) -> Made:
    start = len(run.warnings.findings)
    for candidate in candidates:
        gaps = _gaps_since(run, start)
        if made := candidate():
            # The rule has provided for the part that was missing.
            for finding in gaps:
                del run.warnings.findings[finding]
            return made
    return []


def without_subject(run: Run, node: Element, refused: int, minting: Located | None) -> Made:
    """`refused` is the count of IRIs before. `minting` is a mint() on which a rule's whole result depends."""
    if run.output.refused_iris > refused:
        return [(f"<{here(run, node)}>", node)]  # What is said of it is kept, and kept apart.
    if minting:
        message = (
            f"The first key of {minting} is empty here, so nothing is said of this element. "
            "Add the value, skip such elements with `when`, or add here() as a second subject."
        )
        run.warnings.advise("empty-iri-part", node, minting, message)
    return []


def _gaps_since(run: Run, start: int) -> list[Finding]:
    latest = islice(reversed(run.warnings.findings), max(0, len(run.warnings.findings) - start))
    return [finding for finding in latest if finding.code == "empty-iri-part"]
