"""What TEI's name elements say: how a person would write a name, and whether an element names one or several."""

import re
from collections.abc import Callable, Collection

from teigraph.reading.document import language_of
from teigraph.reading.parsing import XML_LANG, Element
from teigraph.reading.prose import has_letters, own_text, pointer_of
from teigraph.reading.wordings import nested_persons
from teigraph.words.lexicon import Words

# A question mark after a digit doubts a year in a heading, not the name.
_DOUBT = re.compile(r"(?<=[^\d\s?(\[])\s*(\?|\(\?\)|\[\?\])(?=[\])]?[.,;:\s]*$)")
_DOUBTED_YEAR = re.compile(r"(\d\s*[-–—]\s*\?+[)\]]?|\([^()]*\d[^()]*\))[.,;:\s]*$")
_PERHAPS = (
    r"(?i)^\L<perhaps>,? (?-i:(\L<by>|\L<at-a-place>) (?![a-z]))?(?=\w)"
    r"|\s*(, \L<perhaps>|[(\[]\L<perhaps>[)\]])$"
)
_CATALOGUE_PUNCTUATION = re.compile(r"[\s,;:/]+$")
_BRACKETED = re.compile(r"\[([^\[\]]+)\]\.?")
_WORD = re.compile(r"[^\W\d_]+")
_PART_ORDER = ("roleName", "forename", "nameLink", "surname", "genName", "addName")
_SURNAME_FIRST = ("hu", "hun", "ja", "jpn", "ko", "kor", "vi", "vie", "zh", "zho", "chi")
_NAMES = ("persName", "orgName", "name")
_ASCRIBING = r"(\L<attributed-how> )?\L<attributed-to>"
_ATTRIBUTED = (
    rf"(?i)^[(\[]?{_ASCRIBING} (?=\w)(?!\L<no-name> )|(?<=[\w.)]),? [(\[]?\L<attributed>\.?[)\]]?\.?$"
)
_OTHER_NAME = r"(?i)\b\L<also-named>\b|="
# Words before a name that leave it the name of the one who is meant; "a pupil of" does not.
_INTRODUCING = rf"(?i)(\L<perhaps>\b\s*)?(\L<done>\b\s*)?\L<by>?|\L<honorifics>|{_ASCRIBING}"


def is_doubted(name: str) -> bool:
    return "?" in name and _DOUBT.search(name) is not None and not _DOUBTED_YEAR.search(name)


def is_attributed(name: str, words: Words) -> bool:
    return words.pattern(_ATTRIBUTED).search(name) is not None


def plain_name(name: str, words: Words) -> str:
    """Without an editor's question mark, square brackets, "perhaps", "attributed to" and closing punctuation."""
    if " " in name:
        name = words.pattern(_ATTRIBUTED).sub("", words.pattern(_PERHAPS).sub("", name))
    while name and name[-1] in "?)].,;:/":
        plain = _CATALOGUE_PUNCTUATION.sub("", _DOUBT.sub("", name) if is_doubted(name) else name)
        if bracketed := _BRACKETED.fullmatch(plain):
            plain = bracketed[1].strip()
        if plain == name or not plain:
            break
        name = plain
    return name


def parts_in_spoken_order(name: Element, left_out: Collection[Element] = ()) -> list[Element]:
    """The parts of a name that gives nothing but parts, surname first; else nothing."""
    parts = [part for part in name if part not in left_out]
    tags = [part.tag for part in parts]
    if "surname" not in tags or "forename" not in tags or tags.index("surname") > tags.index("forename"):
        return []
    if own_text(name).strip() or language_of(name).partition("-")[0] in _SURNAME_FIRST:
        return []
    if any(tag not in _PART_ORDER and tag not in ("idno", "note") for tag in tags):
        return []
    return [part for tag in _PART_ORDER for part in parts if part.tag == tag]


def _are_parts(element: Element, names: list[Element]) -> bool:
    """EpiDoc writes each word of a person's name as a `name`."""
    if element.tag != "persName" or len(names) < 2 or has_letters(own_text(element)):
        return False
    return {(name.tag, name.get(XML_LANG), pointer_of(name)) for name in names} == {
        ("name", names[0].get(XML_LANG), "")
    }


def inner_names(element: Element, text: Callable[[Element], str], words: Words) -> list[Element]:
    """The names in an element such as `author` that name whom it stands for, and no one beside."""
    names = [child for child in element if child.tag in _NAMES and (text(child) or pointer_of(child))]
    if not names or nested_persons(element) or _are_parts(element, names):
        return []
    if element.tag in ("persName", "orgName", "rs"):
        is_conjunction = words.pattern(r"\L<conjunctions>").fullmatch
        return names if all(map(is_conjunction, _WORD.findall(own_text(element)))) else []
    earlier = [element.text, *(child.tail for child in reversed(list(names[0].itersiblings(preceding=True))))]
    before = " ".join(_WORD.findall(" ".join(filter(None, earlier)))).lower()
    return names if element.tag == "affiliation" or words.pattern(_INTRODUCING).fullmatch(before) else []


def are_several(element: Element, names: list[Element], words: Words) -> bool:
    """Whether the names in an element are those of several persons or bodies, and not forms of one name."""
    if len(names) < 2:
        return False
    ids = {pointer_of(name) for name in names}
    if len(ids - {""}) > 1:
        return True
    if words.pattern(_OTHER_NAME).search(own_text(element)):
        return False
    if "" not in ids or pointer_of(element) or element.find("idno") is not None:
        return False
    if all(name.tag == "persName" for name in names):
        forms = {(name.get(XML_LANG), name.get("type")) for name in names}
        return len(forms) == 1
    kinds = {(name.tag, name.get("role")) for name in names}
    languages = {name.get(XML_LANG) or name.get("full") for name in names}
    return len(kinds) > 1 or len(languages) < len(names)
