import pyoxigraph as ox
import pytest
import rdflib.plugins.sparql
from support.sources import rows, run, write

from teigraph import Graph, QueryError, UsageError
from teigraph.store.library import load_library
from teigraph.terms import last_segment

LIBRARY = load_library()
# For each question: arguments, and its whole answer on the example corpus.
ANSWERS = {
    "lyricists-by-makam": (
        {"makam": "Ṣabā"},
        [
            "Hayâlîzâde Nesîm Efendi | Sabâ | 2",
            "Gülbahçeli Mihrî Hanım | Sabâ | 1",
            "Yuḥanon bar Zmirta | Sabâ | 1",
        ],
    ),
    "makam-by-usul": ({"makam": "hicaz"}, ["Hicâz | Düyek | 2", "Hicâz | Aksak | 1", "Hicâz | Çenber | 1"]),
    "metre-by-usul": ({"usul": "Düyek"}, ["Remel 1 | Düyek | 3", "Hezec 1 | Düyek | 2"]),
    "pieces-by-lyricist": (
        {"lyricist": "https://example.org/syriac/person/2"},
        [
            "Shemʿon of Beth Warde | Semāʿī “Üç kerre dedim” | Nihâvend | Yürük semâî",
            "Shemʿon of Beth Warde | İlāhī “Ḳandili yaḳ ey” | Hüseynî | Sofyan",
        ],
    ),
    "pieces-in-makam": (
        {"makam": "Saba", "lyricist": "Hayalizade Nesim Efendi"},
        [
            "Sabâ | Beste “Ṣubḥ olınca sāḥile” | Hayâlîzâde Nesîm Efendi",
            "Sabâ | Semāʿī “Ey bād-ı seḥer” | Hayâlîzâde Nesîm Efendi",
        ],
    ),
    "composer-lyricist-pairs": (
        {"composer": "Neyzen Şebnem Dede"},
        [
            "Neyzen Şebnem Dede | Hayâlîzâde Nesîm Efendi | 2",
            "Neyzen Şebnem Dede | Yuḥanon bar Zmirta | 2",
            "Neyzen Şebnem Dede | Gülbahçeli Mihrî Hanım | 1",
            "Neyzen Şebnem Dede | Shemʿon of Beth Warde | 1",
        ],
    ),
    "uncertain-attributions": (
        {"below": "0.6"},
        [
            "Semāʿī “Üç kerre dedim” | lyr | Hayâlîzâde Nesîm Efendi | 0 | Example Editor",
            "Beste “Defter dolar mürekkeb” | cmp | Kemânî Zemzem Ağa | 0.5 | Example Editor",
            "Şarḳı “Köprüden geçdim ṣuya” | lyr | Gülbahçeli Mihrî Hanım | 0.5 | Example Editor",
            "Şarḳı “Köprüden geçdim ṣuya” | lyr | Hayâlîzâde Nesîm Efendi | 0.5 | Example Editor",
        ],
    ),
    "rival-attributions": (
        {"work": "Life of Nuhrita"},
        ["Life of Nuhrita | aut | Shemʿon of Beth Warde | ", "Life of Nuhrita | att | Yuḥanon bar Zmirta | "],
    ),
    "witnesses-of-work": (
        {"work": "Semai Ey bad-i seher"},
        [
            "Semāʿī “Ey bād-ı seḥer” | GM1 | p. 3",
            "Semāʿī “Ey bād-ı seḥer” | NB | page 29",
            "Semāʿī “Ey bād-ı seḥer” | SM2 | page 18",
        ],
    ),
    "contents-of-source": (
        {"witness": "A1"},
        [
            "Ayres for an Empty Room | Goe light the lamps |  | ",
            "Ayres for an Empty Room | Goe light the lamps |  | page 4",
        ],
    ),
    "sources-sharing-pieces": ({"least": "5"}, ["GM1 | SM2 | 7", "NB | SM2 | 5"]),
    "variant-types-by-witness": (
        {"witness": "NB"},
        ["NB | omission | 1", "NB | orthographic-variant | 4", "NB | variant-reading | 2"],
    ),
    "witness-agreement": (
        {"work": "Semai Ey bad-i seher"},
        ["GM1 | NB | 0 | 2 | 0", "GM1 | SM2 | 0 | 1 | 0", "NB | SM2 | 1 | 1 | 100"],
    ),
    "verse-in-all-witnesses": (
        {"number": "2", "work": "Der stille Müller"},
        [
            "Der stille Müller | A (Stiftsbibliothek Nirgendau, Cod. 59) | der nie das wazzer vliezen ſach | der nie daz wazzer vliezen ſach | 1r",
            "Der stille Müller | B (Stiftsbibliothek Nirgendau, Cod. 52) | der nie daz wazzer rinnen ſach |  | 1r",
        ],
    ),
    "manuscripts-by-date": (
        {"from": "1800", "until": "1900"},
        [
            "GM1 | AH 1240 | 1824-08-26 | 1825-08-15",
            "KD3 | Middle of the 19th century | 1840-01-01 | 1870-12-31",
            "SM2 | AH 1300 | 1882-11-12 | 1883-11-01",
        ],
    ),
    "frbr-tree": (
        {"work": "Hymns of the Rooftops"},
        [
            "Hymns of the Rooftops | A Handlist of Imagined Hymns | A Handlist of Imagined Hymns, 1931 | ",
            "Hymns of the Rooftops | Beth Warde, Monastery Library, 12 | Beth Warde, Monastery Library, 12 | Beth Warde, Monastery Library, 12",
        ],
    ),
    "glossary-terms": (
        {},
        [
            "Şarkı | A short strophic song in a small usûl. | 8",
            "Semâî | A vocal piece in one of the semâî usûls, sung late in a suite. | 5",
            "Beste | A stately vocal piece in a long usûl, with a terennüm after its verses. | 4",
            "İlâhî | A devotional hymn. | 3",
            "Kâr | A long vocal piece that opens with its terennüm. | 0",
        ],
    ),
    "spellings": ({"method": "approximate"}, ["Nihâvend | Nihāvent | approximate | 0.975 | 1"]),
    "shared-persons": (
        {},
        [
            "Kemânî Zemzem Ağa | letters, mecmua",
            "Shemʿon of Beth Warde | mecmua, syriac",
            "Yuḥanon bar Zmirta | mecmua, syriac",
        ],
    ),
    "persons-without-authority": (
        {"least": "5"},
        [
            "Hayâlîzâde Nesîm Efendi | 7",
            "Gülbahçeli Mihrî Hanım | 6",
            "Kemânî Zemzem Ağa | 6",
            "Neyzen Şebnem Dede | 6",
            "Bülbülzâde Ḥāfıẓ Râgıb | 5",
        ],
    ),
    "saints-and-works": ({}, ["Nuhrita the Weaver | Life of Nuhrita"]),
    "persons-alive-in": ({"day": "450"}, ["Nuhrita the Weaver | 412 | 470"]),
    "texts-containing": (
        {"letters": "WAZZER"},
        [
            "Der stille Müller in A | 2 | der nie das wazzer vliezen ſach",
            "Der stille Müller in B | 2 | der nie daz wazzer rinnen ſach",
        ],
    ),
}


def shown(name, term):
    if isinstance(term, ox.NamedNode):
        return last_segment(term.value)
    text = term.value if term else ""
    return ", ".join(sorted(text.split(", "))) if name == "corpora" else text  # GROUP_CONCAT has no order.


@pytest.mark.parametrize("name", LIBRARY)
def test_exact_answer(example_store, name):
    arguments, expected = ANSWERS[name]
    with Graph(example_store) as graph:
        answer = graph.query(name, **arguments)
        assert graph.query(name)
    assert [
        " | ".join(shown(key, term) for key, term in row.items() if f"{key}Label" not in row)
        for row in answer
    ] == expected


@pytest.mark.parametrize("question", LIBRARY.values(), ids=LIBRARY)
def test_each_is_standard_sparql_with_its_explanation(question):
    assert rdflib.plugins.sparql.prepareQuery(question.text).algebra.name == "SelectQuery"
    assert question.title != question.name and question.description and question.parameters


def test_an_argument_is_a_term_and_never_syntax(example_store):
    assert rows(example_store, "texts-containing", letters='" } ?s ?p ?o . VALUES ?x { "') == []
    with pytest.raises(QueryError, match="is no IRI"):
        rows(example_store, "pieces-in-makam", makam="http://x> } ?s ?p ?o #")
    with pytest.raises(QueryError, match="Did you mean"):
        rows(example_store, "pieces-in-makam", makam="Sabaa")
    with pytest.raises(UsageError, match="Did you mean 'makam'"):
        rows(example_store, "pieces-in-makam", maqam="Saba")


def test_the_command_lists_and_runs_a_users_folder(example_store, tmp_path):
    text = "# title: Sigla\n# param: s (text) Which.\nSELECT ?s { VALUES ?s { 'x' } ?w tg:siglum ?s }"
    own = write(tmp_path / "own", {"sigla.rq": text.encode("utf-16")})
    assert "sigla: Sigla" in run("query", "--list", "--queries", own).stdout
    done = run(
        "query", "sigla", "--queries", own, "--param", "s=NB", "--format", "csv", "--store", example_store
    )
    assert done.stdout.split() == ["s", "NB"]
