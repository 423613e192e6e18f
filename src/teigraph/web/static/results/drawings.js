// The pictures that fit a table. Each has the name of its view, a label, and `draw`, which gives a chart and its rows.
import { entry, keyOf, numberOf } from "../pictures/elements.js";
import { factsOf, ITSELF, plainFact, setup } from "./facts.js";

// What these many things of a column have tells what is worth offering.
const SAMPLE = 200;
// A timeline of more only counts its dates, and would not tell a birth from a death.
const MAX_LIVES = 60;
const LIFE = ["birth", "death", "floruit"];
const plain = (text = "") => ({ text: String(text), language: "", iri: "" });
const doubt = (fact) => plain(fact?.isDoubted ? "1" : "");
const isFilled = (cell) => cell.text || cell.iri;
const isDated = (fact) => fact.start || fact.end;
const distinct = (cells) => [...new Map(cells.map((cell) => [keyOf(cell), cell])).values()];

function tallied(lists, weights = []) {
  const counts = new Map();
  for (const [number, cells] of lists.entries())
    entry(counts, cells.map(keyOf).join(), () => ({ cells, count: 0 })).count += weights[number] ?? 1;
  return [...counts.values()].sort((a, b) => b.count - a.count);
}

const bars = (cells, heading) => ({
  kind: "bars",
  headings: { value: heading },
  rows: tallied(cells.map((cell) => [isFilled(cell) ? cell : plain("not given")])).map(
    ({ cells, count }) => ({
      name: cells[0],
      value: plain(count),
    }),
  ),
});

/** `weights` are those of the pairs, and `unit` says what they count. */
const network = (pairs, isDirected, weights = [], unit = "rows") => ({
  kind: "network",
  headings: { weight: unit },
  flags: isDirected ? ["directed"] : [],
  rows: tallied(pairs, weights).map(({ cells: [from, to], count }) => ({ from, to, weight: plain(count) })),
});

/** `entries` are a thing, one of its facts or none, and the role of that. */
const map = (entries, heading) => ({
  kind: "map",
  headings: { item: heading },
  rows: entries.flatMap(([item, fact]) =>
    (fact?.points.length ? fact.points : [[]]).map(([north, east]) => ({
      place: fact?.cell ?? plain(),
      latitude: plain(north),
      longitude: plain(east),
      item,
      doubt: doubt(fact),
    })),
  ),
});

const timeline = (entries) => ({
  kind: "timeline",
  rows: entries.map(([name, fact, role]) => ({
    name,
    start: plain(fact?.start),
    end: plain(fact?.end),
    wording: fact?.cell ?? plain(),
    role: plain(role),
    doubt: doubt(fact),
  })),
});

/** What the columns themselves hold. */
function* ofColumns({ columns, rows, headings }) {
  const cells = (name) => rows.map((row) => row[name]);
  const all = (name, test) => cells(name).some(isFilled) && cells(name).filter(isFilled).every(test);
  const isYear = (name) => all(name, (cell) => isDated(plainFact(cell))) && !/count|number|total/i.test(name);
  const numbers = columns.filter((name) => all(name, (cell) => !cell.iri && !Number.isNaN(numberOf(cell))));
  const counts = numbers.filter((name) => name !== columns[0]);
  const [first, second] = columns.filter((name) => !counts.includes(name));
  for (const name of counts) {
    const shown = (more) => rows.map((row) => ({ value: row[name], ...more(row) }));
    const [kind, parts] = second
      ? ["heatmap", (row) => ({ row: row[first], column: row[second] })]
      : ["bars", (row) => ({ name: row[first] })];
    const draw = () => ({ kind, headings: { value: headings[name] }, rows: shown(parts) });
    if (columns.length - counts.length < 3) yield { view: "Chart", label: headings[name], draw };
  }
  for (const name of columns.filter(
    (one) => !numbers.includes(one) && distinct(cells(one)).length < rows.length,
  ))
    yield {
      view: "Chart",
      label: `Rows by ${headings[name].toLowerCase()}`,
      draw: () => bars(cells(name), "Rows"),
    };
  for (const name of columns.slice(1).filter(isYear)) {
    const draw = () => timeline(rows.map((row) => [row[columns[0]], plainFact(row[name])]));
    yield { view: "Timeline", label: headings[name], draw };
  }
  const named = columns.filter((name) => all(name, (cell) => cell.iri));
  // The last columns are most often what the first one ties together.
  for (const [number, to] of [...named.entries()].reverse())
    for (const from of named.slice(0, number).reverse()) {
      const pairs = () => rows.map((row) => [row[from], row[to]]);
      const label = `${headings[from]} and ${headings[to].toLowerCase()}`;
      for (const name of counts.filter((one) => !isYear(one))) {
        const [weights, unit] = [
          cells(name).map((cell) => numberOf(cell) || 0),
          headings[name].toLowerCase(),
        ];
        yield {
          view: "Network",
          label: `${label}, by ${unit}`,
          draw: () => network(pairs(), false, weights, unit),
        };
      }
      yield { view: "Network", label, draw: () => network(pairs()) };
    }
}

/** What the graph knows of the things in one column. */
async function ofThings(things, heading, say) {
  const step = Math.ceil(things.length / SAMPLE);
  const sample = things.filter((_, number) => number % step === 0).map(({ iri }) => iri);
  const known = [ITSELF, ...setup.ways];
  const sampled = await factsOf(sample, known);
  const factsBy = (way) => [...sampled[known.indexOf(way)].values()].flat();
  const having = (test) => known.filter((way) => factsBy(way).some(test));
  const read = (ways) =>
    factsOf(
      things.map(({ iri }) => iri),
      ways,
    );

  async function entries(ways) {
    const found = await read(ways);
    return things.flatMap((thing) => {
      const own = ways.flatMap((way, n) =>
        (found[n].get(thing.iri) ?? []).map((fact) => [thing, fact, way.role]),
      );
      return own.length ? own : [[thing]];
    });
  }

  const offer = (view, label, draw) => ({ view, label: say(label), draw });
  const dated = having(isDated);
  const life = dated.filter((way) => LIFE.includes(way.role) && things.length <= MAX_LIVES);
  const counted = having((fact) => !isDated(fact)).filter((way) => way !== ITSELF && !dated.includes(way));
  const shown = (fact) =>
    fact?.isDoubted ? { ...fact.cell, text: `${fact.cell.text} (uncertain)` } : fact?.cell;
  // A bar for each thing tells nothing.
  const isUnique = (way) => distinct(factsBy(way).map(({ cell }) => cell)).length > 0.8 * factsBy(way).length;
  const ties = setup.ties.flatMap(([from, to, isDirected]) => {
    const ends = [from, to].map((last) => counted.find((way) => way.last === last));
    if (!ends.every(Boolean)) return [];
    return offer("Network", `${ends[0].label} and ${ends[1].label.toLowerCase()}`, async () => {
      const [starts, others] = await read(ends);
      const pairs = [...starts].flatMap(([iri, facts]) =>
        facts.flatMap((one) => (others.get(iri) ?? []).map((other) => [one.cell, other.cell])),
      );
      return network(pairs, isDirected);
    });
  });
  return [
    ...having((fact) => fact.points.length).map((way) =>
      offer("Map", way.label, async () => map(await entries([way]), heading)),
    ),
    ...[life, ...dated.map((way) => [way])]
      .filter((ways) => ways.length)
      .map((ways) =>
        offer("Timeline", ways === life ? "Life" : ways[0].label, async () => timeline(await entries(ways))),
      ),
    ...ties,
    ...counted
      .toSorted((a, b) => isUnique(a) - isUnique(b))
      .map((way) =>
        offer("Chart", way.label, async () =>
          bars(
            (await entries([way])).map(([, fact]) => shown(fact) ?? plain()),
            heading,
          ),
        ),
      ),
  ];
}

/** The further columns of a list only repeat what the graph knows of its things. */
export async function drawingsFor(table, isList) {
  const { columns, rows, headings } = table;
  if (rows.length < 2 && !rows.some((row) => columns.some((name) => row[name].iri))) return [];
  const found = [];
  for (const name of columns) {
    const things = [...new Map(rows.map((row) => [row[name].iri, row[name]])).values()].filter(
      ({ iri }) => iri,
    );
    const heading = headings[name];
    const say = (label) =>
      label && name !== columns[0] ? `${heading}: ${label.toLowerCase()}` : label || heading;
    if (things.length) found.push(await ofThings(things, heading, say));
  }
  // A counted table is best drawn by its counts, and a list by what is known of its things.
  const own = rows.length > 1 && !isList ? [...ofColumns(table)] : [];
  return [
    ...own.filter(({ view }) => view === "Chart"),
    ...(found[0] ?? []),
    ...own.filter(({ view }) => view !== "Chart"),
    ...found.slice(1).flat(),
  ];
}
