"""Known values in an attribute where no rule looks for them: roles, and the identifiers of authorities."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from teigraph.inferring.proposals import Proposal, entry
from teigraph.inferring.reach import FEWEST, NEARLY_ALL
from teigraph.inferring.survey import Survey
from teigraph.reading.markup import Element
from teigraph.words.folding import fold

_CREDITING = ("titleStmt", "bibl", "analytic", "monogr", "msItem")
_KINDS = {"person": "person", "place": "place", "org": "group"}


def proposals(survey: Survey) -> Iterator[Proposal]:
    yield from _roles(survey)
    yield from _identifiers(survey)


def _values(elements: Iterable[Element], read: Collection[str]) -> dict[tuple[str, str], list[str]]:
    """By element and attribute, where an element has none of the attributes that are `read`."""
    values = defaultdict(list)
    for element in elements:
        for name, value in element.items() if not any(map(element.get, read)) else ():
            if name.isascii() and name.isalpha() and value.strip():
                values[str(element.tag), name].append(value.strip())
    return values


def _roles(survey: Survey) -> Iterator[Proposal]:
    roles = survey.words.table("roles")
    credited = (
        one for parent in survey.elements(*_CREDITING) for one in parent.iterchildren("author", "editor")
    )
    for (tag, name), values in _values(credited, ["role"]).items():
        known = [value for value in values if fold(value) in roles]
        if 2 * len(known) > len(values) and {fold(value) for value in known} != {tag}:
            text = entry(match=f"{tag}[@{name}][not(@role)]", rename={f"@{name}": "@role"})
            evidence = (
                f"@{name} of {tag} is a role: {len(known):,} of {len(values):,} are, as '{known[0]}' is."
            )
            yield Proposal(text, evidence, len(known) >= max(FEWEST, NEARLY_ALL * len(values)), tag, name)


def _identifiers(survey: Survey) -> Iterator[Proposal]:
    for (tag, name), values in _values(survey.elements(*_KINDS), ["sameAs"]).items():
        found = (survey.authorities.recognise(value, name, _KINDS[tag]) for value in values)
        iris = [one.iri for one in found if one and not one.fault]
        # What many entries share is a source of theirs, and not what they are.
        if name not in ("ref", "corresp") and 2 * len(iris) > len(values) and 3 * len({*iris}) > len(iris):
            is_address = any("://" in value for value in values)
            value = f"@{name}" if is_address else f"concat('{name}:', @{name})"
            text = entry(match=f"{tag}[@{name}][not(@sameAs)]", set={"@sameAs": value})
            evidence = (
                f"@{name} of {tag} identifies it: {len(iris):,} of {len(values):,} values are ids "
                f"of an authority, and {len({*iris}):,} of them differ."
            )
            entries = {
                (one.get(name), fold("".join(one[0].itertext()) if len(one) else ""))
                for one in survey.elements(tag)
                if one.get(name)
            }
            is_own = len({*values}) >= 0.95 * len(entries)
            yield Proposal(
                text, evidence, is_own and len(iris) >= max(FEWEST, NEARLY_ALL * len(values)), tag, name
            )
