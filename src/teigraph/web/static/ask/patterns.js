// Writes the conditions of a question as patterns of SPARQL.
//
// Oxigraph orders the triples of a group well, but not those within a subquery or UNION that is joined to them,
// nor those within EXISTS: there it pairs each row with each. So a group here is triples, and then a tail of
// OPTIONAL, MINUS, BIND and FILTER. What has conditions of its own is counted in an OPTIONAL subquery.
import { foldedWords } from "../folding.js";
import { endsOf, readYears } from "../search/years.js";
import { kindOf, model, stepOf, termOf } from "./model.js";
import { hasTest } from "./question.js";
import { containing } from "./words.js";

const { dates, doubt } = model;

export const block = (opening, lines, closing = "}") => [
  opening,
  ...lines.map((line) => `  ${line}`),
  closing,
];

/** Some parsers read \u0022 as a quotation mark even after another backslash, so that pair is kept apart. */
export function quoted(text) {
  const parts = text.split(/(?<=\\)(?=u)/i).map((part) => JSON.stringify(part));
  return parts.length > 1 ? `CONCAT(${parts.join(", ")})` : parts[0];
}

export class Group {
  /** Triples with a fixed value. Oxigraph starts from the first that has one, and a class is the worst start. */
  anchors = [];
  triples = [];
  tail = [];

  get lines() {
    return [...this.anchors, ...this.triples, ...this.tail];
  }
}

/** Binds ?claim to the claims that say how sure a statement is. */
export const claims = (subject, property, value) => [
  `?claim ${doubt.role} ${property} ; ${doubt.about} ${subject} ; ${doubt.value} ${value} .`,
  `?claim ${doubt.signs.join("|")} ?sign .`,
];

/** As `certainty` and `weighed_step` in web/things.py. */
export const isDoubt = () =>
  `(xsd:decimal(?sign) < ${doubt.below} || LCASE(STR(?sign)) IN (${doubt.words.map(quoted).join(", ")}))`;
export const unlessDecided = () =>
  doubt.certainty.map((term) => `MINUS { ?claim ${term} ?degree FILTER (xsd:decimal(?degree) IN (0, 1)) }`);

export class Patterns {
  #taken = new Set(["claim", "sign", "degree"]);

  /** `doubts` has the properties with `doubted` statements, and those with values that are `onlyClaimed`. */
  constructor(doubts) {
    this.doubts = doubts;
  }

  /** In lower case, so that an ending such as "Label" makes a name that is free too. */
  variable(words) {
    const name =
      foldedWords(words)
        .join("_")
        .replace(/\W/g, "")
        .replace(/^[\d_]+/, "") || "value";
    let free = name;
    for (let count = 2; this.#taken.has(free); count++) free = `${name}${count}`;
    this.#taken.add(free);
    return `?${free}`;
  }

  ofKind(group, thing, name, isSure) {
    const { role, classes, unless } = kindOf(name);
    if (role) {
      const isClaimed = this.doubts.onlyClaimed.has(role);
      group.triples.push(
        `{ SELECT DISTINCT ${thing} { [] ${isClaimed ? `${role}|${doubt.value}` : role} ${thing} } }`,
      );
      if (isClaimed || (isSure && this.doubts.doubted.has(role)))
        this.meet(group, thing, [{ step: `^${role}` }], isSure);
    } else if (classes.length === 1) {
      group.triples.push(`${thing} a ${classes[0]} .`);
    } else {
      const variable = this.variable("class");
      group.triples.push(`VALUES ${variable} { ${classes.join(" ")} }`, `${thing} a ${variable} .`);
    }
    for (const other of role ? model.placeholders : unless) group.tail.push(`MINUS { ${thing} a ${other} }`);
  }

  /** Gives the triple for one property, some of whose statements are in doubt. */
  #weighed(group, subject, property, value, isSure) {
    const claimed = claims(subject, property, value);
    if (isSure) {
      group.tail.push("# Not what is in doubt.", ...block("MINUS {", [...claimed, `FILTER ${isDoubt()}`]));
      return `${subject} ${property} ${value} .`;
    }
    const hedged = this.variable("claimed");
    const ends = [subject, value].filter((end) => end.startsWith("?")).join(" ");
    group.tail.push(
      "# Also what only a doubtful claim gives.",
      ...block(
        `OPTIONAL { SELECT DISTINCT ${ends} (true AS ${hedged}) {`,
        [...claimed, ...unlessDecided()],
        "} }",
      ),
      `FILTER (BOUND(${hedged}) || EXISTS { ${subject} ${property} ${value} })`,
    );
    return `${subject} ${property}|^${doubt.about}/${doubt.value} ${value} .`;
  }

  /** `to` is a variable or a term. */
  follow(group, from, move, to, isSure) {
    const { hops, isBackwards } = stepOf(move.step);
    const isWeighed = (hop) => this.doubts[isSure ? "doubted" : "onlyClaimed"].has(hop?.replace(/^\^/, ""));
    const triples = to.startsWith("?") ? group.triples : group.anchors;
    let [at, end] = isBackwards ? [to, from] : [from, to];
    let path = [];
    for (const [number, hop] of hops.entries()) {
      path.push(hop);
      const isLast = number === hops.length - 1;
      if (!isLast && !isWeighed(hop) && !isWeighed(hops[number + 1])) continue;
      const next = isLast ? end : this.variable("between");
      if (!isWeighed(hop)) triples.push(`${at} ${path.join("/")} ${next} .`);
      else if (hop.startsWith("^")) triples.push(this.#weighed(group, next, hop.slice(1), at, isSure));
      else triples.push(this.#weighed(group, at, hop, next, isSure));
      [at, path] = [next, []];
    }
    if (move.kind && to.startsWith("?")) this.ofKind(group, to, move.kind, isSure);
  }

  /** Lines that bind `name` to what a thing is called. Of the tiers of properties, the first with a value counts. */
  naming(thing, name, tiers = model.titles) {
    return tiers.map((terms) => `OPTIONAL { ${thing} ${terms.join("|")} ${name} }`);
  }

  /** Binds the first and the last year of a date, as the graph counts them, and gives their variables. */
  years(group, date, isPlain) {
    const [from, to, first, last] = ["From", "To", "First", "Last"].map((ending) => date + ending);
    if (isPlain) {
      group.tail.push(`BIND (xsd:integer(REPLACE(STR(${date}), "${dates.pattern}", "$1")) AS ${first})`);
      return [first, first];
    }
    const bounds = [
      [dates.earliest, from],
      [dates.latest, to],
    ].filter(([term]) => term);
    group.tail.push(...bounds.map(([term, day]) => `OPTIONAL { ${date} ${term} ${day} }`));
    let [start, end] = [`YEAR(${from})`, `YEAR(${to})`];
    if (dates.julian) {
      // As `julian_bound` in search/julian.py.
      const lead = (year) => `(FLOOR(${year} / 100) - FLOOR(${year} / 400))`;
      const turn = (day, month, number) =>
        `IF(MONTH(${day}) = ${month} && DAY(${day}) = ${number} && EXISTS { ${date} ${dates.julian} }, 1, 0)`;
      group.tail.push(
        "# A whole Julian year begins or ends a few days outside the Gregorian one.",
        `BIND (${start} + ${turn(from, 12, `${lead(start)} + 30`)} AS ${from}Year)`,
        `BIND (${end} - ${turn(to, 1, `${lead(`(${end} - 1)`)} - 2`)} AS ${to}Year)`,
      );
      [start, end] = [`${from}Year`, `${to}Year`];
    }
    group.tail.push(
      `BIND (COALESCE(${start}, ${end}) AS ${first})`,
      `BIND (COALESCE(${end}, ${start}) AS ${last})`,
    );
    return [first, last];
  }

  #test(group, value, { is, text, years, words, plain }) {
    if (is) group.anchors.push(`VALUES ${value} { ${is.map(termOf).join(" ")} }`);
    if (text) group.tail.push(`FILTER (STR(${value}) IN (${text.map(quoted).join(", ")}))`);
    if (years) {
      const [first, last] = this.years(group, value, plain);
      const [low, high] = endsOf(readYears(years)).map((year) => year && String(Number(year) + (year < 0)));
      const tests = [low && `${last} >= ${low}`, high && `${first} <= ${high}`];
      group.tail.push(`FILTER (${tests.filter(Boolean).join(" && ") || `BOUND(${first})`})`);
    }
    if (words && plain) {
      group.tail.push(...containing(value, `${value}Words`, words));
    } else if (words) {
      const named = `COALESCE(${value}Name, IF(isLITERAL(${value}), ${value}, ""))`;
      group.tail.push(...this.naming(value, `${value}Name`), ...containing(named, `${value}Words`, words));
    }
  }

  /** Adds what a condition says of its values, and gives their variable. `counts` gathers those counted together. */
  reach(group, owner, condition, isSure, counts) {
    if (condition.is?.length === 1 && !condition.least) {
      this.follow(group, owner, condition, termOf(condition.is[0]), isSure);
      return termOf(condition.is[0]);
    }
    const value = this.variable(condition.kind ? kindOf(condition.kind).noun : stepOf(condition.step).label);
    this.follow(group, owner, condition, value, isSure);
    this.#test(group, value, condition);
    this.meet(group, value, condition.where ?? [], isSure, counts);
    return value;
  }

  meet(group, owner, conditions, isSure, counts) {
    for (const condition of conditions) {
      const inner = new Group();
      if (condition.together && counts) {
        counts.push([this.reach(group, owner, condition, isSure), condition.least]);
      } else if (condition.none) {
        // What is in doubt still speaks against "none".
        this.reach(inner, owner, condition, false);
        group.tail.push(...block("MINUS {", inner.lines));
      } else if (hasTest(condition) && !condition.least) {
        this.reach(group, owner, condition, isSure);
      } else {
        const within = [];
        const all = [[this.reach(inner, owner, condition, isSure, within), condition.least ?? 1], ...within];
        const counted = all.map(([value]) => `(COUNT(DISTINCT ${value}) AS ${value}Count)`).join(" ");
        group.tail.push(
          ...block(`OPTIONAL { SELECT ${owner} ${counted} {`, inner.lines, `} GROUP BY ${owner} }`),
          `FILTER (${all.map(([value, least]) => `${value}Count >= ${least}`).join(" && ")})`,
        );
      }
    }
  }
}

export function withPrefixes(lines) {
  const query = lines.join("\n");
  const used = new Set(query.replace(/"(?:[^"\\]|\\.)*"|<\S*>/g, "").match(/[\p{L}\p{N}_.-]+(?=:)/gu));
  const declared = Object.entries(model.prefixes).filter(([prefix]) => used.has(prefix));
  return `${declared.map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>\n`).join("")}\n${query}\n`;
}
