"""Full-text search and facets over a generation's index."""

import json
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from teigraph.search.citations import cited, readings
from teigraph.search.years import Years, steps
from teigraph.views.declared import Views
from teigraph.words.folding import fold, folded_words

_MAX_WORDS = 16
_RANK_OF_CITED = -90
COLUMN_WEIGHTS = {"label": 8, "names": 4, "texts": 1}
_HIT = "node.iri, node.kind, node.label, node.language, node.corpora, node.texts, owner.iri"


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


class FacetValue(NamedTuple):
    value: str
    label: str
    hits: int


def facet_names(views: Views) -> tuple[str, ...]:
    return ("corpus", "kind", *views.facets)


def _listed(names: Iterable[str]) -> str:
    """For SQL. The views allow no quote in the name of a kind or facet."""
    return "(" + ", ".join(f"'{name}'" for name in names) + ")"


def ranges_of(values: Iterable[str]) -> list[Years]:
    return list(filter(None, map(Years.read, values)))


def periods_query(name: str) -> str:
    """Each node's first and last year in a facet of dates."""
    return f"""SELECT node, min(value + 0) AS first, max(value + 0) AS last FROM facet
        WHERE name IN {_listed((name, f"+{name}"))} GROUP BY node"""


def _dated(name: str, ranges: list[Years]) -> str:
    meets = " OR ".join(f"first <= {years.last} AND last >= {years.first}" for years in ranges)
    return f"SELECT node FROM ({periods_query(name)}) WHERE {meets or 0}"


def match_expression(text: str, any_word: bool = False) -> str:
    """Every word, as a prefix. Folded words hold only letters and digits, so none can be FTS5 syntax."""
    words = folded_words(text)[:_MAX_WORDS]
    return (" OR " if any_word else " ").join(f'"{word}"' + "*" * (len(word) > 1) for word in words)


def _cited_by(db: sqlite3.Connection, text: str) -> list[int]:
    """The passages that a query such as "14.2" or "Ferry War 14.2" cites."""
    for title, key in readings(folded_words(text)[:_MAX_WORDS]):
        found = cited(db, key)
        if found and title:
            named = db.execute(
                "SELECT rowid FROM words WHERE words MATCH ?", (match_expression(" ".join(title)),)
            )
            owners = {owner for (owner,) in named}
            found = [one for one in found if one.owner in owners]
        if found:
            return [one.node for one in found]
    return []


def _is_listed(views: Views) -> str:
    """A version is found as its owner, if it has one."""
    return f"(node.kind NOT IN {_listed(views.versions)} OR node.owner = node.id)"


def _hit(iri: str, kind: str, label: str, language: str, corpora: str, texts: str, owner: str) -> Hit:
    return Hit(
        iri, kind, label, language, json.loads(corpora), json.loads(texts), "" if owner == iri else owner
    )


def listed_nodes(db: sqlite3.Connection, views: Views) -> list[tuple[int, str]]:
    """The id and kind of all that a search may find, in the order of their names."""
    return db.execute(
        f"SELECT id, kind FROM node WHERE {_is_listed(views)} ORDER BY sort = '', sort, iri"
    ).fetchall()


def hits_of(db: sqlite3.Connection, ids: Sequence[int]) -> list[Hit]:
    query = f"""SELECT {_HIT} FROM json_each(?) AS wanted CROSS JOIN node ON node.id = wanted.value
        CROSS JOIN node AS owner ON owner.id = node.owner ORDER BY wanted.key"""
    return [_hit(*row) for row in db.execute(query, (json.dumps(ids),))]


class Search:
    """The hits for some words and a choice of facet values. Values of one facet are alternatives.

    On a static site static/search/finding.js does this, and a browser test compares the two.
    """

    def __init__(
        self,
        db: sqlite3.Connection,
        views: Views,
        text: str,
        chosen: Mapping[str, Sequence[str]],
        any_word: bool = False,
    ) -> None:
        self._db, self._views = db, views
        self._years = {name: ranges_of(chosen.get(name, ())) for name in views.date_facets}
        is_passage = f"node.kind IN {_listed(views.passage_kinds)}"
        expression = match_expression(text, any_word)
        conditions, values = [_is_listed(views)], []
        for name, wanted in chosen.items():
            among = "IN (SELECT value FROM json_each(?))"
            if name in self._years:
                conditions.append(f"node.owner IN ({_dated(name, self._years[name])})")
                continue
            column = "node.id" if name == "corpus" else "node.owner"
            if name == "kind":
                narrower = _listed(kind for kind in wanted if kind in views.subkinds)
                within = (
                    f" OR node.id IN (SELECT node FROM facet WHERE name = 'kind' AND value IN {narrower})"
                )
                conditions.append(f"(node.kind {among}{within if narrower != '()' else ''})")
            else:
                conditions.append(
                    f"{column} IN (SELECT node FROM facet WHERE name IN (?, ?) AND value {among})"
                )
                values += [name, f"+{name}"]
            values.append(json.dumps(list(wanted)))
        narrowing = list(values)
        if expression:
            # The very name first, and what a reference cites; then things before passages, and records before mentions.
            weights = ", ".join(map(str, COLUMN_WEIGHTS.values()))
            rank = f"bm25(words, {weights}) - 100 * (node.sort = ?) + 3 * ({is_passage}) - node.described"
            source = "words CROSS JOIN node ON node.id = words.rowid WHERE words MATCH ? AND"
            values[:0] = [fold(text[:40]), expression]
        else:
            rank, source = "0", "node WHERE"
            conditions.append("0" if text.strip() else "1" if "kind" in chosen else f"NOT {is_passage}")
        db.execute(
            f"CREATE TEMP TABLE hit AS SELECT node.id, owner, kind, {rank} AS rank, sort "
            f"FROM {source} {' AND '.join(conditions)}",
            values,
        )
        if passages := ", ".join(map(str, _cited_by(db, text))):
            db.execute(f"DELETE FROM hit WHERE id IN ({passages})")
            db.execute(
                f"""INSERT INTO hit SELECT node.id, owner, kind, {_RANK_OF_CITED} + cited.key / 1e6, sort
                FROM json_each('[{passages}]') AS cited CROSS JOIN node ON node.id = cited.value
                WHERE {" AND ".join(conditions)}""",
                narrowing,
            )
        self.total: int = db.execute("SELECT count(*) FROM hit").fetchone()[0]

    def page(self, offset: int, limit: int) -> list[Hit]:
        rows = self._db.execute(
            f"""SELECT {_HIT} FROM hit JOIN node USING (id) JOIN node AS owner ON owner.id = hit.owner
            ORDER BY rank, hit.sort = '', hit.sort, node.iri LIMIT ? OFFSET ?""",
            (limit, offset),
        )
        return [_hit(*row) for row in rows]

    def facets(self) -> dict[str, list[FacetValue]]:
        """The commonest values first, but years in their order."""
        views = self._views
        kinds = {kind for name in views.facets for kind in views.facet_kinds(name)}
        kinds |= {*views.passage_kinds, *(version.kind for version in views.versions.values())}
        plain = [name for name in views.facets if name not in self._years]
        rows = self._db.execute(f"""
            SELECT 'kind', kind, kind, count(*) FROM hit GROUP BY kind
            UNION ALL
            SELECT name, value, value, count(*) FROM hit CROSS JOIN facet ON facet.node = hit.id
            WHERE name IN ('corpus', 'kind') GROUP BY name, value
            UNION ALL
            SELECT ltrim(name, '+'), value, coalesce((SELECT label FROM node WHERE iri = value), value), sum(hits)
            FROM (SELECT owner, count(*) AS hits FROM hit WHERE kind IN {_listed(kinds)} GROUP BY owner)
            CROSS JOIN facet ON facet.node = owner WHERE ltrim(name, '+') IN {_listed(plain)} GROUP BY 1, 2
            ORDER BY 4 DESC, 3""")
        found: dict[str, list[FacetValue]] = {name: [] for name in facet_names(views)}
        for name, *entry in rows:
            found[name].append(FacetValue(*entry))
        for name, chosen in self._years.items():
            periods = self._db.execute(f"""SELECT first, last, count(*)
                FROM hit JOIN ({periods_query(name)}) ON node = hit.owner GROUP BY 1, 2""")
            found[name] = [FacetValue(one.value, one.label, hits) for one, hits in steps(periods, chosen)]
        return found
