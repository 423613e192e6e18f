"""The names of calendars, and of their eras and months, as sources spell them."""

import re
from functools import lru_cache
from typing import NamedTuple

from teigraph.words.folding import fold, folded_words
from teigraph.words.lexicon import Words


class Calendar(NamedTuple):
    name: str
    omitted_years: int = 0
    """What to add to a year as written: the Hebrew minor era leaves out 5000."""
    from_october: bool = False
    """Whether month 1 is October, as with the Syriac months."""

    def full_year(self, written: int) -> int:
        """Raises ValueError if the year is written short and the calendar does not say so."""
        if self.name != "hebrew":
            return written + self.omitted_years
        if written >= 1000:
            return written
        if not self.omitted_years:
            raise ValueError("the year lacks its thousands")
        # 5860 is 2100 CE, so a higher number is of the millennium before.
        return written + self.omitted_years - (1000 if written > 860 else 0)


GREGORIAN = Calendar("gregorian")

# Patterns for folded names. The first that is found in a name counts.
_NAMES = {
    # Other calendars whose names hold one of those below.
    "": "nongregor|revisedjulian|julian(day|period)|yazd[aeiou]?[gj]|malikshah|oldpersian",
    "solar-hijri": "shamsi|[cs]h?emsi|khorshidi|jalali|solar.*(hi[jcg]|islam)|(hi[jcg]|islam).*solar|^sh$"
    "|^(?!.*(hi[jcg]|islam|lunar|[qk]am[ae]ri)).*(persian|iranian)",
    "gregorian": "gregor|miladi|newstyle|^(ad|ce)$",
    "hijri": "h[ie](?:[jcg]|dj|dsch)i?r|islam|muslim|[qk]am[ae]ri|^ah$",
    "rumi": "rumi|^mali|ottomanfiscal",
    "julian": "julian|julien|giulian|oldstyle",
    "seleucid": "seleu[ck]|annograecorum|^agr?$",
    "hebrew": "hebr[aeo]|jewish|judisch",
    "ethiopian": "[ea]thiop|etiop|am[ae]t[ae]m[ei]h[ei]?r[ae]t|^ec$",
    "coptic": "copt|kopt|diocletian|martyr",
}
# Hebrew, Byzantine and Ethiopian years of the world begin far apart.
_WORLD_ERA = "(?:am|annomundi)(?:abbrev.*|short|minor)?"

_FIRST, _SECOND = "(?:[ae][vw]+[ae]l[ie]?|ula)", "(?:ak?h[ai]r[ae]?h?|(?:s|th?)ani(?:y[ae]h?)?)"
_RABI, _JUMADA = "r[ae]b[iy][a-z]{0,4}?", "(?:c|d?j|g)[eu]ma[a-z]{1,6}?"
_DHU = "[zd]h?[iu][ae]?l?"
# What scribes add to the name of a Hijri month: the sacred, the blessed, and so on.
_EPITHET = (
    "(?: ?[aeiu]l| [iu])? ?"
    "(?:haram|[hk]+ayr|muazzam|muk[ae]rr[ae]m|mub[ae]r[ae]k|mur[ae][cj]+[ae]b|sh?[ae]rif[ae]?)$"
)
# The lexicon has the months as each language writes them. Transliterations are too many to be listed, so here
# is one pattern a month, for its folded name without spaces.
_LEVANTINE = """
    kanun[a-z]{0,3}(s|th)ani|kanunii sh?[ue]bat adh?ar nisan [ai]y+ar h[ae]?ziran t[ae]mm?uz ab (e|ey|ay|i)lul
    t[ei]sh?rin?([a-z]{0,3}[ae][vw]+[ae]l|i) t[ei]sh?rin?([a-z]{0,3}(s|th)ani|ii) kanun([a-z]{0,3}[ae][vw]+[ae]l|i)
"""
# Calendars not listed have the Western months, which the Levant calls by those names.
_TRANSLITERATED = {
    "hijri": f"""
        m[uo]harr?[ae]m s[ae]f[ae]r {_RABI}{_FIRST} {_RABI}{_SECOND} {_JUMADA}{_FIRST} {_JUMADA}{_SECOND}
        r[ae](c|d?j|g)[ae][bp] sh?a+ban ram[ae](z|dh?)an sh?[ae][vw]+al {_DHU}[kq][ai]+d[ae]?h?
        {_DHU}h[ie](c|d?j|g)+[ae]?h?
    """,
    "solar-hijri": """
        far[vw]ardin [ou]rdibe?i?h[ei]sht kh[ou]rdad tir a?m[ou]rdad shahri[vw]ar|s[ou]nb[ou]la m[ei]hr aban
        a(z|dh)ar d[ae][iy] bahman|dal[vw] [ei]sfand
    """,
    "hebrew": """
        niss?an i[yj]+ar si[vw]an tamm?u[zs] a[vbw] ell?ul tisc?hre?i (mar)?[ck]?hesc?h[vw]an kisle[vw]
        te[vbw]eth? sc?he?[vbw]at adar(i|rishon|aleph)? adar(ii|sheni|bet)|[vw]eadar
    """,
    "ethiopian": """
        m[ae]sk[ae]r[ae]m t[ei][qk][ei]?mt [hk]+[ei]dar ta[hk]+[ei]?sas t[ei]rr? y[ae]kk?atit m[ae]gg?abit
        miy?azi?y?a g[ei]nbot s[ae]nn?e haml[ei] n[ae]hass?e pag[uw]+[ae]?men?
    """,
    "coptic": "th?o[ou]?th? paopi hath[oy]r",
}


@lru_cache(maxsize=1 << 10)
def calendar_named(name: str) -> Calendar | None:
    """The calendar that a `@calendar` or `@datingMethod` value stands for."""
    key = fold(name)
    found = next((calendar for calendar, pattern in _NAMES.items() if re.search(pattern, key)), "")
    if found == "hebrew" and re.search("abbrev|short|minor", key):
        return Calendar(found, omitted_years=5000)
    if found == "ethiopian" and re.search("al[ae]m|world", key):
        return Calendar(found, omitted_years=-5500)
    return Calendar(found, from_october=found == "seleucid" and "syriacmonth" in key) if found else None


def calendar_described(description: str, words: Words) -> Calendar | None:
    """From the opening words of a calendarDesc entry, if they name one calendar and no second."""
    opening = re.split(r"[,;:(]|\.\s", description)[0]
    folded = folded_words(opening)
    if len(folded) > 12 or words.folded_pattern(r"\b\L<not-this-calendar>\b").search(" ".join(folded)):
        return None
    whole = calendar_named(opening)
    named = {calendar.name for word in folded if (calendar := calendar_named(word))}
    if whole and whole.name == "solar-hijri":
        named -= {"hijri"}
    # In a long opening, letters of neighbouring words may spell a name by chance.
    return whole if len(named) == 1 or (not named and len(folded) <= 6) else None


def is_world_era(name: str) -> bool:
    return re.fullmatch(_WORLD_ERA, fold(name)) is not None


def is_levantine_month(word: str) -> bool:
    return any(re.fullmatch(pattern, word) for pattern in _LEVANTINE.split())


def month_named(calendar: str, name: str, words: Words) -> int | None:
    """The number of the month, if the folded words are its name and nothing else."""
    if calendar == "hijri":
        # Without their space, Rabīʿ I and Rabīʿ II could not be told from other spellings of Rabīʿ.
        name = re.sub(" ii$", " sani", re.sub(" i$", " evvel", name))
        name = re.sub(_EPITHET, "", name)
    key = name.replace(" ", "")
    if listed := words.table(f"{calendar}-months" if calendar in _TRANSLITERATED else "months").get(key):
        return int(listed)
    patterns = _TRANSLITERATED.get(calendar, _LEVANTINE).split()
    return next((number for number, pattern in enumerate(patterns, 1) if re.fullmatch(pattern, key)), None)
