// A text as the index has it, as in teigraph/search/tokens.py: "har_hår" is the word "hår".
import { fold, isSilent } from "../folding.js";
import { has, tables } from "./tables.js";

export const isWildcard = (character) => character === "*" || character === "?";

function remembered(work) {
  const known = new Map();
  return (key) => known.get(key) ?? known.set(key, work(key)).get(key);
}

const roleOf = remembered((character) => {
  const isLetter = /[\p{L}\p{N}\p{M}]/u.test(character);
  if (has("ornaments", character) || (isSilent(character) && !isLetter)) return "s";
  if (isLetter) return has("unspaced", character) ? "u" : "w";
  return tables.stops.includes(character) ? "." : " ";
});

const tokenOf = remembered((word) => {
  const lower = Array.from(word, (one) => ("s.".includes(roleOf(one)) ? "" : one.toLowerCase()));
  const spelled = lower.join("").replaceAll("ς", "σ").normalize("NFC");
  const folded = Array.from(spelled, (one) => (isWildcard(one) ? one : fold(one))).join("");
  return folded === spelled ? `${folded}_` : folded && `${folded}_${spelled}`;
});

export function formsOf(token) {
  const [folded, spelled] = token.split("_");
  return { folded, spelled: spelled || folded };
}

/** Each is [start, end, token]. */
export function placedTokens(text, wildcards = false) {
  const characters = [...text];
  const offsets = [0];
  for (const one of characters) offsets.push(offsets.at(-1) + one.length);
  const roles = characters.map((one) => (wildcards && isWildcard(one) ? "w" : roleOf(one))).join("");
  return [...roles.matchAll(tables.patterns.word)]
    .map((word) => [offsets[word.index], offsets[word.index + word[0].length]])
    .map(([start, end]) => [start, end, tokenOf(text.slice(start, end))])
    .filter(([, , token]) => token);
}

/** "Dil-keş" is also found as "dilkes". */
export function compounds(text, tokens) {
  const found = [];
  let first = 0;
  for (const [at, [, end]] of tokens.entries()) {
    if (at + 1 < tokens.length && text.slice(end, tokens[at + 1][0]) === "-") continue;
    const [start] = tokens[first];
    if (at > first) found.push([start, end, tokenOf(text.slice(start, end).replaceAll("-", ""))]);
    first = at + 1;
  }
  return found;
}
