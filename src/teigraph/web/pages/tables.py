"""A query's result as a table. A variable `xLabel` gives the text for the links of `x`."""

import json
import re
from typing import NamedTuple

from teigraph import terms
from teigraph.web.pages.ontology import BORROWED, our_terms
from teigraph.web.pages.things import Text


class Table(NamedTuple):
    columns: list[str]
    rows: list[dict[str, Text]]


def heading(variable: str) -> str:
    return (
        re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", variable)
        .capitalize()
        .replace("Makam", "Makâm")
        .replace("Usul", "Usûl")
    )


def _cell(term: dict[str, str] | None, label: dict[str, str] | None) -> Text:
    if term is None:
        return Text("")
    if term["type"] != "uri":
        return Text(str(term["value"]), term.get("xml:lang", ""))
    if label:
        return Text(str(label["value"]), label.get("xml:lang", ""), term["value"])
    name = terms.compact(term["value"])
    word = our_terms()[name].label if name in our_terms() else BORROWED.get(name)
    return Text(word) if word else Text(name, "", term["value"])


def linked_table(result: bytes) -> Table:
    parsed = json.loads(result)
    if "boolean" in parsed:
        return Table(["answer"], [{"answer": Text("yes" if parsed["boolean"] else "no")}])
    names = parsed["head"]["vars"]
    columns = [name for name in names if not (name.endswith("Label") and name.removesuffix("Label") in names)]
    rows = parsed["results"]["bindings"]
    return Table(
        columns, [{name: _cell(row.get(name), row.get(f"{name}Label")) for name in columns} for row in rows]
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
