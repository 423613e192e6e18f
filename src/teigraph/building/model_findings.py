"""The terms in a project's own mappings, views and shapes that name nothing, and so fail silently."""

import difflib
import gzip
from collections.abc import Iterable, Iterator
from functools import cached_property

from teigraph.building.plan import Plan
from teigraph.diagnostics.findings import Finding
from teigraph.rdf import terms
from teigraph.search.index import Index
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled
from teigraph.validation.shape_terms import ShapeTerms
from teigraph.views.loading import BUNDLED

# Two swapped letters in a name of four still pass.
_SIMILAR = 0.75
_SUBCLASS_OF = terms.term("rdfs:subClassOf")


def model_findings(plan: Plan, index: Index) -> list[Finding]:
    """A project with no ontology, views or shapes of its own costs nothing here."""
    settings, model, found = plan.settings, _Model(plan, index), list[Finding]()
    if settings.ontologies:
        found += model.undefined_in_mappings()
    if settings.views:
        found += [*model.unknown_in_views(), *model.idle_facets()]
    for file in settings.shapes:
        shapes = ShapeTerms(file)
        found += [*shapes.unknown_to_shacl(), *model.idle_shapes(shapes)]
    return found


def _namespace(iri: str) -> str:
    return iri.removesuffix(terms.last_segment(iri))


class _Model:
    def __init__(self, plan: Plan, index: Index) -> None:
        self._tasks, self._views, self._index = plan.tasks, plan.tasks.views, index

    @cached_property
    def _mapped(self) -> list[tuple[str, Located, bool]]:
        """The terms of the project's mappings and of those that they extend. True marks a class."""
        found = []
        for mapping in map(self._tasks.lifter.mapping, self._tasks.own_mappings):
            for rule in (inner for outer in mapping.loaded.rules.values() if outer for inner in outer.walk()):
                for words, is_class in ((rule.type, True), (rule.properties, False)):
                    found += [(terms.expand(w.strip("^<>"), mapping.prefixes), w, is_class) for w in words]
        return found

    @cached_property
    def _known(self) -> set[str]:
        ours = (iri for iri, word in self._views.places.terms if word.file == str(BUNDLED))
        return {*self._views.terms, *ours, *(iri for iri, *_ in self._mapped)}

    def _missing(self, texts: Iterable[str]) -> set[str]:
        """Those that the graph's N-Triples do not hold. Reading ends as soon as all are found."""
        missing = {text.encode() for text in texts}
        for corpus in self._tasks.corpora:
            for piece in self._index.pieces_of_corpus(corpus):
                if not missing:
                    break
                statements = gzip.decompress(piece)
                missing = {text for text in missing if text not in statements}
        return {text.decode() for text in missing}

    def _advice(self, iri: str, known: Iterable[str]) -> str:
        """Offers a near name in the same namespace, or the same name in another; '' if there is none."""
        local, others = terms.last_segment(iri), sorted(set(known) - {iri})
        siblings = {terms.last_segment(o).lower(): o for o in others if _namespace(o) == _namespace(iri)}
        near = [siblings[name] for name in difflib.get_close_matches(local.lower(), siblings, 1, _SIMILAR)]
        if near:
            return f"Did you mean '{self._views.compact(near[0])}'?"
        namesakes = [other for other in others if terms.last_segment(other) == local]
        # The project's own terms come first.
        namesake = min(namesakes, key=lambda other: terms.compact(other) != other, default="")
        return namesake and f"It stands for <{iri}>. Did you mean <{namesake}>?"

    def undefined_in_mappings(self) -> Iterator[Finding]:
        defined = self._views.own_terms
        # To give another vocabulary's term a label is not to define that vocabulary.
        namespaces = {_namespace(iri) for iri, term in defined.items() if term.group != "ontology"}
        namespaces -= set(terms.PREFIXES.values())
        for iri, word, is_class in self._mapped:
            if iri in defined or _namespace(iri) not in namespaces or is_bundled(word.file):
                continue
            other_group = "property" if is_class else "class"
            advice = self._advice(iri, (term.iri for term in defined.values() if term.group != other_group))
            remedy = f"{advice} If not, define it there." if advice else "Define it there, with a label."
            message = f"Your ontology does not define {word.lstrip('^')}. {remedy}"
            yield Finding("warning" if advice else "info", "unknown-term", word.file, word.line, message)

    def unknown_in_views(self) -> Iterator[Finding]:
        doubtful = [
            (iri, word)
            for iri, word in self._views.places.terms
            if iri not in self._known and iri[-1] not in "/#"
        ]
        missing = self._missing(f"<{iri}>" for iri, _ in doubtful)
        for iri, word in doubtful:
            if f"<{iri}>" in missing:
                advice = self._advice(iri, self._known)
                message = (
                    f"No statement, mapping or ontology has {word}. {advice or 'Correct it, or remove it.'}"
                )
                yield Finding("warning" if advice else "info", "unknown-term", word.file, word.line, message)

    def idle_facets(self) -> Iterator[Finding]:
        """Those that have no value, though their property has values of the other sort."""
        query = "SELECT 1 FROM facet WHERE name IN (?, ?) LIMIT 1"
        for name in self._views.places.facets:
            facet = self._views.facets[name]
            step = facet.path.last_step
            if name.file == str(BUNDLED) or not step or facet.values == "dates":
                continue
            if self._index.db.execute(query, (str(name), f"+{name}")).fetchone():
                continue
            keeps_text = facet.values == "text"
            opening, other_opening = ('"', "<") if keeps_text else ("<", '"')
            wanted, other = (f" <{step.iri}> {mark}" for mark in (opening, other_opening))
            if step.operator == "to" and self._missing([wanted, other]) == {wanted}:
                sort, remedy = ("IRIs", "Remove") if keeps_text else ("literals", "Give it")
                message = (
                    f"The facet '{name}' is empty, because the values of {self._views.compact(step.iri)} "
                    f"are {sort}. {remedy} `values: text`."
                )
                yield Finding("warning", "idle-facet", name.file, name.line, message)

    def idle_shapes(self, shapes: ShapeTerms) -> Iterator[Finding]:
        """Each is an info, since a project may keep shapes for things that it does not have yet."""
        classes = shapes.values("targetClass")
        targets = shapes.values("targetSubjectsOf", "targetObjectsOf")
        # A shape may well name a property that nothing has, so only a near miss is reported.
        paths = [
            p for p in shapes.values("path") if p.iri not in self._known and self._advice(p.iri, self._known)
        ]
        missing = self._missing(
            [
                *(f"{terms.TYPE} <{one.iri}>" for one in classes),
                *(f" <{one.iri}> " for one in targets + paths),
            ]
        )
        empty = [one for one in classes if f"{terms.TYPE} <{one.iri}>" in missing]
        childless = self._missing(f"{_SUBCLASS_OF} <{one.iri}>" for one in empty)
        idle = [(one, "class") for one in empty if f"{_SUBCLASS_OF} <{one.iri}>" in childless]
        idle += [(one, "property") for one in targets + paths if f" <{one.iri}> " in missing]
        mapped = {iri for iri, *_ in self._mapped}
        for one, sort in idle:
            advice = "" if one.iri in mapped else self._advice(one.iri, self._known)
            message = (
                f"Nothing has the {sort} {one.name}, so the shape has nothing of it to check. "
                f"{advice or 'Check its name and its namespace.'}"
            )
            yield Finding("info", "idle-shape", shapes.file, one.line, message)
