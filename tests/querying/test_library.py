import random
import re
import warnings
from pathlib import Path

import pyoxigraph as ox
import pytest
import rdflib.plugins.sparql
from support.pictured import STONE
from support.pieces import catalogue
from support.sources import persons, rows, run, tei, write

from teigraph import Graph, QueryError, UsageError, build_graph
from teigraph.querying.library import cut_of, load_library
from teigraph.rdf.terms import last_segment
from teigraph.store.snapshot import Snapshot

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
            "Shemʿon of Beth Warde | Semāʿī “Üç kerre dedim” | Nihâvend | Yürük semâî | ",
            "Shemʿon of Beth Warde | İlāhī “Ḳandili yaḳ ey” | Hüseynî | Sofyan | ",
        ],
    ),
    "pieces-in-makam": (
        {"makam": "Saba", "lyricist": "Hayalizade Nesim Efendi"},
        [
            "Sabâ | Beste “Ṣubḥ olınca sāḥile” | Hayâlîzâde Nesîm Efendi | ",
            "Sabâ | Semāʿī “Ey bād-ı seḥer” | Hayâlîzâde Nesîm Efendi | ",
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
            "Ada Quillfeather to Tobias Reedwhistle and Marian Sedgeholm, early in 1825 | sentFrom | Fenby | 0.25 | ",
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
        ["Ayres for an Empty Room | Goe light the lamps |  | page 4"],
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
            "GM1 | AH 1240 | 1824-08-26 | 1825-08-15 | ",
            "The Lockkeeper’s Lodger, a Tale | 1826 | 1826-01-01 | 1826-12-31 | ",
            "KD3 | Middle of the 19th century | 1840-01-01 | 1870-12-31 | ",
            "SM2 | AH 1300 | 1882-11-12 | 1883-11-01 | ",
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
            "sprool | A pole for pushing a punt. | 0",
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
    "letters": (
        {"to": "Marian Sedgeholm"},
        [
            "Ada Quillfeather to Tobias Reedwhistle and Marian Sedgeholm, early in 1825 | Ada Quillfeather"
            " | Marian Sedgeholm | early in 1825 | Fenby | uncertain place"
        ],
    ),
    "correspondents": (
        {"sender": "Ada Quillfeather"},
        ["Ada Quillfeather | Tobias Reedwhistle | 2", "Ada Quillfeather | Marian Sedgeholm | 1"],
    ),
    "mentioned-in-letters": ({}, ["Ada Quillfeather | Marian Sedgeholm | 1"]),
    "owners-and-scribes": (
        {"source": "Parish Chest, MS 4"},
        [
            "Parish Chest, MS 4 | former owner | Ada Quillfeather |  | ",
            "Parish Chest, MS 4 | scribe | Osric of Oxmere |  | ",
        ],
    ),
    "made-in": (
        {"place": "Oxmere", "from": "1301", "until": "1400"},
        ["Parish Chest, MS 4 | Oxmere | First half of the 14th century | 1301-01-01 | 1350-12-31 |  | "],
    ),
    "places": ({"within": "Beth Warde"}, ["Beth Warde | 37.4 | 41.1"]),
    "origins": ({"fact": "found"}, ["Town Museum, Inv. 17 | found | Oxmere |  | 53.12 | -0.35"]),
    "letter-routes": (
        {"sender": "Ada Quillfeather"},
        [
            "Fenby |  | Oxmere |  | 1 | 52.62 | 0.05 | 53.12 | -0.35",
            "Fenby | uncertain |  |  | 1 | 52.62 | 0.05 |  | ",
        ],
    ),
    "letters-by-date": (
        {"addressee": "Marian Sedgeholm"},
        [
            "Ada Quillfeather to Tobias Reedwhistle and Marian Sedgeholm, early in 1825"
            " | early in 1825 |  | 1825-01-01 | 1825-03-31"
        ],
    ),
    "lives": (
        {"from": "450", "until": "451"},
        [
            "Nuhrita the Weaver | birth | 412 |  | 0412-01-01 | 0412-12-31",
            "Nuhrita the Weaver | death | 470 |  | 0470-01-01 | 0470-12-31",
        ],
    ),
    "findspots": ({}, ["Oxmere | Town Museum, Inv. 17 | altar | limestone | "]),
    "passage-by-reference": (
        {"reference": "2", "work": "The Lockkeeper’s Lodger"},
        [
            "The Lockkeeper’s Lodger | 2 | 1 | Terms",
            "The Lockkeeper’s Lodger | 2 | 9 | She would pay in eels, she said, and would need the lantern on Thursdays.",
        ],
    ),
    "passages-mentioning": (
        {"person": "Kemânî Zemzem Ağa"},
        [
            "Kemânî Zemzem Ağa | A letter about a songbook |  "
            "| Yesterday the fiddler Zemzem showed me a splendid book of songs."
        ],
    ),
    "who-speaks-most": (
        {},
        [
            "The Borrowed Punt | The Miller | 2 | 17",
            "The Borrowed Punt | The Widow | 1 | 5",
            "The Borrowed Punt | The Boy | 1 | 4",
        ],
    ),
    "shared-scenes": (
        {},
        ["The Borrowed Punt | The Boy | The Miller | 1", "The Borrowed Punt | The Miller | The Widow | 1"],
    ),
    "printed-sources": (
        {"place": "Oxmere"},
        ["The Lockkeeper’s Lodger | The Lockkeeper’s Lodger, a Tale | Tobias Reedwhistle | Oxmere | 1826 | "],
    ),
    "events-by-date": (
        {"from": "1824", "until": "1824"},
        ["The great flood | flood | Fenby | 1824-11-19 | 1824-11-19 | 1824-11-19 | "],
    ),
    "careers": (
        {"person": "Ada Quillfeather"},
        [
            "Ada Quillfeather | occupation | schoolmistress | 1815–1822 | ",
            "Ada Quillfeather | occupation | novelist | 1823– | ",
            "Ada Quillfeather | residence | Fenby | 1815–1830 | ",
        ],
    ),
    "performances": ({}, ["The Waters Abate | Performance, Fenby, 1825-11-19 | 1825-11-19 | "]),
    "scoring-and-dedications": (
        {"instrument": "Flute"},
        ["The Waters Abate | soprano, 2 flutes | Phoebe Dunnock | "],
    ),
    "senses-of-word": (
        {"entry": "sprool"},
        [
            "sprool | 1 | A pole for pushing a punt. | Stake",
            "sprool | 1a | Its length, as a measure of depth. | ",
            "sprool | 2 | A tall, thin person. | ",
        ],
    ),
    "etymologies": ({}, ["sprool | From sproil, a stick. | sproil"]),
    "texts-containing": (
        {"letters": "WAZZER"},
        [
            "Der stille Müller in A | 2 | der nie das wazzer vliezen ſach",
            "Der stille Müller in B | 2 | der nie daz wazzer rinnen ſach",
        ],
    ),
}


def shown(term):
    if isinstance(term, ox.NamedNode):
        return last_segment(term.value)
    return term.value if term else ""


def answer(graph, name, **arguments):
    return [
        " | ".join(shown(term) for key, term in row.items() if f"{key}Label" not in row)
        for row in graph.query(name, **arguments)
    ]


def table(store, name, **arguments):
    with Graph(store) as graph:
        return answer(graph, name, **arguments)


@pytest.fixture(scope="module")
def example(example_store):
    with Graph(example_store) as graph:
        yield graph


@pytest.mark.parametrize("name", LIBRARY)
def test_exact_answer(example, name):
    arguments, expected = ANSWERS[name]
    assert answer(example, name, **arguments) == expected
    assert answer(example, name)


@pytest.fixture(scope="module")
def pieces(tmp_path_factory):
    return catalogue(tmp_path_factory.mktemp("pieces"))


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("makam-by-usul", {}, ["Rast | Duyek | 4", "Hicaz | Aksak | 1"]),
        ("metre-by-usul", {}, ["Remel | Duyek | 1"]),
        ("lyricists-by-makam", {}, ["Poet | Rast | 3", "Bard | Hicaz | 1", "Bard | Rast | 1"]),
        ("composer-lyricist-pairs", {}, ["Composer | Bard | 1", "Composer | Poet | 1"]),
        (
            "pieces-in-makam",
            {"makam": "Rast"},
            [
                "Rast | Alone | Bard | ",
                "Rast | Split | Poet | ",
                "Rast | Twice | Poet | ",
                "Rast | Varied | Poet | ",
            ],
        ),
        (
            "pieces-in-makam",
            {"lyricist": "Bard"},
            ["Hicaz | Varied | Bard | uncertain lyricist", "Rast | Alone | Bard | "],
        ),
        (
            "pieces-by-lyricist",
            {"lyricist": "Bard"},
            ["Bard | Alone | Rast | Duyek | ", "Bard | Varied | Hicaz | Aksak | uncertain lyricist"],
        ),
        (
            "pieces-by-lyricist",
            {"lyricist": "Poet"},
            [
                "Poet | Split | Rast | Duyek | ",
                "Poet | Twice | Rast | Duyek | ",
                "Poet | Varied | Rast | Duyek | ",
            ],
        ),
        ("persons-without-authority", {}, ["Poet | 3", "Bard | 2", "Composer | 2"]),
        ("rival-attributions", {}, ["Varied | lyr | Bard | 0.5", "Varied | lyr | Poet | "]),
        ("uncertain-attributions", {}, ["Varied | lyr | Bard | 0.5 | "]),
        ("contents-of-source", {"witness": "Book"}, ["Book | Alone |  | p. 7", "Book | Twice |  | fol. 2"]),
        ("contents-of-source", {"witness": "L"}, ["Leaf | Alone |  | p. 1"]),
        ("witnesses-of-work", {"work": "Alone"}, ["Alone | Book | p. 7", "Alone | Leaf | p. 1"]),
        ("witnesses-of-work", {"work": "Twice"}, ["Twice | Book | fol. 2"]),
        ("frbr-tree", {"work": "Alone"}, [" | Alone | Book | ", " | Alone | Leaf | "]),
        ("sources-sharing-pieces", {}, ["B | L | 1"]),
    ],
)
def test_a_piece_counts_once_wherever_its_facts_stand(pieces, name, arguments, expected):
    assert table(pieces, name, **arguments) == expected


def test_rivals_are_different_named_persons(build):
    def song(title, *authors):
        return tei(
            "<l>La</l>", title, "".join(f'<author role="{role}">{name}</author>' for role, name in authors)
        )

    store = build(
        {
            "c/1.xml": song("Disputed", ("disputed", "Ida Fenn"), ("disputed", "Udo Marl")),
            "c/2.xml": song("Jointly", ("author", "Ida Fenn"), ("author", "Udo Marl")),
            "c/3.xml": song("Doubted", ("author", "Ida Fenn"), ("attributed", "Ida Fenn")),
            "c/4.xml": song("Nameless", ("composer", "Anonymous"), ("composer", "Unknown")),
        }
    ).store
    assert table(store, "rival-attributions") == [
        "Disputed | dub | Ida Fenn | ",
        "Disputed | dub | Udo Marl | ",
    ]


def test_sources_by_date_take_open_dates_and_whole_years(build):
    dates = {
        "after": 'notBefore="1700"',
        "before": 'notAfter="1950"',
        "june": 'when="1900-06"',
        "bce": 'when="-0200"',
    }
    described = "<msDesc><msIdentifier><msName>{}</msName></msIdentifier><history><origin><origDate {}/></origin></history></msDesc>"
    store = build(
        {f"c/{n}.xml": tei("<l>La</l>", source=described.format(n, d)) for n, d in dates.items()}
    ).store

    def sources(**period):
        return [row[1] for row in rows(store, "manuscripts-by-date", **period)]

    assert sources(**{"from": "1800", "until": "1900"}) == ["after", "june", "before"]
    assert sources(**{"from": "1951"}) == ["after"]
    assert sources(until="-100") == ["bce", "before"]


def test_a_question_mark_or_a_low_certainty_is_doubt(build):
    life = (
        '<persName>Ida Fenn</persName><birth when="1700">1700?</birth><death when="1770">Lucca. 1770</death>'
    )
    store = build({"c/p.xml": persons(life), "c/stone.xml": STONE}).store
    assert [row[-3] for row in rows(store, "lives")] == ["uncertain", ""]
    assert [row[-1] for row in rows(store, "events-by-date") if "found" in row or "origin" in row] == [
        "",
        "uncertain",
    ]


def test_a_list_of_attributions_says_which_are_doubted(build):
    letter = (
        '<profileDesc><correspDesc><correspAction type="sent"><persName cert="low">Ida Fenn</persName>'
        '<placeName>Fenby</placeName><date when="1801" cert="0.5"/></correspAction></correspDesc></profileDesc>'
    )
    book = (
        "<msDesc><msIdentifier><idno>MS 1</idno></msIdentifier><msContents><msItem><title>Psalms</title></msItem>"
        '</msContents><history><origin><origDate when="1400" cert="low"/><origPlace cert="low">Oxmere</origPlace>'
        "</origin></history></msDesc>"
    )
    store = build(
        {"c/l.xml": tei("<p>Hail.</p>", header=letter), "c/m.xml": tei("<p>Sing.</p>", source=book)}
    ).store
    assert [row[-1] for row in rows(store, "letters")] == ["uncertain sender, date"]
    assert [row[-1] for row in rows(store, "manuscripts-by-date")] == ["uncertain"]
    assert [row[-1] for row in rows(store, "made-in")] == ["uncertain origin"]


def test_nobody_is_certainly_alive_against_a_rival_date(build):
    life = '<persName>Ida Fenn</persName><birth when="1700"/><birth when="1720"/><death when="1770"/><death when="1780"/>'
    store = build({"c/p.xml": persons(life)}).store
    assert [len(rows(store, "persons-alive-in", day=year)) for year in ("1710", "1750", "1775")] == [0, 1, 0]


@pytest.mark.parametrize("question", LIBRARY.values(), ids=LIBRARY)
def test_no_two_rows_tie_in_the_order(question):
    """A label or an aggregate follows from the other columns, and each of those must be a key."""
    selected = re.search(r"(?ms)^SELECT(.*?)WHERE", question.text)[1]
    columns = set(re.findall(r"\?(\w+)", re.sub(r"\(.*\)", "", selected)))
    order = re.sub(r"(STR|BOUND|COALESCE)\([^)]*\)", "", question.text.rpartition("\nORDER BY")[2])
    assert {name for name in columns if not name.endswith("Label")} <= set(re.findall(r"\?(\w+)", order))


def test_the_rows_do_not_depend_on_how_a_store_keeps_its_statements(example_store, build):
    words = "".join(
        f'<cit type="etymon"><quote>{word}</quote></cit>, '
        for word in ["fen", "ash", "oak", "elm", "yew", "ivy"]
    )
    entry = f"<entry><form><orth>sprool</orth></form><etym>From {words}</etym></entry>"
    dictionary = build({"c/d.xml": tei(entry)}).store
    assert rows(dictionary, "etymologies")[0][-1] == "ash, elm, fen, ivy, oak, yew"
    for store in (example_store, dictionary):
        snapshot = Snapshot(store)
        kept, shuffled = snapshot.store.oxigraph, ox.Store()
        quads = list(kept)
        shuffled.extend(random.Random(1).sample(quads, len(quads)))
        for name, question in LIBRARY.items():
            text, graphs = question.bound(snapshot, {}), snapshot.store.merged
            one, other = (
                list(map(tuple, each.query(text, default_graph=graphs))) for each in (kept, shuffled)
            )
            assert one == other, name
        snapshot.close()


def test_no_bundled_question_cuts_its_rows_off():
    assert [name for name, question in LIBRARY.items() if "LIMIT" in question.text] == []


@pytest.mark.parametrize(
    ("ending", "limit"),
    [
        ("LIMIT 5 # few", 5),
        ("offset 2 limit 3", 3),
        ("LIMIT 3 OFFSET 2", 3),
        ("OFFSET 2", None),
        ("# LIMIT 5", None),
    ],
)
def test_the_limit_is_read_from_the_end_of_a_question(ending, limit):
    cut = cut_of("SELECT * { { SELECT * { ?s ?p ?o } LIMIT 9 } } " + ending)
    assert (cut and cut.rows) == limit
    assert cut is None or cut.probe.endswith("} LIMIT 1 OFFSET 5")


def test_a_question_says_when_it_is_cut_off(pieces, tmp_path):
    write(tmp_path, {f"{n}.rq": f"SELECT ?w {{ ?w a lrmoo:F1_Work }} ORDER BY ?w LIMIT {n}" for n in (2, 3)})
    with pytest.warns(UserWarning, match="cut off after row 2"):
        assert len(rows(pieces, "2.rq")) == 2
    with warnings.catch_warnings(action="error"):
        assert len(rows(pieces, "3.rq")) == 3
    done = run("query", "2.rq", "--store", pieces, "--format", "csv")
    assert len(done.stdout.split()) == 3 and "warning: The answer is cut off" in done.stderr


@pytest.mark.slow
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


def test_a_verse_is_found_by_the_number_of_the_map_and_by_that_of_its_lines(tmp_path):
    build_graph(Path(__file__).parents[1] / "mappings/mill-apparatus/input", store=tmp_path / "store")
    for number in ("1a", "1.1"):
        assert table(tmp_path / "store", "verse-in-all-witnesses", number=number) == [
            "Diu brucke | K | steine |  | 1r"
        ]
    assert table(tmp_path / "store", "witness-agreement") == [
        "K | M | 0 | 1 | 0",
        "K | N | 0 | 1 | 0",
        "M | N | 0 | 1 | 0",
    ]
