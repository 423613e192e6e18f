"""A search: which things and passages it finds, in what order, and with which facets.

On a static site static/search/finding.js does this with the same weights, and a browser test compares the two.
"""

import json
import sqlite3
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property

from teigraph.diagnostics.errors import QueryError
from teigraph.search.citations import cited, readings
from teigraph.search.documents import SORT_LENGTH
from teigraph.search.findable import Findable
from teigraph.search.postings import NO_SPELLINGS, Postings
from teigraph.search.profiles import FacetValue, facet_names
from teigraph.search.query import Clause, Phrase, parse_query
from teigraph.words.folding import fold, folded_words

WEIGHTS = {
    # For each term, the best place in which it stands.
    "remarks": 1,
    "texts": 2,
    "names": 8,
    "label": 12,
    # For each term that stands there as a whole word and as it was typed, and for each whose diacritics do.
    "word": 3,
    "spelling": 1000,
    # Once for a hit: a record, each letter by which its name is short, a cited passage, and the very name.
    "record": 1,
    "brevity": 0.01,
    "cited": 400,
    "name": 500,
}
MAX_CITING_WORDS = 16
TEXT_OF = "text.of"
"""Is chosen like a facet, with a thing's IRI, and gives the passages by which that thing is found."""
_Scores = dict[int, float]


def _has_diacritics(phrase: Phrase) -> bool:
    return any(word.spelled != word.folded for word in phrase)


def _meeting(clauses: Sequence[_Scores], unwanted: Collection[int]) -> _Scores:
    """Those in every clause, with the sum of their scores."""
    found, *others = sorted(clauses, key=len)
    for other in others:
        found = {node: score + other[node] for node, score in found.items() if node in other}
    return {node: score for node, score in found.items() if node not in unwanted} if unwanted else found


def _best_by(groups: Sequence[int], scores: Mapping[int, float]) -> _Scores:
    """`groups` has the group of each node."""
    best: _Scores = {}
    for node, score in scores.items():
        if score > best.setdefault(groups[node], score):
            best[groups[node]] = score
    return best


class Search:
    """The hits for a query and a choice of facet values. Values of one facet are alternatives.

    A passage must meet the query by itself. A thing may meet it with all that it holds, so with any of its passages.
    """

    def __init__(
        self, db: sqlite3.Connection, findable: Findable, text: str, chosen: Mapping[str, Sequence[str]]
    ) -> None:
        """Raises QueryError."""
        self._db, self._findable, self._chosen = db, findable, chosen
        self._postings, self.query = Postings(db, findable), parse_query(text)
        phrases = (phrase for clause in (*self.query.wanted, self.query.unwanted) for phrase in clause)
        if not findable.has_spellings and any(word.exact for phrase in phrases for word in phrase):
            raise QueryError(NO_SPELLINGS)
        self.is_grouped = bool(self.query.wanted) and "kind" not in chosen and TEXT_OF not in chosen
        """Things and passages are hits alike, and a page lists each passage under its owner."""
        self._clauses = [self._scores(clause) for clause in self.query.wanted]
        self._unwanted = set[int]().union(*map(self._postings.anywhere, self.query.unwanted))
        self._own: _Scores = {}
        self._passages: _Scores = {}
        self._things: _Scores = {}
        if self._clauses:
            self._score(text)
        self.hits = self._narrowed(self._candidates())

    def _scores(self, clause: Clause) -> _Scores:
        postings, things = self._postings, self._findable.things
        best: _Scores = {}
        for phrase in clause:
            scores: _Scores = dict.fromkeys(postings.remarked(phrase), WEIGHTS["remarks"])
            scores.update(dict.fromkeys(postings.worded(phrase), WEIGHTS["texts"]))
            for column in ("names", "label") if scores else ():
                scores.update(
                    {node: WEIGHTS[column] for node in postings.worded(phrase, column) if node in things}
                )
            typed = tuple(word._replace(exact=True) for word in phrase)
            if scores and not any(word.is_wild for word in phrase):
                for node in postings.anywhere(tuple(word._replace(opens=False) for word in typed)):
                    scores[node] += WEIGHTS["word"]
            if scores and _has_diacritics(phrase):
                for node in postings.anywhere(typed) & scores.keys():
                    scores[node] += WEIGHTS["spelling"]
            scores.update({node: score for node, score in best.items() if score > scores.get(node, 0)})
            best = scores
        return best

    def _lifted(self, scores: Mapping[int, float]) -> _Scores:
        """For each thing, the best score of all that it holds."""
        findable = self._findable
        of_texts = _best_by(findable.texts, scores)
        found = {text: score for text, score in of_texts.items() if text in findable.things}
        for text, score in of_texts.items():
            for thing in findable.holders.get(text, ()):
                if score > found.get(thing, 0):
                    found[thing] = score
        return found

    def _score(self, text: str) -> None:
        findable, things, passages = self._findable, self._findable.things, self._findable.passages
        self._own = _meeting(self._clauses, self._unwanted)
        self._passages = {node: score for node, score in self._own.items() if node in passages}
        self._things = _meeting(list(map(self._lifted, self._clauses)), self._unwanted_things)
        for thing in self._things:
            self._things[thing] += WEIGHTS["record"] * findable.described[thing]
            if self._own.get(thing, 0) % WEIGHTS["spelling"] >= WEIGHTS["names"] * len(self._clauses):
                self._things[thing] += WEIGHTS["brevity"] * max(0, SORT_LENGTH - findable.name_lengths[thing])
        query = "SELECT id FROM node WHERE kind IN (SELECT value FROM json_each(?)) AND sort = ?"
        for (node,) in self._db.execute(
            query, (json.dumps(list(findable.views.kinds)), fold(text[:SORT_LENGTH]))
        ):
            number = findable.numbers[node]
            if number in (scores := self._things if number in things else self._passages):
                scores[number] += WEIGHTS["name"]
        spelled = sum(_has_diacritics(clause[0]) for clause in self.query.wanted)
        for at, passage in enumerate(self._cited_by(text) if self.query.is_plain else ()):
            self._passages[passage] = WEIGHTS["cited"] + WEIGHTS["spelling"] * spelled - at / 1e6

    @cached_property
    def _unwanted_things(self) -> Collection[int]:
        return self._lifted(dict.fromkeys(self._unwanted, 1))

    def _cited_by(self, text: str) -> list[int]:
        """The passages that a query such as "14.2" or "Ferry War 14.2" cites."""
        numbers = self._findable.numbers
        for title, key in readings(folded_words(text)[:MAX_CITING_WORDS]):
            found = cited(self._db, key)
            for clause in parse_query(" ".join(title)).wanted if found else ():
                named = set(self._postings.worded(clause[0]))
                found = [one for one in found if numbers[one.owner] in named]
            if found:
                return [numbers[one.node] for one in found]
        return []

    def _candidates(self) -> Collection[int]:
        findable, chosen = self._findable, self._chosen
        if self.query.is_void:
            return []
        if TEXT_OF in chosen:
            query = "SELECT id FROM node WHERE iri IN (SELECT value FROM json_each(?))"
            things = [
                findable.numbers[node] for (node,) in self._db.execute(query, (json.dumps(chosen[TEXT_OF]),))
            ]
            return {passage for thing in things for passage in self._found_in(thing)}
        if not self._clauses:
            nodes = range(findable.passages.stop) if "kind" in chosen else findable.things
            unwanted = self._unwanted.union(self._unwanted_things)
            return [node for node in nodes if node not in unwanted] if unwanted else nodes
        if not self.is_grouped:
            return [*self._things, *self._passages]
        # An owner is a hit of its own if no single passage has all the words.
        owners = set(map(findable.owners.__getitem__, self._passages))
        things = [n for n in self._things if n in self._own or (n not in owners and findable.is_owner(n))]
        return [*things, *self._passages]

    def _narrowed(self, hits: Collection[int]) -> Collection[int]:
        for name, values in self._chosen.items():
            hits = hits if name == TEXT_OF else self._findable.profiles.narrowed(hits, name, values)
        return hits

    def _found_in(self, thing: int) -> list[int]:
        """Its passages that meet the query, or else those that help it to."""
        inside = set(self._findable.passages_in(thing))
        if not self._clauses:
            return list(inside - self._unwanted)
        if (meeting := inside & self._passages.keys()) or thing in self._own or thing not in self._things:
            return list(meeting)
        return [passage for passage in inside if any(passage in clause for clause in self._clauses)]

    def _as_read(self, passages: Iterable[int]) -> list[int]:
        """The best first, and equals in the order of their text."""
        texts, places = self._findable.texts, self._findable.places
        return sorted(passages, key=lambda n: (-self._passages.get(n, 0), texts[n], places[n], n))

    def passages_under(self, thing: int) -> tuple[list[int], bool]:
        """Those by which a listed thing was found, and whether they are hits themselves."""
        if not self._clauses or thing not in self._findable.things:
            return [], False
        found = self._found_in(thing)
        if self.is_grouped:
            hits = [
                n for n in self._narrowed(found) if n in self._passages and self._findable.owners[n] == thing
            ]
            if hits or thing in self._own:
                return self._as_read(hits), True
        return self._as_read(found), False

    def _ranked(self, scores: _Scores, counts: Mapping[int, int]) -> list[int]:
        """By score, then by the number of passages, then by name. Each sort keeps the order of equals."""
        nodes = sorted(scores)
        nodes.sort(key={**dict.fromkeys(nodes, 0), **counts}.__getitem__, reverse=True)
        return sorted(nodes, key=scores.__getitem__, reverse=True)

    def _scored(self) -> _Scores:
        scores = self._things | self._passages
        return {hit: scores[hit] for hit in self.hits}

    def ordered(self) -> Sequence[int]:
        """The numbers of all hits."""
        if TEXT_OF in self._chosen:
            return self._as_read(self.hits)
        if not self._clauses:
            return list(self.hits)
        counts: Counter[int] = Counter()
        for text, count in Counter(map(self._findable.texts.__getitem__, self._passages)).items():
            for thing in (text, *self._findable.holders.get(text, ())):
                counts[thing] += count
        return self._ranked(self._scored(), counts)

    def listed(self) -> Sequence[int]:
        """What a page lists: the hits, or their owners if they are grouped."""
        if not self.is_grouped:
            return self.ordered()
        scores, owners = self._scored(), self._findable.owners
        return self._ranked(_best_by(owners, scores), Counter(map(owners.__getitem__, scores)))

    def facets(self) -> dict[str, list[FacetValue]]:
        """Each value with the number of hits that a choice of it gives."""
        profiles = self._findable.profiles
        found = profiles.counted(self.hits, facet_names(self._findable.views), self._chosen)
        if self.is_grouped:
            found |= profiles.counted(
                self._narrowed([*self._things, *self._passages]), ["kind"], self._chosen
            )
        return found
