// Leads from ?iri=… to the page of that IRI. static_site/lookup.py writes the table.
import { element, problem } from "./elements.js";
import { loadJson, root } from "./files.js";

const holder = document.getElementById("lookup");
const isWebAddress = (text) => /^https?:\/\//i.test(text);

function unescaped(iri) {
  const bytes = (escapes) => Uint8Array.from(escapes.slice(1).split("%"), (hex) => parseInt(hex, 16));
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return iri.replace(/(%[0-9a-f]{2})+/gi, (escapes) => decoder.decode(bytes(escapes))).normalize("NFC");
}

function crc32(text) {
  let sum = ~0;
  for (const byte of new TextEncoder().encode(text)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 && 0xedb88320);
  }
  return ~sum >>> 0;
}

async function placeOf(iri) {
  const plain = unescaped(iri);
  const places = Object.entries(await loadJson(`static/lookup/${crc32(plain) % holder.dataset.files}.json`));
  return (places.find(([known]) => known === iri) ??
    places.find(([known]) => unescaped(known) === plain))?.[1];
}

async function lookUp(iri) {
  document.getElementById("iri").value = iri;
  const place = (await placeOf(iri)) ?? (await placeOf(iri.replace(/\/?(#.*)?$/, "")));
  if (place) return location.replace(isWebAddress(place) ? place : root + place);
  holder.append(problem(`This site has no page for <${iri}>.`));
  const { base } = await loadJson("static/queries/graph.json");
  if (isWebAddress(iri) && !iri.startsWith(base)) {
    holder.append(element("p", {}, element("a", { href: iri, rel: "noopener" }, "Try its own address")));
  }
}

const asked = (new URLSearchParams(location.search).get("iri") ?? "").trim().replace(/^<|>$/g, "");
if (asked) lookUp(asked).catch((error) => holder.append(problem(error.message)));
