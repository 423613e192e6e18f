// A button that opens the views of a result, on the pages that have shown it in their own way already.
import { element, number, problem } from "../elements.js";
import { loadJson } from "../files.js";
import { isStatic, select } from "../sparql/select.js";
import { factsOf, setup, titlesOf } from "./facts.js";
import { resultViews, viewInLink } from "./views.js";

const MAX_ROWS = 20_000,
  MAX_COLUMNS = 5,
  MAX_LETTERS = 80,
  SAMPLE = 100;

/** `load` gives a result and the options of `resultViews`. */
export function offerViews(holder, load, hasTable = true) {
  const words = `See as ${hasTable ? "a table, " : "a "}map, timeline, network or chart`;
  const button = element("button", { type: "button" }, words);
  const bar = element("div", { class: "views" }, button);
  button.addEventListener("click", async () => {
    [button.disabled, button.textContent] = [true, "Gathering…"];
    try {
      const [result, options] = await load();
      const isCut = result.results.bindings.length > MAX_ROWS;
      const cut = isCut ? { rows: MAX_ROWS } : options?.cut;
      const kept = { ...result, results: { bindings: result.results.bindings.slice(0, MAX_ROWS) } };
      const notice =
        cut && problem(`Only the first ${number(cut.rows)} rows are shown and saved here.`, "status");
      const views = await resultViews(kept, { ...options, cut, hasTable });
      if (bar.isConnected) holder.replaceChildren(element("div", {}, notice, views));
    } catch (error) {
      [button.disabled, button.textContent] = [false, words];
      if (bar.isConnected) holder.replaceChildren(bar, problem(error.message));
    }
  });
  holder.replaceChildren(bar);
  // On a static site the reader first learns how much a query downloads.
  if (viewInLink() && !isStatic) button.click();
}

/** The things that a search lists, with a column for each short fact that many of them have. */
export async function listOf(found, total = found.length) {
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

// The query editor is no module, and tells of its answers by an event.
addEventListener("answered", ({ detail }) => {
  const holder = document.getElementById("views");
  if (detail?.results?.bindings.length) offerViews(holder, async () => [detail]);
  else holder.replaceChildren();
});

const { search, query } = document.getElementById("views")?.dataset ?? {};
if (search)
  offerViews(document.getElementById("views"), async () => listOf(await loadJson(`search${search}`)));
if (query) offerViews(document.getElementById("views"), async () => [await select(query)], false);
