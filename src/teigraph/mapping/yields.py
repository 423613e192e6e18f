"""Whether a pointer or a name that a rule has looked at gave a statement."""

from collections import defaultdict

from teigraph.mapping.run import Run
from teigraph.mapping.traces import Traces
from teigraph.reading.markup import Element
from teigraph.reading.pointers import POINTING, Target, prefix_of, split_pointers

_NAMES = frozenset(("rs", "name", "persName", "placeName", "orgName", "geogName", "objectName", "eventName"))


class Yields:
    """To be made once the rules have run."""

    def __init__(self, run: Run, traces: Traces) -> None:
        self._run, self._traces = run, traces
        self._sources = {outer for one in run.output.sources or () for outer in (one, *one.iterancestors())}
        self._made: dict[Element, set[str]] = defaultdict(set)
        for (_, node, *_), made in run.made.items():
            self._made[node].update(term for term, _ in made if term in traces.terms)

    def is_lost(self, element: Element, attribute: str = "") -> bool:
        """Without an attribute, the question is about the element's own words."""
        # The reader of doubt looks at every name, also where no rule makes a claim of it.
        if attribute == "cert" and element.tag in _NAMES:
            return not self._traces.has_words(element.get(attribute, "").strip())
        if attribute:
            pointers = split_pointers(element.get(attribute, "")) if attribute in POINTING else ()
            return not all(self._gave_something(pointer, element) for pointer in pointers)
        if element.tag not in _NAMES or element in self._sources or self._made.get(element):
            return False
        words = self._run.texts.read(element, "edited").split()
        return not all(self._traces.has_words(word.strip(",.;:")) for word in words)

    def _gave_something(self, pointer: str, element: Element) -> bool:
        source, found = self._run.source, self._traces.of_pointer(pointer)
        target = source.resolver.outcomes.get(pointer)
        if isinstance(target, Target):
            found |= self._made.get(target.first, set())
            found |= {f"<{self._run.memo.get(('here', target.first))}>"} & self._traces.terms
        elif known := self._run.authorities.recognise(pointer):
            found |= self._traces.of_pointer(known.iri)
        elif prefix := prefix_of(pointer):
            for definition in source.document.definitions_of(prefix, element):
                found |= self._traces.of_pointer(definition.expand(pointer[len(prefix) + 1 :]) or pointer)
        if element.tag not in _NAMES:
            return bool(found) or (
                isinstance(target, Target) and not self._sources.isdisjoint((element, target.first))
            )
        # Another mention may have the same pointer, so this one must have had a part in a statement.
        if element in self._made and element not in self._sources:
            found &= self._made[element]
        return bool(found)
