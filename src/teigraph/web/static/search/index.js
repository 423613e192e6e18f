// Reads the parts of the index that teigraph/web/static_site/search_index.py writes.
import { loadJson } from "../files.js";
import { Search } from "./finding.js";
import { fitting, startOf } from "./query.js";
import { loadTables } from "./tables.js";
import { readYears, steps } from "./years.js";

/** By code point, as the index is sorted. JavaScript's own order differs beyond U+FFFF. */
function compare(a, b) {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

function summed(steps) {
  let number = 0;
  return steps.map((step) => (number += step));
}

export class Index {
  static async open() {
    const index = new Index();
    [index.contents] = await Promise.all([loadJson("static/index/contents.json"), loadTables()]);
    index.nodes = await index.load("things");
    index.things = index.nodes.described.length;
    index.listed = index.nodes.profiles.length;
    return index;
  }

  load(name) {
    return loadJson(`static/index/${name}.json`, this.contents.built);
  }

  isThing = (node) => node < this.things;
  isPassage = (node) => node >= this.things && node < this.listed;
  ownerOf = (node) => this.nodes.owners[node - this.things] ?? node;
  textOf = (node) => this.nodes.texts[node - this.things] ?? node;
  placeOf = (passage) => this.nodes.places[passage - this.things];

  /** The things that are found by the words of a text. */
  holdersOf = (text) => [...(this.isThing(text) ? [text] : []), ...(this.nodes.holders[text] ?? [])];

  passagesIn(thing) {
    if (!this.inside) {
      this.inside = new Map();
      for (let passage = this.things; passage < this.listed; passage++)
        for (const one of new Set(this.holdersOf(this.textOf(passage))))
          (this.inside.get(one) ?? this.inside.set(one, []).get(one)).push(passage);
    }
    return this.inside.get(thing) ?? [];
  }

  /** The entries of a sorted list whose keys start so, or with `isWhole` are just that. */
  async entries(list, start, isWhole = false) {
    const starts = this.contents[list];
    const fits = (key) => (isWhole ? key === start : key.startsWith(start));
    const first = starts.findLastIndex((key) => compare(key, start) <= 0);
    const files = [...starts.keys()].filter((file) => file === first || (file > first && fits(starts[file])));
    const parts = await Promise.all(files.map((file) => this.load(`${list}/${file}`)));
    return parts.flat().filter(([key]) => fits(key));
  }

  async lookUp(list, key) {
    return (await this.entries(list, key, true)).flatMap(([, numbers]) => numbers);
  }

  /** The nodes that have just this name. */
  named = async (name) => summed(await this.lookUp("names", name));

  /** In each text, the first passage that has this reference or lies within it. */
  cited = (key) => this.lookUp("references", key);

  /** The number of a thing that has passages. */
  withText = async (iri) => (await this.lookUp("texts", iri))[0];

  /** For each node that has a word, the places of it. */
  async places(word) {
    const [found, fits] = [new Map(), fitting(word)];
    for (const [token, numbers] of await this.entries("words", startOf(word))) {
      if (!fits(token)) continue;
      for (let at = 0, node = 0; at < numbers.length; at += 2 + numbers[at + 1]) {
        node += numbers[at];
        const places = found.get(node) ?? found.set(node, new Set()).get(node);
        for (const place of summed(numbers.slice(at + 2, at + 2 + numbers[at + 1]))) places.add(place);
      }
    }
    return found;
  }

  /** For each node that has a phrase, the name of the first column in which it stands. */
  async columns(phrase) {
    const names = this.contents.columns;
    const [first, ...rest] = await Promise.all(phrase.map((word) => this.places(word)));
    const found = new Map();
    for (const [node, places] of first) {
      const goesOn = (place) =>
        rest.every((next, at) => next.get(node)?.has(place + (at + 1) * names.length));
      const columns = new Set([...places].filter(goesOn).map((place) => place % names.length));
      if (columns.size) found.set(node, names[Math.min(...columns)]);
    }
    return found;
  }

  /** Entries of the form [value, label, profiles], or for dates [first year, last year, profiles]. */
  async facet(name) {
    const entries = await this.load(`facets/${this.contents.facets[name].file}`);
    return entries.map(([value, label, profiles]) => [value, label, summed(profiles)]);
  }

  /** A test for the nodes that have any of these values. */
  async having(name, values) {
    const ranges = this.contents.facets[name].values === "dates" && values.map(readYears);
    const fits = ([value, end]) =>
      ranges ? ranges.some(([first, last]) => value <= last && end >= first) : values.includes(value);
    const profiles = new Set((await this.facet(name)).filter(fits).flatMap(([, , some]) => some));
    return (node) => profiles.has(this.nodes.profiles[node]);
  }

  /** The values of a facet among some hits: {value, label, count}. */
  async counted(name, hits, chosen) {
    const hitsOf = new Map();
    for (const hit of hits)
      hitsOf.set(this.nodes.profiles[hit], (hitsOf.get(this.nodes.profiles[hit]) ?? 0) + 1);
    const counts = (await this.facet(name))
      .map(([value, label, profiles]) => [
        value,
        label,
        profiles.reduce((sum, one) => sum + (hitsOf.get(one) ?? 0), 0),
      ])
      .filter(([, , count]) => count);
    if (this.contents.facets[name].values === "dates")
      return steps(counts, (chosen.get(name) ?? []).map(readYears));
    const values = counts.map(([value, label, count]) => ({ value, label, count }));
    return values.sort((a, b) => b.count - a.count).slice(0, this.contents.maxFacetValues);
  }

  /** `chosen` maps a facet to its values, which are alternatives. */
  search(text, chosen) {
    return new Search(this, text, chosen).run();
  }

  /** [html, texts, iri] */
  async hit(node) {
    const size = this.contents.hitsInAFile;
    return (await this.load(`hits/${Math.floor(node / size)}`))[node % size];
  }
}
