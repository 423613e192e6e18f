"""A logo, or an image in a text. Its content tells its format, whatever the file is called."""

import struct
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

import imagesize
from lxml import etree

from teigraph.diagnostics.findings import Finding
from teigraph.look.svg import inert_svg

_FORMATS = "is no SVG, PNG, JPEG or WebP image. Save it in one of these formats"


class UnusableFile(Exception):
    """Its message has the cause and the remedy, and continues a sentence that names the file."""


class Image(NamedTuple):
    data: bytes
    suffix: str
    is_square: bool
    findings: list[Finding]


def read_limited(path: Path, megabytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(megabytes * 1_000_000 + 1)
    except (OSError, ValueError) as error:
        raise UnusableFile(f"cannot be read ({getattr(error, 'strerror', error)}). Check the path") from None
    if len(data) > megabytes * 1_000_000:
        raise UnusableFile(f"is larger than {megabytes} MB. Save a smaller one")
    return data


def read_image(path: Path, megabytes: int) -> Image:
    """Raises UnusableFile."""
    data = read_limited(path, megabytes)
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        return _raster(data, "png", b"IEND" in data)
    if data.startswith(b"\xff\xd8\xff"):
        return _raster(data, "jpg", b"\xff\xd9" in data)
    if data.startswith(b"RIFF") and data[8:12] == b"WEBP":
        return _raster(data, "webp", len(data) >= int.from_bytes(data[4:8], "little") + 8)
    return _vector(data, path)


def _is_square(width: float, height: float) -> bool:
    return 0 < max(width, height) <= 1.5 * min(width, height)


def _raster(data: bytes, suffix: str, is_whole: bool) -> Image:
    try:
        width, height = imagesize.get(BytesIO(data))
    except (ValueError, struct.error):
        width = height = 0
    if not is_whole or min(width, height) <= 0:
        raise UnusableFile("is damaged or cut short. Save or copy it again")
    return Image(data, suffix, _is_square(width, height), [])


def _vector(data: bytes, path: Path) -> Image:
    try:
        drawing = inert_svg(data)
    except etree.XMLSyntaxError as error:
        if b"<svg" not in data.replace(b"\0", b""):
            raise UnusableFile(_FORMATS) from None
        raise UnusableFile(f"is not well-formed XML ({error.msg}). Mend it, or save it again") from None
    except ValueError:
        raise UnusableFile(_FORMATS) from None
    advice = "since an image may only draw. Check how it looks, and save it as plain SVG or as PNG."
    findings = [
        Finding(
            "warning", "site-file", str(path), line, f"The site shows this image without {what}, {advice}"
        )
        for line, what in dict.fromkeys(drawing.removed)
    ]
    return Image(drawing.data, "svg", _is_square(drawing.width, drawing.height), findings)
