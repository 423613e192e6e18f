// Draws a question's pictures in the browser. web/pages/charts.py gives the setup.

import { html, load } from "./elements.js";

const DRAWERS = {
  heatmap: async () => (await import("./counts.js")).drawHeatmap,
  bars: async () => (await import("./counts.js")).drawBars,
  timeline: async () => (await import("./timeline.js")).drawTimeline,
  network: async () => (await import("./network.js")).drawNetwork,
  map: async () => (await import("./map.js")).drawMap,
  routes: async () => (await import("./map.js")).drawMap,
};

function problemOf(chart, table) {
  const lacking = Object.values(chart.variables).find((name) => !table.columns.includes(name));
  return (
    chart.problem ||
    (lacking && `the answer has no column ?${lacking}. Use one of: ${table.columns.join(", ")}.`)
  );
}

/**
 * `holder` is an empty element of the page. `setup` is what chart_setup() gives.
 * `table` is {columns: [name], rows: [{name: {text, language, iri, href}}]}.
 * A picture that cannot be drawn leaves a message in its place.
 */
export async function drawCharts(holder, setup, table) {
  if (!table.rows.length) return;
  for (const chart of setup.charts) {
    const problem = problemOf(chart, table);
    if (problem) {
      holder.append(html("p", { class: "problem" }, `A picture is left out. ${chart.place}: ${problem}`));
      continue;
    }
    const parts = Object.entries(chart.variables);
    const rows = table.rows.map((row) => Object.fromEntries(parts.map(([part, name]) => [part, row[name]])));
    try {
      const [draw] = await Promise.all([DRAWERS[chart.kind](), load("pictures.css")]);
      await draw(holder, rows, chart, setup);
    } catch (error) {
      console.error(error);
      holder.append(html("p", { class: "problem" }, `A picture could not be drawn. ${error.message}`));
    }
  }
}
