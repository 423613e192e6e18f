"""The files that `teigraph site` writes. All sources here are invented."""

import gzip
import json
import re
import shlex
from urllib.parse import quote

import pyoxigraph as ox
import pytest
import yaml
from lxml import etree
from support.needs import ROOT
from support.pages import page, texts
from support.sources import run, tei, write
from support.static_sites import broken_links, file_at, files_in, lost_places, places, tree_of, write_site

from teigraph import build_graph
from teigraph.settings.loading import load_settings
from teigraph.web.static_site import writing
from teigraph.web.static_site.paths import is_safe

pytestmark = pytest.mark.xdist_group("static site")
BASE = "https://example.org/graph/"


def register(*persons):
    entries = (f'<person xml:id="{key}"><persName>{name}</persName></person>' for key, name in persons)
    return tei(f"<listPerson>{''.join(entries)}</listPerson>")


def built(tmp_path, files, *corpora):
    write(tmp_path, files)
    report = build_graph([tmp_path / name for name in corpora or "c"], store=tmp_path / "store", base=BASE)
    assert report.published, report.findings
    return tmp_path / "store"


def triples(content, syntax):
    return {quad.triple for quad in ox.parse(content, syntax)}


@pytest.mark.slow
def test_no_link_is_broken_and_nothing_comes_from_another_host(static_folder):
    assert len(files_in(static_folder)) > 1000
    assert broken_links(static_folder) == []


def test_the_check_of_links_finds_a_broken_one(tmp_path):
    links = (
        '<a href="gone/">a</a><a href="#nowhere">b</a><a href="/top">c</a><img src="https://example.org/x">'
    )
    assert len(broken_links(write(tmp_path, {"index.html": links}))) == 4


@pytest.mark.slow
def test_every_iri_leads_to_a_file_and_an_anchor(static_folder, site):
    known = places(static_folder)
    subjects = {row["s"] for row in site.select("SELECT DISTINCT ?s { ?s ?p ?o }")}
    assert subjects <= known.keys()
    assert lost_places(static_folder) == []


@pytest.mark.slow
def test_each_thing_is_at_the_path_of_its_iri_with_the_servers_rdf(static_folder, site):
    things = site.select("SELECT ?s { VALUES ?c { crm:E21_Person lrmoo:F1_Work crm:E53_Place } ?s a ?c }")
    paths = [row["s"].removeprefix("http://localhost:8000/") for row in things if "localhost" in row["s"]]
    assert len(paths) > 30
    for path in paths:
        assert texts(tree_of(static_folder / path / "index.html"), "//h1") == texts(page(site, path), "//h1")
        served = triples(site.get(f"{path}.ttl").content, ox.RdfFormat.TURTLE)
        assert triples((static_folder / f"{path}.ttl").read_bytes(), ox.RdfFormat.TURTLE) == served
        assert triples((static_folder / f"{path}.jsonld").read_bytes(), ox.RdfFormat.JSON_LD) == served


@pytest.mark.slow
def test_a_line_leads_to_its_words_and_has_no_file(static_folder, site):
    known = places(static_folder)
    lines = site.select("SELECT * { VALUES ?c { tg:Line tg:Passage } ?line a ?c ; tg:text ?text }")
    assert len(lines) > 50
    for line in lines:
        file, anchor = file_at("index.html", known[line["line"]])
        (shown,) = texts(tree_of(static_folder / file), f"//*[@id = '{anchor}']")
        assert line["text"].split()[0] in shown
        assert not (static_folder / line["line"].removeprefix("http://localhost:8000/")).exists()


@pytest.mark.slow
def test_what_harvesters_get(static_folder, site):
    address = "https://example.org/an/edition/"
    listed = etree.parse(static_folder / "sitemap.xml").xpath("//*[local-name() = 'loc']/text()")
    assert len(listed) == site.get("sitemap.xml").text.count("<loc>")
    assert all(
        (static_folder / file_at("x", "./" + url.removeprefix(address))[0]).is_file() for url in listed
    )
    void = (static_folder / "void.ttl").read_text(encoding="utf-8")
    assert void == (static_folder / ".well-known/void").read_text(encoding="utf-8")
    assert (
        f"<{address}dumps/mecmua.nt.gz>" in void
        and "sparqlEndpoint" not in void
        and "DataService" not in void
    )
    assert (static_folder / "dumps/mecmua.nt.gz").read_bytes() == site.get("dumps/mecmua.nt.gz").content
    lines = [
        line
        for file in static_folder.glob("beacon/*")
        for line in file.read_text(encoding="utf-8").split("\n")
    ]
    targets = [line.partition("||")[2] for line in lines if line[:1] not in ("", "#")]
    assert targets and all(
        (static_folder / url.removeprefix(address) / "index.html").is_file() for url in targets
    )
    assert (static_folder / "ontology.ttl").read_bytes() == site.get("ontology?format=ttl").content
    assert json.loads((static_folder / "report.json").read_bytes()) == site.get("report?format=json").json()


@pytest.mark.slow
def test_the_default_answers_with_their_charts(static_folder, site):
    names = [
        link.rpartition("/")[2]
        for link in page(site, "queries").xpath("//main//h2//a/@href|//main//h3//a/@href")
    ]
    assert len(names) > 30
    for name in names:
        served, written = (
            page(site, f"queries/{name}"),
            tree_of(static_folder / "queries" / name / "index.html"),
        )
        rows = texts(served, "//table[@id='answer']//tr")
        assert texts(written, "//table[@id='answer']//tr")[: len(rows)] == rows
        assert texts(written, "//figcaption") == texts(served, "//figcaption")
    assert (static_folder / "queries/correspondents.gexf").is_file()


@pytest.mark.slow
def test_a_second_run_rewrites_what_changed_and_removes_what_is_gone(tmp_path):
    files = {
        "c/a.xml": register(("ada", "Ada Null")),
        "c/b.xml": register(("bo", "Bo Null"), ("cy", "Cy Null")),
    }
    store, folder = built(tmp_path, files), tmp_path / "site"
    write_site(store, folder)
    write(folder, {"CNAME": "example.org", "id/c/b.xml/notes.txt": "Mine."})

    def times():
        return {name: (folder / name).stat().st_mtime_ns for name in files_in(folder)}

    first = times()
    assert " 0 written" in write_site(store, folder)
    assert times() == first
    built(tmp_path, {"c/b.xml": register(("bo", "Bodo Null"))})
    write_site(store, folder)
    second = times()
    assert {name for name in first.keys() - second.keys() if name.startswith("id/c/b.xml")} == {
        f"id/c/b.xml/cy{end}" for end in ("/index.html", ".ttl", ".jsonld")
    }
    assert not (folder / "id/c/b.xml/cy").exists()
    changed = {name for name in second if first.get(name) != second[name]}
    assert "id/c/b.xml/bo/index.html" in changed
    assert not [name for name in changed if name.startswith(("id/c/a.xml", "static/yasgui", "CNAME"))]
    write_site(store, tmp_path / "anew")
    assert files_in(folder) - files_in(tmp_path / "anew") == {"CNAME", "id/c/b.xml/notes.txt"}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["thesis.docx", "index.html"])
def test_a_folder_that_is_not_ours_is_left_alone(example_store, tmp_path, name):
    folder = write(tmp_path / "mine", {name: "Mine."})
    assert "was not written by `teigraph site`" in write_site(example_store, folder, status=2)
    assert files_in(folder) == {name}
    assert "is a file" in write_site(example_store, folder / name, status=2)


@pytest.mark.slow
def test_only_our_own_files_are_replaced_or_removed(tmp_path):
    store, folder = built(tmp_path, {"c/a.xml": register(("ada", "Ada Null"))}), tmp_path / "site"
    write(folder, {".teigraph-site": "/../c/a.xml\n/old.html\n", "old.html": "", "robots.txt": "Mine."})
    assert "robots.txt was not written by" in write_site(store, folder, status=2)
    assert (folder / "robots.txt").read_text() == "Mine."
    (folder / "robots.txt").unlink()
    built(tmp_path, {"c/a.xml": register(("bo", "Bo Null"))})
    write_site(store, folder)
    # The run that was cut short had written Ada's page.
    assert not (folder / "id/c/a.xml/ada").exists() and not (folder / "old.html").exists()
    assert (tmp_path / "c/a.xml").is_file()
    assert [file.name for file in folder.glob(".teigraph*")] == [".teigraph-site"]


@pytest.mark.slow
def test_a_site_inside_a_corpus_is_no_source(tmp_path):
    store = built(tmp_path, {"c/a.xml": register(("ada", "Ada Null"))})
    write_site(store, tmp_path / "c/public")
    report = build_graph([tmp_path / "c"], store=store, base=BASE)
    assert (report.read, report.skipped) == (1, 0)


def test_merged_and_moved_iris_redirect(tmp_path):
    store = built(
        tmp_path, {"c/old.xml": register(("bo", "Bo Null")), "c/a.xml": register(("ada", "Ada Null"))}
    )
    (tmp_path / "c/old.xml").rename(tmp_path / "c/new.xml")
    built(tmp_path, {})
    write_site(store, folder := tmp_path / "site")
    for old, heading in (("id/c/old.xml/bo", "Bo Null"), ("id/c/person/key/ada", "Ada Null")):
        (refresh,) = tree_of(folder / old / "index.html").xpath("//meta[@http-equiv='refresh']/@content")
        target, _ = file_at(f"{old}/index.html", refresh.removeprefix("0; url="))
        assert texts(tree_of(folder / target), "//h1") == [heading]
    assert broken_links(folder) == []


@pytest.mark.slow
def test_unsafe_paths_get_safe_ones_and_a_warning(tmp_path):
    keys = ["Ada", "ada", "con", "ends.", "index.html", "x", "x.ttl"]
    files = {
        "c: 1/a.xml": register(("p", "Person of a colon")),
        "d/a.xml": register(*((k, f"Person {k} {n}") for n, k in enumerate(keys))),
    }
    said = write_site(built(tmp_path, files, "c: 1", "d"), folder := tmp_path / "site")
    assert "7 pages are not at the path of the IRI" in said
    names = files_in(folder)
    assert len({name.lower() for name in names}) == len(names)
    assert {part for name in names for part in name.split("/")[:-1] if not is_safe(part)} == {".well-known"}
    known = places(folder)
    for number, key in enumerate(keys):
        file, _ = file_at("x", known[f"{BASE}id/d/a.xml/{key}"])
        assert texts(tree_of(folder / file), "//h1") == [f"Person {key} {number}"]
    assert broken_links(folder) == []
    (dump,) = folder.glob("dumps/c-1-*.nt.gz")
    assert b"colon" in gzip.decompress(dump.read_bytes())
    assert f"dumps/{quote(dump.name)}>" in (folder / "void.ttl").read_text(encoding="utf-8")


@pytest.mark.slow
def test_long_lists_and_texts_have_further_pages(tmp_path):
    lines = "".join(f'<l>Line {n} of <persName ref="#ada">Ada</persName></l>' for n in range(1, 521))
    person = '<listPerson><person xml:id="ada"><persName>Ada Null</persName></person></listPerson>'
    write_site(built(tmp_path, {"c/a.xml": tei(person + lines)}), folder := tmp_path / "site")
    assert broken_links(folder) == []
    last = tree_of(folder / (second := "id/c/a.xml/ada/index.passages_2.html"))
    file, anchor = file_at(second, last.xpath("//a[contains(., 'Line 520')]/@href")[0])
    assert file.endswith("/index.lines_6.html")
    assert "Line 520" in texts(tree_of(folder / file), f"//*[@id = '{anchor}']")[0]


@pytest.mark.slow
def test_several_processes_write_the_same_site(example_store, static_folder, tmp_path, monkeypatch):
    monkeypatch.setattr(writing, "_WORTH_PROCESSES", 0)
    steps = []
    settings = load_settings(store=example_store, jobs=2)
    writing.write_site(
        settings, tmp_path / "site", "https://example.org/an/edition/", lambda *step: steps.append(step)
    )
    assert (names := files_in(tmp_path / "site")) == files_in(static_folder)
    assert [
        name
        for name in names
        if (tmp_path / "site" / name).read_bytes() != (static_folder / name).read_bytes()
    ] == []
    assert any(done == total > 1 for _, done, total in steps)


@pytest.mark.slow
def test_a_projects_look_and_a_link_that_only_a_server_answers(tmp_path):
    settings = '[[corpus]]\npath = "c"\n[site]\naccent_colour = "#205080"\nimprint = "imprint.md"\n'
    write(
        tmp_path,
        {
            "c/a.xml": register(("ada", "Ada Null")),
            "teigraph.toml": settings,
            "imprint.md": "[Harvest](/oai)",
        },
    )
    assert run("build").returncode == 0
    write(tmp_path, {"own/bad.rq": "# chart: pie s\nSELECT ?s { ?s a crm:E21_Person }"})
    said = write_site("teigraph-store", folder := tmp_path / "site", "--queries", "own")
    assert "'bad' has a picture that cannot be drawn, on line 1" in said
    assert "only a server can answer there" in said and "set `base`" in said
    assert {"imprint/index.html", "static/project/theme.css"} <= files_in(folder)
    assert broken_links(folder) == []


@pytest.mark.slow
def test_the_manuals_workflow(tmp_path, mecmua):
    """Its own commands, with the environment that a runner gives them."""
    (block,) = re.findall(
        r"```yaml\n(.*?)```", (ROOT / "docs/static-site.md").read_text(encoding="utf-8"), re.DOTALL
    )
    steps = yaml.safe_load(block)["jobs"]["publish"]["steps"]
    assert run("init").returncode == 0
    commands = [shlex.split(step["run"].replace("$RUNNER_TEMP", "temp")) for step in steps if "name" in step]
    assert [run(*command[1:]).returncode for command in commands] == [0, 0]
    (uploaded,) = (step["with"]["path"] for step in steps if "upload" in step.get("uses", ""))
    assert (tmp_path / uploaded.replace("${{ runner.temp }}", "temp") / "index.html").is_file()


@pytest.mark.slow
def test_a_file_in_the_projects_web_space_keeps_its_place(tmp_path):
    source = f'<msDesc><msIdentifier><idno>MS 1</idno></msIdentifier><additional><surrogates><ref type="iiif" target="{BASE}iiif/1/manifest.json"/></surrogates></additional></msDesc>'
    store = built(tmp_path, {"c/a.xml": tei("<p>Words.</p>", source=source)})
    write_site(store, folder := tmp_path / "site")
    assert not (folder / "iiif").exists()
    links = [link for file in folder.glob("id/**/*.html") for link in tree_of(file).xpath("//a/@href")]
    assert f"{BASE}iiif/1/manifest.json" in links
    assert "inside the store" in write_site(store, store / "site", status=2)


@pytest.mark.slow
def test_a_long_commentary_and_the_lines_of_a_heading(tmp_path):
    chapters = "".join(f'<div type="chapter"><head>On {n}</head><p>Remark {n}.</p></div>' for n in range(3))
    text = "<head><lg><l>A title</l><l>in verse</l></lg></head><l>One line.</l>"
    store = built(
        tmp_path, {"c/a.xml": tei(f'<div type="edition">{text}</div><div type="commentary">{chapters}</div>')}
    )
    write_site(store, folder := tmp_path / "site")
    assert broken_links(folder) == []
    assert any("index.part-1_" in place for place in places(folder).values())
    assert lost_places(folder) == []
