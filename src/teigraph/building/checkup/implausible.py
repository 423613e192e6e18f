"""What may be right, but more often comes of a slip or of a convention that the rules do not know."""

import json
from collections.abc import Iterable, Iterator

from teigraph.building.draft import Draft
from teigraph.building.grouping import some_of
from teigraph.diagnostics.checkup import Item
from teigraph.linking.oddities import mark
from teigraph.store.entries import FileEntry
from teigraph.views.declared import Views

_NAMESAKES = 10
# Of each kind, since finding an example takes time.
_MAX_ITEMS = 20


def _place(draft: Draft, node: str) -> tuple[str, int]:
    return next(((source.file, source.line) for source in draft.ledger.describing(node, 1)), ("", 0))


def _label(draft: Draft, node: str) -> str:
    row = draft.index.db.execute("SELECT label FROM node WHERE iri = ?", (node[1:-1],)).fetchone()
    return str(row[0]) if row else node[1:-1]


def shared_labels(draft: Draft, views: Views) -> Iterator[Item]:
    """Passages and versions are called after their work, and each "unknown" is meant to be another."""
    kinds = [name for name, kind in views.kinds.items() if not (kind.passage_of or kind.version_of)]
    rows = draft.index.db.execute(
        """SELECT kind, label, count(*), min(iri) FROM node
        WHERE kind IN (SELECT value FROM json_each(?)) AND standing != 'placeholder'
        GROUP BY 1, 2 HAVING count(*) >= ? ORDER BY 3 DESC, 1, 2 LIMIT ?""",
        (json.dumps(kinds), _NAMESAKES, _MAX_ITEMS),
    )
    for kind, label, count, iri in rows.fetchall():
        message = f"{count:,} {views.plural(kind, count)} have the label '{label}'."
        yield Item("shared-label", label, count, message, *_place(draft, f"<{iri}>"))


def odd_things(draft: Draft) -> Iterator[Item]:
    buckets = draft.index.oddities()
    many_named = sorted((-count, node) for bucket in buckets for node, count in bucket.many_named)
    for count, node in many_named[:_MAX_ITEMS]:
        label = _label(draft, node)
        message = f"'{label}' has {-count:,} names, and may be several things."
        yield Item("many-labels", label, -count, message, *_place(draft, node))
    concepts = [concept for bucket in buckets for concept in bucket.concepts]
    idle = set(map(mark, concepts))
    for bucket in buckets if idle else ():
        idle.difference_update(memoryview(bucket.used).cast("I"))
    if unused := sorted(concept for concept in concepts if mark(concept) in idle):
        shown = [f"'{_label(draft, concept)}'" for concept in unused[:5]]
        message = f"Nothing uses {len(unused):,} of the {len(concepts):,} declared concepts, such as {some_of(shown)}."
        yield Item("unused-concepts", "", len(unused), message, *_place(draft, unused[0]))


def replacement_characters(files: Iterable[FileEntry]) -> Iterator[Item]:
    places = [
        (f"{entry.corpus}/{path}", line, count)
        for entry in files
        for path, line, count in entry.summary.tally.garbled
    ]
    if places:
        message = "The graph has the replacement character U+FFFD, for an unknown glyph or a wrongly converted letter."
        yield Item(
            "replacement-characters", "", sum(count for *_, count in places), message, *min(places)[:2]
        )
