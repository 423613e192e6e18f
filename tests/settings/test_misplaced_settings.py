"""A setting in the wrong table is sent to the right one."""

from pathlib import Path

import pytest

from teigraph import UsageError
from teigraph.settings import model
from teigraph.settings.loading import load_settings

TABLES = {
    "": (model.Settings, "above the first table"),
    '[[corpus]]\npath = "a"\n': (model.CorpusSettings, "a [[corpus]] block"),
    "[publication]\n": (model.PublicationSettings, "the table [publication]"),
    "[site]\n": (model.SiteSettings, "the table [site]"),
    "[server]\n": (model.ServerSettings, "the table [server]"),
}


def refusal(text):
    Path("teigraph.toml").write_text(text)
    with pytest.raises(UsageError) as raised:
        load_settings()
    return str(raised.value)


@pytest.mark.parametrize("head", [*TABLES, "[findings]\n"])
def test_every_setting_in_every_wrong_table(head):
    at_home = TABLES[head][0].model_fields if head in TABLES else ()
    for table, home in TABLES.values():
        for name in table.model_fields:
            if name not in at_home and (head, name) != ("[site]\n", "text"):  # That is taken for a colour.
                said = refusal(f"{head}{name} = 1\n")
                assert said.startswith(f"teigraph.toml:{len(head.splitlines()) + 1}: "), said
                assert home in said, said


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('[publication]\norcid = "x"', "belongs to an entry of creators"),
        ('[[publication.creators]]\nname = "A"\nversion = "1"', "belongs to the table [publication]"),
        ('[publication]\ncreators = [{ family = "Null", title = "Dr" }]', "unknown setting 'title'"),
    ],
)
def test_creators(text, said):
    assert said in refusal(text)
