// The things that a search lists, as a result with columns.
import { factsOf, setup, titlesOf } from "./facts.js";
import { MAX_ROWS } from "./offer.js";

const MAX_COLUMNS = 5,
  MAX_LETTERS = 80,
  SAMPLE = 100;

/** It has a column for each short fact that many of them have. */
export async function resultOf(found, total = found.length) {
  const iris = found.slice(0, MAX_ROWS);
  const sampled = await factsOf(iris.slice(0, SAMPLE), setup.ways);
  const isShort = (facts) => facts.reduce((sum, { cell }) => sum + cell.text.length, 0) <= MAX_LETTERS;
  const isCommon = (n) =>
    3 * [...sampled[n].values()].filter(isShort).length >= Math.min(SAMPLE, iris.length);
  const ways = setup.ways.filter((_, n) => isCommon(n)).slice(0, MAX_COLUMNS);
  const [titles, facts] = [await titlesOf(iris), await factsOf(iris, ways)];
  const columns = ways.map(({ label }) => label.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "_"));
  const text = ({ cell, isDoubted }) => cell.text + (isDoubted ? " (uncertain)" : "");
  const bindings = iris.map((iri) => ({
    thing: { type: "uri", value: iri },
    thingLabel: titles.get(iri),
    ...Object.fromEntries(
      columns.map((name, n) => [name, { value: (facts[n].get(iri) ?? []).map(text).join("; ") }]),
    ),
  }));
  const headings = { thing: "Title", ...Object.fromEntries(columns.map((name, n) => [name, ways[n].label])) };
  const cut = total > iris.length && { rows: iris.length };
  const result = { head: { vars: ["thing", "thingLabel", ...columns] }, results: { bindings } };
  return [result, { headings, name: "search", cut, isList: true }];
}
