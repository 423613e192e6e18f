"""What the index says of the nodes that a page lists."""

import json
import sqlite3
from collections.abc import Iterable
from typing import NamedTuple

from teigraph.search.findable import Findable

_WANTED = "FROM json_each(?) AS wanted CROSS JOIN {0} ON {0}.id = wanted.value".format


class Hit(NamedTuple):
    iri: str
    kind: str
    label: str
    language: str
    corpora: list[str]
    texts: list[list[str]]
    """Its other names and texts, each with its language."""
    owner: str
    """For a passage, the thing in whose text it stands."""


def hits_of(db: sqlite3.Connection, ids: Iterable[int]) -> list[Hit]:
    query = f"""SELECT node.iri, node.kind, node.label, node.language, node.corpora, node.texts, owner.iri
        {_WANTED("node")} CROSS JOIN node AS owner ON owner.id = node.owner ORDER BY wanted.key"""
    return [
        Hit(iri, kind, label, language, json.loads(corpora), json.loads(texts), "" if owner == iri else owner)
        for iri, kind, label, language, corpora, texts, owner in db.execute(query, (json.dumps(list(ids)),))
    ]


def iris_of(db: sqlite3.Connection, ids: Iterable[int]) -> list[str]:
    query = f"SELECT iri {_WANTED('node')} ORDER BY wanted.key"
    return [iri for (iri,) in db.execute(query, (json.dumps(list(ids)),))]


def full_hit(db: sqlite3.Connection, findable: Findable, number: int) -> Hit:
    """With all further texts by which it is found: its remarks, and the words of its versions."""
    nodes = [number, *findable.versions_of(number)]
    hit, *versions = hits_of(db, (findable.ids[node] for node in nodes))
    texts = hit.texts
    if remarks := [remark for node in nodes for remark in findable.remarks.get(node, ())]:
        query = f"SELECT texts {_WANTED('remark')} ORDER BY wanted.key"
        texts += [text for (some,) in db.execute(query, (json.dumps(remarks),)) for text in json.loads(some)]
    texts += [text for version in versions for text in ([version.label, version.language], *version.texts)]
    return hit
