"""Invented images."""

import struct
import zlib


def svg(content='<circle cx="20" cy="20" r="18" fill="#3a8fb7"/>', attributes='viewBox="0 0 40 40"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {attributes}>\n{content}\n</svg>'


def png(width=8, height=8):
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress((b"\0" + b"\x3a\x8f\xb7" * width) * height))
    return b"\x89PNG\r\n\x1a\n" + header + pixels + chunk(b"IEND", b"")


def first_pixel(image):
    """The red, green and blue of a small PNG. No filter changes its first pixel."""
    data, rest = b"", image[8:]
    while rest:
        end = 8 + int.from_bytes(rest[:4])
        data, rest = data + rest[8:end] * (rest[4:8] == b"IDAT"), rest[end + 4 :]
    return zlib.decompress(data)[1:4]
