"""The forms of the settings that describe a publication. Each may be left empty."""

import re
from datetime import date
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator

_ADDRESS = r"https?://[\w.-]+(:\d{1,5})?(/(?:[\w.~!$&'()*+,;=:@/?-]|%[0-9A-Fa-f]{2})*)?"
_FRAGMENT = r"(#[\w.~/:-]*)?"


def _form(pattern: str, advice: str, may_be_empty: bool = True) -> AfterValidator:
    def check(text: str) -> str:
        if (text or not may_be_empty) and not re.fullmatch(pattern, text, re.ASCII):
            raise ValueError(advice)
        return text

    return AfterValidator(check)


def _without(prefix: str) -> AfterValidator:
    return AfterValidator(lambda text: re.sub(f"^({prefix})", "", text.strip(), flags=re.IGNORECASE))


def _in_one_line(text: str) -> str:
    line = " ".join(text.split())
    if re.search(r"[\x00-\x1f\x7f\ufffe\uffff]", line):
        raise ValueError("take the control character out")
    return line


def _version(value: object) -> object:
    if isinstance(value, int | float | date):
        raise ValueError('put it in quotes, as in "1.10"')
    return value


def _day(value: object) -> object:
    try:
        return date.fromisoformat(str(value)).isoformat() if value != "" else value
    except ValueError:
        raise ValueError("give a day, as in 2026-03-01") from None


def _orcid(text: str) -> str:
    from stdnum.iso7064 import mod_11_2

    if text and not mod_11_2.is_valid(text.replace("-", "")):
        raise ValueError("its last digit does not fit the others, so one is mistyped")
    return text


def _period(years: list[int]) -> list[int]:
    if years and (len(years) != 2 or years[0] > years[1]):
        raise ValueError("give the first and the last year, as in [1700, 1850]")
    return years


def _link(text: str) -> str:
    filled = re.sub(r"\{(commit|path|line)\}", "x", text)
    is_address = re.fullmatch(_ADDRESS + _FRAGMENT, filled, re.ASCII)
    if text and not (is_address and "{commit}" in text and "{path}" in text):
        raise ValueError("give an http(s) address that has {commit} and {path}, and may have {line}")
    return text


_IRI_ADVICE = "give an http(s) address, without a user name or spaces"
Words = Annotated[str, AfterValidator(_in_one_line)]
Version = Annotated[Words, BeforeValidator(_version)]
Day = Annotated[str, BeforeValidator(_day)]
Address = Annotated[str, _form(_ADDRESS + _FRAGMENT, _IRI_ADVICE)]
Place = Annotated[str, _form(_ADDRESS + _FRAGMENT, _IRI_ADVICE, may_be_empty=False)]
SourceLink = Annotated[str, AfterValidator(_link)]
Period = Annotated[list[int], AfterValidator(_period)]
Language = Annotated[str, _form("[A-Za-z]{3}", 'give codes of three letters, as in ["eng"]', False)]
Email = Annotated[str, _without("mailto:"), _form(r"[^\s@]+@[^\s@]+\.[^\s@]{2,}", "give an e-mail address")]
Doi = Annotated[
    str,
    _without(r"doi:\s*|https?://(dx\.)?doi\.org/"),
    _form(r"10\.\d{4,9}(\.\d+)?/[\w:/;.()\[\]-]+", 'give a DOI, as in "10.5072/example.1"'),
]
Orcid = Annotated[
    str,
    _without(r"https?://orcid\.org/"),
    _form(r"(\d{4}-){3}\d{3}[\dX]", "give an ORCID iD: four groups of four digits, with hyphens"),
    AfterValidator(_orcid),
]
