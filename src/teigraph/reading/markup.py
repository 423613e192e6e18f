"""The names and types that all of reading shares."""

from collections.abc import Callable

from lxml import etree

Element = etree._Element
Warn = Callable[[str, str, int, str], None]
"""Takes a code, a path, a line and a message."""

TEI = "http://www.tei-c.org/ns/1.0"
MEI = "http://www.music-encoding.org/ns/mei"
XML = "http://www.w3.org/XML/1998/namespace"
XML_ID, XML_LANG, XML_BASE = (f"{{{XML}}}{name}" for name in ("id", "lang", "base"))
