"""Looks in a file's statements for what has become of a pointer or a name."""

from collections import defaultdict
from functools import cached_property

from teigraph.mapping.minting import slug
from teigraph.mapping.output import Output
from teigraph.rdf import terms

# No key is longer, and reading whole passages would take time.
_LONGEST_KEY = 200


def _end(address: str) -> str:
    return address.rstrip("/#").rpartition("/")[2].rpartition("#")[2].rpartition(":")[2]


class Traces:
    """To be made once the rules have run."""

    def __init__(self, output: Output) -> None:
        self._output = output

    @cached_property
    def terms(self) -> set[str]:
        statements = self._output.statements
        found = {value for said in statements.values() for _, value in said}
        found.update(subject for (_, subject), said in statements.items() if said)
        return found.union(alias for alias, _ in self._output.aliases)

    @cached_property
    def _by_end(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for term in self.terms:
            if term[0] == "<":
                found[_end(term[1:-1])].append(term)
            elif len(term) < _LONGEST_KEY:
                found[term[1 : term.rfind('"')]].append(term)
        return found

    @cached_property
    def _words(self) -> str:
        return "\n".join(terms.value_of(term) for term in self.terms if term[0] == '"')

    def of_key(self, key: str) -> list[str]:
        """The IRIs that were minted from it."""
        return sorted(term for term in self._by_end.get(slug([key]), ()) if term[0] == "<")

    def of_pointer(self, pointer: str) -> set[str]:
        """The terms that end as it does, or as what is minted from it."""
        key, end = pointer.removeprefix("#"), _end(pointer)
        forms = (pointer, key, end, end.partition("?")[0], end.rpartition(".")[0], slug([key]))
        return {term for form in forms if form for term in self._by_end.get(form, ())}

    def has_words(self, words: str) -> bool:
        return words in self._by_end or words in self._words
