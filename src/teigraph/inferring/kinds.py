"""Elements whose pointers show what they are: names of a project's own, and lists that serve as taxonomies."""

from collections import Counter
from collections.abc import Iterator, Sequence

from teigraph.inferring.proposals import PLAIN, Proposal, entry, local, step
from teigraph.inferring.reach import FEWEST, NEARLY_ALL, reach_of
from teigraph.inferring.survey import NAME_KINDS, Survey, Use
from teigraph.reading.markup import XML_LANG, Element
from teigraph.reading.pointers import Target

_NAMES = {"person": "persName", "place": "placeName", "body": "orgName"}
# TEI's members of att.canonical, which may have @ref and @key.
_CANONICAL = """actor addName affiliation author authority birth bloc catDesc climate collection correspDesc date death
    distributor district docAuthor docTitle editor education event eventName faith forename funder genName geogFeat
    geogName institution material meeting name nameLink nationality object objectName objectType occupation offset
    persPronouns population principal publisher relation repository residence resp respStmt roleName rs
    socecStatus sponsor state surname term terrain time title trait unitDecl unitDef"""
_STANDARD = frozenset((*_CANONICAL.split(), *NAME_KINDS, "g", "ref", "ptr", "bibl", "note", "quote"))
_CLASSIFYING = frozenset(("material", "objectType", "catRef", "term", "occupation"))
_KEYWORDS = "teiHeader/profileDesc/textClass"


def new_name(tag: str, kind: str) -> str:
    """TEI's element for a name of this kind, unless `tag` is one of TEI's for such a pointer."""
    return "" if tag in _STANDARD else _NAMES.get(kind, "")


def proposals(survey: Survey) -> Iterator[Proposal]:
    yield from _names(survey)
    yield from _taxonomies(survey)
    yield from _residences(survey)


def _words(element: Element) -> str:
    return " ".join((element.text or "").split()).rstrip(".")


def _residences(survey: Survey) -> Iterator[Proposal]:
    """Some registers give a person's town as the affiliation."""
    entries = [one for _, one in survey.entries]
    places = {_words(name) for one in entries if one.tag == "place" for name in one.iterchildren("placeName")}
    given = (
        one for person in entries if person.tag == "person" for one in person.iterchildren("affiliation")
    )
    names = [_words(one) for one in given if not len(one) and not one.attrib and _words(one)]
    known = [name for name in names if name in places]
    if len({*known}) >= FEWEST and 2 * len(known) > len(names):
        text = entry(match="person/affiliation[not(* or @*)]", rename="residence")
        evidence = f"affiliation is where a person lives: {len(known):,} of {len(names):,} are names of listed places."
        yield Proposal(text, evidence, len(known) >= NEARLY_ALL * len(names), "affiliation")


def _names(survey: Survey) -> Iterator[Proposal]:
    for group, uses in survey.groups.items():
        if group.attribute in ("ref", "key") and group.tag not in _STANDARD:
            reach = reach_of([use for use in uses if _is_in(use.element, "text")], str)
            if reach.is_plausible and (name := new_name(group.tag, reach.kind)):
                text = entry(match=f"text//{step(group.tag, group.type)}[@{group.attribute}]", rename=name)
                evidence = f"{local(group.tag)} is a name: {reach.told('pointers').replace(' then', '')}"
                is_proven = reach.proves(needs_names=False) and 2 * reach.alike >= reach.worded > 0
                yield Proposal(text, evidence, is_proven, local(group.tag), group.attribute)


def _is_in(element: Element, tag: str) -> bool:
    return next(element.iterancestors(tag), None) is not None


def _shape(one: Element) -> tuple[str, str] | None:
    """The pattern and the child of an element that has no more than a term in several languages."""
    children = list(one.iterchildren("{*}*"))
    is_plain = one.tag in ("ab", "item", "seg", "p", "div") or str(one.tag).startswith("{")
    if not is_plain or len({child.tag for child in children}) != 1 or children[0].tag in NAME_KINDS:
        return None
    if len({child.get(XML_LANG) for child in children}) < 2 or not PLAIN.fullmatch(one.get("type", "")):
        return None
    return (f"{step(one.tag, one.get('type'))}[@xml:id]", step(children[0].tag)) if one.get("type") else None


def _targets(uses: Sequence[Use]) -> list[Element]:
    return [use.found.first for use in uses if isinstance(use.found, Target)]


def _taxonomies(survey: Survey) -> Iterator[Proposal]:
    classes = dict.fromkeys(
        target
        for group, uses in survey.groups.items()
        if group.attribute == "ana" or (group.tag in _CLASSIFYING and group.attribute in ("ref", "target"))
        for target in _targets(uses)
    )
    counts = Counter(filter(None, map(_shape, classes)))
    shapes = [shape for shape, count in counts.most_common(2) if count >= FEWEST]
    for group, uses in survey.groups.items():
        if group.attribute == "corresp" and group.tag in ("summary", "msContents", "msItem", "textDesc"):
            reached = [one for one in _targets(uses) if one.tag == "category" or _shape(one) in shapes]
            if len({*reached}) > 1 and len(reached) >= NEARLY_ALL * len(uses):
                text = entry(
                    match=f"teiHeader//{step(group.tag, group.type)}[@corresp]",
                    copy=_KEYWORDS,
                    rename={".": "catRef", "@corresp": "@target"},
                )
                share = f"{len(reached):,} of {len(uses):,}"
                evidence = f"{group.tag} classifies its text: {share} pointers reach a category."
                yield Proposal(text, evidence, len({*reached}) >= FEWEST, group.tag, "corresp")
    for pattern, child in shapes:
        name = pattern.partition("[")[0].strip("*")
        evidence = (
            f"{pattern} is a category: pointers that classify reach {counts[pattern, child]:,} of these."
        )
        names = f"The children of {pattern} are one term in several languages."
        yield Proposal(entry(match=f"{pattern}/{child}", rename="catDesc"), names, True, name)
        yield Proposal(entry(match=pattern, rename="category"), evidence, True, name)
