"""Dates, years of life and coordinates as people write them."""

import random

import pytest

from teigraph.past.dates import former_span
from teigraph.reading.coordinates import decimal_degrees
from teigraph.reading.dates import read_span
from teigraph.reading.life_years import life_years
from teigraph.words.lexicon import bundled_lexicon

WORDS = bundled_lexicon().of("")


@pytest.mark.parametrize(
    "wording",
    [
        "Wednesday, 17 October 1888",
        "October 17th, 1888",
        "Mittwoch, den 17. Oktober 1888",
        "mercredi 17 octobre 1888",
        "17 de outubro de 1888",
        "woensdag 17 oktober 1888",
        "17 октября 1888 г.",
        "17 października 1888",
    ],
)
def test_a_full_date_in_words_is_that_day(wording):
    span = read_span({}, wording, words=WORDS)
    assert (span.earliest, span.latest) == ("1888-10-17", "1888-10-17")
    assert former_span({}, wording).earliest == ""


@pytest.mark.parametrize(
    "wording",
    [
        "on or about 17 October 1888",
        "16 or 17 October 1888",
        "17 October 1888?",
        "3 March 1325",
        "3 Nisan 1878",
    ],
)
def test_a_doubtful_day_or_calendar_gives_no_bounds(wording):
    span = read_span({}, wording, words=WORDS)
    assert (span.earliest, span.latest) == ("", "")


@pytest.mark.parametrize(
    ("heading", "years"),
    [
        ("Marrow, Ilse (1851-1920)", ("1851", "1920")),
        ("Marrow, Ilse, 1851–1920.", ("1851", "1920")),
        ("Marrow, Ilse (1851?-1920)", ("", "1920")),
        ("Marrow, Ilse (ca. 851-920)", ("", "0920")),
        ("Marrow, Ilse (b. 1851)", ("1851", "")),
        ("Marrow, Ilse, d. 1920", ("", "1920")),
        ("Marrow, Ilse (1851-52)", ("1851", "")),
        ("Marrow, Ilse (1920)", None),
        ("Marrow, Ilse (inv. 1920)", None),
    ],
)
def test_years_after_a_name(heading, years):
    found = life_years(heading, WORDS)
    assert (found and (found.name, found.earliest[:4], found.latest[:4])) == (
        years and ("Marrow, Ilse", *years)
    )


@pytest.mark.parametrize(
    "form", ["{}°{}'{}\"{} {}°{}'{}\"{}", "{} {} {} {}, {} {} {} {}", "{3} {0}° {1}′ {2}″ {7} {4}° {5}′ {6}″"]
)
def test_degrees_minutes_and_seconds(form):
    chance = random.Random(1)
    for _ in range(50):
        angles = [
            (chance.randrange(limit), chance.randrange(60), chance.randrange(60), chance.choice(letters))
            for limit, letters in ((90, "NS"), (180, "EW"))
        ]
        right = [(d + m / 60 + s / 3600) * (-1 if letter in "SW" else 1) for d, m, s, letter in angles]
        found = decimal_degrees(form.format(*angles[0], *angles[1]))
        assert list(map(float, found)) == pytest.approx(right, abs=1e-6)


@pytest.mark.parametrize("text", ["48.2 16.4", "48°61'N 16°E", "98°N 16°E", "48°N 16°O", "48°N 16°S"])
def test_other_texts_are_not_converted(text):
    assert decimal_degrees(text) is None
