// Finds what teigraph/search/finding.py would, by the same steps. Scores are maps from the numbers of nodes.
import { fold, foldedWords } from "../folding.js";
import { readings } from "./citations.js";
import { isWild, parseQuery } from "./query.js";
import { tables } from "./tables.js";

const hasDiacritics = (phrase) => phrase.some((word) => word.spelled !== word.folded);
const add = (scores, node, more) => scores.set(node, (scores.get(node) ?? 0) + more);
const raise = (scores, node, score) => scores.set(node, Math.max(scores.get(node) ?? 0, score));

/** Those in every clause, with the sum of their scores. */
function meeting(clauses, unwanted) {
  const nodes = [...clauses[0].keys()].filter(
    (node) => !unwanted.has(node) && clauses.every((one) => one.has(node)),
  );
  return new Map(nodes.map((node) => [node, clauses.reduce((sum, one) => sum + one.get(node), 0)]));
}

const ranked = (scores, counts) =>
  [...scores.keys()].sort(
    (a, b) => scores.get(b) - scores.get(a) || (counts.get(b) ?? 0) - (counts.get(a) ?? 0) || a - b,
  );

export class Search {
  own = new Map();
  passages = new Map();
  things = new Map();

  constructor(index, text, chosen) {
    Object.assign(this, { index, text, chosen, query: parseQuery(text) });
    const words = [this.query.wanted, this.query.unwanted].flat(3);
    if (!index.contents.hasSpellings && words.some((word) => word.exact))
      throw new Error(tables.messages.noSpellings);
    this.isGrouped = this.query.wanted.length > 0 && !chosen.has("kind") && !chosen.has(tables.textOf);
  }

  /** Afterwards `hits` has the numbers of all hits, in order. */
  async run() {
    const { index, query } = this;
    const facets = [...this.chosen].filter(([name]) => name !== tables.textOf);
    const [clauses, unwanted, tests] = await Promise.all([
      Promise.all(query.wanted.map((clause) => this.scores(clause))),
      Promise.all(query.unwanted.map((phrase) => index.columns(phrase))),
      Promise.all(facets.map(([name, values]) => index.having(name, values))),
    ]);
    this.clauses = clauses;
    this.unwanted = new Map(unwanted.flatMap((found) => [...found.keys()].map((node) => [node, 1])));
    this.unwantedThings = this.lifted(this.unwanted);
    this.narrowed = (nodes) => nodes.filter((node) => tests.every((has) => has(node)));
    if (clauses.length) await this.score();
    this.hits = this.ordered(this.narrowed(await this.candidates()));
    return this;
  }

  async scores(clause) {
    const [{ index }, { weights }, best] = [this, tables, new Map()];
    const scoreAll = async (phrase) => {
      const typed = phrase.map((word) => ({ ...word, exact: true }));
      const [found, whole, spelled] = await Promise.all([
        index.columns(phrase),
        phrase.some(isWild) ? null : index.columns(typed.map((word) => ({ ...word, opens: false }))),
        hasDiacritics(phrase) ? index.columns(typed) : null,
      ]);
      for (const [node, column] of found) {
        const place = index.isThing(node) ? weights[column] : Math.min(weights[column], weights.texts);
        const bonus = (nodes, weight) => (nodes?.has(node) ? weight : 0);
        raise(best, node, place + bonus(whole, weights.word) + bonus(spelled, weights.spelling));
      }
    };
    await Promise.all(clause.map(scoreAll));
    return best;
  }

  /** For each thing, the best score of all that it holds. */
  lifted(scores) {
    const found = new Map();
    for (const [node, score] of scores)
      for (const thing of this.index.holdersOf(this.index.textOf(node))) raise(found, thing, score);
    return found;
  }

  async score() {
    const [{ index, clauses, query }, { weights, sortLength }] = [this, tables];
    this.own = meeting(clauses, this.unwanted);
    this.passages = new Map([...this.own].filter(([node]) => index.isPassage(node)));
    this.things = meeting(
      clauses.map((scores) => this.lifted(scores)),
      this.unwantedThings,
    );
    for (const thing of this.things.keys()) {
      add(this.things, thing, weights.record * index.nodes.described[thing]);
      if ((this.own.get(thing) ?? 0) % weights.spelling >= weights.names * clauses.length)
        add(this.things, thing, weights.brevity * Math.max(0, sortLength - index.nodes.nameLengths[thing]));
    }
    for (const node of await index.named(fold([...this.text].slice(0, sortLength).join(""))))
      for (const scores of [this.things, this.passages])
        if (scores.has(node)) add(scores, node, weights.name);
    const spelled = query.wanted.filter(([phrase]) => hasDiacritics(phrase)).length;
    for (const [at, passage] of (query.isPlain ? await this.cited() : []).entries())
      this.passages.set(passage, weights.cited + weights.spelling * spelled - at / 1e6);
  }

  /** The passages that a query such as "14.2" or "Ferry War 14.2" cites. */
  async cited() {
    for (const [title, key] of readings(foldedWords(this.text).slice(0, tables.maxCitingWords))) {
      let found = await this.index.cited(key);
      for (const [phrase] of found.length ? parseQuery(title.join(" ")).wanted : []) {
        const columns = await this.index.columns(phrase);
        found = found.filter(
          (passage) => (columns.get(this.index.ownerOf(passage)) ?? "remarks") !== "remarks",
        );
      }
      if (found.length) return found;
    }
    return [];
  }

  async candidates() {
    const { index, chosen } = this;
    if (this.query.isVoid) return [];
    if (chosen.has(tables.textOf)) {
      const things = await Promise.all(chosen.get(tables.textOf).map(index.withText));
      return [...new Set(things.flatMap((thing) => this.foundIn(thing)))];
    }
    if (!this.clauses.length) {
      const nodes = [...Array(chosen.has("kind") ? index.listed : index.things).keys()];
      return nodes.filter((node) => !this.unwanted.has(node) && !this.unwantedThings.has(node));
    }
    // An owner is a hit of its own if no single passage has all the words.
    const owners = new Set([...this.passages.keys()].map(index.ownerOf));
    const isHit = (thing) =>
      !this.isGrouped || this.own.has(thing) || (!owners.has(thing) && index.nodes.isOwner[thing]);
    return [...[...this.things.keys()].filter(isHit), ...this.passages.keys()];
  }

  /** Its passages that meet the query, or else those that help it to. */
  foundIn(thing) {
    const inside = this.index.passagesIn(thing);
    if (!this.clauses.length) return inside.filter((passage) => !this.unwanted.has(passage));
    const found = inside.filter((passage) => this.passages.has(passage));
    if (found.length || this.own.has(thing) || !this.things.has(thing)) return found;
    return inside.filter((passage) => this.clauses.some((clause) => clause.has(passage)));
  }

  scoreOf = (node) => this.things.get(node) ?? this.passages.get(node) ?? 0;

  /** The best first, and equals in the order of their text. */
  asRead(passages) {
    const { textOf, placeOf } = this.index;
    return passages.sort(
      (a, b) =>
        this.scoreOf(b) - this.scoreOf(a) || textOf(a) - textOf(b) || placeOf(a) - placeOf(b) || a - b,
    );
  }

  /** Those by which a listed thing was found, and whether they are hits themselves. */
  passagesUnder(thing) {
    if (!this.clauses.length || !this.index.isThing(thing)) return [[], false];
    const found = this.foundIn(thing);
    if (this.isGrouped) {
      const hits = this.narrowed(found).filter(
        (one) => this.passages.has(one) && this.index.ownerOf(one) === thing,
      );
      if (hits.length || this.own.has(thing)) return [this.asRead(hits), true];
    }
    return [this.asRead(found), false];
  }

  ordered(hits) {
    if (this.chosen.has(tables.textOf)) return this.asRead(hits);
    const counts = new Map();
    for (const passage of this.passages.keys())
      for (const thing of this.index.holdersOf(this.index.textOf(passage))) add(counts, thing, 1);
    return ranked(new Map(hits.map((hit) => [hit, this.scoreOf(hit)])), counts);
  }

  /** What a page lists: the hits, or their owners if they are grouped. */
  listed() {
    if (!this.isGrouped) return this.hits;
    const [best, counts] = [new Map(), new Map()];
    for (const hit of this.hits) {
      raise(best, this.index.ownerOf(hit), this.scoreOf(hit));
      add(counts, this.index.ownerOf(hit), 1);
    }
    return ranked(best, counts);
  }

  /** For each facet that the hits may have, its values with the number of hits that a choice of each gives. */
  async facets() {
    const { index, chosen } = this;
    const ofAnyKind = this.isGrouped
      ? this.narrowed([...this.things.keys(), ...this.passages.keys()])
      : this.hits;
    const kinds = await index.counted("kind", ofAnyKind, chosen);
    const needed = Object.entries(index.contents.facets).filter(([, facet]) =>
      kinds.some((kind) => facet.kinds.includes(kind.value)),
    );
    const count = async ([name]) => [
      name,
      name === "kind" ? kinds : await index.counted(name, this.hits, chosen),
    ];
    return new Map(await Promise.all(needed.map(count)));
  }
}
