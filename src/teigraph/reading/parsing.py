"""One file to a tree in which TEI elements have no namespace, whichever form the file gave them."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from lxml import etree

from teigraph.reading.corpus import Corpus
from teigraph.reading.decoding import decode
from teigraph.reading.entities import MISSING_MARK, EntityResolver
from teigraph.reading.problems import SourceError

Element = etree._Element
Warn = Callable[[str, str, int, str], None]
"""Takes a code, a path, a line and a message."""

TEI = "http://www.tei-c.org/ns/1.0"
MEI = "http://www.music-encoding.org/ns/mei"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
XML_BASE = "{http://www.w3.org/XML/1998/namespace}base"

# Dropping the root's declaration before parsing is far cheaper than renaming every element after.
_ROOT_NAMESPACE = re.compile(rf"""(<(?:TEI|teiCorpus)(?=\s)[^<>]*?\s)xmlns\s*=\s*["']{re.escape(TEI)}["']""")
_FIRST_TAG = re.compile(r"<[^\W\d]")
_IDS = etree.XPath("descendant-or-self::*/@xml:id", smart_strings=False)
_NCNAME = re.compile(r"[^\W\d][\w.\-\u00b7\u0300-\u036f]*")
_PLAIN = etree.XMLParser(
    collect_ids=False, resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
)


def parse(corpus: Corpus, path: str, warn: Warn, catalogs: Sequence[Path] = ()) -> Element:
    text, mismatch = decode(corpus.read(path), path)
    if mismatch:
        warn("encoding-mismatch", path, 1, mismatch)
    if not text or text.isspace():
        raise SourceError("malformed", path, 1, "The file is empty. Restore its content, or remove it.")
    first = _FIRST_TAG.search(text)
    namespaced = _ROOT_NAMESPACE.match(text, first.start()) if first else None
    if namespaced:
        text = text[: namespaced.end(1)] + text[namespaced.end() :]
    if "<!DOCTYPE" in text:
        root = _parse_with_entities(text, EntityResolver(corpus, path, catalogs), path, warn)
    else:
        root = _parse(text, _PLAIN, path)
    if TEI in text:
        for element in root.iter(f"{{{TEI}}}*"):
            element.tag = etree.QName(element).localname
    if not namespaced and root.tag in ("TEI.2", "teiCorpus.2", "TEI", "teiCorpus"):
        _upgrade_p4(root)
    _check_ids(root, path, warn)
    return root


def _parse(text: str, parser: etree.XMLParser, path: str) -> Element:
    try:
        return etree.fromstring(text.encode(), parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+$", "", error.msg or "").strip()
        code, message = "malformed", f"The XML is not well-formed: {cause}. Mend it at or before this line."
        if "depth" in cause.lower() and "entity" not in cause.lower():
            code, message = "too-deep", "Elements nest more than 256 deep. Look for missing end tags."
        elif re.search("amplification|entity.*(loop|depth)", cause, re.IGNORECASE):
            code = "entity-expansion"
            message = (
                "Entities expand without end, or to over five times the file's size. Write their text out."
            )
        elif re.search("XML_PARSE_HUGE|too long|huge text", cause):
            code, message = "too-large", "One text node or attribute is longer than 10 MB. Split it."
        elif re.search("Entity '.*' not defined", cause):
            code, message = "undefined-entity", f"{cause}. Declare it, or write the character itself."
        raise SourceError(code, path, error.lineno or 0, message) from None


def _parse_with_entities(text: str, resolver: EntityResolver, path: str, warn: Warn) -> Element:
    parser = etree.XMLParser(
        collect_ids=False, resolve_entities=True, load_dtd=True, no_network=True, remove_comments=True
    )
    parser.resolvers.add(resolver)
    try:
        root = _parse(text, parser, path)
        for entry in parser.error_log:
            if entry.type_name.endswith("UNDECLARED_ENTITY"):
                raise SourceError("undefined-entity", path, entry.line, f"{entry.message}. Declare it.")
    except SourceError as error:
        if error.code == "undefined-entity" and resolver.missing:
            message = f"{str(error).partition('. ')[0]}. {resolver.remedy(resolver.missing[0])}"
            raise SourceError("missing-entity-file", path, error.line, message) from None
        raise
    for mark in root.xpath(f".//processing-instruction('{MISSING_MARK}')"):
        message = f"Part of the text is in another file. {resolver.remedy(resolver.missing[int(mark.text)])}"
        raise SourceError("missing-entity-file", path, mark.getparent().sourceline or 0, message)
    for url in resolver.missing:
        warn("missing-entity-file", path, 1, f"The file was read without its DTD. {resolver.remedy(url)}")
    etree.strip_tags(root, etree.ProcessingInstruction)
    return root


def _upgrade_p4(root: Element) -> None:
    """Gives TEI P4's names and attributes their P5 form."""
    for element in list(root.iter("*")):
        tag = element.tag = str(element.tag).removesuffix(".2")
        renamed = {"id": XML_ID, "lang": XML_LANG, "sigil": XML_ID} | (
            {"value": "when"} if tag == "date" else {}
        )
        for old, new in renamed.items():
            if old in element.attrib and new not in element.attrib:
                element.set(new, element.attrib.pop(old))
        for pair in (("abbr", "expan"), ("sic", "corr"), ("orig", "reg")):
            other = pair[tag == pair[0]]
            if tag in pair and other in element.attrib:
                own = etree.Element(tag)
                own.text, element.text = element.text, None
                own.extend(element)
                element.tag = "choice"
                element.append(own)
                etree.SubElement(element, other).text = element.attrib.pop(other)


def _check_ids(root: Element, path: str, warn: Warn) -> None:
    try:
        ids = _IDS(root)
    except etree.XPathEvalError:  # libxml2 holds no more nodes in one result.
        raise SourceError("too-large", path, 0, "The file has over ten million elements. Split it.") from None
    if len(set(ids)) == len(ids) and all(map(_NCNAME.fullmatch, ids)):
        return
    seen: dict[str, int] = {}
    for element in root.xpath("descendant-or-self::*[@xml:id]"):
        name, line = element.get(XML_ID), element.sourceline or 0
        if name in seen:
            message = f"xml:id '{name}' was used on line {seen[name]}; pointers reach that one. Rename one."
            warn("repeated-id", path, line, message)
        elif not _NCNAME.fullmatch(name):
            message = f"xml:id '{name}' is no XML name. It works here, but other tools refuse it. Rename it."
            warn("invalid-id", path, line, message)
        seen.setdefault(name, line)
