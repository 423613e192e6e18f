"""Which children make up the words of a name or title, and which only say it again in another language."""

import unicodedata
from collections import defaultdict

from teigraph.reading import prose
from teigraph.reading.parsing import XML_LANG, Element

_IN_ONE_LANGUAGE = ("seg", "p", "altIdentifier")
# Each of these makes one statement, however many languages it uses.
_STATEMENTS = (
    *("origPlace", "origin", "provenance", "acquisition", "msIdentifier", "summary", "handNote"),
    *("birth", "death", "residence", "author", "editor", "pubPlace", "publisher", "correspAction", "org"),
)
_IMPRINT = ("pubPlace", "publisher", "distributor")
_KEEPERS = ("repository", "institution")


def by_language(element: Element) -> dict[str, list[Element]]:
    """Its children, if they say the same once in each language. Those without a language belong to all."""
    parts: dict[str, list[Element]] = defaultdict(list)
    for child in element.iterchildren("*"):
        if (language := child.get(XML_LANG)) and child.tag not in ("note", "foreign", "w"):
            parts[language].append(child)
    if len(parts) < 2 or prose.has_letters(prose.own_text(element)):
        return {}
    # An English forename and a German surname are one name.
    shared = set.intersection(*({child.tag for child in children} for children in parts.values()))
    return parts if shared else {}


def nested_persons(name: Element) -> list[Element]:
    """The names of others in a person's name, such as that of the father."""
    if name.tag not in ("persName", "rs"):
        return []
    own = prose.pointer_of(name)
    others = [child for child in name.iterchildren("persName") if prose.pointer_of(child) not in ("", own)]
    has_own_name = any(child.tag in ("name", "forename", "surname") for child in name) or (
        prose.own_text(name).strip()[:1].isupper()
    )
    return others if has_own_name else []


def no_part_of_words(element: Element) -> list[Element]:
    """Loci and nested persons. "John son of Peter" stays whole, since "John son of" is no name."""
    loci = [locus for locus in element.iterdescendants("locus", "locusGrp") if len(locus) or locus.text]
    if not (persons := nested_persons(element)):
        return loci
    words = [word for word in prose.own_text(element).split() if prose.has_letters(word)]
    stands_alone = all(word[0].isupper() for word in words) and element.find("w") is None
    return loci + persons if stands_alone else loci


def forms_in_all_languages(name: Element) -> list[Element]:
    """The elements that give this name once in each language, led by one with a pointer. Else nothing."""
    parent = name.getparent()
    if parent is None:
        return []
    holder = parent.getparent() if parent.tag in _IN_ONE_LANGUAGE and parent.get(XML_LANG) else parent
    if holder is parent and name.get(XML_LANG) is None:
        return []
    if holder is None or prose.has_letters(prose.own_text(holder)):
        return []
    if holder is parent:
        forms = [(form.get(XML_LANG), form) for form in holder.iterchildren(str(name.tag))]
    else:
        wrappers = holder.iterchildren(str(parent.tag))
        forms = [(w.get(XML_LANG), form) for w in wrappers for form in w.iterchildren(str(name.tag))]
    forms = [(language, form) for language, form in forms if _kind(form) == _kind(name)]
    languages, found = {language for language, _ in forms}, [form for _, form in forms]
    if len(found) < 2 or None in languages or len(languages) < len(found):
        return []
    if len({prose.pointer_of(form) for form in found} - {""}) > 1:
        return []
    is_one = holder.tag in _STATEMENTS and (holder is not parent or name.tag in (*prose.PLACES, *_KEEPERS))
    # Paris and London may be two places of publication, each in its own language.
    if is_one or (name.tag in _IMPRINT and len(set(map(_script, found))) > 1):
        return [
            form for _, form in sorted(forms, key=lambda one: (not prose.pointer_of(one[1]), one[0] != "en"))
        ]
    return []


def _kind(name: Element) -> tuple[str | None, ...]:
    return name.get("type"), name.get("role")


def _script(name: Element) -> str:
    letter = next(filter(str.isalpha, "".join(map(str, name.itertext()))), "a")
    return unicodedata.name(letter, "").partition(" ")[0]
