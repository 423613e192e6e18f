"""Elements of a project's own in the header, which hold notes or sort the files, and a taxonomy that is not its own."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from teigraph.inferring.letters import part_named
from teigraph.inferring.proposals import PLAIN, Proposal, entry, local, step
from teigraph.inferring.reach import FEWEST, NEARLY_ALL, words_of
from teigraph.inferring.survey import Survey
from teigraph.reading.markup import XML_ID

_MOST_VALUES = 8
_SAMPLE = r"(?i)^\L<samples>\b"


def proposals(survey: Survey) -> Iterator[Proposal]:
    yield from _keywords(survey)
    yield from _notes(survey)
    yield from _sample_taxonomies(survey)


def _notes(survey: Survey) -> Iterator[Proposal]:
    holders = (one for header in survey.headers for one in header.xpath("fileDesc/sourceDesc/*[note]"))
    for tag, count in Counter(str(one.tag) for one in holders if str(one.tag).startswith("{")).items():
        text = entry(match=f"fileDesc/sourceDesc/{step(tag)}/note", copy="teiHeader/fileDesc/notesStmt")
        evidence = (
            f"{local(tag)} describes the source, with notes in {count:,} of {len(survey.headers):,} headers."
        )
        yield Proposal(text, evidence, count >= max(FEWEST, NEARLY_ALL * len(survey.headers)), local(tag))


def _sample_taxonomies(survey: Survey) -> Iterator[Proposal]:
    """A publishing tool may leave its own example among the files."""
    for path, taxonomy in dict.fromkeys(
        (path, outer) for path, one in survey.entries for outer in one.iterancestors("taxonomy")
    ):
        name, title = taxonomy.get(XML_ID, ""), taxonomy.xpath("string(/*/teiHeader//titleStmt/title)")
        if not (name and PLAIN.fullmatch(name) and survey.words.pattern(_SAMPLE).search(title)):
            continue
        ids = set(taxonomy.xpath(".//@xml:id"))
        named = (
            use.pointer.rpartition("#")[2].rpartition(":")[2]
            for uses in survey.groups.values()
            for use in uses
        )
        if len(survey.headers) > FEWEST and ids.isdisjoint(named):
            evidence = f"{path} calls itself an example, and nothing points at its taxonomy."
            yield Proposal(
                entry(match=f"taxonomy[@xml:id = '{name}']", omit=True), evidence, True, "taxonomy"
            )


def _keywords(survey: Survey) -> Iterator[Proposal]:
    found: dict[tuple[str, str], list[str]] = defaultdict(list)
    describing = set()
    for header in survey.headers:
        # The rules read the children of a textDesc as they are.
        for element in header.xpath(
            "*[not(self::encodingDesc or self::revisionDesc)]//*[not(parent::textDesc)]"
        ):
            if (tag := str(element.tag)).startswith("{") and not len(element):
                names = [name for name in element.attrib if name.isascii() and name.isalpha()]
                if words := words_of(element):
                    found[tag, ""].append(words)
                elif len(names) == 1:
                    found[tag, names[0]].append(element.get(names[0], ""))
                if next(element.iterancestors("profileDesc"), None) is not None:
                    describing.add(tag)
    for (tag, name), values in found.items():
        different = sorted({*values})
        is_closed = 1 < len(different) <= min(_MOST_VALUES, len(values) / FEWEST)
        are_words = all(len(value) < 40 and value[:1].isalpha() and "/" not in value for value in different)
        if is_closed and are_words and 2 * len(values) >= len(survey.headers) and not part_named(survey, tag):
            value = f"@{name}" if name else "."
            text = entry(
                match=f"teiHeader//{step(tag)}[normalize-space({value})]",
                copy="teiHeader/profileDesc/textClass/keywords",
                rename={".": "term"} | ({value: "@n"} if name not in ("", "n") else {}),
                # The name of an element is in no language of the source.
                set={".": f"concat('{local(tag)}: ', {value})", "@xml:lang": "'und'"},
            )
            evidence = f"{local(tag)} is a keyword: its {len(values):,} values are all one of {', '.join(different)}."
            # Elsewhere in a header, it may as well be about the work on the file.
            yield Proposal(text, evidence, tag in describing, local(tag), name)
