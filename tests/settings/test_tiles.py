"""A tile server is opt-in, and pages may then load images from that host alone."""

import pytest
from support.servers import serving
from support.sources import poem, write

from teigraph import UsageError, build_graph
from teigraph.settings.loading import load_settings
from teigraph.web.delivery import POLICY


@pytest.mark.slow
def test_only_pages_may_load_from_the_tile_host(tmp_path):
    settings = '[site]\ntiles = "https://tiles.example.org:8443/a/{z}/{x}/{y}{r}.png?key=1"'
    write(tmp_path, {"c/a.xml": poem(""), "teigraph.toml": settings})
    build_graph(["c"], store="store", jobs=1)
    with serving(tmp_path / "store") as server:
        policy = server.get("").headers["content-security-policy"]
        assert policy == POLICY.replace("data:;", "data: https://tiles.example.org:8443;") != POLICY
        assert server.get("health").headers["content-security-policy"] == POLICY


@pytest.mark.parametrize(
    ("tiles", "said"),
    [
        ("https://{s}.example.org/{z}/{x}/{y}.png", "one host only"),
        ("https://example.org/{z}/{x}.png", "in its path"),
        ("https://{z}.example.org/{x}/{y}.png", "in its path"),
        ("https://example.org; script-src */{z}/{x}/{y}", "in its path"),
        ("tiles/{z}/{x}/{y}.png", "http"),
        ("https://example.org/{z}/{x}/{y}?key={apikey}", "nothing fills in {apikey}"),
    ],
)
def test_a_wrong_address(tmp_path, tiles, said):
    write(tmp_path, {"teigraph.toml": f'[site]\n\ntiles = "{tiles}"'})
    with pytest.raises(UsageError, match=f"teigraph.toml:3: the setting 'site.tiles' is wrong: .*{said}"):
        load_settings()
