"""Accounts for each pointer of a file once the rules have run. Only for a @resp may it open another file."""

from teigraph.diagnostics.tally import LoosePointer, Tally
from teigraph.mapping.functions.navigation import is_address
from teigraph.mapping.garbled import garbled_lines
from teigraph.mapping.run import Run
from teigraph.mapping.traces import Traces
from teigraph.reading.markup import Element
from teigraph.reading.pointers import (
    NO_ID,
    NO_NUMBER,
    POINTING,
    Outside,
    Target,
    Unresolved,
    is_absolute,
    prefix_of,
    split_pointers,
)

# Elsewhere, the address of an authority may well mean that authority.
_IDENTIFYING = ("ref", "key", "sameAs")


class Tallying:
    def __init__(self, run: Run) -> None:
        self._run, self._document = run, run.source.document
        self._reached = self._outside = self._unfollowed = 0
        self._loose: dict[tuple[str, ...], LoosePointer] = {}

    def add(self, unit: Element, traces: Traces) -> None:
        asked, lacks_id = self._run.source.resolver.outcomes, self._run.authorities.lacks_id
        for element in unit.iter("*"):
            for attribute, value in element.items():
                # An attribute such as @from may hold a pointer or a date. The reader of text looks glyphs up.
                if (attribute not in POINTING or element.tag == "g") and not (
                    "#" in value and value in asked
                ):
                    continue
                if value.startswith(("http://", "https://")) and " " not in value:
                    if attribute in _IDENTIFYING and not value[-1].isdigit() and lacks_id(value):
                        self._note_lacking(element, attribute, value, NO_ID, traces)
                    else:
                        self._outside += 1
                    continue
                for pointer in split_pointers(value):
                    self._count(element, attribute, pointer, traces)

    def tally(self) -> Tally:
        return Tally(
            self._reached, self._outside, self._unfollowed, [*self._loose.values()], garbled_lines(self._run)
        )

    def _count(self, element: Element, attribute: str, pointer: str, traces: Traces) -> None:
        resolver = self._run.source.resolver
        found = resolver.outcomes.get(pointer)
        if not found and attribute == "resp" and pointer[0] == "#":
            found = resolver.resolve(pointer, element)  # Few rules ask who is responsible for their element.
        if isinstance(found, Target) or self._document.by_id(pointer.removeprefix("#"), element) is not None:
            self._reached += 1
        elif isinstance(found, Unresolved) and found.reason in (NO_ID, NO_NUMBER):
            self._note_lacking(element, attribute, pointer, found.reason, traces)
        elif isinstance(found, Outside) or self._leads_outside(pointer, element):
            self._outside += 1
        # A mere position, such as left(a), has no key that could be missing.
        elif found and (found.reason or "(" not in pointer):
            self._note(element, attribute, pointer, found.key or pointer, traces)
        else:
            self._unfollowed += 1
            if not found and not traces.of_pointer(pointer):
                self._note(element, attribute, pointer, "", traces)

    def _leads_outside(self, pointer: str, element: Element) -> bool:
        if pointer[0] == "#":
            return False
        if not (prefix := prefix_of(pointer)):
            return is_absolute(self._run.source.resolver.expanded(pointer, element))
        definitions = self._document.definitions_of(prefix, element)
        addresses = (definition.expand(pointer[len(prefix) + 1 :]) for definition in definitions)
        return is_address(self._run, next(filter(None, addresses), pointer))

    def _note_lacking(
        self, element: Element, attribute: str, pointer: str, reason: str, traces: Traces
    ) -> None:
        self._run.source.resolver.report(pointer, element, reason)
        self._note(element, attribute, pointer, pointer, traces, lacks_id=True)

    def _note(
        self, element: Element, attribute: str, pointer: str, key: str, traces: Traces, lacks_id: bool = False
    ) -> None:
        attribute = attribute.rpartition("}")[2]
        name, path = str(element.tag).rpartition("}")[2], self._document.path_of(element)
        if (loose := self._loose.get((name, attribute, pointer, path))) is None:
            stand_ins = traces.of_key(key) if key and not lacks_id else []
            written = self._run.source.resolver.as_written(element, pointer)
            loose = LoosePointer(name, attribute, pointer, key, path, [], stand_ins, written, lacks_id)
            self._loose[name, attribute, pointer, path] = loose
        loose.lines.append(element.sourceline or 0)
