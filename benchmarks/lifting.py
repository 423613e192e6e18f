"""Lifting every person name, against Morph-KGC with the same rule."""

import copy

import pyoxigraph as ox
from lxml import etree

from benchmarks.bench import HERE, TEIGRAPH, Bench, peer, ratio, watched
from teigraph.words.folding import fold


def _join(bench: Bench) -> set[tuple[str, str]]:
    """Writes Morph-KGC's input, without the namespaces that it cannot address. Returns each person and name."""
    joined, names = etree.Element("files"), set()
    for path in sorted((bench.corpora / "syriaca" / "persons").glob("*.xml")):
        root = etree.parse(path, etree.XMLParser(collect_ids=False)).getroot()
        for element in root.iter("{*}*"):
            element.tag = etree.QName(element).localname
        etree.cleanup_namespaces(root)
        for person in root.iterfind("text/body/listPerson/person"):
            person.set("key", path.stem)
            for name in map(copy.deepcopy, person.iterfind("persName")):
                etree.strip_elements(name, "note", with_tail=False)
                names.add((person.get("key", ""), fold("".join(name.itertext()))))
        joined.append(root)
    etree.ElementTree(joined).write(bench.scratch / "joined.xml", encoding="utf-8")
    return {(key, name) for key, name in names if key and name}


def measure(bench: Bench) -> None:
    programs, scratch, names = peer("morph-kgc"), bench.scratch, _join(bench)
    sections = (
        f"[CONFIGURATION]\noutput_file={scratch / 'morph.nt'}\n[names]\nmappings={HERE / 'names.rml.ttl'}\n"
    )
    (scratch / "morph.ini").write_text(f"{sections}file_path={scratch / 'joined.xml'}\n")
    persons = bench.corpora / "syriaca" / "persons"
    theirs = min(watched(programs / "python", "-m", "morph_kgc", scratch / "morph.ini") for _ in range(3))
    ours = min(bench.build(f"names-{n}", persons, "--mapping", HERE / "names.yaml") for n in range(3))
    watched(*TEIGRAPH, "export", "--store", scratch / "names-0", "--output", scratch / "teigraph.nt")
    for tool, run in (("morph", theirs), ("teigraph", ours)):
        quads = ox.parse(path=scratch / f"{tool}.nt", lenient=True)
        found = {(quad.subject.value.rpartition("/")[2], fold(quad.object.value)) for quad in quads}
        whole = f"{len(found & names):,} of {len(names):,} names whole"
        print(f"  {tool}: {run.seconds:.2f} s, {run.megabytes:.0f} MB, {whole}")
    detail = f"best of 3; teigraph also links, validates and stores: {ours.stages()}"
    ratio("Morph-KGC / teigraph", theirs.seconds / ours.seconds, "≥", 3, detail)
