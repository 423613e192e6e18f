"""Logos as drawing programs save them, and files that are none."""

from pathlib import Path

import pytest
from lxml import etree
from support.images import png, svg
from support.sources import write

from teigraph import UsageError
from teigraph.look.loading import load_look
from teigraph.settings.loading import load_settings

# Only the headers, which give a size of 8 × 8.
JPEG = bytes.fromhex("ffd8 ffc0 000b 08 0008 0008 01 011100 ffd9")
WEBP = b"RIFF\x16\0\0\0WEBPVP8X\x0a\0\0\0" + bytes.fromhex("00000000 070000 070000")


def logo(content):
    write(Path(), {"project/teigraph.toml": '[site]\nlogo = "logo.img"', "project/logo.img": content})
    return load_look(load_settings("project/teigraph.toml"))


@pytest.mark.parametrize(
    ("content", "name", "is_square"),
    [
        (png(), "logo.png", True),
        (png(40, 8), "logo.png", False),
        (JPEG, "logo.jpg", True),
        (WEBP, "logo.webp", True),
        (svg().encode("utf-16"), "logo.svg", True),
        (svg(attributes='width="1in" height="90"'), "logo.svg", True),
        (svg(attributes='width="100%" viewBox="0,0,10,40"'), "logo.svg", False),
    ],
    ids=range(7),
)
def test_the_content_tells_the_format(content, name, is_square):
    look, findings = logo(content)
    assert (look.logo, look.logo_is_square, findings) == (name, is_square, [])


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "is no SVG, PNG, JPEG or WebP"),
        (b"GIF89a", "is no SVG, PNG, JPEG or WebP"),
        ("<html><svg/></html>", "is no SVG, PNG, JPEG or WebP"),
        (png()[:40], "is damaged"),
        (JPEG[:8], "is damaged"),
        (WEBP[:20], "is damaged"),
        (png() + bytes(1_000_000), "is larger than 1 MB"),
        (svg("<g>"), "is not well-formed XML .*line 3"),
    ],
    ids=range(8),
)
def test_a_file_that_is_no_logo(content, said):
    with pytest.raises(UsageError, match=f"teigraph.toml:2: the logo '.*logo.img' {said}"):
        logo(content)


@pytest.mark.parametrize(
    "content",
    [
        "<script>evil()</script>",
        '<g onclick="evil()"/>',
        '<use href="data:image/svg+xml,evil"/>',
        '<image xmlns:l="http://www.w3.org/1999/xlink" l:href="https://evil.example/a.png"/>',
        '<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" src="evil"/></foreignObject>',
        '<set attributeName="href" to="javascript:evil()"/>',
        "<style>@import 'https://evil.example/a.css';</style>",
        r"<style>g { fill: \75rl(https://evil.example/) }</style>",
        '<g fill="url( https://evil.example/#a)"/>',
    ],
)
def test_what_could_act_is_left_out_with_a_warning(content):
    look, [finding] = logo(svg(content + "<rect/>"))
    assert b"evil" not in look.images["logo.svg"] and b"<rect/>" in look.images["logo.svg"]
    assert (finding.code, finding.line) == ("site-file", 2)


def test_what_cannot_be_seen_is_left_out_in_silence():
    content = (
        '<a href="javascript:evil()"><rect/></a><script xmlns="http://www.w3.org/1999/xhtml">evil()</script>'
    )
    look, findings = logo('<?xml-stylesheet href="evil.xsl"?>' + svg(content))
    assert b"evil" not in look.images["logo.svg"] and b"<g><rect/></g>" in look.images["logo.svg"]
    assert findings == []


def test_a_drawing_programs_file_keeps_its_drawing():
    look, findings = logo(
        """<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns "urn:example:editor">]>
        <svg xmlns:e="&ns;" xmlns:xlink="http://www.w3.org/1999/xlink" width="40" height="20" e:version="1">
        <metadata><e:note/></metadata><style><![CDATA[g > .a { fill: url("#b") }]]></style>
        <switch><foreignObject/><g><use xlink:href="#c"/><text>M<tspan>i</tspan>ll</text></g></switch></svg>"""
    )
    root = etree.fromstring(look.images["logo.svg"])
    assert [etree.QName(e).localname for e in root.iter("{http://www.w3.org/2000/svg}*")] == [
        "svg", "style", "switch", "g", "use", "text", "tspan"
    ]  # fmt: skip
    assert "".join(root.itertext()).split() == ["g", ">", ".a", "{", "fill:", 'url("#b")', "}", "Mill"]
    assert root.xpath("//@*[local-name() = 'href']") == ["#c"]
    assert (root.get("viewBox"), findings) == ("0 0 40 20", [])
