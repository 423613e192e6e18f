"""The label of a person who is only mentioned. All names are invented."""

import pytest
from support.sources import Built, tei


@pytest.mark.parametrize(
    ("mentions", "label"),
    [
        (["Null", "Null", "Ada Null"], "Ada Null"),
        (["A. Null", "A. Null", "Ada Null"], "Ada Null"),
        (["A.N.", "A.N.", "Null"], "Null"),
        (["her aunt", "her aunt", "Null"], "Null"),
        (["al-Nulī", "al-Nulī", "Nuli, Ada, 961 or 2"], "Nuli, Ada, 961 or 2"),
        (["Ada Null", "Ada Null", "Dear old Ada Null"], "Ada Null"),
        (["Null", "Null", "Pseudo-Null"], "Null"),
        (["Null", "Null", "The Miller"], "Null"),
    ],
)
def test_the_better_name_wins_over_the_commoner(tmp_path, mentions, label):
    files = {
        f"c/{number}.xml": tei(f'<p><persName key="p1">{name}</persName></p>')
        for number, name in enumerate(mentions)
    }
    assert Built(tmp_path, files).column("SELECT ?l { ?p a crm:E21_Person ; rdfs:label ?l }") == [label]
