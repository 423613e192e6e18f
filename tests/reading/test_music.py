"""Measures that are taken out of a score keep the signs under which they stand."""

from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from support.music import measure, mei

from teigraph.reading.markup import MEI
from teigraph.reading.music import MARKED, pieces_of

NOTE = '<note pname="c" oct="5" dur="1"/>'
# What stands before a measure, what stands at its end, and the sign that this sets.
CHANGES = [
    ("", "", {}),
    ('<scoreDef key.sig="2s"/>', "", {"sig": "2s"}),
    ('<scoreDef keysig="3f"/>', "", {"sig": "3f"}),
    ('<scoreDef key.mode="minor"/>', "", {}),
    ('<scoreDef><meterSig count="3" unit="2"/></scoreDef>', "", {"count": "3"}),
    ('<staffDef n="1" clef.shape="C" clef.line="3"/>', "", {"shape": "C"}),
    ('<staffDef n="2" clef.shape="perc"/>', "", {}),
    ("", '<clef shape="F" line="4"/>', {"shape": "F"}),
]


def notes_of(text):
    return list(etree.fromstring(text).iter("{*}note"))


def excerpt(notes):
    (piece,) = pieces_of(notes, lambda _: {})
    return piece, etree.fromstring(piece.data)


@given(st.lists(st.sampled_from(CHANGES), min_size=1, max_size=8))
def test_an_excerpt_opens_with_the_signs_in_force(changes):
    content = "".join(before + measure(n, NOTE + end) for n, (before, end, _) in enumerate(changes, 1))
    signs = {"shape": "G", "sig": "1f", "count": "4"}
    for note, (before, _, change) in zip(notes_of(mei("Air", content)), changes, strict=True):
        signs |= change if before else {}
        _, root = excerpt([note])
        shown = root.find(".//{*}staffDef")
        assert {key: sign.get(key) for sign in shown for key in signs if sign.get(key)} == signs
        assert not [
            key for one in root.iter("{*}scoreDef", "{*}staffDef") for key in one.attrib if "." in key
        ]
        signs |= change


def test_an_excerpt_has_the_measures_between_and_their_changes():
    content = measure(1) + measure(2) + '<scoreDef key.sig="2s"/>' + measure(3) + measure(4) + measure(5)
    notes = notes_of(mei("Air", content))
    piece, root = excerpt([notes[1], notes[3]])
    assert (piece.label, piece.description) == ("measures 2–4", "Written notes: C 5, C 5")
    assert [note.get("type") for note in root.iter("{*}note")] == [MARKED, None, MARKED]
    assert root.xpath("//*[@sig or @n and local-name() = 'measure']/@*") == ["1f", "2", "2s", "3", "4"]
    assert notes[1].get("type") is None


def test_measures_that_are_far_apart_come_alone():
    notes = notes_of(mei("Air", "".join(map(measure, range(1, 41)))))
    assert excerpt([notes[0], notes[39]])[0].label == "measures 1, 40"


def test_a_prefix_is_dropped_and_an_empty_form_is_no_music():
    prefixed = etree.fromstring(f'<m:score xmlns:m="{MEI}"><m:layer><m:note/></m:layer></m:score>')
    assert b"<layer><note/></layer>" in excerpt([prefixed])[0].data
    assert not list(pieces_of([etree.fromstring(f'<score xmlns="{MEI}"/>')], lambda _: {}))
