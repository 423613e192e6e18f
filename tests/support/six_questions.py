"""One edition of real files for the six questions of docs/asking.md, and their answers as counted in the XML.

The public part of CMO has one piece and no year of death. So the songs are the example's, with an invented register.
"""

import math
import re
import shutil
import unicodedata
from collections import Counter, defaultdict

from lxml import etree

from support.needs import ROOT, shared
from support.sources import tei, write
from teigraph.system import resources

_PARSER = etree.XMLParser(collect_ids=False, resolve_entities=False, recover=True)
_PERSON = "https://example.org/mecmua/person/"
_DEATHS = {
    1: ("Hayâlîzâde Nesîm Efendi", 1799),
    2: ("Gülbahçeli Mihrî Hanım", 1800),
    3: ("Kemânî Zemzem Ağa", 1700),
    9: ("Tek Makâmlı Nevres", 1750),
}
_WRITER_TESTS = ("t:sex/@value = 'female'", "t:occupation/@key = 90", "t:birth//t:placeName = 'Wien'")
_LETTER_TESTS = (
    "//t:correspAction[@type = 'sent']/*/@ref = '#place_95b8315bd8f5c49ffd94d827cc5ece93'",
    "starts-with(//t:correspAction[@type = 'sent']/t:date/@when-iso, '1852')",
    "boolean(//t:body//t:rs[@ref = '#franz-joseph'])",
)


def read(file):
    return etree.parse(file, _PARSER)


def find(node, path):
    return node.xpath(path, namespaces={"t": "http://www.tei-c.org/ns/1.0"})


def _keeping(file, target, path, is_kept):
    tree = read(file)
    for entry in find(tree, path):
        if not is_kept(entry):
            entry.getparent().remove(entry)
    target.parent.mkdir(parents=True, exist_ok=True)
    tree.write(target, encoding="utf-8")


def _copy(source, target, names):
    for name in names:
        write(target, {name: (source / name).read_bytes()})


def _songs(folder):
    shutil.copytree(resources.EXAMPLES / "mecmua", folder)
    _copy(shared("corpora/cmo"), folder, ["editions/NE204pc144.xml"])
    entries = "".join(
        f'<person><persName>{name}</persName><idno type="URI">{_PERSON}{number}</idno><death when="{year}"/></person>'
        for number, (name, year) in _DEATHS.items()
    )
    write(folder, {"register.xml": tei(f"<listPerson>{entries}</listPerson>")})
    # Two pieces in one makâm, which they spell differently.
    for name in ("piece-04.xml", "piece-05.xml"):
        file = folder / "pieces" / name
        one = (
            f'<author role="lyricist"><persName ref="{_PERSON}9">{_DEATHS[9][0]}</persName></author><editor '
        )
        file.write_text(file.read_text(encoding="utf-8").replace("<editor ", one, 1), encoding="utf-8")


def _tests_met(letter):
    return sum(find(letter, test) for test in _LETTER_TESTS)


def _letters(folder):
    source = shared("projects/thun/sources")
    # All that meet the question, and all that only just miss it.
    chosen = [file for file in source.glob("editions/*.xml") if _tests_met(read(file)) > 1]
    _copy(source, folder, [f"editions/{file.name}" for file in chosen])
    named = {word for file in chosen for ref in find(read(file), "//@ref") for word in ref.split()}
    for name in ("indices/listperson.xml", "indices/listplace.xml"):
        entries = "//t:person[@xml:id] | //t:place[@xml:id]"
        _keeping(source / name, folder / name, entries, lambda one: f"#{find(one, '@xml:id')[0]}" in named)


def _writers(folder):
    """Of those who meet the same tests, the first five."""
    seen = Counter()

    def is_early(person):
        seen[met := tuple(bool(find(person, test)) for test in _WRITER_TESTS)] += 1
        return all(met) or seen[met] <= 5

    _keeping(shared("corpora/schnitzler/listperson.xml"), folder / "listperson.xml", "//t:person", is_early)


def _witnesses(folder):
    """The first 399 verses of two. They are cut as text, since a parser would need their entities."""
    source = shared("corpora/hartmann")
    _copy(source, folder, ["declarations/heieditions-entities.txt"])
    later = r'<(l|link) (?:[^>]* )?n="(?:[4-9]\d\d|\d{4})[^>]*(?:/>|(?<!/)>.*?</l>)'
    for name in ("texts/AH_A.xml", "texts/AH_Ba.xml", "synopses/synoptic_map.xml"):
        write(folder, {name: re.sub(later, "", (source / name).read_text("utf-8"), flags=re.DOTALL)})


def edition(folder):
    """Writes the sources, and gives the file of settings."""
    _songs(folder / "songs")
    _letters(folder / "thun")
    _writers(folder / "schnitzler")
    _witnesses(folder / "hartmann")
    stones = [f"inscriptions/5.{number}.xml" for number in range(1, 31)]
    source = shared("projects/iospe/sources")
    _copy(
        source,
        folder / "iospe",
        [name for name in (*stones, "alists/material-search.xml") if (source / name).exists()],
    )
    settings = (ROOT / "tests/projects/iospe.toml").read_text(encoding="utf-8")
    others = "".join(f'[[corpus]]\npath = "{name}"\n' for name in ("songs", "thun", "schnitzler", "hartmann"))
    write(folder, {"teigraph.toml": re.sub(r'path = ".*"', 'path = "iospe"', settings) + others})
    return folder / "teigraph.toml"


def _pieces(folder):
    """Each with its makâm, whose first three letters are the same in all spellings."""
    for file in (*folder.glob("songs/pieces/*.xml"), *folder.glob("songs/editions/*.xml")):
        spelled = find(tree := read(file), "string(//t:note[@type = 'makamTranscription'])")
        yield tree, re.sub("[^a-z]", "", unicodedata.normalize("NFD", spelled.lower()))[:3]


def early_lyricists_in_two_makams(folder):
    makams = defaultdict(set)
    for tree, makam in _pieces(folder):
        for lyricist in find(tree, "//t:author[@role = 'lyricist'][not(@cert = 0)]/t:persName/@ref"):
            makams[lyricist].add(makam)
    early = find(read(folder / "songs/register.xml"), "//t:person[t:death/@when < 1800]")
    return [find(one, "string(t:persName)") for one in early if len(makams[find(one, "string(t:idno)")]) > 1]


def hicaz_with_terennum(folder):
    return [
        find(tree, "string(//t:title[@type = 'titleTranscription'])")
        for tree, makam in _pieces(folder)
        if makam == "hic" and find(tree, "//t:seg[@ana = 'terennüm']")
    ]


def women_writers_of_vienna(folder):
    tests = "".join(f"[{test}]" for test in _WRITER_TESTS)
    people = find(read(folder / "schnitzler/listperson.xml"), f"//t:person{tests}")
    return [
        find(one, "normalize-space(concat(t:persName/t:forename, ' ', t:persName/t:surname))")
        for one in people
    ]


def verses_only_in_ba(folder):
    """By the editors' synoptic map, in which a witness that lacks a verse points beside a line."""
    lines = {
        f"{siglum.lower()}:{line}"
        for siglum in ("A", "Ba")
        for line in re.findall(
            r'<l [^>]*xml:id="([^"]+)"', (folder / f"hartmann/texts/AH_{siglum}.xml").read_text("utf-8")
        )
    }
    links = find(read(folder / "hartmann/synopses/synoptic_map.xml"), "//t:link")
    return [
        link.get("n")
        for link in links
        if {one.partition(":")[0] for one in lines.intersection(link.get("target").split())} == {"ba"}
    ]


def letters_from_vienna_in_1852_on_the_emperor(folder):
    letters = map(read, folder.glob("thun/editions/*.xml"))
    return [find(letter, "normalize-space(//t:title)") for letter in letters if _tests_met(letter) == 3]


def marble_by_century(folder):
    """The number of stones for each first and last century."""
    counts = Counter()
    for tree in map(read, folder.glob("iospe/inscriptions/*.xml")):
        if find(tree, "//t:material[contains(concat(@ref, ' '), '#m1 ')]"):
            spans = {
                (int(one.get("notBefore")), int(one.get("notAfter")))
                for one in find(tree, "//t:origDate[@notBefore]")
            }
            counts.update(
                {(math.ceil(min(first + 1, last) / 100), math.ceil(last / 100)) for first, last in spans}
            )
    return counts
