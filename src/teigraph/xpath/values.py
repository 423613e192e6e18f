"""What an XPath gives."""

from typing import Any

from teigraph.reading.markup import Element

Item = Element | str
Result = list[Any] | str | float | bool


class _NotANumber(float):
    def __bool__(self) -> bool:
        return False


NAN = _NotANumber("nan")
"""It is false, as in XPath, so that Python's truth of any result is XPath's."""


def holds(result: Result) -> bool:
    return bool(result) and (not isinstance(result, float) or result == result)
