"""A file's statements in the form in which the ledger keeps them. docs/store.md explains it."""

import hashlib
import json
import re
import zlib
from typing import NamedTuple

import zstandard

from teigraph.rdf import terms
from teigraph.rdf.statements import Aside, Statements
from teigraph.system import resources

# Subjects are spread over buckets by a hash. A bucket is the unit of merging, validating and indexing.
BUCKET_SHIFT = 22
BUCKETS = 1 << (32 - BUCKET_SHIFT)
TRACES_IN_A_CHUNK = 128
_MAX_REMEMBERED = 4096


class PackedParts(NamedTuple):
    bodies: list[tuple[int, int, bytes]]
    """The hash of a subject, a digest of what is said of it, and the two compressed."""
    parts: list[tuple[int, int, int, int]]
    """That hash and digest, the part's number in its file, and its record."""
    traces: list[tuple[int, bytes]]
    asides: list[tuple[int, str, bytes]]
    """The hash of a subject, the kind, and the subject and the text compressed."""
    attachments: list[tuple[str, bytes]]
    """A digest, and the bytes compressed."""


class Traced(NamedTuple):
    hash: int
    digest: int
    lines: str
    """For each statement: its line, its rule and, if it stands in another file, that file."""


def subject_hash(subject: str) -> int:
    return zlib.crc32(subject.encode())


def bucket_of(subject: str) -> int:
    return subject_hash(subject) >> BUCKET_SHIFT


def dictionary_for(base: str) -> bytes:
    """The IRIs that most statements have. With them, even a few lines compress well."""
    rules = "".join(file.read_text(encoding="utf-8") for file in resources.rule_files())
    names = sorted({match[0] for match in re.finditer(rf"\b({'|'.join(terms.PREFIXES)}):\w+", rules)})
    return "".join([*(f"\t0\n{terms.term(name)}\t" for name in names), f"{terms.TYPE}\t<{base}id/"]).encode()


def _loaded(dictionary: bytes) -> zstandard.ZstdCompressionDict:
    return zstandard.ZstdCompressionDict(dictionary, dict_type=zstandard.DICT_TYPE_RAWCONTENT)


class Packer:
    def __init__(self, dictionary: bytes) -> None:
        loaded = _loaded(dictionary)
        loaded.precompute_compress(level=1)
        self.compress = zstandard.ZstdCompressor(level=1, dict_data=loaded, write_dict_id=False).compress
        self._known: dict[str, tuple[int, int, bytes]] = {}

    def _body(self, subject: str, text: str) -> tuple[int, int, bytes]:
        data = text.encode()
        digest = int.from_bytes(hashlib.blake2b(data, digest_size=8).digest(), signed=True)
        return subject_hash(subject), digest, self.compress(data)

    def pack(self, statements: Statements, asides: list[Aside], attachments: dict[str, bytes]) -> PackedParts:
        bodies, traces, known = [], [], self._known
        parts: list[tuple[int, int, int, int]] = []
        for (record, subject), said in statements.items():
            if not said:
                continue
            text = subject + "".join([f"\n{p}\t{value}\t{trace[0]}" for (p, value), trace in said.items()])
            if (body := known.get(text)) is None:
                if len(known) >= _MAX_REMEMBERED:
                    known.clear()
                body = known[text] = self._body(subject, text)
            bodies.append(body)
            parts.append((body[0], body[1], len(parts), record))
            lines = [
                f"{line}\t{rule}\t{json.dumps(path)}" if path else f"{line}\t{rule}"
                for _, line, rule, path in said.values()
            ]
            traces.append(f"{body[0]} {body[1]} " + "\n".join(lines))
        chunks = (
            traces[start : start + TRACES_IN_A_CHUNK] for start in range(0, len(traces), TRACES_IN_A_CHUNK)
        )
        return PackedParts(
            bodies,
            parts,
            [(n, self.compress("\0".join(chunk).encode())) for n, chunk in enumerate(chunks)],
            [(subject_hash(s), kind, self.compress(f"{s}\n{text}".encode())) for s, kind, text in asides],
            [(digest, self.compress(data)) for digest, data in attachments.items()],
        )


class Unpacker:
    """Only one thread may use it at a time."""

    def __init__(self, dictionary: bytes) -> None:
        self.decompress = zstandard.ZstdDecompressor(dict_data=_loaded(dictionary)).decompress

    def body(self, data: bytes) -> tuple[str, str]:
        """The subject, and a line for each statement."""
        subject, _, body = self.decompress(data).decode().partition("\n")
        return subject, body

    def traces(self, data: bytes) -> list[Traced]:
        fields = (trace.split(" ", 2) for trace in self.decompress(data).decode().split("\0"))
        return [Traced(int(hashed), int(digest), lines) for hashed, digest, lines in fields]
