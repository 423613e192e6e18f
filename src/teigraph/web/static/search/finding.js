// Finds what teigraph/search/finding.py would, in the parts of the index that static_site/search_index.py writes.
import { loadJson } from "../files.js";
import { fold, foldedWords } from "../folding.js";
import { readings } from "./citations.js";
import { isMatch } from "./snippets.js";
import { readYears, steps } from "./years.js";

const MAX_WORDS = 16;
const RANK_OF_CITED = -90;
// The constants of BM25, as SQLite has them.
const [SATURATION, NORMALISATION] = [1.2, 0.75];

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

const commonestFirst = (values) => values.sort((a, b) => b.count - a.count);

export class Index {
  static async open() {
    const index = new Index();
    index.contents = await loadJson("static/index/contents.json");
    index.things = await index.load("things");
    return index;
  }

  load(name) {
    return loadJson(`static/index/${name}.json`, this.contents.built);
  }

  groupOf(thing) {
    return this.contents.groups[this.things.group[thing]];
  }

  isPassage(thing) {
    return this.contents.passageKinds.includes(this.groupOf(thing).kind[0]);
  }

  /** A passage has the facets of the thing in whose text it stands. */
  ownerOf(thing) {
    return this.things.owner[thing] ? this.things.owner[thing] - 1 : thing;
  }

  /** The entries of a sorted list whose keys fit. All such keys start with `start`. */
  async entries(list, start, fits) {
    const starts = this.contents[list];
    const first = starts.findLastIndex((key) => compare(key, start) <= 0);
    const files = [...starts.keys()].filter((file) => file === first || (file > first && fits(starts[file])));
    const parts = await Promise.all(files.map((file) => this.load(`${list}/${file}`)));
    return parts.flat().filter(([key]) => fits(key));
  }

  /** For each node that has a word which begins so: its score, and whether it is a record. */
  async scores(word) {
    const found = new Map();
    for (const [, numbers] of await this.entries("words", word, (key) => isMatch(key, word))) {
      for (let at = 0, node = 0; at < numbers.length; at += 3) {
        node += numbers[at];
        found.set(node, [(found.get(node)?.[0] ?? 0) + numbers[at + 1], numbers[at + 2]]);
      }
    }
    const rarity = Math.log((this.contents.nodes - found.size + 0.5) / (found.size + 0.5));
    for (const [node, [weight, measure]] of found) {
      const length = 1 - NORMALISATION + (NORMALISATION * (measure >> 1)) / this.contents.meanLength;
      const score =
        (rarity > 0 ? rarity : 1e-6) * ((weight * (SATURATION + 1)) / (weight + SATURATION * length));
      found.set(node, [score, measure & 1]);
    }
    return found;
  }

  /** In each text, the first passage that has this reference or lies within it. */
  async cited(key) {
    return (await this.entries("references", key, (one) => one === key)).flatMap(([, things]) => things);
  }

  /** The passages that a query such as "14.2" or "Ferry War 14.2" cites. `scores` has those of its words. */
  async citedBy(words, scores) {
    for (const [title, key] of readings(words)) {
      const isNamed = (thing) => title.every((_, at) => scores[at].has(this.ownerOf(thing)));
      const found = (await this.cited(key)).filter(isNamed);
      if (found.length) return found;
    }
    return [];
  }

  /** The very name first, and what a reference cites; then things before passages, and records before mentions. */
  async ranked(text) {
    const words = foldedWords(text).slice(0, MAX_WORDS);
    if (!words.length) return [];
    const name = fold([...text].slice(0, 40).join(""));
    const [named, ...scores] = await Promise.all([
      this.entries("names", name, (key) => key === name),
      ...words.map((word) => this.scores(word)),
    ]);
    const exact = new Set(named.flatMap(([, things]) => summed(things)));
    const rank = (thing) =>
      -scores.reduce((sum, found) => sum + found.get(thing)[0], 0) -
      100 * exact.has(thing) +
      3 * this.isPassage(thing) -
      scores[0].get(thing)[1];
    const ranks = new Map(
      [...scores[0].keys()]
        .filter((thing) => thing < this.things.group.length && scores.every((found) => found.has(thing)))
        .map((thing) => [thing, rank(thing)]),
    );
    for (const [at, thing] of (await this.citedBy(words, scores)).entries())
      ranks.set(thing, RANK_OF_CITED + at / 1e6);
    return [...ranks].sort((a, b) => a[1] - b[1] || a[0] - b[0]).map(([thing]) => thing);
  }

  /** Entries of the form [value, label, things], or for dates [first year, last year, things]. */
  async facet(name) {
    const entries = await this.load(`facets/${this.contents.facets[name].file}`);
    return entries.map(([value, label, things]) => [value, label, summed(things)]);
  }

  async narrowed(hits, name, values) {
    const facet = this.contents.facets[name];
    if (!facet)
      return hits.filter((thing) => this.groupOf(thing)[name].some((value) => values.includes(value)));
    const ranges = facet.values === "dates" && values.map(readYears);
    const fits = ([value, end]) =>
      ranges ? ranges.some(([first, last]) => value <= last && end >= first) : values.includes(value);
    const holders = new Set((await this.facet(name)).filter(fits).flatMap(([, , things]) => things));
    return hits.filter((thing) => holders.has(this.ownerOf(thing)));
  }

  /** The numbers of the things found, in order. `chosen` maps a facet to its values, which are alternatives. */
  async search(text, chosen) {
    let hits = text.trim()
      ? await this.ranked(text)
      : [...this.things.group.keys()].filter((thing) => chosen.has("kind") || !this.isPassage(thing));
    for (const [name, values] of chosen) hits = await this.narrowed(hits, name, values);
    return hits;
  }

  /** For each facet, its values among the hits: {value, label, count}. */
  async facets(hits, chosen) {
    const add = (counts, key, more = 1) => counts.set(key, (counts.get(key) ?? 0) + more);
    const [groups, owners, found] = [new Map(), new Map(), new Map()];
    for (const thing of hits) {
      add(groups, this.things.group[thing]);
      add(owners, this.ownerOf(thing));
    }
    for (const name of ["corpus", "kind"]) {
      const counts = new Map();
      for (const [group, count] of groups)
        for (const value of this.contents.groups[group][name]) add(counts, value, count);
      const values = [...counts].map(([value, count]) => ({ value, label: value, count }));
      found.set(name, commonestFirst(values.sort((a, b) => compare(a.value, b.value))));
    }
    const needed = Object.entries(this.contents.facets).filter(([, facet]) =>
      facet.groups.some((one) => groups.has(one)),
    );
    const loaded = await Promise.all(needed.map(([name]) => this.facet(name)));
    needed.forEach(([name, facet], at) => {
      const counted = loaded[at]
        .map(([value, label, things]) => [
          value,
          label,
          things.reduce((sum, one) => sum + (owners.get(one) ?? 0), 0),
        ])
        .filter(([, , count]) => count);
      const values =
        facet.values === "dates"
          ? steps(counted, (chosen.get(name) ?? []).map(readYears))
          : commonestFirst(counted.map(([value, label, count]) => ({ value, label, count })));
      found.set(name, values.slice(0, this.contents.maxFacetValues));
    });
    return found;
  }

  /** [html, texts] */
  async hit(thing) {
    const size = this.contents.hitsInAFile;
    return (await this.load(`hits/${Math.floor(thing / size)}`))[thing % size];
  }
}
