// Words as a test of SPARQL that finds them in any spelling that search would fold to theirs.
import { loadJson } from "../files.js";
import { fold, foldedWords, loadFolding } from "../folding.js";

const LAST_ALPHABET = 0x2000;
let ignored, spellings;

export async function loadSpellings() {
  const [tables] = await Promise.all([loadJson("static/folding.json"), loadFolding()]);
  // Marks and invisible signs cannot be read unless they are escaped.
  const escaped = (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  ignored = JSON.stringify(`${tables.marks}|${tables.silent}`).replace(
    /[\x80-\ud7ff\ue000-\uffff]/g,
    escaped,
  );
}

/** For each folded letter or pair of letters, the others that fold to it. Capitals are left to the flag "i". */
function readSpellings() {
  const found = new Map();
  for (let code = 0xc0; code < LAST_ALPHABET; code++) {
    const letter = String.fromCodePoint(code);
    if (!/[\p{Ll}\p{Lo}İ]/u.test(letter)) continue;
    const plain = fold(letter).normalize("NFC");
    if (plain && plain !== letter) found.set(plain, (found.get(plain) ?? "") + letter);
  }
  return found;
}

function pattern(word) {
  spellings ??= readSpellings();
  const letters = [...word.normalize("NFC")];
  const one = (letter) => (spellings.has(letter) ? `[${letter}${spellings.get(letter)}]` : letter);
  let written = "";
  while (letters.length) {
    // As "ss" for ß.
    const ligatures = letters.length > 1 && spellings.get(letters[0] + letters[1]);
    const taken = letters
      .splice(0, ligatures ? 2 : 1)
      .map(one)
      .join("");
    written += ligatures ? `(${taken}|[${ligatures}])` : taken;
  }
  return written;
}

/** Folded words have only letters and digits, so they are safe in a comment and in a pattern. */
export const containing = (variable, bare, words) => [
  `# Has ${foldedWords(words).join(", ")}, with or without accents and editors' signs.`,
  `BIND (REPLACE(STR(${variable}), ${ignored}, "") AS ${bare})`,
  ...foldedWords(words).map((word) => `FILTER REGEX(${bare}, "${pattern(word)}", "i")`),
];
