"""Authority identifiers in any usual form, as one canonical IRI. The table is mappings/authorities.toml."""

import re
import tomllib
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Literal, NamedTuple
from urllib.parse import quote, unquote

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from stdnum.iso7064 import mod_11_2

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.system import resources
from teigraph.system.textfiles import read_text_file

BUNDLED_TABLE = resources.MAPPINGS / "authorities.toml"
_SCHEME = r"(?:https?://)?(?:www\.)?"
_ARK_DIGITS = "0123456789bcdfghjkmnpqrstvwxz"


class Authority(BaseModel):
    model_config = ConfigDict(extra="forbid")

    iri: str = Field(pattern=r"^\w+:[^\s<>{}]*\{id\}[^\s<>{}]*$")
    id: re.Pattern[str]
    urls: list[re.Pattern[str]] = []
    urls_for: dict[str, list[re.Pattern[str]]] = {}
    names: list[str] = []
    check: Literal["", "gnd", "iso7064", "ppn", "ark"] = ""
    form: Literal["", "upper", "lower", "compact", "grouped"] = ""
    rewrite: list[tuple[re.Pattern[str], str]] = []
    not_for: list[str] = []
    only_for: list[str] = []
    id_for: dict[str, re.Pattern[str]] = {}
    several: bool = False
    secondary: bool = False

    def suits(self, identifier: str, kind: str) -> bool:
        """Whether the identifier can stand for a thing of this kind."""
        if kind in self.not_for or (self.only_for and kind not in self.only_for):
            return False
        return kind not in self.id_for or self.id_for[kind].match(identifier) is not None


class AuthorityId(NamedTuple):
    authority: str
    id: str
    iri: str
    fault: str = ""
    """Why it cannot be trusted, if so."""
    secondary: bool = False

    @property
    def key(self) -> str:
        return f"{self.authority}-{self.id}"

    @property
    def order(self) -> tuple[bool, str]:
        """A thing's IRI is minted from the first of its ids, so a newly added authority must come last."""
        return self.secondary, self.key


def canonical_iri(template: str, identifier: str) -> str:
    return template.replace("{id}", quote(identifier, safe="/():;,+"))


def _gnd_is_sound(identifier: str) -> bool:
    """Modulo 11. Numbers with a hyphen, from the older subject and corporate files, skip the complement."""
    digits = identifier[:-1].rstrip("-")
    remainder = sum(int(digit) * weight for weight, digit in enumerate(reversed(digits), 2)) % 11
    return identifier[-1] == "0123456789X"[remainder if "-" in identifier else -remainder % 11]


def _ark_check_character(name: str) -> str:
    """NOID's check character. The BnF computes it over the name alone, without its own number 12148."""
    return _ARK_DIGITS[
        sum(max(_ARK_DIGITS.find(digit), 0) * place for place, digit in enumerate(name, 1)) % 29
    ]


class AuthorityTable:
    def __init__(self, files: Sequence[Path] = ()) -> None:
        self.authorities: dict[str, Authority] = {}
        pages: list[str] = []
        for file in (BUNDLED_TABLE, *files):
            pages += self._load(file)
        self._page = re.compile("|".join(pages), re.IGNORECASE)
        # A user's own table for an address or a name comes before a secondary one of ours.
        ranked = sorted(self.authorities.items(), key=lambda entry: entry[1].secondary)
        self._urls = [
            (name, kind, self._url_pattern(authority, urls))
            for name, authority in ranked
            for kind, urls in {"": authority.urls, **authority.urls_for}.items()
        ]
        self._names = {
            alias.lower(): name
            for name, authority in sorted(ranked, key=lambda entry: not entry[1].secondary)
            for alias in (name, *authority.names)
        }
        self.lacks_id = lru_cache(maxsize=1 << 14)(self._lacks_id)
        self._recognise = lru_cache(maxsize=1 << 16)(self._parse)

    def _load(self, file: Path) -> list[str]:
        name = ""
        try:
            tables = tomllib.loads(read_text_file(file))
            pages = [re.compile(pattern).pattern for pattern in tables.pop("pages", [])]
            for name, table in tables.items():
                self.authorities[name] = Authority.model_validate(table)
        except (tomllib.TOMLDecodeError, re.error, TypeError) as error:
            raise UsageError(f"{file}: {error}. Follow the form of mappings/authorities.toml.") from None
        except ValidationError as error:
            problem = error.errors()[0]
            key = str(problem["loc"][0]) if problem["loc"] else ""
            advice = "" if key in Authority.model_fields else nearest_name(key, Authority.model_fields)
            raise UsageError(f"{file}: [{name}] {key}: {problem['msg']}. {advice}".strip()) from None
        return pages

    @staticmethod
    def _url_pattern(authority: Authority, urls: list[re.Pattern[str]]) -> re.Pattern[str]:
        canonical = re.escape(re.sub(f"^{_SCHEME}", "", authority.iri.partition("{id}")[0]))
        starts = "|".join([*(url.pattern for url in urls), canonical])
        return re.compile(f"{_SCHEME}(?:{starts})(?P<id>{authority.id.pattern})?(?P<rest>.*)", re.IGNORECASE)

    def recognise(self, text: str, hint: str = "", kind: str = "") -> AuthorityId | None:
        """`hint` holds words that may name the authority of a bare id; `kind` is that of the thing identified."""
        found = self._recognise(text, hint, kind)
        if found and kind and not self.authorities[found.authority].suits(found.id, kind):
            return None
        return found

    def _lacks_id(self, text: str) -> bool:
        """Whether it is no more than the start of an authority's addresses."""
        starts = (pattern.fullmatch(f"{text}{end}") for _, _, pattern in self._urls for end in ("", "/"))
        return any(match and not match["id"] and not match["rest"].strip("/") for match in starts)

    def is_page(self, iri: str) -> bool:
        return self._page.search(iri) is not None

    def _parse(self, text: str, hint: str, kind: str) -> AuthorityId | None:
        text = re.sub("[‐-―]", "-", text.strip())
        for name, wanted, pattern in self._urls:
            if wanted in ("", kind) and (match := pattern.fullmatch(text)):
                match = pattern.fullmatch(unquote(text)) or match
                if match["id"] and match["rest"][:1] in "/.?#&":
                    return self._checked(name, match["id"])
                return self._malformed(name, text)
        if "://" in text:
            return None
        prefixed = re.fullmatch(r"\(?([A-Za-z][\w-]*?)(?:[):,] ?| )(.+)", text)
        if prefixed and prefixed[1].lower() in self._names:
            hint, text = prefixed[1], prefixed[2]
        words = re.findall(r"[\w.-]+", hint.lower()) + re.findall(r"[a-z]+", hint.lower())
        named = [self._names[word] for word in words if word in self._names]
        name = min(named, key=lambda name: self.authorities[name].secondary, default="")
        if name and re.fullmatch(self.authorities[name].id.pattern, text, re.IGNORECASE):
            return self._checked(name, text)
        return self._malformed(name, text) if name else None

    def _malformed(self, name: str, text: str) -> AuthorityId | None:
        """Only where the form is strict enough to tell: a RISM siglum or a BnF shelfmark is no faulty id."""
        if self.authorities[name].check not in ("gnd", "iso7064"):
            return None
        return AuthorityId(
            name, text, "", f"'{text}' does not have the form of a {name.upper()} id. Look it up."
        )

    def _checked(self, name: str, written: str) -> AuthorityId:
        authority = self.authorities[name]
        compact = re.sub("[- +]", "", written).upper()
        forms = {"upper": written.upper(), "lower": written.lower(), "compact": compact}
        identifier = (forms | {"grouped": "-".join(re.findall(".{1,4}", compact))}).get(
            authority.form, written
        )
        for pattern, replacement in authority.rewrite:
            identifier = pattern.sub(replacement, identifier)
        sound = True
        if authority.check in ("gnd", "ppn"):
            sound = _gnd_is_sound(identifier)
        elif authority.check == "iso7064":
            sound = mod_11_2.is_valid(compact)
        elif authority.check == "ark":
            # The BnF's record numbers, and some of its addresses, leave the check character out.
            name_part = identifier[:10]
            whole = name_part + _ark_check_character(name_part)
            identifier = whole if identifier == name_part else identifier
            sound = identifier == whole
        fault = (
            f"The {name.upper()} id {identifier} has a wrong check digit, so it links nothing. Look it up."
        )
        iri = canonical_iri(authority.iri, identifier)
        return AuthorityId(name, identifier, iri, "" if sound else fault, authority.secondary)
