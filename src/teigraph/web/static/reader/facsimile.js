// Shows the image of a page beside the text, and turns it as the text scrolls. templates/facsimiles.html lists the pages.

import { element } from "../elements.js";
import { ZoomableImage } from "./zoomable-image.js";

const list = document.querySelector("[data-image-hosts]");
const hostOf = (image) => new URL(image.origin).host;

/** Only those that a browser can show. The links of the others stay plain links. */
const pages = new Map();
for (const link of list.querySelectorAll("[data-leaf]")) {
  const [name, pagination, all, zone, surface] = JSON.parse(link.dataset.leaf);
  const images = all
    .map(([address, origin, service]) => ({ address, origin, service }))
    .filter((image) => URL.canParse(image.origin));
  if (images.length)
    pages.set(link.dataset.page, { name, title: link.title, pagination, images, zone, surface });
}
const marks = [...document.querySelectorAll(".page-mark[data-page]")].filter((mark) => pageOf(mark));

function pageOf(link) {
  return pages.get(link?.dataset.page);
}

/** The reader's choices last as long as the tab, where the browser lets us keep them. */
function remembered(key, value) {
  try {
    if (value !== undefined) sessionStorage.setItem(`facsimile-${key}`, value);
    return sessionStorage.getItem(`facsimile-${key}`) ?? "";
  } catch {
    return "";
  }
}

const allowed = new Set([
  location.host,
  ...list.dataset.imageHosts.split(" "),
  ...remembered("hosts").split(" "),
]);
const isAllowed = (image) => allowed.has(hostOf(image));
const bestImage = (page) => page.images.find(isAllowed) ?? page.images[0];

function allow(image) {
  if (isAllowed(image)) return;
  allowed.add(hostOf(image));
  remembered("hosts", `${remembered("hosts")} ${hostOf(image)}`);
}

function button(text, action, label) {
  const made = element("button", { type: "button", "aria-label": label, title: label }, text);
  made.addEventListener("click", action);
  return made;
}

let current, reached, cameFrom;
const frame = element("div", { class: "facsimile-frame" });
const picture = new ZoomableImage(frame);
const caption = element("bdi", { class: "facsimile-name", "aria-live": "polite" });
const notice = element("p", { class: "facsimile-notice", role: "status" });
const original = element("a", { rel: "noopener noreferrer" });
const copies = element("select", { "aria-label": "Image of this page" });
const previous = button("‹", () => turn(-1), "Previous page");
const next = button("›", () => turn(1), "Next page");
const opener = button("", () => {
  if (!panel.hidden) return close();
  allow(bestImage(pageReached()));
  open(pageReached(), opener);
});
const panel = element(
  "aside",
  { class: "facsimile", "aria-label": "Page image", tabindex: -1, hidden: true },
  element(
    "div",
    { class: "facsimile-bar" },
    [previous, caption, next],
    button("−", () => picture.zoom(1 / 1.5), "Zoom out"),
    button("+", () => picture.zoom(1.5), "Zoom in"),
    button("Fit", () => picture.fit()),
    button("Close", close),
  ),
  element("div", { class: "facsimile-stage" }, frame, notice),
  element("div", { class: "facsimile-bar" }, original, copies),
);

/** The last mark that the upper third of the window has passed. */
function markReached() {
  const own = marks.filter((mark) => pageOf(mark).pagination === (current ?? pageOf(marks[0])).pagination);
  const shown = own.filter((mark) => mark.getClientRects().length);
  return shown.findLast((mark) => mark.getBoundingClientRect().top < innerHeight / 3) ?? shown[0];
}

const pageReached = () => pageOf(markReached()) ?? current ?? [...pages.values()][0];

function neighbour(step) {
  const all = [...pages.values()];
  return all[all.indexOf(current) + step];
}

async function show(page, image = bestImage(page)) {
  current = page;
  caption.textContent = page.name;
  caption.title = page.title;
  // A disabled button would lose the focus.
  previous.ariaDisabled = !neighbour(-1);
  next.ariaDisabled = !neighbour(1);
  for (const mark of marks) mark.ariaCurrent = pageOf(mark) === page ? "true" : null;
  original.href = image.address;
  original.textContent = `Open at ${hostOf(image)}`;
  copies.hidden = page.images.length < 2;
  copies.replaceChildren(
    ...page.images.map((one, n) => new Option(`${n + 1}: ${hostOf(one)}`, n, false, one === image)),
  );
  if (!isAllowed(image)) return ask(page, image);
  notice.replaceChildren("Loading…");
  await picture.show(image, page, (isShown) => {
    const other = page.images.slice(page.images.indexOf(image) + 1).find(isAllowed);
    if (!isShown && other) return show(page, other);
    notice.replaceChildren(isShown ? "" : `${hostOf(image)} gave no image. The link below may lead to it.`);
  });
}

function ask(page, image) {
  picture.clear();
  const agree = button(`Load images from ${hostOf(image)}`, () => {
    allow(image);
    panel.focus();
    show(page, image);
  });
  notice.replaceChildren("This image lies on another host, which will see your request.", agree);
}

function turn(step) {
  const page = neighbour(step);
  if (!page) return;
  show(page);
  const mark = marks.find((one) => pageOf(one) === page);
  if (mark) scrollBy(0, mark.getBoundingClientRect().top - innerHeight / 6);
  reached = markReached();
}

/** The text gets narrower or wider, and what the reader looks at stays where it is. */
function setOpen(isOpen) {
  const held = document.elementFromPoint(innerWidth / 4, innerHeight / 3)?.closest("main *") ?? opener;
  const top = held.getBoundingClientRect().top;
  panel.hidden = !isOpen;
  document.documentElement.classList.toggle("with-facsimile", isOpen);
  if (scrollY) scrollBy(0, held.getBoundingClientRect().top - top);
  nameOpener();
}

function nameOpener() {
  const image = bestImage(pageReached());
  const from = isAllowed(image) ? "" : ` from ${hostOf(image)}`;
  const images = pages.size > 1 ? "the page images" : "the page image";
  opener.textContent = panel.hidden ? `Show ${images}${from}` : `Hide ${images}`;
  opener.ariaExpanded = !panel.hidden;
}

/** `control` is what the reader has used, if anything. */
function open(page, control) {
  if (panel.hidden) setOpen(true);
  show(page);
  reached = markReached();
  cameFrom = control;
  if (!control) return;
  remembered("viewer", "open");
  panel.focus({ preventScroll: true });
}

function close() {
  picture.clear();
  setOpen(false);
  remembered("viewer", "closed");
  for (const mark of marks) mark.ariaCurrent = null;
  (cameFrom ?? opener).focus({ preventScroll: true });
}

let pause;
function follow() {
  // Pages that only fly past are not loaded.
  clearTimeout(pause);
  pause = setTimeout(() => {
    if (panel.hidden) return nameOpener();
    const mark = markReached();
    if (mark && mark !== reached && pageOf(mark) !== current) show(pageOf(mark));
    reached = mark;
  }, 100);
}

const KEYS = new Map([
  ["PageUp", () => turn(-1)],
  ["PageDown", () => turn(1)],
  ["+", () => picture.zoom(1.5)],
  ["-", () => picture.zoom(1 / 1.5)],
  ["0", () => picture.fit()],
  ["Escape", close],
]);

function onKey(event) {
  if (!KEYS.has(event.key) || event.ctrlKey || event.metaKey || event.altKey || event.target === copies)
    return;
  event.preventDefault();
  event.stopPropagation();
  KEYS.get(event.key)();
}

function onClick(event) {
  const link = event.target.closest("a[data-page]");
  if (!pageOf(link) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  open(pageOf(link), link);
}

if (pages.size) {
  const offer = element("p", { class: "facsimile-offer" }, opener);
  const heading = list.closest("details") && document.getElementById("text");
  if (heading) heading.after(offer);
  else list.before(offer);
  offer.after(panel);
  panel.addEventListener("keydown", onKey, true);
  copies.addEventListener("change", () => show(current, current.images[copies.value]));
  document.addEventListener("click", onClick);
  addEventListener("scroll", follow, { passive: true });
  nameOpener();
  // On a narrow screen the image would cover half the text, so there it waits to be asked for.
  const wish = remembered("viewer") || (matchMedia("(min-width: 56rem)").matches ? "open" : "");
  if (wish === "open" && isAllowed(bestImage(pageReached()))) open(pageReached());
}
