// Marks the words of a search on the page to which a hit has led, on a server and on a static site alike.
import { element } from "../elements.js";
import { parseQuery } from "./query.js";
import { matchesIn } from "./snippets.js";
import { loadTables, tables } from "./tables.js";

const BLOCKS = "p, div, li, td, th, dd, dt, h1, h2, h3, summary, .mark.remark";
// The site's own words, and the signs and numbers that the reader sets into a text.
const PASSED_OVER =
  "nav, form, svg, script, .kicker, .toolbar, .provenance, .mark:not(.remark), .row > .aside";

/** The text nodes of each block. */
function blocks() {
  const found = new Map();
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement;
    if (parent.closest(PASSED_OVER)) continue;
    const block = parent.closest(BLOCKS);
    (found.get(block) ?? found.set(block, []).get(block)).push(walker.currentNode);
  }
  return found.values();
}

/** A word may run through several nodes, as where an editor has supplied a part of it. */
function markBlock(nodes, query) {
  const text = nodes.map((node) => node.data).join("");
  // An editor's brackets do not part a word such as "pos(uit)", and neither does a soft hyphen.
  const readings = new Set([text, text.replace(/[()⟨⟩{}]/g, "\u00ad")]);
  const isMarked = new Uint8Array(text.length);
  for (const reading of readings)
    for (const { start, end } of matchesIn(reading, query)) isMarked.fill(1, start, end);
  let offset = 0;
  for (const node of nodes) {
    const flags = isMarked.subarray(offset, offset + node.length);
    offset += node.length;
    if (!flags.includes(1)) continue;
    const runs = [...flags.join("").matchAll(/0+|1+/g)].map((run) => {
      const piece = node.data.slice(run.index, run.index + run[0].length);
      return run[0][0] === "1" ? element("mark", {}, piece) : piece;
    });
    node.replaceWith(...runs);
  }
}

export async function mark(text) {
  await loadTables();
  const query = parseQuery(text.slice(0, tables.maxLength));
  for (const nodes of blocks()) markBlock(nodes, query);
  const place = document.querySelector(location.hash ? ":target" : "main");
  const first = place?.querySelector("mark");
  if (!first) return;
  // A long list shows only its first items until it is opened.
  if (!first.getClientRects().length)
    first.closest(".fold")?.querySelector(":scope > details")?.setAttribute("open", "");
  if (first.getBoundingClientRect().bottom > innerHeight) first.scrollIntoView({ block: "center" });
}
