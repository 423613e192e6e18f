"""Looks phrases up in the index. Its tokens hold only letters, digits and "_", so none can be FTS5 syntax."""

import json
import sqlite3
from collections.abc import Iterator
from itertools import islice, product
from math import prod

from teigraph.diagnostics.errors import QueryError
from teigraph.search.findable import Findable
from teigraph.search.query import Phrase, Word, is_unspaced

_MAX_FORMS, _FORMS_AT_ONCE = 20_000, 40
NO_SPELLINGS = (
    "This store of an earlier release knows no exact spellings. Leave out the =, or build it again."
)


class Postings:
    def __init__(self, db: sqlite3.Connection, findable: Findable) -> None:
        self._db, self._findable = db, findable
        self._tables = ("words", "remarks") if findable.has_spellings else ("words",)
        self._expanded: dict[Word, list[str]] = {}

    def worded(self, phrase: Phrase, column: str = "") -> Iterator[int]:
        """The nodes that have it in their label, names or texts, or in just that column."""
        return map(self._findable.numbers.__getitem__, self._rows("words", phrase, column))

    def remarked(self, phrase: Phrase) -> list[int]:
        remarks = self._rows("remarks", phrase) if self._findable.has_spellings else []
        return [host for remark in remarks for host in self._findable.hosts[remark]]

    def anywhere(self, phrase: Phrase) -> set[int]:
        return {*self.worded(phrase), *self.remarked(phrase)}

    def _rows(self, table: str, phrase: Phrase, column: str = "") -> list[int]:
        query, found = f"SELECT json_group_array(rowid) FROM {table} WHERE {table} MATCH ?", []
        forms = self.forms(phrase)
        while some := " OR ".join(islice(forms, _FORMS_AT_ONCE)):
            found += json.loads(
                self._db.execute(query, (f"{column}: ({some})" if column else some,)).fetchone()[0]
            )
        return found

    def forms(self, phrase: Phrase) -> Iterator[str]:
        """The phrases of FTS5 that together find it."""
        if not self._findable.has_spellings and all(map(is_unspaced, phrase)):
            inside = "".join(word.folded for word in phrase)  # There a whole sentence is one token.
            phrase = (Word(f"*{inside}*", f"*{inside}*"),)
        forms = [self._forms(word) for word in phrase]
        if prod(map(len, forms)) > _MAX_FORMS:
            words = " ".join(word.spelled for word in phrase)
            raise QueryError(f"More than {_MAX_FORMS:,} forms fit '{words}'. Give more of its letters.")
        return map(" + ".join, product(*forms))

    def _forms(self, word: Word) -> list[str]:
        is_folded = word.folded == word.spelled
        if not self._findable.has_spellings and not word.is_wild and not word.opens:
            return [f'"{word.folded}"'] if is_folded or not word.exact else []
        if not word.exact and word.folded.rstrip("*") == word.start.rstrip("_"):
            return [f'"{word.start}" *']
        if not word.is_wild and not word.opens:
            return [f'"{word.start}{"" if is_folded else word.spelled}"']
        if word not in self._expanded:
            self._expanded[word] = [f'"{token}"' for token in self._tokens(word.start) if word.fits(token)]
        return self._expanded[word]

    def _tokens(self, start: str) -> list[str]:
        if self._findable.vocabulary:
            return [token for token in self._findable.vocabulary if token.startswith(start)]
        tokens: set[str] = set()
        for table in self._tables:
            self._db.execute(
                f"CREATE VIRTUAL TABLE IF NOT EXISTS temp.of_{table} USING fts5vocab(main, {table}, row)"
            )
            query = f"SELECT term FROM of_{table} WHERE term >= ? AND term <= ?"
            tokens.update(token for (token,) in self._db.execute(query, (start, f"{start}\U0010ffff")))
        if not start:
            self._findable.vocabulary = sorted(tokens)
        return sorted(tokens)
