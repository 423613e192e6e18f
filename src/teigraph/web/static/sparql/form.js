// Answers a question's form on a static site. It draws what templates/question.html does on a server.
import { counted, element, pager, problem } from "../elements.js";
import { loadJson, root } from "../files.js";
import { drawCharts } from "../pictures/charts.js";
import { show } from "../pictures/elements.js";
import { binding } from "./binding.js";
import { run, stop } from "./engine.js";
import { linkedTable, namesakesIn, safeCsv } from "./tables.js";

const ROWS_ON_A_PAGE = 100;
const form = document.querySelector("form.parameters");
const outcome = document.getElementById("outcome");
const name = form.dataset.question;
let latest;

const cellOf = (cell, beside) =>
  element("td", {}, show(cell), beside && [" ", element("span", { class: "aside" }, beside)]);

async function pagedTable(table, headings) {
  const holder = element("div");
  const last = Math.ceil(table.rows.length / ROWS_ON_A_PAGE);
  const draw = async (page) => {
    const head = element(
      "tr",
      {},
      table.columns.map((column) => element("th", { scope: "col" }, headings[column] ?? column)),
    );
    const listed = table.rows.slice((page - 1) * ROWS_ON_A_PAGE, page * ROWS_ON_A_PAGE);
    const apart = await namesakesIn(table.columns, listed);
    const rows = listed.map((row) =>
      element(
        "tr",
        {},
        table.columns.map((column) => cellOf(row[column], apart.get(row[column]))),
      ),
    );
    const drawn = element("table", { id: "answer" }, element("thead", {}, head), element("tbody", {}, rows));
    const region = element(
      "div",
      { class: "scroll", tabindex: "0", role: "region", "aria-label": "The answer" },
      drawn,
    );
    holder.replaceChildren(
      element(
        "div",
        {},
        region,
        pager(page, last, "rows", () => "#rows"),
      ),
    );
  };
  holder.addEventListener("click", ({ target }) => target.dataset.page && draw(Number(target.dataset.page)));
  await draw(1);
  return holder;
}

function csvLink(result, cut) {
  const href = URL.createObjectURL(new Blob([safeCsv(result)], { type: "text/csv" }));
  // A saved file keeps no notice, so its name tells.
  return element(
    "a",
    { href, download: `${name}${cut ? `-cut-off-after-row-${cut.rows}` : ""}.csv` },
    "Download as CSV",
  );
}

async function answer(fields) {
  const library = await loadJson("static/queries/library.json");
  const question = library.forms[name];
  const bound = await binding(question.parameters, fields);
  const query = bound(question.pieces);
  const toEditor = element(
    "p",
    {},
    element("a", { href: `${root}sparql/#query=${encodeURIComponent(query)}` }, "Open as SPARQL"),
  );
  const { type, body } = await run(query);
  if (!type.endsWith("json"))
    return outcome.replaceChildren(element("pre", { class: "scroll", tabindex: "0" }, body), toEditor);
  const result = JSON.parse(body);
  const table = linkedTable(library, result);
  if (!table.rows.length) {
    return outcome.replaceChildren(
      element("p", {}, "Nothing in these corpora answers this. Widen the choice."),
      toEditor,
    );
  }
  const mayBeCut = question.cut && table.rows.length >= question.cut.rows;
  const cut =
    mayBeCut &&
    JSON.parse((await run(bound(question.cut.probe))).body).results.bindings.length > 0 &&
    question.cut;
  const charts = element("div");
  const count = element(
    "p",
    { class: "aside", id: "rows" },
    `${counted(table.rows.length, "row")} · `,
    csvLink(result, cut),
  );
  const rows = await pagedTable(table, question.headings);
  outcome.replaceChildren(
    element("div", {}, cut && problem(cut.notice, "status"), charts, count, rows, toEditor),
  );
  await drawCharts(charts, question.charts, table);
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  stop();
  const fields = new URLSearchParams(new FormData(form));
  latest = fields;
  history.replaceState(null, "", `?${fields}`);
  outcome.replaceChildren();
  outcome.ariaBusy = "true";
  try {
    await answer(fields);
  } catch (error) {
    if (fields === latest) outcome.replaceChildren(problem(error.message));
  }
  if (fields === latest) outcome.ariaBusy = "false";
});

// A link may bring values. They wait for the button, since the reader has not yet seen how much it downloads.
const given = [...new URLSearchParams(location.search)].filter(
  ([key, value]) => value && form.querySelector(`#field-${CSS.escape(key)}`),
);
for (const [key, value] of given) {
  const field = document.getElementById(`field-${key}`);
  if (field.options && ![...field.options].some((option) => option.value === value))
    field.add(new Option(value));
  field.value = value;
}
if (given.length) outcome.replaceChildren(element("p", {}, "Press “Ask” for the answer to these choices."));
