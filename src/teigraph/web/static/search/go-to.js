// Leads from a work's page with ?ref=14.2 to that passage, as web/pages/going_to.py does on a server.
import { element, problem } from "../elements.js";
import { root } from "../files.js";
import { foldedWords } from "../folding.js";
import { keyOf } from "./citations.js";
import { Index } from "./index.js";

const form = document.getElementById("go-to");

async function goTo(reference) {
  form.elements.ref.value = reference;
  const index = await Index.open();
  const [cited, work] = await Promise.all([
    index.cited(keyOf(foldedWords(reference))),
    index.withText(form.dataset.work),
  ]);
  const passage = cited.find((thing) => index.ownerOf(thing) === work);
  if (passage === undefined) throw new Error(`This text has no passage “${reference}”.`);
  const hit = element("template");
  [hit.innerHTML] = await index.hit(passage); // The site's own template wrote it, for the search page.
  location.replace(new URL(hit.content.querySelector("a").getAttribute("href"), `${root}search/`));
}

const asked = new URLSearchParams(location.search).get("ref")?.trim();
if (asked) {
  goTo(asked).catch((error) => {
    form.after(problem(error.message));
    form.scrollIntoView();
  });
}
