// A question, and the link that holds it. Nothing from a link reaches a query unless it has the form given here.
//
// question   {kind, where: [condition], show: [column], by: [column], sure}
// move       {step, kind, plain}. `kind` is that of the things reached; `plain` values are literals.
// condition  a move, with one of `is` (IRIs), `text`, `years`, `words` and `where`, and with `none` or `least`.
//            With `together`, `least` counts over all that the condition around it reaches.
// column     {moves: [move], unit}
import { foldedWords } from "../folding.js";
import { readYears } from "../search/years.js";
import { isIri, isTerm, kinds, steps } from "./model.js";

export const UNITS = ["year", "decade", "century"];
export const MAX_DEPTH = 6;
const MAX_ITEMS = 50;

const isText = (value) => typeof value === "string" && value.isWellFormed();
const isFlag = (value) => value === true;
const isKind = (name) => isText(name) && (kinds.has(name) || isTerm(name));
const listOf = (isItem) => (list) => Array.isArray(list) && list.length <= MAX_ITEMS && list.every(isItem);
const someOf = (isItem) => (list) => listOf(isItem)(list) && list.length > 0;
const shaped = (needed, checks) => (value) =>
  value?.[needed] !== undefined &&
  Object.entries(value).every(([key, part]) => Object.hasOwn(checks, key) && checks[key](part));

const MOVE = {
  step: (name) => isText(name) && [name.replace(/^\^/, "")].some((own) => steps.has(own) || isTerm(own)),
  kind: isKind,
  plain: isFlag,
};
const isColumn = shaped("moves", {
  moves: someOf(shaped("step", MOVE)),
  unit: (unit) => UNITS.includes(unit),
});
const isCondition = (depth) => (condition) =>
  depth < MAX_DEPTH &&
  shaped("step", {
    ...MOVE,
    is: someOf((iri) => isText(iri) && isIri(iri)),
    text: someOf(isText),
    years: (years) => isText(years) && readYears(years),
    words: (words) => isText(words) && foldedWords(words).length > 0,
    where: listOf((one) => isCondition(depth + 1)(one) && !(one.together && condition.none)),
    none: isFlag,
    least: (least) => Number.isSafeInteger(least) && least > 0 && !condition.none,
    together: (flag) => isFlag(flag) && depth > 0 && condition.least,
  })(condition) &&
  ["is", "text", "years", "words", "where"].filter((key) => key in condition).length < 2;
const isQuestion = shaped("kind", {
  kind: isKind,
  where: listOf(isCondition(0)),
  show: listOf(isColumn),
  by: listOf(isColumn),
  sure: isFlag,
});

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** null if the address has no question. */
export function questionIn(search) {
  const text = new URLSearchParams(search).get("q");
  if (!text) return null;
  const question = parsed(text);
  if (!isQuestion(question))
    throw new Error(
      "This link is incomplete, or asks for something that the edition lacks. Start anew below.",
    );
  return { where: [], show: [], by: [], ...question };
}

export function linkTo(question) {
  const unlessEmpty = (_, value) =>
    value === false || (Array.isArray(value) && !value.length) ? undefined : value;
  return question
    ? `?${new URLSearchParams({ q: JSON.stringify(question, unlessEmpty) })}`
    : location.pathname;
}

export const hasTest = (condition) => ["is", "text", "years", "words"].some((key) => key in condition);

export const irisIn = (node) => [...(node.is ?? []), ...(node.where ?? []).flatMap(irisIn)];
