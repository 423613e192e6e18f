"""The facets of a generation, in memory. Nodes that have the same values share a profile, and counts go by profile."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from teigraph.search.years import Years, steps
from teigraph.views.declared import Views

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
        self.of: list[int] = []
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
        """The commonest values first, but years in their order."""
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
                values = (FacetValue(str(one), self.label(name, str(one)), count) for one, count in counts)
                found[name] = sorted(values, key=lambda one: (-one.hits, one.label, one.value))
        return found
