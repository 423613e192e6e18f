// Draws the maps and networks whose rows a page carries. web/pictures/embedding.py packs them.

import { drawCharts } from "./charts.js";

async function draw(holder) {
  const [setup, columns, packed, numbered] = JSON.parse(holder.firstElementChild.textContent);
  // Only a thing has a third entry. Its number tells it from its namesakes as well as its IRI would.
  const cells = packed.map(([text, language = "", href], number) => ({
    text,
    language,
    iri: href === undefined ? "" : String(number),
    href: href ?? "",
  }));
  const rows = numbered.map((row) => Object.fromEntries(columns.map((name, n) => [name, cells[row[n]]])));
  holder.replaceChildren();
  await drawCharts(holder, setup, { columns, rows });
  holder.removeAttribute("data-picture");
}

export const drawAll = () => document.querySelectorAll("[data-picture]:has(> script)").forEach(draw);

drawAll();
