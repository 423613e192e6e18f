// The stretch of a text in which a search's words stand, as in teigraph/web/pages/snippets.py.
import { fold, foldedWords } from "../folding.js";

const [LENGTH, LEAD, MAX_MATCHES] = [240, 80, 200];

/** As in the index, a word matches the start of a word, and a single letter only itself. */
export const isMatch = (key, word) => ([...word].length > 1 ? key.startsWith(word) : key === word);

function matchesIn(text, words) {
  const found = [];
  for (const token of words.length ? text.matchAll(/[^\s.,;:!?"“”„«»()—–/]+/gu) : []) {
    const keys = [...foldedWords(token[0]), fold(token[0])];
    const met = words.filter((word) => keys.some((key) => isMatch(key, word)));
    if (met.length) found.push({ start: token.index, end: token.index + token[0].length, met });
  }
  return found;
}

const differentWords = (matches) => new Set(matches.flatMap((match) => match.met)).size;

/** The index of the first of the items with the highest worth. */
function best(items, worth) {
  const worths = items.map(worth);
  return worths.indexOf(worths.reduce((a, b) => Math.max(a, b), 0));
}

export const bestText = (texts, words) => best(texts, ([text]) => differentWords(matchesIn(text, words)));

/** Pieces of the form [text, isMarked]. A long text is cut between words, and an ellipsis says so. */
export function snippet(text, words) {
  const matches = matchesIn(text, words);
  let [start, end] = [0, text.length];
  if (end > LENGTH) {
    const near = (first, index) =>
      matches.slice(index, index + MAX_MATCHES).filter((match) => match.start < first.start + LENGTH - LEAD);
    const centre = matches[best(matches, (match, index) => differentWords(near(match, index)))]?.start ?? 0;
    start = Math.max(0, Math.min(centre - LEAD, end - LENGTH));
    const gap = text.indexOf(" ", start);
    if (start && gap >= 0 && gap < centre) start = gap + 1;
    if (start + LENGTH < end) {
      const space = text.lastIndexOf(" ", start + LENGTH - 1);
      end = space > centre ? space : start + LENGTH;
    }
  }
  const pieces = [[start ? "… " : ""]];
  let done = start;
  for (const match of matches.filter((match) => start <= match.start && match.start < end)) {
    pieces.push([text.slice(done, match.start)]);
    done = Math.min(match.end, end);
    pieces.push([text.slice(match.start, done), true]);
  }
  return [...pieces, [text.slice(done, end)], [end < text.length ? " …" : ""]];
}
