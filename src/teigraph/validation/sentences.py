"""What a constraint asks for, in words, for a shape that has no sh:message."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

import pyoxigraph as ox

from teigraph.rdf import terms

SH = "http://www.w3.org/ns/shacl#"
_FIRST, _REST = terms.expand("rdf:first"), terms.expand("rdf:rest")
_MAX_LISTED = 20
_SENTENCES = {
    "class": "It must have the class {}.",
    "datatype": "It must be a literal of the datatype {}.",
    "nodeKind": "It must be {}.",
    "minCount": "The number of values must be at least {}.",
    "maxCount": "The number of values must be at most {}.",
    "minInclusive": "It must be at least {}.",
    "maxInclusive": "It must be at most {}.",
    "minExclusive": "It must be more than {}.",
    "maxExclusive": "It must be less than {}.",
    "minLength": "Its length must be at least {}.",
    "maxLength": "Its length must be at most {}.",
    "pattern": "It must match the pattern {}.",
    "languageIn": "Its language must be one of: {}.",
    "uniqueLang": "No two values may have the same language.",
    "equals": "The values must be the same as those of {}.",
    "disjoint": "It must not also be a value of {}.",
    "lessThan": "It must be less than each value of {}.",
    "lessThanOrEquals": "It must not be more than any value of {}.",
    "not": "It must not fit {}.",
    "and": "It must fit all of: {}.",
    "or": "It must fit at least one of: {}.",
    "xone": "It must fit exactly one of: {}.",
    "node": "It must fit {}.",
    "qualifiedMinCount": "The number of values that fit {qualified} must be at least {}.",
    "qualifiedMaxCount": "The number of values that fit {qualified} must be at most {}.",
    "closed": "It may have only the properties that its shape lists.",
    "hasValue": "One value must be {}.",
    "in": "It must be one of: {}.",
}
_NODE_KINDS = {
    SH + "IRI": "an IRI",
    SH + "Literal": "a literal",
    SH + "BlankNode": "a blank node",
    SH + "BlankNodeOrIRI": "a blank node or an IRI",
    SH + "BlankNodeOrLiteral": "a blank node or a literal",
    SH + "IRIOrLiteral": "an IRI or a literal",
}
_BARE_DATATYPES = {terms.expand(f"xsd:{name}") for name in ("integer", "decimal", "double", "boolean")}


class _Writer:
    def __init__(self, triples: Iterable[ox.Triple], prefixes: Mapping[str, str]) -> None:
        self._prefixes = prefixes
        self.said: dict[object, dict[str, list[object]]] = defaultdict(dict)
        for triple in triples:
            self.said[triple.subject].setdefault(triple.predicate.value, []).append(triple.object)

    def words(self, values: Iterable[object], depth: int = 0) -> str:
        return " and ".join(self._word(value, depth) for value in values)

    def _word(self, value: object, depth: int) -> str:
        about = self.said.get(value, {})
        if isinstance(value, ox.Literal):
            return value.value if value.datatype.value in _BARE_DATATYPES else f"'{value.value}'"
        if isinstance(value, ox.NamedNode) and _FIRST not in about:
            return _NODE_KINDS.get(value.value) or terms.compact(value.value, self._prefixes)
        if depth > 3:
            return "…"
        if _FIRST in about:
            return ", ".join(self._members(value, depth + 1))
        parts = (f"{terms.compact(p, self._prefixes)} {self.words(v, depth + 1)}" for p, v in about.items())
        return f"[{'; '.join(parts)}]"

    def _members(self, node: object, depth: int) -> Iterator[str]:
        for count in range(_MAX_LISTED + 1):
            about = self.said.get(node, {})
            if _FIRST not in about:
                return
            yield self.words(about[_FIRST], depth) if count < _MAX_LISTED else "…"
            node = about.get(_REST, [None])[0]


def sentences(triples: Iterable[ox.Triple], prefixes: Mapping[str, str]) -> dict[tuple[object, str], str]:
    """By shape and constraint component."""
    writer, found = _Writer(triples, {**prefixes, "sh": SH}), {}
    for shape, about in writer.said.items():
        for name, sentence in _SENTENCES.items():
            if SH + name in about and SH + "message" not in about:
                qualified = writer.words(about.get(SH + "qualifiedValueShape", ()))
                component = f"{SH}{name[0].upper()}{name[1:]}ConstraintComponent"
                found[shape, component] = sentence.format(writer.words(about[SH + name]), qualified=qualified)
    return found
