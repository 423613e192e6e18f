// Spellings reduced to what they have in common, by the tables and steps of teigraph/folding.py.
import { loadJson } from "./files.js";

let silent, marks, plain, cased;

export async function loadFolding() {
  const tables = await loadJson("static/folding.json");
  [silent, marks] = [tables.silent, tables.marks].map((pattern) => new RegExp(pattern, "gu"));
  ({ plain, cased } = tables);
}

const eachLetter = (text, change) => Array.from(text, change).join("");

export function foldedWords(text) {
  const lower = eachLetter(text.replace(silent, "").normalize("NFKD"), (c) => cased[c] ?? c.toLowerCase());
  const bare = lower.normalize("NFKD").replace(marks, "").replace(silent, "");
  return eachLetter(bare, (c) => plain[c] ?? c).match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
}

export const isSilent = (character) => character.search(silent) >= 0;

export const fold = (text) => foldedWords(text).join("");
