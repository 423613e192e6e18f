// A question in words. Each clause is in the singular, so that the label of a step can stand as it is.
import { labelOf, readYears } from "../search/years.js";
import { kindOf, pluralOf, stepOf, withArticle } from "./model.js";

const VERB =
  /^(is|has|was|mentions|follows|references|requires|replaces|incorporates|embodies|exemplifies|performed|commemorates)\b|^\w+[^isu]s (.* )?(to|with|within|at|in)$/;
const PARTICIPLE = / (of|in|at|by|from|to|on|with|as|for)$/;

/** "mentions" and "is sent from" are verbs. A noun, such as "sender", gives "". */
const verbOf = (label) => (VERB.test(label) ? label : PARTICIPLE.test(label) ? `is ${label}` : "");

const listed = (parts, last) =>
  parts.length > 1 ? `${parts.slice(0, -1).join(", ")} ${last} ${parts.at(-1)}` : (parts[0] ?? "");

/** What one of the things that a move reaches is called. */
export function nounOf({ step, kind }) {
  if (kind) return kindOf(kind).noun;
  const { label, isBackwards } = stepOf(step);
  return isBackwards || verbOf(label) ? "thing" : label;
}

/** As a list of choices has it. */
export function moveName(move) {
  const { label, isBackwards } = stepOf(move.step);
  const [verb, other] = [verbOf(label), withArticle(nounOf(move))];
  return !isBackwards ? label : verb ? `${other} ${verb} it` : `is ${label} of ${other}`;
}

export const columnName = ({ moves }) => moves.map(moveName).join(" › ");
export const heading = (column) =>
  column.unit ? `${column.unit} of ${columnName(column)}` : columnName(column);

function yearsInWords(text) {
  const label = labelOf(readYears(text));
  return `in ${label.replace(/^until (.*)/, "$1 or earlier").replace(/^from (.*)/, "$1 or later")}`;
}

/** `names` has what each IRI is called. Without `isWhole`, the conditions within this one are left out. */
export function clause(condition, names, isWhole = true) {
  const { is, text, years, words, none, least, together, where = [] } = condition;
  const { label, isBackwards } = stepOf(condition.step);
  const [verb, noun] = [verbOf(label), nounOf(condition)];
  const values = listed(
    is?.map((iri) => names.get(iri) ?? iri) ?? text?.map((one) => `“${one}”`) ?? [],
    "or",
  );
  if (!isBackwards && !verb && !least) {
    if (values) return `whose ${label} is ${none ? "not " : ""}${values}`;
    if (years) return `whose ${label} is ${none ? "not " : ""}${yearsInWords(years)}`;
    if (words) return `whose ${label} ${none ? "does not contain" : "contains"} “${words}”`;
  }
  const plural = condition.kind ? kindOf(condition.kind).plural : pluralOf(noun);
  const amount =
    least > 1 ? `at least ${least} different ${plural}` : none ? `no ${noun}` : withArticle(noun);
  const inner =
    isWhole &&
    listed(
      where.map((one) => clause(one, names)),
      "and",
    );
  const detail = [
    values && `that is ${values}`,
    years && yearsInWords(years),
    words && `with “${words}”`,
    inner && `(${least > 1 ? "each one " : ""}${inner})`,
    together && "in all",
  ];
  const object = values && !none && !least ? values : [amount, ...detail].filter(Boolean).join(" ");
  if (isBackwards) return verb ? `that ${object} ${verb}` : `that is ${label} of ${object}`;
  return `${together ? (verb ? `that ${verb}` : "with") : `that ${verb || "has"}`} ${object}`;
}

export function sentence({ kind, where, show, by, sure }, names) {
  const things = [
    `every ${kindOf(kind).noun}`,
    listed(
      where.map((one) => clause(one, names)),
      "and",
    ),
  ]
    .join(" ")
    .trim();
  const rest = [
    sure && "leaving out what is uncertain",
    by.length > 0 && `by ${listed(by.map(heading), "and")}`,
    !by.length && show.length > 0 && `and show: ${show.map(heading).join(", ")}`,
  ];
  return `${[`${by.length ? "Count" : "Find"} ${things}`, ...rest].filter(Boolean).join(", ")}.`.replace(
    /\.\.$/,
    ".",
  );
}
