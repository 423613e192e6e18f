"""The CSV file in which a project keeps its redirects. A build and the editors both write in it."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import TeigraphError, UsageError
from teigraph.store.generations import write_atomically
from teigraph.store.redirects import AND_BELOW
from teigraph.system.textfiles import read_bytes

_HEADERS = (("old", "new"), ("from", "to"), ("source", "target"))
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# It gives back every byte as it was, whichever code page the file really has.
_ANY_CODE_PAGE = "latin-1"
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
# With any other scheme, it is more likely a prefixed name.
_PREFIXED_NAME = re.compile(r"(?!(?i:urn|tag|info|doi|ark|hdl|mailto):)[A-Za-z][A-Za-z0-9+.-]*:(?!//)")
# A path that is neither taken for a full IRI nor run as a formula.
_PLAIN_PATH = re.compile(r"\w[^:/]*/")


class Row(NamedTuple):
    target: str
    line: int
    position: int


class RedirectFile:
    """Raises UsageError if a row is wrong. A file that does not exist yet has no rows."""

    def __init__(self, path: Path, base: str) -> None:
        self.path, self._base = path, base
        self.rows: dict[str, Row] = {}
        self._head = ["old,new"]
        """The header and what stands above it, which are written back as they are."""
        self._table: list[list[str]] = []
        self._columns, self._delimiter, self._encoding, self._line_end = (0, 1), ",", "utf-8", "\n"
        self._repeats: dict[int, str] = {}
        if not path.parent.is_dir():
            raise UsageError(f"{path}: its folder does not exist. Make it, or mend the setting `redirects`.")
        text = self._decoded(read_bytes(path)) if path.exists() else ""
        self.is_blank = not text.strip()
        """As after a failed export. Unlike a header without rows, this ends no redirect."""
        if not self.is_blank:
            self._line_end = "\r\n" if "\r\n" in text else "\n"
            self._read(text)
            self._refuse_circles()

    def _decoded(self, data: bytes) -> str:
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise UsageError(f"{self.path}:1: this is a workbook, not CSV. Save it as CSV.")
        marked = next((name for mark, name in _MARKS if data.startswith(mark)), "")
        if not marked and b"\0" in data[:2]:
            marked = "utf-16-le" if data[0] else "utf-16-be"
        self._encoding = marked or "utf-8"
        try:
            return data.decode(self._encoding)
        except UnicodeDecodeError as error:
            if marked:
                line = data.count(b"\n", 0, error.start) + 1
                raise UsageError(f"{self.path}:{line}: the text is damaged here. Save it as UTF-8.") from None
        self._encoding = _ANY_CODE_PAGE
        return data.decode(self._encoding)

    def _read(self, text: str) -> None:
        lines = io.StringIO(text, newline="").readlines()
        start = self._find_header(lines)
        self._head = [line.rstrip("\r\n") for line in lines[:start]]
        header = self._cells(lines[start - 1], self._delimiter)
        reader = csv.reader(lines[start:], delimiter=self._delimiter, skipinitialspace=True, strict=True)
        line = start + 1
        try:
            for cells in reader:
                if cells != header:
                    self._add(cells, line)
                self._table.append(cells)
                line = start + reader.line_num + 1
        except csv.Error as error:
            raise UsageError(
                f"{self.path}:{line}: this is not CSV ({error}). Check the quotation marks in this row."
            ) from None

    @staticmethod
    def _cells(line: str, delimiter: str) -> list[str]:
        try:
            return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
        except csv.Error:
            return []

    def _find_header(self, lines: list[str]) -> int:
        """The number of its line, whatever stands above it and whichever delimiter it uses."""
        for number, line in enumerate(lines, 1):
            for delimiter in ",;\t|":
                names = [
                    re.sub(r"[\s_-]*(iri|uri|url)$", "", c.strip().lower())
                    for c in self._cells(line, delimiter)
                ]
                for old, new in _HEADERS:
                    if old in names and new in names:
                        self._columns, self._delimiter = (names.index(old), names.index(new)), delimiter
                        return number
        raise UsageError(
            f"{self.path}:1: no row names the columns old and new. Add `old,new` as the first line."
        )

    def _add(self, cells: list[str], line: int) -> None:
        old, new = (cells[column].strip() if column < len(cells) else "" for column in self._columns)
        if not (old or new) or cells[0].lstrip().startswith("#"):
            return
        place = f"{self.path}:{line}"
        if not (old and new):
            raise UsageError(
                f"{place}: a redirect needs an IRI under both old and new. Add it, or remove the row."
            )
        source, target = self._iri(old, place), self._iri(new, place)
        if source == target:
            raise UsageError(f"{place}: <{source}> leads to itself. Give the new IRI, or remove the row.")
        if source.endswith(AND_BELOW) != target.endswith(AND_BELOW):
            raise UsageError(
                f"{place}: only one IRI ends in {AND_BELOW}. End both so, to redirect an IRI and all below it."
            )
        row = Row(target, line, len(self._table))
        earlier = self.rows.setdefault(source, row)
        if earlier.target != target:
            raise UsageError(
                f"{place}: line {earlier.line} leads <{source}> to another IRI. Remove one of the two rows."
            )
        if earlier is not row:
            self._repeats[row.position] = source

    def _iri(self, cell: str, place: str) -> str:
        text = cell.removeprefix("<").removesuffix(">")
        if not text.isascii():
            if self._encoding == _ANY_CODE_PAGE:
                raise UsageError(
                    f"{place}: '{cell}' has letters beyond ASCII, and the file is not UTF-8. Save it as UTF-8."
                )
            text = unicodedata.normalize("NFC", text)
        remedy = "Give it in full, or as a path from the base, such as id/poems/moon.xml."
        if _PREFIXED_NAME.match(cell):
            raise UsageError(
                f"{place}: '{cell}' looks like a prefixed name. {remedy} If it is a whole IRI, put it in < >."
            )
        if not _SCHEME.match(text):
            if "/" not in text:
                raise UsageError(f"{place}: '{cell}' is no IRI. {remedy}")
            text = self._base + text.removeprefix("/")
        try:
            ox.NamedNode(text)
        except ValueError as error:
            raise UsageError(f"{place}: '{cell}' is no IRI ({error}). {remedy}") from None
        return text

    def _refuse_circles(self) -> None:
        cleared: set[str] = set()
        for iri in self.rows:
            trail: dict[str, int] = {}
            while iri in self.rows and iri not in cleared:
                if iri in trail:
                    lines = sorted(list(trail.values())[list(trail).index(iri) :])
                    raise UsageError(
                        f"{self.path}:{lines[-1]}: the rows on lines {', '.join(map(str, lines[:10]))} lead in a "
                        "circle. Remove the row whose old IRI is in use."
                    )
                trail[iri], iri = self.rows[iri].line, self.rows[iri].target
            cleared.update(trail)

    def write(self, targets: Mapping[str, str]) -> None:
        """Makes the file hold just these, and keeps its order, notes, delimiter and encoding."""
        if targets == {source: row.target for source, row in self.rows.items()}:
            return
        sources = {row.position: source for source, row in self.rows.items()} | self._repeats
        table = []
        for position, cells in enumerate(self._table):
            source = sources.get(position)
            if source is None or targets.get(source) == self.rows[source].target:
                table.append(cells)
            elif source in targets:
                table.append(self._filled(cells, source, targets[source]))
        table += [self._filled([], source, targets[source]) for source in sorted(targets.keys() - self.rows)]
        text = io.StringIO(newline="")
        text.writelines(line + self._line_end for line in self._head)
        csv.writer(text, delimiter=self._delimiter, lineterminator=self._line_end).writerows(table)
        if self._encoding == _ANY_CODE_PAGE and not all(map(str.isascii, (*targets, *targets.values()))):
            raise UsageError(f"{self.path}:1: a new IRI has letters beyond ASCII. Save the file as UTF-8.")
        try:
            write_atomically(self.path.resolve(), text.getvalue().encode(self._encoding))
        except OSError as error:
            raise TeigraphError(
                f"{self.path} could not be written ({error.strerror}). Nothing was published. Check your rights there."
            ) from None

    def _filled(self, cells: list[str], source: str, target: str) -> list[str]:
        cells = cells + [""] * (max(self._columns) + 1 - len(cells))
        for column, iri in zip(self._columns, (source, target), strict=True):
            # As a path, so that the file serves a test site with another base too.
            path = iri.removeprefix(self._base)
            whole = f"<{iri}>" if _PREFIXED_NAME.match(iri) else iri
            cells[column] = path if _PLAIN_PATH.match(path) else whole
        return cells
