// Holds the graph in Oxigraph's WebAssembly build, and answers one query at a time.
import { loadFile, loadJson, root } from "../files.js";
import start, { namedNode, Store } from "../oxigraph/web.js";

// Strings, IRIs, comments, variables and prefixed names, none of which is a keyword.
const NO_KEYWORD =
  /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|<[^<>"{}|^`\s]*>|#.*|[?$]\w+|[\w-]*:[\w.%-]*/g;
let graph, store;
const filled = new Set();

/** A dump is many gzip streams in a row, each of whole lines. */
async function* partsOf(dump) {
  const file = await (await loadFile(root + dump.file)).blob();
  let start = 0;
  for (const size of dump.members) {
    const unpacked = file
      .slice(start, start + size)
      .stream()
      .pipeThrough(new DecompressionStream("gzip"));
    start += size;
    yield [new Uint8Array(await new Response(unpacked).arrayBuffer()), size];
  }
}

/** Loads each corpus into its own graph, or all into the default graph, which then has each statement once. */
async function fill(target) {
  if (filled.has(target)) return;
  const total = graph.dumps.flatMap((dump) => dump.members).reduce((sum, size) => sum + size, 0);
  let [done, told] = [0, -1];
  for (const dump of graph.dumps) {
    const into = target === "named" ? { to_graph_name: namedNode(dump.graph) } : {};
    for await (const [lines, size] of partsOf(dump)) {
      store.load(lines, { format: "application/n-triples", lenient: true, no_transaction: true, ...into });
      done += size;
      const tenths = Math.floor((10 * done) / total);
      if (tenths > told) postMessage({ status: `Loading the graph: ${10 * tenths}%` });
      told = tenths;
    }
  }
  filled.add(target);
}

function syntaxMessage(query, reported) {
  const [, line, column, expected] = /^error at (\d+):(\d+): (.*)/s.exec(reported) ?? [];
  if (!line) return reported;
  // The parser lists every class of characters that could follow. The words and marks are what helps.
  const cause = expected
    .replace(/\s+/g, " ")
    .replace(/,? ?\[(?:'[^']*'|[^\]])*\]/g, "")
    .slice(0, 240);
  const shown = (query.split("\n")[line - 2] ?? "").slice(Math.max(0, column - 80), Number(column) + 40);
  const advice = "Check the prefixes, brackets, dots and keywords up to there.";
  return `Syntax error at line ${line - 1}, column ${column}: ${cause}. ${advice}\n  ${shown}\n  ${" ".repeat(Math.min(column - 1, 80))}^`;
}

async function answer(query) {
  const keywords = new Set(
    query
      .replace(NO_KEYWORD, " ")
      .toLowerCase()
      .match(/[a-z]+/g),
  );
  const form = [...keywords].find((word) => ["select", "ask", "construct", "describe"].includes(word));
  if (["insert", "delete", "load", "clear", "drop"].some((word) => keywords.has(word))) {
    throw new Error("The graph is read-only, so updates are refused.");
  }
  if (keywords.has("service")) throw new Error("SERVICE is refused, since this site asks no other host.");
  if (!store) {
    postMessage({ status: "Downloading …" });
    [graph] = await Promise.all([loadJson("static/queries/graph.json"), start()]);
    store = new Store();
  }
  // The prefixes take a line of their own, which a message must not count.
  const text = `${Object.entries(graph.prefixes)
    .map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>`)
    .join(" ")}\n${query}`;
  const type =
    form === "construct" || form === "describe" ? "application/n-triples" : "application/sparql-results+json";
  const options = { base_iri: graph.base, results_format: type };
  try {
    new Store().query(text, options); // A slip of the pen should not wait for the graph.
  } catch (error) {
    throw new Error(syntaxMessage(query, String(error.message ?? error)));
  }
  const isSole = graph.dumps.length === 1;
  if (isSole || keywords.has("graph") || keywords.has("from")) await fill("named");
  if (!keywords.has("from")) {
    if (isSole) options.default_graph = namedNode(graph.dumps[0].graph);
    else await fill("default");
  }
  postMessage({ status: "Running the query …" });
  return { type, body: store.query(text, options) };
}

self.onmessage = ({ data: query }) =>
  answer(query).then(
    (result) => postMessage({ result }),
    (error) => {
      const isFatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
      const tooLarge =
        "The browser ran out of memory. Ask for fewer rows, or download the data and use another SPARQL store.";
      postMessage({ error: isFatal ? tooLarge : String(error.message ?? error), isFatal });
    },
  );
