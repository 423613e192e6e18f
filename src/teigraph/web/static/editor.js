// Sets up YASGUI so that it talks to this server alone.

const setup = JSON.parse(document.getElementById("setup").textContent);
const holder = document.getElementById("editor");
const root = new URL(holder.dataset.root, location.href).href;
const endpoint = `${root}sparql`;
const { Yasqe, Yasr } = Yasgui;

// The stock completers ask services on the web.
const lists = {
  prefixes: Object.entries(setup.prefixes).map(([prefix, iri]) => `${prefix}: <${iri}>`),
  property: setup.properties,
  class: setup.classes,
};
Yasqe.defaults.autocompleters = [];
for (const [name, list] of Object.entries(lists)) {
  Yasqe.forkAutocompleter(name, {
    name: `our-${name}`,
    bulk: true,
    autoShow: true,
    persistenceId: null,
    get: () => list,
  });
}
Yasqe.defaults.autocompleters = ["variables", ...Object.keys(lists).map((name) => `our-${name}`)];
Yasqe.defaults.screenReaderLabel = "SPARQL query";
Yasqe.defaults.value = setup.opening;
Yasr.defaults.prefixes = () => setup.prefixes;

// YASGUI's reading of JSON results fails on ASK, and takes {{braces}} in a literal for a template.
const draw = Yasr.prototype.draw;
Yasr.prototype.draw = function () {
  const results = this.results;
  if (results?.getContentType()?.includes("sparql-results+json") && !results.hasError()) {
    const data = results.getData();
    Object.assign(results, { json: typeof data === "string" ? JSON.parse(data) : data, type: "json" });
  }
  dispatchEvent(new CustomEvent("answered", { detail: results?.json }));
  return draw.call(this);
};

// Its table sorts and filters a value by reading it as HTML.
const Table = Yasr.plugins.table;
const getColumns = Table.prototype.getColumns;
Table.prototype.getColumns = function () {
  const asText = (term) => (term?.value ? { ...term, value: term.value.replaceAll("<", "‹") } : term);
  return getColumns.call(this).map((column) => ({
    ...column,
    render: (term, use, ...rest) =>
      column.render(use === "sort" || use === "filter" || !use ? asText(term) : term, use, ...rest),
  }));
};

// A shared link may name another endpoint. Only its query is taken.
const shared = new URLSearchParams(location.hash.slice(1));
const yasgui = new Yasgui(holder, {
  requestConfig: { endpoint, method: "POST" },
  copyEndpointOnNewTab: false,
  populateFromUrl: false,
  autofocus: false,
  persistenceId: `teigraph ${endpoint}`,
  endpointCatalogueOptions: { getData: () => [] },
});

function openTab(name, query) {
  yasgui
    .addTab(true, { ...Yasgui.Tab.getDefaults(yasgui), name }, { avoidDuplicateTabs: false })
    .setQuery(query);
}

if (shared.has("query")) {
  openTab(shared.get("tabTitle") || "Query", shared.get("query"));
  history.replaceState(null, "", location.pathname);
}

document.getElementById("example").addEventListener("change", ({ target }) => {
  const example = setup.examples[target.value];
  if (example) openTab(example.title, example.query);
});

// Some of YASGUI's controls lack what screen readers and keyboards need.
function labelControls() {
  for (const select of holder.querySelectorAll(".tableSizer:not([aria-label])"))
    select.ariaLabel = "Page size";
  for (const area of holder.querySelectorAll(".CodeMirror-scroll")) area.tabIndex = 0;
  holder.querySelector(".addTab").role = "tab";
}
labelControls();
new MutationObserver(labelControls).observe(holder, { childList: true, subtree: true });

// An IRI in a result leads to its page here, wherever the base points.
holder.addEventListener("click", (event) => {
  const link = event.target.closest("a.iri");
  const lookup = new URL(holder.dataset.lookup, location.href).href;
  if (link && !link.href.startsWith(`${lookup}?`))
    link.href = `${lookup}?iri=${encodeURIComponent(link.getAttribute("href"))}`;
});
