"""The dumps of a static site. A corpus's name may be no safe name for a file."""

from dataclasses import replace
from urllib.parse import unquote

from teigraph.exporting.release import Release, release_of
from teigraph.store.snapshot import Snapshot
from teigraph.web.static_site.paths import Layout, is_safe, plain_name


def release_with_safe_dumps(snapshot: Snapshot) -> Release:
    layout, corpora = Layout(), []
    for corpus in snapshot.corpora.values():
        is_fine = is_safe(file := unquote(corpus.dump)) and layout.claim([file])
        corpora.append(corpus if is_fine else replace(corpus, dump=f"{plain_name(corpus.name)}.nt.gz"))
    return replace(release_of(snapshot), manifest=replace(snapshot.manifest, corpora=corpora))
