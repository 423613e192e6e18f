// Asks the graph for the names, places and dates of the things in a result. web/pages/result_views.py says where they are.
import { entry } from "../pictures/elements.js";
import { select } from "../sparql/select.js";

const holder = document.getElementById("result-setup");
export const setup = JSON.parse(holder.textContent);
export const ITSELF = { label: "", last: "" };
const MAX_TITLE = 160;

const terms = (iris) => iris.map((iri) => `<${iri}>`);
const anyOf = (iris) => `(${terms(iris).join("|")})`;

/** The rows of a pattern for each of many things, in as many queries as the server's limit takes. */
async function rowsFor(iris, pattern) {
  const room = Math.min(setup.queryCharacters, 200_000) - pattern.length - 100;
  const batches = [[]];
  let filled = 0;
  for (const term of terms(iris.filter((iri) => !/[\s<>"{}|^`\\]/.test(iri)))) {
    if (filled && filled + term.length >= room) [filled] = [0, batches.push([])];
    batches.at(-1).push(term);
    filled += term.length + 1;
  }
  const rows = [];
  for (const batch of batches.filter((one) => one.length && pattern)) {
    const query = `SELECT * { VALUES ?thing { ${batch.join(" ")} } LATERAL { ${pattern} } }`;
    rows.push((await select(query)).results.bindings);
  }
  return rows.flat();
}

const union = (patterns) =>
  patterns
    .flatMap((pattern, number) => (pattern ? [`{ ${pattern} BIND (${number} AS ?part) }`] : []))
    .join(" UNION ");

export const linkTo = (iri) => `${holder.dataset.lookup}?${new URLSearchParams({ iri })}`;

/** As the pictures take it. A thing without a title is called by the end of its IRI. */
export function cellOf(term, label) {
  const iri = term?.type === "uri" ? term.value : "";
  const text = String(label?.value ?? (iri ? iri.replace(/^.*[/#](?=.)/, "") : (term?.value ?? "")));
  return { text, language: (label ?? term)?.["xml:lang"] ?? "", iri, href: iri && linkTo(iri) };
}

/** For each thing that has one, its title as a term. */
export async function titlesOf(iris) {
  const rows = await rowsFor(iris, union(setup.titles.map((title) => `?thing <${title}> ?value .`)));
  rows.sort((a, b) => b.part.value - a.part.value || (a.value.value < b.value.value ? 1 : -1));
  const cut = (text) =>
    text.length > MAX_TITLE ? `${text.slice(0, MAX_TITLE).replace(/\s\S*$/, "")} …` : text;
  return new Map(rows.map(({ thing, value }) => [thing.value, { ...value, value: cut(value.value) }]));
}

/** For each thing, its points and its first and last days. */
async function particularsOf(iris) {
  const { points, latitude, longitude, earliest, latest } = setup;
  const point = points.length ? `?thing ${anyOf(points)}? ?point . LATERAL { ?point` : "{ ?thing";
  const patterns = [
    latitude.length && longitude.length && `${point} ${anyOf(latitude)} ?north ; ${anyOf(longitude)} ?east }`,
    earliest.length && `?thing ${anyOf(earliest)} ?start .`,
    latest.length && `?thing ${anyOf(latest)} ?end .`,
  ];
  const found = new Map();
  for (const { thing, north, east, start, end } of await rowsFor(iris, union(patterns))) {
    const own = entry(found, thing.value, () => ({ points: [] }));
    if (north) own.points.push([north.value, east.value]);
    own.start ??= start?.value;
    own.end ??= end?.value;
  }
  return found;
}

/** The statements by these properties that a claim doubts, as `certainty` in web/things.py has it. */
async function doubted(properties) {
  const { about, role, value, certainty, wordings, words, below } = setup.doubt;
  const signs = [certainty, ...wordings].filter(Boolean);
  if (!about || !role || !value || !signs.length) return new Set();
  const rows = await rowsFor(
    properties,
    `?claim <${role}> ?thing . LATERAL { ?claim ${anyOf(signs)} ?sign ; <${about}> ?about ; <${value}> ?value }`,
  );
  const doubts = rows.filter(
    ({ sign }) => parseFloat(sign.value) < below || words.includes(sign.value.toLowerCase()),
  );
  return new Set(doubts.map((row) => [row.about, row.thing, row.value].map((term) => term.value).join(" ")));
}

/** A literal that is a date is its own first and last day. */
export function plainFact(cell) {
  const day = /^-?\d{4,6}(-\d\d){0,2}(?=$|T|Z)/.exec(cell.text)?.[0];
  return { cell, points: [], start: day, end: day };
}

/** For each way, a map from each thing to its facts: a cell, its points, its first and last day, and its doubt. */
export async function factsOf(iris, ways) {
  const patterns = ways.map(
    ({ before, last }) =>
      last &&
      (before
        ? `?thing ${before} ?holder . LATERAL { ?holder <${last}> ?value }`
        : `?thing <${last}> ?value .`),
  );
  const rows = await rowsFor(iris, union(patterns));
  const own = ways.indexOf(ITSELF);
  for (const value of own < 0 ? [] : iris)
    rows.push({ thing: { value }, value: { type: "uri", value }, part: { value: own } });
  const things = [
    ...new Set(rows.filter(({ value }) => value.type === "uri").map(({ value }) => value.value)),
  ];
  const [titles, particulars] = [await titlesOf(things), await particularsOf(things)];
  const doubts = await doubted(ways.map(({ last }) => last).filter(Boolean));
  const found = ways.map(() => new Map());
  for (const { thing, holder = thing, value, part } of rows) {
    const cell = cellOf(value, titles.get(value.value));
    const facts = entry(found[part.value], thing.value, () => []);
    const isDoubted = doubts.has([holder.value, ways[part.value].last, value.value].join(" "));
    const same = facts.find((fact) => (fact.cell.iri || fact.cell.text) === value.value);
    if (same) same.isDoubted &&= isDoubted;
    else
      facts.push({
        ...(cell.iri ? { cell, points: [], ...particulars.get(cell.iri) } : plainFact(cell)),
        isDoubted,
      });
  }
  for (const facts of found.flatMap((byThing) => [...byThing.values()]))
    facts.sort((a, b) => a.cell.text.localeCompare(b.cell.text, "en"));
  return found;
}
