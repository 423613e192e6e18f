"""Whatever path the views give for Dublin Core, a change to its values is traced back to the record."""

from unittest.mock import patch

import pyoxigraph as ox
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from teigraph.harvesting import record_changes
from teigraph.rdf import terms
from teigraph.store.describing import stepping
from teigraph.store.triples import Triples
from teigraph.views.paths import SELF, PropertyPath

NODES, PROPERTIES = [f"x:{n}" for n in range(4)], ["x:p", "x:q", terms.expand("rdf:type")]
_NODE, _PROPERTY = st.sampled_from(NODES), st.sampled_from(PROPERTIES)
_STATEMENT = st.tuples(_NODE, _PROPERTY, _NODE)
_PATHS = st.recursive(
    st.builds(PropertyPath, st.sampled_from(["to", "from"]), iri=_PROPERTY)
    | st.builds(PropertyPath, st.just("a"), iri=_NODE)
    | st.just(SELF),
    lambda inner: (
        st.builds(PropertyPath, st.sampled_from(["/", "|", "||"]), st.tuples(inner, inner))
        | st.builds(PropertyPath, st.sampled_from(["?", "*", "+", "has", "lacks"]), st.tuples(inner))
    ),
    max_leaves=4,
)


def store_of(statements):
    store = ox.Store()
    store.extend(ox.Quad(*map(ox.NamedNode, statement)) for statement in statements)
    return Triples(store)


@pytest.mark.slow
@pytest.mark.parametrize("lookups", [0, 500])
@settings(max_examples=200)
@given(_PATHS, st.sets(_STATEMENT, min_size=6, max_size=16), _STATEMENT, _NODE)
def test_no_start_is_missed(lookups, path, old, toggled, retitled):
    before, after = store_of(old), store_of(old ^ {toggled})
    touched = {(iri, backwards): set() for iri in PROPERTIES for backwards in (False, True)}
    touched |= {(toggled[1], False): {toggled[0]}, (toggled[1], True): {toggled[2]}}
    with patch.object(record_changes, "_MAX_LOOKUPS", lookups):
        found = record_changes._starts(after, path, touched, {retitled})
    for start in NODES:
        was, now = (set(path.follow(ox.NamedNode(start), stepping(store))) for store in (before, after))
        assert start in found or (was == now and ox.NamedNode(retitled) not in now)
