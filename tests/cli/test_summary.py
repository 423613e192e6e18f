import pytest
from support.repositories import commit_all
from support.servers import serving
from support.sources import persons, rows, run, write

from teigraph import UsageError
from teigraph.querying.library import load_library, read_question
from teigraph.store.snapshot import Snapshot
from teigraph.system import resources

FENBY = resources.EXAMPLES / "fenby"


def said(*arguments):
    return " ".join(run("build", *arguments).stderr.split())


@pytest.mark.slow
def test_a_build_says_what_it_found_and_what_can_be_asked(tmp_path):
    summary = said(FENBY)
    assert "3 letters" in summary and "persons (0 with an authority id)" in summary
    named = summary.partition("`teigraph query NAME`: ")[2].rstrip(".").split(", ")
    assert {"letters", "who-speaks-most"} <= set(named) and "makam-by-usul" not in named
    assert named == [name for name in load_library() if rows(tmp_path / "teigraph-store", name)]
    with serving(tmp_path / "teigraph-store") as site:
        offered = site.get("queries").text
    assert "queries/letters" in offered and "makam-by-usul" not in offered


def test_a_build_names_the_common_elements_that_no_rule_read(tmp_path):
    write(
        tmp_path,
        {f"c/{n}.xml": persons(f"<persName>P{n}</persName><shoeSize>9</shoeSize>") for n in range(3)},
    )
    assert "3× No rule read person/shoeSize, in a sample of 3 files. See c/0.xml:4." in said("c")


def test_every_question_fits_the_example(example_store):
    snapshot = Snapshot(example_store)
    assert [
        name for name, question in load_library().items() if not (question.needs and question.fits(snapshot))
    ] == []
    snapshot.close()


def test_needs_holds_only_names(tmp_path):
    (tmp_path / "q.rq").write_text("# title: Q\n# needs: tg:a ?o } SERVICE <x:y> {\nASK {}")
    with pytest.raises(UsageError, match=r"q.rq:2: .* is no class or property"):
        read_question(tmp_path / "q.rq")


@pytest.mark.slow
def test_a_build_says_what_publishing_needs_but_not_as_a_finding(tmp_path):
    commit_all(write(tmp_path, {"c/a.xml": persons("<persName>Ada Null</persName>")}))
    write(tmp_path, {"c/a.xml": persons("<persName>Bo Void</persName>")})
    summary = said("c", "--strict")
    assert "0 errors, 0 warnings" in summary
    assert (
        "a public base instead of http://localhost:8000/; a title; a licence for c; description," in summary
    )
    assert "No commit is cited for c, since the sources have uncommitted changes." in summary
    assert "public base" not in said("c", "--base", "https://example.org/")
