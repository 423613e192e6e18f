"""XML output is well-formed and true, or refused, whatever a loaded RDF file holds."""

import io

import pyoxigraph as ox
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from support.sources import poem, run

from teigraph import QueryError
from teigraph.exporting.xml_output import write_rdf

TYPE = ox.NamedNode("http://www.w3.org/1999/02/22-rdf-syntax-ns#type")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("statement", "arguments", "said"),
    [
        ('<urn:x:p> "page\\u000Cbreak"', ["export", "--format", "rdf"], "U+000C, which follows 'page'"),
        ('<urn:x:p> "page\\uFFFF"', ["query", "--format", "xml", "SELECT * {?s ?p ?o}"], "U+FFFF"),
        ('<urn:x:p/1> "y"', ["query", "--format", "xml", "DESCRIBE <urn:x:a>"], "property <urn:x:p/1>"),
        (f'{str(TYPE).replace("type", "li")} "y"', ["export", "--format", "rdf"], "reserved"),
    ],
)
def test_what_xml_cannot_hold_is_refused(build, statement, arguments, said):
    built = build({"c/a.xml": poem(""), "c/other.ttl": f"<urn:x:a> {statement} ."})
    done = run(*arguments, "--store", built.store)
    assert done.returncode == 1
    assert said in done.stderr and "Choose another format" in done.stderr


@given(st.text("a<>&\r\n\tş\x0c", max_size=6), st.sampled_from(["urn:c/1", "urn:c/C", "urn:c/?a&b=1"]))
def test_rdf_xml_reads_back_the_same(text, class_):
    subjects = [ox.NamedNode(f"urn:x:{n}") for n in range(200)]
    pairs = [(TYPE, ox.NamedNode(class_)), (ox.NamedNode("urn:x:p"), ox.Literal(f"a{text}a"))]
    triples, output = [ox.Triple(s, *pair) for s in subjects for pair in pairs], io.BytesIO()
    if "\x0c" in text:
        with pytest.raises(QueryError):
            write_rdf(triples, output, ox.RdfFormat.RDF_XML, {})
        return
    write_rdf(triples, output, ox.RdfFormat.RDF_XML, {"xml": "urn:x:"})
    assert etree.fromstring(output.getvalue())[0][-1].text == f"a{text}a"
    assert [quad.triple for quad in ox.parse(output.getvalue(), ox.RdfFormat.RDF_XML)] == triples


@pytest.mark.slow
def test_a_name_that_tells_no_format(example_store, tmp_path):
    assert "N-Quads" in run("export", "--store", example_store, "--output", "x.docx").stderr
    assert list(ox.parse(path=tmp_path / "x.docx", format=ox.RdfFormat.N_QUADS))
    for arguments in (["x.NQ.gz"], ["x.ttl"], ["x.docx", "--format", "nq"]):
        assert run("export", "--store", example_store, "--output", *arguments).stderr == ""
