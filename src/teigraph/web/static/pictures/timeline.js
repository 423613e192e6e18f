// A timeline, as web/pictures/timelines.py and templates/pictures.html draw it. A test compares the two.

import { axisOver, dayName, daysOf, floored, stepName, YEAR, yearName } from "./axis.js";
import { caption, counted, entry, figures, html, isSet, keyOf, percent, show, svg } from "./elements.js";

const MAX_LANES = 60,
  MAX_MARKS = 30,
  NARROWEST = 0.008;
const NOTHING = { text: "", language: "", iri: "" };
const HEDGED = /\?|(^|[ ([])(ca?\.|ca |circa|about |around |approx|um |vers )/i;
const PREFIXES = new Map([
  ["birth", "b. "],
  ["death", "d. "],
  ["floruit", "fl. "],
]);
const FORMS = {
  day: "Known to the day",
  year: "Known to within a year",
  range: "At some time in this range",
  period: "Active or lasting in this period",
  after: "From then on, with no known end",
  before: "By then, with no known start",
  open: "With an open end, counted at the known one",
  doubted: "Doubted, conjectured or approximate",
  life: "Between birth and death",
};

const distinct = (values) => [...new Set(values)];
const range = (start, end, step) =>
  Array.from({ length: Math.max(0, Math.ceil((end - start) / step)) }, (_, n) => start + n * step);
const isOpen = (date) => date.form === "before" || date.form === "after";

function dateOf(row) {
  const role = row.role?.text ?? "",
    [first, last] = daysOf(row.start.text, row.end.text);
  const known = [first, last].filter((day) => day !== null);
  if (!known.length) return null;
  let form = role === "floruit" || role === "period" ? "period" : first === last ? "day" : "range";
  if (known.length === 1) form = first === null ? "before" : "after";
  const years = distinct([first, last].map((day) => (day === null ? "…" : yearName(day)))).join("–");
  const wording = row.wording?.text || (form === "day" && known[0] > 0 ? row.start.text.slice(0, 10) : years);
  return {
    lane: keyOf(row.name),
    name: row.name,
    first: Math.min(...known),
    last: Math.max(...known),
    form,
    role,
    doubted: isSet(row.doubt) || HEDGED.test(wording),
    wording: (PREFIXES.get(role) ?? "") + wording,
  };
}

function extent(dates, isCrowded) {
  const [firsts, lasts] = ["first", "last"].map((end) =>
    dates.map((date) => date[end]).sort((a, b) => a - b),
  );
  const spare = Math.floor(dates.length / 25),
    reach = Math.floor((lasts.at(-1 - spare) - firsts[spare]) / 2);
  const low = firsts.find((day) => day >= firsts[spare] - reach),
    high = lasts.findLast((day) => day <= lasts.at(-1 - spare) + reach);
  return isCrowded && 2 * (high - low) < lasts.at(-1) - firsts[0] ? [low, high] : [firsts[0], lasts.at(-1)];
}

function withRivals(dates) {
  for (const role of ["birth", "death"]) {
    const own = dates.filter((date) => date.role === role && !isOpen(date));
    if (Math.max(...own.map((date) => date.first)) > Math.min(...own.map((date) => date.last))) {
      dates = dates.map((date) => (date.role === role ? { ...date, doubted: true } : date));
    }
  }
  return dates;
}

function shape(form, x, width) {
  if (form === "day" || form === "year") return svg("circle", { cx: x, cy: 10, r: 4 });
  if (form === "after")
    return svg("svg", { x }, svg("path", { d: "M0 4v12M0 10h4m3 0h4m3 0h6m-4-4l4 4-4 4" }));
  if (form === "before")
    return svg("svg", { x }, svg("path", { d: "M0 4v12M0 10h-4m-3 0h-4m-3 0h-6m4-4l-4 4 4 4" }));
  return svg("rect", { x, y: 5, width, height: 10 });
}

const lifeLine = (x1, x2) => svg("line", { class: "life", x1, x2, y1: 10, y2: 10 });

function symbol(form) {
  if (form.startsWith("layer")) return svg("rect", { class: form, x: 7, y: 3, width: 12, height: 14 });
  if (form === "life") return lifeLine(2, 24);
  if (form === "doubted")
    return svg("g", { class: "mark day doubted" }, shape("day", 8), svg("text", { x: 14, y: 14 }, "?"));
  return svg("g", { class: `mark ${form}` }, shape(form, { day: 13, year: 13, before: 23 }[form] ?? 3, 20));
}

function mark(date, axis) {
  const left = axis.share(date.first),
    right = axis.share(date.last + 1),
    middle = (left + right) / 2;
  const width = date.form === "range" || date.form === "period" ? Math.max(NARROWEST, right - left) : 0;
  return svg(
    "g",
    { class: `mark ${date.form}${date.doubted ? " doubted" : ""}` },
    svg("title", {}, date.wording),
    shape(date.form, percent(middle - width / 2), percent(width)),
    date.doubted &&
      svg("text", { x: percent(middle + width / 2), dx: date.form === "after" ? 23 : 6, y: 14 }, "?"),
  );
}

function markedLane(given, axis, used) {
  const dates = withRivals(given);
  const born = Math.max(...dates.filter((date) => date.role === "birth").map((date) => date.last));
  const died = Math.min(...dates.filter((date) => date.role === "death").map((date) => date.first));
  const isLife = Number.isFinite(born) && Number.isFinite(died) && born < died;
  for (const date of dates)
    used
      .add(date.form)
      .add(date.doubted && "doubted")
      .add(isLife && "life");
  const wordings = distinct(dates.map((date) => date.wording));
  const marks = [...dates]
    .sort((a, b) => a.first - a.last - (b.first - b.last))
    .map((date) => mark(date, axis));
  return [
    wordings.length <= 3 ? wordings.join("; ") : `${dates.length} dates`,
    [isLife && lifeLine(percent(axis.share(born)), percent(axis.share(died))), ...marks],
  ];
}

function amountsOf(dates, axis) {
  const periods = range(axis.start, axis.end, axis.period).map(() =>
    Object.fromEntries(Object.keys(FORMS).map((form) => [form, 0])),
  );
  for (const date of dates) {
    const form = date.doubted ? "doubted" : isOpen(date) ? "open" : date.form;
    const first = Math.max(axis.start, floored(date.first, axis.period));
    for (const start of range(first, Math.min(axis.end, date.last + 1), axis.period)) {
      const days = Math.min(start + axis.period, date.last + 1) - Math.max(start, date.first);
      periods[(start - axis.start) / axis.period][form] += days / (date.last + 1 - date.first);
    }
  }
  return periods;
}

function amountName(number) {
  const tenths = number < 10 ? Math.floor(number * 10 + 0.5) : 10 * Math.floor(number + 0.5);
  return tenths ? figures(tenths / 10) : "under 0.1";
}

function countedLane(dates, axis, used) {
  const periods = amountsOf(dates, axis),
    width = percent(axis.period / (axis.end - axis.start));
  const top = Math.max(
    ...periods.map((amounts) => Object.values(amounts).reduce((sum, amount) => sum + amount)),
  );
  const columns = periods.map((amounts, number) => {
    const start = axis.start + number * axis.period,
      x = percent(axis.share(start));
    let total = 0;
    const layers = Object.entries(amounts)
      .filter(([, amount]) => amount)
      .map(([form, amount]) => {
        total += amount;
        used.add(`layer ${form}`);
        return svg("rect", {
          class: `layer ${form}`,
          x,
          y: percent(1 - total / top),
          width,
          height: percent(amount / top),
        });
      });
    const period = distinct([start, start + axis.period - 1].map((day) => dayName(day, axis.period))).join(
      "–",
    );
    return layers.length > 0 && svg("g", {}, svg("title", {}, `${period}: ${amountName(total)}`), layers);
  });
  return [`${figures(dates.length)} dates, up to ${amountName(top)} in ${stepName(axis.period)}`, columns];
}

export function drawTimeline(holder, rows) {
  const read = rows.map(dateOf);
  const dates = [...new Map(read.filter(Boolean).map((date) => [JSON.stringify(date), date])).values()];
  if (!dates.length) return holder.append(html("p", { class: "aside" }, "No row has a date to draw."));
  const isCrowded = new Set(dates.map((date) => date.lane)).size > MAX_LANES;
  const axis = axisOver(...extent(dates, isCrowded)),
    byName = new Map(),
    used = new Set();
  for (const date of dates) {
    if (date.form === "range" && date.last - date.first < YEAR && axis.end - axis.start > 100 * YEAR)
      date.form = "year";
    entry(byName, isCrowded ? "" : date.lane, () => []).push(date);
  }
  const lanes = [...byName.values()].map((own) => {
    const name = isCrowded ? NOTHING : own[0].name,
      isCounted = own.length > MAX_MARKS;
    const [text, shapes] = (isCounted ? countedLane : markedLane)(own, axis, used);
    return html(
      "div",
      { class: isCounted ? "lane counted" : "lane" },
      html("div", {}, name.text && html("span", {}, show(name)), html("span", { class: "aside" }, text)),
      svg("svg", { "aria-hidden": "true" }, shapes),
    );
  });

  const ticks = range(-floored(-axis.start, axis.tick), axis.end + 1, axis.tick).map((day) => [
    percent(axis.share(day)),
    dayName(day, axis.tick),
  ]);
  const legend = ["layer ", ""].flatMap((sort) =>
    Object.entries(FORMS)
      .filter(([form]) => used.has(sort + form))
      .map(([form, words]) => [symbol(sort + form), words]),
  );
  const beyond = dates.filter((date) => date.last < axis.start || date.first >= axis.end).length;
  holder.append(
    html(
      "figure",
      { class: "chart timeline" },
      html(
        "div",
        { class: "lanes" },
        svg(
          "svg",
          { class: "grid", "aria-hidden": "true" },
          ticks.map(([x]) => svg("line", { x1: x, x2: x, y2: "100%" })),
        ),
        lanes,
        svg(
          "svg",
          { class: "ticks", "aria-hidden": "true" },
          ticks.map(([x, name]) => svg("text", { x, y: 15 }, name)),
        ),
      ),
      caption(legend, [
        Object.keys(FORMS).some((form) => used.has(`layer ${form}`)) &&
          "Each column counts the dates of its period, and a range is shared out evenly.",
        counted(beyond, "date lies beyond the axis.", "dates lie beyond the axis."),
        counted(
          read.filter((date) => !date).length,
          "row has no date to draw.",
          "rows have no date to draw.",
        ),
      ]),
    ),
  );
}
