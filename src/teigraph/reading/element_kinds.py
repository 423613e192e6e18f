"""The names of elements, by what they mean for the words of a text."""

from teigraph.reading.markup import MEI, TEI, Element

BLANK = " \t\r\n"


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


NEVER = _names("note annot witDetail wit fw figDesc index listTranspose notatedMusic certainty precision rt")
LEFT_OUT = {
    "edited": NEVER | _names("del surplus metamark am"),
    "diplomatic": NEVER | _names("supplied ex"),
}
PREFERRED = {"edited": _names("reg corr expan ex supplied"), "diplomatic": _names("orig sic abbr am")}
BREAKS = _names("lb pb cb gb milestone")
BLOCKS = _names(
    "p ab l lg head item label div sp speaker stage row cell addrLine titlePart def sense trailer"
)
NAME_PARTS = _names("forename surname addName roleName genName nameLink foreName famName")
# Each begins and ends a word, but punctuation may follow it directly.
WHOLE_WORDS = NAME_PARTS | _names(
    "opener closer dateline salute signed postscript byline argument epigraph docTitle docImprint docEdition "
    "castItem roleDesc u address street postCode postBox dimensions height width depth dim"
)
# A name that stands in struck-out words is still that name, so a `delSpan` holds only when one of these is read.
PASSAGES = (BLOCKS | WHOLE_WORDS) - NAME_PARTS
# Markup that may cover part of a word. Any other two elements that touch are two words.
WITHIN_WORDS = BREAKS | _names(
    "hi emph seg c g w pc m unclear supplied damage add del subst restore retrace mod surplus secl gap space "
    "choice sic corr orig reg abbr expan ex am app lem rdg foreign distinct metamark anchor handShift "
    "caesura rhyme oRef pRef oVar rend syl stack ruby rb delSpan addSpan damageSpan"
)
# In these, even a `seg` is a line or a field of its own.
FORMULAS = _names("opener closer address dateline u")
# These hold the words of the source, in which a `locus` is only the cataloguer's mark.
QUOTED = _names("rubric finalRubric incipit explicit colophon quote q foreign title")
SENTENCES = _names("s u seg p l ab")
TOKENS = _names("w pc")
POINTERS = _names("ref ptr date origDate persName placeName orgName")
LOST = _names("lost damage damaged illegible faded torn")
ACCOUNTS = _names("title summary provenance acquisition origin handNote layout condition decoNote")
NO_OWN_TEXT = _names("subst rdgGrp")


def name_of(element: Element) -> str:
    tag = element.tag
    if not isinstance(tag, str):
        return "note"  # A comment or processing instruction: left out likewise.
    return tag if tag[0] != "{" else tag.removeprefix(f"{{{TEI}}}").removeprefix(f"{{{MEI}}}")
