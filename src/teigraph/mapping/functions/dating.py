"""The parts of the date that the context element gives."""

from functools import partial

from teigraph.mapping.functions.registry import local_function
from teigraph.mapping.functions.strings import constant
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result
from teigraph.mapping.words import words_for
from teigraph.past.dates import former_span
from teigraph.reading.calendar_names import Calendar, calendar_described, calendar_named, is_world_era
from teigraph.reading.dates import DATE_ATTRIBUTES, DURATIONS, Span, read_span
from teigraph.reading.parsing import Element

# Hebrew, Yiddish, Judeo-Arabic, Judeo-Persian and Ladino.
_JEWISH_LANGUAGES = frozenset(("he", "heb", "hbo", "yi", "yid", "jrb", "jpr", "lad"))


def _calendar_at(run: Run, node: Element, pointer: str) -> Calendar | None:
    """By the pointer's own name, or else by the entry of calendarDesc at which it points."""
    named = calendar_named(pointer.rpartition("#")[2]) or calendar_named(pointer)
    # An entry called "hijri" may yet describe the solar calendar.
    if named and named.name != "hijri":
        return named
    described = None
    target = run.source.resolver.follow(pointer, node, quiet=True)
    if target and target.first.tag == "calendar":
        entry = target.first
        descriptions = (*map(run.texts.of, entry[:1]), entry.get("target", "").rpartition("/")[2])
        words = words_for(run, entry, entry[0] if len(entry) else entry)
        described = next(filter(None, (calendar_described(text, words) for text in descriptions)), None)
    if named:
        return described if described and described.name == "solar-hijri" else named
    if described is None and is_world_era(pointer) and _describes_jewish_text(run, node):
        return calendar_named(f"hebrew {pointer}")
    return described


def _describes_jewish_text(run: Run, node: Element) -> bool:
    """Only then is a bare "AM" known to be the Hebrew year of the world, and not the Byzantine one."""
    unit = run.source.unit_of(node)
    if ("jewish", unit) not in run.memo:
        languages = {text.get("mainLang", "").partition("-")[0] for text in unit.iter("textLang")}
        run.memo["jewish", unit] = not languages.isdisjoint(_JEWISH_LANGUAGES)
    return bool(run.memo["jewish", unit])


def _span(run: Run, node: Element) -> Span:
    span: Span | None = run.memo.get(("span", node))
    if span is None:
        lookup, words = partial(_calendar_at, run, node), words_for(run, node, node)
        span = run.memo["span", node] = read_span(node, run.texts.of(node), lookup, words)
        if run.coverage:
            run.coverage.touch(node, (*DATE_ATTRIBUTES, "calendar", "datingMethod"))
            run.coverage.touch(node, DURATIONS if "/" in span.written else ())
    for code, message in span.problems:
        run.warnings.warn(code, node, message)
    return span


@local_function
def earliest(run: Run, node: Element) -> Result:
    return _span(run, node).earliest


@local_function
def latest(run: Run, node: Element) -> Result:
    return _span(run, node).latest


@local_function
def recurring(run: Run, node: Element) -> Result:
    return _span(run, node).recurring


@local_function
def calendar(run: Run, node: Element) -> Result:
    return _span(run, node).calendar


@local_function
def date_attributes(run: Run, node: Element) -> Result:
    return _span(run, node).written if DATE_ATTRIBUTES.intersection(node.keys()) else ""


@local_function
def date_in_words(run: Run, node: Element) -> Result:
    return _span(run, node).in_words if DATE_ATTRIBUTES.intersection(node.keys()) else ""


@local_function
def former_date(run: Run, node: Element, part: Result) -> Result:
    """What earliest(), latest() or calendar() gave in the first release, for a rule's `formerly`."""
    span: Span | None = run.memo.get(("former span", node))
    if span is None:
        span = run.memo["former span", node] = former_span(node, run.texts.of(node))
    return {"earliest": span.earliest, "latest": span.latest, "calendar": span.calendar}.get(
        constant(part), ""
    )
