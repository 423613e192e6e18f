// Asks the graph what can come next at a place in a question, so that each choice leads somewhere.
// A place is {question, chain, without}; see `context` in queries.js.
import { select } from "../sparql/select.js";
import { isTerm, kindOf, kinds, model, stepOf, steps, termOf } from "./model.js";
import { block, claims, Group, isDoubt, Patterns, unlessDecided, withPrefixes } from "./patterns.js";
import { context } from "./queries.js";
import { moveName } from "./sentence.js";

export const MAX_VALUES = 2000;
const TYPE = "rdf:type";
const ask = (lines, signal) => select(withPrefixes(lines), signal).then(({ results }) => results.bindings);
const termIn = (cell) => (cell?.type === "uri" ? termOf(cell.value) : "");
let doubts;

/** The properties with `doubted` statements, and those with values that are `onlyClaimed`. */
export async function loadDoubts() {
  const rolesWith = async (lines) =>
    new Set((await ask(block("SELECT DISTINCT ?role {", lines))).map(({ role }) => termIn(role)));
  if (!doubts) {
    // Few claims have a sign, and Oxigraph starts from the first line.
    const claimed = model.doubt && claims("?thing", "?role", "?value").reverse();
    const unsaid = "FILTER NOT EXISTS { ?thing ?role ?value }";
    const onlyClaimed = claimed ? await rolesWith([...claimed, ...unlessDecided(), unsaid]) : new Set();
    const doubted = claimed ? await rolesWith([...claimed, `FILTER ${isDoubt()}`]) : [];
    doubts = { onlyClaimed, doubted: new Set([...doubted, ...onlyClaimed]) };
  }
  return doubts;
}

const kindsWith = (term) =>
  [...kinds].filter(([, kind]) => kind.classes.includes(term)).map(([name]) => name);
const isFor = (step, kind) =>
  !step.kinds.length || [kind, model.wider[kind]].some((one) => step.kinds.includes(one));

/** The moves that the properties around some things allow. Those by a step of the views may still lead nowhere. */
function candidates(outgoing, incoming) {
  const own = outgoing.flatMap((row) => kindsWith(termIn(row._class)));
  const fits = (step) => !step.kinds.length || own.some((kind) => isFor(step, kind));
  // A step for one kind comes before one of the same name for all.
  const ranked = [...steps].sort(([, a], [, b]) => !a.kinds.length - !b.kinds.length);
  const named = ranked.filter(([, step]) => fits(step)).map(([step]) => ({ step }));
  const renamed = ranked
    .filter(([, step]) => !step.kinds.length && step.hops.length === 1)
    .map(([, step]) => step.hops[0]);
  const isOffered = (term) => isTerm(term) && !model.hidden.includes(term) && !renamed.includes(term);
  const direct = outgoing
    .map((row) => termIn(row._property))
    .filter(isOffered)
    .map((step) => ({ step }));
  const arriving = new Set(outgoing.map((row) => `^${termIn(row._property)}`));
  for (const row of incoming.filter((row) => isTerm(termIn(row._class)))) {
    const [property, sources] = [termIn(row._property), kindsWith(termIn(row._class))];
    arriving.add(property);
    // A class that has no name among ours is mostly a further class of things that have a kind.
    const hasKinds = incoming.some(
      (other) => termIn(other._property) === property && kindsWith(termIn(other._class)).length,
    );
    const others = hasKinds && !model.words[termIn(row._class)] ? [] : [termIn(row._class)];
    for (const kind of sources.length ? sources : others) {
      if (isOffered(property)) direct.push({ step: `^${property}`, kind });
      for (const [name, step] of ranked)
        if (!step.kinds.length && step.hops.at(-1).split(/[(|)]/).includes(property))
          named.push({ step: `^${name}`, kind });
    }
  }
  for (const [name, step] of ranked.filter(([, step]) => step.kinds.length)) {
    if (
      step.hops
        .at(-1)
        .split(/[(|)/?*+]/)
        .some((last) => arriving.has(last))
    )
      named.unshift(
        ...[...kinds.keys()].filter((kind) => isFor(step, kind)).map((kind) => ({ step: `^${name}`, kind })),
      );
  }
  return { named: [...new Map(named.map((move) => [JSON.stringify(move), move])).values()], direct };
}

/** The moves that lead somewhere from the things at a place, by name. */
export async function movesAt(place, signal) {
  const patterns = new Patterns(await loadDoubts());
  const { group, end } = context(patterns, place);
  const things = block(`{ SELECT DISTINCT ${end} {`, group.lines, "} }");
  const around = (lines) => ask(block("SELECT DISTINCT ?_property ?_class {", [...things, ...lines]), signal);
  const { named, direct } = candidates(
    ...(await Promise.all([
      around([
        `OPTIONAL { ${end} ?_property ?_value }`,
        `BIND (IF(?_property = ${TYPE}, ?_value, "") AS ?_class)`,
      ]),
      around([`OPTIONAL { ?_other ?_property ${end} OPTIONAL { ?_other a ?_class } }`]),
    ])),
  );
  // A kind may leave out some things of its class.
  const unsure = [...named, ...direct.filter(({ kind }) => kind && kindOf(kind).unless.length)];
  const trials = unsure.map((move, number) => {
    const [way, test] = [new Group(), new Group()];
    const value = patterns.reach(way, end, { step: move.step }, place.question.sure);
    if (move.kind) patterns.ofKind(test, value, move.kind);
    // LATERAL is no standard yet, but fixes the order and lets Oxigraph stop early. No reader sees this query.
    const lines = [
      ...things,
      ...[way, test].flatMap(({ lines }) => (lines.length ? block("LATERAL {", lines) : [])),
    ];
    return block(`{ SELECT (${number} AS ?_move) {`, lines, "} LIMIT 1 }").join("\n");
  });
  const rows = trials.length ? await ask(block("SELECT ?_move {", [trials.join(" UNION ")]), signal) : [];
  const leading = new Set(rows.map((row) => unsure[row._move.value]));
  const byName = new Map();
  for (const move of [...named, ...direct].filter((one) => leading.has(one) || !unsure.includes(one)))
    if (!byName.has(moveName(move))) byName.set(moveName(move), move);
  return [...byName]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([name, move]) => ({ name, move, ...stepOf(move.step) }));
}

const nameIn = ({ _value, _label }) =>
  (_label ?? (_value.type === "uri" ? { value: termOf(_value.value).replace(/^<|>$/g, "") } : _value)).value;

/**
 * The commonest values of a move, each with the number of the question's things that have it, and of what sort they are.
 * With `words`, only those that contain them.
 */
export async function valuesAt(place, move, signal, words = "") {
  const patterns = new Patterns(await loadDoubts());
  const { group, start, end } = context(patterns, { ...place, chain: [...place.chain, { ...move, words }] });
  const bounds = [model.dates.earliest, model.dates.latest].filter(Boolean).join("|");
  const counted = block(
    `{ SELECT ?_value (COUNT(DISTINCT ${start}) AS ?_count) {`,
    // The same words in two languages are one choice. COALESCE tells Oxigraph that it can look the value up.
    [...group.lines, `BIND (COALESCE(IF(isLITERAL(${end}), STR(${end}), ${end}), "") AS ?_value)`],
    `} GROUP BY ?_value ORDER BY DESC(?_count) LIMIT ${MAX_VALUES + 1} }`,
  );
  const rows = await ask(
    block(
      "SELECT ?_value ?_count (MIN(?_name) AS ?_label) (COUNT(?_bound) AS ?_bounds) (MIN(?_type) AS ?_class) {",
      [
        ...counted,
        ...patterns.naming("?_value", "?_name"),
        "OPTIONAL { ?_value a ?_type }",
        bounds && `OPTIONAL { ?_value ${bounds} ?_bound }`,
      ],
      "} GROUP BY ?_value ?_count",
    ),
    signal,
  );
  const values = rows
    .filter((row) => row._value && row._value.type !== "bnode")
    .map((row) => ({
      iri: row._value.type === "uri" ? row._value.value : "",
      name: nameIn(row),
      count: Number(row._count.value),
    }))
    .sort((a, b) => b.count - a.count || a.name.localeCompare(b.name, "en", { numeric: true }));
  const isDay = ({ iri, name }) =>
    !iri && /^-?\d{4}/.test(name) && new RegExp(model.dates.pattern).test(name);
  return {
    values: values.slice(0, MAX_VALUES),
    isCut: rows.length > MAX_VALUES,
    hasThings: rows.some((row) => row._value && row._value.type !== "literal"),
    /** The kind of each value, or "". */
    kinds: new Set(rows.map((row) => kindsWith(termIn(row._class))[0] ?? "")),
    hasSpans: rows.some((row) => row._bounds.value > 0),
    hasDays: values.filter(isDay).length > values.length / 2,
  };
}

/** What the graph calls each of some IRIs. */
export async function namesOf(iris, signal) {
  const lines = [
    `VALUES ?_value { ${iris.map(termOf).join(" ")} }`,
    ...new Patterns().naming("?_value", "?_name"),
  ];
  const rows = await ask(
    block("SELECT ?_value (MIN(?_name) AS ?_label) {", lines, "} GROUP BY ?_value"),
    signal,
  );
  return new Map(rows.map((row) => [row._value.value, nameIn(row)]));
}
