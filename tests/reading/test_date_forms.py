"""The forms of dating attributes, the calendars and the wording. All dates are invented."""

from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from support.sources import rows

from teigraph import build_graph
from teigraph.past.dates import former_span
from teigraph.reading import calendars
from teigraph.reading.calendar_names import calendar_named
from teigraph.reading.dates import read_span


def span(attributes, wording="", tag="date"):
    return read_span(etree.fromstring(f"<{tag} {attributes}/>"), wording)


def bounds(attributes, wording="", tag="date"):
    found = span(attributes, wording, tag)
    assert found.problems == []
    return f"{found.earliest}/{found.latest}"


@pytest.mark.parametrize(
    ("attributes", "expected"),
    [
        ('when-iso="1896-09-24T07:25+00"', "1896-09-24/1896-09-24"),
        ('when-iso="18960924T0725-0400"', "1896-09-24/1896-09-24"),
        ('when="1880-05:00"', "1880-01-01/1880-12-31"),
        ('when-iso="1999-W01-1T20,70-05"', "1999-01-04/1999-01-04"),
        ('when-iso="1903W53"', "1903-12-28/1904-01-03"),
        ('when-iso="1904-060"', "1904-02-29/1904-02-29"),
        ('when-iso="13"', "1300-01-01/1399-12-31"),
        ('when-iso="13/14"', "1300-01-01/1499-12-31"),
        ('when-iso="188X"', "1880-01-01/1889-12-31"),
        ('when-iso="1301/P100Y"', "1301-01-01/1400-12-31"),
        ('when-iso="P100Y/1400"', "1301-01-01/1400-12-31"),
        ('when-iso="1907-06-01/08"', "1907-06-01/1907-06-08"),
        ('when-iso="1907-06-01/07-08"', "1907-06-01/1907-07-08"),
        ('when-iso="1907-06-01T13:30/15:30"', "1907-06-01/1907-06-01"),
        ('when-iso="1880/.."', "1880-01-01/"),
        ('when-iso="R3/1880/P2Y"', "1880-01-01/1885-12-31"),
        ('when-iso="R/1880/P2Y"', "1880-01-01/"),
        ('when-iso="P8D"', "/"),
        ('when-iso="15,5"', "/"),
        ('when="14:12:38Z"', "/"),
        ('when-iso="1907-06-01" dur-iso="P8D"', "1907-06-01/1907-06-08"),
        ('when-iso="1907-06" dur-iso="P0,5Y"', "1907-06-01/1907-11-30"),
        ('from="1701" dur="P30Y"', "1701-01-01/1730-12-31"),
        ('to="1730" dur="P30Y"', "1701-01-01/1730-12-31"),
        ('from="1701" to="1705" dur="P3D"', "1701-01-01/1705-12-31"),
        ('notBefore="1701" dur="P30Y"', "1701-01-01/"),
        ('when="1880" dur="P3D"', "1880-01-01/1881-01-02"),
        ('when="1907-06-01T23:00:00" dur="PT2H"', "1907-06-01/1907-06-02"),
        ('when="1907-06-01" dur="PT2H"', "1907-06-01/1907-06-01"),
        ('when="-0044-03-15"', "-0043-03-15/-0043-03-15"),
        ('when-iso="-0043-03-15"', "-0043-03-15/-0043-03-15"),
        ('when="-0001"', "0000-01-01/0000-12-31"),
        ('when-custom="-0044-03-15" datingMethod="#julian"', "-0043-03-13/-0043-03-13"),
        ('startdate="1701-05" enddate="1702"', "1701-05-01/1702-12-31"),
        ('isodate="1701/1702"', "1701-01-01/1702-12-31"),
        ('when-custom="5784" datingMethod="#Hebrew"', "2023-09-16/2024-10-02"),
        ('when-custom="5784-07-01" datingMethod="#Hebrew"', "2023-09-16/2024-10-02"),
        ('when-custom="2000-01-01" datingMethod="#ethiopian"', "2007-09-12/2007-09-12"),
        ('when-custom="1999-13" datingMethod="#ethiopian"', "2007-09-06/2007-09-11"),
        ('when-custom="1403" datingMethod="#Hijri-shamsi"', "2024-03-20/2025-03-20"),
        ('when-custom="0705-11-22" datingMethod="Seleucid-SyriacMonths"', "0394-08-23/0394-08-23"),
        ('when-custom="9_Ramadan_1300" datingMethod="#hijri"', "1883-07-14/1883-07-14"),
        ('when="1861" when-custom="7353" datingMethod="#world"', "1861-01-01/1861-12-31"),
    ],
)
def test_attributes(attributes, expected):
    assert bounds(attributes) == expected


def test_two_digits_on_a_time_are_an_hour():
    assert bounds('when-iso="14"', tag="time") == "/"


@pytest.mark.parametrize(
    ("calendar", "wording", "expected"),
    [
        ("", "before 1300", "/1299-12-31"),
        ("", "shortly after 17 May 1880", "1880-05-18/"),
        ("", "nicht vor März 1880", "1880-03-01/"),
        ("", "après 1880-05", "1880-06-01/"),
        ("", "1880 or later", "1880-01-01/"),
        ("", "before the end of 1880", "/1880-12-31"),
        ("", "before 44 BC", "/-0044-12-31"),
        ("", "between 300 and 200 BC", "-0299-01-01/-0199-12-31"),
        ("", "after ca. 1880", "/"),
        ("", "before 1880?", "/"),
        ("", "after 1880, before 1890", "/"),
        ("hijri", "before Ramadan 1300", "/1883-07-05"),
        ("hijri", "Safer 1300'den sonra", "1883-01-10/"),
        ("hijri", "بعد ١٣٠٠", "1883-11-02/"),
        ("hijri", "evâhir-i Muharremü'l-harâm sene 1300", "1882-11-12/1882-12-11"),
        ("hijri", "13th Rabīʻ II 1300", "1883-02-21/1883-02-21"),
        ("hijiri", "1290-1300 AH", "1873-03-01/1883-11-01"),
        ("hijri", "1300 AD", "/"),
        ("rumi", "Teşrinievvel 1334", "1918-10-01/1918-10-31"),
        ("hebrew", "15 Nisan 5784", "2024-04-23/2024-04-23"),
        ("hebrew", "Ab 5784", "2024-08-05/2024-09-03"),
        ("hebrew", "Adar 5784", "2024-02-10/2024-04-08"),
        ("hebrew", "14 Adar II 5784", "2024-03-24/2024-03-24"),
        ("hebrew-abbreviated", "784", "2023-09-16/2024-10-02"),
        ("ethiopian", "1 Mäskäräm 2000", "2007-09-12/2007-09-12"),
        ("Solar Hijri", "22 Bahman 1357 SH", "1979-02-11/1979-02-11"),
        ("Alexandrian", "A. Gr. 705", "0393-10-02/0394-10-01"),
        ("#julian #gregorian", "1700", "/"),
    ],
)
def test_wording(calendar, wording, expected):
    assert bounds(f'calendar="{calendar}"', wording) == expected


@pytest.mark.parametrize(
    "wordings",
    [
        "Muḥarram,Ṣafar,Rabīʿ al-awwal,Rabīʿ al-thānī,Jumādā al-ūlā,Jumādā al-ākhira,Rajab,Shaʿbān,Ramaḍān,"
        "Shawwāl,Dhū al-Qaʿda,Dhū l-Ḥijjah",
        "Muharrem,Safer,Rebîülevvel,Rebîülâhir,Cemâziyelevvel,Cemâziyelâhir,Receb,Şaban,Ramazan,Şevval,"
        "Zilkade,Zilhicce",
        "محرم,صفر,ربيع الأول,ربيع الآخر,جمادى الأولى,جمادى الآخرة,رجب,شعبان,رمضان,شوال,ذو القعدة,ذو الحجة",
    ],
)
def test_every_hijri_month(wordings):
    for number, month in enumerate(wordings.split(","), 1):
        assert bounds('calendar="hijri"', f"{month} 1300") == bounds(
            f'datingMethod="hijri" when-custom="1300-{number}"'
        )


@pytest.mark.parametrize("form", ["ca. {}", "about {}", "um {}", "vers {}", "{}?", "~{}", "{} civarı", "{}–"])
@pytest.mark.parametrize(
    ("calendar", "wording"),
    [("", "1300"), ("hijri", "Ramadan 1300"), ("rumi", "Mart 1325"), ("hebrew", "5600")],
)
def test_doubtful_wording_gives_no_bounds(form, calendar, wording):
    assert bounds(f'calendar="{calendar}"', form.format(wording)) == "/"


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("#Hijri-qamari", "hijri"),
        ("Hegira", "hijri"),
        ("Hijri-shamsi", "solar-hijri"),
        ("persian", "solar-hijri"),
        ("Persian lunar Hijri", "hijri"),
        ("Jewish", "hebrew"),
        ("äthiopisch", "ethiopian"),
        ("AM", None),
        ("revised-julian", None),
    ],
)
def test_names_of_calendars(written, name):
    assert getattr(calendar_named(written), "name", None) == name


@pytest.mark.parametrize(
    ("attributes", "wording", "code"),
    [
        ('calendar="#regnal"', "3 Edw. IV", "unknown-calendar"),
        ('notBefore-custom="3" notAfter-custom="4" datingMethod="#regnal"', "", "unknown-calendar"),
        ('when-custom="1300"', "", "unknown-calendar"),
        ('when-iso="1899-W53"', "", "invalid-date"),
        ('when-iso="1899-366"', "", "invalid-date"),
        ('when="1899" dur="30 years"', "", "invalid-date"),
        ('calendar="hijri"', "1895", "invalid-date"),
        ('calendar="hebrew"', "590", "invalid-date"),
        ('calendar="Greek" when="1150"', "A. Gr. 1150", "unconverted-date"),
    ],
)
def test_one_finding(attributes, wording, code):
    assert [problem[0] for problem in span(attributes, wording).problems] == [code]


def test_a_gregorian_wording_is_not_called_unconverted():
    assert bounds('calendar="hijri" when="1895-06-08"', "8 June 1895") == "1895-06-08/1895-06-08"


@pytest.mark.parametrize(
    ("attributes", "wording", "former"),
    [
        ('when="-0044"', "", ("-0044-01-01", "-0044-12-31", "")),
        ('calendar="hijiri"', "1290", ("", "", "hijiri")),
        ('calendar="#hijri"', "AH 1300", ("1882-11-12", "1883-11-01", "hijri")),
        ('from="1701" dur="P30Y"', "", ("1701-01-01", "", "")),
        ("", "after 1880", ("", "", "")),
    ],
)
def test_the_former_reading(attributes, wording, former):
    found = former_span(etree.fromstring(f"<date {attributes}/>"), wording)
    assert (found.earliest, found.latest, found.calendar) == former


def test_a_calendar_is_known_by_its_description_or_the_language(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.xml").write_text(
        """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc>
        <titleStmt><title>Invented</title></titleStmt>
        <sourceDesc><msDesc><msContents><textLang mainLang="he"/></msContents></msDesc></sourceDesc></fileDesc>
        <profileDesc><calendarDesc>
          <calendar xml:id="c1"><p>The Islamic lunar calendar, not the Gregorian.</p></calendar>
          <calendar xml:id="c2"><p>Regnal years in the Julian calendar</p></calendar>
        </calendarDesc></profileDesc></teiHeader><text><body><listPerson>
          <person><persName>A</persName><birth><date calendar="#c1">1300</date></birth></person>
          <person><persName>B</persName><birth><date calendar="#c2">1301</date></birth></person>
          <person><persName>C</persName><birth><date calendar="#AM">5600</date></birth></person>
        </listPerson></body></text></TEI>"""
    )
    report = build_graph(tmp_path / "in", store=tmp_path / "store")
    assert [finding.line for finding in report.findings if finding.code == "unknown-calendar"] == [9]
    asked = "SELECT ?calendar ?day { ?span tg:calendar ?calendar ; tg:earliest ?day } ORDER BY ?day"
    assert rows(tmp_path / "store", asked) == [("hebrew", "1839-09-09"), ("hijri", "1882-11-12")]


@given(st.dates(max_value=date(9998, 12, 31)))  # The year 9999 is read as "not known".
def test_week_and_ordinal_dates_name_the_same_day(day):
    week = "{:04}-W{:02}-{}".format(*day.isocalendar())
    ordinal = f"{day.year:04}-{day.timetuple().tm_yday:03}"
    assert bounds(f'when-iso="{week}"') == bounds(f'when-iso="{ordinal}"') == f"{day}/{day}"


@given(st.dates(max_value=date(9000, 1, 1)), st.integers(1, 5000))
def test_an_interval_is_the_same_from_either_end(first, days):
    last = first + timedelta(days - 1)
    assert (
        bounds(f'when-iso="{first}/P{days}D"') == bounds(f'when-iso="P{days}D/{last}"') == f"{first}/{last}"
    )


@pytest.mark.slow
@given(st.sampled_from([("hebrew", 4000), ("ethiopian", 0), ("solar-hijri", 0)]), st.integers(1, 1900))
def test_years_follow_each_other_without_a_gap(era, year):
    calendar, year = era[0], era[1] + year
    last = calendars.bounds(calendar, year, None, None)[1]
    assert calendars.days_later(last, 1) == calendars.bounds(calendar, year + 1, None, None)[0]


PIECES = "0 00 13 31 1300 999999 - - / T : , P R W Y M D H X Z .. ? before Adar BC ٣ ²"


@given(
    st.lists(st.sampled_from([*PIECES.split(), " "]), max_size=8).map("".join),
    st.sampled_from(["when", "when-iso", "to-custom", "dur", "n"]),
    st.sampled_from(calendars.NAMES),
)
def test_any_value_gives_ordered_bounds_or_none(value, name, calendar):
    start = 'from="1300"' if name == "dur" else ""
    found = span(f'{start} {name}="{value}" calendar="{calendar}"', value)
    days = [(int(day[:-6]), day[-5:]) for day in (found.earliest, found.latest) if day]
    assert days == sorted(days)
