"""IRIs: minted, given by the source, or an authority's."""

from urllib.parse import quote

from teigraph.mapping.addresses import absolute, expanded
from teigraph.mapping.authorities import AuthorityId
from teigraph.mapping.functions.registry import function, local_function
from teigraph.mapping.functions.strings import constant, texts
from teigraph.mapping.joining import Joined, check_list, pointers_in
from teigraph.mapping.run import Run
from teigraph.mapping.values import Iri, Result, items, owner
from teigraph.rdf.iris import short_hash
from teigraph.reading.parsing import XML_ID, Element
from teigraph.system.located import Located
from teigraph.words import folding

# The attributes with which TEI and MEI say whose identifier a bare value is.
_HINTS = ("type", "subtype", "auth", "authority", "auth.uri", "authURI", "label", "ana")
_RECORDS = frozenset(("person", "personGrp", "org", "place", "entry", "msItem", "msDesc", "biblStruct"))


def iris(run: Run, node: Element, pointers: Result, rule: Located | None = None) -> list[tuple[str, Element]]:
    """`rule` is the place of the XPath."""
    found: list[tuple[str, Element]] = []
    for item in items(pointers):
        if type(item) is Iri:
            found.append((item, node))
            continue
        element = owner(item, node)
        if type(item) is Joined:
            listed, place = pointers_in(run, item, element), rule or item.place
            found += [(made, element) for one in listed if (made := absolute(run, one, element, place))]
            continue
        if rule and isinstance(item, str) and " " in item:
            check_list(run, item, element, rule)
        for pointer in run.texts.pointers(item):
            if whole := absolute(run, pointer, element, rule):
                found.append((whole, element))
    return found


@local_function
def iri(run: Run, node: Element, pointers: Result) -> Result:
    return [Iri(found) for found, _ in iris(run, node, pointers)]


@local_function
def escape(run: Run, node: Element, values: Result) -> Result:
    return [quote(text, safe="") for text in texts(run, values)]


@local_function
def mint(run: Run, node: Element, kind: Result, key: Result, *more: Result) -> Result:
    first = texts(run, key)
    if not first:
        return ""
    keys = [" ".join(first).replace("\u00a0", " ")]
    for other in more:
        keys.append(" ".join(texts(run, other)) if other else "")
    while not keys[-1]:
        keys.pop()
    return Iri(run.minter.in_corpus(constant(kind), keys))


@function
def here(run: Run, node: Element, key: Result = "") -> Result:
    """An IRI for this very element. Without an xml:id it follows from `key`, or else from the content."""
    minted: str | None = run.memo.get(("here", node))
    if minted is not None:
        return minted
    document = run.source.resolver.document_of(node)
    minted, tag = run.minter.file(document.path_of(node)), run.source.changes.tag_as_written(node)
    local_name = tag.rpartition("}")[2]
    if node is document.root or node in document.origins:
        # A file that is one person or one work is still not that person or work.
        minted += "" if tag in ("TEI", "teiCorpus") else f"/{quote(local_name)}"
    else:
        name = (node.get(XML_ID) or "").strip()
        if name and document.by_id(name, node) is node and document.by_id(name) is node:
            minted += "/" + (quote(name, safe="") if name.strip(".") else short_hash(name))
        elif name and document.origins and document.by_id(name, node) is node:
            minted += "/" + quote(name, safe="")
        else:
            content = " ".join(texts(run, key)) or _content(run, node)
            minted += f"/{quote(local_name)}~{short_hash(_scope(run, node) + name + content)}"
            twins = run.memo["twins", minted] = run.memo.get(("twins", minted), 0) + 1
            minted += f"-{twins}" if twins > 1 else ""
    minted = run.memo["here", node] = Iri(minted)
    return minted


def file_iri(run: Run, unit: Element) -> Result:
    """For a file's root, or for one TEI of a teiCorpus."""
    document = run.source.resolver.document_of(unit)
    return Iri(run.minter.file(document.path)) if unit is document.root else here(run, unit)


def _scope(run: Run, node: Element) -> str:
    """Keeps equal elements of different records apart, so that a new record renumbers none of them."""
    for ancestor in node.iterancestors():
        if (name := ancestor.get(XML_ID)) and ancestor.getparent() is not None:
            return name
        if run.source.changes.tag_as_written(ancestor) in _RECORDS:
            if ("scope", ancestor) not in run.memo:
                run.memo["scope", ancestor] = short_hash(_content(run, ancestor[0]))
            return str(run.memo["scope", ancestor])
    return ""


def _content(run: Run, node: Element) -> str:
    """The same however the file is indented or wrapped. A text of a teiCorpus goes by its header alone."""
    if node.tag in ("TEI", "teiCorpus") and (header := node.find("teiHeader")) is not None:
        node = header
    values = [
        value
        for element in node.iter()
        for _, value in sorted(run.source.changes.attributes_as_written(element))
    ]
    return "".join("".join((*node.itertext(), *values)).split())


@local_function
def spelled(run: Run, node: Element, kind: Result, spelling: Result) -> Result:
    keys = (folding.fold(text) for text in texts(run, spelling))
    return [run.minter.across_corpora(constant(kind), key) for key in keys if key]


def _authority_ids(run: Run, node: Element, kind: str, values: Result) -> list[AuthorityId]:
    found = []
    for item in items(values):
        element = owner(item, node)
        for pointer in run.texts.pointers(item):
            if pointer[0] == "#":
                continue
            hint = "" if "://" in pointer else " ".join(filter(None, map(element.get, _HINTS)))
            known = run.authorities.recognise(expanded(run, pointer, element), hint, kind)
            if known is None and hint:
                known = run.authorities.recognise(pointer, hint, kind)
            if known and known.fault:
                run.warnings.warn("invalid-authority-id", element, known.fault)
            elif known:
                found.append(known)
    return found


@local_function
def authority(run: Run, node: Element, kind: Result, values: Result) -> Result:
    return [known.iri for known in _authority_ids(run, node, constant(kind), values)] if values else []


@local_function
def by_authority(run: Run, node: Element, kind: Result, values: Result) -> Result:
    ids = _authority_ids(run, node, constant(kind), values) if values else []
    return run.minter.across_corpora(constant(kind), min(ids, key=lambda one: one.order).key) if ids else ""


@local_function
def own_iri(run: Run, node: Element, values: Result) -> Result:
    """The first IRI that is neither an authority's nor a mere web page."""
    for found, _ in iris(run, node, values):
        if not run.authorities.recognise(found) and not run.authorities.is_page(found):
            return Iri(found)
    return ""


@local_function
def pages(run: Run, node: Element, kind: Result, values: Result) -> Result:
    """The IRIs that are no sound authority ids."""
    if not values:
        return []
    known = (
        (found, run.authorities.recognise(found, "", constant(kind))) for found, _ in iris(run, node, values)
    )
    return [Iri(found) for found, authority_id in known if authority_id is None or authority_id.fault]
