"""The pages of a work's text. Many parameters lead to each on a server, and here just one file may."""

from collections.abc import Mapping
from typing import NamedTuple

from teigraph.web.pages.outlines import Outline
from teigraph.web.pages.texts import Place, outlines_of, witnesses_in
from teigraph.web.site import Served
from teigraph.web.things import Thing

READER_FIELDS = frozenset(("text", "view", "reading", "lines", "part", "at"))


class _Text(NamedTuple):
    parameter: str
    """The one that turns its pages."""
    page_of: Mapping[str, int]


class ReaderPages:
    def __init__(self, served: Served, work: Thing) -> None:
        def entry(outline: Outline, parameter: str) -> tuple[str, _Text]:
            return outline.expression.value, _Text(parameter, outline.page_of)

        # A project's views may have taken the reader from the page.
        sections = served.views.kind(work.kind).sections.values()
        is_read = any(section.special == "reader" and work.reaches(section.when) for section in sections)
        texts, beside = outlines_of(served, work) if is_read else ([], [])
        self._texts = dict(entry(text, "lines" if text.is_verse else "part") for text in texts)
        self._witnesses = {one.expression.value: one for one in witnesses_in(served, work) if texts}
        self._beside = dict(entry(text, f"part-{number}") for number, text in enumerate(beside, 1))

    def has(self, place: Place) -> bool:
        text = self._texts.get(place.expression) or self._beside.get(place.expression)
        return text is not None and place.anchor in text.page_of and not place.anchor.endswith("-0")

    def fields_for(self, asked: Mapping[str, str]) -> dict[str, str]:
        """The fewest parameters that give the same page."""
        fields = {key: asked[key] for key in ("view", "reading", "lines", "part") if key in asked}
        expression = asked.get("text", "")
        if witness := self._witnesses.get(expression):
            # Elsewhere its text is the edited one.
            if int(asked.get("lines") or asked.get("part") or 1) in witness.pages:
                return fields | {"text": expression}
            expression = witness.outline.expression.value
        if expression in self._texts and expression != next(iter(self._texts)):
            fields["text"] = expression
        text = self._texts.get(expression) or self._beside.get(expression)
        if text and (number := text.page_of.get(asked.get("at", ""), 1)) > 1:
            fields[text.parameter] = str(number)
        return fields
