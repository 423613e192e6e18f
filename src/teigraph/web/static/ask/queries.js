// The query that answers a question, and the patterns for the things at one place in it.
import { kindOf, model, stepOf } from "./model.js";
import { block, Group, Patterns, withPrefixes } from "./patterns.js";
import { columnName } from "./sentence.js";

export const MAX_ROWS = 10_000;

// Each takes the first and the last year as the graph counts them, where 0 is 1 BCE.
const counted = (year) => `IF(${year} > 0, ${year}, ${year} - 1)`;
const UNITS = {
  year: (...years) => years.map(counted),
  decade: (...years) => years.map((year) => `xsd:integer(FLOOR(${counted(year)} / 10)) * 10`),
  // Editors write the 15th century as 1401–1500, as 1400–1499 and as 1400–1500.
  century: (first, last) =>
    [`IF(${first} < ${last}, ${first} + 1, ${first})`, last].map(
      (year) => `xsd:integer(CEIL(${year} / 100))`,
    ),
};

const titlesOf = (name) => {
  const { title, role } = kindOf(name);
  return title.length ? [title] : role || name.includes(":") ? model.titles : model.titles.slice(0, 1);
};

/**
 * The things that the question finds, and from them the way along `chain`, a list of nested conditions.
 * The condition `without` is left out. Gives the group, and the variables of the things at its start and its end.
 */
export function context(patterns, { question, chain, without }) {
  const [group, isSure] = [new Group(), question.sure];
  const start = patterns.variable(kindOf(question.kind).noun);
  patterns.ofKind(group, start, question.kind, isSure);
  let end = start;
  for (const [depth, node] of [question, ...chain].entries()) {
    if (depth) end = patterns.reach(group, end, { ...node, where: [] }, isSure);
    const others = (node.where ?? []).filter(
      (one) => one !== chain[depth] && one !== without && !one.together,
    );
    patterns.meet(group, end, others, isSure);
  }
  return { group, start, end };
}

/** Gives the lines for a column, and the variables that it binds. */
function columnOf(patterns, question, thing, { moves, unit }, value, isSure) {
  const group = new Group();
  let at = thing;
  for (const move of moves) {
    const next = move === moves.at(-1) ? value : patterns.variable(stepOf(move.step).label);
    patterns.follow(group, at, move, next, isSure);
    at = next;
  }
  const { kind, plain } = moves.at(-1);
  const isNamed = !unit && !plain;
  const isSimple = group.lines.length === 1 && stepOf(moves[0].step).hops.length === 1;
  const keys = unit ? [`${value}Start`, `${value}End`] : [value];
  if (unit) {
    const ends = UNITS[unit](...patterns.years(group, value, plain));
    group.tail.push(...ends.map((end, number) => `BIND (${end} AS ${keys[number]})`));
  }
  if (isNamed) group.tail.push(...patterns.naming(value, `${value}Name`, kind && titlesOf(kind)));
  if (isSimple && !unit) return { keys, isNamed, lines: block("OPTIONAL {", group.lines) };
  // Oxigraph would work a longer way out anew for each row, and perhaps from its far end.
  patterns.ofKind(group, thing, question.kind);
  const bound = [thing, ...keys, ...(isNamed ? [`${value}Name`] : [])].join(" ");
  return { keys, isNamed, lines: block(`OPTIONAL { SELECT DISTINCT ${bound} {`, group.lines, "} }") };
}

/**
 * Gives the query's text, and the variables of its thing, its columns and its count, without the "?".
 * `sure` says whether the `conditions` and the `columns` leave out what is in doubt.
 */
export function answerQuery(question, doubts, sure = { conditions: question.sure, columns: question.sure }) {
  const [patterns, kind, isCounted] = [new Patterns(doubts), kindOf(question.kind), question.by.length > 0];
  const chosen = isCounted ? question.by : question.show;
  const [thing, count] = [kind.noun, kind.plural].map((words) => patterns.variable(words));
  const values = chosen.map((column) => patterns.variable(column.unit ?? columnName(column)));
  const group = new Group();
  patterns.ofKind(group, thing, question.kind, sure.conditions);
  patterns.meet(group, thing, question.where, sure.conditions);
  const found = block(`{ SELECT DISTINCT ${thing} {`, group.lines, "} }");
  const columns = chosen.map((column, number) => ({
    ...column,
    ...columnOf(patterns, question, thing, column, values[number], sure.columns),
  }));
  const all = isCounted
    ? columns
    : [
        {
          keys: [thing],
          isNamed: true,
          lines: patterns.naming(thing, `${thing}Name`, titlesOf(question.kind)),
        },
        ...columns,
      ];
  const selected = all.flatMap(({ keys, isNamed }) =>
    !isNamed ? keys : [keys[0], `(MIN(${keys[0]}Name) AS ${keys[0]}Label)`],
  );
  const byName = all.flatMap(({ keys, isNamed }) => (!isNamed ? keys : [`STR(${keys[0]}Label)`, keys[0]]));
  const periods = columns.filter(({ unit }) => unit).flatMap(({ keys }) => keys);
  // Verse 9 comes before verse 10.
  const byNumber = kind.title.length ? [`xsd:decimal(REPLACE(STR(${thing}Label), "[^0-9.].*", ""))`] : [];
  const order = new Set(isCounted ? [...periods, `DESC(${count})`, ...byName] : [...byNumber, ...byName]);
  const total = `(COUNT(DISTINCT ${thing}) AS ${count})`;
  const text = withPrefixes([
    ...block(`SELECT ${[...selected, ...(isCounted ? [total] : [])].join(" ")} WHERE {`, [
      ...found,
      ...all.flatMap(({ lines }) => lines),
    ]),
    `GROUP BY ${all.flatMap(({ keys }) => keys).join(" ")}`,
    `ORDER BY ${[...order].join(" ")}`,
  ]);
  const bare = (variable) => variable.slice(1);
  return {
    text,
    totalText: withPrefixes(block(`SELECT ${total} WHERE {`, group.lines)),
    thing: bare(thing),
    count: bare(count),
    columns: chosen.map((column, number) => ({
      ...column,
      name: bare(values[number]),
      keys: columns[number].keys.map(bare),
    })),
  };
}
