// Puts a form's values into a question's query, as Question.bound in teigraph/querying/library.py does.
import { loadJson } from "../files.js";
import { fold, foldedWords, loadFolding } from "../folding.js";

function literal({ name, kind, datatype, pattern, example, default: preset }, argument) {
  const [, sign, year] = (kind === "date" && /^(-?)(\d{1,4})$/.exec(argument)) || [];
  // A default on the last day of a year marks the end of a period.
  if (year) argument = `${sign}${year.padStart(4, "0")}-${preset.endsWith("-12-31") ? "12-31" : "01-01"}`;
  if (!new RegExp(`^(?:${pattern})$`).test(argument)) {
    throw new Error(`${name}: '${argument}' is no ${kind}. Write it like ${example}.`);
  }
  // Every escape of JSON's is one of SPARQL's too.
  return JSON.stringify(argument) + (datatype && `^^${datatype}`);
}

async function things({ name, choices }, argument) {
  if (/^<?(https?|urn):/.test(argument)) {
    const iri = argument.replace(/^<+|>+$/g, "");
    if (/[\p{Cc} <>"{}|^`\\]/u.test(iri))
      throw new Error(`${name}: '${argument}' is no IRI. Give an IRI or a name.`);
    return [iri];
  }
  const [known] = await Promise.all([loadJson(choices), loadFolding()]);
  const key = fold(argument);
  let found = known.filter(([, , label]) => label === key);
  if (!found.length) found = known.filter(([, , , names]) => names.includes(key));
  if (found.length) return found.map(([iri]) => iri);
  const wanted = foldedWords(argument);
  const near = [...new Set(known.map(([, label]) => label))].filter((label) =>
    foldedWords(label).some((word) => wanted.includes(word)),
  );
  const advice = near.length
    ? `Did you mean: ${near.sort().slice(0, 8).join("; ")}?`
    : "Choose a name from the field's list.";
  throw new Error(`${name}: nothing of that kind is named '${argument}'. ${advice}`);
}

/** Gives a function that joins the pieces of a query, with the values in the parameters' clauses. */
export async function binding(parameters, fields) {
  const clauses = new Map();
  for (const parameter of parameters) {
    const argument = (fields.get(parameter.name) ?? "").trim();
    if (argument) {
      const terms = parameter.choices
        ? (await things(parameter, argument)).map((iri) => `<${iri}>`)
        : [literal(parameter, argument)];
      clauses.set(parameter.name, `VALUES ?${parameter.name} { ${terms.join(" ")} }`);
    } else if (!parameter.default) {
      clauses.set(parameter.name, "");
    }
  }
  return (pieces) => pieces.map(([name, text]) => clauses.get(name) ?? text).join("");
}
