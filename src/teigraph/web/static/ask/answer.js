// Asks a question, words its periods, marks what is in doubt, and hands the rows over to be shown.
import { element, number, problem } from "../elements.js";
import { resultViews } from "../results/views.js";
import { labelOf } from "../search/years.js";
import { select } from "../sparql/select.js";
import { capitalised, kindOf } from "./model.js";
import { answerQuery, MAX_ROWS } from "./queries.js";
import { heading } from "./sentence.js";

const UNCERTAIN = "uncertainOnes";
const ENDINGS = { one: "st", two: "nd", few: "rd", other: "th" };
const ordinals = new Intl.PluralRules("en", { type: "ordinal" });
const literal = (value) => ({ type: "literal", value });

/** The graph's century 0 is the first before the common era. */
function centuries(first, last) {
  const nth = (century) =>
    [century > 0 ? century : 1 - century].map((n) => n + ENDINGS[ordinals.select(n)])[0];
  if (first <= 0 && last > 0) return `${nth(first)} century BCE – ${nth(last)} century CE`;
  return `${first === last ? "" : `${nth(first)}–`}${nth(last)} century${last > 0 ? "" : " BCE"}`;
}

const PERIODS = {
  year: (first, last) => labelOf([first, last]),
  decade: (first, last) => labelOf([first || 1, last + 9]),
  century: centuries,
};

const rowsOf = async (text, signal) =>
  (await select(`${text}LIMIT ${MAX_ROWS + 1}`, signal)).results.bindings;
const keyOf = (row, names) => JSON.stringify(names.map((name) => row[name]));

function mark(row, name) {
  const shown = row[`${name}Label`] ? `${name}Label` : name;
  if (row[shown]?.type === "literal")
    row[shown] = { ...row[shown], datatype: undefined, value: `${row[shown].value} (uncertain)` };
}

/** A thing or a value is in doubt if the question misses it once the doubted statements are left out. */
async function markDoubts(rows, question, doubts, query, signal) {
  const without = (sure) =>
    [answerQuery(question, doubts, sure).text].map((text) => text !== query.text && rowsOf(text, signal))[0];
  if (question.by.length) {
    const [sure, keys] = [
      await without({ conditions: true, columns: true }),
      query.columns.flatMap(({ keys }) => keys),
    ];
    const counts = new Map((sure || rows).map((row) => [keyOf(row, keys), row[query.count].value]));
    for (const row of rows.filter((one) => keys.every((key) => one[key])))
      row[UNCERTAIN] = {
        ...row[query.count],
        value: String(row[query.count].value - (counts.get(keyOf(row, keys)) ?? 0)),
      };
    return;
  }
  const [things, cells] = await Promise.all([without({ conditions: true }), without({ columns: true })]);
  const checks = [...query.columns.map(({ name }) => [cells, name]), [things, query.thing]];
  for (const [sure, name] of checks.filter(([found]) => found)) {
    const known = new Set(sure.map((row) => keyOf(row, [query.thing, name])));
    for (const row of rows) if (!known.has(keyOf(row, [query.thing, name]))) mark(row, name);
  }
}

function wordGroups(rows, columns) {
  const lacks = (row) => columns.some(({ keys }) => !row[keys[0]]);
  rows.sort((a, b) => lacks(a) - lacks(b));
  for (const row of rows) {
    for (const { name, keys, unit } of columns) {
      if (!row[keys[0]]) row[name] = literal("not given");
      else if (unit) row[name] = literal(PERIODS[unit](...keys.map((key) => Number(row[key].value))));
    }
  }
}

export async function showAnswer(holder, question, doubts, signal) {
  const [query, kind, isCounted] = [
    answerQuery(question, doubts),
    kindOf(question.kind),
    question.by.length > 0,
  ];
  const found = await rowsOf(query.text, signal);
  const [rows, isCut] = [found.slice(0, MAX_ROWS), found.length > MAX_ROWS];
  const total =
    isCut || isCounted
      ? Number((await select(query.totalText, signal)).results.bindings[0][query.count].value)
      : new Set(rows.map((row) => row[query.thing].value)).size;
  if (!question.sure) await markDoubts(rows, question, doubts, query, signal);
  if (isCounted) wordGroups(rows, query.columns);
  const headings = Object.fromEntries(
    [
      ...(isCounted ? [] : [[query.thing, kind.noun]]),
      ...query.columns.map((column) => [column.name, heading(column)]),
      ...(isCounted ? [[query.count, kind.plural]] : []),
      ...(rows.some((row) => row[UNCERTAIN]?.value > 0) ? [[UNCERTAIN, "of these, uncertain"]] : []),
    ].map(([name, words]) => [name, capitalised(words)]),
  );
  const vars = Object.keys(headings).flatMap((name) =>
    rows.some((row) => row[`${name}Label`]) ? [name, `${name}Label`] : [name],
  );
  const shown = rows.length
    ? await resultViews(
        { head: { vars }, results: { bindings: rows } },
        { headings, cut: isCut && { rows: MAX_ROWS } },
      )
    : element("p", {}, "Nothing in this edition meets all the conditions. Change or remove one.");
  if (signal.aborted) return;
  const links = element(
    "p",
    {},
    element("strong", { role: "status" }, `${number(total)} ${total === 1 ? kind.noun : kind.plural}`),
    " · ",
    element(
      "a",
      { href: `${holder.dataset.editor}#query=${encodeURIComponent(query.text)}` },
      "Open as SPARQL",
    ),
    " · ",
    element("a", { href: location.href }, "Link to this question"),
  );
  const notice = `Only the first ${number(MAX_ROWS)} rows are shown and saved. Add a condition, or open the question as SPARQL.`;
  holder.replaceChildren(element("div", {}, links, isCut && problem(notice, "status"), shown));
}
