"""What the script of a text tells: which languages it cannot be in, and where one word must end."""

import re
from functools import lru_cache

_LATIN = "A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02af\u1d00-\u1dbf\u1e00-\u1eff\ua720-\ua7ff\ufb00-\ufb06"
_GREEK = "\u0370-\u03ff\u1f00-\u1fff"
_CYRILLIC = "\u0400-\u052f"
_HEBREW = "\u0591-\u05f2\ufb1d-\ufb4f"
_ARABIC = "\u0620-\u065f\u066e-\u06d3\u0750-\u077f\ufb50-\ufdff\ufe70-\ufefc"
_SYRIAC = "\u0710-\u074f"
_ETHIOPIC = "\u1200-\u135f"

# The scripts of a language besides the Latin one, into which any may be transcribed. A language that is not
# listed, such as Turkish, may be in any script.
_SCRIPTS = {
    "en eng enm de deu ger gmh fr fra fre frm it ita la lat es spa pt por ca cat nl nld dut da dan sv swe "
    "no nor nb nn is isl ice fi fin hu hun cs ces cze pl pol sl slv cy cym wel ga gle": "",
    "grc el ell gre": _GREEK,
    "ru rus uk ukr bg bul": _CYRILLIC,
    "he heb hbo yi yid": _HEBREW,
    "syr syc": _SYRIAC,
    "gez am amh": _ETHIOPIC,
    "ar ara fa fas per": _ARABIC + _HEBREW + _SYRIAC + _CYRILLIC,
}
_OF_LANGUAGE = {code: scripts for codes, scripts in _SCRIPTS.items() for code in codes.split()}
# Modifier letters and letterlike signs, such as ʿ and №, belong to no script.
_LETTER = re.compile(r"(?=[\u0370-\u1cff\u1f00-\u1fff\u2c80-\ud7ff\ufb1d-\ufefc])[^\W\d_]")

_CASELESS = f"[{_HEBREW}{_ARABIC}{_SYRIAC}{_ETHIOPIC}]"
_has_caseless = re.compile(_CASELESS).search
_has_latin = re.compile("[A-Za-z]").search
# One or two letters may be a Hebrew prefix or a Persian suffix, which are joined even to a foreign word.
_TOUCHING = re.compile(
    f"([{_LATIN}0-9\u0300-\u036f]{{2}}[.?)\\]]{{0,2}}[\u200e\u200f]?(?={_CASELESS}{{3}}|[{_HEBREW}]{{2}})"
    f"|{_CASELESS}{{3}}[\u200e\u200f]?(?=[{_LATIN}]{{2}}))"
)


@lru_cache(maxsize=1 << 10)
def _own_letter(tag: str) -> re.Pattern[str] | None:
    """Finds a letter that the language may have. None if it may have any."""
    language, *subtags = tag.lower().partition("-x-")[0].split("-")
    if named := [subtag for subtag in subtags if len(subtag) == 4 and subtag.isalpha()]:
        return re.compile(f"[{_LATIN}]") if named == ["latn"] else None
    return re.compile(f"[{_LATIN}{_OF_LANGUAGE[language]}]") if language in _OF_LANGUAGE else None


def can_be_in(text: str, tag: str) -> bool:
    """False only if the text has letters, and all are of scripts in which that language is not written."""
    own = _own_letter(tag)
    return own is None or own.search(text) is not None or _LETTER.search(text) is None


def with_scripts_parted(text: str) -> str:
    """With a space where a word in Latin letters touches one in Hebrew, Arabic, Syriac or Ethiopic letters."""
    return _TOUCHING.sub(r"\1 ", text) if _has_latin(text) and _has_caseless(text) else text
