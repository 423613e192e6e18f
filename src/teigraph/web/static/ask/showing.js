// Hands an answer to what draws it.
import { counted, element } from "../elements.js";
import { csvLink, pagedTable } from "../sparql/paged-table.js";
import { toldApart } from "./graph.js";

const { lookup } = document.getElementById("outcome").dataset;

function cellOf(term, label = term) {
  const iri = term?.type === "uri" ? term.value : "";
  const href = iri && `${lookup}?${new URLSearchParams({ iri })}`;
  return { text: label?.value ?? "", language: label?.["xml:lang"] ?? "", iri, href };
}

/** `result` is as SPARQL's JSON has it, and `headings` names its columns. Gives an element. */
export async function showRows(result, headings, cut) {
  const columns = Object.keys(headings);
  const rows = result.results.bindings.map((row) =>
    Object.fromEntries(columns.map((name) => [name, cellOf(row[name], row[`${name}Label`])])),
  );
  const count = element(
    "p",
    { class: "aside", id: "rows" },
    `${counted(rows.length, "row")} · `,
    csvLink(result, "answer", cut),
  );
  return element("div", {}, count, await pagedTable({ columns, rows }, headings, toldApart));
}
