"""Pointers, and a node's place in its text."""

import posixpath

from teigraph.mapping.functions.registry import function
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result, items, owner
from teigraph.reading.parsing import Element
from teigraph.reading.pointers import Target
from teigraph.reading.text import Reader


def _follow(run: Run, node: Element, pointers: Result, quiet: bool) -> list[Target]:
    found = []
    for item in items(pointers):
        element = owner(item, node)
        for pointer in run.pointers(item):
            if pointer[0] == "#" or not (pointer.startswith("http") and "://" in pointer):
                run.looked_outside = True
                # A prefix that only the mapping declares stands for an IRI, too.
                known = pointer.partition(":")[0] in run.prefixes and ":" in pointer
                if followed := run.resolver.follow(pointer, element, quiet or known):
                    found.append(followed)
    return found


def _elements(targets: list[Target]) -> Result:
    return list(dict.fromkeys(element for found in targets for element in (found.first, found.last)))


@function
def target(run: Run, node: Element, pointers: Result) -> Result:
    return _elements(_follow(run, node, pointers, False)) if pointers else []


@function
def find(run: Run, node: Element, pointers: Result) -> Result:
    return _elements(_follow(run, node, pointers, True)) if pointers else []


@function
def text_at(run: Run, node: Element, pointers: Result) -> Result:
    passages = []
    for document, first, last in _follow(run, node, pointers, False):
        reader = Reader("edited", document.tags_spaces(first))
        passages.append(reader.read(first) if first is last else reader.read_range(first, last))
    return [passage for passage in passages if passage]


@function
def ordinal(run: Run, node: Element, among: Result) -> Result:
    """The position of the context node in a list that a variable holds."""
    elements = items(among)
    key = ("ordinals", len(elements), *elements[:1], *elements[-1:])
    if key not in run.memo:
        run.memo[key] = {element: str(number) for number, element in enumerate(elements, 1)}
    return str(run.memo[key].get(node, ""))


@function
def last_before(run: Run, node: Element, among: Result) -> Result:
    """What `preceding::…[1]` gives, in linear time. A milestone that opens the node counts too."""
    elements = items(among)
    if not elements:
        return []
    key = ("last-before", node.tag, len(elements), elements[0], elements[-1])
    if key not in run.memo:
        milestones = {owner(item, node) for item in elements}
        latest: list[Element] = []
        run.memo[key] = before = {}
        for element in run.unit_of(node).iter(*{str(one.tag) for one in (node, *milestones)}):
            before[element] = latest
            if element in milestones:
                latest = [element]
                parent = element.getparent()
                if (
                    parent is not None
                    and parent in before
                    and parent[0] is element
                    and not (parent.text or "").strip()
                ):
                    before[parent] = latest
    return list(run.memo[key].get(node, ()))


@function
def file_path(run: Run, node: Element) -> Result:
    run.looked_outside = True
    return run.path_of(node)


@function
def file_name(run: Run, node: Element) -> Result:
    return posixpath.splitext(posixpath.basename(str(file_path(run, node))))[0]
