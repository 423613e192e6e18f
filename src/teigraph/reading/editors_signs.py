"""The edited reading with the signs that show what is the editor's. docs/text.md has them as a table."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager

from teigraph.reading.element_context import is_restored, says_lost
from teigraph.reading.glyphs import UNKNOWN, glyph_text, name_of
from teigraph.reading.inherited import language_of
from teigraph.reading.markup import Element
from teigraph.reading.spacing import GLUE
from teigraph.reading.stretches import NO_STRETCHES, Stretches
from teigraph.reading.text import GAP, Reader
from teigraph.words.lexicon import Lexicon

# Around the number of a line. Neither character can occur in XML.
_LINE, _NUMBERED = "\x0e", "\x0f"
_DOT, _UNDERLINE = "\u0323", "\u0332"
_LETTER = re.compile(r"[^\W_][\u0300-\u036f]*")
_EMPTY_SIGNS = re.compile(rf"(?:\[\]|⟨⟩|⟦⟧|\(\)|\{{\}}|⌜⌝|⸢⸣|«»|\\/)(?=-?{_LINE})")
_BETWEEN_RESTORED = re.compile(r"(?<![…—?])\] \[(?![…—])")
_MOST_CROSSES = 12


def _doubt(element: Element) -> str:
    return "?" if element.get("cert") == "low" else ""


def _reasons(element: Element) -> set[str]:
    return set(re.split(r"[\s-]+", element.get("reason", "").lower()))


class MarkingReader(Reader):
    """Puts brackets around what the editor has supplied."""

    def __init__(
        self,
        tagged_spaces: bool,
        lexicon: Lexicon,
        left_out: Collection[Element] = (),
        stretches: Stretches = NO_STRETCHES,
    ) -> None:
        super().__init__("edited", tagged_spaces, lexicon, left_out, (), stretches)
        self._open: list[tuple[str, str]] = []

    def read(self, element: Element) -> str:
        return super().read(element).replace("⟨ ", "⟨").replace(" ⟩", "⟩")

    @contextmanager
    def _within(self, opening: str, closing: str, doubt: str = "") -> Iterator[None]:
        start = len(self._parts)
        self._parts.append(opening)
        self._open.append((opening, closing))
        yield
        self._open.pop()
        if "".join(self._parts[start + 1 :]).strip():
            # A space at either end belongs outside the signs.
            first = self._parts[start + 1]
            self._parts[start : start + 2] = [" " * first[:1].isspace() + opening, first.lstrip()]
            last = self._parts.pop()
            self._parts += [last.rstrip(), doubt + closing + " " * last[-1:].isspace()]
        else:
            self._parts[start] = ""

    def _element(self, element: Element, name: str, in_token: bool) -> None:
        if name == "supplied":
            self._supplied(element, in_token)
        elif name == "gap" and ("[", "]") in self._open:
            self._parts.append("…")
        else:
            super()._element(element, name, in_token)

    def _supplied(self, element: Element, in_token: bool) -> None:
        opening, closing = "[]" if says_lost(element.get("reason", "")) else "⟨⟩"
        with self._within(opening, closing, _doubt(element)):
            self._body(element, in_token)


class LeidenReader(MarkingReader):
    """Gives an inscription or a papyrus in its own lines, with the signs of the Leiden conventions."""

    _below = ""

    def read(self, element: Element) -> str:
        """Each line that has a number begins with it and a tab."""
        self._unread -= {"del", "surplus"}
        text = _EMPTY_SIGNS.sub("", super().read(element)).replace("][", "")
        text = _BETWEEN_RESTORED.sub(" ", text)
        first, *others = re.sub(f"(?<=[-‐⸗¬])-(?={_LINE})", "", text).split(_LINE)
        lines = [first.strip()] if first.strip(" -") else []
        for line in others:
            number, _, words = line.partition(_NUMBERED)
            lines.append(f"{number}\t{words.strip()}" if number else words.strip())
        return "\n".join(filter(None, lines))

    def _text(self, text: str, in_token: bool) -> None:
        if self._below:
            text = _LETTER.sub(lambda letter: letter[0] + self._below, text)
        super()._text(text, in_token)

    @contextmanager
    def _marking_letters(self, mark: str) -> Iterator[None]:
        outer = self._below
        self._below += mark * (mark not in outer)
        yield
        self._below = outer

    def _element(self, element: Element, name: str, in_token: bool) -> None:
        if name == "lb":
            self._line(element, in_token)
        elif name == "gap":
            sign = _gap(element)
            self._parts.append(sign.strip("[]") if ("[", "]") in self._open else sign)
        elif name == "space":
            self._parts.append(" (vac.) ")
        elif name == "unclear" and not _is_transliterated(element):
            with self._marking_letters(_DOT):
                self._body(element, in_token)
        elif name == "del" and is_restored(element):
            self._body(element, in_token)
        elif signs := _signs(element, name):
            with self._within(signs[0], signs[1], _doubt(element)):
                self._body(element, in_token)
        elif name == "choice" and (written := element.find("{*}orig")) is not None:
            self._body(written, in_token)
        elif name in ("choice", "abbr") and (pair := _expanded_whole(element, name)):
            self._abbreviation(*pair, in_token)
        elif name == "g" and not len(element) and glyph_text(element, True) == UNKNOWN:
            called = name_of(element)
            self._parts.append(f"(({called.replace('_', ' ')}))" if called else UNKNOWN)
        else:
            super()._element(element, name, in_token)

    def _abbreviation(self, short: Element, full: Element, in_token: bool) -> None:
        self._left_out, self._singles_out = {*self._left_out, full}, True
        self._body(short, in_token)
        self._parts.append(" ")
        with self._within("(", ")", _doubt(full)):
            self._body(full, in_token)

    def _supplied(self, element: Element, in_token: bool) -> None:
        reasons, evidence = _reasons(element), element.get("evidence")
        is_known = evidence == "previouseditor" or (evidence == "parallel" and "undefined" in reasons)
        with self._marking_letters(_UNDERLINE * is_known):
            if is_known and "undefined" in reasons:
                self._body(element, in_token)
            elif "subaudible" in reasons:
                with self._within("(scil. ", ")", _doubt(element)):
                    self._body(element, in_token)
            else:
                super()._supplied(element, in_token)

    def _line(self, lb: Element, in_token: bool) -> None:
        """Brackets close at the end of a line, and open again on the next."""
        divides = lb.get("break") == "no" or (in_token and lb.get("break") != "yes")
        closing = "".join(signs[1] for signs in reversed(self._open))
        opening = "".join(signs[0] for signs in self._open)
        number = " ".join(lb.get("n", "").split())
        self._parts.append(f"{GLUE}{closing}{'-' * divides}{_LINE}{number}{_NUMBERED}{opening}{GLUE}")


def _signs(element: Element, name: str) -> str:
    if name == "add":
        return "«»" if element.get("place") == "overstrike" else "\\/"
    return {"ex": "()", "del": "⟦⟧", "surplus": "{}", "corr": "⌜⌝", "reg": "⌜⌝", "unclear": "⸢⸣"}.get(
        name, ""
    )


def _is_transliterated(element: Element) -> bool:
    """There a dot below makes another letter, as ṣ of s."""
    language, *subtags = language_of(element).lower().split("-")
    return "latn" in subtags and language not in ("la", "lat")


def _expanded_whole(element: Element, name: str) -> tuple[Element, Element] | None:
    """An abbreviation and its expansion, if that does not say which of its letters are the editor's."""
    short, full = element if name == "abbr" else element.find("{*}abbr"), element.find("{*}expan")
    if short is None or full is None or full.find(".//{*}ex") is not None:
        return None
    return short, full


def _gap(gap: Element) -> str:
    reasons, unit = _reasons(gap), gap.get("unit", "character").removesuffix("s")
    size = gap.get("quantity") or gap.get("extent", "")
    size = size if size[:1].isdecimal() else ""
    least, most = gap.get("atLeast"), gap.get("atMost")
    if size:
        size = "c. " * (gap.get("precision") == "low") + size
    elif least or most:
        size = f"{least}–{most}" if least and most else f"≥{least}" if least else f"≤{most}"
    if size and unit not in ("character", "char", "letter") and size[-1].isdecimal():
        size += f" {unit}" + "s" * (unit == "line" and size != "1")
    inside = f"…{size}…" if size else "— — —" if unit == "line" else "…"
    if "illegible" in reasons:
        is_few = size.isdecimal() and len(size) < 3 and 0 < int(size) <= _MOST_CROSSES
        return "+" * int(size) if is_few else f"+{inside}+"
    if "omitted" in reasons:
        return f"⟨{inside}⟩"
    if reasons & {"ellipsis", "editorial", "sampling"}:
        return f"({inside})"
    return GAP.replace("…", inside + _doubt(gap))
