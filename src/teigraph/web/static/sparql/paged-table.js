// An answer as a table with pages, and the link that saves it.
import { element, pager } from "../elements.js";
import { show } from "../pictures/elements.js";
import { namesakesIn, safeCsv } from "./tables.js";

const ROWS_ON_A_PAGE = 100;

const cellOf = (cell, beside) =>
  element("td", {}, show(cell), beside && [" ", element("span", { class: "aside" }, beside)]);

/** `tell` is as in `namesakesIn`. */
export async function pagedTable(table, headings, tell) {
  const holder = element("div");
  const last = Math.ceil(table.rows.length / ROWS_ON_A_PAGE);
  const draw = async (page) => {
    const head = element(
      "tr",
      {},
      table.columns.map((column) => element("th", { scope: "col" }, headings[column] ?? column)),
    );
    const listed = table.rows.slice((page - 1) * ROWS_ON_A_PAGE, page * ROWS_ON_A_PAGE);
    const apart = await namesakesIn(table.columns, listed, tell);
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

export function csvLink(result, name, cut) {
  const href = URL.createObjectURL(new Blob([safeCsv(result)], { type: "text/csv" }));
  // A saved file keeps no notice, so its name tells.
  return element(
    "a",
    { href, download: `${name}${cut ? `-cut-off-after-row-${cut.rows}` : ""}.csv` },
    "Download as CSV",
  );
}
