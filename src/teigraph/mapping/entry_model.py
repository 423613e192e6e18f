"""What an entry of `normalise` may say, in a mapping or in the settings."""

import re
from typing import Annotated, Any

from pydantic import BeforeValidator, PlainValidator

from teigraph.mapping.blocks import Block, Word, validated
from teigraph.system.located import Located

OWN = "."
"""As a key of an action, the matched node itself: its name for `rename`, and its text for `set` and `replace`."""


def _new_names(value: Any) -> Any:
    return {value.with_text(OWN): value} if isinstance(value, Located) else value


def _pair(value: Any) -> Any:
    if not isinstance(value, list) or len(value) != 2:
        raise ValueError("expected a regular expression and what replaces it, as in ['^(\\d+)$', 'P$1']")
    return value


class Entry(Block):
    """Changes what `match` finds, before any rule sees it. The file itself stays as it is."""

    match: Word | None = None
    """The elements or attributes to change, as a pattern in XSLT."""
    rename: Annotated[
        dict[Word, Word], BeforeValidator(_new_names, json_schema_input_type=str | dict[str, str])
    ] = {}
    """A new name for what is matched, or new names for its attributes."""
    set: dict[Word, Word] = {}
    """For an attribute, or for `.` as the text, an XPath that gives its value."""
    replace: dict[Word, Annotated[list[Word], BeforeValidator(_pair)]] = {}
    """For an attribute, or for `.` as the text, a regular expression and what replaces each match."""
    split: Word | None = None
    """A regular expression at which an element that holds only text becomes several."""
    copy_to: Word | None = None
    """A path to where a copy belongs. What is missing of it is made. The copy gets the other changes."""
    unwrap: bool = False
    """Removes the element's tags, and keeps its content."""
    omit: bool = False
    """Removes what is matched, with its content."""
    prefix: dict[Word, Word] = {}
    """Prefixes for pointers and XML namespaces, each with the address for which it stands."""

    model_config = Block.model_config | {"alias_generator": lambda name: name.removesuffix("_to")}

    @property
    def place(self) -> Located:
        return self.match or next(iter(self.prefix))

    def check(self, place: Located) -> None:
        """Raises UsageError if its keys do not go together. `place` is where it stands."""
        changes = self.rename or self.set or self.replace or self.split
        acts = changes or self.copy_to or self.unwrap or self.omit
        if self.prefix and (self.match or acts):
            raise place.error(
                "`prefix` holds for the whole file. Give it an entry of its own, without `match`."
            )
        if not self.prefix and not self.match:
            raise place.error('this entry has no `match`. Add one, such as "persName[@n]".')
        if not self.prefix and not acts:
            raise place.error(
                "this entry does nothing. Add rename, set, replace, split, copy, unwrap or omit."
            )
        if self.omit and self.unwrap:
            raise place.error("`omit` drops the content, and `unwrap` keeps it. Choose one.")
        if (self.omit or self.unwrap) and changes and not self.copy_to:
            raise place.error("this entry changes an element that it also removes. Write two entries.")
        for key in (*self.rename, *self.set, *self.replace):
            if key != OWN and not key.startswith("@"):
                raise key.error(
                    f"'{key}' is no attribute. Write '@{key}', or '.' for the matched element itself."
                )
        for pattern, replacement in self.replace.values():
            _check_replacement(pattern, replacement)
        if self.split:
            _check_replacement(self.split, Located())
        for name, address in self.prefix.items():
            if not re.fullmatch(r"[A-Za-z][\w.-]*", name) or not re.fullmatch(r"\S+", address):
                raise name.error(
                    "a prefix is a word without a colon, and its address has no spaces. Mend it."
                )


def entries_of(listed: Any, place: Located) -> list[Entry]:
    """Raises UsageError. `place` serves for an entry without a word of its own."""
    entries = []
    for data in listed:
        first = next(iter(data), place) if isinstance(data, dict | list) else data
        here = first if isinstance(first, Located) else place
        entries.append(validated(Entry, data, here.with_text("normalise"), "conventions"))
        entries[-1].check(here)
    return entries


def _entries(value: Any) -> list[Entry]:
    if value is not None and not (isinstance(value, list) and all(isinstance(e, dict) and e for e in value)):
        raise ValueError("expected a list of entries, each such as {match: persName, rename: {'@n': '@key'}}")
    return entries_of(value or (), Located())


Entries = Annotated[list[Entry], PlainValidator(_entries, json_schema_input_type=list[Entry] | None)]


def _check_replacement(pattern: Located, replacement: Located) -> None:
    try:
        groups = re.compile(pattern).groups
    except re.error as error:
        raise pattern.error(f"'{pattern}' is no regular expression: {error}. Mend it.") from None
    for number in re.findall(r"\$(\d)", replacement):
        if int(number) > groups:
            raise replacement.error(
                f"'{pattern}' has no group for ${number}. Put that part in round brackets."
            )
    if re.search(r"\\\d", replacement):
        raise replacement.error(
            f"'{replacement}' has a backslash before a number. Write $1 for the first group."
        )
