"""Finding one's way in long plays and editions. All sources are invented."""

import pytest
from support.pages import page, texts
from support.servers import serving
from support.sources import Built, tei
from support.static_sites import broken_links, write_site

CAST = """<div type="Dramatis_Personae"><castList><head>Persons</head><castItem>Owl</castItem>
<castGroup><castItem>Vole,</castItem><castItem>Shrew,</castItem><roleDesc>her guests</roleDesc></castGroup></castList></div>"""
SPEECHES = "".join(
    f'<sp who="#owl"><speaker>OWL.</speaker><l>Hoot {n}</l><l>and hush</l></sp>' for n in range(15)
)
SCENES = "".join(
    f'<div type="configuration"><stage>Enter guest {n}.</stage>{SPEECHES}</div>' for n in range(5)
)
APPARATUS = "<app><lem>ford</lem><rdg>fort</rdg></app> " * 40
CONTENTS = "//details[@class='contents']//a"


@pytest.fixture(scope="module")
def long_texts(tmp_path_factory):
    files = {
        "c/play.xml": tei(f'{CAST}<div type="act"><head>Night</head>{SCENES}</div>'),
        "c/war.xml": tei("".join(f'<p n="{n}">{APPARATUS}</p>' for n in range(1, 9))),
    }
    with serving(store := Built(tmp_path_factory.mktemp("long"), files).store) as server:
        yield server, store


def test_a_later_page_says_where_it_is(long_texts):
    tree = page(long_texts[0], "id/c/work/play.xml", part=4)
    assert texts(tree, "//h3[@class='trail']") == ["Night › Enter guest 2."]
    assert texts(tree, "//div[@class='text']/preceding::nav[@class='pager']/span") == ["Page 4 of 6"]
    assert texts(tree, CONTENTS) == ["Persons", "Night", *(f"Enter guest {n}." for n in range(5))]
    assert texts(tree, "//ul[contains(@class, 'main-parts')]//a[@aria-current]") == ["Night"]


def test_a_cast_group_stands_beside_its_description(long_texts):
    tree = page(long_texts[0], "id/c/work/play.xml")
    sides = tree.xpath("//div[@class='cast-group']/div")
    assert [texts(side, ".//p") for side in sides] == [["Vole,", "Shrew,"], ["her guests"]]
    assert not tree.xpath("//h3[@class='trail']")


def test_a_speech_in_verse_is_called_by_its_first_line(long_texts):
    server = long_texts[0]
    (row,) = server.select("SELECT ?owl { ?owl a tg:Character }")
    assert texts(page(server, "resource", iri=row["owl"]), "//*[@id='speeches']//td/a")[:2] == [
        "Hoot 0",
        "Hoot 1",
    ]


def test_the_apparatus_counts_towards_a_pages_size(long_texts):
    tree = page(long_texts[0], "id/c/work/war.xml", at="passage-5")
    assert texts(tree, CONTENTS) == ["1–4", "5–8"]
    assert texts(tree, "//a[contains(@class, 'cite')]") == ["5", "6", "7", "8"]


@pytest.mark.slow
def test_the_static_site_has_every_page(long_texts, tmp_path):
    write_site(long_texts[1], tmp_path / "site")
    assert not broken_links(tmp_path / "site")
