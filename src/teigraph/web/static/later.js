// Fetches each large section of a page when the reader comes near it. web/pages/crowds.py says which are large.

import { problem } from "./elements.js";

async function fill(holder) {
  const link = holder.querySelector("a");
  const note = link.parentElement;
  note.replaceChildren("Loading…");
  holder.setAttribute("aria-busy", "true");
  const answer = await fetch(link.href, { headers: { accept: "text/html" } }).catch(() => null);
  holder.removeAttribute("aria-busy");
  if (!answer?.ok) return note.replaceChildren(problem("This part could not be loaded."), link);
  const page = new DOMParser().parseFromString(await answer.text(), "text/html");
  const section = page.getElementById(`in-${holder.dataset.later}`);
  // The page's table of contents leads to the headings that it has now.
  const anchors = [...holder.querySelectorAll("h2")].map((heading) => heading.id);
  for (const heading of section?.querySelectorAll("h2") ?? []) {
    if (anchors.length) heading.id = anchors.shift();
    else heading.removeAttribute("id");
  }
  for (const unused of anchors) document.querySelector(`nav a[href="#${unused}"]`)?.remove();
  holder.replaceChildren(...(section?.childNodes ?? []));
  holder.removeAttribute("data-later");
  if (holder.querySelector("[data-picture]")) (await import("./pictures/page.js")).drawAll();
}

// One at a time, so that a page takes no more of the server than any other.
let last = Promise.resolve();
const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      watcher.unobserve(target);
      last = last.then(() => fill(target));
    }
  },
  { rootMargin: "200px" },
);
for (const holder of document.querySelectorAll("[data-later]")) watcher.observe(holder);
