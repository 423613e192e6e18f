// Makes elements and loads files. Text only ever becomes a text node, never markup.

import { number as figures, filled, element as html } from "../elements.js";

export { figures, html };

export const svg = (name, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

/** A cell's link, or "" if it has none that leads to a page. */
export function linkOf(cell) {
  try {
    return cell.href && /^https?:$/.test(new URL(cell.href, document.baseURI).protocol) ? cell.href : "";
  } catch {
    return "";
  }
}

/** As `show` in web/pages/markup.py. */
export function show(cell) {
  const words = html("bdi", cell.language ? { lang: cell.language } : {}, cell.text);
  return linkOf(cell) ? html("a", { href: cell.href }, words) : words;
}

export const keyOf = (cell) => JSON.stringify([cell.text, cell.language, cell.iri]);

export const shortened = (text, most) =>
  [...text].length <= most ? text : `${[...text].slice(0, most - 1).join("")}…`;

export const percent = (share) => `${Math.floor(share * 10000 + 0.5) / 100}%`;

/** A number with its words, or "" for none. */
export const counted = (count, singular, plural) =>
  count ? `${figures(count)} ${count === 1 ? singular : plural}` : "";

/** NaN for a cell that is no number. */
export function numberOf(cell) {
  const number = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(cell.text.trim()) ? Number(cell.text) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

export const isSet = (cell) => !["", "0", "false"].includes(cell?.text ?? "");

/** The value for a key, which is made if the map has none. */
export function entry(map, key, make) {
  if (!map.has(key)) map.set(key, make());
  return map.get(key);
}

/** `legend` has pairs of a symbol and its words. */
export function caption(legend, notes) {
  const items = legend.map(([symbol, words]) =>
    html("li", {}, svg("svg", { "aria-hidden": "true", width: 26, height: 20 }, symbol), words),
  );
  return html(
    "figcaption",
    { class: "aside" },
    items.length > 0 && html("ul", { class: "legend" }, items),
    notes.filter(Boolean).join(" "),
  );
}

const ruler = document.createElement("canvas").getContext("2d");

/** The width of a label, in the size that pictures.css gives it. */
export function widthOf(text) {
  ruler.font = `12px ${getComputedStyle(document.documentElement).getPropertyValue("--sans") || "sans-serif"}`;
  return ruler.measureText(text).width;
}

const loading = new Map();

/** Loads a script or a style sheet once. The path starts from this folder. */
export function load(path) {
  const url = new URL(path, import.meta.url).href;
  return entry(
    loading,
    url,
    () =>
      new Promise((resolve, reject) => {
        const element = path.endsWith(".css")
          ? html("link", { rel: "stylesheet", href: url })
          : html("script", { src: url });
        element.addEventListener("load", resolve);
        element.addEventListener("error", () => {
          loading.delete(url);
          reject(new Error(`${url} could not be loaded.`));
        });
        document.head.append(element);
      }),
  );
}
