// A query's result as a table and as CSV, as in teigraph/web/pages/tables.py and teigraph/spreadsheets.py.
import { loadJson, root } from "../files.js";

function compact(iri, prefixes) {
  const fits = ([, start]) => iri.startsWith(start) && /^[\p{L}\p{N}_-]+$/u.test(iri.slice(start.length));
  const [prefix, start] = Object.entries(prefixes).find(fits) ?? [];
  return start ? `${prefix}:${iri.slice(start.length)}` : iri;
}

function cell(library, term, label) {
  const text = (of, iri = "") => ({
    text: String(of.value),
    language: of["xml:lang"] ?? "",
    iri,
    href: iri && `${root}resource/?${new URLSearchParams({ iri })}`,
  });
  if (term?.type !== "uri") return text(term ?? { value: "" });
  if (label) return text(label, term.value);
  const word = library.words[term.value];
  return word ? text({ value: word }) : text({ value: compact(term.value, library.prefixes) }, term.value);
}

function asRows(result) {
  if (!("boolean" in result)) return [result.head.vars, result.results.bindings];
  return [["answer"], [{ answer: { value: result.boolean ? "yes" : "no" } }]];
}

/** A variable `xLabel` gives the text for the links of `x`. */
export function linkedTable(library, result) {
  const [names, rows] = asRows(result);
  const columns = names.filter((name) => !(name.endsWith("Label") && names.includes(name.slice(0, -5))));
  const cells = (row) => columns.map((name) => [name, cell(library, row[name], row[`${name}Label`])]);
  return { columns, rows: rows.map((row) => Object.fromEntries(cells(row))) };
}

/** What tells each IRI from its namesakes, on a static site. */
export const toldApartInFiles = () => loadJson("static/queries/namesakes.json");

/** For each cell whose text another thing in its column has too, what stands beside it. `tell` takes their IRIs. */
export async function namesakesIn(columns, rows, tell = toldApartInFiles) {
  const shared = columns.flatMap((column) => {
    const cells = rows.map((row) => row[column]).filter((cell) => cell.iri);
    return cells.filter((cell) => cells.some((other) => other.text === cell.text && other.iri !== cell.iri));
  });
  const apart = shared.length ? await tell(shared.map((cell) => cell.iri)) : {};
  return new Map(shared.map((cell) => [cell, apart[cell.iri]]));
}

function safeCell(text) {
  const isFormula = /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) && !/^-?\d+(\.\d+)?$/.test(text);
  return `"${isFormula ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

export function safeCsv(result) {
  const [names, rows] = asRows(result);
  const lines = [names, ...rows.map((row) => names.map((name) => String(row[name]?.value ?? "")))];
  return `\ufeff${lines.map((line) => `${line.map(safeCell).join(",")}\r\n`).join("")}`;
}
