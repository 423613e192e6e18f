"""The pages of a source: the marks where they begin in a text, and what the viewer needs to show their images."""

import math
import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import pyoxigraph as ox
from markupsafe import Markup

from teigraph.rdf import terms
from teigraph.rdf.iris import is_web_address, short_hash
from teigraph.views.paths import PropertyPath
from teigraph.web.pages.outlines import position
from teigraph.web.things import Text, Thing
from teigraph.web.visit import Visit

# Only such an origin can stand in a content security policy.
_ORIGIN = re.compile(r"https?://[a-z0-9][a-z0-9.-]*(?::\d{1,5})?(?=[/?#]|$)", re.IGNORECASE | re.ASCII)
# The Image API's {region}/{size}/{rotation}/{quality}.{format}, or its description of the image.
_IIIF = re.compile(
    r"([^?#]+)/(?:info\.json|(full|square|(?:pct:)?[\d.,]+)/[^/]+/!?[\d.]+/(?:default|native|color|gr[ae]y|bitonal)(?:\.\w+)?)"
)
_RASTER = re.compile(r"\.(?:jpe?g|png|gif|webp|avif)(?:[?#]|$)", re.IGNORECASE)
_NOT_FOR_BROWSERS = re.compile(r"\.(?:tiff?|jp2|pdf|djvu|x?html?|xml|json)(?:[?#]|$)", re.IGNORECASE)


class Image(NamedTuple):
    link: str
    """What a browser can open by itself."""
    origin: str
    """'' if the viewer cannot show it."""
    service: str
    """Its address in the IIIF Image API, if it has one."""


def image_at(address: str) -> Image:
    origin, iiif = _ORIGIN.match(address), _IIIF.fullmatch(address)
    if iiif and not iiif[2]:
        # Of the sizes, only "max" is valid in both version 2.1 and version 3.
        address = f"{iiif[1]}/full/max/0/default.jpg"
    # An address that cuts out a region means that region, and not the whole image.
    service = iiif[1] if iiif and iiif[2] in (None, "full") else ""
    can_be_shown = origin and (service or not _NOT_FOR_BROWSERS.search(address))
    return Image(address, origin[0].lower() if origin and can_be_shown else "", service)


def images_of(page: Thing) -> list[Image]:
    """The best first. An address that does not look like an image may be a library's own viewer."""
    addresses = (getattr(one, "value", "") for one in page.objects("tg:facsimile"))
    return sorted(
        map(image_at, filter(is_web_address, addresses)),
        key=lambda image: (
            not image.origin,
            not image.service,
            "thumb" in image.link.lower(),
            not _RASTER.search(image.link),
            image.link,
        ),
    )


def _key(page: Thing) -> str:
    """By it the viewer knows the page of a mark."""
    return short_hash(page.iri)


def short_name(page: Thing) -> str:
    return " ".join(filter(None, (page.text_of("tg:pagination"), page.text_of("tg:n"))))


def page_mark(visit: Visit, page: Thing) -> Markup:
    """Where a page begins. Empty if the last mark of its pagination was this page's already."""
    shown, pagination = visit.facsimiles, page.text_of("tg:pagination")
    if shown.current.get(pagination) == page:
        return Markup()
    shown.current[pagination], shown.marked[page] = page, None
    name = short_name(page)
    if images := images_of(page):
        return Markup(
            '<a class="mark page-mark aside" href="{}" rel="noopener noreferrer" data-page="{}" title="{}">'
            "<bdi>{}</bdi></a>"
        ).format(images[0].link, _key(page), page.text, name or "image")
    mark = Markup('<span class="mark page-mark aside" title="{}"><bdi>{}</bdi></span>')
    return mark.format(page.text, name) if name else Markup()


def opening_marks(visit: Visit, passage: Thing) -> Markup:
    """For the pages on which a passage starts, as far as the text has not reached them yet."""
    pages = sorted(passage.things("tg:page"), key=short_name)
    marks = Markup(" ").join(filter(None, [page_mark(visit, page) for page in pages]))
    return marks and Markup('<span class="folio">{}</span>').format(marks)


def is_page(value: Thing | Text) -> bool:
    return isinstance(value, Thing) and value.is_a("tg:Page")


def are_images(link: PropertyPath, values: Sequence[Thing | Text]) -> bool:
    """Whether a list of the views links pages to their images."""
    step = link.last_step
    return step is not None and step.iri == terms.expand("tg:facsimile") and all(map(is_page, values))


def _place(page: Thing) -> tuple[bool, str, int, str]:
    """One pagination after the other. Images that belong to none come last."""
    pagination = page.text_of("tg:pagination")
    return not pagination, pagination, position(page), page.iri


def _paginations(expression: Thing) -> list[list[ox.NamedNode]]:
    """Its pages that have an image. An opening gives way to its two pages."""
    pictured = filter(images_of, expression.pointing("tg:pageOf"))
    pages = sorted(
        (page for page in pictured if not any(map(is_page, page.pointing("dcterms:isPartOf")))), key=_place
    )
    return [
        [page.node for page in run] for _, run in groupby(pages, lambda page: page.text_of("tg:pagination"))
    ]


def _has_opening_mark(page: Thing) -> bool:
    return any(not (one.is_a("tg:Division") or one.is_a("tg:Heading")) for one in page.pointing("tg:page"))


def pages_beside_text(visit: Visit, expression: Thing, is_start: bool) -> list[Thing]:
    """Those that are marked so far, and those around them to which no other part of the text leads."""
    marked = {page.node for page in visit.facsimiles.marked}
    near: list[Thing] = []
    for nodes in visit.served.remember(("paginations", expression.iri), lambda: _paginations(expression)):
        if found := [number for number, node in enumerate(nodes) if node in marked]:
            start, end = found[0], found[-1] + 1
            while start and not _has_opening_mark(visit.things[nodes[start - 1]]):
                start -= 1
            while end < len(nodes) and not _has_opening_mark(visit.things[nodes[end]]):
                end += 1
            near += (visit.things[node] for node in nodes[start:end])
        elif is_start and not any(_has_opening_mark(visit.things[node]) for node in nodes):
            near += (visit.things[node] for node in nodes)
    return list(dict.fromkeys([*near, *filter(images_of, visit.facsimiles.marked)]))


def box_of(region: str) -> list[float]:
    """Left, top, right and bottom of a rectangle or polygon. Empty if the region is neither."""
    try:
        numbers = [float(number) for number in region.replace(",", " ").split()]
    except ValueError:
        return []
    across, down = numbers[::2], numbers[1::2]
    if len(across) != len(down) or len(down) < 2 or not all(map(math.isfinite, numbers)):
        return []
    box = [min(across), min(down), max(across), max(down)]
    return box if box[0] < box[2] and box[1] < box[3] else []


class Leaf(NamedTuple):
    """A page as the viewer gets it."""

    key: str
    name: str
    pagination: str
    images: list[Image]
    zone: list[float]
    """The part of the image that the page takes up, if not all."""
    surface: list[float]
    """The whole image in the zone's units; empty if those are pixels."""


def _leaf(page: Thing) -> Leaf:
    images = images_of(page)
    boxes: list[list[float]] = [[], []]
    for zone in page.things("tg:zone"):
        for surface in zone.things("dcterms:isPartOf"):
            # A zone's own image is cut to it already.
            if images_of(surface) == images:
                boxes = [box_of(one.text_of("tg:region")) for one in (zone, surface)]
    name = short_name(page) or f"image {position(page)}"
    return Leaf(_key(page), name, page.text_of("tg:pagination"), images, *boxes)


def offered(visit: Visit, pages: Sequence[Thing]) -> list[tuple[Thing, Leaf]]:
    """The policy of the web page will allow the hosts of these images, and no others."""
    leaves = [(page, _leaf(page)) for page in pages]
    visit.facsimiles.origins.update(
        image.origin for _, leaf in leaves for image in leaf.images if image.origin
    )
    return leaves
