import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from teigraph import read_text

SPACE = "<c> </c>"
CASES = [
    ("<choice><orig>vn</orig><reg>und</reg></choice>", "und", "vn"),
    ("<choice>\n <sic>teh</sic>\n <corr>the</corr>\n</choice> end", "the end", "teh end"),
    ("<choice><abbr>Dr</abbr><expan>Doctor</expan></choice>", "Doctor", "Dr"),
    ("d<choice><am>ˢ</am><ex>er</ex></choice>", "der", "dˢ"),
    ("<choice><orig>x</orig><supplied>y</supplied></choice>", "y", "x"),
    (
        '<choice><seg ana="hc:AbbreviatedTokenSegment">vn̄</seg><seg ana="hc:ExpandedTokenSegment">vnde</seg></choice>',
        "vnde",
        "vn̄",
    ),
    ("a <subst>\n<del>cat</del>\n<add>dog</add>\n</subst>", "a dog", "a ⟦cat⟧dog"),
    (
        'A<supplied reason="lost">d</supplied>a <gap/><supplied reason="lost">est</supplied>',
        "Ada […]est",
        "A[…]a […]",
    ),
    ("ri<supplied>t</supplied>ter", "ritter", "riter"),
    ("<unclear>ri</unclear>t<damage>ter</damage>", "ritter", "ritter"),
    ("one <gap/> three", "one […] three", "one […] three"),
    ("one <surplus>one</surplus> two", "one two", "one one two"),
    ('no. 73<hi rend="superscript">1</hi>', "no. 73¹", "no. 73¹"),
    ('<seg rend="left">Fenby</seg><seg rend="right">May</seg>', "Fenby May", "Fenby May"),
    ("<s><w>So</w><pause/><w>I</w><w>see</w><pc>.</pc></s>", "So I see.", "So I see."),
    ("<s><w>I </w><w>do</w><w>n’t</w></s>", "I don’t", "I don’t"),
    ('the <supplied>lan</supplied><lb break="no"/>tern', "the lantern", "the […]tern"),
    ("<abbr><expan><ex>Lucio</ex></expan>L.</abbr>", "Lucio", "L."),
    (
        'to Orla. <delSpan spanTo="#e"/>And <hi>to</hi> Bram<gap/>.<anchor xml:id="e"/> No more.',
        "to Orla. No more.",
        "to Orla. ⟦And to Bram⟧[…]⟦.⟧ No more.",
    ),
    ('a <delSpan spanTo="#nowhere"/>b', "a b", "a b"),
    ('<anchor xml:id="e"/>a <delSpan spanTo="#e"/>b', "a b", "a b"),
    ("北<lb/>京，\n  讀 書", "北京，讀 書", "北京，讀 書"),
    ("ไป <lb/>มา<lb/>ดี", "ไป มาดี", "ไป มาดี"),
    ("<ruby>\n <rb>漢字</rb>\n <rt>かんじ</rt>\n</ruby>を", "漢字を", "漢字を"),
    ("<ruby>漢<rt>かん</rt></ruby>字", "漢字", "漢字"),
    ('lan<lb ed="B"/>tern <lb ed="B"/>light<lb/>on', "lantern light on", "lantern light on"),
    ('a tower <certainty cert="low"/>.', "a tower.", "a tower."),
    (
        '<g ref="#slash"/>So<g ref="#dot"/>be<g ref="#dbdash"/><lb/>it <g ref="#cross"/>.',
        "So beit.",
        "((slash))So((dot))be-it ((cross)).",
    ),
    ('nob<g ref="#is"/> m<g ref="#dotBelow"/>', "nob\ufffd m\ufffd", "nob\ufffd m\ufffd"),
    ("a<g>ſ</g>k", "aſk", "aſk"),
    ("word<metamark>/</metamark>", "word", "word/"),
    ("a <app><rdg>bad</rdg><lem>good</lem><note>no</note></app> word", "a good word", "a good word"),
    ('un\n  <lb break="no"/>\n  der<lb/>go', "under go", "under go"),
    ('un<milestone break="no"/> der', "under", "under"),
    (f"<w>ein</w>{SPACE}\n<w>\n rit\n <hi>ter</hi>\n</w>\n<pc>,</pc>", "ein ritter,", "ein ritter,"),
    (
        '<w>ze</w> <w join="left">samen</w> <w join="right">da</w> <w>mit</w>',
        "zesamen damit",
        "zesamen damit",
    ),
    ('<seg xml:id="r">la</seg> <seg copyOf="#r"/>', "la la", "la la"),
    (
        '<seg xml:id="a">b</seg> <seg xml:id="b">a</seg><listTranspose><transpose><ptr target="#b"/><ptr target="#a"/></transpose></listTranspose>',
        "a b",
        "b a",
    ),
    (
        f'<w>mor\n<metamark>=</metamark>\n<milestone break="no"/>gen\n</w>{SPACE}<w>rot</w>',
        "morgen rot",
        "mor=gen rot",
    ),
    (f"<w>vor{SPACE}bi</w>\n<w>z</w>", "vor biz", "vor biz"),
    (f"<w>ge\n<choice><orig>{SPACE}</orig><reg/></choice>sehen</w>", "gesehen", "ge sehen"),
    (f"<w>ze</w>\n<choice><orig/><reg>{SPACE}</reg></choice>\n<w>tal</w>", "ze tal", "zetal"),
    ("<w>ba\n<choice><orig><gap/></orig><supplied>ch</supplied></choice></w>", "bach", "ba[…]"),
    (
        '<choice><w xml:id="w"><choice><sic/><corr>o</corr></choice>uge</w><w copyOf="#w"/></choice>',
        "ouge",
        "uge",
    ),
    ("text<note>never</note><!-- nor this --> on", "text on", "text on"),
    ("<forename>Ada</forename><surname>Null</surname>", "Ada Null", "Ada Null"),
    ('lan<g ref="char:EOLhyphen"/>\n<lb/>tern', "lantern", "lan-tern"),
    ('lan<g ref="char:EOLunhyphen"/>tern', "lantern", "lantern"),
    ('at<g ref="char:abque"/> <g ref="#none"/>', "atque �", "at� �"),
    (
        '<note><char xml:id="s"><mapping type="diplomatic">ſ</mapping><mapping type="standard">s</mapping>'
        '</char></note>a<g ref="#s"/>k',
        "ask",
        "aſk",
    ),
    ("La¬<lb/>\n<fw>2</fw><pb/>terne", "Laterne", "La¬terne"),
    ("<hi>La⸗</hi><lb/><hi>terne</hi>", "Laterne", "La⸗terne"),
    ('LA-<lb break="no"/>TERNE', "LATERNE", "LA-TERNE"),
    ("Nord-<lb/>Tor", "Nord-Tor", "Nord-Tor"),
    ("Tor-<lb/>und Turm -<lb/>da", "Tor- und Turm - da", "Tor- und Turm - da"),
    ('well<pc force="strong">-</pc><lb/>lit', "well-lit", "well-lit"),
    ("<l>so-</l><lb/><l>then</l>", "so- then", "so- then"),
    ('<hi>a</hi> <hi>b</hi> <c rendition="#sign"/> <c>c</c>', "a b � c", "a b � c"),
    ("<height>20</height><width>14</width>cm, bound", "20 14 cm, bound", "20 14 cm, bound"),
    ("<settlement>Ulm</settlement><note>n</note><region>Alb</region>er", "Ulm Alber", "Ulm Alber"),
    ("<author>Null</author><title>Odes</title><date>(1800)</date>", "Null Odes (1800)", "Null Odes (1800)"),
    ("<placeName>京</placeName><persName>王</persName>", "京王", "京王"),
    ("<opener><seg>Ulm</seg><seg>May</seg></opener><seg>a</seg><seg>b</seg>", "Ulm May ab", "Ulm May ab"),
    ("<expan><abbr>co</abbr><ex>n</ex><abbr>s</abbr><ex>ul</ex></expan>", "consul", "cos"),
    ("<choice><abbr>Dr</abbr><expan/></choice>", "Dr", "Dr"),
    ('on <locus from="1r" to="2v"/>, <locus target="#3r"/>', "on 1r–2v, 3r", "on 1r–2v, 3r"),
    ("<locus>2va</locus>b", "2vab", "2vab"),
    ('<rubric>Of bees <locus from="1r"/></rubric>', "Of bees", "Of bees"),
    ("<restore><del>stet</del></restore>", "stet", "⟦stet⟧"),
]


def line(inner):
    return etree.fromstring(f'<l xmlns="http://www.tei-c.org/ns/1.0">{inner}</l>')


@pytest.mark.parametrize(("inner", "edited", "diplomatic"), CASES)
def test_both_readings(inner, edited, diplomatic):
    assert (read_text(line(inner)), read_text(line(inner), "diplomatic")) == (edited, diplomatic)


def test_a_changed_tree_is_read_anew():
    element = line('<seg xml:id="a">x</seg> <seg copyOf="#b"/>')
    assert read_text(element) == "x"
    element[0].set("{http://www.w3.org/XML/1998/namespace}id", "b")
    assert read_text(element) == "x x"


def test_a_copy_of_itself_ends():
    assert read_text(line('<seg xml:id="a">x<seg copyOf="#a"/></seg>')) == "xx"


@given(
    st.lists(
        st.tuples(
            st.text("abşā", min_size=1),
            st.sampled_from(["{}", "<hi>{}</hi>", "{}<note>N</note>", "<add>{}</add>"]),
            st.sampled_from([" ", "\n\t", "<lb/>"]),
        )
    )
)
def test_markup_and_wrapping_leave_the_words(parts):
    inner = "".join(markup.format(word) + gap for word, markup, gap in parts)
    assert read_text(line(inner)) == " ".join(word for word, _, _ in parts)


def test_a_title_or_an_account_shows_the_doubt_of_a_certainty_and_a_name_does_not():
    title = etree.fromstring('<title>Tomb<certainty cert="low"/> of Ada <certainty/>.</title>')
    find = etree.fromstring(
        '<provenance><placeName>Fenby<certainty cert="low"/></placeName>, 1898</provenance>'
    )
    assert list(map(read_text, (title, find, find[0]))) == [
        "Tomb (?) of Ada (?).",
        "Fenby (?), 1898",
        "Fenby",
    ]
