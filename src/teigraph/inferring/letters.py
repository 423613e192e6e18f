"""The sender, addressee, place and date of a letter, in header elements of a project's own."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, partial

from teigraph.inferring.proposals import Proposal, entry, local, step
from teigraph.inferring.reach import FEWEST, NEARLY_ALL, name_stems, stems, words_of
from teigraph.inferring.survey import Survey
from teigraph.reading.dates import read_span
from teigraph.reading.markup import Element
from teigraph.words.folding import fold, folded_words

_ACTION = "teiHeader/profileDesc/correspDesc/correspAction[@type = '{}']"
_PLACES = {
    "sender": ("sent", "persName"),
    "addressee": ("received", "persName"),
    "place": ("sent", "placeName"),
    "date": ("sent", "date"),
}


def part_named(survey: Survey, tag: object) -> str:
    """The part of a letter that an element's name gives. Every word of the name must be known."""
    table = survey.words.table("parts-of-a-letter")
    words = [fold(local(tag))]
    if words[0] not in table:
        words = folded_words(re.sub("(?<=[a-z])(?=[A-Z])", " ", local(tag)))
    parts = {table.get(word, "") for word in words} - {"letter"}
    return parts.pop() if len(parts) == 1 and parts <= _PLACES.keys() else ""


def proposals(survey: Survey) -> Iterator[Proposal]:
    part_of = cache(partial(part_named, survey))
    headers = [header for header in survey.headers if header.find(".//correspDesc") is None]
    found: dict[tuple[str, str], list[Element]] = defaultdict(list)
    for header in headers:
        # An author, a place and a date are those of a letter only beside an addressee.
        for parent in dict.fromkeys(
            e.getparent() for e in header.iter("{*}*") if part_of(str(e.tag)) == "addressee"
        ):
            for child in () if parent is None else parent.iterchildren("{*}*"):
                if parent is not None and part_of(str(child.tag)):
                    found[str(parent.tag), str(child.tag)].append(child)
    registers = sum(bool(header.xpath("..//listPerson | ..//listPlace | ..//listOrg")) for header in headers)
    enough = max(2, NEARLY_ALL * (len(headers) - registers) - 1)
    usual = {tags: elements for tags, elements in found.items() if len(elements) >= enough}
    borne_out = {tags: _borne_out(survey, part_of(tags[1]), elements) for tags, elements in usual.items()}
    proven = {tags for tags in usual if borne_out[tags] >= max(FEWEST, len(usual[tags]) / 2)}
    for (parent_tag, tag), elements in usual.items():
        part = part_of(tag)
        is_letter = any(holder == parent_tag and part_of(other) == "addressee" for holder, other in proven)
        is_only = sum(part_of(other) == part for _, other in usual) == 1
        proof = (
            "can be read as a date" if part == "date" else "are names that a register or the title has too"
        )
        evidence = (
            f"{local(tag)} is the {part} of a letter: {len(headers):,} headers have {len(elements):,}, "
            f"of which {borne_out[parent_tag, tag]:,} {proof}."
        )
        is_proven = is_letter and is_only and (parent_tag, tag) in proven
        text = _entry(survey, f"teiHeader//{step(parent_tag)}/{step(tag)}", part, elements)
        yield Proposal(text, evidence, is_proven, local(tag))


def _borne_out(survey: Survey, part: str, elements: Sequence[Element]) -> int:
    if part == "date":
        return sum(_is_date(survey, element) for element in elements)
    tags = ("place",) if part == "place" else ("person", "org")
    names = [name_stems(one) for _, one in survey.entries if one.tag in tags]
    is_registered = cache(lambda wanted: any(wanted <= name for name in names))
    count = 0
    for element in elements:
        wanted = frozenset(stems(words_of(element)))
        title = " ".join(element.xpath("ancestor::teiHeader[1]/fileDesc/titleStmt/title//text()"))
        count += bool(wanted) and (wanted <= stems(title) or is_registered(wanted))
    return count


def _is_date(survey: Survey, element: Element) -> bool:
    words = words_of(element)
    has_month = not survey.words.table("months").keys().isdisjoint(folded_words(words))
    return bool((has_month and re.search(r"\d{4}", words)) or read_span(element, words).earliest)


def _entry(survey: Survey, match: str, part: str, elements: Sequence[Element]) -> str:
    """Two names in one element become two persons."""
    action, name = _PLACES[part]
    conjunctions = (w for w in survey.words.entries("conjunctions") if len(w) > 2 and w.isalpha())
    joined = {word: sum(f" {word} " in words_of(one) for one in elements) for word in conjunctions}
    word, split = max(joined, key=joined.__getitem__, default=""), ""
    if name == "persName" and joined.get(word):
        # With a comma as well, nothing tells where one name ends.
        match += f"[* or not(contains(., ',') and matches(., ' {word} '))]"
        split = rf"\s+{word}\s+"
    return entry(match=match, copy=_ACTION.format(action), rename=name, split=split)
