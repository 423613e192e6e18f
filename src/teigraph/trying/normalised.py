"""One file as the rules see it."""

from lxml import etree

from teigraph.diagnostics.errors import UsageError
from teigraph.mapping.changes import Changes, places
from teigraph.reading.document import TEXTS
from teigraph.reading.markup import TEI
from teigraph.reading.problems import SourceError
from teigraph.trying.trial import Request, planned


def normalised_xml(request: Request, explained: bool) -> str:
    """Empty if the file cannot be read or is omitted; the trial's findings say why."""
    plan, path = planned(request)
    home, changes = plan.settings.corpus[0], Changes()
    try:
        document, _ = plan.tasks.lifter.normalised(
            plan.tasks.corpora[home.name], path, home.mapping, changes, {}
        )
    except (SourceError, UsageError, RecursionError):
        return ""
    root = document.root
    for element, entries in changes.entries.items() if explained else ():
        words = f"{document.path_of(element)}:{element.sourceline}, normalised by {places(entries)}"
        element.addprevious(etree.Comment(f" {words.replace('--', '- -')} "))
    if root.tag in TEXTS and None not in root.nsmap:
        root.set("xmlns", TEI)
    parts = () if document.omitted_by else (*root.itersiblings(preceding=True), root)
    return "".join(etree.tostring(part, encoding="unicode") + "\n" for part in parts)
