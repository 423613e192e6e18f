"""Questions by clicking, on invented data. test_six_questions.py has real data."""

import json
import re

import pytest
from lxml import html
from support import drama
from support.asking import Asker, link
from support.browser import audit, watched_page
from support.needs import ROOT
from support.servers import serving
from support.sources import Built, tei

from teigraph.diagnostics.errors import UsageError

BASE = "https://example.org/play/"
NESIM = "https://example.org/mecmua/person/1"
HOSTILE = '"} <img src=x onerror=alert(1)> \\u0022 \\'
LYRICIST = {"step": "work.lyricist"}
HICAZ = {"step": "work.makâm", "words": "hicaz"}


def manual(name):
    return re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / name).read_text(encoding="utf-8"), re.DOTALL)[0]


def model_of(server):
    return json.loads(html.fromstring(server.get("ask").text).get_element_by_id("model").text)


@pytest.fixture
def asker(browser, site):
    with watched_page(browser, site.url) as page:
        yield Asker(page)


@pytest.fixture(scope="module")
def plays(tmp_path_factory):
    views = manual("views.md") + manual("asking.md")
    files = drama.plays(BASE) | {
        "plays/3.xml": drama.play(f"{BASE}p3", "Straße", HOSTILE.translate({34: "&quot;", 60: "&lt;"}))
    }
    with serving(
        drama.built(tmp_path_factory.mktemp("plays"), files, views, drama.ONTOLOGY, base=BASE).store
    ) as server:
        yield server


@pytest.fixture(scope="module")
def lives(tmp_path_factory):
    deaths = {
        "Ada": '<death when="-0044"/>',
        "Bo": '<death notBefore="-0010" notAfter="0010"/>',
        "Cy": '<death when-custom="0101" datingMethod="#julian"/>',
        "Di": '<death when-custom="1600" datingMethod="#julian"/>',
        "Ed": '<death notBefore="1400" notAfter="1499"/>',
        "Flo": '<death notBefore="1850"/>',
        "Gil": "",
    }
    entries = [f"<persName>{name}</persName>{death}" for name, death in deaths.items()]
    entries += [f'<persName>Jo Null</persName><birth when="{year}"/>' for year in (1701, 1802)]
    people = "".join(f'<person xml:id="p{number}">{entry}</person>' for number, entry in enumerate(entries))
    senders = "".join(
        f'<correspDesc><correspAction type="sent"><persName ref="#p{number}">Jo</persName><date when="{year}"/>'
        "</correspAction></correspDesc>"
        for number, year in ((7, 1750), (8, 1850), (8, 1851))
    )
    origin = (
        "<msDesc><msIdentifier><idno>MS 1</idno></msIdentifier><history><origin><origPlace>"
        '<placeName cert="low">Nirgendau</placeName> or <placeName cert="low">Irgendau</placeName>'
        "</origPlace></origin></history></msDesc>"
    )
    files = {
        "lives/people.xml": tei(
            f"<listPerson>{people}</listPerson>", header=f"<profileDesc>{senders}</profileDesc>"
        ),
        "lives/book.xml": tei("<p>Words.</p>", "A book", source=origin),
    }
    ada, bo = (f'<persName ref="people.xml#p{number}">Someone</persName>' for number in (0, 1))
    town = '<placeName ref="https://example.org/town">Fenby</placeName>'
    sent = '<correspDesc><correspAction type="sent"><date when="1755"/></correspAction></correspDesc>'
    for name, (title, words) in enumerate((("Two persons", ada + bo), ("A town", ada + town))):
        files[f"lives/{name}.xml"] = tei(
            f"<p>{words}</p>", title, header=f"<profileDesc>{sent}</profileDesc>"
        )
    with serving(Built(tmp_path_factory.mktemp("lives"), files, jobs=1).store) as server:
        yield server


def test_the_page_offers_what_the_graph_has_and_says_what_it_needs(site, plays):
    ours, theirs = model_of(site), model_of(plays)
    assert {"letter", "verse", "character"} <= dict(ours["kinds"]).keys()
    assert "rel:lyr" in ours["roles"] and "rel:fnd" not in ours["roles"]
    assert dict(ours["steps"])["work.makâm"]["hops"][-1] == "tg:makam"
    assert {"play", "theatre", "dr:Figure"} <= dict(theirs["kinds"]).keys() and "letter" not in dict(
        theirs["kinds"]
    )
    assert "work.makâm" not in dict(theirs["steps"])
    assert "needs JavaScript" in html.fromstring(site.get("ask").text).find(".//noscript").text_content()


@pytest.mark.parametrize(
    ("step", "message"),
    [("{path: 'dr:theatre[dr:town]'}", "must also be SPARQL"), ("{path: dr:theatre, kinds: plya}", "plya")],
)
def test_a_wrong_step_is_refused_with_its_line(tmp_path, step, message):
    with pytest.raises(UsageError, match=rf"views.yaml:3.*{message}"):
        drama.built(tmp_path, drama.plays(BASE), f"asking:\n  steps:\n    odd: {step}\n")


def test_by_keyboard_at_any_width_with_back_and_forward(open_page, site):
    asker = Asker(page := open_page(site.url))
    page.goto("ask")
    page.get_by_role("button", name="Works").focus()
    audit(page)
    page.keyboard.press("Enter")
    everything = asker.found()
    page.keyboard.press("Enter")
    for typed in ("makam", "hicaz"):
        page.locator("input[type=search]:focus:not([data-used])").evaluate("field => field.dataset.used = 1")
        audit(page)
        page.keyboard.type(typed)
        page.keyboard.press("Enter")
    assert asker.sentence() == "Find every work whose makâm is Hicâz."
    assert len(asker.found()) == 4
    audit(page)
    page.keyboard.press("Enter")
    assert "sender" not in asker.options() and "lyricist" in asker.options()
    page.keyboard.press("Escape")
    page.go_back()
    page.get_by_text("Find every work.").wait_for()
    assert asker.found() == everything
    page.go_forward()
    page.get_by_text("4 works").wait_for()


def test_values_are_counted_within_the_question_and_can_be_alternatives(asker):
    asker.ask(kind="work", where=[HICAZ])
    asker.add("composer")
    assert asker.options() == ["Bülbülzâde Ḥāfıẓ Râgıb 2", "Kemânî Zemzem Ağa 1", "Tanbûrî Perîzâd 1"]
    asker.choose("Kemânî")
    asker.click("Or …")
    asker.choose("Tanbûrî")
    assert len(asker.rows()) == 2
    asker.click("Remove: whose makâm")
    assert asker.sentence() == "Find every work whose composer is Kemânî Zemzem Ağa or Tanbûrî Perîzâd."
    assert len(asker.rows()) == 9
    asker.page.get_by_role("link", name="Open as SPARQL").click()
    asker.page.locator(".yasqe_queryButton:visible").click()
    asker.page.get_by_text("9 results").wait_for()


def test_none_with_conditions_within_and_counts_for_each_or_in_all(asker):
    def lyricists(**condition):
        return len(asker.ask(kind="rel:lyr", where=[{"step": "^work.lyricist", "kind": "work", **condition}]))

    assert lyricists() == 5
    assert lyricists(none=True, where=[HICAZ]) == 2 and "Shemʿon of Beth Warde" in asker.found()
    assert lyricists(least=2, where=[HICAZ]) == 2
    assert lyricists(where=[{"step": "work.makâm", "least": 3}]) == 0
    assert lyricists(where=[{"step": "work.makâm", "least": 3, "together": True}]) == 3


def test_a_verb_is_limited_to_a_kind(browser, lives):
    with watched_page(browser, lives.url) as page:
        asker = Asker(page)
        asker.start("Letters")
        asker.add("mentions")
        asker.dialog.get_by_label("Among").select_option(label="persons")
        asker.choose("for each letter")
        assert asker.sentence() == "Find every letter that mentions at least 2 different persons."
        assert asker.found() == ["Two persons"]


def test_what_is_in_doubt_is_marked_and_can_be_left_out(asker):
    by_nesim = [HICAZ, LYRICIST | {"is": [NESIM]}]
    assert asker.ask(kind="work", where=by_nesim) == [
        ["Şarḳı “Bir ṣoḳaḳ var”"],
        ["Şarḳı “Köprüden geçdim ṣuya” (uncertain)"],
    ]
    asker.page.get_by_label("Leave out what is uncertain").check()
    assert asker.found() == ["Şarḳı “Bir ṣoḳaḳ var”"]
    rows = asker.ask(kind="work", where=[HICAZ], show=[{"moves": [LYRICIST]}])
    assert [row[0] for row in rows if "(uncertain)" in row[1]] == ["Şarḳı “Köprüden geçdim ṣuya”"] * 2
    assert ["Hayâlîzâde Nesîm Efendi", "2", "1"] in asker.ask(
        kind="work", where=[HICAZ], by=[{"moves": [LYRICIST]}]
    )


def test_years_namesakes_and_values_that_only_a_claim_gives(browser, lives):
    with watched_page(browser, lives.url) as page:
        asker = Asker(page)
        for years, names in {
            "-44..-44": "Ada",
            "..-1": "Ada Bo",
            "1..100": "Bo",
            "1601..1700": "",
            "1850..": "Flo",
        }.items():
            asker.ask(kind="person", where=[{"step": "tg:death", "years": years}])
            assert asker.found() == names.split()
            searched = lives.get("search", params={"kind": "person", "date": years, "format": "json"}).json()
            assert searched["total"] == len(names.split())
        assert dict(asker.ask(kind="person", by=[{"moves": [{"step": "tg:death"}], "unit": "century"}])) == {
            "1st century BCE": "1",
            "1st century BCE – 1st century CE": "1",
            "2nd century": "1",
            "15th century": "1",
            "16th century": "1",
            "19th century": "1",
            "not given": "3",
        }
        decades = asker.ask(kind="letter", by=[{"moves": [{"step": "tg:date"}], "unit": "decade"}])
        assert decades == [["1750–1759", "3"], ["1850–1859", "2"]]
        asker.add("sender")
        assert asker.options() == ["Jo Null b. 1802 2", "Jo Null b. 1701 1"]
        asker.choose("Jo Null")
        assert "whose sender is Jo Null (b. 1802)" in asker.sentence()
        assert asker.ask(kind="witness", where=[{"step": "tg:origin", "words": "nirgendau"}]) == [
            ["MS 1 (uncertain)"]
        ]


def test_a_model_of_ones_own(browser, plays):
    with watched_page(browser, plays.url) as page:
        asker = Asker(page)
        asker.start("Plays")
        asker.add()
        offered = asker.options()
        assert {"prevailing mood", "town", "fellow play at the same theatre"} <= set(
            offered
        ) and "acts" not in offered
        asker.choose("town", "Nirgendau")
        asker.add("character", "Has none")
        assert asker.sentence() == "Find every play whose town is “Nirgendau” and that has no character."
        assert asker.found() == ["The Quiet Mill"]
        asker.start("Stage figures")
        asker.click("Add a column")
        asker.choose("is character of a play")
        asker.click("Go further")
        asker.choose("prevailing mood")
        assert asker.rows() == [["Odo", "merry"], ["Ulla", "merry"]]
        assert asker.ask(kind="play", where=[{"step": "name", "words": "STRASSE"}]) == [["Straße"]]


def test_what_a_link_brings_stays_text(browser, plays):
    with watched_page(browser, plays.url) as page:
        asker = Asker(page)
        assert asker.ask(kind="play", where=[{"step": "dr:mood", "text": [HOSTILE]}]) == [["Straße"]]
        assert HOSTILE in asker.sentence()
        assert asker.ask(kind="play", where=[{"step": "dr:mood", "words": HOSTILE}]) == [["Straße"]]
        wrong = [
            {"step": "dr:mood ?x } #"},
            {"step": "constructor"},
            {"step": "dr:theatre", "is": ["http://example.org/> } #"]},
            {"step": "dr:theatre", "kind": "<a b>"},
            {"step": "dr:theatre", "least": "1) }"},
            {"step": "dr:acts", "years": "1) }"},
            None,
        ]
        for address in (*(link(kind="play", where=[one]) for one in wrong), "ask?q=%7B", link(kind="letter")):
            page.goto(address)
            assert "This link is incomplete" in page.get_by_role("alert").inner_text()
            assert page.get_by_role("button", name="Plays").is_visible()


def test_a_long_list_and_a_long_answer_say_that_they_are_cut(browser, tmp_path):
    lines = "".join(f"<p n='{number}'>Scene {number}</p>" for number in range(10_001))
    built = drama.bare(
        tmp_path, {"plays/a.xml": tei(f'<div xml:id="a" type="farce"><head>Long</head>{lines}</div>')}
    )
    with serving(built.store) as server, watched_page(browser, server.url) as page:
        asker = Asker(page)
        asker.ask(kind="dr:StageScene")
        assert "10,001 stage scenes" in page.inner_text(
            "#outcome"
        ) and "first 10,000 rows" in page.inner_text("#outcome")
        asker.add("name")
        asker.dialog.get_by_text("100 of more than 2,000").wait_for()
        asker.type("scene 9999")
        asker.choose("Scene 9999")
        assert asker.found() == ["Scene 9999"]
