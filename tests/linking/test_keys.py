"""A key joins its mentions to the entry, whichever of their IRIs survives. All sources are invented."""

from support.sources import Built, tei

PLACES = "SELECT ?place { ?place a crm:E53_Place }"
ENTRY = '<listPlace><place xml:id="pl1"><placeName>Fenby</placeName></place></listPlace>'


def test_a_place_in_an_event_is_the_entry_that_its_name_points_at(tmp_path):
    event = '<listEvent><event><place><placeName ref="pl1">Fenby</placeName></place></event></listEvent>'
    built = Built(tmp_path, {"c/a.xml": tei(ENTRY + event)})
    assert built.column(PLACES) == ["http://localhost:8000/id/c/a.xml/pl1"]


def test_an_entry_joins_a_mention_that_has_its_key_and_a_uri(tmp_path):
    mention = tei('<p><placeName key="pl1" ref="https://example.org/fenby">Fenby</placeName></p>')
    built = Built(tmp_path, {"c/a.xml": tei(ENTRY), "c/b.xml": mention})
    assert built.column(PLACES) == ["https://example.org/fenby"]
