"""Paths that every file system keeps apart."""

import unicodedata
from pathlib import PureWindowsPath
from urllib.parse import quote, unquote

import pytest
from hypothesis import given
from hypothesis import strategies as st

from teigraph.web.static_site.paths import Layout, address_of_file, folder_of, is_safe, page_file, plain_name

NAMES = st.text("aAıİiß é́/.:*%# ", max_size=5) | st.sampled_from(
    ["CON", "nul.txt", "index.html", "..", "a.ttl"]
)


@pytest.mark.parametrize(
    "path",
    [
        "id/a%3Ab",
        "id/a%2Fb",
        "id/x.",
        "id//x",
        "id/Aux.xml/p",
        "id/.git",
        "a/index.html",
        "id/%FF",
        "a" * 171,
    ],
)
def test_unsafe_paths(path):
    assert folder_of(path) is None


def test_a_host_decodes_a_path():
    assert folder_of("id/M%C3%BCller%2C%20A.xml/") == "id/Müller, A.xml"


@given(st.lists(NAMES, min_size=1, max_size=3))
def test_a_folder_is_what_windows_and_a_host_make_of_it(names):
    if folder := folder_of("/".join(quote(name, safe="") for name in names)):
        assert list(PureWindowsPath(folder).parts) == [name for name in names if name]
        assert not any(PureWindowsPath(name).is_reserved() or name != name.rstrip(". ") for name in names)
        assert unquote(address_of_file(page_file(folder))) == f"{folder}/"


@given(NAMES | st.text("xyz", min_size=100), NAMES)
def test_any_text_gets_a_safe_name_of_its_own(one, other):
    assert is_safe(plain_name(one))
    assert (plain_name(one) == plain_name(other)) == (one == other)


@given(st.lists(st.lists(st.sampled_from(["a", "A", "é", "É", "e\u0301", "b"]), min_size=1, max_size=3)))
def test_claimed_files_never_meet_where_case_does_not_count(paths):
    layout = Layout()
    claimed = [path for path in paths if layout.claim(["/".join(path)])]
    assert claimed[:1] == paths[:1]
    entries = {
        ("/".join(path[:end]), end == len(path)) for path in claimed for end in range(1, len(path) + 1)
    }
    assert len({unicodedata.normalize("NFC", name).lower() for name, _ in entries}) == len(entries)
    assert len(set(map(tuple, claimed))) == len(claimed)
