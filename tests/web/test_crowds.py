"""The page of a person with over a thousand letters. All of them are invented."""

import pytest
from support.browser import audit, watched_page
from support.pages import page, texts
from support.servers import serving
from support.sources import Built, tei

from teigraph.web.things import CROWD

LETTERS, ADA = CROWD + 10, "id/c/all.xml/ada"
PEOPLE = "".join(
    f'<person xml:id="{name.lower()}"><persName>{name} Null</persName></person>'
    for name in ("Ada", "Odo", "Una")
)


def letter(number):
    sender, year = ("odo", "una")[number % 2], 2020 - number
    return (
        f'<correspDesc xml:id="l{number}"><correspAction type="sent"><persName ref="#{sender}"/>'
        f'<date when="{year}"/></correspAction>'
        '<correspAction type="received"><persName ref="#ada"/></correspAction></correspDesc>'
    )


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    header = f"<profileDesc>{''.join(map(letter, range(LETTERS)))}</profileDesc>"
    files = {"c/all.xml": tei(f"<listPerson>{PEOPLE}</listPerson>", header=header)}
    with serving(Built(tmp_path_factory.mktemp("crowds"), files).store) as running:
        yield running


def years(tree):
    return [int(year) for year in texts(tree, "//*[@id='letters-received']//tbody/tr/td[1]")]


@pytest.mark.slow
def test_a_crowded_section_has_its_count_at_once_and_all_its_rows_at_its_link(server):
    first = page(server, ADA)
    assert f"Letters received {LETTERS:,}" in texts(first, "//h2") and not years(first)
    (link,) = first.xpath("//*[@data-later='letters-received']//a/@href")
    oldest = 2020 - LETTERS + 1
    assert years(page(server, ADA + link.partition("#")[0])) == list(range(oldest, oldest + 50))
    assert years(page(server, ADA, **{"letters-received": 21})) == list(range(2011, 2021))
    assert not page(server, "id/c/all.xml/odo").xpath("//*[@data-later]")


def test_a_browser_fetches_each_crowded_section_that_it_sees(server, browser):
    with watched_page(browser, server.url) as tab:
        tab.goto(ADA)
        for name in tab.eval_on_selector_all("[data-later]", "all => all.map(one => one.dataset.later)"):
            tab.evaluate(f"document.querySelector('[data-later={name}]')?.scrollIntoView()")
            tab.locator(f"[data-later={name}]").wait_for(state="detached")
        audit(tab)
        assert tab.locator("#letters-received tbody tr").count() == 50
        assert tab.locator("#ties svg").count() and tab.locator("#in-time .chart").count()
        anchors = tab.eval_on_selector_all(".on-this-page a", "all => all.map(one => one.hash)")
        assert [tab.locator(anchor).count() for anchor in anchors] == [1] * len(anchors)
