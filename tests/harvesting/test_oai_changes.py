"""An incremental harvest misses no change. All sources here are invented."""

import asyncio
import json
import shutil
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import httpx
import pytest
from hypothesis import Phase, example, given, settings
from hypothesis import strategies as st
from lxml import etree
from sickle import Sickle
from support.servers import serving
from support.sources import persons, tei, write

from teigraph import build_graph, create_app
from teigraph.harvesting.records import stamp_at, stamp_now

EX = "https://example.org/"
LICENCES = [f"https://creativecommons.org/licenses/{name}/4.0/" for name in ("by", "by-sa")]
VIEWS = [
    "{}",
    "dublin_core: {coverage: ^rel:aut/tg:describedIn/dcterms:license, source: 'rel:aut[tg:birth]/tg:birth'}",
    "title: [skos:altLabel, rdfs:label]",
]
EDITS = {
    "licence": LICENCES,
    "name": ["Ada", "Adah"],
    "alias": ["Dove", "Lark"],
    "birth": ["1900", "1901", ""],
    "author": ["ada", "bo"],
    "has_bo": [True, False],
    "corpus": ["people", "folk"],
    "set_licence": ["", *LICENCES],
    "base": [f"{EX}one/", f"{EX}two/"],
    "views": VIEWS,
}


class Project:
    """Sources, the store into which they are built, and a replica of it."""

    def __init__(self, folder):
        self.folder, self.store, self.replica = folder, folder / "store", folder / "replica"
        self.state = SimpleNamespace(**{name: values[0] for name, values in EDITS.items()})
        self.build()
        self.copy()

    def build(self, **edits):
        vars(state := self.state).update(edits)
        birth = f'<birth when="{state.birth}"/>' * bool(state.birth)
        ada = f'<persName>{state.name}</persName><persName>{state.alias}</persName>{birth}<idno type="URI">{EX}ada</idno>'
        bo = f'<persName>Bo</persName><idno type="URI">{EX}bo</idno>'
        rights = f'<publicationStmt><availability><licence target="{state.licence}"/></availability></publicationStmt>'
        poem = tei("<l>One line</l>", "Moon", f'<author ref="{EX}{state.author}"/>')
        config = f"""base = "{state.base}"\nviews = ["views.yaml"]
            corpus = [{{path = "poems", licence = "{state.set_licence}"}}, {{path = "people", name = "{state.corpus}"}}]"""
        files = {
            "poems/moon.xml": poem.replace("<sourceDesc>", f"{rights}<sourceDesc>"),
            "people/list.xml": persons(ada, *[bo] * state.has_bo),
            "views.yaml": state.views,
            "teigraph.toml": config,
        }
        report = build_graph(config=write(self.folder, files) / "teigraph.toml", store=self.store, jobs=1)
        assert report.published, report.findings

    def copy(self):
        """As docs/deployment.md says."""
        name = (self.store / "CURRENT").read_text()
        if not (self.replica / "generations" / name).exists():
            shutil.copytree(self.store / "generations" / name, self.replica / "generations" / name)
        for file in ("teigraph-store.json", "CURRENT"):
            Path(shutil.copy(self.store / file, self.folder / "next")).replace(self.replica / file)


class Harvester:
    def __init__(self):
        self.copy, self.since = {}, {}

    def harvest(self, client):
        """Returns the last part of the IRI of each record that came."""
        came = set()
        for prefix in ("oai_dc", "rdf"):
            since = {"from": self.since[prefix]} if prefix in self.since else {}
            answer = client.get("/oai", params={"verb": "ListRecords", "metadataPrefix": prefix, **since})
            root = etree.fromstring(answer.content)
            assert root.xpath("*/@code") in ([], ["noRecordsMatch"])
            self.since[prefix] = root.findtext("{*}responseDate")
            for record in root.iterfind(".//{*}record"):
                assert since.get("from", "") <= record.findtext(".//{*}datestamp") <= self.since[prefix]
                etree.strip_elements(record, "{*}datestamp")
                iri = record.findtext("{*}header/{*}identifier")
                self.copy[prefix, iri] = etree.tostring(record)
                came.add(iri.removeprefix(EX) if "/id/" not in iri else "moon")
        return came

    def is_complete(self, client):
        (fresh := Harvester()).harvest(client)
        return self.copy == fresh.copy != {}


@contextmanager
def ticking():
    """One clock for builds and servers, which moves only when it is told to."""
    clock = SimpleNamespace(now=2e9, time=lambda: clock.now)

    def wait(seconds=10):
        clock.now += seconds

    with (
        patch("teigraph.web.site.time", clock),
        patch("teigraph.building.publish.stamp_now", lambda: stamp_at(clock.now)),
    ):
        yield wait


@pytest.fixture
def wait():
    with ticking() as waiting:
        yield waiting


@pytest.fixture
def project(tmp_path, wait):
    made = Project(tmp_path)
    wait()
    return made


class Server:
    """In this process, so that it has the test's clock, and without housekeeping, which would race the builds."""

    def __init__(self, store, **options):
        app = create_app(store=store, access_log=False, **options)
        self._client = httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://localhost")

    def get(self, path, **options):
        return asyncio.run(self._client.get(path, **options))


_EDITS = st.fixed_dictionaries({}, optional={name: st.sampled_from(values) for name, values in EDITS.items()})
_EDIT = st.sampled_from([{name: value} for name, values in EDITS.items() for value in values[1:]]) | _EDITS
_EVENTS = st.sampled_from(["harvest", "copy", "restart", "restart without the journal"])
_ROUNDS = st.lists(
    st.tuples(_EDIT, st.lists(_EVENTS, max_size=4), st.sampled_from([0, 5])), min_size=2, max_size=3
)


@pytest.mark.slow
@settings(max_examples=20, phases=[Phase.explicit, Phase.generate])
@example([({"name": "Adah"}, ["harvest", "copy", "harvest"], 0), ({"birth": ""}, ["harvest"], 5)])
@given(_ROUNDS)
def test_incremental_harvests_give_what_a_full_one_gives(rounds):
    with tempfile.TemporaryDirectory() as folder, ticking() as wait:
        project, harvester = Project(Path(folder)), Harvester()
        client = Server(project.replica)
        wait(1)
        harvester.harvest(client)
        for edit, events, pause in [*rounds, ({}, ["harvest", "copy", "harvest"], 5)]:
            if edit:
                project.build(**edit)
            for event in events:
                wait(pause)
                if event == "copy":
                    project.copy()
                elif event == "harvest":
                    harvester.harvest(client)
                    assert harvester.is_complete(client)
                elif event.startswith("restart"):
                    if event != "restart":
                        (project.replica / "served.json").unlink()
                    client = Server(project.replica)


@pytest.mark.slow
def test_each_edit_dates_the_records_that_show_it_and_no_others(project, wait):
    everything = {"moon", "ada", "bo"}
    edits = [
        ({"licence": LICENCES[1]}, {"moon"}),
        ({"set_licence": LICENCES[0]}, {"moon", "ada"}),  # Both are in that corpus.
        ({"name": "Adah"}, {"ada", "moon"}),
        ({"birth": "1901"}, {"ada"}),
        ({"views": "lead: dcterms:abstract"}, set()),
        ({"views": VIEWS[1]}, everything),
        ({"licence": LICENCES[0]}, {"moon", "ada"}),
        ({"birth": ""}, {"ada", "moon"}),
        ({"author": "bo"}, everything),
        ({"views": VIEWS[2]}, everything),
        ({"corpus": "folk"}, {"ada", "bo"}),
    ]
    client, harvester = Server(project.store), Harvester()
    harvester.harvest(client)
    for edit, expected in edits:
        project.build(**edit)
        before = dict(harvester.copy)
        assert harvester.harvest(client) == expected and harvester.is_complete(client), edit
        assert (harvester.copy != before) == bool(expected)
        wait()
        harvester.harvest(client)


@pytest.mark.slow
def test_a_restart_keeps_the_datestamps_unless_the_journal_is_anothers(project, wait):
    def after_a_restart():
        client = Server(project.replica)
        wait()
        return harvester.harvest(client)

    project.build(birth="1901")
    Server(project.store)
    harvester, journal = Harvester(), project.replica / "served.json"
    after_a_restart()
    project.copy()
    shutil.copy(project.store / "served.json", journal)
    assert [after_a_restart(), after_a_restart()] == [{"ada"}, set()]
    for damaged in ("", "[1, 2]", json.dumps([json.loads(journal.read_bytes())[0], 3])):
        journal.write_text(damaged)
        assert after_a_restart() == {"ada"}


def test_going_back_to_an_older_generation_is_a_change(project, wait):
    backup = shutil.copytree(project.store, project.folder / "backup")
    project.build(name="Adah")
    project.copy()
    client, harvester = Server(project.replica), Harvester()
    wait()
    harvester.harvest(client)
    project.store = backup
    project.copy()
    assert "ada" in harvester.harvest(client) and harvester.is_complete(client)


@pytest.mark.slow
def test_replicas_at_one_address_may_lag(project, wait):
    early, late = (Server(store, replica_lag_seconds=60) for store in (project.store, project.replica))
    wait(100)
    project.build(birth="1901")
    early.get("/oai?verb=Identify")
    wait(50)
    (harvester := Harvester()).harvest(late)
    wait(50)
    assert harvester.harvest(early) == {"ada"} and harvester.is_complete(early)
    assert harvester.harvest(early) == set()


@pytest.mark.slow
def test_sickle_asks_by_its_own_clock_and_gets_a_change_that_came_late(tmp_path):
    project = Project(tmp_path)
    project.build(licence=LICENCES[1])
    with serving(project.replica) as server:
        client = Sickle(f"{server.url}oai")
        time.sleep(1.1)  # Datestamps count seconds.
        since = stamp_now()
        assert (
            client.ListRecords(metadataPrefix="oai_dc", set="poems:work").next().metadata["rights"]
            == LICENCES[:1]
        )
        project.copy()
        changed = client.ListRecords(metadataPrefix="oai_dc", **{"from": since})
        assert [record.metadata["rights"] for record in changed] == [LICENCES[1:]]
