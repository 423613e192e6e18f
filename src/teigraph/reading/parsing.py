"""One file to a tree in which TEI elements have no namespace, whichever form the file gave them."""

import re
from collections.abc import Sequence
from pathlib import Path

from lxml import etree

from teigraph.reading.catalogs import Catalogs, Location
from teigraph.reading.corpus import Corpus
from teigraph.reading.decoding import decode
from teigraph.reading.entities import MISSING_MARK, EntityResolver
from teigraph.reading.iso_entities import iso_declarations
from teigraph.reading.markup import MEI, TEI, XML_BASE, XML_ID, XML_LANG, Element, Warn
from teigraph.reading.p4 import upgrade_p4
from teigraph.reading.problems import SourceError

__all__ = ["MEI", "TEI", "XML_BASE", "XML_ID", "XML_LANG", "Element", "Parser", "Warn"]

# Dropping the root's declaration before parsing is far cheaper than renaming every element after.
_ROOT_NAMESPACE = re.compile(rf"""(<(?:TEI|teiCorpus)(?=\s)[^<>]*?\s)xmlns\s*=\s*["']{re.escape(TEI)}["']""")
_FIRST_TAG = re.compile(r"<[^\W\d]")
_IDS = etree.XPath("descendant-or-self::*/@xml:id", smart_strings=False)
_NCNAME = re.compile(r"[^\W\d][\w.\-\u00b7\u0300-\u036f]*")
_PLAIN = etree.XMLParser(
    collect_ids=False, resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
)


class Parser:
    """Parses the files of one document."""

    def __init__(self, corpus: Corpus, warn: Warn, catalogs: Sequence[Path] = ()) -> None:
        self.corpus = corpus
        self.warn = warn
        self.catalogs = Catalogs(corpus, catalogs)
        self.entity_files: set[str] = set()
        """The files that came in as a DTD or an external entity."""
        self.parsed: set[Location] = set()
        self.read: dict[Location, bytes] = {}
        """The bytes of each file of XML or of included text, if the corpus is offered for download."""

    def bytes_of(self, location: Location) -> bytes:
        data = self.corpus.read(location)
        if self.corpus.with_downloads:
            self.read[location] = data
        return data

    def parse(self, location: Location) -> Element:
        path = str(location)
        self.parsed.add(location)
        text, mismatch = decode(self.bytes_of(location), path)
        if mismatch:
            self.warn("encoding-mismatch", path, 1, mismatch)
        if not text or text.isspace():
            raise SourceError("malformed", path, 1, "The file is empty. Restore its content, or remove it.")
        first = _FIRST_TAG.search(text)
        namespaced = _ROOT_NAMESPACE.match(text, first.start()) if first else None
        if namespaced:
            text = text[: namespaced.end(1)] + text[namespaced.end() :]
        root = self._with_entities(text, path) if "<!DOCTYPE" in text else _parse(text, _PLAIN, path)
        if TEI in text:
            for element in root.iter(f"{{{TEI}}}*"):
                element.tag = etree.QName(element).localname
        if not namespaced and root.tag in ("TEI.2", "teiCorpus.2", "TEI", "teiCorpus"):
            upgrade_p4(root)
        _check_ids(root, path, self.warn)
        return root

    def _with_entities(self, text: str, path: str) -> Element:
        resolver = EntityResolver(self.corpus, path, self.catalogs)
        stand_in = ""
        try:
            root = _parse_with_dtd(text, resolver, path)
        except SourceError as error:
            if error.code != "missing-entity-file":
                raise
            # The first declaration of an entity holds, so ISO's must leave out the edition's own.
            declared = _declared_entities(text, EntityResolver(self.corpus, path, self.catalogs), path)
            resolver = EntityResolver(self.corpus, path, self.catalogs, iso_declarations(declared))
            root = _parse_with_dtd(text, resolver, path)
            stand_in = ", with the ISO standard's characters for its entities"
        _refuse_lost_text(root, resolver, path)
        for url in resolver.missing:
            if url not in resolver.standard:
                message = f"The file was read without its DTD{stand_in}. {resolver.remedy(url)}"
                self.warn("missing-entity-file", path, 1, message)
        self.entity_files |= resolver.files
        etree.strip_tags(root, etree.ProcessingInstruction)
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


def _dtd_parser(resolver: EntityResolver, recover: bool = False) -> etree.XMLParser:
    parser = etree.XMLParser(
        collect_ids=False,
        resolve_entities=True,
        load_dtd=True,
        no_network=True,
        remove_comments=True,
        recover=recover,
    )
    parser.resolvers.add(resolver)
    return parser


def _parse_with_dtd(text: str, resolver: EntityResolver, path: str) -> Element:
    parser = _dtd_parser(resolver)
    try:
        root = _parse(text, parser, path)
        for entry in parser.error_log:
            if entry.type_name.endswith("UNDECLARED_ENTITY"):
                raise SourceError("undefined-entity", path, entry.line, f"{entry.message}. Declare it.")
    except SourceError as error:
        if error.code == "undefined-entity" and resolver.missing:
            url = min(resolver.missing, key=lambda url: url in resolver.standard)
            message = f"{str(error).partition('. ')[0]}. {resolver.remedy(url)}"
            raise SourceError("missing-entity-file", path, error.line, message) from None
        raise
    return root


def _declared_entities(text: str, resolver: EntityResolver, path: str) -> set[str]:
    root = _parse(text, _dtd_parser(resolver, recover=True), path)
    _refuse_lost_text(root, resolver, path)
    info = root.getroottree().docinfo
    dtds = [dtd for dtd in (info.internalDTD, info.externalDTD) if dtd is not None]
    return {entity.name for dtd in dtds for entity in dtd.entities() if entity.name}


def _refuse_lost_text(root: Element, resolver: EntityResolver, path: str) -> None:
    for mark in root.xpath(f".//processing-instruction('{MISSING_MARK}')") if resolver.missing else ():
        message = f"Part of the text is in another file. {resolver.remedy(resolver.missing[int(mark.text)])}"
        raise SourceError("missing-entity-file", path, mark.getparent().sourceline or 0, message)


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
