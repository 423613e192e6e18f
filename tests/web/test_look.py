"""A project's look, from its settings through the store to a browser."""

import re
import shutil
from pathlib import Path

import pytest
from support.browser import audit, follow
from support.images import png, svg
from support.pages import page, texts
from support.servers import mock_server, serving
from support.sources import poem, write

from teigraph import UsageError, build_graph
from teigraph.cli.watching import stamps
from teigraph.settings.commented import commented_settings
from teigraph.settings.loading import load_settings
from teigraph.store.checks import damage_in
from teigraph.store.generations import StoreFolder
from teigraph.system import resources

SITE = """
[site]
logo = "site/logo.svg"
background_colour = "#14181f"
accent_colour = "#7fc4e8"
introduction = "site/introduction.md"
imprint = "site/imprint.md"
"""
FILES = {
    "site/logo.svg": svg(
        '<script>document.documentElement.id = "ran"</script><circle cx="20" cy="20" r="18"/>'
    ),
    "site/mill.png": png(900, 60),
    "site/introduction.md": "# About\n\n![The mill](mill.png)\n\nRead [who we are](imprint.md).\n\n| Year |\n|--:|\n| 1800 |",
    "site/imprint.md": "# Q & <A>\n\n[Home](/), [pieces](search?kind=work&q=a), [gone](id/gone), [blog](http://localhost:8000/blog), "
    "[file](http://localhost:8000/id/mecmua/pieces/piece-01.xml#content).\n\n    code",
}
SMALL = {**FILES, "c/a.xml": poem(""), "teigraph.toml": f'[[corpus]]\npath = "c"\n{SITE}'}


@pytest.fixture(scope="module")
def dark(tmp_path_factory):
    """The example with a dark theme, served from its store alone."""
    folder = tmp_path_factory.mktemp("dark")
    project = shutil.copytree(resources.EXAMPLES, folder / "project")
    write(project, {**FILES, "teigraph.toml": (project / "teigraph.toml").read_text(encoding="utf-8") + SITE})
    report = build_graph(config=project / "teigraph.toml", store=folder / "store", jobs=1)
    assert [(Path(f.file).name, f.code) for f in report.findings] == [
        ("imprint.md", "site-file"),
        ("logo.svg", "site-file"),
    ]
    shutil.rmtree(project)
    with serving(folder / "store") as server:
        yield server


@pytest.mark.slow
def test_the_imprint_and_its_links(dark):
    tree = page(dark, "imprint")
    assert texts(tree, "//h1 | //footer/a[@href = './imprint']") == ["Q & <A>"] * 2
    assert [link.get("href") for link in tree.xpath("//main//a")] == [
        "./",
        "./search?kind=work&q=a",
        None,
        "http://localhost:8000/blog",
        "./id/mecmua/pieces/piece-01.xml#content",
    ]


@pytest.mark.slow
def test_a_deep_page_links_to_the_files(dark):
    tree = page(dark, "queries/letters")
    assert (
        tree.xpath("//link[@rel = 'icon']/@href | //header//img/@src") == ["../static/project/logo.svg"] * 2
    )
    assert dark.get("static/project/logo.svg").headers["content-type"] == "image/svg+xml"
    assert dark.get("static/project/look.json").status_code == 404


def test_without_a_look_nothing_is_added(site):
    assert not re.search("static/project|imprint", site.get("").text)
    assert {site.get(path).status_code for path in ("imprint", "static/project/theme.css")} == {404}


def test_a_dark_theme_in_a_browser(dark, open_page):
    page = open_page(dark.url)
    page.goto("")
    audit(page)
    assert page.evaluate("getComputedStyle(document.body).backgroundColor") == "rgb(20, 24, 31)"
    assert page.evaluate("[...document.images].map(image => image.naturalWidth)") == [40, 900]
    follow(page, "who we are")
    for path in ("search?q=stille+muller", "queries/makam-by-usul", "sparql", "report"):
        page.goto(path)
        audit(page)
    page.goto("search?q=stille+muller")
    follow(page, "Der stille Müller")


def test_the_logo_runs_no_script_on_a_host_without_a_policy(dark, browser):
    page, ran = browser.new_page(), []
    for image in (FILES["site/logo.svg"].encode(), dark.get("static/project/logo.svg").content):
        with mock_server(lambda *_, image=image: (200, "image/svg+xml", image)) as url:
            page.goto(url)
            ran.append(page.evaluate("document.documentElement.id"))
    page.close()
    assert ran == ["ran", ""]


@pytest.mark.slow
def test_a_thing_keeps_the_address_of_the_imprint(tmp_path):
    thing = '<http://localhost:8000/imprint> <http://www.w3.org/2000/01/rdf-schema#label> "A seal" .'
    write(tmp_path, {**SMALL, "c/things.ttl": thing})
    build_graph(store="store", jobs=1)
    with serving(tmp_path / "store") as server:
        tree = page(server, "imprint")
        assert texts(tree, "//h1") == ["A seal"]
        assert texts(page(server, tree.xpath("//footer/a/@href")[0]), "//h1") == ["Q & <A>"]


def test_a_changed_image_is_noticed_and_published_without_reading_sources(tmp_path):
    write(tmp_path, SMALL)
    build_graph(store="store", jobs=1)
    assert build_graph(store="store", jobs=1).unchanged
    for name, content in (("site/mill.png", png()), ("site/logo.svg", svg()), ("site/imprint.md", "New")):
        before = stamps(load_settings())
        write(tmp_path, {name: content})
        assert stamps(load_settings()) != before
    write(tmp_path, SMALL)
    write(tmp_path, {"site/mill.png": png()})
    report = build_graph(store="store", jobs=1)
    assert (report.published, report.unchanged, report.lifted) == (True, False, 0)
    generation = StoreFolder(tmp_path / "store").last_published()
    write(generation, {"look/logo.svg": ""})
    assert list(damage_in(generation)) == ["look/logo.svg"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            '[site]\n\naccent_color = "#123"',
            ":3: unknown setting 'accent_color'. The colours are accent_colour,",
        ),
        ('[site]\ntext = "#123"', ":2: .* text_colour"),
        ('[site]\naccent_colour = "navy"', ":2: the setting 'site.accent_colour' is wrong: give # and"),
        ('logo = "a.png"', r":1: the setting 'logo' belongs to the table \[site\]"),
        ('[server]\nimprint = "a.md"', r":2: the setting 'imprint' belongs to the table \[site\]"),
        ('[site]\nlogo = "gone.png"', ":2: the logo 'gone.png' cannot be read .* Check the path"),
    ],
)
def test_wrong_settings(tmp_path, text, said):
    write(tmp_path, {"teigraph.toml": text, "c/a.xml": poem("")})
    with pytest.raises(UsageError, match=said):
        build_graph(["c"], jobs=1)


def test_each_line_that_init_writes_is_valid_without_its_comment_sign(tmp_path):
    write(tmp_path, {"teigraph.toml": re.sub(r"(?m)^# (\w+ = )", r"\1", commented_settings(["c"], {}))})
    assert load_settings().site.logo == Path("logo.svg")
