// Places and routes on a Leaflet map.

import {
  caption,
  counted,
  entry,
  figures,
  html,
  isSet,
  keyOf,
  load,
  numberOf,
  shortened,
  show,
  svg,
  widthOf,
} from "./elements.js";
import { outlinesFor } from "./outlines.js";

const MAX_LABELS = 40,
  MAX_TRIED = 3000,
  MAX_LISTED = 12,
  MAX_ROUTES = 400;
// So few places have room for their roles beside their names.
const FEW = 4;
// The degrees that a map must gain to be cut elsewhere than in the Pacific.
const WORTH_TURNING = 30;
const SYMBOLS = {
  certain: "A place",
  doubted: "Doubted, conjectured, or one of several candidates",
  several: "One of several points that the sources give for a place",
};

/** One end of a row. Its point is null if it has none that is on the globe. */
function endOf(row, part, prefix) {
  const cell = row[part];
  if (!cell) return null;
  const north = numberOf(row[`${prefix}latitude`]),
    east = numberOf(row[`${prefix}longitude`]);
  const point = Math.abs(north) <= 90 && Math.abs(east) <= 180 ? [north, east] : null;
  const key = cell.iri || (cell.text ? keyOf(cell) : point?.join());
  return key ? { cell, key, point, doubted: isSet(row[`${prefix}doubt`]) } : null;
}

/** Cuts the globe in the widest gap between the points, so that Fiji and Samoa are neighbours. */
function bringTogether(points) {
  const easts = points.map(([, east]) => east).sort((a, b) => a - b);
  let widest = easts[0] + 360 - easts.at(-1) + WORTH_TURNING,
    cut = -Infinity;
  easts.forEach((east, n) => {
    if (easts[n + 1] - east > widest) [widest, cut] = [easts[n + 1] - east, east];
  });
  for (const point of points) if (point[1] <= cut) point[1] += 360;
}

/** The places and the routes, each with its count, and how much lacks coordinates. */
function gather(rows) {
  const places = new Map(),
    facts = new Map(),
    routes = new Map();
  const lacking = { rows: 0, count: 0 };
  for (const row of rows) {
    const ends = [endOf(row, "place", ""), endOf(row, "to", "to-")],
      role = row.role?.text ?? "";
    const count = row.count ? Math.max(0, numberOf(row.count) || 0) : 1;
    if (!ends.some(Boolean) || ends.some((end) => end && !end.point)) {
      lacking.rows++;
      lacking.count += count;
    }
    for (const end of ends.filter((one) => one?.point)) {
      const place = entry(places, end.key, () => ({
        cell: end.cell,
        points: new Map(),
        roles: new Map(),
        items: new Map(),
        count: 0,
        doubted: 0,
      }));
      place.points.set(end.point.join(), end.point);
      if (row.item) place.items.set(keyOf(row.item), row.item);
    }
    // A place with several points repeats its rows, which must not multiply its count.
    const key = JSON.stringify([role, ...ends.map((end) => end && [end.key, end.doubted])]);
    const { counts } = entry(facts, key, () => ({ ends, role, counts: new Map() }));
    const points = ends.map((end) => end?.point).join(";");
    counts.set(points, (counts.get(points) ?? 0) + count);
  }
  for (const { ends, role, counts } of facts.values()) {
    const count = Math.max(...counts.values()),
      [from, to] = ends.map((end) => end && places.get(end.key));
    [from, to].forEach((place, n) => {
      if (!place || (n && to === from)) return;
      place.count += count;
      place.doubted += ends[n].doubted ? count : 0;
      if (role) place.roles.set(role, (place.roles.get(role) ?? 0) + count);
    });
    if (from && to && from !== to) {
      const route = entry(routes, JSON.stringify(ends.map((end) => end.key)), () => ({
        from,
        to,
        count: 0,
        doubted: 0,
      }));
      route.count += count;
      route.doubted += ends.some((end) => end.doubted) ? count : 0;
    }
  }
  bringTogether([...places.values()].flatMap((place) => [...place.points.values()]));
  const heaviestFirst = (things) => [...things.values()].sort((a, b) => b.count - a.count);
  return { places: heaviestFirst(places), routes: heaviestFirst(routes), lacking };
}

const isDoubted = (one) => one.doubted > 0 && one.doubted === one.count;
const formOf = (place) => (place.points.size > 1 ? "several" : isDoubted(place) ? "doubted" : "certain");
const isUnsure = (route) => isDoubted(route) || route.from.points.size > 1 || route.to.points.size > 1;
const nameOf = (place) => shortened(place.cell.text, 26) + (isDoubted(place) ? "?" : "");
const middleOf = (place) => L.latLngBounds([...place.points.values()]).getCenter();

/** Places at the same point share a marker, since one would hide the other. */
function spotsOf(places, isEven) {
  const spots = new Map();
  for (const place of places) {
    for (const [key, point] of place.points) {
      const spot = entry(spots, key, () => ({ point, places: [], items: new Set(), count: 0 }));
      spot.places.push(place);
      // One stone may come from a place under its ancient and its modern name.
      for (const item of place.items.keys()) spot.items.add(item);
      spot.count = isEven ? 1 : spot.items.size || spot.count + place.count;
    }
  }
  const top = places.reduce((most, place) => Math.max(most, place.count), 10),
    least = spots.size > 200 ? 3 : 5;
  return [...spots.values()]
    .sort((a, b) => b.count - a.count)
    .map((spot) => ({
      ...spot,
      radius: Math.min(20, least + (11 * (Math.sqrt(Math.max(1, spot.count)) - 1)) / (Math.sqrt(top) - 1)),
      form: Object.keys(SYMBOLS).find((form) => spot.places.some((place) => formOf(place) === form)),
    }));
}

function details(one, chart) {
  const roles = [...(one.roles ?? [])].map(([role, count]) =>
    count > 1 ? `${role}: ${figures(count)}` : role,
  );
  const total = chart.variables.count
    ? `${chart.headings.count}: ${figures(one.count)}`
    : one.count > 1 && `${figures(one.count)} rows`;
  return html(
    "div",
    { class: "aside" },
    [
      ...(roles.length ? roles : [total]),
      isDoubted(one) ? "uncertain" : one.doubted > 0 && `${figures(one.doubted)} uncertain`,
      one.points?.size > 1 && `one of ${one.points.size} points`,
    ]
      .filter(Boolean)
      .join("; "),
  );
}

function spotPopup(spot, chart) {
  const heading = (place) =>
    place.cell.text
      ? show(place.cell)
      : [...place.items.values()].slice(0, MAX_LISTED).map((item) => html("div", {}, show(item)));
  return html(
    "div",
    {},
    spot.places.slice(0, MAX_LISTED).map((place) => html("div", {}, heading(place), details(place, chart))),
    counted(Math.max(0, spot.places.length - MAX_LISTED), "more is in the table.", "more are in the table."),
  );
}

/** A bow, so that the way there and the way back stay apart, and a head that keeps its size in pixels. */
function routeShapes(map, route, top, chart) {
  const [start, end] = [route.from, route.to].map((place) => map.project(middleOf(place)));
  const way = end.subtract(start),
    length = start.distanceTo(end),
    weight = 1.5 + 4 * Math.sqrt((route.count - 1) / top || 0);
  if (length < 2) return [];
  const side = L.point(-way.y, way.x),
    at = (t) => start.add(way.multiplyBy(t)).add(side.multiplyBy(0.4 * t * (1 - t)));
  const line = L.polyline(
    Array.from({ length: 21 }, (_, n) => map.unproject(at(n / 20))),
    { className: `route${isUnsure(route) ? " unsure" : ""}`, weight },
  ).bindPopup(() =>
    html("div", {}, show(route.from.cell), " → ", show(route.to.cell), details(route, chart)),
  );
  const size = (3 + weight / 2) / length;
  const head = [
    way.multiplyBy(1.4 * size),
    ...[1, -1].map((sign) => side.multiplyBy(sign * size).subtract(way.multiplyBy(size))),
  ];
  return length < 30
    ? [line]
    : [
        line,
        L.polygon(
          head.map((corner) => map.unproject(at(0.5).add(corner))),
          { className: "head", interactive: false },
        ),
      ];
}

/** A point that is no named place has only its roles, and those only where all places have theirs. */
function labelOf({ places }, withRoles) {
  const [first, ...others] = places.filter((place) => place.cell.text).map(nameOf);
  const hasRoom = others.length === 1 && (withRoles || others[0].length < 12);
  const names = (first ?? "") + (hasRoom ? `, ${others[0]}` : others.length ? ` +${others.length}` : "");
  const roles = withRoles
    ? [...new Set(places.flatMap((place) => [...place.roles.keys()]))].join(", ").toLowerCase()
    : "";
  return [names, roles && `(${shortened(roles, 40)})`].filter(Boolean).join(" ");
}

/** Names the heaviest places in view, and then the countries, wherever there is room. */
function labelShapes(map, spots, countries, withRoles) {
  const view = L.bounds([0, 0], map.getSize()),
    named = new Set(),
    shapes = [];
  const inView = spots
    .map((spot) => [spot, map.latLngToContainerPoint(spot.point)])
    .filter(([, at]) => view.contains(at));
  const taken = [L.bounds([0, 0], [48, 80]), L.bounds([0, view.max.y - 24], view.max)];
  const circles = inView.map(([{ radius, count }, at]) => ({
    count,
    box: L.bounds(at.subtract([radius - 2, radius - 2]), at.add([radius - 2, radius - 2])),
  }));

  // A name may cover only lesser places, so a crowd of equals stays unnamed until the reader zooms in.
  function put(cell, count, corners, className) {
    const size = L.point(widthOf(cell.text) + 2, 15);
    const box = corners(size)
      .map((corner) => L.bounds(corner, corner.add(size)))
      .find(
        (one) =>
          view.contains(one) &&
          !taken.some((other) => other.overlaps(one)) &&
          !circles.some((circle) => circle.count >= count && circle.box.overlaps(one)),
      );
    if (!box) return false;
    taken.push(box);
    const icon = L.divIcon({
      html: show({ ...cell, href: "" }),
      className,
      iconSize: size,
      iconAnchor: [0, 0],
    });
    return shapes.push(
      L.marker(map.containerPointToLatLng(box.min), { icon, interactive: false, keyboard: false }),
    );
  }

  for (const [spot, at] of inView.slice(0, MAX_TRIED)) {
    const { radius, count } = spot,
      place = spot.places.find((one) => one.cell.text) ?? spot.places[0];
    if (named.has(place) || named.size >= MAX_LABELS) continue;
    const corners = ({ x, y }) =>
      [
        [radius + 3, -y / 2],
        [-radius - 3 - x, -y / 2],
        [-x / 2, -radius - 1 - y],
        [-x / 2, radius + 1],
      ].map((offset) => at.add(offset));
    const texts = [labelOf(spot, withRoles), labelOf(spot, false)].filter(Boolean);
    if (texts.some((text) => put({ ...place.cell, text }, count, corners, "place-name"))) named.add(place);
  }
  for (const { name, spot } of countries) {
    put(
      { text: name },
      0,
      ({ x, y }) => [0, -20, 20].map((down) => spot.add([-x / 2, down - y / 2])),
      "country-name",
    );
  }
  return shapes;
}

function captionOf(spots, routes, roles, lacking, chart) {
  const forms = Object.keys(SYMBOLS).filter((form) => spots.some((spot) => spot.form === form));
  const legend =
    forms.join() === "certain"
      ? []
      : forms.map((form) => [svg("circle", { class: `point ${form}`, cx: 13, cy: 10, r: 5 }), SYMBOLS[form]]);
  if (routes.some(isUnsure)) {
    legend.push([
      svg("path", { class: "route unsure", d: "M1 10h24", "stroke-width": 2 }),
      "A route with an uncertain end",
    ]);
  }
  const unit = chart.headings.count?.toLowerCase() ?? "rows";
  const share = lacking.count > lacking.rows ? `, with ${figures(lacking.count)} ${unit},` : "";
  const lack = `no coordinates${chart.kind === "routes" ? " at one end or both" : ""}.`;
  return caption(legend, [
    roles.length > 0 &&
      roles.length <= 8 &&
      `The map marks ${roles.length > 1 ? "these kinds" : "one kind"} of place: ${roles.join(", ").toLowerCase()}.`,
    spots[0].count > spots.at(-1).count &&
      (chart.variables.item
        ? `Each ${chart.headings.item.toLowerCase()} adds to the size of its circle.`
        : `The larger a circle, the more ${unit} it has in the table.`),
    routes.length > 0 && "An arrow joins the two ends, and is not the way that was taken.",
    routes.length > MAX_ROUTES &&
      `Only the ${MAX_ROUTES} busiest of ${figures(routes.length)} routes are drawn.`,
    counted(lacking.rows, `row of the table${share} has ${lack}`, `rows of the table${share} have ${lack}`),
  ]);
}

export async function drawMap(holder, rows, chart, setup) {
  const { places, routes, lacking } = gather(rows);
  if (!places.length)
    return holder.append(html("p", { class: "aside" }, "No row has coordinates, so there is no map."));
  await Promise.all([load("../leaflet/leaflet.css"), load("../leaflet/leaflet.js")]);
  const spots = spotsOf(places, chart.flags.includes("even")),
    roles = [...new Set(places.flatMap((place) => [...place.roles.keys()]))];
  // The arrows explain a map that has only routes, and a question's title and table explain its map.
  const areRolesNews = roles.length > 1 || chart.kind === "map",
    withRoles = areRolesNews && places.length <= FEW;
  const listed = areRolesNews && !withRoles && chart.flags.includes("brief") ? roles : [];
  const frame = html("div", {
    class: `map${places.length <= 3 ? " small" : ""}`,
    role: "region",
    "aria-label": "Map",
  });
  holder.append(html("figure", { class: "chart" }, frame, captionOf(spots, routes, listed, lacking, chart)));

  // The wheel is left to scroll the page.
  const map = L.map(frame, {
    scrollWheelZoom: false,
    zoomSnap: setup.tiles ? 1 : 0.25,
    maxZoom: setup.tiles ? 18 : 15,
  });
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false }).addTo(map);
  const bounds = L.latLngBounds(spots.map((spot) => spot.point));
  // A close view shows little but blank land, so it is kept for points that would otherwise run together.
  const metres = bounds.getSouthWest().distanceTo(bounds.getNorthEast());
  const isClose = metres > 20_000 && (metres < 150_000 || spots.length > 8);
  const fit = () => map.fitBounds(bounds, { padding: [30, 30], maxZoom: isClose ? 8 : 6, animate: false });
  fit();
  // Leaflet takes a credit as HTML.
  if (setup.tiles)
    L.tileLayer(setup.tiles, { attribution: html("span", {}, setup.credit).outerHTML }).addTo(map);
  const drawOutlines = setup.tiles ? async () => [] : outlinesFor(map);

  map.createPane("routes").style.zIndex = 350;
  const lines = L.layerGroup().addTo(map),
    labels = L.layerGroup().addTo(map),
    renderer = L.svg({ pane: "routes" });
  for (const place of places.filter((one) => one.points.size > 1)) {
    L.polyline(
      [...place.points.values()].map((point) => [middleOf(place), point]),
      { className: "rivals", interactive: false },
    ).addTo(map);
  }
  for (const spot of spots) {
    L.circleMarker(spot.point, { radius: spot.radius, className: `point ${spot.form}` })
      .bindPopup(() => spotPopup(spot, chart), { maxHeight: 200, maxWidth: 240 })
      .addTo(map);
  }

  function drawRoutes() {
    lines.clearLayers();
    for (const shape of routes
      .slice(0, MAX_ROUTES)
      .flatMap((route) => routeShapes(map, route, Math.max(10, routes[0].count), chart))) {
      L.setOptions(shape, { renderer });
      lines.addLayer(shape);
    }
  }

  async function drawSurroundings() {
    const countries = await drawOutlines().catch((error) => console.error(error) ?? []);
    labels.clearLayers();
    for (const shape of labelShapes(map, spots, countries, withRoles)) labels.addLayer(shape);
  }

  drawRoutes();
  map.on("zoomend", drawRoutes).on("moveend", drawSurroundings);
  // A holder that was hidden while the map was drawn had no size to fit it to.
  new ResizeObserver(() => {
    const wasHidden = !map.getSize().x;
    map.invalidateSize();
    if (wasHidden) fit();
  }).observe(frame);
  await drawSurroundings();
}
