// A network as SVG. d3-force has no randomness of its own, so the same rows always give the same picture.

import {
  caption,
  counted,
  entry,
  figures,
  html,
  keyOf,
  linkOf,
  load,
  numberOf,
  shortened,
  svg,
  widthOf,
} from "./elements.js";

const LABEL_HEIGHT = 15,
  GAP = 5,
  NARROW = 560;

/** One tie for each pair, the strongest first. */
function tiesOf(rows, chart) {
  const nodes = new Map(),
    ties = new Map(),
    loops = new Set();
  for (const row of rows) {
    const weight = numberOf(row.weight);
    if (!(weight > 0) || ![row.from, row.to].every((cell) => cell.text || cell.iri)) continue;
    const keys = [row.from, row.to].map((cell) => cell.iri || keyOf(cell));
    if (keys[0] === keys[1]) {
      loops.add(keys[0]);
      continue;
    }
    const [from, to] = ["from", "to"].map((part, n) => {
      const node = entry(nodes, keys[n], () => ({
        cell: row[part],
        number: nodes.size,
        strength: 0,
        sides: new Set(),
      }));
      node.strength += weight;
      node.sides.add(part);
      return node;
    });
    const pair = [from.number, to.number].sort((a, b) => a - b).join();
    const tie = entry(ties, pair, () => ({
      source: from,
      target: to,
      weight: 0,
      heads: new Set(),
      lines: [],
    }));
    const isDirected = row.directed ? row.directed.text !== "" : chart.flags.includes("directed");
    tie.weight += weight;
    if (isDirected) tie.heads.add(to);
    tie.lines.push(
      `${from.cell.text} ${isDirected ? "→" : "–"} ${to.cell.text}: ${figures(weight)} ` +
        `(${row.role?.text || chart.headings.weight})`,
    );
  }
  return [[...ties.values()].sort((a, b) => b.weight - a.weight), nodes.size, loops.size];
}

function strongest(ties, maxNodes) {
  const nodes = new Set(),
    kept = [];
  for (const tie of ties) {
    if (
      kept.length < 3 * maxNodes &&
      nodes.size + !nodes.has(tie.source) + !nodes.has(tie.target) <= maxNodes
    ) {
      nodes.add(tie.source).add(tie.target);
      kept.push(tie);
    }
  }
  return [[...nodes], kept];
}

/** A node on the line between two others would seem to be tied to both. */
function stepAside(nodes, ties) {
  let moved = false;
  for (const { source, target } of ties) {
    const dx = target.x - source.x,
      dy = target.y - source.y,
      length = Math.hypot(dx, dy);
    for (const node of nodes) {
      const along = ((node.x - source.x) * dx + (node.y - source.y) * dy) / length;
      const aside = ((node.y - source.y) * dx - (node.x - source.x) * dy) / length;
      if (
        node === source ||
        node === target ||
        !(along > 0 && along < length && Math.abs(aside) < node.radius + 8)
      )
        continue;
      // The line's lesser end gives way too, or a node between two lines could go nowhere.
      const push = ((aside < 0 ? -1 : 1) * (node.radius + 9 - Math.abs(aside))) / (3 * length);
      for (const [one, step] of [
        [node, push],
        [source.strength < target.strength ? source : target, -push],
      ]) {
        one.x -= step * dy;
        one.y += step * dx;
      }
      moved = true;
    }
  }
  return moved;
}

/** Pushes the boxes around the nodes and their labels apart, within the picture. */
function separate(nodes, ties, width, height) {
  for (let round = 0, moved = true; moved && round < 600; round++) {
    moved = round < 150 && stepAside(nodes, ties);
    nodes.forEach((a, n) => {
      for (const b of nodes.slice(n + 1)) {
        const across = a.halfWidth + b.halfWidth + GAP - Math.abs(a.x - b.x);
        const down = a.radius + b.radius + LABEL_HEIGHT + GAP - Math.abs(a.y - b.y);
        if (across <= 0 || down <= 0) continue;
        moved = true;
        // Two that are wedged between the sides can only get apart downwards.
        const [axis, overlap] = across < down && round < 200 ? ["x", across] : ["y", down];
        const push = (a[axis] <= b[axis] ? 1 : -1) * (overlap / 2 + 0.5);
        a[axis] -= push;
        b[axis] += push;
      }
    });
    for (const node of nodes) {
      node.x = Math.max(node.halfWidth + 2, Math.min(width - node.halfWidth - 2, node.x));
      if (round < 400) node.y = Math.max(node.radius, Math.min(height - node.radius - LABEL_HEIGHT, node.y));
    }
  }
}

/** Places the nodes, and gives the height that they need. */
function layOut(nodes, ties, width) {
  const { d3 } = window,
    top = Math.max(...nodes.map((node) => node.strength));
  for (const node of nodes) {
    const label = shortened(node.cell.text, width < NARROW ? 20 : 28),
      radius = 4 + 9 * Math.sqrt(node.strength / top);
    Object.assign(node, {
      label,
      radius,
      halfWidth: Math.max(radius, widthOf(label) / 2),
      x: NaN,
      y: NaN,
      vx: 0,
      vy: 0,
    });
  }
  d3.forceSimulation(nodes)
    .stop()
    .force("ties", d3.forceLink(ties).distance(70))
    .force("apart", d3.forceManyBody().strength(-260))
    .force("room", d3.forceCollide(30))
    .force("x", d3.forceX().strength(0.09))
    .force("y", d3.forceY().strength(0.09))
    .tick(300);
  const area = nodes.reduce(
    (sum, node) => sum + (2 * node.halfWidth + GAP) * (2 * node.radius + LABEL_HEIGHT + GAP),
    0,
  );
  const spread = 130 * Math.sqrt(nodes.length);
  const height = Math.max(Math.min(0.55 * spread, 480), ((width < NARROW ? 2.4 : 2.9) * area) / width);
  for (const [axis, size, margin] of [
    ["x", Math.min(width, 1.7 * spread), 45],
    ["y", height, 22],
  ]) {
    const values = nodes.map((node) => node[axis]),
      low = Math.min(...values),
      extent = Math.max(...values) - low;
    const offset = axis === "x" ? (width - size) / 2 : 0;
    for (const node of nodes)
      node[axis] = offset + margin + (size - 2 * margin) * (extent > 1 ? (node[axis] - low) / extent : 0.5);
  }
  separate(nodes, ties, width, height);
  const first = Math.min(...nodes.map((node) => node.y - node.radius)) - 8;
  for (const node of nodes) node.y -= first;
  return Math.ceil(Math.max(...nodes.map((node) => node.y + node.radius)) + LABEL_HEIGHT + 8);
}

function tieShape(tie, top) {
  const { source, target } = tie,
    thickness = 1 + 5 * Math.sqrt(tie.weight / top) * Math.min(1, top / 10);
  const heads = [...tie.heads].map((end) => {
    const start = end === target ? source : target,
      length = Math.hypot(end.x - start.x, end.y - start.y);
    const angle = (Math.atan2(end.y - start.y, end.x - start.x) * 180) / Math.PI,
      size = 3 + thickness / 2;
    // On the way rather than at the end, where the arrows of a much-used node would hide each other.
    return svg("path", {
      d: `M${0.64 * length + size} 0l${-2.2 * size} ${size}v${-2 * size}z`,
      transform: `translate(${start.x} ${start.y}) rotate(${angle})`,
    });
  });
  return svg(
    "g",
    { class: "tie" },
    svg("title", {}, tie.lines.join("\n")),
    svg("line", { x1: source.x, y1: source.y, x2: target.x, y2: target.y, "stroke-width": thickness }),
    heads,
  );
}

const sideOf = (node) => (node.sides.size > 1 ? "both" : [...node.sides][0]);

function nodeShape(node, chart) {
  const href = linkOf(node.cell),
    side = chart.flags.includes("two-sided") ? sideOf(node) : "from";
  const language = node.cell.language ? { lang: node.cell.language } : {};
  return svg(
    href ? "a" : "g",
    { class: `node ${side}`, ...(href && { href }) },
    svg("title", {}, node.cell.text),
    svg("circle", { cx: node.x, cy: node.y, r: node.radius }),
    svg("text", { x: node.x, y: node.y + node.radius + 12, ...language }, node.label),
  );
}

/** While the pointer or the focus is on a node, only its own ties stand out. */
function highlightOnApproach(picture, shapes, ties) {
  for (const [node, shape] of shapes) {
    if (!node.cell) continue;
    const own = ties.filter((tie) => tie.source === node || tie.target === node);
    const near = own.flatMap((tie) => [tie, tie.source, tie.target]);
    for (const [event, isOn] of [
      ["pointerenter", true],
      ["focus", true],
      ["pointerleave", false],
      ["blur", false],
    ]) {
      // Listening for the focus would make an SVG group a stop of the Tab key.
      if (!event.startsWith("pointer") && shape.tagName !== "a") continue;
      shape.addEventListener(event, () => {
        picture.classList.toggle("narrowed", isOn);
        for (const part of near) shapes.get(part).classList.toggle("near", isOn);
      });
    }
  }
}

function legendOf(nodes, chart) {
  if (!chart.flags.includes("two-sided")) return [];
  return Object.entries({ from: chart.headings.from, to: chart.headings.to, both: "Both" })
    .filter(([side]) => nodes.some((node) => sideOf(node) === side))
    .map(([side, words]) => [
      svg("g", { class: `node ${side}` }, svg("circle", { cx: 13, cy: 10, r: 6 })),
      words,
    ]);
}

export async function drawNetwork(holder, rows, chart) {
  const [allTies, nodeCount, loops] = tiesOf(rows, chart);
  if (!allTies.length)
    return holder.append(html("p", { class: "aside" }, "No row ties two things together."));
  await Promise.all(
    ["d3-dispatch", "d3-quadtree", "d3-timer"].map((name) => load(`../${name}/${name}.min.js`)),
  );
  await load("../d3-force/d3-force.min.js");
  const figure = holder.appendChild(html("figure", { class: "chart network" }));
  let width = 0;

  function draw() {
    const available = figure.clientWidth || width || 800;
    if (Math.abs(available - width) < 40) return;
    width = available;
    const [nodes, ties] = strongest(allTies, width < NARROW ? 18 : chart.flags.includes("brief") ? 30 : 50);
    const height = layOut(nodes, ties, width);
    const shapes = new Map([
      ...ties.map((tie) => [tie, tieShape(tie, ties[0].weight)]).reverse(),
      ...nodes.map((node) => [node, nodeShape(node, chart)]),
    ]);
    const picture = svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "Network" },
      [...shapes.values()],
    );
    highlightOnApproach(picture, shapes, ties);
    figure.replaceChildren(
      picture,
      caption(legendOf(nodes, chart), [
        `A thicker line means more ${chart.headings.weight.toLowerCase()}.`,
        ties.some((tie) => tie.heads.size) && "An arrow shows the direction.",
        ties.length < allTies.length &&
          `Only the strongest part is drawn: ${nodes.length} of ${figures(nodeCount)} names, ` +
            `and ${ties.length} of ${figures(allTies.length)} ties.`,
        counted(
          loops,
          "tie of a name with itself is not drawn.",
          "ties of a name with itself are not drawn.",
        ),
      ]),
    );
  }

  draw();
  new ResizeObserver(() => requestAnimationFrame(draw)).observe(figure);
}
