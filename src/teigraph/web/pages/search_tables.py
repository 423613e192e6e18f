"""The tables and weights of search, as data for static/search/. No script has its own copy of one."""

import json
from functools import cache

from teigraph.search import documents, finding, postings, query, tokens
from teigraph.web.pages import snippets
from teigraph.words.folding import folding_tables


def _search_tables() -> dict[str, object]:
    patterns = {
        "word": tokens.WORD,
        "unspaced": tokens.UNSPACED,
        "ornaments": tokens.ORNAMENTS,
        "term": query.TERM,
        "questionMark": query.QUESTION_MARK,
        "arabic": query.ARABIC,
    }
    return {
        "patterns": {name: pattern.pattern for name, pattern in patterns.items()},
        "stops": tokens.STOPS,
        "articles": query.ARTICLES,
        "weights": finding.WEIGHTS,
        "textOf": finding.TEXT_OF,
        "maxLength": query.MAX_LENGTH,
        "maxCitingWords": finding.MAX_CITING_WORDS,
        "sortLength": documents.SORT_LENGTH,
        "passagesShown": snippets.PASSAGES_SHOWN,
        "snippet": {"length": snippets.LENGTH, "lead": snippets.LEAD, "maxMatches": snippets.MAX_MATCHES},
        "messages": {"loneWildcard": query.LONE_WILDCARD, "noSpellings": postings.NO_SPELLINGS},
    }


TABLES = {"folding.json": folding_tables, "search/tables.json": _search_tables}
"""By their paths below static/."""


@cache
def table_file(path: str) -> bytes:
    return json.dumps(TABLES[path](), ensure_ascii=False, separators=(",", ":")).encode()
