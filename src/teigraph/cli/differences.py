"""The result of `diff`, on standard output."""

import json
import sys
from collections import Counter
from collections.abc import Callable, Sequence

from teigraph.cli.console import say
from teigraph.diagnostics.findings import printable
from teigraph.exporting.comparing import Difference, Statement
from teigraph.rdf import terms

_CHANGES = ("added", "removed", "changed", "moved")


def print_text(differences: Sequence[Difference], compact: Callable[[str], str]) -> None:
    def short(term: str) -> str:
        if term[0] == "^":
            return "claim"
        if term[0] == '"':
            text, mark, datatype = term.rpartition('"^^')
            return text + mark + short(datatype) if mark and term[-1] == ">" else term
        name = compact(term[1:-1])
        return term if name == term[1:-1] else name

    for change in _CHANGES:
        for thing in (difference for difference in differences if difference.change == change):
            print(f"{change}:", *filter(None, (_plain(thing.label), f"<{thing.iri}>")))
            if thing.former_iri:
                print(f"    was <{thing.former_iri}>")
            for sign, statements in (("-", thing.removed), ("+", thing.added)):
                for _, predicate, value, label, via in statements:
                    path = " / ".join(map(short, (*via, predicate)))
                    print(
                        f"  {sign} {path} {printable(short(value))}"
                        + (f" ({_plain(label)})" if label else "")
                    )
    sys.stdout.flush()
    counts = Counter(difference.change for difference in differences)
    say(", ".join(f"{counts[c]:,} {c}" for c in counts) + "." if counts else "The graphs say the same.")


def _plain(label: str) -> str:
    return printable(" ".join(label.split()))


def print_json(differences: Sequence[Difference]) -> None:
    def statement(said: Statement) -> dict[str, object]:
        via = [step[0] + step[2:-1] if step[0] == "^" else terms.value_of(step) for step in said.via]
        return {"subject": said.subject, "predicate": said.predicate, "object": said.value} | {
            "object_label": said.value_label or None,
            "via": via,
        }

    listed: dict[str, list[object]] = {change: [] for change in _CHANGES}
    for thing in differences:
        listed[thing.change].append(
            {
                "iri": thing.iri,
                "label": thing.label or None,
                "former_iri": thing.former_iri or None,
                "removed": list(map(statement, thing.removed)),
                "added": list(map(statement, thing.added)),
            }
        )
    print(json.dumps(listed, ensure_ascii=False), flush=True)
