"""Mistakes in teigraph.toml are named at their own line."""

from pathlib import Path

import pytest

from teigraph import UsageError
from teigraph.settings.loading import load_settings

CORPUS = '[[corpus]]\npath = "a"\n'


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f'views = []\n{CORPUS}\nviews = ["v.yaml"]', r":5: 'views' .* 'corpus'\. Move it above the first"),
        ('[server]\nport = 1\ntitle = "T"', r":3: 'title' .* 'server'\. Move it above"),
        ('[findings]\nshapes = ["s.ttl"]', r":2: 'shapes' .* 'findings'\. Move it above"),
        (f'title = "T"\n{CORPUS}title = "A"\n{CORPUS}title = 3', r":7: the setting 'corpus.title' is wrong"),
        (f'{CORPUS}[[corpus]]\nname = "b"', r":3: the setting 'corpus.path' is wrong"),
        (
            '\ncorpus = [\n  { path = "a", nmae = "b" },\n]',
            r":3: unknown setting 'nmae'. Did you mean 'name'",
        ),
    ],
)
def test_the_line_and_the_remedy(text, said):
    Path("teigraph.toml").write_text(text)
    with pytest.raises(UsageError, match=said):
        load_settings()
