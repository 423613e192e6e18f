"""Page images beside the text. The images are invented, and come from a server of the test's own."""

import json
import random
import re
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from lxml import html
from support.browser import audit, watched_page
from support.images import first_pixel, png
from support.servers import mock_server, serving, wait_for
from support.sources import run, tei, write
from support.static_sites import broken_links, hosting, write_site

from teigraph.web.pages.facsimiles import box_of, image_at

WORDS = "<p>" + "Seven keys hang here, and one is bent. " * 90 + "</p>"
SOURCE = "<msDesc><msIdentifier><repository>Fenby Library <idno>https://example.org/fenby</idno></repository><idno>MS 7</idno></msIdentifier></msDesc>"
HOSTILE = [
    "javascript:alert(1)",
    "javascript://x/%0Aalert(1)",
    "data:image/svg+xml,&lt;svg/onload=alert(1)&gt;",
    "https://x.invalid;script-src/a.jpg",
    "https://*/a.jpg",
    "https://x.invalid@y.invalid/a.jpg",
]


def pictured(title, facsimile, body, **parts):
    return tei(body, title, **parts).replace("<text>", f"<facsimile>{facsimile}</facsimile><text>")


def sources(other, trusted):
    keys = pictured(
        "Keys",
        f'<surface xml:id="s"><graphic url="{other}/1.png"/></surface><graphic n="cover" url="{other}/cover.png"/>',
        f'<pb n="1" facs="#s"/>{WORDS}<pb n="2" facs="{other}/iiif/2/full/max/0/default.jpg"/>{WORDS}'
        f'<pb n="3" facs="{other}/no-iiif/3/full/max/0/default.jpg"/>{WORDS}<pb n="4" facs="{other}/viewer"/>{WORDS}',
        source=SOURCE,
    )
    zoned = pictured(
        "Zoned",
        f'<surface lrx="10" lry="10"><graphic url="{trusted}/z.png"/><zone xml:id="z" ulx="5" uly="0" lrx="10" lry="10"/></surface>',
        f'<pb ed="A" n="5" facs="#z"/><pb ed="B" n="9"/><p xml:lang="ar">{"سبعة مفاتيح " * 90}</p>',
    )
    hostile = "".join(
        f'<pb n="&lt;script&gt;{n}" facs="{one}"/><p>Key {n}.</p>' for n, one in enumerate(HOSTILE)
    )
    chapters = "".join(
        f'<div type="chapter"><pb n="{n}" facs="{n}.png"/><p>Key {n}.</p><pb n="{n}v" facs="{n}v.png"/></div>'
        for n in (1, 2, 3)
    )
    return {
        "open/keys.xml": keys,
        "open/zoned.xml": zoned,
        "open/hostile.xml": tei(hostile, "Hostile"),
        "open/plain.xml": tei('<pb n="1"/><p>No keys.</p>', "Plain"),
        "named/book.xml": tei(chapters, "Book"),
        "closed/keys.xml": keys.replace("Keys", "Withheld")
        .replace("MS 7", "MS 8")
        .replace(other, f"{other}/withheld"),
        "teigraph.toml": f"""
            [site]
            image_hosts = ["{urlsplit(trusted).netloc}"]
            [[corpus]]
            path = "open"
            [[corpus]]
            path = "named"
            normalise = [{{ match = "pb", replace = {{ "@facs" = ['^([^#:]+)$', "{other}/book/$1"] }} }}]
            [[corpus]]
            path = "closed"
            text = false
            """,
    }


@pytest.fixture(scope="module")
def edition(tmp_path_factory):
    asked = []

    def answer(request, _):
        asked.append(request.path)
        if request.path == "/iiif/2/info.json":
            context, tiles = (
                "http://iiif.io/api/image/3/context.json",
                [{"width": 256, "scaleFactors": [1, 2, 4, 8]}],
            )
            info = {"@context": context, "protocol": "http://iiif.io/api/image", "profile": "level1"}
            return (
                200,
                "application/json",
                json.dumps(info | {"width": 2048, "height": 2048, "tiles": tiles}).encode(),
            )
        is_image = request.path.endswith((".png", ".jpg"))
        return (200, "image/png", png(256, 256)) if is_image else (200, "text/html", b"<p>No image</p>")

    folder, shared = tmp_path_factory.mktemp("pages"), {"Access-Control-Allow-Origin": "*"}
    with mock_server(answer, shared) as other, mock_server(answer) as trusted:
        run("build", "--store", "store", "--jobs", 1, cwd=write(folder, sources(other, trusted)), check=True)
        with serving(folder / "store") as server:
            yield SimpleNamespace(server=server, other=other, trusted=trusted, asked=asked, folder=folder)


@pytest.fixture(scope="module")
def static_url(edition):
    write_site(edition.folder / "store", folder := edition.folder / "host" / "site")
    assert broken_links(folder) == []
    with hosting(folder, "site/") as url:
        yield url


def read(edition, path):
    answer = edition.server.get(path, headers={"accept": "text/html"})
    assert answer.status_code == 200
    return html.fromstring(answer.text), answer.headers["content-security-policy"]


def listed(tree):
    return [link.text_content() for link in tree.xpath("//a[@data-leaf]")]


def test_marks_and_the_list_are_plain_links(edition):
    tree, _ = read(edition, "id/open/work/keys.xml")
    marks = tree.find_class("page-mark")
    assert [mark.text_content() for mark in marks] == ["1", "2", "3", "4"]
    assert marks[0].get("href") == f"{edition.other}/1.png"
    assert listed(tree) == ["1", "2", "3", "4", "cover"]


def test_each_pagination_has_its_mark(edition):
    tree, _ = read(edition, "id/open/work/zoned.xml")
    assert [(mark.tag, mark.text_content()) for mark in tree.find_class("page-mark")] == [
        ("a", "A 5"),
        ("span", "B 9"),
    ]


def test_a_chapter_lists_the_pages_around_it_that_have_no_text(edition):
    tree, _ = read(edition, "id/named/work/book.xml?part=2")
    assert listed(tree) == ["1v", "2", "2v"]
    assert tree.find_class("page-mark")[0].get("href") == f"{edition.other}/book/2.png"


def test_a_source_and_a_page_offer_their_images(edition):
    (row,) = edition.server.select(
        "SELECT ?page ?source { ?page rdfs:label 'Page 1 of Fenby Library, MS 7' ; dcterms:isPartOf ?source }"
    )
    assert listed(read(edition, urlsplit(row["source"]).path)[0]) == ["1", "2", "3", "4", "cover"]
    assert read(edition, urlsplit(row["page"]).path)[0].xpath("//a[@data-leaf]/@href") == [
        f"{edition.other}/1.png"
    ]


def test_the_policy_is_widened_only_for_the_images_of_the_page(edition):
    _, usual = read(edition, "id/open/work/plain.xml")
    assert "http" not in usual
    _, widened = read(edition, "id/open/work/keys.xml")
    assert widened.replace(f" {edition.other}", "") == usual
    assert re.findall(rf"([\w-]+)[^;]* {edition.other}", widened) == ["img-src", "connect-src"]


def test_no_address_or_number_brings_in_a_script(edition):
    tree, policy = read(edition, "id/open/work/hostile.xml")
    assert policy == read(edition, "id/open/work/plain.xml")[1]
    assert [mark.text_content() for mark in tree.find_class("page-mark")] == [
        f"<script>{n}" for n in range(len(HOSTILE))
    ]
    assert {urlsplit(link).scheme for link in tree.xpath("//@href | //@src")} <= {"", "http", "https"}


def test_without_the_text_there_are_no_images(edition):
    assert edition.server.select("SELECT ?work { ?work rdfs:label 'Withheld' ; a lrmoo:F1_Work }")
    assert edition.server.select("SELECT ?o { ?s ?p ?o FILTER CONTAINS(STR(?o), '/withheld/') }") == []


def test_a_host_with_a_path_is_refused(tmp_path):
    write(
        tmp_path,
        {
            "a/a.xml": tei("<p>Keys.</p>"),
            "teigraph.toml": '[site]\nimage_hosts = ["https://a.example/x"]\n[[corpus]]\npath = "a"',
        },
    )
    done = run("build", cwd=tmp_path)
    assert done.returncode and "teigraph.toml:2" in done.stderr and "without https://" in done.stderr


@pytest.mark.parametrize(
    ("path", "link", "service"),
    [
        ("a/1.jp2/full/2000,/0/default.jpg", "a/1.jp2/full/2000,/0/default.jpg", "a/1.jp2"),
        ("a/1/full/,600/0/native.jpg", "a/1/full/,600/0/native.jpg", "a/1"),
        ("a/1/info.json", "a/1/full/max/0/default.jpg", "a/1"),
        ("a/1/0,0,50,80/max/0/default.jpg", "a/1/0,0,50,80/max/0/default.jpg", ""),
        ("a/500/0/1.jpg", "a/500/0/1.jpg", ""),
    ],
)
def test_addresses_of_the_image_api(path, link, service):
    host = "https://images.example.org"
    assert image_at(f"{host}/{path}") == (f"{host}/{link}", host, service and f"{host}/{service}")


def test_any_address_gives_a_plain_origin_and_any_region_a_true_box():
    chance, boxes, origins = random.Random(1), 0, 0
    for _ in range(3000):
        rest = "".join(
            chance.choices(["a", ".b", "/", ":80", ";", " ", "'", "*", "@", "\n", "?", "\u212a"], k=4)
        )
        origin = image_at(f"https://{rest}").origin
        assert re.fullmatch(r"(https://[ab.]+(:80)?)?", origin)
        box = box_of(" ".join(chance.choices(["1", "2,7", "-3", "9,4", "nan", "x", "1e999", "5"], k=3)))
        assert not box or (-3 <= box[0] < box[2] <= 9 and -3 <= box[1] < box[3] <= 9)
        boxes, origins = boxes + bool(box), origins + bool(origin)
    assert boxes and origins


def shows(page, name):
    """Waits until the viewer has drawn that page's image."""
    page.wait_for_selector(f".facsimile-name:text-is('{name}')")
    page.wait_for_selector(".facsimile-notice:empty", state="attached")
    frame = page.locator(".facsimile-frame").bounding_box()
    middle = {
        "x": frame["x"] + frame["width"] // 3,
        "y": frame["y"] + frame["height"] // 2,
        "width": 1,
        "height": 1,
    }
    # A script may not read a canvas that holds another host's image.
    wait_for(lambda: first_pixel(page.screenshot(clip=middle)) == first_pixel(png()), 20)


@pytest.mark.parametrize("width", [1200, 380], ids=["server, wide", "static, narrow"])
def test_the_image_loads_when_asked_for_and_follows_the_text(browser, edition, width, request):
    url = edition.server.url if width > 380 else request.getfixturevalue("static_url")
    host, loaded = urlsplit(edition.other).netloc, []
    edition.asked.clear()
    with watched_page(browser, url, width, also=[edition.other]) as page:
        page.on("request", lambda sent: loaded.append(sent.url))
        page.goto("id/open/work/keys.xml")
        page.get_by_role("button", name=f"Show the page images from {host}").wait_for()
        page.locator(".page-mark").first.press("Enter")
        agree = page.get_by_role("button", name=f"Load images from {host}")
        agree.wait_for()
        assert edition.asked == [] and not [one for one in loaded if "openseadragon" in one]
        agree.press("Enter")
        shows(page, "1")
        audit(page)
        text, viewer = page.locator("main").bounding_box(), page.locator(".facsimile").bounding_box()
        assert text["x"] + text["width"] <= viewer["x"] if width > 380 else viewer["y"] == 400

        page.locator(".page-mark").nth(1).evaluate("mark => mark.scrollIntoView()")
        shows(page, "2")
        assert "/iiif/2/info.json" in edition.asked and "/iiif/2/full/max/0/default.jpg" not in edition.asked
        for _ in range(6):
            page.keyboard.press("+")
        wait_for(lambda: page.title() and any(",256,256/" in path for path in edition.asked), 20)

        page.keyboard.press("PageDown")
        shows(page, "3")
        assert edition.asked[-1] == "/no-iiif/3/full/max/0/default.jpg"
        assert 0 < page.locator(".page-mark[aria-current]").bounding_box()["y"] < 400
        page.get_by_role("button", name="Next page").click()
        page.get_by_text(f"{host} gave no image").wait_for()
        page.keyboard.press("PageDown")
        shows(page, "cover")

        page.goto("id/named/work/book.xml")
        shows(page, "1")
        page.get_by_role("button", name="Zoom in").press("Escape")
        assert page.locator(".facsimile").is_hidden()
        assert page.evaluate("document.activeElement.textContent") == "Show the page images"


def test_a_trusted_host_needs_no_asking_and_a_zone_is_outlined(browser, edition):
    with watched_page(browser, edition.server.url, also=[edition.trusted]) as page:
        page.goto("id/open/work/zoned.xml")
        shows(page, "A 5")
        zone, frame = (page.locator(f".facsimile-{part}").bounding_box() for part in ("zone", "frame"))
        assert zone["x"] == pytest.approx(frame["x"] + frame["width"] / 2, abs=3)
        assert zone["width"] == pytest.approx(frame["width"] / 2, abs=3)
        audit(page)
