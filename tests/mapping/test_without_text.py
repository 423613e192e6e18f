import shutil

import pytest
from support.sources import quads, rows

from teigraph import build_graph
from teigraph.system import resources

WORDS = "SELECT DISTINCT ?text { ?passage tg:text ?text ; tg:position ?position FILTER (?position > 1 && STRLEN(?text) > 30) }"


@pytest.mark.slow
def test_the_setting_leaves_out_the_words_and_keeps_what_describes_them(example_store, tmp_path):
    project = shutil.copytree(resources.EXAMPLES, tmp_path / "project")
    settings = project / "teigraph.toml"
    settings.write_text("text = false\n" + settings.read_text(encoding="utf-8"), encoding="utf-8")
    build_graph(config=settings, store=tmp_path / "store")
    published = "\n".join(quads(tmp_path / "store"))
    passages = [text for (text,) in rows(example_store, WORDS)]
    assert len(passages) > 5
    assert [text for text in passages if text in published] == []
    for question in ("letters", "who-speaks-most", "witnesses-of-work"):
        assert len(rows(tmp_path / "store", question)) == len(rows(example_store, question))
