"""Names of files and folders that Linux, macOS and Windows all keep apart, and that web servers hand out."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from urllib.parse import quote, unquote, urlsplit

from teigraph.rdf.iris import short_hash
from teigraph.words.folding import folded_words

PAGE = "index.html"
RDF_SUFFIXES = ("ttl", "jsonld")
ELSEWHERE = "resource"
"""The folder for the things that cannot stand at the path of their IRI."""

_FORBIDDEN = re.compile(
    r"""[<>:"/\\|?*\x00-\x1f\x7f\ufffd]  # Windows has no such names.
    | ^\. | [. ]$                          # Hosts hide the first, and Windows cuts off the second.
    | ^(con|prn|aux|nul|conin\$|conout\$|com[0-9¹²³]|lpt[0-9¹²³])\ *(\.|$)
    | ^index\.(.*\.)?html?$                # The pages of the folder above have these.""",
    re.IGNORECASE | re.VERBOSE,
)
# Most file systems allow 255 bytes in a name, and Windows 260 characters in a whole path.
_MAX_NAME_BYTES, _MAX_PATH = 240, 170
_PLAIN = re.compile("[a-z0-9-]{1,32}")


def is_safe(name: str) -> bool:
    return (
        0 < len(name.encode()) <= _MAX_NAME_BYTES
        and not _FORBIDDEN.search(name)
        and unicodedata.is_normalized("NFC", name)
    )


def plain_name(text: str) -> str:
    """Safe everywhere, different for each text, and a little like its end."""
    words = [word for word in folded_words(unquote(text)[-60:]) if word.isascii()]
    return "-".join([*words[-3:], short_hash(text)])[-60:].lstrip("-")


def safe_name(name: str) -> str:
    return name if is_safe(name) else plain_name(name)


def folder_of(path: str) -> str | None:
    """Where a web server looks for a percent-encoded path. None if that is not safe."""
    names = [unquote(name) for name in path.removesuffix("/").split("/")]
    folder = "/".join(names)
    return folder if len(folder) <= _MAX_PATH and all(map(is_safe, names)) else None


def foreign_folder(iri: str) -> str | None:
    """A folder that reads like an IRI of another site."""
    if not iri.startswith(("http://", "https://")) or "#" in iri or "?" in iri:
        return None
    address = urlsplit(iri)
    return folder_of(f"{ELSEWHERE}/{address.netloc}{address.path}")


def address_of_file(path: str) -> str:
    """Below the site's root. A folder's own page is reached as the folder."""
    return quote(path.removesuffix(PAGE), safe="/~,!$'()+=@")


def page_file(folder: str, fields: Mapping[str, str] | None = None) -> str:
    """A page with parameters is one more file in its folder."""
    if not fields:
        return f"{folder}/{PAGE}" if folder else PAGE
    words = (
        "_".join(word if _PLAIN.fullmatch(word) else short_hash(word) for word in field)
        for field in sorted(fields.items())
    )
    return f"{folder}{'/' * bool(folder)}{'.'.join(['index', *words, 'html'])}"


def _key(path: str) -> str:
    return path.lower() if path.isascii() else unicodedata.normalize("NFD", path.upper().casefold())


class Layout:
    """The paths that are taken, whatever their case."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        """Nothing can be claimed at or below the `reserved` names, which are at the top."""
        self._reserved = set(map(_key, reserved))
        self._taken: dict[str, str] = {}
        """Each path as it is spelled. A folder ends in a slash."""

    @staticmethod
    def _with_folders(file: str) -> list[str]:
        return [*(file[: found.end()] for found in re.finditer("/", file)), file]

    def clashes(self, file: str) -> bool:
        """Whether it, or a folder above it, is taken in another spelling, or as the other sort of entry."""
        taken = self._taken
        return any(taken.get(_key(path.rstrip("/")), path) != path for path in self._with_folders(file))

    def claim(self, files: Iterable[str]) -> bool:
        """Takes all of the files, or none."""
        files = list(files)
        if any(
            _key(file) in self._taken or _key(file.partition("/")[0]) in self._reserved or self.clashes(file)
            for file in files
        ):
            return False
        self._taken.update(
            (_key(path.rstrip("/")), path) for file in files for path in self._with_folders(file)
        )
        return True
