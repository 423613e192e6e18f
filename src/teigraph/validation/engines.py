"""pyshifty for speed and pySHACL for reference. Both give the same violations."""

import importlib.util
import logging
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import Severity
from teigraph.rdf import terms
from teigraph.validation.sentences import SH
from teigraph.validation.shapes import Shapes

if TYPE_CHECKING:
    import rdflib

_SEVERITIES: dict[str, Severity] = {SH + "Warning": "warning", SH + "Info": "info"}


class Violation(NamedTuple):
    node: str
    predicate: str
    """Empty if the shape has no path, or a compound one."""
    value: str
    """The lexical form or IRI of the offending value, if one value is at fault."""
    severity: Severity
    message: str
    code: str = "shape"


class Validator:
    def __init__(self, shapes: Shapes, engine: str) -> None:
        self.shapes = shapes
        self._prepared = None
        # pyshifty has no wheel for some platforms, where pySHACL does all the work.
        if engine == "pyshifty" and importlib.util.find_spec("shifty"):
            import shifty

            try:
                prepared = shifty.PreparedValidator(shapes.text)
                prepared.validate_algebra(b"", graph_mode="data", infer=False, on_unsupported="error")
                self._prepared = None if prepared.diagnostics else prepared
            except (ValueError, RuntimeError):
                pass  # pySHACL takes over, and has the last word on whether the shapes are sound.

    def relevant_text(self, subject: str, pairs: Iterable[tuple[str, str]]) -> str:
        """A node as N-Triples, without the statements that no shape looks at."""
        wanted = self.shapes.predicates
        return "".join([f"{subject} {p} {value} .\n" for p, value in pairs if wanted is None or p in wanted])

    def check(self, nodes: dict[str, str]) -> list[Violation]:
        """`nodes` has the `relevant_text` of each."""
        text = "".join(nodes.values()).encode()
        if self._prepared is None:
            return self._violations(self._reference_report(text))
        try:
            verdict = self._prepared.validate_algebra(
                text, graph_mode="data", infer=False, on_unsupported="error"
            )
            if not verdict.violations:
                return []
            # The standard report costs twice as much, so it is made only of the nodes that failed.
            if self.shapes.local:
                text = "".join(nodes[node] for node in {v.focus_node for v in verdict.violations}).encode()
            report = self._prepared.validate(text, graph_mode="data", infer=False, on_unsupported="error")[1]
        except (ValueError, RuntimeError):
            report = self._reference_report(text)
        return self._violations(report)

    def _reference_report(self, text: bytes) -> "rdflib.Graph":
        import pyshacl
        import rdflib

        # rdflib logs a traceback for each date before the year 1.
        logging.getLogger("rdflib.term").setLevel(logging.ERROR)
        logging.getLogger("pyshacl-validate").disabled = True
        data = rdflib.Graph().parse(data=text, format="nt")
        shapes = rdflib.Graph().parse(data=self.shapes.text, format="nt")
        try:
            report = pyshacl.validate(data, shacl_graph=shapes, inference="none", inplace=True)[1]
        except Exception as error:  # pySHACL lets the errors of regular expressions and SPARQL through.
            report = error
        if not isinstance(report, rdflib.Graph):
            raise UsageError(f"{self.shapes.name}: the shapes are not valid SHACL: {report} Mend them.")
        return report

    def _violations(self, report: "rdflib.Graph") -> list[Violation]:
        import rdflib

        sh = rdflib.Namespace(SH)
        found = set()
        for result in report.objects(None, sh.result):
            path, value = report.value(result, sh.resultPath), report.value(result, sh.value)
            authored = {
                str(message) for message in report.objects(result, sh.resultMessage)
            } & self.shapes.messages
            component = str(report.value(result, sh.sourceConstraintComponent))
            constraint = terms.last_segment(component).removesuffix("ConstraintComponent")
            sentence = self.shapes.sentences.get(
                (str(report.value(result, sh.sourceShape)), component),
                f"It fails its {constraint} constraint.",
            )
            found.add(
                Violation(
                    f"<{report.value(result, sh.focusNode)}>",
                    f"<{path}>" if isinstance(path, rdflib.URIRef) else "",
                    "" if value is None or path is None else str(value),
                    _SEVERITIES.get(str(report.value(result, sh.resultSeverity)), "error"),
                    min(authored, default=sentence),
                )
            )
        return sorted(found)
