"""Finds a slip in the name that an entry gives to an element or attribute."""

from difflib import get_close_matches

from teigraph.reading.pointers import POINTING

# What entries usually make, and the names of TEI that are a letter away from those.
_ELEMENTS = """addName affiliation author bibl biblScope biblStruct birth catDesc category catRef citedRange
    correspAction correspDesc country date death editor event forename genName geogName handNote idno keywords
    listBibl listOrg listPerson listPlace material msDesc msItem name note occupation org orgName origDate
    origin origPlace persName person persona personGrp place placeName publisher pubPlace region relation
    repository roleName settlement surname term title witness"""
_ATTRIBUTES = "cert from notAfter notBefore role script subtype to type when xml:id xml:lang"
_NAMES = [*_ELEMENTS.split(), *(f"@{name}" for name in (*sorted(POINTING), *_ATTRIBUTES.split()))]


def name_meant(name: str) -> str:
    """The standard name from which this one differs by case or by a letter, or ''."""
    if name in _NAMES:
        return ""
    alike = {
        known.lower().lstrip("@"): known
        for known in _NAMES
        if abs(len(known) - len(name)) < 2 and known.startswith("@") == name.startswith("@")
    }
    return next((alike[near] for near in get_close_matches(name.lower().lstrip("@"), alike, 1, 0.82)), "")
