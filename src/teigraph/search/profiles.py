"""The facets of a generation, in memory. Nodes that have the same values share a profile, and counts go by profile."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

from teigraph.search.years import Years, steps
from teigraph.views.declared import Views

MAX_FACET_VALUES = 200
Value = str | Years
"""For a facet of dates, the period from the first of a node's years to the last."""


class FacetValue(NamedTuple):
    value: str
    label: str
    hits: int


def facet_names(views: Views) -> tuple[str, ...]:
    return ("corpus", "kind", *views.facets)


def ranges_of(values: Iterable[str]) -> list[Years]:
    return list(filter(None, map(Years.read, values)))


class Profiles:
    def __init__(self, views: Views, labels: Mapping[str, str]) -> None:
        self._views, self._labels = views, labels
        self.of = array("I")
        """The profile of each node, by its number."""
        self.having: dict[str, dict[Value, list[int]]] = {
            name: defaultdict(list) for name in facet_names(views)
        }
        """For each facet and value, the profiles that have it."""
        self.count = 0

    def new(self, pairs: Iterable[tuple[str, str]]) -> int:
        """Takes facets with a value each."""
        years: dict[str, list[int]] = defaultdict(list)
        for name, value in pairs:
            if name in self._views.date_facets:
                years[name].append(int(value))
            else:
                self.having[name][value].append(self.count)
        for name, some in years.items():
            self.having[name][Years(min(some), max(some))].append(self.count)
        self.count += 1
        return self.count - 1

    def finish(self) -> None:
        """Puts the values in the order of their labels, which those with equal counts keep."""
        for name in self.having.keys() - self._views.date_facets:
            values = sorted((self.label(name, str(value)), str(value)) for value in self.having[name])
            self.having[name] = {value: self.having[name][value] for _, value in values}

    def label(self, name: str, value: str) -> str:
        """The value itself, if the index knows no other."""
        sort = self._views.facets[name].values if name in self._views.facets else "text"
        return self._views.wording(value) if sort == "roles" else self._labels.get(value, value)

    def narrowed(self, hits: Collection[int], name: str, values: Sequence[str]) -> list[int]:
        """Those that have any of the values."""
        having, of = self.having[name], self.of
        fitting: Iterable[Value] = values
        if name in self._views.date_facets:
            ranges = ranges_of(values)
            periods = (one for one in having if isinstance(one, Years))
            fitting = (p for p in periods if any(p.first <= r.last and p.last >= r.first for r in ranges))
        profiles = set[int]().union(*(having.get(value, ()) for value in fitting))
        return [hit for hit in hits if of[hit] in profiles]

    def counted(
        self, hits: Iterable[int], names: Iterable[str], chosen: Mapping[str, Sequence[str]]
    ) -> dict[str, list[FacetValue]]:
        """The commonest values, but years in their order."""
        hits_of = [0] * self.count
        for profile, count in Counter(map(self.of.__getitem__, hits)).items():
            hits_of[profile] = count
        found = {}
        for name in names:
            counts = [
                (value, count)
                for value, profiles in self.having[name].items()
                if (count := sum(map(hits_of.__getitem__, profiles)))
            ]
            if name in self._views.date_facets:
                periods = ((*value, count) for value, count in counts if isinstance(value, Years))
                ranges = steps(periods, ranges_of(chosen.get(name, ())))
                found[name] = [FacetValue(one.value, one.label, count) for one, count in ranges]
            else:
                commonest = sorted(counts, key=itemgetter(1), reverse=True)[:MAX_FACET_VALUES]
                found[name] = [FacetValue(str(one), self.label(name, str(one)), n) for one, n in commonest]
        return found
