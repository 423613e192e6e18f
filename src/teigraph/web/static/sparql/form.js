// Answers a question's form on a static site. It draws what templates/question.html does on a server.
import { counted, element, problem } from "../elements.js";
import { loadJson, root } from "../files.js";
import { drawCharts } from "../pictures/charts.js";
import { offerViews } from "../results/offer.js";
import { binding } from "./binding.js";
import { run, stop } from "./engine.js";
import { csvLink, pagedTable } from "./paged-table.js";
import { linkedTable } from "./tables.js";

const form = document.querySelector("form.parameters");
const outcome = document.getElementById("outcome");
const name = form.dataset.question;
let latest;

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
  const [charts, views] = [element("div"), element("div")];
  offerViews(views, async () => [result, { headings: question.headings }], false);
  const count = element(
    "p",
    { class: "aside", id: "rows" },
    `${counted(table.rows.length, "row")} · `,
    csvLink(result, name, cut),
  );
  const rows = await pagedTable(table, question.headings);
  outcome.replaceChildren(
    element("div", {}, cut && problem(cut.notice, "status"), charts, views, count, rows, toEditor),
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
