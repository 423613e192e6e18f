"""A choice of facets as a SPARQL query that finds the same things."""

import re
from collections.abc import Iterable, Iterator
from functools import partial

import pyoxigraph as ox

from teigraph.search.finding import TEXT_OF
from teigraph.search.julian import JULIAN, julian_bound
from teigraph.search.profiles import ranges_of
from teigraph.search.years import DATE, Years
from teigraph.views.declared import OTHER_KIND, Views
from teigraph.web.pages.overview import kind_counts
from teigraph.web.visit import Visit


def sparql_name(views: Views, iri: str) -> str:
    name = views.compact(iri)
    return name if name != iri and ":-" not in name else f"<{iri}>"


def with_prologue(views: Views, query: str) -> str:
    used = set(re.findall(r"[ |(^/]([\w.-]+):", query))
    return "".join(f"PREFIX {p}: <{iri}>\n" for p, iri in views.prefixes.items() if p in used) + f"\n{query}"


def _names(views: Views, iris: Iterable[str], separator: str) -> str:
    return separator.join(dict.fromkeys(sparql_name(views, iri) for iri in iris))


def _classes(views: Views, kinds: Iterable[str], separator: str = ", ") -> str:
    return _names(views, (iri for kind in kinds for iri in views.kind(kind).classes), separator)


def _is_of(views: Views, variable: str, kinds: Iterable[str]) -> str:
    return f"EXISTS {{ {variable} a ?other FILTER (?other IN ({_classes(views, kinds)})) }}"


def _kind_lines(views: Views, kinds: list[str]) -> Iterator[str]:
    order = list(views.kinds)
    if OTHER_KIND in kinds:
        unlisted = [
            f'STRSTARTS(STR(?class), "{iri}")' if iri[-1] in "/#" else f"?class = {sparql_name(views, iri)}"
            for iri in views.model.unlisted
        ]
        yield f"FILTER (?class IN ({_classes(views, kinds)}) || !({' || '.join(unlisted) or 'false'}))"
    else:
        yield f"VALUES ?class {{ {_classes(views, kinds, ' ')} }}"
        order = order[: max(map(order.index, kinds), default=0)]
    # A thing of several classes is of the first kind that fits.
    if earlier := [kind for kind in order if kind not in kinds]:
        yield f"FILTER NOT {_is_of(views, '?thing', earlier)}"


def _subkind_lines(views: Views, kinds: list[str]) -> Iterator[str]:
    if narrower := [views.subkinds[kind][1] for kind in kinds if kind in views.subkinds]:
        classes = _names(
            views, [*narrower, *(iri for kind in kinds for iri in views.kind(kind).classes)], ", "
        )
        yield f"FILTER EXISTS {{ ?thing a ?narrower FILTER (?narrower IN ({classes})) }}"


def _year(views: Views, turn: int) -> str:
    """The year of a bound, to be compared with the start of the year `turn`.

    Of all the bounds of whole Julian years, at most one lies on the wrong side of that.
    """
    dates = views.model.dates
    for bound, own, is_end in ((dates.earliest, turn, False), (dates.latest, turn - 1, True)):
        edge = julian_bound(own, is_end)
        if dates.calendar and bound and edge and int(edge[:-6]) != own:
            julian = (
                f'?span {sparql_name(views, dates.calendar)} "{JULIAN}" ; {sparql_name(views, bound)} ?day'
            )
            return f'IF(STR(?day) = "{edge}" && EXISTS {{ {julian} }}, {own}, ?year)'
    return "?year"


def _meets(views: Views, years: Years) -> str:
    """One of the thing's dates is not before the range, and one is not after it."""
    first, last = (year + (year < 0) for year in years)  # As the graph counts them.
    tests = (f"MAX({_year(views, first)}) >= {first}", f"MIN({_year(views, last + 1)}) <= {last}")
    return "\n      && ".join(test for test, end in zip(tests, years.ends, strict=True) if end)


def _dated(views: Views, owner: str, way: str, ranges: list[Years]) -> str:
    """A subquery, which reads the dates once. EXISTS would read them anew for each thing."""
    bounds = _names(views, filter(None, (views.model.dates.earliest, views.model.dates.latest)), "|")
    meets = "\n      || ".join(_meets(views, years) for years in ranges)
    # A project's property may also have the date itself as its value.
    return f"""{{ SELECT {owner} WHERE {{
      {owner} {way} ?span .
      OPTIONAL {{ ?span {bounds} ?bound }}
      BIND (COALESCE(?bound, ?span) AS ?day)
      FILTER REGEX(STR(?day), "{DATE}")
      BIND (xsd:integer(REPLACE(STR(?day), "{DATE}", "$1")) AS ?year)
    }} GROUP BY {owner} HAVING ({meets}) }}"""


def _has(views: Views, holder: str, name: str, values: list[str], levels: str = "") -> Iterator[str]:
    """The holder has one of the values, itself or by way of the levels."""
    facet, short = views.facets[name], partial(sparql_name, views)
    way, value = levels + facet.path.as_sparql(short), f"?value{list(views.facets).index(name) + 1}"
    if facet.values == "dates":
        yield _dated(views, holder, way, ranges_of(values))
    elif facet.values == "roles":
        ways = (one for one in facet.path.alternatives if one.last_step and one.last_step.iri in values)
        yield f"{holder} {levels}({'|'.join(one.as_sparql(short) for one in ways)}) {value} ."
    else:
        if facet.values == "text":
            yield f"FILTER (STR({value}) IN ({', '.join(str(ox.Literal(text)) for text in values)}))"
        else:
            yield f"VALUES {value} {{ {' '.join(f'<{iri}>' for iri in values)} }}"
        yield f"{holder} {way} {value} ."
    if facet.kinds and OTHER_KIND not in facet.kinds:
        owners = (views.versions[kind].kind for kind in facet.kinds if kind in views.versions and levels)
        yield f"FILTER {_is_of(views, holder, [*facet.kinds, *owners])}"


def _union(*groups: Iterable[str]) -> Iterator[str]:
    if len(groups) == 1:
        yield from groups[0]
    else:
        blocks = ("".join(f"  {line}\n" for line in group) for group in groups)
        yield " UNION ".join(f"{{\n{block}}}" for block in blocks).replace("\n", "\n  ")


def _facet_lines(views: Views, kinds: list[str], chosen: dict[str, list[str]]) -> Iterator[str]:
    """As search/findable.py gives things and passages their values."""
    names, passages = [name for name in views.facets if name in chosen], set(kinds) & set(views.passage_kinds)
    versions = _names(views, (version.by for version in views.versions.values()), "|")
    levels = f"({versions})?/" if versions else ""
    of_things = [line for name in names for line in _has(views, "?thing", name, chosen[name], levels)]
    if not (names and passages):
        yield from of_things
        return
    in_text = (
        f"?thing {_names(views, (views.kind(kind).passage_of for kind in sorted(passages)), '|')} ?text ."
    )
    of_passages: list[str] = []
    for name in names:
        facet, ways = views.facets[name], [list(_has(views, "?text", name, chosen[name]))]
        if facet.inherited and versions:
            silent = f"FILTER NOT EXISTS {{ ?text {facet.path.as_sparql(partial(sparql_name, views))} [] }}"
            ways.append([*_has(views, "?owner", name, chosen[name]), f"?owner {versions} ?text .", silent])
        if passages.intersection(facet.kinds):
            ways.append(list(_has(views, "?thing", name, chosen[name])))
        of_passages += _union(*ways)
    of_passages.append(in_text)
    if len(passages) == len(kinds):
        yield from of_passages
    else:
        yield from _union(of_things, [*of_passages, f"FILTER {_is_of(views, '?thing', sorted(passages))}"])


def _text_of(views: Views, iris: list[str]) -> Iterator[str]:
    held = [
        *(one.by for one in views.versions.values()),
        *(p for k in views.kinds.values() for p in k.holds_text),
    ]
    wholes = _names(views, (views.kinds[kind].passage_of for kind in views.passage_kinds), "|")
    yield f"VALUES ?holder {{ {' '.join(f'<{iri}>' for iri in iris)} }}"
    levels = f"({_names(views, held, '|')})?/" if held else ""
    yield f"?holder {levels}^({wholes}) ?thing ."


def facets_as_sparql(visit: Visit, chosen: dict[str, list[str]]) -> str:
    views = visit.views
    has_others = any(OTHER_KIND in counts for counts in kind_counts(visit).values())
    kinds = (
        chosen.get("kind")
        or (TEXT_OF in chosen and views.passage_kinds)
        or [
            kind
            for kind in views.kinds
            if kind not in views.passage_kinds and (has_others or kind != OTHER_KIND)
        ]
    )
    narrowing = list(_subkind_lines(views, kinds))
    kinds = list(dict.fromkeys(views.subkinds[kind][0] if kind in views.subkinds else kind for kind in kinds))
    lines = [*_kind_lines(views, kinds), *narrowing, *_facet_lines(views, kinds, chosen)]
    if TEXT_OF in chosen and views.passage_kinds:
        lines[:0] = _text_of(views, chosen[TEXT_OF])
    if "corpus" in chosen:
        graphs = " ".join(f"<{visit.snapshot.corpora[name].graph}>" for name in chosen["corpus"])
        lines.append(f"VALUES ?corpus {{ {graphs} }}")
    lines.append("GRAPH ?corpus { ?thing a ?class }" if "corpus" in chosen else "?thing a ?class .")
    lines.append(
        f"?thing {_names(views, (iri for kind in kinds for iri in views.title_of(kind)), '|')} ?label ."
    )
    for kind, version in views.versions.items():
        if kind in kinds:
            lines.append(f"FILTER NOT EXISTS {{ ?whole {sparql_name(views, version.by)} ?thing }}")
    # Filters hold wherever they stand, and are easier to read at the end.
    body = "".join(f"  {line}\n" for line in sorted(lines, key=lambda line: line.startswith("FILTER")))
    return with_prologue(views, f"SELECT DISTINCT ?thing ?label WHERE {{\n{body}}}\nORDER BY ?label\n")
