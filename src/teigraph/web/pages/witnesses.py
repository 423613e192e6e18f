"""The text of a witness that only the apparatus records: the edited text, with its readings put in."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.reading.spans import CONTINUED, Span
from teigraph.web.pages.outlines import Outline, position
from teigraph.web.pages.words import Splice, Words, shifted, spliced, words_of
from teigraph.web.things import Thing, natural_key, ordered
from teigraph.web.visit import Visit

# In the order in which they follow each other at one place, each with whether the witness has text after it.
_BOUNDS = {"tg:beginsAt": True, "tg:breaksOffAt": False, "tg:resumesAt": True, "tg:endsAt": False}
_MAX_NESTING = 8
_MAX_COLUMNS = 5


class Bound(NamedTuple):
    rank: int
    """The number of its passage in the text."""
    unit: str
    goes_on: bool


class Witness(NamedTuple):
    """It holds plain nodes, since it outlives the request."""

    expression: ox.NamedNode
    outline: Outline
    """Of the text on which the apparatus rests."""
    ranks: dict[object, int]
    """The order of the passages for which it may be a witness."""
    readings: dict[str, ox.NamedNode]
    """By the IRI of their entry."""
    bounds: list[Bound]

    @property
    def pages(self) -> list[int]:
        """Those of the text on which it may differ."""
        pages = enumerate(self.outline.pages, 1)
        return [number for number, parts in pages if any(part.node in self.ranks for part in parts)]


def siglum(expression: Thing) -> str:
    sources = ordered(expression.holders("lrmoo:R4_embodies"))
    return str((sources[0].first("tg:siglum") or sources[0]).text) if sources else expression.text


def has_siglum(expression: Thing) -> bool:
    return any(source.first("tg:siglum") for source in expression.pointing("lrmoo:R4_embodies"))


def _ranks(work: Thing, outline: Outline) -> dict[object, int]:
    """Of the main divisions from the first with an apparatus to the last. An editor's preface is in no witness."""
    varied = {node for unit in work.pointing("tg:variationOf") for node in unit.objects("tg:passage")}
    divisions: list[list[list[object]]] = [[]]
    for part in (part for page in outline.pages for part in page):
        thing = work.wrap(part.node)
        if part.form == "division" and isinstance(thing, Thing) and not thing.first("tg:division"):
            divisions.append([])
        divisions[-1].append([inner.node for inner in (part, *outline.quoted.get(part.node, ()))])
    found = [n for n, division in enumerate(divisions) if any(varied.intersection(one) for one in division)]
    parts = (nodes for division in divisions[found[0] : found[-1] + 1] for nodes in division) if found else ()
    return {node: rank for rank, nodes in enumerate(parts) for node in nodes}


def _bounds(family: list[Thing], units: Iterable[Thing], ranks: dict[object, int]) -> list[Bound]:
    def placed(unit: Thing, order: int, goes_on: bool) -> Iterator[tuple[int, int, int, str, bool]]:
        if places := [ranks[node] for node in (unit.node, *unit.objects("tg:passage")) if node in ranks]:
            yield min(places), position(unit), order, unit.iri, goes_on

    found = sorted(
        bound
        for order, (predicate, goes_on) in enumerate(_BOUNDS.items())
        for expression in family
        for unit in expression.things(predicate)
        for bound in placed(unit, order, goes_on)
    )
    if found and found[0][-1]:
        # If no one says where a lacuna begins, it does so after the last reading before its end.
        cited = (bound for unit in units for bound in placed(unit, len(_BOUNDS), False))
        found[:0] = sorted(bound for bound in cited if bound < found[0])[-1:]
    return [Bound(rank, unit, goes_on) for rank, _, _, unit, goes_on in found]


def witnesses_of(work: Thing, texts: list[Outline]) -> list[Witness]:
    """Those without a text of their own, by siglum."""
    versions = work.things("lrmoo:R3_is_realised_in")
    cited = [one for one in versions if any(one.pointing("cao:isWitnessedBy")) and not one.is_a("tg:Score")]
    cited = [one for one in cited if all(one.node != text.expression for text in texts)]
    ranks = [_ranks(work, text) for text in texts] if cited else []
    found = []
    for expression in sorted(cited, key=lambda one: natural_key(siglum(one))):
        # A hand reads like its manuscript, unless the entry says otherwise.
        sources = [
            outer
            for one in expression.holders("lrmoo:R4_embodies")
            for outer in one.things("dcterms:isPartOf")
        ]
        family = [
            *(text for one in sources for text in one.things("lrmoo:R4_embodies") if text in versions),
            expression,
        ]
        # A reading that only points elsewhere has words that we do not know.
        attested = {
            unit: reading
            for member in family
            for reading in sorted(member.holders("cao:isWitnessedBy"), key=position)
            for unit in reading.holders("cao:hasReading")
            if not reading.first("rdfs:seeAlso")
        }
        passages = [node for unit in attested for node in unit.objects("tg:passage")]
        bases = Counter(number for node in passages for number, among in enumerate(ranks) if node in among)
        for base, _ in bases.most_common(1):
            readings = {unit.iri: reading.node for unit, reading in attested.items()}
            bounds = _bounds(family, attested, ranks[base])
            found.append(Witness(expression.node, texts[base], ranks[base], readings, bounds))
    return found


def most_cited(witnesses: list[Witness]) -> list[Witness]:
    """As many of one text as can stand side by side."""
    ranked = sorted(witnesses, key=lambda witness: -len(witness.readings))
    chosen = [witness.expression for witness in ranked if witness.outline is ranked[0].outline][:_MAX_COLUMNS]
    return [witness for witness in witnesses if witness.expression in chosen]


def _gaps(witness: Witness, passage: Thing, words: Words) -> Iterator[tuple[int, int]]:
    """Where the witness is not extant."""
    rank, lemmas = witness.ranks.get(passage.node, 0), {span.iri: span for span in words.spans}
    here = [bound for bound in witness.bounds if bound.rank == rank]
    earlier = [bound.goes_on for bound in witness.bounds if bound.rank < rank]
    is_extant = earlier[-1] if earlier else not (witness.bounds and witness.bounds[0].goes_on)
    if not here and not witness.readings.keys().isdisjoint(lemmas):
        return
    since = None if is_extant else 0
    for bound in here:
        _, start, end, *_ = lemmas.get(bound.unit, Span("", 0, len(words.text)))
        if bound.goes_on and since is not None:
            yield since, max(since, start)
        since = None if bound.goes_on else end if since is None else since
    if since is not None:
        yield since, len(words.text)


def _variant(visit: Visit, witness: Witness, lemma: Span, reading: Thing, depth: int) -> Words:
    words = words_of(visit, reading, None if lemma.detail == CONTINUED else reading.first("rdf:value"))
    if not words.text:
        return Words("", "", [Span("omitted", 0, 0)] * (lemma.start < lemma.end))
    words = _with_readings(visit, witness, words, [], depth + 1) if depth < _MAX_NESTING else words
    before, _, after = lemma.detail.partition("{}")
    spans = [Span("variant", 0, len(words.text)), *(one for one in words.spans if one.kind != "apart")]
    lines = [one.start for one in spans if one.kind in ("verse", "paragraph")]
    spans += [Span("turn", start, start) for start in lines if start or lemma.start == lemma.end]
    return Words(before + words.text + after, "", [shifted(span, len(before)) for span in spans])


def _with_readings(visit: Visit, witness: Witness, words: Words, gaps: list[Splice], depth: int) -> Words:
    splices, silent = list(gaps), []
    supplied = sorted((span.start, span.end) for span in words.spans if span.kind == "supplied")
    for lemma in (span for span in words.spans if span.kind == "lemma"):
        base = visit.things[ox.NamedNode(lemma.iri)].things("cao:hasBaseReading")
        if lemma.iri not in witness.readings:
            # Where an apparatus names the witnesses of its lemma, silence is no agreement.
            cited = sum(len(one.things("cao:isWitnessedBy")) for one in base)
            is_conjecture = not cited and any(
                one.first("dcterms:source", "prov:wasAttributedTo") for one in base
            )
            if cited > 1 or is_conjecture:
                silent.append(Span("unstated", lemma.start, lemma.end))
            if is_conjecture:
                among = supplied[bisect_left(supplied, (lemma.start,)) : bisect_left(supplied, (lemma.end,))]
                splices += [Splice(start, end, Words("", "", [])) for start, end in among]
        elif (reading := visit.things[witness.readings[lemma.iri]]) not in base:
            splices.append(Splice(lemma.start, lemma.end, _variant(visit, witness, lemma, reading, depth)))
    apart: list[Splice] = []
    for splice in sorted(splices, key=lambda one: (one.start, one.start < one.end, -one.end)):
        if not apart or splice.start >= apart[-1].end:
            apart.append(splice)
    return spliced(words._replace(spans=[*words.spans, *silent]), apart)


def as_witnessed(visit: Visit, witness: Witness, passage: Thing, words: Words) -> Words:
    gaps = []
    for start, end in _gaps(witness, passage, words):
        lead, trail = " " * (start > 0), " " * (end < len(words.text))
        gaps.append(Splice(start, end, Words(lead + trail, "", [Span("lacuna", len(lead), len(lead))])))
    words = _with_readings(visit, witness, words, gaps, 0)
    lemmas = {span.iri for span in words.spans if span.kind == "lemma"}
    alike = {iri for iri in lemmas if not differs(witness, visit.things[ox.NamedNode(iri)])}
    return words._replace(spans=[span for span in words.spans if span.iri not in alike])


def differs(witness: Witness, unit: Thing) -> bool:
    """Only such entries are shown with its text."""
    return unit.iri in witness.readings and witness.readings[unit.iri] not in unit.objects(
        "cao:hasBaseReading"
    )
