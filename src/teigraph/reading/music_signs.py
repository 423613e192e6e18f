"""The clef, key and meter that hold at each measure of a score, so that an excerpt can begin there."""

import copy
from collections.abc import Iterator

from lxml import etree

from teigraph.reading.markup import MEI, Element

_M = f"{{{MEI}}}"
# Each sign is an element, or attributes that start so on a scoreDef or staffDef.
_PREFIXES = {"clef": "clef.", "keySig": "key.", "meterSig": "meter.", "mensur": "mensur."}
_TAGS = [_M + name for name in _PREFIXES]
_Signs = dict[tuple[str | None, str], Element]
"""By the number of the staff, and the tag."""


def _in_attributes(definition: Element) -> Iterator[Element]:
    given = {"key.sig" if key == "keysig" else key: value for key, value in definition.items()}
    for name, prefix in _PREFIXES.items():
        values = {key.removeprefix(prefix): value for key, value in given.items() if key.startswith(prefix)}
        if values.keys() & {"shape", "sig", "count", "sym", "sign"}:
            yield etree.Element(_M + name, values)


class SignsInForce:
    def __init__(self, score: Element) -> None:
        self.opening = score.find(f".//{_M}scoreDef")
        self.measures: list[Element] = []
        self._signs: list[_Signs] = []
        self._redefined: set[int] = set()
        staves, signs = {staff.get("n") for staff in score.iter(f"{_M}staffDef")}, _Signs()
        for element in score.iter(f"{_M}measure", f"{_M}scoreDef", f"{_M}staffDef", *_TAGS):
            if element.tag == f"{_M}measure":
                self.measures.append(element)
                self._signs.append(signs)
                continue
            holders = (element, *element.iterancestors(f"{_M}staffDef", f"{_M}staff"))
            own = [one.get("n") for one in holders if one.tag in (f"{_M}staffDef", f"{_M}staff")]
            found = [element] if element.tag in _TAGS else list(_in_attributes(element))
            signs = signs | {(staff, str(sign.tag)): sign for sign in found for staff in own[:1] or staves}
            if found and next(element.iterancestors(f"{_M}measure"), None) is None:
                self._redefined.add(len(self.measures))
        self.numbers = {measure: number for number, measure in enumerate(self.measures)}

    def differ_before(self, number: int) -> bool:
        """Whether a sign changes between this measure and the one before."""
        return number in self._redefined

    def definition_at(self, number: int) -> Element:
        assert self.opening is not None
        definition = copy.deepcopy(self.opening)
        etree.strip_elements(definition, *_TAGS, f"{_M}pgHead", f"{_M}label", f"{_M}labelAbbr")
        for element in definition.iter(f"{_M}scoreDef", f"{_M}staffDef"):
            for key in element.keys():  # noqa: SIM118 (an element iterates over its children)
                if key.startswith((*_PREFIXES.values(), "keysig", "label")):
                    del element.attrib[key]
        for staff in definition.iter(f"{_M}staffDef"):
            signs = (self._signs[number].get((staff.get("n"), tag)) for tag in _TAGS)
            staff.extend(copy.deepcopy(sign) for sign in signs if sign is not None)
        return definition
