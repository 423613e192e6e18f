"""The pages of a source: the marks where they begin in a text, and what the viewer needs to show their images."""

import re
from typing import NamedTuple

from markupsafe import Markup

from teigraph.rdf.iris import is_web_address, short_hash
from teigraph.web.things import Thing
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


def _said(page: Thing, predicate: str) -> str:
    return str(found.text) if (found := page.first(predicate)) else ""


def _key(page: Thing) -> str:
    """By it the viewer knows the page of a mark."""
    return short_hash(page.iri)


def short_name(page: Thing) -> str:
    return " ".join(filter(None, (_said(page, "tg:pagination"), _said(page, "tg:n"))))


def page_mark(visit: Visit, page: Thing) -> Markup:
    """Where a page begins. Empty if the last mark of its pagination was this page's already."""
    shown, pagination = visit.facsimiles, _said(page, "tg:pagination")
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
