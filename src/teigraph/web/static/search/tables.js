// The tables and weights of search, which the server writes out from its own. See pages/search_tables.py.
import { loadJson } from "../files.js";
import { loadFolding } from "../folding.js";

export const tables = {};

export async function loadTables() {
  const [loaded] = await Promise.all([loadJson("static/search/tables.json"), loadFolding()]);
  const patterns = Object.entries(loaded.patterns).map(([name, source]) => [name, new RegExp(source, "gu")]);
  Object.assign(tables, loaded, { patterns: Object.fromEntries(patterns) });
}

/** Unlike `test`, it keeps no state in the pattern. */
export const has = (name, text) => text.search(tables.patterns[name]) >= 0;
