"""What is looked up in a tree once. The tree is invented."""

from lxml import etree

from teigraph.reading.tree_index import TreeIndex


def test_an_element_that_is_taken_out_loses_the_names_above_it():
    root, index = etree.fromstring("<teiCorpus><TEI><text/></TEI></teiCorpus>"), TreeIndex(lambda _: {})
    text = root[0][0]
    assert (index.names_above[root], index.names_above[text]) == (set(), {"teiCorpus", "TEI"})
    index.remove(root[0])
    assert index.names_above[text] == {"TEI"}
