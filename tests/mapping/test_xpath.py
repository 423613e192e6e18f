"""Our XPath against libxml2's, and what it adds for variables. The document is invented."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from lxml import etree

from teigraph import UsageError
from teigraph.linking.authorities import AuthorityTable
from teigraph.mapping.changes import Changes
from teigraph.mapping.lifting import Lifter
from teigraph.mapping.loading import detectable_names
from teigraph.mapping.run import Run
from teigraph.mapping.source import Source
from teigraph.mapping.xpath.compiler import XPathCompiler
from teigraph.reading.corpus import Corpus
from teigraph.reading.document import Document
from teigraph.reading.pointers import Resolver
from teigraph.system.located import located
from teigraph.xpath.code import Code, Scope
from teigraph.xpath.values import holds

DOCUMENT = """<a n="1" xmlns:x="urn:x">one <b m="x" n="2"> <a n="" xml:lang="de-AT">two  words</a><c/>tail<b m="2"><c n="x">x</c></b></b>
<c n="2.5" m=""> </c><b><a><b n="-1">7</b>in</a>out</b><b n="x"/><x:b x:n="3">3</x:b></a>"""
NAMESPACES = {"x": "urn:x"}
AXES = "child self parent ancestor ancestor-or-self descendant descendant-or-self preceding-sibling following-sibling preceding following"


def joined(form, *parts):
    parts = [st.sampled_from(part.split("|")) if isinstance(part, str) else part for part in parts]
    return st.tuples(*parts).map(lambda words: form.format(*words))


def xpaths(condition):
    places = st.sampled_from(["1", "2", "last()", "position() > 1", "last() - 1", "count(*)", "$two"])
    filters = st.lists(condition | places, max_size=2).map(lambda some: "".join(f"[{one}]" for one in some))
    step = joined("{}::{}{}", st.sampled_from(AXES.split()), "a|b|c|*|x:b|x:*|text()", filters)
    step |= joined("{}::node(){}", "child|descendant|preceding-sibling|following-sibling|following", filters)
    start = step | joined("{}{}", "b|*|.//b|//b|//*|/a|/*/b|../*|$some", filters) | st.just(".")
    steps = start | joined("{}{}{}", start, "/|//", step) | joined("({} | {}){}", start, start, filters)
    attributes = joined("{}{}{}", steps, "/|//", "@n|@m[. = 'x']|@*|@*[2]|@x:*|@n/..|@n/ancestor::b")
    nodes = steps | attributes | joined("@n | {0}/@m | {0}/@n | c", steps)
    numbers = joined("{}({})", "count|sum|number|string-length", nodes) | joined("{}", "0|1|2|.5|-1.5|@n")
    words = nodes | numbers | joined("{}", "'x'|''|'2'|$word|local-name()|name()|true()")
    return st.one_of(
        nodes,
        joined("({}) {} ({})", words, "=|!=|<|>=|or|and", words),
        joined("{} {} {}", numbers, "+|-|*|div|mod", numbers),
        joined("{}({})", "not|string|normalize-space|boolean|floor|round|ceiling|lang", words),
        joined("{}({})", "name|local-name|namespace-uri", nodes),
        joined("{}({}, {})", "contains|starts-with|concat|substring-before|substring-after", words, words),
        joined("substring({}, {}, {})", words, numbers, numbers),
        joined("translate({}, 'xox', {})", words, words),
    )


SIMPLE = joined("{}", "@n|@n != 'x'|self::a or self::c|normalize-space()|not(*)|$word|. > 2|../@m")


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("xpath")
    (folder / "a.xml").write_text(DOCUMENT)
    run, corpus = Run("https://example.org/", AuthorityTable([]), False), Corpus("c", folder)
    run.start(Source(Resolver(corpus, Document(corpus, "a.xml", print), print, None), Changes()), {})
    return run


def compiled(run, xpath, variables):
    """A function that gives the value and its truth."""
    compiler, source = XPathCompiler(run, NAMESPACES, {}, {}), located(xpath, "own.yaml", 3)
    scope, program = Scope("node", {name: Code(name) for name in variables}), compiler.program
    lines = [f"return {compiler.value(source, scope).text}, bool({compiler.test(source, scope)})"]
    return program.finish(program.define("both", ["node", *variables], lines))()


def shown(result):
    return repr(result + 0.0) if isinstance(result, float) else result


@settings(max_examples=200)
@given(xpaths(SIMPLE) | xpaths(xpaths(SIMPLE)))
@example("count(preceding-sibling::b) + 1")
@example("ancestor::b or ancestor::c")
@example("text()[normalize-space()][last()] | (b | c)[1]/text() | @n/text() | .//text()[. = 'x']")
@example("count(..) + count(../..) + count(ancestor::node()) + count(//node()) + count(comment())")
@example("concat(lang('de'), 1 div 0, -1 div 0, 0 div 0, 7 mod -2, - - 1, 1 div 3, 2 * 3 + 1)")
@example("div div div | * * *")
@example("""concat("'); raise SystemExit #", '\\', '{0}')""")
def test_it_agrees_with_libxml2(run, xpath):
    elements = list(run.source.unit.iter())
    variables = {"some": [elements[1], elements[4], elements[7]], "word": "x", "two": 2.0}
    ours, theirs = compiled(run, xpath, variables), etree.XPath(xpath, namespaces=NAMESPACES)
    for node in elements:
        (value, truth), wanted = ours(node, **variables), theirs(node, **variables)
        assert (shown(value), truth) == (shown(wanted), holds(wanted)), node.getroottree().getpath(node)


@settings(max_examples=300)
@given(
    st.lists(
        st.sampled_from(
            [
                "a",
                "b:c",
                "@",
                "*",
                "(",
                ")",
                "[",
                "]",
                "/",
                "//",
                ".",
                "..",
                "|",
                ",",
                "1",
                "'x'",
                "'",
                "$v",
                "-",
                "=",
                "and",
                "::",
                "self",
                "text",
                "count",
            ]
        )
    )
)
def test_any_text_is_an_xpath_or_is_refused(run, tokens):
    try:
        compiled(run, " ".join(tokens), {"v": []})(run.source.unit, [])
    except UsageError as error:
        assert str(error).startswith("own.yaml:3: ")
    else:
        etree.XPath(" ".join(tokens))


@pytest.mark.parametrize(
    ("xpath", "expected"),
    [
        ("$words = 'x'", True),
        ("2 = $words", True),
        ("$words = 'x 2'", True),
        ("$words = @n", False),
        ("count(*[@n = $words])", 2),
        ("$words != 'x 2'", False),
        ("$words != 'x'", True),
        ("concat($words, '!')", "x 2!"),
        ("contains(lower($words), 'x 2')", True),
        ("concat(join('-', $words), '!')", "x-2!"),
        ("$words[2]", ["2"]),
        ("count(@*[matches(., '1')])", 1),
    ],
)
def test_a_variable_of_several_strings(run, xpath, expected):
    assert compiled(run, xpath, ["words"])(run.source.unit, ["x", "2"])[0] == expected


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ("is('a x:b')", "self::a or self::x:b"),
        (
            "descendant::*[is('b c')][not(within('b'))][1]",
            "descendant::*[self::b or self::c][not(ancestor::b)][1]",
        ),
        ("@n or within('c b') = true()", "@n or ancestor::b or ancestor::c"),
        ("one-of(*/@n, '2 x')", "*/@n = '2' or */@n = 'x'"),
    ],
)
def test_a_short_form_means_the_long_one(run, short, long):
    ours = compiled(run, short, [])
    assert [ours(node)[0] for node in run.source.unit.iter()] == [
        n.xpath(long, namespaces=NAMESPACES) for n in run.source.unit.iter()
    ]


@pytest.mark.parametrize(
    ("xpath", "advice"),
    [
        ("is(a)", "in quotes"),
        ("position() = 1", r"use \$position"),
        ("(" * 500 + ".", "nests over"),
        ("a b", "at or before 'b'"),
    ],
)
def test_a_refusal_says_what_to_do(run, xpath, advice):
    with pytest.raises(UsageError, match=advice):
        compiled(run, xpath, [])


@pytest.mark.parametrize("name", detectable_names())
def test_every_bundled_rule_can_be_written(name):
    """A build writes a bundled rule only when a file needs it."""
    mapping = Lifter("https://example.org/", AuthorityTable([])).mapping(name)
    mapping.compile()
    for load in mapping._written.values():
        load()


def test_a_project_hears_at_once_of_a_bundled_rule_that_it_broke(tmp_path):
    (tmp_path / "own.yaml").write_text("extends: tei\nrules:\n  claim: {params: [about]}\n")
    with pytest.raises(UsageError, match=r"has no param|unknown variable"):
        Lifter("https://example.org/", AuthorityTable([])).mapping(str(tmp_path / "own.yaml")).compile()
