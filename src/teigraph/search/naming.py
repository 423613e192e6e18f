"""The things that may bear a name, for reconciliation. No sign in the name has a meaning, and remarks do not count."""

import json
import sqlite3
from collections.abc import Sequence

from teigraph.search.documents import SORT_LENGTH
from teigraph.search.findable import Findable
from teigraph.search.postings import Postings
from teigraph.search.query import plain_phrases
from teigraph.words.folding import fold

_MAX_WORDS = 16
_AMONG = "IN (SELECT value FROM json_each(:{}))".format
# The very name first; then things before passages, and records before mentions.
_NAMED = f"""SELECT iri FROM words CROSS JOIN node ON node.id = words.rowid
    WHERE words MATCH :words AND kind {_AMONG("kinds")} AND (owner = id OR kind NOT {_AMONG("versions")})
    ORDER BY bm25(words, 8, 4, 1) - 100 * (sort = :name) + 3 * (kind {_AMONG("passages")}) - described,
        sort = '', sort, iri
    LIMIT :limit OFFSET :offset"""


def bearers(
    db: sqlite3.Connection, findable: Findable, name: str, kinds: Sequence[str], any_word: bool, places: range
) -> list[str]:
    """The IRIs at these places of the ranking."""
    postings, views = Postings(db, findable), findable.views
    # An empty phrase finds nothing.
    words = [" OR ".join(postings.forms(phrase)) or '""' for phrase in plain_phrases(name)[:_MAX_WORDS]]
    values = {
        "words": (" OR " if any_word else " AND ").join(f"({word})" for word in words),
        "name": fold(name[:SORT_LENGTH]),
        "kinds": json.dumps(list(kinds)),
        "versions": json.dumps(list(views.versions)),
        "passages": json.dumps(views.passage_kinds),
        "limit": len(places),
        "offset": places.start,
    }
    return [iri for (iri,) in db.execute(_NAMED, values)] if words else []
