"""The page for questions by clicking. It tells static/ask/ what the views offer; that asks the graph for the rest."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import JSONResponse, Response

from teigraph.diagnostics.errors import QueryError
from teigraph.search.julian import JULIAN
from teigraph.search.years import DATE
from teigraph.views.declared import OTHER_KIND, Views, among
from teigraph.views.model import AskedKind, Fact
from teigraph.views.paths import SELF, PropertyPath
from teigraph.web.pages.facet_queries import sparql_name
from teigraph.web.pages.namesakes import distinction
from teigraph.web.pages.overview import kind_counts
from teigraph.web.pages.rendering import page
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
# So many things of each class tell which classes go together, and which roles are those of named things.
_SAMPLE = 50
_MAX_IRIS = 100


class _Kind(NamedTuple):
    noun: str
    plural: str
    classes: list[str]
    unless: list[str]
    """The classes of earlier kinds that its things may have too."""
    title: list[str]
    hint: str


class _Step(NamedTuple):
    label: str
    path: PropertyPath
    kinds: list[str]
    hint: str = ""


def _used(visit: Visit, properties: Iterable[str]) -> list[str]:
    return [sparql_name(visit.views, iri) for iri in visit.snapshot.used(properties)]


def _own_classes(visit: Visit) -> list[str]:
    """Those of a project that no kind names. Only for them must the graph be read through."""
    if not any(OTHER_KIND in counts for counts in kind_counts(visit).values()):
        return []
    store = visit.snapshot.store
    rows = store.oxigraph.query("SELECT DISTINCT ?class { ?thing a ?class }", default_graph=store.merged)
    assert isinstance(rows, ox.QuerySolutions)
    return sorted(row[0].value for row in rows if visit.views.kind_of([str(row[0])]) == OTHER_KIND)


def _kinds(visit: Visit) -> Iterator[tuple[str, _Kind]]:
    views, snapshot, asked = visit.views, visit.snapshot, visit.views.model.asking.kinds
    name_of = partial(sparql_name, views)
    classes = {name: [views.subkinds[name][1]] if name in views.subkinds else views.kinds[name].classes
               for name in views.searched_kinds}  # fmt: skip
    classes |= {name: kind.classes for name, kind in asked.items() if kind.classes}
    earlier: dict[str, set[str]] = {}
    for name, iris in classes.items():
        samples = {
            iri: list(islice(snapshot.subjects("rdf:type", ox.NamedNode(iri)), _SAMPLE)) for iri in iris
        }
        beside = {
            iri: {other.value for thing in things for other in snapshot.objects(thing, "rdf:type")}
            for iri, things in samples.items()
            if things
        }
        unless = [
            other
            for other, with_it in earlier.items()
            if name in views.kinds and any(iri in with_it or other in own for iri, own in beside.items())
        ]
        if name in views.kinds:
            earlier |= beside
        if beside:
            own = asked.get(name, AskedKind())
            title = _used(visit, own.title or views.kind(name).title)
            present, unless = list(map(name_of, beside)), list(map(name_of, unless))
            plural = views.plural(name)
            # "verse lines" says more than "line" does.
            noun = plural[:-1] if plural.endswith(f" {name}s") else name
            yield name, _Kind(noun, plural, present, unless, title, own.hint)
    for iri in _own_classes(visit):
        yield name_of(iri), _Kind(views.wording(iri), "", [name_of(iri)], [], [], "")


def _roles(visit: Visit) -> list[str]:
    """Those in which a thing stands to one of the kinds. The editors of a file are no subject of research."""
    views, snapshot, roles = visit.views, visit.snapshot, visit.views.model.asking.roles
    return [
        sparql_name(views, iri)
        for iri in dict.fromkeys((*roles, *views.model.wording, *views.terms))
        if among(iri, roles)
        and any(
            views.kind_of(list(map(str, snapshot.objects(thing, "rdf:type"))))
            for thing in islice(snapshot.subjects(iri, None), _SAMPLE)
        )
    ]


def _fact_steps(views: Views, kind: str, facts: list[Fact], start: PropertyPath = SELF) -> Iterator[_Step]:
    def after(first: PropertyPath, second: PropertyPath) -> PropertyPath:
        return second if first == SELF else first if second == SELF else PropertyPath("/", (first, second))

    for fact in facts:
        yield from _fact_steps(views, kind, fact.facts, after(start, fact.of))
        if fact.path and fact.path.last_step and fact.show in ("lines", "inline"):
            label = fact.label or views.wording(fact.path.last_step.iri)
            yield _Step(label, after(after(start, fact.of), fact.path), [kind])


def _steps(views: Views) -> dict[str, _Step]:
    """By the names that links give them. A single property needs no entry, since the graph tells of it."""
    found = [
        step
        for name, kind in views.kinds.items()
        for section in kind.sections.values()
        for step in _fact_steps(views, name, section.facts)
    ]
    found += [
        _Step(facet.label or name.replace("-", " "), facet.path, [kind])
        for name, facet in views.facets.items()
        # A facet that lumps a birth and a death together, or all roles, is no step that one could name.
        if facet.values in ("things", "text") or facet.path.operator != "|"
        for kind in views.facet_kinds(name)
    ]
    paths = {
        f"{step.kinds[0]}.{step.label}": step for step in found if step.path.parts and step.path.is_sparql
    }
    return paths | {
        name: _Step(step.label or name, step.path, step.kinds, step.hint)
        for name, step in views.model.asking.steps.items()
    }


def _hops(path: PropertyPath) -> list[PropertyPath]:
    return [hop for part in path.parts for hop in _hops(part)] if path.operator == "/" else [path]


def _possible_steps(visit: Visit) -> Iterator[tuple[str, dict[str, object]]]:
    name_of = partial(sparql_name, visit.views)
    for name, step in _steps(visit.views).items():
        possible = visit.served.pruned(step.path)
        if hops := [hop for hop in _hops(possible or SELF) if hop != SELF]:
            # Pruning may leave a '.' within brackets, which SPARQL lacks.
            hops = hops if all(hop.is_sparql for hop in hops) else _hops(step.path)
            written = [hop.as_sparql(name_of) for hop in hops]
            yield name, {"label": step.label, "hops": written, "kinds": step.kinds, "hint": step.hint}


def _model(visit: Visit) -> dict[str, object]:
    """Terms are written as SPARQL has them."""
    views, model = visit.views, visit.views.model
    name_of, dates, doubt = partial(sparql_name, views), model.dates, model.doubt
    own_titles = (iri for kind in views.kinds.values() for iri in kind.title)
    titles = [
        model.title,
        [iri for iri in (*own_titles, *model.untitled.texts) if iri not in model.title],
        [iri for kind in model.asking.kinds.values() for iri in kind.title],
    ]
    is_julian = dates.calendar and any(visit.snapshot.subjects(dates.calendar, ox.Literal(JULIAN)))
    claims = {key: _used(visit, [getattr(doubt, key)]) for key in ("about", "role", "value")}
    signs = _used(visit, [doubt.certainty, *doubt.wordings])
    return {
        "prefixes": views.prefixes,
        "words": {name_of(iri): word for iri in (*views.terms, *model.wording) if (word := views.label(iri))},
        # Pairs, since the page's JSON sorts its keys.
        "kinds": [(name, kind._asdict()) for name, kind in _kinds(visit)],
        "steps": list(_possible_steps(visit)),
        "wider": {narrower: wider for narrower, (wider, _) in views.subkinds.items()},
        "roles": _roles(visit),
        "hidden": list(map(name_of, model.asking.hidden)),
        "placeholders": list(map(name_of, model.placeholders)),
        "titles": [used for tier in titles if (used := _used(visit, tier))],
        "dates": {
            "earliest": dates.earliest and name_of(dates.earliest),
            "latest": dates.latest and name_of(dates.latest),
            "julian": f'{name_of(dates.calendar)} "{JULIAN}"' if is_julian else "",
            "pattern": DATE,
        },
        "doubt": {key: names[0] for key, names in claims.items()}
        | {
            "signs": signs,
            "certainty": _used(visit, [doubt.certainty]),
            "below": doubt.below,
            "words": doubt.words,
        }
        if signs and all(claims.values())
        else None,
    }


@router.get("/ask")
def builder(visit: Visiting) -> Response:
    return page(visit, "ask.html", model=visit.served.remember("asking", lambda: _model(visit)))


@router.get("/ask/namesakes")
def namesakes(visit: Visiting) -> Response:
    iris = [value for name, value in visit.request.fields if name == "iri"]
    if len(iris) > _MAX_IRIS:
        raise QueryError(f"Give at most {_MAX_IRIS} values of `iri` at once.")
    return JSONResponse({iri: " · ".join(distinction(visit, iri)) for iri in iris})
