"""The page of one resource: the sections that the views give its kind, or all its statements."""

from functools import partial
from typing import NamedTuple

import pyoxigraph as ox
from starlette.responses import RedirectResponse, Response

from teigraph.views.declared import Views
from teigraph.web.pages import facsimiles, going_to, special, texts
from teigraph.web.pages.downloads import downloads_of
from teigraph.web.pages.rendering import page
from teigraph.web.pages.sections import cells, column, sections_of
from teigraph.web.things import Text, Thing, ordered
from teigraph.web.visit import Visit


class Place(NamedTuple):
    text: str
    link: str
    """To that line in the corpus's repository; '' if there is none."""


def _place(visit: Visit, file: str, line: int) -> Place:
    holders = (corpus for corpus in visit.snapshot.corpora.values() if file.startswith(f"{corpus.name}/"))
    corpus = max(holders, key=lambda corpus: len(corpus.name), default=None)
    link = corpus.origin.link(file.removeprefix(f"{corpus.name}/"), line) if corpus else ""
    return Place(f"{file}, line {line}" if line else file, link)


def _schema_org(visit: Visit, thing: Thing) -> dict[str, object]:
    model = visit.views.model
    types = (name for name, path in model.schema_org.types.items() if thing.reaches(path))
    data: dict[str, object] = {
        "@context": "https://schema.org",
        "@id": thing.iri,
        "@type": next(types, visit.views.kind(thing.kind).schema_type),
        "name": thing.text,
        "alternateName": [name.text for name in thing.values(*model.other_names) if name.text != thing.text],
        "description": thing.summary,
        "sameAs": [other.iri for other in thing.things("owl:sameAs")],
    }
    for key, paths in model.schema_org.properties.items():
        data[key] = [
            {"@id": value.iri, "name": value.text} if value.iri else value.text
            for value in thing.reached(*paths)
        ]
    return {key: value for key, value in data.items() if value}


class Statements(NamedTuple):
    name: str
    label: str
    values: list[Thing | Text]
    doubts: dict[Thing | Text, bool]


def _leading(views: Views, things: list[Thing]) -> list[Thing]:
    """In the order of their kinds, so that a work comes before the persons whom its file names."""
    order = {kind: number for number, kind in enumerate(views.kinds)}
    return sorted(ordered(things), key=lambda thing: order.get(thing.kind, len(order)))


def _said(views: Views, thing: Thing) -> list[Statements]:
    return [
        Statements(
            views.compact(iri),
            views.wording(iri).capitalize(),
            thing.values(iri),
            thing.weighed_step(iri, False),
        )
        for iri in thing.said
    ]


def _pointed_at(views: Views, thing: Thing) -> list[Statements]:
    return [
        Statements(
            views.compact(iri), f"As {views.wording(iri)}", ordered(holders), thing.weighed_step(iri, True)
        )
        for iri, holders in thing.mentions.items()
    ]


def resource_page(
    visit: Visit, node: ox.NamedNode, formats: dict[str, str], fragments: list[str]
) -> Response:
    """`fragments` are the hash IRIs at its address."""
    thing = visit.things[node]
    if link := going_to.asked_passage_link(visit, thing):
        return RedirectResponse(link, 303)
    kind = visit.views.kind(thing.kind)
    return page(
        visit,
        "resource.html",
        thing=thing,
        sections=sections_of(visit, thing),
        tailored=bool(kind.sections) and not kind.all_statements,
        formats=formats,
        fragments=[visit.things[ox.NamedNode(iri)] for iri in fragments],
        places=[_place(visit, *place) for place in sorted(visit.snapshot.described_at(thing.iri).items())],
        schema_org=_schema_org(visit, thing),
        downloads=downloads_of(visit, thing),
        ordered=ordered,
        cells=cells,
        column=column,
        leading=partial(_leading, visit.views),
        said=partial(_said, visit.views, thing),
        pointed_at=partial(_pointed_at, visit.views, thing),
        texts=texts,
        facsimiles=facsimiles,
        special=special,
        going_to=going_to,
    )
