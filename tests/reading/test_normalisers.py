import csv
import io
import unicodedata

import pyoxigraph as ox
import pytest
from hypothesis import given
from hypothesis import strategies as st

from teigraph.mapping.minting import Minter
from teigraph.rdf import terms
from teigraph.rdf.iris import valid_iri
from teigraph.reading.decoding import decode
from teigraph.reading.pointers import split_pointers
from teigraph.system.spreadsheets import safe_csv
from teigraph.web.negotiation import best_type
from teigraph.words.folding import fold

LETTERS = st.text("aıİIşŞçāʿʾſḤ -'ܐܶܦ̈صَب")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Ḥāfıẓ", "hafiz"),
        ("İSTANBUL", "ıstanbul"),
        ("Dil-keş Ḥāverān", "Dilkeş hâverân"),
        ("ʿUşşāḳ", "Uşşak"),
        ("ſo", "so"),
        ("ܐܰܦܪܶܝܡ", "ܐܦܪܝܡ"),
    ],
)
def test_spellings_fold_alike(one, other):
    assert fold(one) == fold(other) != ""


@given(LETTERS)
def test_folding_is_final_and_ignores_normal_forms(text):
    assert fold(fold(text)) == fold(text) == fold(unicodedata.normalize("NFD", text))


@given(st.text())
def test_a_literal_reads_back(text):
    written = terms.literal(text)
    (quad,) = ox.parse(f"<a:a> <a:a> {written} .", ox.RdfFormat.N_TRIPLES)
    assert quad.object.value == terms.value_of(written) == unicodedata.normalize("NFC", text)


@given(st.text(min_size=1), st.text(min_size=1))
def test_minted_iris_are_valid_and_distinct(one, other):
    minter = Minter("http://localhost/", "a corpus")
    first, second = minter.in_corpus("work", [one]), minter.in_corpus("work", [other])
    assert valid_iri(first) == first
    assert (first == second) == (one == other)


@given(st.text("ab |%#<>[]/?é"))
def test_a_repaired_iri_needs_no_more_repair(tail):
    repaired = valid_iri(f"http://example.org/{tail}")
    assert ox.NamedNode(repaired).value == valid_iri(repaired)


@given(
    st.text("aşğİ\n<>"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
    st.sampled_from(["\n", "\r\n"]),
)
def test_decoding(text, codec, line_end):
    assert decode(f"<a>{text}".replace("\n", line_end).encode(codec), "a.xml") == (f"<a>{text}", "")


@given(
    st.lists(st.sampled_from(["#a", "b.xml#c", "p:range(w_1, w_2)", "left(x)"])),
    st.sampled_from([" ", "\n  "]),
)
def test_pointer_lists(pointers, gap):
    assert split_pointers(gap.join(pointers)) == pointers


@given(st.lists(st.text('=+-@\t\n ",;aş1'), min_size=1))
def test_no_cell_runs_as_a_formula(cells):
    (read,) = csv.reader(io.StringIO(safe_csv([cells]).decode("utf-8-sig"), newline=""))
    for cell, original in zip(read, cells, strict=True):
        assert cell.removeprefix("'") == original
        assert not cell.lstrip().startswith(("=", "+", "@", "-")) or cell[1:].isdigit()


@pytest.mark.parametrize(
    ("accept", "chosen"),
    [
        ("", "a/a"),
        ("*/*", "a/a"),
        ("b/b, */*", "b/b"),
        ("a/a;q=0.2, b/*;q=0.3", "b/b"),
        ("*/*, a/a;q=0", "b/b"),
        ("c/c", ""),
        ("A/A;q=x, B/B", "b/b"),
    ],
)
def test_q_values(accept, chosen):
    assert best_type(accept, ("a/a", "b/b")) == chosen
