"""One finding for each cause, the check-up, and what `--unread` lists. All sources are invented."""

import json
import tomllib

from support.sources import poem, run, tei, write

from teigraph import Report, validate_sources

REGISTER = tei(
    '<listPlace><place xml:id="pl1"><placeName>Orlmouth</placeName></place></listPlace>',
    header='<encodingDesc><classDecl><taxonomy xml:id="kinds"><category xml:id="ode"><catDesc>Ode</catDesc>'
    "</category></taxonomy></classDecl></encodingDesc>",
)
LOOSE = [
    *(f"#place_{n}f" for n in range(6)),
    *(f"gaz:{n}" for n in range(3)),
    *(f"gone.xml#{name}" for name in "ab"),
]
NAMES = "\n".join(
    f'<p><placeName ref="{pointer}">Town {n}</placeName></p>'
    for n, pointer in enumerate([*LOOSE, "#pl1", "https://example.org/fenby"])
)
TWICE = "\n".join(f'<p xml:id="{name}">Caf\ufffd {n}</p>' for n, name in enumerate("aabbcc"))
FILES = {"c/places.xml": REGISTER, "c/a.xml": tei(NAMES, "Names"), "c/b.xml": tei(TWICE, "Twice")}


def test_one_finding_for_each_cause(build):
    report = build(FILES).report
    assert [(f.code, f.line, len(report.repeats[f])) for f in report.findings] == [
        ("dangling-pointer", 4, 6),
        ("dangling-pointer", 10, 3),
        ("dangling-pointer", 13, 2),
        ("repeated-id", 5, 3),
    ]
    assert report.findings[0].message.endswith(
        "The same holds in 5 more places, such as c/a.xml:5, c/a.xml:6. "
        "The values are '#place_0f', '#place_1f', '#place_2f', '#place_3f', '#place_4f' and 1 more."
    )
    assert Report.from_json(json.dumps(report.as_json()).encode()).repeats == report.repeats
    assert len(build(FILES, strict=True).report.findings) == 14


def test_rare_causes_are_given_together(build):
    rule = "rules: {r: {select: text/body/p, subject: here(), label: ., when: \"not(warn('odd', .))\"}}"
    body = "\n".join(f"<p>Fault {letter}</p>" for letter in "abcdefghijklmno")
    report = build({"c/a.xml": tei(body), "own.yaml": rule}, mapping="own.yaml").report
    assert (len(report.findings), len(report.at_each_place())) == (10, 15)
    assert "Rarer faults of this kind stand in 5 more places" in report.findings[-1].message


def test_no_finding_about_a_pointer_that_linking_leads_to_its_entry(build):
    rule = """
extends: tei
rules:
  numbered:
    select: descendant::item[@n]
    subject: here()
    type: crm:E53_Place
    describes: true
    label: .
    aliases: mint('place', 'key', @n)
"""
    body = '<p><placeName ref="#n1">Fen</placeName> <placeName ref="#n2">Moor</placeName></p>'
    files = {"c/a.xml": tei(body), "c/b.xml": tei('<list><item n="n1">Fenby</item></list>', "List")}
    built = build(files | {"own.yaml": rule}, mapping="own.yaml")
    assert set(built.column("SELECT ?name { ?s crm:P67_refers_to/rdfs:label ?name }")) == {"Fenby", "Moor"}
    assert [finding.message.split()[0] for finding in built.found("dangling-pointer")] == ["'#n2'"]
    assert (built.report.checkup.reached, built.report.checkup.unresolved) == (1, 1)


def test_the_checkup(build):
    spellings = "".join(f'<persName key="k7">{n}arn</persName> ' for n in "BCDFGHKLMPTV")
    files = FILES | {f"c/song{n}.xml": tei(f"<l>Line {n}</l>", "Song") for n in range(10)}
    files["c/ada.xml"] = tei(f'<p>{spellings}<gap hand="#nobody"/></p>', "Ada")
    built = build(files)
    checkup = built.report.checkup
    assert (checkup.reached, checkup.outside, checkup.unresolved, checkup.unfollowed) == (1, 1, 23, 1)
    assert [(item.about, item.times, item.file, item.line) for item in checkup.lost] == [
        ("persName/@key", 12, "c/ada.xml", 4),
        ("placeName/@ref", 6, "c/a.xml", 4),
        ("placeName/@ref", 3, "c/a.xml", 10),
        ("placeName/@ref", 2, "c/a.xml", 13),
        ("gap/@hand", 1, "c/ada.xml", 4),
    ]
    assert list(tomllib.loads(f"entry = {checkup.lost[2].entry}")["entry"]["prefix"]) == ["gaz"]
    assert {(item.kind, item.times, item.file) for item in checkup.implausible} == {
        ("many-labels", 12, "c/ada.xml"),
        ("shared-label", 10, "c/song0.xml"),
        ("replacement-characters", 6, "c/b.xml"),
        ("unused-concepts", 1, "c/places.xml"),
    }
    (kept,) = built.store.glob("generations/*/report.json")
    assert "checkup" not in json.loads(kept.read_bytes())
    again = build(files).report
    assert (again.lifted, again.unchanged, again.checkup) == (0, True, checkup)


def test_the_checkup_on_the_terminal_and_in_the_report(tmp_path):
    write(tmp_path, FILES | {"c/d.xml": poem("<hobby>none</hobby>")})
    done = run("validate", "c", "--report", "report.json")
    assert "Of 13 pointers, 1 reached an entry, 1 led outside and 11 stayed unresolved." in done.stderr
    assert 'normalise: { prefix = { gaz = "' in done.stderr
    saved = json.loads((tmp_path / "report.json").read_bytes())
    assert [entry["count"] for entry in saved["repeats"]] == [6, 3, 2, 3]
    assert ("unread", "titleStmt/hobby") in [
        (item["kind"], item["about"]) for item in saved["checkup"]["lost"]
    ]


def test_what_a_rule_looked_at_in_vain_is_unread(build):
    rule = """
rules:
  named:
    select: descendant::*[is('rs name')][@key or normalize-space()]
    when: "@type = 'person'"
    subject: mint('person', 'key', @key)
    label: .
  linked:
    select: descendant::ptr[@target]
    subject: $file
    properties:
      rdfs:seeAlso: {iri: "@target"}
"""
    body = (
        '<p><rs type="person" key="k1">Ada</rs>\n<rs type="ship" key="k2"/>\n<name>Gull</name>\n'
        '<ptr target="https://example.org/a"/>\n<ptr target="#b"/></p>'
    )
    built = build({"c/a.xml": tei(body), "own.yaml": rule}, mapping="own.yaml", unread=True)
    listed = {(finding.message.split()[3], finding.line) for finding in built.found("unread")}
    assert {one for one in listed if one[1] >= 4} == {("rs/@key", 5), ("p/name", 6), ("ptr/@target", 8)}


def test_the_entry_of_an_item_mends_it(build, tmp_path):
    names = [
        f"{first} {last}"
        for first in ("Ada", "Odo", "Ida", "Joss", "Una")
        for last in ("Null", "Varn", "Brill", "Merrin", "Tace")
    ]
    entries = "".join(
        f'<person xml:id="P{n}"><persName>{name}</persName></person>' for n, name in enumerate(names, 100)
    )
    mentions = " ".join(f'<persName key="{n}">{name}</persName>' for n, name in enumerate(names, 100))
    files = {
        "c/people.xml": tei(f"<listPerson>{entries}</listPerson>"),
        "c/a.xml": tei(f"<p>{mentions}</p>", "A"),
    }
    (item,) = build(files).report.checkup.lost
    assert (item.about, item.times) == ("persName/@key", 25)
    write(tmp_path, {"own.toml": f'[[corpus]]\npath = "c"\nnormalise = [{item.entry}]'})
    mended = validate_sources(config=tmp_path / "own.toml").checkup
    assert (mended.reached, mended.unresolved, mended.lost) == (25, 0, [])


def test_an_unknown_glyph_and_an_id_with_a_colon(build):
    report = build(
        {"c/a.xml": tei('<p>har<g ref="#knot"/>vest <placeName ref="#a:b">Fen</placeName></p>')}
    ).report
    assert [(f.line, f.message.split()[2]) for f in report.findings if f.code == "unknown-glyph"] == [
        (4, "'#knot'")
    ]
    assert [(item.kind, item.times) for item in report.checkup.implausible] == [("replacement-characters", 1)]
    assert [(item.about, item.entry) for item in report.checkup.lost] == [("placeName/@ref", "")]
