"""A few files that are spread over a corpus, and quick to read."""

from collections.abc import Iterable

from teigraph.reading.corpus import Corpus
from teigraph.reading.listing import XML_SUFFIXES


def sample_of(corpus: Corpus, paths: Iterable[str], most_files: int, most_bytes: int) -> list[str]:
    sources = [path for path in paths if path.lower().endswith(XML_SUFFIXES)]
    spread = sources[:: max(1, len(sources) // most_files)][:most_files]
    sample, spent = [], 0
    for size, path in sorted((corpus.size_of(path), path) for path in spread):
        # One large file is read all the same if there is no smaller one, up to a limit.
        if spent + size <= (most_bytes if spent else 5 * most_bytes):
            spent += size
            sample.append(path)
    return sample
