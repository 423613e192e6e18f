"""The validate stage, against pySHACL on the whole graph."""

import json
from contextlib import closing

from benchmarks.bench import Bench, peer, ratio, watched
from teigraph.store.snapshot import Snapshot
from teigraph.validation.shapes import bundled_shape_files

# Syriaca passes the bundled shapes, so one more gives the engines something to find.
SHAPE = """
@prefix sh: <http://www.w3.org/ns/shacl#> .
[] a sh:NodeShape ; sh:targetClass <http://www.cidoc-crm.org/cidoc-crm/E21_Person> ;
    sh:property [ sh:path <https://w3id.org/teigraph/ns#death> ; sh:maxCount 1 ; sh:severity sh:Warning ;
        sh:message "Several dates of death." ] .
"""
PYSHACL = """
import json, logging, sys, pyshacl, rdflib
logging.disable()
shapes = rdflib.Graph()
for file in sys.argv[2:]:
    shapes.parse(file)
report = pyshacl.validate(rdflib.Graph().parse(sys.argv[1]), shacl_graph=shapes, inference="none", inplace=True)[1]
results = report.objects(None, rdflib.SH.result)
found = [[report.value(r, rdflib.SH.focusNode).n3(), report.value(r, rdflib.SH.resultMessage)] for r in results]
print(json.dumps(found))
"""


def measure(bench: Bench) -> None:
    programs, extra = peer("pyshacl"), bench.scratch / "extra.ttl"
    extra.write_text(SHAPE)
    theirs = watched(programs / "python", "-c", PYSHACL, bench.exported("nt"), extra, *bundled_shape_files())
    seconds = bench.build("validated", bench.corpora / "syriaca", "--shapes", extra).stages()["validate"]
    with closing(Snapshot(bench.scratch / "validated")) as snapshot, snapshot.index() as db:
        listed = [json.loads(text) for (text,) in db.execute("SELECT violations FROM bucket")]
    ours = sorted([violation[0], violation[-1]] for violations in listed for violation in violations)
    same = ours == sorted(json.loads(theirs.said.splitlines()[-1]))
    detail = f"pySHACL {theirs.seconds:.1f} s and {theirs.megabytes:.0f} MB, the stage {seconds:.1f} s"
    findings = f"{len(ours)} findings, {'the same' if same else 'DIFFERENT'}"
    ratio("pySHACL / teigraph", theirs.seconds / seconds, "≥", 5, f"{detail}; {findings}")
