// A button that opens the views of a result, on the pages that have shown it in their own way already.
// All that draws them is loaded only when the button is pressed.
import { element, number, problem } from "../elements.js";

export const MAX_ROWS = 20_000;
export const viewInLink = () => new URLSearchParams(location.search).get("view");
export const listOf = async (...given) => (await import("./lists.js")).resultOf(...given);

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
      const { resultViews } = await import("./views.js");
      const views = await resultViews(kept, { ...options, cut, hasTable });
      if (bar.isConnected) holder.replaceChildren(element("div", {}, notice, views));
    } catch (error) {
      [button.disabled, button.textContent] = [false, words];
      if (bar.isConnected) holder.replaceChildren(bar, problem(error.message));
    }
  });
  holder.replaceChildren(bar);
  // On a static site the reader first learns how much a query downloads.
  if (viewInLink() && !document.getElementById("engine")) button.click();
}

// The query editor is no module, and tells of its answers by an event.
addEventListener("answered", ({ detail }) => {
  if (detail?.results?.bindings.length) offerViews(holder, async () => [detail]);
  else holder.replaceChildren();
});

const holder = document.getElementById("views");
const { search, query } = holder?.dataset ?? {};
if (search)
  offerViews(holder, async () => listOf(await (await import("../files.js")).loadJson(`search${search}`)));
if (query) offerViews(holder, async () => [await (await import("../sparql/select.js")).select(query)], false);
