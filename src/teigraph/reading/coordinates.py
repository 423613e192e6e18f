"""Coordinates that are written with degrees, minutes and the points of the compass."""

import re

_NUMBER = r"\d{1,3}(?:[.,]\d+)?"
_ANGLE = (
    rf"([-+−]?{_NUMBER})\s*[°º˚:]?"
    rf"(?:\s*(?<![\d.,])({_NUMBER})\s*['′’:]?(?:\s*(?<![\d.,])({_NUMBER})\s*(?:[\"″”]|''|′′|’’)?)?)?"
)
_BETWEEN = r"[\s,;/]*"
_LETTER_LAST = re.compile(rf"{_ANGLE}\s*([NSEWO]){_BETWEEN}{_ANGLE}\s*([NSEWO])\.?")
_LETTER_FIRST = re.compile(rf"([NSEWO])\s*{_ANGLE}{_BETWEEN}([NSEWO])\s*{_ANGLE}")
_SIGNED = rf"([-+−]?{_NUMBER})\s*[°º˚](?:\s*({_NUMBER})\s*['′’](?:\s*({_NUMBER})\s*(?:[\"″”]|''))?)?"
_NO_LETTER = re.compile(rf"{_SIGNED}{_BETWEEN}{_SIGNED}")


def decimal_degrees(text: str) -> tuple[str, str] | None:
    """The latitude and the longitude. An O gives none, being east in German and west in French."""
    if found := _LETTER_LAST.fullmatch(text):
        angles = {found[4]: found.group(1, 2, 3), found[8]: found.group(5, 6, 7)}
    elif found := _LETTER_FIRST.fullmatch(text):
        angles = {found[1]: found.group(2, 3, 4), found[5]: found.group(6, 7, 8)}
    elif found := _NO_LETTER.fullmatch(text):
        angles = {"N": found.group(1, 2, 3), "E": found.group(4, 5, 6)}
    else:
        return None
    latitude, longitude = _degrees(angles, "NS", 90), _degrees(angles, "EW", 180)
    return (latitude, longitude) if latitude and longitude else None


def _degrees(angles: dict[str, tuple[str, ...]], letters: str, limit: int) -> str:
    letter = next((letter for letter in letters if letter in angles), None)
    if letter is None:
        return ""
    degrees, minutes, seconds = (float((n or "0").lstrip("-+−").replace(",", ".")) for n in angles[letter])
    size = degrees + minutes / 60 + seconds / 3600
    if max(minutes, seconds) >= 60 or size > limit:
        return ""
    is_negative = letter == letters[1] or angles[letter][0][0] in "-−"
    return f"{-size if is_negative else size:.6f}"
