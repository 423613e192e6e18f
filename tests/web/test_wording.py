"""The site speaks of what the graph holds. All data is invented."""

import pytest
from support import drama
from support.pages import page, texts
from support.servers import serving
from support.sources import write

LEAD = "//p[@class = 'lead']"


@pytest.mark.slow
def test_a_graph_without_our_model(tmp_path):
    write(tmp_path, {"v.yaml": "kinds: {play: {classes: dr:Play}, scene: {classes: dr:StageScene}}"})
    with serving(drama.bare(tmp_path, views=["v.yaml"]).store) as server:
        assert texts(page(server, ""), LEAD)[0].startswith("Plays and scenes. ")
        assert "LRMoo" not in texts(page(server, "ontology"), LEAD)[0]
        assert "Stage scene" in texts(page(server, "play/goose/scene/1"), "//dd")


def test_a_graph_with_our_model(site):
    assert texts(page(site, ""), LEAD)[0].startswith("Works, their witnesses")
    assert "LRMoo" in texts(page(site, "ontology"), LEAD)[0]
