// The keys of references, as teigraph/search/citations.py makes them.
const ROMAN = /^c{0,3}(xc|xl|l?x{0,3})(ix|iv|v?i{0,4})$/;
const LETTERS = { i: 1, v: 5, x: 10, l: 50, c: 100 };

function plain(step) {
  if (!ROMAN.test(step)) return step.replace(/^0+(?=.)/, "");
  const values = [...step].map((letter) => LETTERS[letter]);
  return values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
}

export const keyOf = (words) =>
  words
    .flatMap((word) => word.match(/[0-9]+|[^0-9]+/g))
    .map(plain)
    .join(".");

/** Each way to take a query as [words of a title, key of a reference], the longest reference first. */
export const readings = (words) =>
  words
    .map((_, length) => [words.slice(0, length), keyOf(words.slice(length))])
    .filter(([, key]) => /[0-9]/.test(words.length > 1 ? key : words[0]));
