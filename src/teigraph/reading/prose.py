"""What stands in and around an element, seen through the markup that only wraps words."""

from collections.abc import Iterator

from teigraph.reading.parsing import XML_LANG, Element

WRAPPERS = frozenset(("seg", "s", "hi", "emph", "foreign", "supplied", "unclear", "add"))
PLACES = frozenset(("placeName", "geogName", "district", "settlement", "region", "country", "origPlace"))
PLACE_MARK = "§"


def own_text(element: Element) -> str:
    """Without that of its children."""
    return " ".join(text for text in (element.text, *(child.tail for child in element)) if text)


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def pointer_of(name: Element) -> str:
    return (name.get("key") or name.get("ref") or "").strip(" #")


def unwrapped(element: Element) -> Iterator[Element]:
    """Its children, with those of each wrapper in the wrapper's place."""
    for child in element.iterchildren("*"):
        if child.tag in WRAPPERS:
            yield from unwrapped(child)
        else:
            yield child


def _pieces(element: Element) -> Iterator[Element | str]:
    yield element.text or ""
    for child in element:
        if child.tag in WRAPPERS:
            yield from _pieces(child)
        elif isinstance(child.tag, str) and child.tag not in ("note", "lb", "pb"):
            yield child
        yield child.tail or ""


def beside(element: Element, before: bool) -> Iterator[Element | str]:
    """The texts and elements on one side of it, the nearest first. A wrapper with a language ends them."""
    if not before:
        yield element.tail or ""
    for sibling in element.itersiblings(preceding=before):
        if before:
            yield sibling.tail or ""
        if sibling.tag in WRAPPERS:
            yield from reversed([*_pieces(sibling)]) if before else _pieces(sibling)
        elif isinstance(sibling.tag, str) and sibling.tag not in ("note", "lb", "pb"):
            yield sibling
        if not before:
            yield sibling.tail or ""
    if (parent := element.getparent()) is not None:
        if before:
            yield parent.text or ""
        if parent.tag in WRAPPERS and not (parent.tag == "seg" and parent.get(XML_LANG)):
            yield from beside(parent, before)


def gap(element: Element, before: bool) -> tuple[str, Element | None]:
    """The text between it and its neighbour, and that neighbour."""
    texts: list[str] = []
    neighbour = None
    for piece in beside(element, before):
        if not isinstance(piece, str):
            neighbour = piece
            break
        texts.append(piece)
    return " ".join("".join(reversed(texts) if before else texts).split()), neighbour


def words_before(element: Element) -> str:
    """The prose that leads up to it, with a mark for each place and nothing for other elements."""
    pieces = [
        piece if isinstance(piece, str) else f" {PLACE_MARK} " if piece.tag in PLACES else " "
        for piece in beside(element, before=True)
    ]
    return " ".join("".join(reversed(pieces)).split())
