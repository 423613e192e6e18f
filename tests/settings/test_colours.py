"""Whatever colours a project sets, what is derived from them can be read."""

import re
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from teigraph.look.loading import load_look
from teigraph.look.model import Colours
from teigraph.look.theme import variables
from teigraph.settings.colours import checked_colour, contrast, readable
from teigraph.settings.loading import load_settings
from teigraph.system import resources

COLOURS = st.binary(min_size=3, max_size=3).map(lambda channels: f"#{channels.hex()}")


def test_known_contrasts():
    assert contrast("#000000", "#ffffff") == pytest.approx(21)
    assert contrast("#777777", "#ffffff") < 4.5 < contrast("#767676", "#ffffff")


def test_spellings():
    assert {checked_colour(text) for text in ("#AA3300", "a30", " #A30 ")} == {"#aa3300"}


@example("#006dce", None, None)
@given(COLOURS, st.none() | COLOURS, st.none() | COLOURS)
def test_a_theme_without_a_warning_is_readable_throughout(paper, accent, text):
    theme = variables(
        Colours(readable(accent, paper) if accent else "", paper, readable(text, paper) if text else "")
    )
    pairs = [(text, ground) for text in ("ink", "faint", "rubric", "aside") for ground in ("paper", "tint")]
    pairs += [("ink", "field"), ("ink", "mark"), ("on-rubric", "rubric")]
    pairs += [(f"on-shade-{number}", f"shade-{number}") for number in range(1, 6)]
    assert [pair for pair in pairs if contrast(theme[pair[0]], theme[pair[1]]) < 4.5] == []


def test_a_theme_replaces_every_colour_of_the_style_sheet():
    sheet = (resources.PACKAGE / "web/static/site.css").read_text(encoding="utf-8")
    assert set(re.findall(r"(?m)^  --([\w-]+): #", sheet)) == set(variables(Colours()))


def test_low_contrast_is_a_warning_with_a_colour_that_serves():
    Path("teigraph.toml").write_text('[site]\nbackground_colour = "#fff"\naccent_colour = "#f90"')
    look, [finding] = load_look(load_settings())
    assert finding[:4] == ("warning", "low-contrast", "teigraph.toml", 3)
    assert "contrast is 2.1," in finding.message and look.colours.accent == "#ff9900"
    offered = re.search('accent_colour = ".*"', finding.message)[0]
    Path("teigraph.toml").write_text(f'[site]\nbackground_colour = "#fff"\n{offered}')
    look, findings = load_look(load_settings())
    assert findings == [] and contrast(look.colours.accent, "#ffffff") < 4.7
