// Heat maps and bars, as web/pictures/counts.py and templates/pictures.html draw them. A test compares the two.

import { entry, html, keyOf, numberOf, percent, shortened, show, svg } from "./elements.js";

const MAX_ROWS = 40,
  MAX_COLUMNS = 24,
  SHADES = 5,
  MAX_LETTERS = 28;

const amount = (cell) => numberOf(cell) || 0;
const letters = (cell) =>
  cell.text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ı", "i")
    .replace(/[^\p{Ll}\p{Lo}\p{Nd}]/gu, "");

function fullest(cells, limit) {
  const counts = new Map();
  for (const cell of cells)
    entry(counts, keyOf(cell), () => ({ cell, count: 0, key: letters(cell) })).count++;
  const kept = [...counts.values()].sort((a, b) => b.count - a.count).slice(0, limit);
  return [
    kept.sort((a, b) => (a.key > b.key) - (a.key < b.key)).map(({ cell }) => cell),
    counts.size > limit,
  ];
}

export function drawHeatmap(holder, rows, chart) {
  const cells = new Map(rows.map((row) => [keyOf(row.row) + keyOf(row.column), row]));
  const distinct = [...cells.values()];
  const top = distinct.reduce((most, row) => Math.max(most, amount(row.value)), 0);
  const [down, rowsCut] = fullest(
    distinct.map((row) => row.row),
    MAX_ROWS,
  );
  const [across, columnsCut] = fullest(
    distinct.map((row) => row.column),
    MAX_COLUMNS,
  );

  function shaded(cell) {
    if (!cell) return html("td");
    const shade = top > 0 ? Math.max(0, Math.ceil(SHADES * (amount(cell) / top))) : 0;
    return html("td", { class: `shade-${shade}` }, cell.text);
  }

  const table = html(
    "table",
    { class: "heatmap" },
    html(
      "thead",
      {},
      html(
        "tr",
        {},
        html("td"),
        across.map((column) =>
          html("th", { scope: "col" }, html("span", {}, shortened(column.text, MAX_LETTERS))),
        ),
      ),
    ),
    html(
      "tbody",
      {},
      down.map((name) =>
        html(
          "tr",
          {},
          html("th", { scope: "row" }, show({ ...name, text: shortened(name.text, MAX_LETTERS) })),
          across.map((column) => shaded(cells.get(keyOf(name) + keyOf(column))?.value)),
        ),
      ),
    ),
  );
  const figure = html(
    "figure",
    { class: "chart" },
    html("div", { class: "scroll", tabindex: 0, role: "region", "aria-label": "Heat map" }, table),
    html(
      "figcaption",
      { class: "aside" },
      `${chart.headings.value}; a stronger colour is more.` +
        (rowsCut || columnsCut ? " Only the fullest rows and columns are drawn." : ""),
    ),
  );
  holder.append(
    chart.flags.includes("folded")
      ? html("details", {}, html("summary", {}, "As a heat map"), figure)
      : figure,
  );
}

export function drawBars(holder, rows) {
  const shown = rows.slice(0, MAX_ROWS);
  const top = Math.max(1, ...shown.map((row) => amount(row.value)));
  holder.append(
    html(
      "figure",
      { class: "chart" },
      html(
        "div",
        { class: "bars" },
        shown.flatMap((row) => [
          html("div", {}, show(row.name)),
          svg(
            "svg",
            { "aria-hidden": "true", height: 14 },
            svg("rect", { width: percent(Math.max(0, amount(row.value) / top)), height: 14, rx: 2 }),
          ),
          html("div", { class: "aside" }, row.value.text),
        ]),
      ),
      rows.length > shown.length &&
        html("figcaption", { class: "aside" }, `${shown.length} of the rows are drawn; the table has all.`),
    ),
  );
}
