"""The names of calendars, and of their eras and months, as sources spell them."""

import re
from typing import NamedTuple

from teigraph.words.folding import fold, folded_words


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

# Patterns for the folded words, with single spaces, that mark a year as one of the calendar.
ERAS = {
    "gregorian": "a ?d|c ?e|n chr|ap j c|d ?c|m|miladi",
    "julian": "a ?d|c ?e|n chr|o ?s",
    "hijri": "(?:a ?)?h|h ?q|hi[jc]r[ia]h?|ه|هجري",
    "solar-hijri": "s ?h|h ?sh?|a ?p|a ?h ?s|shamsi|(?:ه )?ش",
    "rumi": "(?:a ?)?r|rumi|mali",
    "seleucid": "a ?gr?|greeks",
    "hebrew": "a ?m",
    "ethiopian": "e ?c|a ?m",
    "coptic": "a ?m",
}

_FIRST, _SECOND = "(?:[ae][vw]+[ae]l[ie]?|ula)", "(?:ak?h[ai]r[ae]?h?|(?:s|th?)ani(?:y[ae]h?)?)"
_RABI, _JUMADA = "r[ae]b[iy][a-z]{0,4}?", "(?:c|d?j|g)[eu]ma[a-z]{1,6}?"
_DHU = "[zd]h?[iu][ae]?l?"
# What scribes add to the name of a Hijri month: the sacred, the blessed, and so on.
_EPITHET = (
    "(?: ?[aeiu]l| [iu])? ?"
    "(?:haram|[hk]+ayr|muazzam|muk[ae]rr[ae]m|mub[ae]r[ae]k|mur[ae][cj]+[ae]b|sh?[ae]rif[ae]?)$"
)
_WESTERN = """
    jan(uary|uar|vier|ner)?|gennaio|enero|ocak|(kanun[a-z]{0,3}(s|th)ani|kanunii|ikincikanun)
    feb(ruary|ruar|braio|rero)?|fevrier|sh?[ue]bat mar(ch|z|s|zo|t)?|adh?ar apr(il|ile)?|avril|abril|nisan
    ma[iy]|maggio|mayo|mayis|[ai]y+ar jun[ei]?|juin|giugno|junio|h[ae]?ziran jul[iy]?|juillet|luglio|julio|t[ae]mm?uz
    aug(ust)?|aout|agosto|agustos|ab sept?(ember|embre|iembre)?|settembre|(e|ey|ay|i)lul
    o[ck]t(ober|obre|ubre)?|ottobre|ekim|t[ei]sh?rin?([a-z]{0,3}[ae][vw]+[ae]l|i)|birincitesrin
    nov(ember|embre|iembre)?|kasim|t[ei]sh?rin?([a-z]{0,3}(s|th)ani|ii)|ikincitesrin
    de[cz](ember|embre)?|dici?embre|aralik|kanun([a-z]{0,3}[ae][vw]+[ae]l|i)|birincikanun
"""
# One pattern a month, for its folded name without spaces. Calendars not listed have the Western months.
_MONTHS = {
    "hijri": f"""
        m[uo]harr?[ae]m|محرم s[ae]f[ae]r|صفر {_RABI}{_FIRST}|ربيعالاول
        {_RABI}{_SECOND}|ربيعال(اخر|ثاني) {_JUMADA}{_FIRST}|جماديالاولي?
        {_JUMADA}{_SECOND}|جماديال(اخر|ثاني)ة? r[ae](c|d?j|g)[ae][bp]|رجب sh?a+ban|شعبان ram[ae](z|dh?)an|رمضان
        sh?[ae][vw]+al|شوال {_DHU}[kq][ai]+d[ae]?h?|ذ[وي]القعدة {_DHU}h[ie](c|d?j|g)+[ae]?h?|ذ[وي]الحجة
    """,
    "solar-hijri": """
        far[vw]ardin|hamal|فروردين [ou]rdibe?i?h[ei]sht|sawr|ارديبهشت kh[ou]rdad|jawza|خرداد tir|saratan|تير
        a?m[ou]rdad|asad|مرداد shahri[vw]ar|s[ou]nb[ou]la|شهريور m[ei]hr|mizan|مهر aban|aqrab|ابان a(z|dh)ar|qaws|اذر
        d[ae][iy]|jadi|دي bahman|dal[vw]|بهمن [ei]sfand|hut|اسفند
    """,
    "hebrew": """
        niss?an|ניסן i[yj]+ar|אייר si[vw]an|סיון tamm?u[zs]|תמוז a[vbw]|אב ell?ul|אלול tisc?hre?i|תשרי
        (mar)?[ck]?hesc?h[vw]an|(מר)?חשון kisle[vw]|כסלו te[vbw]eth?|טבת sc?he?[vbw]at|שבט
        adar(i|rishon|aleph)?|אדרא? adar(ii|sheni|bet)|[vw]eadar|אדרב
    """,
    "ethiopian": """
        m[ae]sk[ae]r[ae]m|መስከረም t[ei][qk][ei]?mt|ጥቅምት [hk]+[ei]dar|ኅዳር ta[hk]+[ei]?sas|ታኅሣሥ t[ei]rr?|ጥር
        y[ae]kk?atit|የካቲት m[ae]gg?abit|መጋቢት miy?azi?y?a|ሚያዝያ g[ei]nbot|ግንቦት s[ae]nn?e|ሰኔ haml[ei]|ሐምሌ
        n[ae]hass?e|ነሐሴ pag[uw]+[ae]?men?|ጳጉሜን?
    """,
    "coptic": """
        th?o[ou]?th?|tut paopi|baba hath[oy]r|hatur koiak|kiyahk tobi|tuba meshir|amshir paremhat|baramhat
        paremoude|baramuda pashons|bashans paoni|bauna epip|abib mesori|misra nasi
    """,
}


def calendar_named(name: str) -> Calendar | None:
    """The calendar that a `@calendar` or `@datingMethod` value stands for."""
    key = fold(name)
    found = next((calendar for calendar, pattern in _NAMES.items() if re.search(pattern, key)), "")
    if found == "hebrew" and re.search("abbrev|short|minor", key):
        return Calendar(found, omitted_years=5000)
    if found == "ethiopian" and re.search("al[ae]m|world", key):
        return Calendar(found, omitted_years=-5500)
    return Calendar(found, from_october=found == "seleucid" and "syriacmonth" in key) if found else None


def calendar_described(description: str) -> Calendar | None:
    """From the opening words of a calendarDesc entry, if they name one calendar and no second."""
    opening = re.split(r"[,;:(]|\.\s", description)[0]
    words = folded_words(opening)
    if len(words) > 12 or re.search(r"\b(not?|regnal|convert\w*|unlike|than)\b", " ".join(words)):
        return None
    whole = calendar_named(opening)
    named = {calendar.name for word in words if (calendar := calendar_named(word))}
    if whole and whole.name == "solar-hijri":
        named -= {"hijri"}
    # In a long opening, letters of neighbouring words may spell a name by chance.
    return whole if len(named) == 1 or (not named and len(words) <= 6) else None


def is_world_era(name: str) -> bool:
    return re.fullmatch(_WORLD_ERA, fold(name)) is not None


def month_named(calendar: str, words: str) -> int | None:
    """The number of the month, if the folded words are its name and nothing else."""
    if calendar == "hijri":
        # Without their space, Rabīʿ I and Rabīʿ II could not be told from other spellings of Rabīʿ.
        words = re.sub(" ii$", " sani", re.sub(" i$", " evvel", words))
        words = re.sub(_EPITHET, "", words)
    key = words.replace(" ", "")
    patterns = _MONTHS.get(calendar, _WESTERN).split()
    return next((number for number, pattern in enumerate(patterns, 1) if re.fullmatch(pattern, key)), None)
