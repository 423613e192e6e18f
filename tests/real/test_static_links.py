"""A static site of real editions, whose texts have forms that invented ones lack."""

import pytest
from support.needs import shared
from support.static_sites import broken_links, lost_places, write_site

from teigraph import build_graph


@pytest.mark.slow
def test_every_link_and_iri_leads_to_its_place(tmp_path):
    corpora = [shared(f"corpora/{name}") for name in ("bellum-alexandrinum", "cmo")]
    assert build_graph(corpora, store=tmp_path / "store").published
    write_site(tmp_path / "store", tmp_path / "site")
    assert broken_links(tmp_path / "site") == []
    assert lost_places(tmp_path / "site") == []
