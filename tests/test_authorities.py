"""The ids here are real, and are paired with no person."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from teigraph import UsageError
from teigraph.linking.authorities import AuthorityTable

TABLE = AuthorityTable()
GND = "https://d-nb.info/gnd/118546228"


@pytest.mark.parametrize(
    ("written", "hint", "iri"),
    [
        ("118546228", "GND", GND),
        ("gnd:118546228", "", GND),
        ("(DE-588)118546228", "", GND),
        ("http://d-nb.info/gnd/118546228/", "", GND),
        ("https://explore.gnd.network/gnd/118546228", "", GND),
        ("https://lobid.org/gnd/118546228.json", "", GND),
        ("https://portal.dnb.de/opac.htm?method=simpleSearch&query=nid%3D118546228", "", GND),
        ("4005728-8", "gnd", "https://d-nb.info/gnd/4005728-8"),
        ("5036103-x", "gnd", "https://d-nb.info/gnd/5036103-X"),
        ("0000 0002 1825 0097", "ORCID", "https://orcid.org/0000-0002-1825-0097"),
        ("https://viaf.org/viaf/100177778/", "", "http://viaf.org/viaf/100177778"),
        ("https://www.wikidata.org/wiki/Q42", "", "http://www.wikidata.org/entity/Q42"),
        ("0000 0001 2146 438X", "isni", "https://isni.org/isni/000000012146438X"),
        ("pe51160", "rism", "https://rism.online/people/51160"),
        ("http://www.geonames.org/745044/istanbul.html", "", "https://sws.geonames.org/745044/"),
        ("http://pleiades.stoa.org/places/658457#this", "", "https://pleiades.stoa.org/places/658457"),
        ("doi:10.1000/ABC", "", "https://doi.org/10.1000/abc"),
    ],
)
def test_one_canonical_iri(written, hint, iri):
    found = TABLE.recognise(written, hint)
    assert (found.iri, found.fault) == (iri, "")
    assert TABLE.recognise(iri) == found


@pytest.mark.parametrize(
    "written", ["118546228", "https://de.wikipedia.org/wiki/Lied", "http://viaf.org/viaf/sourceID/x"]
)
def test_no_guess(written):
    assert TABLE.recognise(written) is None


@given(st.sampled_from([("gnd", "118546228"), ("orcid", "0000000218250097")]), st.data())
def test_any_wrong_digit_is_caught(sound, data):
    authority, digits = sound
    place = data.draw(st.integers(0, len(digits) - 1))
    wrong = data.draw(st.sampled_from([digit for digit in "0123456789" if digit != digits[place]]))
    assert "check digit" in TABLE.recognise(digits[:place] + wrong + digits[place + 1 :], authority).fault


def test_a_users_table_is_checked(tmp_path):
    (tmp_path / "own.toml").write_text("[own]\niri = 'https://example.org/{id}'\nid = '\\d+'\nurl = []")
    with pytest.raises(UsageError, match="Did you mean 'urls'"):
        AuthorityTable([tmp_path / "own.toml"])
