// Places and routes on a Leaflet map.

import { caption, counted, entry, figures, html, isSet, keyOf, load, numberOf, shortened, show, svg, widthOf } from "./elements.js";
import { outlinesFor } from "./outlines.js";

const MAX_LABELS = 40, MAX_TRIED = 3000, MAX_LISTED = 12, MAX_ROUTES = 400;
const SYMBOLS = {
  certain: "A place",
  doubted: "Doubted, conjectured, or one of several candidates",
  several: "One of several points that the sources give for a place",
};

/** One end of a row. Its point is null if it has none that is on the globe. */
function endOf(row, part, prefix) {
  const cell = row[part];
  if (!cell) return null;
  const north = numberOf(row[`${prefix}latitude`]), east = numberOf(row[`${prefix}longitude`]);
  const point = Math.abs(north) <= 90 && Math.abs(east) <= 180 ? [north, east] : null;
  const key = cell.iri || (cell.text ? keyOf(cell) : point?.join());
  return key ? { cell, key, point, doubted: isSet(row[`${prefix}doubt`]) } : null;
}

/** The places and the routes, each with its count, and how much lacks coordinates. */
function gather(rows) {
  const places = new Map(), facts = new Map(), routes = new Map();
  const lacking = { rows: 0, count: 0 };
  for (const row of rows) {
    const ends = [endOf(row, "place", ""), endOf(row, "to", "to-")], role = row.role?.text ?? "";
    const count = row.count ? Math.max(0, numberOf(row.count) || 0) : 1;
    if (!ends.some(Boolean) || ends.some((end) => end && !end.point)) {
      lacking.rows++;
      lacking.count += count;
    }
    for (const end of ends.filter((one) => one?.point)) {
      const place = entry(places, end.key, () =>
        ({ cell: end.cell, points: new Map(), roles: new Map(), items: new Set(), count: 0, doubted: 0 }));
      place.points.set(end.point.join(), end.point);
      if (row.item) place.items.add(keyOf(row.item));
    }
    // A place with several points repeats its rows, which must not multiply its count.
    const key = JSON.stringify([role, ...ends.map((end) => end && [end.key, end.doubted])]);
    const { counts } = entry(facts, key, () => ({ ends, role, counts: new Map() }));
    const points = ends.map((end) => end?.point).join(";");
    counts.set(points, (counts.get(points) ?? 0) + count);
  }
  for (const { ends, role, counts } of facts.values()) {
    const count = Math.max(...counts.values()), [from, to] = ends.map((end) => end && places.get(end.key));
    [from, to].forEach((place, n) => {
      if (!place || (n && to === from)) return;
      place.count += count;
      place.doubted += ends[n].doubted ? count : 0;
      if (role) place.roles.set(role, (place.roles.get(role) ?? 0) + count);
    });
    if (from && to && from !== to) {
      const route = entry(routes, JSON.stringify(ends.map((end) => end.key)), () => ({ from, to, count: 0, doubted: 0 }));
      route.count += count;
      route.doubted += ends.some((end) => end.doubted) ? count : 0;
    }
  }
  const heaviestFirst = (things) => [...things.values()].sort((a, b) => b.count - a.count);
  return { places: heaviestFirst(places), routes: heaviestFirst(routes), lacking };
}

const isDoubted = (one) => one.doubted > 0 && one.doubted === one.count;
const formOf = (place) => (place.points.size > 1 ? "several" : isDoubted(place) ? "doubted" : "certain");
const isUnsure = (route) => isDoubted(route) || route.from.points.size > 1 || route.to.points.size > 1;
const nameOf = (place) => shortened(place.cell.text, 26) + (isDoubted(place) ? "?" : "");
const middleOf = (place) => L.latLngBounds([...place.points.values()]).getCenter();

/** Places at the same point share a marker, since one would hide the other. */
function spotsOf(places) {
  const spots = new Map();
  for (const place of places) {
    for (const [key, point] of place.points) {
      const spot = entry(spots, key, () => ({ point, places: [], items: new Set(), count: 0 }));
      spot.places.push(place);
      // One stone may come from a place under its ancient and its modern name.
      for (const item of place.items) spot.items.add(item);
      spot.count = spot.items.size || spot.count + place.count;
    }
  }
  const top = places.reduce((most, place) => Math.max(most, place.count), 10), least = spots.size > 200 ? 3 : 5;
  return [...spots.values()].sort((a, b) => b.count - a.count).map((spot) => ({
    ...spot,
    radius: Math.min(20, least + (11 * (Math.sqrt(Math.max(1, spot.count)) - 1)) / (Math.sqrt(top) - 1)),
    form: Object.keys(SYMBOLS).find((form) => spot.places.some((place) => formOf(place) === form)),
  }));
}

function details(one, chart) {
  const roles = [...(one.roles ?? [])].map(([role, count]) => (count > 1 ? `${role}: ${figures(count)}` : role));
  const total = chart.variables.count ? `${chart.headings.count}: ${figures(one.count)}` : one.count > 1 && `${figures(one.count)} rows`;
  return html("div", { class: "aside" }, [
    ...(roles.length ? roles : [total]),
    isDoubted(one) ? "uncertain" : one.doubted > 0 && `${figures(one.doubted)} uncertain`,
    one.points?.size > 1 && `one of ${one.points.size} points`,
  ].filter(Boolean).join("; "));
}

function spotPopup(spot, chart) {
  return html("div", {},
    spot.places.slice(0, MAX_LISTED).map((place) => html("div", {}, show(place.cell), details(place, chart))),
    counted(Math.max(0, spot.places.length - MAX_LISTED), "more is in the table.", "more are in the table."));
}

/** A bow, so that the way there and the way back stay apart, and a head that keeps its size in pixels. */
function routeShapes(map, route, top, chart) {
  const [start, end] = [route.from, route.to].map((place) => map.project(middleOf(place)));
  const way = end.subtract(start), length = start.distanceTo(end), weight = 1.5 + 4 * Math.sqrt((route.count - 1) / top || 0);
  if (length < 2) return [];
  const side = L.point(-way.y, way.x), at = (t) => start.add(way.multiplyBy(t)).add(side.multiplyBy(0.4 * t * (1 - t)));
  const line = L.polyline(Array.from({ length: 21 }, (_, n) => map.unproject(at(n / 20))), { className: `route${isUnsure(route) ? " unsure" : ""}`, weight })
    .bindPopup(() => html("div", {}, show(route.from.cell), " → ", show(route.to.cell), details(route, chart)));
  const size = (3 + weight / 2) / length;
  const head = [way.multiplyBy(1.4 * size), ...[1, -1].map((sign) => side.multiplyBy(sign * size).subtract(way.multiplyBy(size)))];
  return length < 30 ? [line]
    : [line, L.polygon(head.map((corner) => map.unproject(at(0.5).add(corner))), { className: "head", interactive: false })];
}

/** Names the heaviest places in view, and then the countries, wherever there is room. */
function labelShapes(map, spots, countries, withRoles) {
  const view = L.bounds([0, 0], map.getSize()), named = new Set(), shapes = [];
  const inView = spots.map((spot) => [spot, map.latLngToContainerPoint(spot.point)]).filter(([, at]) => view.contains(at));
  const taken = [L.bounds([0, 0], [48, 80]), L.bounds([0, view.max.y - 24], view.max)];
  const circles = inView.map(([{ radius, count }, at]) =>
    ({ count, box: L.bounds(at.subtract([radius - 2, radius - 2]), at.add([radius - 2, radius - 2])) }));

  // A name may cover only lesser places, so a crowd of equals stays unnamed until the reader zooms in.
  function put(cell, count, corners, className) {
    const size = L.point(widthOf(cell.text) + 2, 15);
    const box = corners(size).map((corner) => L.bounds(corner, corner.add(size)))
      .find((one) => view.contains(one) && !taken.some((other) => other.overlaps(one))
        && !circles.some((circle) => circle.count >= count && circle.box.overlaps(one)));
    if (!box) return false;
    taken.push(box);
    const icon = L.divIcon({ html: show({ ...cell, href: "" }), className, iconSize: size, iconAnchor: [0, 0] });
    return shapes.push(L.marker(map.containerPointToLatLng(box.min), { icon, interactive: false, keyboard: false }));
  }

  for (const [{ places: [place, ...others], radius, count }, at] of inView.slice(0, MAX_TRIED)) {
    if (named.has(place) || named.size >= MAX_LABELS || !place.cell.text) continue;
    const roles = withRoles && place.roles.size ? ` (${shortened([...place.roles.keys()].join(", ").toLowerCase(), 24)})` : "";
    const second = others.length === 1 && others[0].cell.text.length < 12 && nameOf(others[0]);
    const text = nameOf(place) + roles + (second ? `, ${second}` : others.length ? ` +${others.length}` : "");
    const corners = ({ x, y }) =>
      [[radius + 3, -y / 2], [-radius - 3 - x, -y / 2], [-x / 2, -radius - 1 - y], [-x / 2, radius + 1]].map((offset) => at.add(offset));
    if (put({ ...place.cell, text }, count, corners, "place-name")) named.add(place);
  }
  for (const { name, spot } of countries) {
    put({ text: name }, 0, ({ x, y }) => [0, -20, 20].map((down) => spot.add([-x / 2, down - y / 2])), "country-name");
  }
  return shapes;
}

function captionOf(spots, routes, roles, lacking, chart) {
  const forms = Object.keys(SYMBOLS).filter((form) => spots.some((spot) => spot.form === form));
  const legend = forms.join() === "certain" ? []
    : forms.map((form) => [svg("circle", { class: `point ${form}`, cx: 13, cy: 10, r: 5 }), SYMBOLS[form]]);
  if (routes.some(isUnsure)) {
    legend.push([svg("path", { class: "route unsure", d: "M1 10h24", "stroke-width": 2 }), "A route with an uncertain end"]);
  }
  const unit = chart.headings.count?.toLowerCase() ?? "rows";
  const share = lacking.count > lacking.rows ? `, with ${figures(lacking.count)} ${unit},` : "";
  const lack = `no coordinates${chart.kind === "routes" ? " at one end or both" : ""}.`;
  return caption(legend, [
    roles.length > 0 && roles.length <= 8 && `Shown: ${roles.join("; ").toLowerCase()}.`,
    spots[0].count > spots.at(-1).count
      && `A larger circle means more ${chart.variables.item ? `items (${chart.headings.item.toLowerCase()})` : unit}.`,
    routes.length > 0 && "An arrow joins the two ends, and is not the way that was taken.",
    routes.length > MAX_ROUTES && `Only the ${MAX_ROUTES} busiest of ${figures(routes.length)} routes are drawn.`,
    counted(lacking.rows, `row of the table${share} has ${lack}`, `rows of the table${share} have ${lack}`),
  ]);
}

export async function drawMap(holder, rows, chart, setup) {
  const { places, routes, lacking } = gather(rows);
  if (!places.length) return holder.append(html("p", { class: "aside" }, "No row has coordinates, so there is no map."));
  await Promise.all([load("../leaflet/leaflet.css"), load("../leaflet/leaflet.js")]);
  const spots = spotsOf(places), roles = [...new Set(places.flatMap((place) => [...place.roles.keys()]))];
  const frame = html("div", { class: `map${places.length <= 3 ? " small" : ""}`, role: "region", "aria-label": "Map" });
  holder.append(html("figure", { class: "chart" }, frame, captionOf(spots, routes, roles, lacking, chart)));

  // The wheel is left to scroll the page.
  const map = L.map(frame, { scrollWheelZoom: false, zoomSnap: setup.tiles ? 1 : 0.25, maxZoom: setup.tiles ? 18 : 15 });
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false }).addTo(map);
  const bounds = L.latLngBounds(spots.map((spot) => spot.point));
  // A close view shows little but blank land, so it is kept for points that would otherwise run together.
  const metres = bounds.getSouthWest().distanceTo(bounds.getNorthEast());
  const isClose = metres > 20_000 && (metres < 150_000 || spots.length > 8);
  const fit = () => map.fitBounds(bounds, { padding: [30, 30], maxZoom: isClose ? 8 : 6, animate: false });
  fit();
  // Leaflet takes a credit as HTML.
  if (setup.tiles) L.tileLayer(setup.tiles, { attribution: html("span", {}, setup.credit).outerHTML }).addTo(map);
  const drawOutlines = setup.tiles ? async () => [] : outlinesFor(map);

  map.createPane("routes").style.zIndex = 350;
  const lines = L.layerGroup().addTo(map), labels = L.layerGroup().addTo(map), renderer = L.svg({ pane: "routes" });
  for (const place of places.filter((one) => one.points.size > 1)) {
    L.polyline([...place.points.values()].map((point) => [middleOf(place), point]), { className: "rivals", interactive: false }).addTo(map);
  }
  for (const spot of spots) {
    L.circleMarker(spot.point, { radius: spot.radius, className: `point ${spot.form}` })
      .bindPopup(() => spotPopup(spot, chart), { maxHeight: 200, maxWidth: 240 }).addTo(map);
  }

  function drawRoutes() {
    lines.clearLayers();
    for (const shape of routes.slice(0, MAX_ROUTES).flatMap((route) => routeShapes(map, route, Math.max(10, routes[0].count), chart))) {
      L.setOptions(shape, { renderer });
      lines.addLayer(shape);
    }
  }

  async function drawSurroundings() {
    const countries = await drawOutlines().catch((error) => console.error(error) ?? []);
    labels.clearLayers();
    for (const shape of labelShapes(map, spots, countries, places.length <= 4 && roles.length > 1)) labels.addLayer(shape);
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
