"""Pointers, and a node's place in its text."""

import posixpath
from bisect import bisect_left

from lxml import etree

from teigraph.mapping.functions.registry import function, local_function
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result, items, owner
from teigraph.reading.paginations import left_open
from teigraph.reading.parsing import Element
from teigraph.reading.pointers import Target, Unresolved, is_absolute


def is_address(run: Run, pointer: str) -> bool:
    """A prefix that only the mapping or the table of authorities declares stands for an IRI, too."""
    prefix, colon, _ = pointer.partition(":")
    return bool(colon) and (
        is_absolute(pointer) or prefix in run.prefixes or bool(run.authorities.recognise(pointer))
    )


def _follow(run: Run, node: Element, pointers: Result, quiet: bool) -> list[Target]:
    found = []
    for item in items(pointers):
        element = owner(item, node)
        for pointer in run.texts.pointers(item):
            if pointer != "#" and not (pointer.startswith("http") and "://" in pointer):
                quietly = quiet or is_address(run, pointer)
                if followed := run.source.resolver.follow(pointer, element, quietly):
                    found.append(followed)
                    found += [Target(followed.document, other, other) for other in followed.further]
    return found


def _elements(targets: list[Target]) -> Result:
    return list(dict.fromkeys(element for found in targets for element in (found.first, found.last)))


@local_function
def target(run: Run, node: Element, pointers: Result) -> Result:
    return _elements(_follow(run, node, pointers, False)) if pointers else []


@local_function
def find(run: Run, node: Element, pointers: Result) -> Result:
    return _elements(_follow(run, node, pointers, True)) if pointers else []


@local_function
def unresolved(run: Run, node: Element, pointers: Result) -> Result:
    """For each that reaches neither an element nor an outside IRI, the key by which it is known."""
    keys = []
    for item in items(pointers):
        element = owner(item, node)
        for pointer in run.texts.pointers(item):
            if not is_address(run, pointer):
                found = run.source.resolver.resolve(pointer, element)
                keys += [found.key] if isinstance(found, Unresolved) and found.key else []
    return keys


@local_function
def text_at(run: Run, node: Element, pointers: Result, until: Result = "") -> Result:
    ranges = [(found.first, found.last) for found in _follow(run, node, pointers, False)]
    if ranges and (ends := [end for end in items(until) if not isinstance(end, str)]):
        ranges = [(ranges[0][0], ends[-1])]
    return [text for first, last in ranges if (text := run.texts.between(first, last))]


@function
def ordinal(run: Run, node: Element, among: Result) -> Result:
    """The position of the context node in a list that a variable holds."""
    elements = items(among)
    key = ("ordinals", len(elements), *elements[:1], *elements[-1:])
    if key not in run.memo:
        run.memo[key] = {element: str(number) for number, element in enumerate(elements, 1)}
    return str(run.memo[key].get(node, ""))


def _words(value: object) -> list[str]:
    """Pointers count as the ids that they name."""
    return [word.removeprefix("#") for word in str(value).split()]


@function
def having(run: Run, node: Element, attributes: Result, values: Result) -> Result:
    """The elements whose attribute, in a list that a variable holds, shares a word with the values."""
    listed = items(attributes)
    if not listed or not values:
        return []
    key = ("having", len(listed), *((one, owner(one, node)) for one in (listed[0], listed[-1])))
    if key not in run.memo:
        index = run.memo[key] = dict[str, list[int]]()
        for number, attribute in enumerate(listed):
            for word in _words(attribute):
                index.setdefault(word, []).append(number)
    words = {word for value in items(values) for word in _words(value)}
    numbers = {number for word in words for number in run.memo[key].get(word, ())}
    return [owner(listed[number], node) for number in sorted(numbers)]


def _unended(names: dict[Element, list[str]]) -> set[Element]:
    series: dict[str, list[Element]] = {}
    for element, words in names.items():
        for word in words:
            series.setdefault(word, []).append(element)
    return {element for breaks in series.values() for element in left_open(breaks)}


@function
def last_before(run: Run, node: Element, among: Result, series: Result = "") -> Result:
    """What `preceding::…[1]` gives, in linear time. A milestone that opens the node counts too.

    `series` are attributes of the milestones. Each word in them is a series with a last one of its own.
    A page whose end is not marked holds only for the node that it opens.
    """
    elements = items(among)
    if not elements:
        return []
    key = ("last-before", node.tag, len(elements), elements[0], elements[-1], bool(series))
    if key not in run.memo:
        milestones = {owner(item, node) for item in elements}
        names = {owner(one, node): _words(one) for one in items(series)} if series else {}
        unended = _unended(names)
        latest: dict[str, Element] = {}
        run.memo[key] = before = {}
        for element in run.source.unit_of(node).iter(*{str(one.tag) for one in (node, *milestones)}):
            before[element] = latest
            if element in milestones:
                own = names.get(element) or [""]
                # A break with neither series nor number may be that of any.
                is_of_any = element not in names and not element.get("n")
                latest = ({} if is_of_any else latest) | dict.fromkeys(own, element)
                opened, earlier = element.getparent(), element.getprevious()
                # The breaks of several editions may open a node together.
                while earlier is not None and earlier.tag == element.tag and not (earlier.tail or "").strip():
                    earlier = earlier.getprevious()
                if (
                    opened is not None
                    and opened in before
                    and earlier is None
                    and not (opened.text or "").strip()
                ):
                    before[opened] = latest
                if element in unended:
                    latest = {name: last for name, last in latest.items() if name not in own}
    return list(dict.fromkeys(run.memo[key].get(node, {}).values()))


def _order(run: Run, root: Element) -> dict[Element, tuple[int, int]]:
    """For each element, when its start and its end come in the order of the document."""
    memo = run.memo_of(root)
    if ("order", root) not in memo:
        starts: dict[Element, int] = {}
        memo["order", root] = order = {}
        for number, (event, element) in enumerate(etree.iterwalk(root, events=("start", "end"))):
            if event == "start":
                starts[element] = number
            else:
                order[element] = (starts.pop(element), number)
    found: dict[Element, tuple[int, int]] = memo["order", root]
    return found


@function
def between(run: Run, node: Element, first: Result, last: Result, among: Result) -> Result:
    """Those of `among`, which is in document order, that overlap the stretch from `first` to `last`."""
    elements, ends = items(among), [owner(item, node) for item in (*items(first), *items(last))]
    if not elements or not ends:
        return []
    order = _order(run, run.source.unit_of(elements[0]))
    spans = [order[end] for end in ends if end in order]
    if not spans:
        return []
    start, end = min(span[0] for span in spans), max(span[1] for span in spans)
    index = bisect_left(elements, start, key=lambda element: order[element][1])
    return elements[index : bisect_left(elements, end, lo=index, key=lambda element: order[element][0])]


@function
def file_path(run: Run, node: Element) -> Result:
    return run.source.path_of(node)


@function
def file_name(run: Run, node: Element) -> Result:
    return posixpath.splitext(posixpath.basename(str(file_path(run, node))))[0]
