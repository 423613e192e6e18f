"""A page shows the doubt wherever it lists a doubted attribution. All sources are invented."""

from lxml import html
from support.servers import serving
from support.sources import poem, tei

IDA = '<author ref="https://example.org/ida"{}>Ida Varn</author>'
LETTER = (
    '<profileDesc><correspDesc><correspAction type="sent"><persName ref="https://example.org/odo" cert="low">'
    "Odo Brill</persName><placeName>Fenby</placeName> or <placeName>Marl</placeName></correspAction>"
    '<correspAction type="received"><persName>Una Tesk</persName></correspAction></correspDesc></profileDesc>'
)


def test_facts_lists_and_tables_mark_what_is_doubted(build):
    built = build(
        {
            "c/sure.xml": poem(IDA.format(""), "The Mill"),
            "c/doubted.xml": poem(IDA.format(' cert="0.5"'), "The Ferry"),
            "c/rejected.xml": poem(IDA.format(' cert="0"'), "The Weir"),
            "c/letter.xml": tei("<p>Hail.</p>", "A greeting", header=LETTER),
        }
    )
    with serving(built.store) as server:

        def texts(label, path):
            [iri] = built.column(
                f'SELECT ?s {{ ?s rdfs:label "{label}" ; a crm:E21_Person }}'
            ) or built.column(f'SELECT ?s {{ ?s rdfs:label "{label}" ; a lrmoo:F1_Work }}')
            page = server.get(
                "resource", params={"iri": iri}, headers={"Accept": "text/html"}, follow_redirects=True
            )
            return [" ".join(one.text_content().split()) for one in html.fromstring(page.text).xpath(path)]

        works = texts("Ida Varn", "//ul[@id = 'rel-aut']/li")
        assert [(work[:8], "(uncertain)" in work) for work in works] == [
            ("The Ferr", True),
            ("The Mill", False),
        ]
        assert texts("The Ferry", "//dt[. = 'Author']/following-sibling::dd[1]") == ["Ida Varn (uncertain)"]
        assert texts("The Mill", "//dt[. = 'Author']/following-sibling::dd[1]") == ["Ida Varn"]
        places = "Fenby (uncertain); Marl (uncertain)"
        assert texts("Odo Brill", "//*[@id = 'letters-sent']//td") == [
            "A greeting (uncertain)",
            "Una Tesk",
            places,
        ]
        assert texts("Una Tesk", "//*[@id = 'letters-received']//td") == [
            "A greeting",
            "Odo Brill (uncertain)",
            places,
        ]
