"""The edited and the diplomatic reading of any element. docs/text.md has the rules as a table."""

import re
from collections.abc import Collection
from typing import Literal, NamedTuple

from teigraph.reading import element_context as context
from teigraph.reading import element_kinds as kinds
from teigraph.reading import spacing
from teigraph.reading.element_kinds import name_of
from teigraph.reading.empty_pointers import cited_book, stand_in
from teigraph.reading.glyphs import UNKNOWN, find_id, forget_ids, glyph_text, unknown_sign
from teigraph.reading.markup import Element
from teigraph.reading.spacing import squeezed
from teigraph.reading.stretches import NO_STRETCHES, Stretches, stretches_in
from teigraph.words.lexicon import Lexicon, bundled_lexicon

__all__ = ["Reader", "Reading", "read_text", "spaces_are_tagged", "squeezed"]

Reading = Literal["edited", "diplomatic"]
GAP = "[…]"
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def read_text(element: Element, reading: Reading = "edited") -> str:
    """The text of a TEI element, with or without its namespace, as its editor or its scribe has it."""
    forget_ids()  # The caller may have changed the tree since the last call.
    root = element.getroottree().getroot()
    reader = Reader(reading, spaces_are_tagged(root), bundled_lexicon(), stretches=stretches_in(root))
    return reader.read(element)


def spaces_are_tagged(root: Element) -> bool:
    """Whether a text marks its spaces with `c`, so that mere indentation between tokens is none."""
    return any(map(_is_space, root.iter("{*}c")))


def _is_space(c: Element) -> bool:
    """An empty `c` with a rendition or reference stands for some other sign."""
    if len(c):
        return False
    if text := c.text:
        return text.isspace()
    signs = " ".join(c.get(name, "") for name in ("rendition", "rend", "ref", "type")).lower()
    return not signs.strip() or re.search("space|blank", signs) is not None


def _id_in(pointer: str | None) -> str:
    return (pointer or "").strip().removeprefix("#")


class Extent(NamedTuple):
    """Which of a reader's parts an element gave."""

    element: Element
    start: int
    end: int
    following: int
    """The number of the first extent that is not inside this one."""


class Reader:
    """Reads once. It keeps its parts and their extents, from which offsets.py places the markup in the words."""

    def __init__(
        self,
        reading: Reading,
        tagged_spaces: bool,
        lexicon: Lexicon,
        left_out: Collection[Element] = (),
        separators: Collection[Element] = (),
        stretches: Stretches = NO_STRETCHES,
    ) -> None:
        self._reading = reading
        self._unread = kinds.LEFT_OUT[reading]
        self._singles_out = False
        """Whether any element is treated otherwise than its name says."""
        self._tagged_spaces = tagged_spaces
        self._lexicon = lexicon
        self._left_out = left_out
        self._separators = separators
        self._stretches = stretches
        self._struck_until = 0
        """The part that closes the last struck-out words."""
        self._parts: list[str] = []
        self._extents: list[tuple[Element, int, int, int]] = []
        self._bounds: dict[Element, tuple[int, int]] = {}
        self._moved: dict[Element, Element] = {}
        self._copying: list[Element] = []

    @property
    def parts(self) -> list[str]:
        return self._parts

    def extents(self) -> list[Extent]:
        """In the order of the document, from the element that was read. One that is left out has no parts."""
        return list(map(Extent._make, self._extents))

    def parts_of(self, element: Element) -> tuple[int, int]:
        """What stands in markup that was left out has the place of that markup."""
        self._bounds = self._bounds or {one: (start, end) for one, start, end, _ in reversed(self._extents)}
        return next(self._bounds[one] for one in (element, *element.iterancestors()) if one in self._bounds)

    def read(self, element: Element) -> str:
        self._start(element)
        return spacing.finished(self._parts, self._reading == "edited", element, self._lexicon)

    def read_range(self, first: Element, last: Element) -> str:
        """From the start of one element to the end of another, both inside the one that was read."""
        start, end = self.parts_of(first)[0], self.parts_of(last)[1]
        return spacing.finished(self._parts[start:end], self._reading == "edited", first, self._lexicon)

    def _start(self, element: Element) -> None:
        if self._tagged_spaces:
            self._tagged_spaces = next(element.iter("{*}w", "{*}c", "{*}pc"), None) is not None
        if self._reading == "edited":
            for transpose in element.iter("{*}transpose"):
                wanted = [find_id(_id_in(ptr.get("target")), element) for ptr in transpose]
                order = [target for target in wanted if target is not None]
                self._moved |= dict(zip((e for e in element.iter() if e in order), order, strict=False))
        self._singles_out = bool(self._left_out or self._separators or self._moved)
        name = name_of(element)
        if name not in kinds.PASSAGES:
            self._stretches = NO_STRETCHES
        self._extents.append((element, 0, 0, 0))
        if (
            name in self._unread
            or name in ("del", "locus")
            or (name in kinds.POINTERS and not element.get("copyOf"))
        ):
            self._content(element, False)  # Asked for by name, a note or a deletion has its text.
        else:
            self._element(element, name, False)
        self._extents[0] = (element, 0, len(self._parts), len(self._extents))

    def _run(self, text: str, element: Element, is_tail: bool, in_token: bool) -> None:
        if not self._stretches or not (starts := self._stretches.get((element, is_tail))):
            self._text(text, in_token)
            return
        first = len(self._parts)
        if not context.strikes(starts):
            self._text(text, in_token)
        elif "del" not in self._unread:
            self._struck(text, in_token)
        self._extents += [(start, first, len(self._parts), 0) for start in starts]

    def _struck(self, text: str, in_token: bool) -> None:
        """Its brackets go on from the last ones, if only spaces lie between."""
        parts, words = self._parts, text.strip(kinds.BLANK)
        before, _, after = text.partition(words) if words else (text, "", "")
        self._text(before, in_token)
        if words:
            if self._struck_until and spacing.is_blank("".join(parts[self._struck_until + 1 :])):
                parts[self._struck_until] = ""
            else:
                parts.append("⟦")
            self._text(words, in_token)
            self._struck_until = len(parts)
            parts.append("⟧")
            self._text(after, in_token)

    def _text(self, text: str, in_token: bool) -> None:
        if in_token:
            self._parts.append(text.strip(kinds.BLANK))
        elif not self._tagged_spaces or text.strip(kinds.BLANK):
            self._parts.append(text)

    def _content(self, element: Element, in_token: bool, own_text: bool = True) -> None:
        parts, extents = self._parts, self._extents
        if own_text and (text := element.text):
            self._run(text, element, False, in_token)
        may_part = not in_token and not self._tagged_spaces
        after_word = False
        are_words = may_part and len(element) > 2 and not element.text and context.is_row_of_words(element)
        for child in element[:]:
            name = name_of(child)
            if may_part and name not in kinds.NEVER:
                is_word = name not in kinds.WITHIN_WORDS or (
                    name == "seg" and context.is_field(child, element)
                )
                is_word = is_word or (are_words and name == "w")
                if is_word and after_word:
                    parts.append(spacing.SEAM)
                after_word = is_word and bool(child.text or len(child) or after_word)
            if self._singles_out or name in self._unread:
                self._child(self._moved.get(child, child), in_token)
            else:
                number, start = len(extents), len(parts)
                extents.append(extents[0])
                self._element(child, name, in_token)
                extents[number] = (child, start, len(parts), len(extents))
            if own_text and (text := child.tail):
                self._run(text, child, True, in_token)
                after_word = False

    def _child(self, element: Element, in_token: bool) -> None:
        name = name_of(element)
        number, start = len(self._extents), len(self._parts)
        self._extents.append(self._extents[0])
        if element in self._separators:
            self._parts.append(spacing.SOFT_SPACE)
        if name == "certainty" and context.shows_doubt(element, self._extents[0][0]):
            self._parts += [spacing.SPACE, "(?)", spacing.SOFT_SPACE]
        elif element in self._left_out or name in ("certainty", "precision"):
            self._parts.append(spacing.LEFT_OUT)
        elif name == "del" and self._reading == "edited" and context.is_restored(element):
            self._content(element, in_token)
        elif name not in self._unread:
            self._element(element, name, in_token)
        elif name == "supplied" and context.says_lost(element.get("reason", "")):
            self._parts.append("" if "".join(self._parts[-3:]).endswith(GAP) else GAP)
        elif name == "supplied" and context.is_half_a_word(element):
            self._parts.append(GAP)  # Or the line break would join the words around it.
        elif name == "supplied" and " " in (element.text or "").strip():
            # No scribe leaves out the end of one word with the start of the next.
            is_torn = self._parts and self._parts[-1][-1:].isalpha() and (element.tail or " ")[0].isalpha()
            self._parts.append(GAP if is_torn else spacing.SOFT_SPACE)
        self._extents[number] = (element, start, len(self._parts), len(self._extents))

    def _element(self, element: Element, name: str, in_token: bool) -> None:
        parts = self._parts
        if name in kinds.BREAKS:
            joins = element.get("break") == "no" or (in_token and element.get("break") != "yes")
            joins = joins or (bool(parts) and context.is_other_editions_in_word(element, parts[-1]))
            may_divide = name != "milestone" and element.get("break") != "yes"
            parts.append(spacing.JOINING_BREAK if joins else spacing.BREAK if may_divide else spacing.SPACE)
        elif name in kinds.TOKENS:
            self._token(element)
        elif self._stretches and name in ("c", "g", "gap") and self._is_struck_out(element):
            pass
        elif name == "c":
            own = (element.text or "").strip(kinds.BLANK)
            parts.append(" " if _is_space(element) else own or ("" if len(element) else UNKNOWN))
            if len(element):
                self._content(element, True, own_text=False)
        elif name in ("choice", "app"):
            chosen = self._alternative(element) if name == "choice" else context.lemma(element)
            if chosen is not None:
                self._child(chosen, in_token)
        elif name == "gap":
            parts.append(GAP)
        elif name == "hi" and parts and parts[-1][-1:].isdigit() and context.is_raised_number(element):
            parts.append((element.text or "").translate(_RAISED))  # "73¹" is not 731.
        elif name == "abbr" and self._reading == "edited" and (full := element.find("{*}expan")) is not None:
            self._body(full, in_token)
        elif name == "space" or (name == "pause" and not in_token):
            parts.append(" ")
        elif name == "del":
            parts.append("⟦")
            self._content(element, in_token)
            parts.append("⟧")
        elif name == "g" and not len(element):
            self._glyph(element, in_token)
        elif name in kinds.BLOCKS or (
            name in kinds.WHOLE_WORDS and (name in kinds.NAME_PARTS or not in_token)
        ):
            space = spacing.SPACE if name in kinds.BLOCKS else spacing.SOFT_SPACE
            parts.append(space)
            self._body(element, in_token)
            parts.append(space)
        elif name == "locus" and context.stands_for_its_leaves(element):
            ends = dict.fromkeys(filter(None, (element.get("from"), element.get("to"))))
            parts.append("–".join(ends) or ", ".join(element.get("target", "").replace("#", "").split()))
        elif (
            name in kinds.POINTERS
            and context.is_empty(element)
            and (sign := stand_in(element, self._lexicon))
        ):
            parts.append(sign)
        elif name == "bibl" and element is not self._extents[0][0] and (sign := cited_book(element)):
            parts += [sign, spacing.SOFT_SPACE]
            self._content(element, in_token, own_text=False)
        elif name in kinds.NO_OWN_TEXT or (name == "ruby" and element.find("{*}rb") is not None):
            self._content(element, in_token, own_text=False)
        else:
            self._body(element, in_token)

    def _is_struck_out(self, element: Element) -> bool:
        return "del" in self._unread and context.strikes(self._stretches.get((element, False), ()))

    def _body(self, element: Element, in_token: bool) -> None:
        if len(element):
            self._content(element, in_token)
        elif text := element.text:
            self._run(text, element, False, in_token)
        elif pointer := element.get("copyOf"):
            original = find_id(_id_in(pointer), element)
            # The cap ends loops, and copies of copies that would multiply.
            if original is not None and len(self._copying) < 4 and original not in self._copying:
                self._copying.append(original)
                self._body(original, in_token)
                self._copying.pop()

    def _token(self, element: Element) -> None:
        join = element.get("join")
        if join in ("left", "both"):
            self._parts.append(spacing.GLUE)
        self._body(element, True)
        text = "" if self._tagged_spaces or len(element) else element.text or ""
        if text[-1:] == " " and "\n" not in text and text[0] != " ":
            self._parts.append(" ")  # Some corpora keep the space after a word inside its token.
        if element.get("force") in ("strong", "inter"):
            self._parts.append(spacing.KEPT)
        if join in ("right", "both"):
            self._parts.append(spacing.GLUE)

    def _alternative(self, choice: Element) -> Element | None:
        options = [child for child in choice if name_of(child) not in kinds.NEVER]
        edited = self._reading == "edited"
        for option in options:
            # An empty `reg` or `corr` removes something; an empty `expan` is only not filled in.
            is_blank = name_of(option) == "expan" and not option.text and not len(option)
            if name_of(option) in kinds.PREFERRED[self._reading] and not is_blank:
                return option
        for option in options:
            if re.search("expan|regul|correct" if edited else "abbrev|orig", option.get("ana", "").lower()):
                return option
        other = kinds.PREFERRED["diplomatic" if edited else "edited"]
        options = [
            o for o in options if name_of(o) not in other and (name_of(o) != "expan" or not edited)
        ] or options
        if not options:
            return None
        # Of two tokens or segments the first is the scribe's; of two uncertain readings, the likelier.
        return options[-1 if edited and name_of(options[0]) in ("w", "seg") else 0]

    def _glyph(self, glyph: Element, in_token: bool) -> None:
        text = glyph_text(glyph, self._reading == "edited")
        if text is None:
            self._content(glyph, in_token)
        else:
            self._parts.append(unknown_sign(glyph, self._reading == "edited") if text == UNKNOWN else text)
