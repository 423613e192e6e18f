"""A path without the properties that a graph lacks."""

from hypothesis import given
from hypothesis import strategies as st

from teigraph.views.paths import SELF, PropertyPath

STEPS = st.builds(PropertyPath, st.sampled_from(["to", "from"]), iri=st.sampled_from("pqr")) | st.just(SELF)
PATHS = st.recursive(
    STEPS,
    lambda inner: (
        st.builds(PropertyPath, st.sampled_from(["/", "|", "||"]), st.tuples(inner, inner))
        | st.builds(PropertyPath, st.sampled_from(["?", "*", "+", "has", "lacks"]), st.tuples(inner))
    ),
    max_leaves=6,
)


@given(PATHS, st.sets(st.tuples(st.integers(0, 2), st.sampled_from("pq"), st.integers(0, 2))))
def test_it_leads_to_the_same_values(path, edges):
    def step(node, iri, backwards):
        pairs = (
            (end, start) if backwards else (start, end) for start, used, end in sorted(edges) if used == iri
        )
        return [end for start, end in pairs if start == node]

    pruned = path.pruned(lambda iri: any(iri == used for _, used, _ in edges))
    assert list(pruned.follow(0, step) if pruned else ()) == list(path.follow(0, step))
    assert not pruned or all(part.iri != "r" for part in pruned.walk())
