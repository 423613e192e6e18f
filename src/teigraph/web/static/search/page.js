// The search page of a static site. It draws what templates/search.html does on a server.
import { counted, element, number, pager, problem } from "../elements.js";
import { listOf, offerViews } from "../results/offer.js";
import { Index } from "./index.js";
import { best, clausesOf, matchesIn, snippet } from "./snippets.js";
import { tables } from "./tables.js";
import { endsOf, labelOf, readYears } from "./years.js";

const OPEN_VALUES = 8;
// Each of them may lie in another file.
const MAX_IN_A_TABLE = 2000;
const fields = new URLSearchParams(location.search);
const holder = document.getElementById("found");
let index, text;

const isDates = (name) => index.contents.facets[name]?.values === "dates";

/** A link to this page with other values for some parameters. It starts on the first page of results. */
function changed(changes) {
  const kept = [...fields].filter(([name]) => !Object.hasOwn(changes, name) && name !== "page");
  const added = Object.entries(changes).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  );
  return `?${new URLSearchParams([...kept, ...added])}`;
}

/** The form has a field for each end of a range. */
function joinTypedYears() {
  for (const name of Object.keys(index.contents.facets).filter(isDates)) {
    const keys = [`${name}.from`, `${name}.to`];
    if (!keys.some((key) => fields.has(key))) continue;
    const ends = keys.map((key) => (fields.get(key) ?? "").trim());
    for (const key of [name, ...keys]) fields.delete(key);
    if (ends.some(Boolean)) fields.append(name, ends.join(".."));
    history.replaceState(null, "", `?${fields}`);
  }
}

function chosenFacets() {
  const chosen = new Map();
  for (let [name, value] of fields) {
    if (!value || !Object.hasOwn(index.contents.headings, name)) continue;
    const known = index.contents.known[name];
    if (Array.isArray(known) && !known.includes(value)) {
      throw new Error(`There is no ${name} '${value}'. Choose from: ${known.join(", ")}.`);
    }
    if (isDates(name) && !readYears(value)) {
      throw new Error(
        `The facet '${name}' takes years, not '${value}'. Write them like 1700..1799, 1700.. or ..1799, and 44 BCE as -44. There is no year 0.`,
      );
    }
    if (isDates(name)) value = endsOf(readYears(value)).join("..");
    chosen.set(name, [...new Set([...(chosen.get(name) ?? []), value])]);
  }
  return chosen;
}

const hiddenFields = (chosen) =>
  [...chosen].flatMap(([name, values]) =>
    values.map((value) => element("input", { type: "hidden", name, value })),
  );

async function labelOfChoice(name, value) {
  if (isDates(name)) return labelOf(readYears(value));
  if (name !== tables.textOf) return (await index.facet(name)).find(([one]) => one === value)?.[1] ?? value;
  const thing = await index.withText(value);
  return thing === undefined ? value : (await index.hit(thing))[1][0][0];
}

async function choices(chosen) {
  const items = [];
  for (const [name, values] of chosen) {
    for (const value of values) {
      const label = await labelOfChoice(name, value);
      const href = changed({ [name]: values.filter((other) => other !== value) });
      const link = element(
        "a",
        { href, "aria-current": "true" },
        element("span", { class: "unseen" }, "Remove "),
        `${index.contents.headings[name]}: `,
        element("bdi", {}, label),
        " ",
        element("span", { "aria-hidden": "true" }, "×"),
      );
      items.push(element("li", {}, link));
    }
  }
  return items.length > 0 && element("ul", { class: "choices" }, items);
}

function fill(place, [words, language], matches) {
  place.append(
    ...snippet(words, matches).map(([piece, isMarked]) => (isMarked ? element("mark", {}, piece) : piece)),
  );
  if (language) place.lang = language;
}

/** As pages/search_results.py fills in templates/hit.html. */
async function result(node, query) {
  const [html, [heading, ...others]] = await index.hit(node);
  const item = element("li");
  item.innerHTML = html; // The site's own template wrote it, and escaped the sources' text.
  const inHeading = matchesIn(heading[0], query);
  if (index.isPassage(node)) fill(item.querySelector(".passage bdi"), heading, inHeading);
  const isNew = (match) => !inHeading.some((other) => other.clause === match.clause);
  const matching = best(others, ([words]) => clausesOf(matchesIn(words, query).filter(isNew)).size);
  if (matching) fill(item.querySelector(".matching"), matching, matchesIn(matching[0], query));
  else item.querySelector(".matching").remove();
  if (matching || (index.isPassage(node) && inHeading.length))
    item.querySelector("a").search = new URLSearchParams({ mark: text });
  return item;
}

async function entry(node, found) {
  const [passages, areHits] = found.passagesUnder(node);
  const shown = [node, ...passages.slice(0, tables.passagesShown)];
  const [item, ...below] = await Promise.all(shown.map((one) => result(one, found.query)));
  if (below.length) item.append(element("ul", { class: "plain passages" }, below));
  if (passages.length > below.length) {
    const within = { [tables.textOf]: (await index.hit(node))[2] };
    const href = areHits ? changed(within) : `?${new URLSearchParams({ ...within, q: text })}`;
    item.append(element("a", { class: "aside", href }, `All ${counted(passages.length, "passage")}`));
  }
  return item;
}

function facetValues(name, values, chosen) {
  const items = values.map(({ value, label, count }) => {
    const isChosen = chosen.get(name)?.includes(value);
    const shown = element(
      isChosen ? "strong" : "a",
      { href: !isChosen && changed({ [name]: value }) },
      element("bdi", {}, label),
    );
    return element("li", {}, shown, " ", element("span", { class: "aside" }, number(count)));
  });
  return element("ul", { class: "plain" }, items);
}

function yearsForm(name, chosen) {
  const ends = chosen.has(name) ? endsOf(readYears(chosen.get(name)[0])) : [];
  const field = (word, at) => {
    const limits = { type: "number", min: "-999999", max: "999999" };
    return element(
      "label",
      {},
      `${word} `,
      element("input", { name: `${name}.${word.toLowerCase()}`, value: ends[at], ...limits }),
    );
  };
  const others = [...chosen].filter(([other]) => other !== name);
  const kept = hiddenFields(text ? [["q", [text]], ...others] : others);
  return element("form", { class: "years" }, kept, ["From", "To"].map(field), element("button", {}, "Apply"));
}

function facet(name, values, chosen) {
  const heading = element("h2", { class: "small" }, index.contents.headings[name]);
  if (isDates(name)) return [heading, facetValues(name, values, chosen), yearsForm(name, chosen)];
  const more = values.slice(OPEN_VALUES);
  const folded =
    more.length > 0 &&
    element("details", {}, element("summary", {}, "More"), facetValues(name, more, chosen));
  return [heading, facetValues(name, values.slice(0, OPEN_VALUES), chosen), folded];
}

function nothingFound(chosen, query) {
  if (query.isVoid)
    return element("p", {}, "Nothing was found, since the search has no word. Type letters or digits.");
  const advice =
    "Nothing was found. Every word must match the start of a word in a name or text, so try fewer or shorter words.";
  const wider = element("a", { href: `?${new URLSearchParams({ q: text })}` }, "search without the facets");
  return element("p", {}, advice, chosen.size > 0 && [" Or ", wider, "."]);
}

async function show() {
  holder.ariaBusy = "true";
  index = await Index.open();
  text = [...(fields.get("q") ?? "")].slice(0, tables.maxLength).join("");
  document.getElementById("q").value ||= text;
  if (text) document.title = document.title.replace("Search", () => text);
  joinTypedYears();
  const chosen = chosenFacets();
  document.querySelector("form.find").append(...hiddenFields(chosen));
  const found = await index.search(text, chosen);
  const [hits, listed] = [found.hits, found.listed()];
  const size = index.contents.hitsInAFile;
  const last = Math.max(1, Math.ceil(listed.length / size));
  const page = Math.min(last, Math.max(1, parseInt(fields.get("page"), 10) || 1));
  const [chips, items, facets] = await Promise.all([
    choices(chosen),
    Promise.all(listed.slice((page - 1) * size, page * size).map((node) => entry(node, found))),
    found.facets(),
  ]);
  const toFacets = element(
    "span",
    { class: "narrow-only" },
    " · ",
    element("a", { href: "#facets" }, "Narrow down"),
  );
  const views = element("div");
  const iris = () =>
    Promise.all(listed.slice(0, MAX_IN_A_TABLE).map(async (node) => (await index.hit(node))[2]));
  if (listed.length) offerViews(views, async () => listOf(await iris(), listed.length));
  const results = element(
    "section",
    { "aria-label": "Results" },
    element(
      "p",
      { class: "aside", role: "status" },
      counted(hits.length, "result"),
      listed.length !== hits.length && ` under ${counted(listed.length, "title")}`,
      hits.length > 0 && toFacets,
    ),
    views,
    element("ol", { class: "results" }, items),
    !hits.length && nothingFound(chosen, found.query),
    pager(page, last, "results", (target) => changed({ page: target })),
  );
  const offered = [...facets]
    .filter(([, values]) => values.length)
    .map(([name, values]) => facet(name, values, chosen));
  const narrowing = element("nav", { class: "facets", id: "facets", "aria-label": "Facets" }, offered);
  holder.append(element("div", {}, chips, element("div", { class: "columns" }, results, narrowing)));
}

show()
  .catch((error) => holder.append(problem(error.message)))
  .finally(() => (holder.ariaBusy = "false"));
