"""Searches in real paragraphs, held against regular expressions that share no code with the index."""

import re
import unicodedata
from xml.sax.saxutils import escape

import pytest
from lxml import etree
from support.needs import shared
from support.pages import search
from support.servers import serving
from support.sources import Built, tei

pytestmark = pytest.mark.slow
# The shared files have no prose in these scripts, so the sentences are invented.
INVENTED = [
    "老人每天早上在河邊釣魚。",
    "他買了釣竿，魚卻不來。",
    "河邊的老人說：東，京都在西。",
    "昨日は東京で古い本を買いました。",
    "京都で新しい本を読みました。",
    "ชายชราตกปลาที่ริมแม่น้ำทุกเช้า",
    "แม่ซื้อปลาและน้ำที่ตลาด",
    "Hun har langt hår.",
    "Han har ingen hatt.",
]
ARTICLE = "(?:[وف]?(?:[بك]?ال|لل))?"
# Each query with what a text must have, and after "!" must not have. After "=", its diacritics count.
SCANS = {
    "universität": [r"\buniversitat"],
    '"Universität"': [r"\buniversitat\b"],
    '"in der"': [r"\bin\W+der\b"],
    "kirche -staat": [r"\bkirche", r"!\bstaat"],
    "prag OR wien minister": [r"\b(prag|wien)", r"\bminister"],
    '*schaft -"in der"': [r"schaft\b", r"!\bin\W+der\b"],
    "w?rde": [r"\bw\wrde\b"],
    "=würde": [r"=\bwürde\b"],
    "=wurde": [r"=\bwurde\b"],
    "=hår": [r"=\bhår\b"],
    '"euer ex*"': [r"\beuer\W+ex"],
    "θεου": [r"\bθεου"],
    '"του θεου"': [r"\bτου\W+θεου\b"],
    "δουλ* -θεου": [r"\bδουλ", r"!\bθεου"],
    "=τοῦ": [r"=\bτοῦ\b"],
    "надпис": [r"\bнадпис"],
    "*ского OR *ской": [r"ско(го|и)\b"],
    '"на" -надпись': [r"\bна\b", r"!\bнадпись"],
    "كتاب": [rf"\b{ARTICLE}كتاب"],
    "علم -كتاب": [rf"\b{ARTICLE}علم", rf"!\b{ARTICLE}كتاب"],
    '"في هذا"': [r"\bفي\W+هذا\b"],
    "مدرسة OR مدارس": [rf"\b{ARTICLE}(مدرسة|مدارس)"],
    "*ون": [r"ون\b"],
    "釣魚": ["釣魚"],
    "東京": ["東京"],
    "老人 -釣": ["老人", "!釣"],
    '"古い本" OR 新しい': ["古い本|新しい"],
    "ปลา": ["ปลา"],
    "แม่น้ำ": ["=แม่น้ำ"],
    "ปลา -ตลาด": ["ปลา", "!ตลาด"],
}


def paragraphs(project, count):
    files = sorted(shared(f"projects/{project}/sources").rglob("*.xml"), key=lambda file: file.name)
    parser, found = etree.XMLParser(collect_ids=False, recover=True), {}
    for file in files:
        for block in etree.parse(file, parser).iterfind(".//{*}body//*"):
            if etree.QName(block).localname in ("p", "ab"):
                # Without the editors' signs, hyphens and apostrophes, of which a scan knows nothing.
                text = re.sub(r"[-\[\]'’‘`´ʼʹ\u0640\u00ad\u200b-\u200f]", "", "".join(block.itertext()))
                found[unicodedata.normalize("NFC", " ".join(text.split()))] = None
        if len(found) > count:
            break
    return list(filter(None, found))[:count]


def plain(text):
    letters = unicodedata.normalize("NFD", text.casefold())
    return re.sub("[\u0300-\u036f\u064b-\u065f\u0670]", "", letters).replace("ى", "ي")


@pytest.fixture(scope="module")
def texts():
    real = [*paragraphs("thun", 150), *paragraphs("iospe", 300), *paragraphs("muqtabas", 150)]
    return {text: plain(text) for text in (*real, *INVENTED)}


@pytest.fixture(scope="module")
def server(texts, tmp_path_factory):
    body = "".join(f'<p xml:id="p{number}">{escape(text)}</p>' for number, text in enumerate(texts))
    with serving(Built(tmp_path_factory.mktemp("scan"), {"c/a.xml": tei(body)}).store) as server:
        yield server


def meets(test, text, folded):
    found = re.search(test.lstrip("!="), text.lower() if test[0] == "=" else folded)
    return bool(found) != (test[0] == "!")


@pytest.mark.parametrize("query", SCANS)
def test_a_search_finds_what_a_scan_does(server, texts, query):
    scanned = [
        n for n, forms in enumerate(texts.items()) if all(meets(test, *forms) for test in SCANS[query])
    ]
    pages = [search(server, q=query, kind="passage", page=page) for page in range(1, len(scanned) // 25 + 2)]
    found = [int(re.search(r"\d+$", hit["iri"])[0]) for page in pages for hit in page["results"]]
    assert scanned and sorted(found) == scanned and pages[0]["total"] == len(scanned)
