// Shows any result as a table, and as each picture that fits it.
import { counted, element, problem } from "../elements.js";
import { drawCharts } from "../pictures/charts.js";
import { csvLink, pagedTable } from "../sparql/paged-table.js";
import { toldApart } from "../sparql/select.js";
import { drawingsFor } from "./drawings.js";
import { cellOf, setup, titlesOf } from "./facts.js";
import { viewInLink } from "./offer.js";

const VIEWS = ["Map", "Timeline", "Network", "Chart"];
const inWords = (name) =>
  name
    .replace(/_|(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/^./, (letter) => letter.toUpperCase());

/** A variable `xLabel` gives the text for the links of `x`. Other things get their titles from the graph. */
async function tableOf({ head: { vars }, results: { bindings } }, headings) {
  const columns = vars.filter((name) => !(name.endsWith("Label") && vars.includes(name.slice(0, -5))));
  const bare = columns.flatMap((name) =>
    bindings.filter((row) => row[name]?.type === "uri" && !row[`${name}Label`]).map((row) => row[name].value),
  );
  const titles = await titlesOf([...new Set(bare)]);
  const cell = (row, name) => cellOf(row[name], row[`${name}Label`] ?? titles.get(row[name]?.value));
  return {
    columns,
    headings: Object.fromEntries(columns.map((name) => [name, headings[name] ?? inWords(name)])),
    rows: bindings.map((row) => Object.fromEntries(columns.map((name) => [name, cell(row, name)]))),
  };
}

async function picture(drawing, holder) {
  const { kind, rows, headings = {}, flags = [] } = await drawing.draw();
  const columns = Object.keys(rows[0] ?? {});
  const chart = { kind, headings, flags, variables: Object.fromEntries(columns.map((name) => [name, name])) };
  holder.replaceChildren();
  await drawCharts(holder, { ...setup, charts: [chart] }, { columns, rows });
  if (!holder.firstChild) holder.append(element("p", { class: "aside" }, "These rows have nothing to draw."));
}

/** The page's link, and so one that is sent to a colleague, keeps the view. */
function keepInLink(view) {
  const url = new URL(location);
  if (view) url.searchParams.set("view", view.toLowerCase());
  else url.searchParams.delete("view");
  history.replaceState(history.state, "", url);
}

/**
 * `result` is as SPARQL's JSON has it. Gives an element, to which the pictures that fit are added as they are found.
 * `cut` has the `rows` after which the result was cut off. Without `hasTable`, the page has the table already.
 */
export async function resultViews(
  result,
  { headings = {}, name = "answer", cut, hasTable = true, isList } = {},
) {
  const table = await tableOf(result, headings);
  const bar = element("div", { class: "views", role: "group", "aria-label": "Views of the result" });
  const [panel, choice] = [element("div", { "data-view": "" }), element("label")];
  const count = element("p", { class: "aside", id: "rows" }, `${counted(table.rows.length, "row")} · `);
  const rows = hasTable && [count, await pagedTable(table, table.headings, toldApart)];
  count.append(csvLink(result, name, cut));

  async function draw(drawing) {
    const holder = element("div", {}, element("p", { class: "aside", role: "status" }, "Drawing…"));
    panel.replaceChildren(holder);
    holder.ariaBusy = "true";
    await picture(drawing, holder).catch((error) => holder.replaceChildren(problem(error.message)));
    holder.ariaBusy = "false";
  }

  function open(view, drawings) {
    for (const button of bar.querySelectorAll("button")) button.ariaPressed = button.textContent === view;
    panel.dataset.view = view;
    choice.replaceChildren();
    if (!drawings) return panel.replaceChildren(...rows);
    const options = element(
      "select",
      {},
      drawings.map(({ label }) => element("option", {}, label)),
    );
    options.addEventListener("change", () => draw(drawings[options.selectedIndex]));
    choice.append("of ", options);
    draw(drawings[0]);
  }

  function add(view, drawings) {
    const button = element("button", { type: "button", "aria-pressed": "false" }, view);
    button.addEventListener("click", () => [open(view, drawings), keepInLink(view)]);
    choice.before(button);
    if (!panel.dataset.view || view.toLowerCase() === viewInLink()) open(view, drawings);
  }

  bar.append(choice);
  if (hasTable) add("Table");
  bar.ariaBusy = "true";
  drawingsFor(table, isList)
    .then((found) => {
      for (const view of VIEWS) {
        const drawings = found.filter((drawing) => drawing.view === view);
        if (drawings.length) add(view, drawings);
      }
      if (!panel.dataset.view) panel.append(element("p", { class: "aside" }, "No picture fits these rows."));
    })
    .catch((error) => bar.after(problem(`No pictures can be offered. ${error.message}`)))
    .finally(() => (bar.ariaBusy = "false"));
  return element("div", {}, bar, panel);
}
