"""The replacement characters in a file's statements, and the glyphs that they stand for."""

from collections.abc import Iterator

from teigraph.diagnostics.findings import Finding
from teigraph.mapping.run import Run
from teigraph.reading.glyphs import UNKNOWN, glyph_text, unknown_sign
from teigraph.reading.markup import Element


def garbled_lines(run: Run) -> list[tuple[str, int, int]]:
    """Each path and line with its number of them. Several statements may hold the same words."""
    document, counts = run.source.document, dict[tuple[str, int], int]()
    for said in run.output.statements.values():
        for pair in said:
            if UNKNOWN in pair[1]:
                _, line, _, path = said[pair]
                if not path or path in document.included:
                    place = (path or document.path, line)
                    counts[place] = max(counts.get(place, 0), pair[1].count(UNKNOWN))
    return [(*place, count) for place, count in counts.items()]


def unknown_glyphs(run: Run, unit: Element) -> Iterator[Finding]:
    for glyph in unit.iter("g"):
        if (
            (name := glyph.get("ref") or glyph.get("type"))
            and not len(glyph)
            and glyph_text(glyph, True) == UNKNOWN
        ):
            outcome = (
                "read as U+FFFD" if unknown_sign(glyph, True) == UNKNOWN else "left out of the edited words"
            )
            message = (
                f"The glyph '{name}' has no known text, so it is {outcome}. Declare it with a <mapping>."
            )
            file = f"{run.source.corpus.name}/{run.source.path_of(glyph)}"
            yield Finding("info", "unknown-glyph", file, glyph.sourceline or 0, message)
