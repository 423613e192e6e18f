"""Colours as #rrggbb, and their contrast as WCAG 2 defines it."""

import colorsys
import re

BLACK, WHITE = "#000000", "#ffffff"
READABLE = 4.5
"""The contrast that level AA asks of text."""


def checked_colour(text: str) -> str:
    """Raises ValueError with the remedy."""
    if not (text := text.strip()):
        return text
    if not re.fullmatch("#?([0-9a-fA-F]{3}){1,2}", text):
        raise ValueError('give # and three or six hexadecimal digits, as in "#1f4e79"')
    digits = text.removeprefix("#").lower()
    return "#" + (digits if len(digits) == 6 else "".join(digit * 2 for digit in digits))


def _channels(colour: str) -> list[float]:
    return [byte / 255 for byte in bytes.fromhex(colour[1:])]


def _colour(*channels: float) -> str:
    return "#" + bytes(round(channel * 255) for channel in channels).hex()


def _luminance(colour: str) -> float:
    red, green, blue = (
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in _channels(colour)
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def contrast(one: str, other: str) -> float:
    """From 1, for equal colours, to 21, for black and white."""
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def is_dark(colour: str) -> bool:
    return contrast(colour, WHITE) > contrast(colour, BLACK)


def mixed(one: str, other: str, share: float) -> str:
    """`share` is that of the other colour."""
    return _colour(*(a + (b - a) * share for a, b in zip(_channels(one), _channels(other), strict=True)))


def readable(colour: str, ground: str, wanted: float = READABLE) -> str:
    """The nearest colour of the same hue with that contrast. Failing that, black or white, which reach 4.5."""
    hue, lightness, saturation = colorsys.rgb_to_hls(*_channels(colour))
    end = 1 if is_dark(ground) else 0
    for step in range(101):
        nearby = _colour(*colorsys.hls_to_rgb(hue, lightness + (end - lightness) * step / 100, saturation))
        if contrast(nearby, ground) >= wanted:
            break
    return nearby
