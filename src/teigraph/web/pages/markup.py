"""A value as HTML. Pages show so many that macros would take most of their time."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from teigraph.rdf.iris import is_web_address
from teigraph.views.paths import PropertyPath
from teigraph.web.pages.namesakes import told_apart, unsaid
from teigraph.web.things import Text, Thing, ordered, shortened
from teigraph.web.visit import Visit


def _words(text: str, language: str) -> str:
    return (
        f'<bdi lang="{escape(language)}">{escape(text)}</bdi>' if language else f"<bdi>{escape(text)}</bdi>"
    )


def _address(iri: str, text: str) -> str:
    if is_web_address(iri):
        return f'<a class="address" href="{escape(iri)}" rel="noopener">{escape(text or iri)}</a>'
    return f'<span class="address">{escape(text or iri)}</span>'


def _aside(text: str) -> str:
    return text and f' <span class="aside">{escape(text)}</span>'


Doubts = Mapping[Thing | Text, bool] | None
"""For each value, whether it is in doubt."""


def _doubt(value: Thing | Text, doubts: Doubts) -> str:
    return _aside("(uncertain)") if doubts and doubts.get(value) else ""


class Heading(NamedTuple):
    anchor: str
    text: str
    items: int


class Values:
    """Templates have it as `markup`."""

    def __init__(self, visit: Visit) -> None:
        self._visit = visit
        self._apart: dict[Thing, list[str]] = {}
        self._subject: list[Thing] = []
        self.headings: list[Heading] = []
        """Those that the page has so far."""

    def about(self, thing: Thing) -> str:
        """The page is that of this thing, so a link to a namesake must not seem to lead to itself."""
        self._subject = [thing]
        return ""

    def expect(self, values: Sequence[Thing | Text]) -> str:
        """These will stand together, so `show` must tell namesakes among them apart."""
        rivals = [
            thing
            for thing in self._subject
            if any(
                isinstance(one, Thing) and one.text == thing.text and one.kind == thing.kind for one in values
            )
        ]
        if rivals or len(values) > 1:
            self._apart |= told_apart(self._visit, [*values, *rivals])
        return ""

    def _authority(self, iri: str) -> str:
        """As in "GND 123"; '' if the IRI is no authority's."""
        for name, form in self._visit.snapshot.manifest.authorities.items():
            start, _, end = form.partition("{id}")
            if iri.startswith(start) and iri.endswith(end):
                return f"{name.upper() if len(name) < 6 else name.capitalize()} {iri[len(start) :].removesuffix(end)}"
        return ""

    def _shown(self, value: Thing | Text, said: str = "", link: str = "") -> str:
        """`said` stands beside it anyway."""
        words, visit = _words(value.text, value.language), self._visit
        if isinstance(value, Thing):
            if value.is_elsewhere:
                return _address(value.iri, self._authority(value.iri) or value.text)
            if value.is_wording:
                return words
        if value.iri and visit.links.leads_on(value.iri):
            words = f'<a href="{escape(link or visit.links.link(value.iri))}">{words}</a>'
        apart = self._apart.get(value, ()) if isinstance(value, Thing) else ()
        return words + _aside(" · ".join(filter(None, (said, *unsaid(apart, said)))))

    @staticmethod
    def words(value: Thing | Text, length: int = 0) -> Markup:
        """With a length, a longer text is cut."""
        text = shortened(value.text, length) if length else value.text
        return Markup(_words(text, value.language))

    @staticmethod
    def address(iri: str, text: str = "") -> Markup:
        """A link to another site."""
        return Markup(_address(iri, text))

    def show(self, value: Thing | Text, link: str = "", doubts: Doubts = None) -> Markup:
        """With its own link, where that leads anywhere, or with the given one."""
        return Markup(self._shown(value, link=link) + _doubt(value, doubts))

    def joined(self, values: Sequence[Thing | Text], doubts: Doubts = None) -> Markup:
        self.expect(values)
        return Markup("; ".join(self._shown(value) + _doubt(value, doubts) for value in values))

    def items(
        self,
        values: Sequence[Thing | Text],
        summaries: bool = False,
        aside: PropertyPath | None = None,
        doubts: Doubts = None,
    ) -> Markup:
        """The items of a list."""
        self.expect(values)
        items = []
        for value in values:
            summary = beside = ""
            if isinstance(value, Thing):
                is_news = summaries and all(value.summary != thing.text for thing in self._subject)
                summary = value.summary if is_news else ""
                if aside:
                    weighed = value.weighed(aside)
                    beside = f' <span class="aside">{self.joined(ordered(weighed), weighed)}</span>'
            items.append(f"<li>{self._shown(value, summary)}{_doubt(value, doubts)}{beside}</li>")
        return Markup("".join(items))

    def heading(self, text: str, count: int = 0, anchor: str = "") -> Markup:
        """Of a section. The page's table of contents lists it."""
        if not text:
            return Markup()
        anchor = anchor or f"section-{len(self.headings) + 1}"
        self.headings.append(Heading(anchor, text, count))
        return Markup(f'<h2 id="{escape(anchor)}">{escape(text)}{_aside(f"{count:,}" if count else "")}</h2>')
