// Runs a query for a page: on the server, or on a static site in the browser.
import { loadJson, root } from "../files.js";
import { toldApartInFiles } from "./tables.js";

// Proxies refuse a long address.
const IRIS_AT_ONCE = 25;
export const isStatic = Boolean(document.getElementById("engine"));
let queue = Promise.resolve();

async function onServer(query, signal) {
  const headers = { accept: "application/sparql-results+json" };
  const answer = await fetch(`${root}sparql`, {
    method: "POST",
    headers,
    body: new URLSearchParams({ query }),
    signal,
  });
  if (!answer.ok) throw new Error(await answer.text());
  return answer.json();
}

/** One at a time, since the engine drops the graph to stop a query. */
function inBrowser(query, signal) {
  const running = queue.then(async () => {
    signal?.throwIfAborted();
    const { run } = await import("./engine.js");
    return JSON.parse((await run(query)).body);
  });
  queue = running.catch(() => {});
  return running;
}

/** Gives the result as SPARQL's JSON has it. */
export const select = isStatic ? inBrowser : onServer;

/** Gives an object with what tells each of some things from its namesakes. */
export async function toldApart(iris) {
  if (isStatic) return iris.length ? toldApartInFiles() : {};
  const [waiting, asked] = [[...new Set(iris)], []];
  while (waiting.length) {
    const some = waiting.splice(0, IRIS_AT_ONCE).map((iri) => ["iri", iri]);
    asked.push(loadJson(`ask/namesakes?${new URLSearchParams(some)}`));
  }
  return Object.assign({}, ...(await Promise.all(asked)));
}
