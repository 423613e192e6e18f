"""Small files that people edit by hand: settings, mappings, shapes, queries, decisions."""

import codecs
import unicodedata
from pathlib import Path

from teigraph.diagnostics.errors import UsageError


def decode_text(data: bytes, name: str) -> str:
    """UTF-8, or UTF-16 with a byte-order mark, as NFC text with plain line ends."""
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise UsageError(f"{name}:{line}: this is not UTF-8 text. Save the file as UTF-8.") from None
    return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise UsageError(f"{path}: cannot be read ({error.strerror}). Check the path.") from None


def read_text_file(path: Path) -> str:
    return decode_text(read_bytes(path), str(path))
