"""A query's result as a table. A variable `xLabel` gives the text for the links of `x`."""

import json
import re
from typing import NamedTuple

from teigraph.views.declared import Views
from teigraph.web.things import Text


class Table(NamedTuple):
    columns: list[str]
    rows: list[dict[str, Text]]


def heading(views: Views, variable: str) -> str:
    """A variable that is named after a facet is spelled as that is."""
    first, *rest = re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", variable).capitalize().split(" ")
    facet = views.facets.get(variable) or views.facets.get(first.lower())
    if facet and facet.label:
        return facet.label if variable in views.facets else " ".join([facet.label, *rest])
    return " ".join([first, *rest])


def _cell(views: Views, term: dict[str, str] | None, label: dict[str, str] | None) -> Text:
    if term is None:
        return Text("")
    if term["type"] != "uri":
        return Text(str(term["value"]), term.get("xml:lang", ""))
    if label:
        return Text(str(label["value"]), label.get("xml:lang", ""), term["value"])
    word = views.label(term["value"])
    return Text(word) if word else Text(views.compact(term["value"]), "", term["value"])


def linked_table(views: Views, result: bytes) -> Table:
    parsed = json.loads(result)
    if "boolean" in parsed:
        return Table(["answer"], [{"answer": Text("yes" if parsed["boolean"] else "no")}])
    names = parsed["head"]["vars"]
    columns = [name for name in names if not (name.endswith("Label") and name.removesuffix("Label") in names)]
    rows = parsed["results"]["bindings"]
    return Table(
        columns,
        [{name: _cell(views, row.get(name), row.get(f"{name}Label")) for name in columns} for row in rows],
    )


def plain_rows(result: bytes) -> list[list[str]]:
    """The header, and then every variable as it is."""
    parsed = json.loads(result)
    if "boolean" in parsed:
        return [["answer"], [json.dumps(parsed["boolean"])]]
    names = parsed["head"]["vars"]
    return [
        names,
        *(
            [str(row.get(name, {}).get("value", "")) for name in names]
            for row in parsed["results"]["bindings"]
        ),
    ]
