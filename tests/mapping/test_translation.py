"""An XPath gives the same as Python source as it does in libxml2. The document is invented."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from teigraph.diagnostics.errors import UsageError
from teigraph.linking.authorities import AuthorityTable
from teigraph.mapping.expressions import ExpressionCompiler
from teigraph.mapping.lifting import Lifter
from teigraph.mapping.loading import detectable_names
from teigraph.mapping.run import Run
from teigraph.mapping.translation.code import Code, Scope
from teigraph.mapping.translation.program import Program
from teigraph.mapping.translation.translator import Translator, helpers
from teigraph.mapping.values import holds, owner
from teigraph.reading.corpus import Corpus
from teigraph.system import resources
from teigraph.system.located import located

DOCUMENT = """<a n="1">one <b m="x" n="2"> <a n="">two  words</a><c/>tail<b m="2"><c n="x">x</c></b></b>
<c n="2" m=""> </c><b><a><b n="1">x</b></a></b><b n="x"/></a>"""
AXES = "child self parent ancestor ancestor-or-self descendant descendant-or-self preceding-sibling following-sibling"


def joined(form, *parts):
    return st.tuples(*parts).map(lambda words: form.format(*words))


def xpaths(condition):
    predicates = st.lists(condition | st.sampled_from(["1", "2", "last()"]), max_size=2)
    filters = predicates.map(lambda some: "".join(f"[{one}]" for one in some))
    step = joined("{}::{}{}", st.sampled_from(AXES.split()), st.sampled_from("abc*"), filters)
    start = step | st.sampled_from([".", "..", "b", "*", ".//b"]) | joined("$some{}", filters)
    elements = start | joined("{}/{}", start, step) | joined("({} | {}){}", start, start, filters)
    leaves = joined("{}/{}", elements, st.sampled_from(["@n", "@m[. = 'x']", "text()", "text()[1]"]))
    nodes = elements | leaves | joined("@n | {0}/@m | {0}/@n | c", elements)
    words = nodes | st.sampled_from(["'x'", "''", "@n", "$words", "$word", "local-name()", "tokens(@n)"])
    return st.one_of(
        nodes,
        joined("{} {} {}", words, st.sampled_from(["=", "!=", "or", "and"]), words),
        joined("{}({})", st.sampled_from(["not", "string", "normalize-space", "boolean", "edited"]), words),
        joined("{}({}, {})", st.sampled_from(["contains", "starts-with", "concat", "either"]), words, words),
        joined("count({}) + 1 > 2", nodes),
    )


SIMPLE = st.sampled_from(["@n", "@n != 'x'", "self::a or self::c", "normalize-space()", "not(*)", "$word"])


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("translation")
    (folder / "a.xml").write_text(DOCUMENT)
    run = Run("https://example.org/", AuthorityTable([]), (), False)
    run.start(Corpus("c", folder, 1 << 20, []), "a.xml")
    return run


def shown(result, node):
    return [(item, owner(item, node)) for item in result] if isinstance(result, list) else result


@settings(max_examples=150, derandomize=True, deadline=None)
@given(xpaths(SIMPLE) | xpaths(xpaths(SIMPLE)))
@example("count(preceding-sibling::b) + 1")
@example("$words[2]")
@example("../*")
@example("ancestor::b or ancestor::c")
@example("number(@n)")
@example("""concat("'); raise SystemExit #", '\\')""")
def test_both_ways_agree(run, xpath):
    source = located(xpath, str(resources.MAPPINGS / "tei.yaml"), 1)
    elements = list(run.unit.iter())
    values = {"some": [elements[4], elements[1], elements[7]], "words": ["x", "2"], "word": "x"}
    expressions, program = ExpressionCompiler(run, {}, {}), Program(helpers(run))
    expected = expressions.compile(expressions.checked(source, values), source, values)
    translator, scope = Translator(program, expressions, False), Scope("node", {v: Code(v) for v in values})
    lines = [f"return {translator.value(source, scope).text}, {translator.test(source, scope)}"]
    translated = program.finish(program.define("both", ["node", *values], lines))()
    for node in elements:
        value, truth = translated(node, **values)
        wanted = expected(node, values)
        assert repr(shown(value, node)) == repr(shown(wanted, node))
        assert bool(truth) == holds(wanted)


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
