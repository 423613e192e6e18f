// What the views offer, as web/pages/builder.py wrote it into the page. A term is written as SPARQL has it.
export const model = JSON.parse(document.getElementById("model").textContent);
export const kinds = new Map(model.kinds);
export const steps = new Map(model.steps);
const words = new Map(Object.entries(model.words));
const LOCAL = /^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u;

export const isIri = (text) => /^[a-z][\w+.-]*:[^\p{Cc} <>"{}|^`\\]*$/iu.test(text);

export function isTerm(text) {
  const [, prefix, local] = /^([^:]*):(.*)$/.exec(text) ?? [];
  return /^<.*>$/.test(text)
    ? isIri(text.slice(1, -1))
    : Object.hasOwn(model.prefixes, prefix) && LOCAL.test(local);
}

export function termOf(iri) {
  const fits = ([, start]) => iri.startsWith(start) && LOCAL.test(iri.slice(start.length));
  const [prefix, start] = Object.entries(model.prefixes).find(fits) ?? [];
  return start ? `${prefix}:${iri.slice(start.length)}` : `<${iri}>`;
}

/** As `wording` in views/declared.py. */
const wordFor = (term) =>
  words.get(term) ??
  term
    .replace(/^.*[/#:](?=.)|>$/g, "")
    .replace(/^[A-Z]\d+i?_|~\w+$/g, "")
    .replace(/[_-]|(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase();

/** The noun that takes the ending stands before any "of", as in "places of birth". */
export const pluralOf = (noun) =>
  noun.replace(/^.*?(?= (?:of|in|for|or) |$)/, (head) =>
    /(ss|ch|sh|x)$/.test(head) ? `${head}es` : head.replace(/(?<=[^aeiou])y$/, "ie").replace(/s?$/, "s"),
  );

export const withArticle = (noun) => `${/^(?!us|uni|one)[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
export const capitalised = (text) => text.replace(/^./u, (letter) => letter.toUpperCase());

/** A kind of the views, a role such as rel:lyr, or any class. */
export function kindOf(name) {
  const other = model.roles.includes(name) ? { role: name } : { classes: [name] };
  const kind = kinds.get(name) ?? { noun: wordFor(name), unless: [], title: [], ...other };
  return { ...kind, plural: kind.plural || pluralOf(kind.noun) };
}

/** A step of the views or any property, with ^ before it if it is taken backwards. */
export function stepOf(name) {
  const own = name.replace(/^\^/, "");
  return { ...(steps.get(own) ?? { label: wordFor(own), hops: [own] }), isBackwards: own !== name };
}
