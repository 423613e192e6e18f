"""The project of docs/publishing.md, as it is served and archived. All in it is invented."""

import gzip
import hashlib
import json
import re
import tarfile
import time
import zipfile
from importlib.util import find_spec
from pathlib import Path

import jsonschema
import pytest
import rdflib
import yaml
from lxml import html
from rdflib import DCAT, DCTERMS, FOAF, OWL, PROV, RDF, VOID, URIRef
from support.needs import ROOT, need
from support.repositories import commit_all
from support.servers import serving
from support.sources import persons, poem, rows, run, write

from teigraph import build_graph

SETTINGS = re.search(r"```toml\n(.*?)```", (ROOT / "docs/publishing.md").read_text("utf-8"), re.DOTALL)[1]
OWN = 'mappings = ["rules/own.yaml"]\nshapes = ["own.ttl"]\nontologies = ["terms.ttl"]\n'
FILES = {
    "teigraph.toml": OWN + SETTINGS,
    "rules/own.yaml": "extends: ../parent.yaml\ndetect: /tei:nothing",
    "parent.yaml": "extends: tei",
    "own.ttl": "@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <x:y> ; sh:nodeKind sh:IRI .",
    "terms.ttl": "@prefix owl: <http://www.w3.org/2002/07/owl#> . <https://example.org/Mill> a owl:Class ; owl:equivalentClass [ a owl:Class ] .",
    "letters/a b.xml": persons("<persName>Ada Null</persName>", "<persName>Bo Void</persName>"),
    **{f"letters/{n}.xml": poem(f"<author>Cy {n % 3}</author>", f"Poem {n}") for n in range(12)},
}
DOI, BASE = "https://doi.org/10.5072/fenby.1", "https://example.org/fenby/"
WHOLE, CORPUS = URIRef(f"{BASE}.well-known/void#dataset"), URIRef(f"{BASE}graph/letters")
# The mandatory and recommended properties of DCAT-AP 3.0.
WANTED = {
    DCAT.Catalog: "title description publisher dataset service homepage language license issued modified spatial themeTaxonomy",
    DCAT.Dataset: "title description contactPoint distribution keyword publisher spatial temporal theme",
    DCAT.Distribution: "accessURL availability description format license",
    DCAT.DataService: "title endpointURL endpointDescription servesDataset conformsTo contactPoint keyword publisher theme",
    DCTERMS.LicenseDocument: "type",
    DCTERMS.PeriodOfTime: "startDate endDate",
    FOAF.Agent: "name",
}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("fenby"), FILES)
    commit = commit_all(folder)
    built = run("build", "--jobs", "1", cwd=folder)
    assert built.returncode == 0, built.stderr
    assert "To publish" not in built.stderr and "No commit" not in built.stderr
    done = run("archive", "release", cwd=folder)
    assert done.returncode == 0, done.stderr
    return folder, commit


@pytest.fixture(scope="module")
def served(project):
    with serving(project[0] / "teigraph-store") as server:
        yield server


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def markup(page):
    return json.loads(html.fromstring(page).xpath("string(//script[@type='application/ld+json'])"))


@pytest.mark.slow
def test_the_description_meets_dcat_ap_and_names_the_release(project, served):
    graph = rdflib.Graph().parse(data=served.get(".well-known/void").text)
    for kind, wanted in WANTED.items():
        nodes = list(graph.subjects(RDF.type, kind))
        assert nodes
        for node in nodes:
            assert set(wanted.split()) <= {re.split("[/#]", p)[-1] for p in graph.predicates(node)}
    assert [str(graph.value(WHOLE, p)) for p in (OWL.versionInfo, DCTERMS.identifier)] == ["1.0", DOI]
    assert str(graph.value(graph.value(CORPUS, PROV.wasDerivedFrom), DCTERMS.identifier)) == project[1]
    for address in graph.objects(None, DCAT.accessURL | DCAT.endpointDescription | DCAT.landingPage):
        assert served.get(str(address)).status_code == 200


@pytest.mark.slow
def test_pages_cite_the_release_and_link_to_the_line(project, served):
    folder, commit = project
    home = served.get("").text
    dataset = markup(home)
    assert [dataset[key] for key in ("@type", "version", "identifier")] == ["Dataset", "1.0", DOI]
    assert [one["@type"] for one in dataset["creator"]] == ["Person", "Organization"]
    assert served.get(dataset["distribution"][0]["contentUrl"]).status_code == 200
    [(iri,)] = rows(folder / "teigraph-store", "SELECT ?p { ?p a crm:E21_Person ; rdfs:label 'Bo Void' }")
    page = served.get(iri.removeprefix(BASE), headers={"accept": "text/html"}).text
    for text in (home, page):
        shown = html.fromstring(text).find(".//main").text_content().lower()
        assert all(words in shown for words in ("version 1.0", DOI, f"commit {commit[:12]}"))
    assert f'href="https://git.example.org/fenby/papers/blob/{commit}/letters/a%20b.xml#L5"' in page


@pytest.mark.slow
def test_defaults_come_from_the_sources_and_several_licences_are_no_choice(build):
    def file(licence):
        statement = f"<publicationStmt><publisher>Mill Press</publisher><availability><licence target='https://example.org/{licence}'/></availability></publicationStmt>"
        return poem("").replace("<sourceDesc>", statement + "<sourceDesc>")

    store = build({"a/1.xml": file("one"), "a/2.xml": file("two")}, title="</script>").store
    with serving(store) as server:
        graph, dataset = (
            rdflib.Graph().parse(data=server.get(".well-known/void").text),
            markup(server.get("").text),
        )
    assert set(map(str, graph.objects(None, DCTERMS.publisher / FOAF.name))) == {"Mill Press"}
    [dump] = graph.objects(None, DCAT.distribution)
    assert not graph.value(dump, DCTERMS.license)
    assert "example.org/two" in graph.value(dump, DCTERMS.rights / rdflib.RDFS.label)
    assert not graph.value(predicate=RDF.type, object=URIRef("http://www.w3.org/2006/vcard/ns#Kind"))
    assert dataset["name"] == "</script>" and len(dataset["description"]) >= 50 and "license" not in dataset


def test_the_archive_is_whole(project):
    folder = project[0] / "release"
    files = contents(folder)
    sums = dict(line.split("  ")[::-1] for line in files.pop("SHA256SUMS").decode().splitlines())
    assert sums == {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    description = rdflib.Graph().parse(folder / "description.ttl")
    assert description.value(CORPUS, VOID.dataDump) == URIRef((folder / "letters.nt.gz").as_uri())
    assert (
        gzip.decompress(files["letters.nt.gz"]).count(b"\n") == description.value(CORPUS, VOID.triples).value
    )
    assert b"example.org/Mill" in files["ontology-project.ttl"] and project[1].encode() in files["README.md"]
    with (
        zipfile.ZipFile(folder / "mappings.zip") as mappings,
        zipfile.ZipFile(folder / "shapes.zip") as shapes,
    ):
        assert {
            "mappings/project/rules/own.yaml",
            "mappings/project/parent.yaml",
            "mappings/teigraph/tei/tei.yaml",
            "shapes/project/own.ttl",
            "shapes/teigraph/core.ttl",
        } <= {*mappings.namelist(), *shapes.namelist()}


def test_the_citation_file_fits_its_schema(project):
    citation = yaml.safe_load((project[0] / "release/CITATION.cff").read_bytes())
    assert [citation[key] for key in ("version", "license", "commit")] == ["1.0", "CC-BY-4.0", project[1]]
    # Only its copy of the schema is used, since it depends on an old jsonschema.
    package = need(find_spec("cffconvert"), "the schema of `pip install --no-deps cffconvert`")
    schema = Path(package.origin).parent / "schemas/1.2.0/schema.json"
    jsonschema.validate(citation, json.loads(schema.read_bytes()), format_checker=jsonschema.FormatChecker())


@pytest.mark.slow
def test_the_same_sources_give_the_same_bytes(tmp_path, monkeypatch):
    """Whatever the folder, the order of edits, the number of jobs and the time."""
    first, second = write(tmp_path / "first", FILES), tmp_path / "second/deeper"
    assert run("build", "--jobs", "1", cwd=first).returncode == 0
    monkeypatch.setattr("teigraph.building.lift._WORTH_A_POOL", 0)
    monkeypatch.setattr(time, "time", lambda now=time.time: now() + 86400)
    early = {name: text for name, text in reversed(FILES.items()) if "1" not in name}
    detour = {"letters/0.xml": poem("<author>Di</author>"), "letters/gone.xml": poem("<author>Cy 1</author>")}
    for files in (early | detour, FILES):
        (second / "letters/gone.xml").unlink(missing_ok=True)
        assert build_graph(config=write(second, files) / "teigraph.toml", jobs=2).published
    for folder in (first, second):
        assert run("archive", "release", cwd=folder).returncode == 0
    assert contents(first / "release") == contents(second / "release")
    dumps = [
        next(folder.glob("teigraph-store/generations/*/dumps/*")).read_bytes() for folder in (first, second)
    ]
    assert dumps == [(first / "release/letters.nt.gz").read_bytes()] * 2


@pytest.mark.slow
def test_what_cannot_be_archived(project, build, tmp_path):
    taken = run("archive", "letters", cwd=project[0])
    assert taken.returncode == 2 and "no empty folder" in taken.stderr
    unnamed = run("archive", "out", "--store", build({"a/1.xml": poem("")}).store)
    assert unnamed.returncode == 2 and "without version and creators" in unnamed.stderr
    with tarfile.open(ROOT / "tests/stores/format-1.tar.xz") as old:
        old.extractall(tmp_path / "old", filter="data")
    earlier = run("archive", "out", "--store", next(tmp_path.glob("old/**/CURRENT")).parent)
    assert earlier.returncode == 1 and "`teigraph build` first" in earlier.stderr
    assert not (tmp_path / "out").exists()
