"""What the manifest says for catalogues and citations: the project's own words, and the commits."""

from dataclasses import replace

from teigraph.building.commits import Checkout, checkout_at
from teigraph.building.plan import Plan
from teigraph.reading.corpus import Corpus
from teigraph.reading.listing import SOURCE_SUFFIXES
from teigraph.settings.model import CorpusSettings, Settings
from teigraph.store.ledger import DraftLedger
from teigraph.store.manifest import CorpusEntry, Creator, Manifest, Origin, Publication, Topic


def publication_of(settings: Settings) -> Publication:
    given = settings.publication
    has_admin = "admin_email" in settings.server.model_fields_set
    return Publication(
        topic=Topic(given.description, given.keywords, given.places, given.period),
        version=given.version,
        doi=given.doi,
        issued=given.issued,
        creators=[Creator(**creator.model_dump()) for creator in given.creators],
        publisher=given.publisher,
        publisher_iri=given.publisher_iri,
        publisher_type=given.publisher_type,
        contact=given.contact or (settings.server.admin_email if has_admin else ""),
        licence=given.licence,
        languages=given.languages,
    )


def topic_of(corpus: CorpusSettings) -> Topic:
    return Topic(corpus.description, corpus.keywords, corpus.places, corpus.period)


def origin_of(given: CorpusSettings, plan: Plan, ledger: DraftLedger) -> Origin:
    corpus, checkout = plan.tasks.corpora[given.name], plan.checkouts[given.name]
    if not checkout:
        return Origin(given.repository, given.source_link)
    if checkout.differing and not _is_committed(given, corpus, checkout, ledger):
        return Origin(given.repository, given.source_link, uncommitted=True)
    return Origin(given.repository, given.source_link, checkout.commit, checkout.folder)


def _is_committed(given: CorpusSettings, corpus: Corpus, checkout: Checkout, ledger: DraftLedger) -> bool:
    """Only what the build has read counts, and sources that are gone. An edited README does not."""
    suspects = (path for path in checkout.differing if path.lower().endswith(SOURCE_SUFFIXES))
    if given.path.is_dir() and not all(corpus.file_of(path).exists() for path in suspects):
        return False
    return checkout.holds(corpus.sources()) and checkout.holds(
        question.removeprefix("file:")
        for entry in ledger.files()
        if entry.corpus == corpus.name
        for question in entry.summary.consulted
        if question.startswith("file:")
    )


def confirmed(manifest: Manifest, plan: Plan) -> Manifest:
    """Without the commit of a corpus that was edited or pulled while the build read it."""

    def checked(entry: CorpusEntry) -> CorpusEntry:
        corpus, before = plan.tasks.corpora[entry.name], plan.checkouts[entry.name]
        if not before or not entry.origin.commit:
            return entry
        now = checkout_at(corpus.root)
        if now and now.commit == before.commit and now.holds(corpus.sources()):
            return entry
        return replace(entry, origin=replace(entry.origin, commit="", folder="", uncommitted=True))

    return replace(manifest, corpora=list(map(checked, manifest.corpora)))
