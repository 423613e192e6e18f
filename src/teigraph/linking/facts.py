"""The little of a file's statements that linking needs, so that a rebuild need not read the rest."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, NamedTuple

from teigraph.linking.authorities import AuthorityTable
from teigraph.mapping.lifting import Lifted
from teigraph.rdf import terms
from teigraph.rdf.statements import FORMERLY, HAS_KEY, NARROWED, Statements

_SOUGHT_IN = terms.term("tg:soughtIn")
_IN_SCHEME = terms.term("skos:inScheme")
_CLOSE_MATCH = terms.term("skos:closeMatch")
_IDENTIFIER = terms.term("dcterms:identifier")
_SCHEME = terms.term("skos:ConceptScheme")
_REALISED_IN, _EMBODIES = terms.term("lrmoo:R3_is_realised_in"), terms.term("lrmoo:R4_embodies")
_LIFE_EVENTS = {terms.term(f"tg:{event}"): event for event in ("birth", "death", "floruit")}
PLACEHOLDER = terms.term("tg:Placeholder")
_PERSON = terms.term("crm:E21_Person")
_BOUNDS = (terms.term("tg:earliest"), terms.term("tg:latest"))
_WORK, _WITNESS, _DATE, _NUMBER = map(terms.term, ("lrmoo:F1_Work", "tg:witness", "tg:date", "tg:n"))
ANY_KIND = "thing"
"""The kind in the IRI of what a mention gives an authority id, and no class."""
# Only things of one kind share an identity, and its word is part of the IRI that they get. So these are no
# matter of the views, which never change the graph.
_KINDS = {
    _WORK: "work",
    terms.term("dcterms:BibliographicResource"): "publication",
    terms.term("lrmoo:F3_Manifestation"): "witness",
    _PERSON: "person",
    terms.term("crm:E74_Group"): "group",
    terms.term("crm:E53_Place"): "place",
    terms.term("skos:Concept"): "concept",
    terms.term("lrmoo:F2_Expression"): "expression",
    terms.term("tg:Line"): "line",
}
_RELEVANT = {terms.SAME_AS, _REALISED_IN, _EMBODIES, _SOUGHT_IN, _IN_SCHEME, _CLOSE_MATCH, _IDENTIFIER}
_RELEVANT |= {HAS_KEY, FORMERLY, *_LIFE_EVENTS}
_predicate_of = itemgetter(0)


class Origin(NamedTuple):
    corpus: str
    path: str
    line: int

    @property
    def file(self) -> str:
        return f"{self.corpus}/{self.path}"


class Claim(NamedTuple):
    """A node has an authority id."""

    node: str
    kind: str
    authority: str
    identifier: str
    described_in: str
    origin: Origin


class Spelling(NamedTuple):
    """A concept known only by its spelling, and the ID of a scheme that may have it."""

    node: str
    scheme: str
    text: str
    origin: Origin


class Key(NamedTuple):
    """A node has a key of a register. The key is an IRI that is minted from it."""

    node: str
    key: str
    described_in: str
    """Empty if only a mention has the key."""
    origin: Origin

    @property
    def wide(self) -> str:
        """The key without the details that narrow it."""
        return self.key.partition(NARROWED)[0] + ">" if NARROWED in self.key else self.key


class FormerIri(NamedTuple):
    node: str
    iri: str
    origin: Origin


class LifeDate(NamedTuple):
    node: str
    event: str
    earliest: int | None
    """A year."""
    latest: int | None
    origin: Origin


class Title(NamedTuple):
    """A work's label, and what may tell it from others with that label."""

    node: str
    label: str
    witness: str
    number: str
    identifier: str
    date: str


_WITH_ORIGIN: dict[str, Any] = {
    "claims": Claim,
    "spellings": Spelling,
    "keys": Key,
    "placeholders": Key,
    "former_iris": FormerIri,
    "life_dates": LifeDate,
}


@dataclass
class Facts:
    keys: list[Key] = field(default_factory=list)
    placeholders: list[Key] = field(default_factory=list)
    """The key of each is the thing that it would be, if its word were a name."""
    former_iris: list[FormerIri] = field(default_factory=list)
    life_dates: list[LifeDate] = field(default_factory=list)
    titles: list[Title] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    spellings: list[Spelling] = field(default_factory=list)
    aliases: list[tuple[str, str]] = field(default_factory=list)
    references: list[tuple[str, str]] = field(default_factory=list)
    """A spelled concept, and the concept to which an editor linked that spelling."""
    schemes: list[tuple[str, str]] = field(default_factory=list)
    """An ID and its scheme."""
    labels: list[tuple[str, str, str, bool]] = field(default_factory=list)
    """Scheme, concept, text, and whether that is its name."""

    realisations: list[tuple[str, str]] = field(default_factory=list)
    """An expression and its work, where the file does not say what embodies it."""
    embodiments: list[tuple[str, str]] = field(default_factory=list)
    """An expression and its manifestation, where the file does not say what it realises."""

    def add(self, corpus: str, path: str, rows: list[list[Any]], hidden_records: set[int]) -> None:
        """Takes in what `gather` gave for one file."""
        for record, section, *row in rows:
            if record in hidden_records:
                continue
            if section in _WITH_ORIGIN:
                origin = Origin(corpus, row[-2] or path, row[-1])
                getattr(self, section).append(_WITH_ORIGIN[section](*row[:-2], origin))
            else:
                getattr(self, section).append(Title(*row) if section == "titles" else tuple(row))


def _years(statements: Statements, record: int, span: str) -> list[int | None]:
    days = dict((statements.get((record, span)) or statements.get((0, span), {})).keys())
    return [
        int(year[0]) if (year := re.match(r"-?\d+", days.get(bound, '"')[1:])) else None for bound in _BOUNDS
    ]


def _titles(statements: Statements, works: list[tuple[int, str]]) -> list[list[Any]]:
    # A witness or a file is a record of its own.
    records: dict[str, list[int]] = defaultdict(list)
    for record, node in statements if works else ():
        records[node].append(record)

    def values(node: str, predicate: str) -> list[str]:
        return sorted(
            value for n in records[node] for name, value in statements[n, node] if name == predicate
        )

    def first(nodes: list[str], predicate: str) -> str:
        return next((terms.value_of(value) for node in nodes for value in values(node, predicate)), "")

    rows = []
    for record, work in works:
        label, witness = values(work, terms.LABEL)[0], first(values(work, _WITNESS), terms.LABEL)
        title = Title(
            work,
            label,
            "" if terms.value_of(label) in witness else witness,
            first([work], _NUMBER),
            first([work, *values(work, terms.DESCRIBED_IN)], _IDENTIFIER),
            first(values(work, _DATE), terms.LABEL),
        )
        rows.append([record, "titles", *title])
    return rows


def gather(lifted: Lifted, authorities: AuthorityTable) -> list[list[Any]]:
    """Rows fit for JSON: the record, the name of a list in `Facts`, and the entry.

    Keys and former IRIs are taken out of the file's statements.
    """
    rows: list[list[Any]] = [[0, "aliases", alias, node] for alias, node in lifted.aliases]
    realised, embodied, works = [], [], []
    for (record, node), said in lifted.statements.items():
        if _RELEVANT.isdisjoint(map(_predicate_of, said)):
            continue
        values = defaultdict(list)
        for predicate, value in said:
            values[predicate].append(value)
        described = "".join(values[terms.DESCRIBED_IN][:1])
        for value in values[HAS_KEY]:
            trace = said.pop((HAS_KEY, value))
            section = "placeholders" if PLACEHOLDER in values[terms.TYPE] else "keys"
            rows.append([record, section, node, value, described, trace[3], trace[1]])
        for value in values[FORMERLY]:
            trace = said.pop((FORMERLY, value))
            rows.append([record, "former_iris", node, value, trace[3], trace[1]])
        for predicate, event in _LIFE_EVENTS.items():
            for value in values[predicate]:
                trace, years = said[predicate, value], _years(lifted.statements, record, value)
                if years != [None, None] and _PERSON in values[terms.TYPE]:
                    rows.append([record, "life_dates", node, event, *years, trace[3], trace[1]])
        if described and values[terms.LABEL] and _WORK in values[terms.TYPE]:
            works.append((record, node))
        realised += [[record, "realisations", value, node] for value in values[_REALISED_IN]]
        embodied += [[record, "embodiments", value, node] for value in values[_EMBODIES]]
        kind = next((word for name, word in _KINDS.items() if name in values[terms.TYPE]), "")
        kind = kind or (ANY_KIND if f"/id/{ANY_KIND}/" in node else "")
        for value in values[terms.SAME_AS] if kind else ():
            known = authorities.recognise(value[1:-1]) if value[0] == "<" else None
            if known and not known.fault:
                trace = said[terms.SAME_AS, value]
                rows.append(
                    [record, "claims", node, kind, known.authority, known.id, described, trace[3], trace[1]]
                )
        for value in values[_SOUGHT_IN]:
            trace, text = said[_SOUGHT_IN, value], terms.value_of(min(values[terms.LABEL], default=node))
            rows.append([record, "spellings", node, terms.value_of(value), text, trace[3], trace[1]])
        rows += [[record, "references", value, node] for value in values[_CLOSE_MATCH]]
        if _SCHEME in values[terms.TYPE]:
            rows += [[record, "schemes", terms.value_of(value), node] for value in values[_IDENTIFIER]]
        for scheme in values[_IN_SCHEME] if values[terms.DESCRIBED_IN] else ():
            for predicate in (terms.PREF_LABEL, terms.ALT_LABEL):
                is_name = predicate == terms.PREF_LABEL
                rows += [
                    [record, "labels", scheme, node, terms.value_of(v), is_name] for v in values[predicate]
                ]
    rows += _titles(lifted.statements, works)
    joined = {row[2] for row in realised} & {row[2] for row in embodied}
    return rows + [row for row in realised + embodied if row[2] not in joined]
