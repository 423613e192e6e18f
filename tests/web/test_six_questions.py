"""The six questions of docs/asking.md, clicked together from the home page. The answers are counted in the XML."""

import re
from collections import Counter

import pytest
from support import six_questions as xml
from support.asking import Asker
from support.browser import watched_page
from support.servers import serving
from support.static_sites import hosting, write_site

from teigraph import build_graph

MAX_CLICKS = 11


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("six")
    assert build_graph(config=xml.edition(folder), store=folder / "store", jobs=1).published
    return folder


@pytest.fixture(scope="module")
def server(folder):
    with serving(folder / "store") as server:
        yield server.url


@pytest.fixture(scope="module")
def static(folder):
    write_site(folder / "store", folder / "host" / "edition")
    with hosting(folder / "host" / "edition", "edition/") as url:
        yield url


@pytest.fixture
def asker(browser, request):
    with watched_page(browser, request.getfixturevalue(getattr(request, "param", "server"))) as page:
        yield (asker := Asker(page))
    assert asker.clicks <= MAX_CLICKS


on_both = pytest.mark.parametrize("asker", ["server", "static"], indirect=True)


@on_both
def test_lyricists_who_died_before_1800_and_were_set_in_two_makams(asker, folder):
    asker.start("Lyricists")
    asker.add("death")
    asker.years("", 1799)
    assert len(asker.found()) == 2
    asker.add("is lyricist of a work", "Has one that", "makâm", "in all, for each lyricist")
    assert asker.sentence() == (
        "Find every lyricist whose death is in 1799 or earlier "
        "and that is lyricist of a work (with at least 2 different makâms in all)."
    )
    assert asker.found() == xml.early_lyricists_in_two_makams(folder) != []


def test_hicaz_pieces_with_a_terennum(asker, folder):
    asker.start("Works")
    asker.add("makâm")
    asker.type("hicaz")
    asker.choose("Hicâz")
    asker.add("kind of text", "terennüm")
    assert asker.found() == xml.hicaz_with_terennum(folder) != []


def test_women_writers_born_in_vienna(asker, folder):
    asker.start("Persons")
    asker.add("sex or gender", "female")
    asker.add("occupation", "Schriftsteller")
    asker.add("place of birth", "Wien")
    assert sorted(asker.found()) == sorted(xml.women_writers_of_vienna(folder)) != []


@on_both
def test_verses_that_ba_has_and_a_lacks(asker, folder):
    asker.start("Verses")
    asker.add("witness", "Ba")
    asker.add("witness")
    asker.dialog.get_by_label("Leave out those").check()
    asker.choose("A")
    assert re.fullmatch(
        r"Find every verse whose witness is Ba \(.*\) and whose witness is not A \(.*\)\.", asker.sentence()
    )
    assert asker.found() == xml.verses_only_in_ba(folder) != []


def test_letters_from_one_place_in_one_year_that_mention_one_person(asker, folder):
    asker.start("Letters")
    asker.add("sent from", "Wien")
    asker.add("date")
    asker.years(1852, 1852)
    asker.add("mentions")
    asker.type("franz jos")
    asker.choose("Franz Joseph")
    expected = xml.letters_from_vienna_in_1852_on_the_emperor(folder)
    assert sorted(asker.found()) == sorted(expected) and len(expected) == 3


def test_inscriptions_of_one_material_by_century(asker, folder):
    asker.start("Works")
    asker.add("made of", "marble")
    asker.click("Count by")
    asker.choose("date of the witness", "By century")
    centuries = [([*map(int, re.findall(r"\d+", row[0]))], int(row[1])) for row in asker.rows()]
    counted = Counter({(ends[0], ends[-1]): count for ends, count in centuries if ends})
    assert counted == xml.marble_by_century(folder) and len(counted) > 5
