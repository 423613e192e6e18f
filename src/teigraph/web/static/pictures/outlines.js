// The land and its modern borders, from the bundled Natural Earth files, for a map without tiles.

import { entry, load, widthOf } from "./elements.js";

// The finer file is five times as large, so it is fetched only for a close view.
const FINE_FROM_ZOOM = 6.5;
const fetched = new Map();

/** A ring that crosses the 180th meridian jumps by 360°, which a flat map would draw as a line around the world. */
function unwrapped(ring) {
  let turns = 0;
  const points = ring.map(([east, north], n) => {
    if (n) turns -= Math.round((east - ring[n - 1][0]) / 360);
    return [north, east + 360 * turns];
  });
  if (turns) points.push([-90, points.at(-1)[1]], [-90, points[0][1]]); // Antarctica.
  const shift = 360 * Math.round(L.latLngBounds(points).getCenter().lng / 360);
  return points.map(([north, east]) => [north, east - shift]);
}

async function readLands(scale) {
  const [answer] = await Promise.all([
    fetch(new URL(`../world-atlas/countries-${scale}.json`, import.meta.url)),
    load("../topojson-client/topojson-client.min.js"),
  ]);
  if (!answer.ok) throw new Error(`${answer.url} could not be loaded.`);
  const topology = await answer.json();
  return topojson
    .feature(topology, topology.objects.countries)
    .features.flatMap(({ geometry, properties }) =>
      (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates).map((polygon) =>
        landOf(properties.name, polygon.map(unwrapped)),
      ),
    );
}

const landOf = (name, rings) => ({ name, rings, bounds: L.latLngBounds(rings.flat()), copies: new Map() });

/** The lands in a view, which may reach past the 180th meridian into the next copy of the world. */
function landsWithin(lands, view) {
  return [0, 360, -360].flatMap((shift) => {
    const moved = L.latLngBounds(
      [view.getSouth(), view.getWest() - shift],
      [view.getNorth(), view.getEast() - shift],
    );
    const copy = ({ name, rings }) =>
      landOf(
        name,
        rings.map((ring) => ring.map(([north, east]) => [north, east + shift])),
      );
    return lands
      .filter((land) => land.bounds.intersects(moved))
      .map((land) => (shift ? entry(land.copies, shift, () => copy(land)) : land));
  });
}

function isInside({ x, y }, ring) {
  let inside = false;
  ring.forEach((a, n) => {
    const b = ring.at(n - 1);
    if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) inside = !inside;
  });
  return inside;
}

/** For each country with enough room in view, its name and a spot for it. Inland, nothing else shows where one is. */
function countryLabels(map, lands) {
  const view = L.bounds([0, 0], map.getSize()),
    best = new Map();
  for (const {
    name,
    rings: [outer],
  } of lands) {
    const stride = Math.ceil(outer.length / 600);
    const ring = L.PolyUtil.clipPolygon(
      outer.filter((_, n) => n % stride === 0).map((point) => map.latLngToContainerPoint(point)),
      view,
    );
    let area = 0,
      x = 0,
      y = 0;
    ring.forEach((a, n) => {
      const b = ring.at(n - 1),
        cross = b.x * a.y - a.x * b.y;
      [area, x, y] = [area + cross / 2, x + (a.x + b.x) * cross, y + (a.y + b.y) * cross];
    });
    if (Math.abs(area) < Math.max(5000, best.get(name)?.area ?? 0)) continue;
    const spot = L.point(x / (6 * area), y / (6 * area)),
      half = widthOf(name) / 2;
    if ([-half, 0, half].every((dx) => isInside(spot.add([dx, 0]), ring)))
      best.set(name, { name, spot, area: Math.abs(area) });
  }
  return [...best.values()];
}

/** Gives a function that draws the outlines for the map's present view, and gives the labels of its countries. */
export function outlinesFor(map) {
  map.createPane("land").style.zIndex = 250;
  const renderer = L.svg({ pane: "land", padding: 0.5 }),
    layer = L.layerGroup().addTo(map);
  map.attributionControl.addAttribution("Natural Earth, with modern borders");
  const shapes = new Map();
  let latest;
  return async () => {
    const scale = map.getZoom() >= FINE_FROM_ZOOM ? "10m" : "50m";
    const call = {};
    latest = call;
    const lands = await entry(fetched, scale, () =>
      readLands(scale).catch((error) => {
        fetched.delete(scale);
        throw error;
      }),
    );
    if (call !== latest) return [];
    const shown = landsWithin(lands, map.getBounds().pad(0.5));
    layer.clearLayers();
    for (const land of shown) {
      layer.addLayer(
        entry(shapes, land, () => L.polygon(land.rings, { renderer, className: "land", interactive: false })),
      );
    }
    return countryLabels(map, shown);
  };
}
