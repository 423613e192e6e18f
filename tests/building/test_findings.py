"""A project's own severities, and findings on the terminal and in CI."""

import json
import re
import shlex
import sys

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from support.needs import ROOT
from support.sources import poem, run, tei, write

from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import printable

DANGLING = tei('<l><persName ref="#nobody">Ada</persName></l>')
FILES = {"c/a.xml": DANGLING, "c/b.xml": poem("", "Sound")}


@pytest.mark.parametrize(
    ("wanted", "strict", "severities"),
    [
        ("error", False, ["error"]),
        ("warning", True, ["error"]),
        ("info", True, ["info"]),
        ("silent", True, []),
    ],
)
def test_another_severity(build, wanted, strict, severities):
    assert build(FILES).report.count("warning") == 1
    report = build(FILES, findings={"dangling-pointer": wanted}, strict=strict).report
    assert [finding.severity for finding in report.findings] == severities
    assert (report.published, report.silenced) == (severities != ["error"], int(wanted == "silent"))


def test_keep_going_leaves_out_what_was_raised(build):
    built = build(FILES, findings={"dangling-pointer": "error"}, keep_going=True)
    assert built.column("SELECT ?title { ?work a lrmoo:F1_Work ; rdfs:label ?title }") == ["Sound"]
    assert [finding.code for finding in built.report.findings] == ["dangling-pointer", "left-out"]


def test_a_file_that_was_not_read_stays_an_error(build):
    include = '<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="../far.xml"/>'
    built = build({"c/a.xml": tei(include)}, findings={"outside-corpus": "silent"})
    assert [finding.severity for finding in built.found("outside-corpus")] == ["error"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("entry", "said"),
    [
        (
            'dangling-pionter = "info"',
            "unknown finding code 'dangling-pionter'. Did you mean 'dangling-pointer'",
        ),
        ('"malformed" = "warning"', "the severity of 'malformed' cannot be changed"),
        ('"skipped" = "off"', "'silent'"),
    ],
)
def test_a_wrong_entry_is_refused(tmp_path, entry, said):
    write(tmp_path, FILES | {"teigraph.toml": f"[findings]\n# {entry}\n{entry}"})
    done = run("build", "c")
    assert done.returncode == 2
    assert "teigraph.toml:3: " in done.stderr
    assert said in done.stderr
    assert not (tmp_path / "teigraph-store").exists()


@pytest.mark.slow
def test_a_code_of_ones_own(build, tmp_path):
    rules = "extends: tei\nrules:\n  work:\n    properties:\n      rdfs:comment: warn('no-tune', 'Add one.')"
    write(tmp_path, {"parent.yaml": rules, "own.yaml": "extends: parent.yaml"})
    built = build(FILES, mapping="own.yaml", findings={"no-tune": "error"})
    assert {finding.severity for finding in built.found("no-tune")} == {"error"}
    with pytest.raises(UsageError, match="Did you mean 'no-tune'"):
        build(FILES, mapping="own.yaml", findings={"no-tunes": "error"})


def sarif_results(file):
    (log,) = json.loads(file.read_text(encoding="utf-8"))["runs"]
    for result in log["results"]:
        rule = log["tool"]["driver"]["rules"][result["ruleIndex"]]
        assert rule["id"] == result["ruleId"]
        assert all(rule[part]["text"] for part in ("shortDescription", "fullDescription", "help"))
        place = result["locations"][0]["physicalLocation"]
        yield result["level"], rule["id"], place["artifactLocation"]["uri"], place["region"]["startLine"]


def test_ci_gets_every_place_by_its_path_on_disk(tmp_path):
    toml = 'exclude = ["drafts/"]\n[[corpus]]\npath = "../data/tei"\nname = "poems"'
    files = {f"data/tei/{name}.xml": DANGLING for name in ("a", "b", "c", "d", "e\u0301, 5%")}
    write(tmp_path, files | {"conf/t.toml": toml, "data/tei/x.xml": "<x/>", "data/tei/y.xml": "<TEI>\n</p>"})
    done = run("validate", "--config", tmp_path / "conf/t.toml", "--annotations", "--sarif", "out/f.sarif")
    assert done.returncode == 1
    assert "The same holds in 4 more places" in done.stderr
    assert [line.split("::")[1] for line in done.stdout.splitlines()] == [
        "error file=data/tei/y.xml,line=2,title=malformed",
        "warning file=data/tei/a.xml,line=4,title=dangling-pointer",
        "warning file=conf/t.toml,line=1,title=idle-pattern",
        *(f"warning file=data/tei/{name}.xml,line=4,title=dangling-pointer" for name in "bcd"),
        "warning file=data/tei/e\u0301%2C 5%25.xml,line=4,title=dangling-pointer",
        "notice file=data/tei/x.xml,line=1,title=skipped",
    ]
    results = list(sarif_results(tmp_path / "out/f.sarif"))
    assert len(results) == 8
    assert results[-2:] == [
        ("warning", "dangling-pointer", "data/tei/e%CC%81%2C%205%25.xml", 4),
        ("note", "skipped", "data/tei/x.xml", 1),
    ]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows refuses such names")
def test_sources_cannot_steer_the_terminal_or_the_runner(tmp_path):
    write(tmp_path, {"c/a\x1b[31m\n::error::b.xml": DANGLING.replace("nobody", "no&#x9b;{0}&#x202e;")})
    done = run("validate", "c", "--annotations", "--sarif", "f.sarif")
    assert not re.search("[\x1b\x9b\u202e]|\n::error", done.stdout + done.stderr)
    assert r"c/a\x1b[31m\n::error::b.xml:4" in done.stderr
    assert done.stdout.startswith(r"::warning file=c/a\x1b[31m%0A%3A%3Aerror%3A%3Ab.xml,line=4,")
    assert "{{0}}" in (tmp_path / "f.sarif").read_text()


@pytest.mark.slow
@given(st.text())
def test_printable_text_is_one_line(text):
    assert len(f"{printable(text)}.".splitlines()) == 1
    assert printable(text) == text or not text.isprintable()


def test_the_workflow_of_the_manual(tmp_path):
    page = (ROOT / "docs" / "findings.md").read_text(encoding="utf-8")
    workflow, toml = (re.search(rf"```{name}\n(.*?)```", page, re.DOTALL)[1] for name in ("yaml", "toml"))
    *_, check, upload = yaml.safe_load(workflow)["jobs"]["validate"]["steps"]
    write(tmp_path, {"editions/a.xml": DANGLING, "teigraph.toml": toml})
    assert run(*shlex.split(check["run"])[1:]).returncode == 1
    results = sarif_results(tmp_path / upload["with"]["sarif_file"])
    assert list(results) == [("error", "dangling-pointer", "editions/a.xml", 4)]
