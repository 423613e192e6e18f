// Reads what is typed into the search box, as teigraph/search/query.py does.
// A word is {folded, spelled, exact, opens}, a phrase is a list of words, and a clause a list of alternative phrases.
import { has, tables } from "./tables.js";
import { formsOf, placedTokens } from "./tokens.js";

export const isWild = (word) => /[*?]/.test(word.folded);
const hasLetters = (word) => /[^*?]/.test(word.folded);
const isOnlyWildcards = (word) => word.folded !== "" && !hasLetters(word);
const isUnspaced = (word) => !word.folded || has("unspaced", word.spelled);

/** That of every token which fits. */
export const startOf = (word) => word.folded.split(/[*?]/)[0] + (word.opens || isWild(word) ? "" : "_");

/** A test for tokens. */
export function fitting(word) {
  const pattern = (form) =>
    new RegExp(`^${form.replaceAll("?", ".").replace(/\*+/g, ".*")}${word.opens ? "" : "$"}`, "u");
  const [start, folded, spelled] = [startOf(word), pattern(word.folded), pattern(word.spelled)];
  return (token) => {
    if (!token.startsWith(start)) return false;
    const forms = formsOf(token);
    return (!word.exact && folded.test(forms.folded)) || spelled.test(forms.spelled);
  };
}

const trimmed = (words) =>
  words.slice(Math.max(0, words.findIndex(hasLetters)), words.findLastIndex(hasLetters) + 1);

function runsOf(words) {
  const runs = [];
  for (const [at, word] of words.entries()) {
    if (!isUnspaced(word)) runs.push([{ ...word, opens: [...word.folded].length > 1 && !isWild(word) }]);
    else if (at && isUnspaced(words[at - 1])) runs.at(-1).push(word);
    else runs.push([word]);
  }
  return runs.map(trimmed).filter((run) => run.length);
}

function withArticles(run) {
  const [word] = run;
  const articles = has("arabic", word.folded) ? tables.articles : [];
  return [
    run,
    ...articles.map((one) => [{ ...word, folded: one + word.folded, spelled: one + word.spelled }]),
  ];
}

function clauseOf(term) {
  const runs = term.isWhole ? [] : runsOf(term.words);
  if (runs.length === 1) return withArticles(runs[0]);
  if (term.words.some(isOnlyWildcards)) throw new Error(tables.messages.loneWildcard);
  return [term.words];
}

function termsOf(text) {
  const found = [...text.matchAll(tables.patterns.term)];
  const isAnd = ([typed], at) => typed === "AND" && at > 0 && at < found.length - 1;
  const terms = found
    .filter((...match) => !isAnd(...match))
    .map(([, minus, exact, quoted = "", bare = ""]) => {
      const typed = (quoted || bare).replace(tables.patterns.questionMark, " ").normalize("NFC");
      const words = placedTokens(typed, true).map(([, , token]) => ({
        ...formsOf(token),
        exact: Boolean(exact) && token !== "_",
        opens: false,
      }));
      const isOr = minus + exact + bare === "OR";
      return { words: trimmed(words), isExcluded: Boolean(minus), isWhole: Boolean(exact || quoted), isOr };
    });
  return terms.filter((term) => term.words.length);
}

export function parseQuery(text) {
  const terms = termsOf(text);
  const [choices, unwanted] = [[], []];
  let joins = false;
  for (const [at, term] of terms.entries()) {
    if (term.isExcluded) unwanted.push(...clauseOf(term));
    else if (joins) {
      choices.at(-1).push(term);
      joins = false;
    } else if (term.isOr && [terms[at - 1], terms[at + 1]].every((one) => one && !one.isExcluded))
      joins = true;
    else choices.push([term]);
  }
  const wanted = choices.flatMap((choice) =>
    choice.length === 1 && !choice[0].isWhole
      ? runsOf(choice[0].words).map(withArticles)
      : [choice.flatMap(clauseOf)],
  );
  return {
    wanted: [...new Map(wanted.map((clause) => [JSON.stringify(clause), clause])).values()],
    unwanted,
    isPlain: choices.length === terms.length && !terms.some((term) => term.isWhole),
    isVoid: !terms.length && /[^*]/.test(text.trim()),
  };
}
