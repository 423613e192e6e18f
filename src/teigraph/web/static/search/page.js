// The search page of a static site. It draws what templates/search.html does on a server.
import { counted, element, number, pager, problem } from "../elements.js";
import { foldedWords, loadFolding } from "../folding.js";
import { Index } from "./finding.js";
import { bestText, snippet } from "./snippets.js";
import { endsOf, labelOf, readYears } from "./years.js";

const OPEN_VALUES = 8;
const fields = new URLSearchParams(location.search);
const text = [...(fields.get("q") ?? "")].slice(0, 500).join("");
const holder = document.getElementById("found");
let index;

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

async function choices(chosen) {
  const items = [];
  for (const [name, values] of chosen) {
    const entries = index.contents.facets[name] && !isDates(name) ? await index.facet(name) : [];
    for (const value of values) {
      const label = isDates(name)
        ? labelOf(readYears(value))
        : (entries.find(([one]) => one === value)?.[1] ?? value);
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

async function result(thing) {
  const [html, texts] = await index.hit(thing);
  const item = element("li");
  item.innerHTML = html; // The site's own template wrote it, and escaped the sources' text.
  const words = foldedWords(text);
  const best = bestText(texts, words);
  const place = item.querySelector(".passage bdi, .matching");
  if (best === 0 && !index.isPassage(thing)) {
    place.remove();
  } else {
    const [found, language] = texts[best];
    place.append(
      ...snippet(found, words).map(([piece, isMarked]) => (isMarked ? element("mark", {}, piece) : piece)),
    );
    if (language) place.lang = language;
    else place.removeAttribute("lang");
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

function nothingFound(chosen) {
  const advice =
    "Nothing was found. Every word must match the start of a word in a name or text, so try fewer or shorter words.";
  const wider = element("a", { href: `?${new URLSearchParams({ q: text })}` }, "search without the facets");
  return element("p", {}, advice, chosen.size > 0 && [" Or ", wider, "."]);
}

async function show() {
  document.getElementById("q").value = text;
  if (text) document.title = document.title.replace("Search", () => text);
  holder.ariaBusy = "true";
  [index] = await Promise.all([Index.open(), loadFolding()]);
  joinTypedYears();
  const chosen = chosenFacets();
  document.querySelector("form.find").append(...hiddenFields(chosen));
  const hits = await index.search(text, chosen);
  const size = index.contents.hitsInAFile;
  const last = Math.max(1, Math.ceil(hits.length / size));
  const page = Math.min(last, Math.max(1, parseInt(fields.get("page"), 10) || 1));
  const [chips, items, facets] = await Promise.all([
    choices(chosen),
    Promise.all(hits.slice((page - 1) * size, page * size).map(result)),
    index.facets(hits, chosen),
  ]);
  const toFacets = element(
    "span",
    { class: "narrow-only" },
    " · ",
    element("a", { href: "#facets" }, "Narrow down"),
  );
  const results = element(
    "section",
    { "aria-label": "Results" },
    element(
      "p",
      { class: "aside", role: "status" },
      counted(hits.length, "result"),
      hits.length > 0 && toFacets,
    ),
    element("ol", { class: "results" }, items),
    !hits.length && nothingFound(chosen),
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
