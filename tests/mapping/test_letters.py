from support.sources import tei


def test_a_mistyped_pointer_at_the_next_letter_is_reported(build):
    context = '<correspContext><ref type="next" target="#frist">An answer</ref></correspContext>'
    built = build(
        {
            "c/a.xml": tei(
                "<p>Dear Ada</p>", header=f"<profileDesc><correspDesc>{context}</correspDesc></profileDesc>"
            )
        }
    )
    assert len(built.found("dangling-pointer")) == 1


def test_letters_on_one_scanned_page_stay_apart(build):
    entry = (
        '<correspDesc ref="https://example.org/page/{}"><correspAction type="sent">'
        '<persName ref="https://example.org/{}">Ada</persName></correspAction></correspDesc>'
    )
    entries = "".join(entry.format(*one) for one in [(1, "a"), (1, "a"), (2, "a"), (3, "a"), (2, "b")])
    built = build({"c/calendar.xml": tei("", header=f"<profileDesc>{entries}</profileDesc>")})
    assert built.column("SELECT (COUNT(?it) AS ?letters) { ?it a tg:Letter }") == ["5"]
