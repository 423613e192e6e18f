"""The IRI for which a pointer stands."""

from teigraph.mapping.run import Run
from teigraph.rdf.iris import valid_iri
from teigraph.reading.markup import Element
from teigraph.reading.pointers import is_absolute, prefix_of
from teigraph.system.located import Located


def expanded(run: Run, pointer: str, element: Element) -> str:
    if pointer.startswith(("#", "http://", "https://")):
        return pointer
    prefix = prefix_of(pointer)
    if prefix and prefix not in run.source.declared_prefixes and not run.source.resolver.has_opened_others:
        return pointer
    return run.source.resolver.expanded(pointer, element)


def absolute(run: Run, pointer: str, element: Element, rule: Located | None = None) -> str | None:
    """The IRI that a pointer stands for; None if it points inside the corpus."""
    if pointer[0] == "#":
        return None
    if not pointer.startswith(("http://", "https://")):
        pointer = expanded(run, pointer, element)
        prefix, colon, local = pointer.partition(":")
        if colon and prefix in run.prefixes:
            pointer = run.prefixes[prefix] + local
        elif not is_absolute(pointer):
            return None
    iri = valid_iri(pointer)
    if iri is None:
        run.warnings.blame("invalid-iri", element, rule, f"'{pointer}' is no IRI and was left out. Mend it.")
    elif iri != pointer:
        run.warnings.blame(
            "repaired-iri",
            element,
            rule,
            f"'{pointer}' has characters that no IRI may; it became <{iri}>.",
        )
    return iri
