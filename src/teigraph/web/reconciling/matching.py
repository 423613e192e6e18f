"""The candidates for one query, and whether one of them is sure."""

import re
from typing import NamedTuple

import pyoxigraph as ox
from rapidfuzz import fuzz

from teigraph.linking.lifespan import LONGEST_LIFE
from teigraph.search.naming import bearers
from teigraph.web.reconciling.identifiers import SAME_AS, Identifier
from teigraph.web.reconciling.offer import Offer, Property
from teigraph.web.reconciling.periods import YEAR, Period, period_of, read_period
from teigraph.web.reconciling.requests import Question, Value
from teigraph.web.things import Text, Thing
from teigraph.web.visit import Visit
from teigraph.words.folding import fold, folded_words

_CANDIDATES, _LEAST_SCORE, _LIKE_NAME, _PENALTY = 40, 50, 80, 10


class Candidate(NamedTuple):
    thing: Thing
    name_score: float
    is_identified: bool
    """It holds an id that the query gives, and that can mean nothing else."""
    agreements: int
    disagreements: int
    is_contradicted: bool
    """By an id or a date."""

    @property
    def score(self) -> float:
        if self.is_identified:
            return 100 - _PENALTY * self.is_contradicted
        return round(self.name_score - _PENALTY * self.disagreements, 1)

    @property
    def rank(self) -> tuple[float, bool, int]:
        return self.score, self.is_identified, self.agreements


def named(visit: Visit, text: str, kinds: list[str], any_word: bool, offset: int, limit: int) -> list[Thing]:
    if not text.strip():
        return []
    with visit.snapshot.index() as db:
        iris = bearers(db, visit.served.findable, text, kinds, any_word, range(offset, offset + limit))
    return [visit.things[ox.NamedNode(iri)] for iri in iris]


class Matching:
    def __init__(self, offer: Offer, question: Question) -> None:
        self._visit, self._model, self._identifiers = offer.visit, offer.visit.views.model, offer.identifiers
        self._kinds, self._text = offer.kinds(question.type), question.query.strip()
        self._ids: list[Identifier] = []
        self._given: list[tuple[Property, list[Value]]] = []
        if own := self._identifiers.read(self._text, self._kinds, bare=False):
            self._ids, self._text = [own], ""
        self._words = folded_words(self._text)
        for given in question.properties:
            offered, values = offer.property(given.pid), [one for one in given.v if one.id or one.name]
            if offered and offered.iri == SAME_AS:
                read = (
                    self._identifiers.read(v.id or v.name, self._kinds, offered.authority) for v in values
                )
                self._ids += filter(None, read)
            elif offered and values:
                self._given.append((offered, values))
        self._chronology = [
            one for iri in self._model.reconciliation.chronology if (one := offer.property(iri))
        ]

    def candidates(self) -> list[Candidate]:
        """The best first."""
        # The openings of the longer words find names that are misspelled, or have a word too many.
        openings = " ".join(word[:4] for word in self._words if len(word) > 2)
        holders = {holder for one in self._ids for holder in one.holders}
        things = {
            *holders,
            *named(self._visit, self._text, self._kinds, False, 0, _CANDIDATES),
            *named(self._visit, openings, self._kinds, True, 0, _CANDIDATES),
        }
        found = []
        for thing in sorted(things, key=lambda thing: thing.iri):
            score = self._name_score(thing)
            # A bare number makes its holder a candidate, though never a sure one by itself.
            score = max(score, _LEAST_SCORE) if thing in holders else score
            if score >= _LEAST_SCORE and thing.kind in self._kinds:
                found.append(self._judged(thing, score))
        kept = [one for one in found if one.score >= _LEAST_SCORE or one.thing in holders]
        return sorted(kept, key=lambda one: one.rank, reverse=True)

    def is_sure(self, candidates: list[Candidate]) -> bool:
        """Only a full agreement that no other candidate shares is matched without the user."""
        if not candidates:
            return False
        best, *others = candidates
        # If the id is one thing's and the name another's, either cell may be the wrong one.
        names_another = best.name_score < _LIKE_NAME and any(other.name_score == 100 for other in others)
        return (
            best.score == 100
            and all(other.rank < best.rank for other in others)
            and not names_another
            and not any(map(best.thing.is_a, self._model.placeholders))
        )

    def _name_score(self, thing: Thing) -> float:
        if not self._words:
            return 0
        asked, scores = " ".join(self._words), []
        for name in (thing.text, *(name.text for name in thing.values(*self._model.names))):
            words = folded_words(name)
            if "".join(words) == "".join(self._words):
                return 100
            key = " ".join(words)
            scores += [fuzz.token_sort_ratio(key, asked), 0.8 * fuzz.token_set_ratio(key, asked)]
        return max(scores)

    def _judged(self, thing: Thing, name_score: float) -> Candidate:
        """A verdict is 1 for agreement, -1 for disagreement, and 0 if the graph cannot tell."""
        firm, loose = self._id_verdicts(thing), []
        for offered, given in self._given:
            values = thing.reached(offered.path)
            verdict = _text_verdict(values, given)
            periods = [period for value in given if (period := read_period(value.name))]
            spans = [span for value in values if (span := period_of(value, self._model.dates))]
            # The source's own wording agrees, even in another calendar.
            wordings = {value.text.casefold() for value in values}
            is_quoted = any(value.name.casefold() in wordings for value in given)
            is_date = spans or offered in self._chronology
            if (
                is_date
                and not (periods or is_quoted)
                and any(re.search(r"\d", value.name) for value in given)
            ):
                loose.append(-1)  # A date that we cannot read may contradict.
            elif spans:
                firm.append(1 if is_quoted else _date_verdict(spans, periods))
            elif verdict < 1 and periods and self._is_out_of_order(thing, offered, periods):
                firm.append(-1)
            else:
                loose.append(verdict)
        is_identified = any(one.is_proof and thing in one.holders for one in self._ids)
        verdicts = firm + loose
        return Candidate(thing, name_score, is_identified, verdicts.count(1), verdicts.count(-1), -1 in firm)

    def _id_verdicts(self, thing: Thing) -> list[int]:
        if not self._ids:
            return []
        identifiers, own = self._identifiers, self._identifiers.of(thing)
        held = {iri for one in self._ids for iri in one.iris & own}
        # A further id of the same authority is no contradiction where a thing rightly has several.
        excused = set(filter(identifiers.allows_several, map(identifiers.authority_of, held)))
        authorities = set(map(identifiers.authority_of, own)) - excused
        verdicts = {
            1 if thing in one.holders else -1 if one.holders or one.authorities & authorities else 0
            for one in self._ids
        }
        return list(verdicts)

    def _is_out_of_order(self, thing: Thing, offered: Property, periods: list[Period]) -> bool:
        """As a death is that precedes the thing's birth, or follows it by more than a life."""
        if offered not in self._chronology:
            return False
        place = self._chronology.index(offered)
        for number, other in enumerate(self._chronology):
            spans = [
                span for value in thing.reached(other.path) if (span := period_of(value, self._model.dates))
            ]
            pairs = [(span, one) if number < place else (one, span) for span in spans for one in periods]
            if pairs and all(
                earlier.first > later.last or later.first - earlier.last > LONGEST_LIFE * YEAR
                for earlier, later in pairs
            ):
                return True
        return False


def _date_verdict(spans: list[Period], periods: list[Period]) -> int:
    fitting = [span for span in spans if any(map(span.overlaps, periods))]
    if fitting or not periods:
        return int(any(span.is_closed for span in fitting))
    return -1


def _text_verdict(values: list[Thing | Text], given: list[Value]) -> int:
    if not values:
        return 0
    known = {text for value in values for text in (value.iri, fold(value.text), *folded_words(value.text))}
    texts = (text for value in given for text in (value.id, value.name, fold(value.name)) if text)
    return 1 if not known.isdisjoint(texts) else -1
