from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from teigraph.diagnostics.errors import QueryError
from teigraph.web.client_request import parse_fields

PIECES = [
    "%",
    "%2",
    "%20",
    "%26",
    "%2B",
    "%C3%A2",
    "%c3",
    "%5C",
    "\\",
    "\\x41",
    "\\u",
    "â",
    "+",
    "&",
    "=",
    "a",
    "\n",
]


@given(st.lists(st.sampled_from(PIECES)).map("".join))
def test_fields_are_read_as_urllib_reads_them(text):
    try:
        expected = parse_qsl(text, keep_blank_values=True, errors="strict")
    except UnicodeDecodeError:
        with pytest.raises(QueryError, match="not UTF-8"):
            parse_fields(text.encode())
    else:
        assert parse_fields(text.encode()) == expected
