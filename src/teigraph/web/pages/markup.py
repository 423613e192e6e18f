"""A value as HTML. Pages show so many that macros would take most of their time."""

from collections.abc import Iterable
from html import escape

from markupsafe import Markup

from teigraph.iris import is_web_address
from teigraph.web.pages.things import Text, Thing
from teigraph.web.visit import Visit


def _words(text: str, language: str) -> str:
    return (
        f'<bdi lang="{escape(language)}">{escape(text)}</bdi>' if language else f"<bdi>{escape(text)}</bdi>"
    )


def _address(iri: str, text: str) -> str:
    if is_web_address(iri):
        return f'<a class="address" href="{escape(iri)}" rel="noopener">{escape(text or iri)}</a>'
    return f'<span class="address">{escape(text or iri)}</span>'


def _shown(visit: Visit, value: Thing | Text) -> str:
    if isinstance(value, Thing):
        if value.is_elsewhere:
            return _address(value.iri, value.text)
        if value.is_wording:
            return _words(value.text, value.language)
    if not value.iri or not visit.leads_on(value.iri):
        return _words(value.text, value.language)
    return f'<a href="{escape(visit.link(value.iri))}">{_words(value.text, value.language)}</a>'


class Values:
    """Templates have it as `markup`."""

    def __init__(self, visit: Visit) -> None:
        self._visit = visit

    @staticmethod
    def words(value: Thing | Text, length: int = 0) -> Markup:
        """With a length, a longer text is cut."""
        text = value.text if not length or len(value.text) <= length else value.text[: length - 1] + "…"
        return Markup(_words(text, value.language))

    @staticmethod
    def address(iri: str, text: str = "") -> Markup:
        """A link to another site."""
        return Markup(_address(iri, text))

    def show(self, value: Thing | Text) -> Markup:
        """With a link, where one leads anywhere."""
        return Markup(_shown(self._visit, value))

    def joined(self, values: Iterable[Thing | Text]) -> Markup:
        return Markup("; ".join([_shown(self._visit, value) for value in values]))
