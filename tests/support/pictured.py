"""An invented edition with something for every picture, and with markup in its names."""

from support.sources import Built, tei, write

HOSTILE = '<img src=x onerror="alert(1)"></script>'
_ESCAPED = HOSTILE.replace("<", "&lt;")


def place(key, name, *points):
    located = "".join(f"<location><geo>{point}</geo></location>" for point in points)
    return f'<place xml:id="{key}"><placeName>{name}</placeName>{located}</place>'


def letter(sender, addressee, date, start="", end=""):
    return (
        f'<correspDesc><correspAction type="sent"><persName ref="#{sender}"/>{start}<date {date}/></correspAction>'
        f'<correspAction type="received"><persName ref="#{addressee}"/>{end}</correspAction></correspDesc>'
    )


def at(key, attributes=""):
    return f'<placeName ref="#{key}" {attributes}/>'


def source(name, origin):
    described = f"<msDesc><msIdentifier><msName>{name}</msName></msIdentifier><history><origin>{origin}</origin></history></msDesc>"
    return tei("<l>La</l>", f"Text of {name}", source=described)


STONE = tei(
    '<div type="edition"><ab>Nulla</ab></div><div type="commentary"><p>Invented.</p></div>',
    "Epitaph of Nulla",
    source="""<msDesc><msIdentifier><msName>Stone</msName></msIdentifier><history><origin><origPlace>
<placeName type="ancient">Aquae Nullae Fictae</placeName> <placeName type="modern">Newbath</placeName> <geo>51.2, -2.2</geo></origPlace>
<origDate datingMethod="#julian" notBefore-custom="0001" notAfter-custom="0200">imperial</origDate></origin>
<provenance type="found" when="1952" cert="low">Found in a field.<geo>51.9, -1.2</geo></provenance></history></msDesc>""",
)
PERSONS = {
    "ida": f'<persName>Ida Fenn</persName><birth when="1790-03-04">{at("ash")}</birth><death notAfter="1850">{at("twin")}</death>',
    "udo": '<persName>Udo Marl</persName><floruit notBefore="1800" notAfter="1830"/>',
    "eve": f'<persName>{_ESCAPED}</persName><birth when="1701"/><birth when="1720"/><death notBefore="1770"/>',
    "one": f'<persName>Ona Lone</persName><birth when="1800">{at("wick")}</birth>',
    "hub": "<persName>Hugo Busy</persName>",
    **{f"p{n}": f"<persName>Pen Friend {n}</persName>" for n in range(70)},
}
PLACES = [
    place("ash", "Ashby", "52.5 0.1"),
    place("twin", "Twinham", "51 -1", "51.5 -2.5"),
    place("odd", _ESCAPED, "53.5 -2"),
    place("may", "Mayby", "54.5 -1.5"),
    place("wick", "Lostwick"),
]
LETTERS = [
    letter("ida", "udo", 'when="1820-05-01"', at("ash"), at("twin")),
    letter("ida", "udo", 'notBefore="1821" notAfter="1824"', at("ash"), at("twin")),
    letter("udo", "ida", 'when="1826-01-02" cert="low"', at("may", 'cert="low"'), at("ash")),
    letter("eve", "ida", 'when="1828-01-02" cert="high"', at("odd", 'cert="high"'), at("ash")),
    letter("one", "ida", 'notBefore="1830"', at("wick")),
    *(letter("hub", f"p{n % 70}", f'when="{1800 + n % 40}-0{1 + n % 9}-11"') for n in range(200)),
    letter("hub", "p0", 'when="0180-01-01"', at("may"), at("may")),
]
QUESTIONS = {
    "wrong.rq": "# title: Wrong\n# chart: pie name n\n# chart: bars nmae n\n# chart: bars hidden n\n# chart: bars name n\n"
    'SELECT ?name ?n { VALUES (?name ?n ?hidden) { ("a" 1 1) ("b" -2.5 1) ("c" "many" 1) } }',
    "two-names.rq": "# chart: map place n e item=stone\nSELECT * { VALUES (?stone ?place ?n ?e) {"
    ' (1 "Old" 50 8) (1 "New" 50 8) (2 "Far" 48 11) } }',
    "pacific.rq": "# chart: map place n e\nSELECT * { VALUES (?place ?n ?e) {"
    ' ("Suva" -18.1 178.4) ("Apia" -13.8 -171.8) } }',
    "odd-dates.rq": "# chart: timeline name start end role=role\nSELECT * { VALUES (?name ?start ?end ?role) {"
    ' ("bce" "-0043-03-15" "-0043-03-15" "") ("across" -20 30 "floruit") ("words" "12th century" UNDEF "")'
    ' ("julian" "0000-12-30" "0200-12-31" "") ("by" UNDEF "0301-01-01" "") ("late" UNDEF "1701-01-11" "")'
    ' ("reversed" "0090" "0060" "constructor") ("month" "0100-02" "0100-02" "") ("open" UNDEF 5 "death") } }',
}


def pictured(folder):
    """The store, and the folder of its questions."""
    people = "".join(f'<person xml:id="{key}">{content}</person>' for key, content in PERSONS.items())
    lists = f"<listPerson>{people}</listPerson><listPlace>{''.join(PLACES)}</listPlace>"
    files = {
        "c/all.xml": tei(lists, header=f"<profileDesc>{''.join(LETTERS)}</profileDesc>"),
        "c/either.xml": source(
            "Either",
            '<origPlace><placeName ref="all.xml#ash"/> or <placeName ref="all.xml#may"/></origPlace>',
        ),
        "c/stone.xml": STONE,
        "c/denied.xml": source("Denied", '<origPlace ref="all.xml#ash" cert="0">Ashby</origPlace>'),
    }
    built = Built(folder, files)
    assert built.report.published, built.report.findings
    return built.store, write(folder / "questions", QUESTIONS)
