"""The special sections. With texts.py and outlines.py, they are the only part of the site that knows our own terms."""

from collections.abc import Callable
from typing import Any, NamedTuple

from teigraph.views.declared import among
from teigraph.views.model import Section
from teigraph.web.pages import notation, texts
from teigraph.web.things import Text, Thing, natural_key, ordered
from teigraph.web.visit import Visit


class Claim(NamedTuple):
    node: Thing
    role: Thing
    about: Thing


def _attributions(visit: Visit, work: Thing, section: Section) -> list[Claim]:
    claims = [
        Claim(claim, role, level)
        for level in (work, *work.things(*(version.by for version in visit.views.versions.values())))
        for claim in level.holders("crm:P140_assigned_attribute_to")
        for role in claim.things("tg:role")
        if among(role.iri, section.roles if level == work else section.version_roles)
    ]
    return sorted(
        claims,
        key=lambda claim: (
            not among(claim.role.iri, section.roles[:1]),
            visit.views.wording(claim.role.iri),
            claim.node.text,
            claim.node.iri,
        ),
    )


def stated_pages(source: Thing, expression: Thing) -> list[Text]:
    """Where a catalogue says that an expression stands in a source."""
    claims = (
        claim
        for claim in expression.holders("crm:P141_assigned")
        if source in claim.things("crm:P140_assigned_attribute_to")
    )
    return ordered({locus for claim in claims for locus in claim.values("tg:locus")})


def loci(source: Thing, expression: Thing) -> list[Text]:
    return stated_pages(source, expression) or expression.values("tg:locus")


def _contents(visit: Visit, source: Thing, section: Section) -> list[Thing]:
    def place(expression: Thing) -> tuple[Any, ...]:
        found = next(iter(loci(source, expression)), None) or expression.first("tg:n")
        return (
            not found,
            [part for part in natural_key(found.text) if not part[0]] if found else [],
            expression.iri,
        )

    return sorted(source.things("lrmoo:R4_embodies"), key=place)


class Entry(NamedTuple):
    """One row of a source's contents."""

    expression: Thing
    loci: list[Text]
    numbers: list[Text]
    works: list[Thing]


def contents_rows(source: Thing, expressions: list[Thing]) -> list[Entry]:
    return [
        Entry(one, loci(source, one), one.values("tg:n"), ordered(one.holders("lrmoo:R3_is_realised_in")))
        for one in expressions
    ]


def _attested_names(visit: Visit, agent: Thing, section: Section) -> list[tuple[Text, list[Thing]]]:
    attested: dict[tuple[str, str], list[Thing]] = {}
    for name in agent.things("lawd:hasName"):
        attested.setdefault((name.text, name.language), []).extend(name.things("dcterms:source"))
    others = agent.values(*visit.views.model.other_names)
    names = [(name, attested.get((name.text, name.language), [])) for name in others]
    return names if len(names) > 1 or any(sources for _, sources in names) else []


def _place_in_text(visit: Visit, thing: Thing, section: Section) -> str:
    """Of a passage, or of a whole expression."""
    works = ordered(thing.holders("lrmoo:R3_is_realised_in") + thing.holders("tg:commentary"))
    return texts.text_link(visit.links, works[0], thing) if works else texts.passage_link(visit.links, thing)


GATHERERS: dict[str, Callable[[Visit, Thing, Section], object]] = {
    "reader": lambda visit, work, section: texts.text_view(visit, work),
    "place-in-text": _place_in_text,
    "attributions": _attributions,
    "transmission": lambda visit, work, section: work.things("lrmoo:R3_is_realised_in"),
    "contents": _contents,
    "attested-names": _attested_names,
    "notation": lambda visit, thing, section: notation.music_of(visit, thing),
}
