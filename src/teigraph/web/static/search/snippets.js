// The stretch of a text in which a search's words stand, as in teigraph/web/pages/snippets.py.
import { fitting } from "./query.js";
import { tables } from "./tables.js";
import { compounds, placedTokens } from "./tokens.js";

/** Each is {start, end, clause}. In order, and of two that start together the longer one first. */
export function matchesIn(text, query) {
  const tokens = query.wanted.length ? placedTokens(text) : [];
  const alone = [...tokens, ...compounds(text, tokens)];
  const found = query.wanted.flatMap((phrases, clause) =>
    phrases.flatMap((phrase) => {
      const [tests, placed] = [phrase.map(fitting), phrase.length > 1 ? tokens : alone];
      return [...placed.keys()]
        .filter((at) => tests.every((fits, step) => placed[at + step] && fits(placed[at + step][2])))
        .map((at) => ({ start: placed[at][0], end: placed[at + tests.length - 1][1], clause }));
    }),
  );
  return found.sort((a, b) => a.start - b.start || b.end - a.end || a.clause - b.clause);
}

export const clausesOf = (matches) => new Set(matches.map((match) => match.clause));

/** The first of the items with the highest worth, if any has some. */
export function best(items, worth) {
  const worths = items.map(worth);
  return items[worths.indexOf(worths.reduce((a, b) => Math.max(a, b), 1))];
}

/** Pieces of the form [text, isMarked]. A long text is cut between words, and an ellipsis says so. */
export function snippet(text, matches) {
  const { length, lead, maxMatches } = tables.snippet;
  let [start, end] = [0, text.length];
  if (end > length) {
    const near = (first, index) =>
      matches.slice(index, index + maxMatches).filter((match) => match.start < first.start + length - lead);
    const centre = best(matches, (match, index) => clausesOf(near(match, index)).size)?.start ?? 0;
    start = Math.max(0, Math.min(centre - lead, end - length));
    const gap = text.indexOf(" ", start);
    if (start && gap >= 0 && gap < centre) start = gap + 1;
    if (start + length < end) {
      const space = text.lastIndexOf(" ", start + length - 1);
      end = space > centre ? space : start + length;
    }
  }
  const pieces = [[start ? "… " : ""]];
  let done = start;
  for (const match of matches) {
    if (match.start < done || match.start >= end) continue;
    pieces.push([text.slice(done, match.start)]);
    done = Math.min(match.end, end);
    pieces.push([text.slice(match.start, done), true]);
  }
  return [...pieces, [text.slice(done, end)], [end < text.length ? " …" : ""]];
}
