"""A folder to deposit with Zenodo or a like archive. It is flat, since such archives keep no folders."""

import hashlib
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

import pyoxigraph as ox

from teigraph.diagnostics.errors import TeigraphError, UsageError
from teigraph.exporting.catalogue import BESIDE, Catalogue
from teigraph.exporting.citation import citation_file
from teigraph.exporting.release import Part, Release
from teigraph.exporting.vocabulary import PREFIXES
from teigraph.exporting.zipping import zipped
from teigraph.store.kept_rules import bundled_digest, bundled_rules, kept_rules
from teigraph.store.kept_views import views_of
from teigraph.store.snapshot import Snapshot
from teigraph.store.statistics import count_all
from teigraph.system import resources

_FILES = """
| File | What it holds |
|---|---|
| `*.nt.gz` | The statements of each corpus, as gzipped N-Triples |
| `description.ttl` | The description of the dataset, in DCAT-AP and VoID |
| `ontology.ttl` | The definitions of teigraph's terms |
| `ontology-project.ttl` | The definitions of the project's terms, if it has any |
| `shapes.zip` | The SHACL shapes against which the graph was checked |
| `mappings.zip` | The rules that made the statements, the lexicons and the tables of authorities |
| `CITATION.cff` | The citation, for programs |
| `SHA256SUMS` | The checksum of each other file, for `sha256sum -c` |
"""


def write_archive(snapshot: Snapshot, release: Release, folder: Path) -> list[str]:
    """Returns the names of its files. The folder appears whole or not at all."""
    _check(snapshot, release, folder)
    folder = folder.resolve()
    folder.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=f".{folder.name}-", dir=folder.parent) as temporary:
        draft = Path(temporary, "archive")
        draft.mkdir()
        for corpus in snapshot.corpora.values():
            shutil.copyfile(snapshot.folder / "dumps" / corpus.dump, draft / corpus.dump)
        for name, content in _documents(snapshot, release).items():
            (draft / name).write_bytes(content)
        names = sorted(file.name for file in draft.iterdir())
        (draft / "SHA256SUMS").write_bytes("".join(f"{_sha256(draft / n)}  {n}\n" for n in names).encode())
        if folder.exists():
            folder.rmdir()
        draft.rename(folder)
    return [*names, "SHA256SUMS"]


def _check(snapshot: Snapshot, release: Release, folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise UsageError(f"{folder} exists and is no empty folder. Name a new one.")
    if snapshot.manifest.fingerprints.get("bundled") != bundled_digest():
        raise TeigraphError(
            "The store was built by a teigraph with other mappings or shapes than this one, "
            "so the archive would not hold the rules that made the graph. Run `teigraph build` first."
        )
    given = release.given
    needed = {"version": given.version, "creators": given.creators or release.publisher}
    if lacking := [key for key, value in needed.items() if not value]:
        raise UsageError(
            f"An archive cannot be cited without {' and '.join(lacking)}. "
            "Set that under [publication] in teigraph.toml, and run `teigraph build` again."
        )


def _sha256(file: Path) -> str:
    with file.open("rb") as data:
        return hashlib.file_digest(data, "sha256").hexdigest()


def _documents(snapshot: Snapshot, release: Release) -> dict[str, bytes]:
    description = _turtle(Catalogue(release, count_all(snapshot)).whole(), PREFIXES)
    rules = {"teigraph": bundled_rules(), "project": kept_rules(snapshot.folder)}
    documents = {
        "README.md": _readme(release).encode(),
        "CITATION.cff": citation_file(release),
        "description.ttl": description.replace(f"<{BESIDE}".encode(), b"<./"),
        "ontology.ttl": (resources.ONTOLOGY / "teigraph.ttl").read_bytes(),
    }
    if own := views_of(snapshot).own_ontology:
        documents["ontology-project.ttl"] = _turtle(_with_stable_blank_nodes(own), snapshot.prefixes)
    for group in ("mappings", "shapes"):
        documents[f"{group}.zip"] = zipped(
            {
                name.replace("/", f"/{owner}/", 1): content
                for owner, files in rules.items()
                for name, content in files.items()
                if name.startswith(f"{group}/")
            }
        )
    return documents


def _with_stable_blank_nodes(triples: Iterable[ox.Triple]) -> list[ox.Triple]:
    dataset = ox.Dataset(ox.Quad(*triple) for triple in triples)
    dataset.canonicalize(ox.CanonicalizationAlgorithm.RDFC_1_0)
    return [quad.triple for quad in dataset]


def _turtle(triples: Iterable[ox.Triple], prefixes: Mapping[str, str]) -> bytes:
    listed = sorted(set(triples), key=str)
    text = " ".join(map(str, listed))
    used = {prefix: iri for prefix, iri in sorted(prefixes.items()) if iri in text}
    return ox.serialize(listed, None, ox.RdfFormat.TURTLE, prefixes=used) or b""


def _readme(release: Release) -> str:
    manifest = release.manifest
    return "\n".join(
        [
            f"# {manifest.title}\n\n{release.description}\n\nCite as: {release.citation}\n",
            f"The graph was made with teigraph {manifest.teigraph}. Its site is <{manifest.base}>.\n",
            *map(_section, release.parts),
            f"## Files\n{_FILES}",
        ]
    )


def _section(part: Part) -> str:
    corpus, origin = part.corpus, part.corpus.origin
    facts = {
        "File": f"`{corpus.dump}`, with {corpus.triples:,} statements",
        "Graph": f"<{corpus.graph}>",
        "Credit": part.rights.credit,
        "Licence": part.licence or part.terms_of_use or "not stated",
        "Repository": origin.repository,
        "Commit": "none; the sources had uncommitted changes" if origin.uncommitted else origin.commit,
    }
    lines = "".join(f"- {key}: {value}\n" for key, value in facts.items() if value)
    return f"## {corpus.title}\n\n{part.topic.description}\n\n{lines}"
