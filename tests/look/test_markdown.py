"""The introduction and the imprint."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html
from support.images import png
from support.sources import write

from teigraph import UsageError
from teigraph.look.loading import load_look
from teigraph.settings.loading import load_settings

TEXT = "# Über uns\n\n„Gruß“ – *3 €*\\\nzwei\n"


def read(content, key="introduction"):
    write(Path(), {"teigraph.toml": f'title = "Mill"\n[site]\n{key} = "t/a.md"', "t/a.md": content})
    look, findings = load_look(load_settings())
    return getattr(look, key), findings


def headings(text):
    return [(h.tag, h.text) for h in html.fromstring(f"<div>{text.html}</div>").xpath("h1|h2|h3|h4")]


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_however_it_was_saved(codec):
    text, findings = read(TEXT.replace("\n", "\r\n").encode(codec))
    assert text.html == '<h2 id="about-über-uns">Über uns</h2>\n<p>„Gruß“ – <em>3 €</em><br>\nzwei</p>\n'
    assert ["which gives 'Ü'" in finding.message for finding in findings] == [True] * (codec == "cp1252")


def test_slips_of_typing_and_pasting():
    text, [finding] = read("#\xa0Über\n\n-\xa0Grüße\n- caf".encode() + b"\xe9")
    assert headings(text) == [("h2", "Über")] and "<li>Grüße</li>\n<li>café</li>" in text.html
    assert finding.line == 4


def test_a_word_processors_file_is_refused():
    with pytest.raises(UsageError, match=r"teigraph.toml:3: the imprint '.*a.md' is no plain text"):
        read(b"PK\x03\x04\x14\0\0\0\xe4", "imprint")


def test_an_empty_file_makes_no_page():
    text, [finding] = read("\n", "imprint")
    assert text is None and "empty" in finding.message


def test_headings_fit_the_page():
    assert headings(read("### A\n##### B\n#### C\n# D")[0]) == [
        ("h2", "A"),
        ("h3", "B"),
        ("h3", "C"),
        ("h2", "D"),
    ]
    assert headings(read("---\nlang: en\n---\n# Mill\n## A")[0]) == [("h2", "A")]
    text, _ = read("# Q & *A*\n## B", "imprint")
    assert (text.title, headings(text)) == ("Q & A", [("h2", "B")])
    text, _ = read("## A\n## B", "imprint")
    assert (text.title, headings(text)) == ("", [("h2", "A"), ("h2", "B")])


@pytest.mark.parametrize(
    ("written", "shown", "said"),
    [
        ("[a](javascript:alert(1))", "<a>a</a>", "link to 'javascript:alert(1)'"),
        ("[a](teigraph:search)", "<a>a</a>", "full address"),
        ("[a](www.example.org)", "<a>a</a>", "full address"),
        ("[a](imprint)", "<a>a</a>", "full address"),
        ("[a](#nowhere)", "<a>a</a>", "No heading"),
        ("![a](https://example.org/a.png)", "a", "other hosts"),
        ("![a](//example.org/a.png)", "a", "other hosts"),
        ("![a *b*](gone.png)", "a b", "cannot be read"),
        ("![a](a.md)", "a", "is no SVG"),
        ("<img src=x>", "&lt;img src=x&gt;", "HTML as plain text"),
    ],
)
def test_what_is_refused_is_named_at_its_line(written, shown, said):
    text, [finding] = read(f"One\n\ntwo\nthree {written}")
    assert text.html == f"<p>One</p>\n<p>two\nthree {shown}</p>\n"
    assert (finding.code, finding.line) == ("site-file", 4) and said in finding.message


def test_links_images_and_tables():
    write(Path(), {"t/my mill.png": png()})
    text, findings = read("# Ü b\n[a](#ü-b) <a@example.org> ![m](<my mill.png>)\n\n| n |\n|--:|\n| 1 |")
    tree = html.fromstring(text.html)
    assert tree.xpath("//a/@href") == ["#about-ü-b", "mailto:a@example.org"]
    assert tree.xpath("//img/@alt | //td/@* | //h2/@id") == ["about-ü-b", "m", "to-right"] and findings == []


PIECES = ["[a]", "![", "]", "(", ")", "<", ">", "javascript:x", "//h/i", "http://h/", '"', " onload=", "script", "#", " ", "\n", "`", "|", "-", "%00", ": "]  # fmt: skip


@given(st.lists(st.sampled_from(PIECES), max_size=15).map("".join))
def test_no_text_can_act_or_load(source):
    text, _ = read(f"x\n\n{source}")
    tree = html.fromstring(f"<div>{text.html}</div>")
    assert not tree.xpath("//script | //img | //h1")
    assert {name for element in tree.iter() for name in element.attrib} <= {
        "href",
        "title",
        "id",
        "class",
        "tabindex",
    }
    assert all(link.startswith(("http://h", "#about-", "teigraph:")) for link in tree.xpath("//@href"))
